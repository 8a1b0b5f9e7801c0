"""The features that a reader knows, and their values in a category.

Without `wording`, they are all features that are not hidden.
"""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from tgc.inspection.calculus import FeaturePath, paths_in, values_of
from tgc.inspection.wording import listing, sort_text
from tgc.runtime.logic.signature import Sort
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.model.wording import FeatureWording, Wording


class Clash(NamedTuple):
    feature: str
    found: Sort
    wanted: Sort


class Value(NamedTuple):
    path: FeaturePath
    sort: Sort
    name: str


class Features:
    def __init__(self, grammar: Grammar) -> None:
        self.signature = grammar.signature
        self.wording = grammar.lexicon.wording or Wording()
        shown = [feature for feature in self.signature.introducer if feature not in grammar.hidden]
        self.known = self.wording.features or {feature: FeatureWording(feature, {}) for feature in shown}
        self.values = cache(self._values)
        self.rarity = cache(self._rarity)
        self._named_values = cache(self._values_within)

    def are_akin(self, first: FeatureStructure, second: FeatureStructure) -> bool:
        """Whether two categories have compatible types, or at least the same known features."""
        if self.signature.join(first.sorts[0], second.sorts[0]) is not None:
            return True
        return bool(self.values(first)) and self.values(first).keys() == self.values(second).keys()

    def clashes(self, found: FeatureStructure, wanted: FeatureStructure) -> list[Clash] | None:
        """In the order in which their features are declared; None if the categories are not akin."""
        if not self.are_akin(found, wanted):
            return None
        theirs = self.values(wanted)
        return [
            Clash(feature, own.sort, theirs[feature].sort)
            for feature, own in self.values(found).items()
            if feature in theirs
            and own.name != theirs[feature].name
            and not self.signature.join(own.sort, theirs[feature].sort)
        ]

    def _values(self, category: FeatureStructure) -> dict[str, Value]:
        """The value of each known feature, at the shortest path that ends in it."""
        found: dict[str, Value] = {}
        for node, path in paths_in(self.signature, category).items():
            for feature, value in values_of(self.signature, category, node).items():
                if feature in self.known and feature not in found:
                    sort = category.sorts[value]
                    found[feature] = Value((*path, feature), sort, self.value_name(feature, sort))
        return {feature: found[feature] for feature in self.known if feature in found}

    def _values_within(self, feature: str, sort: Sort) -> list[str]:
        return [value for value in self.known[feature].values if self.signature.join(value, sort)]

    def has_name(self, feature: str, sort: Sort) -> bool:
        return not self.known[feature].values or bool(self._named_values(feature, sort))

    def value_name(self, feature: str, sort: Sort) -> str:
        """`nominative or accusative`, or the grammar's own `case:nom_acc`."""
        names = self.known[feature].values
        return (
            listing((names[value] for value in self._named_values(feature, sort)), "or")
            or f"{feature}:{sort_text(sort)}"
        )

    def _rarity(self, category: FeatureStructure) -> int:
        """How far down their lists a category's values stand."""
        named = {feature: self._named_values(feature, value.sort) for feature, value in self.values(category).items()}
        return sum(list(self.known[feature].values).index(names[0]) for feature, names in named.items() if names)
