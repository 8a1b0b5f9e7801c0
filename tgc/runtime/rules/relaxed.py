"""A search that runs a grammar's code before all that its goals expect is there.

It ignores cuts and tests, and may leave disjunctions and calls out. So it can only find more than the real search,
and what fails in it fails in fact.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from tgc.runtime.logic.heap import Clash, Continuation, Goal
from tgc.runtime.logic.indexing import IndexedClause
from tgc.runtime.logic.machine import Machine, add_type, cut, either, find_all, identical, if_then_else, push
from tgc.runtime.logic.signature import Code
from tgc.runtime.model.categories import Categories
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo

_MAX_RELAXED_STEPS = 1500


def _skip(m: Machine, k: Continuation, *arguments: object) -> Continuation:
    return k


def _both_branches(
    m: Machine, k: Continuation, test: Sequence[Goal], then: Sequence[Goal], otherwise: Sequence[Goal]
) -> Continuation:
    return either(m, k, [*test, *then], otherwise)


def relaxed_goal(code: Code) -> Code:
    """What runs in place of a goal, if disjunctions are left out too."""
    if code in (cut, either, identical, find_all) or code.__name__.startswith("prolog_"):
        return _skip
    return _both_branches if code is if_then_else else code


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


class RelaxedMachine(Machine):
    """A local disjunction links nothing, so it is not worth a split. It stays open until only one branch can hold.

    The nodes of real `daughters` will have met their types' constraints, so those are not run on them.
    """

    __slots__ = ("effort", "daughters", "_open")

    def __init__(self, categories: Categories, effort: Effort, substitutes: Memo[Code]) -> None:
        super().__init__(categories.grammar.signature, categories, Budget(0, 0, _MAX_RELAXED_STEPS))
        self.substitutes = substitutes
        self.effort = effort
        self.daughters: Sequence[int] = ()
        self._open: list[tuple[LocalDisjunction, ...]] = [()]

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
        return super().select(k, name, arguments, predicate, clauses) if self.effort.calls else k

    def may_hold(self, node: int, branch: Goal) -> bool:
        """Whether a branch's own unifications succeed. The goals that they wake are not run."""
        code, arguments = branch
        if code is add_type:
            return self.signature.join(self.sort(node), arguments[0]) is not None
        changes, nodes, height = len(self.trail), len(self.sorts), len(self.choices)
        try:
            code(self, None, node, *arguments)
        except Clash:
            return False
        finally:
            self.agenda.clear()
            del self.choices[height:]
            self.undo(changes, nodes)
        return True


def relaxed_substitutes(categories: Categories) -> Memo[Code]:
    """What a `RelaxedMachine` runs in place of each goal."""
    constraints = {code for codes in categories.grammar.signature.constraints.values() for code in codes}

    def substitute(code: Code) -> Code:
        def constrain(m: RelaxedMachine, k: Continuation, node: int) -> Continuation:
            is_daughter = m.find(node) in map(m.find, m.daughters)
            following: Continuation = k if is_daughter else code(m, k, node)
            return following

        return _disjoin if code is either else constrain if code in constraints else relaxed_goal(code)

    return Memo(substitute)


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
        if not arguments or type(arguments[0]) is not int or relaxed_goal(code) is not code:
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
