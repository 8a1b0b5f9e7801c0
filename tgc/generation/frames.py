"""Running a rule's code on daughters in any order. The parser's own states take them in the order of their words."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

from tgc.runtime.model.rules import ANY, GOAL, ITEMS, SOME

if TYPE_CHECKING:
    from tgc.generation.engine import Engine
    from tgc.runtime.logic.heap import Goal
    from tgc.runtime.logic.machine import Machine
    from tgc.runtime.logic.signature import Code
    from tgc.runtime.logic.store import FeatureStructure
    from tgc.runtime.model.rules import Rule


class Frame:
    """A rule with some of its parts `done` (a mask), and the `values` of its variables."""

    __slots__ = ("rule", "done", "values", "complete", "steps")

    def __init__(self, rule: Rule, done: int, values: FeatureStructure) -> None:
        self.rule = rule
        self.done = done
        self.values = values
        self.complete = not rule.required & ~done
        self.steps: dict[Any, list[Step]] = {}

    def open_parts(self) -> list[int]:
        parts = [n for n, part in self.rule.parts.items() if not self.done >> n & 1 or part.kind in (ANY, SOME)]
        return parts[:1] if self.rule.ordered else parts


class Step:
    """Solution number `index` of a part with its `daughter`, or of the mother (part 0) with its `goal`.

    `result` is the mother's category, or the values of the `target` frame.
    """

    __slots__ = ("source", "part", "daughter", "goal", "index", "cost", "result", "target", "backs")

    def __init__(self, source: Frame, part: int, daughter: FeatureStructure | None, goal: Code | None) -> None:
        self.source = source
        self.part = part
        self.daughter = daughter
        self.goal = goal
        self.index = 0
        self.cost: float = 0
        self.result = source.values
        self.target = source
        self.backs: dict[FeatureStructure, list[tuple[FeatureStructure, FeatureStructure | None]]] = {}


class Frames:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self._frames: dict[tuple[Rule, int, FeatureStructure], Frame] = {}
        m = engine.machine()
        blanks = {rule: m.intern(*[m.new() for _ in range(rule.variables)]) for rule in engine.grammar.rules}
        self.starts = [self._frame(rule, 0, values) for rule, values in blanks.items()]

    def _frame(self, *key: Any) -> Frame:
        return self._frames.get(key) or self._frames.setdefault(key, Frame(*key))

    def take(self, frame: Frame, part: int, daughter: FeatureStructure | None, goal: Code | None = None) -> list[Step]:
        if daughter and not self.engine.categories.may_be(daughter, frame.rule.parts[part].types):
            return []
        found = frame.steps.get((part, daughter, goal))
        if found is None:
            found = frame.steps[part, daughter, goal] = self._solve(Step(frame, part, daughter, goal))
            self.engine.budget.spend(1)
        return found

    def _solve(self, wanted: Step) -> list[Step]:
        rule, part, done = wanted.source.rule, wanted.part, wanted.source.done
        if part and not (wanted.daughter and rule.parts[part].kind == ITEMS):
            done |= 1 << part
        m = self.engine.machine(rule.origin)
        goals, _, _, after = self._set_up(m, wanted, done)
        found = []
        for index, _ in enumerate(m.solve(*goals)):
            step = Step(wanted.source, part, wanted.daughter, wanted.goal)
            step.index, step.cost, step.result = index, m.cost, m.intern(*after)
            step.target = self._frame(rule, done, step.result) if part else step.source
            found.append(step)
            self.engine.budget.spend(1)
        return found

    def _set_up(self, m: Machine, step: Step, done: int) -> tuple[list[Goal], list[int], int, list[int]]:
        """A step's goals, the variables before it, the daughter or mother, and the nodes of its result."""
        runtime, rule, part = self.engine.runtime, step.source.rule, step.part
        before = runtime.load_structure(m, step.source.values)
        x = self.engine.load_structure(m, step.daughter) if step.daughter else m.new()
        if not part:
            return [(rule.code, (0, x, *before)), *([(step.goal, tuple(before))] if step.goal else [])], before, x, [x]
        needed = rule.keeps
        for number, other in rule.parts.items():
            if not done >> number & 1 or other.kind in (ANY, SOME):
                needed |= sum(1 << variable for variable in other.uses)
        after = [node if needed >> number & 1 else m.new() for number, node in enumerate(before)]
        uses = rule.parts[part].uses
        if rule.parts[part].kind == ITEMS:
            after[uses[0]] = m.new()
            item = (take_item, (before[uses[0]], x, after[uses[0]]))
            return [item if step.daughter else (runtime.add_type, (before[uses[0]], "e_list"))], before, x, after
        if rule.ordered:
            return [(rule.code, (part, x, *before))], before, x, after
        own = [m.new() for _ in before]  # A goal within the description sees this daughter alone, as in parsing.
        return [(rule.code, (part, x, *own)), *[(runtime.equate, (before[n], own[n])) for n in uses]], before, x, after

    def back(self, step: Step, finished: FeatureStructure) -> list[tuple[FeatureStructure, FeatureStructure | None]]:
        """The finished values before a step and its finished daughter, given its finished result."""
        found = step.backs.get(finished)
        if found is None:
            m = self.engine.machine(step.source.rule.origin)
            goals, before, x, after = self._set_up(m, step, step.target.done)
            ways = (
                (m.intern(*before, goals=False), m.intern(x, goals=False) if step.daughter else None)
                for _ in islice(m.solve(*goals), step.index, step.index + 1)
                for _ in m.solve((self.engine.runtime.impose, (after, finished)))
            )
            found = step.backs[finished] = list(dict.fromkeys(ways))
        return found

    def unwind(
        self, steps: Sequence[Step], finished: FeatureStructure
    ) -> list[tuple[FeatureStructure, tuple[FeatureStructure | None, ...]]]:
        """Go back over several steps, to the values before them and the daughter of each."""
        ways: list[tuple[FeatureStructure, tuple[FeatureStructure | None, ...]]] = [(finished, ())]
        for step in reversed(steps):
            ways = [(before, (own, *later)) for after, later in ways for before, own in self.back(step, after)]
        return ways

    def wordless(self, frame: Frame, part: int) -> list[Step]:
        """The steps over a part that take no word: a goal, the end of a list of daughters, or an empty category."""
        kind = frame.rule.parts[part].kind
        daughters: list[FeatureStructure | None] = [None] * (kind in (GOAL, ITEMS))
        daughters += self.engine.empties if frame.rule.ordered and kind != GOAL else []
        return [step for daughter in daughters for step in self.take(frame, part, daughter)]

    def rests(self, start: Frame) -> list[tuple[tuple[Step, ...], Frame]]:
        """The frames that follow from left to right without a word, each with its steps."""
        ways: list[tuple[tuple[Step, ...], Frame]] = [((), start)]
        for steps, frame in ways if start.rule.ordered else ():
            self.engine.budget.spend(1)
            ways += [((*steps, s), s.target) for part in frame.open_parts() for s in self.wordless(frame, part)]
        return ways


def take_item(m: Machine, k: Any, items: int, item: int, rest: int) -> Any:
    m.unify(m.at(items, "hd"), item)
    m.unify(m.at(items, "tl"), rest)
    return k
