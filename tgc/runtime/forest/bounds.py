"""The least that each edge can cost, which steers unpacking to the best parse first.

These are Viterbi inside costs. They are computed on demand, and so only for edges of parses. Where pairs of words have
costs, an edge has a cost for each word that can be its head.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from math import inf
from typing import Any, TypeVar

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.ranking.pairs import WordPairs
from tgc.runtime.ranking.relations import Attachment, Relations, has_head, takes_head
from tgc.runtime.rules.items import ActiveItem, Move
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.edges import ActiveEdges, PassiveEdges, SponsorEdge

ANY_HEAD = -1
ByHead = dict[int, float]
Bound = TypeVar("Bound")

_FREE: ByHead = {ANY_HEAD: 0}
_MOST_NESTED = 60


class _TooDeepError(Exception):
    """`args[0]` computes a bound that must be known first."""


def _in_stretches(compute: Callable[..., Bound], *arguments: object) -> Bound:
    """Run a recursion that notes its results, a stretch at a time, as trees can be too deep for Python's stack."""
    waiting: list[Callable[[int], Any]] = []
    while True:
        try:
            if not waiting:
                return compute(*arguments, 0)
            waiting[-1](0)
            waiting.pop()
        except _TooDeepError as error:
            waiting.append(error.args[0])


class Bounds:
    """The bounds of a grammar without costs."""

    def by_head(self, edges: PassiveEdges | SponsorEdge, category: FeatureStructure) -> Mapping[int, float]:
        return _FREE

    def of_item(self, edges: ActiveEdges, item: ActiveItem, head: int) -> float | None:
        """The bound of an active edge in a phrase with this head, unless it cannot be part of one."""
        return 0

    def daughter_heads(self, move: Move, edges: PassiveEdges, head: int) -> Iterable[tuple[int, float, float]]:
        """Each head that a daughter can have under her mother's, with the cost of that pair and her own bound."""
        return ((ANY_HEAD, 0, self.by_head(edges, move.category)[ANY_HEAD]),)


class InsideBounds(Bounds):
    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.inside: dict[tuple[object, FeatureStructure | ActiveItem], ByHead] = {}

    def by_head(self, edges: PassiveEdges | SponsorEdge, category: FeatureStructure) -> Mapping[int, float]:
        return self.inside.get((edges, category)) or _in_stretches(self._of_passive, edges, category)

    def of_item(self, edges: ActiveEdges, item: ActiveItem, head: int) -> float | None:
        return (self.inside.get((edges, item)) or _in_stretches(self._of_active, edges, item)).get(head)

    def _head_of_word(self, position: int) -> int:
        return ANY_HEAD

    def _of_passive(self, edges: PassiveEdges | SponsorEdge, category: FeatureStructure, depth: int) -> ByHead:
        inside, active = self.inside, edges.active
        best: ByHead = {}
        for item, cost in edges.completion.least_costs(category) if edges.completion else ():
            if item and active:
                _lower(best, cost, inside.get((active, item)) or self._of_active(active, item, depth + 1))
            else:
                best[self._head_of_word(edges.span.start)] = cost
        for sponsor in edges.sponsors if type(edges) is PassiveEdges else ():
            edge = sponsor.edge
            if edge.completion and category in edge.completion.derivations:
                _lower(
                    best, sponsor.least_cost, inside.get((edge, category)) or self._of_passive(edge, category, depth)
                )
        inside[edges, category] = best
        if not len(inside) & 31:
            self.budget.check_time()
        return best

    def _of_active(self, edges: ActiveEdges, item: ActiveItem, depth: int) -> ByHead:
        if depth > _MOST_NESTED:
            raise _TooDeepError(partial(self._of_active, edges, item))
        inside, best = self.inside, inf
        for earlier, transition, daughter in edges.backpointers:
            for move in transition.moves(item) if item in transition.arrivals else ():
                below = inside.get((daughter, move.category)) or self._of_passive(daughter, move.category, depth)
                cost = move.cost + below[ANY_HEAD]
                if earlier:
                    before = inside.get((earlier, move.source)) or self._of_active(earlier, move.source, depth + 1)
                    cost += before[ANY_HEAD]
                if cost < best:
                    best = cost
        found = inside[edges, item] = {ANY_HEAD: best}
        return found


class HeadedBounds(InsideBounds):
    """An active edge that still lacks its head is costed for each head that is asked for."""

    def __init__(self, budget: Budget, pairs: WordPairs, relations: Relations) -> None:
        super().__init__(budget)
        self.pairs = pairs
        self.relations = relations
        self._awaiting: dict[tuple[ActiveEdges, ActiveItem, int], float] = {}
        self._attached: dict[tuple[PassiveEdges, FeatureStructure, Attachment, int], float] = {}

    def of_item(self, edges: ActiveEdges, item: ActiveItem, head: int) -> float | None:
        if has_head(item):
            return super().of_item(edges, item, head)
        return _in_stretches(self._before_head, edges, item, head)

    def daughter_heads(self, move: Move, edges: PassiveEdges, head: int) -> Iterable[tuple[int, float, float]]:
        costs = self.by_head(edges, move.category)
        if takes_head(move):
            return [(head, 0, costs[head])] if head in costs else []
        attachment = self.relations.attachment(move, self.budget)
        return [(own, self.pairs.cost(head, own, attachment), bound) for own, bound in costs.items()]

    def _head_of_word(self, position: int) -> int:
        return position

    def _of_active(self, edges: ActiveEdges, item: ActiveItem, depth: int) -> ByHead:
        """For an item that has its head: that came with the last daughter, or before her."""
        if depth > _MOST_NESTED:
            raise _TooDeepError(partial(self._of_active, edges, item))
        inside = self.inside
        best: ByHead = {}
        for earlier, transition, daughter in edges.backpointers:
            for move in transition.moves(item) if item in transition.arrivals else ():
                source, category = move.source, move.category
                if earlier and has_head(source):
                    heads = inside.get((earlier, source)) or self._of_active(earlier, source, depth + 1)
                    for head, cost in heads.items():
                        cost += move.cost + self._attach(daughter, move, head, depth)
                        if cost < best.get(head, inf):
                            best[head] = cost
                    continue
                heads = inside.get((daughter, category)) or self._of_passive(daughter, category, depth)
                for head, cost in heads.items():
                    cost += move.cost + self._before_head(earlier, source, head, depth + 1) if earlier else move.cost
                    if cost < best.get(head, inf):
                        best[head] = cost
        inside[edges, item] = best
        return best

    def _before_head(self, edges: ActiveEdges, item: ActiveItem, head: int, depth: int) -> float:
        """The least that the daughters before a head cost as its dependents."""
        best = self._awaiting.get(key := (edges, item, head), inf)
        if best < inf:
            return best
        if depth > _MOST_NESTED:
            raise _TooDeepError(partial(self._before_head, edges, item, head))
        for earlier, transition, daughter in edges.backpointers:
            for move in transition.moves(item) if item in transition.arrivals else ():
                cost = move.cost + self._attach(daughter, move, head, depth)
                if earlier:
                    cost += self._before_head(earlier, move.source, head, depth + 1)
                if cost < best:
                    best = cost
        self._awaiting[key] = best
        return best

    def _attach(self, daughter: PassiveEdges, move: Move, head: int, depth: int) -> float:
        """The least that a daughter costs as a dependent of this head."""
        category, attachment = move.category, self.relations.attachment(move, self.budget)
        best = self._attached.get(key := (daughter, category, attachment, head), inf)
        if best == inf:
            heads = self.inside.get((daughter, category)) or self._of_passive(daughter, category, depth)
            for own, cost in heads.items():
                cost += self.pairs.cost(head, own, attachment)
                if cost < best:
                    best = cost
            self._attached[key] = best
        return best


def _lower(best: ByHead, cost: float, bounds: ByHead) -> None:
    """Keep, for each head, the cheaper of what is known and of a bound with a cost added."""
    for head, bound in bounds.items():
        if head not in best or cost + bound < best[head]:
            best[head] = cost + bound
