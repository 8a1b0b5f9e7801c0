"""Tokens, and what a grammar's goals can ask of them."""

from __future__ import annotations

import unicodedata
from typing import Any

from tgc.runtime.text.characters import is_pictogram, is_punctuation, plainly_spelt, without_invisible

Tags = tuple[tuple[str, str], ...]
Question = str | int
"""What a goal can ask of a token: the values of a key, or one of these."""
BEFORE, AFTER, INITIAL, FINAL, CAPITALISED, KEYS = range(6)

_MAX_CONTEXT = 8
_FIRST_LIGATURE = "\u01c4"
"""The letters and figures before it are composed, visible and plain."""
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in (*range(0x1C4, 0x1CD), *range(0xFB00, 0xFB07))}
"""One character for two letters: Croatian dž, lj and nj, and print's fi and fl."""


class Token:
    """A word or a mark. `tags` pairs keys with values, and is empty for a typed word.

    `form` is as it was written, and `key` as it is looked up. A typed token stands from `start` to `end` in its text.
    `context` holds the marks before and after it, and whether it is the first and the last word.
    """

    __slots__ = ("form", "key", "tags", "is_mark", "context", "start", "end")

    def __init__(self, form: str, tags: Tags = (), start: int = 0, end: int = 0) -> None:
        self.form = self.key = form
        if not (form.isalnum() and (form.isascii() or max(form) < _FIRST_LIGATURE)):
            self.key = plainly_spelt(unicodedata.normalize("NFC", without_invisible(form))).translate(_LIGATURES)
        self.tags = tags
        self.is_mark = _is_mark(self.key, tags)
        self.context: tuple[tuple[str, ...], tuple[str, ...], bool, bool] = ((), (), False, False)
        self.start = start
        self.end = end

    def answer(self, question: Question) -> Any:
        if isinstance(question, str):
            return tuple(self.values(question))
        if question == KEYS:
            return tuple(dict.fromkeys(["form", "lower", *[key for key, _ in self.tags]]))
        return self.key[:1].isupper() if question == CAPITALISED else self.context[question]

    def values(self, name: str) -> list[str]:
        if name in ("form", "lower"):
            return [self.key if name == "form" else self.key.lower()]
        return [value for key, value in self.tags if key == name]

    def variant(self, form: str, tags: Tags) -> Token:
        """Another token in this one's place."""
        token = Token(form, tags, self.start, self.end)
        token.context = self.context
        return token

    def with_each_tag(self) -> list[Token]:
        """A token for each of the tags that a tagger has left open, as in `VVFIN|VVPP`."""
        for index, (key, value) in enumerate(self.tags):
            if "|" in value[1:-1] and key in ("xpos", "upos", "lemma"):
                before, after = self.tags[:index], self.tags[index + 1 :]
                return [self.variant(self.form, (*before, (key, one), *after)) for one in value.split("|")]
        return []


def _is_mark(key: str, tags: Tags) -> bool:
    """Marks are what is dropped unless the grammar asks for it: punctuation, emoji and blanks."""
    if tags:
        known = dict(tags)
        xpos = known.get("xpos", "")
        if known.get("upos") == "PUNCT" or (xpos.startswith("$") and is_punctuation(xpos[1:])):
            return True
        if "upos" in known:
            return not key.strip() or is_pictogram(key)
    if key.isalnum():
        return key[:2] == "xD" and is_pictogram(key)
    return is_punctuation(key.strip()) or is_pictogram(key)


def add_context(tokens: list[Token]) -> None:
    """A mark's context reaches to the words on either side of it, as a word's does.

    The full stop of a last word such as `etc.` also follows it, as it ends the sentence too.
    """
    words = [index for index, token in enumerate(tokens) if not token.is_mark]
    first, last = (words[0], words[-1]) if words else (len(tokens), -1)
    for index in {first, last} if 0 < len(words) == len(tokens) else range(len(tokens)):
        token, start, end = tokens[index], index, index + 1
        while start and tokens[start - 1].is_mark and index - start < _MAX_CONTEXT:
            start -= 1
        while end < len(tokens) and tokens[end].is_mark and end - index <= _MAX_CONTEXT:
            end += 1
        if end - start > 1 or not first < index < last:
            before = tuple([mark.key for mark in tokens[start:index]])
            after = tuple([mark.key for mark in tokens[index + 1 : end]])
            if index == last and not after and token.key.endswith("."):
                after = (".",)
            token.context = (before, after, index <= first, index >= last)
