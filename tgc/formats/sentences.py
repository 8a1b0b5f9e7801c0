"""Read a stream of sentences: one a line, CoNLL-U, or a tagger's columns."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from tgc.errors import TGCError
from tgc.formats import columns, conllu
from tgc.reader.decoding import Line, composed
from tgc.runtime.text.scanner import LINE_ID
from tgc.runtime.text.sentences import holds_sentence

_MOST_LEADING_COMMENTS = 1000
_SAMPLE_ROWS = 8


class Sentence(NamedTuple):
    """Typed `text` or a tagged `block`, from this `line` of its file. `fault` is a line that could not be read.

    `name` becomes the `sent_id` of typed text. A sentence `is_split` if it was cut from running text.
    """

    line: int
    text: str
    block: conllu.Block | None = None
    fault: Line | None = None
    name: str = ""
    is_split: bool = False
    starts_paragraph: bool = False

    @property
    def is_comment(self) -> bool:
        """Whether this is a block of comments alone, which only CoNLL-U output has a use for."""
        return self.block is not None and not self.block.has_rows


def read_sentences(lines: Iterable[Line], name: str) -> Iterator[Sentence]:
    """The sentences in these lines. CoNLL-U is known by the ending of `name`, and any format by how it starts."""
    rest = iter(lines)
    head = _Head(rest)
    if head.is_conllu or (_is_named_conllu(name) and not head.layout):
        blocks = conllu.read_blocks(chain(head.lines, rest), name)
    elif head.layout:
        blocks = columns.read_blocks(chain(head.lines, rest), head.layout)
    else:
        yield from typed_sentences(chain(head.lines, rest))
        return
    for block in blocks:
        yield Sentence(block.line, "", block, block.fault)


def untagged_lines(lines: Iterable[Line], name: str) -> Iterator[Line]:
    """The same lines, unless they turn out to be tagged."""
    rest = iter(lines)
    head = _Head(rest)
    if head.is_conllu or head.layout or _is_named_conllu(name):
        raise TGCError(f"{name}: this text is tagged, and so is split already; leave out --split")
    return chain(head.lines, rest)


def _is_named_conllu(name: str) -> bool:
    return name.lower().removesuffix(".gz").endswith(conllu.ENDINGS)


def typed_sentences(lines: Iterable[Line]) -> Iterator[Sentence]:
    """One sentence a line, after its name and a tab if it has one. Comments are passed over."""
    for line in lines:
        text = composed(line.text).strip()
        if line.problem:
            yield Sentence(line.number, text, fault=line)
        elif "\t" in text and (named := re.match(LINE_ID, text)):
            yield Sentence(line.number, text[named.end() :], name=named[1])
        elif holds_sentence(text):
            yield Sentence(line.number, text)


class _Head:
    """The first `lines` of a stream: no more than it takes to tell the format, so that a pipe is answered at once."""

    def __init__(self, lines: Iterator[Line]) -> None:
        self.lines: list[Line] = []
        self.is_conllu = False
        rows: list[str] = []
        for line in lines:
            text = composed(line.text[:10_000]).strip(" ")
            if text or self.lines:
                self.lines.append(line)
            if not rows and (conllu.declares_columns(text) or conllu.is_first_row(text)):
                self.is_conllu = True
                break
            if text.strip() and not text.startswith("#") and not columns.is_markup(text):
                rows.append(text)
                if len(rows) == _SAMPLE_ROWS or not columns.could_be_row(rows[0]):
                    break
            if len(self.lines) > _MOST_LEADING_COMMENTS or (len(rows) > 2 and not text.strip()):
                break
        self.layout = columns.layout_of(rows) if rows else None
