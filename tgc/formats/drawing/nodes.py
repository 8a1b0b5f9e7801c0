"""The trees of a parse as flat lists, which displays can walk in either direction however deep they are."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from tgc.formats.drawing.captions import Json
from tgc.runtime.support.escapes import printable

Run = tuple[int, int]


@dataclass
class Node:
    """A tecto or pheno node. `index`, `parent` and `children` are places in the tree's list."""

    data: Json
    index: int
    parent: int | None
    depth: int
    children: list[int] = field(default_factory=list)

    @property
    def label(self) -> str:
        return printable(self.data["label"] if "label" in self.data else self.data["type"])

    @property
    def span(self) -> Run:
        """The positions of a pheno node's words."""
        return self.data["start"], self.data["end"]


def preorder(*trees: Json | None) -> list[Node]:
    """List each node before its children, and those from left to right."""
    nodes: list[Node] = []
    stack: list[tuple[Json, int | None, int]] = [(tree, None, 0) for tree in reversed(trees) if tree]
    while stack:
        data, parent, depth = stack.pop()
        node = Node(data, len(nodes), parent, depth)
        nodes.append(node)
        if parent is not None:
            nodes[parent].children.append(node.index)
        stack.extend((child, node.index, depth + 1) for child in reversed(data.get("children", ())))
    return nodes


def fields_of(parse: Json) -> list[Node]:
    """The pheno nodes that hold words, in preorder. They keep their indices in the whole tree."""
    return [node for node in preorder(parse.get("fields")) if node.data["start"] < node.data["end"]]


def dependency_nodes(parse: Json) -> list[Node]:
    """A node for each word, heads before their dependents.

    It is the word's leaf, with its `position`, its relation for a label, and all that depends on it in its yield.
    """
    leaves = {node.data["yield"][0]: node.data for node in preorder(parse["tree"]) if "word" in node.data}
    arcs = parse["dependencies"]
    words = [
        leaves[position] | {"label": arc["relation"], "position": position, "yield": [position], "children": []}
        for position, arc in enumerate(arcs)
    ]
    roots: list[Json] = []
    for word, arc in zip(words, arcs, strict=True):
        (roots if arc["head"] is None else words[arc["head"]]["children"]).append(word)
    nodes = preorder(*roots)
    for node in reversed(nodes):
        if node.parent is not None:
            nodes[node.parent].data["yield"] += node.data["yield"]
    return nodes


def merge_runs(runs: Iterable[Run]) -> list[Run]:
    """Join the half-open ranges that touch."""
    merged: list[Run] = []
    for start, end in sorted(runs):
        if merged and merged[-1][1] == start:
            merged[-1] = (merged[-1][0], end)
        else:
            merged.append((start, end))
    return merged


def yield_runs(node: Node) -> list[Run]:
    """The contiguous stretches of a tecto node's yield."""
    return merge_runs((position, position + 1) for position in node.data["yield"])


def yield_text(words: Sequence[str], runs: Iterable[Run]) -> str:
    """Quote the words of a yield, with dots for its gaps."""
    return printable(" ... ".join(" ".join(words[start:end]) for start, end in runs))
