"""Tecto edges, predicted from sponsors.

The words under a sponsor form one constituent, so each sponsor is parsed in a domain of its own, whose
units are its words and the witnesses of the sponsors within it. Regions that start at one word share a
domain, which keeps contiguous grammars cubic. A cell holds the active and passive edges of one yield.

The chart packs every parse and may hold more: a demand on the fields is only checked against all
pheno-trees together. Unpacking makes it exact.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from heapq import heappop, heappush

from bitarray import bitarray
from bitarray.util import subset

from tgc.runtime.model.tables import SponsorConstraints
from tgc.runtime.pheno.earley import PhenoChart, Row
from tgc.runtime.pheno.licensing import Placements
from tgc.runtime.rules.conditions import APART, NEXT, TOUCHING, Shape
from tgc.runtime.rules.item_sets import Bundle, Completion, Transition
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.cache import LexicalEdges, ParserCache, Word
from tgc.runtime.tecto.yields import Yield, Yields

_PLAIN, _GAPPED = (True, 0, 0), (False, 0, 0)
_CELL_BITS = 40
_SAMPLE = 500


class Domain:
    """`passive[i]` lists the cells with passive edges that start at word i.

    `labels` has those that a phrase built in this domain can match over a span, and those that a unit can as well.
    `frozen` lists frozen edges: a pheno edge's ReqBV and its labels, which a tecto node can cover by including it.
    `horizons` has, for states that can skip words, a position from which on there is nothing for them to skip to.
    """

    __slots__ = ("core", "start", "end", "first", "later", "cells", "passive", "labels", "frozen", "horizons")

    def __init__(self, core: int, start: int, first: Bundle | None, later: Bundle | None) -> None:
        self.core = core
        self.start = start
        self.end = start
        self.first = first
        self.later = later
        self.cells: dict[Yield, ChartCell] = {}
        self.passive: dict[int, list[ChartCell]] = {}
        self.labels: dict[Yield, tuple[int, int]] = {}
        self.frozen: list[tuple[bitarray, int]] = []
        self.horizons: dict[Bundle, int] = {}


class ChartCell:
    """The edges of one yield in one domain.

    Active edges are the states that `arrived` by `links` (an earlier cell, a transition, a daughter's cell), whose
    next daughter starts at `cursor` or later, and the states of the `opening`, whose one daughter is in this cell.
    Passive edges are the `categories`, which come from the `completion` of arrived states, a word's `seed`, or `units`.
    """

    __slots__ = (
        "domain",
        "span",
        "shape",
        "seed",
        "units",
        "arrived",
        "links",
        "cursor",
        "opening",
        "completion",
        "categories",
    )

    def __init__(self, domain: Domain, span: Yield, shape: Shape) -> None:
        self.domain = domain
        self.span = span
        self.shape = shape
        self.seed: LexicalEdges | None = None
        self.units: Sequence[tuple[SponsorEdge, Placements, float]] = ()
        self.arrived: Bundle | None = None
        self.links: list[tuple[ChartCell, Transition, ChartCell]] = []
        self.cursor = 0
        self.opening: Transition | None = None
        self.completion: Completion | None = None
        self.categories: Bundle | None = None

    def can_bv(self, cursor: int) -> bitarray:
        """The words that an active edge can still take. Unless its mother is compact, all are optional (OptBV)."""
        can = ~self.span.bits
        can[:cursor] = 0
        can[self.domain.end :] = 0
        return can


class SponsorEdge:
    """A core under a pheno chain with sponsors. Its `completion` holds their witnesses. The core of a word is 0."""

    __slots__ = ("core", "span", "sponsorship", "cell", "completion")

    def __init__(
        self, core: int, span: Yield, sponsorship: SponsorConstraints, completion: Completion | None = None
    ) -> None:
        self.core = core
        self.span = span
        self.sponsorship = sponsorship
        self.cell: ChartCell | None = None
        self.completion = completion


class Chart:
    """Ask for the `unit` of each sponsor that may be a root, then `fill` the chart."""

    def __init__(
        self, cache: ParserCache, words: Sequence[Word], pheno: PhenoChart, rows: list[Row], budget: Budget
    ) -> None:
        self.cache = cache
        self.words = words
        self.pheno = pheno
        self.budget = budget
        self.yields = Yields(cache.spans[(len(words) // 64 + 1) * 64,])
        self.domains: dict[tuple[int, int], Domain] = {}
        self.units: dict[tuple[int, Yield, SponsorConstraints], SponsorEdge] = {}
        self.cells: list[ChartCell] = []
        self._agenda: list[int] = []
        self._unseeded: list[Domain] = []
        self._rows: dict[int, list[Row]] = {}
        for row in rows:
            self._rows.setdefault(row[0], []).append(row)

    def span(self, start: int, end: int) -> Yield:
        return self.yields.spans[start * self.yields.width + end]

    def unit(self, core: int, span: Yield, sponsorship: SponsorConstraints) -> SponsorEdge:
        found = self.units.get((core, span, sponsorship))
        if found is None:
            found = self.units[core, span, sponsorship] = SponsorEdge(core, span, sponsorship)
            if (core, span.start) not in self.domains:
                cache = self.cache
                predicted = cache.bundles.predicted(cache.grammar.pheno.label[core], self.budget)
                domain = self.domains[core, span.start] = Domain(core, span.start, *predicted)
                self._unseeded.append(domain)
        return found

    def witnesses(self, unit: SponsorEdge) -> Completion | None:
        """What spans a unit and witnesses its sponsors, once all smaller cells are done."""
        if unit.completion is None:
            cell = unit.cell = self.domains[unit.core, unit.span.start].cells.get(unit.span)
            if cell and cell.arrived:
                key = (self.cache.shape(unit.sponsorship.labels, cell.shape[2]), unit.sponsorship)
                unit.completion = cell.arrived.completions.get(key) or self.cache.bundles.completion(
                    cell.arrived, *key, self.budget
                )
        return unit.completion

    def fill(self) -> None:
        """Work from the last word to the first and from small yields to large, so that daughters are always done."""
        while self._unseeded:
            self._seed(self._unseeded.pop())
        agenda, cells, mask = self._agenda, self.cells, (1 << _CELL_BITS) - 1
        try:
            while agenda:
                self._close(cells[heappop(agenda) & mask])
        except LimitError as error:
            raise self._with_culprit(error) from None

    def release(self) -> None:
        """Break the chart's cycles, so that it is freed at once and without a search for garbage."""
        for domain in self.domains.values():
            domain.cells.clear()
            domain.passive.clear()

    def _with_culprit(self, error: LimitError) -> LimitError:
        """Name the rule with the most active edges among the latest cells."""
        latest = [cell for cell in self.cells[-_SAMPLE:] if cell.arrived]
        rules = Counter(state.frame.rule for cell in latest if cell.arrived for state in cell.arrived.items)
        if error.limit not in ("timeout", "max_edges") or len(self.cells) < _SAMPLE or not rules:
            return error
        message = f"{error} Most edges come from {rules.most_common(1)[0][0].origin}."
        if 2 * sum(not cell.span.contiguous for cell in latest) > len(latest):
            message += " They have gaps; compacts(0) or a sponsor would rule those out."
        return LimitError(message, error.limit)

    def _accessible(self, domain: Domain) -> dict[int, int]:
        """The live fields over each span in a domain's core, and in the regions without a sponsor within it."""
        cache, stride, cores = self.cache, self.pheno.stride, self.pheno.cores
        spans: dict[int, int] = {}
        regions = [(domain.core, domain.start)]
        for number, (core, start) in enumerate(regions):
            own = cache.automata.fields_of[core]
            for _, i, j, _, fields in self._rows.get(start, ()):
                fields &= own
                if fields and (not number or j <= domain.end):
                    key = i * stride + j
                    spans[key] = spans[key] | fields if key in spans else fields
                    if not number:
                        domain.end = j
                    if j - i > 1:
                        for inner in cache.standing[cores[key], fields][1]:
                            if (inner, i) not in regions:
                                regions.append((inner, i))
        return spans

    def _seed(self, domain: Domain) -> None:
        cache, grammar, stride = self.cache, self.cache.grammar, self.pheno.stride
        spans, width = self.yields.spans, self.yields.width
        seeded = []
        for key, fields in self._accessible(domain).items():
            i, j = divmod(key, stride)
            span, seed, units = spans[i * width + j], None, []
            if j - i == 1:
                word = self.words[i]
                seed = word.seeds.get(fields) or cache.seed(word, fields, self.budget)
                labels = open_labels = seed.labels
                for completion, placements, floor in seed.closed:
                    units.append((self.word_unit(span, completion), placements, floor))
            else:
                closed, _, labels, open_labels = cache.standing[self.pheno.cores[key], fields]
                for core, sponsorship, placements, floor in closed:
                    units.append((self.unit(core, span, sponsorship), placements, floor))
            if labels & grammar.matched:
                domain.labels[span] = (open_labels & grammar.matched, labels & grammar.matched)
            if labels & grammar.covered:
                domain.frozen.append((span.bits, labels & grammar.covered))
            if seed or units:
                seeded.append((span, seed, units))
        for span, seed, units in seeded:
            cell = self._cell(domain, span)
            cell.seed, cell.units = seed, units
        self.budget.spend(2 * len(seeded))

    def word_unit(self, span: Yield, completion: Completion) -> SponsorEdge:
        assert completion.sponsorship is not None
        return SponsorEdge(0, span, completion.sponsorship, completion)

    def _cell(self, domain: Domain, span: Yield) -> ChartCell:
        shape = _PLAIN if span.contiguous else _GAPPED
        if domain.frozen or span in domain.labels:
            covers = 0
            for required, labels in domain.frozen:
                if labels & ~covers and subset(required, span.bits):
                    covers |= labels
            shape = (span.contiguous, domain.labels[span][0] if span in domain.labels else 0, covers)
        cell = domain.cells[span] = ChartCell(domain, span, shape)
        stride = self.pheno.stride
        heappush(self._agenda, ((stride - span.start) * stride + span.size) << _CELL_BITS | len(self.cells))
        self.cells.append(cell)
        return cell

    def _close(self, cell: ChartCell) -> None:
        """Complete a cell's active edges, start new ones on its passive edges, and extend both."""
        bundles, domain, span, shape, arrived = self.cache.bundles, cell.domain, cell.span, cell.shape, cell.arrived
        categories = None
        if cell.seed:
            categories = cell.seed.categories
        else:
            if arrived:
                cell.completion = arrived.completions.get((shape, None)) or bundles.completion(
                    arrived, shape, None, self.budget
                )
                categories = cell.completion.categories
                if arrived.grows:
                    self._extend(cell, arrived, cell.cursor)
            for unit, _, _ in cell.units:
                if witnesses := self.witnesses(unit):
                    categories = bundles.union(categories, witnesses.categories) if categories else witnesses.categories
                    if span in domain.labels:
                        shape = cell.shape = (True, domain.labels[span][1], shape[2])
        if categories:
            cell.categories = categories
            start = span.start
            if start in domain.passive:
                domain.passive[start].append(cell)
            else:
                domain.passive[start] = [cell]
            predicted = domain.first if start == domain.start else domain.later
            if predicted and span.gap < domain.end:
                key = (categories, shape, NEXT)
                opening = cell.opening = predicted.transitions.get(key) or bundles.transition(
                    predicted, *key, self.budget
                )
                if opening.states:
                    self._extend(cell, opening.states, span.gap)

    def _extend(self, cell: ChartCell, states: Bundle, cursor: int) -> None:
        """The fundamental rule: active edges take passive edges within their CanBV."""
        domain, span, budget, bundles, yields = cell.domain, cell.span, self.budget, self.cache.bundles, self.yields
        can = None if span.contiguous else cell.can_bv(cursor)
        spent, stop, latest = 0.0, span.gap + 1, span.gap
        if states.skips:
            stop = max(stop, domain.horizons.get(states, domain.end)) if can is None else domain.end
        for start in range(cursor, stop):
            if start not in domain.passive:
                continue
            position = NEXT if start == span.gap else TOUCHING if span.bits[start - 1] else APART
            for daughter in domain.passive[start]:
                other = daughter.span
                if can is not None and not subset(other.bits, can):
                    spent += 0.05
                    continue
                key = (daughter.categories, daughter.shape, position)
                transition = states.transitions.get(key) or bundles.transition(states, *key, budget)  # type: ignore[arg-type]
                reached = transition.states
                if reached is None:
                    continue
                if can is None and not position and other.contiguous:
                    both = yields.spans[span.start * yields.width + other.end]
                    onward = other.end
                else:
                    both = yields.union(span, other)
                    onward, latest = both.bits.find(0, start), start
                mother = domain.cells.get(both)
                if mother is None:
                    mother = self._cell(domain, both)
                    spent += 1.75 if both.contiguous else 5
                if mother.arrived is None:
                    mother.arrived, mother.cursor = reached, onward
                else:
                    if mother.arrived is not reached:
                        mother.arrived = mother.arrived.unions.get(reached) or bundles.union(mother.arrived, reached)
                    if onward < mother.cursor:
                        mother.cursor = onward
                mother.links.append((cell, transition, daughter))
                spent += 0.25
        if stop > latest + 1 and can is None:
            domain.horizons[states] = latest + 1
        if spent:
            budget.spend(spent)
