"""Lists that are computed as far as they are read."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Generic, TypeVar

Streamed = TypeVar("Streamed")
Search = Iterator["Stream[Any] | None"]
"""What fills a stream. It yields None after it has added an item, and another stream when it needs that to grow."""


class Stream(Generic[Streamed]):
    """A list that grows on demand, by rising cost. Its `search` is None once it is complete."""

    __slots__ = ("items", "search")

    def __init__(self, items: list[Streamed]) -> None:
        self.items = items
        self.search: Search | None = None

    def may_have(self, index: int) -> bool:
        return index < len(self.items) or self.search is not None

    def get(self, index: int) -> Streamed | None:
        """Requests between streams use a stack of our own, as trees can be very deep."""
        while index >= len(self.items) and self.search:
            stack: list[Stream[Any]] = [self]
            while stack:
                stream = stack[-1]
                needed = next(stream.search, stream) if stream.search else stream
                if needed is None:
                    stack.pop()
                elif needed is stream:
                    stack.pop().search = None
                else:
                    stack.append(needed)
        return self.items[index] if index < len(self.items) else None
