"""Constraints that wait for information: inequations, the conditions of `when` and `*>`, and subtype covering."""

from __future__ import annotations

from functools import lru_cache

from tgc.runtime.logic.heap import Clash, Continuation, Heap
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Code, Functor, Signature, Sort

_NO_SUBTYPE = "any of its subtypes, given its values"


def is_extensional(m: Heap, node: int) -> bool:
    sort = m.sorts[node]
    return type(sort) is tuple or sort in m.signature.extensional


def difference(m: Heap, first: int, second: int) -> tuple[int, int] | None:
    """Two nodes that keep two structures from being identical, or None if they are identical.

    Extensional structures are identical if their types and values are.
    """
    pairs, assumed = [(first, second)], set()
    while pairs:
        x, y = map(m.find, pairs.pop())
        if x != y and (x, y) not in assumed:
            if m.sorts[x] != m.sorts[y] or not is_extensional(m, x):
                return x, y
            assumed.add((x, y))
            pairs += zip(reversed(m.values(x)), reversed(m.values(y)), strict=True)
    return None


def _may_merge(m: Heap, pair: tuple[int, int]) -> list[int]:
    """The nodes to watch until a differing pair is merged; none if it never can be."""
    first, second = pair
    if m.signature.join(m.sorts[first], m.sorts[second]) is None:
        return []
    return [node for node in pair if m.arcs[node] or not is_extensional(m, node)]


def inequate(m: Heap, k: Continuation, first: int, second: int) -> Continuation:
    pair = difference(m, first, second)
    if pair is None:
        raise Clash
    if watched := _may_merge(m, pair):
        m.suspend(inequate, (first, second), watched)
    return k


class Watch:
    """Tests whether a condition holds already, and notes the nodes whose change could make it hold.

    A value that does not exist yet is the node -1, of which nothing holds.
    """

    __slots__ = ("m", "watched")

    def __init__(self, m: Heap) -> None:
        self.m = m
        self.watched: list[int] = []

    def is_a(self, node: int, sort: Sort) -> bool:
        if node < 0:
            return False
        sorts, signature = self.m.sorts, self.m.signature
        while type(found := sorts[node]) is int:
            node = found
        joined = signature.joins[sort][found] if sort in signature.joins else signature.join(found, sort)
        if joined == found:
            return True
        if joined is not None:
            self.watched.append(node)
        return False

    def at(self, node: int, feature: str) -> int:
        return self.m.at(node, feature) if self.is_a(node, self.m.signature.introducer[feature]) else -1

    def argument(self, node: int, sort: Functor, index: int) -> int:
        return self.m.values(node)[index] if self.is_a(node, sort) else -1

    def exists(self, node: int) -> bool:
        return node >= 0

    def is_maximal(self, node: int, name: str) -> bool:
        if not self.is_a(node, name):
            return False
        if not self.m.signature.is_maximal(self.m.sort(node)):
            self.watched.append(self.m.find(node))
            return False
        return True

    def is_bound(self, node: int) -> bool:
        if self.m.sort(node) in (BOT, ANY_ATOM):
            self.watched.append(self.m.find(node))
            return False
        return True

    def same(self, first: int, second: int) -> bool:
        if first < 0 or second < 0:
            return False
        pair = difference(self.m, first, second)
        if pair:
            self.watched += _may_merge(self.m, pair)
        return pair is None

    def wait(self, code: Code, *nodes: int) -> None:
        """Try again when something has changed, unless the condition can never hold."""
        if self.watched:
            self.m.suspend(code, nodes, list(dict.fromkeys(self.watched)))


@lru_cache(maxsize=1024)
def _products(signature: Signature, name: str) -> list[tuple[str, ...]]:
    """The distinct rows of value types that the maximal subtypes of a type allow for its features."""
    features = signature.features
    return list(dict.fromkeys(tuple([features[other][f] for f in features[name]]) for other in signature.species(name)))


def _fits(m: Heap, values: list[int], row: tuple[str, ...]) -> bool:
    """Whether the values can take these types. A shared value must take all of its own."""
    sorts: dict[int, Sort] = {}
    for value, restriction in zip(values, row, strict=True):
        joined = m.signature.join(sorts.get(value, m.sort(value)), restriction)
        if joined is None:
            return False
        sorts[value] = joined
    return True


def subtype_covering(m: Heap, k: Continuation, node: int) -> Continuation:
    """A structure must fit some maximal subtype of its type. If it fits only one, it takes that one's values."""
    signature = m.signature
    node = m.find(node)
    name = m.sorts[node]
    if not signature.subtypes[name]:
        return k
    values = [m.find(value) for value in m.values(node)]
    fitting = [row for row in _products(signature, name) if _fits(m, values, row)]
    if not fitting:
        raise Clash(node, name, _NO_SUBTYPE)
    if len(fitting) == 1:
        for value, restriction in zip(values, fitting[0], strict=True):
            m.narrow(value, restriction)
    else:
        unsettled = [value for value in values if signature.subtypes.get(m.sorts[value])]
        m.suspend(subtype_covering, (node,), list(dict.fromkeys([node, *unsettled])))
    return k
