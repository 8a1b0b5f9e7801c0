"""Those who are told of a trace's events: one prints them all, and one stops to ask the user."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from tgc.errors import TGCError
from tgc.inspection.matrices import matrix
from tgc.inspection.source import SourceGrammar
from tgc.runtime.support.errors import LimitError
from tgc.tracing.boxes import CALL, EXIT, FAIL, REDO, TRY, WAKE, Box, Event
from tgc.tracing.selection import box_names

_DEEPEST_INDENT = 20
_MOST_AROUND = 30
_KEYS = {
    "Enter": "step: go on to the next line",
    "s": "skip: run this goal, or the one that this line is in, to its exit or fail",
    "u": "up: the same for the goal around it",
    "c": "continue to the next breakpoint, or to the end",
    "b NAME": "break at a predicate, a rule or FILE:LINE",
    "d": "display this goal's values in full",
    "w": "where: the goals around this one",
    "l": "list the source of this line's clause",
    "q": "quit this trace",
}


class AbandonedError(Exception):
    """The user has quit a trace."""


def line_of(event: Event) -> str:
    indent = "  " * min(event.level, _DEEPEST_INDENT) + (f"[{event.level}] " if event.level > _DEEPEST_INDENT else "")
    return f"{indent}{event.port:<5} {event.text()}" + (f"  ({event.place})" if event.place else "")


class Printer:
    """`most` is the limit on lines; 0 is none."""

    def __init__(self, show: Callable[[str], None], most: int) -> None:
        self.show = show
        self.most = most
        self.lines = 0

    def __call__(self, event: Event) -> None:
        if self.lines == self.most > 0:
            advice = "--only, --span and --depth make a trace shorter"
            raise LimitError(f"Stopped at the limit of {self.most} lines (--max-lines); {advice}.", "max_lines")
        self.lines += 1
        self.show(line_of(event))


class Stepper:
    """`ask` gives the user's next line, or None at the end of the input. New `breakpoints` are added to the list."""

    def __init__(
        self,
        source: SourceGrammar,
        show: Callable[[str], None],
        ask: Callable[[str], str | None],
        breakpoints: list[str],
    ) -> None:
        self.source = source
        self.show = show
        self.ask = ask
        self.breakpoints = breakpoints
        self._breaks = {name for given in breakpoints for name in box_names(source, given)}
        self._is_running = False
        self._skipped: Box | None = None

    def __call__(self, event: Event) -> None:
        if self._skipped:
            if event.box is not self._skipped or not self._leaves(event):
                return
        elif self._is_running and not self._is_at_breakpoint(event):
            return
        self._is_running, self._skipped = False, None
        self.show(line_of(event))
        while not self._obey(event, self.ask("step> ")):
            pass

    @staticmethod
    def _leaves(event: Event) -> bool:
        return event.port in (EXIT, FAIL) and event.level == event.box.level

    def _is_at_breakpoint(self, event: Event) -> bool:
        """A predicate stops when it is entered, and the line of one of its clauses when that clause is tried."""
        if event.port in (CALL, WAKE, TRY) and event.place in self._breaks:
            return True
        names = [name for name in event.box.names if event.box.opaque or ":" not in name]
        return event.port in (CALL, REDO) and not self._breaks.isdisjoint(names)

    def _obey(self, event: Event, line: str | None) -> bool:
        """Whether the trace goes on."""
        key, _, argument = ("q" if line is None else line).strip().partition(" ")
        key = key[:1] if key in ("skip", "up", "continue", "break", "display", "where", "list", "quit") else key
        if key in ("q", ":q", ":quit"):
            raise AbandonedError
        if key in ("s", "u"):
            around = event.box.parent if event.box.level else None
            self._skipped = around if key == "u" else None if self._leaves(event) else event.box
        self._is_running = key == "c"
        if key in ("", "step", "s", "u", "c"):
            return True
        for text in self._answer(event, key, argument.strip()):
            self.show(text)
        return False

    def _answer(self, event: Event, key: str, argument: str) -> Iterable[str]:
        if key == "b" and argument:
            try:
                self._breaks |= box_names(self.source, argument)
            except TGCError as error:
                return [str(error)]
            self.breakpoints.append(argument)
            return [f"Breakpoints: {', '.join(dict.fromkeys(self.breakpoints))}."]
        if key == "d":
            return self._display(event.box)
        if key == "w":
            return _around(event.box)
        if key == "l":
            clause = self.source.clause_at(event.place or event.box.place)
            return (
                [clause.term.place, *clause.text.split("\n")] if clause else ["This is not from the grammar's files."]
            )
        return [f"{key:<7} {meaning}" for key, meaning in _KEYS.items()]

    def _display(self, box: Box) -> list[str]:
        roots = {label.partition(" of ")[0]: node for label, node in box.roots}
        if not (box.machine and roots):
            return ["There are no values yet; step into it."]
        return matrix(self.source.grammar, box.machine.intern(*roots.values()), "values", list(roots))


def _around(innermost: Box) -> Iterator[str]:
    for number, box in enumerate(innermost.outwards()):
        if number == _MOST_AROUND:
            yield "and more"
            return
        yield f"in {box.text()}" + (f"  ({box.place})" if box.place else "")
