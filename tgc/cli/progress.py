"""A progress bar on stderr, if that is a terminal."""

from __future__ import annotations

import sys
import time
from typing import Any

_SECONDS_BETWEEN_DRAWINGS = 0.1


class Progress:
    """Counts things done. `total` is in any unit, or None if the end is not known."""

    def __init__(self, things: str, total: int | None, wanted: bool = True) -> None:
        self._things = things
        self._done = 0
        self._drawn: float | None = None
        self._bar: Any = None
        if wanted and sys.stderr.isatty():
            from rich import progress
            from rich.console import Console

            console = Console(stderr=True)
            clock = progress.TimeRemainingColumn() if total else progress.TimeElapsedColumn()
            columns = ("{task.description}", progress.BarColumn(), progress.TaskProgressColumn(), clock)
            if console.is_interactive:
                self._bar = progress.Progress(
                    *columns,
                    console=console,
                    transient=True,
                    auto_refresh=False,
                    redirect_stdout=False,
                    redirect_stderr=False,
                )
                self._task = self._bar.add_task(f"0 {things}", total=total)

    def __enter__(self) -> Progress:
        self._draw()
        return self

    def __exit__(self, *_: object) -> None:
        self.hide()

    def advance(self, position: int) -> None:
        """One more is done, which brings the work to `position` of the total."""
        self._done += 1
        if self._bar:
            self._bar.update(self._task, completed=position, description=f"{self._done:,} {self._things}")
            self._draw()

    def hide(self) -> None:
        """Make way for other output, until the next `advance`."""
        if self._drawn is not None:
            self._drawn = None
            self._bar.stop()

    def _draw(self) -> None:
        if self._bar and self._drawn is None:
            self._drawn = time.monotonic()
            self._bar.start()
        elif self._drawn is not None and time.monotonic() - self._drawn > _SECONDS_BETWEEN_DRAWINGS:
            self._drawn = time.monotonic()
            self._bar.refresh()
