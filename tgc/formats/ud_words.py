"""The words of a sentence as Universal Dependencies has them, which need not be the parser's.

The parser takes *im* and *EU-Staaten* as one word each, and drops most punctuation. A treebank has *in dem* and
*EU - Staaten*, and a row for every mark.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from tgc.runtime.text.characters import is_pictogram, is_punctuation, without_invisible
from tgc.runtime.text.conventions import Conventions
from tgc.runtime.text.tokens import Token

_TAG_COLUMNS = ("lemma", "upos", "xpos")


@dataclass
class UDWord:
    """One row of CoNLL-U. A column that is None keeps what came in, or stays empty.

    `parsed` is the position of the parser's word that this is, or is a part of. Of several parts, the `main` one takes
    the word's tags. `head` counts rows from 1, and is 0 for the root. `field_path` leads down the pheno-tree.
    """

    form: str
    parsed: int | None = None
    main: bool = True
    lemma: str | None = None
    upos: str | None = None
    xpos: str | None = None
    feats: str | None = None
    head: int | None = None
    deprel: str | None = None
    field_path: tuple[str, ...] = ()

    def take_tags(self, tags: Mapping[str, Any]) -> None:
        """Take `lemma`, `upos`, `xpos` and `feats`, the last as CoNLL-U's text or as a mapping."""
        self.lemma, self.upos, self.xpos = (tags.get(column) or None for column in _TAG_COLUMNS)
        feats = tags.get("feats") or ""
        pairs = [f"{name}={value}" for name, value in feats.items()] if isinstance(feats, Mapping) else feats.split("|")
        self.feats = "|".join(sorted(pairs, key=str.lower)) or None


@dataclass
class SurfaceToken:
    """A stretch of the text, and its one word or the several of a multiword token."""

    form: str
    space_after: bool = False
    words: list[UDWord] = field(default_factory=list)


def parsed_positions(forms: Sequence[str], words: Sequence[str], positions: Sequence[int]) -> dict[int, int]:
    """For the index of each token that was parsed, its position among the parser's words.

    A module of an earlier release has its own tokeniser. Those of its words that ours has too are found in order.
    """
    if [forms[at] for at in positions if at < len(forms)] == list(words):
        return {at: position for position, at in enumerate(positions)}
    keys, found, start = [Token(form).key for form in forms], {}, 0
    for position, word in enumerate(words):
        if (key := Token(word).key) in keys[start : start + 8]:
            start = keys.index(key, start) + 1
            found[start - 1] = position
    return found


def surface_tokens(
    text: str, tokens: Sequence[Token], parsed: Mapping[int, int], conventions: Conventions
) -> list[SurfaceToken]:
    """Tokens that add up to the text. Those that came as a list or with tags have no place in it, and are spaced."""
    if not all(token.end for token in tokens):
        return [_given_token(token, parsed.get(index)) for index, token in enumerate(tokens) if token.form.strip()]
    found: list[SurfaceToken] = []
    end = 0
    for index, token in enumerate(tokens):
        carried = _take_gap(found, text[end : token.start])
        parts = list(_split(text[token.start : token.end], token, parsed.get(index), conventions))
        _extend(parts[0], carried, "")
        found += parts
        end = token.end
    carried = _take_gap(found, text[end:])
    if found:
        _extend(found[-1], "", carried)
        found[-1].space_after = True
    return found


def _given_token(token: Token, parsed: int | None) -> SurfaceToken:
    word = UDWord(" ".join(token.form.split()), parsed)
    word.take_tags(dict(token.tags))
    return SurfaceToken(word.form, True, [word])


def _extend(token: SurfaceToken, before: str, after: str) -> None:
    token.form = before + token.form + after
    if len(token.words) == 1:
        token.words[0].form = token.form


def _take_gap(found: list[SurfaceToken], gap: str) -> str:
    """Place what lies between tokens: a sentence's number, or invisible characters. Give what is left for the next."""
    carried = ""
    for stretch in re.findall(r"\s+|\S+", gap):
        if stretch.isspace():
            if found:
                found[-1].space_after = True
        elif without_invisible(stretch):
            found.append(SurfaceToken(carried + stretch, False, [UDWord(carried + stretch)]))
            carried = ""
        elif found and not found[-1].space_after:
            _extend(found[-1], "", stretch)
        else:
            carried += stretch
    return carried


def _split(written: str, token: Token, parsed: int | None, conventions: Conventions) -> Iterator[SurfaceToken]:
    """A parser's word falls apart at spaces, at the grammar's `split_marks`, or as a multiword token."""
    if parts := _multiword_parts(token, conventions):
        words = [UDWord(part, parsed, main=number == 0) for number, part in enumerate(parts)]
        yield SurfaceToken(written.replace("\n", ""), False, words)
        return
    chunks = re.split(r"[^\S\n]+", written)
    for number, chunk in enumerate(chunks):
        pieces = _at_split_marks(chunk, token, conventions)
        main = max((at for at, piece in enumerate(pieces) if not is_punctuation(piece)), default=0)
        for at, piece in enumerate(pieces):
            is_spaced = at == len(pieces) - 1 and number < len(chunks) - 1
            yield SurfaceToken(piece, is_spaced, [UDWord(piece, parsed, main=number == 0 and at == main)])


def _multiword_parts(token: Token, conventions: Conventions) -> list[str]:
    """A capital goes to the first part. Within a sentence it marks a name, which loses no ending: McDonald's."""
    parts = list(conventions.multiword_tokens.applied_to(token.key))
    if parts and "".join(parts) == token.key:
        if token.key[0].isupper() and not token.context[2]:
            return []
        spelt = iter(token.form)
        return ["".join(next(spelt, "") for _ in part) for part in parts]
    if parts and token.key[0].isupper():
        parts[0] = parts[0][0].upper() + parts[0][1:]
    return parts


def _at_split_marks(chunk: str, token: Token, conventions: Conventions) -> list[str]:
    """Marks split where they touch a letter, except in an address and where a line's end has broken a word."""
    is_whole = not conventions.split_marks.intersection(token.key) or re.search(r"@|://|^www\.", token.key)
    if is_whole or token.is_mark:
        return [chunk.replace("\n", "")]
    marks = "|".join(map(re.escape, sorted(conventions.split_marks)))
    pieces = re.split(rf"((?<=[^\W\d])(?:{marks})(?!\n[a-zß-ÿ])|(?:{marks})(?=[^\W\d]))", chunk)
    return [whole for piece in pieces if (whole := piece.replace("\n", ""))]


def tag_words(words: Sequence[UDWord], leaves: Mapping[int, Mapping[str, Any]], conventions: Conventions) -> None:
    """Give typed words the tags of the parse's leaves, by position, and what can be seen from their forms."""
    parts = [word.parsed for word in words]
    for index, word in enumerate(words):
        if word.upos or word.xpos:
            continue
        leaf = leaves.get(word.parsed, {}) if word.parsed is not None else {}
        is_part = word.parsed is not None and parts[max(0, index - 1) : index + 2].count(word.parsed) > 1
        spelling = Token(word.form).key
        if is_part and (declared := conventions.part_tags.get(spelling.lower())) and not _is_by_mark(words, index):
            features = {name: value for name, value in declared.items() if name not in _TAG_COLUMNS}
            word.take_tags({"lemma": spelling.lower(), **declared, "feats": features})
        elif upos := _upos_of_sign(spelling):
            word.upos = upos
        elif word.main:
            word.take_tags(leaf)
            word.lemma = _own_lemma(word.lemma, spelling) if is_part else word.lemma
        else:
            word.upos = _upos_of_part(spelling, leaf.get("upos"))
        word.lemma = word.lemma or spelling
        word.upos = word.upos or ("NUM" if spelling[:1].isdigit() else "X")


def _is_by_mark(words: Sequence[UDWord], index: int) -> bool:
    """Whether a part was split off at a mark, and so is no part of a multiword token."""
    beside = words[max(0, index - 1) : index + 2]
    return any(other.parsed == words[index].parsed and is_punctuation(other.form) for other in beside)


def _upos_of_sign(form: str) -> str | None:
    if form and is_pictogram(form):
        return "SYM"
    if is_punctuation(form):
        return "PUNCT"
    return "SYM" if all(unicodedata.category(character)[0] in "PS" for character in form) else None


def _own_lemma(lemma: str | None, form: str) -> str | None:
    """The main part's share of the whole word's lemma."""
    pieces = [piece for piece in re.split(r"[- ']", lemma or "") if piece[:1].lower() == form[:1].lower()]
    return pieces[-1] if pieces else None


def _upos_of_part(form: str, of_whole: str | None) -> str | None:
    if form[:1].isdigit():
        return "NUM"
    if form.endswith(".") or not form[:1].isupper():
        return of_whole
    return "PROPN" if form.isupper() or of_whole == "PROPN" else "NOUN"
