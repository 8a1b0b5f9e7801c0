"""Lexical entries of all kinds, and paradigms."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tgc.grammar.files import Clause
from tgc.grammar.forms import SUBJECT, GoalFormula, Procedure, describing, goal_form, variables_in
from tgc.grammar.goals import MIXED, PROLOG, Reader, key_of, term_form, warn_if_unsatisfiable
from tgc.reader.terms import NUMBER, STRING, VARIABLE, Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.descriptions import Description, Formula
from tgc.runtime.support.errors import did_you_mean

MAX_FORMS = 1000
_WORD, _FIRST, _LAST = "#word", "#first", "#last"
_TAG_KEYS = ("form", "lower", "lemma", "upos", "xpos")


@dataclass(eq=False)
class LexicalEntry:
    """One function for all entries that differ only in their word and their `a_` atoms."""

    procedure: Procedure
    rank: int = 0
    tags: dict[str, list[str]] = field(default_factory=dict)
    has_body: bool = False


@dataclass(slots=True)
class Listing:
    """A word, or the stems of a lemma with their paradigm, and the entry that describes it."""

    term: Term
    stems: list[str]
    paradigm: str | None
    entry: int
    atoms: tuple[str, ...]
    computed: bool = False


@dataclass
class ParadigmCell:
    form: Term
    description: Description
    number: int


class _SharedEntry(NamedTuple):
    """An index into the listed entries, and the atoms to call that entry with."""

    number: int
    atoms: tuple[str, ...]


class Entries:
    """Call `add_paradigm` for all paradigms before `add` for any entry."""

    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.listings: list[Listing] = []
        self.listed: list[LexicalEntry] = []
        self.open: list[LexicalEntry] = []
        self.tokens: list[LexicalEntry] = []
        self.compounds: list[LexicalEntry] = []
        self.guesses: list[LexicalEntry] = []
        self.cells: list[Procedure] = []
        self.stem_changes: dict[str, Procedure] = {}
        self._paradigms: dict[str, list[ParadigmCell | Term]] = {}
        self._by_text: dict[tuple[int, str], _SharedEntry] = {}
        self._by_shape: dict[Hashable, int] = {}

    def add_paradigm(self, clause: Clause) -> None:
        report, (name, listed) = self.reader.report, clause.term.args
        if name.name in self._paradigms or not name.is_atom or listed.items() is None:
            report.error(name, "a paradigm needs a name of its own and a list of cells")
            return
        cells = self._paradigms[name.name] = []
        for item in listed.items() or ():
            if item.is_atom:
                cells.append(item)
            elif not item.is_a("--->", 2):
                report.error(item, "a cell of a paradigm is Form ---> Description, or the name of another paradigm")
            elif self._check_form(item.args[0]):
                description = self.reader.description(item.args[1])
                cells.append(ParadigmCell(item.args[0], description, len(self.cells)))
                comment = f"{name.name}: {write_term(item)}"
                self.cells.append(Procedure("cell", [SUBJECT], describing(SUBJECT, description), comment))

    def _check_form(self, form: Term) -> bool:
        report = self.reader.report
        errors = report.errors
        for part in form.walk():
            if len(part.args) == 1:
                self._add_stem_change(part)
            elif not (part.is_atom or key_of(part) in (("+", 2), (";", 2)) or (part.is_integer and part.value > 0)):
                report.error(part, "a form is made of stem numbers, atoms, +, ; and f(Form)")
        if errors == report.errors and _count_forms(form) > MAX_FORMS:
            report.error(form, f"this cell has more than the limit of {MAX_FORMS} forms")
        return errors == report.errors

    def _add_stem_change(self, term: Term) -> None:
        if term.name not in self.stem_changes:
            call = term.make(term.name, term.make(_FIRST, kind=VARIABLE), term.make(_LAST, kind=VARIABLE))
            self.stem_changes[term.name] = Procedure("stem", [_FIRST, _LAST], self.reader.body(call, PROLOG))

    def cells_of(self, name: Term, within: tuple[str, ...] = ()) -> list[ParadigmCell]:
        """A paradigm's cells, with those of the paradigms that it includes."""
        if name.name in within:
            self.reader.report.error(name, f"the paradigm {name.name} includes itself")
            return []
        if name.name not in self._paradigms:
            hint = did_you_mean(name.name, self._paradigms)
            self.reader.report.error(name, f"the paradigm {name.name} is not defined{hint}")
            return []
        cells: dict[int, ParadigmCell] = {}
        for item in self._paradigms[name.name]:
            included = [item] if isinstance(item, ParadigmCell) else self.cells_of(item, (*within, name.name))
            cells |= {cell.number: cell for cell in included}
        self._paradigms[name.name] = list(cells.values())
        return list(cells.values())

    def add(self, clause: Clause) -> None:
        term, _ = _head_and_body(clause)
        word, paradigm = term.args[0].args if term.args[0].is_a("inflects", 2) else (term.args[0], None)
        if word.is_a("guess", 1):
            self.guesses.append(self._entry("guess", clause, [_WORD], self._guess(word.args[0], paradigm)))
        elif paradigm:
            self.cells_of(paradigm)
            for lemma in word.operands(";"):
                self._list(clause, lemma, lemma.items() or [lemma], paradigm.name)
        elif word.name == "token" and word.args:
            self.tokens.append(self._token(clause, word))
        elif word.is_a("compound", 1) and word.args[0].is_a("+", 2):
            first, last = word.args[0].args
            parts = [describing(_FIRST, term_form(first, word)), describing(_LAST, term_form(last, word))]
            self.compounds.append(self._entry("compound", clause, [_FIRST, _LAST], parts))
        elif word.kind is VARIABLE:
            self.open.append(self._entry("entry", clause, [_WORD], [describing(_WORD, term_form(word, word))]))
            self.open[-1].rank = 2 * len(self.open) - 1
        else:
            for one in word.operands(";"):
                self._list(clause, one, [one], None)

    def _list(self, clause: Clause, word: Term, stems: Sequence[Term], paradigm: str | None) -> None:
        for stem in stems:
            if not (stem.is_atom or stem.kind in (NUMBER, STRING)) or not (stem.name or paradigm):
                self.reader.report.error(stem, f"a word must be an atom or a variable, not {write_term(stem)[:60]}")
                return
            if " " in stem.name.strip():
                self.reader.report.warning(stem, "typed text is split at spaces, so only a list of words can hold this")
        key = (len(self.open), _text_after_word(clause))
        if key not in self._by_text:
            self._by_text[key] = self._share(self._entry("entry", clause, [], []))
        spellings = [as_typed(stem.name) for stem in stems]
        self.listings.append(Listing(word, spellings, paradigm, *self._by_text[key], clause.computed))

    def _share(self, entry: LexicalEntry) -> _SharedEntry:
        """Turn an entry's atoms into parameters, and use an earlier entry that is then the same."""
        entry.rank = 2 * len(self.open)
        procedure, atoms = entry.procedure, []
        for part in procedure.goal.walk():
            if part.kind == "atom" and part.name.is_atom:
                atoms.append(part.name.name)
                procedure.parameters.append(f"#atom{len(atoms)}")
                part.name = part.name.make(procedure.parameters[-1], kind=VARIABLE)
        number = self._by_shape.setdefault((entry.rank, *_shape(procedure.goal)), len(self.listed))
        if number == len(self.listed):
            self.listed.append(entry)
        return _SharedEntry(number, tuple(atoms))

    def _entry(self, name: str, clause: Clause, parameters: list[str], head: list[GoalFormula]) -> LexicalEntry:
        """The head's goals run first, then the body, whose cut spares their choices, and then the description."""
        term, body = _head_and_body(clause)
        description = self.reader.description(term.args[1])
        if name != "entry":  # Those for listed words are tried in full once they are compiled.
            warn_if_unsatisfiable(self.reader, description)
        self.reader.described = set()
        goals = [*head, goal_form("scope", body, self.reader.body(body, MIXED, "commit"))] if body else head
        description = self.reader.computed(description, goal_form("all", term, *goals))
        goal = goal_form("all", clause.term, *goals, describing(SUBJECT, description))
        has_body = body is not None and not body.is_a("!", 0)
        return LexicalEntry(Procedure(name, [SUBJECT, *parameters], goal, clause.text), has_body=has_body)

    def _token(self, clause: Clause, word: Term) -> LexicalEntry:
        report, goals, tags = self.reader.report, [], {}
        for pair in [part for arg in word.args for part in arg.operands(",")]:
            values = pair.args[1].operands(";") if pair.is_a(":", 2) and pair.args[0].is_atom else []
            if len(values) == 1 and values[0].kind is VARIABLE:
                goals.append(self.reader.library_call("feat", *pair.args))
            elif values and all(value.is_atom or value.kind is NUMBER for value in values):
                tags[pair.args[0].name] = [as_typed(value.name) for value in values]
            else:
                report.error(pair, "a token's test is key:value with atoms or a variable; quote names with a capital")
                continue
            key = pair.args[0].name
            if key.islower() and key not in _TAG_KEYS and (hint := did_you_mean(key, _TAG_KEYS)):
                report.warning(pair, f"{key} is taken as a morphological feature{hint}")
        entry = self._entry("token", clause, [], goals)
        entry.tags = tags
        return entry

    def _guess(self, pattern: Term, paradigm: Term | None) -> list[GoalFormula]:
        stem = pattern.operands("+")
        if not all(part.is_atom or part.kind is VARIABLE for part in stem):
            self.reader.report.error(pattern, "a pattern joins atoms and variables with +")

        if paradigm is None:
            return [_splitting(pattern, stem)]
        branches = []
        for cell in self.cells_of(paradigm):
            for parts in _affixed_forms(cell.form):
                if [part.name for part in parts if part.is_integer] == ["1"]:
                    pieces = [piece for part in parts for piece in (stem if part.is_integer else [part])]
                    goals = _splitting(pattern, pieces), describing(SUBJECT, cell.description)
                    branches.append(goal_form("all", pattern, *goals))
        return [goal_form("any", pattern, *branches)]


def _text_after_word(clause: Clause) -> str:
    head, body = _head_and_body(clause)
    description = head.args[1]
    if clause.computed:
        return write_term(head.make(":-", description, body) if body else description)
    return description.source.text[description.offset : clause.end]


def _head_and_body(clause: Clause) -> tuple[Term, Term | None]:
    term = clause.term
    return (term.args[0], term.args[1]) if term.name == ":-" else (term, None)


def _splitting(pattern: Term, pieces: list[Term]) -> GoalFormula:
    """The goal that splits the word into pieces, of which no variable is empty."""
    shortest = goal_form("constant", pattern, name=1)
    arguments = [term_form(_WORD, pattern), *[term_form(piece, piece) for piece in pieces]]
    return goal_form("invoke", pattern, shortest, *arguments, name="split_word")


def _shape(goal: Formula) -> list[Hashable]:
    """What two goals have in common if they differ only in the names of their variables, parameters aside."""
    variables = [name for name in variables_in(goal) if not name.startswith("#atom")]
    numbers = {name: number for number, name in enumerate(variables)}
    shape: list[Hashable] = []
    for part in goal.walk():
        if part.kind in ("atom", "term"):
            for term in part.name.walk():
                name = numbers.get(term.name, term.name) if term.kind is VARIABLE else term.name
                shape.append((term.kind, name, len(term.args)))
        elif part.kind in ("variable", "aside", "computed"):
            shape.append(numbers[part.name])
        elif part.kind != "goal":
            shape.append(part.name)
        shape.append((part.kind, len(part.parts)))
    return shape


def _count_forms(form: Term) -> int:
    if form.is_a(";", 2):
        return sum(map(_count_forms, form.operands(";")))
    return math.prod(map(_count_forms, form.args))


def _affixed_forms(form: Term) -> list[list[Term]]:
    """The alternatives of a form that change no stem, each as a row of affixes and stem numbers."""
    if form.is_a(";", 2):
        return [parts for branch in form.operands(";") for parts in _affixed_forms(branch)]
    if form.is_a("+", 2):
        return [left + right for left in _affixed_forms(form.args[0]) for right in _affixed_forms(form.args[1])]
    return [] if form.args else [[form]]


def as_typed(word: str) -> str:
    """The spelling under which a sentence's word is looked up."""
    return word if word.isascii() else unicodedata.normalize("NFC", word).replace("’", "'")
