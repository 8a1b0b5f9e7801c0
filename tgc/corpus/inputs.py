"""The files that `--input` names: plain or packed with gzip, or standard input."""

from __future__ import annotations

import io
import os
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from tgc.errors import TGCError
from tgc.formats.sentences import Sentence, read_sentences, typed_sentences, untagged_lines
from tgc.reader.decoding import Line, open_binary, read_lines

STANDARD_INPUT = "-"
_GZIP_MARK = b"\x1f\x8b"


class InputFile:
    """A file that cannot be opened is refused at once. It is open only while it is read, as there may be thousands."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.name = "<stdin>" if path == STANDARD_INPUT else path
        self.is_terminal = False
        self._can_reread = False
        # To open a named pipe and close it again would end the program that writes to it.
        if path == STANDARD_INPUT or not os.path.exists(path) or os.path.isfile(path) or os.path.isdir(path):
            with self._open() as stream:
                self.is_terminal, self._can_reread = stream.isatty(), stream.seekable()

    def sentences(self, encoding: str | None, known: Callable[[str], bool] | None = None) -> Iterator[Sentence]:
        """`known` says whether the lexicon has a word, which helps to tell the code page."""
        with self._open() as raw:
            if raw.isatty():
                yield from typed_sentences(read_lines(raw, self.name, encoding or sys.stdin.encoding))
                return
            with self._unpacked(raw) as stream:
                yield from read_sentences(read_lines(stream, self.name, encoding, known), self.name)

    def running_text(self, encoding: str | None, known: Callable[[str], bool] | None = None) -> Iterator[Line]:
        """The lines of text that is yet to be split into sentences."""
        with self._open() as raw:
            if raw.isatty():
                yield from read_lines(raw, self.name, encoding or sys.stdin.encoding)
                return
            with self._unpacked(raw) as stream:
                yield from untagged_lines(read_lines(stream, self.name, encoding, known, wrap=True), self.name)

    def count_lines(self) -> int | None:
        """None if the input can be read only once. A fault is left for the reading proper to find."""
        if not self._can_reread:
            return None
        lines = 0
        with self._open() as raw:
            start = raw.tell()
            with suppress(TGCError, OSError), self._unpacked(raw) as stream:
                while chunk := stream.read(1 << 20):
                    lines += chunk.count(b"\n")
            os.lseek(raw.fileno(), start, os.SEEK_SET)
        return lines

    def _open(self) -> io.BufferedReader:
        if self.path != STANDARD_INPUT:
            return open_binary(self.path)
        try:
            # A reader of our own, as Python cannot exit while a thread is waiting on `sys.stdin`.
            return open(sys.stdin.fileno(), "rb", closefd=False)
        except (AttributeError, OSError):
            raise TGCError("give a sentence or --input: there is no standard input") from None

    @contextmanager
    def _unpacked(self, raw: io.BufferedReader) -> Iterator[io.BufferedIOBase]:
        if not raw.peek(2).startswith(_GZIP_MARK):
            yield raw
            return
        import gzip

        try:
            yield gzip.GzipFile(fileobj=raw)
        except (EOFError, zlib.error):
            raise TGCError(f"{self.name}: this gzip file is damaged or cut short") from None
