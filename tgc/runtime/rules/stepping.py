"""The moves of the rules' automata, each worked out once.

A daughter of an unordered rule is unified with its description on its own. Its contribution is then merged with the
values of the rule's variables, and many daughters make the same contribution.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import ANY, SOME, Rule
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.conditions import NEXT, Shape, allowing, finishing
from tgc.runtime.rules.items import ActiveItem, Arrival, Closing, Contribution, DottedRule, Fillers, Move, Unwound
from tgc.runtime.rules.ordered import OrderedRules
from tgc.runtime.rules.steps import Step, Steps
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo

Arrivals = dict[ActiveItem, list[Arrival]]
Contributions = Sequence[tuple[Contribution, Fillers]]
OpenPart = tuple[int, int, int, Contributions]
"""`(part, disjuncts that allow it, the next item's last, contributions)`: a part that some candidate can fill."""


class Candidates:
    """Categories over one yield, as daughters. `types` is the mask of their types."""

    __slots__ = ("categories", "types", "contributions")

    def __init__(self, categories: tuple[FeatureStructure, ...], types: int) -> None:
        self.categories = categories
        self.types = types
        self.contributions: dict[tuple[Rule, int], Contributions] = {}


class RuleAutomata:
    def __init__(self, steps: Steps) -> None:
        self.steps = steps
        self.bindings = steps.bindings
        self.categories = steps.categories
        self.ordered = OrderedRules(steps)
        self._mask = steps.categories.grammar.signature.mask
        self._allowing = Memo(partial(allowing, bit=steps.categories.grammar.pheno.bit))
        self._finishing = Memo(finishing)
        self._remaining = Memo(_remaining)
        self._contribution = Memo(lambda rule, part, values: Contribution(values))
        self._contributed: dict[tuple[Rule, int, FeatureStructure], list[tuple[Contribution, tuple[Step]]]] = {}
        self._dotted: dict[tuple[Rule, int, Values], DottedRule] = {}

    def _dotted_rule(self, rule: Rule, done: int, values: Values, budget: Budget) -> DottedRule:
        parts, live = self._remaining[rule, done]
        key = (rule, done, values if rule.ordered else self.bindings.restrict(values, live, budget))
        found = self._dotted.get(key)
        if found is None:
            found = self._dotted.setdefault(key, DottedRule(*key, parts))
            self.categories.size += 14
        return found

    def starts(self, rule: Rule, compact: bool, budget: Budget) -> list[ActiveItem]:
        blank = self.steps.blank(rule)
        rests = self.ordered.rests(rule, 0, blank, budget) if rule.ordered else [((), 0, blank)]
        viable, compact = (1 << len(rule.disjuncts)) - 1, compact or rule.compact
        return [
            ActiveItem(self._dotted_rule(rule, _first_parts(count), values, budget), viable, 0, 0, compact, lead)
            for lead, count, values in rests
        ]

    def types_of(self, categories: Iterable[FeatureStructure]) -> int:
        types = 0
        for category in categories:
            types |= self._mask(category.sorts[0])
        return types

    def arrivals(
        self,
        items: Iterable[ActiveItem],
        candidates: Candidates,
        shape: Shape,
        position: int,
        budget: Budget,
        alone: bool = False,
    ) -> Arrivals:
        """The items that follow by taking one of the candidates; if `alone`, as the only daughter.

        Daughters come in the order of their first words.
        """
        found: Arrivals = {}
        known: dict[tuple[Rule, int, int], list[OpenPart]] = {}
        for item in items:
            dotted = item.dotted
            if not dotted.wants & candidates.types or (position != NEXT and item.compact):
                continue
            if dotted.rule.ordered:
                if shape.contiguous:
                    self._arrive_in_order(item, candidates, found, budget)
                continue
            open_parts = known.get(key := (dotted.rule, dotted.done, item.last))
            if open_parts is None:
                open_parts = known[key] = self._open_parts(item, candidates, shape, position, alone, budget)
            if open_parts:
                self._arrive(item, open_parts, found, budget)
        return found

    def _open_parts(
        self, item: ActiveItem, candidates: Candidates, shape: Shape, position: int, alone: bool, budget: Budget
    ) -> list[OpenPart]:
        rule, found = item.dotted.rule, []
        for part in item.dotted.parts:
            if not rule.parts[part].mask & candidates.types or (alone and rule.required & ~(1 << part)):
                continue
            contributions = candidates.contributions.get((rule, part))
            if contributions is None:
                contributions = self._contributions(rule, part, candidates, budget)
            if contributions:
                allowed = self._allowing[rule, item.dotted.done, item.last, part, shape, position]
                found.append((part, allowed, part if shape.contiguous and part in rule.adjoined else 0, contributions))
        return found

    def _arrive(self, item: ActiveItem, open_parts: list[OpenPart], found: Arrivals, budget: Budget) -> None:
        dotted = item.dotted
        for part, allowed, last, contributions in open_parts:
            if not item.viable & allowed:
                continue
            state = (item.viable & allowed, 2 if item.count else 1, last, item.compact)
            for contribution, fillers in contributions:
                onward = dotted.onward.get(contribution)
                for after, cost in self._merge(dotted, part, contribution, budget) if onward is None else onward:
                    target = after.items.get(state) or after.items.setdefault(state, ActiveItem(after, *state))
                    found.setdefault(target, []).append((item, part, fillers, cost))

    def _contributions(self, rule: Rule, part: int, candidates: Candidates, budget: Budget) -> Contributions:
        fillers: dict[Contribution, list[tuple[FeatureStructure, tuple[Step]]]] = {}
        for daughter in candidates.categories:
            if self._mask(daughter.sorts[0]) & rule.parts[part].mask:
                made = self._contributed.get((rule, part, daughter))
                if made is None:
                    steps = self.steps.take((rule, self.steps.blank(rule), part, daughter, None), budget)
                    made = [(self._contribution[rule, part, step.result], (step,)) for step in steps]
                    self._contributed[rule, part, daughter] = made
                for contribution, step in made:
                    fillers.setdefault(contribution, []).append((daughter, step))
        self.categories.size += 1
        found = candidates.contributions[rule, part] = tuple(fillers.items())
        return found

    def _merge(
        self, dotted: DottedRule, part: int, contribution: Contribution, budget: Budget
    ) -> Sequence[tuple[DottedRule, float]]:
        merged = self.bindings.merge(dotted.values, contribution.values, budget)
        rule, done = dotted.rule, dotted.done | 1 << part & dotted.rule.noted
        found = [(self._dotted_rule(rule, done, values, budget), cost) for values, cost in merged] if merged else ()
        dotted.onward[contribution] = found
        self.categories.size += 1
        return found

    def _arrive_in_order(self, item: ActiveItem, candidates: Candidates, found: Arrivals, budget: Budget) -> None:
        rule, part, state = item.dotted.rule, item.dotted.parts[0], (1, 2 if item.count else 1, 0, True)
        for daughter in candidates.categories:
            for steps, count, values in self.ordered.over(rule, part - 1, item.dotted.values, daughter, budget):
                after = self._dotted_rule(rule, _first_parts(count), values, budget)
                target = after.items.get(state) or after.items.setdefault(state, ActiveItem(after, *state))
                found.setdefault(target, []).append((item, part, [(daughter, (*item.lead, *steps))], 0))

    def closings(self, item: ActiveItem, contiguous: bool, budget: Budget) -> list[Closing]:
        """The ways to build the mother."""
        found = item.closings.get(contiguous)
        if found is None:
            found = item.closings[contiguous] = self._close(item, contiguous, budget)
            self.categories.size += 8 * len(found)
        return found

    def _close(self, item: ActiveItem, contiguous: bool, budget: Budget) -> list[Closing]:
        dotted, rule = item.dotted, item.dotted.rule
        if rule.ordered:  # Its last step has built the mother.
            return [] if dotted.parts else [Closing(item, (), dotted.values, 0, rule.disjuncts[0])]
        if rule.required & ~dotted.done or (item.compact and not contiguous):
            return []
        values = self.bindings.restrict(dotted.values, rule.keeps, budget)
        return [
            Closing(item, (step,), step.result, step.cost + disjunct.cost, disjunct)
            for disjunct in self._finishing[rule, dotted.done, item.viable, contiguous]
            for step in self.steps.take((rule, values, 0, None, disjunct.goal), budget)
        ]

    def unwind(self, move: Move, finished: Values, budget: Budget) -> Unwound:
        """Go back over a move, given the finished values after it."""
        found = move.unwound.get(finished)
        if found is None:
            dotted, merge = move.source.dotted, self.bindings.merge
            if dotted.rule.ordered or not move.part:
                found = self.ordered.unwind(move.steps, finished, budget)
            else:
                step, uses = move.steps[0], dotted.rule.results[move.part]
                found = [
                    (values, (daughter,))
                    for known, _ in merge(finished, dotted.values, budget)
                    for values, _ in merge(known, step.result, budget)
                    for _, daughter in self.steps.back(step, self.bindings.restrict(values, uses, budget), budget)
                    if daughter
                ]
            move.unwound[finished] = found
            self.categories.size += 6
        return found


def _first_parts(count: int) -> int:
    """The mask of the parts from 1 to `count`."""
    return (2 << count) - 2


def _remaining(rule: Rule, done: int) -> tuple[list[int], int]:
    """The parts that can come next, and the mask of the variables that still matter."""
    parts = [number for number, part in rule.parts.items() if not done >> number & 1 or part.kind in (ANY, SOME)]
    live = rule.keeps
    for number in parts:
        live |= rule.results[number]
    return parts[:1] if rule.ordered else parts, live
