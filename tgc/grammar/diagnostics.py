"""Errors, warnings and notes about a grammar."""

from __future__ import annotations

import os
from dataclasses import dataclass, field

from tgc.errors import TGCError
from tgc.reader.terms import Source, Term
from tgc.runtime.support.escapes import printable

ERROR, WARNING, NOTE = "error", "warning", "note"
_EXCERPT_WIDTH = 160

_MOST_SHOWN = 100


@dataclass(frozen=True)
class Diagnostic:
    """`str()` gives `file:line:column: severity: message`, and the source line with a mark under the column."""

    file: str
    line: int
    column: int
    severity: str
    message: str
    _excerpt: str = field(default="", repr=False)

    def __str__(self) -> str:
        return printable(f"{self.file}:{self.line}:{self.column}: {self.severity}: {self.message}") + self._excerpt


class CompileError(TGCError):
    """A grammar has errors. `diagnostics` lists them with its warnings, in file order."""

    def __init__(self, diagnostics: list[Diagnostic]) -> None:
        super().__init__(diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        errors = [diagnostic for diagnostic in self.diagnostics if diagnostic.severity == "error"]
        shown = self.diagnostics if len(self.diagnostics) <= _MOST_SHOWN else errors[:_MOST_SHOWN]
        summary = "1 error" if len(errors) == 1 else f"{len(errors)} errors"
        if len(errors) > _MOST_SHOWN:
            summary += f"; the first {_MOST_SHOWN} are shown"
        return "\n".join([*map(str, shown), summary])


class Mistake(Exception):
    """Ends the reading of a directive, whose reader reports it at the `term`."""

    def __init__(self, term: Term, message: str) -> None:
        super().__init__(message)
        self.term = term


class Report:
    """Collects diagnostics. Sources are named relative to `folder`, so that generated code does not depend on it."""

    def __init__(self, folder: str = "") -> None:
        self.folder = folder
        self.errors = 0
        self._found: dict[tuple[Source, int, str], str] = {}

    def add(self, severity: str, source: Source, offset: int, message: str) -> None:
        self.errors += severity == ERROR
        self._found[source, offset, message] = severity

    def error(self, term: Term, message: str) -> None:
        self.add(ERROR, term.source, term.offset, message)

    def warning(self, term: Term, message: str) -> None:
        self.add(WARNING, term.source, term.offset, message)

    def diagnostics(self) -> list[Diagnostic]:
        found = []
        for source, offset, message in sorted(self._found, key=lambda key: (key[0].name, key[1])):
            file = os.path.normpath(os.path.join(self.folder, source.name))
            severity, column = self._found[source, offset, message], source.column(offset)
            excerpt = _excerpt(source.text, offset, column) if severity != NOTE else ""
            found.append(Diagnostic(file, source.line(offset), column, severity, message, excerpt))
        return found

    def stop_on_errors(self) -> None:
        if self.errors:
            raise CompileError(self.diagnostics())


def _excerpt(text: str, offset: int, column: int) -> str:
    start = offset - min(column - 1, _EXCERPT_WIDTH - 40)
    line = text[start : start + _EXCERPT_WIDTH].partition("\n")[0].replace("\t", " ").rstrip()
    return f"\n    {printable(line)}\n    {' ' * len(printable(line[: offset - start]))}^" if line else ""
