"""Parses as a LaTeX document: a TikZ picture for each, on a page of its own size."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator

from tgc.formats.display import Json, caption, notice, printable
from tgc.formats.latex_text import latex_text, latex_width
from tgc.formats.layout import FIELD_SIZE, LABEL_SIZE, WORD_SIZE, Picture, Point, lay_out
from tgc.formats.palette import COLOURS

_POINTS_PER_PIXEL = 0.75
_LARGEST = 12000  # points; a PDF page ends at 14400, and TeX's arithmetic at 16383
_LINE = 20
_WRAP = 80

_PREAMBLE = r"""\documentclass[tikz,border=8pt]{standalone}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage{textcomp}
"""


def render(results: Iterable[Json], hidden: frozenset[str] = frozenset()) -> Iterator[str]:
    """Give one document, with a page for each parse and each failure."""
    yield _PREAMBLE
    for name, (light, _) in COLOURS.items():
        yield f"\\definecolor{{tgc{name}}}{{HTML}}{{{light[1:].upper()}}}\n"
    yield "\\begin{document}\n"
    result: Json | None = None
    for result in results:
        notes = [notice(result)]
        for index, parse in enumerate(result["parses"]):
            heading = [caption(result, index)] if len(result["parses"]) > 1 else []
            yield _page(heading + notes, lay_out(result["words"], parse, latex_width))
        if not result["parses"]:
            yield _page([printable(" ".join(result["words"])), *notes])
    if result is None:
        yield _page(["No sentences."])
    yield "\\end{document}\n"


def _page(notes: list[str], picture: Picture | None = None) -> str:
    picture = picture or Picture(0, 0, [], [], [])
    lines = [line for note in notes for line in textwrap.wrap(note, _WRAP)]
    extent = max(picture.width, picture.height + _LINE * len(lines), 1)
    canvas = _Canvas(min(_POINTS_PER_PIXEL, _LARGEST / extent))
    for row, line in enumerate(lines, -len(lines)):
        canvas.text(line, (0, (row + 0.5) * _LINE), "note", "tgcnote,anchor=base west")
    canvas.draw(picture)
    return canvas.source()


class _Canvas:
    """TikZ commands. Pixels are scaled here, since TeX could not even read the coordinates of a huge picture."""

    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.commands: list[str] = []

    def draw(self, picture: Picture) -> None:
        for box in picture.boxes:
            corners = f"{self.point((box.left, box.top))} rectangle {self.point((box.right, box.bottom))}"
            self.commands.append(f"\\draw[{'field' if box.shaded else 'region'}] {corners};")
            self.text(box.node.label, box.label_at, "place", "tgcfieldtext" if box.shaded else "tgcnote")
        for word in picture.words:
            self.text(word.text, (word.x, word.y), "guess" if word.style == "guessed" else "word", f"tgc{word.style}")
        for label in picture.labels:
            path = " ".join(" -- ".join(map(self.point, stroke)) for stroke in label.strokes)
            self.commands.append(f"\\draw[{'crossing' if label.discontinuous else 'branch'}] {path};")
            kind = "phrase" if label.node.children else "leaf"
            self.text(
                label.node.label, (label.x, label.y), kind, "tgccrossing" if label.discontinuous else f"tgc{kind}"
            )

    def text(self, text: str, at: Point, style: str, options: str) -> None:
        self.commands.append(f"\\node[{style},{options}] at {self.point(at)} {{{latex_text(text)}}};")

    def point(self, point: Point) -> str:
        return f"({point[0] * self.scale:.2f},{point[1] * self.scale:.2f})"

    def length(self, pixels: float) -> str:
        return f"{pixels * self.scale:.4f}".rstrip("0").rstrip(".") + "pt"

    def font(self, size: int, shape: str = "") -> str:
        return f"font=\\sffamily{shape}\\fontsize{{{self.length(size)}}}{{{self.length(size)}}}\\selectfont"

    def source(self) -> str:
        box = f"line width={self.length(0.8)},rounded corners={self.length(4)}"
        styles = {
            "every node": "anchor=base,inner sep=0pt",
            "phrase": self.font(LABEL_SIZE, r"\bfseries"),
            "leaf": self.font(LABEL_SIZE),
            "note": self.font(LABEL_SIZE),
            "word": self.font(WORD_SIZE),
            "guess": self.font(WORD_SIZE, r"\slshape"),
            "place": self.font(FIELD_SIZE),
            "branch": f"tgcbranch,line width={self.length(1)}",
            "crossing": f"tgccrossing,line width={self.length(1.4)}",
            "field": f"draw=tgcfieldline,fill=tgcfield,{box}",
            "region": f"draw=tgcregionline,fill=tgcpaper,{box}",
        }
        options = "".join(f",\n  {name}/.style={{{style}}}" for name, style in styles.items())
        return "\n".join([f"\\begin{{tikzpicture}}[x=1pt,y=-1pt{options}]", *self.commands, "\\end{tikzpicture}\n"])
