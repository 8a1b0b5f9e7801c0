"""The box model. A goal, entry or rule at work is a box that is entered and left by ports, which a tracer reports.

A box that is backtracked into reports its redo only when something then happens in it. So a goal that has no other
way to go is passed in silence.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple, TypeVar

from tgc.runtime.logic.machine import Machine

CALL, EXIT, REDO, FAIL = "call", "exit", "redo", "fail"
TRY, CLASH, DELAY, WAKE, NOTE = "try", "clash", "delay", "wake", "note"
_UNANNOUNCED, _OPEN, _EXITED = range(3)
Solution = TypeVar("Solution")


class Root(NamedTuple):
    """A node that a box is about, with the name that the user knows it by."""

    label: str
    node: int


@dataclass(eq=False)
class Box:
    """`text` tells how it stands now, and `result`, if there is one, at its exit. It is known by its `names`, which
    include the places of its clauses. The `roots` are on the heap of its `machine`. An `opaque` box hides its clauses
    and clashes.

    `level` counts the boxes around it that are shown, and is None if it is not shown itself. A redo shows it as
    it was `left_as` at its last exit.
    """

    text: Callable[[], str]
    place: str = ""
    names: Collection[str] = ()
    machine: Machine | None = None
    roots: Sequence[Root] = ()
    result: Callable[[], str] | None = None
    entrance: str = CALL
    opaque: bool = False
    parent: Box | None = field(default=None, init=False)
    level: int | None = field(default=None, init=False)
    state: int = field(default=_UNANNOUNCED, init=False)
    left_as: str = field(default="", init=False)

    def outwards(self) -> Iterator[Box]:
        box: Box | None = self
        while box:
            yield box
            box = box.parent


class Event(NamedTuple):
    """A port of a box, or something that happens within it. `text` is good only until the search goes on."""

    port: str
    level: int
    text: Callable[[], str]
    place: str
    box: Box


class Tracer:
    """Tells a `listener` of the boxes that have one of the names in `only`, if any are given, and of all within them,
    down to `depth` levels. `current` is the innermost box at work.
    """

    def __init__(self, listener: Callable[[Event], None], only: Collection[str] = (), depth: int = 0) -> None:
        self.listener = listener
        self.only = frozenset(only)
        self.depth = depth or float("inf")
        self.current: Box | None = None

    def enter(self, box: Box, quietly: bool = False) -> None:
        """A box that is entered `quietly` is announced only once something happens in it."""
        parent = box.parent = self.current
        if parent and parent.level is not None:
            box.level = parent.level + 1
        elif not self.only or not self.only.isdisjoint(box.names):
            box.level = 0
        self.current = box
        if not quietly:
            self.announce(box)

    def exit(self, box: Box) -> None:
        self.announce(box)
        box.state, self.current = _EXITED, box.parent
        box.left_as = box.text() if self._is_shown(box) else ""
        self._report(box, EXIT, box.result or box.text)

    def fail(self, box: Box) -> None:
        self.current = box.parent
        if box.state == _OPEN:
            self._report(box, FAIL, box.text)

    def note(self, port: str, text: Callable[[], str], place: str = "") -> None:
        """Report something that happens within the current box."""
        if box := self.current:
            self.announce(box)
            if box.level is not None and box.level + 1 < self.depth:
                self.listener(Event(port, box.level + 1, text, place, box))

    def around(self, box: Box, solutions: Iterable[Solution]) -> Iterator[Solution]:
        """A box around a search that is written in Python."""
        self.enter(box)
        for solution in solutions:
            self.exit(box)
            yield solution
            self.current = box
        self.fail(box)

    def announce(self, innermost: Box) -> None:
        """Report the entrance or the redo of a box and of those around it, where that has been put off."""
        closed = []
        for box in innermost.outwards():
            if box.state == _OPEN:
                break
            closed.append(box)
        for box in reversed(closed):
            is_again, box.state = box.state == _EXITED, _OPEN
            self._report(box, REDO if is_again else box.entrance, partial(str, box.left_as) if is_again else box.text)

    def _is_shown(self, box: Box) -> bool:
        return box.level is not None and box.level < self.depth

    def _report(self, box: Box, port: str, text: Callable[[], str]) -> None:
        if box.level is not None and self._is_shown(box):
            self.listener(Event(port, box.level, text, box.place, box))
