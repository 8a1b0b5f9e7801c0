"""Applying a rule's descriptions, one part at a time. Each step is computed once and serves every sentence.

Going up, a step takes the values of the rule's variables and a daughter's category to new values, or to the
mother. Going down, it is replayed with the finished result, which gives the daughter's finished category.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import Machine, add_type
from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.rules import ITEMS, Rule
from tgc.runtime.rules.bindings import Bindings, Values, additions, impose_values, load_values
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import MAX_READINGS, Budget

Problem = tuple[Rule, Values, int, FeatureStructure | None, Code | None]
"""A rule, its values, a part (0 is the mother), the daughter if it is one, and the goal if it is the mother."""


class Step:
    """Solution number `index` of a problem. Its `result` is the new values, or the mother's category alone.

    `empty` is set if the daughter is an empty category.
    """

    __slots__ = ("problem", "index", "cost", "result", "empty", "backs")

    def __init__(self, problem: Problem, index: int, cost: float, result: Values, empty: Any = None) -> None:
        self.problem = problem
        self.index = index
        self.cost = cost
        self.result = result
        self.empty = empty
        self.backs: dict[Values, list[tuple[Values, FeatureStructure | None]]] = {}


def _take_item(m: Machine, k: Any, items: int, item: int, rest: int) -> Any:
    m.unify(m.at(items, "hd"), item)
    m.unify(m.at(items, "tl"), rest)
    return k


def _closes(problem: Problem) -> bool:
    """Whether the result is the mother. An ordered rule's last step includes her, which saves storing its values."""
    rule, _, part, daughter, _ = problem
    return not part or (rule.ordered and part == len(rule.parts) and not (daughter and rule.parts[part].kind == ITEMS))


def _set_up(m: Machine, problem: Problem) -> tuple[list[Goal], list[Goal], list[int], int, list[int]]:
    """A problem's goals, those that add what witnesses have said, the variables before, x, and the result's nodes.

    The rule's own goals run first, so that they see the categories as built from below.
    """
    rule, values, part, daughter, goal = problem
    before = after = load_values(m, values)
    x = load_structure(m, daughter.bottom_up)[0] if daughter else m.new()
    goals: list[Goal] = [(rule.code, (part, x, *before))]
    if not part:
        goals += [(goal, tuple(before))] if goal else []
        after = [x]
    elif rule.parts[part].kind == ITEMS:
        (number,) = rule.parts[part].uses
        after = [*before[:number], m.new(), *before[number + 1 :]]
        goals = [
            (_take_item, (before[number], x, after[number])) if daughter else (add_type, (before[number], "e_list"))
        ]
    if part and _closes(problem):
        goals.append((rule.code, (0, mother := m.new(), *after)))
        after = [mother]
    return goals, additions(before, values) + (additions([x], daughter) if daughter else []), before, x, after


def _solutions(m: Machine, *goals: Goal) -> Iterator[int]:
    """The number of each solution, while it is on the heap."""
    for index, _ in enumerate(m.solve(*goals)):
        if index > MAX_READINGS:
            raise LimitError(f"Stopped at the limit of {MAX_READINGS} solutions{m.whereabouts()}.", "solutions")
        yield index


class Steps:
    def __init__(self, categories: Categories) -> None:
        self.categories = categories
        self.bindings = Bindings(categories)
        self._steps: dict[Problem, list[Step]] = {}

    def blank(self, rule: Rule) -> Values:
        return (self.bindings.anything,) * rule.variables

    def take(self, problem: Problem, budget: Budget) -> list[Step]:
        found = self._steps.get(problem)
        if found is None:
            found = self._steps[problem] = list(self.solve(problem, budget))
            self.categories.size += 5 + 10 * len(found)
            budget.check_time()
        return found

    def solve(self, problem: Problem, budget: Budget) -> Iterator[Step]:
        rule, _, part, _, _ = problem
        m = self.categories.machine(budget, rule.origin)
        goals, added, _, _, after = _set_up(m, problem)
        for index in _solutions(m, *goals):
            if not _closes(problem):
                results = self.bindings.results(m, after, rule.results[part], added)
            else:
                results = [bottom_up := m.intern(*after)]
                if added:
                    results = list(
                        dict.fromkeys(self.categories.enriched(m.intern(*after), bottom_up) for _ in m.solve(*added))
                    )
            for result in results:
                yield Step(problem, index, m.cost, result)

    def back(self, step: Step, finished: Values, budget: Budget) -> list[tuple[Values, FeatureStructure | None]]:
        """The finished values before a step and its finished daughter, given its finished result."""
        found = step.backs.get(finished)
        if found is None:
            rule, _, part, daughter, _ = step.problem
            m = self.categories.machine(budget, rule.origin)
            goals, added, before, x, after = _set_up(m, step.problem)
            keep = -1 if rule.ordered or not part else 0
            found = [
                (self.bindings.store(m, before, keep, goals=False), m.intern(x, goals=False) if daughter else None)
                for _ in islice(m.solve(*goals), step.index, step.index + 1)
                for _ in _solutions(m, (impose_values, (after, finished)), *added)
            ]
            found = step.backs[finished] = list(dict.fromkeys(found)) if len(found) > 1 else found
            self.categories.size += 6
        return found
