"""Yields: sets of word positions, as interned bit vectors."""

from __future__ import annotations

from bitarray import bitarray


class Yield:
    """`gap` is the first position after `start` that is not in the yield, so it is `end` if there is no hole."""

    __slots__ = ("bits", "start", "end", "gap", "size", "contiguous", "positions")

    def __init__(self, bits: bitarray) -> None:
        self.bits = bits
        self.size = bits.count()
        self.start = bits.find(1)
        self.end = bits.find(1, right=True) + 1
        self.gap = bits.find(0, self.start + 1)
        self.contiguous = self.gap == self.end or not self.size
        self.positions: list[int] | None = None

    def listed(self) -> list[int]:
        if self.positions is None:
            self.positions = list(self.bits.search(1))
        return self.positions[:]


class Spans(dict[int, Yield]):
    """The contiguous yields of one vector width, by `start * width + end`. Sentences of like length share them."""

    def __init__(self, width: int) -> None:
        self.width = width
        self.empty = Yield(bitarray(width))

    def __missing__(self, key: int) -> Yield:
        start, end = divmod(key, self.width)
        bits = bitarray(self.width)
        bits[start:end] = 1
        return self.setdefault(key, Yield(bits))


class Yields:
    """The yields of one sentence."""

    __slots__ = ("spans", "width", "others")

    def __init__(self, spans: Spans) -> None:
        self.spans = spans
        self.width = spans.width
        self.others: dict[bytes, Yield] = {}

    def union(self, first: Yield, second: Yield) -> Yield:
        bits = first.bits | second.bits
        key = bits.tobytes()
        found = self.others.get(key)
        if found is None:
            found = Yield(bits)
            if found.contiguous:
                found = self.spans[found.start * self.width + found.end]
            self.others[key] = found
        return found
