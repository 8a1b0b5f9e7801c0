"""Lexical rules, checks on all entries, and reading filters."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import islice, product
from typing import Any

from tgc.grammar.files import Clause
from tgc.grammar.forms import SUBJECT, GoalFormula, Procedure, describing, goal_form, variable_form
from tgc.grammar.goals import PROLOG, Reader, key_of, warn_if_unsatisfiable
from tgc.reader.terms import LIST, NUMBER, STRING, VARIABLE, Term
from tgc.runtime.logic.descriptions import Description

MAX_OUTPUTS = 512
_INPUT, _OUTPUT, _WORD = "#input", "#output", "#word"


@dataclass
class ReadingFilter:
    name: str
    keeps: bool
    procedure: Procedure
    test: tuple[Any, ...]


@dataclass
class LexicalRules:
    """`rules` pairs what a rule does to a category with what it does to a word. `framed` rules keep the word."""

    reader: Reader
    rules: list[tuple[Procedure, Procedure]] = field(default_factory=list)
    framed: list[Procedure] = field(default_factory=list)
    checks: list[Procedure] = field(default_factory=list)
    filters: list[ReadingFilter] = field(default_factory=list)
    clauses: list[Clause] = field(default_factory=list)

    def add_rule(self, clause: Clause) -> None:
        self.clauses.append(clause)
        name, rest = clause.term.args
        if not rest.is_a("morphs", 2):
            self.reader.report.error(name, f"lexical rule {name.name} lacks morphs specification")
            return
        change, goal = rest.args[0].args if rest.args[0].is_a("if", 2) else (rest.args[0], None)
        if not change.is_a("**>", 2):
            self.reader.report.error(change, "a lexical rule is Name lex_rule Input **> Output morphs ...")
            return
        before, after = map(self._description, change.args)
        goals = [describing(_INPUT, before), *([self.reader.goal(goal)] if goal else []), describing(_OUTPUT, after)]
        morphs = goal_form("any", rest)
        for morph in reversed(rest.args[1].operands(",")):
            morphs = self._morph(morph, morphs)
        letters = self.reader.library_call("atom_chars", *[name.make(v, kind=VARIABLE) for v in (_INPUT, "#letters")])
        self.rules.append((
            Procedure("lex_rule", [_INPUT, _OUTPUT], goal_form("all", clause.term, *goals), clause.text),
            Procedure("morphs", [_INPUT, _OUTPUT], goal_form("all", clause.term, letters, morphs)),
        ))  # fmt: skip

    def _morph(self, term: Term, otherwise: GoalFormula) -> GoalFormula:
        """The first production that matches gives the word."""
        change, condition = term.args if term.is_a("when", 2) else (term, None)
        if not change.is_a("becomes", 2):
            self.reader.report.error(term, "a morph is Pattern becomes Pattern, perhaps with when Goal")
            return otherwise
        call = self.reader.library_call
        letters, result, output = (term.make(name, kind=VARIABLE) for name in ("#letters", "#result", _OUTPUT))
        tests = [
            call("append", _pattern(change.args[0]), letters),
            *([self.reader.body(condition, PROLOG)] if condition else []),
        ]
        then = goal_form(
            "all", term, call("append", _pattern(change.args[1]), result), call("atom_chars", output, result)
        )
        return goal_form("if", term, goal_form("scope", term, goal_form("all", term, *tests)), then, otherwise)

    def add_framed_rule(self, clause: Clause) -> None:
        self.clauses.append(clause)
        term = clause.term
        if not term.args[1].is_a("lex_rule", 2):
            self.reader.report.error(term, "expected Name === Input lex_rule Output")
            return
        before, after = map(self._description, term.args[1].args)
        branches, alternatives = [], _alternatives(after)
        if len(alternatives) > MAX_OUTPUTS:
            self.reader.report.error(after.term, f"this output has more than the limit of {MAX_OUTPUTS} alternatives")
            return
        for alternative in alternatives:
            changed = goal_form("constant", term, name=_changes(alternative, {}) or {})
            carry = goal_form(
                "invoke", term, variable_form(_INPUT, term), variable_form(_OUTPUT, term), changed, name="carry_over"
            )
            branches.append(goal_form("all", term, describing(_OUTPUT, alternative), carry))
        goal = goal_form(
            "all",
            term,
            describing(_INPUT, before),
            branches[0] if len(branches) == 1 else goal_form("any", term, *branches),
        )
        self.framed.append(Procedure("lex_rule", [_INPUT, _OUTPUT], goal, clause.text))

    def add_check(self, clause: Clause) -> None:
        rest = clause.term.args[1]
        if not (rest.is_a("do", 2) and rest.args[0].is_a("--->", 2)):
            self.reader.report.error(rest, "expected Name forall Word ---> Description do Goal")
            return
        word, description = rest.args[0].args
        applies = [
            describing(_WORD, Description("term", word, (), word)),
            describing(SUBJECT, self.reader.description(description)),
        ]
        goal = goal_form(
            "if", clause.term, goal_form("all", rest, *applies), self.reader.goal(rest.args[1]), goal_form("all", rest)
        )
        self.checks.append(Procedure("forall", [SUBJECT, _WORD], goal, clause.text))

    def add_filter(self, clause: Clause) -> None:
        term, test = clause.term.args if clause.term.name == "if" else (clause.term, None)
        procedure = self._described(term.args[1], clause.text)
        self.filters.append(
            ReadingFilter(term.args[0].name, term.name == "keeps", procedure, self._test(test) if test else ("and",))
        )

    def _described(self, term: Term, comment: str = "") -> Procedure:
        return Procedure("filter", [SUBJECT], describing(SUBJECT, self._description(term)), comment)

    def _description(self, term: Term) -> Description:
        return warn_if_unsatisfiable(self.reader, self.reader.description(term))

    def _test(self, term: Term) -> tuple[Any, ...]:
        key = key_of(term)
        if key in ((",", 2), (";", 2)):
            return ("and" if key[0] == "," else "or", *map(self._test, term.operands(key[0])))
        if key == ("\\+", 1):
            return ("not", self._test(term.args[0]))
        if key in (("all", 2), ("some", 2), ("edge", 1)) and term.args[0].is_integer:
            return (key[0], term.args[0].value, *map(self._described, term.args[1:]))
        if key != ("true", 0):
            self.reader.report.error(term, "a filter's test is all(Offset, D), some(Offset, D) or edge(Offset)")
        return ("and",)


def _pattern(term: Term) -> Term:
    """A string pattern as a list of lists of letters."""
    nil = term.make("[]")

    def letters(part: Term) -> Term:
        if part.items() is None and (part.is_atom or part.kind in (NUMBER, STRING)):
            return part.make("[|]", *map(part.make, part.name), nil, kind=LIST) if part.name else nil
        return part

    return term.make("[|]", *map(letters, term.operands(",")), nil, kind=LIST)


def _alternatives(form: Description) -> list[Description]:
    """A description as several without a disjunction of features. The list ends once it is too long."""
    if not any(part.kind == "or" and any(inner.kind == "feature" for inner in part.walk()) for part in form.walk()):
        return [form]
    if form.kind == "or":
        return [found for part in form.parts for found in _alternatives(part)]
    rows: list[tuple[Description, ...]] = [()]
    for part in form.parts:
        rows = [(*row, found) for row, found in islice(product(rows, _alternatives(part)), MAX_OUTPUTS + 1)]
    return [Description(form.kind, form.name, row, form.term) for row in rows]


def _changes(form: Description, found: dict[str, Any]) -> dict[str, Any] | None:
    """The features that an output describes, as `carry_over` takes them; None if it gives the whole value."""
    if form.kind == "feature":
        inner = found.get(form.name, {})
        found[form.name] = None if inner is None else _changes(form.parts[0], inner)
    elif form.kind in ("and", "goal"):
        if None in [_changes(part, found) for part in form.parts]:
            return None
    elif form.kind in ("variable", "list", "function", "atom"):
        return None
    return found
