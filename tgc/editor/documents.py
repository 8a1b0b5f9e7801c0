"""A file's text as the editor has it and as the compiler reads it, and the positions between the two."""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import cached_property
from itertools import accumulate
from pathlib import Path

from lsprotocol.types import Position, Range

from tgc.reader.decoding import clean

_LINE_END = re.compile(r"\r\n|\r|\n")
_READ_LINE_END = re.compile(r"(\r\r\n|\r\n|\r|\n)")
"""The compiler takes a doubled carriage return as part of one line's end. An editor shows an empty line."""
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Document:
    """`written` is the editor's text, and `text` the compiler's: its accents are composed and invisible marks are gone.

    An offset counts characters of `text`. A position counts lines of `written`, and units of the `encoding` in them.
    """

    def __init__(
        self, path: Path, uri: str, written: str, encoding: str = "utf-16", version: int | None = None
    ) -> None:
        self.path = path
        self.uri = uri
        self.written = written
        self.encoding = encoding
        self.version = version
        parts = _READ_LINE_END.split(written)
        self._lines = parts[::2]
        self._editor_lines = [0, *accumulate(2 if end == "\r\r\n" else 1 for end in parts[1::2])]
        self.text = clean("\n".join(self._lines))

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *[end.end() for end in re.finditer("\n", self.text)]]

    def line_at(self, offset: int) -> int:
        """The line as the compiler counts it, from 1."""
        return bisect_right(self._line_starts, offset)

    def offset_in_line(self, line: int, column: int) -> int:
        """The offset of a place that the compiler names, with both counted from 1."""
        return min(self._line_starts[min(line, len(self._lines)) - 1] + column - 1, len(self.text))

    def line_text(self, line: int) -> str:
        return clean(self._lines[line - 1]) if line <= len(self._lines) else ""

    def position(self, offset: int) -> Position:
        number = self.line_at(offset) - 1
        line, column = self._lines[number], offset - self._line_starts[number]
        if clean(line) != line:
            column = bisect_right(range(len(line) + 1), column, key=lambda length: len(clean(line[:length]))) - 1
        return Position(self._editor_lines[number], self._units(line[:column]))

    def range(self, start: int, end: int) -> Range:
        return Range(self.position(start), self.position(end))

    def offset(self, position: Position) -> int:
        if position.line > self._editor_lines[-1]:
            return len(self.text)
        number = bisect_right(self._editor_lines, position.line) - 1
        return self._line_starts[number] + len(clean(self._first_units(self._lines[number], position.character)))

    def edited(self, span: Range | None, text: str, version: int) -> Document:
        """Without a span, the text replaces all."""
        if span is not None:
            text = self.written[: self._index(span.start)] + text + self.written[self._index(span.end) :]
        return Document(self.path, self.uri, text, self.encoding, version)

    def _index(self, position: Position) -> int:
        """Where a position is in `written`."""
        starts = [0, *[end.end() for end in _LINE_END.finditer(self.written)]]
        if position.line >= len(starts):
            return len(self.written)
        line = _LINE_END.split(self.written[starts[position.line] :], maxsplit=1)[0]
        return starts[position.line] + len(self._first_units(line, position.character))

    def _units(self, text: str) -> int:
        codec, size = _CODECS[self.encoding]
        return len(text.encode(codec, "surrogatepass")) // size

    def _first_units(self, line: str, units: int) -> str:
        return line[: bisect_right(range(len(line) + 1), units, key=lambda length: self._units(line[:length])) - 1]
