"""Syntax errors in plain Prolog clauses. Prolog skips such a clause, and so does TGC unless a goal needs it."""

from __future__ import annotations

from collections.abc import Container

from tgc.grammar.diagnostics import ERROR, WARNING
from tgc.grammar.files import Files
from tgc.reader.terms import ReadError
from tgc.reader.tokens import END, NAME, lexemes

_DECLARATIONS = """sub intro ext cons macro := :== *> +++> ---> ~~> *--> rule ===> lex_rule **> === ##
    if fun empty forall topo <<-- -->> matches matched_by covers covered_by <==> <--> paradigm drops keeps signature"""
_DECLARATION_WORDS = frozenset(_DECLARATIONS.split())


def predicate_with_error(error: ReadError, read_to: int) -> str | None:
    """The name of the predicate whose clause has the error. `read_to` is the end of the last clause that was read.

    None if the text may be a declaration, or may hold the next clause too for lack of a full stop.
    """
    source = error.source
    words: list[str] = []
    is_plain = True
    for kind, word, start, end in lexemes(source.text[read_to:]):
        if kind is END and read_to + end > error.offset:
            neck = "-->" if words[1:2] == ["("] and "-->" in words else ":-"
            in_head = words[: words.index(neck)] if neck in words else None
            return words[0] if is_plain and in_head and _DECLARATION_WORDS.isdisjoint(in_head) else None
        if kind is END:
            words, is_plain = [], True
            continue
        begins_a_clause = source.column(read_to + start) == 1 and word != ")"
        is_plain &= (kind is NAME) if not words else not (begins_a_clause or _is_an_arrow(word))
        words.append(word)
    return None


def _is_an_arrow(word: str) -> bool:
    return word in _DECLARATION_WORDS and not word[0].isalpha()


def report_unreadable(files: Files, needed: Container[str]) -> None:
    for name, error in files.unreadable:
        if name in needed:
            files.report.add(ERROR, error.source, error.offset, str(error))
        else:
            files.report.add(WARNING, error.source, error.offset, f"this clause of {name} is skipped: {error}")
