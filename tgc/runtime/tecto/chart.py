"""Tecto edges, predicted from sponsors.

The words under a sponsor form one constituent, so each sponsor is parsed in a domain of its own, whose
leaves are its words and the witnesses of the sponsors within it. Regions that start at one word share a
domain, which keeps contiguous grammars cubic.

The chart packs every parse and may hold more: a demand on the fields is only checked against all
pheno-trees together. Unpacking makes it exact.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from heapq import heappop, heappush

from bitarray.util import subset

from tgc.runtime.model.phenogrammar import SponsorConstraints
from tgc.runtime.pheno.earley import FieldEdge, PhenoChart
from tgc.runtime.ranking.guide import PHRASE, UNLIKELY, YieldGuide
from tgc.runtime.rules.conditions import APART, NEXT, TOUCHING, Shape
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.cache import ParserCache, Word
from tgc.runtime.tecto.edges import (
    ActiveEdges,
    ChartCell,
    Domain,
    FrozenEdge,
    Matchable,
    PassiveEdges,
    PlacedSponsor,
    SponsorEdge,
)
from tgc.runtime.tecto.sets import Completion, ItemSet, Transition
from tgc.runtime.tecto.yields import Yield, Yields, vector_width

_PLAIN, _GAPPED = Shape(True), Shape(False)
_CELL_BITS = 40
_SAMPLE = 500
_NEW_CELL, _NEW_GAPPED_CELL, _NEW_BACKPOINTER, _OVERLAP_TEST = 1.75, 5, 0.25, 0.05
"""What each counts for under the limit on edges."""


class Chart:
    """Ask for the `sponsor_edge` of each region that may be a root, then `fill` the chart.

    With a `guide`, it holds only the yields that the guide finds likely.
    """

    def __init__(
        self,
        cache: ParserCache,
        words: Sequence[Word],
        pheno: PhenoChart,
        live: list[FieldEdge],
        budget: Budget,
        guide: YieldGuide | None = None,
    ) -> None:
        self.cache = cache
        self.sets = cache.sets
        self.words = words
        self.pheno = pheno
        self.budget = budget
        self.guide = guide
        self.yields = Yields(cache.spans[vector_width(len(words)),])
        self.domains: dict[tuple[int, int], Domain] = {}
        self.sponsors: dict[tuple[int, Yield, SponsorConstraints], SponsorEdge] = {}
        self.cells: list[ChartCell] = []
        self._agenda: list[int] = []
        self._unscanned: list[Domain] = []
        self._spent = 0.0
        self._live: dict[int, list[FieldEdge]] = {}
        for edge in live:
            self._live.setdefault(edge[0], []).append(edge)

    def fill(self) -> None:
        """Work from the last word to the first and from small yields to large, so that daughters are always done."""
        while self._unscanned:
            self._scan_leaves(self._unscanned.pop())
        agenda, cells, mask = self._agenda, self.cells, (1 << _CELL_BITS) - 1
        try:
            while agenda:
                self._close(cells[heappop(agenda) & mask])
                if self._spent:
                    self.budget.spend(self._spent)
                    self._spent = 0
        except LimitError as error:
            raise self._with_culprit(error) from None

    def passive_edges(self) -> dict[ChartCell, PassiveEdges]:
        return {e.cell: e for domain in self.domains.values() for some in domain.passive.values() for e in some}

    def release(self) -> None:
        """Break the chart's cycles, so that it is freed at once and without a search for garbage."""
        for domain in self.domains.values():
            domain.cells.clear()
            domain.passive.clear()

    # ---- Prediction and scanning

    def sponsor_edge(self, region: int, span: Yield, sponsorship: SponsorConstraints) -> SponsorEdge:
        """The edge of a region under sponsors. It predicts the rules of its domain."""
        found = self.sponsors.get((region, span, sponsorship))
        if found is None:
            found = self.sponsors[region, span, sponsorship] = SponsorEdge(region, span, sponsorship)
            if (region, span.start) not in self.domains:
                predicted = self.sets.predicted(self.cache.grammar.pheno.label[region], self.budget)
                domain = self.domains[region, span.start] = Domain(region, span.start, predicted)
                self._unscanned.append(domain)
        return found

    def _accessible(self, domain: Domain) -> dict[int, int]:
        """The live fields over each span in a domain's region, and in the regions without a sponsor within it."""
        cache, stride = self.cache, self.pheno.stride
        spans: dict[int, int] = {}
        regions = [(domain.region, domain.start)]
        for is_inner, (region, origin) in enumerate(regions):
            own = cache.automata.fields_of[region]
            for _, start, end, _, fields in self._live.get(origin, ()):
                fields &= own
                if not fields or (is_inner and end > domain.end):
                    continue
                key = start * stride + end
                spans[key] = spans[key] | fields if key in spans else fields
                if not is_inner:
                    domain.end = end
                if end - start > 1:
                    for inner in cache.region_placements[self.pheno.regions[key], fields].open:
                        if (inner, start) not in regions:
                            regions.append((inner, start))
        return spans

    def _scan_leaves(self, domain: Domain) -> None:
        """Enter a domain's words and inner sponsors, and freeze the pheno edges that tecto nodes can cover."""
        cache, grammar, leaves = self.cache, self.cache.grammar, []
        for key, fields in self._accessible(domain).items():
            span = self.yields.span(*divmod(key, self.pheno.stride))
            lexical, sponsors = None, []
            if span.size == 1:
                word = self.words[span.start]
                lexical = word.edges.get(fields) or cache.lexical_edges(word, fields, self.budget)
                labels = open_labels = lexical.labels
                for (sponsorship, witnesses, placements), cost in lexical.sponsored:
                    sponsors.append(PlacedSponsor(SponsorEdge(0, span, sponsorship, witnesses), placements, cost))
            else:
                sponsored, _, labels, open_labels = cache.region_placements[self.pheno.regions[key], fields]
                for region, sponsorship, placements, cost in sponsored if self._may_be_phrase(span) else ():
                    sponsors.append(PlacedSponsor(self.sponsor_edge(region, span, sponsorship), placements, cost))
            if labels & grammar.matched:
                domain.matchable[span] = Matchable(open_labels & grammar.matched, labels & grammar.matched)
            if labels & grammar.covered:
                domain.frozen.append(FrozenEdge(span.bits, labels & grammar.covered))
            if lexical or sponsors:
                leaves.append((span, lexical, sponsors))
        for span, lexical, sponsors in leaves:
            cell = self._new_cell(domain, span)
            cell.lexical, cell.sponsors = lexical, sponsors
        self.budget.spend(2 * len(leaves))

    def _may_be_phrase(self, span: Yield) -> bool:
        return self.guide is None or self.guide[span.key] == PHRASE

    def _new_cell(self, domain: Domain, span: Yield) -> ChartCell:
        shape = _PLAIN if span.contiguous else _GAPPED
        if domain.frozen or span in domain.matchable:
            matches = domain.matchable[span].phrase if span in domain.matchable else 0
            shape = self.cache.shapes[span.contiguous, matches, _thawed_by(span, domain.frozen)]
        cell = domain.cells[span.key] = ChartCell(domain, span, shape)
        stride = self.pheno.stride
        heappush(self._agenda, ((stride - span.start) * stride + span.size) << _CELL_BITS | len(self.cells))
        self.cells.append(cell)
        return cell

    # ---- Completion

    def witnesses(self, sponsor: SponsorEdge) -> Completion | None:
        """What spans a region and witnesses its sponsors, once all smaller cells are done."""
        if sponsor.completion is None:
            cell = self.domains[sponsor.region, sponsor.span.start].cells.get(sponsor.span.key)
            if cell and cell.active:
                shape = self.cache.shape(sponsor.sponsorship.labels, cell.shape.covers)
                sponsor.active = cell.active
                sponsor.completion = self.sets.completion(cell.active.items, shape, sponsor.sponsorship, self.budget)
        return sponsor.completion

    def _close(self, cell: ChartCell) -> None:
        """Extend a cell's active edges, make its passive edges, and start rules on those."""
        domain = cell.domain
        if cell.active and cell.active.items.grows:
            self._extend(domain, cell.active)
        if passive := self._complete(cell):
            domain.passive.setdefault(cell.span.start, []).append(passive)
            if started := self.started_on(passive):
                self._extend(domain, started)

    def _complete(self, cell: ChartCell) -> PassiveEdges | None:
        shape, completion, categories = cell.shape, None, None
        if cell.lexical:
            completion, categories = cell.lexical.open, cell.lexical.categories
        else:
            if cell.active and self._may_be_phrase(cell.span):
                completion = self.sets.completion(cell.active.items, shape, None, self.budget)
                categories = completion.categories
            for sponsor in cell.sponsors:
                if witnesses := self.witnesses(sponsor.edge):
                    categories = self.sets.category_union(categories, witnesses.categories)
                    if cell.span in cell.domain.matchable:
                        shape = self.cache.shapes[True, cell.domain.matchable[cell.span].daughter, shape.covers]
        return PassiveEdges(cell, categories.with_shape(shape), completion) if categories else None

    def started_on(self, first: PassiveEdges) -> ActiveEdges | None:
        """The active edges of the predicted rules that can take a first daughter and go on."""
        domain, span = first.cell.domain, first.span
        predicted = domain.predicted.first if span.start == domain.start else domain.predicted.later
        if not predicted or span.gap >= domain.end:
            return None
        transition = predicted.transitions[NEXT].get(first.shaped) or self.sets.transition(
            predicted, first.shaped, NEXT, self.budget
        )
        return (
            ActiveEdges(span, transition.reached, span.gap, (None, transition, first)) if transition.reached else None
        )

    # ---- The fundamental rule

    def _extend(self, domain: Domain, active: ActiveEdges) -> None:
        """Offer active edges the passive edges at each word where their next daughter can start."""
        span, items = active.span, active.items
        if not items.skips:
            if active.cursor == span.gap and span.gap in domain.passive:
                self._fundamental_rule(domain, active, span.gap, NEXT)
            return
        horizon = max(span.gap + 1, domain.horizons.get(items, domain.end)) if span.contiguous else domain.end
        latest = span.gap
        for start in range(active.cursor, horizon):
            if start in domain.passive and not span.bits[start]:
                position = NEXT if start == span.gap else TOUCHING if span.bits[start - 1] else APART
                if self._fundamental_rule(domain, active, start, position):
                    latest = start
        if span.contiguous and horizon > latest + 1 and self.guide is None:
            domain.horizons[items] = latest + 1

    def _fundamental_rule(self, domain: Domain, active: ActiveEdges, start: int, position: int) -> bool:
        """An active edge and a passive edge within its CanBV make a new active edge. Tells whether any did."""
        known, advanced = active.items.transitions[position], False
        for passive in self._within_can_bv(domain, active, start):
            transition = known.get(passive.shaped) or self.sets.transition(
                active.items, passive.shaped, position, self.budget
            )
            if transition.reached:
                self._add_active(domain, active, transition, transition.reached, passive)
                advanced = True
        return advanced

    def _within_can_bv(self, domain: Domain, active: ActiveEdges, start: int) -> list[PassiveEdges]:
        """Of the passive edges that start within CanBV, those that do not run into the active edge's own words."""
        candidates, taken = domain.passive[start], active.span.key
        if start < active.span.end:
            self._spent += _OVERLAP_TEST * len(candidates)
            candidates = [passive for passive in candidates if not passive.span.key & taken]
        if (guide := self.guide) is not None:
            return [passive for passive in candidates if guide[taken | passive.span.key] != UNLIKELY]
        return candidates

    def _add_active(
        self, domain: Domain, earlier: ActiveEdges, transition: Transition, reached: ItemSet, daughter: PassiveEdges
    ) -> None:
        cell = domain.cells.get(earlier.span.key | daughter.span.key)
        if cell is None:
            cell = self._new_cell(domain, self.yields.union(earlier.span, daughter.span))
            self._spent += _NEW_CELL if cell.span.contiguous else _NEW_GAPPED_CELL
        self._spent += _NEW_BACKPOINTER
        span, active = cell.span, cell.active
        cursor = span.end if span.contiguous else span.bits.find(0, daughter.span.start)
        if active is None:
            cell.active = ActiveEdges(span, reached, cursor, (earlier, transition, daughter))
            return
        active.backpointers.append((earlier, transition, daughter))
        if active.items is not reached:
            active.items = active.items.unions.get(reached) or self.sets.item_union(active.items, reached)
        if cursor < active.cursor:
            active.cursor = cursor

    def _with_culprit(self, error: LimitError) -> LimitError:
        """Name the rule with the most active edges among the latest cells."""
        latest = [cell.active for cell in self.cells[-_SAMPLE:] if cell.active]
        rules = Counter(item.dotted.rule for active in latest for item in active.items.items)
        if error.limit not in ("timeout", "max_edges") or len(self.cells) < _SAMPLE or not rules:
            return error
        [(rule, _)] = rules.most_common(1)
        message = f"{error} Most edges come from {rule.origin}."
        if 2 * sum(not active.span.contiguous for active in latest) > len(latest):
            message += " They have gaps; compacts(0) or a sponsor would rule those out."
        return LimitError(message, error.limit)


def _thawed_by(span: Yield, frozen: list[FrozenEdge]) -> int:
    """The labels of the frozen edges whose ReqBV a yield includes."""
    covered = 0
    for req_bv, labels in frozen:
        if labels & ~covered and subset(req_bv, span.bits):
            covered |= labels
    return covered
