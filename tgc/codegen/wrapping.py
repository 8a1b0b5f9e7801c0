"""Break long lines of Python within their brackets."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Iterator
from itertools import pairwise

WIDTH = 120
_STEP = "    "
_SHORT_ITEM = 32
_STRING = r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\""""
_TOKEN = re.compile(rf"{_STRING}|#.*|[][(){{}}]|, | (?=and |or )")


def wrapped(code: str, indent: str = "") -> list[str]:
    """The lines of a statement or an item. The longest pair of brackets is opened, and then those within it."""
    if len(indent) + len(code) <= WIDTH:
        return [indent + code]
    if re.fullmatch(f"(?:{_STRING}),?", code):
        return _string_in_pieces(code, indent)
    cuts = max(_brackets(code), key=lambda cuts: cuts[-1] - cuts[0], default=None)
    if cuts is None or cuts[0] == cuts[-1]:
        return [indent + code]
    items = [code[start:end].strip() for start, end in pairwise(cuts)]
    inner = indent + _STEP
    if len(inner) + cuts[-1] - cuts[0] <= WIDTH:
        lines = [inner + " ".join(items)]
    elif max(map(len, items)) <= _SHORT_ITEM:
        lines = [inner + line for line in _filled([f"{item} " for item in items], WIDTH - len(inner))]
    else:
        lines = [line for item in items for line in wrapped(item, inner)]
    return [*wrapped(code[: cuts[0]], indent), *map(str.rstrip, lines), *wrapped(code[cuts[-1] :], indent)]


def _brackets(code: str) -> Iterator[list[int]]:
    """For each outermost pair of brackets, the offsets at which its items start, and where the last one ends."""
    depth, cuts = 0, []
    for token in _TOKEN.finditer(code):
        if token[0] in "([{":
            depth += 1
            if depth == 1:
                cuts = [token.end()]
        elif token[0] in ")]}" and depth:
            depth -= 1
            if not depth:
                yield [*cuts, token.start()]
        elif token[0] in (", ", " ") and depth == 1:
            cuts.append(token.end())


def _filled(pieces: list[str], width: int, measure: Callable[[str], int] = len) -> list[str]:
    lines = [""]
    for piece in pieces:
        if lines[-1] and measure(lines[-1] + piece) > width:
            lines.append("")
        lines[-1] += piece
    return lines


def _string_in_pieces(code: str, indent: str) -> list[str]:
    literal = code.removesuffix(",")
    words = re.split("(?<= )", ast.literal_eval(literal))
    lines = [indent + repr(line) for line in _filled(words, WIDTH - len(indent), lambda text: len(f"{text!r},"))]
    lines[-1] += code[len(literal) :]
    return lines
