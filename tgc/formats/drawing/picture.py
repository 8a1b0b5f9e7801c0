"""What a picture is made of, whatever it is drawn with. Coordinates are pixels, with y growing downwards."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from tgc.formats.drawing.nodes import Node

Point = tuple[float, float]
Measure = Callable[[str, float, bool], float]

LABEL_SIZE = 13
WORD_SIZE = 16
FIELD_SIZE = 12
TRACE = "ε"


@dataclass
class Label:
    """A tecto node or a relation: the centre of its baseline, its lines, and the corners of an arc's `arrow`."""

    node: Node
    x: float
    y: float
    width: float
    discontinuous: bool
    strokes: list[list[Point]]
    arrow: list[Point] = field(default_factory=list)

    @property
    def is_bold(self) -> bool:
        return bool(self.node.children) and not self.arrow

    @property
    def line_colour(self) -> str:
        return "crossing" if self.discontinuous else "branch"

    @property
    def text_colour(self) -> str:
        if self.discontinuous:
            return "crossing"
        return "phrase" if self.node.children or self.arrow else "leaf"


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
