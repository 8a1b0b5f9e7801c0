"""The phenogrammar, and the constraints that tie it to tecto nodes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from tgc.grammar.files import Clause
from tgc.grammar.forms import SUBJECT, Procedure, describing, goal_form, variables_in
from tgc.grammar.goals import MIXED, Reader
from tgc.reader.terms import NUMBER, Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.descriptions import Description
from tgc.runtime.model.rules import ANY, ONE, OPTIONAL, SOME
from tgc.runtime.support.errors import did_you_mean

MATRIX = "matrix"
Row = list[tuple[str, str]]
"""The right side of a `topo` rule: fields, each with how often it occurs."""

_Declared = TypeVar("_Declared")
_REPETITIONS = {"{}": OPTIONAL, "?": OPTIONAL, "*": ANY, "+": SOME}


class _Link(NamedTuple):
    region: str
    field: str
    term: Term


@dataclass
class Tie:
    """A description with the labels that a rule ties it to."""

    procedure: Procedure
    description: Description
    labels: list[str]
    conditional: bool = False


@dataclass
class Pheno:
    """`links` maps each region to the fields that may hold it. `costs` is by label, or by field and region."""

    reader: Reader
    rows: dict[str, list[tuple[Row, Clause]]] = field(default_factory=dict)
    links: dict[str, list[str]] = field(default_factory=dict)
    matches: list[Tie] = field(default_factory=list)
    covers: list[Tie] = field(default_factory=list)
    compacts: list[Tie] = field(default_factory=list)
    matched_by: dict[str, Tie] = field(default_factory=dict)
    covered_by: dict[str, Tie] = field(default_factory=dict)
    costs: dict[tuple[str, ...], float] = field(default_factory=dict)
    uses: list[Term] = field(default_factory=list)
    _owners: dict[str, str] = field(default_factory=dict)
    _fields_of_region: dict[str, dict[str, Term]] = field(default_factory=dict)
    _regions_of_field: dict[str, dict[str, Term]] = field(default_factory=dict)
    _has_compacts: bool = False

    @property
    def labels(self) -> list[str]:
        linked = [label for region, fields in self.links.items() for label in (region, *fields)]
        return list(dict.fromkeys([*self.rows, *self._owners, *linked, *[term.name for term in self.uses]]))

    @property
    def has_matrix(self) -> bool:
        linked = any(MATRIX in fields for fields in self.links.values())
        return MATRIX in self.rows or linked or any(MATRIX in tie.labels for tie in self.matches)

    def label(self, term: Term) -> list[str]:
        """The labels in a disjunction."""
        terms = [part for part in term.operands(";") if self._is_label(part)]
        self.uses += terms
        return list(dict.fromkeys(part.name for part in terms))

    def _is_label(self, term: Term) -> bool:
        if not term.is_atom:
            self.reader.report.error(term, f"a field or region must be an atom, not {write_term(term)[:60]}")
        return term.is_atom

    def add_topo(self, clause: Clause) -> None:
        report, (region, listed) = self.reader.report, clause.term.args
        items = listed.items()
        if items is None:
            report.error(listed, "the right side of a topo rule must be a list of fields")
        elif not items:
            report.error(listed, f"No fields specified in topo rule: {write_term(region)} topo []")
        elif len(items) == 1:
            report.error(listed, f"Unary-branching topo rule: {write_term(clause.term)}; use a linking rule instead")
        if not self._is_label(region):
            return
        row = []
        for item in items or ():
            kind = _REPETITIONS.get(item.name, ONE) if len(item.args) == 1 else ONE
            name = item if kind == ONE else item.args[0]
            if not self._is_label(name):
                continue
            if name.name == MATRIX:
                report.error(name, f"Matrix not maximal in the topo rule for {region.name}")
                continue
            row.append((name.name, kind))
            if (owner := self._owners.setdefault(name.name, region.name)) != region.name:
                report.error(name, f"Ambiguous field name(s) [{name.name}] in {owner} and {region.name}")
        self.rows.setdefault(region.name, []).append((row, clause))

    def add_link(self, clause: Clause) -> None:
        term = clause.term
        left, rights = term.args[0], [part for part in term.args[1].operands(";") if self._is_label(part)]
        for region in [left] if term.name == "<<--" else rights:
            if region.name == MATRIX:
                self.reader.report.error(region, f"Matrix not maximal in {write_term(term)}")
        if self._is_label(left):
            table = self._fields_of_region if term.name == "<<--" else self._regions_of_field
            self._replace(table, term.name, left, {right.name: right for right in rights})

    def _replace(self, table: dict[str, _Declared], operator: str, label: Term, value: _Declared) -> None:
        if label.name in table:
            message = f"Multiple {operator} declarations for {label.name}; only this last one counts"
            self.reader.report.warning(label, message)
        table[label.name] = value

    def _tie(self, name: str, clause: Clause, term: Term, labels: list[str], body: Term | None = None) -> Tie:
        description = self.reader.description(term)
        goals = [describing(SUBJECT, description)]
        if body:
            self.reader.described = set(variables_in(description))
            goals.append(goal_form("scope", body, self.reader.body(body, MIXED, "commit")))
        procedure = Procedure(name, [SUBJECT], goal_form("all", clause.term, *goals), clause.text)
        return Tie(procedure, description, labels, conditional=body is not None)

    def add_tie(self, clause: Clause) -> None:
        """Take `matches`, `covers`, their converses, or a shorthand for both."""
        term, body = clause.term.args if clause.term.name == ":-" else (clause.term, None)
        report, operator, (left, right) = self.reader.report, term.name, term.args
        description, labelled = (right, left) if operator.endswith("_by") else (left, right)
        labels = self.label(labelled)
        if labelled.is_a(";", 2) and body:
            report.error(labelled, f"Disjoined field names in conditional matches/2 for {write_term(term)}")
        elif labelled.is_a(";", 2) and operator not in ("matches", "covers"):
            report.error(labelled, f"{operator} takes one field or region, not a disjunction")
        if operator in ("matches", "matched_by", "<==>"):
            forward, ties, converse, by_label = "matches", self.matches, "matched_by", self.matched_by
        else:
            forward, ties, converse, by_label = "covers", self.covers, "covered_by", self.covered_by
        tie = self._tie(converse if operator == converse else forward, clause, description, labels, body)
        if converse == "covered_by" and operator != forward:
            for part in tie.description.walk():
                if part.kind == "cost":
                    report.error(part.term, "covered_by cannot have a cost; put it on the label with costs")
        if operator != converse:
            ties.append(tie)
        if operator != forward and labelled.is_atom:
            self._replace(by_label, converse, labelled, tie)

    def add_compacts(self, clause: Clause) -> None:
        report, listed = self.reader.report, clause.term.args[0]
        if listed.items() is None:
            report.error(listed, f"Argument of compacts/1 not a list in {write_term(clause.term)}")
        if self._has_compacts:
            report.warning(clause.term, "Multiple compacts declarations; only this last one counts")
        self._has_compacts = True
        self.compacts = [self._tie("compacts", clause, item, []) for item in listed.items() or ()]

    def add_cost(self, clause: Clause) -> None:
        labelled, amount = clause.term.args
        if amount.kind is not NUMBER or amount.value < 0:
            self.reader.report.error(amount, "a cost is a number of zero or more")
        elif labelled.is_a(":", 2):
            fields, regions = map(self.label, labelled.args)
            self.costs |= {(name, region): amount.value for name in fields for region in regions}
        else:
            self.costs |= {(name,): amount.value for name in self.label(labelled)}

    def finish(self, start: Term) -> None:
        """Join the two kinds of link, and check the labels."""
        links = self._join_links()
        self._check_labels(links)
        if not links:
            self.reader.report.warning(start, "No linking rules in pheno-grammar")
        if not self.matched_by:
            self.reader.report.warning(start, "No matched_by rules. The parser will not tecto-parse.")

    def _join_links(self) -> list[_Link]:
        up, down = self._fields_of_region, self._regions_of_field
        links = [_Link(region, name, term) for region, fields in up.items() for name, term in fields.items()]
        links += [_Link(region, name, term) for name, regions in down.items() for region, term in regions.items()]
        for region, name, term in links:
            if name not in up.get(region, [name]) or region not in down.get(name, [region]):
                message = f"Inconsistent linking rules for {name} and {region}: <<-- and -->> must both allow the link"
                self.reader.report.error(term, message)
            if name not in self.links.setdefault(region, []):
                self.links[region].append(name)
        return links

    def _check_labels(self, links: list[_Link]) -> None:
        warn = self.reader.report.warning
        fields = {*self._owners, MATRIX}
        defined = {*fields, *self.rows, *self.links, *[link.field for link in links]}
        for term in self.uses:
            if term.name not in defined:
                warn(term, f"no topo rule or link defines the label {term.name}{did_you_mean(term.name, defined)}")
        placed = {label for tie in self.matches for label in tie.labels}
        for region, name, term in links:
            if name not in fields and name not in self.matched_by:
                warn(term, f"no topo rule has the field {name}{did_you_mean(name, fields)}")
            if region not in self.rows and region not in placed and region != MATRIX:
                warn(term, f"no topo rule or matches rule fills the region {region}{did_you_mean(region, self.rows)}")
        if links and self.has_matrix:
            for region, [(_, clause), *_] in self.rows.items():
                if region not in fields and region not in self.links:
                    warn(clause.term, f"the region {region} is linked to no field, so it can never be used")
