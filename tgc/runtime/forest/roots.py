"""The trees of all roots of a sentence as one ranked list."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from tgc.runtime.forest.kbest import Forest
from tgc.runtime.forest.streams import Stream
from tgc.runtime.forest.subtrees import SponsorTree


class Root(NamedTuple):
    """The `trees` of a sponsor over all words, the `labels` over it, and the `cost` of being the root."""

    trees: Stream[SponsorTree]
    labels: Sequence[str]
    cost: float
    bound: float


def cheapest_first(forest: Forest, roots: Sequence[Root]) -> Iterator[tuple[float, Root, SponsorTree]]:
    """Each tecto-tree once, with its whole cost."""
    heap = sorted((root.bound + root.cost, number, 0) for number, root in enumerate(roots))
    seen = set()
    while heap:
        _, number, rank = heappop(heap)
        root = roots[number]
        if found := root.trees.get(rank):
            cost = found.cost + root.cost
            if not heap or cost <= heap[0][0] or forest.patience < 0:
                rank += 1
                if found.tree.number not in seen:
                    seen.add(found.tree.number)
                    yield cost, root, found
            heappush(heap, (cost, number, rank))
