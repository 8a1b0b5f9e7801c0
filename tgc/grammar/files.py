"""A grammar's files: includes and directives. The result is its clauses in order."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path

from tgc.errors import TGCError
from tgc.grammar.diagnostics import ERROR, Report
from tgc.reader.decoding import read_text
from tgc.reader.operators import OPERATOR_KINDS, Operators
from tgc.reader.parser import read_clauses
from tgc.reader.terms import ATOM, STRING, ReadError, Source, Term

MAX_FILE_BYTES = 50_000_000
MAX_INCLUDE_DEPTH = 50
_LOADERS = ("consult", "reconsult", "ensure_loaded", "compile", "include", "load_files", "use_module")
_CONDITIONALS = (("if", 1), ("elif", 1), ("else", 0), ("endif", 0))
_FLAGS = ("msl", "subtypecover")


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
    flags: dict[str, bool] = field(default_factory=lambda: dict.fromkeys(_FLAGS, True))
    hierarchy: Source | None = None
    operators: Operators = field(default_factory=Operators)
    _reading: list[Path] = field(default_factory=list)
    _done: set[Path] = field(default_factory=set)

    def read(self, source: Source) -> None:
        path = self._path(source.name).resolve()
        self._reading.append(path)
        self._done.add(path)
        branches: list[bool | None] = []
        for found in read_clauses(source, self.operators):
            if isinstance(found, ReadError):
                if all(branches):
                    self.report.add(ERROR, found.source, found.offset, str(found))
            elif found[0].is_a("end_of_file", 0):
                break
            elif not self._is_conditional(found[0], branches) and all(branches):
                self._take(Clause(*found))
        if branches:
            self.report.add(ERROR, source, len(source.text), "an :- if directive is never closed with :- endif")
        self._reading.pop()

    def _is_conditional(self, term: Term, branches: list[bool | None]) -> bool:
        """Follow `:- if`, `elif`, `else` and `endif`. A branch is None once an earlier one has been taken."""
        if not term.is_a(":-", 1) or (term.args[0].name, len(term.args[0].args)) not in _CONDITIONALS:
            return False
        term = term.args[0]
        if term.name == "if":
            branches.append(False)
        if not branches:
            self.report.error(term, f":- {term.name} has no :- if before it")
        elif term.name == "endif":
            branches.pop()
        else:
            branches[-1] = all(map(self._holds, term.args)) if branches[-1] is False else None
        return True

    def _holds(self, test: Term) -> bool:
        """A question about the Prolog system fails."""
        if test.is_a("\\+", 1):
            return not self._holds(test.args[0])
        if not test.is_atom or test.name not in ("true", "fail", "false"):
            self.skipped.append(test)
        return test.is_a("true", 0)

    def _take(self, clause: Clause) -> None:
        term = clause.term
        if term.is_a(":-", 1) or term.is_a("?-", 1):
            before = len(self.skipped)
            for directive in term.args[0].operands(","):
                self._directive(Clause(directive, clause.start, clause.end), len(self.skipped) > before)
        elif term.is_a("signature", 1) or term.is_a("lex_rule_depth", 1):
            self._directive(clause, False)
        else:
            self.clauses.append(clause)

    def _directive(self, clause: Clause, conditional: bool) -> None:
        """A `conditional` one follows a goal that only a Prolog system can run, so the files it loads may be absent."""
        term = clause.term
        name, args = term.name, term.args
        if (items := term.items()) is not None:
            for item in items:
                self._include(item, conditional)
        elif name in _LOADERS and 1 <= len(args) <= 2:
            for item in args[:1] if (items := args[0].items()) is None else items:
                self._include(item, conditional or name == "use_module")
        elif term.is_a("op", 3):
            self._declare_operators(*args)
        elif term.is_a("lex_rule_depth", 1):
            if args[0].is_integer and args[0].value >= 0:
                self.rule_depth = int(args[0].value)
            else:
                self.report.error(args[0], "lex_rule_depth needs a whole number of zero or more")
        elif term.is_a("signature", 1):
            self.read_hierarchy(args[0])
        elif term.is_a("ale_flag", 3) and args[0].name in _FLAGS and args[2].name in ("on", "off"):
            self.flags[args[0].name] = args[2].name == "on"
        elif term.is_a("dynamic", 1):
            named = [part for part in args[0].walk() if part.is_a("/", 2) and part.args[1].is_integer]
            self.dynamic |= {(part.args[0].name, int(part.args[1].value)) for part in named}
        elif name in ("assert", "assertz") and len(args) == 1 and (args[0].name, len(args[0].args)) in self.dynamic:
            self.clauses.append(Clause(args[0], clause.start, clause.end))
        elif name in ("semantics", "fun", "ext", "hidden_feat") and len(args) == 1:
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

    def _include(self, term: Term, optional: bool) -> None:
        term = term.args[0] if term.is_a("-", 1) else term
        if len(term.args) == 1:  # library(lists) and the like belong to the Prolog system.
            self.skipped.append(term)
        elif source := self._open(term, (".pl", "", ".ale"), optional):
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

    def _open(self, term: Term, endings: tuple[str, ...], optional: bool = False) -> Source | None:
        """Look beside the file that names it, and then beside the main file."""
        parts = term.operands("/")
        written = "/".join(part.name for part in parts)
        if not all(part.is_atom or part.kind is STRING for part in parts) or "\0" in written:
            if optional:
                self.skipped.append(term)
            else:
                self.report.error(term, "a file name must be an atom; put it in single quotes")
            return None
        folders = dict.fromkeys(os.path.dirname(source.name) for source in (term.source, self.main))
        names = [os.path.normpath(os.path.join(folder, written)) + ending for folder in folders for ending in endings]
        for name in names:
            self.paths.append(self._path(name))
            if os.path.isfile(self.paths[-1]):
                try:
                    return Source(Path(name).as_posix(), read_grammar_text(self.paths[-1], self.encoding))
                except TGCError as error:
                    self.report.error(term, str(error))
                    return None
        if optional:
            self.skipped.append(term.make("consult", term))
        else:
            self.report.error(term, f"cannot find the file {self._path(names[0])}")
        return None


def read_grammar_text(path: Path, encoding: str | None) -> str:
    if os.path.isfile(path) and path.stat().st_size > MAX_FILE_BYTES:
        raise TGCError(f"{path}: the file is too large (the limit is {MAX_FILE_BYTES // 1_000_000} MB)")
    return read_text(path, encoding)
