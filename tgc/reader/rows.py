"""A table's rows, as people type them and as spreadsheets save them."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

_SEPARATORS = ";,"
_QUOTED = re.compile(r'"((?:[^"]|"")+)"')


def read_rows(text: str, fewest_cells: int) -> Iterator[tuple[int, list[str]]]:
    """Each row's line and cells, without empty ones at its end. A line that starts with `#` is a comment.

    Tabs separate a row's cells. In a row without tabs, spaces do, unless most such rows have semicolons or commas.
    """
    lines = {
        number: line
        for number, line in enumerate(text.split("\n"), 1)
        if line.strip() and (line.startswith("#\t") or not line.startswith("#"))
    }
    untabbed = [line for line in lines.values() if "\t" not in line]
    separator = next((mark for mark in _SEPARATORS if _separates(mark, untabbed, fewest_cells)), None)
    for number, line in lines.items():
        cells = _cells(line, separator)
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield number, cells


def _cells(line: str, separator: str | None) -> list[str]:
    if "\t" in line:
        return [_unquoted(cell.strip()) for cell in line.split("\t")]
    if separator:
        with suppress(csv.Error):
            return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
    return line.split()


def _unquoted(cell: str) -> str:
    """A quotation mark on its own is a word."""
    quoted = _QUOTED.fullmatch(cell)
    return quoted[1].replace('""', '"') if quoted else cell


def _separates(mark: str, lines: Sequence[str], fewest_cells: int) -> bool:
    """The commas of `Case=Nom,Acc,Dat` do not."""
    rows = (_cells(line, mark) for line in lines if mark in line)
    fitting = sum(len(cells) >= fewest_cells and "=" not in "".join(cells[:fewest_cells]) for cells in rows)
    return 2 * fitting > len(lines)
