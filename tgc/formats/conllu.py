"""CoNLL-U and CoNLL-U Plus: tagged sentences in. `conllu_output` writes them back."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tgc.errors import TGCError
from tgc.reader.decoding import Line, composed

COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
ENDINGS = (".conllu", ".conllup", ".conll")
MAX_BLOCK_LINES = 100_000

_TOKEN_COLUMNS = COLUMNS[1:6]
_DECLARATION = re.compile(r"#\s*global\.columns\s*=(.*)")
_FIRST_ROW = re.compile(r"1(?:-\d+)?\t|0\.1\t")
_NO_WORD = re.compile(r"\d+[-.]\d+")
_SPACED_ROW = r"[\d.-]+(?:\t[^\t]+){2}\t(?:[A-Z]+|_)(?:\t[^\t]+){2}\t(?:\d+|_)\t.*"
_OPENING_COMMENTS = ("# sent_id", "# newdoc", "# global.")


class Block(NamedTuple):
    """The lines of one sentence, the first of which has the number `line`, and the columns of its file."""

    line: int
    lines: list[str]
    columns: tuple[str, ...] = COLUMNS
    fault: Line | None = None

    @property
    def has_rows(self) -> bool:
        return not all(map(self.is_comment, self.lines))

    def is_comment(self, text: str) -> bool:
        return text.startswith("#") and (self.columns[0] == "ID" or not text.startswith("#\t"))


class Row(NamedTuple):
    """A line that is no comment. The rows of multiword tokens and empty nodes are not words."""

    index_in_block: int
    cells: list[str]
    is_word: bool


class RowError(TGCError):
    """A line that spoils its sentence, and no other."""

    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


def declares_columns(text: str) -> bool:
    return _DECLARATION.match(text) is not None


def is_first_row(text: str) -> bool:
    text = _tabbed(text, COLUMNS)
    return _FIRST_ROW.match(text) is not None and text.count("\t") >= len(COLUMNS) - 1


def _tabbed(text: str, columns: tuple[str, ...]) -> str:
    """A row whose tabs have become spaces, as when it is copied from a page, with tabs again. Other text stays."""
    if "\t" not in text and columns == COLUMNS and not text.startswith("#"):
        for cells in (re.split(" {2,}", text), text.split()):
            if len(cells) == len(COLUMNS) and re.fullmatch(_SPACED_ROW, "\t".join(cells)):
                return "\t".join(cells)
    return text


def read_blocks(lines: Iterable[Line], name: str) -> Iterator[Block]:
    """Split a file into sentences. A blank line ends one, and so does the start of the next."""
    block, has_rows, has_words, has_tabs = Block(0, []), False, False, False
    for line in lines:
        text = composed(line.text).strip(" ")
        is_blank, is_comment = not text.strip(), block.is_comment(text)
        has_tabs = has_tabs or (not is_blank and not is_comment and "\t" in text)
        text = text if has_tabs else _tabbed(text, block.columns)
        restarts = has_words and block.columns[0] == "ID" and _FIRST_ROW.match(text)
        if is_blank or restarts or (has_rows and text.startswith(_OPENING_COMMENTS)):
            if block.lines:
                yield block
            block, has_rows, has_words = Block(0, [], block.columns), False, False
        if is_blank:
            has_tabs = False
            continue
        block = _with_line(block, line._replace(text=text), name)
        if not is_comment:
            has_rows, has_words = True, has_words or not _NO_WORD.match(text)
    if block.lines:
        yield block


def _with_line(block: Block, line: Line, name: str) -> Block:
    if declared := _DECLARATION.match(line.text):
        block = block._replace(columns=_columns(declared[1], f"{name}:{line.number}"))
    if not block.lines:
        block = block._replace(line=line.number)
    if len(block.lines) >= MAX_BLOCK_LINES:
        line = Line(line.number, "", f"the sentence is too long (the limit is {MAX_BLOCK_LINES:,} lines)", True)
    else:
        block.lines.append(line.text)
    return block._replace(fault=line) if line.problem and not block.fault else block


def _columns(names: str, place: str) -> tuple[str, ...]:
    columns = tuple(names.upper().split())
    if "FORM" not in columns:
        raise TGCError(f"{place}: global.columns names no FORM column, so the file has no words to parse")
    return columns


def tokens(block: Block) -> list[dict[str, str]]:
    """The syntactic words, as a parser takes them. Multiword tokens and empty nodes are not among them."""
    wanted = [(name.lower(), block.columns.index(name)) for name in _TOKEN_COLUMNS if name in block.columns]
    found = []
    for row in rows(block):
        if row.is_word:
            token = {key: row.cells[at].strip() for key, at in wanted}
            written = row.cells[block.columns.index("FORM")]
            if not written:
                raise RowError(block.line + row.index_in_block, "the FORM column is empty")
            tags = {key: value for key, value in token.items() if value not in ("", "_")}
            found.append({**tags, "form": token["form"] or written})
    return found


def rows(block: Block) -> Iterator[Row]:
    width, words = len(block.columns), 0
    id_at = block.columns.index("ID") if "ID" in block.columns else None
    for index, text in enumerate(block.lines):
        if block.is_comment(text):
            continue
        cells = text.split("\t")
        if len(cells) < width or any(cell.strip() for cell in cells[width:]):
            cause = (
                "columns are separated by tabs"
                if len(cells) == 1
                else "a line `# global.columns = ID FORM ...` at the top declares others"
            )
            raise RowError(block.line + index, f"expected {width} columns, found {len(cells)}; {cause}")
        number = str(words + 1) if id_at is None else cells[id_at].strip()
        is_word = not _NO_WORD.fullmatch(number)
        words += is_word
        if is_word and number != str(words):
            raise RowError(block.line + index, f"expected the ID {words}, found {number[:20]!r}")
        yield Row(index, cells[:width], is_word)
