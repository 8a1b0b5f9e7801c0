"""Turn files, as people save them, into clean text: the one place that decodes input.

A byte-order mark decides; then UTF-8, if the bytes are UTF-8; then `encoding`; then whichever of Windows-1252 and
Windows-1250 the text speaks for. Lines end in a line feed, accents are composed and odd spaces are plain ones.
"""

from __future__ import annotations

import codecs
import io
import os
import re
import unicodedata
from collections.abc import Callable, Iterator
from itertools import chain
from typing import NamedTuple

from tgc.errors import TGCError

MAX_FILE_BYTES = 200_000_000
MAX_LINE_LENGTH = 1_000_000
_CHUNK_BYTES = 1 << 16
_SAMPLE_BYTES = 1 << 20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_NOT_TEXT = {
    b"\x1f\x8b": "compressed with gzip; unpack it first",
    b"\xfd7zXZ": "compressed with xz; unpack it first",
    b"PK\x03\x04": "a zip archive or an office document; save it as plain text",
    b"\xd0\xcf\x11\xe0": "an office document; save it as plain text",
    b"%PDF-": "a PDF document, not plain text",
    b"{\\rtf": "in Rich Text Format; save it as plain text",
}
_UNDECODED = re.compile("[\udc80-\udcff]")
_LATIN_OR_PUNCTUATION = re.compile("[\xa0-\u017f\u2010-\u2026]")
_INVISIBLE = re.compile("[\ufeff\u200b\u2060\xad\x1a]")
_ODD_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")


class Line(NamedTuple):
    """A line without its ending. If `problem` says why it cannot be read, `text` is only an approximation."""

    number: int
    text: str
    problem: str = ""
    too_long: bool = False


def read_text(path: str | os.PathLike[str], encoding: str | None = None) -> str:
    """A whole file as clean text."""
    name = os.fspath(path)
    with open_binary(name) as stream:
        try:
            data = stream.read(MAX_FILE_BYTES + 1)
        except OSError as error:
            raise _unreadable(name, error) from None
    if len(data) > MAX_FILE_BYTES:
        raise TGCError(f"{name}: the file is too large (the limit is {MAX_FILE_BYTES // 1_000_000} MB)")
    return decode(data, name, encoding)


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Bytes as clean text. `name` stands for them in messages."""
    check_encoding(encoding)
    text = data.decode(_unicode_form(data[:_CHUNK_BYTES], name), "tgc.keep")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\0" not in text and not _UNDECODED.search(text):
        return clean(text)
    repair = _Repair(encoding, None, data.startswith(codecs.BOM_UTF8))
    repair.study(text)
    lines = [repair.line(number, line) for number, line in enumerate(text.split("\n"), 1)]
    for line in lines:
        if line.problem:
            raise TGCError(f"{name}:{line.number}: {line.problem}")
    return clean("\n".join(line.text for line in lines))


def read_lines(
    stream: io.BufferedIOBase, name: str, encoding: str | None = None, known: Callable[[str], bool] | None = None
) -> Iterator[Line]:
    """Decode a stream in flat memory, giving each line as soon as it has come. Callers `clean` what they use.

    A line that cannot be decoded does not end the stream. `known` says whether a lexicon has a word.
    """
    check_encoding(encoding)
    try:
        head = stream.read(_SAMPLE_BYTES) if stream.seekable() and not stream.isatty() else _first_bytes(stream)
        decoder = codecs.getincrementaldecoder(_unicode_form(head[:_CHUNK_BYTES], name))("tgc.keep")
        repair = _Repair(encoding, known, head.startswith(codecs.BOM_UTF8))
        rest = iter(lambda: stream.read1(_CHUNK_BYTES), b"") if head else iter(())
        number, pending, after_return = 0, "", False
        for chunk in chain([head], rest, [None]):
            text = decoder.decode(chunk or b"", final=chunk is None)
            if text:
                text, after_return = text.removeprefix("\n") if after_return else text, text[-1] == "\r"
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
            first, *others = text.split("\n")
            lines = [pending if len(pending) > MAX_LINE_LENGTH else pending + first, *others]
            pending = "" if chunk is None and lines[-1] else lines.pop()
            repair.study("\n".join(lines))
            for line in lines:
                number += 1
                if len(line) > MAX_LINE_LENGTH:
                    problem = f"the line is too long (the limit is {MAX_LINE_LENGTH:,} characters)"
                    yield Line(number, _approximate(line[:60]), problem, too_long=True)
                else:
                    yield repair.line(number, line)
    except OSError as error:
        raise _unreadable(name, error) from None


def open_binary(path: str) -> io.BufferedReader:
    try:
        return open(path, "rb")
    except OSError as error:
        raise _unreadable(path, error) from None
    except ValueError:
        raise TGCError(f"{path!r} is not a file name") from None


def clean(text: str, *, keep_spaces: bool = False) -> str:
    """Compose accents, drop invisible marks, and make no-break and other odd spaces plain.

    `keep_spaces` is for text that is already split into words, within which such characters are meant.
    """
    if text.isascii():
        return text.replace("\x1a", "")
    text = text.replace("\ufeff", "") if keep_spaces else _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text))
    return unicodedata.normalize("NFC", text)


def check_encoding(encoding: str | None) -> None:
    if encoding is not None:
        try:
            b"text".decode(encoding, "ignore")
        except (LookupError, ValueError):
            raise TGCError(f"unknown encoding {encoding!r}; --encoding takes names such as cp1252 or cp1250") from None


def _unreadable(name: str, error: OSError) -> TGCError:
    return TGCError(f"{name}: cannot read the file: {error.strerror or error}")


def _keep_bad_bytes(error: UnicodeError) -> tuple[str, int]:
    """Like `surrogateescape`, but also for UTF-16, where the bytes themselves are of no further use."""
    assert isinstance(error, UnicodeDecodeError)
    if error.encoding != "utf-8":
        return "\0", error.end
    return "".join(chr(0xDC00 + byte) for byte in error.object[error.start : error.end]), error.end


codecs.register_error("tgc.keep", _keep_bad_bytes)


def _first_bytes(stream: io.BufferedIOBase) -> bytes:
    """Enough of a pipe to see a byte-order mark, without waiting for more than a line."""
    head = stream.read1(_CHUNK_BYTES)
    while 0 < len(head) < 4 and b"\n" not in head and (more := stream.read1(_CHUNK_BYTES)):
        head += more
    return head


def _unicode_form(head: bytes, name: str) -> str:
    """The codec for a file that starts thus. Code pages come out as UTF-8 with undecoded bytes."""
    for mark, codec in _MARKS:
        if head.startswith(mark):
            return codec
    for signature, what in _NOT_TEXT.items():
        if head.startswith(signature):
            raise TGCError(f"{name}: the file is {what}")
    if b"\0" in head:
        even, odd = head[0::2].count(0), head[1::2].count(0)
        if max(even, odd) > len(head) / 16 + 10 * min(even, odd) and max(even, odd) > 1:
            return "utf-16-be" if even > odd else "utf-16-le"
        if sum(byte < 9 or 13 < byte < 32 for byte in head) > 8 + len(head) / 20:
            raise TGCError(f"{name}: this is not a text file")
    return "utf-8"


def _raw(line: str) -> bytes:
    return line.encode("utf-8", "surrogateescape")


def _approximate(line: str) -> str:
    return _UNDECODED.sub("\ufffd", line).replace("\0", "\ufffd")


class _Repair:
    """Decodes the lines that are not UTF-8, by what the text so far says about its code page."""

    def __init__(self, encoding: str | None, known: Callable[[str], bool] | None, marked_utf8: bool) -> None:
        self.given = encoding
        self.known = known
        self.page: str | None = None
        self.marked_utf8 = marked_utf8
        self.utf8_lines = 0
        self.other_lines = 0

    def study(self, text: str) -> None:
        if text.isascii():
            return
        lines = [line for line in text.split("\n") if not line.isascii() and len(line) <= MAX_LINE_LENGTH]
        others = [line for line in lines if _UNDECODED.search(line)]
        self.utf8_lines += len(lines) - len(others)
        self.other_lines += len(others)
        if others and not self.given and not self.page and not self.is_utf8():
            from tgc.reader import codepages

            self.page = codepages.choose(map(_raw, others), self.known)

    def is_utf8(self) -> bool:
        return self.marked_utf8 or self.utf8_lines >= self.other_lines

    def line(self, number: int, text: str) -> Line:
        if "\0" in text:
            return Line(number, _approximate(text), "the line holds bytes that are not text")
        if text.isascii():
            return Line(number, text)
        # A pair such as ß“ is UTF-8 by accident, but then it is no Latin letter.
        if not _UNDECODED.search(text) and (self.is_utf8() or _LATIN_OR_PUNCTUATION.search(text)):
            return Line(number, text)
        try:
            return Line(number, self.recode(text))
        except ValueError as error:
            return Line(number, _approximate(text), str(error)) if _UNDECODED.search(text) else Line(number, text)

    def recode(self, text: str) -> str:
        from tgc.reader.codepages import CENTRAL, WESTERN, plausible

        word = _raw(max(text.split(), key=lambda word: (bool(_UNDECODED.search(word)), not word.isascii())))[:40]
        shown = word.decode("utf-8", "backslashreplace")
        if page := self.given or self.page:
            try:
                return _raw(text).decode(page)
            except UnicodeError:
                raise ValueError(f"{shown} is not {page} text; name the file's encoding with --encoding") from None
        if self.is_utf8():
            raise ValueError(f"{shown} is not UTF-8, as the rest is; mend it, or name its encoding with --encoding")
        western, central = plausible(_raw(text), WESTERN), plausible(_raw(text), CENTRAL)
        if western is None or central is None:
            raise ValueError(f"{shown} is neither UTF-8 nor Windows text; name the file's encoding with --encoding")
        for one, other in zip(western.split(" "), central.split(" "), strict=True):
            if one != other:
                raise ValueError(
                    f"the file is not UTF-8, and this line could say {one[:40]} (--encoding {WESTERN}) "
                    f"or {other[:40]} (--encoding {CENTRAL}); give one, or save the file as UTF-8"
                )
        return western
