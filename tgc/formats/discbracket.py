"""Tecto-trees in the discbracket format of disco-dop: a tree a line, each word with its position."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from tgc.formats.drawing.captions import Json, caption, notice
from tgc.formats.drawing.nodes import preorder
from tgc.runtime.support.escapes import printable


def render(results: Iterable[Json], hidden: frozenset[str] = frozenset()) -> Iterator[str]:
    """Give a line for each parse, or a flat NOPARSE tree. A comment after a tab says whose tree it is."""
    for number, result in enumerate(results, 1):
        remark = f": {notice(result)}" if notice(result) else ""
        for index, parse in enumerate(result["parses"]):
            yield f"{_tree(parse['tree'])}\tsentence {number}, {caption(result, index)}{remark}\n"
        if not result["parses"]:
            yield f"{_no_parse(result['words'])}\tsentence {number}{remark}\n"


def _tree(tree: Json) -> str:
    """Leave out empty categories: in this format each would take a position and shift those of the words."""
    parts = []
    depth = -1
    for node in preorder(tree):
        if node.data["yield"]:
            word = f" {node.data['yield'][0]}={_escape(node.data['word'])}" if "word" in node.data else ""
            parts.append(f"{')' * (depth - node.depth + 1)} ({_escape(node.label)}{word}")
            depth = node.depth
    return "".join(parts).lstrip() + ")" * (depth + 1) if parts else _no_parse([])


def _no_parse(words: Sequence[str]) -> str:
    leaves = " ".join(f"(X {position}={_escape(word)})" for position, word in enumerate(words))
    return f"(NOPARSE {leaves or '(-NONE- 0=-NONE-)'})"


def _escape(text: str) -> str:
    return printable(re.sub(r"\s", "_", text)).replace("(", "#LRB#").replace(")", "#RRB#") or "_"
