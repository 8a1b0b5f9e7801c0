"""Parses whose trees print alike, and what tells them apart. Trees are as in `Parse.to_dict`."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from typing import Any

from tgc.runtime.support.escapes import printable

TreeData = Mapping[str, Any]
_MOST_DIFFERENCES = 3
_MOST_WORDS_SHOWN = 4


class Twins:
    """Give it a sentence's trees in turn. `hidden` features are named only where no others differ."""

    def __init__(self, words: Sequence[str], hidden: Container[str] = ()) -> None:
        self._words = words
        self._hidden = hidden
        self._count = 0
        self._first: dict[tuple[object, ...], tuple[int, TreeData]] = {}

    def note(self, tree: TreeData) -> str:
        """A line on how this tree differs from an earlier one that prints alike; empty if there is none."""
        self._count += 1
        shape = tuple([(_label_of(node), node.get("word"), len(node.get("children", ()))) for node in _top_down(tree)])
        number, twin = self._first.setdefault(shape, (self._count, tree))
        if number == self._count:
            return ""
        differences = [*self._differences(tree, twin, self._hidden)] or [*self._differences(tree, twin, ())]
        listed = "; ".join(differences[:_MOST_DIFFERENCES]) or "the features differ in what they share"
        ending = "; and more." if len(differences) > _MOST_DIFFERENCES else "."
        return printable(f"The same tree as parse {number}, but {listed}{ending}")

    def _differences(self, tree: TreeData, twin: TreeData, hidden: Container[str]) -> Iterator[str]:
        """Words come before phrases, which mostly inherit from them, and each difference is told once."""
        told = set()
        pairs = list(zip(_top_down(tree), _top_down(twin), strict=True))
        for node, other in sorted(pairs, key=lambda pair: (len(pair[0]["yield"]), "word" not in pair[0])):
            ours, theirs = _values_of(node, hidden), _values_of(other, hidden)
            for path, value in ours.items():
                if theirs.get(path, value) != value and (path, value, theirs[path]) not in told:
                    told.add((path, value, theirs[path]))
                    yield f"{self._name(node)} has {path} {value}, not {theirs[path]}"

    def _name(self, node: TreeData) -> str:
        words = [self._words[position] for position in node["yield"]]
        shown = words if len(words) <= _MOST_WORDS_SHOWN else [*words[:2], "...", words[-1]]
        return f'{_label_of(node)} "{" ".join(shown)}"'


def _label_of(node: TreeData) -> str:
    return str(node.get("label", node["type"]))


def _top_down(tree: TreeData) -> list[TreeData]:
    nodes = [tree]
    for node in nodes:
        nodes += node.get("children", ())
    return nodes


def _values_of(node: TreeData, hidden: Container[str]) -> dict[str, str]:
    """The type at each path of a node's features, then its rule and its words' positions."""
    found: dict[str, str] = {}
    shared: dict[int | None, str] = {}
    todo = list(node["features"].items())[::-1]
    while todo:
        path, value = todo.pop()
        if isinstance(value, str):
            found[path] = value
        else:
            found[path] = value.get("type") or value.get("atom") or shared.get(value["ref"]) or node["type"]
            shared[value.get("id")] = found[path]
            todo += [(f"{path}:{name}", inner) for name, inner in reversed(value.get("features", {}).items())]
    shown = {path: value for path, value in found.items() if not any(name in hidden for name in path.split(":"))}
    return shown | {"the rule": node.get("rule", ""), "the positions": ",".join(map(str, node["yield"]))}
