"""Laying out a sponsor: the cheapest pheno-tree over given leaves that meets the demands of one tecto-tree.

This is where all constraints come to hold in one and the same pheno-tree. The demands that a part of the tree
has met are a mask in the state of a dynamic programme, so pheno-trees are never listed. Layouts depend on the
leaves' pheno chains and not on their words, so they serve other sentences too.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from tgc.runtime.logic.signature import bits_of
from tgc.runtime.model.tables import COVER, MATCH, PhenoChain, SponsorConstraints
from tgc.runtime.pheno.earley import Automata, PhenoChart, Row
from tgc.runtime.rules.unary import OFFER
from tgc.runtime.support.limits import Budget

LeafDemand = tuple[str, int, int]
"""A demand's kind and labels, and the leaves (a mask) in the yield of the node that makes it."""

Placed = tuple[Sequence[str], int, int, Any]
"""A pheno chain's labels, its first leaf and its end, and the Placed fields of its core (None over a leaf)."""


class Placements:
    """The pheno chains in which a leaf can stand, each with its top field and its whole cost."""

    __slots__ = ("pheno_chains", "fields", "labels")

    def __init__(self, pheno_chains: tuple[tuple[int, PhenoChain, float], ...]) -> None:
        self.pheno_chains = pheno_chains
        self.fields = sum({field for field, _, _ in pheno_chains})
        self.labels = 0
        for _, pheno_chain, _ in pheno_chains:
            self.labels |= pheno_chain.labels

    def floor(self, fields: int) -> float:
        """The least that it costs to stand in one of these fields."""
        return min(cost for field, _, cost in self.pheno_chains if field & fields)


class Demands:
    def __init__(self, demands: Sequence[LeafDemand] = ()) -> None:
        self.offers = [(labels, leaves) for kind, labels, leaves in demands if kind == OFFER]
        self.wanted = [(1 << n, *demand) for n, demand in enumerate(d for d in demands if d[0] != OFFER)]
        self.all = (1 << len(self.wanted)) - 1

    def met_by(self, labels: int, duties: int, span: int) -> list[int]:
        """The sets of demands that a pheno chain can meet; none if it has a duty that no node covers."""
        if duties and duties & ~sum({bit for offered, of in self.offers if not span & ~of for bit in bits_of(offered)}):
            return []
        met, marks = 0, dict.fromkeys(bits_of(duties), [0])
        for bit, kind, wanted, leaves in self.wanted:
            if span == leaves if kind == MATCH else not span & ~leaves:
                if kind in (MATCH, COVER):
                    met |= bit if wanted & labels else 0
                elif wanted & duties:
                    marks[wanted] = [*marks[wanted], bit]
        choices = [met]
        for options in marks.values():  # A pheno node is covered by one tecto node, so it answers for one mark.
            choices = [choice | option for choice in choices for option in options]
        return choices

    def due(self, span: int) -> int:
        """The demands that only nodes within a span can meet, leaving out those on the whole span."""
        return sum(bit for bit, _, _, leaves in self.wanted if leaves != span and not leaves & ~span)

    def closed_by(self, sponsorship: SponsorConstraints, met: int, span: int) -> bool:
        return any(met | more == self.all for more in self.met_by(sponsorship.labels, sponsorship.duties, span))


class Layouts:
    """The cheapest regions over the live rows of a pheno chart: `regions[start, end][core, met] = (cost, fields)`.

    `surcharge(pheno_chain, start, end)` adds to the cost of a region's pheno chain.
    """

    def __init__(
        self,
        automata: Automata,
        leaves: Sequence[Placements],
        rows: list[Row],
        demands: Demands,
        budget: Budget,
        surcharge: Callable[[PhenoChain, int, int], float] | None = None,
    ) -> None:
        self.automata = automata
        self.leaves = leaves
        self.demands = demands
        self.surcharge = surcharge
        self.items: dict[tuple[int, int], dict[int, dict[int, tuple[float, Any]]]] = {}
        span, fields = None, {}
        for h, i, j, states, used in rows:
            if span != (i, j):
                span, fields = (i, j), self._fields(i, j)
            self._extend(h, i, j, states, used, fields)
            budget.spend(0.25)

    def _extend(self, h: int, i: int, j: int, states: int, used: int, fields: dict[int, Any]) -> None:
        before = {state: {0: (0, None)} for state in bits_of(states)} if h == i else self.items.get((h, i), {})
        after = self.items.setdefault((h, j), {})
        due = self.demands.due((1 << j) - (1 << h)) if self.demands.wanted else 0
        for state, ways in before.items():
            for field, target in self.automata.arcs[state].items() if state & states else ():
                if field & used and field in fields:
                    best = after.setdefault(target, {})
                    for met, (cost, row) in ways.items():
                        for more, (added, placed) in fields[field].items():
                            both = met | more
                            if both & due == due and (both not in best or cost + added < best[both][0]):
                                best[both] = (cost + added, (placed, row))

    def regions(self, start: int, end: int) -> Iterator[tuple[int, int, float, Any]]:
        """The core, the demands met, the cost and the fields (last first, linked) of each region over a span."""
        for state, ways in self.items.get((start, end), {}).items():
            if core := self.automata.region_ending_in.get(state):
                yield from ((core, met, cost, row) for met, (cost, row) in ways.items())

    def _fields(self, i: int, j: int) -> dict[int, dict[int, tuple[float, Placed]]]:
        if j - i == 1:
            options = [(field, pheno_chain, cost, 0, None) for field, pheno_chain, cost in self.leaves[i].pheno_chains]
        else:
            options = [
                (
                    field,
                    pheno_chain,
                    cost + pheno_chain.cost + (self.surcharge(pheno_chain, i, j) if self.surcharge else 0),
                    met,
                    row,
                )
                for core, met, cost, row in self.regions(i, j)
                for field, pheno_chain in self.automata.pheno_chains[core]
            ]
        found: dict[int, dict[int, tuple[float, Placed]]] = {}
        for field, pheno_chain, cost, met, row in options:
            best = found.setdefault(field, {})
            for more in self.demands.met_by(pheno_chain.labels, pheno_chain.duties, (1 << j) - (1 << i)):
                if met | more not in best or cost < best[met | more][0]:
                    best[met | more] = (cost, (pheno_chain.nodes, i, j, row))
        return found


def lay_out(
    automata: Automata,
    core: int,
    sponsorship: SponsorConstraints,
    leaves: Sequence[Placements],
    wanted: Sequence[LeafDemand],
    budget: Budget,
) -> tuple[float, Any] | None:
    """The cost and the fields of the cheapest layout. The core 0 is a word, which has no leaves."""
    demands = Demands(wanted)
    if not core:
        return (0, None) if demands.closed_by(sponsorship, 0, 1) else None
    chart = PhenoChart(automata, [leaf.fields for leaf in leaves], automata.starts(core), budget)
    if not chart.cores.get(len(leaves), 0) & core:
        return None
    regions = Layouts(automata, leaves, chart.live_rows(core), demands, budget).regions(0, len(leaves))
    everything = (1 << len(leaves)) - 1
    ways = [
        (cost, row)
        for found, met, cost, row in regions
        if found == core and demands.closed_by(sponsorship, met, everything)
    ]
    return min(ways, key=lambda way: way[0], default=None)
