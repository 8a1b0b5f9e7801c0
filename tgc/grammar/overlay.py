"""The files as a compilation sees them: an editor's unsaved texts over the disk, and only those that it may read."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from tgc.errors import TGCError
from tgc.grammar.sources import read_source
from tgc.reader.decoding import decode, read_text
from tgc.reader.operators import Operators
from tgc.reader.parser import read_clauses
from tgc.reader.terms import ReadError, Source, Term


def real_path(path: Path) -> Path:
    """Unlike `Path.resolve`, this does not mind a loop of links."""
    return Path(os.path.realpath(path))


class Overlay:
    """Every file of a grammar is found and read through one of these. Without arguments it is the disk.

    `texts` take the place of files, which need not exist. `refusal` is given a real path, and says why it may not be
    read, or gives None. `opened` collects the real paths that were read, also by a compilation that fails.
    """

    def __init__(
        self, texts: Mapping[Path, str] | None = None, refusal: Callable[[Path], str | None] = lambda _: None
    ) -> None:
        self._texts = {real_path(path): text for path, text in (texts or {}).items()}
        self._refusal = refusal
        self.opened: list[Path] = []

    def refusal(self, path: Path) -> str | None:
        reason = self._refusal(real_path(path))
        return f"{path} is not read: {reason}" if reason else None

    def is_file(self, path: Path) -> bool:
        """A file that may not be read is not even known to exist."""
        return not self.refusal(path) and (real_path(path) in self._texts or os.path.isfile(path))

    def is_absent(self, path: Path) -> bool:
        """Whether it is known that there is nothing of this name."""
        return not (self.refusal(path) or real_path(path) in self._texts or os.path.exists(path))

    def why_missing(self, path: Path) -> str:
        return self.refusal(path) or f"cannot find the file {path}"

    def unsaved_text(self, path: Path, *, sentences: bool = False) -> str | None:
        """The text in a file's place, tidied as `read_text` would. None means that the disk is to be read."""
        if refusal := self.refusal(path):
            raise TGCError(refusal)
        real = real_path(path)
        if real not in self.opened:
            self.opened.append(real)
        if real not in self._texts:
            return None
        return decode(self._texts[real].encode(errors="replace"), str(path), sentences=sentences)

    def source(self, path: Path, name: str, encoding: str | None) -> Source:
        text = self.unsaved_text(path)
        return read_source(path, name, encoding) if text is None else Source(name, text)

    def table(self, path: Path, name: str, encoding: str | None) -> Source:
        """A file of data. It may be larger than a grammar's, and its encoding is never guessed."""
        text = self.unsaved_text(path)
        return Source(name, read_text(path, encoding) if text is None else text)

    def clauses(self, source: Source, operators: Operators) -> Iterator[tuple[Term, int, int] | ReadError]:
        """An editor's overlay remembers these for the files that have not changed."""
        return read_clauses(source, operators)
