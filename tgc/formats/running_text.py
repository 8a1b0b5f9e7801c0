"""Running text, split into sentences as it streams in."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator
from itertools import groupby

from tgc.formats.sentences import Sentence
from tgc.reader.decoding import Line, composed
from tgc.runtime.text.boundaries import sentence_boundaries
from tgc.runtime.text.characters import without_invisible
from tgc.runtime.text.conventions import Conventions
from tgc.runtime.text.scanner import Scanner

MAX_SENTENCE_LENGTH = 5000
"""Text that runs on for more characters than this without a sentence's end is cut at a space."""

_STRETCH = re.compile(r".{1,1000}\S{0,1000}\s*", re.DOTALL)
_BLANKS = re.compile(r"(?<=\w[-‐\xad])[ \t]*(\n)\s*(?=\w)|\s+")


def split_sentences(lines: Iterable[Line], listed: Container[str], conventions: Conventions) -> Iterator[Sentence]:
    """A blank line ends a paragraph. The sentences add up to the text, but for white space."""
    for is_blank, paragraph in groupby(lines, _is_blank):
        if not is_blank:
            splitter = _Splitter(listed, conventions)
            for line in paragraph:
                yield from splitter.read(line)
            yield from splitter.rest()


def _is_blank(line: Line) -> bool:
    return not (line.problem or without_invisible(line.text).strip())


class _Splitter:
    """The text of a paragraph that is `pending`, from the `line` on, as its sentence may not have ended."""

    def __init__(self, listed: Container[str], conventions: Conventions) -> None:
        self.listed = listed
        self.conventions = conventions
        self.pending = ""
        self.line = 0
        self.last_line = 0
        self.starts_paragraph = True

    def read(self, line: Line) -> Iterator[Sentence]:
        """The sentences that are complete with this line. One that cannot be decoded stands alone."""
        if line.problem:
            yield from self.rest()
            yield Sentence(line.number, line.text, fault=line)
            return
        if not self.pending:
            self.line = line.number
        elif line.number != self.last_line:
            self.pending = self.pending.rstrip(" \t") + "\n"
        self.last_line = line.number
        for stretch in _STRETCH.finditer(composed(line.text).lstrip()):
            self.pending += stretch[0]
            yield from self._complete()
            if len(self.pending) > MAX_SENTENCE_LENGTH:
                yield from self.rest()

    def rest(self) -> Iterator[Sentence]:
        return self._take(len(self.pending))

    def _complete(self) -> Iterator[Sentence]:
        tokens = Scanner(self.pending, self.listed, self.conventions).scan()
        taken = 0
        for boundary in sentence_boundaries(tokens, self.listed, self.conventions):
            start = tokens[boundary.start].start
            yield from self._take(start - taken)
            taken = start

    def _take(self, length: int) -> Iterator[Sentence]:
        """White space becomes one space, but for a line break after a hyphen, which the tokeniser has to see."""
        taken, self.pending = self.pending[:length], self.pending[length:]
        if text := _BLANKS.sub(lambda blanks: blanks[1] or " ", taken).strip():
            yield Sentence(self.line, text, is_split=True, starts_paragraph=self.starts_paragraph)
            self.starts_paragraph = False
        self.line += taken.count("\n")
