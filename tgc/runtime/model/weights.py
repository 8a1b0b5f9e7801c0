"""The learnt weights of heads and relations, as a generated module holds them. They are read on first use."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

Reach = dict[str, dict[tuple[str, bool], int]]
"""For each dependent's class: of each class of heads, before it (True) or after, how many nearest ones are scored."""


class Usage(NamedTuple):
    """What a treebank's parses have chosen how often, for generation. The `counts` know the `rules` by these names."""

    rules: tuple[str, ...]
    counts: str


class PairWeights:
    """Each table is text, with a line for each key: its value, a tab, and the key.

    A higher weight makes a choice likelier. `scale` turns differences of weights into costs.
    """

    def __init__(self, scale: float, reach: str, heads: str, relations: str, classes: str = "") -> None:
        self.scale = scale
        self._texts = {"classes": classes, "reach": reach, "heads": heads, "relations": relations}
        self._rows: dict[str, tuple[float, ...]] = {}

    def _table(self, name: str) -> dict[str, str]:
        cells = self._texts[name].strip("\n").replace("\n", "\t").split("\t")
        return dict(zip(cells[1::2], cells[::2], strict=False))

    @cached_property
    def classes(self) -> Mapping[str, str]:
        """The universal part of speech, with `|` and any features, for a tagger's own tags and for types."""
        return self._table("classes")

    @cached_property
    def reach(self) -> Reach:
        found: Reach = {}
        for key, count in self._table("reach").items():
            dependent, side, head = key.split(" ")
            found.setdefault(dependent, {})[head, side == "after"] = int(count)
        return found

    @cached_property
    def heads(self) -> Mapping[str, float]:
        table = self._table("heads")
        return dict(zip(table, map(float, table.values()), strict=True))

    @cached_property
    def _relations(self) -> dict[str, str]:
        return self._table("relations")

    @cached_property
    def relation_index(self) -> dict[str, int]:
        """The first row of the table names all relations."""
        names = next(iter(self._relations.values()), "").split(" ")[::2]
        return {name: index for index, name in enumerate(names)}

    def relation_scores(self, features: Iterable[str]) -> list[float]:
        rows, known = self._rows, self._relations
        found = [rows.get(feature) or self._row(feature) for feature in features if feature in known]
        return list(map(sum, zip(*found, strict=True))) or [0] * len(self.relation_index)

    def _row(self, feature: str) -> tuple[float, ...]:
        cells = self._relations[feature].split(" ")
        weights = dict(zip(cells[::2], map(float, cells[1::2]), strict=True))
        found = self._rows[feature] = tuple([weights.get(name, 0) for name in self.relation_index])
        return found
