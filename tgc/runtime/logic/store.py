"""Structures off the heap, in a canonical form: equal ones are one object, so work on them can be remembered."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import cache
from typing import Any

from tgc.runtime.logic.delays import difference, inequate, is_extensional
from tgc.runtime.logic.heap import Continuation, Heap
from tgc.runtime.logic.signature import Code, Sort
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import MAX_CATEGORY_NODES

Suspended = tuple[Code, tuple[int, ...], tuple[int, ...]]
"""A stored suspension: its code, its arguments, and the nodes that it waits for."""

StoreKey = tuple[tuple[Sort, ...], tuple[tuple[int, ...], ...], tuple[int, ...], tuple[Suspended, ...]]
"""The sorts, arcs, roots and suspensions of a structure."""


class FeatureStructure:
    """One or more structures that may share nodes. With one root, it is a category.

    `bottom_up` is the same without what `matched_by` and `covered_by` have added: the category as built from below.
    `without_delays` is the same without suspended goals and inequations. Its data for output is kept, as `shown` if it
    is flat and else as `nested`.
    """

    __slots__ = ("sorts", "arcs", "roots", "suspended", "bottom_up", "without_delays", "shown", "nested")

    def __init__(
        self,
        sorts: tuple[Sort, ...],
        arcs: tuple[tuple[int, ...], ...],
        roots: tuple[int, ...],
        suspended: tuple[Suspended, ...],
    ) -> None:
        self.sorts = sorts
        self.arcs = arcs
        self.roots = roots
        self.suspended = suspended
        self.bottom_up = self.without_delays = self
        self.shown: Any = None
        self.nested = b""


class Store:
    """The one copy of each stored structure. `size` estimates, in nodes, what they and the work on them hold."""

    def __init__(self) -> None:
        self.structures: dict[Hashable, FeatureStructure] = {}
        self.size = 0

    def canonical(self, *key: Any, reached: int = 0) -> FeatureStructure:
        """`reached` counts the nodes that the roots reach. Those that only suspensions reach come after them."""
        found = self.structures.get(key)
        if found is None:
            found = FeatureStructure(*key)
            self.size += 10 + len(found.sorts)
            if found.suspended:
                found.without_delays = self.canonical(found.sorts[:reached], found.arcs[:reached], found.roots, ())
            found = self.structures.setdefault(key, found)
        return found

    def enriched(self, full: FeatureStructure, bottom_up: FeatureStructure) -> FeatureStructure:
        """`full`, remembering that it was `bottom_up` before witnesses added to it."""
        if full is bottom_up:
            return bottom_up
        found = FeatureStructure(full.sorts, full.arcs, full.roots, full.suspended)
        found.bottom_up, found.without_delays = bottom_up, full.without_delays
        return self.structures.setdefault((full, bottom_up), found)

    def intern(self, m: Heap, roots: Sequence[int], goals: bool = True) -> FeatureStructure:
        """What the roots reach on the heap, with its inequations and, if `goals`, its suspended goals."""
        if len(roots) == 1 and not m.watchers and (flat := _flat(m, roots[0])):
            return self.structures.get(flat) or self.canonical(*flat)
        copy = _Copy(m)
        numbers = tuple([copy.number(root) for root in roots])
        copy.close()
        reached = len(copy.nodes)
        suspended = copy.suspensions(goals) if m.watchers else ()
        sorts = m.sorts
        return self.canonical(
            tuple([sorts[node] for node in copy.nodes]), tuple(copy.arcs), numbers, suspended, reached=reached
        )


def load_structure(m: Heap, stored: FeatureStructure) -> list[int]:
    """Put a copy on the heap, and give its roots."""
    base = len(m.sorts)
    m.sorts += stored.sorts
    m.arcs += stored.arcs
    if not stored.suspended and stored.roots == (0,):
        return [base]
    watchers = m.watchers
    for code, nodes, watched in stored.suspended:
        suspension = [code, [base + node for node in nodes], [base + node for node in watched]]
        for node in watched:
            others = watchers.get(base + node, ())
            m.trail.append((watchers, base + node, others))
            watchers[base + node] = (*others, suspension)
    return [base + root for root in stored.roots]


def impose(m: Heap, k: Continuation, nodes: Sequence[int], stored: FeatureStructure) -> Continuation:
    """Unify nodes with the roots of a stored structure."""
    for node, root in zip(nodes, load_structure(m, stored), strict=True):
        m.unify(node, root)
    return k


def _flat(m: Heap, root: int) -> StoreKey | None:
    """The key of the commonest structure, if this is one: a type whose values are distinct, plain types."""
    sorts, arcs, extensional = m.sorts, m.arcs, m.signature.extensional
    while type(sort := sorts[root]) is int:
        root = sort
    found, nodes = [sort], {root}
    for offset in arcs[root]:
        node = root + offset
        while type(sort := sorts[node]) is int:
            node = sort
        if arcs[node] or node in nodes or type(sort) is tuple or (sort in extensional and sort in found):
            return None
        nodes.add(node)
        found.append(sort)
    return tuple(found), _flat_arcs(len(found) - 1), (0,), ()


@cache
def _flat_arcs(count: int) -> tuple[tuple[int, ...], ...]:
    return (tuple(range(1, count + 1)), *[()] * count)


class _Copy:
    """Numbers nodes breadth first. Identical extensional nodes get one number."""

    __slots__ = ("m", "numbers", "nodes", "arcs", "twins")

    def __init__(self, m: Heap) -> None:
        self.m = m
        self.numbers: dict[int, int] = {}
        self.nodes: list[int] = []
        self.arcs: list[tuple[int, ...]] = []
        self.twins: dict[Hashable, int] = {}

    def number(self, node: int) -> int:
        node = self.m.find(node)
        if is_extensional(self.m, node):
            node = self._first_twin(node)
        number = self.numbers.get(node)
        if number is None:
            number = self.numbers[node] = len(self.nodes)
            self.nodes.append(node)
        return number

    def close(self) -> None:
        """Number all that the numbered nodes reach."""
        sorts, arcs, extensional = self.m.sorts, self.m.arcs, self.m.signature.extensional
        numbers, nodes, rows = self.numbers, self.nodes, self.arcs
        here = len(rows)
        while here < len(nodes):
            node = nodes[here]
            offsets = arcs[node]
            if offsets:
                row = []
                for offset in offsets:
                    value = node + offset
                    while type(sort := sorts[value]) is int:
                        value = sort
                    if value in numbers:
                        row.append(numbers[value] - here)
                    elif type(sort) is tuple or sort in extensional:
                        row.append(self.number(value) - here)
                    else:
                        numbers[value] = number = len(nodes)
                        nodes.append(value)
                        row.append(number - here)
                offsets = tuple(row)
                if here > MAX_CATEGORY_NODES:
                    raise LimitError(f"Stopped at the limit of {MAX_CATEGORY_NODES} nodes in one category.", "size")
            rows.append(offsets)
            here += 1

    def _first_twin(self, start: int) -> int:
        """The first node met that is identical to this extensional one."""
        m, twins = self.m, self.twins
        if not m.arcs[start]:
            return twins.setdefault((m.sorts[start],), start)
        stack, unfinished = [start], set()
        while stack:
            node = stack[-1]
            values = [m.find(value) for value in m.values(node)]
            if node not in twins:
                twins[node] = node
                unfinished.add(node)
                if not unfinished.isdisjoint(values):  # A cycle has no key, so it is compared with each earlier node.
                    for other in unfinished:
                        del twins[other]
                    return next((other for other in self.nodes if not difference(m, other, start)), start)
                stack += [value for value in values if value not in twins and is_extensional(m, value)]
            else:
                key = (m.sorts[node], *[twins.get(value, value) for value in values])
                unfinished.discard(node)
                twins[stack.pop()] = twins.setdefault(key, node)
        return twins[start]

    def suspensions(self, goals: bool) -> tuple[Suspended, ...]:
        """The suspensions that a change to a numbered node could wake, and that could then matter."""
        m, watchers = self.m, self.m.watchers
        kept: dict[Suspended, None] = {}
        inequations, seen = [], set()

        def keep(code: Code, nodes: Sequence[int], watched: Sequence[int]) -> None:
            arguments = [self.number(node) for node in nodes]
            if code is inequate:
                arguments.sort()
            kept[code, tuple(arguments), tuple(sorted({self.number(node) for node in watched}))] = None
            self.close()

        for node in self.nodes:
            if node in watchers:
                for suspension in watchers[node]:
                    code, arguments, watched = suspension
                    if code and id(suspension) not in seen:
                        seen.add(id(suspension))
                        if code is inequate:
                            inequations.append((arguments, watched))
                        elif goals:
                            keep(code, arguments, watched)
        for arguments, watched in inequations:
            if all(node in self.numbers or is_extensional(m, node) for node in watched):
                keep(inequate, arguments, watched)
        return tuple(sorted(kept, key=_suspension_order))


def _suspension_order(suspended: Suspended) -> tuple[tuple[int, ...], tuple[int, ...], str]:
    code, arguments, watched = suspended
    return arguments, watched, code.__name__
