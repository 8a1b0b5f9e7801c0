"""The errors of a generated parser."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from tgc.runtime.support.pickling import reduced


class ParserError(Exception):
    """The base of all that a parser raises."""

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced(self, vars(self), *self.args)


class GrammarError(ParserError):
    """A goal of the grammar cannot run, or a description given to the parser is wrong."""


class UnknownWordError(ParserError):
    """The lexicon lacks the `words`."""

    def __init__(self, message: str, words: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.words = list(words)


class LimitError(ParserError):
    """The search stopped at the limit that `limit` names, so the sentence may have further parses."""

    def __init__(self, message: str, limit: str = "") -> None:
        super().__init__(message)
        self.limit = limit


def nearest_names(name: str, known: Iterable[str], count: int = 1) -> list[str]:
    """The known names that are most like a misspelt one."""
    import difflib

    wanted, letters = name[:60].casefold(), set(name.casefold())
    alike = {
        other.casefold(): other
        for other in sorted(known)
        if abs(len(other) - len(name)) <= 4 and len(letters.difference(other.casefold())) <= 3
    }
    return [alike[other] for other in difflib.get_close_matches(wanted, alike, count)]


def did_you_mean(name: str, known: Iterable[str]) -> str:
    return "".join(f"; did you mean {other}?" for other in nearest_names(name, known))
