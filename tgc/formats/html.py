"""Parses as one self-contained page: step through them, and click a node for its matrix and its words."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from importlib.resources import files

from tgc.formats.drawing.captions import Json, caption, notice
from tgc.formats.drawing.nodes import dependency_nodes, preorder, yield_runs
from tgc.formats.drawing.values import build_matrix
from tgc.formats.svg import render_parse
from tgc.runtime.support.escapes import printable

_RESULTS = "<!-- results -->\n"


def render(results: Iterable[Json], hidden: frozenset[str] = frozenset(), dependencies: bool = False) -> Iterator[str]:
    """Give the page, with a block of data for each sentence as soon as it is parsed."""
    before, after = _template("page.html").split(_RESULTS)
    yield before.replace("/* page.css */", _template("parse_view.css") + _template("page.css"))
    for result in results:
        # With no "<" in it, nothing in the data can end its element.
        data = json.dumps(page_data(result, hidden, dependencies), separators=(",", ":")).replace("<", "\\u003c")
        yield f'<script type="application/json" class="result">{data}</script>\n'
    yield after.replace("/* page.js */", _template("parse_view.js") + _template("page.js"))


def _template(name: str) -> str:
    return (files("tgc") / "templates" / name).read_text(encoding="utf-8")


def page_data(result: Json, hidden: frozenset[str], dependencies: bool = False) -> Json:
    """Gather what the page's script needs. The parses of a sentence have most matrices in common, and share them."""
    matrices: dict[str, int] = {}
    parses = []
    for index, parse in enumerate(result["parses"]):
        nodes = [
            {
                "label": node.label,
                "runs": yield_runs(node),
                "rule": printable(node.data.get("rule") or ""),
                "guessed": bool(node.data.get("guessed")),
                "parent": node.parent,
                "matrix": matrices.setdefault(_matrix(node.data, hidden), len(matrices)),
            }
            for node in (dependency_nodes(parse) if dependencies else preorder(parse["tree"]))
        ]
        svg = render_parse(result["words"], parse, dependencies)
        parses.append({"caption": caption(result, index), "svg": svg, "nodes": nodes})
    return {
        "words": [printable(word) for word in result["words"]],
        "notice": notice(result),
        "status": result["status"],
        "parses": parses,
        "matrices": [json.loads(matrix) for matrix in matrices],
    }


def _matrix(node: Json, hidden: frozenset[str]) -> str:
    matrix = build_matrix(node, hidden)
    cells = [[cell.kind, cell.text, cell.tag, cell.parts] for cell in matrix.cells]
    return json.dumps({"cells": cells, "outside": matrix.outside, "inequations": matrix.inequations})
