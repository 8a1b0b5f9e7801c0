"""The text of a grammar's file. An unknown encoding matters only where the grammar uses the letters in doubt."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from tgc.errors import TGCError
from tgc.reader.decoding import read_text
from tgc.reader.terms import Source, Term

MAX_FILE_BYTES = 50_000_000
_WESTERN_PAGES = ("cp1252", "latin-1")
_CENTRAL_PAGES = ("cp1250", "iso8859-2")


class GuessedSource(Source):
    """A file of unknown encoding, read as Western European. `rival` is the same file read as Central European."""

    def __init__(self, name: str, text: str, rival: str) -> None:
        super().__init__(name, text)
        self.rival = rival

    @cached_property
    def _line_pairs(self) -> list[tuple[str, str]]:
        return list(zip(self.text.split("\n"), self.rival.split("\n"), strict=True))

    def is_in_doubt(self, term: Term) -> bool:
        """Whether a name that is written on this term's line would be another in the rival encoding."""
        if term.name.isascii() or term.source is not self:
            return False
        line, rival_line = self._line_pairs[self.line(term.offset) - 1]
        return line.count(term.name) > rival_line.count(term.name)


def read_source(path: Path, name: str, encoding: str | None) -> Source:
    if os.path.isfile(path) and path.stat().st_size > MAX_FILE_BYTES:
        raise TGCError(f"{path}: the file is too large (the limit is {MAX_FILE_BYTES // 1_000_000} MB)")
    try:
        return Source(name, read_text(path, encoding))
    except TGCError:
        if encoding or not os.path.isfile(path):
            raise
        western, central = _read_as(path, _WESTERN_PAGES), _read_as(path, _CENTRAL_PAGES)
        if western is None or central is None:
            raise
        return GuessedSource(name, western, central)


def _read_as(path: Path, encodings: tuple[str, ...]) -> str | None:
    for encoding in encodings:
        with suppress(TGCError):
            return read_text(path, encoding)
    return None


def check_letters(used: Iterable[Term], complain: Callable[[Term, str], None]) -> None:
    """Report the first name in each file whose letters depend on an encoding that is not known."""
    reported: set[Source] = set()
    for term in used:
        source = term.source
        if not isinstance(source, GuessedSource) or source in reported:
            continue
        if doubtful := next(filter(source.is_in_doubt, term.walk()), None):
            reported.add(source)
            complain(
                doubtful,
                f"the file is not UTF-8, and this is {doubtful.name[:40]} only in some encodings; give one, "
                "such as --encoding cp1252 or --encoding cp1250, or save the file as UTF-8",
            )
