"""What each function of a compiled grammar is in its source."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from tgc.grammar.built_ins import BUILT_IN
from tgc.grammar.forms import Predicate, Procedure
from tgc.grammar.goals import FUNCTION, LIBRARY
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import cut, one_line, term_text
from tgc.reader.terms import Source
from tgc.reader.writer import write_term
from tgc.runtime.logic.delays import inequate, subtype_covering
from tgc.runtime.logic.machine import equate
from tgc.runtime.logic.signature import Code

GOAL, BUILT_IN_GOAL, TABLE, CLAUSE, DECLARATION, CONSTRAINT, DELAYED, INEQUATION = range(8)
_TEXT_WIDTH = 80
_DECLARATIONS = {
    "entry": ("entry", "the reading"),
    "token": ("entry", "the reading"),
    "guess": ("entry", "the reading"),
    "compound": ("entry", "the reading"),
    "cell": ("paradigm cell", "the reading"),
    "lex_rule": ("input of the lexical rule", "its input"),
    "lex_rule_output": ("output of the lexical rule", "its output"),
    "forall": ("check", "the reading"),
    "matches": ("placement", "the reading"),
    "cons": ("constraint", "the constrained value"),
    "principle": ("principle", "the constrained value"),
}
"""By the compiler's name for a procedure: what it is called, and what its first argument is."""


class Origin(NamedTuple):
    """`title` is a goal's name, or else the whole text. `labels` name the first arguments, and `names` the box.

    Arguments that are `written_out` have been compiled away.
    """

    kind: int
    title: str
    place: str = ""
    labels: Sequence[str] = ()
    names: frozenset[str] = frozenset()
    written_out: Sequence[str] = ()


def origins_of(source: SourceGrammar) -> dict[Code, Origin]:
    """Functions that are no step of their own to the grammar's writer are left out."""
    program, namespace = source.trial.program, source.trial.namespace
    found = {code: _built_in(*key) for key, code in BUILT_IN.items() if code is not equate and key[0][0] != "$"}
    found[inequate] = Origin(INEQUATION, "=\\=")
    found[subtype_covering] = Origin(CONSTRAINT, "subtype covering", labels=("the value",))
    files = {clause.term.source for clause in source.model.files.clauses}
    for function in program.module.functions:
        if function.delayed and function.name in namespace:
            term, labels = function.delayed.term, [name.partition("#")[0] or "it" for name in function.variables]
            title = f"when({', '.join(map(term_text, term.args))})"
            found[namespace[function.name]] = Origin(DELAYED, title, term.place, labels, _only(term.place))
    for written, name in program.names.items():
        if name not in namespace:
            continue
        if isinstance(written, Predicate) and not _only_hands_on(written):
            found[namespace[name]] = _predicate(written)
            found |= {namespace[program.names[clause]]: origin for clause, origin in _clauses(written)}
        elif isinstance(written, Procedure) and written.name in _DECLARATIONS and _is_written(written, files):
            found[namespace[name]] = _declaration(written)
    return found


def _is_written(procedure: Procedure, files: Container[Source]) -> bool:
    """The compiler adds fields to a grammar that has none."""
    return procedure.name != "matches" or procedure.goal.term.source in files


def _only_hands_on(predicate: Predicate) -> bool:
    """A function that `fun` has made of a relation."""
    return predicate.kind == FUNCTION and [clause.comment[:4] for clause in predicate.clauses] == ["fun "]


def _only(name: str) -> frozenset[str]:
    return frozenset([name])


def _built_in(name: str, arity: int) -> Origin:
    return Origin(BUILT_IN_GOAL, name, names=frozenset([name, f"{name}/{arity}"]))


def _predicate(predicate: Predicate) -> Origin:
    if predicate.kind != LIBRARY:
        places = [clause.place for clause in predicate.clauses] + [fact.place for fact in predicate.facts]
        names = frozenset([predicate.name, f"{predicate.name}/{predicate.arity}", *places])
        return Origin(TABLE if predicate.facts else GOAL, predicate.name, predicate.place, names=names)
    if predicate.facts and re.fullmatch(r"member_\d+", predicate.name):
        items = cut(", ".join(write_term(fact.args[0]) for fact in predicate.facts), 50)
        return _built_in("member", 2)._replace(place=predicate.place, written_out=(f"[{items}]",))
    return _built_in(predicate.name, predicate.arity)


def _clauses(predicate: Predicate) -> Iterator[tuple[Procedure, Origin]]:
    for clause in predicate.clauses if predicate.kind != LIBRARY and len(predicate.clauses) > 1 else ():
        yield clause, Origin(CLAUSE, one_line(clause.comment, _TEXT_WIDTH), clause.place)


def _declaration(procedure: Procedure) -> Origin:
    what, subject = _DECLARATIONS[procedure.name]
    kind = CONSTRAINT if procedure.name in ("cons", "principle") else DECLARATION
    title = f"{what} {one_line(procedure.comment, _TEXT_WIDTH)}".strip()
    return Origin(kind, title, procedure.place, (subject,), _only(procedure.place))
