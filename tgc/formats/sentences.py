"""Read a stream of sentences: one a line, or CoNLL-U."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from tgc.formats import conllu
from tgc.reader.decoding import Line, clean

_MOST_LEADING_COMMENTS = 1000


class Sentence(NamedTuple):
    """Typed `text` or a tagged `block`, from this `line` of its file. `fault` is a line that could not be read."""

    line: int
    text: str
    block: conllu.Block | None = None
    fault: Line | None = None

    @property
    def is_comment(self) -> bool:
        """Whether this is a block of comments alone, which only CoNLL-U output has a use for."""
        return self.block is not None and not self.block.has_rows


def read_sentences(lines: Iterable[Line], name: str) -> Iterator[Sentence]:
    """The sentences in these lines. CoNLL-U is known by the ending of `name`, or else by how it starts."""
    rest = iter(lines)
    tagged, seen = (True, []) if name.lower().endswith(conllu.ENDINGS) else _starts_as_conllu(rest)
    if tagged:
        for block in conllu.read_blocks(chain(seen, rest), name):
            yield Sentence(block.line, "", block, block.fault)
    else:
        yield from typed_sentences(chain(seen, rest))


def typed_sentences(lines: Iterable[Line]) -> Iterator[Sentence]:
    for line in lines:
        if (text := clean(line.text).strip()) or line.problem:
            yield Sentence(line.number, text, None, line if line.problem else None)


def _starts_as_conllu(lines: Iterator[Line]) -> tuple[bool, list[Line]]:
    """Look at the first line that is no comment, and give back all that were read."""
    seen: list[Line] = []
    for line in lines:
        text = clean(line.text[:10_000]).strip(" ")
        if text or seen:
            seen.append(line)
        if conllu.declares_columns(text) or conllu.is_first_row(text):
            return True, seen
        if (text.strip() and not text.startswith("#")) or len(seen) > _MOST_LEADING_COMMENTS:
            break
    return False, seen
