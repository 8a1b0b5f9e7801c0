"""Putting subtrees together from the chart's derivations.

A subtree is `(cost, tree, leaves, demands)`, and a leaf is `(start, stands, floor, hole)`. A daughter is
`(part, cell, category, finished nodes)`.
"""

from __future__ import annotations

from typing import Any

from tgc.runtime.bindings import Values
from tgc.runtime.bundles import Completion
from tgc.runtime.chains import OFFER, Finish, shape_allows
from tgc.runtime.chart import Cell, Chart, Unit
from tgc.runtime.frozen import Stored
from tgc.runtime.layout import lay_out
from tgc.runtime.states import Move
from tgc.runtime.streams import Stream
from tgc.runtime.tables import COMPACT, COVER, MARK, MATCH, Variant
from tgc.runtime.trees import Trees
from tgc.runtime.yields import Yield


class Head:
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
        self.memory = chart.memory
        self.budget = chart.budget
        self.trees = Trees(chart.yields.spans.empty)

    def heads(self, completion: Completion, category: Stored, finished: Stored) -> list[Head]:
        memory, budget, heads = self.memory, self.budget, []
        seen = completion.enclosure.labels if completion.enclosure else 0
        for builder, chain in completion.ways.get(category, ()):
            shape = memory.shape(builder[1].labels) if type(builder) is tuple and builder[1] else completion.shape
            for finish in memory.chains.finish(chain, finished, budget):
                if not shape_allows(shape, tuple([d for d in finish.demands if d[0] != OFFER])):
                    continue
                demands = [
                    (k, of) for k, of in finish.demands if k in (OFFER, MARK) or (k != COMPACT and not of & seen)
                ]
                if type(builder) is Move:
                    backs = memory.states.back(builder, finish.bottom, budget)
                    heads += [Head(chain.cost + builder.cost, finish, demands, builder, values) for values, _ in backs]
                else:
                    heads.append(Head(chain.cost + builder[0], finish, demands, builder, None))
        memory.categories.size += 4 + 10 * len(heads)
        completion.heads[category, finished] = heads = heads[::-1]
        return heads

    def word(self, head: Head, span: Yield) -> tuple[Any, ...]:
        floor, stands = head.builder
        tree = self.trees.word(head.bottom, span)
        return (
            head.cost,
            self.trees.under(head.levels, tree) if head.levels else tree,
            ((span.start, stands, floor, None),),
            tuple([(*demand, span) for demand in head.demands]) if head.demands else (),
        )

    def only_daughters(self, head: Head, cell: Cell) -> tuple[float, list[Any]] | None:
        """The cost and the daughters of a phrase that the chart has in exactly one way."""
        state, values, variant, cost = head.builder.source, head.values, head.builder.variant, head.cost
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
            backs = move.backs.get(values) or self.memory.states.back(move, values, self.budget)
            if len(backs) != 1:
                return None
            if (
                daughters
                and (variant.before or variant.adjacent)
                and not in_order(variant, move.part, daughter.span, daughters)
            ):
                return None
            values, nodes = backs[0]
            daughters.insert(0, (move.part, daughter, move.category, nodes))
            state, cost, limit = move.source, cost + move.cost, daughter.span.start
            if not cell:
                return cost, daughters

    def join(
        self, cost: float, head: Head, span: Yield, daughters: Any, parts: list[Stream], indices: list[int]
    ) -> Any:
        trees, variant = self.trees, head.builder.variant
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
        if variant.matches or variant.covers:
            bit = self.memory.grammar.pheno.bit
            for (part, cell, _, _), stream, index in zip(daughters, parts, indices, strict=True):
                below = stream.items[index][2]
                labels = below[0][1].labels if len(below) == 1 else cell.domain.labels.get(cell.span, (0,))[0]
                if any(i == part and not labels & bit[label] for i, label in variant.matches):
                    return None
            for kind, conditions in ((MATCH, variant.matches), (COVER, variant.covers)):
                demands += tuple(
                    [(kind, bit[label], d[1].span) for i, label in conditions for d in daughters if d[0] == i]
                )
        tree = trees.phrase(head.bottom, span, children, head.builder.source.frame.rule)
        return cost, trees.under(head.levels, tree) if head.levels else tree, leaves, demands

    def layout(self, unit: Unit, leaves: list[Any], demands: Any) -> tuple[float, Any] | None:
        if demands:
            starts = [leaf[0] for leaf in leaves]
            demands = tuple(
                [(k, of, sum([span.bits[s] << n for n, s in enumerate(starts)])) for k, of, span in demands]
            )
        key = (unit.core, unit.enclosure, tuple([leaf[1] for leaf in leaves]), demands)
        layouts = self.memory.layouts
        if key not in layouts:
            layouts[key] = lay_out(self.memory.open_automata, *key, self.budget)
        return layouts[key]


def with_words(nodes: tuple[Any, ...]) -> Stored:
    return next(node for node in nodes if type(node) is Stored)


def in_order(variant: Variant, part: int, span: Yield, later: Any) -> bool:
    for other, cell, _, _ in later:
        if (part, other) in variant.before and span.end > cell.span.start:
            return False
        if (part, other) in variant.adjacent and span.end != cell.span.start:
            return False
    return True
