"""Type constraints and principles: `cons` and `*>`."""

from __future__ import annotations

from tgc.grammar.files import Clause
from tgc.grammar.forms import SUBJECT, Predicate, Procedure, describing, goal_form, possible_types
from tgc.grammar.goals import Reader, key_of
from tgc.reader.terms import Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.descriptions import Description
from tgc.runtime.logic.signature import ANY_ATOM, BOT
from tgc.runtime.support.errors import did_you_mean


class Principles:
    """`constraints` pairs each one with the types that it is attached to."""

    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.constraints: list[tuple[list[str], Procedure]] = []
        self._constrained: set[str] = set()

    def add_constraint(self, clause: Clause) -> None:
        (name, description), report, types = clause.term.args, self.reader.report, self.reader.signature.below
        if name.is_a(ANY_ATOM, 1) or name.is_a(BOT, 0):
            report.error(name, "constraint declaration given for atom" if name.args else "bot has constraints")
        elif not (name.is_atom or name.is_integer):
            report.error(name, f"cons needs a declared type, not {write_term(name)[:60]}")
        elif name.name not in types:
            hint = did_you_mean(name.name, types)
            report.warning(name, f"there is no type {name.name}, so this constraint is never used{hint}")
        elif name.name in self._constrained and not clause.computed:
            report.error(name, f"multiple constraint declaration error for {name.name}")
        else:
            if not clause.computed:
                self._constrained.add(name.name)
            consequent = describing(SUBJECT, self.reader.description(_hoist_goal(description)))
            self.constraints.append(([name.name], Procedure("cons", [SUBJECT], consequent, clause.text)))

    def add_principle(self, clause: Clause) -> None:
        (left, right), signature = clause.term.args, self.reader.signature
        consequent = describing(SUBJECT, self.reader.description(_hoist_goal(right)))
        antecedent = self.reader.antecedent(left)
        goal = goal_form("when", clause.term, describing(SUBJECT, antecedent), consequent)
        types = signature.most_general(possible_types(signature, antecedent))
        if types == [BOT]:
            types = [name for name in signature.subtypes[BOT] if name != ANY_ATOM]
        self.constraints.append((types, Procedure("principle", [SUBJECT], goal, clause.text)))

    def add_atom_restriction(self, name: str, feature: Term, value: Term) -> None:
        restriction = Description("feature", feature.name, (self.reader.description(value),), feature)
        self.constraints.append(([name], Procedure("cons", [SUBJECT], describing(SUBJECT, restriction))))

    def check(self) -> None:
        for types, procedure in self.constraints:
            if _reaches_identity_test(procedure):
                message = f"=@ accessible by procedural attachment calls from constraint for {', '.join(types)}"
                self.reader.report.warning(procedure.goal.term, message)


def as_one_principle(alternatives: list[Clause]) -> list[Clause]:
    """Versions of one principle, as one with a disjunctive consequent for each antecedent."""
    merged: dict[str, Clause] = {}
    for clause in reversed(alternatives):
        left, right = clause.term.args
        if later := merged.get(write_term(left)):
            either = right.make(";", _hoist_goal(right), _hoist_goal(later.term.args[1]))
            either.bracketed = True
            clause = clause.giving(clause.term.make(clause.term.name, left, either))
        merged[write_term(left)] = clause
    return list(merged.values())


def _hoist_goal(term: Term) -> Term:
    """Read `A, B goal G` and `A ; B goal G` as a goal on the whole description."""
    if key_of(term) in ((",", 2), (";", 2)) and not term.bracketed:
        *others, last = term.operands(term.name)
        if (last := _hoist_goal(last)).is_a("goal", 2) and not last.bracketed:
            description = last.args[0]
            for other in reversed(others):
                description = other.make(term.name, other, description)
            return term.make("goal", description, last.args[1])
    return term


def _reaches_identity_test(procedure: Procedure) -> bool:
    goals, seen = [procedure.goal], set()
    for goal in goals:
        for form in goal.walk():
            if form.kind == "invoke" and form.term.name == "=@":
                return True
            if form.kind == "invoke" and isinstance(form.name, Predicate) and form.name not in seen:
                seen.add(form.name)
                goals += [clause.goal for clause in form.name.clauses]
    return False
