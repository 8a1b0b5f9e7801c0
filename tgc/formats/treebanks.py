"""Treebanks to learn from: CoNLL-U with all of its columns. Unlike in a corpus to parse, one bad row stops the work."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from tgc.errors import TGCError
from tgc.formats import conllu
from tgc.reader.decoding import Line

_RANGE = re.compile(r"(\d{1,9})-(\d{1,9})")


class TreebankWord(NamedTuple):
    """`place` is its file and line. Its `cells` go by their columns' names, and those without a value are left out."""

    place: str
    cells: Mapping[str, str]

    def error(self, message: str) -> TGCError:
        return TGCError(f"{self.place}: {message}")


class MultiwordToken(NamedTuple):
    """What is written for the words from index `start` to before `end`."""

    form: str
    start: int
    end: int


class TreebankSentence(NamedTuple):
    """`tokens` are its `words` as a parser takes them."""

    place: str
    tokens: list[dict[str, str]]
    words: list[TreebankWord]
    multiword_tokens: list[MultiwordToken]


def treebank_sentences(text: str, name: str) -> Iterator[TreebankSentence]:
    """`name` stands for the text in places and messages."""
    lines = (Line(number, line) for number, line in enumerate(text.split("\n"), 1))
    for block in conllu.read_blocks(lines, name):
        if block.fault:
            raise TGCError(f"{name}:{block.fault.number}: {block.fault.problem}")
        try:
            sentence = _sentence(block, name)
        except conllu.RowError as error:
            raise TGCError(f"{name}:{error.line}: {error}") from None
        if sentence.words:
            yield sentence


def _sentence(block: conllu.Block, name: str) -> TreebankSentence:
    sentence = TreebankSentence(f"{name}:{block.line}", conllu.tokens(block), [], [])
    for row in conllu.rows(block):
        pairs = zip(block.columns, map(str.strip, row.cells), strict=True)
        cells = {column: cell for column, cell in pairs if cell not in ("", "_")}
        if row.is_word:
            sentence.words.append(TreebankWord(f"{name}:{block.line + row.index_in_block}", cells))
        elif "FORM" in cells and (ids := _RANGE.fullmatch(cells["ID"])):
            sentence.multiword_tokens.append(MultiwordToken(cells["FORM"], int(ids[1]) - 1, int(ids[2])))
    return sentence
