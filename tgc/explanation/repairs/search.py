"""The search for repairs: the likeliest changes are tried first, until no other can compete."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from math import inf
from typing import NamedTuple

from tgc.explanation.repairs.drafts import Draft, Piece
from tgc.explanation.repairs.trials import Trials

_HOPE, _LEEWAY = 4.0, 1.0
"""A change is tried if it would win with a parse that is cheaper by the first, or cost at most the second more."""


class Repair(NamedTuple):
    """A `draft` that parses, and the `kind` of fault that it mends.

    `changed` are the pieces that have moved, come or gone. `name` is the grammar's word for a missing or split one.
    """

    kind: str
    draft: Draft
    changed: Sequence[Piece]
    change_cost: float
    parse_cost: float = 0
    name: str = ""

    @property
    def cost(self) -> float:
        return self.change_cost + self.parse_cost


class Proposal(NamedTuple):
    """A trial that gives `repairs`, whose changes cost about `least_cost` or more. It may be of `only` one."""

    least_cost: float
    repairs: Callable[[], Iterable[Repair]]
    only: Repair | None = None


def best_repairs(proposals: Iterable[Proposal], trials: Trials) -> list[Repair]:
    """The cheapest first."""
    found: list[Repair] = []
    bound = inf
    for proposal in sorted(proposals, key=lambda each: each.least_cost):
        if proposal.least_cost > bound:
            break
        if trials.is_exhausted:
            trials.cut_short = True
            break
        for repair in proposal.repairs():
            found.append(repair)
            bound = min(bound, repair.change_cost + _LEEWAY + min(max(repair.parse_cost, 0), _HOPE))
    return sorted(found, key=lambda repair: repair.cost)
