"""The conditions of `when` and `*>` as Python tests. They ask a `Watch`, and change nothing."""

from __future__ import annotations

from tgc.codegen.names import Locals
from tgc.grammar.forms import variables_in
from tgc.reader.terms import LIST, NUMBER, VARIABLE, Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.signature import ANY_ATOM

_MAX_ALTERNATIVES = 512


class TooManyAlternativesError(Exception):
    """`args` are the term of a condition with too many disjunctions, and a message."""


def alternatives(condition: Formula) -> list[list[Formula]]:
    """A condition in disjunctive normal form, as far as its disjuncts can bind variables."""
    if condition.kind == "or" and not variables_in(condition):
        return [[condition]]
    if condition.kind in ("or", "any"):
        return [found for part in condition.parts for found in alternatives(part)]
    rows: list[list[Formula]] = [[]]
    for part in condition.parts:
        rows = [row + found for found in alternatives(part) for row in rows]
        if len(rows) > _MAX_ALTERNATIVES:
            message = f"this condition has more than {_MAX_ALTERNATIVES} alternatives"
            raise TooManyAlternativesError(condition.term, message)
    if condition.kind == "all":
        return rows
    return [[Formula(condition.kind, condition.name, tuple(row), condition.term)] for row in rows]


def tests_of(alternative: list[Formula], names: Locals) -> list[str]:
    """Expressions that all hold if one of the `alternatives` does. A variable that nothing else reaches never will."""
    tests = []
    for aside in alternative:
        tests += _subsumes(aside, "", names) if aside.name in names.bound else ["False"]
    return tests


def _subsumes(description: Formula, node: str, names: Locals) -> list[str]:
    """Expressions that all hold if a description subsumes a node. Its disjunctions hold no variables."""
    kind, name, parts = description.kind, description.name, description.parts
    if kind == "aside":
        return _subsumes(parts[0], names.bound[name], names) if name in names.bound else []
    if kind == "bound":
        return [f"watch.is_bound({node})"]
    if kind == "feature":
        return _subsumes(parts[0], f"watch.at({node}, {name!r})", names)
    if kind == "type":
        return [f"watch.is_a({node}, {name!r})"]
    if kind == "maximal":
        return [f"watch.is_maximal({node}, {name!r})"]
    if kind == "variable":
        return [_is_variable(name, node, names)]
    if kind == "atom":
        return [f"watch.is_a({node}, {ANY_ATOM!r})", *_is_term(name, node, names)]
    tests, branches = [], []
    for number, part in enumerate(parts, 1):
        if not node.isidentifier():
            short = names.new("value")
            tests.append(f"watch.exists({short} := {node})")
            node = short
        if kind == "list" and number < len(parts):
            tests += _subsumes(part, f"watch.at({node}, 'hd')", names)
            node = f"watch.at({node}, 'tl')"
        elif kind == "or":
            branches.append(" and ".join(_subsumes(part, node, names)) or "True")
        else:
            tests += _subsumes(part, node, names)
    return [*tests, f"({' or '.join(branches)})"] if branches else tests


def _is_variable(variable: str, node: str, names: Locals) -> str:
    if variable in names.bound:
        return f"watch.same({node}, {names.bound[variable]})"
    if names.is_singleton(variable):
        return f"watch.exists({node})"
    return f"watch.exists({names.bind(variable)} := {node})"


def _is_term(term: Term, node: str, names: Locals) -> list[str]:
    if term.kind is VARIABLE:
        return [_is_variable(term.name, node, names)]
    name, args = term.name, term.args
    if term.kind is LIST:
        rest = term.make(name, *args[1:], kind=LIST) if len(args) > 2 else args[1]
        name, args = ".", (args[0], rest)
    sort = (term.value, -1 if term.is_integer else -2) if term.kind is NUMBER else (name, len(args))
    tests = []
    for index, arg in enumerate(args):
        tests += _is_term(arg, f"watch.argument({node}, {sort!r}, {index})", names)
    return tests or [f"watch.is_a({node}, {sort!r})"]
