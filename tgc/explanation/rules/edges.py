"""The edges of a sentence's charts, with their bit vectors. The first digit of a vector is the first word."""

from __future__ import annotations

from collections.abc import Iterator

from bitarray import bitarray

from tgc.explanation.rules.case import Case
from tgc.inspection.calculus import values_of
from tgc.inspection.wording import cut, quoted, sort_text
from tgc.runtime.logic.signature import bits_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import GOAL, ONE
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import ActiveEdges, ChartCell, Domain


def list_edges(case: Case) -> Iterator[str]:
    chart = case.chart
    listing = _Listing(case, chart)
    yield "Pheno edges"
    yield from listing.pheno()
    for domain in sorted(chart.domains.values(), key=lambda domain: (domain.start, -domain.end)):
        if domain.cells:
            region = case.source.grammar.pheno.label[domain.region]
            yield f"Tecto edges in {region} {quoted(case.words, range(domain.start, domain.end))}"
            yield from dict.fromkeys(listing.tecto(domain))


class _Listing:
    def __init__(self, case: Case, chart: Chart) -> None:
        self.case = case
        self.chart = chart
        self.passive: dict[ChartCell, list[FeatureStructure]] = {}
        for cell, category in case.passive_edges:
            self.passive.setdefault(cell, []).append(category)
        self.edges = chart.passive_edges()
        self.label = case.source.grammar.pheno.label

    def vector(self, bits: bitarray) -> str:
        return bits[: len(self.case.words)].to01()

    def names(self, mask: int) -> str:
        return " ".join(self.label[bit] for bit in bits_of(mask))

    def pheno(self) -> Iterator[str]:
        words, pheno = self.case.parsing.words, self.chart.pheno
        edges = [
            (n, n + 1, " ".join(dict.fromkeys(p[0] for p in word.placed_readings))) for n, word in enumerate(words)
        ]
        edges += [(*divmod(key, pheno.stride), self.names(found)) for key, found in pheno.regions.items()]
        for start, end, labels in edges:
            vector = self.vector(self.chart.yields.span(start, end).bits)
            yield f"  pheno    {vector}  {quoted(self.case.words, range(start, end))}  {labels or '(no field)'}"

    def tecto(self, domain: Domain) -> Iterator[str]:
        for required, labels in domain.frozen:
            yield f"  frozen   {self.vector(required)}  {self.names(labels)}  ReqBV {self.vector(required)}"
        for cell in sorted(domain.cells.values(), key=lambda cell: (cell.span.size, cell.span.start)):
            vector = self.vector(cell.span.bits)
            yield from (f"  passive  {vector}  {self.category(category)}" for category in self.passive.get(cell, ()))
            for edges in (self.chart.started_on(self.edges[cell]) if cell in self.edges else None, cell.active):
                if edges:
                    yield from self.active(domain, edges)

    def category(self, stored: FeatureStructure) -> str:
        """The type, and the values that say more than the signature does."""
        signature, top = self.case.source.signature, stored.sorts[0]
        values = {feature: stored.sorts[node] for feature, node in values_of(signature, stored, 0).items()}
        usual, hidden = signature.features_of(top), self.case.source.grammar.hidden
        said = [f"{f}:{sort_text(sort)}" for f, sort in values.items() if sort != usual.get(f) and f not in hidden]
        return cut(", ".join([sort_text(top), *said]))

    def active(self, domain: Domain, edges: ActiveEdges) -> Iterator[str]:
        for item in edges.items.items:
            rule = item.dotted.rule
            parts = [rule.parts[number] for number in item.dotted.parts if rule.parts[number].kind != GOAL]
            if parts:
                wanted = " ".join("/".join(part.types[:3]) + ("" if part.kind == ONE else part.kind) for part in parts)
                vectors = f"CanBV {self.vector(edges.can_bv(domain))}  OptBV {self.vector(edges.opt_bv(domain, item))}"
                yield f"  active   {self.vector(edges.span.bits)}  {vectors}  {rule.name} wants {cut(wanted, 60)}"
