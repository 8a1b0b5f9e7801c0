"""Turn files, as people save them, into clean text: the one place that decodes input.

A byte-order mark decides; then UTF-8, if the bytes are UTF-8; then `encoding`; then whichever of Windows-1252,
Windows-1250 and Latin-2 the text speaks for. Lines end in a line feed, and accents are composed.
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


def read_text(path: str | os.PathLike[str], encoding: str | None = None, *, sentences: bool = False) -> str:
    """A whole file as clean text or, if it holds `sentences`, as composed text."""
    name = os.fspath(path)
    with open_binary(name) as stream:
        try:
            data = stream.read(MAX_FILE_BYTES + 1)
        except OSError as error:
            raise _unreadable(name, error) from None
    if len(data) > MAX_FILE_BYTES:
        raise TGCError(f"{name}: the file is too large (the limit is {MAX_FILE_BYTES // 1_000_000} MB)")
    return decode(data, name, encoding, sentences=sentences)


def decode(data: bytes, name: str, encoding: str | None = None, *, sentences: bool = False) -> str:
    """Bytes as clean text. `name` stands for them in messages."""
    check_encoding(encoding)
    tidy = composed if sentences else clean
    text = _with_line_feeds(data.decode(_unicode_form(data[:_CHUNK_BYTES], name), "tgc.keep"))
    if "\0" not in text and not _UNDECODED.search(text):
        return tidy(text)
    repair = _Repair(encoding, None, data.startswith(codecs.BOM_UTF8))
    repair.study(text)
    lines = [repair.line(number, line) for number, line in enumerate(text.split("\n"), 1)]
    for line in lines:
        if line.problem:
            raise TGCError(f"{name}:{line.number}: {line.problem}")
    return tidy("\n".join(line.text for line in lines))


def read_lines(
    stream: io.BufferedIOBase,
    name: str,
    encoding: str | None = None,
    known: Callable[[str], bool] | None = None,
    *,
    wrap: bool = False,
) -> Iterator[Line]:
    """Decode a stream in flat memory, giving each line as soon as it has come. Callers tidy what they use.

    A line that cannot be decoded does not end the stream. `known` says whether a lexicon has a word. With `wrap`,
    a very long line comes in several parts, which have the same number and end at spaces.
    """
    check_encoding(encoding)
    try:
        head = stream.read(_SAMPLE_BYTES) if stream.seekable() and not stream.isatty() else _first_bytes(stream)
        repair = _Repair(encoding, known, head.startswith(codecs.BOM_UTF8))
        number, pending = 1, ""
        for text in _decoded_chunks(stream, head, name):
            first, *others = text.split("\n")
            *lines, pending = [pending if len(pending) > MAX_LINE_LENGTH else pending + first, *others]
            part = ""
            if wrap and len(pending) > _CHUNK_BYTES:
                cut = pending.rfind(" ") + 1
                part, pending = pending[:cut], pending[cut:]
            repair.study("\n".join([*lines, part]))
            for line in lines:
                yield _checked_line(number, line, repair, wrap)
                number += 1
            if part:
                yield _checked_line(number, part, repair, wrap)
        if pending:
            repair.study(pending)
            yield _checked_line(number, pending, repair, wrap)
    except OSError as error:
        raise _unreadable(name, error) from None


def _decoded_chunks(stream: io.BufferedIOBase, head: bytes, name: str) -> Iterator[str]:
    """The text as it comes, with line feeds for all line endings, even one that two chunks share."""
    decoder = codecs.getincrementaldecoder(_unicode_form(head[:_CHUNK_BYTES], name))("tgc.keep")
    rest = iter(lambda: stream.read1(_CHUNK_BYTES), b"") if head else iter(())
    after_return = False
    for chunk in chain([head], rest, [b""]):
        if text := decoder.decode(chunk, final=not chunk):
            yield _with_line_feeds(text.removeprefix("\n") if after_return else text)
            after_return = text[-1] == "\r"


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _checked_line(number: int, text: str, repair: _Repair, wrap: bool) -> Line:
    if len(text) > MAX_LINE_LENGTH and not (wrap and " " in text[-_CHUNK_BYTES:]):
        problem = f"the line is too long (the limit is {MAX_LINE_LENGTH:,} characters)"
        return Line(number, _approximate(text[:60]), problem, too_long=True)
    return repair.line(number, text)


def open_binary(path: str) -> io.BufferedReader:
    try:
        return open(path, "rb")
    except OSError as error:
        raise _unreadable(path, error) from None
    except ValueError:
        raise TGCError(f"{path!r} is not a file name") from None


def clean(text: str) -> str:
    """Compose accents, drop invisible marks, and make no-break and other odd spaces plain."""
    if text.isascii():
        return text.replace("\x1a", "")
    return composed(_ODD_SPACE.sub(" ", _INVISIBLE.sub("", text)))


def composed(text: str) -> str:
    """All that is done to a sentence before the tokeniser sees it: compose accents, and drop the marks of files."""
    text = text.replace("\x1a", "")
    return text if text.isascii() else unicodedata.normalize("NFC", text.replace("\ufeff", ""))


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
        self.is_settled = False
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
        if others and not self.given and not self.is_settled and not self.is_utf8():
            from tgc.reader import codepages

            raw = list(map(_raw, others))
            if self.page is None or codepages.central_pages_differ(raw):
                self.page = codepages.choose(raw, self.known, is_central=self.page is not None)
                is_open = self.page == codepages.CENTRAL and not codepages.central_pages_differ(raw)
                self.is_settled = self.page is not None and not is_open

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
        from tgc.reader.codepages import CENTRAL, LATIN2, WESTERN, plausible

        word = _raw(max(text.split(), key=lambda word: (bool(_UNDECODED.search(word)), not word.isascii())))[:40]
        shown = word.decode("utf-8", "backslashreplace")
        if page := self.given or self.page:
            try:
                return _raw(text).decode(page)
            except UnicodeError:
                raise ValueError(f"{shown} is not {page} text; name the file's encoding with --encoding") from None
        if self.is_utf8():
            raise ValueError(f"{shown} is not UTF-8, as the rest is; mend it, or name its encoding with --encoding")
        decoded = {page: line for page in (WESTERN, CENTRAL, LATIN2) if (line := plausible(_raw(text), page))}
        if len(decoded) < 2:
            raise ValueError(f"{shown} is neither UTF-8 nor Windows text; name the file's encoding with --encoding")
        (one_page, one_line), (other_page, other_line), *_ = decoded.items()
        for one, other in zip(one_line.split(" "), other_line.split(" "), strict=True):
            if one != other:
                raise ValueError(
                    f"the file is not UTF-8, and this line could say {one[:40]} (--encoding {one_page}) "
                    f"or {other[:40]} (--encoding {other_page}); give one, or save the file as UTF-8"
                )
        return one_line
