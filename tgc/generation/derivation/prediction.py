"""What a wanted category says about the next daughter of a rule.

Predictions only choose where to look. Categories are built from below by the rules' own code, so goals see what
they see in parsing. A prediction is cut off at a fixed depth, apart from its semantics, so that left recursion
through a growing list comes to an end.
"""

from __future__ import annotations

from functools import partial
from itertools import islice
from typing import NamedTuple

from tgc.generation.dotted_rules import DottedRule
from tgc.generation.engine import Engine
from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import Machine, either
from tgc.runtime.logic.signature import BOT
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.rules import ANY, GOAL, ITEMS, OPTIONAL, SOME
from tgc.runtime.rules.bindings import load_values
from tgc.runtime.rules.steps import take_item
from tgc.runtime.support.errors import ParserError

_MAX_MEANINGS = 20


class Expected(NamedTuple):
    """The categories that a part may have, each with its least cost, and how much they say of its meaning."""

    goals: dict[FeatureStructure, float]
    information: int


class Predictor:
    def __init__(self, engine: Engine, depth: int) -> None:
        self.engine = engine
        self.depth = depth
        self.top_down = engine.top_down
        self._starts = engine.rules.starts
        self.mothers = [self._solve(self.top_down.anything, dotted, 0) for dotted in self._starts]
        self._expected: dict[tuple[FeatureStructure, DottedRule, int], Expected] = {}
        self._restricted: dict[FeatureStructure, tuple[FeatureStructure, int]] = {}

    def starts(self, goal: FeatureStructure) -> list[DottedRule]:
        """The rules whose mothers may unify with a category."""
        pairs = zip(self._starts, self.mothers, strict=True)
        return [dotted for dotted, mothers in pairs if any(self.engine.may_unify(goal, mother) for mother in mothers)]

    def expected(self, goal: FeatureStructure, dotted: DottedRule, part: int) -> Expected:
        if (goal, dotted, part) not in self._expected:
            goals: dict[FeatureStructure, float] = {}
            sizes = []
            for category, cost in self._solve(goal, dotted, part).items():
                restricted, size = self._restrict(category)
                goals[restricted] = min(cost, goals.get(restricted, cost))
                sizes.append(size)
            self._expected[goal, dotted, part] = Expected(goals, min(sizes, default=0))
            self.engine.budget.spend(1)
        return self._expected[goal, dotted, part]

    def next_part(self, goal: FeatureStructure, dotted: DottedRule) -> int | None:
        """The obligatory part to fill next: that of whose meaning most is known, or else the likeliest head.

        In an ordered rule, a goal or a list of daughters waits for all before it, and all after it wait for it.
        """
        parts = dotted.rule.parts
        missing = [n for n, part in parts.items() if not dotted.done >> n & 1 and part.kind not in (OPTIONAL, ANY)]
        barrier = next((index for index, n in enumerate(missing) if parts[n].kind in (GOAL, ITEMS)), len(missing))
        ready = missing[: barrier or 1]
        if len(ready) > 1 and self.engine.grammar.semantics:
            return max(ready, key=lambda n: (self.expected(goal, dotted, n).information, len(parts[n].uses)))
        return max(ready, key=lambda n: len(parts[n].uses), default=None)

    @staticmethod
    def further_parts(dotted: DottedRule) -> list[int]:
        """The parts that a complete rule can still take."""
        parts = dotted.rule.parts.items()
        return [
            n for n, part in parts if part.kind in (ANY, SOME) or (part.kind == OPTIONAL and not dotted.done >> n & 1)
        ]

    def _solve(self, goal: FeatureStructure, dotted: DottedRule, part: int) -> dict[FeatureStructure, float]:
        """The rule's goals may be what takes a meaning apart, so in a grammar with semantics they are tried too."""
        rule = dotted.rule

        def set_up(m: Machine, with_goals: bool = False) -> tuple[int, list[Goal]]:
            variables, mother = load_values(m, dotted.values), load_structure(m, goal)[0]
            node = m.new() if part else mother
            goals: list[Goal] = [(rule.code, (0, mother, *variables))]
            if part and rule.parts[part].kind == ITEMS:
                goals.append((take_item, (variables[rule.parts[part].uses[0]], node, m.new())))
            elif part:
                goals.append((rule.code, (part, node, *variables)))
            if with_goals:
                goals += [(rule.code, (number, m.new(), *variables)) for number in pending]
            if with_goals and codes:
                goals.append((either, tuple([[(code, tuple(variables))] for code in codes])))
            return node, goals

        pending = [n for n, other in rule.parts.items() if other.kind == GOAL and not dotted.done >> n & 1]
        codes = [disjunct.goal for disjunct in rule.disjuncts if disjunct.goal]
        codes = codes if len(codes) == len(rule.disjuncts) else []
        if part and self.engine.grammar.semantics and (pending or codes):
            return self.top_down.categories((rule, part), partial(set_up, with_goals=True), set_up)
        return self.top_down.categories((rule, part), set_up)

    def _restrict(self, category: FeatureStructure) -> tuple[FeatureStructure, int]:
        """A category without its deep parts, and the number of fully specific nodes in its semantics."""
        if category not in self._restricted:
            m = self.top_down.machine()
            root = load_structure(m, category)[0]
            paths = _paths(m, root)
            meaning = self._meaning(category, list(paths))
            kept = {node for node, (_, depth) in paths.items() if depth <= self.depth}
            for node in meaning:
                while node not in kept:
                    kept.add(node)
                    node = paths[node][0]
            size = sum(m.signature.is_maximal(m.sort(node)) and m.sort(node) != "a_" for node in meaning)
            for node in kept:
                values = [value if value in kept else m.new(BOT) for value in map(m.find, m.values(node))]
                m.arcs[node] = tuple([value - node for value in values])
            self._restricted[category] = m.intern(root), size
        return self._restricted[category]

    def _meaning(self, category: FeatureStructure, nodes: list[int]) -> set[int]:
        """The nodes of a category that belong to its semantics. Their numbers are the same in any fresh machine."""
        found: set[int] = set()
        if relation := self.engine.grammar.semantics:
            trial = self.top_down.machine()
            root, meaning = load_structure(trial, category)[0], trial.new()
            try:
                for _ in islice(trial.solve((relation, (root, meaning))), _MAX_MEANINGS):
                    reached = _paths(trial, meaning)
                    found.update(node for node in nodes if trial.find(node) in reached)
            except ParserError:
                pass
        return found


def _paths(m: Machine, root: int) -> dict[int, tuple[int, int]]:
    """Each node that a root reaches, with the node before it on a shortest path and that path's length."""
    todo = [m.find(root)]
    found = {todo[0]: (todo[0], 0)}
    for node in todo:
        for value in map(m.find, m.values(node)):
            if value not in found:
                found[value] = (node, found[node][1] + 1)
                todo.append(value)
    return found
