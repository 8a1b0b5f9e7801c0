"""Parses out of the chart: lazily, cheapest first, each once, and with finished categories.

An edge with its finished category has a stream of subtrees. Within a domain, a subtree carries its leaves and its
demands on the fields; the domain's unit keeps those for which a layout exists. A unit inside is a hole, filled
with its best tree until the layout is settled, so that its other trees do not multiply that work.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from typing import Any

from tgc.runtime.bindings import Values
from tgc.runtime.bundles import Completion
from tgc.runtime.chains import OFFER, Finish, shape_allows
from tgc.runtime.chart import Cell, Chart, Unit
from tgc.runtime.floors import Floors
from tgc.runtime.frozen import Stored
from tgc.runtime.layout import lay_out
from tgc.runtime.states import Move
from tgc.runtime.tables import COMPACT, COVER, MARK, MATCH, Variant
from tgc.runtime.trees import Trees
from tgc.runtime.yields import Yield

_PARTIAL, _LOCAL, _PRODUCT, _WORD, _HOLE, _DONE = range(6)


class Stream:
    """A list that grows on demand, by rising cost. `more` is None once it is complete.

    `more` yields None after it has added an item, and another stream when it needs that one to grow.
    The items of a passive edge are `(cost, tree, leaves, demands)`, and a leaf is `(start, stands, floor, hole)`.
    The items of a unit are `(cost, tree, (fields, leaves, the item that fills each leaf's hole))`.
    """

    __slots__ = ("items", "more")

    def __init__(self) -> None:
        self.items: list[Any] = []
        self.more: Iterator[Stream | None] | None = None

    def get(self, index: int) -> Any:
        """An item, or None. Requests between streams use a stack of our own, as trees can be very deep."""
        while index >= len(self.items) and self.more:
            stack = [self]
            while stack:
                stream = stack[-1]
                needed = next(stream.more, stream)  # type: ignore[arg-type]
                if needed is None:
                    stack.pop()
                elif needed is stream:
                    stack.pop().more = None
                else:
                    stack.append(needed)
        return self.items[index] if index < len(self.items) else None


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


class Unpacker:
    def __init__(self, chart: Chart) -> None:
        self.memory = chart.memory
        self.budget = chart.budget
        self.trees = Trees(chart.yields.spans.empty)
        self.floors = Floors(chart.budget) if chart.memory.grammar.ranked else None
        self._streams: dict[tuple[Any, Stored, Stored], Stream] = {}
        self._order = iter(range(0, -sys.maxsize, -1))

    def of_cell(self, cell: Cell, category: Stored, finished: Stored) -> Stream:
        stream = self._streams.get((cell, category, finished))
        if stream is None:
            stream = self._streams[cell, category, finished] = Stream()
            completion = cell.seed.open if cell.seed else cell.completion
            if cell.seed and not cell.units and len(heads := cell.seed.open.heads.get((category, finished), [])) == 1:
                stream.items.append(self._word(heads[0], cell.span))
                return stream
            stream.more = self._subtrees(stream, cell.span, cell, completion, cell.units, category, finished)
        return stream

    def of_unit(self, unit: Unit, category: Stored, finished: Stored) -> Stream:
        stream = self._streams.get((unit, category, finished))
        if stream is None:
            stream = self._streams[unit, category, finished] = Stream()
            skeletons = Stream()
            skeletons.more = self._subtrees(skeletons, unit.span, unit.cell, unit.completion, (), category, finished)
            stream.more = self._licensed(stream, unit, skeletons)
        return stream

    def _heads(self, completion: Completion, category: Stored, finished: Stored) -> list[Head]:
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

    def _subtrees(
        self,
        stream: Stream,
        span: Yield,
        cell: Any,
        completion: Completion | None,
        units: Any,
        category: Stored,
        finished: Stored,
    ) -> Iterator[Stream | None]:
        """Best-first search. Among equal costs the newest task comes first, which makes it depth-first."""
        floors, order, items = self.floors, self._order, stream.items
        tasks: list[Any] = []
        for unit, stands, floor in units:
            if unit.completion and category in unit.completion.ways:
                least = floor + floors[unit, category] if floors is not None else floor
                heappush(tasks, (least, next(order), _HOLE, unit, stands, floor))
        if completion and category in completion.ways:
            heads = completion.heads.get((category, finished))
            for head in self._heads(completion, category, finished) if heads is None else heads:
                if head.values is None:
                    heappush(tasks, (head.cost, next(order), _WORD, head))
                else:
                    state = head.builder.source
                    least = head.cost + floors[cell, state] if floors is not None else 0
                    heappush(tasks, (least, next(order), _PARTIAL, head, cell, state, head.values, (), head.cost, 0))
        seen = None
        item: Any
        parts: Any
        while tasks:
            task = heappop(tasks)
            kind, parts = task[2], None
            if kind == _PARTIAL:
                self._find_daughter(tasks, *task[3:])
                continue
            if kind == _WORD:
                item = self._word(task[3], span)
            elif kind == _HOLE:
                hole = self.of_unit(task[3], category, finished)
                if not hole.items and hole.more:
                    yield hole
                if not hole.items:
                    continue
                item = (task[5] + hole.items[0][0], hole.items[0][1], ((span.start, task[4], task[5], hole),), ())
                if tasks and item[0] > tasks[0][0]:
                    heappush(tasks, (item[0], next(order), _DONE, item))
                    continue
            elif kind == _DONE:
                item = task[3]
            else:
                if kind == _LOCAL:
                    _, _, _, head, daughters, cost = task
                    parts = []
                    for _, daughter, below, nodes in daughters:
                        part = self.of_cell(daughter, below, nodes[0] if len(nodes) == 1 else _with_words(nodes))
                        if not part.items and part.more:
                            yield part
                        if not part.items:
                            break
                        parts.append(part)
                        cost += part.items[0][0]
                    if len(parts) < len(daughters):
                        continue
                    indices, first = [0] * len(parts), 0
                    if tasks and cost > tasks[0][0]:
                        heappush(tasks, (cost, next(order), _PRODUCT, head, daughters, parts, indices, first))
                        continue
                else:
                    cost, _, _, head, daughters, parts, indices, first = task
                item = self._join(cost, head, span, daughters, parts, indices)
                if all(len(part.items) == 1 and not part.more for part in parts):
                    parts = None
            if item is None:
                self.budget.spend(1)
            elif items:
                self.budget.spend(1)
                seen = seen or {(items[0][1][0], *items[0][2:])}
                seen.add((item[1][0], *item[2:]))
            if item and (seen is None or len(seen) > len(items)):
                items.append(item)
                if not tasks and not parts:
                    stream.more = None
                yield None
            if parts:
                for position in range(first, len(parts)):
                    part, index = parts[position], indices[position] + 1
                    if index == len(part.items) and part.more:
                        yield part
                    if index < len(part.items):
                        more = part.items[index][0] - part.items[index - 1][0]
                        onward = [*indices[:position], index, *indices[position + 1 :]]
                        heappush(tasks, (cost + more, next(order), _PRODUCT, head, daughters, parts, onward, position))

    def _word(self, head: Head, span: Yield) -> tuple[Any, ...]:
        floor, stands = head.builder
        tree = self.trees.word(head.bottom, span)
        return (
            head.cost,
            self.trees.under(head.levels, tree) if head.levels else tree,
            ((span.start, stands, floor, None),),
            tuple([(*demand, span) for demand in head.demands]) if head.demands else (),
        )

    def _find_daughter(
        self,
        tasks: list[Any],
        head: Head,
        cell: Cell,
        state: Any,
        values: Values,
        later: tuple[Any, ...],
        cost: float,
        rest: float,
    ) -> None:
        """Go back over the last daughter of an active edge. `rest` is the least that the `later` daughters cost."""
        floors, variant = self.floors, head.builder.variant
        links: Sequence[Any] = cell.links if state.count > 1 else ((None, cell.opening, cell),)
        limit = later[0][1].span.start if later else cell.span.end
        if len(tasks) > 2:
            self.budget.spend(0.25)
        for before, transition, daughter in links:
            if state not in transition.arrivals or daughter.span.start >= limit:
                continue
            for move in reversed(transition.moves(state)):
                if (
                    later
                    and (variant.before or variant.adjacent)
                    and not _in_order(variant, move.part, daughter.span, later)
                ):
                    continue
                backs = move.backs.get(values)
                for earlier, nodes in self.memory.states.back(move, values, self.budget) if backs is None else backs:
                    daughters, spent = ((move.part, daughter, move.category, nodes), *later), cost + move.cost
                    least = rest + floors[daughter, move.category] if floors is not None else 0
                    if before is None:
                        heappush(tasks, (spent + least, next(self._order), _LOCAL, head, daughters, spent))
                    else:
                        bound = spent + least + floors[before, move.source] if floors is not None else 0
                        heappush(
                            tasks,
                            (
                                bound,
                                next(self._order),
                                _PARTIAL,
                                head,
                                before,
                                move.source,
                                earlier,
                                daughters,
                                spent,
                                least,
                            ),
                        )

    def _join(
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

    def _licensed(self, stream: Stream, unit: Unit, skeletons: Stream) -> Iterator[Stream | None]:
        """A unit's trees. A skeleton's cost is a lower bound until its layout is known."""
        ready: list[Any] = []
        seen, taken, bound = set(), 0, 0
        while True:
            while not ready or ready[0][0] > bound:
                if taken == len(skeletons.items) and skeletons.more:
                    yield skeletons
                if taken == len(skeletons.items):
                    break
                bound, tree, leaves, demands = skeletons.items[taken]
                taken += 1
                leaves = sorted(leaves)
                if layout := self._layout(unit, leaves, demands):
                    cost = (
                        bound + layout[0] - sum([leaf[2] for leaf in leaves])
                        if unit.core and self.floors is not None
                        else bound
                    )
                    fillers = [leaf[3] and leaf[3].items[0] for leaf in leaves]
                    heappush(ready, (cost, next(self._order), tree, (layout[1], leaves, fillers), [0] * len(leaves), 0))
            if not ready:
                return
            cost, _, tree, pheno, indices, first = heappop(ready)
            fields, leaves, fillers = pheno
            varying = [
                n
                for n in range(first, len(leaves))
                if (h := leaves[n][3]) and (h.more or len(h.items) > indices[n] + 1)
            ]
            if tree[0] not in seen:
                seen.add(tree[0])
                stream.items.append((cost, tree, pheno))
                if not (ready or varying or skeletons.more or taken < len(skeletons.items)):
                    stream.more = None
                yield None
            self.budget.spend(1)
            for position in varying:
                hole, index = leaves[position][3], indices[position] + 1
                if index == len(hole.items) and hole.more:
                    yield hole
                if index < len(hole.items):
                    old, new = fillers[position], hole.items[index]
                    filled = (fields, leaves, [*fillers[:position], new, *fillers[position + 1 :]])
                    onward = [*indices[:position], index, *indices[position + 1 :]]
                    changed = self.trees.replaced(tree, old[1], new[1])
                    heappush(ready, (cost + new[0] - old[0], next(self._order), changed, filled, onward, position))

    def _layout(self, unit: Unit, leaves: list[Any], demands: Any) -> tuple[float, Any] | None:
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


def _with_words(nodes: tuple[Any, ...]) -> Stored:
    return next(node for node in nodes if type(node) is Stored)


def _in_order(variant: Variant, part: int, span: Yield, later: tuple[Any, ...]) -> bool:
    for other, cell, _, _ in later:
        if (part, other) in variant.before and span.end > cell.span.start:
            return False
        if (part, other) in variant.adjacent and span.end != cell.span.start:
            return False
    return True
