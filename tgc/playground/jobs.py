"""What the worker does for the page. Each job brings the unsaved texts, so the page alone keeps state."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from time import monotonic
from typing import Any, NamedTuple

from tgc.errors import SearchLimitError
from tgc.formats.drawing.captions import Json
from tgc.generation.engine import Engine, own_errors, with_fresh_limits
from tgc.generation.orders import Reorderer, analysed
from tgc.grammar.consulting.loader import load_program
from tgc.grammar.diagnostics import CompileError, Diagnostic, Report
from tgc.grammar.dictionary import read_dictionary
from tgc.grammar.files import Files
from tgc.grammar.overlay import real_path
from tgc.inspection.source import SourceGrammar
from tgc.loading.cache import file_digest
from tgc.playground.parses import entry_place, field_places, shown_result
from tgc.playground.projects import MAX_EDITED_BYTES, Project
from tgc.suites.judging import SUITE_FILES, Testing, own_items
from tgc.suites.report import outcome, shown

PAGE_JOBS = ("compile", "parse", "explain", "entry", "orders", "suite")
_MOST_PARSES = 20
_MOST_ORDERS = 200
_MOST_DIAGNOSTICS = 100
_SUITE_SLICE = 0.4  # seconds, after which a sentence may have its turn


@dataclass(frozen=True)
class Job:
    """`texts` are by file name. `parse` and `word` count from 0, and so does `item`, the suite's next one."""

    kind: str
    project: Project
    texts: dict[str, str] = field(default_factory=dict)
    sentence: str = ""
    parse: int = 0
    word: int = 0
    item: int = 0


class _Kept(NamedTuple):
    """A compiled grammar, and the `versions` of its files that it was made from."""

    source: SourceGrammar
    opened: list[Path]
    versions: list[str]


class Workshop:
    def __init__(self, timeout: float) -> None:
        self._options: dict[str, Any] = {"timeout": timeout}
        self._kept: dict[Path, _Kept] = {}

    def do(self, job: Job) -> object:
        method: Callable[[Job], object] = getattr(self, job.kind)
        return method(job)

    def survey(self, job: Job) -> frozenset[Path]:
        """The files that the grammar on the disk reads, whatever errors it has."""
        project, overlay = job.project, job.project.overlay({})
        main = overlay.source(project.main, project.main.name, project.encoding)
        files = Files(main, Report(str(project.main.parent)), project.encoding, overlay=overlay)
        with suppress(CompileError, RecursionError):
            load_program(files, main)
            read_dictionary(files)
        return frozenset(overlay.opened)

    def compile(self, job: Job) -> Json:
        project, opened = job.project, [job.project.main]
        try:
            source = self._source(job, opened)
            found, fields = source.warnings, field_places(source)
        except CompileError as error:
            found, fields = error.diagnostics, {}
        suites = [real_path(project.main.with_name(name)) for name in SUITE_FILES]
        paths = [path for path in (*opened, *suites) if not project.refusal(path) and _is_editable(path)]
        errors_first = sorted(found, key=lambda diagnostic: diagnostic.severity != "error")
        return {
            "files": [{"name": project.name_of(path), "stamp": file_digest(path)} for path in dict.fromkeys(paths)],
            "problems": [_problem(project, diagnostic) for diagnostic in errors_first[:_MOST_DIAGNOSTICS]],
            "moreProblems": max(0, len(found) - _MOST_DIAGNOSTICS),
            "fields": fields,
        }

    def _source(self, job: Job, opened: list[Path] | None = None) -> SourceGrammar:
        """The grammar, compiled again if a file has changed. The files that it reads are added to `opened`."""
        project, opened = job.project, [] if opened is None else opened
        kept = self._kept.get(project.main)
        if kept and kept.versions == _versions(job, kept.source.paths):
            opened += kept.opened
            return kept.source
        overlay = project.overlay(job.texts)
        try:
            source = SourceGrammar(project.main, project.encoding, overlay)
        finally:
            opened += overlay.opened
        self._kept[project.main] = _Kept(source, overlay.opened, _versions(job, source.paths))
        return source

    def parse(self, job: Job) -> Json:
        source = self._source(job)
        return shown_result(source, source.parser.analyse(job.sentence, max_parses=_MOST_PARSES, **self._options))

    def explain(self, job: Job) -> Json:
        from tgc.explanation.explainer import of_source

        return of_source(self._source(job)).explain(job.sentence, **self._options).to_dict()

    def entry(self, job: Job) -> Json:
        source = self._source(job)
        return {"place": entry_place(source, source.parser.begin(job.sentence, **self._options), job.parse, job.word)}

    def orders(self, job: Job) -> Json:
        found: list[str] = []
        note, deadline = "", monotonic() + (self._options["timeout"] or float("inf"))
        try:
            with own_errors():
                engine = Engine(self._source(job).parser, self._options)
                parsing, parses = analysed(engine, job.sentence, job.parse + 1)
            for sentence in with_fresh_limits(Reorderer(engine, parsing).orders(parses), engine):
                if len(found) == _MOST_ORDERS or monotonic() > deadline:
                    note = "There are more; tgc orders lists all."
                    break
                found.append(sentence.text)
        except SearchLimitError as error:
            note = f"{error} There may be more."
        return {"orders": found, "note": note}

    def suite(self, job: Job) -> Json:
        """The findings for the next few items."""
        project, source = job.project, self._source(job)
        items = own_items(project.main.parent, source.grammar, project.overlay(job.texts), project.encoding)
        testing, findings = Testing(self._options, _MOST_PARSES, digests=False), []
        deadline = monotonic() + _SUITE_SLICE
        for item in islice(items, job.item, None):
            finding = testing.run(source.parser, item)
            file, _, line = item.place.rpartition(":")
            findings.append(
                {"sentence": item.text, "shown": shown(item), "good": item.good, "verdict": finding.verdict}
                | {"outcome": outcome(finding), "file": project.name_of(file), "line": int(line)}
            )
            if monotonic() > deadline:
                break
        return {"total": len(items), "findings": findings}


def _versions(job: Job, paths: list[Path]) -> list[str]:
    """For each file its unsaved text, or else what tells whether it has changed on the disk."""
    texts = {job.project.path_of(name): text for name, text in job.texts.items()}
    versions = []
    for path in map(real_path, paths):
        stat = path.stat() if os.path.isfile(path) and not job.project.refusal(path) else None
        versions.append(texts.get(path, f"\0{stat and (stat.st_mtime_ns, stat.st_size, stat.st_ino)}"))
    return versions


def _is_editable(path: Path) -> bool:
    return os.path.isfile(path) and path.stat().st_size <= MAX_EDITED_BYTES and path.suffix != ".weights"


def _problem(project: Project, found: Diagnostic) -> Json:
    message = found.message.replace(f"{project.main.parent}{os.sep}", "")
    return {"file": project.name_of(found.file), "line": found.line, "severity": found.severity, "message": message}
