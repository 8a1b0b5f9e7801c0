"""The dependency tree of a parse, over the parser's words."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from tgc.runtime.dependencies.heads import Arc, ArcReader
from tgc.runtime.dependencies.joining import one_tree
from tgc.runtime.forest.trees import Tree
from tgc.runtime.ranking.relations import Relations
from tgc.runtime.ranking.sentence import RankedSentence


class Dependencies:
    """`positions` has each word's index among the tokens."""

    def __init__(self, sentence: RankedSentence, relations: Relations, positions: Sequence[int]) -> None:
        self.sentence = sentence
        self.relations = relations
        self.positions = positions

    def arcs(self, tree: Tree) -> list[Arc]:
        """An arc for each token."""
        words, costs = self.sentence.words, self.sentence.costs
        reader = ArcReader(self.relations, self.positions, len(words), costs)
        root = reader.read(tree)
        return one_tree(words, reader.arcs, costs, root)

    def data(self, tree: Tree) -> list[dict[str, Any]]:
        """For each word, the position of its head, which is None for the root, and its relation."""
        arcs, word_at = self.arcs(tree), {token: position for position, token in enumerate(self.positions)}
        return [{"head": word_at.get(arcs[token].head), "relation": arcs[token].relation} for token in self.positions]
