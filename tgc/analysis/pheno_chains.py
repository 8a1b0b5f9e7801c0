"""Pheno chains: the ways in which pheno nodes can share a span.

Of those that no constraint can tell apart, only the cheapest is kept.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from heapq import heappop, heappush
from typing import Any

from tgc.analysis.automata import fields_alone
from tgc.grammar.pheno import MATRIX, Pheno
from tgc.runtime.logic.signature import bits_of

MAX_PHENO_CHAINS = 50_000
Chain = tuple[str, ...]
PhenoChainRow = tuple[Chain, float, int, int, int]


class TooManyChainsError(Exception):
    """`args[0]` is the label above which there are too many."""


@dataclass
class PhenoChains:
    """Rows and enclosures as `Phenogrammar` and `SponsorConstraints` take them.

    `own` are the labels that a constraint on a node of the same span can ask about, and `asked` all that any can.
    """

    pheno: Pheno
    bit: dict[str, int]
    own: int
    asked: int
    pheno_chains: list[PhenoChainRow] = field(default_factory=list)
    roots: list[PhenoChainRow] = field(default_factory=list)
    sponsorships: dict[tuple[Chain, int, int, str], int] = field(default_factory=dict)

    def __post_init__(self) -> None:
        pheno = self.pheno
        self.above: dict[str, list[str]] = {label: list(pheno.links.get(label, ())) for label in self.bit}
        for region, rules in pheno.rows.items():
            for name in fields_alone([row for row, _ in rules]):
                self.above[name].append(region)
        self.fields = {name for rules in pheno.rows.values() for row, _ in rules for name, _ in row}
        self.reach = {label: self._reach(label) for label in self.bit}
        self.steps = 0
        for label in dict.fromkeys([*pheno.rows, *[label for tie in pheno.matches for label in tie.labels]]):
            self._add_over(label)

    def mask(self, labels: Any) -> int:
        return sum({self.bit[label] for label in labels})

    def _reach(self, label: str) -> int:
        found = dict.fromkeys(todo := list(self.above[label]))
        for other in todo:
            todo += [new for new in self.above[other] if new not in found]
            found |= dict.fromkeys(self.above[other])
        return self.mask(found)

    def _add_over(self, bottom: str) -> None:
        has_matrix, seen = self.pheno.has_matrix, set()
        for cost, chain, sponsors, visible in self._chains(bottom):
            top, labels = chain[-1], self.mask(chain)
            duties = labels & self.mask(self.pheno.covered_by)
            ordered = tuple(sorted(sponsors, key=self.bit.__getitem__))
            rows: list[tuple[list[PhenoChainRow], int, int, Any]] = []
            if sponsors and (top == MATRIX if has_matrix else top == sponsors[-1]):
                rows.append((self.roots, 0, 0, (ordered, labels & self.own | duties, duties, sponsors[-1])))
            for outer in (_subsets(duties & visible) if sponsors else [duties]) if top in self.fields else ():
                inner = duties & ~outer
                rows.append(
                    (
                        self.pheno_chains,
                        visible & self.asked | outer,
                        outer,
                        sponsors and (ordered, labels & self.own | inner, inner, ""),
                    )
                )
            for table, *row, sponsorship in rows:
                key = (table is self.pheno_chains and top, *row, sponsorship)
                if key not in seen:
                    seen.add(key)
                    number = self.sponsorships.setdefault(sponsorship, len(self.sponsorships)) if sponsorship else -1
                    table.append((chain, cost, row[0], row[1], number))

    def _chains(self, bottom: str) -> Iterator[tuple[float, Chain, Chain, int]]:
        """Chains without a repeated label, cheapest first, with their sponsors and the labels from the top one up."""
        costs, relevant = self.pheno.costs, self.asked | self.mask(self.pheno.covered_by)
        heap: list[tuple[float, int, Chain]] = [(costs.get((bottom,), 0), 1, (bottom,))]
        seen = set()
        while heap:
            cost, _, chain = heappop(heap)
            sponsors = tuple([label for label in chain if label in self.pheno.matched_by])
            labels, top = self.mask(chain), chain[-1]
            visible = self.mask(chain[chain.index(sponsors[-1]) :]) if sponsors else labels
            key = (top, labels & (self.reach[top] | relevant), self.mask(sponsors), sponsors[-1:], visible & relevant)
            if key in seen:
                continue
            seen.add(key)
            self.steps += 1
            if self.steps > MAX_PHENO_CHAINS:
                raise TooManyChainsError(bottom)
            yield cost, chain, sponsors, visible
            for label in self.above[top]:
                if label not in chain:
                    heappush(
                        heap,
                        (cost + costs.get((label,), 0) + costs.get((label, top), 0), len(chain) + 1, (*chain, label)),
                    )


def _subsets(mask: int) -> list[int]:
    subsets = [0]
    for bit in bits_of(mask):
        subsets += [subset | bit for subset in subsets]
    return subsets
