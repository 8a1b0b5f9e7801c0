"""Lists that are computed as far as they are read."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any


class Stream:
    """A list that grows on demand, by rising cost. `more` is None once it is complete.

    `more` yields None after it has added an item, and another stream when it needs that one to grow.
    """

    __slots__ = ("items", "more")

    def __init__(self) -> None:
        self.items: list[Any] = []
        self.more: Iterator[Stream | None] | None = None

    def get(self, index: int) -> Any:
        """An item, or None. Requests between streams use a stack of our own, as trees can be very deep."""
        while index >= len(self.items) and self.more:
            stack = [self]
            while stack:
                stream = stack[-1]
                needed = next(stream.more, stream)  # type: ignore[arg-type]
                if needed is None:
                    stack.pop()
                elif needed is stream:
                    stack.pop().more = None
                else:
                    stack.append(needed)
        return self.items[index] if index < len(self.items) else None
