"""How a form differs from its lemma."""

from __future__ import annotations

import unicodedata
from os.path import commonprefix

NO_LEMMA, IRREGULAR = "?", "!"
_LONGEST_ENDING = 5
_ANCHOR = 3
"""So many letters of the lemma must follow an infix."""


def unaccented(word: str) -> str:
    """A word in lower case and without diacritics, so that Haus is the stem of Häuser."""
    if word.isascii():
        return word.lower()
    return "".join([c for c in unicodedata.normalize("NFD", word.casefold()) if not unicodedata.combining(c)])


def ending_change(lemma: str, form: str) -> str:
    """`en>t` for machen and macht; `>er` for Haus and Häuser; `ge+en>t` for anmachen and angemacht."""
    lemma, form = unaccented(lemma), unaccented(form)
    shared, infix = len(commonprefix([lemma, form])), ""
    if len(lemma) - shared >= _ANCHOR:
        for width in (2, 3):
            if form.startswith(lemma[shared : shared + _ANCHOR], shared + width):
                infix, form = form[shared : shared + width] + "+", form[:shared] + form[shared + width :]
                shared = len(commonprefix([lemma, form]))
                break
    if len(lemma) - shared > _LONGEST_ENDING or len(form) - shared > _LONGEST_ENDING + 2 or not shared:
        return IRREGULAR
    return f"{infix}{lemma[shared:]}>{form[shared:]}"


def is_plain_change(change: str) -> bool:
    """Whether it only puts one ending for another, so that it can be made and undone."""
    return ">" in change and "+" not in change and change != ">"


def inflected_by(change: str, lemma: str) -> str | None:
    old, _, new = change.partition(">")
    return lemma[: len(lemma) - len(old)] + new if lemma.endswith(old) else None


def ending_keys(change: str, form: str) -> list[str]:
    """The keys under which a learnt table has tags for a form, the most telling first."""
    shape, lower = word_shape(form), form.lower()
    by_change = [f"{shape} {change} -{lower[-2:]}", f"{shape} {change}"] if ">" in change else []
    if not form[-1:].isalpha():
        return [shape]
    return [*by_change, f"{shape} -{lower[-3:]}", f"{shape} -{lower[-2:]}", f"{shape} -{lower[-1:]}", shape]


def word_shape(form: str) -> str:
    if form[:1].isdigit():
        return "0a" if form[-1].isalpha() else "0." if form[-1] == "." else "0"
    if not any(map(str.isalnum, form)):
        return "."
    if form.endswith("."):
        return "a."
    return "AA" if form.isupper() else "Aa" if form[0].isupper() else "a"
