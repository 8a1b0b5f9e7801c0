"""The files that a file names, and the operators that it declares. This is quick, as most clauses are not read."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from tgc.editor.names.mentions import Span
from tgc.grammar.consulting.loader import LOADERS
from tgc.grammar.files import HIERARCHY_ENDINGS, PROLOG_ENDINGS, TDL_ENDINGS
from tgc.reader.operators import OPERATOR_KINDS
from tgc.reader.parser import read_term
from tgc.reader.terms import STRING, VARIABLE, ReadError, Source
from tgc.reader.tokens import END, NAME, PUNCTUATION, QUOTED, Lexeme, lexemes

_GOALS, _FILES, _DATA = "(goals)", "[files]", "[data]"
_ENDINGS = {"signature": HIERARCHY_ENDINGS, "tdl": TDL_ENDINGS, **dict.fromkeys((_FILES, *LOADERS), PROLOG_ENDINGS)}
"""The endings of a file's name, by the functor around it."""
_QUOTE_OR_COMMENT = re.compile(r"""0'.|'[^'\n]*'|"[^"\n]*"|(?P<comment>%[^\n]*|/\*(?s:.*?)\*/)""")
_START = re.compile(rf"(?:^|\.\s)[^\S\n]*[:?]-|\b(?:signature|{'|'.join(LOADERS)})\s*[(,]", re.MULTILINE)
_END = re.compile(r"\.(?=\s|\Z)|\Z")
_BEFORE_GOAL = (":-", "?-", ",", ";", "->", "(")


class FileName(NamedTuple):
    written: str
    endings: tuple[str, ...]
    span: Span
    is_guessed: bool = False


class DeclaredOperator(NamedTuple):
    priority: int
    kind: str
    name: str


@dataclass
class Directives:
    files: list[FileName] = field(default_factory=list)
    operators: list[DeclaredOperator] = field(default_factory=list)


def directives_in(text: str) -> Directives:
    """If a file loads what a goal computes, any of its atoms may name a file."""
    bare = _QUOTE_OR_COMMENT.sub(lambda found: " " * len(found[0]) if found["comment"] else found[0], text)
    found, read_to, computes_names = Directives(), 0, False
    while start := _START.search(bare, read_to):
        begin = start.start() + start[0].startswith(".")
        end = _END.search(bare, start.end())
        read_to = end.start() if end else len(bare)
        clause = list(lexemes(bare[begin:read_to]))
        found.files += _file_names(clause, begin)
        found.operators += _operators(bare[begin:read_to])
        computes_names |= _computes_names(clause)
    if computes_names:
        atoms = [lexeme for lexeme in lexemes(text) if lexeme.kind in (NAME, QUOTED)]
        found.files += [FileName(atom.text, PROLOG_ENDINGS, Span(atom.start, atom.end), True) for atom in atoms]
    return found


def _file_names(clause: list[Lexeme], shift: int) -> Iterator[FileName]:
    around: list[str] = []  # What each open bracket holds: goals, data, files, or the arguments of a functor.
    path: list[Lexeme] = []
    for before, lexeme, after in zip(clause, clause[1:], [*clause[2:], Lexeme(END, "", 0, 0)], strict=False):
        outer = around[-1] if around else _GOALS
        if lexeme.kind is PUNCTUATION and lexeme.text == "(":
            is_call = before.kind is NAME and before.end == lexeme.start
            around.append(before.text if is_call else outer)
        elif lexeme.kind is PUNCTUATION and lexeme.text == "[":
            is_goal = before.text in _BEFORE_GOAL
            around.append(outer if outer != _GOALS else _FILES if is_goal else _DATA)
        elif lexeme.kind is PUNCTUATION and lexeme.text in ")]":
            del around[-1:]
        elif lexeme.kind in (NAME, QUOTED, STRING) and outer in _ENDINGS and after.text != "(":
            path.append(lexeme)
            if after.text != "/":
                span = Span(path[0].start + shift, lexeme.end + shift)
                yield FileName("/".join(part.text for part in path), _ENDINGS[outer], span)
                path = []


def _computes_names(clause: list[Lexeme]) -> bool:
    """Whether a loader is a closure, or has a variable for its file."""
    return any(
        name.text in LOADERS and (after.text == "," or (after.text == "(" and first.kind is VARIABLE))
        for name, after, first in zip(clause, clause[1:], clause[2:], strict=False)
    )


def _operators(directive: str) -> Iterator[DeclaredOperator]:
    if "op(" not in directive:
        return
    with suppress(ReadError):
        for term in read_term(Source("", directive)).walk():
            if term.is_a("op", 3) and term.args[0].is_integer and term.args[1].name in OPERATOR_KINDS:
                priority, kind, names = term.args
                for name in names.items() or [names]:
                    if name.name not in (",", "|", ";"):
                        yield DeclaredOperator(int(priority.value), kind.name, name.name)
