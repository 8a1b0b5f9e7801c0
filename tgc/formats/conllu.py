"""CoNLL-U and CoNLL-U Plus: tagged sentences in, and the same lines out with each word's field."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from tgc.errors import TGCError
from tgc.reader.decoding import Line, clean

COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
ENDINGS = (".conllu", ".conllup", ".conll")
MAX_BLOCK_LINES = 100_000

_TOKEN_COLUMNS = COLUMNS[1:6]
_DECLARATION = re.compile(r"#\s*global\.columns\s*=(.*)")
_FIRST_ROW = re.compile(r"1(?:-\d+)?\t|0\.1\t")
_NO_WORD = re.compile(r"\d+[-.]\d+")
_RESERVED = re.compile(r"[|=/%\s\x00-\x1f\x7f]")
_STATUS = "# tgc_status = "
_UNPLACED = ("fragments", "unknown")
_ADDED = ("Field=", "FieldPath=")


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


class RowError(TGCError):
    """A line that spoils its sentence, and no other."""

    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


def declares_columns(text: str) -> bool:
    return _DECLARATION.match(text) is not None


def is_first_row(text: str) -> bool:
    return _FIRST_ROW.match(text) is not None and text.count("\t") >= len(COLUMNS) - 1


def read_blocks(lines: Iterable[Line], name: str) -> Iterator[Block]:
    """Split a file into sentences. A blank line ends one, and so does the start of the next."""
    block, rows, words = Block(0, []), False, False
    for line in lines:
        text = clean(line.text, keep_spaces=True).strip(" ")
        blank = not text or text.isspace()
        comment = block.is_comment(text)
        restarts = words and block.columns[0] == "ID" and text[:1] in "01" and _FIRST_ROW.match(text)
        if blank or restarts or (rows and comment and text.startswith(("# sent_id", "# newdoc", "# global."))):
            if block.lines:
                yield block
            block, rows, words = Block(0, [], block.columns), False, False
        if blank:
            continue
        if comment and (declared := _DECLARATION.match(text)):
            block = block._replace(columns=_columns(declared[1], f"{name}:{line.number}"))
        if not block.lines:
            block = block._replace(line=line.number)
        if len(block.lines) >= MAX_BLOCK_LINES:
            line = Line(line.number, "", f"the sentence is too long (the limit is {MAX_BLOCK_LINES:,} lines)", True)
        else:
            block.lines.append(text)
        if line.problem and not block.fault:
            block = block._replace(fault=line)
        if not comment:
            rows, words = True, words or not _NO_WORD.match(text)
    if block.lines:
        yield block


def _columns(names: str, place: str) -> tuple[str, ...]:
    columns = tuple(names.upper().split())
    if "FORM" not in columns:
        raise TGCError(f"{place}: global.columns names no FORM column, so the file has no words to parse")
    return columns


def tokens(block: Block) -> list[dict[str, str]]:
    """The syntactic words, as a parser takes them. Multiword tokens and empty nodes are not among them."""
    wanted = [(name.lower(), block.columns.index(name)) for name in _TOKEN_COLUMNS if name in block.columns]
    found = []
    for index, cells, is_word in _rows(block):
        if is_word:
            token = {key: cells[at].strip() for key, at in wanted}
            if not token["form"]:
                raise RowError(block.line + index, "the FORM column is empty")
            found.append({key: value for key, value in token.items() if key == "form" or value not in ("", "_")})
    return found


def _rows(block: Block) -> Iterator[tuple[int, list[str], bool]]:
    """Each row's index among the lines, its cells, and whether it is a word."""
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
        yield index, cells[:width], is_word


def plain_block(text: str, forms: Sequence[str]) -> Block:
    """A typed sentence as CoNLL-U."""
    rows = [f"{number}\t{' '.join(form.split())}" + "\t_" * 8 for number, form in enumerate(forms, 1)]
    return Block(1, [f"# text = {' '.join(text.split())}", *rows])


def annotate(block: Block, status: str, positions: Sequence[int] = (), fields: dict[str, Any] | None = None) -> str:
    """The block with a comment for the status, and each parsed word's place in the pheno-tree in its MISC column.

    `positions` gives each parsed word's index among the block's words. What an earlier run added is replaced.
    """
    if not block.has_rows:
        return "".join(_with_misc(line, block) + "\n" for line in block.lines) + "\n"
    lines = [_with_misc(line, block) for line in block.lines]
    earlier = any(line.startswith(_STATUS) for line in lines)
    paths = {positions[word]: path for word, path in field_paths(fields)} if fields else {}
    misc = block.columns.index("MISC") if "MISC" in block.columns else len(block.columns)
    try:
        rows = list(_rows(block))
    except RowError:
        rows = []
    word = 0
    for index, cells, is_word in rows:
        cells += ["_"] * (misc == len(cells))
        kept = [part for part in cells[misc].split("|") if not (earlier and part.startswith(_ADDED))]
        kept = [] if kept in (["_"], [""]) else kept
        if is_word and word in paths:
            path = [_RESERVED.sub(_percent, label) for label in paths[word]]
            kept += [f"Field={path[-1]}", f"FieldPath={'/'.join(path)}"]
        cells[misc] = "|".join(kept) or "_"
        lines[index] = "\t".join(cells)
        word += is_word
    lines = [line for line in lines if not line.startswith(_STATUS)]
    lines.insert(next(i for i, line in enumerate(lines) if not block.is_comment(line)), _STATUS + status)
    return "\n".join(lines) + "\n\n"


def _with_misc(line: str, block: Block) -> str:
    return f"{line.rstrip()} MISC" if "MISC" not in block.columns and declares_columns(line) else line


def _percent(match: re.Match[str]) -> str:
    return "".join(f"%{byte:02X}" for byte in match[0].encode())


def field_paths(fields: dict[str, Any]) -> Iterator[tuple[int, tuple[str, ...]]]:
    """Each placed word with the labels from the root of a pheno-tree down to the node that holds it."""
    stack: list[tuple[dict[str, Any], tuple[str, ...]]] = [(fields, ())]
    while stack:
        node, above = stack.pop()
        path = (*above, node["label"])
        if node["children"]:
            stack += [(child, path) for child in reversed(node["children"])]
        elif node["end"] - node["start"] == 1 and path != _UNPLACED:
            yield node["start"], path
