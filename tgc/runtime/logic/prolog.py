"""Prolog's pure built-in predicates, as far as they cannot be written in Prolog."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Iterator
from functools import cmp_to_key, partial
from typing import Any

from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.heap import Clash
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import ANY_ATOM, BOT
from tgc.runtime.logic.store import load_structure

_MAX_INTEGER_BITS = 10_000
_MAX_ATOM_LENGTH = 100_000
_MAX_PIECES = 100


def _quotient(a: int, b: int) -> int:
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def _power(a: float, b: float) -> Any:
    if isinstance(a, int) and (a.bit_length() - 1) * b > _MAX_INTEGER_BITS:
        raise OverflowError(f"the result is beyond the limit of {_MAX_INTEGER_BITS} bits")
    return a**b if abs(b) <= _MAX_INTEGER_BITS and (a >= 0 or b == int(b)) else math.pow(a, b)


_FUNCTIONS: dict[tuple[str, int], Callable[..., Any]] = {
    ("+", 2): operator.add, ("-", 2): operator.sub, ("*", 2): operator.mul, ("/", 2): operator.truediv,
    ("//", 2): _quotient, ("div", 2): operator.floordiv, ("mod", 2): operator.mod,
    ("rem", 2): lambda a, b: a - b * _quotient(a, b), ("**", 2): _power, ("^", 2): _power,
    ("min", 2): min, ("max", 2): max, ("gcd", 2): math.gcd, ("/\\", 2): operator.and_, ("\\/", 2): operator.or_,
    (">>", 2): operator.rshift, ("<<", 2): lambda a, b: a * _power(2, b),
    ("-", 1): operator.neg, ("+", 1): operator.pos, ("abs", 1): abs, ("sign", 1): lambda a: (a > 0) - (a < 0),
    ("float", 1): float, ("truncate", 1): math.trunc, ("floor", 1): math.floor, ("ceiling", 1): math.ceil,
    ("round", 1): lambda a: math.floor(a + 0.5), ("integer", 1): lambda a: math.floor(a + 0.5),
    ("sqrt", 1): math.sqrt, ("log", 1): math.log, ("exp", 1): math.exp,
}  # fmt: skip


def evaluate(m: Machine, node: int) -> Any:
    todo: list[Any] = [node]
    values: list[Any] = []
    steps = 0
    while todo:
        item = todo.pop()
        if type(item) is tuple:
            steps += 1
            if not steps & 255:
                m.check(steps)
            try:
                value = _FUNCTIONS[item](*[values.pop() for _ in range(item[1])])
            except (ArithmeticError, TypeError, ValueError) as error:
                raise m.error(f"cannot evaluate {item[0]}/{item[1]}: {error}") from None
            if value.bit_length() > _MAX_INTEGER_BITS if isinstance(value, int) else not math.isfinite(value):
                raise m.error(f"the result of {item[0]}/{item[1]} is too large (the limit is {_MAX_INTEGER_BITS} bits)")
            values.append(value)
            continue
        sort = m.sort(item)
        if type(sort) is tuple and sort[1] < 0:
            values.append(sort[0])
        elif sort in _FUNCTIONS and len(todo) < 2 * len(m.sorts):
            todo += [sort, *m.values(item)]
        else:
            raise m.error(f"arithmetic needs a number, not {_shown_sort(sort)}")
    return values[0]


def _shown_sort(sort: Any) -> str:
    if type(sort) is tuple:
        return f"{sort[0]}/{sort[1]}" if sort[1] > 0 else str(sort[0])
    return "an unbound variable" if sort in (BOT, ANY_ATOM) else f"a structure of type {sort}"


def text_of(m: Machine, node: int) -> str | None:
    """The spelling of an atom or number; None for a variable."""
    sort = m.sort(node)
    if type(sort) is tuple and sort[1] <= 0:
        return str(sort[0])
    if sort in (BOT, ANY_ATOM):
        return None
    raise m.error(f"expected an atom, not {_shown_sort(sort)}")


def known_text(m: Machine, node: int) -> str:
    text = text_of(m, node)
    if text is None:
        raise m.error("expected an atom, not an unbound variable")
    if len(text) > _MAX_ATOM_LENGTH:
        raise m.error(f"an atom is longer than the limit of {_MAX_ATOM_LENGTH} letters")
    return text


def items_of(m: Machine, node: int) -> list[int]:
    items: list[int] = []
    while m.sort(node) == (".", 2) and len(items) < len(m.sorts):
        item, node = m.values(node)
        items.append(item)
    if m.sort(node) != ("[]", 0):
        raise m.error(f"expected a list, but it ends in {_shown_sort(m.sort(node))}")
    return items


def _integer_of(m: Machine, node: int) -> int | None:
    return None if m.sort(node) in (BOT, ANY_ATOM) else int(evaluate(m, node))


def _compare_terms(m: Machine, first: int, second: int) -> int:
    """Prolog's standard order. Feature structures count as variables."""
    pairs, seen = [(first, second)], set()
    while pairs:
        x, y = map(m.find, pairs.pop())
        if x != y and (x, y) not in seen:
            seen.add((x, y))
            a, b = (_order_key(m.sorts[node], node) for node in (x, y))
            if a != b:
                return -1 if a < b else 1
            pairs += zip(reversed(m.values(x)), reversed(m.values(y)), strict=True)
    return 0


def _order_key(sort: Any, node: int) -> tuple[Any, ...]:
    return (0, node) if type(sort) is str else (1, *sort) if sort[1] < 0 else (2, sort[1], sort[0])


def _holds(k: Any, test: bool) -> Any:
    if not test:
        raise Clash
    return k


def prolog_term_kind_2(m: Machine, k: Any, term: int, kind: int) -> Any:
    sort = m.sort(term)
    if type(sort) is str:
        name = "var" if sort in (BOT, ANY_ATOM) else "structure"
    else:
        name = {0: "atom", -1: "integer", -2: "float"}.get(sort[1], "compound")
    return _holds(k, known_text(m, kind) == name)


def prolog_is_2(m: Machine, k: Any, result: int, expression: int) -> Any:
    m.unify(result, m.number(evaluate(m, expression)))
    return k


def prolog_compare_numbers_3(m: Machine, k: Any, order: int, first: int, second: int) -> Any:
    a, b = evaluate(m, first), evaluate(m, second)
    return m.offer(k, [order], [["<" if a < b else ">" if a > b else "="]])


def prolog_compare_3(m: Machine, k: Any, order: int, first: int, second: int) -> Any:
    return m.offer(k, [order], [["<=>"[_compare_terms(m, first, second) + 1]]])


def prolog_differ_2(m: Machine, k: Any, first: int, second: int) -> Any:
    """`=\\=`: arithmetic on numbers, and an inequation on anything else."""
    if all(type(sort) is tuple and (sort[1] < 0 or sort in _FUNCTIONS) for sort in map(m.sort, (first, second))):
        return _holds(k, evaluate(m, first) != evaluate(m, second))
    return inequate(m, k, first, second)


def prolog_cost_1(m: Machine, k: Any, amount: int) -> Any:
    cost = evaluate(m, amount)
    if cost < 0:
        raise m.error(f"a cost cannot be negative, but is {cost}")
    m.cost += cost
    return k


def prolog_get_type_2(m: Machine, k: Any, node: int, name: int) -> Any:
    sort = m.sort(node)
    m.unify(name, m.term(ANY_ATOM, node) if type(sort) is tuple else m.term(sort))
    return k


def prolog_copy_term_2(m: Machine, k: Any, term: int, copy: int) -> Any:
    m.unify(copy, load_structure(m, m.intern(term))[0])
    return k


def prolog_univ_2(m: Machine, k: Any, term: int, parts: int) -> Any:
    sort = m.sort(term)
    if type(sort) is tuple:
        m.unify(parts, m.listed([m.build(sort[0]), *m.values(term)]))
    else:
        items = items_of(m, parts)
        _holds(k, bool(items))
        m.unify(term, m.term(known_text(m, items[0]), *items[1:]) if items[1:] else items[0])
    return k


def prolog_atom_chars_2(m: Machine, k: Any, atom: int, letters: int) -> Any:
    if text_of(m, atom) is not None:
        return m.offer(k, [letters], [[list(known_text(m, atom))]])
    return m.offer(k, [atom], [[_joined(m, items_of(m, letters))]])


def prolog_char_code_2(m: Machine, k: Any, letter: int, code: int) -> Any:
    text = text_of(m, letter)
    try:
        text = text or chr(evaluate(m, code)).encode().decode()  # Half of a surrogate pair is no letter.
        return m.offer(k, [letter, code], [[text, ord(text)]])
    except (TypeError, ValueError, OverflowError):
        raise m.error("char_code/2 needs one letter or its code") from None


def prolog_atom_number_2(m: Machine, k: Any, atom: int, number: int) -> Any:
    text = text_of(m, atom)
    if text is None:
        return m.offer(k, [atom], [[known_text(m, number)]])
    _holds(k, bool(re.fullmatch(r"[-+]?[0-9]{1,300}(\.[0-9]+)?", text)))
    return m.offer(k, [number], [[float(text) if "." in text else int(text)]])


def prolog_atom_length_2(m: Machine, k: Any, atom: int, length: int) -> Any:
    return m.offer(k, [length], [[len(known_text(m, atom))]])


def prolog_upcase_atom_2(m: Machine, k: Any, atom: int, result: int) -> Any:
    return m.offer(k, [result], [[known_text(m, atom).upper()]])


def prolog_downcase_atom_2(m: Machine, k: Any, atom: int, result: int) -> Any:
    return m.offer(k, [result], [[known_text(m, atom).lower()]])


def prolog_atom_concat_3(m: Machine, k: Any, first: int, second: int, whole: int) -> Any:
    if text_of(m, first) is not None and text_of(m, second) is not None:
        return m.offer(k, [whole], [[known_text(m, first) + known_text(m, second)]])
    return split_word(m, k, 0, whole, first, second)


def split_word(m: Machine, k: Any, shortest: int, word: int, *pieces: int) -> Any:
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


def prolog_sub_atom_5(m: Machine, k: Any, atom: int, before: int, length: int, after: int, part: int) -> Any:
    text, wanted = known_text(m, atom), text_of(m, part)
    start, size, rest = (_integer_of(m, node) for node in (before, length, after))
    size = size if wanted is None else len(wanted)
    if start is None and size is not None and rest is not None:
        start = len(text) - size - rest
    rows = (
        (i, j - i, len(text) - j, text[i:j])
        for i in (range(len(text) + 1) if start is None else [start])
        for j in ([i + size] if size is not None else range(i, len(text) + 1) if rest is None else [len(text) - rest])
        if 0 <= i <= j <= len(text) and wanted in (None, text[i:j])
    )
    return m.offer(k, [before, length, after, part], rows)


def prolog_atomic_list_concat_3(m: Machine, k: Any, parts: int, separator: int, whole: int) -> Any:
    glue, text = known_text(m, separator), text_of(m, whole)
    if glue and text is not None:
        return m.offer(k, [parts], [[text.split(glue)]])
    items = items_of(m, parts)
    if text is not None and any(text_of(m, item) is None for item in items):
        return split_word(m, k, 0, whole, *items)
    return m.offer(k, [whole], [[_joined(m, items, glue)]])


def _joined(m: Machine, items: list[int], glue: str = "") -> str:
    texts = [known_text(m, item) for item in items]
    if sum(map(len, texts)) + len(glue) * (len(texts) - 1) > _MAX_ATOM_LENGTH:
        raise m.error(f"an atom is longer than the limit of {_MAX_ATOM_LENGTH} letters")
    return glue.join(texts)


def prolog_sort_by_3(m: Machine, k: Any, keys: int, items: int, result: int) -> Any:
    """Sort the items by their keys, keeping the order of those with equal keys."""
    pairs = list(zip(items_of(m, keys), items_of(m, items), strict=False))
    order = cmp_to_key(partial(_compare_terms, m))
    pairs.sort(key=lambda pair: order(pair[0]))
    m.unify(result, m.listed([item for _, item in pairs]))
    return k
