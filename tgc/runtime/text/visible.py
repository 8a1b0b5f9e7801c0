"""A text as its reader sees it: without invisible characters, and with words whole that a line's end has broken."""

from __future__ import annotations

import re
from collections.abc import Container, Sequence
from typing import NamedTuple

from tgc.runtime.text.characters import is_invisible
from tgc.runtime.text.conventions import Conventions

_LONGEST_WORD_PART = 60


class Visible(NamedTuple):
    """`places` has the index in the original of each character of `text`."""

    text: str
    places: Sequence[int]


def visible_text(text: str, listed: Container[str], conventions: Conventions) -> Visible:
    if text.isprintable():
        return Visible(text, range(len(text)))
    hidden = {at for at, character in enumerate(text) if not character.isprintable() and is_invisible(text, at)}
    hidden -= {at for at in hidden if text[at] == "\u200b" and _parts_words(text, at, listed)}
    for line_break in re.finditer(r"(?<=\w)[-‐\xad]\r?\n(?=\w)", text):
        hidden.update(_hidden_at_line_end(text, line_break.start(), line_break.end(), listed, conventions))
    places = [at for at in range(len(text)) if at not in hidden]
    return Visible("".join([text[at] for at in places]).replace("\u200b", " "), places)


def _words_around(text: str, start: int, end: int) -> tuple[str, str]:
    left = re.split(r"\W", text[max(0, start - _LONGEST_WORD_PART) : start])[-1]
    return left, re.split(r"\W", text[end : end + _LONGEST_WORD_PART])[0]


def _parts_words(text: str, at: int, listed: Container[str]) -> bool:
    """A zero-width space stands between words, or within a long one where the line may break."""
    left, right = _words_around(text, at, at + 1)
    if not left or not right or left + right in listed or (left + right).lower() in listed:
        return False
    return right[0].isupper() or right in listed


def _hidden_at_line_end(text: str, start: int, end: int, listed: Container[str], conventions: Conventions) -> range:
    """A hyphen between small letters only breaks a word. Any other is part of it, and may stand for its second half."""
    left, right = _words_around(text, start, end)
    if text[start] == "\xad":
        return range(start, end)
    if right in conventions.open_hyphen_before or f"{right}." in conventions.open_hyphen_before:
        return range(0)
    only_breaks = left[-1].islower() and right[0].islower() and f"{left}-{right}" not in listed
    return range(start if only_breaks else start + 1, end)
