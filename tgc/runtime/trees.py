"""Finished tecto-trees. Equal trees of one sentence have the same number, so comparing them costs nothing."""

from __future__ import annotations

from typing import Any

from tgc.runtime.chains import Level
from tgc.runtime.frozen import Stored
from tgc.runtime.tables import Rule
from tgc.runtime.yields import Yield

Tree = tuple[int, Stored, Yield, Any, Rule | None]
"""A number, the finished category, the yield, the daughters (None for a word) and the rule."""


class Trees:
    def __init__(self, no_words: Yield) -> None:
        self.no_words = no_words
        self._numbers: dict[Any, int] = {}

    def word(self, category: Stored, span: Yield) -> Tree:
        return self._numbers.setdefault((category.bare, span), len(self._numbers)), category, span, None, None

    def phrase(self, category: Stored, span: Yield, daughters: list[Tree], rule: Rule | None) -> Tree:
        key = (category.bare, *[daughter[0] for daughter in daughters])
        return self._numbers.setdefault(key, len(self._numbers)), category, span, daughters, rule

    def among_empties(self, tree: Tree | None, nodes: tuple[Any, ...]) -> list[Tree]:
        """The daughters that `States.back` lists, with a tree in the place of the one that has words."""
        return [
            tree
            if tree and type(node) is Stored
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
