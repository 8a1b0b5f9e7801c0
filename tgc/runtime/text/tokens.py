"""Sentences as people type them and as taggers deliver them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Container, Iterable, Mapping
from typing import Any

from tgc.reader.tokens import marks_as_letters

Tags = tuple[tuple[str, str], ...]
Question = str | int
"""What a goal can ask of a token: the values of a key, or one of these."""
BEFORE, AFTER, INITIAL, FINAL, CAPITALISED, KEYS = range(6)

_MAX_CONTEXT = 8
_SYMBOLS = "%&§#@‰"
_LOOKALIKES = str.maketrans({"’": "'", "ʼ": "'", "‑": "-", "‐": "-"} | dict.fromkeys("\u00ad\ufeff\u2060\u200b"))
_LIST_ITEM = re.compile(r"\s*(?:'((?:[^']|'')+)'|([^\s,']+))\s*(?:,|$)")
_WORD_OR_MARK = re.compile(r"\w+(?:(?:[-'./&]|(?<=\d)[,:](?=\d))\w*(?<![-'./&]))*|\.{2,}|-{2,}|.")
_ATTRIBUTES = {
    "form": ("form", "text"),
    "lemma": ("lemma_", "lemma"),
    "upos": ("upos", "pos_"),
    "xpos": ("xpos", "tag_"),
    "feats": ("feats", "morph"),
}


class Token:
    """A word or punctuation mark. `tags` pairs keys with values, and is empty for a typed word.

    `context` holds the marks before and after it, and whether it is the first and the last word.
    """

    __slots__ = ("form", "key", "tags", "is_mark", "context")

    def __init__(self, form: str, tags: Tags = ()) -> None:
        self.form = form
        self.key = form if form.isascii() else unicodedata.normalize("NFC", form).translate(_LOOKALIKES)
        self.tags = tags
        self.is_mark = _tagged_as_mark(form, tags) if tags else not form.isalnum() and _is_punctuation(form)
        self.context: tuple[tuple[str, ...], tuple[str, ...], bool, bool] = ((), (), False, False)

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


def _is_punctuation(form: str) -> bool:
    return all(c in "`´" or (unicodedata.category(c)[0] == "P" and c not in _SYMBOLS) for c in form)


def _tagged_as_mark(form: str, tags: Tags) -> bool:
    known = dict(tags)
    if known.get("upos") == "PUNCT" or (known.get("xpos", "").startswith("$") and _is_punctuation(known["xpos"][1:])):
        return True
    return "upos" not in known and _is_punctuation(form)


def read_sentence(sentence: Any, listed: Container[str]) -> list[Token]:
    """The tokens of a text, of a list in Prolog's style, of a list of words, or of tagged tokens."""
    if isinstance(sentence, str):
        tokens = [Token(form) for form in _split_text(sentence, listed)]
    elif isinstance(items := getattr(sentence, "words", sentence), Iterable) and not isinstance(items, bytes | Mapping):
        tokens = [Token(item) if isinstance(item, str) else _tagged_token(item) for item in items]
    else:
        raise TypeError(f"a sentence is a str or a list of words or tokens, not {type(sentence).__name__}")
    _add_context(tokens)
    return tokens


def _split_text(text: str, listed: Container[str]) -> list[str]:
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.replace("\u200b", " ")).translate(_LOOKALIKES)
    text = text.strip()
    if text.startswith("[") and text.rstrip(".").endswith("]"):
        inner = text.rstrip(".")[1:-1]
        items = list(_LIST_ITEM.finditer(inner))
        if sum(len(item[0]) for item in items) == len(inner):
            return [item[2] or item[1].replace("''", "'") for item in items]
    forms: list[str] = []
    for chunk in text.split():
        if chunk.isalnum() or chunk in listed:
            forms.append(chunk)
        else:
            forms += _split_chunk(chunk, listed)
    return forms


def _split_chunk(chunk: str, listed: Container[str]) -> list[str]:
    """Take punctuation off a word, unless the lexicon lists the word with it (`z.B.`)."""
    pieces = [chunk[match.start() : match.end()] for match in _WORD_OR_MARK.finditer(marks_as_letters(chunk))]
    forms, start = [], 0
    while start < len(pieces):
        joined = (("".join(pieces[start:end]), end) for end in range(min(start + 4, len(pieces)), start + 1, -1))
        whole = ((form, end) for form, end in joined if form in listed or form.lower() in listed)
        form, start = next(whole, (pieces[start], start + 1))
        forms.append(form)
    return forms


def _tagged_token(item: Any) -> Token:
    def get(name: str) -> Any:
        return item.get(name) if isinstance(item, Mapping) else getattr(item, name, None)

    columns = {key: next((get(n) for n in names if get(n) is not None), None) for key, names in _ATTRIBUTES.items()}
    form, feats = columns.pop("form"), columns.pop("feats")
    if not isinstance(form, str):
        raise TypeError(f"a token is a str or has a form, but this is {item!r:.60}")
    tags = [(key, str(value)) for key, value in columns.items() if value and value != "_"]
    pairs = (
        feats.items() if isinstance(feats, Mapping) else (p.partition("=")[::2] for p in str(feats or "").split("|"))
    )
    for name, values in pairs:
        several = values if isinstance(values, list | tuple) else str(values).split(",")
        tags += [(name, value) for value in several if value]
    return Token(form, tuple([(key, v if v.isascii() else unicodedata.normalize("NFC", v)) for key, v in tags]))


def _add_context(tokens: list[Token]) -> None:
    """A mark's context reaches to the words on either side of it, as a word's does."""
    words = [index for index, token in enumerate(tokens) if not token.is_mark]
    first, last = (words[0], words[-1]) if words else (len(tokens), -1)
    for index, token in enumerate(tokens):
        before, after = index, index + 1
        while before and tokens[before - 1].is_mark and index - before < _MAX_CONTEXT:
            before -= 1
        while after < len(tokens) and tokens[after].is_mark and after - index <= _MAX_CONTEXT:
            after += 1
        if after - before > 1 or not first < index < last:
            marks = [other.key for other in tokens[before:after]]
            token.context = (
                tuple(marks[: index - before]),
                tuple(marks[index - before + 1 :]),
                index <= first,
                index >= last,
            )
