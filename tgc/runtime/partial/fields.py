"""The best fields of a sentence, whether or not its sponsors have witnesses."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tgc.runtime.model.phenogrammar import PhenoChain
from tgc.runtime.partial.constituents import UNKNOWN, Constituents
from tgc.runtime.partial.tiling import Stretch, best_tiling
from tgc.runtime.pheno.earley import FieldEdge, PhenoChart
from tgc.runtime.pheno.licensing import Demands, FilledField, Layouts
from tgc.runtime.pheno.placements import Placements
from tgc.runtime.tecto.cache import Word

_UNWITNESSED = 2
"""What a sponsor without a witness adds to the cost of a pheno-tree."""


class LooseFields(NamedTuple):
    """The labels over the whole sentence, bottom up, if there are any, and the row of fields under them."""

    labels: Sequence[str]
    fields: Sequence[FilledField]


class FieldFinder:
    def __init__(self, constituents: Constituents) -> None:
        self.constituents = constituents
        self.cache = constituents.cache
        self.budget = constituents.budget
        self.pheno = self.cache.grammar.pheno
        self.words = constituents.parsing.words
        self.length = len(self.words)
        self.leaves = [self._placements(word) for word in self.words]

    def _placements(self, word: Word) -> Placements:
        witnessed = {option.chain for way in word.sponsored for option in way.placements.options}
        costs: dict[PhenoChain, float] = {}
        for label, _, cost in word.placed_readings:
            for chain in self.pheno.pheno_chains[label]:
                more = (
                    _UNWITNESSED * len(chain.sponsorship.sponsors)
                    if chain.sponsorship and chain not in witnessed
                    else 0
                )
                costs[chain] = min(cost + more, costs.get(chain, cost + more))
        return self.cache.placements(costs.items())

    def _surcharge(self, chain: PhenoChain, start: int, end: int) -> float:
        if not chain.sponsorship or end - start > self.constituents.searched:
            return 0
        chart = self.constituents.chart
        edge = chart.sponsors.get((self.pheno.bit[chain.nodes[0]], chart.yields.span(start, end), chain.sponsorship))
        is_witnessed = edge and edge.completion and edge.completion.derivations
        return 0 if is_witnessed else _UNWITNESSED * len(chain.sponsorship.sponsors)

    def _chart(self, starts: int, width: int = 0) -> PhenoChart:
        return PhenoChart(self.cache.automata, [leaf.fields for leaf in self.leaves], starts, self.budget, width)

    def _layouts(self, edges: list[FieldEdge]) -> Layouts:
        return Layouts(self.cache.automata, self.leaves, edges, _NoDemands(), self.budget, self._surcharge)

    def whole(self) -> LooseFields | None:
        """The cheapest pheno-tree over all the words."""
        roots = self.pheno.roots
        if self.length == 1:
            ways = [
                (cost + chain.cost, LooseFields(chain.nodes, ()))
                for label, _, cost in self.words[0].placed_readings
                for chain in roots.get(label, ())
            ]
        else:
            chart = self._chart(self.cache.root_starts)
            layouts = self._layouts(chart.live_edges(chart.spanning() & self.cache.root_regions))
            ways = [
                (cost + chain.cost + self._surcharge(chain, 0, self.length), LooseFields(chain.nodes, fields))
                for region, _, (cost, fields) in layouts.regions(0, self.length)
                for chain in roots.get(self.pheno.label[region], ())
            ]
        return min(ways, key=lambda way: way[0])[1] if ways else None

    def chunks(self, width: int) -> LooseFields:
        """The fewest regions of up to `width` words, and single words, that cover the sentence."""
        chart = self._chart(self.cache.automata.starts(-1), width)
        layouts = self._layouts(chart.live_edges(None))
        best = {(field.start, field.end): field for field in self.single_words().fields}
        costs: dict[Stretch, float] = {}
        for key in chart.regions:
            start, end = span = divmod(key, chart.stride)
            for region, _, (cost, fields) in layouts.regions(start, end):
                label = self.pheno.label[region]
                chains = [*self.pheno.pheno_chains[label], *self.pheno.roots.get(label, ())]
                cost += min((chain.cost + self._surcharge(chain, start, end) for chain in chains), default=0)
                if span not in costs or cost < costs[span]:
                    costs[span], best[span] = cost, FilledField((label,), start, end, fields)
        return LooseFields((), [best[span] for span in best_tiling(self.length, costs)])

    def single_words(self) -> LooseFields:
        """A word that is in no region has a label only if it can have no other."""
        fields = []
        for position, word in enumerate(self.words):
            labels = {label for label, _, _ in word.placed_readings}
            fields.append(FilledField(tuple(labels) if len(labels) == 1 else (UNKNOWN,), position, position + 1))
        return LooseFields((), fields)


class _NoDemands(Demands):
    def met_by(self, labels: int, duties: int, span: int) -> list[int]:
        return [0]
