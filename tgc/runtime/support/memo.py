"""Tables that fill themselves."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

Value = TypeVar("Value")


class Memo(dict[Any, Value]):
    """A function's results by its arguments. A key is the tuple of the arguments."""

    __slots__ = ("function",)

    def __init__(self, function: Callable[..., Value]) -> None:
        self.function = function

    def __missing__(self, key: Any) -> Value:
        return self.setdefault(key, self.function(*key))
