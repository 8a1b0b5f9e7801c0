"""Generated trees, and the same without the rules' moves."""

from __future__ import annotations

from typing import NamedTuple

from tgc.generation.derivation.vocabulary import Lexeme
from tgc.generation.dotted_rules import Completion, Move
from tgc.generation.engine import Engine
from tgc.generation.linearisation.unordered import PLACES, Node, UnorderedTree, conditions_of
from tgc.runtime.logic.store import FeatureStructure


class Filled(NamedTuple):
    """The move over one part of a rule, and the daughter if that has words."""

    move: Move
    daughter: Phrase | Lexeme | None


class Phrase(NamedTuple):
    category: FeatureStructure
    completion: Completion
    parts: tuple[Filled, ...]


Derivation = Phrase | Lexeme


def unordered_tree(
    engine: Engine, derivation: Derivation, root: FeatureStructure
) -> tuple[UnorderedTree, list[Lexeme]] | None:
    """A derivation's tree and its words, with what is known of the root passed down. None if that fails."""
    lexemes: list[Lexeme] = []

    def node_of(tree: Derivation, category: FeatureStructure) -> Node | None:
        if isinstance(tree, Lexeme):
            lexemes.append(tree)
            placed = [own for own in tree.placed if engine.meet(own.category, category)]
            labels = tuple([tuple(sorted({label for own in placed for label in own.labels[p]})) for p in PLACES])
            readings = frozenset(own.category for own in placed)
            return Node(1 << len(lexemes) - 1, category, labels=labels, readings=readings)
        ways = engine.rules.unwind([*[filled.move for filled in tree.parts], tree.completion.move], category)
        if not ways:
            return None
        daughters = []
        for index, (move, daughter) in sorted(enumerate(tree.parts), key=lambda item: item[1].move.part):
            if daughter is not None:
                node = node_of(daughter, (len(ways) == 1 and ways[0].daughters[index]) or daughter.category)
                if node is None:
                    return None
                daughters.append((move.part, node))
        rule, disjunct = tree.completion.move.source.rule, tree.completion.disjunct
        option = conditions_of(engine, rule, disjunct, [(part, node.words) for part, node in daughters])
        parts, nodes = [part for part, _ in daughters], [node for _, node in daughters]
        return Node(sum(node.words for node in nodes), category, nodes, [option], rule=rule, parts=parts)

    top = node_of(derivation, engine.categories.finished(root, engine.budget))
    return (UnorderedTree(engine, top, finished=False), lexemes) if top else None
