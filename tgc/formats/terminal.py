"""Parses in a terminal: the table of fields above the tree, in colour."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from rich.box import SQUARE, Box
from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from tgc.formats.dependency_table import table_lines
from tgc.formats.drawing.captions import Json, caption, notice
from tgc.formats.drawing.nodes import Node, Run, fields_of, preorder, yield_runs, yield_text
from tgc.formats.matrix import matrix_lines
from tgc.runtime.display import source_note
from tgc.runtime.support.escapes import printable
from tgc.runtime.support.twins import Twins

_WALL = 3  # a space, a line and a space between two cells


def show(
    console: Console,
    result: Json,
    *,
    features: bool = False,
    dependencies: bool = False,
    hidden: frozenset[str] = frozenset(),
) -> None:
    """Print the result for one sentence. The table wraps to the console's width; the tree's lines stay whole."""
    words = result["words"]
    lines, twins = [], Twins(words, hidden)
    if result["status"] != "ok":
        lines.append(Text(notice(result), "bold red"))
    for index, parse in enumerate(result["parses"]):
        if len(result["parses"]) > 1 or result.get("more") or parse.get("cost"):
            lines.append(Text(caption(result, index), "bold underline"))
        lines += _Table(words, fields_of(parse), SQUARE.substitute(console.options)).lines(console.width)
        if features or not dependencies:
            lines += _tree(words, preorder(parse["tree"]), features, hidden)
        if dependencies:
            heading, *rows = table_lines(words, parse)
            lines += [Text(heading, "dim"), *map(Text, rows)]
        if note := twins.note(parse["tree"]):
            lines.append(Text(note, "italic"))
        lines.append(Text())
    if result["status"] == "ok" and notice(result):
        lines.append(Text(notice(result), "yellow"))
    for line in lines:
        console.print(line, soft_wrap=True)


def _tree(words: Sequence[str], nodes: list[Node], features: bool, hidden: frozenset[str]) -> Iterator[Text]:
    margins: list[str] = []  # for each node, what stands before the lines below it
    for node in nodes:
        if node.parent is None:
            branch = ""
            margins.append("")
        else:
            branch = margins[node.parent] + "|_"
            margins.append(margins[node.parent] + ("  " if nodes[node.parent].children[-1] == node.index else "| "))
        yield Text.assemble((branch, "dim"), *_heading(words, node))
        matrix = matrix_lines(node.data, hidden) if features else []
        if len(matrix) > 1 or (matrix and matrix[0] != node.label):
            margin = margins[-1] + ("|   " if node.children or "word" in node.data else "    ")
            yield from (Text.assemble((margin, "dim"), (line, "green")) for line in matrix)
        if "word" in node.data:
            source = source_note(node.data)
            word = printable(node.data["word"])
            yield Text.assemble((margins[-1] + "|_", "dim"), (word, "bold"), (source, "italic magenta"))


def _heading(words: Sequence[str], node: Node) -> list[tuple[str, str]]:
    runs = yield_runs(node)
    if len(runs) > 1:
        positions = ",".join(f"{start}-{end - 1}" if end - start > 1 else str(start) for start, end in runs)
        return [(node.label, "bold yellow"), (f"  {{{positions}}} {yield_text(words, runs)}", "yellow")]
    return [(node.label, "cyan"), ("" if runs else " (empty)", "dim")]


class _Table:
    """A row for each depth of the pheno-tree, then the words and their positions."""

    def __init__(self, words: Sequence[str], fields: list[Node], box: Box) -> None:
        self.words = [printable(word) for word in words]
        self.fields = fields
        self.box = box
        self.widths = [max(cell_len(word), len(str(position))) for position, word in enumerate(self.words)]
        for field in reversed(self.fields):
            start, end = field.span
            self.widths[start] += max(0, cell_len(field.label) - self.room(start, end))

    def room(self, start: int, end: int) -> int:
        return sum(self.widths[start:end]) + _WALL * (end - start - 1)

    def lines(self, width: int) -> Iterator[Text]:
        """Break the table between words, as often as the width demands."""
        start = 0
        while self.fields and start < len(self.words):
            end = start + 1
            while end < len(self.words) and self.room(start, end + 1) + 4 <= width:
                end += 1
            yield from self.part(start, end)
            start = end

    def labels(self, start: int, end: int) -> dict[int, dict[Run, str]]:
        """For each depth, the labels of the fields between two positions. Dots mark one that began earlier."""
        rows: dict[int, dict[Run, str]] = {}
        for field in self.fields:
            first, last = field.span
            left, right = max(first, start), min(last, end)
            if left < right:
                label = field.label
                if first < start and cell_len(f"...{label}") <= self.room(left, right):
                    label = f"...{label}"
                rows.setdefault(field.depth, {})[left, right] = label
        return rows

    def part(self, start: int, end: int) -> Iterator[Text]:
        yield Text(self.box.get_top([self.room(start, end) + 2]), "dim")
        cuts = {start, end}
        for depth, labels in self.labels(start, end).items():
            cuts.update(*labels)
            runs = list(pairwise(sorted(cuts)))
            by_start = {left: label for (left, _), label in labels.items()}
            yield self.row(runs, [by_start.get(left, "") for left, _ in runs], "bold blue" if depth % 2 else "blue")
        columns = [(position, position + 1) for position in range(start, end)]
        widths = [width + 2 for width in self.widths[start:end]]
        yield Text(self.box.get_row(widths, "row"), "dim")
        yield self.row(columns, self.words[start:end], "bold")
        yield self.row(columns, [str(position) for position in range(start, end)], "dim")
        yield Text(self.box.get_bottom(widths), "dim")

    def row(self, runs: list[Run], texts: list[str], style: str) -> Text:
        line = Text.assemble((self.box.mid_vertical, "dim"))
        for run, text in zip(runs, texts, strict=True):
            cell = Text(text, style)
            cell.truncate(self.room(*run), overflow="crop", pad=True)
            line += Text.assemble(" ", cell, " ", (self.box.mid_vertical, "dim"))
        return line
