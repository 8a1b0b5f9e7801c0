"""Testing, building and taking apart terms. A feature structure is opaque: it is no variable and has no arguments."""

from __future__ import annotations

from tgc.runtime.logic.builtins.arguments import (
    EMPTY_LIST,
    UNBOUND,
    count_of,
    holds,
    items_and_tail,
    items_of,
    known_text,
    shown_sort,
)
from tgc.runtime.logic.heap import Clash, Continuation
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import ANY_ATOM, FLOAT_ARITY, INTEGER_ARITY
from tgc.runtime.logic.store import load_structure

_KINDS_BY_ARITY = {0: "atom", INTEGER_ARITY: "integer", FLOAT_ARITY: "float"}


def prolog_var_1(m: Machine, k: Continuation, term: int) -> Continuation:
    return holds(k, m.sort(term) in UNBOUND)


def prolog_nonvar_1(m: Machine, k: Continuation, term: int) -> Continuation:
    return holds(k, m.sort(term) not in UNBOUND)


def prolog_term_kind_2(m: Machine, k: Continuation, term: int, kind: int) -> Continuation:
    sort = m.sort(term)
    if isinstance(sort, str):
        name = "var" if sort in UNBOUND else "structure"
    else:
        name = _KINDS_BY_ARITY.get(sort[1], "compound")
    return holds(k, m.sort(kind) == (name, 0))


def prolog_is_list_1(m: Machine, k: Continuation, term: int) -> Continuation:
    _, tail = items_and_tail(m, term)
    return holds(k, m.sort(tail) == EMPTY_LIST)


def prolog_get_type_2(m: Machine, k: Continuation, node: int, name: int) -> Continuation:
    sort = m.sort(node)
    m.unify(name, m.term(sort) if isinstance(sort, str) else m.term(ANY_ATOM, node))
    return k


def open_leaves(m: Machine, term: int) -> list[int]:
    """The variables and feature structures in a term, each once, from left to right."""
    leaves, seen, stack = [], set(), [term]
    while stack:
        node = m.find(stack.pop())
        if node not in seen:
            seen.add(node)
            if isinstance(m.sort(node), str):
                leaves.append(node)
            else:
                stack += reversed(m.values(node))
    return leaves


def prolog_term_variables_2(m: Machine, k: Continuation, term: int, variables: int) -> Continuation:
    m.unify(variables, m.listed([leaf for leaf in open_leaves(m, term) if m.sort(leaf) in UNBOUND]))
    return k


def prolog_acyclic_term_1(m: Machine, k: Continuation, term: int) -> Continuation:
    entered, left, stack = set(), set(), [m.find(term)]
    while stack:
        node = stack[-1]
        if node in entered:
            left.add(stack.pop())
            continue
        entered.add(node)
        if not isinstance(m.sort(node), str):
            arguments = [argument for argument in map(m.find, m.values(node)) if argument not in left]
            if not entered.isdisjoint(arguments):
                raise Clash
            stack += arguments
    return k


def prolog_copy_term_2(m: Machine, k: Continuation, term: int, copy: int) -> Continuation:
    m.unify(copy, load_structure(m, m.intern(term))[0])
    return k


def prolog_variant_2(m: Machine, k: Continuation, first: int, second: int) -> Continuation:
    """The store keeps one copy of all terms that differ only in the names of their variables."""
    one, other = m.intern(first), m.intern(second)
    return holds(k, one.without_delays is other.without_delays)


def _compound(m: Machine, name: int, arguments: list[int]) -> int:
    """The term with this name and these arguments. With none, the name may be a number."""
    text = known_text(m, name)
    if not arguments:
        return name
    if m.sort(name) != (text, 0):
        raise m.error(f"the name of a compound term is an atom, not {text}")
    return m.term(text, *arguments)


def prolog_univ_2(m: Machine, k: Continuation, term: int, parts: int) -> Continuation:
    sort = m.sort(term)
    if isinstance(sort, tuple):
        m.unify(parts, m.listed([m.build(sort[0]), *m.values(term)]))
    elif items := items_of(m, parts):
        m.unify(term, _compound(m, items[0], items[1:]))
    else:
        raise m.error("=../2 needs a term, or a list that starts with its name")
    return k


def _new_variables(m: Machine, count: int) -> list[int]:
    m.check(0, 2 * count)
    return [m.new() for _ in range(count)]


def prolog_functor_3(m: Machine, k: Continuation, term: int, name: int, arity: int) -> Continuation:
    sort = m.sort(term)
    if isinstance(sort, tuple):
        return m.offer(k, [name, arity], [[sort[0], max(sort[1], 0)]])
    count = count_of(m, arity)
    if count is None:
        raise m.error("functor/3 needs a term, or its name and arity")
    m.unify(term, _compound(m, name, _new_variables(m, count)))
    return k


def prolog_arg_3(m: Machine, k: Continuation, position: int, term: int, argument: int) -> Continuation:
    sort, wanted = m.sort(term), count_of(m, position)
    if isinstance(sort, str) or sort[1] <= 0:
        raise m.error(f"expected a compound term, not {shown_sort(sort)}")
    if wanted is None:
        retry = (prolog_arg_3, (position, term, argument))
        return m.offer((retry, k), [position], [[number] for number in range(1, sort[1] + 1)])
    if not 1 <= wanted <= sort[1]:
        raise Clash
    m.unify(argument, m.values(term)[wanted - 1])
    return k


def prolog_length_2(m: Machine, k: Continuation, items: int, length: int) -> Continuation:
    (known, tail), wanted = items_and_tail(m, items), count_of(m, length)
    if m.sort(tail) not in UNBOUND:
        m.unify(length, m.number(len(items_of(m, items))))
    elif wanted is None:
        return _each_length(m, k, tail, length, len(known))
    elif wanted < len(known):
        raise Clash
    else:
        m.unify(tail, m.listed(_new_variables(m, wanted - len(known))))
    return k


def _each_length(m: Machine, k: Continuation, tail: int, length: int, count: int) -> Continuation:
    """End an open list here, and on backtracking one item later."""
    m.choose(((_one_item_more, (tail, length, count)), k))
    m.unify(tail, m.listed([]))
    m.unify(length, m.number(count))
    return k


def _one_item_more(m: Machine, k: Continuation, tail: int, length: int, count: int) -> Continuation:
    rest = m.new()
    m.unify(tail, m.listed([m.new()], rest))
    return (_each_length, (rest, length, count + 1)), k
