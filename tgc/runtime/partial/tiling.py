"""Covering a sentence with pieces."""

from __future__ import annotations

from collections.abc import Mapping

Stretch = tuple[int, int]


def best_tiling(length: int, costs: Mapping[Stretch, float], piece_cost: float | None = None) -> list[Stretch]:
    """The fewest pieces that cover the words; among those the largest, and then the cheapest. Any word is a piece.

    With a `piece_cost`, the cheapest cover wins, each piece costing that much more.
    """
    scores: list[tuple[int, int, float]] = [(0, 0, 0)]
    last_starts = [0]
    for end in range(1, length + 1):
        options = []
        for start, (pieces, size, cost) in enumerate(scores):
            if (start, end) in costs or end - start == 1:
                cost += costs.get((start, end), 0)
                fewest = (pieces + 1, size - (end - start) ** 2, cost)
                options.append((fewest if piece_cost is None else (0, 0, cost + piece_cost), start))
        score, start = min(options)
        scores.append(score)
        last_starts.append(start)
    tiling = []
    while length:
        tiling.append((last_starts[length], length))
        length = last_starts[length]
    return tiling[::-1]
