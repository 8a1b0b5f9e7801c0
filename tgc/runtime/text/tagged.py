"""Tagged tokens, as taggers and their libraries deliver them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from typing import cast

from tgc.runtime.text.characters import is_pictogram
from tgc.runtime.text.conventions import Conventions
from tgc.runtime.text.tokens import Token

UNIVERSAL_TAGS = frozenset(
    ("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM")
    + ("PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X")
)
TAG = r"(?:[A-Z][A-Z0-9$|.:+-]{0,19}|\$[.,(\[]|\$\*?[A-Z]+\*?|[.,:])"

_ATTRIBUTES = {
    "form": ("form", "text"),
    "lemma": ("lemma_", "lemma"),
    "upos": ("upos", "pos_", "upostag"),
    "xpos": ("xpos", "tag_", "xpostag"),
    "feats": ("feats", "morph"),
}
_NO_VALUES = ("_", "<unknown>", "@card@", "@ord@")


def tag_columns(tags: Iterable[str]) -> tuple[str, ...]:
    """Which tag set a text's tags are from. The few that could be from either count for both."""
    distinct = set(tags)
    if not distinct <= UNIVERSAL_TAGS:
        return ("xpos",)
    return ("upos", "xpos") if distinct == {"ADV"} else ("upos",)


def slashed_words(text: str) -> list[dict[str, str]]:
    """The words of `Der/ART Mann/NN`, `Der_ART Mann_NN` or `Der/ART/die Mann/NN/Mann`; none for other text."""
    for separator in "/_|":
        if text.count(separator) > 1 and text.count(separator) >= len(chunks := text.split()) > 1:
            word = re.compile(rf"(.+?)[{separator}]({TAG})(?:[{separator}](.+))?")
            found = [match for chunk in chunks if (match := word.fullmatch(chunk))]
            if len(found) == len(chunks) and not all(match[1].isupper() for match in found):
                columns = tag_columns(match[2] for match in found)
                return [{"form": m[1], "lemma": m[3] or "_", **dict.fromkeys(columns, m[2])} for m in found]
    return []


def given_tokens(items: Iterable[object], conventions: Conventions) -> list[Token]:
    """The tokens for a list of words, of pairs of word and tag, or of mappings or objects with a form and tags."""
    words = list(items)
    if all(type(word) is str for word in words):
        return list(map(Token, cast("list[str]", words)))
    words = list(_syntactic_words(words))
    pairs = [word[1] for word in words if isinstance(word, tuple) and _is_pair(word)]
    columns = tag_columns(pairs) if pairs else ()
    tokens = []
    for word in words:
        if isinstance(word, tuple) and _is_pair(word):
            word = {"form": word[0], **dict.fromkeys(columns, word[1])}
        tokens.append(Token(word) if isinstance(word, str) else _tagged_token(word, conventions))
    return tokens


def _is_pair(item: tuple[object, ...]) -> bool:
    return type(item) is tuple and len(item) == 2 and all(isinstance(part, str) for part in item)


def _attribute(item: object, *names: str) -> object:
    for name in names:
        value = item.get(name) if isinstance(item, (dict, Mapping)) else getattr(item, name, None)
        if value is not None:
            return value
    return None


def _syntactic_words(items: Iterable[object]) -> Iterator[object]:
    """A token that holds its words gives way to them. The rows of multiword tokens and empty nodes are left out."""
    for item in items:
        if isinstance(item, str):
            yield item
        elif isinstance(words := _attribute(item, "words", "expanded"), list | tuple) and words:
            yield from words
        elif not _is_span(_attribute(item, "id")):
            yield item


def _is_span(number: object) -> bool:
    if isinstance(number, str):
        return re.fullmatch(r"\d+[-.]\d+", number) is not None
    return isinstance(number, tuple | list) and len(number) > 1


def _tagged_token(item: object, conventions: Conventions) -> Token:
    columns = {key: _attribute(item, *names) for key, names in _ATTRIBUTES.items()}
    form, features = columns.pop("form"), _features(columns.pop("feats"))
    if not isinstance(form, str):
        raise TypeError(f"a token is a str or has a form, but this is {item!r:.60}")
    tags = [(key, str(value)) for key, value in columns.items() if value and value not in _NO_VALUES]
    is_ignored = any(key != "lemma" and value in conventions.ignored_tags for key, value in tags)
    if is_ignored or not form.strip() or is_pictogram(form):
        token = Token(form)
        token.is_mark = True
        return token
    return Token(form, tuple([(key, unicodedata.normalize("NFC", value)) for key, value in (*tags, *features)]))


def _features(feats: object) -> Iterator[tuple[str, str]]:
    if isinstance(feats, Mapping):
        pairs = list(feats.items())
    else:
        pairs = [pair.partition("=")[::2] for pair in str(feats or "").split("|")]
    for name, values in pairs:
        several = sorted(values) if isinstance(values, set) else values
        for value in several if isinstance(several, list | tuple) else str(several).split(","):
            if value:
                yield name, value
