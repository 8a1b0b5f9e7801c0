"""The moves of the rules' automata, each worked out once.

A daughter of an unordered rule is unified with its description on its own. Its contribution is then merged with the
values of the rule's variables, and many daughters make the same contribution.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import Part, Rule
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.conditions import NEXT, Shape, allowing, finishing
from tgc.runtime.rules.items import (
    ActiveItem,
    AllowedPart,
    Arrival,
    Closing,
    Contribution,
    DottedRule,
    Fillers,
    Move,
    Stage,
    Unwound,
)
from tgc.runtime.rules.ordered import OrderedRules
from tgc.runtime.rules.quick_check import QuickCheck
from tgc.runtime.rules.steps import Steps
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo

Arrivals = dict[ActiveItem, list[Arrival]]
Contributions = Sequence[tuple[Contribution, Fillers]]


class Candidates:
    """Categories over one yield, as daughters. `parts` is the mask of those that one of them may fill."""

    __slots__ = ("categories", "parts", "contributions")

    def __init__(self, categories: tuple[FeatureStructure, ...], check: QuickCheck) -> None:
        self.categories = categories
        self.parts = 0
        for category in categories:
            self.parts |= check[category]
        self.contributions: dict[Part, Contributions] = {}


class RuleAutomata:
    def __init__(self, steps: Steps) -> None:
        grammar = steps.categories.grammar
        self.steps = steps
        self.bindings = steps.bindings
        self.categories = steps.categories
        self.ordered = OrderedRules(steps)
        self.quick_check = QuickCheck(grammar.signature, grammar.rules)
        self._finishing = Memo(finishing)
        self._stages = Memo(Stage)
        self._labels_asked = [
            (rule.parts[number].bit, grammar.pheno.bit[label])
            for rule in grammar.rules
            for number, label in {pair for each in rule.disjuncts for pair in (*each.matches, *each.covers)}
            if number
        ]
        self._contribution = Memo(lambda part, values: Contribution(values))
        self._contributed: dict[tuple[Part, FeatureStructure], Contributions] = {}

    def _dotted_rule(self, rule: Rule, done: int, values: Values, budget: Budget) -> DottedRule:
        stage = self._stages[rule, done]
        if not rule.ordered:
            values = self.bindings.restrict(values, stage.live, budget)
        found = stage.dotted.get(values)
        if found is None:
            found = stage.dotted.setdefault(values, DottedRule(values, stage))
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

    def telling(self, shape: Shape, parts: int) -> Shape:
        """A daughter's shape without the labels that no condition on these parts asks for."""
        if not (shape.matches or shape.covers):
            return shape
        asked = 0
        for part, label in self._labels_asked:
            if part & parts:
                asked |= label
        return Shape(shape.contiguous, shape.matches & asked, shape.covers & asked)

    def arrivals(
        self,
        items: Iterable[ActiveItem],
        candidates: Candidates,
        parts: int,
        shape: Shape,
        position: int,
        budget: Budget,
    ) -> Arrivals:
        """The items that follow by taking one of the candidates as one of some `parts`.

        Daughters come in the order of their first words.
        """
        found: Arrivals = {}
        for item in items:
            dotted = item.dotted
            if not dotted.wants & parts or (position != NEXT and item.compact):
                continue
            if dotted.rule.ordered:
                if shape.contiguous:
                    self._arrive_in_order(item, candidates, found, budget)
                continue
            key = (item.last, shape if dotted.rule.asks_for_labels else shape.contiguous, position)
            allowed_parts = dotted.stage.allowed.get(key)
            if allowed_parts is None:
                allowed_parts = dotted.stage.allowed[key] = self._allowed_parts(item, shape, position)
            for allowed in allowed_parts:
                if allowed[0].bit & parts:
                    self._arrive(item, allowed, candidates, found, budget)
        return found

    def _allowed_parts(self, item: ActiveItem, shape: Shape, position: int) -> list[AllowedPart]:
        rule, bit = item.dotted.rule, self.categories.grammar.pheno.bit
        return [
            (rule.parts[number], number, disjuncts, number if shape.contiguous and number in rule.adjoined else 0)
            for number in item.dotted.parts
            if (disjuncts := allowing(rule, item.dotted.done, item.last, number, shape, position, bit))
        ]

    def _arrive(
        self, item: ActiveItem, allowed: AllowedPart, candidates: Candidates, found: Arrivals, budget: Budget
    ) -> None:
        dotted, (part, number, disjuncts, last) = item.dotted, allowed
        if not item.viable & disjuncts:
            return
        contributions = candidates.contributions.get(part)
        if contributions is None:
            contributions = self._contributions(dotted.rule, number, candidates, budget)
        state = (item.viable & disjuncts, 2 if item.count else 1, last, item.compact)
        for contribution, fillers in contributions:
            onward = dotted.onward.get(contribution)
            for after, cost in self._merge(dotted, number, contribution, budget) if onward is None else onward:
                target = after.items.get(state) or after.items.setdefault(state, ActiveItem(after, *state))
                if target in found:
                    found[target].append((item, number, fillers, cost))
                else:
                    found[target] = [(item, number, fillers, cost)]

    def _contributions(self, rule: Rule, number: int, candidates: Candidates, budget: Budget) -> Contributions:
        part, check = rule.parts[number], self.quick_check
        fillers: dict[Contribution, Fillers] = {}
        for daughter in candidates.categories:
            if check[daughter] & part.bit:
                made = self._contributed.get((part, daughter))
                for contribution, own in self._contribute(rule, number, daughter, budget) if made is None else made:
                    fillers[contribution] = (*fillers[contribution], *own) if contribution in fillers else own
        self.categories.size += 1
        found = candidates.contributions[part] = tuple(fillers.items())
        return found

    def _contribute(self, rule: Rule, number: int, daughter: FeatureStructure, budget: Budget) -> Contributions:
        part, steps = (
            rule.parts[number],
            self.steps.take((rule, self.steps.blank(rule), number, daughter, None), budget),
        )
        found = self._contributed[part, daughter] = [
            (self._contribution[part, step.result], ((daughter, (step,)),)) for step in steps
        ]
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
