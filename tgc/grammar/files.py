"""A grammar's files: where they are found, and what has been read from them."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path

from tgc.errors import TGCError
from tgc.grammar.diagnostics import Report
from tgc.grammar.overlay import Overlay
from tgc.reader.operators import Operators
from tgc.reader.terms import ATOM, STRING, ReadError, Source, Term
from tgc.reader.writer import write_term

PROLOG_ENDINGS = (".pl", "", ".ale")
HIERARCHY_ENDINGS = ("", ".pl")
TDL_ENDINGS = ("", ".tdl")


@dataclass(frozen=True, slots=True)
class Clause:
    """A `computed` clause was made by running the one that stands from `start` to `end`."""

    term: Term
    start: int
    end: int
    computed: bool = False

    @property
    def text(self) -> str:
        return f"{write_term(self.term)}." if self.computed else self.term.source.text[self.start : self.end]

    def giving(self, term: Term) -> Clause:
        return Clause(term, self.start, self.end, computed=True)

    def respelled(self, term: Term) -> Clause:
        return Clause(term, self.start, self.end, self.computed)


def file_names(written: str, folders: list[str], endings: tuple[str, ...]) -> list[str]:
    """The files that a name may mean, in the order in which they are tried."""
    if "\0" in written:
        return []
    stems = [os.path.normpath(os.path.join(folder, written)) for folder in dict.fromkeys(folders)]
    return stems if written.endswith(".pl") else [stem + ending for stem in stems for ending in endings]


def weights_name(main: str) -> str:
    return f"{Path(main).stem}.weights"


@dataclass
class Files:
    """`paths` are all the files that were read or looked for: the grammar changes if one of them does.

    `flags` holds those of ALE's flags that are set. `hierarchy` is a `type_hierarchy` file, and `tdl` the TDL files.
    `unreadable` pairs the name of a Prolog predicate with the syntax error in one of its clauses.
    """

    main: Source
    report: Report
    encoding: str | None = None
    clauses: list[Clause] = field(default_factory=list)
    paths: list[Path] = field(default_factory=list)
    skipped: list[Term] = field(default_factory=list)
    unreadable: list[tuple[str, ReadError]] = field(default_factory=list)
    conventions: list[Term] = field(default_factory=list)
    wording: list[Term] = field(default_factory=list)
    rule_depth: int = 2
    flags: dict[str, bool] = field(default_factory=dict)
    hierarchy: Source | None = None
    tdl: list[Source] = field(default_factory=list)
    operators: Operators = field(default_factory=Operators)
    given_weights: str | None = None
    overlay: Overlay = field(default_factory=Overlay)

    @property
    def start(self) -> Term:
        """The place of what concerns the whole grammar."""
        return Term(ATOM, "", (), self.main, 0)

    def path(self, name: str) -> Path:
        return Path(self.report.folder, name)

    def weights(self) -> Source | None:
        """The learnt weights: the text that was given, which may be empty, or the file beside the main one."""
        name = weights_name(self.main.name)
        if self.given_weights is not None:
            return Source(name, self.given_weights) if self.given_weights else None
        path = self.path(name)
        self.paths.append(path)
        return self.overlay.source(path, name, None) if self.overlay.is_file(path) else None

    def find(self, term: Term, endings: tuple[str, ...]) -> str | None:
        """The name of the file that a term means, if there is one."""
        for name in self._candidates(term, endings):
            self.paths.append(self.path(name))
            if self.overlay.is_file(self.paths[-1]):
                return name
        return None

    def _candidates(self, term: Term, endings: tuple[str, ...]) -> list[str]:
        """A file is sought beside the one that names it, and then beside the main file."""
        parts = term.operands("/")
        written = "/".join(part.name for part in parts)
        if not all(part.is_atom or part.kind is STRING for part in parts):
            return []
        return file_names(written, [os.path.dirname(source.name) for source in (term.source, self.main)], endings)

    def why_missing(self, term: Term, endings: tuple[str, ...]) -> str:
        if names := self._candidates(term, endings):
            return self.overlay.why_missing(self.path(names[0]))
        return "a file name must be an atom; put it in single quotes"

    def open(self, term: Term, endings: tuple[str, ...]) -> Source | None:
        """The file that a term means. If it cannot be read, that is reported."""
        name = self.find(term, endings)
        if name is None:
            self.report.error(term, self.why_missing(term, endings))
            return None
        try:
            return self.overlay.source(self.path(name), Path(name).as_posix(), self.encoding)
        except TGCError as error:
            self.report.error(term, str(error))
            return None

    def find_default_hierarchy(self) -> None:
        """TRALE's signature file is called `signature` unless the grammar names another."""
        name = self.start.make("signature")
        if self.find(name, ("",)):
            self.hierarchy = self.open(name, ("",))
