"""What the head of a clause needs of its arguments, by which the machine indexes clauses."""

from __future__ import annotations

from tgc.grammar.forms import Procedure, possible_types
from tgc.reader.terms import ATOM, LIST, NUMBER, Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.signature import BOT, Signature, Sort


def head_sorts(signature: Signature, clause: Procedure) -> tuple[Sort, ...]:
    """For each argument, a sort that it must unify with."""
    sorts: dict[str, Sort] = dict.fromkeys(clause.parameters, BOT)
    for goal in clause.goal.parts if clause.goal.kind == "all" else ():
        if goal.kind != "aside" or goal.name not in sorts:
            break
        sorts[goal.name] = _named_sort(goal.parts[0]) or _only_type(signature, goal.parts[0])
    return tuple(sorts.values())


def _named_sort(form: Formula) -> Sort | None:
    """The sort of the Prolog term, or of the one in `a_ Term`, that a description names."""
    if form.kind in ("term", "atom"):
        return _term_sort(form.name)
    return next(filter(None, map(_named_sort, form.parts)), None) if form.kind == "and" else None


def _term_sort(term: Term) -> Sort | None:
    if term.kind is LIST:
        return (".", 2)
    if term.kind is NUMBER:
        return (term.value, -1 if term.is_integer else -2)
    return (term.name, len(term.args)) if term.kind is ATOM else None


def _only_type(signature: Signature, form: Formula) -> str:
    types = signature.most_general(possible_types(signature, form))
    return types[0] if len(types) == 1 else BOT
