"""Printing what comes from a grammar's files."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence

from tgc.runtime.support.escapes import printable

_MOST_WARNINGS = 20


def print_line(line: str) -> None:
    print(printable(line.expandtabs()))


def print_lines(lines: Iterable[str]) -> None:
    for line in lines:
        print_line(line)


def print_warnings(warnings: Sequence[object]) -> None:
    for warning in warnings[:_MOST_WARNINGS]:
        print(warning, file=sys.stderr)
    if len(warnings) > _MOST_WARNINGS:
        print(f"{len(warnings)} warnings; the first {_MOST_WARNINGS} are shown", file=sys.stderr)
