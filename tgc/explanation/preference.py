"""Why one parse ranks before another: the items of cost that only one of them has."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from tgc.inspection.costs import pair_costs, uses_of
from tgc.inspection.wording import listing, quoted
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.ranking.pairs import WordPairs
from tgc.runtime.results import Parse

_MOST_ITEMS = 3
_NEGLIGIBLE = 0.05


class Preference:
    """For parses over these `words` of a sentence."""

    def __init__(self, parsing: SentenceParse, words: Sequence[str]) -> None:
        self.parsing = parsing
        self.words = words

    @cached_property
    def _pairs(self) -> WordPairs | None:
        """Which marks count as words depends on the try that gave the parses."""
        self.parsing.look_up()
        while self.parsing.forms != self.words and self.parsing.widen():
            pass
        return self.parsing.word_pairs()

    def lines(self, better: Parse, worse: Parse, numbers: tuple[int, int]) -> list[str]:
        if worse._tier_cost > better._tier_cost:
            return [f"{numbers[1]} comes after all parses of likely pairs: one of its phrases needs an unlikely head."]
        margin = worse.cost - better.cost
        if margin < _NEGLIGIBLE:
            return ["Nothing in the costs prefers either."] if self.parsing.grammar.ranked else []
        ours, theirs = self._items(better), self._items(worse)
        gaps = {item: theirs[item] - ours[item] for item in [*theirs, *ours]}
        gaps["the grammar's own costs and the readings"] = margin - sum(gaps.values())
        weightiest = sorted((item for item in gaps if gaps[item] >= _NEGLIGIBLE), key=lambda item: -gaps[item])
        reasons = listing(f"{item} ({gaps[item]:+.1f})" for item in weightiest[:_MOST_ITEMS])
        return [f"{numbers[1]} costs {margin:.1f} more than {numbers[0]}, above all for {reasons}."] if reasons else []

    def _items(self, parse: Parse) -> dict[str, float]:
        """The learnt costs. A word's is that of its head, so it shows how much worse another head is."""
        items: dict[str, float] = defaultdict(float)
        uses, weights = uses_of(parse), self.parsing.grammar.reading_weights
        for (rule, part, kind), times in uses.rules.items():
            items[f"the weights of the rule at {rule.place}"] += times * rule.weights.get((part, kind), 0)
        for (label, sort), times in uses.readings.items():
            items[f"the weight of {sort} in {label}"] += times * weights.get((label, sort), 0)
        for pair in pair_costs(parse, self._pairs, self.parsing.cache.relations) if self._pairs else ():
            items[f"the attachment of {quoted(self.words, [pair.dependent])}"] += pair.cost
        return items
