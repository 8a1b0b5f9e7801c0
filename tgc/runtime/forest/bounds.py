"""The least that each edge can cost, which steers unpacking to the best parse first."""

from __future__ import annotations

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.rules.items import ActiveItem, Closing
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.edges import ActiveEdges, PassiveEdges, SponsorEdge
from tgc.runtime.tecto.sets import Completion

ChartEdge = tuple[ActiveEdges, ActiveItem] | tuple[PassiveEdges | SponsorEdge, FeatureStructure]
Hyperedge = tuple[float, ChartEdge | None, ChartEdge | None]
"""One way to derive an edge: its own cost, and up to two edges that it is made of."""


class LowerBounds(dict[ChartEdge, float]):
    """Viterbi inside costs. They are computed on demand, without recursion, and so only for edges of parses."""

    def __init__(self, budget: Budget) -> None:
        self.budget = budget

    def __missing__(self, edge: ChartEdge) -> float:
        stack: list[tuple[ChartEdge, list[Hyperedge] | None]] = [(edge, None)]
        while stack:
            current, ways = stack.pop()
            if ways is not None:
                self[current] = min([cost + (self[a] if a else 0) + (self[b] if b else 0) for cost, a, b in ways])
                self.budget.check_time()
            elif current not in self:
                ways = _hyperedges(current)
                stack.append((current, ways))
                stack += [(part, None) for _, *parts in ways for part in parts if part and part not in self]
        return self[edge]


def _hyperedges(edge: ChartEdge) -> list[Hyperedge]:
    edges, label = edge
    if isinstance(edges, ActiveEdges) and isinstance(label, ActiveItem):
        return [
            (move.cost, (earlier, move.source) if earlier else None, (daughter, move.category))
            for earlier, transition, daughter in edges.backpointers
            if label in transition.arrivals
            for move in transition.moves(label)
        ]
    assert isinstance(label, FeatureStructure) and not isinstance(edges, ActiveEdges)
    if isinstance(edges, SponsorEdge):
        return _completed(edges.completion, edges.active, label)
    return _completed(edges.completion, edges.cell.active, label) + [
        (sponsor.least_cost, (sponsor.edge, label), None) for sponsor in edges.sponsors_of(label)
    ]


def _completed(
    completion: Completion | None, active: ActiveEdges | None, category: FeatureStructure
) -> list[Hyperedge]:
    return [
        (chain.cost + bottom.cost, (active, bottom.source) if active and type(bottom) is Closing else None, None)
        for bottom, chain in (completion.derivations.get(category, ()) if completion else ())
    ]
