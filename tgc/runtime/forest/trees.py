"""Finished tecto-trees. Equal trees of one sentence have the same number, so comparing them costs nothing."""

from __future__ import annotations

from collections.abc import Sequence
from operator import attrgetter

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import Rule
from tgc.runtime.rules.items import Move
from tgc.runtime.rules.ordered import FinishedDaughters
from tgc.runtime.rules.unary import UnaryNode
from tgc.runtime.tecto.yields import Yield

_number_of = attrgetter("number")


class Tree:
    """A node with its finished category. A word has None for `daughters`, and an empty category has none.

    `moves` are those by which the rule took the daughters that have words.
    """

    __slots__ = ("number", "category", "span", "daughters", "rule", "moves")

    def __init__(
        self,
        number: int,
        category: FeatureStructure,
        span: Yield,
        daughters: Sequence[Tree] | None = None,
        rule: Rule | None = None,
        moves: Sequence[Move] = (),
    ) -> None:
        self.number = number
        self.category = category
        self.span = span
        self.daughters = daughters
        self.rule = rule
        self.moves = moves


class Trees:
    def __init__(self, no_words: Yield) -> None:
        self.no_words = no_words
        self._numbers: dict[object, int] = {}

    def word(self, category: FeatureStructure, span: Yield) -> Tree:
        number = self._numbers.setdefault((category.without_delays, span), len(self._numbers))
        return Tree(number, category, span)

    def phrase(
        self,
        category: FeatureStructure,
        span: Yield,
        daughters: Sequence[Tree],
        rule: Rule | None,
        moves: Sequence[Move] = (),
    ) -> Tree:
        key = (category.without_delays, *map(_number_of, daughters))
        return Tree(self._numbers.setdefault(key, len(self._numbers)), category, span, daughters, rule, moves)

    def among_empties(self, tree: Tree | None, daughters: FinishedDaughters) -> list[Tree]:
        """The trees of empty categories, with a given tree in the place of the one daughter that has words."""
        found = []
        for daughter in daughters:
            if not isinstance(daughter, FeatureStructure):
                category, rule, below = daughter
                found.append(self.phrase(category, self.no_words, self.among_empties(None, below), rule))
            elif tree:
                found.append(tree)
        return found

    def under(self, above: Sequence[UnaryNode], tree: Tree) -> Tree:
        """A tree with a unary chain over it."""
        for category, move, daughters in above:
            below = [tree] if len(daughters) == 1 else self.among_empties(tree, daughters)
            tree = self.phrase(category, tree.span, below, move.source.dotted.rule, (move,))
        return tree

    def replaced(self, tree: Tree, old: Tree, new: Tree) -> Tree:
        """A copy of a tree with another subtree in the place of one that has words."""
        path, position = [], old.span.start
        while tree is not old and tree.daughters:
            index = 0
            while not tree.daughters[index].span.bits[position]:
                index += 1
            path.append((tree, tree.daughters[:index], tree.daughters[index + 1 :]))
            tree = tree.daughters[index]
        for mother, before, after in reversed(path):
            new = self.phrase(mother.category, mother.span, [*before, new, *after], mother.rule, mother.moves)
        return new
