"""What is expected of a daughter, as a list of checks that read her stored category without unifying it."""

from __future__ import annotations

from typing import NamedTuple

from tgc.runtime.logic.heap import Heap
from tgc.runtime.logic.signature import ANY_ATOM, Signature, Sort
from tgc.runtime.logic.store import FeatureStructure

_MAX_EXPECTED_NODES = 120


class _Check(NamedTuple):
    """The value of a `feature`, at the node of the check numbered `parent`, must unify with a sort and so its mask."""

    parent: int
    feature: str
    sort: Sort
    mask: int


class Expectation(NamedTuple):
    """The mask of the daughter's own type, which is check 0, and the checks below it, shallow ones first."""

    mask: int
    checks: tuple[_Check, ...]

    def admits(self, signature: Signature, daughter: FeatureStructure) -> bool:
        """False only if the daughter cannot unify with the node that this was read from."""
        sorts, arcs, slots, below = daughter.sorts, daughter.arcs, signature.slots, signature.below
        if not signature.mask(sorts[0]) & self.mask:
            return False
        nodes = [0]
        for parent, feature, wanted, mask in self.checks:
            node = nodes[parent]
            if node < 0 or not arcs[node] or sorts[node] not in slots or feature not in slots[sorts[node]]:
                nodes.append(-1)
                continue
            node += arcs[node][slots[sorts[node]][feature]]
            sort = sorts[node]
            if not (below[sort] & mask if sort in below else signature.join(sort, wanted)):
                return False
            nodes.append(node)
        return True


def expectation_at(m: Heap, root: int) -> Expectation:
    """The types at and below a node, as far as they say more than the signature does."""
    sorts, arcs, features, below = m.sorts, m.arcs, m.signature.features, m.signature.below
    root = m.find(root)
    nodes, seen = [root], {root}
    origins = [(0, "")]
    needed = {0}
    for number, node in enumerate(nodes):
        if not arcs[node] or sorts[node] not in features or len(nodes) > _MAX_EXPECTED_NODES:
            continue
        for (feature, restriction), offset in zip(features[sorts[node]].items(), arcs[node], strict=True):
            value = node + offset
            while type(sort := sorts[value]) is int:
                value = sort
            if value in seen or (sort == restriction and not arcs[value]):
                continue
            seen.add(value)
            nodes.append(value)
            origins.append((number, feature))
            above = len(nodes) - 1 if sort != restriction else 0
            while above not in needed:
                needed.add(above)
                above = origins[above][0]
    numbers = {old: new for new, old in enumerate(sorted(needed))}
    checks = []
    for old in sorted(needed)[1:]:
        (parent, feature), sort = origins[old], sorts[nodes[old]]
        checks.append(_Check(numbers[parent], feature, sort, below.get(sort) or below[ANY_ATOM]))
    return Expectation(m.signature.mask(sorts[root]), tuple(checks))
