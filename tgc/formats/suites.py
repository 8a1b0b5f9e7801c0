"""Read test suites: TRALE's `t/5` clauses, and the import form of [incr tsdb()]."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tgc.errors import TGCError
from tgc.formats import conllu
from tgc.grammar.overlay import Overlay
from tgc.reader.decoding import clean, read_text
from tgc.reader.operators import Operators
from tgc.reader.parser import read_clauses
from tgc.reader.terms import NUMBER, STRING, VARIABLE, ReadError, Source, Term
from tgc.reader.writer import write_term
from tgc.runtime.text.scanner import LINE_ID

_CLAUSE = re.compile(r"^[ \t]*t\(", re.MULTILINE)
_COMMENT = re.compile(r";;[^\n]*|#\||\|#")
_BLOCK_MARK = re.compile(r"#\||\|#")
_JUDGEMENT = re.compile(r"[*∗＊?\s]*")
# What may stand before a star: a number, a letter as in `a.`, a bullet, a quote, or several of these.
_BEFORE_JUDGEMENT = re.compile(
    r"""(?:\s*(?:[(\[]?\w{0,9}\d[\w.-]{0,9}[)\]:,;]?(?![\w.-])|\(?[a-z][.)]|[-•–"'„“‚‘«»])){1,4}\s*(?=[*∗＊?])"""
)
_MOST_ERRORS = 20


class Item(NamedTuple):
    """A test sentence. `good` is False if it is starred and None if it is doubtful; `readings` is an exact count."""

    number: str
    text: str
    good: bool | None
    place: str
    phenomena: tuple[str, ...] = ()
    readings: int | None = None
    root: str | None = None


def read_suite(path: str | os.PathLike[str], encoding: str | None = None, overlay: Overlay | None = None) -> list[Item]:
    name = os.fspath(path)
    if name.lower().endswith(conllu.ENDINGS):
        raise TGCError(
            f"{name}: CoNLL-U is not a form of test suite; `tgc rec --input` parses it and counts the results"
        )
    text = overlay.unsaved_text(Path(path), sentences=True) if overlay else None
    if text is None:
        text = read_text(path, encoding, sentences=True)
    if name.lower().endswith(".pl") or _CLAUSE.search(text):
        return clause_items(clean(text), name)
    return line_items(text, name)


def line_items(text: str, name: str) -> list[Item]:
    """The items of a suite with one sentence a line, numbered from 1."""
    items: list[Item] = []
    phenomena: tuple[str, ...] = ()
    for number, line in enumerate(_without_blocks(text, name).split("\n"), 1):
        line = line.strip()
        if line.startswith(";;;"):
            names = (" ".join(part.split()) for part in re.split(r"\s\+\s", line.lstrip(";").partition(";;")[0]))
            phenomena = tuple(dict.fromkeys(filter(None, names))) or phenomena
        elif line and not line.startswith(";"):
            sentence, good = _judged(line.partition(";;")[0])
            if not sentence:
                raise TGCError(f"{name}:{number}: no sentence follows the mark {line.split()[0][:10]}")
            items.append(Item(str(len(items) + 1), sentence, good, f"{name}:{number}", phenomena))
    return items


def _without_blocks(text: str, name: str) -> str:
    """Drop all between `#|` and `|#`, which nest, but keep the line breaks. A `;;` comment opens no block."""
    kept, at = [], 0
    for opener in _outside_marks(text):
        if opener.start() < at:
            continue
        depth = 0
        for mark in _BLOCK_MARK.finditer(text, opener.start()):
            depth += 1 if mark[0] == "#|" else -1
            if depth <= 0:
                break
        if depth:
            cause = "this #| is never closed with |#" if depth > 0 else "this |# closes no #|"
            raise TGCError(f"{name}:{Source(name, text).line(opener.start())}: {cause}")
        kept += [text[at : opener.start()], " " + "\n" * text.count("\n", opener.start(), mark.end())]
        at = mark.end()
    return "".join(kept) + text[at:]


def _outside_marks(text: str) -> Iterator[re.Match[str]]:
    return (match for match in _COMMENT.finditer(text) if not match[0].startswith(";"))


def _judged(text: str) -> tuple[str, bool | None]:
    """The sentence without its number and its judgement, and whether it is good."""
    if "\t" in text and (named := re.match(LINE_ID, text)):
        text = text[named.end() :]
    text = text.strip().lstrip("\u200b\u200e\u200f")
    lead = _BEFORE_JUDGEMENT.match(text)
    if lead and any(map(str.isalpha, text[lead.end() :])):
        text = text[lead.end() :]
    match = _JUDGEMENT.match(text)
    marks = match[0] if match else ""
    sentence = " ".join(text[len(marks) :].split())
    if marks.replace("?", "").strip():
        return sentence, False
    return sentence, None if "?" in marks else True


def clause_items(text: str, name: str, first_line: int = 1) -> list[Item]:
    """The items of `t(Number, "Sentence", Description, Readings, 'Comment')` clauses. Others are passed over."""
    source = Source(name, text)
    items, errors = [], []
    for clause in read_clauses(source, Operators()):
        try:
            if isinstance(clause, ReadError):
                raise clause
            if clause[0].name == "t":
                items.append(_item(clause[0], f"{name}:{source.line(clause[1]) + first_line - 1}"))
        except ReadError as error:
            line = source.line(error.offset) + first_line - 1
            errors.append(f"{name}:{line}:{source.column(error.offset)}: {error}")
            if len(errors) == _MOST_ERRORS:
                break
    if errors:
        raise TGCError("\n".join(errors))
    return items


def _item(clause: Term, place: str) -> Item:
    if len(clause.args) not in (4, 5):
        raise _wrong(clause, """a test item is t(Number, "Sentence", Description, Readings, 'Comment')""")
    number, sentence, description, count, *comment = clause.args
    words = sentence.items()
    if words is not None and all(word.is_atom or word.kind in (NUMBER, STRING) for word in words):
        written = " ".join(word.name for word in words)
    elif sentence.kind is STRING or sentence.is_atom:
        written = sentence.name
    else:
        raise _wrong(sentence, "expected the sentence, in double quotes")
    text, good = _judged(written)
    if not text:
        raise _wrong(sentence, "the sentence is empty")
    if count.kind is not VARIABLE and not (count.is_integer and count.value >= 0):
        raise _wrong(count, "expected the number of readings, or _ for one or more")
    readings = None if count.kind is VARIABLE else int(count.value)
    if readings and good is False:
        raise _wrong(count, "a starred sentence has 0 readings")
    topics = tuple(" ".join(c.name.split()) for c in comment if (c.is_atom or c.kind is STRING) and c.name.strip())
    root = None if description.kind is VARIABLE or description.is_a("bot", 0) else write_term(description)
    return Item(write_term(number), text, good if readings is None else readings > 0, place, topics, readings, root)


def _wrong(term: Term, message: str) -> ReadError:
    return ReadError(message, term.source, term.offset)
