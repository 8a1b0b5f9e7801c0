"""Parses out of the chart by lazy k-best search: cheapest first, each once, and with finished categories.

An edge with its finished category and head word has a stream of subtrees, which is computed only as far as it is read
(Huang and Chiang 2005). Within a domain, a subtree carries its leaves and its demands on the fields; the sponsor keeps
those for which a layout exists. A sponsor inside is a hole, filled with its best tree until the layout is settled, so
that its other trees do not multiply that work.
"""

from __future__ import annotations

from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import count
from typing import Any, NamedTuple

from tgc.runtime.forest.bounds import ANY_HEAD, Bounds, HeadedBounds, InsideBounds
from tgc.runtime.forest.listing import Listing
from tgc.runtime.forest.streams import Search, Stream
from tgc.runtime.forest.subtrees import NO_DAUGHTERS, SponsorTree, Subtree, identity_of, precedes
from tgc.runtime.forest.trees import Trees
from tgc.runtime.model.rules import ConditionDisjunct
from tgc.runtime.ranking.pairs import WordPairs
from tgc.runtime.rules.items import Move
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import ActiveEdges, PassiveEdges, PlacedSponsor, SponsorEdge
from tgc.runtime.tecto.sets import DerivationTop, FinishedItem, Scanned, StepBack, Wanted

PATIENCE = 5000


class _Daughter(NamedTuple):
    step: StepBack
    edges: PassiveEdges
    head: int


class _Partial(NamedTuple):
    """A phrase whose `later` daughters are chosen. `cost` is that of its rule so far, and `rest` bounds theirs."""

    top: DerivationTop
    disjunct: ConditionDisjunct
    edges: ActiveEdges | None
    item: FinishedItem
    later: Sequence[_Daughter]
    cost: float
    rest: float


class _Choice(NamedTuple):
    """A further daughter for a phrase. Few are ever taken, so her finished category is not yet worked out."""

    phrase: _Partial
    earlier: ActiveEdges | None
    move: Move
    edges: PassiveEdges
    head: int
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


_Task = _Partial | _Choice | _Combination | PlacedSponsor | Subtree


class Forest(Listing):
    """The streams of one chart's edges. Only those whose trees cannot be listed at once get a search."""

    def __init__(self, chart: Chart, trees: Trees, pairs: WordPairs | None) -> None:
        super().__init__(chart, trees)
        self.bounds = InsideBounds(chart.budget) if chart.cache.grammar.ranked else Bounds()
        if pairs:
            self.bounds = HeadedBounds(chart.budget, pairs, chart.cache.relations)
        self.patience = PATIENCE
        self.newest_first = count(0, -1)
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
        return not self.is_impatient

    @property
    def is_impatient(self) -> bool:
        return self.patience < 0 or self.budget.any_parse_will_do

    def subtrees(self, edges: PassiveEdges, wanted: Wanted) -> Stream[Subtree]:
        stream = self._subtrees.get(key := (edges, wanted))
        if stream is None:
            listed = self.all_subtrees(edges, wanted) if _is_listable(edges, wanted) else None
            stream = self._subtrees[key] = self._searched(edges, wanted) if listed is None else Stream(listed)
        return stream

    def sponsor_trees(self, sponsor: SponsorEdge, wanted: Wanted) -> Stream[SponsorTree]:
        stream = self._sponsor_trees.get(key := (sponsor, wanted))
        if stream is None and _is_listable(sponsor, wanted):
            stream = self.all_sponsor_trees(sponsor, wanted)
        if stream is None:
            stream = self._sponsor_trees[key] = Stream([])
            stream.search = self._license(stream, sponsor, self._searched(sponsor, wanted))
            self._searching.append(stream)
        return stream

    def _searched(self, edges: PassiveEdges | SponsorEdge, wanted: Wanted) -> Stream[Subtree]:
        stream: Stream[Subtree] = Stream([])
        stream.search = _EdgeSearch(self, stream, edges, wanted).run()
        self._searching.append(stream)
        return stream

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
                bound, *_ = skeleton = skeletons.items[taken]
                if tree := self.licensed(sponsor, skeleton):
                    heappush(ready, (tree.cost, next(self.newest_first), _Filling(tree, [0] * len(tree.holes), 0)))
                taken += 1
            if not ready:
                return
            _, _, (tree, ranks, first) = heappop(ready)
            holes = [
                (n, hole) for n, hole in enumerate(tree.holes[first:], first) if hole and hole.may_have(ranks[n] + 1)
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
                    other = self.refilled(tree, position, hole.items[rank - 1], hole.items[rank])
                    heappush(
                        ready,
                        (other.cost, next(self.newest_first), _Filling(other, _raised(ranks, position), position)),
                    )
                    if self.budget.any_parse_will_do and other.tree.number not in seen:
                        seen.add(other.tree.number)
                        stream.items.append(other)
                        yield None


class _EdgeSearch:
    """Best-first search for the subtrees of one edge. Among equal costs the newest task comes first."""

    __slots__ = ("forest", "stream", "edges", "wanted", "agenda", "seen")

    def __init__(
        self, forest: Forest, stream: Stream[Subtree], edges: PassiveEdges | SponsorEdge, wanted: Wanted
    ) -> None:
        self.forest = forest
        self.stream = stream
        self.edges = edges
        self.wanted = wanted
        self.agenda: list[tuple[float, int, _Task]] = []
        self.seen: set[object] = set()

    def run(self) -> Search:
        self._begin()
        while self.agenda:
            cost, _, task = heappop(self.agenda)
            if isinstance(task, _Choice):
                self._take_daughter(cost, task)
            elif isinstance(task, _Partial):
                if task.edges:
                    self._offer_daughters(task, task.edges)
                else:
                    yield from self._combine_best(task)
            elif isinstance(task, _Combination):
                yield from self._combine(cost, task)
            elif isinstance(task, PlacedSponsor):
                yield from self._fill_hole(task)
            elif self._add(task, False):
                yield None

    def _push(self, bound: float, task: _Task) -> None:
        heappush(self.agenda, (bound, next(self.forest.newest_first), task))

    def _must_wait(self, cost: float) -> bool:
        return bool(self.agenda) and cost > self.agenda[0][0] and self.forest.can_wait()

    def _begin(self) -> None:
        forest, edges, (category, _, head) = self.forest, self.edges, self.wanted
        for sponsor in edges.sponsors_of(category) if isinstance(edges, PassiveEdges) else ():
            if (bound := forest.bounds.by_head(sponsor.edge, category).get(head)) is not None:
                self._push(sponsor.least_cost + bound, sponsor)
        for top in reversed(forest.tops(edges.completion, self.wanted)):
            if isinstance(bottom := top.bottom, Scanned):
                self._push(top.cost, forest.word(top, bottom, edges.span))
            elif edges.active and (bound := forest.bounds.of_item(edges.active, bottom.source, head)) is not None:
                item = (bottom.source, top.values)
                self._push(top.cost + bound, _Partial(top, bottom.disjunct, edges.active, item, (), top.cost, 0))

    def _offer_daughters(self, phrase: _Partial, edges: ActiveEdges) -> None:
        """Go back over the last daughter of an active edge, in each way that the chart has."""
        item, _ = phrase.item
        if len(self.agenda) > 2:
            self.forest.budget.spend(0.25)
        for earlier, transition, passive in edges.backpointers:
            if item in transition.arrivals:
                for move in reversed(transition.moves(item)):
                    if _precedes_the_later(phrase, move, passive):
                        self._offer(phrase, earlier, move, passive)

    def _offer(self, phrase: _Partial, earlier: ActiveEdges | None, move: Move, passive: PassiveEdges) -> None:
        bounds, (_, _, head) = self.forest.bounds, self.wanted
        before = bounds.of_item(earlier, move.source, head) if earlier else 0
        if before is not None:
            for own_head, pair, bound in bounds.daughter_heads(move, passive, head):
                cost, rest = phrase.cost + move.cost + pair, phrase.rest + bound
                self._push(cost + rest + before, _Choice(phrase, earlier, move, passive, own_head, cost, rest))

    def _take_daughter(self, bound: float, choice: _Choice) -> None:
        (top, disjunct, _, (_, values), later, _, _), earlier, move, passive, head, cost, rest = choice
        for step in reversed(self.forest.steps_back(move, values)):
            daughters = (_Daughter(step, passive, head), *later)
            self._push(bound, _Partial(top, disjunct, earlier, step.before, daughters, cost, rest))

    def _fill_hole(self, sponsor: PlacedSponsor) -> Search:
        trees = self.forest.sponsor_trees(sponsor.edge, self.wanted)
        if not trees.items and trees.search:
            yield trees
        if trees.items:
            cost, *_ = subtree = self.forest.hole(sponsor, trees)
            if self._must_wait(cost):
                self._push(cost, subtree)
            elif self._add(subtree, False):
                yield None

    def _combine_best(self, phrase: _Partial) -> Search:
        """All daughters are chosen: take the best subtree of each."""
        cost, streams = phrase.cost, []
        for step, edges, head in phrase.later:
            category, finished, _ = step.wanted
            stream = self.forest.subtrees(edges, (category, finished, head))
            if not stream.items and stream.search:
                yield stream
            if not stream.items:
                return
            streams.append(stream)
            cost += _cost_at(stream, 0)
        best = _Combination(phrase, streams, [0] * len(streams), 0)
        if self._must_wait(cost):
            self._push(cost, best)
        else:
            yield from self._combine(cost, best)

    def _combine(self, cost: float, combination: _Combination) -> Search:
        """Give the phrase of these subtrees, and then queue its neighbours: each has one daughter's next subtree."""
        phrase, streams, ranks, first = combination
        subtree = self._subtree_of(cost, combination)
        varying = [n for n in range(first, len(streams)) if streams[n].may_have(ranks[n] + 1)]
        if subtree is None:
            self.forest.budget.spend(1)
        elif self._add(subtree, bool(varying)):
            yield None
        for position in varying:
            stream, rank = streams[position], ranks[position] + 1
            if rank == len(stream.items) and stream.search:
                yield stream
            if rank < len(stream.items):
                more = _cost_at(stream, rank) - _cost_at(stream, rank - 1)
                neighbour = _Combination(phrase, streams, _raised(ranks, position), position)
                self._push(cost + more, neighbour)
                if self.forest.budget.any_parse_will_do:
                    subtree = self._subtree_of(cost + more, neighbour)
                    if subtree and self._add(subtree, True):
                        yield None

    def _subtree_of(self, cost: float, combination: _Combination) -> Subtree | None:
        (phrase, streams, ranks, _), row = combination, NO_DAUGHTERS
        for (step, edges, _), stream, rank in zip(phrase.later, streams, ranks, strict=True):
            longer = self.forest.with_daughter(row, step, edges, stream.items[rank], phrase.disjunct)
            if longer is None:
                return None
            row = longer
        _, tree, leaves, demands = self.forest.phrase(phrase.top, self.edges.span, row)
        return cost, tree, leaves, demands

    def _add(self, subtree: Subtree, has_neighbours: bool) -> bool:
        """Tells whether the subtree was new."""
        found = self.stream.items
        if found:
            self.forest.budget.spend(1)
            self.seen = self.seen or {identity_of(found[0])}
            self.seen.add(identity_of(subtree))
            if len(self.seen) == len(found):
                return False
        found.append(subtree)
        if not self.agenda and not has_neighbours:
            self.stream.search = None
        return True


def _is_listable(edges: PassiveEdges | SponsorEdge, wanted: Wanted) -> bool:
    """Listing knows nothing of heads."""
    _, _, head = wanted
    return head == ANY_HEAD or edges.span.size == 1


def _precedes_the_later(phrase: _Partial, move: Move, edges: PassiveEdges) -> bool:
    for step, later, _ in phrase.later:  # noqa: SIM110  (A generator takes twice as long.)
        if not precedes(phrase.disjunct, move, edges.span, step.move, later.span):
            return False
    return True


def _cost_at(stream: Stream[Subtree], rank: int) -> float:
    cost, _, _, _ = stream.items[rank]
    return cost


def _raised(ranks: list[int], position: int) -> list[int]:
    return [*ranks[:position], ranks[position] + 1, *ranks[position + 1 :]]
