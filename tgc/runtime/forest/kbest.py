"""Parses out of the chart by lazy k-best search: cheapest first, each once, and with finished categories.

An edge with its finished category and head word has a stream of subtrees, which is computed only as far as it is read
(Huang and Chiang 2005). Within a domain, a subtree carries its leaves and its demands on the fields; the sponsor keeps
those for which a layout exists. A sponsor inside is a hole, filled with its best tree until the layout is settled, so
that its other trees do not multiply that work.
"""

from __future__ import annotations

import sys
from collections.abc import Sequence
from heapq import heappop, heappush
from typing import Any, NamedTuple

from tgc.runtime.forest.bounds import ANY_HEAD, Bounds, HeadedBounds, InsideBounds
from tgc.runtime.forest.streams import Search, Stream
from tgc.runtime.forest.subtrees import Daughter, SponsorTree, Subtree, Subtrees, precedes
from tgc.runtime.forest.trees import Trees
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.ranking.pairs import WordPairs
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.items import ActiveItem, Closing, Move
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import ActiveEdges, PassiveEdges, PlacedSponsor, SponsorEdge
from tgc.runtime.tecto.sets import DerivationTop, Scanned

_MAX_DIRECT_DEPTH = 30
PATIENCE = 5000


class _Partial(NamedTuple):
    """A phrase whose `later` daughters are chosen. `cost` is that of its rule so far, and `rest` bounds theirs."""

    top: DerivationTop
    closing: Closing
    edges: ActiveEdges | None
    item: ActiveItem
    values: Values
    later: Sequence[Daughter]
    cost: float
    rest: float


class _Combination(NamedTuple):
    """A phrase with the subtree of each daughter at a certain rank. Only ranks from `first` on may still be raised."""

    phrase: _Partial
    streams: list[Stream[Subtree]]
    ranks: list[int]
    first: int


class _Filling(NamedTuple):
    """A sponsor's tree with the tree in each hole at a certain rank. Only ranks from `first` on may still be raised."""

    tree: SponsorTree
    ranks: list[int]
    first: int


_Task = _Partial | _Combination | PlacedSponsor | Subtree


Wanted = tuple[FeatureStructure, FeatureStructure, int]
"""`(category, finished category, head)`: which of the trees over some edges a stream holds."""


class Forest(Subtrees):
    """The streams of one chart's edges."""

    def __init__(self, chart: Chart, trees: Trees, pairs: WordPairs | None) -> None:
        super().__init__(chart, trees)
        self.bounds = InsideBounds(chart.budget) if chart.cache.grammar.ranked else Bounds()
        if pairs:
            self.bounds = HeadedBounds(chart.budget, pairs, chart.cache.relations)
        self.patience = PATIENCE
        self.newest_first = iter(range(0, -sys.maxsize, -1))
        self._subtrees: dict[tuple[PassiveEdges, Wanted], Stream[Subtree]] = {}
        self._sponsor_trees: dict[tuple[SponsorEdge, Wanted], Stream[SponsorTree]] = {}
        self._searching: list[Stream[Any]] = []

    def release(self) -> None:
        """End the searches, which refer to their own streams."""
        for stream in self._searching:
            stream.search = None

    def can_wait(self) -> bool:
        """Whether a tree that turned out dearer than its bound may wait for a cheaper one.

        Costs of fields are only known once a layout is, so proving a tree the cheapest can mean trying very many.
        Once patience has run out, trees come as they are found. They are the same trees, in a rougher order.
        """
        self.patience -= 1
        return self.patience >= 0

    def subtrees(self, edges: PassiveEdges, wanted: Wanted, depth: int = 0) -> Stream[Subtree]:
        stream = self._subtrees.get(key := (edges, wanted))
        if stream is None:
            sponsors = edges.sponsors_of(wanted[0]) if edges.cell.sponsors else ()
            stream = self._subtrees[key] = self._derive(edges, edges.cell.active, sponsors, wanted, depth)
        return stream

    def of_daughter(self, daughter: Daughter, depth: int = 0) -> Stream[Subtree]:
        return self.subtrees(daughter.edges, (daughter.move.category, daughter.finished, daughter.head), depth)

    def sponsor_trees(self, sponsor: SponsorEdge, wanted: Wanted, depth: int = 0) -> Stream[SponsorTree]:
        stream = self._sponsor_trees.get(key := (sponsor, wanted))
        if stream is None:
            stream = self._sponsor_trees[key] = Stream()
            skeletons = self._derive(sponsor, sponsor.active, (), wanted, depth)
            if skeletons.search or _has_open_hole(skeletons.items[0]):
                stream.search = self._license(stream, sponsor, skeletons)
                self._searching.append(stream)
            elif tree := self.licensed(sponsor, skeletons.items[0]):
                stream.items.append(tree)
        return stream

    def _derive(
        self,
        edges: PassiveEdges | SponsorEdge,
        active: ActiveEdges | None,
        sponsors: Sequence[PlacedSponsor],
        wanted: Wanted,
        depth: int,
    ) -> Stream[Subtree]:
        """Most edges have one subtree, which is built at once. The others get a search."""
        category, finished, head = wanted
        stream: Stream[Subtree] = Stream()
        tops: list[DerivationTop] = []
        if (completion := edges.completion) and category in completion.derivations:
            tops = completion.tops.get((category, finished)) or self.tops(completion, category, finished)
        only = None
        if len(tops) + len(sponsors) == 1 and depth < _MAX_DIRECT_DEPTH:
            if sponsors:
                trees = self.sponsor_trees(sponsors[0].edge, wanted, depth + 1)
                only = self.hole(sponsors[0], trees) if len(trees.items) == 1 and not trees.search else None
            elif isinstance(bottom := tops[0].bottom, Scanned):
                only = self.word(tops[0], bottom, edges.span)
            elif active and head == ANY_HEAD:
                only = self._only_phrase(tops[0], bottom, active, depth + 1)
        if only:
            stream.items.append(only)
        else:
            stream.search = _EdgeSearch(self, stream, edges, wanted).run(tops, active, sponsors)
            self._searching.append(stream)
        return stream

    def _only_phrase(self, top: DerivationTop, closing: Closing, active: ActiveEdges, depth: int) -> Subtree | None:
        daughters = self.only_daughters(top, closing, active)
        if daughters is None:
            return None
        cost, subtrees = top.cost, []
        for daughter in daughters:
            stream = self.of_daughter(daughter, depth)
            if stream.search or len(stream.items) != 1:
                return None
            subtrees.append(stream.items[0])
            cost += daughter.move.cost + stream.items[0].cost
        return self.phrase(cost, top, closing, active.span, daughters, subtrees)

    def _license(self, stream: Stream[SponsorTree], sponsor: SponsorEdge, skeletons: Stream[Subtree]) -> Search:
        """A sponsor's trees. A skeleton's cost is a lower bound until its layout is known."""
        ready: list[tuple[float, int, _Filling]] = []
        seen, taken, bound = set(), 0, 0.0
        while True:
            while not ready or (ready[0][0] > bound and self.can_wait()):
                if taken == len(skeletons.items) and skeletons.search:
                    yield skeletons
                if taken == len(skeletons.items):
                    break
                bound = skeletons.items[taken].cost
                if tree := self.licensed(sponsor, skeletons.items[taken]):
                    heappush(ready, (tree.cost, next(self.newest_first), _Filling(tree, [0] * len(tree.leaves), 0)))
                taken += 1
            if not ready:
                return
            _, _, (tree, ranks, first) = heappop(ready)
            holes = [
                (n, hole)
                for n in range(first, len(ranks))
                if (hole := tree.leaves[n].hole) and hole.may_have(ranks[n] + 1)
            ]
            if tree.tree.number not in seen:
                seen.add(tree.tree.number)
                stream.items.append(tree)
                if not (ready or holes or skeletons.may_have(taken)):
                    stream.search = None
                yield None
            self.budget.spend(1)
            for position, hole in holes:
                rank = ranks[position] + 1
                if rank == len(hole.items) and hole.search:
                    yield hole
                if rank < len(hole.items):
                    other = self._refilled(tree, position, hole.items[rank - 1], hole.items[rank])
                    heappush(
                        ready,
                        (other.cost, next(self.newest_first), _Filling(other, _raised(ranks, position), position)),
                    )

    def _refilled(self, whole: SponsorTree, position: int, old: SponsorTree, new: SponsorTree) -> SponsorTree:
        fillers = [*whole.fillers[:position], new, *whole.fillers[position + 1 :]]
        tree = self.trees.replaced(whole.tree, old.tree, new.tree)
        return SponsorTree(whole.cost + new.cost - old.cost, tree, whole.fields, whole.leaves, fillers)


class _EdgeSearch:
    """Best-first search for the subtrees of one edge. Among equal costs the newest task comes first."""

    __slots__ = ("forest", "stream", "span", "wanted", "agenda", "seen")

    def __init__(
        self,
        forest: Forest,
        stream: Stream[Subtree],
        edges: PassiveEdges | SponsorEdge,
        wanted: Wanted,
    ) -> None:
        self.forest = forest
        self.stream = stream
        self.span = edges.span
        self.wanted = wanted
        self.agenda: list[tuple[float, int, _Task]] = []
        self.seen: set[object] = set()

    def run(self, tops: list[DerivationTop], active: ActiveEdges | None, sponsors: Sequence[PlacedSponsor]) -> Search:
        self._begin(tops, active, sponsors)
        while self.agenda:
            cost, _, task = heappop(self.agenda)
            if isinstance(task, _Partial):
                if task.edges:
                    self._choose_daughter(task, task.edges)
                else:
                    yield from self._combine_best(task)
            elif isinstance(task, _Combination):
                yield from self._combine(cost, task)
            elif isinstance(task, PlacedSponsor):
                yield from self._fill_hole(task)
            elif self._is_new(task):
                self._add(task, False)
                yield None

    def _push(self, bound: float, task: _Task) -> None:
        heappush(self.agenda, (bound, next(self.forest.newest_first), task))

    def _must_wait(self, cost: float) -> bool:
        return bool(self.agenda) and cost > self.agenda[0][0] and self.forest.can_wait()

    def _begin(self, tops: list[DerivationTop], active: ActiveEdges | None, sponsors: Sequence[PlacedSponsor]) -> None:
        bounds, (category, _, head) = self.forest.bounds, self.wanted
        for sponsor in sponsors:
            if (bound := bounds.by_head(sponsor.edge, category).get(head)) is not None:
                self._push(sponsor.least_cost + bound, sponsor)
        for top in tops:
            if isinstance(bottom := top.bottom, Scanned):
                self._push(top.cost, self.forest.word(top, bottom, self.span))
            elif active and (bound := bounds.of_item(active, bottom.source, head)) is not None:
                self._push(top.cost + bound, _Partial(top, bottom, active, bottom.source, top.values, (), top.cost, 0))

    def _choose_daughter(self, phrase: _Partial, edges: ActiveEdges) -> None:
        """Go back over the last daughter of an active edge, in each way that the chart has."""
        item, later, disjunct = phrase.item, phrase.later, phrase.closing.disjunct
        if len(self.agenda) > 2:
            self.forest.budget.spend(0.25)
        for earlier, transition, passive in edges.backpointers:
            if item in transition.arrivals:
                for move in reversed(transition.moves(item)):
                    if not later or precedes(disjunct, move, passive, later):
                        self._take_daughter(phrase, earlier, move, passive)

    def _take_daughter(self, phrase: _Partial, earlier: ActiveEdges | None, move: Move, passive: PassiveEdges) -> None:
        top, closing, _, _, values, later, cost, rest = phrase
        forest, (_, _, head) = self.forest, self.wanted
        before = forest.bounds.of_item(earlier, move.source, head) if earlier else 0
        if before is None:
            return
        for own_head, pair, bound in forest.bounds.daughter_heads(move, passive, head):
            spent = cost + move.cost + pair
            for known, among in move.unwound.get(values) or forest.cache.rules.unwind(move, values, forest.budget):
                daughters = (Daughter(move, passive, among, own_head), *later)
                task = _Partial(top, closing, earlier, move.source, known, daughters, spent, rest + bound)
                self._push(spent + (rest + bound) + before, task)

    def _fill_hole(self, sponsor: PlacedSponsor) -> Search:
        trees = self.forest.sponsor_trees(sponsor.edge, self.wanted)
        if not trees.items and trees.search:
            yield trees
        if trees.items:
            subtree = self.forest.hole(sponsor, trees)
            if self._must_wait(subtree.cost):
                self._push(subtree.cost, subtree)
            elif self._is_new(subtree):
                self._add(subtree, False)
                yield None

    def _combine_best(self, phrase: _Partial) -> Search:
        """All daughters are chosen: take the best subtree of each."""
        cost, streams = phrase.cost, []
        for daughter in phrase.later:
            stream = self.forest.of_daughter(daughter)
            if not stream.items and stream.search:
                yield stream
            if not stream.items:
                return
            streams.append(stream)
            cost += stream.items[0].cost
        best = _Combination(phrase, streams, [0] * len(streams), 0)
        if self._must_wait(cost):
            self._push(cost, best)
        else:
            yield from self._combine(cost, best)

    def _combine(self, cost: float, combination: _Combination) -> Search:
        """Give the phrase of these subtrees, and then queue its neighbours: each has one daughter's next subtree."""
        phrase, streams, ranks, first = combination
        subtrees = [stream.items[rank] for stream, rank in zip(streams, ranks)]  # noqa: B905
        subtree = self.forest.phrase(cost, phrase.top, phrase.closing, self.span, phrase.later, subtrees)
        varying = [n for n in range(first, len(streams)) if streams[n].may_have(ranks[n] + 1)]
        if subtree is None:
            self.forest.budget.spend(1)
        elif self._is_new(subtree):
            self._add(subtree, bool(varying))
            yield None
        for position in varying:
            stream, rank = streams[position], ranks[position] + 1
            if rank == len(stream.items) and stream.search:
                yield stream
            if rank < len(stream.items):
                more = stream.items[rank].cost - stream.items[rank - 1].cost
                self._push(cost + more, _Combination(phrase, streams, _raised(ranks, position), position))

    def _is_new(self, subtree: Subtree) -> bool:
        found = self.stream.items
        if not found:
            return True
        self.forest.budget.spend(1)
        self.seen = self.seen or {found[0].identity()}
        self.seen.add(subtree.identity())
        return len(self.seen) > len(found)

    def _add(self, subtree: Subtree, has_neighbours: bool) -> None:
        self.stream.items.append(subtree)
        if not self.agenda and not has_neighbours:
            self.stream.search = None


def _has_open_hole(subtree: Subtree) -> bool:
    """Whether one of its holes may have a second tree."""
    return any(leaf.hole.may_have(1) for leaf in subtree.leaves if leaf.hole)


def _raised(ranks: list[int], position: int) -> list[int]:
    return [*ranks[:position], ranks[position] + 1, *ranks[position + 1 :]]
