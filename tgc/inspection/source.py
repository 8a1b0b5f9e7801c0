"""A grammar compiled from its files, so that each part of the parser can be traced to a clause."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from tgc.compiler.stages import compile_file
from tgc.errors import TGCError
from tgc.grammar.diagnostics import ERROR, Report
from tgc.grammar.files import Clause
from tgc.grammar.forms import SUBJECT, Procedure, describing, goal_form
from tgc.grammar.overlay import Overlay
from tgc.loading.load import is_module, locate
from tgc.reader.terms import Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.machine import Facts, Machine
from tgc.runtime.logic.signature import Code
from tgc.runtime.model.categories import Categories
from tgc.runtime.parser import Parser
from tgc.runtime.support.limits import Budget


def source_file(grammar: str) -> Path:
    path = locate(grammar)
    if is_module(path):
        raise TGCError(f"{path}: this command needs the grammar's source; name the file that this parser was made from")
    return path


def is_at(clause: Clause, place: str) -> bool:
    """Whether FILE:LINE, or a line's number alone, is within a clause."""
    file, _, line = place.rpartition(":")
    source = clause.term.source
    lines = range(source.line(clause.start), source.line(clause.end) + 1)
    return file in ("", source.name) and line.isdecimal() and len(line) < 10 and int(line) in lines


class SourceGrammar:
    """`model` is the grammar as it was read, and `grammar` its tables. Their rules are in the same order.

    `paths` are the files that it depends on.
    """

    def __init__(self, path: Path, encoding: str | None = None, overlay: Overlay | None = None) -> None:
        compiled = compile_file(path, encoding, overlay=overlay)
        self.path = path
        self.encoding = encoding
        self.paths = compiled.paths
        self.warnings = compiled.warnings
        self.model = compiled.model
        self.trial = compiled.trial
        self.grammar = compiled.trial.grammar
        self.signature = self.grammar.signature
        self.parser = Parser(self.grammar)
        self.categories = Categories(self.grammar)
        self._goals: dict[tuple[Formula, tuple[str, ...]], Code] = {}

    @property
    def has_fields(self) -> bool:
        """False for a grammar of ordered rules alone, to which the compiler has added fields that allow any order."""
        sources = {clause.term.source for clause in self.model.files.clauses}
        return all(clause.term.source in sources for rules in self.model.pheno.rows.values() for _, clause in rules)

    def clause_at(self, place: str) -> Clause | None:
        """Of several on one line, the first."""
        return next((clause for clause in self.model.files.clauses if ":" in place and is_at(clause, place)), None)

    def machine(self, budget: Budget | None = None) -> Machine:
        return self.categories.machine(budget or Budget())

    def code_of(self, procedure: Procedure) -> Code:
        """A procedure's function. It is compiled now if the parser had no need of it."""
        program = self.trial.program
        known = len(program.module.functions)
        name = program.code(procedure)
        self._define(known)
        code: Code = self.trial.namespace[name]
        return code

    def _define(self, known: int) -> None:
        for function in self.trial.program.module.functions[known:]:
            exec(function.source, self.trial.namespace)

    def description_code(self, term: Term, variables: Sequence[str]) -> Code:
        """Compile a new description, with the predicates that only it calls: `code(m, k, x, *variables)`."""
        reader, program = self.model.reader, self.trial.program
        report, known = Report(), len(reader.predicates)
        reader.report, reader._only_checking = report, False
        form = reader.description(term)
        reader._read_reached()
        added = list(reader.predicates.items())[known:]
        if report.errors:
            for key, _ in added:
                del reader.predicates[key]
            errors = [found for found in report.diagnostics() if found.severity == ERROR]
            raise TGCError("\n".join(e.message if e.file == term.source.name else str(e) for e in errors))
        known = len(program.module.functions)
        program.add_predicates([predicate for _, predicate in added])
        self._define(known)
        self.trial.namespace |= {n: Facts(*rows) for n, rows in program.facts.items() if n not in self.trial.namespace}
        return self.code_of(Procedure("typed", [SUBJECT, *variables], describing(SUBJECT, form)))

    def goal_code(self, goal: Formula, variables: Sequence[str]) -> Code:
        """One of the grammar's goals as a function of its own: `code(m, k, *variables)`."""
        key = (goal, tuple(variables))
        if key not in self._goals:
            self._goals[key] = self.code_of(Procedure("traced", list(variables), goal_form("scope", goal.term, goal)))
        return self._goals[key]
