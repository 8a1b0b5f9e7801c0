"""Unary chains: the tecto nodes that share one yield, with the witnesses among them.

Chains depend on categories and not on positions, so they are listed once. The chart then has no cycles.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from tgc.runtime.logic.signature import bits_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Demand
from tgc.runtime.model.tables import ANY, COMPACT, COVER, MARK, MATCH, OPTIONAL, Rule, SponsorConstraints
from tgc.runtime.rules.conditions import NEXT, Shape
from tgc.runtime.rules.items import ActiveItem, ActiveItems, Move, moves_of
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import MAX_UNARY_DEPTH, Budget

Level = tuple[FeatureStructure, Rule, tuple[Any, ...]]
"""A finished node above the bottom of a chain: its category, its rule, and its finished daughters."""

_MAX_CHAINS = 20_000


class UnaryChain:
    """`links` holds, bottom up, the move over the daughter and the finishing move of each unary rule.

    `marks` has a label's bit for each time that its `covered_by` description added to a node.
    """

    __slots__ = ("top", "links", "marks", "cost", "is_phrase")

    def __init__(
        self,
        top: FeatureStructure,
        links: tuple[tuple[Move, Move], ...],
        marks: tuple[int, ...],
        cost: float,
        is_phrase: bool,
    ) -> None:
        self.top = top
        self.links = links
        self.marks = marks
        self.cost = cost
        self.is_phrase = is_phrase


class Finish:
    """A chain in a finished tree: the `bottom` category, the `levels` above it, and their `demands` on the fields."""

    __slots__ = ("bottom", "levels", "demands")

    def __init__(self, bottom: FeatureStructure, levels: tuple[Level, ...], demands: tuple[Demand, ...]) -> None:
        self.bottom = bottom
        self.levels = levels
        self.demands = demands


OFFER = "offers"
"""In place of a demand's kind: the node covers fields with these labels at no change to its category."""


def shape_allows(shape: Shape, demands: tuple[Demand, ...]) -> bool:
    for kind, labels in demands:
        if not (shape[0] if kind == COMPACT else shape[1] & labels if kind == MATCH else shape[2] & labels):
            return False
    return True


class UnaryChains:
    def __init__(self, states: ActiveItems) -> None:
        self.states = states
        self.categories = states.categories
        self.grammar = states.categories.grammar
        self._chains: dict[Any, list[UnaryChain]] = {}
        self._over: dict[tuple[FeatureStructure, Shape], list[tuple[Move, Move]]] = {}
        self._unary: list[ActiveItem] | None = None

    def over(
        self,
        bottom: FeatureStructure,
        is_phrase: bool,
        shape: Shape,
        sponsorship: SponsorConstraints | None,
        budget: Budget,
    ) -> list[UnaryChain]:
        """The chains over a word or a branching phrase that witness all the sponsors of an enclosure."""
        key = (bottom, is_phrase, shape, sponsorship)
        found = self._chains.get(key)
        if found is None:
            found = self._chains[key] = list(
                self._search(bottom, is_phrase, shape, sponsorship or SponsorConstraints(()), budget)
            )
            self.categories.size += 5 + 8 * len(found)
        return found

    def _search(
        self, bottom: FeatureStructure, is_phrase: bool, shape: Shape, sponsorship: SponsorConstraints, budget: Budget
    ) -> Iterator[UnaryChain]:
        stack: list[tuple[Any, ...]] = [(bottom, (), (), sponsorship.sponsors, 0)]
        seen = set()
        while stack:
            item = stack.pop()
            if item in seen:
                continue
            seen.add(item)
            category, links, marks, sponsors, cost = item
            if len(links) > MAX_UNARY_DEPTH or len(seen) > _MAX_CHAINS:
                limit = f"the limit on unary rules ({MAX_UNARY_DEPTH} in a row, {_MAX_CHAINS} ways over one phrase)"
                origin = f", in {links[-1][0].source.frame.rule.origin}" if links else ""
                raise LimitError(f"Stopped at {limit}{origin}.", "unary")
            budget.check_time()
            if not shape_allows(shape, self.categories.demands(category, is_phrase or bool(links), False, budget)):
                continue
            if not sponsors:
                yield UnaryChain(category, links, marks, cost, is_phrase)
            onward = []
            for label in sponsors:
                if label != sponsorship.top or len(sponsors) == 1:
                    rest = tuple([other for other in sponsors if other != label])
                    witnesses = self._marked(self.grammar.matched_by[label], category, budget)
                    onward += [(witness, links, marks, rest, cost + more) for witness, more in witnesses]
            for bit in bits_of(shape[2] & self.grammar.coverable):
                covering = self._marked(self.grammar.covered_by[self.grammar.pheno.label[bit]], category, budget)
                added = [(node, more) for node, more in covering if node.without_delays is not category.without_delays]
                onward += [(node, links, (*marks, bit), sponsors, cost + more) for node, more in added]
            if sponsors or not sponsorship.top:
                below = {
                    bottom.bottom_up.without_delays,
                    *[last.category.bottom_up.without_delays for _, last in links],
                }
                for first, last in self._mothers(category, shape, budget):
                    if last.category.bottom_up.without_delays not in below:
                        onward.append(
                            (last.category, (*links, (first, last)), marks, sponsors, cost + first.cost + last.cost)
                        )
            stack += reversed(onward)

    def _marked(self, rule: Any, category: FeatureStructure, budget: Budget) -> list[tuple[FeatureStructure, float]]:
        results = (
            self.categories.applied(rule.code, category, budget) if self.categories.may_be(category, rule.types) else []
        )
        return [(self.categories.enriched(result, category.bottom_up), cost) for result, cost in results]

    def _mothers(self, category: FeatureStructure, shape: Shape, budget: Budget) -> list[tuple[Move, Move]]:
        if self._unary is None:
            rules = [rule for rule in self.grammar.rules if rule.ordered or _needs_one_daughter_at_most(rule)]
            self._unary = [state for rule in rules for state in self.states.starts(rule, False, budget)]
        found = self._over.get((category, shape))
        if found is None:
            found = self._over[category, shape] = [
                (first, last)
                for state, arrivals in self.states.arrivals(
                    self._unary, [category], shape, NEXT, budget, {}, True
                ).items()
                for last in self.states.finishes(state, shape[0], budget)
                for first in moves_of(state, arrivals)
            ]
            self.categories.size += 4 + 8 * len(found)
        return found

    def finish(self, chain: UnaryChain, finished: FeatureStructure, budget: Budget) -> list[Finish]:
        """Pass the finished category of a chain's top down to its bottom."""
        ways: list[tuple[FeatureStructure, tuple[Level, ...]]] = [(finished, ())]
        for first, last in reversed(chain.links):
            ways = [
                (
                    next(node for node in daughters if type(node) is FeatureStructure),
                    ((mother, first.source.frame.rule, daughters), *above),
                )
                for mother, above in ways
                for values, _ in self.states.back(last, mother, budget)
                for _, daughters in self.states.back(first, values, budget)
            ]
        return [Finish(*way, self._demands(chain, *way, budget)) for way in ways]

    def _demands(
        self, chain: UnaryChain, bottom: FeatureStructure, levels: tuple[Level, ...], budget: Budget
    ) -> tuple[Demand, ...]:
        bit, offers = self.grammar.pheno.bit, 0
        demands: list[Demand] = []
        for category, is_phrase in [(bottom, chain.is_phrase), *[(level[0], True) for level in levels]]:
            demands += self.categories.demands(category, is_phrase, True, budget)
            offers |= self.categories.covers_freely(category, budget)
        for first, last in chain.links:
            demands += [(MATCH, bit[label]) for part, label in last.disjunct.matches if part == first.part]
            demands += [(COVER, bit[label]) for part, label in last.disjunct.covers if part == first.part]
        return (*dict.fromkeys(demands), *[(MARK, mark) for mark in chain.marks], *[(OFFER, offers)] * bool(offers))


def _needs_one_daughter_at_most(rule: Rule) -> bool:
    return sum(part.kind not in (OPTIONAL, ANY) for part in rule.parts.values()) <= 1
