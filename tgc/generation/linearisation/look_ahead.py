"""Look-ahead in the regions' automata: which fields can still be filled, given those that there is material for."""

from __future__ import annotations

from tgc.runtime.pheno.automata import Automata


class LookAhead:
    """`automata` lack the pheno chains that have sponsors, so their regions are open to the tree around."""

    def __init__(self, automata: Automata) -> None:
        self.automata = automata
        self._regions = {region: fields for region, fields in automata.stands_in.items() if fields}
        self._paths: dict[tuple[int, int], int | None] = {}
        self._filled: dict[int, tuple[int, dict[int, int]]] = {}
        self._ahead: dict[tuple[int, int], int | None] = {}
        self._regions_in: dict[int, list[int]] = {}

    def regions_in(self, field: int) -> list[int]:
        """The open regions that can stand in a field."""
        if field not in self._regions_in:
            self._regions_in[field] = [region for region, fields in self._regions.items() if fields & field]
        return self._regions_in[field]

    def of(self, state: int, available: int) -> int | None:
        """The fields on the ways from a state to its region's end, also within open regions; None if there is none."""
        if (state, available) not in self._ahead:
            fillable, regions = self._fillable(available)
            fields, known = self._on_paths(state, fillable), None
            while fields is not None and fields != known:
                known = fields
                for region, inner in regions.items():
                    fields |= inner if self._regions[region] & fields else 0
            self._ahead[state, available] = fields
        return self._ahead[state, available]

    def _fillable(self, available: int) -> tuple[int, dict[int, int]]:
        """The available fields and those that open regions can fill, with the fields of each such region."""
        if available not in self._filled:
            fillable, known = available, None
            regions: dict[int, int] = {}
            while fillable != known:
                known = fillable
                for region, outer in self._regions.items():
                    if inner := self._on_paths(self.automata.start[region], fillable & self.automata.fields_of[region]):
                        regions[region] = inner
                        fillable |= outer
            self._filled[available] = fillable, regions
        return self._filled[available]

    def _on_paths(self, start: int, fillable: int) -> int | None:
        if (start, fillable) not in self._paths:
            states, arcs = [start], []
            for state in states:
                for field, target in self.automata.arcs[state].items():
                    if field & fillable:
                        arcs.append((state, field, target))
                        if target not in states:
                            states.append(target)
            ending = sum(state for state in states if state in self.automata.region_ending_in)
            fields, known = 0, 0
            while ending != known:
                known = ending
                for state, field, target in reversed(arcs):
                    if target & ending:
                        ending |= state
                        fields |= field
            self._paths[start, fillable] = fields if ending & start else None
        return self._paths[start, fillable]
