"""Parses as a LaTeX document: a picture for each, on a page of its own size.

The pictures use pict2e. TikZ is many times slower, and exhausts TeX's memory on the longest sentences.
"""

from __future__ import annotations

import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator

from tgc.formats.drawing.arcs import lay_out_arcs
from tgc.formats.drawing.captions import Json, caption, notice
from tgc.formats.drawing.latex_text import latex_text, latex_width
from tgc.formats.drawing.layout import lay_out
from tgc.formats.drawing.palette import COLOURS
from tgc.formats.drawing.picture import FIELD_SIZE, LABEL_SIZE, WORD_SIZE, Picture, Point
from tgc.runtime.support.escapes import printable

_POINTS_PER_PIXEL = 0.75
_LARGEST = 12000  # points; a PDF page ends at 14400, and TeX's arithmetic at 16383
_LINE = 20
_WRAP = 80

_PREAMBLE = r"""\documentclass[multi=picture,border=8pt]{standalone}
\usepackage[T1]{fontenc}
\usepackage{lmodern,textcomp,xcolor,pict2e}
\def\tgcfont#1{\normalfont\sffamily\fontsize{#1}{#1}\selectfont}
\def\tgctext(#1)#2{\put(#1){\makebox[0pt]{#2}}}
\def\tgcbox#1#2(#3,#4)(#5,#6){\color{#1}\polygon*(#3,#4)(#5,#4)(#5,#6)(#3,#6)%
  \color{#2}\polygon(#3,#4)(#5,#4)(#5,#6)(#3,#6)}
"""


def render(results: Iterable[Json], hidden: frozenset[str] = frozenset(), dependencies: bool = False) -> Iterator[str]:
    """Give one document, with a page for each parse and each failure."""
    layout = lay_out_arcs if dependencies else lay_out
    yield _PREAMBLE
    for name, colour in COLOURS.items():
        yield f"\\definecolor{{tgc{name}}}{{HTML}}{{{colour.light[1:].upper()}}}\n"
    yield "\\begin{document}\n"
    result: Json | None = None
    for result in results:
        notes = [notice(result)]
        for index, parse in enumerate(result["parses"]):
            heading = [caption(result, index)] if len(result["parses"]) > 1 else []
            yield _page(heading + notes, layout(result["words"], parse, latex_width))
        if not result["parses"]:
            yield _page([printable(" ".join(result["words"])), *notes])
    if result is None:
        yield _page(["No sentences."])
    yield "\\end{document}\n"


def _page(notes: list[str], picture: Picture | None = None) -> str:
    picture = picture or Picture(0, 0, [], [], [])
    lines = [line for note in notes for line in textwrap.wrap(note, _WRAP)]
    width = max(picture.width, 1, *(latex_width(line, LABEL_SIZE) for line in lines))
    height = picture.height + _LINE * len(lines)
    canvas = _Canvas(picture.height, min(_POINTS_PER_PIXEL, _LARGEST / max(width, height)))
    for row, line in enumerate(lines, -len(lines)):
        canvas.text(line, (0, (row + 0.6) * _LINE), "note", LABEL_SIZE, command="put")
    canvas.draw(picture)
    size = canvas.point((width, picture.height - height))
    return "\n".join([f"\\begin{{picture}}{size}", *canvas.commands, "\\end{picture}\n"])


class _Canvas:
    """Drawing commands. Pixels are scaled here, since TeX could not compute with those of a huge picture."""

    def __init__(self, bottom: float, scale: float) -> None:
        self.bottom = bottom
        self.scale = scale
        self.commands: list[str] = []
        self.layers: defaultdict[str, list[str]] = defaultdict(list)

    def draw(self, picture: Picture) -> None:
        self.commands.append(self.pen(0.8))
        for box in picture.boxes:
            corners = self.point((box.left, box.top)) + self.point((box.right, box.bottom))
            self.commands.append(f"\\tgcbox{{tgc{box.colours.fill}}}{{tgc{box.colours.line}}}{corners}%")
            self.text(box.node.label, box.label_at, box.colours.text, FIELD_SIZE)
        for word in picture.words:
            shape = r"\slshape" if word.style == "guessed" else ""
            self.text(word.text, (word.x, word.y), word.style, WORD_SIZE, shape)
        for label in picture.labels:
            pen = self.pen(1.4 if label.discontinuous else 1)
            lines = "%\n".join("\\polyline" + "".join(map(self.point, stroke)) for stroke in label.strokes)
            if label.arrow:
                lines += "%\n\\polygon*" + "".join(map(self.point, label.arrow))
            self.layers[f"\\color{{tgc{label.line_colour}}}{pen}"].append(lines + "%")
            shape = r"\bfseries" if label.is_bold else ""
            self.text(label.node.label, (label.x, label.y), label.text_colour, LABEL_SIZE, shape)
        for style, commands in self.layers.items():
            self.commands += [style, *commands]

    def text(self, text: str, at: Point, colour: str, size: int, shape: str = "", command: str = "tgctext") -> None:
        style = f"\\color{{tgc{colour}}}\\tgcfont{{{size * self.scale:.4f}}}{shape}%"
        self.layers[style].append(f"\\{command}{self.point(at)}{{{latex_text(text)}}}%")

    def pen(self, pixels: float) -> str:
        return f"\\linethickness{{{pixels * self.scale:.4f}pt}}%"

    def point(self, point: Point) -> str:
        return f"({point[0] * self.scale:.2f},{(self.bottom - point[1]) * self.scale:.2f})"
