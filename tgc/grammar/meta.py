"""Prolog's meta-predicates, rewritten into simpler goals when the grammar is compiled."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from tgc.reader.parser import read_term
from tgc.reader.terms import ATOM, LIST, VARIABLE, Source, Term
from tgc.reader.writer import write_term

Fresh = Callable[[str], str]
"""Gives a variable's name that the clause does not use yet, after the one that it is given."""

REWRITES = {
    ("\\+", 1): "(A -> fail ; true)",
    ("not", 1): "(A -> fail ; true)",
    ("once", 1): "(A -> true ; fail)",
    ("ignore", 1): "(A -> true ; true)",
    ("\\=", 2): "\\+ A = B",
    ("forall", 2): "\\+ (A, \\+ B)",
    ("freeze", 2): "when(nonvar(A), B)",
    ("^", 2): "call(B)",
    ("*->", 2): "call(A), B",
    ("if", 3): "(A *-> B ; C)",
    ("phrase", 2): "call(A, B, [])",
    ("phrase", 3): "call(A, B, C)",
    ("findall", 4): "findall(A, B, Found), '$append'(Found, D, C)",
    ("aggregate_all", 3): "findall(A, B, Found), '$aggregate'(A, Found, C)",
}
"""What a goal stands for. A, B, C and D are its arguments."""

_SOFT_CUT = "'$open_flag'(Flag), (call(A), '$soft_cut'(Flag), B ; '$is_open'(Flag), C)"
_BAG = "'$free_variables'(A, B, Witness), findall(Witness-C, D, Pairs), '${name}'(Pairs, Witness, E)"
_WHEN_GROUND = "'$when_ground'(A, Ground), when(nonvar(Ground), B)"
_MODULES = ("user", "prolog", "system", "lists", "apply", "aggregate", "ordsets", "pairs", "terms", "between")

MAPPERS = {
    ("maplist", 2): "{p}([]{e}). {p}([A|As]{e}) :- call({g}, A), {p}(As{e}).",
    ("maplist", 3): "{p}([], []{e}). {p}([A|As], [B|Bs]{e}) :- call({g}, A, B), {p}(As, Bs{e}).",
    ("maplist", 4): "{p}([], [], []{e}). {p}([A|As], [B|Bs], [C|Cs]{e}) :- call({g}, A, B, C), {p}(As, Bs, Cs{e}).",
    ("maplist", 5): """{p}([], [], [], []{e}).
        {p}([A|As], [B|Bs], [C|Cs], [D|Ds]{e}) :- call({g}, A, B, C, D), {p}(As, Bs, Cs, Ds{e}).""",
    ("include", 3): "{p}([], []{e}). {p}([A|As], Bs{e}) :- (call({g}, A) -> Bs = [A|Cs] ; Bs = Cs), {p}(As, Cs{e}).",
    ("exclude", 3): "{p}([], []{e}). {p}([A|As], Bs{e}) :- (call({g}, A) -> Bs = Cs ; Bs = [A|Cs]), {p}(As, Cs{e}).",
    ("partition", 4): """{p}([], [], []{e}). {p}([A|As], Ins, Outs{e}) :-
        (call({g}, A) -> Ins = [A|Is], Outs = Os ; Ins = Is, Outs = [A|Os]), {p}(As, Is, Os{e}).""",
    ("convlist", 3): """{p}([], []{e}).
        {p}([A|As], Bs{e}) :- (call({g}, A, B) -> Bs = [B|Cs] ; Bs = Cs), {p}(As, Cs{e}).""",
    ("foldl", 4): "{p}([], V, V{e}). {p}([A|As], U, W{e}) :- call({g}, A, U, V), {p}(As, V, W{e}).",
    ("foldl", 5): """{p}([], [], V, V{e}).
        {p}([A|As], [B|Bs], U, W{e}) :- call({g}, A, B, U, V), {p}(As, Bs, V, W{e}).""",
    # A merge sort. One predicate does both jobs: it sorts a list, and merges `Xs+Ys`.
    ("predsort", 3): """{p}([], []{e}). {p}([A], [A]{e}).
        {p}([A,B|Cs], Sorted{e}) :- '$halves'([A,B|Cs], Ls, Rs), {p}(Ls, Xs{e}), {p}(Rs, Ys{e}), {p}(Xs+Ys, Sorted{e}).
        {p}([]+Ys, Ys{e}). {p}([X|Xs]+[], [X|Xs]{e}).
        {p}([X|Xs]+[Y|Ys], Sorted{e}) :- call({g}, Order, X, Y), !,
            ( Order = (<) -> Sorted = [X|Zs], {p}(Xs+[Y|Ys], Zs{e})
            ; Order = (>) -> Sorted = [Y|Zs], {p}([X|Xs]+Ys, Zs{e})
            ; Order = (=), {p}([X|Xs]+Ys, Sorted{e}) ).""",
}
"""Clauses for a predicate `p` that does the work with the goal `g`, whose own arguments `e` it takes last."""


def rewritten(term: Term, fresh: Fresh) -> Term | None:
    """The same goal in terms of `->`, `;`, `call/1`, `when/2` and `findall/3`, if it is one of those that can be."""
    key, args = (term.name, len(term.args)), term.args
    if key in REWRITES:
        return _filled(REWRITES[key], term, args, fresh)
    if key == (";", 2) and args[0].is_a("*->", 2):
        return _filled(_SOFT_CUT, term, (*args[0].args, args[1]), fresh)
    if key == ("when", 2) and args[0].is_a("ground", 1):
        return _filled(_WHEN_GROUND, term, (*args[0].args, args[1]), fresh)
    if key == (":", 2) and args[0].name in _MODULES:
        return args[1]
    if key in (("bagof", 3), ("setof", 3)):
        return _grouped(term, fresh)
    return None


def _filled(template: str, place: Term, arguments: tuple[Term, ...], fresh: Fresh) -> Term:
    """A template with the arguments for A, B, C..., and new variables for its others."""
    values = dict(zip("ABCDE", arguments, strict=False))

    def fill(part: Term) -> Term:
        if part.kind is not VARIABLE:
            return place.make(part.name, *map(fill, part.args), kind=part.kind)
        if part.name not in values:
            values[part.name] = place.make(fresh(part.name), kind=VARIABLE)
        return values[part.name]

    return fill(_template(template))


@cache
def _template(text: str) -> Term:
    return read_term(Source("template", text))


def _grouped(term: Term, fresh: Fresh) -> Term:
    """`bagof` and `setof` have a solution for each binding of the variables that are free when they are called."""
    template, goal, result = term.args
    goal, bound = _with_named_variables(goal, fresh), [template]
    while goal.is_a("^", 2):
        bound.append(goal.args[0])
        goal = goal.args[1]
    arguments = (_variables_of(goal), _variables_of(*bound), template, goal, result)
    return _filled(_BAG.format(name=term.name), term, arguments, fresh)


def _with_named_variables(term: Term, fresh: Fresh) -> Term:
    if term.kind is VARIABLE and term.name == "_":
        return term.make(fresh("Free"), kind=VARIABLE)
    if not any(part.kind is VARIABLE and part.name == "_" for part in term.walk()):
        return term
    return term.make(term.name, *[_with_named_variables(arg, fresh) for arg in term.args], kind=term.kind)


def _variables_of(*terms: Term) -> Term:
    found = {part.name: part for term in terms for part in term.walk() if part.kind is VARIABLE}
    end = terms[0].make("[]")
    return end.make("[|]", *found.values(), end, kind=LIST) if found else end


def extended(closure: Term, *arguments: Term) -> Term:
    """The goal that `call/N` calls."""
    while closure.is_a(":", 2) and closure.args[0].name in _MODULES:
        closure = closure.args[1]
    if closure.kind is not ATOM or not arguments:
        return closure
    return closure.make(closure.name, *closure.args, *arguments)


def is_mapper(term: Term) -> bool:
    return (term.name, len(term.args)) in MAPPERS and term.args[0].kind is ATOM


def _generalised(closure: Term, values: list[Term]) -> Term:
    """A closure with a variable for each argument that is no goal. Those arguments are added to `values`."""
    closure = extended(closure)
    takes_goal = closure.name == "call" or any(name == closure.name for name, _ in MAPPERS)
    parameters: list[Term] = []
    for argument in closure.args:
        if takes_goal and not parameters and argument.kind is ATOM:
            parameters.append(_generalised(argument, values))
        else:
            parameters.append(closure.make(f"E{len(values)}", kind=VARIABLE))
            values.append(argument)
    return closure.make(closure.name, *parameters)


def mapper_call(term: Term, name: str) -> Term:
    """A call of `maplist` or its kin, as a call of the predicate that `mapper_text` defines."""
    values: list[Term] = []
    _generalised(term.args[0], values)
    return term.make(name, *term.args[1:], *values)


def mapper_text(term: Term, name: str) -> str:
    """Clauses, on one line, for a predicate that does a call of `maplist` or its kin."""
    values: list[Term] = []
    closure = _generalised(term.args[0], values)
    return " ".join(MAPPERS[term.name, len(term.args)].split()).format(
        p=write_term(term.make(name)),
        e="".join(f", E{number}" for number in range(len(values))),
        g=write_term(closure, 999),
    )
