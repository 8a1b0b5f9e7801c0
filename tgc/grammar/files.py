"""A grammar's files: includes and directives. The result is its clauses in order."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path

from tgc._errors import TGCError
from tgc.grammar.diagnostics import ERROR, Report
from tgc.reader.decoding import read_text
from tgc.reader.operators import OPERATOR_KINDS, Operators
from tgc.reader.parser import read_clauses
from tgc.reader.terms import ATOM, STRING, ReadError, Source, Term

MAX_FILE_BYTES = 50_000_000
MAX_INCLUDE_DEPTH = 50
_LOADERS = ("consult", "ensure_loaded", "compile", "include")


@dataclass(frozen=True, slots=True)
class Clause:
    term: Term
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.term.source.text[self.start : self.end]


@dataclass
class Files:
    """`paths` are all the files that were read or looked for: the grammar changes if one of them does."""

    main: Source
    report: Report
    encoding: str | None = None
    clauses: list[Clause] = field(default_factory=list)
    paths: list[Path] = field(default_factory=list)
    skipped: list[Term] = field(default_factory=list)
    dynamic: set[tuple[str, int]] = field(default_factory=set)
    rule_depth: int = 2
    hierarchy: Source | None = None
    operators: Operators = field(default_factory=Operators)
    _reading: list[Path] = field(default_factory=list)
    _done: set[Path] = field(default_factory=set)

    def read(self, source: Source) -> None:
        path = self._path(source.name).resolve()
        self._reading.append(path)
        self._done.add(path)
        for found in read_clauses(source, self.operators):
            if isinstance(found, ReadError):
                self.report.add(ERROR, found.source, found.offset, str(found))
            elif found[0].is_a(":-", 1) or found[0].is_a("?-", 1):
                for directive in found[0].args[0].operands(","):
                    self._directive(Clause(directive, *found[1:]))
            elif found[0].is_a("signature", 1):
                self.read_hierarchy(found[0].args[0])
            else:
                self.clauses.append(Clause(*found))
        self._reading.pop()

    def _directive(self, clause: Clause) -> None:
        term = clause.term
        name, args = term.name, term.args
        if (items := term.items()) is not None:
            for item in items:
                self._include(item)
        elif name in _LOADERS and len(args) == 1:
            for item in args[0].items() or args:
                self._include(item)
        elif term.is_a("op", 3):
            self._declare_operators(*args)
        elif term.is_a("lex_rule_depth", 1):
            if args[0].is_integer and args[0].value >= 0:
                self.rule_depth = int(args[0].value)
            else:
                self.report.error(args[0], "lex_rule_depth needs a whole number of zero or more")
        elif term.is_a("signature", 1):
            self.read_hierarchy(args[0])
        elif term.is_a("dynamic", 1):
            named = [part for part in args[0].walk() if part.is_a("/", 2) and part.args[1].is_integer]
            self.dynamic |= {(part.args[0].name, int(part.args[1].value)) for part in named}
        elif term.is_a("semantics", 1) or term.is_a("fun", 1):
            self.clauses.append(clause)
        elif name not in ("multifile", "discontiguous"):
            self.skipped.append(term)

    def _declare_operators(self, priority: Term, kind: Term, names: Term) -> None:
        if not (priority.is_integer and 0 <= priority.value <= 1200 and kind.name in OPERATOR_KINDS):
            self.report.error(priority, "op/3 needs a priority from 0 to 1200 and a kind such as xfx")
            return
        for name in names.items() or [names]:
            if name.name not in (",", "|", ";"):
                self.operators.declare(int(priority.value), kind.name, name.name)

    def _path(self, name: str) -> Path:
        return Path(self.report.folder, name)

    def _include(self, term: Term) -> None:
        if len(term.args) == 1:  # library(lists) and the like belong to the Prolog system.
            self.skipped.append(term)
        elif source := self._open(term, (".pl", "", ".ale")):
            path = self._path(source.name).resolve()
            if path in self._reading:
                self.report.error(term, f"{source.name} includes itself, directly or through other files")
            elif len(self._reading) > MAX_INCLUDE_DEPTH:
                self.report.error(term, f"includes are nested too deeply (the limit is {MAX_INCLUDE_DEPTH} files)")
            elif path not in self._done:
                self.read(source)

    def read_hierarchy(self, term: Term) -> None:
        self.hierarchy = self.hierarchy or self._open(term, ("", ".pl"))

    def find_default_hierarchy(self) -> None:
        """TRALE's signature file is called `signature` unless the grammar names another."""
        self.paths.append(self._path("signature"))
        if self.paths[-1].is_file():
            self.read_hierarchy(Term(ATOM, "signature", (), self.main, 0))

    def _open(self, term: Term, endings: tuple[str, ...]) -> Source | None:
        parts = term.operands("/")
        if not all(part.is_atom or part.kind is STRING for part in parts) or "\0" in "".join(p.name for p in parts):
            self.report.error(term, "a file name must be an atom; put it in single quotes")
            return None
        name = os.path.normpath(os.path.join(os.path.dirname(term.source.name), "/".join(part.name for part in parts)))
        for ending in endings:
            self.paths.append(self._path(name + ending))
            if os.path.isfile(self.paths[-1]):
                try:
                    return Source(Path(name + ending).as_posix(), read_grammar_text(self.paths[-1], self.encoding))
                except TGCError as error:
                    self.report.error(term, str(error))
                    return None
        self.report.error(term, f"cannot find the file {self._path(name + endings[0])}")
        return None


def read_grammar_text(path: Path, encoding: str | None) -> str:
    if os.path.isfile(path) and path.stat().st_size > MAX_FILE_BYTES:
        raise TGCError(f"{path}: the file is too large (the limit is {MAX_FILE_BYTES // 1_000_000} MB)")
    return read_text(path, encoding)
