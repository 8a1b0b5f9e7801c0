"""The names that can stand at the cursor. A stand-in is put there, and the clause is read to see what it would be."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from tgc.editor.hover import kind_name
from tgc.editor.names.clauses import ClauseReader
from tgc.editor.names.files import Notation
from tgc.editor.names.index import Index, Meaning
from tgc.editor.names.mending import finished, pieces
from tgc.editor.names.mentions import ANY_KIND, KINDS_WITH_ARITY, FileNames, Kind, Mention, Span
from tgc.grammar.built_ins import BUILT_IN, library
from tgc.reader.operators import Operators
from tgc.reader.terms import ATOM, ReadError, Source, Term
from tgc.reader.tokens import END, lexemes, marks_as_letters
from tgc.reader.writer import write_term
from tgc.runtime.logic.signature import BOT

_HOLE = "tgc_cursor"
_TYPED = re.compile(r"(?:(?<![\w'])')?\w*\Z")
_LONGEST_NAME = 200
_MOST_OFFERS = 1000


class Offer(NamedTuple):
    """`written` is the name in the quotes that it needs. One that `fits` is a value of the feature before it."""

    name: str
    written: str
    kind: Kind
    detail: str
    fits: bool = False


class Completion(NamedTuple):
    """An offer replaces the text in `span`. If there were too many, only those that start with it are left."""

    span: Span
    offers: list[Offer]
    is_whole: bool = True


def complete(
    index: Index, text: str, names: FileNames, notation: Notation, operators: Operators, cursor: int
) -> Completion:
    span = _typed_name(text, cursor)
    if notation is Notation.CLAUSES:
        hole = _hole_in_clause(text, names, span, operators)
    else:
        kinds = (Kind.WORD,) if notation is Notation.SENTENCES else (Kind.TYPE, Kind.FEATURE)
        hole = Mention(_HOLE, kinds, span, span)
    if hole is None:
        return Completion(span, [])
    offers = list(_forms(index) if notation is Notation.SENTENCES else _offers(index, hole))
    if len(offers) <= _MOST_OFFERS:
        return Completion(span, offers)
    typed = text[span.start : cursor].lstrip("'").casefold()
    return Completion(
        span, [offer for offer in offers if offer.name.casefold().startswith(typed)][:_MOST_OFFERS], False
    )


def _typed_name(text: str, cursor: int) -> Span:
    """An editor may have closed a quote that was just opened."""
    typed = _TYPED.search(marks_as_letters(text[max(cursor - _LONGEST_NAME, 0) : cursor]))
    start = cursor - (len(typed[0]) if typed else 0)
    is_quoted = start < cursor and text[start] == "'" and text.startswith("'", cursor)
    return Span(start, cursor + 1 if is_quoted else cursor)


def _hole_in_clause(text: str, names: FileNames, typed: Span, operators: Operators) -> Mention | None:
    """None where no name is wanted: in a comment, a string or an `a_` term."""
    start = max((clause.end for clause in names.clauses if clause.end <= typed.start), default=0)
    end = min((clause.end for clause in names.clauses if clause.end > typed.start), default=len(text))
    before = text[start : typed.start] + _HOLE
    stretch = before + re.sub(r"^\w+", "", text[typed.end : end])
    at = len(before) - len(_HOLE)
    if not any(lexeme.start == at for lexeme in lexemes(stretch)):
        return None
    clause_start = max((lexeme.end for lexeme in lexemes(before) if lexeme.kind is END), default=0)
    piece = next(piece for piece in pieces(stretch, Span(0, len(stretch))) if piece.end > at)
    for attempt in (Span(clause_start, len(stretch)), piece, Span(piece.start, len(before))):
        with suppress(ReadError):
            term, found = finished(stretch[attempt.start : attempt.end], operators), FileNames()
            if term.name != _HOLE or term.args:
                ClauseReader(found, attempt).read(term)
                return next((mention for mention in found.mentions if mention.name == _HOLE), None)
    return Mention(_HOLE, ANY_KIND, typed, typed)


def _offers(index: Index, hole: Mention) -> Iterator[Offer]:
    is_value = hole.kinds[0] is Kind.TYPE and Kind.FEATURE in hole.kinds
    restrictions = [place.mention.value for place in index.definitions(Kind.FEATURE, hole.owner) if is_value]
    values = {name for restriction in restrictions for name in (restriction, *index.below(restriction))}
    for kind in hole.kinds:
        for name in index.declared[kind]:
            meaning = Meaning(kind, index.definitions(kind, name))
            yield Offer(name, _written(name), kind, _detail(meaning), kind is Kind.TYPE and name in values)
    if Kind.TYPE in hole.kinds and BOT not in index.declared[Kind.TYPE]:
        yield Offer(BOT, BOT, Kind.TYPE, "type")
    if hole.kinds == (Kind.RELATION,):
        built_in = {name for name, _ in (*BUILT_IN, *library()) if name[0].isalpha()}
        for name in sorted(built_in - index.declared[Kind.RELATION].keys()):
            yield Offer(name, name, Kind.RELATION, "built-in")


def _forms(index: Index) -> Iterator[Offer]:
    """The words that a sentence can have."""
    words = [
        form
        for name, places in index.declared[Kind.WORD].items()
        for place in places
        for form in index.forms.get(place.mention.owner, [name])
    ]
    return (Offer(word, word, Kind.WORD, "word") for word in dict.fromkeys(words))


def _detail(meaning: Meaning) -> str:
    mentions = [place.mention for place in meaning.definitions]
    if meaning.kind in KINDS_WITH_ARITY:
        calls = dict.fromkeys(f"{mention.name}/{mention.arity}" for mention in mentions)
        return f"{kind_name(meaning)} {', '.join(calls)}"
    if meaning.kind in (Kind.FEATURE, Kind.LABEL) and mentions[0].owner:
        return f"{kind_name(meaning)} of {mentions[0].owner}"
    return kind_name(meaning)


def _written(name: str) -> str:
    return name if name.isdecimal() else write_term(Term(ATOM, name, (), Source("", ""), 0))
