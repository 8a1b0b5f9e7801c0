"""Reading again only the files that have changed."""

from __future__ import annotations

import os
import stat
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from tgc.grammar.overlay import Overlay
from tgc.reader.operators import Operator, Operators
from tgc.reader.terms import ReadError, Source, Term

_Clause = tuple[Term, int, int] | ReadError
_Reader = Callable[[Path, str, str | None], Source]
_Tables = list[dict[str, Operator]]


class Stamp(NamedTuple):
    """What changes when a file is written or replaced."""

    modified: int
    changed: int
    size: int
    inode: int


def stamp_of(path: Path) -> Stamp | None:
    """None for anything but a regular file: reading a pipe might never end."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    stamp = Stamp(status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)
    return stamp if stat.S_ISREG(status.st_mode) else None


@dataclass
class RememberedFile:
    """`version` is its unsaved text or its stamp. `clauses` were all read with the `operators`."""

    version: str | Stamp | None
    source: Source
    operators: _Tables | None = None
    clauses: list[_Clause] = field(default_factory=list)


class RememberingOverlay(Overlay):
    """`memory` has the files of one grammar by their names. It lasts from one compilation to the next."""

    def __init__(self, texts: Mapping[Path, str], memory: dict[str, RememberedFile]) -> None:
        super().__init__(texts)
        self._memory = memory

    def source(self, path: Path, name: str, encoding: str | None) -> Source:
        return self._remembered(super().source, path, name, encoding)

    def table(self, path: Path, name: str, encoding: str | None) -> Source:
        return self._remembered(super().table, path, name, encoding)

    def _remembered(self, read: _Reader, path: Path, name: str, encoding: str | None) -> Source:
        unsaved = self.unsaved_text(path)
        version = stamp_of(path) if unsaved is None else unsaved
        if version is None or name not in self._memory or self._memory[name].version != version:
            self._memory[name] = RememberedFile(version, read(path, name, encoding))
        return self._memory[name].source

    def clauses(self, source: Source, operators: Operators) -> Iterator[_Clause]:
        """A directive may declare an operator between two clauses. The rest of that file is then read anew."""
        file = self._memory.get(source.name)
        if file is None or file.source is not source:
            yield from super().clauses(source, operators)
            return
        at_start = [dict(table) for table in _tables(operators)]
        if file.operators == at_start:
            for number, clause in enumerate(file.clauses):
                if _tables(operators) != at_start:
                    yield from islice(super().clauses(source, operators), number, None)
                    return
                yield clause
            return
        clauses, is_steady = [], True
        for clause in super().clauses(source, operators):
            clauses.append(clause)
            is_steady &= _tables(operators) == at_start
            yield clause
        if is_steady:
            file.clauses = clauses
            file.operators = at_start


def _tables(operators: Operators) -> _Tables:
    return [operators.prefix, operators.infix, operators.postfix]
