"""Tecto-rules and ALE's ordered rules."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from tgc.grammar.files import Clause
from tgc.grammar.forms import SUBJECT, GoalFormula, describing, goal_form, variables_in
from tgc.grammar.goals import MIXED, Reader, key_of
from tgc.grammar.pheno import Pheno
from tgc.grammar.ranking.heads import Marks, is_mark, read_marks
from tgc.reader.terms import NUMBER, VARIABLE, Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.descriptions import Description
from tgc.runtime.model.rules import ANY, GOAL, ITEMS, ONE, OPTIONAL, SOME

MAX_DISJUNCTS = 1024
_ORDERS = {("<", 2): "before", ("<<", 2): "adjacent"}
_ON_FIELDS = (("matches", 2), ("covers", 2))
_COMPACTS = (("compacts", 1), ("compact", 1))
_ILLEGAL = (("matched_by", 2), ("covered_by", 2), ("<==>", 2), ("<-->", 2))


class Condition(NamedTuple):
    """A keyword of `ConditionDisjunct` with one value for it: an index, a pair, a cost or a goal."""

    kind: str
    value: Any


@dataclass
class RulePart:
    """`term` is as it is written; `goal` is what the rule's function does for it; `description` is a daughter's."""

    kind: str
    term: Term
    goal: GoalFormula
    description: Description | None = None


@dataclass
class TectoRule:
    """Each disjunct is a conjunction of conditions. `head` numbers the part that `sem_head>` marks."""

    name: str
    clause: Clause
    mother: Description
    parts: list[RulePart] = field(default_factory=list)
    disjuncts: list[list[Condition]] = field(default_factory=lambda: [[]])
    ordered: bool = False
    head: int = 0
    marks: Marks = field(default_factory=Marks)

    @property
    def daughters(self) -> list[RulePart]:
        return [part for part in self.parts if part.kind != GOAL]

    def labels(self) -> list[str]:
        return [value[1] for disjunct in self.disjuncts for kind, value in disjunct if kind in ("matches", "covers")]


def read_tecto_rule(reader: Reader, pheno: Pheno, clause: Clause, name: str, term: Term) -> TectoRule | None:
    mother, listed = term.args
    rule = TectoRule(name, clause, reader.description(mother))
    items = listed.items()
    if items is None:
        reader.report.error(listed, "the daughters of a tecto-rule must be in a list")
        return None
    for item in items:
        if not item.is_a("{}", 1) and not item.is_a("{}", 0):
            kind = item.name if item.name in (OPTIONAL, ANY, SOME) and len(item.args) == 1 else ONE
            description = reader.description(item if kind == ONE else item.args[0])
            rule.parts.append(RulePart(kind, item, describing(SUBJECT, description), description))
    if not rule.parts:
        reader.report.error(listed, "a tecto-rule needs at least one daughter")
        return None
    formulas = [rule.mother, *[part.goal for part in rule.parts]]
    reader.described = {part.name for formula in formulas for part in formula.walk() if part.kind == "variable"}
    terms = [term for item in items if item.is_a("{}", 1) for term in item.args[0].operands(",")]
    rule.disjuncts = _Conditions(reader, pheno, rule).conjunction([term for term in terms if not is_mark(term)])
    rule.marks = read_marks(reader, [part.kind for part in rule.parts], [term for term in terms if is_mark(term)])
    return rule


class _Conditions:
    """Brings a rule's conditions into disjunctive normal form. Goals stay whole."""

    def __init__(self, reader: Reader, pheno: Pheno, rule: TectoRule) -> None:
        self.reader = reader
        self.pheno = pheno
        self.rule = rule

    def conjunction(self, terms: list[Term]) -> list[list[Condition]]:
        disjuncts: list[list[Condition]] = [[]]
        for term in [part for whole in terms for part in whole.operands(",")]:
            options = self._options(term)
            if len(disjuncts) * len(options) > MAX_DISJUNCTS:
                message = f"these conditions have more than {MAX_DISJUNCTS} combinations; split the rule"
                self.reader.report.error(term, message)
                break
            disjuncts = [disjunct + option for disjunct in disjuncts for option in options]
        return [disjunct for disjunct in disjuncts if not _contradicts_itself(disjunct)] or disjuncts[:1]

    def _is_local(self, term: Term) -> bool:
        """Whether a condition says something of the daughters, and so is not just a goal."""
        key = key_of(term)
        if is_mark(term):
            return True
        if key in ((",", 2), (";", 2), ("->", 2), ("\\+", 1)):
            return any(map(self._is_local, term.operands(term.name) if term.name in ",;" else term.args))
        if key == ("<", 2):  # Between numbers it is precedence, and with a variable or a sum it is arithmetic.
            return all(arg.kind is not VARIABLE and not arg.args for arg in term.args)
        return key in (*_ORDERS, *_ON_FIELDS, *_COMPACTS, ("found", 1), *_ILLEGAL)

    def _options(self, term: Term) -> list[list[Condition]]:
        """The ways to meet one condition."""
        key, args = key_of(term), term.args
        if key == ("cost", 1) and args[0].kind is NUMBER:
            if args[0].value < 0:
                self.reader.report.error(term, "a cost is a number of zero or more")
            return [[Condition("cost", args[0].value)]]
        if key == ("true", 0):
            return [[]]
        if not self._is_local(term):
            return [[Condition("goal", self.reader.body(term, MIXED))]]
        if key == (";", 2):
            first = term.operands(";")[0]
            if self._is_if_then(first):
                test = first.args[0]
                return self.conjunction([first]) + self.conjunction([test.make("\\+", test), args[1]])
            return [disjunct for branch in term.operands(";") for disjunct in self.conjunction([branch])]
        if self._is_if_then(term):
            return self.conjunction([args[0] if args[0].is_a("found", 1) else term.make("once", args[0]), args[1]])
        return self._on_daughters(term)

    def _is_if_then(self, term: Term) -> bool:
        return term.is_a("->", 2) and (term.args[0].is_a("found", 1) or not self._is_local(term.args[0]))

    def _on_daughters(self, term: Term) -> list[list[Condition]]:
        key, args, report = key_of(term), term.args, self.reader.report
        if key == ("\\+", 1) and args[0].is_a("found", 1):
            return [[Condition("missing", self._index(args[0].args[0], term))]]
        if key == ("found", 1):
            return [[Condition("found", self._index(args[0], term))]]
        if key in _COMPACTS:
            return [[Condition("compacts", self._index(args[0], term, lowest=0))]]
        if key in _ON_FIELDS:
            index = self._index(args[0], term)
            return [[Condition(term.name, (index, label))] for label in self.pheno.label(args[1])]
        if key in _ORDERS:
            pair = (self._index(args[0], term), self._index(args[1], term))
            if term.name == "<<" and any(self.rule.parts[index - 1].kind in (ANY, SOME) for index in pair):
                report.error(term, "<< cannot name a repeated daughter; use < and compacts(0)")
            return [[Condition(_ORDERS[key], pair)]]
        if is_mark(term):
            report.error(term, "a head or a relation cannot stand in a disjunction; write 1:(Description -> a ; b)")
        elif key in _ILLEGAL:
            report.error(term, f"{term.name} illegally used in rule: it can only be a clause of its own")
        else:
            report.error(term, "only goals and found/1 can be negated or stand before ->")
        return [[]]

    def _index(self, term: Term, condition: Term, lowest: int = 1) -> int:
        report, highest = self.reader.report, len(self.rule.parts)
        where = f"in {write_term(condition)} constraint in this rule"
        if not term.is_integer:
            report.error(term, f"Index not integer {where}")
        elif not lowest <= term.value <= highest:
            report.error(term, f"Index not in range {where}: it must be from {lowest} to {highest}")
        else:
            return int(term.value)
        return 1


def _contradicts_itself(disjunct: list[Condition]) -> bool:
    return any(Condition("missing", value) in disjunct for kind, value in disjunct if kind == "found")


def read_ordered_rule(reader: Reader, clause: Clause, name: str, term: Term) -> TectoRule | None:
    rule = TectoRule(name, clause, reader.description(term.args[0]), ordered=True)
    lines = [_split_line(line) for line in term.args[1].operands(",")]
    for number, (marker, content) in enumerate(lines):
        if marker in ("goal", "sem_goal"):
            neighbours = [other for other, _ in lines[max(number - 1, 0) : number + 2]]
            if marker == "sem_goal" and "sem_head" not in neighbours:
                reader.report.error(content, f"rule {name} has wrongly placed sem_goal> specifications")
            rule.parts.append(RulePart(GOAL, content, reader.goal(content)))
        elif marker == "cats":
            items = describing(f"#cats{number}", reader.description(content))
            rule.parts.append(RulePart(GOAL, content, items))
            rule.parts.append(RulePart(ITEMS, content, describing(items.name, goal_form("and", content))))
        elif marker in ("cat", "sem_head"):
            description = reader.description(content)
            rule.parts.append(RulePart(ONE, content, describing(SUBJECT, description), description))
            if marker == "sem_head":
                if rule.head:
                    reader.report.error(content, f"rule {name} has multiple sem_head> specifications")
                rule.head = len(rule.parts)
        else:
            message = f"invalid line in rule {name}: it must start with cat>, cats>, goal> or sem_head>"
            reader.report.error(content, message)
    if not rule.daughters:
        reader.report.error(term, f"rule {name} has no cat>, cats> or sem_head> specification")
        return None
    return rule


def _split_line(line: Term) -> tuple[str, Term]:
    """The marker and the rest of `cat> D`, also where an operator in D binds more loosely than `>`."""
    if line.is_a(">", 2) and line.args[0].is_atom:
        return line.args[0].name, line.args[1]
    if len(line.args) == 2 and not line.bracketed:
        marker, left = _split_line(line.args[0])
        if marker:
            return marker, line.make(line.name, left, line.args[1])
    return "", line


class SharedVariables(NamedTuple):
    """The variables that join a rule's parts. Each part `uses` some, and the mother and the goals need the `keeps`."""

    names: list[str]
    uses: list[list[int]]
    keeps: list[int]


def shared_variables(rule: TectoRule) -> SharedVariables:
    goals = [value for disjunct in rule.disjuncts for kind, value in disjunct if kind == "goal"]
    own = [variables_in(part.goal) for part in rule.parts]
    mother, in_goals = variables_in(rule.mother), variables_in(*dict.fromkeys(goals))
    groups = [*own, mother, in_goals]
    names = dict.fromkeys(name for group in groups for name in group if name != SUBJECT)
    shared = [name for name in names if sum(name in group for group in groups) > 1]
    uses = [[index for index, name in enumerate(shared) if name in group] for group in own]
    keeps = [index for index, name in enumerate(shared) if name in mother or name in in_goals]
    return SharedVariables(shared, uses, keeps)
