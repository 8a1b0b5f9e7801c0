"""The unifier: totally well-typed feature structures and Prolog terms, in one heap that can backtrack.

A node is an index. `sorts[node]` is its sort, or the index of the node that it was merged into.
`arcs[node]` holds the offsets to its values, in the order of its type's features, so that a stored
structure is put on the heap by copying two lists.
"""

from __future__ import annotations

from typing import Any

from tgc.runtime.logic.signature import BOT, FLOAT_ARITY, INTEGER_ARITY, Code, Signature, Sort

Goal = tuple[Code, tuple[Any, ...]]
"""A step of the machine with its arguments."""

Continuation = tuple[Goal, "Continuation"] | None
"""The goals that are left to run, as a linked list."""

SortOrNode = Any
"""`Sort | int`. A type checker cannot follow the quickest test, `type(x) is int`, to the Sort that is left."""

Suspension = list[Any]
"""`[code, nodes, watched]`: a goal, and the nodes that it waits for. A list, so that the trail can undo its waking."""

CODE = 0
"""Where a suspension has its code, or None once it has been woken."""


class Clash(Exception):  # noqa: N818
    """Failure. Where two sorts do not unify, `args` holds the node, its sort and the other sort."""


class Heap:
    __slots__ = ("signature", "sorts", "arcs", "trail", "watchers", "agenda")

    def __init__(self, signature: Signature) -> None:
        self.signature = signature
        self.sorts: list[SortOrNode] = []
        self.arcs: list[tuple[int, ...]] = []
        self.trail: list[tuple[Any, int, object]] = []  # A list or dict, a place in it, and what was there.
        self.watchers: dict[int, tuple[Suspension, ...]] = {}
        self.agenda: list[Goal] = []

    def find(self, node: int) -> int:
        sorts = self.sorts
        while type(sort := sorts[node]) is int:
            node = sort
        return node

    def sort(self, node: int) -> Sort:
        sorts = self.sorts
        while type(sort := sorts[node]) is int:
            node = sort
        return sort  # type: ignore[no-any-return]

    def values(self, node: int) -> list[int]:
        """The values of a node's features, or the arguments of a term."""
        node = self.find(node)
        return [node + offset for offset in self.arcs[node]]

    def new(self, name: str = BOT) -> int:
        """The most general structure of a type."""
        node = len(self.sorts)
        if name == BOT:
            self.sorts.append(BOT)
            self.arcs.append(())
            return node
        sorts, arcs, constraints = self.signature.template(name)
        self.sorts += sorts
        self.arcs += arcs
        for code, offset in constraints:
            self.agenda.append((code, (node + offset,)))
        return node

    def term(self, name: str, *arguments: int) -> int:
        """A Prolog atom or compound."""
        node = len(self.sorts)
        self.sorts.append((name, len(arguments)))
        self.arcs.append(tuple([argument - node for argument in arguments]))
        return node

    def number(self, value: float) -> int:
        self.sorts.append((value, INTEGER_ARITY if isinstance(value, int) else FLOAT_ARITY))
        self.arcs.append(())
        return len(self.sorts) - 1

    def listed(self, items: list[int], tail: int | None = None) -> int:
        """A Prolog list."""
        node = self.term("[]") if tail is None else tail
        for item in reversed(items):
            node = self.term(".", item, node)
        return node

    def at(self, node: int, feature: str) -> int:
        """The value of a feature. The node's type is narrowed, if need be, to one that has it."""
        sorts = self.sorts
        while type(sort := sorts[node]) is int:
            node = sort
        slots = self.signature.slots.get(sort)
        if slots is None or feature not in slots:
            self.narrow(node, self.signature.introducer[feature])
            node = self.find(node)
            slots = self.signature.slots[sorts[node]]
        return node + self.arcs[node][slots[feature]]

    def narrow(self, node: int, name: str) -> None:
        """Add a type to a node."""
        sorts = self.sorts
        while type(sort := sorts[node]) is int:
            node = sort
        if sort != name:
            joined: SortOrNode = self.signature.joins[name][sort]
            if joined is None:
                raise Clash(node, sort, name)
            if joined != sort:
                for value, restriction in self._promote(node, joined, None):
                    self.narrow(value, restriction)

    def unify(self, first: int, second: int) -> None:
        sorts, arcs, trail, watchers = self.sorts, self.arcs, self.trail, self.watchers
        joins = self.signature.joins
        pairs = [(first, second)]
        restrictions: list[tuple[int, str]] = []
        while pairs:
            x, y = pairs.pop()
            while type(a := sorts[x]) is int:
                x = a
            while type(b := sorts[y]) is int:
                y = b
            if x == y:
                continue
            if a != b:
                joined: SortOrNode = a if b == BOT else joins[a][b] if a in joins else self.signature.join(a, b)
                if joined is None:
                    raise Clash(x, a, b)
                if joined == b:
                    x, y, a, b = y, x, b, a
                elif joined != a:
                    restrictions += self._promote(x, joined, y)
                    a = joined
            trail.append((sorts, y, b))
            sorts[y] = x
            if y in watchers:
                self._wake(y)
            if arcs[y]:
                if a == b:
                    for i, j in zip(arcs[x], arcs[y]):  # noqa: B905
                        pairs.append((x + i, y + j))
                else:
                    slots, row = self.signature.slots[a], arcs[x]
                    for feature, j in zip(self.signature.slots[b], arcs[y]):  # noqa: B905
                        pairs.append((x + row[slots[feature]], y + j))
        for value, restriction in restrictions:
            self.narrow(value, restriction)

    def _promote(self, node: int, name: str, donor: int | None) -> list[tuple[int, str]]:
        """Give a node a more specific type, taking new features from the donor that is about to be merged with it.

        Returns the values whose restrictions the new type tightens.
        """
        signature, sorts, arcs = self.signature, self.sorts, self.arcs
        old, lent = sorts[node], BOT if donor is None else sorts[donor]
        self.trail.append((sorts, node, old))
        sorts[node] = name
        if node in self.watchers:
            self._wake(node)
        constraints, values = signature.promotions.get((old, lent, name)) or signature.promotion(old, lent, name)
        for code in constraints:
            self.agenda.append((code, (node,)))
        if not values:
            return []
        row, tighter = [], []
        for own, borrowed, restriction, is_tighter in values:
            if own >= 0:
                value = node + arcs[node][own]
            elif borrowed >= 0 and donor is not None:
                value = donor + arcs[donor][borrowed]
            else:
                value, is_tighter = self.new(restriction), False
            row.append(value - node)
            if is_tighter:
                tighter.append((value, restriction))
        self.trail.append((arcs, node, arcs[node]))
        arcs[node] = tuple(row)
        return tighter

    def later(self, code: Code, *arguments: object) -> None:
        """Run a goal as soon as the present step is over."""
        self.agenda.append((code, arguments))

    def suspend(self, code: Code, nodes: tuple[int, ...], watched: list[int]) -> None:
        """Run a goal when one of the watched nodes changes, unless that goal is waiting already."""
        watchers, find = self.watchers, self.find
        nodes = tuple(map(find, nodes))
        for other_code, other_nodes, _ in watchers.get(watched[0], ()):
            if other_code is code and tuple(map(find, other_nodes)) == nodes:
                return
        suspension = [code, nodes, watched]
        for node in watched:
            others = watchers.get(node, ())
            self.trail.append((watchers, node, others))
            watchers[node] = (*[other for other in others if other[CODE]], suspension)

    def _wake(self, node: int) -> None:
        for suspension in self.watchers[node]:
            code, nodes, _ = suspension
            if code:
                self.trail.append((suspension, CODE, code))
                suspension[CODE] = None
                self.agenda.append((code, nodes))

    def undo(self, changes: int, nodes: int) -> None:
        """Go back to when the trail and the heap had these lengths."""
        trail = self.trail
        for container, key, old in reversed(trail[changes:]):
            container[key] = old
        del trail[changes:], self.sorts[nodes:], self.arcs[nodes:]
