"""The least that each edge can cost, which steers unpacking to the best parse first.

These are Viterbi inside costs. They are computed on demand, without recursion, and so only for edges of parses.
Where pairs of words have costs, an edge has a cost for each word that can be its head.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.ranking.pairs import WordPairs
from tgc.runtime.ranking.relations import Attachment, Relations, has_head, takes_head
from tgc.runtime.rules.items import ActiveItem, Closing, Move
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.edges import ActiveEdges, PassiveEdges, SponsorEdge

ANY_HEAD = -1
ByHead = dict[int, float]
PassiveEdge = tuple[PassiveEdges | SponsorEdge, FeatureStructure]
ActiveEdge = tuple[ActiveEdges, ActiveItem]
Hyperedge = tuple[float, ActiveEdge | None, PassiveEdge | None, Move | None]
"""`(cost, earlier, daughter, move)`: one way to derive an edge. Without a move, it is made of one edge or of a word."""

_FREE: ByHead = {ANY_HEAD: 0}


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
        self.inside: dict[PassiveEdge | ActiveEdge, ByHead] = {}

    def by_head(self, edges: PassiveEdges | SponsorEdge, category: FeatureStructure) -> Mapping[int, float]:
        return self.inside.get((edges, category)) or self._compute((edges, category))

    def of_item(self, edges: ActiveEdges, item: ActiveItem, head: int) -> float | None:
        return (self.inside.get((edges, item)) or self._compute((edges, item))).get(head)

    def _compute(self, edge: PassiveEdge | ActiveEdge) -> ByHead:
        inside = self.inside
        stack: list[tuple[PassiveEdge | ActiveEdge, list[Hyperedge] | None]] = [(edge, None)]
        while stack:
            current, ways = stack.pop()
            if ways is not None:
                inside[current] = self._cheapest(current, ways)
                if not len(inside) & 63:
                    self.budget.check_time()
            elif current not in inside:
                ways = _hyperedges(current)
                stack.append((current, ways))
                for _, earlier, daughter, _ in ways:
                    if earlier and earlier not in inside:
                        stack.append((earlier, None))
                    if daughter and daughter not in inside:
                        stack.append((daughter, None))
        return inside[edge]

    def _cheapest(self, edge: PassiveEdge | ActiveEdge, ways: list[Hyperedge]) -> ByHead:
        inside = self.inside
        costs = [c + (inside[a][ANY_HEAD] if a else 0) + (inside[b][ANY_HEAD] if b else 0) for c, a, b, _ in ways]
        return {ANY_HEAD: min(costs)}


class HeadedBounds(InsideBounds):
    """An active edge that still lacks its head keeps its hyperedges, and is costed for each head that is asked for."""

    def __init__(self, budget: Budget, pairs: WordPairs, relations: Relations) -> None:
        super().__init__(budget)
        self.pairs = pairs
        self.relations = relations
        self._headless: dict[PassiveEdge | ActiveEdge, list[Hyperedge]] = {}
        self._attached: dict[tuple[PassiveEdge, Attachment, int], float] = {}

    def of_item(self, edges: ActiveEdges, item: ActiveItem, head: int) -> float | None:
        if (edges, item) not in self.inside:
            self._compute((edges, item))
        return self.inside[edges, item].get(head) if has_head(item) else self._awaiting((edges, item), head)

    def daughter_heads(self, move: Move, edges: PassiveEdges, head: int) -> Iterable[tuple[int, float, float]]:
        costs = self.by_head(edges, move.category)
        if takes_head(move):
            return [(head, 0, costs[head])] if head in costs else []
        attachment = self.relations.attachment(move, self.budget)
        return [(own, self.pairs.cost(head, own, attachment), bound) for own, bound in costs.items()]

    def _cheapest(self, edge: PassiveEdge | ActiveEdge, ways: list[Hyperedge]) -> ByHead:
        edges, label = edge
        if isinstance(label, ActiveItem) and not has_head(label):
            self._headless[edge] = ways
            return {}
        best: ByHead = {}
        for way in ways:
            for head, cost in self._by_head_of(way, edges.span.start):
                if head not in best or cost < best[head]:
                    best[head] = cost
        return best

    def _by_head_of(self, way: Hyperedge, start: int) -> list[tuple[int, float]]:
        cost, earlier, daughter, move = way
        if not (move and daughter):
            part = earlier or daughter
            return [(head, cost + bound) for head, bound in self.inside[part].items()] if part else [(start, cost)]
        if not earlier:
            return [(head, cost + bound) for head, bound in self.inside[daughter].items()]
        if earlier in self._headless:
            return [(h, cost + bound + self._awaiting(earlier, h)) for h, bound in self.inside[daughter].items()]
        return [(h, cost + bound + self._attach(daughter, move, h)) for h, bound in self.inside[earlier].items()]

    def _attach(self, daughter: PassiveEdge, move: Move, head: int) -> float:
        """The least that a daughter costs as a dependent of this head."""
        attachment = self.relations.attachment(move, self.budget)
        found = self._attached.get(key := (daughter, attachment, head))
        if found is None:
            costs = [bound + self.pairs.cost(head, own, attachment) for own, bound in self.inside[daughter].items()]
            found = self._attached[key] = min(costs)
        return found

    def _awaiting(self, edge: ActiveEdge, head: int) -> float:
        """The least that the daughters before a head cost as its dependents."""
        inside, stack = self.inside, [edge]
        while head not in inside[edge]:
            ways = self._headless[stack[-1]]
            if missing := [earlier for _, earlier, _, _ in ways if earlier and head not in inside[earlier]]:
                stack += missing
                continue
            costs = [
                cost + (inside[earlier][head] if earlier else 0) + self._attach(daughter, move, head)
                for cost, earlier, daughter, move in ways
                if daughter and move
            ]
            inside[stack.pop()][head] = min(costs)
        return inside[edge][head]


def _hyperedges(edge: PassiveEdge | ActiveEdge) -> list[Hyperedge]:
    edges, label = edge
    if isinstance(label, ActiveItem):
        assert isinstance(edges, ActiveEdges)
        return [
            (move.cost, (earlier, move.source) if earlier else None, (daughter, move.category), move)
            for earlier, transition, daughter in edges.backpointers
            if label in transition.arrivals
            for move in transition.moves(label)
        ]
    assert not isinstance(edges, ActiveEdges)
    active = edges.active if isinstance(edges, SponsorEdge) else edges.cell.active
    ways: list[Hyperedge] = [
        (chain.cost + bottom.cost, (active, bottom.source) if active and type(bottom) is Closing else None, None, None)
        for bottom, chain in (edges.completion.derivations.get(label, ()) if edges.completion else ())
    ]
    if isinstance(edges, PassiveEdges) and edges.cell.sponsors:
        ways += [(sponsor.least_cost, None, (sponsor.edge, label), None) for sponsor in edges.sponsors_of(label)]
    return ways
