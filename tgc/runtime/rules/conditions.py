"""Which disjuncts of a rule's conditions can still hold, as a mask with a bit for each."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from tgc.runtime.model.rules import ConditionDisjunct, Rule

NEXT, TOUCHING, APART = 0, 1, 2
"""Where a daughter starts: at the mother's first gap, or later, directly after one of her words or not."""


class Shape(NamedTuple):
    """What conditions can ask of a yield: whether it has no gap, and the labels that it may match and may cover."""

    contiguous: bool
    matches: int = 0
    covers: int = 0


def allowing(rule: Rule, done: int, last: int, part: int, shape: Shape, position: int, bit: Mapping[str, int]) -> int:
    """The disjuncts that allow a daughter after the parts `done`, of which `last` was the latest and is contiguous.

    Where daughters interleave, order is only partly checked, and unpacking decides.
    """
    waiting = rule.required & ~done

    def allows(disjunct: ConditionDisjunct) -> bool:
        if part in disjunct.missing or (not shape.contiguous and part in disjunct.compacts):
            return False
        if position != NEXT and 0 in disjunct.compacts:
            return False
        for i, j in (*disjunct.before, *disjunct.adjacent):
            if (part == i and (i == j or done >> j & 1)) or (part == j and waiting >> i & 1):
                return False
        for i, j in disjunct.adjacent:
            if (part == j and done >> i & 1 and position == APART) or (last == i and part != j and waiting >> j & 1):
                return False
        for labels, wanted in ((shape.matches, disjunct.matches), (shape.covers, disjunct.covers)):
            for i, label in wanted:
                if i == part and not labels & bit[label]:
                    return False
        return True

    return sum([1 << number for number, disjunct in enumerate(rule.disjuncts) if allows(disjunct)])


def finishing(rule: Rule, done: int, viable: int, contiguous: bool) -> list[ConditionDisjunct]:
    """The disjuncts that hold of a whole phrase, less those that a cheaper one with no more demands makes idle."""
    holding = [
        disjunct
        for number, disjunct in enumerate(rule.disjuncts)
        if viable >> number & 1
        and (contiguous or 0 not in disjunct.compacts)
        and all(done >> i & 1 for i in disjunct.found)
    ]
    kept: dict[ConditionDisjunct, set[object]] = {}
    for disjunct in sorted(holding, key=lambda disjunct: disjunct.cost):
        demands = _conditions_on(disjunct, done)
        if not any(other.goal is disjunct.goal and fewer <= demands for other, fewer in kept.items()):
            kept[disjunct] = demands
    return list(kept)


def _conditions_on(disjunct: ConditionDisjunct, done: int) -> set[object]:
    """The conditions that bind the daughters which are there."""
    found: set[object] = set()
    for kind, pairs in (("before", disjunct.before), ("adjacent", disjunct.adjacent)):
        found |= {(kind, i, j) for i, j in pairs if done >> i & done >> j & 1}
    for kind, labelled in (("matches", disjunct.matches), ("covers", disjunct.covers)):
        found |= {(kind, i, label) for i, label in labelled if done >> i & 1}
    return found
