"""A parse as the explanations need it: nodes with their finished categories and rules, and the fields."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from tgc.inspection.wording import cut, quoted, sort_text
from tgc.runtime.forest.trees import Tree
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import Rule
from tgc.runtime.results import Parse

Field = dict[str, Any]


@dataclass(eq=False)
class Node:
    """A tecto node, which fills a `part` of its mother's rule. `str()` gives its type and its words."""

    category: FeatureStructure
    positions: tuple[int, ...]
    rule: Rule | None
    is_word: bool
    words: Sequence[str]
    daughters: list[Node] = field(default_factory=list)
    mother: Node | None = field(default=None, repr=False)
    part: int = 0

    @property
    def type(self) -> str:
        return sort_text(self.category.sorts[0])

    @property
    def text(self) -> str:
        return quoted(self.words, self.positions)

    @property
    def is_contiguous(self) -> bool:
        return not self.positions or self.positions[-1] - self.positions[0] == len(self.positions) - 1

    def __str__(self) -> str:
        return f"{self.type} {self.text}" if self.positions else f"the empty {self.type}"

    def walk(self) -> list[Node]:
        """This node and all below it, mothers first."""
        for node in (found := [self]):
            found += node.daughters
        return found

    def spine(self) -> list[Node]:
        """This node and all above it."""
        for node in (found := [self]):
            if node.mother:
                found.append(node.mother)
        return found

    def includes(self, other: Node) -> bool:
        return self in other.spine()

    def head_daughter(self) -> Node | None:
        """The marked one or, without a mark, the first that has words."""
        spoken = [daughter for daughter in self.daughters if daughter.positions]
        marked = [daughter for daughter in spoken if self.rule and daughter.part == self.rule.head]
        return (marked or spoken)[0] if spoken else None

    def head_word(self) -> Node:
        node = self
        while head := node.head_daughter():
            node = head
        return node

    def branching_mother(self) -> Node | None:
        """The lowest node above that has further words."""
        return next((node for node in self.spine() if node.positions != self.positions), None)

    def governor(self) -> Node | None:
        """The word that takes this node: the head of the phrase above or, if this is that, of the nearest sister."""
        phrase = self.branching_mother()
        head = phrase.head_daughter() if phrase else None
        if phrase is None or head is None:
            return None
        if head.includes(self):
            sisters = [daughter for daughter in phrase.daughters if daughter.positions and daughter is not head]
            head = min(sisters, key=lambda sister: abs(sister.positions[-1] - self.positions[0]))
        return head.head_word()


def tecto_tree(parse: Parse) -> Node:
    def node_of(tree: Tree) -> Node:
        return Node(tree.category, tuple(tree.span.listed()), tree.rule, tree.daughters is None, parse.words)

    root = node_of(parse._tree)
    for tree, node in (todo := [(parse._tree, root)]):
        parts = (move.part for move in tree.moves)
        for below in tree.daughters or ():
            daughter = node_of(below)
            daughter.mother, daughter.part = node, next(parts, 0) if daughter.positions else 0
            node.daughters.append(daughter)
            todo.append((below, daughter))
    return root


def pheno_nodes(parse: Parse) -> list[Field]:
    """The fields and regions, outer ones first."""
    for node in (found := [parse.to_dict(tags=False)["fields"]]):
        found += node["children"]
    return found


def span_of(node: Field) -> tuple[int, ...]:
    return tuple(range(node["start"], node["end"]))


def labelled(fields: Sequence[Field], labels: Sequence[str]) -> Iterator[tuple[int, ...]]:
    return (span_of(node) for node in fields if node["label"] in labels)


def row_text(words: Sequence[str], region: Field) -> str:
    """`clause: [vf der Mann] [cf läuft]`, for the first region at or below this node that has several fields."""
    while len(region["children"]) == 1:
        region = region["children"][0]
    row = [f"[{f['label']} {quoted(words, span_of(f))[1:-1]}]" for f in region["children"] or [region]]
    return cut(" ".join([f"{region['label']}:", *row] if region["children"] else row), 200)
