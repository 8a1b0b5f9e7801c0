"""The fewest, largest constituents of a sentence."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from tgc.runtime.forest.kbest import Forest
from tgc.runtime.forest.trees import Tree, Trees
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.partial.tiling import Stretch, best_tiling
from tgc.runtime.pheno.earley import PhenoChart
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.ranking.guide import YieldGuide
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import PassiveEdges, SponsorEdge
from tgc.runtime.tecto.pruning import LikelyChart, LookaheadChart

UNKNOWN = "unknown"
_PIECE_REGRET = 1.0
"""Where pairs of words have costs, a piece must keep to pairs with less regret than this."""
_PIECE_COST = 6.0
"""Where pairs of words have costs, a phrase is taken apart if its pairs are dearer than this for each further piece."""


class Piece(NamedTuple):
    cost: float
    tree: Tree


class _Candidate(NamedTuple):
    bound: float
    edges: SponsorEdge | PassiveEdges
    category: FeatureStructure
    head: int


def bare_category(name: str) -> FeatureStructure:
    return FeatureStructure((name,), ((),), (0,), ())


class Constituents:
    """`chart` holds all regions of up to `searched` words, wherever they stand."""

    def __init__(self, parsing: SentenceParse) -> None:
        self.parsing = parsing
        self.cache = cache = parsing.cache
        self.budget = parsing.budget
        self.chart = Chart(cache, parsing.words, PhenoChart(cache.automata, [], 0, self.budget), [], self.budget)
        self.trees = Trees(self.chart.yields.spans.empty)
        self.searched = 0
        self.pairs = parsing.word_pairs()

    def word(self, position: int) -> Piece:
        readings = self.parsing.readings[position] or [(bare_category(UNKNOWN), 0)]
        category, cost = min(readings, key=lambda reading: reading[1])
        finished = self.cache.categories.finished(category, self.budget)
        return Piece(cost, self.trees.word(finished, self.chart.yields.span(position, position + 1)))

    def pieces(self, width: int) -> list[Piece]:
        """The best tiling by constituents of up to `width` words."""
        phrases = self._fill_chart(width)
        forest = Forest(self.chart, self.trees, self.pairs)
        try:
            found = {span: self._candidates(forest, some, span) for span, some in phrases.items()}
            return self._tiled(forest, {span: some for span, some in found.items() if some})
        finally:
            forest.release()

    def _fill_chart(self, width: int) -> dict[Stretch, list[SponsorEdge | PassiveEdges]]:
        cache, words = self.cache, self.parsing.words
        fields = [word.fields for word in words]
        guide = YieldGuide(self.pairs, _PIECE_REGRET) if self.pairs else None
        may_sponsor = None if guide is None else guide.is_phrase
        pheno = PhenoChart(cache.automata, fields, cache.automata.starts(-1), self.budget, width, may_sponsor)
        new_chart = LookaheadChart if guide is None else partial(LikelyChart, guide=guide)
        chart: Chart = new_chart(cache, words, pheno, pheno.live_edges(None), self.budget)
        phrases: dict[Stretch, list[SponsorEdge | PassiveEdges]] = {}
        for key, regions in pheno.regions.items():
            span = chart.yields.span(*divmod(key, pheno.stride))
            for way in cache.region_placements[regions, -1].sponsored + cache.root_placements[regions,]:
                sponsor = chart.sponsor_edge(way.region, span, way.sponsorship)
                phrases.setdefault((span.start, span.end), []).append(sponsor)
        chart.fill()
        passive = chart.passive_edges()
        for cell in chart.cells:
            if cell.span.contiguous and cell.active and cell in passive:
                phrases.setdefault((cell.span.start, cell.span.end), []).append(passive[cell])
        self.chart, self.searched = chart, width
        return phrases

    def _candidates(self, forest: Forest, phrases: list[SponsorEdge | PassiveEdges], span: Stretch) -> list[_Candidate]:
        found = []
        for edges in phrases:
            completion = self.chart.witnesses(edges) if isinstance(edges, SponsorEdge) else edges.completion
            for category in completion.derivations if completion else ():
                for head, bound in forest.bounds.by_head(edges, category).items():
                    found.append(_Candidate(bound + self._joining_cost(head, span), edges, category, head))
        return sorted(found, key=lambda candidate: candidate.bound)

    def _joining_cost(self, head: int, span: Stretch) -> float:
        return self.pairs.outside_cost(head, *span) if self.pairs else 0

    def _tiled(self, forest: Forest, candidates: dict[Stretch, list[_Candidate]]) -> list[Piece]:
        """The best tiling whose pieces all unpack."""
        while True:
            costs = {span: some[0].bound for span, some in candidates.items()}
            tiling = best_tiling(len(self.parsing.words), costs, _PIECE_COST if self.pairs else None)
            pieces = []
            for start, end in tiling:
                if piece := self.word(start) if end - start == 1 else self._first_piece(forest, candidates[start, end]):
                    pieces.append(piece)
                else:
                    del candidates[start, end]
            if len(pieces) == len(tiling):
                return pieces
            self.budget.check_time()

    def _first_piece(self, forest: Forest, candidates: list[_Candidate]) -> Piece | None:
        for _, edges, category, head in candidates:
            wanted = (category, self.cache.categories.finished(category, self.budget), head)
            if isinstance(edges, SponsorEdge):
                if whole := forest.sponsor_trees(edges, wanted).get(0):
                    return Piece(whole.cost, whole.tree)
            elif subtree := forest.subtrees(edges, wanted).get(0):
                cost, tree, _, _ = subtree
                return Piece(cost, tree)
        return None
