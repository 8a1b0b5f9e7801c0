"""Applying a rule's descriptions, one part at a time. Each step is computed once and serves every sentence.

Going up, a step takes the values of the rule's variables and a daughter's category to new values, or to the
mother. Going down, it is replayed with the finished result, which gives the daughter's finished category.

The parser takes an ordered rule's parts from left to right, and each part of any other rule on blank values.
Generation takes them in any order, so it says which variables to `keep`.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import Machine, add_type, equate
from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.rules import ITEMS, Rule
from tgc.runtime.rules.bindings import Bindings, Values, additions, impose_values, load_values
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import MAX_READINGS, Budget

Problem = tuple[Rule, Values, int, FeatureStructure | None, Code | None]
"""A rule, its values, a part (0 is the mother), the daughter if it is one, and the goal if it is the mother.

With a held daughter, a goal `code(m, k, mother, first, second)` may do the whole rule in place of its own code.
"""


class Held(NamedTuple):
    """In place of values: an ordered rule's first daughter, whose step is put off until there is a second.

    Most first daughters never get a sister, and storing the values would copy the whole category.
    """

    daughter: FeatureStructure


class Step:
    """Solution number `index` of a problem. Its `result` is the new values, or the mother's category alone.

    `empty` is set if the daughter is an empty category.
    """

    __slots__ = ("problem", "index", "cost", "result", "empty", "keep", "backs")

    def __init__(
        self, problem: Problem, index: int, cost: float, result: Values, empty: Any = None, keep: int | None = None
    ) -> None:
        self.problem = problem
        self.index = index
        self.cost = cost
        self.result = result
        self.empty = empty
        self.keep = keep
        self.backs: dict[Values, list[tuple[Values, FeatureStructure | None]]] = {}

    @property
    def rule(self) -> Rule:
        rule, *_ = self.problem
        return rule


def take_item(m: Machine, k: Any, items: int, item: int, rest: int) -> Any:
    m.unify(m.at(items, "hd"), item)
    m.unify(m.at(items, "tl"), rest)
    return k


def _closes(problem: Problem, keep: int | None) -> bool:
    """Whether the result is the mother. An ordered rule's last step includes her, which saves storing its values."""
    rule, _, part, daughter, _ = problem
    is_last = keep is None and rule.ordered and part == len(rule.parts)
    return not part or (is_last and not (daughter and rule.parts[part].kind == ITEMS))


class _SetUp(NamedTuple):
    """A problem on the heap: its `goals`, and those that then add what witnesses have said.

    The rule's own goals run first, so that they see the categories as built from below. The nodes are the variables
    `before` the step, the part `x`, the result `after` it, and the daughter that was `held`.
    """

    goals: list[Goal]
    added: list[Goal]
    before: list[int]
    x: int
    after: list[int]
    held: int | None


def _set_up(m: Machine, problem: Problem, keep: int | None) -> _SetUp:
    rule, values, part, daughter, goal = problem
    goals: list[Goal] = []
    if type(values) is Held:
        before, (held,) = [m.new() for _ in range(rule.variables)], load_structure(m, values.daughter.bottom_up)
        goals.append((rule.code, (1, held, *before)))
        added = additions([held], values.daughter)
    else:
        before, held = load_values(m, values), None
        added = additions(before, values)
    x = load_structure(m, daughter.bottom_up)[0] if daughter else m.new()
    after = before if part else [x]
    if part and rule.parts[part].kind == ITEMS:
        (number,) = rule.parts[part].uses
        items, rest = before[number], m.new()
        after = [*before[:number], rest, *before[number + 1 :]]
        goals.append((take_item, (items, x, rest)) if daughter else (add_type, (items, "e_list")))
    elif part and keep is not None and not rule.ordered:
        blank = [m.new() for _ in before]  # A goal within the description sees this daughter alone.
        goals += [(rule.code, (part, x, *blank)), *[(equate, (before[n], blank[n])) for n in rule.parts[part].uses]]
    else:
        goals.append((rule.code, (part, x, *before)))
    if goal and not part:
        goals.append((goal, tuple(before)))
    if part and _closes(problem, keep):
        mother = m.new()
        goals = [(goal, (mother, held, x))] if goal else [*goals, (rule.code, (0, mother, *after))]
        after = [mother]
    return _SetUp(goals, added + additions([x], daughter) if daughter else added, before, x, after, held)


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

    def solve(self, problem: Problem, budget: Budget, keep: int | None = None) -> Iterator[Step]:
        rule, *_ = problem
        return self.solve_on(self.categories.machine(budget, rule.origin), problem, keep)

    def solve_on(self, m: Machine, problem: Problem, keep: int | None = None) -> Iterator[Step]:
        rule, _, part, _, _ = problem
        goals, added, _, _, after, _ = _set_up(m, problem, keep)
        for index in _solutions(m, *goals):
            if not _closes(problem, keep):
                results = self.bindings.results(m, after, rule.results[part] if keep is None else keep, added)
            else:
                results = [bottom_up := m.intern(*after)]
                if added:
                    results = list(
                        dict.fromkeys(self.categories.enriched(m.intern(*after), bottom_up) for _ in m.solve(*added))
                    )
            for result in results:
                yield Step(problem, index, m.cost, result, keep=keep)

    def back(self, step: Step, finished: Values, budget: Budget) -> list[tuple[Values, FeatureStructure | None]]:
        """The finished values before a step and its finished daughter, given its finished result."""
        found = step.backs.get(finished)
        if found is None:
            found = step.backs[finished] = list(dict.fromkeys(self._replay(step, finished, budget)))
            self.categories.size += 6
        return found

    def _replay(self, step: Step, finished: Values, budget: Budget) -> Iterator[tuple[Values, FeatureStructure | None]]:
        rule, values, part, daughter, _ = step.problem
        if type(finished) is Held:
            yield values, finished.daughter
            return
        m = self.categories.machine(budget, rule.origin)
        goals, added, before, x, after, held = _set_up(m, step.problem, step.keep)
        keep = -1 if rule.ordered or not part or step.keep is not None else 0
        for _ in islice(m.solve(*goals), step.index, step.index + 1):
            for _ in _solutions(m, (impose_values, (after, finished)), *added):
                if held is None:
                    earlier = self.bindings.store(m, before, keep, goals=False)
                else:
                    earlier = Held(m.intern(held, goals=False))
                yield earlier, m.intern(x, goals=False) if daughter else None
