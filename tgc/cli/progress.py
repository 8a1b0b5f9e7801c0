"""A progress bar on stderr, if that is a terminal."""

from __future__ import annotations

import sys
import time
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import rich.progress

_SECONDS_BETWEEN_DRAWINGS = 0.1


class Progress:
    """Counts things done, and their words. `total` is in any unit, or None if the end is not known."""

    def __init__(self, things: str, total: int | None, wanted: bool = True) -> None:
        self._things = things
        self._total = total
        self._done = self._words = 0
        self._started = time.monotonic()
        self._drawn: float | None = None
        self._bar = _new_bar() if wanted and sys.stderr.isatty() else None
        if self._bar:
            self._task = self._bar.add_task(f"0 {things}", total=total, pace="")

    def __enter__(self) -> Progress:
        self._draw()
        return self

    def __exit__(self, *_: object) -> None:
        self.hide()

    def advance(self, position: int, words: int) -> None:
        """One more is done, which brings the work to `position` of the total."""
        self._done += 1
        self._words += words
        if self._bar:
            pace = pace_text(time.monotonic() - self._started, self._words, position, self._total)
            self._bar.update(self._task, completed=position, description=f"{self._done:,} {self._things}", pace=pace)
            self._draw()

    def hide(self) -> None:
        """Make way for other output, until the next `advance`."""
        if self._bar and self._drawn is not None:
            self._drawn = None
            self._bar.stop()

    def _draw(self) -> None:
        if self._bar and self._drawn is None:
            self._drawn = time.monotonic()
            self._bar.start()
        elif self._bar and self._drawn and time.monotonic() - self._drawn > _SECONDS_BETWEEN_DRAWINGS:
            self._drawn = time.monotonic()
            self._bar.refresh()


def pace_text(seconds: float, words: int, position: int, total: int | None) -> str:
    """Both figures are means over the whole run, since single sentences differ a thousandfold."""
    ahead = seconds * max(total - position, 0) / position if total and position else None
    minutes, rest = divmod(round(seconds if ahead is None else ahead), 60)
    clock = f"{minutes // 60}:{minutes % 60:02}:{rest:02} {'so far' if ahead is None else 'left'}"
    return f"{words / max(seconds, 1e-3):,.0f} words/s, {clock}"


def _new_bar() -> rich.progress.Progress | None:
    from rich import progress
    from rich.console import Console

    console = Console(stderr=True)
    columns = ("{task.description}", progress.BarColumn(25), progress.TaskProgressColumn(), "{task.fields[pace]}")
    bar = progress.Progress(
        *columns, console=console, transient=True, auto_refresh=False, redirect_stdout=False, redirect_stderr=False
    )
    return bar if console.is_interactive else None
