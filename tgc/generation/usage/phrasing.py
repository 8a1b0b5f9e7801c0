"""The usual way to say a derivation: in a likely order, and with the treebank's punctuation."""

from __future__ import annotations

from collections.abc import Sequence
from math import log
from random import Random
from typing import NamedTuple

from tgc.generation.engine import Engine
from tgc.generation.linearisation.commas import COMMA
from tgc.generation.linearisation.ordering import Orderer
from tgc.generation.linearisation.wording import capitalised
from tgc.generation.usage import choices
from tgc.generation.usage.choices import NO, NONE, YES, Choice, Situation, Slotted
from tgc.generation.usage.frequencies import Frequencies
from tgc.inspection.costs import pair_costs
from tgc.runtime.results import Parse
from tgc.runtime.text.tokens import Token

_ORDERS_DRAWN = 12
_UNSEEN_PLACE, _UNSEEN_COMMA = 0.02, 0.1
_PER_COST = 0.5
"""What a unit of a parse's cost counts, beside the logarithms of probabilities."""
_LIKELY_COMMA = 0.6


class _Precedence(NamedTuple):
    """The `surprise` if one of the `first` words comes before all of the `second`."""

    first: int
    second: int
    surprise: float


class Phrasing:
    """A surprise is the negative logarithm of a probability."""

    def __init__(self, engine: Engine, frequencies: Frequencies, orderer: Orderer) -> None:
        self.engine = engine
        self.frequencies = frequencies
        self.orderer = orderer
        self.nodes = choices.slotted(orderer.tree.root, frequencies.names)
        self._precedences: list[_Precedence] = []
        self._gaps: dict[int, float] = {}
        for own in self.nodes:
            for situation, first, second in choices.sisters(own):
                self._precedences.append(_Precedence(first.words, second.words, self._surprise((situation, YES))))
                self._precedences.append(_Precedence(second.words, first.words, self._surprise((situation, NO))))
            if len(own.node.daughters) > 1:
                gap = choices.gap_in(own)
                self._gaps[own.node.words] = self._surprise((gap, YES)) - self._surprise((gap, NO))

    def _surprise(self, *made: Choice) -> float:
        share = self.frequencies.share
        return sum(
            -log(share(situation, outcome, 0.5 if outcome in (YES, NO) else _UNSEEN_PLACE))
            for situation, outcome in made
        )

    def likely_orders(self, random: Random) -> list[tuple[int, ...]]:
        """Some orders, each drawn word by word. The least surprising one comes first."""

        def preference(order: Sequence[int], word: int) -> float:
            return self._surprise_of_next(order, word) + log(random.expovariate(1) + 1e-12)

        drawn = [next(self.orderer.orders(preference=preference), None) for _ in range(_ORDERS_DRAWN)]
        orders = dict.fromkeys(order for order in drawn if order)
        return sorted(orders, key=lambda order: self._surprise(*choices.order_choices(self.nodes, order)))

    def _surprise_of_next(self, order: Sequence[int], word: int) -> float:
        placed, bit = sum(1 << number for number in order), 1 << word
        starts = [p.surprise for p in self._precedences if p.first & bit and not (p.first | p.second) & placed]
        last = 1 << order[-1] if order else 0
        gaps = [cost for words, cost in self._gaps.items() if words & last and words & ~placed and not words & bit]
        return sum(starts) + sum(gaps)

    def surprise(self, order: Sequence[int], parse: Parse) -> float:
        """Of an order that has been parsed: its choices, and its cost with that of its pairs of words."""
        made = [*choices.order_choices(self.nodes, order), *choices.field_choices(self.nodes, order, parse)]
        return self._surprise(*made) + _PER_COST * self.cost(parse)

    def cost(self, parse: Parse) -> float:
        pairs = self.engine.looked_up(parse.words).word_pairs() if self.engine.grammar.pair_weights else None
        paid = pair_costs(parse, pairs, self.engine.cache.relations) if pairs else []
        return parse.cost + sum(pair.cost for pair in paid)

    def punctuated(self, order: Sequence[int], parse: Parse) -> list[str]:
        """With commas and, if the root is of the type that most are, with a capital and a final mark."""
        words, commas = parse.words, set()
        for own in self.nodes:
            positions = choices.positions_of(own.node, order)
            commas |= {positions[0]} if self._has_comma("left", own) else set()
            commas |= {positions[-1] + 1} if self._has_comma("right", own) else set()
        forms = [words[0]]
        for position, word in enumerate(words[1:], 1):
            is_between_words = not (Token(word).is_mark or Token(forms[-1]).is_mark)
            forms += [COMMA, word] if position in commas and is_between_words else [word]
        root, likeliest = self.nodes[0], self.frequencies.likeliest
        mark = likeliest(choices.ending(root, parse)) or NONE
        if mark == NONE or choices.type_name(root.node) != likeliest(Situation("root", (NONE,))):
            return forms
        return [capitalised(forms[0]), *forms[1:], mark]

    def _has_comma(self, side: str, own: Slotted) -> bool:
        return self.frequencies.share(choices.comma_at(side, own), YES, _UNSEEN_COMMA) > _LIKELY_COMMA
