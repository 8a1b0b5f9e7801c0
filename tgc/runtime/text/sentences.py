"""A sentence in any of the forms that a parser takes, as tokens."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Container, Iterable, Mapping

from tgc.runtime.text.characters import plainly_spelt, without_invisible
from tgc.runtime.text.conventions import NO_CONVENTIONS, Conventions
from tgc.runtime.text.scanner import Scanner
from tgc.runtime.text.tagged import given_tokens, slashed_words
from tgc.runtime.text.tokens import Token, add_context

_LIST_ITEM = r"\s*(?:'((?:[^']|'')+)'|([^\s,']+))\s*(?:,|$)"
_COMMENT_STARTS = ("# ", "#\t", "##", "% ", "%%", "// ", ";;")


def read_sentence(sentence: object, listed: Container[str], conventions: Conventions = NO_CONVENTIONS) -> list[Token]:
    """The tokens of a text, of a list of words, or of tagged tokens.

    Those of running text have their places in it, counted after its accents are composed. Others have none.
    """
    if isinstance(sentence, str):
        text = unicodedata.normalize("NFC", sentence)
        words = _listed_words(text) if "[" in text[:10] else None
        given: Iterable[object] | None = words if words is not None else slashed_words(text) or None
        tokens = Scanner(text, listed, conventions).scan() if given is None else given_tokens(given, conventions)
    elif isinstance(items := getattr(sentence, "words", sentence), Iterable) and not isinstance(items, bytes | Mapping):
        tokens = given_tokens(items, conventions)
    else:
        raise TypeError(f"a sentence is a str or a list of words or tokens, not {type(sentence).__name__}")
    add_context(tokens)
    return tokens


def _listed_words(text: str) -> list[str] | None:
    """The words of a list in Prolog's style, if the text is one."""
    text = plainly_spelt(without_invisible(text)).strip().rstrip(".")
    if not (text.startswith("[") and text.endswith("]")):
        return None
    inner = text[1:-1]
    items = list(re.finditer(_LIST_ITEM, inner))
    if sum(len(item[0]) for item in items) != len(inner):
        return None
    return [item[2] or item[1].replace("''", "'") for item in items]


def holds_sentence(line: str) -> bool:
    """Whether a line of a file with one sentence a line is neither blank nor a comment."""
    text = without_invisible(line).strip()
    return bool(text) and not f"{text} ".startswith(_COMMENT_STARTS)
