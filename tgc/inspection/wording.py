"""Short names for values, paths, clauses and lists."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from tgc.reader.terms import Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.signature import Sort

_COMMENT = re.compile(r"('(?:[^'\\\n]|\\.)*')|%.*|/\*(?s:.*?)\*/")
_WIDTH = 110


def sort_text(sort: Sort) -> str:
    return sort if isinstance(sort, str) else f"a_ {sort[0]}" + ("(...)" if sort[1] > 0 else "")


def path_text(path: Sequence[str], value: str = "") -> str:
    """`head:case:nom`, as a description would have it."""
    return ":".join([*path, value] if value else path)


def cut(text: str, width: int = _WIDTH) -> str:
    return text if len(text) <= width else text[: width - 4].rstrip() + " ..."


def one_line(clause: str, width: int = _WIDTH) -> str:
    """A clause's text without its comments and line breaks."""
    return cut(" ".join(_COMMENT.sub(lambda match: match[1] or " ", clause).split()), width)


def term_text(term: Term) -> str:
    return cut(re.sub(r"(?<!\S)@ |(?<=[(\[:])@ ", "@", re.sub(r"(?<=\w)#\d+", "", write_term(term, 999))), 80)


def listing(items: Iterable[str], last: str = "and", most: int = 6) -> str:
    """`a, b and c`, without repetitions, and cut after `most`."""
    names = list(dict.fromkeys(items))
    if len(names) > most + 1:
        names[most:] = [f"{len(names) - most} more"]
    return f"{', '.join(names[:-1])} {last} {names[-1]}" if len(names) > 1 else "".join(names)


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count} {noun}s"


def quoted(words: Sequence[str], positions: Iterable[int]) -> str:
    """The words of a yield in quotes, with dots for its gaps. A long one loses its middle."""
    pieces, previous = [], None
    for position in positions:
        if previous is not None and position != previous + 1:
            pieces.append("...")
        pieces.append(cut(words[position], 40))
        previous = position
    if len(pieces) > 10:
        pieces[5:-3] = ["[...]"]
    return f'"{" ".join(pieces).replace(" ,", ",")}"'


def indented(lines: Iterable[str]) -> list[str]:
    return [f"  {line}" for line in lines]
