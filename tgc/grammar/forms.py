"""Goals, and what can be read off a description or a goal without running it.

Beside the kinds of description that `Description` lists, the compiler has: computed (name: a variable that holds a
description as a term), term (name: a Prolog term), and constant (name: Python data).
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from functools import reduce
from operator import and_, or_

from tgc.reader.terms import Term
from tgc.runtime.logic.descriptions import Description, Formula
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Signature

SUBJECT = "#x"
"""The variable for the structure that a procedure describes. No grammar can spell it."""


class GoalFormula(Formula):
    """A goal. Its parts are goals, or the descriptions and terms that it is about. The kinds are:

    all, any (parts); if (test, then, otherwise); invoke (name: a function's name or a Predicate, arguments); cut;
    commit; scope (the goal that its cuts are local to); when (condition, goal); findall (template, goal, result);
    aside (name: a variable, which its one part describes). A condition is made of all, any and aside.
    """

    __slots__ = ()


@dataclass(eq=False)
class Procedure:
    """A goal with parameters, which becomes one function. `comment` is its source text."""

    name: str
    parameters: list[str]
    goal: Formula
    comment: str = ""

    @property
    def place(self) -> str:
        return self.goal.term.place


@dataclass(eq=False)
class Predicate:
    """A Prolog predicate, a definite-clause relation or a function. `facts` replaces `clauses` if all are ground."""

    kind: str
    name: str
    arity: int
    place: str
    clauses: list[Procedure] = field(default_factory=list)
    facts: list[Term] = field(default_factory=list)


def goal_form(kind: str, term: Term, *parts: Formula, name: object = None) -> GoalFormula:
    return GoalFormula(kind, name, parts, term)


def describing(variable: str, description: Formula) -> GoalFormula:
    return GoalFormula("aside", variable, (description,), description.term)


def variable_form(name: str, term: Term) -> Description:
    return Description("variable", name, (), term)


def variables_in(*formulas: Formula) -> Counter[str]:
    """How often each variable occurs, in the order of first occurrence."""
    return Counter(name for formula in formulas for name in formula.variables())


def possible_types(signature: Signature, description: Formula) -> int:
    """The mask of the types that a satisfier can have."""
    kind, below = description.kind, signature.below
    if kind == "or":
        return reduce(or_, [possible_types(signature, part) for part in description.parts], 0)
    if kind in ("and", "goal"):
        return reduce(and_, [possible_types(signature, part) for part in description.parts], below[BOT])
    if kind in ("feature", "list"):
        return below[signature.introducer[description.name if kind == "feature" else "hd"]]
    if kind in ("type", "maximal"):
        return below[description.name]
    return below[ANY_ATOM if kind == "atom" else BOT]


def types_clash(signature: Signature, description: Description) -> bool:
    """Whether the types alone, at the top or under a feature, show that nothing satisfies a description."""
    if description.kind == "or":
        return all(types_clash(signature, part) for part in description.parts)
    inner = description.parts if description.kind in ("and", "feature", "list") else ()
    return not possible_types(signature, description) or any(types_clash(signature, part) for part in inner)


def says_only_types(description: Description) -> bool:
    return all(part.kind in ("and", "or", "type", "cost") for part in description.walk())
