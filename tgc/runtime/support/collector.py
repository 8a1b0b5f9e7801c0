"""Keeping Python's cycle collector away from data that only grows: scanning it again and again finds nothing."""

from __future__ import annotations

import gc
from collections.abc import Callable
from typing import TypeVar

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
