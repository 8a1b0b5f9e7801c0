"""Pheno edges: Earley's algorithm over the regions' automata, on whole sets of states and fields at once.

Only cores are edges: words, and regions of two or more fields. The pheno chains over a core are known beforehand.
"""

from __future__ import annotations

from collections.abc import Sequence

from tgc.runtime.logic.signature import bits_of
from tgc.runtime.model.tables import PhenoChain, Phenogrammar
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo

Row = tuple[int, int, int, int, int]
"""A field in a region that starts at h and spans i to j: `(h, i, j, states before it, fields)`."""


class Automata:
    """All regions' automata, with a bit for each state. With `open_only`, pheno chains with sponsors are left out."""

    def __init__(self, pheno: Phenogrammar, open_only: bool) -> None:
        self.pheno = pheno
        self.arcs: dict[int, dict[int, int]] = {}
        self.start: dict[int, int] = {}
        self.region_ending_in: dict[int, int] = {}
        self.fields_of: dict[int, int] = {}
        self.pheno_chains: dict[int, list[tuple[int, PhenoChain]]] = {}
        for region, states in pheno.automata.items():
            core, first = pheno.bit[region], len(self.arcs)
            self.start[core] = 1 << first
            self.fields_of[core] = pheno.mask(field for _, arcs in states for field in arcs)
            pheno_chains = [
                pheno_chain for pheno_chain in pheno.pheno_chains[region] if not (open_only and pheno_chain.sponsorship)
            ]
            self.pheno_chains[core] = [(pheno.bit[pheno_chain.nodes[-1]], pheno_chain) for pheno_chain in pheno_chains]
            for number, (is_final, arcs) in enumerate(states, first):
                self.arcs[1 << number] = {pheno.bit[field]: 1 << first + target for field, target in arcs.items()}
                if is_final:
                    self.region_ending_in[1 << number] = core
        self.rises = {
            core: sum({field for field, _ in pheno_chains}) for core, pheno_chains in self.pheno_chains.items()
        }
        self.advance = Memo(self._advance)
        self.retreat = Memo(self._retreat)
        self.completed = Memo(self._completed)
        self.predicted = Memo(self._predicted)
        self.continuing = Memo(self._continuing)
        self.endings = Memo(self._endings)

    @property
    def size(self) -> int:
        return 2 * (len(self.advance) + len(self.retreat) + len(self.completed) + len(self.predicted))

    def _advance(self, states: int, fields: int) -> int:
        return sum({to for state in bits_of(states) for field, to in self.arcs[state].items() if field & fields})

    def _retreat(self, states: int, fields: int, wanted: int) -> tuple[int, int]:
        """The states and the fields from which wanted states are reached."""
        before = used = 0
        for state in bits_of(states):
            for field, to in self.arcs[state].items():
                if field & fields and to & wanted:
                    before |= state
                    used |= field
        return before, used

    def _completed(self, states: int) -> tuple[int, int]:
        """The regions that may end in these states, and the fields that they can stand in."""
        cores = fields = 0
        for state in bits_of(states):
            if core := self.region_ending_in.get(state):
                cores |= core
                fields |= self.rises[core]
        return cores, fields

    def _predicted(self, states: int) -> int:
        """The starting states of the regions that can begin the next field."""
        starts, new = 0, states
        while new:
            fields = sum({field for state in bits_of(new) for field in self.arcs[state]})
            new = sum(self.start[core] for core, rises in self.rises.items() if rises & fields) & ~starts
            starts |= new
        return starts

    def _continuing(self, fields: int) -> int:
        """The states that can go on with a word in one of these fields."""
        known = 0
        while known != fields:
            known = fields
            for core, start in self.start.items():
                if any(field & known for field in self.arcs[start]):
                    fields |= self.rises[core]
        return sum(state for state, arcs in self.arcs.items() if any(field & fields for field in arcs))

    def _endings(self, fields: int, cores: int) -> int:
        """The final states of the regions that can stand in these fields, and of these regions."""
        return sum(state for state, core in self.region_ending_in.items() if self.rises[core] & fields or core & cores)

    def starts(self, cores: int) -> int:
        starts = sum(start for core, start in self.start.items() if core & cores)
        return starts | self.predicted[starts,]


class PhenoChart:
    """`cores` maps `start * stride + end` to the regions found there; `waiting[i]` lists `(start, states)`.

    `fields` has the fields that each word can stand in. `starts` are the states predicted at the first word;
    with a `width`, they are predicted at every word, and regions have that many words at most.
    """

    __slots__ = ("automata", "length", "stride", "cores", "waiting", "rows")

    def __init__(self, automata: Automata, fields: Sequence[int], starts: int, budget: Budget, width: int = 0) -> None:
        self.automata = automata
        self.length = length = len(fields)
        self.stride = stride = length + 1
        self.cores: dict[int, int] = {}
        self.waiting: list[list[tuple[int, int]]] = [[(0, starts)]]
        self.rows: list[Row] = []
        advance, completed, cores, waiting, rows = (
            automata.advance,
            automata.completed,
            self.cores,
            self.waiting,
            self.rows,
        )
        for j in range(1, stride):
            found: dict[int, int] = {}
            i, mask, count = j - 1, fields[j - 1], len(rows)
            while mask:
                for h, states in waiting[i]:
                    if after := advance[states, mask]:
                        found[h] = found[h] | after if h in found else after
                        rows.append((h, i, j, states, mask))
                mask = 0
                while i and not mask:
                    i -= 1
                    if i in found:
                        regions, mask = completed[found[i],]
                        if regions:
                            cores[i * stride + j] = regions
            if len(rows) - count > 8:
                budget.spend((len(rows) - count) / 4)
            if j < length:
                ahead, expected, row = automata.continuing[fields[j],], 0, []
                for h, states in found.items():
                    if states & ahead and (not width or j - h < width):
                        expected |= states
                        row.append((h, states & ahead))
                if predicted := (starts if width else automata.predicted[expected & ahead,]) & ahead:
                    row.append((j, predicted))
                waiting.append(row)

    def live_rows(self, goals: int | None) -> list[Row]:
        """The rows, cut down to what is part of one of the regions `goals` over all words; with None, of any region."""
        retreat, endings, stride = self.automata.retreat, self.automata.endings, self.stride
        live = dict.fromkeys(self.cores, endings[0, -1]) if goals is None else {self.length: endings[0, goals]}
        found = []
        for h, i, j, states, fields in reversed(self.rows):
            if wanted := live.get(h * stride + j):
                before, used = retreat[states, fields, wanted]
                if used:
                    found.append((h, i, j, before, used))
                    if h < i:
                        live[h * stride + i] = live.get(h * stride + i, 0) | before
                    if j - i > 1:
                        live[i * stride + j] = live.get(i * stride + j, 0) | endings[used, 0]
        found.reverse()
        return found
