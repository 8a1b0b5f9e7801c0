"""What can be said of a sentence without a full parse: its best fields, and its fewest, largest constituents."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from tgc.runtime.forest.kbest import Unpacker
from tgc.runtime.forest.trees import Tree, Trees
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.tables import PhenoChain
from tgc.runtime.pheno.earley import PhenoChart, Row
from tgc.runtime.pheno.licensing import Demands, Layouts, Placements
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.results import Parse
from tgc.runtime.support.errors import LimitError
from tgc.runtime.tecto.chart import Chart, ChartCell, SponsorEdge

FRAGMENTS, UNKNOWN = "fragments", "unknown"
_NARROW = 7
"""The widest constituent, in words, that is still sought when there is no time to seek all."""
_UNWITNESSED = 2
"""What a sponsor without a witness adds to the cost of a pheno-tree."""


def fragments_of(parsing: SentenceParse, in_a_hurry: bool) -> Parse:
    """Takes about a third of the time limit at most, and settles for less if it must."""
    finder = _Finder(parsing)
    length, budget = len(parsing.words), parsing.budget
    pieces = [finder.word(position) for position in range(length)]
    for width, share in [(length, 0.1)] * (not in_a_hurry) + [(_NARROW, 0.05)]:
        budget.renew(share)
        with suppress(LimitError):
            pieces = finder.constituents(width)
            break
    row: Any = None
    for position in range(length):
        row = (finder.placed_word(position)[1], row)
    fields = ((FRAGMENTS,), row)
    for search, share in (
        (finder.whole_fields, 0.1),
        (lambda: finder.chunks(length), 0.04),
        (lambda: finder.chunks(_NARROW), 0.03),
    ):
        budget.renew(share)
        with suppress(LimitError):
            if found := search():
                fields = found
                break
    tree = finder.trees.phrase(
        _bare_category(FRAGMENTS), finder.chart.span(0, length), [tree for _, tree in pieces], None
    )
    pheno = (fields[1], [(position,) for position in range(length)], [None] * length)
    finder.chart.release()
    return Parse(
        parsing.grammar, parsing.forms, parsing.guessed, sum(cost for cost, _ in pieces), tree, (fields[0], pheno)
    )


def _bare_category(name: str) -> FeatureStructure:
    return FeatureStructure((name,), ((),), (0,), ())


def _best_tiling(length: int, cost_of: Callable[[int, int], float | None]) -> list[tuple[int, int]]:
    """The fewest pieces that cover the words; among those the largest, and then the cheapest."""
    best: list[tuple[tuple[int, int, float], int]] = [((0, 0, 0), 0)]
    for end in range(1, length + 1):
        costs = ((start, best[start][0], cost_of(start, end)) for start in range(end))
        best.append(
            min(((n + 1, size - (end - i) ** 2, total + c), i) for i, (n, size, total), c in costs if c is not None)
        )
    pieces = []
    while length:
        pieces.append((best[length][1], length))
        length = best[length][1]
    return pieces[::-1]


class _Finder:
    def __init__(self, parsing: SentenceParse) -> None:
        self.parsing = parsing
        self.cache = parsing.cache
        self.pheno = parsing.grammar.pheno
        self.budget = parsing.budget
        self.length = len(parsing.words)
        self.chart = Chart(
            self.cache, parsing.words, PhenoChart(self.cache.automata, [], 0, self.budget), [], self.budget
        )
        self.trees = Trees(self.chart.yields.spans.empty)
        self.searched = 0
        self.leaves = [self._placements(word.placed_readings, word.closed) for word in parsing.words]

    def _placements(self, placed_readings: Any, closed: Any) -> Placements:
        witnessed = {pheno_chain for _, placements in closed for _, pheno_chain, _ in placements.pheno_chains}
        costs: dict[PhenoChain, float] = {}
        for label, _, cost in placed_readings:
            for pheno_chain in self.pheno.pheno_chains[label]:
                more = (
                    _UNWITNESSED * len(pheno_chain.sponsorship.sponsors)
                    if pheno_chain.sponsorship and pheno_chain not in witnessed
                    else 0
                )
                costs[pheno_chain] = min(cost + more, costs.get(pheno_chain, cost + more))
        return self.cache.placements(costs.items())

    def word(self, position: int) -> tuple[float, Tree]:
        readings = self.parsing.readings[position] or [(_bare_category(UNKNOWN), 0)]
        category, cost = min(readings, key=lambda reading: reading[1])
        return cost, self.trees.word(
            self.cache.categories.finished(category, self.budget), self.chart.span(position, position + 1)
        )

    def _regions(self, fields: list[int], width: int) -> PhenoChart:
        return PhenoChart(self.cache.automata, fields, self.cache.automata.starts(-1), self.budget, width)

    def constituents(self, width: int) -> list[tuple[float, Tree]]:
        cache, words = self.cache, self.parsing.words
        regions = self._regions([word.fields for word in words], width)
        chart = Chart(cache, words, regions, regions.live_rows(None), self.budget)
        places: dict[tuple[int, int], list[SponsorEdge | ChartCell]] = {}
        for key, cores in regions.cores.items():
            span = chart.span(*divmod(key, regions.stride))
            for core, sponsorship, _ in [way[:3] for way in cache.standing[cores, -1][0]] + cache.rooted[cores,]:
                places.setdefault((span.start, span.end), []).append(chart.unit(core, span, sponsorship))
        chart.fill()
        for cell in chart.cells:
            if cell.span.contiguous and cell.completion and cell.completion.categories:
                places.setdefault((cell.span.start, cell.span.end), []).append(cell)
        self.chart, self.searched = chart, width
        unpacker = Unpacker(chart)
        options = {
            span: found
            for span, some in places.items()
            if (found := sorted(self._edges(unpacker, some), key=lambda e: e[0]))
        }
        try:
            return self._tiled(unpacker, options)
        finally:
            unpacker.release()

    def _tiled(self, unpacker: Unpacker, options: dict[tuple[int, int], list[Any]]) -> list[tuple[float, Tree]]:
        """The best tiling whose pieces all unpack."""
        while True:
            tiling = _best_tiling(
                self.length, lambda i, j: 0 if j - i == 1 else options[i, j][0][0] if (i, j) in options else None
            )
            pieces = [self.word(i) if j - i == 1 else self._first_tree(unpacker, options[i, j]) for i, j in tiling]
            if all(pieces):
                return [piece for piece in pieces if piece]
            for ends, piece in zip(tiling, pieces, strict=True):
                if not piece:
                    del options[ends]
            self.budget.check_time()

    def _edges(
        self, unpacker: Unpacker, places: list[SponsorEdge | ChartCell]
    ) -> Iterator[tuple[float, SponsorEdge | ChartCell, FeatureStructure]]:
        for place in places:
            completion = self.chart.witnesses(place) if isinstance(place, SponsorEdge) else place.completion
            for category in completion.ways if completion else ():
                yield unpacker.bounds[place, category] if unpacker.bounds is not None else 0, place, category

    def _first_tree(
        self, unpacker: Unpacker, edges: list[tuple[float, Any, FeatureStructure]]
    ) -> tuple[float, Tree] | None:
        for _, place, category in edges:
            trees_of = unpacker.of_unit if isinstance(place, SponsorEdge) else unpacker.of_cell
            if item := trees_of(place, category, self.cache.categories.finished(category, self.budget)).get(0):
                return item[0], item[1]
        return None

    def _surcharge(self, pheno_chain: PhenoChain, start: int, end: int) -> float:
        if not pheno_chain.sponsorship or end - start > self.searched:
            return 0
        unit = self.chart.units.get(
            (self.pheno.bit[pheno_chain.nodes[0]], self.chart.span(start, end), pheno_chain.sponsorship)
        )
        return (
            0
            if unit and unit.completion and unit.completion.ways
            else _UNWITNESSED * len(pheno_chain.sponsorship.sponsors)
        )

    def _layouts(self, rows: list[Row]) -> Layouts:
        return Layouts(self.cache.automata, self.leaves, rows, _NoDemands(), self.budget, self._surcharge)

    def whole_fields(self) -> tuple[Any, Any] | None:
        """The cheapest pheno-tree over all the words."""
        cache = self.cache
        if self.length == 1:
            placed = [
                (cost, pheno_chain)
                for label, _, cost in self.parsing.words[0].placed_readings
                for pheno_chain in self.pheno.roots.get(label, ())
            ]
            return min(
                ((cost + t.cost, (t.nodes, None)) for cost, t in placed), key=lambda way: way[0], default=(0, None)
            )[1]
        regions = PhenoChart(cache.automata, [leaf.fields for leaf in self.leaves], cache.root_starts, self.budget)
        cores = regions.cores.get(self.length, 0) & cache.root_cores
        ways = [
            (cost + pheno_chain.cost + self._surcharge(pheno_chain, 0, self.length), (pheno_chain.nodes, row))
            for core, _, cost, row in self._layouts(regions.live_rows(cores)).regions(0, self.length)
            for pheno_chain in self.pheno.roots.get(self.pheno.label[core], ())
        ]
        return min(ways, key=lambda way: way[0], default=(0, None))[1]

    def placed_word(self, position: int) -> tuple[float, Any]:
        """A word that is in no region has a label only if it can have no other."""
        labels = {label for label, _, _ in self.parsing.words[position].placed_readings}
        return 0, (tuple(labels) if len(labels) == 1 else (UNKNOWN,), position, position + 1, None)

    def chunks(self, width: int) -> tuple[Any, Any]:
        """The fewest regions and words that cover the sentence."""
        regions = self._regions([leaf.fields for leaf in self.leaves], width)
        layouts = self._layouts(regions.live_rows(None))
        best = {(i, i + 1): self.placed_word(i) for i in range(self.length)}
        for key in regions.cores:
            i, j = divmod(key, regions.stride)
            for core, _, cost, row in layouts.regions(i, j):
                label = self.pheno.label[core]
                pheno_chains = [*self.pheno.pheno_chains[label], *self.pheno.roots.get(label, ())]
                cost += min(
                    (pheno_chain.cost + self._surcharge(pheno_chain, i, j) for pheno_chain in pheno_chains), default=0
                )
                if (i, j) not in best or cost < best[i, j][0]:
                    best[i, j] = (cost, ((label,), i, j, row))
        row = None
        for span in _best_tiling(self.length, lambda i, j: best[i, j][0] if (i, j) in best else None):
            row = (best[span][1], row)
        return (FRAGMENTS,), row


class _NoDemands(Demands):
    def met_by(self, labels: int, duties: int, span: int) -> list[int]:
        return [0]
