"""Applying a rule's descriptions, one part at a time. Each step is computed once and serves every sentence.

Going up, a step takes the values of the rule's variables and a daughter's category to new values, or to the
mother. Going down, it is replayed with the finished result, which gives the daughter's finished category.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

from tgc.runtime.categories import Categories
from tgc.runtime.errors import LimitError
from tgc.runtime.frozen import Stored, impose, thaw
from tgc.runtime.heap import Goal
from tgc.runtime.limits import MAX_EMPTY_CATEGORIES, MAX_READINGS, Budget
from tgc.runtime.machine import Machine, add_type
from tgc.runtime.signature import Code
from tgc.runtime.tables import ANY, GOAL, ITEMS, SOME, Rule

EmptyTree = tuple[Stored, Rule | None, tuple[Any, ...]]
"""A finished node without words: its category, its rule and its daughters."""


class Frame:
    """A rule with some of its parts `done` (a mask), and the `values` of the variables that still matter."""

    __slots__ = ("rule", "done", "values", "steps", "rests")

    def __init__(self, rule: Rule, done: int, values: Stored) -> None:
        self.rule = rule
        self.done = done
        self.values = values
        self.steps: dict[Any, list[Step]] = {}
        self.rests: list[tuple[tuple[Step, ...], Frame]] | None = None

    @property
    def complete(self) -> bool:
        return self.rule.required & self.done == self.rule.required

    def open_parts(self) -> list[int]:
        """The parts that can come next."""
        parts = [n for n, part in self.rule.parts.items() if not self.done >> n & 1 or part.kind in (ANY, SOME)]
        return parts[:1] if self.rule.ordered else parts


class Empty:
    """An empty category: a declared one, or one that a rule builds from others by `steps`."""

    __slots__ = ("category", "cost", "steps", "below")

    def __init__(self, category: Stored, cost: float, steps: tuple[Step, ...] = ()) -> None:
        self.category = category
        self.cost = cost
        self.steps = steps
        self.below: set[Stored] = {category.bare}.union(*[step.empty.below for step in steps if step.empty])


class Step:
    """Solution number `index` of a part with its `daughter`, or of the mother (part 0) with its `goal`.

    `result` is the new values, which `target` holds, or the mother's category.
    """

    __slots__ = ("source", "part", "daughter", "goal", "index", "cost", "result", "target", "empty", "backs")

    def __init__(self, source: Frame, part: int, daughter: Stored | None, goal: Code | None) -> None:
        self.source = source
        self.part = part
        self.daughter = daughter
        self.goal = goal
        self.index = 0
        self.cost: float = 0
        self.result = source.values
        self.target = source
        self.empty: Empty | None = None
        self.backs: dict[Stored, list[tuple[Stored, Stored | None]]] = {}

    @property
    def done(self) -> int:
        """The parts that are done after this step. A list of daughters is done when it ends."""
        rule, done = self.source.rule, self.source.done
        return done if self.daughter and rule.parts[self.part].kind == ITEMS else done | 1 << self.part


def _live_variables(rule: Rule, done: int) -> list[int]:
    needed = [part.uses for n, part in rule.parts.items() if not done >> n & 1 or part.kind in (ANY, SOME)]
    return sorted(set(rule.keeps).union(*needed))


def _take_item(m: Machine, k: Any, items: int, item: int, rest: int) -> Any:
    m.unify(m.at(items, "hd"), item)
    m.unify(m.at(items, "tl"), rest)
    return k


def step_goals(m: Machine, step: Step) -> tuple[list[Goal], list[int], int, list[int]]:
    """Set a step up on the heap: its goals, the values before it, the daughter or mother, and what it results in."""
    rule, part = step.source.rule, step.part
    before = thaw(m, step.source.values.pure)
    variables = [-1] * rule.variables
    for number, node in zip(_live_variables(rule, step.source.done), before, strict=True):
        variables[number] = node
    x = thaw(m, step.daughter.pure)[0] if step.daughter else m.new()
    goals: list[Goal] = [(rule.code, (part, x, *variables))]
    if not part:
        return [*goals, (step.goal, tuple(variables))] if step.goal else goals, before, x, [x]
    if rule.parts[part].kind == ITEMS:
        (number,) = rule.parts[part].uses
        items, variables[number] = variables[number], m.new()
        goals = [(_take_item, (items, x, variables[number])) if step.daughter else (add_type, (items, "e_list"))]
    return goals, before, x, [variables[number] for number in _live_variables(rule, step.done)]


def _additions(step: Step, before: list[int], x: int) -> list[Goal]:
    """Goals that add what witnesses have said about the inputs. The rule's own goals have run without it."""
    inputs = [(before, step.source.values), ([x], step.daughter)]
    return [(impose, (nodes, stored)) for nodes, stored in inputs if stored and stored.pure is not stored]


class Steps:
    def __init__(self, categories: Categories) -> None:
        self.categories = categories
        self.frames: dict[tuple[Rule, int, Stored], Frame] = {}
        self._empties: list[Empty] | None = None

    def frame(self, rule: Rule, done: int, values: Stored) -> Frame:
        return self.frames.get((rule, done, values)) or self.frames.setdefault(
            (rule, done, values), Frame(rule, done, values)
        )

    def start(self, rule: Rule, budget: Budget) -> Frame:
        m = self.categories.machine(budget)
        return self.frame(rule, 0, m.freeze(*[m.new() for _ in _live_variables(rule, 0)]))

    def take(self, frame: Frame, part: int, daughter: Stored | None, goal: Code | None, budget: Budget) -> list[Step]:
        found = frame.steps.get((part, daughter, goal))
        if found is None:
            fits = not daughter or self.categories.may_be(daughter, frame.rule.parts[part].types)
            if not fits:
                return []
            found = frame.steps[part, daughter, goal] = list(self._solve(Step(frame, part, daughter, goal), budget))
            self.categories.size += 4 + 10 * len(found)
            budget.check_time()
        return found

    def is_satisfiable(self, rule: Rule, part: int, daughter: Stored | None, budget: Budget) -> bool:
        return any(self._solve(Step(self.start(rule, budget), part, daughter, None), budget))

    def _solve(self, wanted: Step, budget: Budget) -> Iterator[Step]:
        rule = wanted.source.rule
        m = self.categories.machine(budget, rule.origin)
        goals, before, x, after = step_goals(m, wanted)
        additions = _additions(wanted, before, x)
        for index, _ in enumerate(m.solve(*goals)):
            if index > MAX_READINGS:
                raise LimitError(f"Stopped at the limit of {MAX_READINGS} solutions{m.whereabouts()}.", "solutions")
            pure = m.freeze(*after)
            results = (
                [self.categories.enriched(m.freeze(*after), pure) for _ in m.solve(*additions)] if additions else [pure]
            )
            for result in dict.fromkeys(results):
                step = Step(wanted.source, wanted.part, wanted.daughter, wanted.goal)
                step.index, step.cost, step.result = index, m.cost, result
                if step.part:
                    step.target = self.frame(rule, step.done, result)
                yield step

    def back(self, step: Step, finished: Stored, budget: Budget) -> list[tuple[Stored, Stored | None]]:
        """The finished values before a step and its finished daughter, given its finished result."""
        found = step.backs.get(finished)
        if found is None:
            m = self.categories.machine(budget, step.source.rule.origin)
            goals, before, x, after = step_goals(m, step)
            found = [
                (m.freeze(*before, goals=False), m.freeze(x, goals=False) if step.daughter else None)
                for _ in islice(m.solve(*goals), step.index, step.index + 1)
                for _ in islice(m.solve((impose, (after, finished)), *_additions(step, before, x)), MAX_READINGS)
            ]
            found = step.backs[finished] = list(dict.fromkeys(found))
            self.categories.size += 6
        return found

    def unwind(self, steps: tuple[Step, ...], finished: Stored, budget: Budget) -> list[tuple[Stored, tuple[Any, ...]]]:
        """Go back over several steps. Gives the values before them, and the daughters: categories and EmptyTrees."""
        ways: list[tuple[Stored, tuple[Any, ...]]] = [(finished, ())]
        for step in reversed(steps):
            ways = [
                (before, (*node, *later))
                for after, later in ways
                for before, daughter in self.back(step, after, budget)
                for node in self._nodes(step, daughter, budget)
            ]
        return ways

    def _nodes(self, step: Step, daughter: Stored | None, budget: Budget) -> list[tuple[Any, ...]]:
        if daughter is None or step.empty is None:
            return [(daughter,) if daughter else ()]
        steps = step.empty.steps
        rule = steps[0].source.rule if steps else None
        return [((daughter, rule, nodes),) for _, nodes in self.unwind(steps, daughter, budget)]

    def rests(self, frame: Frame, budget: Budget) -> list[tuple[tuple[Step, ...], Frame]]:
        """The frames that follow by goals and empty categories alone, and that wait for a word or are done."""
        if not frame.rule.ordered:
            return [((), frame)]
        if frame.rests is None:
            frame.rests = self._rests(frame, self.empties(budget), budget)
        return frame.rests

    def _rests(self, start: Frame, empties: list[Empty], budget: Budget) -> list[tuple[tuple[Step, ...], Frame]]:
        found = []
        ways: list[tuple[tuple[Step, ...], Frame]] = [((), start)]
        for steps, frame in ways:
            kind = next((frame.rule.parts[part].kind for part in frame.open_parts()), None)
            if kind != GOAL:
                found.append((steps, frame))
            for part in frame.open_parts():
                onward = self.take(frame, part, None, None, budget)[:] if kind in (GOAL, ITEMS) else []
                for empty in empties if kind != GOAL else ():
                    onward += [
                        _over_empty(step, empty) for step in self.take(frame, part, empty.category, None, budget)
                    ]
                ways += [((*steps, step), step.target) for step in onward]
            if len(steps) > MAX_EMPTY_CATEGORIES or len(ways) > MAX_READINGS:
                raise _too_many_empties(start.rule)
        return found

    def empties(self, budget: Budget) -> list[Empty]:
        """The declared empty categories, and the phrases that ordered rules build from them alone."""
        if self._empties is None:
            found = []
            for entry in self.categories.grammar.empties:
                m = self.categories.machine(budget, f"the empty category at {entry.place}")
                node = m.new()
                solutions = islice(m.solve((entry.code, (node,))), MAX_EMPTY_CATEGORIES)
                found += [Empty(m.freeze(node), m.cost) for _ in solutions]
            seen: set[Any] = set()
            while found and (new := list(self._empty_phrases(found, seen, budget))):
                found += new
                if len(found) > MAX_EMPTY_CATEGORIES:
                    raise _too_many_empties(new[-1].steps[0].source.rule)
            self._empties = found
        return self._empties

    def _empty_phrases(self, empties: list[Empty], seen: set[Any], budget: Budget) -> Iterator[Empty]:
        for rule in self.categories.grammar.rules:
            for steps, frame in self._rests(self.start(rule, budget), empties, budget) if rule.ordered else ():
                below = [step.empty for step in steps if step.empty]
                for last in self.take(frame, 0, None, None, budget) if frame.complete and below else ():
                    key = (*below, *[step.index for step in steps], last)
                    if key not in seen and not any(last.result.bare in empty.below for empty in below):
                        seen.add(key)
                        yield Empty(last.result, sum(step.cost for step in (*steps, last)), (*steps, last))


def _over_empty(step: Step, empty: Empty) -> Step:
    copy = Step(step.source, step.part, step.daughter, step.goal)
    copy.index, copy.result, copy.target, copy.backs = step.index, step.result, step.target, step.backs
    copy.cost, copy.empty = step.cost + empty.cost, empty
    return copy


def _too_many_empties(rule: Rule) -> LimitError:
    return LimitError(f"Stopped at the limit of {MAX_EMPTY_CATEGORIES} empty categories, in {rule.origin}.", "empties")
