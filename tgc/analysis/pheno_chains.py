"""Unary pheno chains: the ways in which pheno nodes can share a span.

Of those that no constraint can tell apart, only the cheapest is kept.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from heapq import heappop, heappush
from typing import NamedTuple

from tgc.analysis.automata import fields_alone
from tgc.grammar.pheno import MATRIX, Pheno
from tgc.runtime.logic.signature import bits_of

MAX_PHENO_CHAINS = 50_000
NO_SPONSOR = -1
Labels = tuple[str, ...]


class TooManyChainsError(Exception):
    """`args[0]` is the label above which there are too many."""


class Sponsorship(NamedTuple):
    """The arguments of `SponsorConstraints`."""

    sponsors: Labels
    labels: int
    duties: int
    top: str


class ChainRow(NamedTuple):
    """The arguments of `PhenoChain`, with the number of its sponsorship. It is written as a plain tuple."""

    nodes: Labels
    cost: float
    labels: int
    duties: int
    sponsorship: int

    def __repr__(self) -> str:
        return repr(tuple(self))


class _Chain(NamedTuple):
    """`visible` has the labels from the topmost sponsor up."""

    nodes: Labels
    cost: float
    sponsors: Labels
    visible: int


class PhenoChains:
    """`pheno_chains` end in a field, and `roots` stand over a whole sentence.

    `own` are the labels that a constraint on a node of the same span can ask about, and `asked` all that any can.
    """

    def __init__(self, pheno: Pheno, bit: Mapping[str, int], own: int, asked: int) -> None:
        self.pheno = pheno
        self.bit = bit
        self.own = own
        self.asked = asked
        self.coverable = self.mask(pheno.covered_by)
        self.pheno_chains: list[ChainRow] = []
        self.roots: list[ChainRow] = []
        self.sponsorships: dict[Sponsorship, int] = {}
        self._above = {label: list(pheno.links.get(label, ())) for label in bit}
        for region, rules in pheno.rows.items():
            for field in fields_alone([row for row, _ in rules]):
                self._above[field].append(region)
        self._fields = {field for rules in pheno.rows.values() for row, _ in rules for field, _ in row}
        self._reach = {label: self._reachable_from(label) for label in bit}
        self._count = 0
        for label in dict.fromkeys([*pheno.rows, *[label for tie in pheno.matches for label in tie.labels]]):
            self._add_over(label)

    def mask(self, labels: Iterable[str]) -> int:
        return sum({self.bit[label] for label in labels})

    def _reachable_from(self, label: str) -> int:
        found = dict.fromkeys(todo := list(self._above[label]))
        for other in todo:
            todo += [new for new in self._above[other] if new not in found]
            found |= dict.fromkeys(self._above[other])
        return self.mask(found)

    def _add_over(self, bottom: str) -> None:
        roots: dict[int, ChainRow] = {}
        in_fields: dict[object, ChainRow] = {}
        for chain in self._chains(bottom):
            top, duties = chain.nodes[-1], self.mask(chain.nodes) & self.coverable
            if chain.sponsors and top == (MATRIX if self.pheno.has_matrix else chain.sponsors[-1]):
                number = self._sponsorship(chain, duties, chain.sponsors[-1])
                roots.setdefault(number, ChainRow(chain.nodes, chain.cost, 0, 0, number))
            if top not in self._fields:
                continue
            # Where there is a sponsor, a node inside it or one around it may do each duty.
            for outer in _subsets(duties & chain.visible) if chain.sponsors else [duties]:
                labels, number = chain.visible & self.asked | outer, self._sponsorship(chain, duties & ~outer, "")
                in_fields.setdefault(
                    (top, labels, outer, number), ChainRow(chain.nodes, chain.cost, labels, outer, number)
                )
        self.roots += roots.values()
        self.pheno_chains += in_fields.values()

    def _sponsorship(self, chain: _Chain, duties: int, top: str) -> int:
        if not chain.sponsors:
            return NO_SPONSOR
        sponsors = tuple(sorted(chain.sponsors, key=self.bit.__getitem__))
        sponsorship = Sponsorship(sponsors, self.mask(chain.nodes) & self.own | duties, duties, top)
        return self.sponsorships.setdefault(sponsorship, len(self.sponsorships))

    def _chains(self, bottom: str) -> Iterator[_Chain]:
        """Chains without a repeated label, cheapest first."""
        costs, relevant = self.pheno.costs, self.asked | self.coverable
        heap: list[tuple[float, int, Labels]] = [(costs.get((bottom,), 0), 1, (bottom,))]
        seen = set()
        while heap:
            cost, length, nodes = heappop(heap)
            sponsors = tuple([label for label in nodes if label in self.pheno.matched_by])
            labels, top = self.mask(nodes), nodes[-1]
            visible = self.mask(nodes[nodes.index(sponsors[-1]) :]) if sponsors else labels
            key = (top, labels & (self._reach[top] | relevant), self.mask(sponsors), sponsors[-1:], visible & relevant)
            if key in seen:
                continue
            seen.add(key)
            self._count += 1
            if self._count > MAX_PHENO_CHAINS:
                raise TooManyChainsError(bottom)
            yield _Chain(nodes, cost, sponsors, visible)
            for label in self._above[top]:
                if label not in nodes:
                    more = costs.get((label,), 0) + costs.get((label, top), 0)
                    heappush(heap, (cost + more, length + 1, (*nodes, label)))


def _subsets(mask: int) -> list[int]:
    subsets = [0]
    for bit in bits_of(mask):
        subsets += [subset | bit for subset in subsets]
    return subsets
