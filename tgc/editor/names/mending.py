"""What can be read of a clause that is still being typed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from tgc.editor.names.mentions import Span
from tgc.reader.operators import Operators
from tgc.reader.parser import read_term
from tgc.reader.terms import ReadError, Source, Term
from tgc.reader.tokens import END, PUNCTUATION, lexemes

_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def pieces(text: str, within: Span) -> Iterator[Span]:
    """The likely clauses in a stretch of text. Full stops may be missing, so one also starts at each margin."""
    piece: Span | None = None
    for lexeme in lexemes(text[within.start : within.end]):
        start, end = within.start + lexeme.start, within.start + lexeme.end
        if piece and text[start - 1] == "\n" and lexeme.text not in _CLOSERS.values():
            yield piece
            piece = None
        piece = Span(piece.start if piece else start, end)
        if lexeme.kind is END:
            yield piece
            piece = None
    if piece:
        yield piece


def readable_start(text: str, operators: Operators) -> Term | None:
    """The clause with its brackets closed, or else the part of it before its first error."""
    try:
        return finished(text, operators)
    except ReadError as error:
        with suppress(ReadError):
            return finished(text[: error.offset], operators)
    return None


def finished(text: str, operators: Operators) -> Term:
    """The start of a clause, with the operand and the brackets that it lacks."""
    closers: list[str] = []
    for lexeme in lexemes(text):
        if lexeme.kind is END:
            text = text[: lexeme.start]
            break
        if lexeme.kind is PUNCTUATION and lexeme.text in _CLOSERS:
            closers.append(_CLOSERS[lexeme.text])
        elif lexeme.kind is PUNCTUATION and [lexeme.text] == closers[-1:]:
            closers.pop()
    ending = "".join(reversed(closers))
    try:
        return read_term(Source("", f"{text}\n{ending}"), operators)
    except ReadError:
        return read_term(Source("", f"{text}\n_{ending}"), operators)
