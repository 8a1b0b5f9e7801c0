"""Which disjuncts of a rule's conditions can still hold, as a mask with a bit for each."""

from __future__ import annotations

from tgc.runtime.model.tables import ConditionDisjunct, Rule

Shape = tuple[bool, int, int]
"""What conditions can ask of a yield: whether it is contiguous, and the labels that it may match and may cover."""

NEXT, TOUCHING, APART = 0, 1, 2
"""Where a daughter starts: at the mother's first gap, or later, directly after one of her words or not."""


def allowing(rule: Rule, done: int, last: int, part: int, shape: Shape, position: int, bit: dict[str, int]) -> int:
    """The disjuncts that allow a daughter after the parts `done`, of which `last` was the latest and is contiguous.

    Where daughters interleave, order is only partly checked, and unpacking decides.
    """
    contiguous, matches, covers = shape
    waiting = rule.required & ~done

    def allows(disjunct: ConditionDisjunct) -> bool:
        if part in disjunct.missing or (not contiguous and part in disjunct.compacts):
            return False
        if position != NEXT and 0 in disjunct.compacts:
            return False
        for i, j in (*disjunct.before, *disjunct.adjacent):
            if (part == i and (i == j or done >> j & 1)) or (part == j and waiting >> i & 1):
                return False
        for i, j in disjunct.adjacent:
            if (part == j and done >> i & 1 and position == APART) or (last == i and part != j and waiting >> j & 1):
                return False
        for labels, wanted in ((matches, disjunct.matches), (covers, disjunct.covers)):
            for i, label in wanted:
                if i == part and not labels & bit[label]:
                    return False
        return True

    return sum([1 << number for number, disjunct in enumerate(rule.disjuncts) if allows(disjunct)])


def finishing(rule: Rule, done: int, viable: int, contiguous: bool) -> list[ConditionDisjunct]:
    """The disjuncts that hold of a whole phrase, less those that a cheaper one with no more demands makes idle."""
    found = [
        disjunct
        for number, disjunct in enumerate(rule.disjuncts)
        if viable >> number & 1
        and (contiguous or 0 not in disjunct.compacts)
        and all(done >> i & 1 for i in disjunct.found)
    ]
    kept: list[tuple[ConditionDisjunct, set[object]]] = []
    for disjunct in sorted(found, key=lambda disjunct: disjunct.cost):
        demands: set[object] = set()
        for kind, pairs in enumerate((disjunct.before, disjunct.adjacent)):
            demands |= {(kind, i, j) for i, j in pairs if done >> i & done >> j & 1}
        for kind, labelled in enumerate((disjunct.matches, disjunct.covers)):
            demands |= {(kind, i, label) for i, label in labelled if done >> i & 1}
        if not any(other.goal is disjunct.goal and fewer <= demands for other, fewer in kept):
            kept.append((disjunct, demands))
    return [disjunct for disjunct, _ in kept]
