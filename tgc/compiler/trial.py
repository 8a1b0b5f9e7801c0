"""A grammar's code, run on the installed runtime before any module is written."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from tgc.codegen.embedding import runtime_namespace
from tgc.codegen.program import Program
from tgc.grammar.entries import MAX_FORMS
from tgc.grammar.forms import Procedure
from tgc.reader.terms import Term
from tgc.runtime.lexicon.lookup import Lookup
from tgc.runtime.logic.builtins.arguments import known_text
from tgc.runtime.logic.signature import Code
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.support.errors import ParserError
from tgc.runtime.support.limits import Budget
from tgc.runtime.text.tokens import Token


class Trial:
    """The compiler checks a grammar and spells out its words on this. Its lexicon starts without words."""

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
        self._changed: dict[tuple[Procedure, str], list[str]] = {}

    def lookup(self, word: str) -> Lookup:
        return Lookup(self.categories, self.known, Token(word), self.budget)

    def code(self, procedure: Procedure) -> Code:
        code: Code = self.namespace[self.program.names[procedure]]
        return code

    @contextmanager
    def blaming(self, term: Term) -> Iterator[None]:
        """An error of the running code stops the compilation, as an error at this term."""
        try:
            yield
        except ParserError as error:
            self.report.error(term, str(error))
            self.report.stop_on_errors()

    def spell(self, form: Term, stems: list[str]) -> list[str]:
        """The words that the form in a paradigm's cell makes of a lemma's stems."""
        if form.is_a("+", 2):
            lefts, rights = (self.spell(part, stems) for part in form.args)
            return _few(left + right for left in lefts for right in rights)
        if form.is_a(";", 2):
            return _few(word for part in form.operands(";") for word in self.spell(part, stems))
        if form.args:
            change = self.model.entries.stem_changes[form.name]
            return _few(word for stem in self.spell(form.args[0], stems) for word in self._change(change, stem))
        return stems[int(form.value) - 1 : int(form.value)] if form.is_integer else [form.name]

    def _change(self, procedure: Procedure, word: str) -> list[str]:
        """The words that a goal from one atom to another makes of this one."""
        if (procedure, word) not in self._changed:
            m = self.categories.machine(self.budget)
            result = m.new()
            found = _few(known_text(m, result) for _ in m.solve((self.code(procedure), (m.term(word), result))))
            self._changed[procedure, word] = list(dict.fromkeys(found))
        return self._changed[procedure, word]


def _few(forms: Iterable[str]) -> list[str]:
    found = list(islice(forms, MAX_FORMS + 1))
    if len(found) > MAX_FORMS:
        raise ParserError(f"a cell of the paradigm gives this lemma more than the limit of {MAX_FORMS} forms")
    return found
