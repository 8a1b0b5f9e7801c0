"""Tecto edges, predicted from sponsors.

The words under a sponsor form one constituent, so each sponsor is parsed in a domain of its own, whose
leaves are its words and the witnesses of the sponsors within it. Regions that start at one word share a
domain, which keeps contiguous grammars cubic.

The chart packs every parse and may hold more: a demand on the fields is only checked against all
pheno-trees together. Unpacking makes it exact.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from heapq import heappop, heappush

from bitarray.util import subset

from tgc.runtime.model.phenogrammar import SponsorConstraints
from tgc.runtime.pheno.earley import FieldEdge, PhenoChart
from tgc.runtime.rules.conditions import APART, NEXT, TOUCHING, Shape
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.cache import LexicalEdges, ParserCache, RegionPlacements, Word
from tgc.runtime.tecto.edges import (
    ActiveEdges,
    ChartCell,
    Domain,
    FrozenEdge,
    PassiveEdges,
    PlacedSponsor,
    SponsorEdge,
)
from tgc.runtime.tecto.sets import Completion, ItemSet, Transition
from tgc.runtime.tecto.yields import MOST_CELLS, Yield, Yields, vector_width

_PLAIN, _GAPPED = Shape(True), Shape(False)
_SAMPLE = 500
_SPENT_AT_ONCE = 20.0
_NEW_CELL, _NEW_GAPPED_CELL, _NEW_BACKPOINTER, OVERLAP_TEST = 1.75, 5.0, 0.25, 0.05
"""What each counts for under the limit on edges."""


class Chart:
    """Ask for the `sponsor_edge` of each region that may be a root, then `fill` the chart."""

    def __init__(
        self, cache: ParserCache, words: Sequence[Word], pheno: PhenoChart, live: list[FieldEdge], budget: Budget
    ) -> None:
        self.cache = cache
        self.sets = cache.sets
        self.words = words
        self.pheno = pheno
        self.budget = budget
        self.yields = Yields(cache.spans[vector_width(len(words)),])
        self.domains: dict[tuple[int, int], Domain] = {}
        self.sponsors: dict[tuple[int, Yield, SponsorConstraints], SponsorEdge] = {}
        self.cells: list[ChartCell] = []
        self._placed: dict[tuple[Yield, int], list[PlacedSponsor]] = {}
        self._agenda: list[int] = []
        self._unscanned: list[Domain] = []
        self._spent = 0.0
        self._live: defaultdict[int, list[FieldEdge]] = defaultdict(list)
        for edge in live:
            self._live[edge[0]].append(edge)

    def fill(self) -> None:
        """Work from the last word to the first and from small yields to large, so that daughters are always done."""
        while self._unscanned:
            self._scan_leaves(self._unscanned.pop())
        agenda, cells, mask = self._agenda, self.cells, MOST_CELLS - 1
        try:
            while agenda:
                self._close(cells[heappop(agenda) & mask])
                if self._spent > _SPENT_AT_ONCE:
                    self.budget.spend(self._spent)
                    self._spent = 0.0
            self.budget.spend(self._spent)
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
        found = self.sponsors.get(key := (region, span, sponsorship))
        if found is None:
            found = self.sponsors[key] = SponsorEdge(region, span, sponsorship)
            if (region, span.start) not in self.domains:
                predicted = self.sets.predicted(self.cache.grammar.pheno.label[region], self.budget)
                domain = self.domains[region, span.start] = Domain(region, span.start, predicted)
                self._unscanned.append(domain)
        return found

    def _accessible(self, domain: Domain) -> dict[Yield, int]:
        """The live fields over each span in a domain's region, and in the regions without a sponsor within it."""
        spans, width = self.yields.spans, self.yields.width
        found: dict[Yield, int] = {}
        regions = [(domain.region, domain.start)]
        for is_inner, (region, origin) in enumerate(regions):
            own, may_open = self.cache.automata.fields_of[region], self.cache.fields_of_open_regions
            for _, start, end, _, fields in self._live[origin]:
                fields &= own
                if not fields or (is_inner and end > domain.end):
                    continue
                span = spans[start * width + end]
                found[span] = found[span] | fields if span in found else fields
                if not is_inner:
                    domain.end = end
                if fields & may_open and span.size > 1:
                    for inner in self._placements_over(span, fields).open:
                        if (inner, start) not in regions:
                            regions.append((inner, start))
        return found

    def _placements_over(self, span: Yield, fields: int) -> RegionPlacements:
        return self.cache.region_placements[self.pheno.regions[span.start * self.pheno.stride + span.end], fields]

    def _scan_leaves(self, domain: Domain) -> None:
        """Enter a domain's words and inner sponsors, and freeze the pheno edges that tecto nodes can cover."""
        covered = self.cache.grammar.covered
        for span, fields in self._accessible(domain).items():
            leaf = self._scan_word(domain, span, fields) if span.size == 1 else self._scan_region(domain, span, fields)
            if leaf.matchable:
                domain.matchable[span] = leaf.matchable
            if covered and leaf.labels & covered:
                domain.frozen.append(FrozenEdge(span.bits, leaf.labels & covered))
        for cell in domain.cells.values() if domain.frozen else ():
            cell.shape = self._thawed(cell.shape, cell.span, domain.frozen)
        self.budget.spend(2 * len(domain.cells))

    def _scan_word(self, domain: Domain, span: Yield, fields: int) -> LexicalEdges:
        word = self.words[span.start]
        lexical = word.edges.get(fields) or self.cache.lexical_edges(word, fields, self.budget)
        sponsors = self._placed.get((span, fields)) if lexical.sponsored else ()
        if sponsors is None:
            sponsors = self._placed[span, fields] = [
                PlacedSponsor(SponsorEdge(0, span, sponsorship, witnesses), placements, cost)
                for (sponsorship, witnesses, placements), cost in lexical.sponsored
            ]
        self._enter(
            ChartCell(domain, span, lexical.matchable.phrase if lexical.matchable else _PLAIN, lexical, sponsors)
        )
        return lexical

    def _scan_region(self, domain: Domain, span: Yield, fields: int) -> RegionPlacements:
        ways = self._placements_over(span, fields)
        if ways.sponsored and self._may_be_phrase(span):
            sponsors = self._placed.get((span, fields))
            if sponsors is None:
                sponsors = self._placed[span, fields] = []
                for region, sponsorship, placements, cost in ways.sponsored:
                    sponsors.append(PlacedSponsor(self.sponsor_edge(region, span, sponsorship), placements, cost))
            self._enter(ChartCell(domain, span, ways.matchable.phrase if ways.matchable else _PLAIN, None, sponsors))
        return ways

    def _may_be_phrase(self, span: Yield) -> bool:
        return True

    def _enter(self, cell: ChartCell) -> None:
        cell.domain.cells[cell.span.key] = cell
        heappush(self._agenda, cell.span.turn + len(self.cells))
        self.cells.append(cell)

    def _thawed(self, shape: Shape, span: Yield, frozen: list[FrozenEdge]) -> Shape:
        """A shape that covers the labels of the frozen edges whose ReqBV the yield includes."""
        covered = 0
        for req_bv, labels in frozen:
            if labels & ~covered and subset(req_bv, span.bits):
                covered |= labels
        return self.cache.shapes[shape.contiguous, shape.matches, covered]

    # ---- Completion

    def witnesses(self, sponsor: SponsorEdge) -> Completion | None:
        """What spans a region and witnesses its sponsors, once all smaller cells are done."""
        if sponsor.completion is None:
            cell = self.domains[sponsor.region, sponsor.span.start].cells.get(sponsor.span.key)
            if cell and (active := cell.active):
                shape = self.cache.sponsor_shapes[sponsor.sponsorship.labels, cell.shape.covers]
                sponsor.active = active
                sponsor.completion = self.sets.completion(active.items, shape, sponsor.sponsorship, self.budget)
        return sponsor.completion

    def _close(self, cell: ChartCell) -> None:
        """Extend a cell's active edges, make its passive edges, and start rules on those."""
        domain = cell.domain
        if cell.active and cell.active.items.wants:
            self._extend(domain, cell.active)
        if passive := self._complete(cell):
            domain.passive.setdefault(cell.span.start, []).append(passive)
            self._start_rules(domain, passive)

    def _start_rules(self, domain: Domain, first: PassiveEdges) -> None:
        if started := self.started_on(first):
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
                if witnesses := sponsor.edge.completion or self.witnesses(sponsor.edge):
                    found = witnesses.categories
                    categories = self.sets.category_union(categories, found) if categories else found
                    if matchable := cell.domain.matchable.get(cell.span):
                        covers, shape = shape.covers, matchable.daughter
                        shape = self.cache.shapes[True, shape.matches, covers] if covers else shape
        if categories is None:
            return None
        return PassiveEdges(cell, categories.shaped.get(shape) or self.sets.shaped(categories, shape), completion)

    def started_on(self, first: PassiveEdges) -> ActiveEdges | None:
        """The active edges of the predicted rules that can take a first daughter and go on."""
        domain, span = first.cell.domain, first.span
        predicted = domain.predicted.first if span.start == domain.start else domain.predicted.later
        if not predicted or span.gap >= domain.end or not predicted.wants & first.parts:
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
                self._offer(domain, active, span.gap, NEXT)
            return
        horizon = max(span.gap + 1, domain.horizons.get(items, domain.end)) if span.contiguous else domain.end
        latest = span.gap
        for start in range(active.cursor, horizon):
            if start in domain.passive and not span.bits[start]:
                position = NEXT if start == span.gap else TOUCHING if span.bits[start - 1] else APART
                if self._offer(domain, active, start, position):
                    latest = start
        if span.contiguous and horizon > latest + 1:
            domain.horizons[items] = latest + 1

    def _offer(self, domain: Domain, active: ActiveEdges, start: int, position: int) -> bool:
        """Try the passive edges that start at a word and lie within CanBV. Tells whether any was taken."""
        candidates, wants, taken, advanced = domain.passive[start], active.items.wants, active.span.key, False
        if start < active.span.end:
            self._spent += OVERLAP_TEST * len(candidates)
            candidates = [passive for passive in candidates if not passive.span.key & taken]
        for passive in candidates:
            if passive.parts & wants and self._fundamental_rule(domain, active, passive, position):
                advanced = True
        return advanced

    def _fundamental_rule(self, domain: Domain, earlier: ActiveEdges, daughter: PassiveEdges, position: int) -> bool:
        """An active edge and a passive edge make an active edge over the words of both, if a rule can take that."""
        transition = earlier.items.transitions[position].get(daughter.shaped) or self.sets.transition(
            earlier.items, daughter.shaped, position, self.budget
        )
        if transition.reached:
            self._add_active(domain, earlier, transition, transition.reached, daughter)
        return transition.reached is not None

    def _add_active(
        self, domain: Domain, earlier: ActiveEdges, transition: Transition, reached: ItemSet, daughter: PassiveEdges
    ) -> None:
        cell = domain.cells.get(earlier.span.key | daughter.span.key) or self._new_cell(domain, earlier, daughter)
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

    def _new_cell(self, domain: Domain, earlier: ActiveEdges, daughter: PassiveEdges) -> ChartCell:
        span = self.yields.union(earlier.span, daughter.span)
        shape = domain.matchable[span].phrase if span in domain.matchable else _PLAIN if span.contiguous else _GAPPED
        cell = ChartCell(domain, span, self._thawed(shape, span, domain.frozen) if domain.frozen else shape, None, ())
        self._enter(cell)
        self._spent += _NEW_CELL if span.contiguous else _NEW_GAPPED_CELL
        return cell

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
