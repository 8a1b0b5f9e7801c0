"""Prolog terms as they were read, each with its place in a source text."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator

ATOM, VARIABLE, NUMBER, STRING, LIST = "atom", "variable", "number", "string", "list"


class Source:
    """A text and the name that messages give it."""

    __slots__ = ("name", "text", "_line_starts")

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.text = text
        self._line_starts: list[int] = []

    def line(self, offset: int) -> int:
        """The line of an offset, from 1."""
        if not self._line_starts:
            self._line_starts = [0, *[newline.end() for newline in re.finditer("\n", self.text)]]
        return bisect_right(self._line_starts, offset)

    def column(self, offset: int) -> int:
        return offset - self.text.rfind("\n", 0, offset)


class ReadError(Exception):
    """Text that is not a term."""

    def __init__(self, message: str, source: Source, offset: int) -> None:
        super().__init__(message)
        self.source = source
        self.offset = offset


class Term:
    """An atom or compound (ATOM, with `args`), a variable, a number, a string or a list.

    The last of a LIST's `args` is its tail. `[]` is an ATOM. A NUMBER's `name` is its Python spelling.
    `offset` is where the term starts; `bracketed` says that it was written in parentheses.
    """

    __slots__ = ("kind", "name", "args", "source", "offset", "bracketed")

    def __init__(self, kind: str, name: str, args: tuple[Term, ...], source: Source, offset: int) -> None:
        self.kind = kind
        self.name = name
        self.args = args
        self.source = source
        self.offset = offset
        self.bracketed = False

    def is_a(self, name: str, arity: int) -> bool:
        return self.name == name and len(self.args) == arity and self.kind is ATOM

    @property
    def is_atom(self) -> bool:
        return self.kind is ATOM and not self.args

    @property
    def is_integer(self) -> bool:
        return self.kind is NUMBER and self.name.lstrip("-").isdigit()

    @property
    def value(self) -> int | float:
        return int(self.name) if self.is_integer else float(self.name)

    @property
    def place(self) -> str:
        """`file:line`."""
        return f"{self.source.name}:{self.source.line(self.offset)}"

    def items(self) -> tuple[Term, ...] | None:
        """The members of a proper list; None for any other term."""
        if self.kind is LIST and self.args[-1].is_a("[]", 0):
            return self.args[:-1]
        return () if self.is_a("[]", 0) else None

    def operands(self, operator: str) -> list[Term]:
        """The leaves of a nest of one binary operator: `a, (b, c)` gives a, b and c."""
        found, stack = [], [self]
        while stack:
            term = stack.pop()
            if term.name == operator and len(term.args) == 2 and term.kind is ATOM:
                stack += term.args[::-1]
            else:
                found.append(term)
        return found

    def walk(self) -> Iterator[Term]:
        """This term and all within it, in reading order."""
        stack = [self]
        while stack:
            term = stack.pop()
            yield term
            stack += term.args[::-1]

    def make(self, name: str, *args: Term, kind: str = ATOM) -> Term:
        """A new term at this term's place."""
        return Term(kind, name, args, self.source, self.offset)
