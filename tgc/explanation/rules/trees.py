"""A parse as the explanations need it: nodes with their finished categories and rules, and the fields."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from tgc.inspection.wording import cut, quoted, sort_text
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import Rule
from tgc.runtime.results import Parse

Field = dict[str, Any]


@dataclass(eq=False)
class Node:
    """A tecto node. `str()` gives its type and its words."""

    category: FeatureStructure
    positions: tuple[int, ...]
    rule: Rule | None
    is_word: bool
    words: Sequence[str]
    daughters: list[Node] = field(default_factory=list)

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


def tecto_tree(parse: Parse) -> Node:
    top: list[Node] = []
    for tree, siblings in (todo := [(parse._tree, top)]):
        category, span, daughters, rule = tree.category, tree.span, tree.daughters, tree.rule
        siblings.append(node := Node(category, tuple(span.listed()), rule, daughters is None, parse.words))
        todo += [(daughter, node.daughters) for daughter in daughters or ()]
    return top[0]


def pheno_nodes(parse: Parse) -> list[Field]:
    """The fields and regions, outer ones first."""
    for node in (found := [parse.to_dict()["fields"]]):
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
    return cut(f"{region['label']}: " * bool(region["children"]) + " ".join(row), 200)
