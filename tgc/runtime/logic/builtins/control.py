"""The soft cut. `(If *-> Then ; Else)` is a disjunction whose second branch asks whether `If` has ever held."""

from __future__ import annotations

from tgc.runtime.logic.heap import Continuation
from tgc.runtime.logic.machine import Machine


def prolog_soft_cut_1(m: Machine, k: Continuation, flag: int) -> Continuation:
    """Make the term `open(_)` into `cut(_)`. The change is not trailed, so it outlasts backtracking."""
    m.sorts[m.find(flag)] = ("cut", 1)
    return k
