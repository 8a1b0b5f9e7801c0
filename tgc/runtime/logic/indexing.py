"""Clause indexing: which clauses of a predicate can fit the sorts of a call's arguments."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.runtime.logic.heap import SortOrNode
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Code, Signature, Sort, bits_of

IndexedClause = tuple[Sequence[Sort], Code]
"""A clause's code, after the sort that its head needs of each argument."""

_MAX_SELECTIONS = 5000


class ArgumentIndex:
    """The clauses, as a mask, that can fit each sort of one argument."""

    __slots__ = ("position", "wanted", "fitting", "any_term")

    def __init__(self, position: int, clauses: Sequence[IndexedClause]) -> None:
        self.position = position
        self.wanted: dict[Sort, int] = {}
        for number, (sorts, _) in enumerate(clauses):
            self.wanted[sorts[position]] = self.wanted.get(sorts[position], 0) | 1 << number
        self.any_term = self.wanted.get(BOT, 0) | self.wanted.get(ANY_ATOM, 0)
        self.fitting: dict[Sort, int] = {
            sort: mask | self.any_term for sort, mask in self.wanted.items() if type(sort) is tuple
        }

    def look_up(self, signature: Signature, sort: Sort) -> int:
        """For a sort that is not in `fitting` yet. Terms that no head names are endless, so they are not noted."""
        if type(sort) is tuple:
            return self.any_term
        self.fitting[sort] = sum(mask for wanted, mask in self.wanted.items() if signature.join(sort, wanted))
        return self.fitting[sort]


class ClauseIndex:
    """A predicate's clauses, indexed by each argument of which some head needs something."""

    __slots__ = ("codes", "everything", "arguments", "selections")

    def __init__(self, clauses: Sequence[IndexedClause]) -> None:
        self.codes = [code for _, code in clauses]
        self.everything = (1 << len(clauses)) - 1
        columns = zip(*[sorts for sorts, _ in clauses], strict=True)
        self.arguments = [ArgumentIndex(n, clauses) for n, column in enumerate(columns) if set(column) != {BOT}]
        self.selections: dict[int, list[Code]] = {}

    def select(self, signature: Signature, sorts: list[SortOrNode], nodes: Sequence[int]) -> list[Code]:
        """The clauses, in order, that can fit the nodes of a heap with these sorts."""
        mask = self.everything
        for argument in self.arguments:
            sort = sorts[nodes[argument.position]]
            while type(sort) is int:
                sort = sorts[sort]
            fitting = argument.fitting.get(sort)
            mask &= argument.look_up(signature, sort) if fitting is None else fitting
        selection = self.selections.get(mask)
        if selection is None:
            selection = [self.codes[bit.bit_length() - 1] for bit in bits_of(mask)]
            if len(self.selections) < _MAX_SELECTIONS:
                self.selections[mask] = selection
        return selection
