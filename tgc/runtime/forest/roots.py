"""The trees of all roots of a sentence as one ranked list."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from tgc.runtime.forest.kbest import Forest
from tgc.runtime.forest.listing import FEW_TREES
from tgc.runtime.forest.subtrees import SponsorTree
from tgc.runtime.tecto.edges import SponsorEdge
from tgc.runtime.tecto.sets import Wanted


class Root(NamedTuple):
    """The `wanted` trees of a sponsor over all words, the `labels` over it, and the `cost` of being the root."""

    sponsor: SponsorEdge
    wanted: Wanted
    labels: Sequence[str]
    cost: float
    bound: float


WholeTree = tuple[float, Sequence[str], SponsorTree, bool]
"""`(cost, labels, tree, is roughly ranked)`: a tree over all words, with the labels over its sponsor."""


def listed_trees(forest: Forest, roots: Sequence[Root], seen: set[int]) -> list[WholeTree] | None:
    """What `cheapest_first` gives, if there are no costs and few trees."""
    if len(roots) > FEW_TREES or forest.cache.grammar.ranked:
        return None
    found: dict[int, WholeTree] = {}
    for sponsor, wanted, labels, cost, _ in roots:
        trees = forest.all_sponsor_trees(sponsor, wanted)
        if trees is None or cost:
            return None
        for tree in trees.items:
            if tree.tree.number not in seen:
                found.setdefault(tree.tree.number, (tree.cost, labels, tree, False))
    seen.update(found)
    return list(found.values())


def cheapest_first(forest: Forest, roots: Sequence[Root], seen: set[int]) -> Iterator[WholeTree]:
    """Each tecto-tree whose number is not yet `seen`."""
    heap = sorted((root.bound + root.cost, number, 0) for number, root in enumerate(roots))
    try:
        while heap:
            _, number, rank = heappop(heap)
            root = roots[number]
            if found := forest.sponsor_trees(root.sponsor, root.wanted).get(rank):
                cost, is_rough = found.cost + root.cost, forest.is_impatient
                if not heap or cost <= heap[0][0] or is_rough:
                    rank += 1
                    if found.tree.number not in seen:
                        seen.add(found.tree.number)
                        yield cost, root.labels, found, is_rough
                heappush(heap, (cost, number, rank))
    finally:
        forest.release()
