"""What is expected of a daughter, as checks that read her stored category without unifying it."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.runtime.logic.heap import Heap
from tgc.runtime.logic.signature import ANY_ATOM, Signature
from tgc.runtime.logic.store import FeatureStructure

PathMasks = dict[tuple[str, ...], int]
"""For some paths of features, the mask of the types that the value there may unify with."""

_MAX_EXPECTED_NODES = 60
_NO_SLOTS: dict[str, int] = {}


def masks_at(m: Heap, root: int) -> PathMasks:
    """The types at and below a node, as far as they say more than the signature does."""
    sorts, arcs, features, below = m.sorts, m.arcs, m.signature.features, m.signature.below
    root = m.find(root)
    found: PathMasks = {(): m.signature.mask(sorts[root])}
    todo: list[tuple[int, tuple[str, ...]]] = [(root, ())]
    seen = {root}
    for node, path in todo:
        if sorts[node] not in features or len(seen) > _MAX_EXPECTED_NODES:
            continue
        for (feature, restriction), offset in zip(features[sorts[node]].items(), arcs[node], strict=True):
            value = node + offset
            while type(sort := sorts[value]) is int:
                value = sort
            if sort != restriction:
                found[(*path, feature)] = below.get(sort) or below[ANY_ATOM]
            if arcs[value] and value not in seen:
                seen.add(value)
                todo.append((value, (*path, feature)))
    return found


def masks_of_any(alternatives: Sequence[PathMasks]) -> PathMasks:
    """What holds whichever of several alternatives does."""
    first, *others = alternatives or [{(): 0}]
    for other in others:
        first = {path: mask | other[path] for path, mask in first.items() if path in other}
    return first


class Expectation:
    """Masks as a row of checks. Check 0 is the daughter's own type.

    Each further one names an earlier check, a feature of that one's node, and the mask for its value.
    """

    __slots__ = ("mask", "checks")

    def __init__(self, masks: PathMasks) -> None:
        self.mask = masks[()]
        self.checks: list[tuple[int, str, int]] = []
        numbers: dict[tuple[str, ...], int] = {(): 0}

        def number_of(path: tuple[str, ...]) -> int:
            if path not in numbers:
                self.checks.append((number_of(path[:-1]), path[-1], masks.get(path, -1)))
                numbers[path] = len(self.checks)
            return numbers[path]

        for path in masks:
            number_of(path)

    def admits(self, signature: Signature, daughter: FeatureStructure) -> bool:
        """False only if the daughter cannot unify with what the masks were read from."""
        sorts, arcs, slots, below = daughter.sorts, daughter.arcs, signature.slots, signature.below
        if not signature.mask(sorts[0]) & self.mask:
            return False
        nodes: list[int | None] = [0]
        for earlier, feature, mask in self.checks:
            node = nodes[earlier]
            if node is None or (slot := slots.get(sorts[node], _NO_SLOTS).get(feature)) is None:
                nodes.append(None)
                continue
            node += arcs[node][slot]
            sort = sorts[node]
            if not below[sort if type(sort) is str else ANY_ATOM] & mask:
                return False
            nodes.append(node)
        return True
