"""Reading filters: drop a word's readings by its neighbours."""

from __future__ import annotations

from typing import Any

from tgc.runtime.model.categories import Categories, Costed
from tgc.runtime.model.lexicon import Filter
from tgc.runtime.support.limits import Budget

Removal = tuple[int, Filter, list[Costed]]
"""The position of a word, the filter, and the readings that it removed."""


def apply_filters(categories: Categories, readings: list[list[Costed]], budget: Budget) -> list[Removal]:
    """Replace items of `readings` by shorter lists until no filter removes any more."""

    def holds(test: tuple[Any, ...], position: int) -> bool:
        kind = test[0]
        if kind in ("and", "or", "not"):
            results = (holds(part, position) for part in test[1:])
            return all(results) if kind == "and" else any(results) == (kind == "or")
        other = position + test[1]
        if kind == "edge" or not 0 <= other < len(readings):
            return kind == "edge" and not 0 <= other < len(readings)
        fits = [bool(categories.applied(test[2], category, budget)) for category, _ in readings[other]]
        return any(fits) and (kind == "some" or all(fits))

    removals: list[Removal] = []
    count = -1
    while count < len(removals):
        count = len(removals)
        budget.check_time()
        for rule in categories.grammar.lexicon.filters:
            for position, own in enumerate(readings):
                if len(own) > 1:
                    kept = [r for r in own if bool(categories.applied(rule.code, r[0], budget)) == rule.keeps]
                    if 0 < len(kept) < len(own) and holds(rule.test, position):
                        removals.append((position, rule, [reading for reading in own if reading not in kept]))
                        readings[position] = kept
    return removals
