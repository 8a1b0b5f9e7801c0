"""The learnt weights of heads and relations, as a generated module holds them. They are read on first use."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from struct import Struct
from typing import NamedTuple

Reach = dict[str, dict[tuple[str, bool], int]]
"""For each dependent's class: of each class of heads, before it (True) or after, how many nearest ones are scored."""

_DIGIT_BITS, _UNITS, _HEAVIEST = 32, 10_000, 10_000.0
"""The weights of relations count in ten-thousandths, and a digit has room for twenty of the heaviest."""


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
    def _relations(self) -> _RelationRows:
        return _RelationRows(self._table("relations"))

    @cached_property
    def relation_index(self) -> Mapping[str, int]:
        return self._relations.index

    @cached_property
    def relation_names(self) -> list[str]:
        return list(self.relation_index)

    def relation_regrets(self, features: Iterable[str]) -> list[float]:
        """How much less each relation scores than the best."""
        scores = self._relations.scores(features)
        best = max(scores)
        return [(best - score) / _UNITS for score in scores]


class _RelationRows(dict[str, int]):
    """A feature's weights for all relations are the digits of one integer, so one addition sums them all.

    The first of the `texts` names all relations. Every digit of a sum starts halfway up, as weights can be negative.
    """

    def __init__(self, texts: dict[str, str]) -> None:
        self.texts = texts
        names = next(iter(texts.values()), "").split(" ")[::2]
        self.index = {name: index for index, name in enumerate(names)}
        self.digits = Struct(f"<{len(names)}I")
        self.halfway = sum(1 << _DIGIT_BITS * (index + 1) - 1 for index in range(len(names)))

    def __missing__(self, feature: str) -> int:
        cells, row = self.texts[feature].split(" "), 0
        for name, weight in zip(cells[::2], cells[1::2], strict=True):
            if name in self.index:
                units = round(max(-_HEAVIEST, min(float(weight), _HEAVIEST)) * _UNITS)
                row += units << _DIGIT_BITS * self.index[name]
        return self.setdefault(feature, row)

    def scores(self, features: Iterable[str]) -> tuple[int, ...]:
        total = sum(map(self.__getitem__, filter(self.texts.__contains__, features)), self.halfway)
        return self.digits.unpack(total.to_bytes(self.digits.size, "little"))
