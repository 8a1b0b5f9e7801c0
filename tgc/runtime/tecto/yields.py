"""Yields: sets of word positions, as interned bit vectors."""

from __future__ import annotations

from bitarray import bitarray

MOST_CELLS = 1 << 40
"""A turn is a multiple of this, so that one integer holds it and the number of a cell."""


class Yield:
    """`gap` is the first position after `start` that is not in the yield, so it is `end` if there is no hole.

    `key` is the same set as an integer, by which yields are found. `positions` are kept once they are `listed`.
    `turn` puts yields in the order of the chart's work: from the last word to the first, and from small to large.
    """

    __slots__ = ("bits", "key", "start", "end", "gap", "size", "contiguous", "turn", "positions")

    def __init__(self, bits: bitarray, key: int) -> None:
        self.bits = bits
        self.key = key
        self.size = bits.count()
        self.start = bits.find(1)
        self.end = key.bit_length()
        self.gap = bits.find(0, self.start + 1)
        self.contiguous = self.gap == self.end or not key
        self.turn = ((len(bits) - self.start) * len(bits) + self.size) * MOST_CELLS
        self.positions: list[int] | None = None

    def listed(self) -> list[int]:
        if self.positions is None:
            self.positions = list(self.bits.search(1))
        return self.positions[:]


def vector_width(length: int) -> int:
    return (length // 64 + 1) * 64


class Spans(dict[int, Yield]):
    """The contiguous yields of one vector width, by `start * width + end`. Sentences of like length share them."""

    def __init__(self, width: int) -> None:
        self.width = width
        self.empty = Yield(bitarray(width), 0)

    def __missing__(self, index: int) -> Yield:
        start, end = divmod(index, self.width)
        bits = bitarray(self.width)
        bits[start:end] = 1
        return self.setdefault(index, Yield(bits, (1 << end) - (1 << start)))


class Yields:
    """The yields of one sentence."""

    __slots__ = ("spans", "width", "gapped")

    def __init__(self, spans: Spans) -> None:
        self.spans = spans
        self.width = spans.width
        self.gapped: dict[int, Yield] = {}

    def span(self, start: int, end: int) -> Yield:
        return self.spans[start * self.width + end]

    def union(self, first: Yield, later: Yield) -> Yield:
        """Two disjoint yields as one."""
        key = first.key | later.key
        end = key.bit_length()
        if end - first.start == first.size + later.size:
            return self.spans[first.start * self.width + end]
        return self.gapped.get(key) or self.gapped.setdefault(key, Yield(first.bits | later.bits, key))
