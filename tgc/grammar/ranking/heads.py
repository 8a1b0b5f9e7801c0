"""A tecto-rule's marks: `2:head`, and relations such as `1:nsubj` and `3:(pp -> (obl ; obj) ; advmod)`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from tgc.grammar.forms import SUBJECT, Procedure, describing
from tgc.grammar.goals import Reader
from tgc.reader.terms import Term
from tgc.reader.writer import write_term
from tgc.runtime.model.rules import ANY, ONE, OPTIONAL, OWN_DAUGHTER, Relation

_NAME = re.compile(r"[^\W\d_][\w-]*")
_MAX_MACRO_DEPTH = 20


@dataclass
class WrittenChoice:
    """The arguments of `RelationChoice`."""

    relations: list[Relation]
    test: Procedure | None = None
    about: int = OWN_DAUGHTER


@dataclass
class Marks:
    """`head` numbers a daughter, or is 0. `choices` has the relations of the others, by their numbers."""

    head: int = 0
    choices: dict[int, list[WrittenChoice]] = field(default_factory=dict)


def is_mark(term: Term) -> bool:
    return term.is_a(":", 2) and term.args[0].is_integer


def read_marks(reader: Reader, kinds: Sequence[str], terms: Sequence[Term]) -> Marks:
    """`kinds` says of each daughter whether she is optional or repeated."""
    return _MarkReader(reader, kinds).read(terms)


class _MarkReader:
    def __init__(self, reader: Reader, kinds: Sequence[str]) -> None:
        self.reader = reader
        self.error = reader.report.error
        self.kinds = dict(enumerate(kinds, 1))
        self.marks = Marks()

    def read(self, terms: Sequence[Term]) -> Marks:
        marks, where = self.marks, {}
        for term in terms:
            number, value = self._daughter(term.args[0]), term.args[1]
            if number and value.is_a("head", 0):
                self._mark_head(term, number)
            elif number in marks.choices:
                self.error(term, f"daughter {number} has a relation already; put alternatives in one (a ; b)")
            elif number:
                marks.choices[number], where[number] = self._choices(value), term
        if where and not marks.head:
            self.error(terms[0], "this rule names relations but no head; mark one daughter, as in 1:head")
        for number, term in where.items():
            self._check(term, number)
        return marks

    def _mark_head(self, term: Term, number: int) -> None:
        if self.marks.head:
            self.error(term, f"a rule has one head, and this one has daughter {self.marks.head} already")
        elif self.kinds[number] in (OPTIONAL, ANY):
            self.error(term, f"daughter {number} can be missing, so she cannot be the head")
        self.marks.head = number

    def _check(self, term: Term, number: int) -> None:
        if number == self.marks.head and self.kinds[number] == ONE:
            self.error(term, f"daughter {number} is the head, so she has no relation")
        reached = self._sisters(number)
        for sister in reached:
            reached += [other for other in self._sisters(sister) if other not in reached]
        if number in reached:
            self.error(term, f"daughter {number} would depend on herself")

    def _sisters(self, number: int) -> list[int]:
        return [r.sister for choice in self.marks.choices.get(number, ()) for r in choice.relations if r.sister]

    def _daughter(self, term: Term) -> int:
        if term.is_integer and term.value in self.kinds:
            return int(term.value)
        self.error(term, f"there is no daughter {write_term(term)}: this rule has 1 to {len(self.kinds)}")
        return 0

    def _choices(self, value: Term) -> list[WrittenChoice]:
        choices, otherwise = [], []
        for branch in self._alternatives(value):
            if not branch.is_a("->", 2):
                otherwise.append(self._relation(branch))
            elif otherwise:
                self.error(branch, "a relation with a condition must come before those without one")
            else:
                choices.append(self._conditional(*branch.args))
        return [*choices, WrittenChoice(otherwise)] if otherwise else choices

    def _conditional(self, condition: Term, relations: Term) -> WrittenChoice:
        about = OWN_DAUGHTER
        if is_mark(condition):
            number, condition = condition.args
            about = self._daughter(number) if number.value else 0
        test = Procedure("relation_test", [SUBJECT], describing(SUBJECT, self.reader.description(condition)))
        return WrittenChoice([self._relation(term) for term in self._alternatives(relations)], test, about)

    def _alternatives(self, value: Term, depth: int = 0) -> Iterator[Term]:
        for term in value.operands(";"):
            if term.is_a("movable", 1) and not term.args[0].is_integer:
                yield from (term.make("movable", inner) for inner in self._alternatives(term.args[0], depth))
            elif not term.is_a("@", 1):
                yield term
            elif term.args[0].is_atom and depth < _MAX_MACRO_DEPTH and (term.args[0].name, 0) in self.reader.macros:
                for clause in self.reader.macros[term.args[0].name, 0]:
                    yield from self._alternatives(clause.args[1], depth + 1)
            else:
                self.error(term, f"{write_term(term)} must be a macro without arguments that does not call itself")

    def _relation(self, term: Term) -> Relation:
        if term.is_a(":", 2) and term.args[0].is_atom:
            subtype = self._relation(term.args[1])
            return subtype._replace(name=f"{term.args[0].name}:{subtype.name}")
        if term.is_a("open", 1) and not term.args[0].is_integer:
            return self._relation(term.args[0])._replace(is_open=True)
        if term.is_a("movable", 1) and not term.args[0].is_integer:
            return self._relation(term.args[0])._replace(is_movable=True)
        is_name = term.is_a(term.name, len(term.args)) and all(map(_NAME.fullmatch, term.name.split(":")))
        if not is_name or len(term.args) > 1 or term.name in ("head", "root"):
            self.error(
                term, f"{write_term(term)[:60]} is no relation; write one as obj, nsubj:pass, cc(3) or open(xcomp)"
            )
            return Relation("dep")
        return Relation(term.name, self._daughter(term.args[0]) if term.args else 0)
