"""Spelling, joining and cutting atoms and numbers."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterable, Iterator

from tgc.reader.terms import NUMBER
from tgc.reader.tokens import lexemes
from tgc.runtime.logic.builtins.arguments import (
    EMPTY_LIST,
    MAX_ATOM_LENGTH,
    UNBOUND,
    count_of,
    holds,
    integer_of,
    items_and_tail,
    items_of,
    known_text,
    number_in,
    shown_sort,
    text_of,
)
from tgc.runtime.logic.heap import Clash, Continuation
from tgc.runtime.logic.machine import Machine

_MAX_PIECES = 100


def _letter_of(m: Machine, node: int) -> str:
    """The letter that is given as itself or as its code."""
    text, code = known_text(m, node), number_in(m.sort(node))
    if code is None and len(text) == 1:
        return text
    if isinstance(code, int) and 0 <= code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF:
        return chr(code)
    raise m.error(f"expected one letter or its code, not {text[:60]}")


def _spelt(m: Machine, letters: int) -> str:
    """The text of a list of letters or codes."""
    return _joined(m, [_letter_of(m, letter) for letter in items_of(m, letters)])


def _joined(m: Machine, texts: list[str], glue: str = "") -> str:
    if sum(map(len, texts)) + len(glue) * (len(texts) - 1) > MAX_ATOM_LENGTH:
        raise m.error(f"an atom is longer than the limit of {MAX_ATOM_LENGTH} letters")
    return glue.join(texts)


def _number_spelt(text: str) -> float | None:
    """The number that a text is, in the syntax of a grammar and with an optional sign."""
    digits = text[1:] if text.startswith(("-", "+")) else text
    first = next(lexemes(digits), None) if digits[:1].isdigit() else None
    if first is None or first.kind is not NUMBER or first.end < len(digits):
        return None
    number = int(first.text) if first.text.isdigit() else float(first.text)
    return -number if text.startswith("-") else number


def prolog_atom_chars_2(m: Machine, k: Continuation, atom: int, letters: int) -> Continuation:
    if m.sort(atom) in UNBOUND:
        return m.offer(k, [atom], [[_spelt(m, letters)]])
    return m.offer(k, [letters], [[list(known_text(m, atom))]])


def prolog_atom_codes_2(m: Machine, k: Continuation, atom: int, codes: int) -> Continuation:
    if m.sort(atom) in UNBOUND:
        return m.offer(k, [atom], [[_spelt(m, codes)]])
    return m.offer(k, [codes], [[list(map(ord, known_text(m, atom)))]])


def prolog_char_code_2(m: Machine, k: Continuation, letter: int, code: int) -> Continuation:
    given = [letter] if integer_of(m, code) is None else [code]
    if m.sort(letter) not in UNBOUND:
        given.append(letter)
    if number_in(m.sort(letter)) is not None:
        raise m.error(f"expected one letter, not the number {known_text(m, letter)}")
    text, *_ = [_letter_of(m, node) for node in given]
    return m.offer(k, [letter, code], [[text, ord(text)]])


def prolog_atom_number_2(m: Machine, k: Continuation, atom: int, number: int) -> Continuation:
    if m.sort(atom) in UNBOUND:
        return m.offer(k, [atom], [[_known_number_text(m, number)]])
    value = _number_spelt(known_text(m, atom))
    if value is None:
        raise Clash
    return m.offer(k, [number], [[value]])


def _known_number_text(m: Machine, number: int) -> str:
    if number_in(m.sort(number)) is None:
        raise m.error(f"expected a number, not {shown_sort(m.sort(number))}")
    return known_text(m, number)


def prolog_number_chars_2(m: Machine, k: Continuation, number: int, letters: int) -> Continuation:
    if m.sort(number) in UNBOUND:
        return _read_number(m, k, number, letters)
    return m.offer(k, [letters], [[list(_known_number_text(m, number))]])


def prolog_number_codes_2(m: Machine, k: Continuation, number: int, codes: int) -> Continuation:
    if m.sort(number) in UNBOUND:
        return _read_number(m, k, number, codes)
    return m.offer(k, [codes], [[list(map(ord, _known_number_text(m, number)))]])


def _read_number(m: Machine, k: Continuation, number: int, letters: int) -> Continuation:
    text = _spelt(m, letters)
    value = _number_spelt(text.lstrip())
    if value is None:
        raise m.error(f"{text[:60]!r} does not spell a number; to test whether a word does, use atom_number/2")
    return m.offer(k, [number], [[value]])


def prolog_atom_length_2(m: Machine, k: Continuation, atom: int, length: int) -> Continuation:
    integer_of(m, length)
    return m.offer(k, [length], [[len(known_text(m, atom))]])


def _has_text(m: Machine, k: Continuation, node: int, text: str) -> Continuation:
    """Bind a variable to an atom. What is bound already, be it a number, must be spelt so."""
    given = text_of(m, node)
    if given is None:
        m.unify(node, m.term(text))
    return holds(k, given in (None, text))


def prolog_upcase_atom_2(m: Machine, k: Continuation, atom: int, result: int) -> Continuation:
    return _has_text(m, k, result, known_text(m, atom).upper())


def prolog_downcase_atom_2(m: Machine, k: Continuation, atom: int, result: int) -> Continuation:
    return _has_text(m, k, result, known_text(m, atom).lower())


def prolog_atom_concat_3(m: Machine, k: Continuation, first: int, second: int, whole: int) -> Continuation:
    if text_of(m, first) is not None and text_of(m, second) is not None:
        return _has_text(m, k, whole, known_text(m, first) + known_text(m, second))
    return split_word(m, k, 0, whole, first, second)


def split_word(m: Machine, k: Continuation, shortest: int, word: int, *pieces: int) -> Continuation:
    """Cut a word into pieces. Those that are still unbound get at least `shortest` letters."""
    texts = [text_of(m, piece) for piece in pieces]
    if len(texts) > _MAX_PIECES:
        raise m.error(f"an atom is cut into more than the limit of {_MAX_PIECES} pieces")
    steps = 0

    def splits(rest: str, index: int) -> Iterator[tuple[str, ...]]:
        nonlocal steps
        steps += 1
        if not steps & 255:
            m.check(steps)
        text = texts[index]
        if index == len(texts) - 1:
            if rest == text or (text is None and len(rest) >= shortest):
                yield (rest,)
        elif text is None or rest.startswith(text):
            for size in range(shortest, len(rest) + 1) if text is None else [len(text)]:
                yield from ((rest[:size], *others) for others in splits(rest[size:], index + 1))

    unbound = [index for index, text in enumerate(texts) if text is None]
    rows = ([row[index] for index in unbound] for row in splits(known_text(m, word), 0))
    return m.offer(k, [pieces[index] for index in unbound], rows)


def prolog_sub_atom_5(
    m: Machine, k: Continuation, atom: int, before: int, length: int, after: int, part: int
) -> Continuation:
    text, wanted = known_text(m, atom), text_of(m, part)
    start, size, rest = (count_of(m, node) for node in (before, length, after))
    spans = _spans_within(len(text), start, size if wanted is None else len(wanted), rest)
    if wanted is None:
        rows = ((i, j - i, len(text) - j, text[i:j]) for i, j in spans)
        return m.offer(k, [before, length, after, part], rows)
    places = ((i, j - i, len(text) - j) for i, j in spans if text.startswith(wanted, i))
    return m.offer(k, [before, length, after], places)


def _spans_within(total: int, start: int | None, size: int | None, rest: int | None) -> Iterator[tuple[int, int]]:
    """Each start and end that what is known of them leaves open."""
    if start is None and size is not None and rest is not None:
        start = total - size - rest
    for i in range(total + 1) if start is None else [start]:
        if size is not None:
            ends: Iterable[int] = [i + size]
        else:
            ends = range(i, total + 1) if rest is None else [total - rest]
        yield from ((i, j) for j in ends if 0 <= i <= j <= total)


def prolog_atomic_list_concat_3(m: Machine, k: Continuation, parts: int, separator: int, whole: int) -> Continuation:
    """Join parts that are all known; otherwise split the whole at the separator, or without one in every way."""
    glue, (items, tail) = known_text(m, separator), items_and_tail(m, parts)
    if m.sort(tail) == EMPTY_LIST and all(text_of(m, item) is not None for item in items):
        return m.offer(k, [whole], [[_joined(m, [known_text(m, item) for item in items], glue)]])
    if not glue:
        return split_word(m, k, 0, whole, *items_of(m, parts))
    return m.offer(k, [parts], [[known_text(m, whole).split(glue)]])


_LETTER_CLASSES: dict[str, Callable[[str], bool]] = {
    "alnum": str.isalnum,
    "alpha": str.isalpha,
    "csym": lambda letter: letter.isalnum() or letter == "_",
    "csymf": lambda letter: letter.isalpha() or letter == "_",
    "ascii": str.isascii,
    "digit": str.isdecimal,
    "lower": str.islower,
    "upper": str.isupper,
    "space": str.isspace,
    "white": lambda letter: letter in " \t",
    "punct": lambda letter: unicodedata.category(letter)[0] in "PS",
    "graph": lambda letter: letter.isprintable() and not letter.isspace(),
    "end_of_line": lambda letter: letter in "\r\n",
}


def prolog_letter_class_2(m: Machine, k: Continuation, letter: int, name: int) -> Continuation:
    test = _LETTER_CLASSES.get(known_text(m, name))
    if test is None:
        known = ", ".join([*_LETTER_CLASSES, "digit(Weight)", "upper(Lower)", "lower(Upper)"])
        raise m.error(f"{known_text(m, name)[:60]} is not a type of letter; these are: {known}")
    return holds(k, test(_letter_of(m, letter)))
