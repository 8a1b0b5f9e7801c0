"""Finished tecto-trees. Equal trees of one sentence have the same number, so comparing them costs nothing."""

from __future__ import annotations

from typing import Any

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.tables import Rule
from tgc.runtime.rules.unary import Level
from tgc.runtime.tecto.yields import Yield

Tree = tuple[int, FeatureStructure, Yield, Any, Rule | None]
"""A number, the finished category, the yield, the daughters (None for a word) and the rule."""


class Trees:
    def __init__(self, no_words: Yield) -> None:
        self.no_words = no_words
        self._numbers: dict[Any, int] = {}

    def word(self, category: FeatureStructure, span: Yield) -> Tree:
        return self._numbers.setdefault((category.without_delays, span), len(self._numbers)), category, span, None, None

    def phrase(self, category: FeatureStructure, span: Yield, daughters: list[Tree], rule: Rule | None) -> Tree:
        key = (category.without_delays, *[daughter[0] for daughter in daughters])
        return self._numbers.setdefault(key, len(self._numbers)), category, span, daughters, rule

    def among_empties(self, tree: Tree | None, nodes: tuple[Any, ...]) -> list[Tree]:
        """The daughters that `ActiveItems.back` lists, with a tree in the place of the one that has words."""
        return [
            tree
            if tree and type(node) is FeatureStructure
            else self.phrase(node[0], self.no_words, self.among_empties(None, node[2]), node[1])
            for node in nodes
        ]

    def under(self, levels: tuple[Level, ...], tree: Tree) -> Tree:
        for category, rule, nodes in levels:
            tree = self.phrase(category, tree[2], [tree] if len(nodes) == 1 else self.among_empties(tree, nodes), rule)
        return tree

    def replaced(self, tree: Tree, old: Tree, new: Tree) -> Tree:
        path, position = [], old[2].start
        while tree is not old:
            index = next(index for index, daughter in enumerate(tree[3]) if daughter[2].bits[position])
            path.append((tree, index))
            tree = tree[3][index]
        for (_, category, span, daughters, rule), index in reversed(path):
            new = self.phrase(category, span, [*daughters[:index], new, *daughters[index + 1 :]], rule)
        return new
