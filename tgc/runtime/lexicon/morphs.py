"""The string patterns of a lexical rule's morphs. A pattern is a row of pieces, each a Prolog term.

A piece that is an atom when the morph runs stands for its letters, and a list for its items.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice

from tgc.runtime.logic.builtins.arguments import known_text, text_of
from tgc.runtime.logic.heap import Clash, Continuation
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import ANY_ATOM, BOT

_CONS, _NIL = (".", 2), ("[]", 0)
_UNBOUND = (BOT, ANY_ATOM)


_Shape = tuple[Sequence[str | None], bool]
"""The letters that a piece starts with, None for an unbound one, and whether more may follow."""

_FEW_SPLITS = 50


def may_be_piece(m: Machine, node: int) -> bool:
    """Whether a node is a term or unbound, and so no feature structure."""
    sort = m.sort(node)
    return type(sort) is tuple or sort in _UNBOUND


def _shape(m: Machine, piece: int | str) -> _Shape:
    if isinstance(piece, str):
        return piece, False
    sorts, arcs, node = m.sorts, m.arcs, piece
    letters: list[str | None] = []
    while len(letters) < len(sorts):
        while type(sort := sorts[node]) is int:
            node = sort
        if sort != _CONS:
            break
        head, tail = arcs[node]
        letter = sorts[node + head]
        letters.append(letter[0] if type(letter) is tuple and not letter[1] else text_of(m, node + head))
        node += tail
    if sort == _NIL or sort in _UNBOUND:
        return tuple(letters), sort != _NIL
    if letters:
        raise m.error("a piece of a morph's pattern must be an atom or a list of letters")
    return known_text(m, piece), False


def _splits(word: str, start: int, shapes: Sequence[_Shape]) -> Iterator[tuple[int, ...]]:
    """Where each piece can end, if they are to match the rest of a word. Earlier pieces are short first."""
    if not shapes:
        if start == len(word):
            yield ()
        return
    (letters, is_open), later = shapes[0], shapes[1:]
    first = start + len(letters)
    last = len(word) - sum([len(others) for others, _ in later])
    if first > last or any(letter not in (None, word[at]) for at, letter in enumerate(letters, start)):
        return
    if not is_open:
        last = first
    elif not any(other_is_open for _, other_is_open in later):
        first = last
    for end in range(first, last + 1):
        for ends in _splits(word, end, later):
            yield (end, *ends)


@lru_cache(maxsize=256)
def _first_splits(word: str, shapes: tuple[_Shape, ...]) -> tuple[tuple[int, ...], ...]:
    """A word meets the same patterns again for each solution of its rule."""
    return tuple(islice(_splits(word, 0, shapes), _FEW_SPLITS))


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
    text, shapes = known_text(m, word), tuple([_shape(m, piece) for piece in pattern])
    few = _first_splits(text, shapes)
    if not few:
        raise Clash
    splits = iter(few) if len(few) < _FEW_SPLITS else _splits(text, 0, shapes)
    unbound = [
        piece if isinstance(piece, int) and (is_open or None in tuple(letters)) else None
        for piece, (letters, is_open) in zip(pattern, shapes, strict=True)
    ]
    return _take_split(m, k, text, unbound, next(splits), splits)


def _take_split(
    m: Machine,
    k: Continuation,
    word: str,
    pieces: Sequence[int | None],
    ends: tuple[int, ...],
    others: Iterator[tuple[int, ...]],
) -> Continuation:
    """Give their letters to the pieces that have something unbound; the others are None."""
    if following := next(others, None):
        m.choose(((_take_split, (word, pieces, following, others)), k))
    start = 0
    for piece, end in zip(pieces, ends, strict=True):
        if piece is not None:
            m.unify(piece, _letter_list(m, word[start:end]))
        start = end
    return k


def spell_pattern(m: Machine, k: Continuation, word: int, *pattern: int | str) -> Continuation:
    """Unify a word with the letters of the pieces. An unbound piece has none."""
    text = ""
    for piece in pattern:
        letters, _ = _shape(m, piece)
        for letter in letters:
            if letter is None:
                raise m.error("a letter of the word that a morph spells is an unbound variable")
            text += letter
    m.unify(word, m.term(text))
    return k
