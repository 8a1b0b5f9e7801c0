"""Where everything goes in the picture of a parse's tecto-tree.

Each word and each empty category has a column. A node's label stands over a contiguous run of its own columns,
which is widened to hold it. Yields are nested or disjoint, so no branch can run through a label. Only the
horizontal bar of a discontinuous node crosses other branches, and it has a gap wherever it does.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from tgc.formats.drawing.captions import Json
from tgc.formats.drawing.measure import text_width
from tgc.formats.drawing.nodes import Node, Run, fields_of, merge_runs, preorder
from tgc.formats.drawing.picture import LABEL_SIZE, WORD_SIZE, Label, Measure, Picture, Point
from tgc.formats.drawing.word_row import WordRow, columns_of

_LEVEL = 38  # from one row of labels to the next
_ABOVE, _BELOW, _BAR = 14, 6, 14  # from a label's baseline to the branch above, the stem below, and the bar
_WORD_DROP = 30  # from the lowest labels to the words
_CROSSING = 4  # half the gap in a bar
_SNAP = 14  # a label this near to a daughter's branch moves over it


def lay_out(words: Sequence[str], parse: Json, measure: Measure = text_width) -> Picture:
    """Lay out one parse. Labels and boxes come in preorder."""
    return _Layout(words, parse, measure).picture()


class _Layout:
    def __init__(self, words: Sequence[str], parse: Json, measure: Measure) -> None:
        self.nodes = preorder(parse["tree"])
        self.label_widths = [measure(node.label, LABEL_SIZE, bool(node.children)) for node in self.nodes]
        columns, self.leaf_column = columns_of(words, self.nodes)
        self.runs = self.column_runs()
        self.homes = self.home_runs()
        self.row = WordRow(columns, fields_of(parse), measure, list(zip(self.homes, self.label_widths, strict=True)))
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

    def label_positions(self) -> list[float]:
        xs = [0.0] * len(self.nodes)
        for node in reversed(self.nodes):
            start, end = self.homes[node.index]
            left, right = self.row.lefts[start], self.row.rights[end - 1]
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

    def picture(self) -> Picture:
        labels = [
            Label(node, x, self.baseline(node.index), width, len(runs) > 1, self.strokes(node))
            for node, x, width, runs in zip(self.nodes, self.xs, self.label_widths, self.runs, strict=True)
        ]
        return self.row.picture(labels, self.ground + _WORD_DROP)
