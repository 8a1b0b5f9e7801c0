"""A search that runs a grammar's code before all that its goals expect is there.

It ignores cuts and tests, and may leave disjunctions and calls out. So it can only find more than the real search,
and what fails in it fails in fact.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple, TypeVar

from tgc.runtime.logic.delays import subtype_covering
from tgc.runtime.logic.heap import Clash, Continuation, Goal, SortOrNode
from tgc.runtime.logic.indexing import IndexedClause
from tgc.runtime.logic.machine import Machine, add_type, either, if_then_else, push
from tgc.runtime.logic.signature import Code
from tgc.runtime.model.categories import Categories
from tgc.runtime.rules.purity import WatchfulMachine, has_cut, is_test
from tgc.runtime.support.errors import ParserError
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo

Outcome = TypeVar("Outcome")
_MAX_RELAXED_STEPS = 1500
_MAX_OUTCOMES = 12


def _skip(m: Machine, k: Continuation, *arguments: object) -> Continuation:
    return k


def _both_branches(
    m: Machine, k: Continuation, test: Sequence[Goal], then: Sequence[Goal], otherwise: Sequence[Goal]
) -> Continuation:
    return either(m, k, [*test, *then], otherwise)


def relaxed_goal(code: Code) -> Code:
    """What runs in place of a goal, if disjunctions are left out too."""
    if code is if_then_else:
        return _both_branches
    return _skip if code is either or is_test(code) else code


class Effort(NamedTuple):
    """Whether a search `splits` at the disjunctions that link nodes, and whether it `calls` relations."""

    splits: bool
    calls: bool


EFFORTS = (Effort(True, True), Effort(False, True), Effort(True, False), Effort(False, False))
"""Where a search has too many solutions or does not end, the next of these is tried."""


class LocalDisjunction(NamedTuple):
    """A disjunction that shares no variable with its surroundings. Each branch is a goal that still lacks the node."""

    node: int
    branches: tuple[Goal, ...]


class _Mark(NamedTuple):
    changes: int
    nodes: int
    choices: int
    cost: float


def follow_each(m: Machine, k: Continuation, disjunction: LocalDisjunction) -> Continuation:
    node, branches = disjunction
    return either(m, k, *[[(code, (node, *arguments))] for code, arguments in branches])


class RelaxedMachine(WatchfulMachine):
    """A local disjunction links nothing, so it is not worth a split. It stays open until only one branch can hold.

    The nodes of real `daughters` will have met their types' constraints, so those are not run on them.
    The search `is_exact` as long as it has met only pure goals, and has left none out.
    """

    __slots__ = ("effort", "daughters", "is_exact", "_open")

    def __init__(self, categories: Categories, effort: Effort, substitutes: Memo[Code]) -> None:
        super().__init__(categories.grammar.signature, categories, Budget(0, 0, _MAX_RELAXED_STEPS))
        self.substitutes = substitutes
        self.effort = effort
        self.daughters: Sequence[int] = ()
        self.is_exact = effort.splits and effort.calls
        self._open: list[tuple[LocalDisjunction, ...]] = [()]

    def meet_impurity(self) -> None:
        self.is_exact = False

    @property
    def open(self) -> tuple[LocalDisjunction, ...]:
        return self._open[0]

    def leave_open(self, disjunctions: Sequence[LocalDisjunction]) -> None:
        """Replace the open disjunctions, until the search backtracks."""
        self.trail.append((self._open, 0, self._open[0]))
        self._open[0] = tuple(disjunctions)

    def search(self, *goals: Goal) -> Iterator[None]:
        return self.solve(*goals, (_settle, ()))

    def select(
        self,
        k: Continuation,
        name: str,
        arguments: tuple[int, ...],
        predicate: Code | None,
        clauses: Callable[[], Sequence[IndexedClause]],
    ) -> Continuation:
        return WatchfulMachine.select(self, k, name, arguments, predicate, clauses) if self.effort.calls else k

    def _mark(self) -> _Mark:
        return _Mark(len(self.trail), len(self.sorts), len(self.choices), self.cost)

    def _go_back(self, mark: _Mark) -> None:
        changes, nodes, choices, self.cost = mark
        self.agenda.clear()
        del self.choices[choices:]
        self.undo(changes, nodes)

    def may_hold(self, node: int, branch: Goal) -> bool:
        """Whether a branch's own unifications succeed. The goals that they wake are not run."""
        code, arguments = branch
        if code is add_type:
            return self.signature.join(self.sort(node), arguments[0]) is not None
        mark = self._mark()
        try:
            code(self, None, node, *arguments)
        except Clash:
            return False
        finally:
            self._go_back(mark)
        return True

    def outcomes(self, disjunction: LocalDisjunction, outcome: Callable[[], Outcome]) -> list[Outcome] | None:
        """What each solution of an open disjunction would give; None if there are many. The heap stays as it is."""
        mark = self._mark()
        found = at_most(_MAX_OUTCOMES, self.solve((follow_each, (disjunction,))), outcome)
        self._go_back(mark)
        return found


def relaxed_substitutes(categories: Categories) -> Memo[Code]:
    """What a `RelaxedMachine` runs in place of each goal."""
    constraints = {code for codes in categories.grammar.signature.constraints.values() for code in codes}

    def substitute(code: Code) -> Code:
        if code is either:
            return _disjoin
        if is_test(code) or has_cut(code):
            return partial(_run_inexactly, relaxed_goal(code))
        return partial(_constrain, code) if code in constraints else code

    return Memo(substitute)


def _run_inexactly(code: Code, m: RelaxedMachine, k: Continuation, *arguments: object) -> Continuation:
    m.meet_impurity()
    following: Continuation = code(m, k, *arguments)
    return following


def _constrain(code: Code, m: RelaxedMachine, k: Continuation, node: int) -> Continuation:
    """Within a real daughter, a constraint may have run already, and a second run could add solutions."""
    if m.find(node) in map(m.find, m.daughters):
        return k
    if m.is_exact and code is not subtype_covering and m.find(node) in reachable(m.sorts, m.arcs, m.daughters):
        m.meet_impurity()
    following: Continuation = code(m, k, node)
    return following


def reachable(sorts: Sequence[SortOrNode], arcs: Sequence[tuple[int, ...]], roots: Iterable[int]) -> set[int]:
    """The nodes at and below some roots, on a heap or in a stored structure."""
    found, todo = set(), list(roots)
    while todo:
        node = todo.pop()
        while type(sorts[node]) is int:
            node = sorts[node]
        if node not in found:
            found.add(node)
            todo += [node + offset for offset in arcs[node]]
    return found


def at_most(most: int, search: Iterator[None], solution: Callable[[], Outcome]) -> list[Outcome] | None:
    """What each solution of a search gives; None if there are more, or if the search does not end."""
    try:
        found = [solution() for _ in islice(search, most + 1)]
    except ParserError:
        return None
    return found if len(found) <= most else None


def _disjoin(m: RelaxedMachine, k: Continuation, *branches: Sequence[Goal]) -> Continuation:
    if local := _as_local(branches):
        m.leave_open([*m.open, local])
        return k
    return either(m, k, *branches) if m.effort.splits or len(branches) < 2 else k


def _as_local(branches: Sequence[Sequence[Goal]]) -> LocalDisjunction | None:
    """A disjunction is local if each branch is one goal about the same node, and perhaps the name of a type."""
    nodes, goals = set(), []
    for branch in branches:
        if len(branch) != 1:
            return None
        code, arguments = branch[0]
        if not arguments or type(arguments[0]) is not int or code is either or is_test(code):
            return None
        if any(type(argument) is not str for argument in arguments[1:]):
            return None
        nodes.add(arguments[0])
        goals.append((code, arguments[1:]))
    return LocalDisjunction(nodes.pop(), tuple(goals)) if len(nodes) == 1 else None


def _settle(m: RelaxedMachine, k: Continuation) -> Continuation:
    """Follow each open disjunction that has one branch left, until none has."""
    still_open, forced = [], []
    for node, branches in m.open:
        alive = tuple([branch for branch in branches if m.may_hold(node, branch)])
        if not alive:
            raise Clash
        if len(alive) == 1:
            code, arguments = alive[0]
            forced.append((code, (node, *arguments)))
        else:
            still_open.append(LocalDisjunction(node, alive))
    m.leave_open(still_open)
    return push(k, *forced, (_settle, ())) if forced else k
