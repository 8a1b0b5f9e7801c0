"""A parse's dependencies as a plain table: each word with its relation and its head."""

from __future__ import annotations

from collections.abc import Sequence

from rich.cells import cell_len, set_cell_size

from tgc.formats.drawing.captions import Json, notice
from tgc.runtime.support.escapes import printable


def table_lines(words: Sequence[str], parse: Json) -> list[str]:
    """Words are numbered from 0, as in the table of fields."""
    digits = len(str(len(words) - 1))
    names = [f"{position:>{digits}} {printable(word)}" for position, word in enumerate(words)]
    rows = [("word", "relation", "head")]
    for name, arc in zip(names, parse["dependencies"], strict=True):
        rows.append((name, printable(arc["relation"]), "" if arc["head"] is None else names[arc["head"]]))
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(set_cell_size, row, widths)).rstrip() for row in rows]


def result_text(result: Json) -> str:
    tables = ["\n".join(table_lines(result["words"], parse)) for parse in result["parses"]]
    blocks = [*tables, notice(result)] if result["status"] == "ok" else [notice(result), *tables]
    return "\n\n".join(filter(None, blocks)) + "\n"
