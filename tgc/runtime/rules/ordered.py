"""Ordered rules, whose goals and empty categories are steps that take no word."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.model.rules import GOAL, ITEMS, ONE, Rule
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.preview import Preview
from tgc.runtime.rules.steps import Held, Step, Steps
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import MAX_EMPTY_CATEGORIES, MAX_READINGS, Budget
from tgc.runtime.support.memo import Memo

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
        self._has_principles = _has_principles(self.categories.grammar)
        self._previews = Memo(partial(Preview, steps))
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
        if daughter and type(values) is Held:
            return [(step, number) for step in self._previews[rule,].pair(values, daughter, budget)]
        part, problem = rule.parts[number], (rule, values, number, daughter, None)
        if daughter and not self.categories.may_be(daughter, part.types):
            return []
        if daughter and part.kind == ITEMS:
            return [(step, done) for step in self.steps.take(problem, budget)]
        if daughter and self._has_principles:
            if not self._previews[rule,].admits(values, number, daughter):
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
        """All the ways to go on without a word, to where the rule waits for one or is done."""
        found = []
        ways: list[Rest] = [((), done, values)]
        for steps, done, values in ways:
            if done == len(rule.parts) or rule.parts[done + 1].kind != GOAL:
                found.append((steps, done, values))
            if done < len(rule.parts):
                onward = self._wordless_steps(rule, done, values, empties, budget)
                ways += [((*steps, step), count, step.result) for step, count in onward]
            if len(steps) > MAX_EMPTY_CATEGORIES or len(ways) > MAX_READINGS:
                raise _too_many_empties(rule.origin)
        return found

    def _wordless_steps(
        self, rule: Rule, done: int, values: Values, empties: list[Empty], budget: Budget
    ) -> Iterator[tuple[Step, int]]:
        """Run a goal, end a list of daughters, or take an empty category."""
        kind = rule.parts[done + 1].kind
        if kind in (GOAL, ITEMS):
            yield from self._take(rule, done, values, None, budget)
        if kind != GOAL:
            for empty in empties:
                for step, count in self._take(rule, done, values, empty.category, budget):
                    yield Step(step.problem, step.index, step.cost + empty.cost, step.result, empty), count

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
        rule = steps[0].rule if steps else None
        return [(EmptyNode(daughter, rule, nodes),) for _, nodes in self.unwind(steps, daughter, budget)]

    def empties(self, budget: Budget) -> list[Empty]:
        """The declared empty categories, and the phrases that ordered rules build from them alone."""
        if self._empties is None:
            found = self._declared_empties(budget)
            seen: set[Hashable] = set()
            while found and (new := list(self._empty_phrases(found, seen, budget))):
                found += new
                if len(found) > MAX_EMPTY_CATEGORIES:
                    raise _too_many_empties(new[-1].steps[0].rule.origin)
            self._empties = found
        return self._empties

    def _declared_empties(self, budget: Budget) -> list[Empty]:
        found = []
        for entry in self.categories.grammar.empties:
            m = self.categories.machine(budget, f"the empty category at {entry.place}")
            node = m.new()
            solutions = islice(m.solve((entry.code, (node,))), MAX_EMPTY_CATEGORIES + 1)
            found += [Empty(m.intern(node), m.cost) for _ in solutions]
            if len(found) > MAX_EMPTY_CATEGORIES:
                raise _too_many_empties(m.origin)
        return found

    def _empty_phrases(self, empties: list[Empty], seen: set[Hashable], budget: Budget) -> Iterator[Empty]:
        """The phrases not yet `seen` over these empty categories, except those that repeat a category below them."""
        for rule in self.categories.grammar.rules:
            if not rule.ordered:
                continue
            for steps, done, mother in self._follow(rule, 0, self.steps.blank(rule), empties, budget):
                below = [step.empty for step in steps if step.empty]
                key = (rule, *below, *[(step.index, step.result) for step in steps])
                if below and done == len(rule.parts) and key not in seen:
                    seen.add(key)
                    if not any(mother.without_delays in empty.below for empty in below):
                        yield Empty(mother, sum(step.cost for step in steps), steps)


def _has_principles(grammar: Grammar) -> bool:
    """Without them a rule's own descriptions do the selecting, and a preview would only add work."""
    return bool(grammar.signature.constraints)


def _too_many_empties(origin: str) -> LimitError:
    return LimitError(f"Stopped at the limit of {MAX_EMPTY_CATEGORIES} empty categories, in {origin}.", "empties")
