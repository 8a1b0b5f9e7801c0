"""The open texts over the disk, and the grammar that each of them belongs to."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

from tgc.editor.checking.remembering import Stamp, stamp_of
from tgc.editor.documents import Document
from tgc.editor.names.directives import DeclaredOperator, Directives, FileName, directives_in
from tgc.editor.names.files import Notation, names_in, notation_of
from tgc.editor.names.index import Index
from tgc.editor.names.mentions import FileNames
from tgc.errors import TGCError
from tgc.grammar.files import file_names
from tgc.grammar.overlay import real_path
from tgc.grammar.sources import read_source
from tgc.loading.load import MAIN_FILES
from tgc.reader.operators import Operators

_FOLDERS_UP = 3
_MOST_CANDIDATES = 500
_DATA_ENDINGS = (".txt", ".tsv", ".weights", ".conllu")
_SUITE = "suite.txt"
_TEST_ITEM = re.compile(r"^[ \t]*t\(", re.MULTILINE)
_OTHER_CLAUSE = re.compile(r"^(?!t\()[\w'(]", re.MULTILINE)


@dataclass
class Grammar:
    """`files` start with the main one. They are those that its text names, so a condition may yet skip some."""

    files: list[Document]

    @property
    def main(self) -> Document:
        return self.files[0]


class _Saved(NamedTuple):
    stamp: Stamp
    document: Document | None


class _Read(NamedTuple):
    notation: Notation
    operators: list[DeclaredOperator]
    names: FileNames


class Workspace:
    """All paths are real ones. `folders` are those that the editor has open."""

    def __init__(self, folders: Sequence[Path] = (), encoding: str = "utf-16") -> None:
        self.folders = folders
        self.encoding = encoding
        self.open: dict[Path, Document] = {}
        self._saved: dict[Path, _Saved] = {}
        self._directives: WeakKeyDictionary[Document, Directives] = WeakKeyDictionary()
        self._read: WeakKeyDictionary[Document, _Read] = WeakKeyDictionary()

    def document(self, path: Path) -> Document | None:
        """A file as it is being edited, or else as it is saved. None if it cannot be read."""
        if path in self.open:
            return self.open[path]
        stamp = stamp_of(path)
        if stamp is None:
            return None
        if path not in self._saved or self._saved[path].stamp != stamp:
            text = _saved_text(path)
            document = None if text is None else Document(path, path.as_uri(), text, self.encoding)
            self._saved[path] = _Saved(stamp, document)
        return self._saved[path].document

    def grammar_of(self, document: Document) -> Grammar:
        """The nearest `theory.pl` or `grammar.pl` that includes a file, or else the largest grammar that does."""
        largest = self._grammar_from(document)
        for candidates in (self._usual_mains(document.path), self._other_mains(document.path)):
            for path in islice(candidates, _MOST_CANDIDATES):
                main = self.document(path)
                grammar = self._grammar_from(main) if main else None
                if grammar and (document in grammar.files or self._accompanies(document, grammar)):
                    if path.name in MAIN_FILES:
                        return grammar
                    largest = max(largest, grammar, key=lambda each: (each.main is not document, len(each.files)))
        return largest

    def _accompanies(self, document: Document, grammar: Grammar) -> bool:
        """Test suites and tables are not included, but stand beside the main file."""
        return is_data(document) and not is_data(grammar.main) and grammar.main.path.parent == document.path.parent

    def _usual_mains(self, path: Path) -> Iterator[Path]:
        return (folder / name for folder in path.parents[: _FOLDERS_UP + 1] for name in MAIN_FILES)

    def _other_mains(self, path: Path) -> Iterator[Path]:
        """Open files, those beside and above this one, and those in the neighbouring folders of the workspace."""
        yield from self.open
        folders = list(path.parents[: _FOLDERS_UP + 1])
        if any(path.parent.parent.is_relative_to(folder) for folder in self.folders):
            folders += filter(os.path.isdir, _entries(path.parent.parent))
        for folder in dict.fromkeys(folders):
            yield from (real_path(entry) for entry in _entries(folder) if entry.suffix in (".pl", ".ale"))

    def _grammar_from(self, main: Document) -> Grammar:
        files = [main]
        for document in files:
            for name in self.directives(document).files:
                if (named := self.named_file(name, document, main)) and named not in files:
                    files.append(named)
        default = self.document(real_path(main.path.parent / "signature"))
        if default and default not in files and not any(map(_has_types, files)) and not is_data(main):
            files.append(default)
        return Grammar(files)

    def named_file(self, name: FileName, within: Document, main: Document) -> Document | None:
        folders = [str(within.path.parent), str(main.path.parent)]
        paths = (real_path(Path(each)) for each in file_names(name.written, folders, name.endings))
        return next(filter(None, map(self.document, paths)), None)

    def directives(self, document: Document) -> Directives:
        if document not in self._directives:
            self._directives[document] = directives_in(document.text)
        return self._directives[document]

    def operators(self, grammar: Grammar) -> Operators:
        operators = Operators()
        for declared in self._declared_operators(grammar):
            operators.declare(*declared)
        return operators

    def _declared_operators(self, grammar: Grammar) -> list[DeclaredOperator]:
        return [declared for document in grammar.files for declared in self.directives(document).operators]

    def notation(self, document: Document, grammar: Grammar) -> Notation:
        is_included = document in grammar.files[1:]
        if document.path.suffix in _DATA_ENDINGS and not is_included and not _TEST_ITEM.search(document.text):
            return Notation.SENTENCES
        return notation_of(document.path, document.text)

    def names(self, document: Document, grammar: Grammar) -> FileNames:
        notation, operators = self.notation(document, grammar), self._declared_operators(grammar)
        kept = self._read.get(document)
        if kept is None or (kept.notation, kept.operators) != (notation, operators):
            names = names_in(document.text, notation, self.operators(grammar))
            kept = self._read[document] = _Read(notation, operators, names)
        return kept.names

    def index(self, document: Document, grammar: Grammar, forms: Mapping[str, Sequence[str]]) -> Index:
        """The names in a grammar, its test suite and one further file."""
        suite = self.document(real_path(grammar.main.path.parent / _SUITE))
        documents = filter(None, [*grammar.files, suite, document])
        return Index({each: self.names(each, grammar) for each in documents}, forms)


def is_data(document: Document) -> bool:
    """Whether a file is a test suite or a table, and so no grammar of its own."""
    text = document.text
    return document.path.suffix in _DATA_ENDINGS or bool(_TEST_ITEM.search(text) and not _OTHER_CLAUSE.search(text))


def _has_types(document: Document) -> bool:
    is_signature = notation_of(document.path, document.text) is not Notation.CLAUSES
    return is_signature or bool(re.search(r"^[^%\n]*\b(?:sub|intro)\s*\[", document.text, re.MULTILINE))


def _entries(folder: Path) -> list[Path]:
    with suppress(OSError):
        return sorted(folder.iterdir())
    return []


def _saved_text(path: Path) -> str | None:
    """A file as an editor would show it. Only of UTF-8 is that known exactly."""
    try:
        text = read_source(path, path.name, None).text
        with suppress(UnicodeDecodeError):
            written = path.read_bytes().decode("utf-8-sig")
            return text if "\0" in written else written
    except (TGCError, OSError):
        return None
    return text
