"""A signature for a grammar that declares none."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from tgc.grammar.signature.declarations import Declarations
from tgc.reader.parser import read_term
from tgc.reader.terms import ATOM, LIST, Source, Term
from tgc.runtime.logic.signature import BOT


def infer_signature(declared: Declarations, place: Term, clauses: Iterable[Term]) -> None:
    """A flat signature: every type that is used as a category has every feature."""
    categories: dict[str, Term] = {}
    features: dict[str, Term] = {}
    has_lists = False
    todo = [(description, True) for clause in clauses for description in _descriptions_in(clause)]
    for term, is_category in todo:
        if term.is_atom and term.name not in (BOT, "[]", "a_"):
            declared.mentions.setdefault(term.name, term)
            categories.update({term.name: term} if is_category else {})
        elif term.is_a(":", 2) and term.args[0].is_atom:
            features.setdefault(term.args[0].name, term.args[0])
            todo.append((term.args[1], False))
        elif term.name in (",", ";", "=\\=", "goal", "*", "+", "?"):
            todo += [(part, is_category) for part in term.args[: 1 if term.name == "goal" else 2]]
        elif term.kind is LIST or term.is_a("[]", 0) or term.is_a("@", 1):
            has_lists |= term.name != "@"
            todo += [(part, False) for part in (term.args[0].args if term.name == "@" else term.args)]
    top = "category"
    while top in declared.mentions:
        top += "_"
    declared.mentions[top] = place.make(top)
    declared.subtypes[top] = list(categories.values())
    declared.features[top] = [
        (term, place.make(BOT)) for name, term in features.items() if not (has_lists and name in ("hd", "tl"))
    ]
    if has_lists:
        declared.add(read_term(Source(place.source.name, "list sub [e_list, ne_list]")))
        declared.add(read_term(Source(place.source.name, "ne_list intro [hd:bot, tl:list]")))


def _descriptions_in(clause: Term) -> Iterator[Term]:
    term = clause.args[0] if clause.is_a(":-", 2) else clause
    if term.kind is not ATOM or not term.args:
        return
    if term.name in ("matches", "covers", "<==>", "<-->", "*-->", "empty", "root_symbol"):
        yield term.args[0]
    if term.name in ("--->", "~~>", "matched_by", "covered_by", "macro", ":="):
        yield term.args[-1]
    if term.name in ("*-->", "compacts", "compact"):
        yield from term.args[-1].items() or ()
    if term.name == "paradigm":
        yield from (cell.args[1] for cell in term.args[-1].items() or () if cell.is_a("--->", 2))
    if term.is_a("rule", 2) and term.args[1].is_a("===>", 2):
        yield term.args[1].args[0]
        yield from (
            part.args[1]
            for part in term.args[1].args[1].operands(",")
            if part.is_a(">", 2) and part.args[0].name != "goal"
        )
