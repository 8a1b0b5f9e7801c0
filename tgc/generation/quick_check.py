"""A test that refuses most pairs of categories that do not unify, in three operations on integers.

The parser's previews learn their paths from clashes. These paths are fixed, since a seed must give the same sentences
whatever was parsed before.
"""

from __future__ import annotations

from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.categories import Categories
from tgc.runtime.support.limits import Budget

_MAX_PATHS = 64
_MAX_PATH_LENGTH = 2


class QuickCheck(dict[FeatureStructure, int]):
    """A category's outline has a slot for each of some short paths, with a bit for each type that its value allows.

    Adding ones to a slot carries into the spare bit above it unless the slot is empty, which tests all at once.
    """

    def __init__(self, categories: Categories, budget: Budget) -> None:
        self.categories = categories
        self.budget = budget
        self.signature = categories.grammar.signature
        self.width = len(self.signature.below) + 1
        self.slots: dict[tuple[str, ...], int] = {}
        lowest = sum(1 << slot * self.width for slot in range(_MAX_PATHS))
        self.carries = lowest << self.width - 1
        self.ones = self.carries - lowest

    def passes(self, first: FeatureStructure, second: FeatureStructure) -> bool:
        return (self[first] & self[second]) + self.ones & self.carries == self.carries

    def __missing__(self, category: FeatureStructure) -> int:
        m, signature, excluded = self.categories.machine(self.budget), self.signature, 0
        todo: list[tuple[tuple[str, ...], int]] = [((), load_structure(m, category)[0])]
        for path, node in todo:
            sort = m.sort(node)
            if path in self.slots or len(self.slots) < _MAX_PATHS:
                slot = self.slots.setdefault(path, len(self.slots))
                excluded |= ((1 << self.width - 1) - 1 & ~signature.mask(sort)) << slot * self.width
            if len(path) < _MAX_PATH_LENGTH:
                values = zip(signature.features_of(sort), m.values(node), strict=False)
                todo += [((*path, feature), value) for feature, value in values]
        outline = self[category] = self.ones & ~excluded
        return outline
