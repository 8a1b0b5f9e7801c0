"""Unary chains: the tecto nodes that share one yield, with the witnesses among them.

Chains depend on categories and not on positions, so they are listed once. The chart then has no cycles.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tgc.runtime.logic.signature import bits_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Costed, Demand
from tgc.runtime.model.phenogrammar import COMPACT, COVER, MARK, MATCH, Constraint, SponsorConstraints
from tgc.runtime.model.rules import Part, Rule
from tgc.runtime.rules.conditions import NEXT, Shape
from tgc.runtime.rules.items import ActiveItem, Closing, Move, moves_of
from tgc.runtime.rules.ordered import FinishedDaughters
from tgc.runtime.rules.stepping import Candidates, RuleAutomata
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import MAX_UNARY_DEPTH, Budget

OFFER = "offers"
"""In place of a demand's kind: the node covers fields with these labels at no change to its category."""

_MAX_CHAINS = 20_000
_NO_SPONSORS = SponsorConstraints(())


class UnaryRule(NamedTuple):
    """A rule applied to one daughter with words."""

    move: Move
    closing: Closing


class UnaryChain(NamedTuple):
    """`rules` lead, bottom up, to the category `top`, and the `sponsors` still lack a witness among the nodes.

    `marks` has a label's bit for each time that its `covered_by` description added to a node.
    """

    top: FeatureStructure
    rules: tuple[UnaryRule, ...]
    marks: tuple[int, ...]
    sponsors: tuple[str, ...]
    cost: float


class UnaryNode(NamedTuple):
    """A finished node above the bottom of a chain. Its rule takes the daughter with words by the `move`."""

    category: FeatureStructure
    move: Move
    daughters: FinishedDaughters


class FinishedChain(NamedTuple):
    """A chain in a finished tree: the `bottom` category, the nodes `above` it, and their `demands` on the fields."""

    bottom: FeatureStructure
    above: tuple[UnaryNode, ...]
    demands: tuple[Demand, ...]


def shape_allows(shape: Shape, demands: Iterable[Demand]) -> bool:
    for kind, labels in demands:
        if kind == COMPACT:
            if not shape.contiguous:
                return False
        elif kind != OFFER and not labels & (shape.matches if kind == MATCH else shape.covers):
            return False
    return True


def daughter_with_words(daughters: FinishedDaughters) -> FeatureStructure:
    return next(daughter for daughter in daughters if type(daughter) is FeatureStructure)


class UnaryChains:
    def __init__(self, automata: RuleAutomata) -> None:
        self.automata = automata
        self.categories = automata.categories
        self.grammar = automata.categories.grammar
        self._chains: dict[tuple[FeatureStructure, bool, Shape, SponsorConstraints | None], list[UnaryChain]] = {}
        self._rules_over: dict[tuple[FeatureStructure, Shape], list[UnaryRule]] = {}
        self._lone_parts = sum(part.bit for rule in self.grammar.rules for part in _lone_parts(rule))
        self._starts: list[ActiveItem] | None = None

    def over(
        self,
        bottom: FeatureStructure,
        is_phrase: bool,
        shape: Shape,
        sponsorship: SponsorConstraints | None,
        budget: Budget,
    ) -> list[UnaryChain]:
        """The chains over a word or a branching phrase that witness all the sponsors over its yield."""
        key = (bottom, is_phrase, shape, sponsorship)
        found = self._chains.get(key)
        if found is None:
            found = self._chains[key] = self._search(bottom, is_phrase, shape, sponsorship or _NO_SPONSORS, budget)
            self.categories.size += 5 + 8 * len(found)
        return found

    def _search(
        self, bottom: FeatureStructure, is_phrase: bool, shape: Shape, sponsorship: SponsorConstraints, budget: Budget
    ) -> list[UnaryChain]:
        stack, seen, found = [UnaryChain(bottom, (), (), sponsorship.sponsors, 0)], set(), []
        while stack:
            chain = stack.pop()
            if chain in seen:
                continue
            seen.add(chain)
            if len(chain.rules) > MAX_UNARY_DEPTH or len(seen) > _MAX_CHAINS:
                raise _too_many_unary_rules(chain)
            budget.check_time()
            if not shape_allows(
                shape, self.categories.demands(chain.top, is_phrase or bool(chain.rules), False, budget)
            ):
                continue
            if not chain.sponsors:
                found.append(chain)
            onward = [*self._as_witness(chain, sponsorship.top, budget), *self._as_cover(chain, shape, budget)]
            if chain.sponsors or not sponsorship.top:
                onward += self._as_daughter(chain, bottom, shape, budget)
            stack += reversed(onward)
        return found

    def _as_witness(self, chain: UnaryChain, root: str, budget: Budget) -> Iterator[UnaryChain]:
        """The top node witnesses a sponsor. The sponsor over the whole sentence comes last."""
        for label in chain.sponsors:
            if label != root or len(chain.sponsors) == 1:
                rest = tuple([other for other in chain.sponsors if other != label])
                for witness, cost in self._unified(self.grammar.matched_by[label], chain.top, budget):
                    yield UnaryChain(witness, chain.rules, chain.marks, rest, chain.cost + cost)

    def _as_cover(self, chain: UnaryChain, shape: Shape, budget: Budget) -> Iterator[UnaryChain]:
        """The top node covers a field whose `covered_by` rule adds to it."""
        for bit in bits_of(shape.covers & self.grammar.coverable):
            for node, cost in self._unified(self.grammar.covered_by[self.grammar.pheno.label[bit]], chain.top, budget):
                if node.without_delays is not chain.top.without_delays:
                    yield UnaryChain(node, chain.rules, (*chain.marks, bit), chain.sponsors, chain.cost + cost)

    def _as_daughter(
        self, chain: UnaryChain, bottom: FeatureStructure, shape: Shape, budget: Budget
    ) -> Iterator[UnaryChain]:
        """A rule builds a mother over the top node, unless the chain has her category already."""
        below = {node.bottom_up.without_delays for node in (bottom, *[rule.closing.category for rule in chain.rules])}
        for rule in self._unary_rules(chain.top, shape, budget):
            mother, cost = rule.closing.category, chain.cost + rule.move.cost + rule.closing.cost
            if mother.bottom_up.without_delays not in below:
                yield UnaryChain(mother, (*chain.rules, rule), chain.marks, chain.sponsors, cost)

    def _unified(self, constraint: Constraint, category: FeatureStructure, budget: Budget) -> list[Costed]:
        if not self.categories.may_be(category, constraint.types):
            return []
        results = self.categories.applied(constraint.code, category, budget)
        return [(self.categories.enriched(result, category.bottom_up), cost) for result, cost in results]

    def _unary_rules(self, category: FeatureStructure, shape: Shape, budget: Budget) -> list[UnaryRule]:
        automata = self.automata
        if self._starts is None:
            rules = [rule for rule in self.grammar.rules if _lone_parts(rule)]
            self._starts = [item for rule in rules for item in automata.starts(rule, False, budget)]
        parts = automata.quick_check[category] & self._lone_parts
        if not parts:
            return []
        shape = automata.telling(shape, parts)
        found = self._rules_over.get((category, shape))
        if found is None:
            daughter = Candidates((category,), automata.quick_check)
            reached = automata.arrivals(self._starts, daughter, parts, shape, NEXT, budget)
            found = self._rules_over[category, shape] = [
                UnaryRule(move, closing)
                for item, arrivals in reached.items()
                for closing in automata.closings(item, shape.contiguous, budget)
                for move in moves_of(arrivals)
            ]
            self.categories.size += 4 + 8 * len(found)
        return found

    def finish(self, chain: UnaryChain, is_phrase: bool, top: FeatureStructure, budget: Budget) -> list[FinishedChain]:
        """Pass the finished category of a chain's top down to its bottom, which is a phrase or a word."""
        ways: list[tuple[FeatureStructure, tuple[UnaryNode, ...]]] = [(top, ())]
        for move, closing in reversed(chain.rules):
            ways = [
                (daughter_with_words(below), (UnaryNode(mother, move, below), *above))
                for mother, above in ways
                for values, _ in self.automata.unwind(closing, mother, budget)
                for _, below in self.automata.unwind(move, values, budget)
            ]
        return [
            FinishedChain(bottom, above, self._demands(chain, bottom, is_phrase, above, budget))
            for bottom, above in ways
        ]

    def _demands(
        self, chain: UnaryChain, bottom: FeatureStructure, is_phrase: bool, above: tuple[UnaryNode, ...], budget: Budget
    ) -> tuple[Demand, ...]:
        bit = self.grammar.pheno.bit
        demands = list(self.categories.demands(bottom, is_phrase, True, budget))
        offers = self.categories.covers_freely(bottom, budget)
        for node in above:
            demands += self.categories.demands(node.category, True, True, budget)
            offers |= self.categories.covers_freely(node.category, budget)
        for move, closing in chain.rules:
            demands += [(MATCH, bit[label]) for part, label in closing.disjunct.matches if part == move.part]
            demands += [(COVER, bit[label]) for part, label in closing.disjunct.covers if part == move.part]
        demands = [*dict.fromkeys(demands), *[(MARK, mark) for mark in chain.marks]]
        return (*demands, (OFFER, offers)) if offers else tuple(demands)


def _lone_parts(rule: Rule) -> list[Part]:
    """The parts that can be a rule's only daughter with words."""
    return [part for number, part in rule.parts.items() if rule.ordered or not rule.required & ~(1 << number)]


def _too_many_unary_rules(chain: UnaryChain) -> LimitError:
    limit = f"the limit on unary rules ({MAX_UNARY_DEPTH} in a row, {_MAX_CHAINS} ways over one phrase)"
    origin = f", in {chain.rules[-1].move.source.dotted.rule.origin}" if chain.rules else ""
    return LimitError(f"Stopped at {limit}{origin}.", "unary")
