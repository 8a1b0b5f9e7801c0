"""Putting subtrees together from the chart's derivations.

A subtree is `(cost, tree, leaves, demands)`, and a leaf is `(start, placements, floor, hole)`. A daughter is
`(part, cell, category, finished nodes)`.
"""

from __future__ import annotations

from typing import Any

from tgc.runtime.forest.streams import Stream
from tgc.runtime.forest.trees import Trees
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.tables import COMPACT, COVER, MARK, MATCH, ConditionDisjunct
from tgc.runtime.pheno.licensing import lay_out
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.item_sets import Completion
from tgc.runtime.rules.items import Move
from tgc.runtime.rules.unary import OFFER, Finish, shape_allows
from tgc.runtime.tecto.chart import Chart, ChartCell, SponsorEdge
from tgc.runtime.tecto.yields import Yield


class DerivationTop:
    """The top of a subtree: a finished chain, what builds its bottom, and the finished values of that rule."""

    __slots__ = ("cost", "bottom", "levels", "demands", "builder", "values")

    def __init__(
        self, cost: float, finish: Finish, demands: list[tuple[str, int]], builder: Any, values: Values
    ) -> None:
        self.cost = cost
        self.bottom = finish.bottom
        self.levels = finish.levels
        self.demands = demands
        self.builder = builder
        self.values = values


class Subtrees:
    def __init__(self, chart: Chart) -> None:
        self.cache = chart.cache
        self.budget = chart.budget
        self.trees = Trees(chart.yields.spans.empty)

    def heads(
        self, completion: Completion, category: FeatureStructure, finished: FeatureStructure
    ) -> list[DerivationTop]:
        cache, budget, heads = self.cache, self.budget, []
        seen = completion.sponsorship.labels if completion.sponsorship else 0
        for builder, chain in completion.ways.get(category, ()):
            shape = cache.shape(builder[1].labels) if type(builder) is tuple and builder[1] else completion.shape
            for finish in cache.chains.finish(chain, finished, budget):
                if not shape_allows(shape, tuple([d for d in finish.demands if d[0] != OFFER])):
                    continue
                demands = [
                    (k, of) for k, of in finish.demands if k in (OFFER, MARK) or (k != COMPACT and not of & seen)
                ]
                if type(builder) is Move:
                    backs = cache.states.back(builder, finish.bottom, budget)
                    heads += [
                        DerivationTop(chain.cost + builder.cost, finish, demands, builder, values)
                        for values, _ in backs
                    ]
                else:
                    heads.append(DerivationTop(chain.cost + builder[0], finish, demands, builder, None))
        cache.categories.size += 4 + 10 * len(heads)
        completion.heads[category, finished] = heads = heads[::-1]
        return heads

    def word(self, head: DerivationTop, span: Yield) -> tuple[Any, ...]:
        floor, placements = head.builder
        tree = self.trees.word(head.bottom, span)
        return (
            head.cost,
            self.trees.under(head.levels, tree) if head.levels else tree,
            ((span.start, placements, floor, None),),
            tuple([(*demand, span) for demand in head.demands]) if head.demands else (),
        )

    def only_daughters(self, head: DerivationTop, cell: ChartCell) -> tuple[float, list[Any]] | None:
        """The cost and the daughters of a phrase that the chart has in exactly one way."""
        state, values, disjunct, cost = head.builder.source, head.values, head.builder.disjunct, head.cost
        daughters: list[Any] = []
        limit = cell.span.end
        while True:
            link: Any = None if state.count > 1 else (None, cell.opening, cell)
            for other in () if link else cell.links:
                if state in other[1].arrivals:
                    if link:
                        return None
                    link = other
            cell, transition, daughter = link
            moves = transition.moves(state)
            if len(moves) > 1 or daughter.span.start >= limit:
                return None
            move = moves[0]
            backs = move.backs.get(values) or self.cache.states.back(move, values, self.budget)
            if len(backs) != 1:
                return None
            if (
                daughters
                and (disjunct.before or disjunct.adjacent)
                and not in_order(disjunct, move.part, daughter.span, daughters)
            ):
                return None
            values, nodes = backs[0]
            daughters.insert(0, (move.part, daughter, move.category, nodes))
            state, cost, limit = move.source, cost + move.cost, daughter.span.start
            if not cell:
                return cost, daughters

    def join(
        self, cost: float, head: DerivationTop, span: Yield, daughters: Any, parts: list[Stream], indices: list[int]
    ) -> Any:
        trees, disjunct = self.trees, head.builder.disjunct
        children: list[Any] = []
        leaves: tuple[Any, ...] = ()
        demands = tuple([(*demand, span) for demand in head.demands]) if head.demands else ()
        for position, part in enumerate(parts):
            _, tree, own_leaves, own_demands = part.items[indices[position]]
            nodes = daughters[position][3]
            if len(nodes) == 1:
                children.append(tree)
            else:
                children += trees.among_empties(tree, nodes)
            leaves += own_leaves
            demands += own_demands
        if disjunct.matches or disjunct.covers:
            bit = self.cache.grammar.pheno.bit
            for (part, cell, _, _), stream, index in zip(daughters, parts, indices, strict=True):
                below = stream.items[index][2]
                labels = below[0][1].labels if len(below) == 1 else cell.domain.labels.get(cell.span, (0,))[0]
                if any(i == part and not labels & bit[label] for i, label in disjunct.matches):
                    return None
            for kind, conditions in ((MATCH, disjunct.matches), (COVER, disjunct.covers)):
                demands += tuple(
                    [(kind, bit[label], d[1].span) for i, label in conditions for d in daughters if d[0] == i]
                )
        tree = trees.phrase(head.bottom, span, children, head.builder.source.frame.rule)
        return cost, trees.under(head.levels, tree) if head.levels else tree, leaves, demands

    def layout(self, unit: SponsorEdge, leaves: list[Any], demands: Any) -> tuple[float, Any] | None:
        if demands:
            starts = [leaf[0] for leaf in leaves]
            demands = tuple(
                [(k, of, sum([span.bits[s] << n for n, s in enumerate(starts)])) for k, of, span in demands]
            )
        key = (unit.core, unit.sponsorship, tuple([leaf[1] for leaf in leaves]), demands)
        layouts = self.cache.layouts
        if key not in layouts:
            layouts[key] = lay_out(self.cache.open_automata, *key, self.budget)
        return layouts[key]


def with_words(nodes: tuple[Any, ...]) -> FeatureStructure:
    return next(node for node in nodes if type(node) is FeatureStructure)


def in_order(disjunct: ConditionDisjunct, part: int, span: Yield, later: Any) -> bool:
    for other, cell, _, _ in later:
        if (part, other) in disjunct.before and span.end > cell.span.start:
            return False
        if (part, other) in disjunct.adjacent and span.end != cell.span.start:
            return False
    return True
