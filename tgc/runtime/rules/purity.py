"""Pure goals have the same solutions in whatever order they run. Cuts, tests and Prolog's built-ins do not."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from tgc.runtime.logic.heap import Continuation
from tgc.runtime.logic.indexing import IndexedClause
from tgc.runtime.logic.machine import Machine, cut, find_all, identical, if_then_else
from tgc.runtime.logic.signature import Code


def is_test(code: Code) -> bool:
    """Whether a goal of the runtime depends on how much is known when it runs."""
    return code in (cut, identical, find_all, if_then_else) or code.__name__.startswith("prolog_")


def has_cut(code: Code) -> bool:
    """Whether a function of the grammar can reach a cut of its own. Such a function always names `cut`."""
    return cut.__name__ in code.__code__.co_names


class WatchfulMachine(Machine):
    """Notices a call of a predicate that has a cut, even in a clause that does not fit this call."""

    __slots__ = ()

    def meet_impurity(self) -> None:
        raise NotImplementedError

    def select(
        self,
        k: Continuation,
        name: str,
        arguments: tuple[int, ...],
        predicate: Code | None,
        clauses: Callable[[], Sequence[IndexedClause]],
    ) -> Continuation:
        cutting = self.signature.cutting
        if predicate not in cutting:
            cutting[predicate] = any(has_cut(code) for _, code in clauses())
        if cutting[predicate]:
            self.meet_impurity()
        return Machine.select(self, k, name, arguments, predicate, clauses)


class ImpurityError(Exception):
    """A search that had to be pure was not."""


class PureMachine(WatchfulMachine):
    """Raises ImpurityError at the first goal that is not pure, if its substitutes come from `pure_goal`."""

    __slots__ = ()

    def meet_impurity(self) -> None:
        raise ImpurityError


def _refuse(m: Machine, k: Continuation, *arguments: object) -> Continuation:
    raise ImpurityError


def pure_goal(code: Code) -> Code:
    return _refuse if is_test(code) or has_cut(code) else code
