"""Keeping Python's cycle collector away from data that only grows: scanning it again and again finds nothing."""

from __future__ import annotations

import atexit
import gc
from collections.abc import Callable
from typing import TypeVar

_OBJECTS_BETWEEN_COLLECTIONS = 3_000_000

Given = TypeVar("Given")
Returned = TypeVar("Returned")


def uncollected(function: Callable[[Given], Returned], argument: Given) -> Returned:
    """Call a function with the collector paused. A context manager, or `*arguments`, would allocate and set it off."""
    if not gc.isenabled():
        return function(argument)
    gc.disable()
    try:
        return function(argument)
    finally:
        gc.enable()


def collect_seldom() -> None:
    """For a process that is ours: look for cycles once in many sentences, and leave the tables alone at the exit.

    Charts have no cycles once they are released, and a parser collects when it replaces its tables.
    """
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS, 1000, 1000)
    atexit.register(gc.freeze)
