"""The values of a rule's variables.

Where they share nothing, as in most grammars, each is a category of its own and is unified on its own. A few
remembered unifications then serve all their combinations. Otherwise they are one stored structure.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import Machine, equate
from tgc.runtime.logic.signature import BOT
from tgc.runtime.logic.store import FeatureStructure, impose, load_structure
from tgc.runtime.model.categories import Categories
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo

_MAX_SPLIT_NODES = 40

Values = Any
"""A tuple with a FeatureStructure for each variable, or one FeatureStructure with a root for each."""


def load_values(m: Machine, values: Values) -> list[int]:
    """Put the values on the heap as they were built from below."""
    if type(values) is not tuple:
        return load_structure(m, values.bottom_up)
    nodes, sorts, arcs = [], m.sorts, m.arcs
    for value in values:
        nodes.append(len(sorts))
        sorts += value.bottom_up.sorts
        arcs += value.bottom_up.arcs
    return nodes


def impose_values(m: Machine, k: Any, nodes: Sequence[int], values: Values) -> Any:
    if type(values) is not tuple:
        return impose(m, k, nodes, values)
    for node, value in zip(nodes, values, strict=True):
        if len(value.sorts) > 1 or type(value.sorts[0]) is tuple:
            m.unify(node, load_structure(m, value)[0])
        else:
            m.narrow(node, value.sorts[0])
    return k


def additions(nodes: Sequence[int], values: Values) -> list[Goal]:
    """The goal, if any is needed, that adds what witnesses have said about loaded values."""
    for value in values if type(values) is tuple else (values,):
        if value.bottom_up is not value:
            return [(impose_values, (nodes, values))]
    return []


class Bindings:
    def __init__(self, categories: Categories) -> None:
        self.categories = categories
        self.signature = categories.grammar.signature
        self._leaves = Memo(lambda sort: categories.canonical((sort,), ((),), (0,), ()))
        self.anything = self._leaves[BOT,]
        self._joins: dict[tuple[FeatureStructure, FeatureStructure], Any] = {}
        self._merges: dict[Any, list[tuple[Values, float]]] = {}
        self._restrictions: dict[tuple[FeatureStructure, int], Values] = {}

    def store(self, m: Machine, nodes: Sequence[int], keep: int, goals: bool = True) -> Values:
        """The values of the variables in the mask `keep`. The others become unbound."""
        if not m.watchers:
            values, sorts, seen = [], m.sorts, set()
            for number, node in enumerate(nodes):
                if not keep >> number & 1:
                    values.append(self.anything)
                    continue
                while type(sort := sorts[node]) is int:
                    node = sort
                if m.arcs[node] or (node in seen and sort not in self.signature.extensional):
                    break
                seen.add(node)
                values.append(self._leaves[sort,])
            else:
                return tuple(values)
        kept = [node if keep >> number & 1 else m.new() for number, node in enumerate(nodes)]
        whole = m.intern(*kept, goals=goals)
        if whole.suspended or len(whole.sorts) > _MAX_SPLIT_NODES:
            return whole
        parts = tuple([m.intern(node, goals=False) for node in kept])
        return parts if sum(map(self._intensional_nodes, parts)) == self._intensional_nodes(whole) else whole

    def _intensional_nodes(self, stored: FeatureStructure) -> int:
        return sum(type(sort) is str and sort not in self.signature.extensional for sort in stored.sorts)

    def enriched(self, full: Values, bottom_up: Values, budget: Budget) -> Values:
        if type(full) is tuple and type(bottom_up) is tuple:
            return tuple(map(self.categories.enriched, full, bottom_up))
        return self.categories.enriched(self._whole(full, budget), self._whole(bottom_up, budget))

    def _whole(self, values: Values, budget: Budget) -> FeatureStructure:
        m = self.categories.machine(budget)
        return m.intern(*load_values(m, values))

    def restrict(self, values: Values, keep: int, budget: Budget) -> Values:
        if type(values) is tuple:
            return tuple([value if keep >> number & 1 else self.anything for number, value in enumerate(values)])
        found = self._restrictions.get((values, keep))
        if found is None:
            m = self.categories.machine(budget)
            full = self.store(m, load_structure(m, values), keep)
            bottom_up = full if values.bottom_up is values else self.store(m, load_structure(m, values.bottom_up), keep)
            found = self._restrictions[values, keep] = (
                full if bottom_up is full else self.enriched(full, bottom_up, budget)
            )
        return found

    def merge(self, first: Values, second: Values, budget: Budget) -> list[tuple[Values, float]]:
        """The results of unifying two sets of values, each with its cost."""
        if type(first) is tuple and type(second) is tuple:
            joined, anything, joins = list(first), self.anything, self._joins
            for number, value in enumerate(second):
                if value is not anything and value is not (old := first[number]):
                    if old is not anything:
                        value = joins[old, value] if (old, value) in joins else self._join(old, value, budget)
                        if value is False:
                            return []
                        if value is None:
                            break
                    joined[number] = value
            else:
                return [(tuple(joined), 0)]
        found = self._merges.get((first, second))
        if found is None:
            found = self._merges[first, second] = self._unify(first, second, budget)
            self.categories.size += 6
        return found

    def _join(self, first: FeatureStructure, second: FeatureStructure, budget: Budget) -> Any:
        """Two values as one; False if they clash, and None if constraints make it less simple than that."""
        results = self._unify((first,), (second,), budget)
        is_simple = len(results) == 1 and type(results[0][0]) is tuple and not results[0][1]
        found = self._joins[first, second] = results[0][0][0] if is_simple else None if results else False
        return found

    def _unify(self, first: Values, second: Values, budget: Budget) -> list[tuple[Values, float]]:
        m = self.categories.machine(budget)
        nodes, others = load_values(m, first), load_values(m, second)
        added = additions(nodes, first) + additions(others, second)
        goals: list[Goal] = [(equate, pair) for pair in zip(nodes, others, strict=True)]
        return [(values, m.cost) for _ in m.solve(*goals) for values in self.results(m, nodes, -1, added)]

    def results(self, m: Machine, nodes: Sequence[int], keep: int, added: list[Goal]) -> list[Values]:
        """The values on the heap, with what witnesses have `added` to the inputs."""
        bottom_up = self.store(m, nodes, keep)
        if not added:
            return [bottom_up]
        return list(
            dict.fromkeys(self.enriched(self.store(m, nodes, keep), bottom_up, m.budget) for _ in m.solve(*added))
        )
