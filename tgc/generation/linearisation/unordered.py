"""A tecto-tree without word order, with the conditions that its rules and the universal constraints put on order."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tgc.generation.engine import Engine
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.phenogrammar import COMPACT, COVER, MATCH
from tgc.runtime.model.rules import ConditionDisjunct, Rule

BEFORE, ADJACENT, STARTS_FIRST = "<", "<<", "starts first"
FIRST, LAST = 1, 2
PLACES = range(4)
"""Where a word or phrase stands in the sentence: FIRST, LAST, both or neither."""


class Condition(NamedTuple):
    """`words` is a mask. `other` is a second set of words, a set of labels, or 0."""

    kind: str
    words: int
    other: int = 0


Option = frozenset[Condition]
Labels = tuple[tuple[str, ...], ...]
"""For each of the PLACES, the labels that a word can be placed in."""


def place_of(is_first: bool, is_last: bool) -> int:
    return (FIRST if is_first else 0) | (LAST if is_last else 0)


@dataclass(eq=False, slots=True)
class Node:
    """`words` is the yield, as a mask of word numbers. The conditions of one of the `options` must hold.

    `readings` are the categories that the node may have from below. A word has `labels` and no daughters.
    Where one `rule` is known to build the node, `parts` says which of its parts each daughter fills.
    """

    words: int
    category: FeatureStructure
    daughters: Sequence[Node] = ()
    options: Sequence[Option] = (frozenset(),)
    labels: Labels = ()
    readings: frozenset[FeatureStructure] = frozenset()
    rule: Rule | None = None
    parts: Sequence[int] = ()


class UnorderedTree:
    """In a `finished` tree the categories are a parse's. Otherwise witnesses may yet add to them.

    `with_yield` has the nodes over each set of words, from the top down.
    """

    def __init__(self, engine: Engine, root: Node, finished: bool) -> None:
        self.root = root
        self.finished = finished
        self.nodes = [root]
        self.with_yield: dict[int, list[Node]] = {}
        for node in self.nodes:
            self.nodes += node.daughters
            self.with_yield.setdefault(node.words, []).append(node)
            demands = engine.categories.demands(node.category, bool(node.daughters), finished, engine.budget)
            universal = _with_compaction(Condition(kind, node.words, labels) for kind, labels in demands)
            node.options = [option | universal for option in node.options]
        self.leaves = sorted((node for node in self.nodes if not node.daughters), key=lambda node: node.words)


def conditions_of(
    engine: Engine, rule: Rule, disjunct: ConditionDisjunct, daughters: Sequence[tuple[int, int]]
) -> Option:
    """What a rule asks of daughters, each given as its part and its words. An ordered rule's come in order."""
    mother = sum(words for _, words in daughters)
    if rule.ordered:
        pairs = zip(daughters, daughters[1:], strict=False)
        row = [Condition(ADJACENT, first, second) for (_, first), (_, second) in pairs]
        return _with_compaction([*row, *[Condition(COMPACT, words) for _, words in daughters]])

    def filling(part: int) -> Iterator[int]:
        return iter([mother] if part == 0 else [words for own, words in daughters if own == part])

    bit = engine.grammar.pheno.bit
    found = [Condition(COMPACT, words) for part in disjunct.compacts for words in filling(part)]
    for kind, parts in ((BEFORE, disjunct.before), (ADJACENT, disjunct.adjacent)):
        found += [Condition(kind, first, second) for i, j in parts for first in filling(i) for second in filling(j)]
    for kind, labelled in ((MATCH, disjunct.matches), (COVER, disjunct.covers)):
        found += [Condition(kind, words, bit[label]) for part, label in labelled for words in filling(part)]
    return _with_compaction(found)


def _with_compaction(conditions: Iterable[Condition]) -> Option:
    """Add that what matches a pheno node is contiguous, and leave out that a single word is."""
    found = set(conditions)
    found |= {Condition(COMPACT, words) for kind, words, _ in found if kind == MATCH}
    return frozenset(c for c in found if c.kind != COMPACT or c.words.bit_count() > 1)
