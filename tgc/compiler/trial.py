"""The table of words. Paradigms and lexical rules are spelled out by running the grammar's own code."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from typing import Any

from tgc.codegen.embedding import runtime_namespace
from tgc.codegen.program import Program
from tgc.grammar.entries import MAX_FORMS, Listing, ParadigmCell
from tgc.grammar.files import Clause
from tgc.grammar.forms import Procedure
from tgc.grammar.goals import UNSATISFIABLE
from tgc.reader.terms import Term
from tgc.runtime.lexicon.lookup import Lookup
from tgc.runtime.logic.prolog import known_text
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.model.lexicon import escape_field
from tgc.runtime.model.rules import GOAL, ITEMS
from tgc.runtime.rules.steps import Steps
from tgc.runtime.support.errors import ParserError
from tgc.runtime.support.limits import Budget
from tgc.runtime.text.tokens import Token

MAX_DERIVED_WORDS = 2000
MAX_DERIVED_PER_WORD = 100
MAX_RULE_DEPTH = 100
MAX_DERIVED_LETTERS = 1000


class Trial:
    """The grammar's code, run on the installed runtime. This is also where its entries are checked."""

    def __init__(self, program: Program, code: str) -> None:
        self.program = program
        self.model = program.model
        self.report = program.model.report
        self.namespace = runtime_namespace()
        self.namespace["_WORDS"] = ""
        exec(compile(code, "<grammar>", "exec"), self.namespace)
        self.grammar: Grammar = self.namespace["_grammar"]
        self.categories = Categories(self.grammar)
        self.budget = Budget(timeout=0)
        self.known: dict[Any, Any] = {}
        self.fields: dict[str, dict[str, None]] = {}
        self._changed: dict[tuple[Procedure, str], list[str]] = {}

    def lookup(self, word: str) -> Lookup:
        return Lookup(self.categories, self.known, Token(word), self.budget)

    @contextmanager
    def _blaming(self, term: Term) -> Iterator[None]:
        try:
            yield
        except ParserError as error:
            self.report.error(term, str(error))
            self.report.stop_on_errors()

    def word_table(self) -> str:
        """The text that `Lexicon` reads."""
        samples: dict[tuple[int, str], tuple[Listing, str]] = {}
        paradigms: dict[str, list[ParadigmCell]] = {}
        for listing in self.model.entries.listings:
            atoms = "".join(f"/{escape_field(atom)}" for atom in listing.atoms)
            if listing.paradigm is None:
                forms = [("", listing.stems[0])]
            else:
                if listing.paradigm not in paradigms:
                    paradigms[listing.paradigm] = self.model.entries.cells_of(listing.term.make(listing.paradigm))
                with self._blaming(listing.term):
                    forms = [
                        (str(c.number), word)
                        for c in paradigms[listing.paradigm]
                        for word in self._spell(c.form, listing.stems)
                    ]
            for cell, word in forms:
                self.fields.setdefault(word, {})[
                    f"{listing.entry}/{cell}{atoms}" if cell or atoms else str(listing.entry)
                ] = None
                samples.setdefault((listing.entry, cell), (listing, word))
        self.fields.pop("", None)
        self.grammar.lexicon.words.update({word: "\t".join(fields) for word, fields in self.fields.items()})
        self._check_entries(samples, {str(cell.number): cell for cells in paradigms.values() for cell in cells})
        self.report.stop_on_errors()
        self._derive_words()
        return "".join(f"{escape_field(word)}\t{fields}\n" for word, fields in self.grammar.lexicon.words.items())

    def _spell(self, form: Term, stems: list[str]) -> list[str]:
        if form.is_a("+", 2):
            lefts, rights = (self._spell(part, stems) for part in form.args)
            return _few(left + right for left in lefts for right in rights)
        if form.is_a(";", 2):
            return _few(word for part in form.operands(";") for word in self._spell(part, stems))
        if form.args:
            change = self.model.entries.stem_changes[form.name]
            return _few(word for stem in self._spell(form.args[0], stems) for word in self._change(change, stem))
        return stems[int(form.value) - 1 : int(form.value)] if form.is_integer else [form.name]

    def _change(self, procedure: Procedure, word: str, most: int = MAX_FORMS + 1) -> list[str]:
        """The first words that a goal from one atom to another makes of this one."""
        if (procedure, word) not in self._changed:
            m = self.categories.machine(self.budget)
            result = m.new()
            solutions = m.solve((self.namespace[self.program.names[procedure]], (m.term(word), result)))
            found = _few(known_text(m, result) for _ in islice(solutions, most))
            self._changed[procedure, word] = list(dict.fromkeys(found))
        return self._changed[procedure, word]

    def _derive_words(self) -> None:
        """Close the lexicon under the lexical rules. The parser is told which rule derives which word from which."""
        lexicon, rules = self.grammar.lexicon, self.model.lexical_rules.rules
        words, count, most = list(self.fields), 0, MAX_DERIVED_WORDS + MAX_DERIVED_PER_WORD * len(self.fields)
        for depth in range(lexicon.rule_depth if rules else 0):
            derived: dict[str, list[str]] = {}
            for number, (procedure, morphs) in enumerate(rules):
                with self._blaming(procedure.goal.term):
                    for word in words:
                        lookup = self.lookup(word)
                        if lookup.rewritten(lexicon.rules[number], lookup.derived(word, depth)):
                            for new in filter(None, self._change(morphs, word, 1)):
                                if len(new) > MAX_DERIVED_LETTERS:
                                    raise ParserError(
                                        f"this rule makes a word longer than the limit of {MAX_DERIVED_LETTERS} letters"
                                    )
                                derived.setdefault(new, []).append(f">{number}/{escape_field(word)}")
                                count += 1
                        if count > most or depth > MAX_RULE_DEPTH:
                            limits = f"{most} derived words and a depth of {MAX_RULE_DEPTH}"
                            raise ParserError(
                                f"lexical rules feed each other beyond the limits of {limits}; lower lex_rule_depth"
                            )
            for word, fields in derived.items():
                self.fields.setdefault(word, {}).update(dict.fromkeys(fields))
                lexicon.words[word] = "\t".join(self.fields[word])
            words = list(derived)
            if not words:
                break

    def _check_entries(
        self, samples: dict[tuple[int, str], tuple[Listing, str]], cells: dict[str, ParadigmCell]
    ) -> None:
        """Words that share an entry and a cell fare alike, so one of them is tried."""
        lexicon, satisfiable = self.grammar.lexicon, dict.fromkeys(listing.entry for listing, _ in samples.values())
        unplaced: dict[int, tuple[Listing, str]] = {}
        fitted = set()
        for (number, cell), (listing, word) in samples.items():
            lookup = self.lookup(word)
            if self.model.entries.listed[number].has_body:
                satisfiable[number] = listing
                fitted.add(cell)
                continue
            with self._blaming(listing.term):
                readings = lookup.tried([(lexicon.entries[number], cell, listing.atoms)])
                if readings:
                    satisfiable[number] = listing
                    fitted.add(cell)
                    if not any(lookup.placed_readings([reading]) for reading in readings) and not lookup.peeked:
                        unplaced.setdefault(number, (listing, word))
                if lexicon.framed_rules:
                    lookup.derived(word, 0)
        for listing in self.model.entries.listings:
            if listing.entry in satisfiable and satisfiable[listing.entry] is None:
                self.report.error(
                    listing.term, f"unsatisfiable lexical entry for {listing.stems[0]}{self._clash(listing)}"
                )
        unfitted = {cell for number, cell in samples if satisfiable[number]} - fitted
        for term in [each.description.term for key, each in cells.items() if key in unfitted]:
            self.report.warning(term, "no entry of this paradigm fits this cell, so it gives no word")
        for listing, word in unplaced.values() if not (lexicon.rules or lexicon.framed_rules) else ():
            self.report.warning(
                listing.term, f"no matches rule gives this reading of {word} a field, so it can never be used"
            )

    def _clash(self, listing: Listing) -> str:
        m, clashes = self.categories.machine(self.budget), []
        m.on_clash = lambda _, clash: clashes.append(clash.args[1:])
        if any(
            True
            for _ in m.solve((self.grammar.lexicon.entries[listing.entry].code, (m.new(), *map(m.term, listing.atoms))))
        ):
            return ": it fits no cell of its paradigm"
        return "".join(
            f": {sort_name(first)} does not unify with {sort_name(second)}"
            for first, second in [*filter(None, clashes)][:1]
        )

    def check_rules(self) -> None:
        steps, budget = Steps(self.categories), Budget(timeout=0, max_steps=2000)
        m = self.categories.machine(budget)
        anything = m.intern(m.new())
        for rule, written in zip(self.grammar.rules, self.model.rules, strict=True):
            with suppress(ParserError):  # A part that waits for its daughters may not end without them.
                for number in [n for n, part in rule.parts.items() if part.kind not in (GOAL, ITEMS)] + [0]:
                    description = written.parts[number - 1].description if number else written.mother
                    if not description or any(form.kind in ("goal", "function") for form in description.walk()):
                        continue
                    if not any(
                        steps.solve((rule, steps.blank(rule), number, anything if number else None, None), budget)
                    ):
                        self._warn_unsatisfiable(description.term, written.clause)

    def _warn_unsatisfiable(self, term: Term, clause: Clause) -> None:
        """A macro's text is elsewhere, and may be sound with other arguments, so the rule that calls it is named."""
        if term.source is clause.term.source and clause.start <= term.offset < clause.end:
            self.report.warning(term, UNSATISFIABLE)
        else:
            self.report.warning(clause.term, f"this rule calls the macro at {term.place} with an unsatisfiable result")


def _few(forms: Iterable[str]) -> list[str]:
    found = list(islice(forms, MAX_FORMS + 1))
    if len(found) > MAX_FORMS:
        raise ParserError(f"a cell of the paradigm gives this lemma more than the limit of {MAX_FORMS} forms")
    return found


def sort_name(sort: Any) -> str:
    return sort if isinstance(sort, str) else f"a_ {sort[0]}"
