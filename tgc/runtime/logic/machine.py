"""Depth-first search for goals, without Python's stack.

A goal is `(code, arguments)`, and a continuation is `(goal, continuation)` or None. The machine calls
`code(machine, continuation, *arguments)`, which returns what to do next or raises Clash.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

from tgc.runtime.logic.delays import difference
from tgc.runtime.logic.heap import Clash, Continuation, Goal, Heap
from tgc.runtime.logic.indexing import ClauseIndex, IndexedClause
from tgc.runtime.logic.signature import BOT, Code, Signature, Sort
from tgc.runtime.logic.store import FeatureStructure, Store, load_structure
from tgc.runtime.support.errors import GrammarError, LimitError
from tgc.runtime.support.limits import Budget

Plain = Any
"""A ground Prolog term as Python data: a str, a number, a list, or `(name, *arguments)`."""

ChoicePoint = tuple[int, int, float, Continuation]
"""The lengths of the trail and of the heap, the cost so far, and the alternative. Bare, as each call may make one."""


class Machine(Heap):
    """`on_clash` sees each failure before it is undone. `substitutes` maps a goal's code to what runs instead."""

    __slots__ = (
        "store",
        "budget",
        "choices",
        "cost",
        "committed",
        "origin",
        "calling",
        "lookup",
        "on_clash",
        "substitutes",
    )

    def __init__(self, signature: Signature, store: Store, budget: Budget, origin: str = "") -> None:
        """`origin` names the rule or entry at work, for messages."""
        Heap.__init__(self, signature)
        self.store = store
        self.budget = budget
        self.origin = origin
        self.choices: list[ChoicePoint] = []
        self.cost: float = 0
        self.committed = False
        self.calling = ""
        self.lookup: Any = None  # The lexicon's Lookup, which is built on this class.
        self.on_clash: Callable[[Machine, Clash], None] | None = None
        self.substitutes: Mapping[tuple[Code], Code] | None = None

    def solve(self, *goals: Goal) -> Iterator[None]:
        """Yield once for each solution, with the heap in its state. Searches can be nested."""
        choices, agenda, substitutes = self.choices, self.agenda, self.substitutes
        outer = len(choices)
        choices.append((len(self.trail), len(self.sorts), self.cost, None))
        k: Continuation = None
        for goal in reversed(goals):
            k = (goal, k)
        steps = 0
        while True:
            try:
                while True:
                    while agenda:
                        k = (agenda.pop(), k)
                    if k is None:
                        break
                    steps += 1
                    if not steps & 255:
                        self.check(steps)
                    (code, arguments), k = k
                    k = (code if substitutes is None else substitutes[code,])(self, k, *arguments)
            except Clash as clash:
                agenda.clear()
                if self.on_clash:
                    self.on_clash(self, clash)
            else:
                height = len(choices)
                yield
                del choices[height:]
            changes, nodes, self.cost, k = choices.pop()
            self.undo(changes, nodes)
            if len(choices) <= outer:
                return

    def check(self, steps: int, copied: int = 0) -> None:
        """Stop a search, or a built-in's own loop, at the limits. `copied` nodes are held outside the heap."""
        if steps > self.budget.max_steps:
            message = f"Stopped at the limit of {self.budget.max_steps} goal steps (--max-steps){self.whereabouts()}."
            raise LimitError(message, "max_steps")
        if len(self.sorts) + copied > 10 * max(self.budget.max_steps, 100_000):
            raise LimitError(f"Stopped at the limit on a goal's memory (--max-steps){self.whereabouts()}.", "max_steps")
        self.budget.check_time(self.whereabouts())

    def whereabouts(self) -> str:
        return "".join(f", in {place}" for place in (self.calling, self.origin) if place)

    def error(self, message: str) -> GrammarError:
        return GrammarError(message + self.whereabouts())

    def intern(self, *roots: int, goals: bool = True) -> FeatureStructure:
        try:
            return self.store.intern(self, roots, goals)
        except LimitError as error:
            raise LimitError(f"{str(error)[:-1]}{self.whereabouts()}.", error.limit) from None

    def choose(self, alternative: Continuation) -> None:
        """On failure, come back here and go on with this continuation."""
        self.choices.append((len(self.trail), len(self.sorts), self.cost, alternative))

    def select(
        self,
        k: Continuation,
        name: str,
        arguments: tuple[int, ...],
        predicate: Code | None,
        clauses: Callable[[], Sequence[IndexedClause]],
    ) -> Continuation:
        """Try the clauses of a predicate that can fit the arguments. They are listed and indexed on the first call."""
        self.calling = name
        signature, barrier = self.signature, len(self.choices)
        index = signature.indexes.get(predicate)
        if index is None:
            index = signature.indexes[predicate] = ClauseIndex(clauses())
        fitting = index.select(signature, self.sorts, arguments)
        if not fitting:
            raise Clash
        if len(fitting) > 1:
            self.choose(((_next_clause, (fitting, 1, (barrier, *arguments))), k))
        following: Continuation = fitting[0](self, k, barrier, *arguments)
        return following

    def call(
        self, k: Continuation, name: str, arguments: tuple[int, ...], *clauses: tuple[Sort | None, Code]
    ) -> Continuation:
        """`select`, as modules of format 1 call it: a clause comes with the sort, or None, of its first argument."""
        first_clause = clauses[0][1] if clauses else None
        return self.select(k, name, arguments, first_clause, lambda: [((sort or BOT,), code) for sort, code in clauses])

    def build(self, plain: Plain) -> int:
        if type(plain) is str:
            return self.term(plain)
        if type(plain) is list:
            return self.listed([self.build(item) for item in plain])
        if type(plain) is tuple:
            return self.term(plain[0], *[self.build(item) for item in plain[1:]])
        return self.number(plain)

    def offer(self, k: Continuation, nodes: Sequence[int], rows: Iterable[Sequence[Plain]]) -> Continuation:
        """Unify the nodes with each row of terms in turn."""
        rows = iter(rows)
        return _next_row(self, k, nodes, next(rows, None), rows)

    def facts(self, k: Continuation, nodes: Sequence[int], table: Facts) -> Continuation:
        """Unify the nodes with each of the fewest rows that the name of one of them allows."""
        rows = table.rows
        for position, node in enumerate(nodes):
            sort = self.sort(node)
            if type(sort) is tuple:
                rows = min(rows, table.by_name(position).get(sort[0], ()), key=len)
                if len(rows) <= 1:
                    break
        return self.offer(k, nodes, rows)


class Facts:
    """A predicate whose clauses are all ground facts. An argument is indexed when a call first knows it."""

    def __init__(self, *rows: tuple[Plain, ...]) -> None:
        self.rows: Sequence[tuple[Plain, ...]] = rows
        self._indexes: dict[int, dict[str | float, list[tuple[Plain, ...]]]] = {}

    def by_name(self, position: int) -> dict[str | float, list[tuple[Plain, ...]]]:
        """The rows, by the name of one argument."""
        index = self._indexes.get(position)
        if index is None:
            index = {}
            for row in self.rows:
                index.setdefault(_principal_name(row[position]), []).append(row)
            self._indexes[position] = index
        return index


def _principal_name(plain: Plain) -> str | float:
    if type(plain) is list:
        return "." if plain else "[]"
    name: str | float = plain[0] if type(plain) is tuple else plain
    return name


def _next_clause(
    m: Machine, k: Continuation, clauses: list[Code], number: int, arguments: tuple[int, ...]
) -> Continuation:
    if number + 1 < len(clauses):
        m.choose(((_next_clause, (clauses, number + 1, arguments)), k))
    following: Continuation = clauses[number](m, k, *arguments)
    return following


def _next_row(
    m: Machine, k: Continuation, nodes: Sequence[int], row: Sequence[Plain] | None, rows: Iterator[Sequence[Plain]]
) -> Continuation:
    if row is None:
        raise Clash
    following = next(rows, None)
    if following is not None:
        m.choose(((_next_row, (nodes, following, rows)), k))
    for node, plain in zip(nodes, row, strict=True):
        m.unify(node, m.build(plain))
    return k


def push(k: Continuation, *goals: Goal) -> Continuation:
    """The continuation that runs the goals and then `k`."""
    for goal in reversed(goals):
        k = (goal, k)
    return k


def either(m: Machine, k: Continuation, *branches: Sequence[Goal]) -> Continuation:
    if not branches:
        raise Clash
    for branch in branches[:0:-1]:
        m.choose(push(k, *branch))
    return push(k, *branches[0])


def cut(m: Machine, k: Continuation, barrier: int) -> Continuation:
    del m.choices[barrier:]
    return k


def commit(m: Machine, k: Continuation, barrier: int) -> Continuation:
    """The cut of a lexical entry or a conditional `matches`, which also hides the later ones."""
    m.committed = True
    return cut(m, k, barrier)


def if_then_else(
    m: Machine, k: Continuation, test: Sequence[Goal], then: Sequence[Goal], otherwise: Sequence[Goal]
) -> Continuation:
    barrier = len(m.choices)
    m.choose(push(k, *otherwise))
    return push(k, *test, (cut, (barrier,)), *then)


def failure(m: Machine, k: Continuation) -> Continuation:
    raise Clash


def equate(m: Machine, k: Continuation, first: int, second: int) -> Continuation:
    m.unify(first, second)
    return k


def add_type(m: Machine, k: Continuation, node: int, name: str) -> Continuation:
    m.narrow(node, name)
    return k


def identical(m: Machine, k: Continuation, first: int, second: int) -> Continuation:
    if difference(m, first, second):
        raise Clash
    return k


class _Solutions:
    """The copies that `findall/3` has made so far, and the number of their nodes."""

    __slots__ = ("copies", "size")

    def __init__(self) -> None:
        self.copies: list[FeatureStructure] = []
        self.size = 0


def find_all(m: Machine, k: Continuation, template: int, goals: Sequence[Goal], result: int) -> Continuation:
    found = _Solutions()
    m.choose(((_deliver, (found, result)), k))
    return push(None, *goals, (_collect, (found, template)))


def _collect(m: Machine, k: Continuation, found: _Solutions, template: int) -> Continuation:
    copy = m.intern(template)
    found.copies.append(copy)
    found.size += len(copy.sorts)
    if len(copy.sorts) > 1:
        m.check(0, found.size)
    raise Clash


def _deliver(m: Machine, k: Continuation, found: _Solutions, result: int) -> Continuation:
    m.unify(result, m.listed([load_structure(m, copy)[0] for copy in found.copies]))
    return k
