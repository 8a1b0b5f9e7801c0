"""The lower half of every picture: a column for each word, and the pheno-tree as nested boxes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from tgc.formats.drawing.nodes import Node, Run
from tgc.formats.drawing.picture import FIELD_SIZE, TRACE, WORD_SIZE, Box, Label, Measure, Picture, Word
from tgc.runtime.support.escapes import printable

_PADDING = 12  # around a text, both sides together
_COLUMN_GAP = 4
_INSET = 3  # between a box and the box around it
_FIELD_ROW = 20


class WordRow:
    """The words in their columns, and the fields beneath them. `needs` are the least widths of runs of columns."""

    def __init__(self, words: list[Word], fields: list[Node], measure: Measure, needs: list[tuple[Run, float]]) -> None:
        self.words = words
        self.fields = fields
        self.word_column = {word.position: column for column, word in enumerate(words)}
        self.widths = self.column_widths(measure, needs)
        self.settle()

    def field_run(self, field: Node) -> Run:
        start, end = field.span
        return self.word_column[start], self.word_column[end - 1] + 1

    def column_widths(self, measure: Measure, needs: list[tuple[Run, float]]) -> list[float]:
        for word in self.words:
            word.width = measure(word.text, WORD_SIZE, False)
        widths = [word.width + _PADDING for word in self.words]
        needs = needs + [(self.field_run(field), measure(field.label, FIELD_SIZE, False)) for field in self.fields]
        for (start, end), need in sorted(needs, key=lambda need: len(range(*need[0]))):
            lack = need + _PADDING - sum(widths[start:end])
            if lack > 0:
                widths[start:end] = [width + lack / (end - start) for width in widths[start:end]]
        return widths

    def settle(self) -> None:
        """Place the columns, with room between them for the sides of the boxes that open and close there."""
        opening = Counter(self.field_run(field)[0] for field in self.fields)
        closing = Counter(self.field_run(field)[1] - 1 for field in self.fields)
        lefts, rights, x = [], [], 0.0
        for column, width in enumerate(self.widths):
            lefts.append(x + opening[column] * _INSET)
            rights.append(lefts[-1] + width)
            x = rights[-1] + closing[column] * _INSET + _COLUMN_GAP
        self.lefts, self.rights, self.width = lefts, rights, x - _COLUMN_GAP
        for word, left, right in zip(self.words, lefts, rights, strict=True):
            word.x = (left + right) / 2

    def boxes(self, top: float) -> list[Box]:
        """Nest the boxes. Sisters share a row for their labels, and the root's is the lowest."""
        deepest = max((field.depth for field in self.fields), default=0)
        bottom = top + deepest * _INSET + (deepest + 1) * _FIELD_ROW
        shaded = 0 if self.fields and self.fields[0].label in ("matrix", "fragments") else 1
        boxes: dict[int, Box] = {}
        for field in reversed(self.fields):
            start, end = self.field_run(field)
            inner = [boxes[child] for child in field.children if child in boxes]
            boxes[field.index] = Box(
                field,
                min([self.lefts[start], *(box.left - _INSET for box in inner)]),
                top + field.depth * _INSET,
                max([self.rights[end - 1], *(box.right + _INSET for box in inner)]),
                bottom - field.depth * _FIELD_ROW,
                field.depth % 2 == shaded,
            )
        return list(reversed(boxes.values()))

    def picture(self, labels: list[Label], baseline: float) -> Picture:
        for word in self.words:
            word.y = baseline
        below = baseline + 10
        boxes = self.boxes(below)
        return Picture(self.width, boxes[0].bottom if boxes else below, labels, self.words, boxes)


class _Slot(NamedTuple):
    """Sorts the columns: a word, then the empty categories after it, those of the innermost phrase first."""

    position: int
    is_empty: bool = False
    height: int = 0
    node: int = 0


def columns_of(words: Sequence[str], nodes: list[Node]) -> tuple[list[Word], dict[int, int]]:
    """Order the words and empty categories, and give the column of each leaf.

    An empty category follows the last word of its nearest ancestor that has words, so it splits no phrase.
    """
    slots = {_Slot(position): Word(printable(word), position) for position, word in enumerate(words)}
    hosts: list[Node] = []
    keys = {}
    for node in nodes:
        hosts.append(node if node.data["yield"] or node.parent is None else hosts[node.parent])
        if "word" in node.data:
            key = keys[node.index] = _Slot(node.data["yield"][0])
            if node.data.get("guessed"):
                slots[key].text += "?"
                slots[key].style = "guessed"
            elif node.data["type"] == "unknown" and nodes[0].data["type"] == "fragments":
                slots[key].style = "unknown"
        elif not node.children:
            last = max(hosts[-1].data["yield"], default=-1)
            key = keys[node.index] = _Slot(last, is_empty=True, height=-hosts[-1].depth, node=node.index)
            slots[key] = Word(TRACE, None, "trace")
    columns = {key: column for column, key in enumerate(sorted(slots))}
    return [slots[key] for key in columns], {index: columns[key] for index, key in keys.items()}
