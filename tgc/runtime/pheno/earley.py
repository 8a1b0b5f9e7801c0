"""Pheno edges: Earley's algorithm over the regions' automata.

An Earley item is the position at which a region began, with a set of states. Only words and branching regions are
edges, since the unary chains over them are known beforehand.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from tgc.runtime.pheno.automata import Automata
from tgc.runtime.support.limits import Budget

FieldEdge = tuple[int, int, int, int, int]
"""`(origin, start, end, states, fields)`: in regions that began at the origin, fields over a span follow states."""

_FREE_EDGES = 8


class PhenoChart:
    """`regions` maps `start * stride + end` to the regions found there, and `waiting[i]` lists the items at word i.

    `word_fields` has the fields that each word can stand in, and `starts` are the states predicted at the first word.
    With a `width` they are predicted at every word, and regions have that many words at most. A region over a
    span that `may_sponsor` refuses stands only in fields where it has no sponsor.
    """

    __slots__ = ("automata", "length", "stride", "starts", "width", "may_sponsor", "regions", "waiting", "edges")

    def __init__(
        self,
        automata: Automata,
        word_fields: Sequence[int],
        starts: int,
        budget: Budget,
        width: int = 0,
        may_sponsor: Callable[[int, int], bool] | None = None,
    ) -> None:
        self.automata = automata
        self.length = len(word_fields)
        self.stride = self.length + 1
        self.starts = starts
        self.width = width
        self.may_sponsor = may_sponsor
        self.regions: dict[int, int] = {}
        self.waiting: list[list[tuple[int, int]]] = [[(0, starts)]]
        self.edges: list[FieldEdge] = []
        self._recognise(word_fields, budget)

    def _recognise(self, word_fields: Sequence[int], budget: Budget) -> None:
        for end, fields in enumerate(word_fields, 1):
            known = len(self.edges)
            items: dict[int, int] = {}
            self._scan(end - 1, end, fields, items)
            self._complete(end, items)
            if len(self.edges) - known > _FREE_EDGES:
                budget.spend((len(self.edges) - known) / 4)
            if end < self.length:
                self._predict(end, items, word_fields[end])

    def _scan(self, start: int, end: int, fields: int, items: dict[int, int]) -> None:
        """Move the items that wait at the start over a word, or a finished region, that stands in these fields."""
        advance = self.automata.advance
        for origin, states in self.waiting[start]:
            if reached := advance[states, fields]:
                items[origin] = items[origin] | reached if origin in items else reached
                self.edges.append((origin, start, end, states, fields))

    def _complete(self, end: int, items: dict[int, int]) -> None:
        """Let the regions that end here, shortest first, fill a field of the items that waited for them."""
        for origin in range(end - 2, -1, -1):
            if origin in items:
                regions, fields = self.automata.completed[items[origin],]
                if regions and self.may_sponsor and not self.may_sponsor(origin, end):
                    regions, fields = self.automata.without_sponsors[regions,]
                if regions:
                    self.regions[origin * self.stride + end] = regions
                if fields:
                    self._scan(origin, end, fields, items)

    def _predict(self, position: int, items: dict[int, int], next_fields: int) -> None:
        """Keep the items that can take the next word, and begin the regions that can fill their next field."""
        viable, expecting, waiting = self.automata.continuing[next_fields,], 0, []
        for origin, states in items.items():
            if states & viable and (not self.width or position - origin < self.width):
                expecting |= states
                waiting.append((origin, states & viable))
        predicted = self.starts if self.width else self.automata.predicted[expecting & viable,]
        if predicted & viable:
            waiting.append((position, predicted & viable))
        self.waiting.append(waiting)

    def spanning(self) -> int:
        """The regions over all the words."""
        return self.regions.get(self.length, 0)

    def live_edges(self, roots: int | None) -> list[FieldEdge]:
        """The edges, cut down to what is part of one of the `roots` over all words; with None, of any region."""
        retreat, endings, stride = self.automata.retreat, self.automata.endings, self.stride
        live = dict.fromkeys(self.regions, endings[0, -1]) if roots is None else {self.length: endings[0, roots]}
        found = []
        for origin, start, end, states, fields in reversed(self.edges):
            if wanted := live.get(origin * stride + end):
                before, used = retreat[states, fields, wanted]
                if used:
                    found.append((origin, start, end, before, used))
                    if origin < start:
                        live[origin * stride + start] = live.get(origin * stride + start, 0) | before
                    if end - start > 1:
                        live[start * stride + end] = live.get(start * stride + end, 0) | endings[used, 0]
        found.reverse()
        return found
