"""Where everything goes in the picture of a parse's dependencies: arcs over the words, and the fields beneath.

An arc rises from its head, runs as a bar that holds its relation, and comes down as an arrow. It lies above those that
it spans. A bar has a gap wherever the leg of another arc passes, and its label stands clear of all such legs.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from tgc.formats.drawing.captions import Json
from tgc.formats.drawing.measure import text_width
from tgc.formats.drawing.nodes import Node, dependency_nodes, fields_of, preorder
from tgc.formats.drawing.picture import LABEL_SIZE, WORD_SIZE, Label, Measure, Picture, Point
from tgc.formats.drawing.word_row import WordRow, columns_of

_LEVEL = 27  # from one row of bars to the next
_TOP = 14  # the baseline of the root's label
_LEG_GAP = 8  # between the legs over one word
_LABEL_ROOM = 30  # around a label on its bar, both sides together
_LABEL_GAP, _CROSSING = 4, 4  # what a bar leaves free on each side of its label, and of a leg
_ARROW_WIDTH, _ARROW_LENGTH = 3.5, 8


@dataclass
class _Arc:
    """The root's arc has the word itself for `head`. `head_x` and `word_x` are where the legs stand."""

    node: Node
    word: int
    head: int
    label_width: float
    level: int = 1
    head_x: float = 0
    word_x: float = 0

    def __post_init__(self) -> None:
        self.first, self.last = sorted((self.word, self.head))

    @property
    def is_root(self) -> bool:
        return self.head == self.word


def lay_out_arcs(words: Sequence[str], parse: Json, measure: Measure = text_width) -> Picture:
    """Lay out one parse. Its labels are those of `dependency_nodes`, in the same order."""
    nodes = dependency_nodes(parse)
    arcs = [_arc(node, nodes, measure) for node in nodes]
    _stack(arcs)
    columns = [word for word in columns_of(words, preorder(parse["tree"]))[0] if word.position is not None]
    row = WordRow(columns, fields_of(parse), measure, [])
    _make_room(row, arcs)
    _place_legs(row, arcs)
    ground = _TOP + max((arc.level for arc in arcs), default=0) * _LEVEL - _LABEL_GAP
    labels = [_label(arc, arcs, nodes, ground) for arc in arcs]
    return row.picture(labels, ground + WORD_SIZE + 1)


def _arc(node: Node, nodes: list[Node], measure: Measure) -> _Arc:
    head = node if node.parent is None else nodes[node.parent]
    return _Arc(node, node.data["position"], head.data["position"], measure(node.label, LABEL_SIZE, False))


def _by_length(arcs: list[_Arc]) -> list[_Arc]:
    return sorted(arcs, key=lambda arc: arc.last - arc.first)


def _stack(arcs: list[_Arc]) -> None:
    """Put each arc, the short ones first, in the lowest row above those within it where its bar has room."""
    placed: list[_Arc] = []
    for arc in _by_length([arc for arc in arcs if not arc.is_root]):
        met = [other for other in placed if other.first < arc.last and arc.first < other.last]
        taken = {other.level for other in met}
        arc.level = 1 + max(
            (other.level for other in met if arc.first <= other.first < other.last <= arc.last), default=0
        )
        while arc.level in taken:
            arc.level += 1
        placed.append(arc)
    top = 1 + max((arc.level for arc in placed), default=0)
    for arc in arcs:
        if arc.is_root:
            arc.level = top


def _arcs_by_word(arcs: list[_Arc]) -> list[list[_Arc]]:
    """The arcs that end at each word, in the order of their legs: the higher an arc, the nearer the middle."""
    found: list[list[_Arc]] = [[] for _ in arcs]
    for arc in arcs:
        for word in {arc.first, arc.last}:
            found[word].append(arc)
    for word, ending in enumerate(found):
        leftwards = sorted((arc for arc in ending if arc.first < word), key=lambda arc: arc.level)
        rightwards = sorted((arc for arc in ending if arc.first == word), key=lambda arc: -arc.level)
        found[word] = leftwards + rightwards
    return found


def _make_room(row: WordRow, arcs: list[_Arc]) -> None:
    """Widen the columns until each holds its legs, and each label fits on a stretch that no leg passes."""
    widths, by_word = row.widths, _arcs_by_word(arcs)
    legs = [len(ending) * _LEG_GAP for ending in by_word]
    widths[:] = map(max, widths, legs)
    for arc in _by_length(arcs):
        if arc.is_root:
            widths[arc.word] = max(widths[arc.word], arc.label_width + legs[arc.word])
            continue
        passed = (word for word in range(arc.first + 1, arc.last) if any(a.level > arc.level for a in by_word[word]))
        first, last = max(pairwise([arc.first, *passed, arc.last]), key=lambda ends: ends[1] - ends[0])
        room = sum(widths[first + 1 : last]) + sum(widths[end] - legs[end] for end in (first, last)) / 2
        if (lack := arc.label_width + _LABEL_ROOM - _LEG_GAP - room) > 0:
            widths[first : last + 1] = [width + lack / (last - first) for width in widths[first : last + 1]]
    row.settle()


def _place_legs(row: WordRow, arcs: list[_Arc]) -> None:
    for word, ending in enumerate(_arcs_by_word(arcs)):
        for place, arc in enumerate(ending):
            x = row.words[word].x + (place - (len(ending) - 1) / 2) * _LEG_GAP
            if arc.word == word:
                arc.word_x = x
            if arc.head == word:
                arc.head_x = x


def _label(arc: _Arc, arcs: list[_Arc], nodes: list[Node], ground: float) -> Label:
    tip, neck = (arc.word_x, ground), ground - _ARROW_LENGTH
    arrow = [(arc.word_x - _ARROW_WIDTH, neck), (arc.word_x + _ARROW_WIDTH, neck), tip]
    if arc.is_root:
        stem = [(arc.word_x, _TOP + 6), (arc.word_x, neck)]
        return Label(arc.node, arc.word_x, _TOP, arc.label_width, False, [stem], arrow)
    y = ground - arc.level * _LEVEL
    feet = {arc.head_x: ground, arc.word_x: neck}
    left, right = sorted(feet)
    higher = (other for other in arcs if other.level > arc.level)
    legs = sorted({x for other in higher for x in (other.head_x, other.word_x) if left < x < right})
    middle = sum(max(pairwise([left, *legs, right]), key=lambda ends: ends[1] - ends[0])) / 2
    half = arc.label_width / 2 + _LABEL_GAP
    strokes: list[list[Point]] = [[(left, feet[left]), (left, y)]]
    for start, end in sorted([(middle - half, middle + half), *[(x - _CROSSING, x + _CROSSING) for x in legs]]):
        strokes[-1].append((start, y))
        strokes.append([(end, y)])
    strokes[-1] += [(right, y), (right, feet[right])]
    # The arc is non-projective if a word under it does not depend on its head, however indirectly.
    below_head = set(nodes[arc.node.parent or 0].data["yield"])
    crosses = not below_head.issuperset(range(arc.first, arc.last))
    return Label(arc.node, middle, y + _LABEL_GAP, arc.label_width, crosses, strokes, arrow)
