"""Goals as forms, and what can be read off a form without running it.

Beside the kinds of description that `Form` lists, the compiler has: computed (name: a variable that holds a
description as a term), term (name: a Prolog term), constant (name: Python data), and these kinds of goal:
all, any (parts); if (test, then, otherwise); invoke (name: a function's name or a Predicate, arguments); cut;
commit; scope (the goal that its cuts are local to); when (condition, goal); findall (template, goal, result).
An aside is a goal too. A condition is made of all, any and aside.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from tgc.reader.terms import VARIABLE, Term
from tgc.runtime.logic.descriptions import Form
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Signature

SUBJECT = "#x"
"""The variable for the structure that a procedure describes. No grammar can spell it."""


@dataclass(eq=False)
class Procedure:
    """A goal with parameters, which becomes one function. `comment` is its source text."""

    name: str
    parameters: list[str]
    goal: Form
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


def goal_form(kind: str, term: Term, *parts: Form, name: Any = None) -> Form:
    return Form(kind, name, parts, term)


def describing(variable: str, description: Form) -> Form:
    return Form("aside", variable, (description,), description.term)


def variable_form(name: str, term: Term) -> Form:
    return Form("variable", name, (), term)


def variables_in(*forms: Form) -> Counter[str]:
    """How often each variable occurs, in the order of first occurrence."""
    found: Counter[str] = Counter()
    for form in forms:
        for part in form.walk():
            if part.kind in ("variable", "aside", "computed"):
                found[part.name] += 1
            elif part.kind in ("atom", "term"):
                found.update(term.name for term in part.name.walk() if term.kind is VARIABLE and term.name != "_")
    return found


def possible_types(signature: Signature, form: Form) -> int:
    """The mask of the types that a satisfier can have."""
    kind = form.kind
    if kind in ("and", "or", "goal"):
        mask = 0 if kind == "or" else signature.below[BOT]
        for part in form.parts:
            mask = mask | possible_types(signature, part) if kind == "or" else mask & possible_types(signature, part)
        return mask
    if kind in ("feature", "list"):
        return signature.below[signature.introducer[form.name or "hd"]]
    return signature.below[form.name if kind in ("type", "maximal") else ANY_ATOM if kind == "atom" else BOT]


def types_clash(signature: Signature, form: Form) -> bool:
    """Whether the types alone, at the top or under a feature, show that nothing satisfies a description."""
    if form.kind == "or":
        return all(types_clash(signature, part) for part in form.parts)
    inner = form.parts if form.kind in ("and", "feature", "list") else ()
    return not possible_types(signature, form) or any(types_clash(signature, part) for part in inner)


def says_only_types(form: Form) -> bool:
    return all(part.kind in ("and", "or", "type", "cost") for part in form.walk())
