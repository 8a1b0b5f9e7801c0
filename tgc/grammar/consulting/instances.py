"""Terms with the values that a solution gives their variables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from tgc.reader.terms import ATOM, LIST, NUMBER, VARIABLE, Term
from tgc.runtime.logic.machine import Machine

_MAX_DEPTH = 100
_MAX_SIZE = 200_000
_LIST_CELL = (".", 2)


def variables_of(*terms: Term) -> dict[str, Term]:
    """The named variables, in the order of their first occurrence."""
    return {part.name: part for term in terms for part in term.walk() if part.kind is VARIABLE and part.name != "_"}


def substituted(term: Term, values: Mapping[str, Term]) -> Term:
    """A term with values for some of its variables. What is left of it keeps its place and its brackets."""
    done: dict[Term, Term] = {}
    for part in reversed(list(term.walk())):
        if part.kind is VARIABLE:
            done[part] = values.get(part.name, part)
        elif all(done[arg] is arg for arg in part.args):
            done[part] = part
        else:
            args = [done[arg] for arg in part.args]
            if part.kind is LIST and args[-1].kind is LIST:
                args[-1:] = args[-1].args
            done[part] = part.make(part.name, *args, kind=part.kind)
            done[part].bracketed = part.bracketed
    return done[term]


class Solution:
    """The heap's present state. `nodes` maps variables to their nodes, and gains those that `instance` makes up."""

    def __init__(self, m: Machine, nodes: Mapping[str, int], fresh_names: Iterator[str]) -> None:
        self.nodes = dict(nodes)
        self._m = m
        self._fresh_names = fresh_names
        self._names = {m.find(node): name for name, node in reversed(self.nodes.items())}
        self._size = 0

    def instance(self, term: Term) -> Term:
        """Variables that are unbound but unified take the name of the first of them."""
        values = {name: self._term_at(self.nodes[name], place, 0) for name, place in variables_of(term).items()}
        return substituted(term, {name: v for name, v in values.items() if v.kind is not VARIABLE or v.name != name})

    def _term_at(self, node: int, place: Term, depth: int) -> Term:
        """Last arguments are followed in a loop, so that lists and conjunctions may be long."""
        m = self._m
        unfinished: list[tuple[str, list[Term]]] = []
        while type(sort := m.sort(node)) is tuple and sort[1] > 0:
            self._size += sort[1]
            if self._size > _MAX_SIZE or depth > _MAX_DEPTH:
                limits = f"{_MAX_DEPTH} levels and {_MAX_SIZE} terms"
                raise m.error(f"a computed term is cyclic or too large (the limits are {limits})")
            *earlier, node = m.values(node)
            unfinished.append((str(sort[0]), [self._term_at(argument, place, depth + 1) for argument in earlier]))
        term = self._leaf(m.find(node), place)
        while unfinished:
            items: list[Term] = []
            while unfinished and (unfinished[-1][0], len(unfinished[-1][1]) + 1) == _LIST_CELL:
                items += unfinished.pop()[1]
            if items:
                term = place.make("[|]", *reversed(items), term, kind=LIST)
            else:
                name, arguments = unfinished.pop()
                term = place.make(name, *arguments, term)
        return term

    def _leaf(self, node: int, place: Term) -> Term:
        sort = self._m.sort(node)
        if type(sort) is tuple:
            return place.make(str(sort[0]), kind=NUMBER if sort[1] < 0 else ATOM)
        if node not in self._names:
            self._names[node] = next(self._fresh_names)
            self.nodes[self._names[node]] = node
        return place.make(self._names[node], kind=VARIABLE)
