"""Laying out a sponsor: the cheapest pheno-tree over given leaves that meets the demands of one tecto-tree.

This is where all constraints come to hold in one and the same pheno-tree. The demands that a part of the tree
has met are a mask in the state of a dynamic programme, so pheno-trees are never listed. A leaf is a word or a sponsor
within. Layouts depend on the leaves' placements and not on their words, so they serve other sentences too.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from tgc.runtime.logic.signature import bits_of
from tgc.runtime.model.phenogrammar import COVER, MATCH, PhenoChain, SponsorConstraints
from tgc.runtime.pheno.automata import Automata
from tgc.runtime.pheno.earley import FieldEdge, PhenoChart
from tgc.runtime.pheno.placements import Placements
from tgc.runtime.rules.unary import OFFER
from tgc.runtime.support.limits import Budget


class LeafDemand(NamedTuple):
    """What a tecto node asks of the fields, and the mask of the leaves in its yield."""

    kind: str
    labels: int
    leaves: int


class FilledField:
    """A unary chain's `labels`, bottom up, over the leaves from `start` to `end`. Over a leaf it has no `fields`."""

    __slots__ = ("lowest", "higher", "start", "end", "fields")

    def __init__(self, labels: Sequence[str], start: int, end: int, fields: tuple[FilledField, ...] = ()) -> None:
        self.lowest = labels[0]
        self.higher = labels[1:]
        self.start = start
        self.end = end
        self.fields = fields


class Layout(NamedTuple):
    """A row of fields."""

    cost: float
    fields: tuple[FilledField, ...]


class LaidRegion(NamedTuple):
    """A region's cheapest layout among those that have `met` these demands."""

    region: int
    met: int
    layout: Layout


ByDemandsMet = dict[int, Layout]
_NO_FIELDS = Layout(0, ())


class Demands:
    """The demands of one tecto-tree. Each that is `wanted` has a bit; `offers` are those that nodes make to fields."""

    def __init__(self, demands: Sequence[LeafDemand] = ()) -> None:
        self.offers = [demand for demand in demands if demand.kind == OFFER]
        self.wanted = {1 << n: demand for n, demand in enumerate(d for d in demands if d.kind != OFFER)}
        self.all = (1 << len(self.wanted)) - 1

    def met_by(self, labels: int, duties: int, span: int) -> list[int]:
        """The sets of demands that a chain over a span can meet; none if it has a duty that no node covers."""
        if duties and duties & ~self._offered(span):
            return []
        if not self.wanted:
            return [0]
        met, marks = 0, {duty: [0] for duty in bits_of(duties)}
        for bit, (kind, wanted, leaves) in self.wanted.items():
            if span == leaves if kind == MATCH else not span & ~leaves:
                if kind in (MATCH, COVER):
                    met |= bit if wanted & labels else 0
                elif wanted & duties:
                    marks[wanted].append(bit)
        choices = [met]
        for options in marks.values():  # A pheno node is covered by one tecto node, so it answers for one mark.
            choices = [choice | option for choice in choices for option in options]
        return choices

    def _offered(self, span: int) -> int:
        return sum({bit for offer in self.offers if not span & ~offer.leaves for bit in bits_of(offer.labels)})

    def due(self, span: int) -> int:
        """The demands that only nodes within a span can meet, leaving out those on the whole span."""
        return sum([bit for bit, (_, _, leaves) in self.wanted.items() if leaves != span and not leaves & ~span])

    def closed_by(self, sponsorship: SponsorConstraints, met: int, span: int) -> bool:
        """Whether the sponsor's own chain meets what is left."""
        return any(met | more == self.all for more in self.met_by(sponsorship.labels, sponsorship.duties, span))


class Layouts:
    """The cheapest regions over the live edges of a pheno chart.

    `surcharge(chain, start, end)` adds to the cost of the chain over a region.
    """

    def __init__(
        self,
        automata: Automata,
        leaves: Sequence[Placements],
        edges: list[FieldEdge],
        demands: Demands,
        budget: Budget,
        surcharge: Callable[[PhenoChain, int, int], float] | None = None,
    ) -> None:
        self.automata = automata
        self.leaves = leaves
        self.demands = demands
        self.surcharge = surcharge
        self._rows: dict[tuple[int, int], dict[int, ByDemandsMet]] = {}
        for (start, end), group in groupby(edges, itemgetter(1, 2)):
            over_span, used = list(group), 0
            for _, _, _, _, fields in over_span:
                used |= fields
            fillings = self._fillings(start, end, used)
            for edge in over_span:
                self._extend(edge, fillings)
            budget.spend(0.25 * len(over_span))

    def regions(self, start: int, end: int) -> Iterator[LaidRegion]:
        for state, layouts in self._rows.get((start, end), {}).items():
            if region := self.automata.region_ending_in.get(state):
                yield from (LaidRegion(region, met, layout) for met, layout in layouts.items())

    def _extend(self, edge: FieldEdge, fillings: dict[int, ByDemandsMet]) -> None:
        """Add a field to the rows that end where it starts."""
        origin, start, end, states, used = edge
        if origin == start:
            before = {state: {0: _NO_FIELDS} for state in bits_of(states)}
        else:
            before = self._rows.get((origin, start), {})
        after = self._rows.setdefault((origin, end), {})
        due = self.demands.due((1 << end) - (1 << origin)) if self.demands.wanted else 0
        for state, rows in before.items():
            if state & states:
                for field, target in self.automata.arcs[state].items():
                    if field & used and field in fillings:
                        _keep_cheapest_rows(rows, fillings[field], due, after.setdefault(target, {}))

    def _fillings(self, start: int, end: int, fields: int) -> dict[int, ByDemandsMet]:
        """For each of some fields, the cheapest ways to fill it with the leaves of a span."""
        found: dict[int, ByDemandsMet] = {}
        span = (1 << end) - (1 << start)
        for field, chain, cost, met, inner in self._fillers(start, end, fields):
            best = found.setdefault(field, {})
            for more in self.demands.met_by(chain.labels, chain.duties, span):
                if met | more not in best or cost < best[met | more].cost:
                    best[met | more] = Layout(cost, (FilledField(chain.nodes, start, end, inner),))
        return found

    def _fillers(
        self, start: int, end: int, fields: int
    ) -> Iterator[tuple[int, PhenoChain, float, int, tuple[FilledField, ...]]]:
        if end - start == 1:
            yield from [
                (field, chain, cost, 0, ()) for field, chain, cost in self.leaves[start].options if field & fields
            ]
            return
        for region, met, layout in self.regions(start, end):
            for field, chain in self.automata.chains_over[region]:
                if field & fields:
                    surcharge = self.surcharge(chain, start, end) if self.surcharge else 0
                    yield field, chain, layout.cost + chain.cost + surcharge, met, layout.fields


def _keep_cheapest_rows(rows: ByDemandsMet, fillings: ByDemandsMet, due: int, best: ByDemandsMet) -> None:
    for met, (cost, fields) in rows.items():
        for more, (added, field) in fillings.items():
            both = met | more
            if both & due == due and (both not in best or cost + added < best[both].cost):
                best[both] = Layout(cost + added, fields + field)


def lay_out(
    automata: Automata,
    region: int,
    sponsorship: SponsorConstraints,
    leaves: Sequence[Placements],
    wanted: Sequence[LeafDemand],
    budget: Budget,
) -> Layout | None:
    """The cheapest layout of a sponsor, if it has any. The region 0 stands for a word, which has no leaves."""
    demands = Demands(wanted)
    if not region:
        return _NO_FIELDS if demands.closed_by(sponsorship, 0, 1) else None
    chart = PhenoChart(automata, [leaf.fields for leaf in leaves], automata.starts(region), budget)
    if not chart.spanning() & region:
        return None
    everything = (1 << len(leaves)) - 1
    layouts = [
        laid.layout
        for laid in Layouts(automata, leaves, chart.live_edges(region), demands, budget).regions(0, len(leaves))
        if laid.region == region and demands.closed_by(sponsorship, laid.met, everything)
    ]
    return min(layouts, key=lambda layout: layout.cost, default=None)
