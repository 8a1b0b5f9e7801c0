"""The regions' automata, run on whole sets of states and fields at once.

Sets of states, of fields and of regions are masks. A region here is a branching one, of two or more fields; the
unary chains that can stand over it are known beforehand.
"""

from __future__ import annotations

from typing import NamedTuple

from tgc.runtime.logic.signature import bits_of
from tgc.runtime.model.phenogrammar import PhenoChain, Phenogrammar
from tgc.runtime.support.memo import Memo


class Completed(NamedTuple):
    """The regions that can end in some states, and the fields that those regions can stand in."""

    regions: int
    fields: int


class Automata:
    """`chains_over` gives a region's unary chains, each with its top field, and `stands_in` all those fields.

    With `open_only`, chains with sponsors are left out, so that every region is open to the tecto-tree around it.
    """

    def __init__(self, pheno: Phenogrammar, open_only: bool) -> None:
        self.pheno = pheno
        self.arcs: dict[int, dict[int, int]] = {}
        self.next_fields: dict[int, int] = {}
        self.states_before: dict[int, int] = {}
        self.start: dict[int, int] = {}
        self.region_ending_in: dict[int, int] = {}
        self.fields_of: dict[int, int] = {}
        self.chains_over: dict[int, list[tuple[int, PhenoChain]]] = {}
        for label in pheno.automata:
            self._add_region(label, open_only)
        self.stands_in = {region: sum({field for field, _ in chains}) for region, chains in self.chains_over.items()}
        self.all_fields = sum(self.states_before)
        self.final_states = sum(self.region_ending_in)
        self.taking = Memo(self._taking)
        self.advance = Memo(self._advance)
        self.retreat = Memo(self._retreat)
        self.completed = Memo(self._completed)
        self.without_sponsors = Memo(self._without_sponsors)
        self.predicted = Memo(self._predicted)
        self.continuing = Memo(self._continuing)
        self.endings = Memo(self._endings)

    def _add_region(self, label: str, open_only: bool) -> None:
        bit, states = self.pheno.bit, self.pheno.automata[label]
        region, first = bit[label], len(self.arcs)
        self.start[region] = 1 << first
        self.fields_of[region] = sum({bit[field] for _, arcs in states for field in arcs})
        chains = [chain for chain in self.pheno.pheno_chains[label] if not (open_only and chain.sponsorship)]
        self.chains_over[region] = [(bit[chain.nodes[-1]], chain) for chain in chains]
        for number, (is_final, arcs) in enumerate(states, first):
            self.arcs[1 << number] = {bit[field]: 1 << first + target for field, target in arcs.items()}
            self.next_fields[1 << number] = sum(self.arcs[1 << number])
            for field in self.arcs[1 << number]:
                self.states_before[field] = self.states_before.get(field, 0) | 1 << number
            if is_final:
                self.region_ending_in[1 << number] = region

    @property
    def size(self) -> int:
        return 2 * (len(self.advance) + len(self.retreat) + len(self.completed) + len(self.predicted))

    def starts(self, regions: int) -> int:
        """The starting states of these regions, and of all that can begin them."""
        starts = sum(start for region, start in self.start.items() if region & regions)
        return starts | self.predicted[starts,]

    def _advance(self, states: int, fields: int) -> int:
        reached = 0
        for state in bits_of(states & self.taking[fields,]):
            for field, to in self.arcs[state].items():
                if field & fields:
                    reached |= to
        return reached

    def _taking(self, fields: int) -> int:
        """The states that have an arc for one of these fields; -1 is all of them."""
        states = 0
        for field in bits_of(fields & self.all_fields):
            states |= self.states_before[field]
        return states

    def _retreat(self, states: int, fields: int, wanted: int) -> tuple[int, int]:
        """The states and the fields from which wanted states are reached."""
        before = used = 0
        for state in bits_of(states & self.taking[fields,]):
            for field, to in self.arcs[state].items():
                if field & fields and to & wanted:
                    before |= state
                    used |= field
        return before, used

    def _completed(self, states: int) -> Completed:
        regions = fields = 0
        for state in bits_of(states & self.final_states):
            region = self.region_ending_in[state]
            regions |= region
            fields |= self.stands_in[region]
        return Completed(regions, fields)

    def _without_sponsors(self, regions: int) -> Completed:
        chains = [(r, field) for r in bits_of(regions) for field, chain in self.chains_over[r] if not chain.sponsorship]
        return Completed(sum({region for region, _ in chains}), sum({field for _, field in chains}))

    def _predicted(self, states: int) -> int:
        """The starting states of the regions that can begin the next field."""
        starts, new = 0, states
        while new:
            fields = 0
            for state in bits_of(new):
                fields |= self.next_fields[state]
            new = sum([self.start[region] for region, tops in self.stands_in.items() if tops & fields]) & ~starts
            starts |= new
        return starts

    def _continuing(self, fields: int) -> int:
        """The states that can go on with a word in one of these fields."""
        known = 0
        while known != fields:
            known = fields
            for region, start in self.start.items():
                if self.next_fields[start] & known:
                    fields |= self.stands_in[region]
        return sum([state for state, following in self.next_fields.items() if following & fields])

    def _endings(self, fields: int, regions: int) -> int:
        """The final states of the regions that can stand in these fields, and of these regions."""
        stands_in = self.stands_in
        return sum([state for state, own in self.region_ending_in.items() if stands_in[own] & fields or own & regions])
