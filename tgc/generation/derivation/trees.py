"""Generated trees, and their sketches."""

from __future__ import annotations

from typing import NamedTuple

from tgc.generation.derivation.vocabulary import Lexeme
from tgc.generation.dotted_rules import Move
from tgc.generation.engine import Engine
from tgc.generation.linearisation.unordered import PLACES, Node, UnorderedTree, conditions_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import ConditionDisjunct


class Phrase(NamedTuple):
    """The steps of a rule, the last giving the mother, each with its daughter if that has words."""

    category: FeatureStructure
    disjunct: ConditionDisjunct
    steps: tuple[tuple[Move, Phrase | Lexeme | None], ...]


Derivation = Phrase | Lexeme


def unordered_tree(
    engine: Engine, derivation: Derivation, root: FeatureStructure
) -> tuple[UnorderedTree, list[Lexeme]] | None:
    """A derivation's sketch and its words, with what is known of the root passed down. None if that fails."""
    lexemes: list[Lexeme] = []

    def node_of(tree: Derivation, category: FeatureStructure) -> Node | None:
        if isinstance(tree, Lexeme):
            lexemes.append(tree)
            placed = [disjunct for disjunct in tree.disjuncts if engine.meet(disjunct.category, category)]
            labels = tuple([tuple(sorted({label for own in placed for label in own.labels[p]})) for p in PLACES])
            readings = frozenset(disjunct.category for disjunct in placed)
            return Node(1 << len(lexemes) - 1, category, labels=labels, readings=readings)
        ways = engine.rules.unwind(tuple([step for step, _ in tree.steps]), category)
        if not ways:
            return None
        filled = [(step.part, daughter) for step, daughter in tree.steps]
        daughters = []
        for index, (part, daughter) in sorted(enumerate(filled), key=lambda item: item[1][0]):
            if daughter is not None:
                node = node_of(daughter, (len(ways) == 1 and ways[0][1][index]) or daughter.category)
                if node is None:
                    return None
                daughters.append((part, node))
        rule = tree.steps[0][0].source.rule
        option = conditions_of(engine, rule, tree.disjunct, [(part, node.words) for part, node in daughters])
        return Node(sum(node.words for _, node in daughters), category, [node for _, node in daughters], [option])

    top = node_of(derivation, engine.categories.finished(root, engine.budget))
    return (UnorderedTree(engine, top, finished=False), lexemes) if top else None
