"""TRALE's `type_hierarchy` file, in which indentation shows subtypes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from tgc.grammar.diagnostics import ERROR, Report
from tgc.grammar.signature.declarations import Declarations
from tgc.reader.parser import read_term
from tgc.reader.terms import ReadError, Source, Term

_TAB_WIDTH = 8
_OTHER_TAB_WIDTHS = (4, 2, 3, 1)
_MOST_WARNINGS = 5
_COMMENT = re.compile(r"%[^\n]*|/\*.*?\*/", re.DOTALL)
_LINE = re.compile(r"^(?P<margin>[^\S\n]*)(?P<ampersand>&?)[^\S\n]*(?P<words>\S[^\n]*)", re.MULTILINE)
_BRACKETS = r"\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\)"
_WORD = re.compile(
    rf"(?:'[^']*'|[^\s:()'])+(?:\s*:\s*(?:a_\s*)?(?:{_BRACKETS}|(?:'[^']*'|[^\s()'])+(?:{_BRACKETS})?))?|\S"
)


class _Line(NamedTuple):
    margin: str
    has_ampersand: bool
    name: Term
    features: list[Term]


class _Place(NamedTuple):
    """Where a line stands. `step` is how far a first subtype is indented under its supertype, and else 0."""

    supertype: str | None
    step: int
    is_level: bool


class _OpenType(NamedTuple):
    column: int
    name: str


def read_indented(declared: Declarations, source: Source) -> None:
    lines = list(_lines(declared, source))
    places = _places(lines, _TAB_WIDTH)
    for line, place in zip(lines, places, strict=True):
        name = line.name
        if not place.is_level:
            declared.report.error(name, f"inconsistent indentation: {name.name} is not level with the type before it")
        if place.supertype is not None:
            declared.add_subtype(place.supertype, name)
        declared.mentions.setdefault(name.name, name)
        declared.introduce(name, line.features, again=True)
    _warn(declared.report, _decided_by_tabs(lines, places))
    _warn(declared.report, _decided_by_uneven_steps(lines, places))


def _lines(declared: Declarations, source: Source) -> Iterator[_Line]:
    text = _COMMENT.sub(lambda comment: re.sub(r"[^\n\t]", " ", comment[0]), source.text)
    heading = re.search(r"^\s*type_hierarchy\s*$", text, re.MULTILINE)
    if not heading:
        declared.report.add(ERROR, source, 0, "a signature file must start with the line type_hierarchy")
        return
    for line in _LINE.finditer(text, heading.end()):
        written, start = line["words"].rstrip(), line.start("words")
        words = _WORD.finditer(text, start, start + len(written.removesuffix(".")))
        terms = [_term(declared.report, source, word) for word in words]
        if terms and terms[0] and declared.is_type(terms[0]):
            yield _Line(line["margin"], bool(line["ampersand"]), terms[0], [term for term in terms[1:] if term])
        if written.endswith("."):
            return


def _term(report: Report, source: Source, word: re.Match[str]) -> Term | None:
    try:
        term = read_term(Source(source.name, word[0]))
    except ReadError as error:
        report.add(ERROR, source, word.start(), f"expected a type or feature:type ({error})")
        return None
    for part in term.walk():
        part.source, part.offset = source, part.offset + word.start()
    return term


def _places(lines: list[_Line], tab_width: int) -> list[_Place]:
    """An `&` may stand where its type's name would, or one column before."""
    places: list[_Place] = []
    above: list[_OpenType] = []
    for line in lines:
        column, sister = len(line.margin.expandtabs(tab_width)), None
        while above and above[-1].column >= column:
            sister = above.pop().column
        is_level = sister in (None, column) or (line.has_ampersand and sister == column + 1)
        step = column - above[-1].column if above and sister is None else 0
        places.append(_Place(above[-1].name if above else None, step, is_level))
        above.append(_OpenType(column if sister is None else sister, line.name.name))
    return places


def _decided_by_tabs(lines: list[_Line], places: list[_Place]) -> dict[Term, str]:
    doubts: dict[Term, str] = {}
    for width in _OTHER_TAB_WIDTHS if any("\t" in line.margin for line in lines) else ():
        for line, place, other in zip(lines, places, _places(lines, width), strict=True):
            if place.supertype != other.supertype:
                doubts.setdefault(
                    line.name,
                    f"{line.name.name} is under {place.supertype or 'bot'} as a tab is {_TAB_WIDTH} columns wide, "
                    f"but under {other.supertype or 'bot'} if it is {width}; indent with spaces alone or tabs alone",
                )
    return doubts


def _decided_by_uneven_steps(lines: list[_Line], places: list[_Place]) -> dict[Term, str]:
    steps = Counter(place.step for place in places if place.step)
    usual = max(steps, key=lambda step: (steps[step], step), default=1)
    return {
        line.name: f"uneven indentation makes {line.name.name} a subtype of {place.supertype}: "
        f"it is indented by {place.step}, and most subtypes by {usual}"
        for line, place in zip(lines, places, strict=True)
        if place.step % usual and not (line.has_ampersand and (place.step + 1) % usual == 0)
    }


def _warn(report: Report, doubts: dict[Term, str]) -> None:
    names = sorted(doubts, key=lambda name: name.offset)
    if len(names) > _MOST_WARNINGS:
        doubts[names[_MOST_WARNINGS - 1]] += f" ({len(names) - _MOST_WARNINGS} later lines are like this one)"
    for name in names[:_MOST_WARNINGS]:
        report.warning(name, doubts[name])
