"""Keeping track of a tree's conditions while words are put down from left to right.

Each option of each node has a bit, and `broken` has those of the options that can no longer hold. Each condition on
labels has a bit too, and `settled` has those that are met or past. Both forget what is behind them, so that
different beginnings with the same future come to the same state.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from tgc.generation.linearisation.unordered import ADJACENT, BEFORE, Condition, Node
from tgc.runtime.model.phenogrammar import COMPACT, COVER, MATCH


class _Asked(NamedTuple):
    """A condition, the yield of the node that asks for it, and the options that include it."""

    condition: Condition
    owner: int
    options: int


class Conditions:
    def __init__(self, nodes: Iterable[Node]) -> None:
        self._choices: list[tuple[int, int]] = []
        asked: dict[tuple[int, Condition], int] = {}
        bit = 1
        for node in nodes:
            if all(node.options):
                first = bit
                for option in node.options:
                    for condition in option:
                        asked[node.words, condition] = asked.get((node.words, condition), 0) | bit
                    bit <<= 1
                self._choices.append((node.words, bit - first))
        rows = [_Asked(condition, owner, options) for (owner, condition), options in asked.items()]
        self._on_order = [row for row in rows if row.condition.kind not in (MATCH, COVER)]
        self._on_labels = {1 << n: row for n, row in enumerate(r for r in rows if r.condition.kind in (MATCH, COVER))}
        self._breaks: dict[tuple[int, int], int] = {}
        self._met: dict[tuple[int, int], int] = {}

    def broken_by(self, placed: int, block: int) -> int:
        """The options that rule out a block of words as the next. A block answers for the nodes within it."""
        broken = self._breaks.get((placed, block))
        if broken is None:
            broken = 0
            for condition, owner, options in self._on_order:
                if owner & ~block and owner & ~placed and _breaks(condition, placed, block):
                    broken |= options
            self._breaks[placed, block] = broken
        return broken

    def met_by(self, labels: int, span: int) -> int:
        """The conditions that pheno nodes with these labels and this span meet."""
        met = self._met.get((labels, span))
        if met is None:
            met = self._met[labels, span] = sum(
                bit
                for bit, ((kind, words, wanted), _, _) in self._on_labels.items()
                if wanted & labels and (span == words if kind == MATCH else not span & ~words)
            )
        return met

    def within(self, block: int) -> int:
        """The conditions on labels that the nodes within a block make."""
        return sum(bit for bit, asked in self._on_labels.items() if not asked.owner & ~block)

    def unmatched(self, settled: int, block: int) -> int:
        """The options that want a pheno node over more than a block, where no region is open to be that node."""
        broken = 0
        for bit, (condition, _, options) in self._on_labels.items():
            if condition.kind == MATCH and not bit & settled and condition.words & block and condition.words & ~block:
                broken |= options
        return broken

    def allow(self, broken: int) -> bool:
        """Whether each node has an option left."""
        return all(options & ~broken for _, options in self._choices)

    def settle(self, placed: int, broken: int, settled: int) -> tuple[int, int] | None:
        """Judge the conditions on the placed words, once all regions that end with them are closed."""
        for bit, (condition, _, options) in self._on_labels.items():
            if not bit & settled and not condition.words & ~placed:
                broken |= options
                settled |= bit
        for words, options in self._choices if broken else ():
            if not options & ~broken:
                return None
            if not words & ~placed:
                broken &= ~options
        return broken, settled


def _breaks(condition: Condition, placed: int, block: int) -> bool:
    kind, first, second = condition
    if kind == COMPACT:
        return bool(first & placed and first & ~placed and block & ~first)
    if kind not in (BEFORE, ADJACENT):
        return bool(block & second and not first & placed)
    if first & ~placed:
        return bool(block & second)
    return kind == ADJACENT and not second & (placed | block)
