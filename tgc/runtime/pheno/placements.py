"""The ways in which a word or a region can stand in fields."""

from __future__ import annotations

from collections.abc import Iterable
from operator import attrgetter
from typing import NamedTuple

from tgc.runtime.model.phenogrammar import PhenoChain


class Placement(NamedTuple):
    """A unary chain, the field at its top, and its cost with that of what stands under it."""

    field: int
    chain: PhenoChain
    cost: float


class Placements:
    """All placements of one leaf of a sponsor's pheno-tree, with the masks of their `fields` and visible `labels`."""

    __slots__ = ("options", "fields", "labels")

    def __init__(self, options: tuple[Placement, ...]) -> None:
        self.options = options
        self.fields = sum({option.field for option in options})
        self.labels = labels_in(-1, [self])

    @property
    def cheapest(self) -> Placement:
        return min(self.options, key=attrgetter("cost"))

    def least_cost(self, fields: int) -> float:
        """The least that it costs to stand in one of these fields."""
        return min([option.cost for option in self.options if option.field & fields])


def labels_in(fields: int, leaves: Iterable[Placements]) -> int:
    """The labels that tecto nodes can see over leaves that stand in these fields."""
    labels = 0
    for placements in leaves:
        for option in placements.options:
            if option.field & fields:
                labels |= option.chain.labels
    return labels
