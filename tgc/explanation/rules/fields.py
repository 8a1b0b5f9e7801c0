"""Words that have no field, and fields that cannot be laid out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from tgc.explanation.rules.case import Case
from tgc.explanation.rules.faults import against, mismatch
from tgc.grammar.forms import possible_types
from tgc.inspection.wording import indented, listing, one_line, quoted, sort_text
from tgc.runtime.logic.signature import bits_of
from tgc.runtime.pheno.earley import PhenoChart

_MOST_REGIONS = 2


def unplaced(case: Case) -> list[str]:
    lines = []
    for position, word in enumerate(case.parsing.words):
        if not word.placed_readings and case.words[position] not in case.words[:position]:
            traced = case.traced(position)
            kinds = (f"{sort_text(reading.sorts[0])} ({traced.places[reading]})" for reading, _ in traced.found)
            lines.append(f"No matches rule gives {case.word(position)} a field. It is {listing(kinds, 'or', 3)}.")
            lines += indented(list(_near_placements(case, position, None))[:3])
    return lines[:12]


def _near_placements(case: Case, position: int, labels: set[str] | None) -> Iterator[str]:
    """Why the `matches` rules for the word's types do not put it in these fields, or in any."""
    traced, signature = case.traced(position), case.source.signature
    readings = [reading for reading, _ in case.parsing.readings[position]]
    placing = [tie for reading in readings for tie in traced.placing(reading)]
    for tie in case.source.model.pheno.matches:
        wanted = [label for label in tie.labels if labels is None or label in labels]
        fitting = [r for r in readings if possible_types(signature, tie.description) & signature.mask(r.sorts[0])]
        near = [(faults, r) for r in fitting if (faults := mismatch(case, r, tie.description)) is not None]
        if wanted and near and tie not in placing:
            faults, reading = min(near, key=lambda pair: len(pair[0]))
            place, field = tie.procedure.place, listing(wanted, "or", 2)
            if faults:
                yield f"{place}: {against(case, case.word(position), reading, tie.description, field)}."
            elif cutter := next((other for other in placing if other.conditional and not tie.conditional), None):
                yield f"{place}: this would allow {field}, but the cut at {cutter.procedure.place} hides it."
            else:
                yield f"{place}: the condition for {field} fails: {one_line(tie.procedure.comment)}"


class Layout:
    """The pheno chart alone, whatever the tecto-rules can witness. `stop` is the first word that it cannot take."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.cache = case.parsing.cache
        self.pheno = pheno = case.source.grammar.pheno
        self.labels = [list(dict.fromkeys(p[0] for p in word.placed_readings)) for word in case.parsing.words]
        self.masks = [
            pheno.mask(t.nodes[-1] for label in own for t in pheno.pheno_chains[label]) for own in self.labels
        ]
        length = len(self.masks)
        chart = self._chart(self.masks)
        self.stop = max((end for _, _, end, _, _ in chart.edges), default=0)
        self.succeeds = bool(chart.spanning() & self.cache.root_regions)
        if length == 1:
            self.succeeds = any(label in pheno.roots for label in self.labels[0])

    def _chart(self, masks: list[int]) -> PhenoChart:
        return PhenoChart(self.cache.automata, masks, self.cache.root_starts, self.case.budget())

    def _open_regions(self) -> list[tuple[int, str, list[str]]]:
        """Where the layout stops: each open region's start and name, and the fields that could come next in it."""
        automata, stop = self.cache.automata, self.stop
        any_label = self.pheno.mask(self.pheno.bit)
        waiting = self._chart([*self.masks[:stop], any_label]).waiting[stop]
        found: dict[tuple[int, str], list[str]] = {}
        for start, states in sorted(waiting):
            for state in bits_of(states) if start < stop or not stop else ():
                core = max((first, core) for core, first in automata.start.items() if first <= state)[1]
                if stop or core & self.cache.root_regions:
                    fields = found.setdefault((start, self.pheno.label[core]), [])
                    fields += [self.pheno.label[field] for field in automata.arcs[state]]
        regions = [(start, region, fields) for (start, region), fields in found.items() if fields]
        order = list(self.case.source.model.pheno.rows)
        return sorted(regions, key=lambda item: (item[0], order.index(item[1])))

    def report(self, is_mended: bool) -> list[str]:
        """Where many rare regions take all the words, they say less than the change by which the layout `is_mended`."""
        case, stop, rows = self.case, self.stop, self.case.source.model.pheno.rows
        if not self.pheno.roots:
            return ["No region can be the whole sentence: that needs a link to matrix, and a matched_by rule for it."]
        lines = [f"The fields cannot be laid out: {self._obstacle()}."]
        regions = self._open_regions()
        if is_mended and stop == len(case.words) and len(regions) > _MOST_REGIONS:
            return ["The fields cannot be laid out."]
        for start, region, fields in regions[:_MOST_REGIONS]:
            so_far = f"After {quoted(case.words, range(start, stop))}, {region}" if stop else region
            verb = "can go on" if stop else "can begin"
            lines.append(f"  {so_far} ({rows[region][0][1].term.place}) {verb} with {listing(fields, 'or')}.")
        named = {region for _, region, _ in regions[:_MOST_REGIONS]}
        if others := listing((region for _, region, _ in regions if region not in named), "and" if stop else "or", 4):
            lines.append(f"  Also open: {others}." if stop else f"  It cannot begin {others} either.")
        if not regions:
            lines.append("  Nothing can follow there.")
        if stop < len(case.words):
            expected = {field for _, _, fields in regions for field in fields}
            lines += indented([*self._standing(stop, named), *list(_near_placements(case, stop, expected))[:2]])
        return lines

    def _obstacle(self) -> str:
        case, stop = self.case, self.stop
        if stop == len(case.words):
            return f"something is still missing after {case.word(stop - 1)}"
        if stop:
            return f"{case.word(stop)} cannot follow {quoted(case.words, range(stop))}"
        return f"{case.word(0)} cannot come first"

    def _standing(self, position: int, open_: set[str]) -> Iterator[str]:
        """Where a word can stand, and where the regions of those fields can."""
        case, pheno = self.case, self.case.source.model.pheno
        traced, labels = case.traced(position), self.labels[position]
        ties = [tie for reading, _ in case.parsing.readings[position] for tie in traced.placing(reading)]
        places = listing((tie.procedure.place for tie in ties), most=2)
        yield f"{case.word(position)} can stand in {listing(labels, 'or')} ({places})."
        owners = {field: region for region, rules in pheno.rows.items() for row, _ in rules for field, _ in row}
        regions = [r for r in dict.fromkeys(owners.get(label, label) for label in labels) if r not in open_]
        for region in regions if len(regions) <= 2 else ():
            own = [label for label in labels if owners.get(label) == region]
            subject = f"{listing(own)} {'is' if len(own) == 1 else 'are'} in {region}, which" if own else region
            if links := pheno.links.get(region):
                yield f"{subject} can stand in {listing(links, 'or')} ({listing(link_places(case, region), most=2)})."
            elif region not in self.pheno.roots:
                yield f"{subject} is linked to no field{'' if own else ', and is in no topo rule'}."


def link_places(case: Case, region: str) -> Iterable[str]:
    for clause in case.source.model.files.clauses:
        term = clause.term
        if term.is_a("<<--", 2) or term.is_a("-->>", 2):
            regions = term.args[1] if term.name == "-->>" else term.args[0]
            if any(other.name == region for other in regions.operands(";")):
                yield term.place
