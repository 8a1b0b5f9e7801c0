"""A rule together with its mother's principles, worked out once on blank daughters.

The disjunctions that link the daughters split a rule into cases, such as head first and head last.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import partial

from tgc.runtime.logic.heap import Continuation, Goal
from tgc.runtime.logic.machine import Machine, push
from tgc.runtime.logic.signature import BOT, Code
from tgc.runtime.logic.store import FeatureStructure, Suspended, load_structure
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.rules import ONE, Rule
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.expectations import Expectation, PathMasks, masks_at, masks_of_any
from tgc.runtime.rules.relaxed import EFFORTS, LocalDisjunction, RelaxedMachine, at_most, follow_each, reachable
from tgc.runtime.support.memo import Memo

_MAX_CASES = 24
_BARE_LISTS = (BOT, "list", "e_list")


class RuleCase:
    """One way for a rule to meet its principles.

    The `structure` has a root for each variable, each part, the mother, and each disjunction that is still `open`.
    The goals in `joins` are kept out of it. `general` is what the case expects of each part, and `given` what it
    expects of one, given something else. `asked` counts how often each such thing was asked, and `overflows` the
    searches for it that failed.
    """

    def __init__(self, m: RelaxedMachine, rule: Rule, nodes: list[int]) -> None:
        self.rule = rule
        self.cost = m.cost
        self.open = [disjunction.branches for disjunction in m.open]
        whole = m.intern(*nodes, *[disjunction.node for disjunction in m.open])
        self.mother = len(nodes) - 1
        self.joins = _joins(whole, [root for number, root in enumerate(whole.roots) if number != self.mother])
        others = tuple([goal for goal in whole.suspended if goal not in self.joins])
        self.structure = FeatureStructure(whole.sorts, whole.arcs, whole.roots, others)
        self.general = {part: Expectation(close_masks_at(m, nodes[self.root(part)])) for part in rule.parts}
        self.given: dict[tuple[int, Values], Sequence[Expectation]] = {}
        self.asked: dict[tuple[int, Values], int] = {}
        self.overflows: Counter[int] = Counter()

    def root(self, part: int) -> int:
        return self.rule.variables + part - 1

    def load(self, m: Machine) -> tuple[list[int], list[LocalDisjunction]]:
        """Put the case on the heap, and give its roots and its open disjunctions."""
        roots = load_structure(m, self.structure)
        return roots, [LocalDisjunction(*pair) for pair in zip(roots[self.mother + 1 :], self.open, strict=True)]

    def complete(self, m: Machine, k: Continuation, mother: int, *daughters: int) -> Continuation:
        """The goal that puts in all the daughters, and does the rest of the work. What cannot fail comes last."""
        base = len(m.sorts)
        roots, disjunctions = self.load(m)
        m.cost += self.cost
        for part, daughter in enumerate(daughters, 1):
            m.unify(daughter, roots[self.root(part)])
        m.unify(roots[self.mother], mother)
        for code, nodes, _ in self.joins:
            k = push(k, (code, tuple([base + node for node in nodes])))
        for disjunction in disjunctions:
            k = push(k, (follow_each, (disjunction,)))
        return k


def close_masks_at(m: RelaxedMachine, node: int) -> PathMasks:
    """What is known of a node, with what all the solutions of each open disjunction would add."""
    masks = masks_at(m, node)
    for disjunction in m.open:
        outcomes = m.outcomes(disjunction, partial(masks_at, m, node))
        if outcomes is not None:
            for path, mask in masks_of_any(outcomes).items():
                masks[path] = masks.get(path, mask) & mask
    return masks


def _joins(case: FeatureStructure, roots: list[int]) -> list[Suspended]:
    """The goals that only join lists into one that nothing looks at, as the mother's phonology is.

    In a preview they would run along every daughter's lists, and refuse none.
    """
    on_lists = [goal for goal in case.suspended if all(case.sorts[node] in _BARE_LISTS for node in _arguments(goal))]
    seen = reachable(case.sorts, case.arcs, roots)
    for code, nodes, watched in case.suspended:
        if (code, nodes, watched) not in on_lists:
            seen.update(watched)
    return [goal for goal in on_lists if not seen.issuperset(_arguments(goal))]


def _arguments(goal: Suspended) -> tuple[int, ...]:
    _, nodes, _ = goal
    return nodes


def split_rule(categories: Categories, substitutes: Memo[Code], rule: Rule) -> tuple[list[RuleCase] | None, bool]:
    """A rule's cases, if they can be had, and whether they are exact. Goals and lists of daughters are left out."""
    for effort in EFFORTS:
        m = RelaxedMachine(categories, effort, substitutes)
        variables, m.daughters = [m.new() for _ in range(rule.variables)], [m.new() for _ in rule.parts]
        mother = m.new()
        goals: list[Goal] = [
            (rule.code, (number, node, *variables))
            for (number, part), node in zip(rule.parts.items(), m.daughters, strict=True)
            if part.kind == ONE
        ]
        search = m.search(*goals, (rule.code, (0, mother, *variables)))
        cases = at_most(_MAX_CASES, search, partial(RuleCase, m, rule, [*variables, *m.daughters, mother]))
        if cases is not None:
            return cases, m.is_exact and len(goals) == len(rule.parts)
    return None, False
