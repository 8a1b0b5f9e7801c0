"""Evaluating and comparing numbers."""

from __future__ import annotations

import itertools
import math
import operator
from collections.abc import Callable

from tgc.runtime.logic.builtins.arguments import EMPTY_LIST, LIST_CELL, holds, integer_of, number_in, shown_sort
from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.heap import Continuation
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import Functor, Sort

_MAX_INTEGER_BITS = 10_000


def _quotient(a: int, b: int) -> int:
    return abs(a) // abs(b) if (a < 0) == (b < 0) else -(abs(a) // abs(b))


def _divided(a: float, b: float) -> float:
    return a // b if isinstance(a, int) and isinstance(b, int) and a % b == 0 else a / b


def _power(a: float, b: float) -> float:
    if not (isinstance(a, int) and isinstance(b, int)) or (b < 0 and abs(a) != 1):
        return math.pow(a, b)
    if (a.bit_length() - 1) * b > _MAX_INTEGER_BITS:
        raise OverflowError(f"the result is beyond the limit of {_MAX_INTEGER_BITS} bits")
    return int(a ** abs(b))


def _shifted(a: int, b: int) -> float:
    return a >> -b if b < 0 else a * _power(2, b)


def _rounded(a: float) -> int:
    """Halves go away from zero."""
    whole = math.trunc(a)
    return whole if abs(a - whole) < 0.5 else whole + _sign(a)


def _sign(a: float) -> int:
    return 1 if a > 0 else -1 if a < 0 else 0


def _on_integers(function: Callable[..., float]) -> Callable[..., float]:
    def checked(*numbers: float) -> float:
        if not all(isinstance(number, int) for number in numbers):
            raise TypeError("it takes only integers")
        return function(*numbers)

    return checked


_INTEGER_FUNCTIONS: dict[Sort, Callable[..., float]] = {
    ("//", 2): _quotient, ("rem", 2): lambda a, b: a - b * _quotient(a, b),
    ("div", 2): operator.floordiv, ("mod", 2): operator.mod, ("gcd", 2): math.gcd,
    ("/\\", 2): operator.and_, ("\\/", 2): operator.or_, ("xor", 2): operator.xor, ("\\", 1): operator.invert,
    ("<<", 2): _shifted, (">>", 2): lambda a, b: _shifted(a, -b),
}  # fmt: skip
ARITHMETIC_FUNCTIONS: dict[Sort, Callable[..., float]] = {
    ("+", 2): operator.add, ("-", 2): operator.sub, ("*", 2): operator.mul, ("/", 2): _divided,
    ("**", 2): _power, ("^", 2): _power,
    ("min", 2): lambda a, b: min(a, b, key=lambda n: (n, isinstance(n, int))),
    ("max", 2): lambda a, b: max(a, b, key=lambda n: (n, isinstance(n, float))),
    ("-", 1): operator.neg, ("+", 1): operator.pos, ("abs", 1): abs, ("sign", 1): lambda a: type(a)(_sign(a)),
    ("float", 1): float, ("integer", 1): _rounded, ("round", 1): _rounded,
    ("truncate", 1): math.trunc, ("floor", 1): math.floor, ("ceiling", 1): math.ceil,
    ("float_integer_part", 1): lambda a: type(a)(math.trunc(a)),
    ("float_fractional_part", 1): lambda a: a - math.trunc(a),
    ("sqrt", 1): math.sqrt, ("exp", 1): math.exp, ("log", 1): math.log,
    ("sin", 1): math.sin, ("cos", 1): math.cos, ("tan", 1): math.tan,
    ("asin", 1): math.asin, ("acos", 1): math.acos, ("atan", 1): math.atan, ("atan2", 2): math.atan2,
    ("pi", 0): lambda: math.pi, ("e", 0): lambda: math.e,
    **{functor: _on_integers(function) for functor, function in _INTEGER_FUNCTIONS.items()},
}  # fmt: skip


def evaluate(m: Machine, node: int) -> float:
    """The value of an expression. A functor waits in `todo`, under its arguments, until they have their values."""
    todo: list[int | Functor] = [node]
    values: list[float] = []
    steps = 0
    while todo:
        item = todo.pop()
        if isinstance(item, tuple):
            steps += 1
            if not steps & 255:
                m.check(steps)
            values.append(_applied(m, item, [values.pop() for _ in range(item[1])]))
        elif (number := number_in(sort := m.sort(item))) is not None:
            values.append(number)
        elif isinstance(sort, tuple) and sort in ARITHMETIC_FUNCTIONS and len(todo) < 2 * len(m.sorts):
            todo += [sort, *m.values(item)]
        elif (code := _only_code(m, item)) is not None:
            values.append(code)
        else:
            raise m.error(f"arithmetic needs a number, not {shown_sort(sort)}")
    return values[0]


def _applied(m: Machine, functor: Functor, arguments: list[float]) -> float:
    name, arity = functor
    try:
        value = ARITHMETIC_FUNCTIONS[functor](*arguments)
    except (ArithmeticError, TypeError, ValueError) as error:
        raise m.error(f"cannot evaluate {name}/{arity}: {error}") from None
    if value.bit_length() > _MAX_INTEGER_BITS if isinstance(value, int) else not math.isfinite(value):
        raise m.error(f"the result of {name}/{arity} is too large (the limit is {_MAX_INTEGER_BITS} bits)")
    return value


def _only_code(m: Machine, node: int) -> float | None:
    """A string of one letter, which is a list of one integer, stands for that integer."""
    if m.sort(node) != LIST_CELL:
        return None
    first, rest = map(m.sort, m.values(node))
    return code if rest == EMPTY_LIST and isinstance(code := number_in(first), int) else None


def _is_arithmetic(m: Machine, node: int) -> bool:
    sort = m.sort(node)
    return number_in(sort) is not None or sort in ARITHMETIC_FUNCTIONS or _only_code(m, node) is not None


def prolog_is_2(m: Machine, k: Continuation, result: int, expression: int) -> Continuation:
    m.unify(result, m.number(evaluate(m, expression)))
    return k


def prolog_compare_numbers_3(m: Machine, k: Continuation, order: int, first: int, second: int) -> Continuation:
    a, b = evaluate(m, first), evaluate(m, second)
    m.unify(order, m.term("<" if a < b else ">" if a > b else "="))
    return k


def prolog_differ_2(m: Machine, k: Continuation, first: int, second: int) -> Continuation:
    """`=\\=`: arithmetic on numbers, and an inequation on anything else."""
    if _is_arithmetic(m, first) and _is_arithmetic(m, second):
        return holds(k, evaluate(m, first) != evaluate(m, second))
    return inequate(m, k, first, second)


def prolog_between_3(m: Machine, k: Continuation, low: int, high: int, number: int) -> Continuation:
    endless = m.sort(high) in (("inf", 0), ("infinite", 0))
    first, last = integer_of(m, low), None if endless else integer_of(m, high)
    if first is None or (last is None and not endless):
        raise m.error("the bounds of between/3 must be known, but one is an unbound variable")
    if (given := integer_of(m, number)) is not None:
        return holds(k, first <= given and (last is None or given <= last))
    numbers = itertools.count(first) if last is None else range(first, last + 1)
    return m.offer(k, [number], ([each] for each in numbers))


def prolog_cost_1(m: Machine, k: Continuation, amount: int) -> Continuation:
    cost = evaluate(m, amount)
    if cost < 0:
        raise m.error(f"a cost cannot be negative, but is {cost}")
    m.cost += cost
    return k
