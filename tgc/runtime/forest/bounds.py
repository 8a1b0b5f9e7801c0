"""The least that each edge can cost, which steers unpacking to the best parse first."""

from __future__ import annotations

from typing import Any

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.rules.item_sets import Completion
from tgc.runtime.rules.items import Move
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.chart import ChartCell, SponsorEdge

Edge = tuple[Any, Any]
"""A cell with a state or a category, or a unit with a category."""


class LowerBounds(dict[Edge, float]):
    """Computed on demand, without recursion, and so only for edges that can be part of a parse."""

    def __init__(self, budget: Budget) -> None:
        self.budget = budget

    def __missing__(self, edge: Edge) -> float:
        stack: list[tuple[Edge, Any]] = [(edge, None)]
        while stack:
            current, ways = stack.pop()
            if ways is not None:
                self[current] = min([cost + (self[a] if a else 0) + (self[b] if b else 0) for cost, a, b in ways])
                self.budget.check_time()
            elif current not in self:
                ways = _derivations(*current)
                stack.append((current, ways))
                stack += [(part, None) for way in ways for part in way[1:] if part and part not in self]
        return self[edge]


def _derivations(place: ChartCell | SponsorEdge, item: Any) -> list[tuple[float, Edge | None, Edge | None]]:
    if isinstance(place, SponsorEdge):
        return _completed(place.completion, place.cell, item)
    if type(item) is FeatureStructure:
        ways = _completed(place.seed.open if place.seed else place.completion, place, item)
        return ways + [
            (floor, (u, item), None) for u, _, floor in place.units if u.completion and item in u.completion.ways
        ]
    if item.count == 1:
        assert place.opening is not None
        return [(move.cost, (place, move.category), None) for move in place.opening.moves(item)]
    return [
        (move.cost, (before, move.source), (daughter, move.category))
        for before, transition, daughter in place.links
        if item in transition.arrivals
        for move in transition.moves(item)
    ]


def _completed(
    completion: Completion | None, cell: ChartCell | None, category: FeatureStructure
) -> list[tuple[float, Edge | None, Edge | None]]:
    return [
        (chain.cost + builder.cost, (cell, builder.source), None)
        if type(builder) is Move
        else (chain.cost + builder[0], None, None)
        for builder, chain in (completion.ways.get(category, ()) if completion else ())
    ]
