"""Reading filters: drop a word's readings by its neighbours."""

from __future__ import annotations

from typing import Any

from tgc.runtime.logic.signature import Code
from tgc.runtime.model.categories import Categories, Costed
from tgc.runtime.model.lexicon import Filter
from tgc.runtime.support.limits import Budget

Removal = tuple[int, Filter, list[Costed]]
"""The position of a word, the filter, and the readings that it removed."""


def apply_filters(categories: Categories, readings: list[list[Costed]], budget: Budget) -> list[Removal]:
    """Replace items of `readings` by shorter lists until no filter removes any more."""

    def fitting(code: Code, position: int) -> list[bool]:
        """Whether each reading at a position fits a description. Beyond the sentence there is none."""
        there = readings[position] if 0 <= position < len(readings) else []
        return [bool(categories.applied(code, category, budget)) for category, _ in there]

    def holds(test: Any, position: int) -> bool:
        match test:
            case ("and", *parts):
                return all(holds(part, position) for part in parts)
            case ("or", *parts):
                return any(holds(part, position) for part in parts)
            case ("not", part):
                return not holds(part, position)
            case ("edge", offset):
                return not 0 <= position + offset < len(readings)
        quantifier, offset, code = test
        fits = fitting(code, position + offset)
        return any(fits) and (quantifier == "some" or all(fits))

    removals: list[Removal] = []
    count = -1
    while count < len(removals):
        count = len(removals)
        budget.check_time()
        for rule in categories.grammar.lexicon.filters:
            for position, own in enumerate(readings):
                if len(own) > 1:
                    verdicts = zip(own, fitting(rule.code, position), strict=True)
                    kept = [reading for reading, fits in verdicts if fits == rule.keeps]
                    if 0 < len(kept) < len(own) and holds(rule.test, position):
                        removals.append((position, rule, [reading for reading in own if reading not in kept]))
                        readings[position] = kept
    return removals
