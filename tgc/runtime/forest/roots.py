"""The trees of all roots of a sentence as one ranked list."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from tgc.runtime.forest.kbest import Forest, Wanted
from tgc.runtime.forest.subtrees import SponsorTree
from tgc.runtime.tecto.edges import SponsorEdge


class Root(NamedTuple):
    """The `wanted` trees of a sponsor over all words, the `labels` over it, and the `cost` of being the root."""

    sponsor: SponsorEdge
    wanted: Wanted
    labels: Sequence[str]
    cost: float
    bound: float


def cheapest_first(forest: Forest, roots: Sequence[Root], seen: set[int]) -> Iterator[tuple[float, Root, SponsorTree]]:
    """Each tecto-tree whose number is not yet `seen`, with its whole cost."""
    heap = sorted((root.bound + root.cost, number, 0) for number, root in enumerate(roots))
    while heap:
        _, number, rank = heappop(heap)
        root = roots[number]
        if found := forest.sponsor_trees(root.sponsor, root.wanted).get(rank):
            cost = found.cost + root.cost
            if not heap or cost <= heap[0][0] or forest.patience < 0:
                rank += 1
                if found.tree.number not in seen:
                    seen.add(found.tree.number)
                    yield cost, root, found
            heappush(heap, (cost, number, rank))
