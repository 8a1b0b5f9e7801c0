"""Lexical rules, checks on all entries, and reading filters."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from itertools import islice, product

from tgc.grammar.files import Clause
from tgc.grammar.forms import SUBJECT, GoalFormula, Procedure, describing, goal_form, variable_form, variables_in
from tgc.grammar.goals import PROLOG, Reader, key_of, warn_if_unsatisfiable
from tgc.reader.terms import NUMBER, STRING, VARIABLE, Term
from tgc.runtime.logic.descriptions import Description

MAX_OUTPUTS = 512
_INPUT, _OUTPUT, _WORD, _NEW_WORD = "#input", "#output", "#word", "#new_word"
_ALWAYS = ("and",)


@dataclass
class ReadingFilter:
    """`test` has the form that the runtime's `Filter` takes, with procedures for its code."""

    name: str
    keeps: bool
    procedure: Procedure
    test: tuple[object, ...]


@dataclass
class MorphRule:
    """A lexical rule with morphs. It is one clause, so its four procedures share its `variables`.

    `in_goal` and `in_patterns` number the variables that the goal and the morphs' patterns name.
    """

    name: Term
    input: Procedure
    goal: Procedure | None
    output: Procedure
    morphs: Procedure
    variables: list[str]
    morphs_share: bool
    in_goal: tuple[int, ...]
    in_patterns: tuple[int, ...]


@dataclass
class LexicalRules:
    """`framed` rules have no morphs, and keep the word."""

    reader: Reader
    rules: list[MorphRule] = field(default_factory=list)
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
        taking = goal_form("all", clause.term, describing(_INPUT, before))
        condition = self.reader.goal(goal) if goal else None
        self.rules.append(self._one_clause(clause, taking, condition, describing(_OUTPUT, after), rest.args[1]))

    def _one_clause(
        self, clause: Clause, taking: GoalFormula, goal: GoalFormula | None, giving: GoalFormula, morphs: Term
    ) -> MorphRule:
        spelling = goal_form("any", morphs)
        for morph in reversed(morphs.operands(",")):
            spelling = self._morph(morph, spelling)
        in_goal, spelt = variables_in(goal) if goal else Counter(), variables_in(spelling)
        users = Counter(
            name for names in (variables_in(taking), in_goal, variables_in(giving), spelt) for name in names
        )
        variables = [name for name, count in users.items() if count > 1]
        patterns = [part for term in morphs.walk() if term.is_a("becomes", 2) for part in term.walk()]
        in_patterns = {part.name for part in patterns if part.kind is VARIABLE}
        return MorphRule(
            name=clause.term.args[0],
            input=Procedure("lex_rule", [_INPUT, *variables], taking, clause.text),
            goal=Procedure("lex_rule_goal", variables, goal) if goal else None,
            output=Procedure("lex_rule_output", [_OUTPUT, *variables], giving),
            morphs=Procedure("morphs", [_WORD, _NEW_WORD, *variables], spelling),
            variables=variables,
            morphs_share=any(name in spelt for name in variables),
            in_goal=tuple(number for number, name in enumerate(variables) if name in in_goal),
            in_patterns=tuple(number for number, name in enumerate(variables) if name in in_patterns),
        )

    def _morph(self, term: Term, otherwise: GoalFormula) -> GoalFormula:
        """The first production that matches gives the word."""
        change, condition = term.args if term.is_a("when", 2) else (term, None)
        if not change.is_a("becomes", 2):
            self.reader.report.error(term, "a morph is Pattern becomes Pattern, perhaps with when Goal")
            return otherwise
        tests = [_pattern_goal("match_pattern", _WORD, change.args[0])]
        if condition:
            tests.append(self.reader.body(condition, PROLOG))
        test = goal_form("scope", term, goal_form("all", term, *tests))
        return goal_form("if", term, test, _pattern_goal("spell_pattern", _NEW_WORD, change.args[1]), otherwise)

    def add_framed_rule(self, clause: Clause) -> None:
        self.clauses.append(clause)
        term = clause.term
        if not term.args[1].is_a("lex_rule", 2):
            self.reader.report.error(term, "expected Name === Input lex_rule Output")
            return
        before, after = map(self._description, term.args[1].args)
        alternatives = _alternatives(after)
        if len(alternatives) > MAX_OUTPUTS:
            self.reader.report.error(after.term, f"this output has more than the limit of {MAX_OUTPUTS} alternatives")
            return
        branches = [_framed_output(alternative, term) for alternative in alternatives]
        output = branches[0] if len(branches) == 1 else goal_form("any", term, *branches)
        goal = goal_form("all", term, describing(_INPUT, before), output)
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
        condition = self._test(test) if test else _ALWAYS
        self.filters.append(ReadingFilter(term.args[0].name, term.name == "keeps", procedure, condition))

    def _described(self, term: Term, comment: str = "") -> Procedure:
        return Procedure("filter", [SUBJECT], describing(SUBJECT, self._description(term)), comment)

    def _description(self, term: Term) -> Description:
        return warn_if_unsatisfiable(self.reader, self.reader.description(term))

    def _test(self, term: Term) -> tuple[object, ...]:
        key = key_of(term)
        if key in ((",", 2), (";", 2)):
            return ("and" if key[0] == "," else "or", *map(self._test, term.operands(key[0])))
        if key == ("\\+", 1):
            return ("not", self._test(term.args[0]))
        if key in (("all", 2), ("some", 2), ("edge", 1)) and term.args[0].is_integer:
            return (key[0], term.args[0].value, *map(self._described, term.args[1:]))
        if key != ("true", 0):
            self.reader.report.error(term, "a filter's test is all(Offset, D), some(Offset, D) or edge(Offset)")
        return _ALWAYS


def _pattern_goal(code: str, word: str, pattern: Term) -> GoalFormula:
    """The call of a runtime function on a word and the pieces of a string pattern."""
    return goal_form("invoke", pattern, variable_form(word, pattern), *map(_piece, pattern.operands(",")), name=code)


def _piece(term: Term) -> Description:
    if term.items() is None and (term.is_atom or term.kind in (NUMBER, STRING)):
        return Description("constant", term.name, (), term)
    return Description("term", term, (), term)


def _framed_output(output: Description, term: Term) -> GoalFormula:
    """Describe the output, and carry over from the input what the description does not mention."""
    changed = goal_form("constant", term, name=_changes(output, {}) or {})
    nodes = [variable_form(name, term) for name in (_INPUT, _OUTPUT)]
    carry = goal_form("invoke", term, *nodes, changed, name="carry_over")
    return goal_form("all", term, describing(_OUTPUT, output), carry)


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


_Changes = dict[str, "_Changes | None"]


def _changes(form: Description, found: _Changes) -> _Changes | None:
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
