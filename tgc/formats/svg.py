"""Parses as SVG: the tecto-tree or the dependencies over the words, and the fields as nested boxes beneath them."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from html import escape

from tgc.formats.drawing.arcs import lay_out_arcs
from tgc.formats.drawing.captions import Json, caption, notice
from tgc.formats.drawing.layout import lay_out
from tgc.formats.drawing.measure import text_width
from tgc.formats.drawing.palette import COLOURS
from tgc.formats.drawing.picture import FIELD_SIZE, LABEL_SIZE, WORD_SIZE, Box, Label, Picture, Point, Word
from tgc.runtime.support.escapes import printable

_MARGIN = 18
_LINE = 22
_CORNER = 5
_WRAP = 100
_FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif"

# The light colours are attributes, which every viewer knows. The class names are ours alone, because the style
# of an inline picture applies to the whole page.
_DARK_STYLE = "<style>@media (prefers-color-scheme: dark){{{}}}</style>".format(
    "".join(
        f".tgc-fill-{name}{{fill:{colour.dark}}}.tgc-stroke-{name}{{stroke:{colour.dark}}}"
        for name, colour in COLOURS.items()
    )
)


def render(results: Iterable[Json], hidden: frozenset[str] = frozenset(), dependencies: bool = False) -> Iterator[str]:
    """Give one picture with all parses, one below the other. A single full parse needs no caption."""
    sheet, layout = _Sheet(), lay_out_arcs if dependencies else lay_out
    results = list(results)
    for number, result in enumerate(results, 1):
        if not result["parses"]:
            sheet.write(printable(" ".join(result["words"])), "word", WORD_SIZE)
        if notice(result):
            sheet.write(notice(result), "note" if result["status"] == "ok" else "unknown", LABEL_SIZE)
            if not result["parses"]:
                sheet.height += _LINE
        for index, parse in enumerate(result["parses"]):
            if len(results) > 1:
                sheet.write(f"sentence {number}, {caption(result, index)}", "note", LABEL_SIZE)
            elif len(result["parses"]) > 1:
                sheet.write(caption(result, index), "note", LABEL_SIZE)
            sheet.draw(layout(result["words"], parse))
            sheet.height += _LINE
    if not results:
        sheet.write("No sentences.", "note", LABEL_SIZE)
    yield from sheet.document(" ".join(results[0]["words"]) if len(results) == 1 else "Parses")


def render_parse(words: Sequence[str], parse: Json, dependencies: bool = False) -> str:
    """Give the picture of one parse, fit to be a file or to stand inside a page."""
    sheet, layout = _Sheet(), lay_out_arcs if dependencies else lay_out
    sheet.draw(layout(words, parse))
    return "".join(sheet.document(" ".join(words)))


class _Sheet:
    """Pictures and lines of text, stacked on a background of their own."""

    def __init__(self) -> None:
        self.parts: list[str] = []
        self.width = 0.0
        self.height = 0.0  # where the next part goes
        self.bottom = 0.0  # where the last one ends

    def write(self, text: str, colour: str, size: int) -> None:
        for line in textwrap.wrap(text, _WRAP):
            at = f'y="{_number(self.height + size)}" font-size="{size}"'
            self.parts.append(f"<text {at} {_paint(colour)}>{escape(line)}</text>\n")
            self.width = max(self.width, text_width(line, size))
            self.height = self.bottom = self.height + _LINE

    def draw(self, picture: Picture) -> None:
        self.parts.append(f'<g transform="translate(0 {_number(self.height)})" text-anchor="middle">\n')
        self.parts += [*map(_box, picture.boxes), *map(_word, picture.words), *map(_label, picture.labels), "</g>\n"]
        self.width = max(self.width, picture.width)
        self.height = self.bottom = self.height + picture.height

    def document(self, title: str) -> Iterator[str]:
        width, height = math.ceil(self.width) + 2 * _MARGIN, math.ceil(self.bottom) + 2 * _MARGIN
        size = f'width="{width}" height="{height}"'
        yield f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}" font-family="{_FONT}">\n'
        yield f"<title>{escape(printable(title))}</title>\n{_DARK_STYLE}\n"
        yield f'<rect {size} rx="8" {_paint("paper")}/>\n<g transform="translate({_MARGIN} {_MARGIN})">\n'
        yield from self.parts
        yield "</g>\n</svg>\n"


def _box(box: Box) -> str:
    (start, end), colours = box.node.span, box.colours
    area = _area(box.left, box.top, box.right - box.left, box.bottom - box.top)
    return (
        f'<g data-start="{start:d}" data-end="{end:d}">'
        f"<rect {area} {_paint(colours.fill, colours.line)}/>"
        f"{_text(box.node.label, box.label_at, FIELD_SIZE, colours.text)}</g>\n"
    )


def _word(word: Word) -> str:
    slant = ' font-style="italic"' if word.style == "guessed" else ""
    text = _text(word.text, (word.x, word.y), WORD_SIZE, word.style, slant)
    if word.position is None:
        return text + "\n"
    return f'<g data-word="{word.position}">{_backdrop(word.x, word.y, word.width, WORD_SIZE)}{text}</g>\n'


def _label(label: Label) -> str:
    node = label.node
    path = "".join(map(_path, label.strokes))
    rule = f"<title>{escape(printable(node.data['rule']))}</title>" if node.data.get("rule") else ""
    weight = ' font-weight="bold"' if label.is_bold else ""
    corners = " ".join(map(_point, label.arrow))
    arrow = f'<polygon points="{corners}" {_paint(label.line_colour)}/>' if corners else ""
    pen = 1.6 if label.discontinuous else 1.2
    return (
        f'{arrow}<path d="{path}" stroke-width="{pen}" {_paint(None, label.line_colour)}/>'
        f'<g data-node="{node.index}">{rule}{_backdrop(label.x, label.y, label.width, LABEL_SIZE)}'
        f"{_text(node.label, (label.x, label.y), LABEL_SIZE, label.text_colour, weight)}</g>\n"
    )


def _path(points: list[Point]) -> str:
    """Join the points, rounding the corners."""
    path = f"M{_point(points[0])}"
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        path += f"L{_point(_towards(corner, before))}Q{_point(corner)} {_point(_towards(corner, after))}"
    return f"{path}L{_point(points[-1])}"


def _towards(start: Point, end: Point) -> Point:
    share = _CORNER / max(math.dist(start, end), 2 * _CORNER)
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _backdrop(x: float, y: float, width: float, size: int) -> str:
    """An invisible area behind a text, which the HTML page lights up."""
    return f'<rect {_area(x - width / 2 - 4, y - size - 1, width + 8, size + 7)} fill="none"/>'


def _text(text: str, at: Point, size: int, colour: str, extra: str = "") -> str:
    place = f'x="{_number(at[0])}" y="{_number(at[1])}"'
    return f'<text {place} font-size="{size}"{extra} {_paint(colour)}>{escape(text)}</text>'


def _area(x: float, y: float, width: float, height: float) -> str:
    return f'x="{_number(x)}" y="{_number(y)}" width="{_number(width)}" height="{_number(height)}" rx="4"'


def _paint(fill: str | None, stroke: str | None = None) -> str:
    used = {role: name for role, name in (("fill", fill), ("stroke", stroke)) if name}
    classes = " ".join(f"tgc-{role}-{name}" for role, name in used.items())
    colours = {"fill": "none"} | {role: COLOURS[name].light for role, name in used.items()}
    return " ".join([f'class="{classes}"', *(f'{role}="{colour}"' for role, colour in colours.items())])


def _point(point: Point) -> str:
    return f"{_number(point[0])} {_number(point[1])}"


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")
