"""The standard order of terms, sorting, and the groups of `bagof/3`."""

from __future__ import annotations

from functools import cmp_to_key, partial

from tgc.runtime.logic.builtins.arguments import count_of, items_of, known_text, shown_sort, text_of
from tgc.runtime.logic.builtins.terms import open_leaves
from tgc.runtime.logic.heap import Continuation
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.store import FeatureStructure


def _standard_order(m: Machine, first: int, second: int) -> int:
    """-1, 0 or 1. Feature structures count as variables."""
    pairs, seen = [(first, second)], set()
    while pairs:
        x, y = map(m.find, pairs.pop())
        if x != y and (x, y) not in seen:
            seen.add((x, y))
            a, b = _order_key(m, x), _order_key(m, y)
            if a != b:
                return -1 if a < b else 1
            pairs += zip(reversed(m.values(x)), reversed(m.values(y)), strict=True)
    return 0


def _order_key(m: Machine, node: int) -> tuple[str | float, ...]:
    """Variables by age, then numbers by value, then atoms and compounds by arity and name."""
    sort = m.sort(node)
    if isinstance(sort, str):
        return 0, node
    name, arity = sort
    return (1, name, arity) if arity < 0 else (2, arity, name)


def _sorted_by_key(m: Machine, pairs: list[tuple[int, int]], descending: bool = False) -> list[tuple[int, int]]:
    """Pairs of a key and an item. Those with equal keys keep their order."""
    order = cmp_to_key(partial(_standard_order, m))
    return sorted(pairs, key=lambda pair: order(pair[0]), reverse=descending)


def prolog_compare_3(m: Machine, k: Continuation, order: int, first: int, second: int) -> Continuation:
    if text_of(m, order) not in (None, "<", "=", ">"):
        raise m.error(f"an order is <, = or >, not {text_of(m, order)}")
    m.unify(order, m.term("<=>"[_standard_order(m, first, second) + 1]))
    return k


def prolog_sort_by_3(m: Machine, k: Continuation, keys: int, items: int, result: int) -> Continuation:
    pairs = list(zip(items_of(m, keys), items_of(m, items), strict=False))
    m.unify(result, m.listed([item for _, item in _sorted_by_key(m, pairs)]))
    return k


def prolog_keysort_2(m: Machine, k: Continuation, items: int, result: int) -> Continuation:
    pairs = []
    for item in items_of(m, items):
        if m.sort(item) != ("-", 2):
            raise m.error(f"expected a pair Key-Value, not {shown_sort(m.sort(item))}")
        pairs.append((m.values(item)[0], item))
    m.unify(result, m.listed([item for _, item in _sorted_by_key(m, pairs)]))
    return k


def prolog_sort_4(m: Machine, k: Continuation, position: int, order: int, items: int, result: int) -> Continuation:
    """Sort by the argument at a position, or for 0 by the whole item. `@<` and `@>` keep one item for each key."""
    number, relation = count_of(m, position), known_text(m, order)
    if number is None or relation not in ("@<", "@=<", "@>", "@>="):
        raise m.error("sort/4 needs the number of an argument, and one of @<, @=<, @> and @>=")
    pairs = [(_sort_key(m, item, number), item) for item in items_of(m, items)]
    kept, last_key = [], None
    for key, item in _sorted_by_key(m, pairs, descending=">" in relation):
        if "=" in relation or last_key is None or _standard_order(m, last_key, key):
            kept.append(item)
        last_key = key
    m.unify(result, m.listed(kept))
    return k


def _sort_key(m: Machine, item: int, number: int) -> int:
    if number == 0:
        return item
    sort = m.sort(item)
    if isinstance(sort, str) or sort[1] < number:
        raise m.error(f"{shown_sort(sort)} has no argument {number} to sort by")
    return m.values(item)[number - 1]


def prolog_free_variables_3(m: Machine, k: Continuation, goal: int, bound: int, witness: int) -> Continuation:
    hidden = set(open_leaves(m, bound))
    m.unify(witness, m.listed([leaf for leaf in open_leaves(m, goal) if leaf not in hidden]))
    return k


def prolog_bags_2(m: Machine, k: Continuation, solutions: int, bags: int) -> Continuation:
    """From pairs `Witness-Item` to pairs `Witness-Items`, in order. Witnesses that are variants become one."""
    groups: dict[FeatureStructure, tuple[int, list[int]]] = {}
    for solution in items_of(m, solutions):
        witness, item = m.values(solution)
        first, items = groups.setdefault(m.intern(witness).without_delays, (witness, []))
        m.unify(first, witness)
        items.append(item)
    pairs = [(witness, m.term("-", witness, m.listed(items))) for witness, items in groups.values()]
    m.unify(bags, m.listed([bag for _, bag in _sorted_by_key(m, pairs)]))
    return k
