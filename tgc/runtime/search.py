"""From a sentence's words to its charts, and from the sponsors over all of them to its trees."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from tgc.runtime.forest.kbest import Forest
from tgc.runtime.forest.roots import Root, WholeTree, cheapest_first, listed_trees
from tgc.runtime.forest.trees import Trees
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Costed
from tgc.runtime.pheno.earley import PhenoChart
from tgc.runtime.ranking.pairs import WordPairs
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.cache import ParserCache, Word
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import PlacedSponsor, SponsorEdge
from tgc.runtime.tecto.yields import vector_width


class Tier(NamedTuple):
    """A chart to search for parses: its kind, and the test of the spans that may be sponsors."""

    new_chart: Callable[..., Chart]
    may_sponsor: Callable[[int, int], bool] | None = None


def pheno_edges(
    cache: ParserCache, words: Sequence[Word], budget: Budget, may_sponsor: Callable[[int, int], bool] | None = None
) -> PhenoChart:
    return PhenoChart(cache.automata, [word.fields for word in words], cache.root_starts, budget, 0, may_sponsor)


def tecto_edges(
    cache: ParserCache, words: Sequence[Word], pheno: PhenoChart, budget: Budget, new_chart: Callable[..., Chart]
) -> tuple[Chart, list[PlacedSponsor]]:
    """A filled chart, and the sponsors over the whole sentence."""
    regions = pheno.spanning() & cache.root_regions
    chart = new_chart(cache, words, pheno, pheno.live_edges(regions) if regions else [], budget)
    return chart, _fill_from_roots(chart, regions)


def _fill_from_roots(chart: Chart, regions: int) -> list[PlacedSponsor]:
    cache, words = chart.cache, chart.words
    span = chart.yields.span(0, len(words))
    if len(words) == 1:
        ways = cache.sponsored_word(words[0].placed_readings, cache.grammar.pheno.roots, chart.budget)
        return [
            PlacedSponsor(SponsorEdge(0, span, sponsorship, witnesses), placements, placements.least_cost(-1))
            for sponsorship, witnesses, placements in ways
        ]
    roots = [
        PlacedSponsor(chart.sponsor_edge(region, span, sponsorship), placements, cost)
        for region, sponsorship, placements, cost in cache.root_placements[regions,]
    ]
    chart.fill()
    return roots


class TreeSearch:
    """A sentence's trees, each once, even if several charts have it. `finish` gives a root's finished categories."""

    def __init__(self, cache: ParserCache, length: int, finish: Callable[[FeatureStructure], list[Costed]]) -> None:
        self.trees = Trees(cache.spans[vector_width(length),].empty)
        self.finish = finish
        self.seen: set[int] = set()

    def trees_in(self, chart: Chart, sponsors: list[PlacedSponsor], pairs: WordPairs | None) -> Iterable[WholeTree]:
        """The trees of a chart, cheapest first. Only the edges that they may need are kept."""
        forest = Forest(chart, self.trees, pairs)
        roots = [root for sponsor in sponsors for root in self._roots(chart, forest, sponsor, pairs)]
        chart.release()
        listed = None if pairs else listed_trees(forest, roots, self.seen)
        return cheapest_first(forest, roots, self.seen) if listed is None else listed

    def _roots(self, chart: Chart, forest: Forest, sponsor: PlacedSponsor, pairs: WordPairs | None) -> Iterator[Root]:
        witnesses, (_, chain, cost) = chart.witnesses(sponsor.edge), sponsor.placements.cheapest
        for category in witnesses.derivations if witnesses else ():
            for finished, more in self.finish(category):
                for head, bound in forest.bounds.by_head(sponsor.edge, category).items():
                    whole = cost + more + (pairs.root_cost(head) if pairs else 0)
                    yield Root(sponsor.edge, (category, finished, head), chain.nodes, whole, bound)
