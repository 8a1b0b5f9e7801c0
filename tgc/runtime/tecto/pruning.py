"""Charts that leave edges out: those that can never be completed, and those that a guide finds unlikely."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.runtime.pheno.earley import FieldEdge, PhenoChart
from tgc.runtime.ranking.guide import PHRASE, UNLIKELY, YieldGuide
from tgc.runtime.rules.conditions import APART, NEXT, TOUCHING
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.cache import ParserCache, Word
from tgc.runtime.tecto.chart import OVERLAP_TEST, Chart
from tgc.runtime.tecto.edges import ActiveEdges, Domain, PassiveEdges
from tgc.runtime.tecto.yields import Yield


class LookaheadChart(Chart):
    """A rule starts only if the domain has candidates for all of its other daughters. No parse is lost.

    The chart is filled from the last word to the first, so all of those are known.
    """

    def _start_rules(self, domain: Domain, first: PassiveEdges) -> None:
        span = first.span
        sisters = self._sisters(domain, first)
        domain.offered_from[span.start] = domain.offered = domain.offered | first.parts
        predicted = domain.predicted.first if span.start == domain.start else domain.predicted.later
        if predicted and sisters and span.gap < domain.end:
            transition = self.sets.opening(predicted, first.shaped, sisters, self.budget)
            if transition.reached:
                self._extend(domain, ActiveEdges(span, transition.reached, span.gap, (None, transition, first)))

    def _sisters(self, domain: Domain, first: PassiveEdges) -> int:
        """The parts that later daughters could fill."""
        return domain.offered_from.get(first.span.gap, domain.offered)


class LikelyChart(LookaheadChart):
    """It has only the yields that a guide finds likely."""

    def __init__(
        self,
        cache: ParserCache,
        words: Sequence[Word],
        pheno: PhenoChart,
        live: list[FieldEdge],
        budget: Budget,
        guide: YieldGuide,
    ) -> None:
        super().__init__(cache, words, pheno, live, budget)
        self.guide = guide

    def _may_be_phrase(self, span: Yield) -> bool:
        return self.guide[span.key] == PHRASE

    def _sisters(self, domain: Domain, first: PassiveEdges) -> int:
        taken, found = first.span.key, 0
        first.reach = reach = self.guide.reach[taken]
        for start, candidates in domain.passive.items():
            if not taken >> start & 1:
                for passive in candidates:
                    if passive.reach & reach and not passive.span.key & taken:
                        found |= passive.parts
        return found

    def _extend(self, domain: Domain, active: ActiveEdges) -> None:
        span, wants, guide = active.span, active.items.wants, self.guide
        taken, reach = span.key, guide.reach[span.key]
        for start in range(active.cursor, domain.end if active.items.skips else span.gap + 1):
            if start in domain.passive and not taken >> start & 1:
                position = NEXT if start == span.gap else TOUCHING if taken >> start - 1 & 1 else APART
                for passive in domain.passive[start]:
                    if passive.parts & wants and passive.reach & reach and not passive.span.key & taken:
                        self._spent += OVERLAP_TEST
                        if guide[taken | passive.span.key] != UNLIKELY:
                            self._fundamental_rule(domain, active, passive, position)
