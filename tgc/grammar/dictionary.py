"""A grammar's `:- dictionary(...)` directives, and the files that they name."""

from __future__ import annotations

import math
import os
import re
from collections import Counter
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from tgc.errors import TGCError
from tgc.grammar.diagnostics import ERROR
from tgc.grammar.entries import as_typed
from tgc.grammar.files import Files
from tgc.grammar.goals import head_of
from tgc.reader.rows import read_rows
from tgc.reader.terms import Source, Term
from tgc.runtime.dictionary.dictionary import Dictionary
from tgc.runtime.dictionary.packages import PUBLISHED_LISTS, published_path
from tgc.runtime.dictionary.stores import ANALYSIS_ROW
from tgc.runtime.dictionary.table import TableError, read_table
from tgc.runtime.support.errors import did_you_mean

_SWITCHES = ("compounds", "names")
_FILES = ("forms", "table")
_CONLLU_ID = re.compile(r"\d+([-.]\d+)?")
_CONLLU_COLUMNS = 8
"""Up to DEPREL, as empty cells at the end of a row are not counted."""
_HEADINGS = ["form", "lemma", "upos"]
_COST = re.compile(r"\d{1,9}([.,]\d+)?([eE][-+]?0?\d)?")
_MOST_FAULTS = 10


@dataclass
class DeclaredDictionary:
    """The arguments of a `Dictionary`, and the path of its table, which need not exist yet."""

    published: list[tuple[str, str]] = field(default_factory=list)
    forms: str = ""
    table: str = ""
    table_path: Path | None = None
    switches: set[str] = field(default_factory=set)

    def opened(self) -> Dictionary:
        compounds, names = (switch in self.switches for switch in _SWITCHES)
        return Dictionary(
            published=self.published, forms=self.forms, table=self.table, compounds=compounds, names=names
        )


def read_dictionary(files: Files, *, with_table: bool = True) -> DeclaredDictionary | None:
    """Take the directives from those that were skipped. A grammar that defines dictionary/1 means its own."""
    directives = [term for term in files.skipped if term.is_a("dictionary", 1)]
    if not directives or any(head_of(clause.term).is_a("dictionary", 1) for clause in files.clauses):
        return None
    reader = _DictionaryReader(files, with_table)
    for directive in directives:
        parts = directive.args[0].items() or directive.args
        if all([reader.add(part) for part in parts]):  # noqa: C419
            files.skipped = [term for term in files.skipped if term is not directive]
    return reader.finish(directives[0])


@lru_cache(maxsize=1)
def _check_table(text: str) -> None:
    """A table is large and seldom changes, so an editor need not wait for this at each keystroke."""
    read_table(text, thoroughly=True)


class _DictionaryReader:
    def __init__(self, files: Files, with_table: bool) -> None:
        self.files = files
        self.report = files.report
        self.with_table = with_table
        self.declared = DeclaredDictionary()
        self.lines: set[str] = set()

    def add(self, part: Term) -> bool:
        """Whether it is a part of a dictionary."""
        argument = part.args[0] if len(part.args) == 1 and part.args[0].is_atom else None
        if part.is_atom and part.name in _SWITCHES:
            self.declared.switches.add(part.name)
        elif argument and part.name in PUBLISHED_LISTS:
            self._add_published(part.name, argument)
        elif argument and part.name == "forms":
            self._add_forms(argument)
        elif argument and part.name == "table":
            self._add_table(argument)
        else:
            kinds = [*[f"{name}(Language)" for name in PUBLISHED_LISTS], *[f"{name}('File')" for name in _FILES]]
            hint = did_you_mean(part.name, {*PUBLISHED_LISTS, *_FILES, *_SWITCHES} - {part.name})
            self.report.warning(part, f"a part of a dictionary is one of {', '.join([*kinds, *_SWITCHES])}{hint}")
            return False
        return True

    def finish(self, directive: Term) -> DeclaredDictionary | None:
        declared = self.declared
        declared.forms = "".join(sorted(self.lines))
        if declared.published and not declared.table_path:
            self.report.error(
                directive, "published lists have no tags; add :- dictionary(table('File')) and run `tgc learn`"
            )
        return declared if declared.forms or declared.table_path else None

    def _add_published(self, name: str, language: Term) -> None:
        path, distribution = published_path(name, language.name), PUBLISHED_LISTS[name].distribution
        if not re.fullmatch("[a-z]+", language.name) or (path and not os.path.isfile(path)):
            self.report.error(language, f"{distribution} has no such list for the language {language.name}")
        elif (name, language.name) not in self.declared.published:
            self.declared.published.append((name, language.name))

    def _locate(self, name: Term) -> tuple[str, Path]:
        relative = os.path.normpath(os.path.join(os.path.dirname(name.source.name), name.name))
        self.files.paths.append(self.files.path(relative))
        return Path(relative).as_posix(), self.files.paths[-1]

    def _read(self, name: Term, relative: str, path: Path) -> Source | None:
        overlay = self.files.overlay
        try:
            if not overlay.is_file(path):
                raise TGCError(overlay.why_missing(path))
            return overlay.table(path, relative, self.files.encoding)
        except TGCError as error:
            self.report.error(name, str(error))
            return None

    def _fault(self, source: Source, line: int, message: str) -> None:
        offset = sum(len(text) + 1 for text in source.text.split("\n", line)[: line - 1])
        self.report.add(ERROR, source, offset, message)

    def _add_table(self, name: Term) -> None:
        if self.declared.table_path:
            self.report.error(name, "a dictionary has one table")
            return
        relative, path = self._locate(name)
        self.declared.table_path = path
        if self.with_table and self.files.overlay.is_absent(path):
            self.report.warning(name, f"{path} does not exist yet; `tgc learn` writes it")
        elif self.with_table and (source := self._read(name, relative, path)):
            try:
                _check_table(source.text)
                self.declared.table = source.text
            except TableError as error:
                self._fault(source, error.line, str(error))

    def _add_forms(self, name: Term) -> None:
        """In CoNLL-U, an analysis costs the more the rarer it is."""
        source = self._read(name, *self._locate(name))
        if source is None:
            return
        times: Counter[tuple[str, ...]] = Counter()
        faults = 0
        for number, cells in read_rows(source.text, len(_HEADINGS)):
            if [cell.lower() for cell in cells[: len(_HEADINGS)]] == _HEADINGS:
                continue
            if len(cells) >= _CONLLU_COLUMNS and _CONLLU_ID.fullmatch(cells[0]):
                times.update([tuple(cells[1:6])] if cells[0].isdecimal() else [])
            elif (problem := self._add_columns(cells)) and (faults := faults + 1) <= _MOST_FAULTS:
                self._fault(source, number, problem)
        commonest = {cells[0]: count for cells, count in reversed(times.most_common())}
        for row, count in times.items():
            self._add_columns([*row, f"{math.log(commonest[row[0]] / count):.0f}"])

    def _add_columns(self, cells: list[str]) -> str | None:
        """Add a row, or say what is wrong with it."""
        if not 3 <= len(cells) <= 6 or not cells[0] or not any(cells[2:4]):
            return "a row of forms has FORM, LEMMA and UPOS, and then perhaps XPOS, FEATS and a cost"
        lemma, upos, xpos, feats, cost = ["" if cell == "_" else cell for cell in [*cells[1:], "", "", ""][:5]]
        if "=" in xpos and not feats:
            xpos, feats = "", xpos
        if not all("=" in pair for pair in feats.split("|") if feats):
            return f"FEATS are written Name=Value|Name=Value, not {feats[:40]}"
        if cost and not _COST.fullmatch(cost):
            return f"a cost is a number of zero or more, not {cost[:40]}"
        row = [cells[0], ANALYSIS_ROW, lemma or cells[0], upos, xpos, feats, cost.replace(",", ".") or "0"]
        self.lines.add(as_typed("\t".join(row)) + "\n")
        return None
