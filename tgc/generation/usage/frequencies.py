"""How often each choice was made. Shorter contexts speak for a rare situation (Witten and Bell 1991)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from tgc.generation.usage.choices import Choice, Situation
from tgc.runtime.model.grammar import Grammar

_TRUST_IN_SHORTER = 2.0


def usage_lines(choices: Iterable[Choice]) -> list[str]:
    """A line for each situation: its kind and context, and after each tab an outcome and its count."""
    counts: dict[Situation, Counter[str]] = {}
    for situation, outcome in choices:
        counts.setdefault(situation, Counter())[outcome] += 1
    return [
        "\t".join([" ".join([kind, *context]), *[f"{outcome} {count}" for outcome, count in own.most_common()]])
        for (kind, context), own in sorted(counts.items())
    ]


class Frequencies:
    """`names` has each rule's name in the counts."""

    def __init__(self, grammar: Grammar) -> None:
        assert grammar.usage is not None
        self.names = dict(zip(grammar.rules, grammar.usage.rules, strict=True))
        self._counts: dict[Situation, Counter[str]] = {}
        for line in filter(None, grammar.usage.counts.split("\n")):
            heading, *cells = line.split("\t")
            kind, *context = heading.split(" ")
            own = {outcome: int(count) for outcome, _, count in (cell.partition(" ") for cell in cells)}
            for start in range(len(context)):
                self._counts.setdefault(Situation(kind, tuple(context[start:])), Counter()).update(own)
        self._totals = {situation: own.total() for situation, own in self._counts.items()}

    def _from_shortest(self, situation: Situation) -> Iterator[Situation]:
        for start in reversed(range(len(situation.context))):
            if (shorter := Situation(situation.kind, situation.context[start:])) in self._counts:
                yield shorter

    def share(self, situation: Situation, outcome: str, unseen: float) -> float:
        """The probability of an outcome. `unseen` is what it would be without any counts."""
        share = unseen
        for known in self._from_shortest(situation):
            own = self._counts[known]
            spare = _TRUST_IN_SHORTER * len(own)
            share = (own[outcome] + spare * share) / (self._totals[known] + spare)
        return share

    def outcomes(self, situation: Situation) -> Counter[str]:
        """The counts in the shortest context."""
        return self._counts.get(Situation(situation.kind, situation.context[-1:]), Counter())

    def likeliest(self, situation: Situation) -> str | None:
        return max(self.outcomes(situation), key=lambda outcome: self.share(situation, outcome, 0), default=None)
