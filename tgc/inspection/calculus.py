"""Comparing stored feature structures: subsumption, differences and generalisation."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from tgc.inspection.wording import path_text, sort_text
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Signature, Sort
from tgc.runtime.logic.store import FeatureStructure

FeaturePath = tuple[str, ...]


def values_of(signature: Signature, stored: FeatureStructure, node: int) -> dict[str, int]:
    """A node's values by feature. The arguments of a Prolog term are numbered from 1."""
    sort, row = stored.sorts[node], stored.arcs[node]
    names = signature.features[sort] if isinstance(sort, str) else map(str, range(1, len(row) + 1))
    return {name: node + offset for name, offset in zip(names, row, strict=True)}


def paths_in(signature: Signature, stored: FeatureStructure) -> dict[int, FeaturePath]:
    """The shortest path to each node of a category."""
    paths: dict[int, FeaturePath] = {0: ()}
    for node in (todo := [0]):
        for feature, value in values_of(signature, stored, node).items():
            if value not in paths:
                paths[value] = (*paths[node], feature)
                todo.append(value)
    return paths


def sort_at(signature: Signature, stored: FeatureStructure, path: FeaturePath) -> Sort | None:
    """The sort at the end of a path, or None if there is no such path."""
    node: int | None = 0
    for feature in path:
        node = None if node is None else values_of(signature, stored, node).get(feature)
    return None if node is None else stored.sorts[node]


class Difference(NamedTuple):
    """At `path` the structures have the `sorts`; or the one numbered `sharer` (0 or 1) shares it with path `other`."""

    path: FeaturePath
    sorts: tuple[Sort, Sort]
    sharer: int | None = None
    other: FeaturePath = ()

    def side(self, number: int) -> str:
        """What one of the two has there."""
        if self.sharer is None:
            return path_text(self.path, sort_text(self.sorts[number]))
        equation = f"[{', '.join(self.other)}] == [{', '.join(self.path)}]"
        return equation if number == self.sharer else f"no {equation}"


def differences(signature: Signature, first: FeatureStructure, second: FeatureStructure) -> Iterator[Difference]:
    """Where two categories differ, short paths first. Features that only one has are left to its type."""
    seen = {(0, 0)}
    met: tuple[dict[int, FeaturePath], ...] = ({}, {})
    shared: tuple[list[FeaturePath], ...] = ([], [])
    todo: list[tuple[FeaturePath, tuple[int, int]]] = [((), (0, 0))]
    for path, pair in todo:
        sorts = (first.sorts[pair[0]], second.sorts[pair[1]])
        values = values_of(signature, first, pair[0]), values_of(signature, second, pair[1])
        if sorts[0] != sorts[1]:
            yield Difference(path, sorts)
        for side in (0, 1):
            earlier = met[side].setdefault(pair[side], path)
            is_unique = not values[side] and (isinstance(sorts[side], tuple) or sorts[side] in signature.extensional)
            if earlier != path and not is_unique and not any(path[: len(above)] == above for above in shared[side]):
                shared[side].append(path)
                yield Difference(path, sorts, side, earlier)
        for feature in values[0] if sorts[0] == sorts[1] or isinstance(sorts[0], str) else ():
            if feature in values[1] and (below := (values[0][feature], values[1][feature])) not in seen:
                seen.add(below)
                todo.append(((*path, feature), below))


def excess(signature: Signature, general: FeatureStructure, specific: FeatureStructure) -> Difference | None:
    """Something that `general` says and `specific` does not. If there is nothing, it subsumes it, inequations aside."""
    for found in differences(signature, general, specific):
        if found.sharer == 0 or signature.join(*found.sorts) != found.sorts[1]:
            return found
    return None


def common_type(signature: Signature, first: Sort, second: Sort) -> Sort:
    """The most specific sort that subsumes both."""
    if first == second:
        return first
    both = signature.mask(first) | signature.mask(second)
    above = (name for name, below in signature.below.items() if below & both == both)
    return min(above, key=lambda name: signature.below[name].bit_count())


def generalisation(signature: Signature, first: FeatureStructure, second: FeatureStructure) -> FeatureStructure:
    """The most specific category that subsumes both. It has no inequations."""
    numbers = {(0, 0): 0}
    sorts, arcs = [], []
    for here, (x, y, in_term) in enumerate(todo := [(0, 0, False)]):
        sort = common_type(signature, first.sorts[x], second.sorts[y])
        sorts.append(BOT if in_term and sort == ANY_ATOM else sort)
        ours, theirs = values_of(signature, first, x), values_of(signature, second, y)
        row = []
        for feature in signature.features[sort] if isinstance(sort, str) else ours:
            pair = (ours[feature], theirs[feature])
            if pair not in numbers:
                numbers[pair] = len(todo)
                todo.append((*pair, isinstance(sort, tuple)))
            row.append(numbers[pair] - here)
        arcs.append(tuple(row))
    return FeatureStructure(tuple(sorts), tuple(arcs), (0,), ())
