"""Attribute-value matrices in plain text."""

from __future__ import annotations

from rich.cells import cell_len

from tgc.formats.drawing.values import TAIL, MatrixCell, Value, build_matrix

_LIST_WIDTH = 60


def matrix_lines(value: Value, hidden: frozenset[str] = frozenset()) -> list[str]:
    r"""Show a value, or the category of a tecto node, without the hidden features.

    [verb
     agr    #1 [agr
                number sg]
     subcat <[np
              agr #1]
             | #2 list>
     slash  #3 list]
    #2 =\= #3
    """
    matrix = build_matrix(value, hidden)
    blocks: dict[int, list[str]] = {}
    for index, cell in reversed(list(enumerate(matrix.cells))):
        blocks[index] = _block(cell, [(name, blocks.pop(part)) for name, part in cell.parts])
    lines = [line for index in (0, *matrix.outside) for line in blocks[index]]
    return lines + [f"#{a} =\\= #{b}" for a, b in matrix.inequations]


def _block(cell: MatrixCell, parts: list[tuple[str, list[str]]]) -> list[str]:
    tag = f"#{cell.tag} " if cell.tag else ""
    if cell.kind == "plain":
        return [(tag + cell.text).rstrip()]
    if cell.kind == "list":
        return _hang(tag + "<", _items(parts), ">")
    width = max(cell_len(name) for name, _ in parts) + 1
    rows = [line for name, block in parts for line in _hang(name + " " * (width - cell_len(name)), block)]
    return _hang(tag + "[", [cell.text, *rows], "]")


def _items(parts: list[tuple[str, list[str]]]) -> list[str]:
    """Put a list's items on one line if they are few and simple, and otherwise one below the other."""
    lines: list[str] = []
    for name, block in parts:
        if lines and name != TAIL:
            lines[-1] += ","
        lines += _hang("| ", block) if name == TAIL else block
    joined = " ".join(lines)
    return [joined] if len(lines) == len(parts) and cell_len(joined) <= _LIST_WIDTH else lines


def _hang(opening: str, block: list[str], closing: str = "") -> list[str]:
    indent = " " * cell_len(opening)
    lines = [opening + block[0], *(indent + line for line in block[1:])]
    lines[-1] += closing
    return lines
