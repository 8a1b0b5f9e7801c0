"""The diagnostics of all grammars that have an open file, kept up to date in the editor."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from lsprotocol.types import Diagnostic, DiagnosticSeverity, PublishDiagnosticsParams, Range

from tgc.editor.checking.checker import Checker
from tgc.editor.checking.messages import Finding
from tgc.editor.documents import Document
from tgc.editor.names.files import Notation, notation_of
from tgc.editor.workspace import Grammar, Workspace, is_data
from tgc.grammar.diagnostics import ERROR, NOTE, WARNING
from tgc.reader.terms import ATOM, Source, Term
from tgc.reader.tokens import lexemes
from tgc.reader.writer import write_term

_SEVERITIES = {
    ERROR: DiagnosticSeverity.Error,
    WARNING: DiagnosticSeverity.Warning,
    NOTE: DiagnosticSeverity.Information,
}
_MOST_IN_A_FILE = 500
_LONGEST_MARK = 200


class Diagnostics:
    """A file of several grammars shows what each of them finds in it."""

    def __init__(
        self, workspace: Workspace, seconds: float, publish: Callable[[PublishDiagnosticsParams], None]
    ) -> None:
        self.workspace = workspace
        self._seconds = seconds
        self._publish = publish
        self._checkers: dict[Path, Checker] = {}
        self._grammars: dict[Path, Grammar] = {}
        self._shown: dict[str, list[Diagnostic]] = {}
        self._awaited: set[Path] = set()

    def forms(self, grammar: Grammar) -> dict[str, list[str]]:
        checker = self._checkers.get(grammar.main.path)
        return checker.forms if checker else {}

    def update(self, edited: Document | None = None, *, everything: bool = False) -> None:
        """Check the grammars whose files have changed. An `edited` file gets an answer even if it is the same."""
        found = map(self.workspace.grammar_of, self.workspace.open.values())
        grammars = {grammar.main.path: grammar for grammar in found if not is_data(grammar.main)}
        dropped = self._checkers.keys() - grammars.keys()
        for main in dropped:
            self._checkers.pop(main).close()
        for main, grammar in grammars.items():
            if main not in self._checkers:
                self._checkers[main] = Checker(self._seconds, self._line_of, self._show)
            if everything or grammar != self._grammars.get(main):
                self._check(grammar)
        self._grammars = grammars
        if edited:
            self._awaited.add(edited.path)
        self._show()

    def close(self) -> None:
        while self._checkers:
            self._checkers.popitem()[1].close()
        self._grammars = {}

    def _check(self, grammar: Grammar) -> None:
        """A signature file that no grammar names is checked as part of an empty one."""
        main = grammar.main.path
        texts = {path: document.written for path, document in self.workspace.open.items()}
        notation, start = notation_of(main, grammar.main.text), main
        if notation is not Notation.CLAUSES:
            name = write_term(Term(ATOM, main.name, (), Source("", ""), 0))
            start = main.with_name(f"{main.name}.alone.pl")
            texts[start] = f"signature(tdl([{name}]))." if notation is Notation.TDL else f"signature({name})."
        self._checkers[main].check(start, texts)

    def _line_of(self, finding: Finding) -> str:
        document = self.workspace.document(finding.path)
        return document.line_text(finding.line) if document else ""

    def _show(self) -> None:
        """The files of a grammar that is being checked keep what they show, as its places may be out of date."""
        waiting = [self._grammars[main] for main, checker in self._checkers.items() if not checker.is_current]
        busy = {document.uri for grammar in waiting for document in grammar.files}
        findings: dict[Path, dict[Finding, None]] = {path: {} for path in self._awaited}
        for checker in self._checkers.values():
            for finding in checker.findings:
                findings.setdefault(finding.path, {})[finding] = None
        documents = {document.uri: document for path in findings if (document := self.workspace.document(path))}
        for uri in sorted(self._shown.keys() - documents.keys() - busy):
            del self._shown[uri]
            self._publish(PublishDiagnosticsParams(uri, []))
        for uri, document in documents.items():
            if uri not in busy:
                self._show_in(document, list(findings[document.path]))

    def _show_in(self, document: Document, findings: list[Finding]) -> None:
        findings.sort(key=lambda finding: _SEVERITIES[finding.severity])
        diagnostics = [_diagnostic(document, finding) for finding in findings[:_MOST_IN_A_FILE]]
        if len(findings) > _MOST_IN_A_FILE:
            diagnostics[-1].message += f" ({len(findings) - _MOST_IN_A_FILE} more in this file are not shown)"
        if document.path in self._awaited or diagnostics != self._shown.get(document.uri):
            self._publish(PublishDiagnosticsParams(document.uri, diagnostics, document.version))
        self._awaited.discard(document.path)
        self._shown[document.uri] = diagnostics
        if not diagnostics:
            del self._shown[document.uri]


def _diagnostic(document: Document, finding: Finding) -> Diagnostic:
    return Diagnostic(_marked(document, finding), finding.message, _SEVERITIES[finding.severity], source="tgc")


def _marked(document: Document, finding: Finding) -> Range:
    """The token at a finding's place; where something is missing, the character before."""
    start = document.offset_in_line(finding.line, finding.column)
    rest = document.text[start : start + _LONGEST_MARK].partition("\n")[0]
    first = next(lexemes(rest), None)
    if first and first.start == 0:
        return document.range(start, start + first.end)
    return document.range(start - 1, start) if finding.column > 1 else document.range(start, start + len(rest))
