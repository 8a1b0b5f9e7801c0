"""The string patterns of a lexical rule's morphs. A pattern is a row of pieces, each a Prolog term.

A piece that is an atom when the morph runs stands for its letters, and a list for its items.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tgc.runtime.logic.builtins.arguments import known_text, text_of
from tgc.runtime.logic.heap import Clash, Continuation
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Sort

_CONS, _NIL = (".", 2), ("[]", 0)
_UNBOUND = (BOT, ANY_ATOM)


class _Piece(NamedTuple):
    """The `letters` that a piece starts with, None for an unbound one. More may follow if it `is_open`.

    If it has something unbound, its `node` is unified with the letters that it matches.
    """

    letters: Sequence[str | None]
    is_open: bool
    node: int | None


def may_be_piece(m: Machine, node: int) -> bool:
    """Whether a node is a term or unbound, and so no feature structure."""
    sort = m.sort(node)
    return type(sort) is tuple or sort in _UNBOUND


def _piece(m: Machine, piece: int | str) -> _Piece:
    if isinstance(piece, str):
        return _Piece(piece, False, None)
    sort = m.sort(piece)
    if sort in _UNBOUND:
        return _Piece((), True, piece)
    if sort not in (_CONS, _NIL):
        return _Piece(known_text(m, piece), False, None)
    items, end = _items_and_end(m, piece)
    letters = [text_of(m, item) for item in items]
    return _Piece(letters, end != _NIL, piece if end != _NIL or None in letters else None)


def _items_and_end(m: Machine, node: int) -> tuple[list[int], Sort]:
    """A list's items, and the sort of its last tail."""
    sorts, arcs, items = m.sorts, m.arcs, []
    while True:
        while type(sort := sorts[node]) is int:
            node = sort
        if sort != _CONS:
            break
        items.append(node + arcs[node][0])
        node += arcs[node][1]
        if len(items) > len(sorts):
            raise m.error("a morph's pattern holds a list without an end")
    if sort != _NIL and sort not in _UNBOUND:
        raise m.error("a piece of a morph's pattern must be an atom or a list of letters")
    return items, sort


def _splits(word: str, start: int, pieces: Sequence[_Piece]) -> Iterator[tuple[int, ...]]:
    """Where each piece can end, if they are to match the rest of a word. Earlier pieces are short first."""
    if not pieces:
        if start == len(word):
            yield ()
        return
    piece, later = pieces[0], pieces[1:]
    first = start + len(piece.letters)
    last = len(word) - sum([len(other.letters) for other in later])
    if first > last or any(letter not in (None, word[at]) for at, letter in enumerate(piece.letters, start)):
        return
    if not piece.is_open:
        last = first
    elif not any(other.is_open for other in later):
        first = last
    for end in range(first, last + 1):
        for ends in _splits(word, end, later):
            yield (end, *ends)


def _letter_list(m: Machine, text: str) -> int:
    node, sorts = len(m.sorts), m.sorts
    for letter in text:
        sorts += (_CONS, (letter, 0))
    sorts.append(_NIL)
    m.arcs += ((1, 2), ()) * len(text)
    m.arcs.append(())
    return node


def match_pattern(m: Machine, k: Continuation, word: int, *pattern: int | str) -> Continuation:
    """Unify the pieces with the parts of a word, in each way. A `str` is a piece that the grammar spells out."""
    text, pieces = known_text(m, word), [_piece(m, piece) for piece in pattern]
    splits = _splits(text, 0, pieces)
    return _take_split(m, k, text, pieces, next(splits, None), splits)


def _take_split(
    m: Machine,
    k: Continuation,
    word: str,
    pieces: Sequence[_Piece],
    ends: tuple[int, ...] | None,
    others: Iterator[tuple[int, ...]],
) -> Continuation:
    if ends is None:
        raise Clash
    if following := next(others, None):
        m.choose(((_take_split, (word, pieces, following, others)), k))
    start = 0
    for piece, end in zip(pieces, ends, strict=True):
        if piece.node is not None:
            m.unify(piece.node, _letter_list(m, word[start:end]))
        start = end
    return k


def spell_pattern(m: Machine, k: Continuation, word: int, *pattern: int | str) -> Continuation:
    """Unify a word with the letters of the pieces. An unbound piece has none."""
    text = ""
    for piece in pattern:
        for letter in (piece,) if isinstance(piece, str) else _piece(m, piece).letters:
            if letter is None:
                raise m.error("a letter of the word that a morph spells is an unbound variable")
            text += letter
    m.unify(word, m.term(text))
    return k
