"""Prolog's meta-predicates, rewritten into simpler goals when the grammar is compiled."""

from __future__ import annotations

from tgc.reader.terms import ATOM, LIST, VARIABLE, Term
from tgc.reader.writer import write_term

_MAPPERS = {
    ("maplist", 2): "{p}([]{e}). {p}([A|As]{e}) :- call({g}, A), {p}(As{e}).",
    ("maplist", 3): "{p}([], []{e}). {p}([A|As], [B|Bs]{e}) :- call({g}, A, B), {p}(As, Bs{e}).",
    ("maplist", 4): "{p}([], [], []{e}). {p}([A|As], [B|Bs], [C|Cs]{e}) :- call({g}, A, B, C), {p}(As, Bs, Cs{e}).",
    ("include", 3): "{p}([], []{e}). {p}([A|As], Bs{e}) :- (call({g}, A) -> Bs = [A|Cs] ; Bs = Cs), {p}(As, Cs{e}).",
    ("exclude", 3): "{p}([], []{e}). {p}([A|As], Bs{e}) :- (call({g}, A) -> Bs = Cs ; Bs = [A|Cs]), {p}(As, Cs{e}).",
    ("foldl", 4): "{p}([], V, V{e}). {p}([A|As], U, W{e}) :- call({g}, A, U, V), {p}(As, V, W{e}).",
}


def rewritten(term: Term) -> Term | None:
    """The same goal in terms of `->`, `;`, `when/2` and `findall/3`, if it is one of those that can be."""
    key, args, make = (term.name, len(term.args)), term.args, term.make
    if key in (("\\+", 1), ("not", 1)):
        return make(";", make("->", args[0], make("fail")), make("true"))
    if key in (("once", 1), ("ignore", 1)):
        return make(";", make("->", args[0], make("true")), make("fail" if key[0] == "once" else "true"))
    if key == ("\\=", 2):
        return make("\\+", make("=", *args))
    if key == ("forall", 2):
        return make("\\+", make(",", args[0], make("\\+", args[1])))
    if key == (":", 2) and args[0].name in ("user", "lists", "prolog"):
        return args[1]
    if key == ("freeze", 2):
        return make("when", make("nonvar", args[0]), args[1])
    if key in (("bagof", 3), ("setof", 3)):
        return _grouped(term)
    return None


def _grouped(term: Term) -> Term:
    """`bagof` and `setof` have a solution for each binding of the goal's free variables."""
    (template, goal, result), make = term.args, term.make
    bound = {"_", *[part.name for part in template.walk()]}
    while goal.is_a("^", 2):
        bound |= {part.name for part in goal.args[0].walk()}
        goal = goal.args[1]
    free = {part.name: part for part in goal.walk() if part.kind is VARIABLE and part.name not in bound}
    witness = make("[|]", make("free"), *free.values(), make("[]"), kind=LIST)
    pairs = make(f"Pairs#at{term.offset}", kind=VARIABLE)
    found = make("findall", make("-", witness, template), goal, pairs)
    return make(",", found, make(f"{term.name}_group", pairs, witness, result))


def is_mapper(term: Term) -> bool:
    return (term.name, len(term.args)) in _MAPPERS and term.args[0].kind is ATOM


def mapper_text(term: Term, name: str) -> str:
    """Clauses for a predicate that does a call of `maplist` or its kin. It takes the closure's arguments last."""
    closure = term.args[0]
    extras = [closure.make(f"E{number}", kind=VARIABLE) for number in range(len(closure.args))]
    return _MAPPERS[term.name, len(term.args)].format(
        p=write_term(term.make(name)),
        e="".join(f", {extra.name}" for extra in extras),
        g=write_term(closure.make(closure.name, *extras), 999),
    )
