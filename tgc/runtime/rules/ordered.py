"""Ordered rules, whose goals and empty categories are steps that take no word."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import GOAL, ITEMS, ONE, Rule
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.preview import Previews
from tgc.runtime.rules.steps import Held, Step, Steps
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import MAX_EMPTY_CATEGORIES, MAX_READINGS, Budget

Rest = tuple[tuple[Step, ...], int, Values]
"""Steps without a word, the number of parts that are then done, and the values or, at the end, the mother."""


class EmptyNode(NamedTuple):
    """An empty category in a finished tree."""

    category: FeatureStructure
    rule: Rule | None
    daughters: FinishedDaughters


FinishedDaughters = tuple[FeatureStructure | EmptyNode, ...]
"""Daughters in their order. One that has words is its category."""


class Empty:
    """An empty category: a declared one, or one that a rule builds from others by `steps`."""

    __slots__ = ("category", "cost", "steps", "below")

    def __init__(self, category: FeatureStructure, cost: float, steps: tuple[Step, ...] = ()) -> None:
        self.category = category
        self.cost = cost
        self.steps = steps
        self.below: set[FeatureStructure] = {category.without_delays}.union(
            *[step.empty.below for step in steps if step.empty]
        )


class OrderedRules:
    def __init__(self, steps: Steps) -> None:
        self.steps = steps
        self.categories = steps.categories
        self.previews = Previews(self.categories) if self.categories.grammar.signature.constraints else None
        self._empties: list[Empty] | None = None
        self._rests: dict[tuple[Rule, int, Values], list[Rest]] = {}

    def over(self, rule: Rule, done: int, values: Values, daughter: FeatureStructure, budget: Budget) -> Iterator[Rest]:
        """Take the next daughter, and go on until the rule waits for a word or is done."""
        for step, count in self._take(rule, done, values, daughter, budget):
            for steps, onward, after in self.rests(rule, count, step.result, budget):
                yield (step, *steps), onward, after

    def _take(
        self, rule: Rule, done: int, values: Values, daughter: FeatureStructure | None, budget: Budget
    ) -> list[tuple[Step, int]]:
        """The steps over the next part, each with the number of parts that are then done."""
        number = done + 1
        part, problem = rule.parts[number], (rule, values, number, daughter, None)
        if daughter and not self.categories.may_be(daughter, part.types):
            return []
        if daughter and part.kind == ITEMS:
            return [(step, done) for step in self.steps.take(problem, budget)]
        if daughter and self.previews:
            if not self.previews.admits(rule, values, number, daughter):
                return []
            if number == 1 and len(rule.parts) > 1 and rule.parts[2].kind == ONE:
                return [(Step(problem, 0, 0, Held(daughter)), number)]
        return [(step, number) for step in self.steps.take(problem, budget)]

    def rests(self, rule: Rule, done: int, values: Values, budget: Budget) -> list[Rest]:
        found = self._rests.get((rule, done, values))
        if found is None:
            found = self._rests[rule, done, values] = self._follow(rule, done, values, self.empties(budget), budget)
        return found

    def _follow(self, rule: Rule, done: int, values: Values, empties: list[Empty], budget: Budget) -> list[Rest]:
        found = []
        ways: list[Rest] = [((), done, values)]
        for steps, done, values in ways:
            kind = rule.parts[done + 1].kind if done < len(rule.parts) else None
            if kind != GOAL:
                found.append((steps, done, values))
            onward = self._take(rule, done, values, None, budget) if kind in (GOAL, ITEMS) else []
            for empty in empties if kind not in (GOAL, None) else ():
                for step, count in self._take(rule, done, values, empty.category, budget):
                    onward.append((Step(step.problem, step.index, step.cost + empty.cost, step.result, empty), count))
            ways += [((*steps, step), count, step.result) for step, count in onward]
            if len(steps) > MAX_EMPTY_CATEGORIES or len(ways) > MAX_READINGS:
                raise _too_many_empties(rule.origin)
        return found

    def unwind(
        self, steps: tuple[Step, ...], finished: Values, budget: Budget
    ) -> list[tuple[Values, FinishedDaughters]]:
        """Go back over several steps, to the values before them and their daughters."""
        ways: list[tuple[Values, FinishedDaughters]] = [(finished, ())]
        for step in reversed(steps):
            ways = [
                (before, (*node, *later))
                for after, later in ways
                for before, daughter in self.steps.back(step, after, budget)
                for node in self._nodes(step, daughter, budget)
            ]
        return ways

    def _nodes(self, step: Step, daughter: FeatureStructure | None, budget: Budget) -> list[FinishedDaughters]:
        if daughter is None or step.empty is None:
            return [(daughter,) if daughter else ()]
        steps = step.empty.steps
        rule = steps[0].problem[0] if steps else None
        return [(EmptyNode(daughter, rule, nodes),) for _, nodes in self.unwind(steps, daughter, budget)]

    def empties(self, budget: Budget) -> list[Empty]:
        """The declared empty categories, and the phrases that ordered rules build from them alone."""
        if self._empties is None:
            found = []
            for entry in self.categories.grammar.empties:
                m = self.categories.machine(budget, f"the empty category at {entry.place}")
                node = m.new()
                solutions = islice(m.solve((entry.code, (node,))), MAX_EMPTY_CATEGORIES + 1)
                found += [Empty(m.intern(node), m.cost) for _ in solutions]
                if len(found) > MAX_EMPTY_CATEGORIES:
                    raise _too_many_empties(m.origin)
            seen: set[Any] = set()
            while found and (new := list(self._empty_phrases(found, seen, budget))):
                found += new
                if len(found) > MAX_EMPTY_CATEGORIES:
                    raise _too_many_empties(new[-1].steps[0].problem[0].origin)
            self._empties = found
        return self._empties

    def _empty_phrases(self, empties: list[Empty], seen: set[Any], budget: Budget) -> Iterator[Empty]:
        for rule in self.categories.grammar.rules:
            for steps, done, mother in (
                self._follow(rule, 0, self.steps.blank(rule), empties, budget) if rule.ordered else ()
            ):
                below = [step.empty for step in steps if step.empty]
                key = (rule, *below, *[(step.index, step.result) for step in steps])
                if below and done == len(rule.parts) and key not in seen:
                    seen.add(key)
                    if not any(mother.without_delays in empty.below for empty in below):
                        yield Empty(mother, sum(step.cost for step in steps), steps)


def _too_many_empties(origin: str) -> LimitError:
    return LimitError(f"Stopped at the limit of {MAX_EMPTY_CATEGORIES} empty categories, in {origin}.", "empties")
