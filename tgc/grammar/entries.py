"""Lexical entries of all kinds, and paradigms."""

from __future__ import annotations

import math
import unicodedata
from dataclasses import dataclass, field
from typing import Any

from tgc.grammar.files import Clause
from tgc.grammar.forms import SUBJECT, GoalFormula, Procedure, describing, goal_form, variables_in
from tgc.grammar.goals import MIXED, PROLOG, Reader, key_of, term_form, warn_if_unsatisfiable
from tgc.reader.terms import NUMBER, STRING, VARIABLE, Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.descriptions import Description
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


@dataclass
class ParadigmCell:
    form: Term
    description: Description
    number: int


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
        self._by_text: dict[tuple[int, str], tuple[int, tuple[str, ...]]] = {}
        self._by_form: dict[Any, int] = {}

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
                self.cells.append(
                    Procedure("cell", [SUBJECT], describing(SUBJECT, description), f"{name.name}: {write_term(item)}")
                )

    def _check_form(self, form: Term) -> bool:
        errors = self.reader.report.errors
        for part in form.walk():
            if len(part.args) == 1 and part.name not in self.stem_changes:
                call = part.make(part.name, part.make(_FIRST, kind=VARIABLE), part.make(_LAST, kind=VARIABLE))
                self.stem_changes[part.name] = Procedure("stem", [_FIRST, _LAST], self.reader.body(call, PROLOG))
            elif not (
                part.is_atom
                or len(part.args) == 1
                or key_of(part) in (("+", 2), (";", 2))
                or (part.is_integer and part.value > 0)
            ):
                self.reader.report.error(part, "a form is made of stem numbers, atoms, +, ; and f(Form)")
        if errors == self.reader.report.errors and _count_forms(form) > MAX_FORMS:
            self.reader.report.error(form, f"this cell has more than the limit of {MAX_FORMS} forms")
        return errors == self.reader.report.errors

    def cells_of(self, name: Term, within: tuple[str, ...] = ()) -> list[ParadigmCell]:
        if name.name not in self._paradigms or name.name in within:
            problem = (
                "includes itself"
                if name.name in within
                else f"is not defined{did_you_mean(name.name, self._paradigms)}"
            )
            self.reader.report.error(name, f"the paradigm {name.name} {problem}")
            return []
        cells = self._paradigms[name.name]
        flat = [
            c
            for cell in cells
            for c in ([cell] if isinstance(cell, ParadigmCell) else self.cells_of(cell, (*within, name.name)))
        ]
        cells[:] = flat = list({cell.number: cell for cell in flat}.values())
        return flat

    def add(self, clause: Clause) -> None:
        term, body = clause.term.args if clause.term.name == ":-" else (clause.term, None)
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
            parts = [
                describing(name, term_form(part, word))
                for name, part in zip((_FIRST, _LAST), word.args[0].args, strict=True)
            ]
            self.compounds.append(self._entry("compound", clause, [_FIRST, _LAST], parts))
        elif word.kind is VARIABLE:
            self.open.append(self._entry("entry", clause, [_WORD], [describing(_WORD, term_form(word, word))]))
            self.open[-1].rank = 2 * len(self.open) - 1
        else:
            for one in word.operands(";"):
                self._list(clause, one, [one], None)

    def _list(self, clause: Clause, word: Term, stems: Any, paradigm: str | None) -> None:
        for stem in stems:
            if not (stem.is_atom or stem.kind in (NUMBER, STRING)) or not (stem.name or paradigm):
                self.reader.report.error(stem, f"a word must be an atom or a variable, not {write_term(stem)[:60]}")
                return
            if " " in stem.name.strip():
                self.reader.report.warning(stem, "typed text is split at spaces, so only a list of words can hold this")
        description = (clause.term.args[0] if clause.term.name == ":-" else clause.term).args[1]
        key = (len(self.open), description.source.text[description.offset : clause.end])
        if key not in self._by_text or description.source is not clause.term.source:
            self._by_text[key] = self._share(self._entry("entry", clause, [], []))
        self.listings.append(Listing(word, [as_typed(stem.name) for stem in stems], paradigm, *self._by_text[key]))

    def _share(self, entry: LexicalEntry) -> tuple[int, tuple[str, ...]]:
        """Turn an entry's atoms into parameters, and use an earlier entry that is then the same."""
        entry.rank = 2 * len(self.open)
        atoms, numbers = [], {name: n for n, name in enumerate(variables_in(entry.procedure.goal))}
        key: list[Any] = [entry.rank]
        for form in entry.procedure.goal.walk():
            if form.kind == "atom" and form.name.is_atom:
                atoms.append(form.name.name)
                entry.procedure.parameters.append(f"#atom{len(atoms)}")
                form.name = form.name.make(entry.procedure.parameters[-1], kind=VARIABLE)
            if form.kind in ("atom", "term"):
                key += [
                    (t.kind, numbers.get(t.name, t.name) if t.kind is VARIABLE else t.name, len(t.args))
                    for t in form.name.walk()
                ]
            elif form.kind != "goal":
                key.append(numbers[form.name] if form.kind in ("variable", "aside", "computed") else form.name)
            key.append((form.kind, len(form.parts)))
        number = self._by_form.setdefault(tuple(key), len(self.listed))
        if number == len(self.listed):
            self.listed.append(entry)
        return number, tuple(atoms)

    def _entry(self, name: str, clause: Clause, parameters: list[str], head: list[GoalFormula]) -> LexicalEntry:
        """The head's goals run first, then the body, whose cut spares their choices, and then the description."""
        term, body = clause.term.args if clause.term.name == ":-" else (clause.term, None)
        description = self.reader.description(term.args[1])
        if name != "entry":  # Those for listed words are tried in full once they are compiled.
            warn_if_unsatisfiable(self.reader, description)
        self.reader.described = set()
        goals = [*head, goal_form("scope", body, self.reader.body(body, MIXED, "commit"))] if body else head
        description = self.reader.computed(description, goal_form("all", term, *goals))
        goal = goal_form("all", clause.term, *goals, describing(SUBJECT, description))
        return LexicalEntry(
            Procedure(name, [SUBJECT, *parameters], goal, clause.text), has_body=bool(body and not body.is_a("!", 0))
        )

    def _token(self, clause: Clause, word: Term) -> LexicalEntry:
        goals, tags = [], {}
        for pair in [part for arg in word.args for part in arg.operands(",")]:
            values = pair.args[1].operands(";") if pair.is_a(":", 2) and pair.args[0].is_atom else []
            if len(values) == 1 and values[0].kind is VARIABLE:
                goals.append(self.reader.library_call("feat", *pair.args))
            elif values and all(value.is_atom or value.kind is NUMBER for value in values):
                tags[pair.args[0].name] = [as_typed(value.name) for value in values]
            else:
                self.reader.report.error(
                    pair, "a token's test is key:value with atoms or a variable; quote names with a capital"
                )
                continue
            if (
                pair.args[0].name.islower()
                and pair.args[0].name not in _TAG_KEYS
                and (hint := did_you_mean(pair.args[0].name, _TAG_KEYS))
            ):
                self.reader.report.warning(pair, f"{pair.args[0].name} is taken as a morphological feature{hint}")
        entry = self._entry("token", clause, [], goals)
        entry.tags = tags
        return entry

    def _guess(self, pattern: Term, paradigm: Term | None) -> list[GoalFormula]:
        stem = pattern.operands("+")
        if not all(part.is_atom or part.kind is VARIABLE for part in stem):
            self.reader.report.error(pattern, "a pattern joins atoms and variables with +")

        def split(parts: list[Term]) -> GoalFormula:
            arguments = [
                goal_form("constant", pattern, name=1),
                term_form(_WORD, pattern),
                *[term_form(p, p) for p in parts],
            ]
            return goal_form("invoke", pattern, *arguments, name="split_word")

        if paradigm is None:
            return [split(stem)]
        branches = [
            goal_form(
                "all",
                pattern,
                split([p for part in parts for p in (stem if part.is_integer else [part])]),
                describing(SUBJECT, cell.description),
            )
            for cell in self.cells_of(paradigm)
            for parts in _affixed_forms(cell.form)
            if [part.name for part in parts if part.is_integer] == ["1"]
        ]
        return [goal_form("any", pattern, *branches)]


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
