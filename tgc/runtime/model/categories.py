"""Questions about single categories, each answered once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TypeVar

from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import FeatureStructure, Store, load_structure
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.model.phenogrammar import MATCH
from tgc.runtime.support.limits import Budget

Costed = tuple[FeatureStructure, float]
Demand = tuple[str, int]
"""What a tecto node asks of the pheno-tree: MATCH, COVER, COMPACT or MARK, and the labels that would do."""

_Priced = TypeVar("_Priced")


def cheapest_each(pairs: Iterable[tuple[_Priced, float]]) -> list[tuple[_Priced, float]]:
    best: dict[_Priced, float] = {}
    for item, cost in pairs:
        if cost < best.get(item, cost + 1):
            best[item] = cost
    return list(best.items())


class Categories(Store):
    """The store of a grammar's categories, with what is known about them."""

    def __init__(self, grammar: Grammar) -> None:
        super().__init__()
        self.grammar = grammar
        self._applied: dict[tuple[Code, FeatureStructure], list[Costed]] = {}
        self._demands: dict[tuple[FeatureStructure, bool, bool], tuple[Demand, ...]] = {}
        self._masks: dict[Sequence[str], int] = {}

    def machine(self, budget: Budget, origin: str = "") -> Machine:
        return Machine(self.grammar.signature, self, budget, origin)

    def may_be(self, category: FeatureStructure, types: Sequence[str]) -> bool:
        """Whether the category's type unifies with one of these."""
        mask = self._masks.get(types)
        if mask is None:
            mask = self._masks[types] = self.grammar.signature.mask_of_any(types)
        return bool(mask & self.grammar.signature.mask(category.sorts[0]))

    def applied(self, code: Code, category: FeatureStructure, budget: Budget) -> list[Costed]:
        """The results of unifying a category with a description."""
        found = self._applied.get((code, category))
        if found is None:
            m = self.machine(budget)
            (node,) = load_structure(m, category)
            found = cheapest_each((m.intern(node), m.cost) for _ in m.solve((code, (node,))))
            self._applied[code, category] = found
            self.size += 4
        return found

    def entails(self, code: Code, category: FeatureStructure, budget: Budget) -> bool:
        """Whether a description adds nothing to a category, not even an inequation."""
        results = self.applied(code, category, budget)
        return any(
            result.without_delays is category.without_delays and result.suspended == category.suspended
            for result, _ in results
        )

    def finished(self, category: FeatureStructure, budget: Budget) -> FeatureStructure:
        """The category as a finished tree shows it, without the goals that still wait."""
        if category.without_delays is category or not category.suspended:
            return category.without_delays
        m = self.machine(budget)
        return m.intern(*load_structure(m, category), goals=False)

    def demands(
        self, category: FeatureStructure, is_phrase: bool, finished: bool, budget: Budget
    ) -> tuple[Demand, ...]:
        """What the universal constraints ask of a node.

        A finished category is bound by all that it can unify with. An unfinished one may still escape
        those that it does not entail.
        """
        found = self._demands.get((category, is_phrase, finished))
        if found is None:
            binds = self.applied if finished else self.entails
            found = self._demands[category, is_phrase, finished] = tuple(
                (kind, self.grammar.pheno.mask(rule.labels))
                for kind, rule in self.grammar.universals
                if (is_phrase or kind != MATCH)
                and self.may_be(category, rule.types)
                and binds(rule.code, category, budget)
            )
        return found

    def covers_freely(self, finished: FeatureStructure, budget: Budget) -> int:
        """The labels whose `covered_by` description adds nothing to a finished category."""
        return self.grammar.pheno.mask(
            label
            for label, rule in self.grammar.covered_by.items()
            if any(
                result.without_delays is finished.without_delays
                for result, _ in self.applied(rule.code, finished, budget)
            )
        )
