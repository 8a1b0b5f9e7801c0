"""The time limit holds for output too."""

from __future__ import annotations

from collections.abc import Callable
from time import perf_counter
from typing import Any, Protocol, TypeVar

_ALWAYS_WRITTEN = 10
_LEAST_SHARE_FOR_WRITING = 0.3


class _ListOfParses(Protocol):
    """What is needed of a `Result`."""

    parses: list[Any]
    more: bool
    status: str
    limit: str | None
    message: str
    milliseconds: float


Written = TypeVar("Written", bound=_ListOfParses)


def cut_to_time_limit(result: Written, timeout: float, write: Callable[[Written], object]) -> None:
    """Keep only as many parses as can be written within the time limit, judging by how long a few take to `write`.

    Finding a parse is much quicker than writing it, so a search that keeps to the limit can find far too many.
    """
    parses = result.parses
    if not timeout or len(parses) <= _ALWAYS_WRITTEN:
        return
    result.parses = parses[:_ALWAYS_WRITTEN]
    each = min(_seconds_for(write, result) for _ in range(2)) / _ALWAYS_WRITTEN
    left = max(timeout - result.milliseconds / 1000, timeout * _LEAST_SHARE_FOR_WRITING)
    result.parses = parses[: max(_ALWAYS_WRITTEN, int(min(left / each, len(parses))))]
    if len(result.parses) < len(parses):
        result.more = True
        if not result.limit:
            result.status, result.limit = "limit", "timeout"
            result.message = f"Stopped at the time limit of {timeout:g} s (--timeout), while writing the parses."


def _seconds_for(write: Callable[[Written], object], result: Written) -> float:
    started = perf_counter()
    write(result)
    return max(perf_counter() - started, 1e-6)
