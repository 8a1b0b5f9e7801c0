"""Feature structures made ready for display: hidden features gone, lists folded, sharing numbered afresh."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from tgc.formats.drawing.captions import Json
from tgc.runtime.support.escapes import printable

Value = Json | str

ITEM = ""
TAIL = "|"


@dataclass
class MatrixCell:
    """One value. A plain cell with a tag and no text refers to an earlier cell.

    `parts` pairs the index of another cell with its feature or, in a list, with ITEM or TAIL.
    """

    kind: Literal["plain", "matrix", "list"] = "plain"
    text: str = ""
    tag: int = 0
    parts: list[tuple[str, int]] = field(default_factory=list)


@dataclass
class Matrix:
    """A flat table of cells, the root first, and the pairs of tags that must stay different.

    `outside` holds the cells of values that only an inequation names.
    """

    cells: list[MatrixCell]
    outside: list[int]
    inequations: list[tuple[int, int]]


def build_matrix(value: Value, hidden: frozenset[str] = frozenset()) -> Matrix:
    """Prepare a value, or the category of a tecto node."""
    return _Builder(value, hidden).build()


def _definitions(root: Json) -> dict[int, Json]:
    """Find each shared value, also under hidden features, where its only full copy may be."""
    found = {}
    stack: list[Value] = [root, *root.get("outside", ())]
    while stack:
        value = stack.pop()
        if isinstance(value, dict):
            if "id" in value:
                found[value["id"]] = value
            stack.extend(value.get("features", {}).values())
    return found


class _Builder:
    def __init__(self, root: Value, hidden: frozenset[str]) -> None:
        self.root: Json = {"type": root} if isinstance(root, str) else root
        self.hidden = hidden
        self.definitions = _definitions(self.root)
        shown = self.count_uses(self.root.get("outside", ()))
        self.inequations = [(a, b) for a, b in self.root.get("inequations", ()) if a in shown and b in shown]
        self.unequal = [key for pair in self.inequations for key in pair]
        uses = self.count_uses(self.definitions[key] for key in self.unequal)
        self.shared = {key for key, count in uses.items() if count > 1}.union(self.unequal)
        self.cells: list[MatrixCell] = []
        self.tags: dict[int, int] = {}

    def resolve(self, value: Value) -> Json:
        if isinstance(value, str):
            return {"type": value}
        return self.definitions[value["ref"]] if "ref" in value else value

    def features(self, value: Json) -> dict[str, Json]:
        return {name: self.resolve(part) for name, part in value.get("features", {}).items() if name not in self.hidden}

    def count_uses(self, others: Iterable[Value]) -> Counter[int]:
        """Count the visible paths to each id, from the root and from the other values."""
        uses: Counter[int] = Counter()
        stack = [self.root, *map(self.resolve, others)]
        while stack:
            value = stack.pop()
            if "id" in value:
                uses[value["id"]] += 1
                if uses[value["id"]] > 1:
                    continue
            stack.extend(self.features(value).values())
        return uses

    def build(self) -> Matrix:
        self.add(self.root)
        outside = [self.add(self.definitions[key]) for key in self.unequal if key not in self.tags]
        return Matrix(self.cells, outside, [(self.tags[a], self.tags[b]) for a, b in self.inequations])

    def add(self, root: Json) -> int:
        """Make the cells of a value, and return the index of its own."""
        cells, index = self.cells, len(self.cells)
        cells.append(MatrixCell())
        stack = [(root, cells[index])]
        while stack:
            value, cell = stack.pop()
            pending = []
            for name, part in self.fill(cell, value):
                cell.parts.append((name, len(cells)))
                cells.append(MatrixCell())
                pending.append((part, cells[-1]))
            stack.extend(reversed(pending))
        return index

    def fill(self, cell: MatrixCell, value: Json) -> list[tuple[str, Json]]:
        """Describe the value in the cell, and return its parts."""
        if value.get("id") in self.shared:
            seen = value["id"] in self.tags
            cell.tag = self.tags.setdefault(value["id"], len(self.tags) + 1)
            if seen:
                return []
        if self.is_pair(value) or self.is_nil(value):
            cell.kind = "list"
            return self.list_parts(value)
        cell.text = printable(f"a_ {value['atom']}" if "atom" in value else value["type"])
        parts = [(printable(name), part) for name, part in self.features(value).items()]
        if parts:
            cell.kind = "matrix"
        return parts

    def is_pair(self, value: Json) -> bool:
        return value.get("type") == "ne_list" and self.features(value).keys() == {"hd", "tl"}

    def is_nil(self, value: Json) -> bool:
        return value.get("type") == "e_list" and not self.features(value)

    def list_parts(self, value: Json) -> list[tuple[str, Json]]:
        """Fold a list as far as its tails need no tag of their own."""
        parts = []
        while self.is_pair(value):
            features = self.features(value)
            parts.append((ITEM, features["hd"]))
            value = features["tl"]
            if value.get("id") in self.shared or not (self.is_pair(value) or self.is_nil(value)):
                return [*parts, (TAIL, value)]
        return parts
