"""The names in a file of any kind: clauses, a `type_hierarchy`, TDL, or test sentences."""

from __future__ import annotations

import re
from enum import Enum, auto
from pathlib import Path

from tgc.editor.names.clauses import SENTENCE_WORD, ClauseReader
from tgc.editor.names.mending import pieces, readable_start
from tgc.editor.names.mentions import ANY_KIND, FileNames, Heading, Kind, Mention, Role, Span
from tgc.grammar.diagnostics import Report
from tgc.grammar.signature.declarations import Declarations
from tgc.grammar.signature.indented import read_indented
from tgc.grammar.signature.tdl import read_tdl
from tgc.reader.operators import Operators
from tgc.reader.parser import read_clauses
from tgc.reader.terms import ReadError, Source, Term
from tgc.reader.tokens import NAME, QUOTED, lexemes
from tgc.reader.writer import write_term

_HIERARCHY = re.compile(r"^[^\S\n]*type_hierarchy[^\S\n]*(%.*)?$", re.MULTILINE)
_SIGNATURE_NAME = re.compile(r"'[^'\n]*'|[^\s:;%&,.<>\[\]()!\"#]+")
_TDL_NAME_OR_COMMENT = re.compile(rf"[;%].*|(?P<name>{_SIGNATURE_NAME.pattern})")
_SENTENCE = re.compile(r"^(?!\s*[;#%]).+", re.MULTILINE)


class Notation(Enum):
    CLAUSES = auto()
    HIERARCHY = auto()
    TDL = auto()
    SENTENCES = auto()


def notation_of(path: Path, text: str) -> Notation:
    if path.suffix == ".tdl":
        return Notation.TDL
    return Notation.HIERARCHY if "type_hierarchy" in text and _HIERARCHY.search(text) else Notation.CLAUSES


def names_in(text: str, notation: Notation, operators: Operators) -> FileNames:
    if notation is Notation.CLAUSES:
        return _in_clauses(text, operators)
    return _in_sentences(text) if notation is Notation.SENTENCES else _in_signature(Source("", text), notation)


def _in_clauses(text: str, operators: Operators) -> FileNames:
    found = FileNames()
    read_to, has_error = 0, False
    for clause in read_clauses(Source("", text), operators):
        if isinstance(clause, ReadError):
            has_error = True
            continue
        term, start, end = clause
        if has_error:
            _add_broken(found, text, Span(read_to, start), operators)
        found.clauses.append(Span(start, end))
        ClauseReader(found, found.clauses[-1]).read(term)
        read_to, has_error = end, False
    _add_broken(found, text, Span(read_to, len(text)), operators)
    return found


def _add_broken(found: FileNames, text: str, stretch: Span, operators: Operators) -> None:
    """The names after a syntax error may be of any kind."""
    for piece in pieces(text, stretch):
        written, known = text[piece.start : piece.end], len(found.mentions)
        term = readable_start(written, operators)
        if term and term.args:
            ClauseReader(found, piece, piece.start).read(term)
        read_to = max((mention.span.end for mention in found.mentions[known:]), default=0)
        for lexeme in lexemes(written):
            span = Span(piece.start + lexeme.start, piece.start + lexeme.end)
            if lexeme.kind in (NAME, QUOTED) and span.start >= read_to and lexeme.text not in operators:
                found.mentions.append(Mention(lexeme.text, ANY_KIND, span, piece))


def _in_sentences(text: str) -> FileNames:
    mentions = [
        Mention(word[0], (Kind.WORD,), Span(*word.span()), Span(*line.span()))
        for line in _SENTENCE.finditer(text)
        for word in SENTENCE_WORD.finditer(text, *line.span())
    ]
    return FileNames(mentions)


def _in_signature(source: Source, notation: Notation) -> FileNames:
    declared = Declarations(Report())
    if notation is Notation.TDL:
        read_tdl(declared, [source])
    else:
        read_indented(declared, source)
    found = FileNames()
    for term in declared.mentions.values():
        if notation is Notation.TDL and not re.match(r"\S+\s*:[=<+]", source.text[term.offset :][:200]):
            continue  # A supertype that another file defines.
        _add_type(found, term, declared.features.get(term.name, []))
    for name, below in declared.subtypes.items():
        found.mentions += [_mention(term, Kind.TYPE, Role.INTRODUCES, name) for term in below]
    if notation is Notation.TDL:
        _add_other_tdl_names(found, source.text)
    return found


def _add_type(found: FileNames, name: Term, features: list[tuple[Term, Term]]) -> None:
    defined = _mention(name, Kind.TYPE, Role.DEFINES)
    heading = Heading(name.name, Kind.TYPE, defined.span, defined.clause)
    found.mentions.append(defined)
    found.outline.append(heading)
    for feature, value in features:
        mention = _mention(feature, Kind.FEATURE, Role.DEFINES, name.name)
        mention.value = write_term(value)
        found.mentions.append(mention)
        heading.parts.append(Heading(feature.name, Kind.FEATURE, mention.span, mention.span))
        heading.clause = Span(heading.clause.start, max(heading.clause.end, mention.clause.end))
        if not value.args and value.offset != feature.offset:
            found.mentions.append(_mention(value, Kind.TYPE, Role.INTRODUCES))


def _mention(term: Term, kind: Kind, role: Role, owner: str = "") -> Mention:
    """In a signature file, a name's line stands for its clause."""
    text = term.source.text
    written = _SIGNATURE_NAME.match(text, term.offset)
    span = Span(term.offset, written.end() if written else term.offset + 1)
    line_end = text.find("\n", span.end)
    line = Span(text.rfind("\n", 0, term.offset) + 1, len(text) if line_end < 0 else line_end)
    return Mention(term.name, (kind,), span, line, role, owner=owner)


def _add_other_tdl_names(found: FileNames, text: str) -> None:
    known = {mention.span.start for mention in found.mentions}
    for match in _TDL_NAME_OR_COMMENT.finditer(text):
        if match["name"] and match.start() not in known:
            span = Span(*match.span())
            found.mentions.append(Mention(match[0].lower(), (Kind.TYPE, Kind.FEATURE), span, span))
