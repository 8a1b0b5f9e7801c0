"""Where everything goes in the picture of a parse: the tecto-tree, the words, and the boxes of the pheno-tree.

Each word and each empty category has a column. A node's label stands over a contiguous run of its own columns,
which is widened to hold it. Yields are nested or disjoint, so no branch can run through a label. Only the
horizontal bar of a discontinuous node crosses other branches, and it has a gap wherever it does.
Coordinates are pixels, with y growing downwards.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tgc.formats.drawing.captions import Json
from tgc.formats.drawing.measure import text_width
from tgc.formats.drawing.nodes import Node, Run, fields_of, merge_runs, preorder
from tgc.runtime.support.escapes import printable

Point = tuple[float, float]
Measure = Callable[[str, float, bool], float]

LABEL_SIZE = 13
WORD_SIZE = 16
FIELD_SIZE = 12
TRACE = "ε"

_LEVEL = 38  # from one row of labels to the next
_ABOVE, _BELOW, _BAR = 14, 6, 14  # from a label's baseline to the branch above, the stem below, and the bar
_WORD_DROP = 30  # from the lowest labels to the words
_PADDING = 12  # around a text, both sides together
_COLUMN_GAP = 4
_INSET = 3  # between a box and the box around it
_FIELD_ROW = 20
_CROSSING = 4  # half the gap in a bar
_SNAP = 14  # a label this near to a daughter's branch moves over it


@dataclass
class Label:
    """A tecto node: the centre of its baseline, and the lines to its daughters or its word."""

    node: Node
    x: float
    y: float
    width: float
    discontinuous: bool
    strokes: list[list[Point]]

    @property
    def line_colour(self) -> str:
        return "crossing" if self.discontinuous else "branch"

    @property
    def text_colour(self) -> str:
        if self.discontinuous:
            return "crossing"
        return "phrase" if self.node.children else "leaf"


@dataclass
class Word:
    """A word, or the mark of an empty category, which has no position."""

    text: str
    position: int | None
    style: str = "word"  # or guessed, unknown, trace
    x: float = 0
    y: float = 0
    width: float = 0


class BoxColours(NamedTuple):
    fill: str
    line: str
    text: str


@dataclass
class Box:
    """A pheno node. Shading alternates, so that fields and regions differ."""

    node: Node
    left: float
    top: float
    right: float
    bottom: float
    shaded: bool

    @property
    def label_at(self) -> Point:
        return (self.left + self.right) / 2, self.bottom - 6

    @property
    def colours(self) -> BoxColours:
        return (
            BoxColours("field", "fieldline", "fieldtext") if self.shaded else BoxColours("paper", "regionline", "note")
        )


@dataclass
class Picture:
    width: float
    height: float
    labels: list[Label]
    words: list[Word]
    boxes: list[Box]


def lay_out(words: Sequence[str], parse: Json, measure: Measure = text_width) -> Picture:
    """Lay out one parse. Labels and boxes come in preorder."""
    return _Layout(words, parse, measure).picture()


class _Layout:
    def __init__(self, words: Sequence[str], parse: Json, measure: Measure) -> None:
        self.measure = measure
        self.nodes = preorder(parse["tree"])
        self.fields = fields_of(parse)
        self.label_widths = [measure(node.label, LABEL_SIZE, bool(node.children)) for node in self.nodes]
        self.columns, self.leaf_column = _columns(words, self.nodes)
        self.word_column = {word.position: column for column, word in enumerate(self.columns)}
        self.runs = self.column_runs()
        self.homes = self.home_runs()
        self.lefts, self.rights = self.column_edges(self.column_widths())
        self.xs = self.label_positions()
        self.levels = self.label_levels()
        self.ground = _ABOVE + max(self.levels) * _LEVEL

    def column_runs(self) -> list[list[Run]]:
        runs: list[list[Run]] = [[] for _ in self.nodes]
        for node in reversed(self.nodes):
            if node.children:
                runs[node.index] = merge_runs(run for child in node.children for run in runs[child])
            else:
                runs[node.index] = [(self.leaf_column[node.index], self.leaf_column[node.index] + 1)]
        return runs

    def home_runs(self) -> list[Run]:
        """Choose the run that each label stands over: the first of those with the most daughters."""
        homes = [runs[0] for runs in self.runs]
        for node in reversed(self.nodes):
            runs = self.runs[node.index]
            if len(runs) > 1:
                counts = [sum(start <= homes[child][0] < end for child in node.children) for start, end in runs]
                homes[node.index] = runs[counts.index(max(counts))]
        return homes

    def field_run(self, field: Node) -> Run:
        start, end = field.span
        return self.word_column[start], self.word_column[end - 1] + 1

    def column_widths(self) -> list[float]:
        for word in self.columns:
            word.width = self.measure(word.text, WORD_SIZE, False)
        widths = [word.width + _PADDING for word in self.columns]
        needs = list(zip(self.homes, self.label_widths, strict=True))
        needs += [(self.field_run(field), self.measure(field.label, FIELD_SIZE, False)) for field in self.fields]
        for (start, end), need in sorted(needs, key=lambda need: len(range(*need[0]))):
            lack = need + _PADDING - sum(widths[start:end])
            if lack > 0:
                widths[start:end] = [width + lack / (end - start) for width in widths[start:end]]
        return widths

    def column_edges(self, widths: list[float]) -> tuple[list[float], list[float]]:
        """Leave room between the columns for the sides of the boxes that open and close there."""
        opening = Counter(self.field_run(field)[0] for field in self.fields)
        closing = Counter(self.field_run(field)[1] - 1 for field in self.fields)
        lefts, rights, x = [], [], 0.0
        for column, width in enumerate(widths):
            lefts.append(x + opening[column] * _INSET)
            rights.append(lefts[-1] + width)
            x = rights[-1] + closing[column] * _INSET + _COLUMN_GAP
        self.width = x - _COLUMN_GAP
        return lefts, rights

    def label_positions(self) -> list[float]:
        xs = [0.0] * len(self.nodes)
        for node in reversed(self.nodes):
            start, end = self.homes[node.index]
            left, right = self.lefts[start], self.rights[end - 1]
            below = [xs[child] for child in node.children if left <= xs[child] <= right] or [(left + right) / 2]
            middle = (min(below) + max(below)) / 2
            _, nearest = min((abs(x - middle), x) for x in below)
            x = nearest if abs(nearest - middle) < _SNAP else middle
            half = self.label_widths[node.index] / 2
            xs[node.index] = min(max(x, left + half), right - half)
        return xs

    def bar(self, node: Node) -> tuple[float, float]:
        xs = [self.xs[index] for index in (node.index, *node.children)]
        return min(xs), max(xs)

    def label_levels(self) -> list[int]:
        """Put each phrase, the narrow ones first, in the lowest row above its daughters where its bar has room."""
        levels = [0] * len(self.nodes)
        taken: defaultdict[int, list[tuple[float, float]]] = defaultdict(list)
        extents = [runs[-1][1] - runs[0][0] for runs in self.runs]
        phrases = [node for node in self.nodes if node.children]
        for node in sorted(phrases, key=lambda node: (extents[node.index], -node.depth)):
            left, right = self.bar(node)
            level = 1 + max(levels[child] for child in node.children)
            while any(start <= right and left <= end for start, end in taken[level]):
                level += 1
            taken[level].append((left, right))
            levels[node.index] = level
        return levels

    def baseline(self, index: int) -> float:
        return self.ground - self.levels[index] * _LEVEL

    def crossings(self, node: Node) -> list[float]:
        """Where the branches of other nodes pass through this node's bar."""
        left, right = self.bar(node)
        level = self.levels[node.index]
        return sorted(
            self.xs[other.index]
            for other in self.nodes
            if other.parent is not None
            and self.levels[other.index] < level < self.levels[other.parent]
            and left < self.xs[other.index] < right
        )

    def strokes(self, node: Node) -> list[list[Point]]:
        x, y = self.xs[node.index], self.baseline(node.index)
        if not node.children:
            return [[(x, y + _BELOW), (x, y + _WORD_DROP - WORD_SIZE)]]
        bar = y + _BAR
        feet = {self.xs[child]: self.baseline(child) - _ABOVE for child in node.children}
        strokes = [[(x, y + _BELOW), (x, feet.pop(x, bar))]]
        left, right = self.bar(node)
        if left < right:
            strokes.append([(left, feet.pop(left)), (left, bar)] if left in feet else [(left, bar)])
            for crossing in self.crossings(node) if len(self.runs[node.index]) > 1 else ():
                strokes[-1].append((crossing - _CROSSING, bar))
                strokes.append([(crossing + _CROSSING, bar)])
            strokes[-1] += [(right, bar), (right, feet.pop(right))] if right in feet else [(right, bar)]
        return strokes + [[(at, bar), (at, foot)] for at, foot in feet.items()]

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

    def picture(self) -> Picture:
        labels = [
            Label(node, x, self.baseline(node.index), width, len(runs) > 1, self.strokes(node))
            for node, x, width, runs in zip(self.nodes, self.xs, self.label_widths, self.runs, strict=True)
        ]
        for word, left, right in zip(self.columns, self.lefts, self.rights, strict=True):
            word.x, word.y = (left + right) / 2, self.ground + _WORD_DROP
        below = self.ground + _WORD_DROP + 10
        boxes = self.boxes(below)
        return Picture(self.width, boxes[0].bottom if boxes else below, labels, self.columns, boxes)


class _Slot(NamedTuple):
    """Sorts the columns: a word, then the empty categories after it, those of the innermost phrase first."""

    position: int
    is_empty: bool = False
    height: int = 0
    node: int = 0


def _columns(words: Sequence[str], nodes: list[Node]) -> tuple[list[Word], dict[int, int]]:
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
