"""Reading a built-in's arguments off the heap, with an error for one of the wrong kind."""

from __future__ import annotations

from tgc.runtime.logic.heap import Clash, Continuation
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Sort

UNBOUND = (BOT, ANY_ATOM)
"""The sorts of a Prolog variable."""

EMPTY_LIST, LIST_CELL = ("[]", 0), (".", 2)
MAX_ATOM_LENGTH = 100_000


def holds(k: Continuation, test: bool) -> Continuation:
    if not test:
        raise Clash
    return k


def shown_sort(sort: Sort) -> str:
    if isinstance(sort, str):
        return "an unbound variable" if sort in UNBOUND else f"a structure of type {sort}"
    name, arity = sort
    return f"{name}/{arity}" if arity > 0 else str(name)


def number_in(sort: Sort) -> int | float | None:
    """The number that a sort stands for, if it does."""
    return None if isinstance(sort, str) or isinstance(sort[0], str) else sort[0]


def integer_of(m: Machine, node: int) -> int | None:
    """None for a variable."""
    sort = m.sort(node)
    if isinstance(number := number_in(sort), int):
        return number
    if sort in UNBOUND:
        return None
    raise m.error(f"expected an integer, not {shown_sort(sort)}")


def count_of(m: Machine, node: int) -> int | None:
    """An integer that may not be negative; None for a variable."""
    count = integer_of(m, node)
    if count is not None and count < 0:
        raise m.error(f"expected an integer of 0 or more, not {count}")
    return count


def text_of(m: Machine, node: int) -> str | None:
    """The spelling of an atom or number; None for a variable."""
    sort = m.sort(node)
    if type(sort) is tuple and sort[1] <= 0:
        return sort[0] if isinstance(sort[0], str) else _number_text(sort[0])
    if sort in UNBOUND:
        return None
    raise m.error(f"expected an atom, not {shown_sort(sort)}")


def _number_text(number: float) -> str:
    """Prolog writes a point before an exponent, and no zero at its start."""
    digits, marker, exponent = str(number).partition("e")
    if not marker:
        return digits
    return f"{digits}{'' if '.' in digits else '.0'}e{int(exponent):+}"


def known_text(m: Machine, node: int) -> str:
    text = text_of(m, node)
    if text is None:
        raise m.error("expected an atom, not an unbound variable")
    if len(text) > MAX_ATOM_LENGTH:
        raise m.error(f"an atom is longer than the limit of {MAX_ATOM_LENGTH} letters")
    return text


def items_and_tail(m: Machine, node: int) -> tuple[list[int], int]:
    """The items of a list, and what follows them. For a cyclic list, that is one of its own cells."""
    items: list[int] = []
    while m.sort(node) == LIST_CELL and len(items) < len(m.sorts):
        item, node = m.values(node)
        items.append(item)
    return items, node


def items_of(m: Machine, node: int) -> list[int]:
    items, tail = items_and_tail(m, node)
    if m.sort(tail) != EMPTY_LIST:
        raise m.error(f"expected a list, but it ends in {shown_sort(m.sort(tail))}")
    return items


def prolog_must_be_2(m: Machine, k: Continuation, kind: int, term: int) -> Continuation:
    """The library's checks: a `list` or an `integer`; or a `count` or an `index`, which may still be unbound."""
    wanted = known_text(m, kind)
    if wanted == "list":
        items_of(m, term)
    elif wanted == "count":
        count_of(m, term)
    elif integer_of(m, term) is None and wanted == "integer":
        raise m.error("expected an integer, not an unbound variable")
    return k
