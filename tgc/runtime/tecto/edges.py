"""Active, passive and frozen edges, as section T8.5 of the manual has them. One record holds all edges of a yield."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from bitarray import bitarray

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.phenogrammar import SponsorConstraints
from tgc.runtime.pheno.placements import Placements
from tgc.runtime.rules.conditions import Shape
from tgc.runtime.rules.items import ActiveItem
from tgc.runtime.tecto.cache import LexicalEdges, Matchable
from tgc.runtime.tecto.sets import Completion, ItemSet, Predicted, ShapedCategories, Transition
from tgc.runtime.tecto.yields import Yield

Backpointer = tuple["ActiveEdges | None", Transition, "PassiveEdges"]
"""`(earlier, transition, daughter)`: the active edges that took a daughter, or None if she is the first."""


class FrozenEdge(NamedTuple):
    """A pheno edge that waits for a tecto node. The node covers its `labels` if it has all the words of the ReqBV."""

    req_bv: bitarray
    labels: int


class Domain:
    """The part of the chart in which one region is parsed, with all of its possible ends.

    `passive[i]` lists the passive edges that start at word i. `horizons` has, for items that can skip words, a
    position from which on there is nothing for them to skip to. A chart that looks ahead notes which parts of rules
    the passive edges have `offered` to fill: so far, and from each word on.
    """

    __slots__ = (
        "region",
        "start",
        "end",
        "predicted",
        "cells",
        "passive",
        "matchable",
        "frozen",
        "horizons",
        "offered",
        "offered_from",
    )

    def __init__(self, region: int, start: int, predicted: Predicted) -> None:
        self.region = region
        self.start = start
        self.end = start
        self.predicted = predicted
        self.cells: dict[int, ChartCell] = {}
        self.passive: dict[int, list[PassiveEdges]] = {}
        self.matchable: dict[Yield, Matchable] = {}
        self.frozen: list[FrozenEdge] = []
        self.horizons: dict[ItemSet, int] = {}
        self.offered = 0
        self.offered_from: dict[int, int] = {}


class ChartCell:
    """What there is over one yield of a domain: `active` edges of several daughters, a word, or sponsors."""

    __slots__ = ("domain", "span", "shape", "active", "lexical", "sponsors")

    def __init__(
        self, domain: Domain, span: Yield, shape: Shape, lexical: LexicalEdges | None, sponsors: Sequence[PlacedSponsor]
    ) -> None:
        self.domain = domain
        self.span = span
        self.shape = shape
        self.active: ActiveEdges | None = None
        self.lexical = lexical
        self.sponsors = sponsors


class ActiveEdges:
    """Rules that have found daughters with this yield, and whose next daughter starts at the `cursor` or later."""

    __slots__ = ("span", "items", "cursor", "backpointers")

    def __init__(self, span: Yield, items: ItemSet, cursor: int, backpointer: Backpointer) -> None:
        self.span = span
        self.items = items
        self.cursor = cursor
        self.backpointers = [backpointer]

    def can_bv(self, domain: Domain) -> bitarray:
        """CanBV: the words that further daughters can have."""
        can = ~self.span.bits
        can[: self.cursor] = 0
        can[domain.end :] = 0
        return can

    def opt_bv(self, domain: Domain, item: ActiveItem) -> bitarray:
        """OptBV: the words of CanBV that an item may pass over. It is all of them, unless the mother is compact."""
        can = self.can_bv(domain)
        return can & ~can if item.compact else can


class PassiveEdges:
    """The categories of a cell. Its `completion`, of its word or its active edges, and its sponsors derive them.

    `parts` are those that they may fill. A chart with a guide notes the yield's `reach`.
    """

    __slots__ = ("cell", "span", "active", "sponsors", "shaped", "parts", "reach", "completion")

    def __init__(self, cell: ChartCell, shaped: ShapedCategories, completion: Completion | None) -> None:
        self.cell = cell
        self.span = cell.span
        self.active = cell.active
        self.sponsors = cell.sponsors
        self.shaped = shaped
        self.parts = shaped.categories.parts
        self.reach = -1
        self.completion = completion

    def sponsors_of(self, category: FeatureStructure) -> list[PlacedSponsor]:
        """The sponsors that have a witness of this category."""
        return [s for s in self.sponsors if s.edge.completion and category in s.edge.completion.derivations]


class SponsorEdge:
    """A region under sponsors, or a word if the region is 0. Its `completion` of `active` edges has the witnesses."""

    __slots__ = ("region", "span", "sponsorship", "active", "completion")

    def __init__(
        self, region: int, span: Yield, sponsorship: SponsorConstraints, completion: Completion | None = None
    ) -> None:
        self.region = region
        self.span = span
        self.sponsorship = sponsorship
        self.active: ActiveEdges | None = None
        self.completion = completion


class PlacedSponsor:
    """A sponsor as a leaf of the domain around it: where it can stand there, and the least that this costs."""

    __slots__ = ("edge", "placements", "least_cost")

    def __init__(self, edge: SponsorEdge, placements: Placements, least_cost: float) -> None:
        self.edge = edge
        self.placements = placements
        self.least_cost = least_cost
