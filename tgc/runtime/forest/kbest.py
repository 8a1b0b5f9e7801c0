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

from tgc.runtime.forest.bounds import LowerBounds
from tgc.runtime.forest.streams import Stream
from tgc.runtime.forest.subtrees import DerivationTop, Subtrees, in_order, with_words
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.item_sets import Completion
from tgc.runtime.tecto.chart import Chart, ChartCell, SponsorEdge
from tgc.runtime.tecto.yields import Yield

_PARTIAL, _LOCAL, _PRODUCT, _WORD, _HOLE, _DONE = range(6)
_MAX_DIRECT_DEPTH = 30
PATIENCE = 5000


class Unpacker(Subtrees):
    def __init__(self, chart: Chart) -> None:
        super().__init__(chart)
        self.bounds = LowerBounds(chart.budget) if chart.cache.grammar.ranked else None
        self.patience = PATIENCE
        self._streams: dict[tuple[Any, FeatureStructure, FeatureStructure], Stream] = {}
        self._searching: list[Stream] = []
        self._order = iter(range(0, -sys.maxsize, -1))

    def release(self) -> None:
        """End the searches, which refer to their own streams."""
        for stream in self._searching:
            stream.more = None

    def _can_wait(self) -> bool:
        """Whether a tree that turned out dearer than its bound may wait for a cheaper one.

        Costs of fields are only known once a layout is, so proving a tree the cheapest can mean trying very many.
        Once patience has run out, trees come as they are found. They are the same trees, in a rougher order.
        """
        self.patience -= 1
        return self.patience >= 0

    def of_cell(
        self, cell: ChartCell, category: FeatureStructure, finished: FeatureStructure, depth: int = 0
    ) -> Stream:
        """The subtrees of a passive edge."""
        key = (cell, category, finished)
        stream = self._streams.get(key)
        if stream is None:
            completion = cell.seed.open if cell.seed else cell.completion
            stream = self._streams[key] = self._stream(
                cell.span, cell, completion, cell.units, category, finished, depth
            )
        return stream

    def of_unit(
        self, unit: SponsorEdge, category: FeatureStructure, finished: FeatureStructure, depth: int = 0
    ) -> Stream:
        """A unit's trees, as `(cost, tree, (fields, leaves, the item that fills each leaf's hole))`."""
        key = (unit, category, finished)
        stream = self._streams.get(key)
        if stream is None:
            stream = self._streams[key] = Stream()
            skeletons = self._stream(unit.span, unit.cell, unit.completion, (), category, finished, depth)
            if skeletons.more or [h for _, _, _, h in skeletons.items[0][2] if h and (h.more or len(h.items) > 1)]:
                stream.more = self._licensed(stream, unit, skeletons)
                self._searching.append(stream)
            elif item := self._laid_out(unit, skeletons.items[0]):
                stream.items.append(item)
        return stream

    def _stream(
        self,
        span: Yield,
        cell: Any,
        completion: Completion | None,
        units: Any,
        category: FeatureStructure,
        finished: FeatureStructure,
        depth: int,
    ) -> Stream:
        """Most edges have one subtree, which is built at once. The others get a search."""
        stream = Stream()
        heads = completion.heads.get((category, finished)) if completion and category in completion.ways else []
        if heads is None:
            heads = self.heads(completion, category, finished)  # type: ignore[arg-type]
        holes = [way for way in units if way[0].completion and category in way[0].completion.ways] if units else ()
        item = local = None
        if len(heads) + len(holes) == 1 and depth < _MAX_DIRECT_DEPTH:
            if holes:
                unit, placements, floor = holes[0]
                hole = self.of_unit(unit, category, finished, depth + 1)
                if len(hole.items) == 1 and not hole.more:
                    item = (floor + hole.items[0][0], hole.items[0][1], ((span.start, placements, floor, hole),), ())
            elif heads[0].values is None:
                item = self.word(heads[0], span)
            elif local := self.only_daughters(heads[0], cell):
                item = self._only_phrase(heads[0], span, local, depth + 1)
        if item:
            stream.items.append(item)
        else:
            stream.more = self._subtrees(stream, span, cell, heads, holes, local, category, finished)
            self._searching.append(stream)
        return stream

    def _only_phrase(self, head: DerivationTop, span: Yield, local: tuple[float, list[Any]], depth: int) -> Any:
        cost, daughters = local
        parts = []
        for _, daughter, below, nodes in daughters:
            part = self.of_cell(daughter, below, nodes[0] if len(nodes) == 1 else with_words(nodes), depth)
            if part.more or len(part.items) != 1:
                return None
            parts.append(part)
            cost += part.items[0][0]
        return self.join(cost, head, span, daughters, parts, [0] * len(parts))

    def _subtrees(
        self,
        stream: Stream,
        span: Yield,
        cell: Any,
        heads: list[DerivationTop],
        holes: Any,
        local: tuple[float, list[Any]] | None,
        category: FeatureStructure,
        finished: FeatureStructure,
    ) -> Iterator[Stream | None]:
        """Best-first search. Among equal costs the newest task comes first, which makes it depth-first.

        `local` has the cost and the daughters of the only head, if they are already known.
        """
        bounds, order, items = self.bounds, self._order, stream.items
        tasks: list[Any] = []
        for unit, placements, floor in holes:
            least = floor + bounds[unit, category] if bounds is not None else floor
            heappush(tasks, (least, next(order), _HOLE, unit, placements, floor))
        for head in heads:
            if head.values is None:
                heappush(tasks, (head.cost, next(order), _WORD, head))
            elif local:
                tasks.append((local[0], next(order), _LOCAL, head, local[1], local[0]))
            else:
                state = head.builder.source
                least = head.cost + bounds[cell, state] if bounds is not None else 0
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
                item = self.word(task[3], span)
            elif kind == _HOLE:
                hole = self.of_unit(task[3], category, finished)
                if not hole.items and hole.more:
                    yield hole
                if not hole.items:
                    continue
                item = (task[5] + hole.items[0][0], hole.items[0][1], ((span.start, task[4], task[5], hole),), ())
                if tasks and item[0] > tasks[0][0] and self._can_wait():
                    heappush(tasks, (item[0], next(order), _DONE, item))
                    continue
            elif kind == _DONE:
                item = task[3]
            else:
                if kind == _LOCAL:
                    _, _, _, head, daughters, cost = task
                    parts = []
                    for _, daughter, below, nodes in daughters:
                        part = self.of_cell(daughter, below, nodes[0] if len(nodes) == 1 else with_words(nodes))
                        if not part.items and part.more:
                            yield part
                        if not part.items:
                            break
                        parts.append(part)
                        cost += part.items[0][0]
                    if len(parts) < len(daughters):
                        continue
                    indices, first = [0] * len(parts), 0
                    if tasks and cost > tasks[0][0] and self._can_wait():
                        heappush(tasks, (cost, next(order), _PRODUCT, head, daughters, parts, indices, first))
                        continue
                else:
                    cost, _, _, head, daughters, parts, indices, first = task
                item = self.join(cost, head, span, daughters, parts, indices)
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

    def _find_daughter(
        self,
        tasks: list[Any],
        head: DerivationTop,
        cell: ChartCell,
        state: Any,
        values: Values,
        later: tuple[Any, ...],
        cost: float,
        rest: float,
    ) -> None:
        """Go back over the last daughter of an active edge. `rest` is the least that the `later` daughters cost."""
        bounds, disjunct = self.bounds, head.builder.disjunct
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
                    and (disjunct.before or disjunct.adjacent)
                    and not in_order(disjunct, move.part, daughter.span, later)
                ):
                    continue
                backs = move.backs.get(values)
                for earlier, nodes in self.cache.states.back(move, values, self.budget) if backs is None else backs:
                    daughters, spent = ((move.part, daughter, move.category, nodes), *later), cost + move.cost
                    least = rest + bounds[daughter, move.category] if bounds is not None else 0
                    if before is None:
                        heappush(tasks, (spent + least, next(self._order), _LOCAL, head, daughters, spent))
                    else:
                        bound = spent + least + bounds[before, move.source] if bounds is not None else 0
                        task = (_PARTIAL, head, before, move.source, earlier, daughters, spent, least)
                        heappush(tasks, (bound, next(self._order), *task))

    def _laid_out(self, unit: SponsorEdge, skeleton: Any) -> Any:
        """A skeleton as an item of its unit, with the best tree in each hole; None if it has no layout."""
        cost, tree, leaves, demands = skeleton
        leaves = sorted(leaves)
        layout = self.layout(unit, leaves, demands)
        if layout is None:
            return None
        if unit.core and self.bounds is not None:
            cost += layout[0] - sum([leaf[2] for leaf in leaves])
        return cost, tree, (layout[1], leaves, [leaf[3] and leaf[3].items[0] for leaf in leaves])

    def _licensed(self, stream: Stream, unit: SponsorEdge, skeletons: Stream) -> Iterator[Stream | None]:
        """A unit's trees. A skeleton's cost is a lower bound until its layout is known."""
        ready: list[Any] = []
        seen, taken, bound = set(), 0, 0
        while True:
            while not ready or (ready[0][0] > bound and self._can_wait()):
                if taken == len(skeletons.items) and skeletons.more:
                    yield skeletons
                if taken == len(skeletons.items):
                    break
                bound = skeletons.items[taken][0]
                if item := self._laid_out(unit, skeletons.items[taken]):
                    heappush(ready, (item[0], next(self._order), item[1], item[2], [0] * len(item[2][1]), 0))
                taken += 1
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
