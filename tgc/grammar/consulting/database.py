"""The clauses that have been loaded or asserted so far."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Sequence

from tgc.grammar.files import Clause
from tgc.grammar.goals import Key, key_of
from tgc.reader.terms import ATOM, VARIABLE, Term

_AFTER_NAME = re.compile(r"\(|\s*-->(?!>)")


def prolog_head(clause: Term) -> Term:
    """The head as Prolog sees it, for which a whole declaration is one term."""
    return clause.args[0] if clause.is_a(":-", 2) else clause


def prolog_body(clause: Term) -> Term:
    return clause.args[1] if clause.is_a(":-", 2) else clause.make("true")


def is_written_as_predicate(head: Term) -> bool:
    """A Prolog predicate or nonterminal may have the name of a declaration, as in `rule(Name, Count) :- ...`."""
    text = head.source.text
    return text.startswith(head.name, head.offset) and bool(_AFTER_NAME.match(text, head.offset + len(head.name)))


class Database:
    """`dynamic` are the predicates that may have no clauses."""

    def __init__(self) -> None:
        self.dynamic: set[Key] = set()
        self._by_key: dict[Key, list[Clause]] = {}
        self._by_first_atom: dict[Key, dict[str | None, list[Clause]]] = {}
        self._in_order: deque[Clause] = deque()
        self._removed: set[Clause] = set()

    def __contains__(self, key: Key) -> bool:
        return key in self._by_key or key in self.dynamic

    def predicates(self) -> list[Key]:
        return [*self._by_key, *sorted(self.dynamic - self._by_key.keys())]

    def in_order(self) -> list[Clause]:
        return (
            [clause for clause in self._in_order if clause not in self._removed] if self._removed else [*self._in_order]
        )

    def add(self, clause: Clause, first: bool = False) -> None:
        key = key_of(prolog_head(clause.term))
        clauses = self._by_key.setdefault(key, [])
        self._by_first_atom.pop(key, None)
        if first:
            clauses.insert(0, clause)
            self._in_order.appendleft(clause)
        else:
            clauses.append(clause)
            self._in_order.append(clause)

    def remove(self, clause: Clause) -> None:
        if clause not in self._removed:
            key = key_of(prolog_head(clause.term))
            self._by_key[key].remove(clause)
            self._by_first_atom.pop(key, None)
            self._removed.add(clause)

    def clauses(self, key: Key, first_name: str | None = None) -> Sequence[Clause]:
        """A predicate's clauses as they are now, less those whose first argument cannot have the name."""
        if first_name is None:
            return tuple(self._by_key.get(key, ()))
        if key not in self._by_first_atom:
            self._by_first_atom[key] = _indexed(self._by_key.get(key, ()))
        index = self._by_first_atom[key]
        return index.get(first_name, index[None])


def _indexed(clauses: Sequence[Clause]) -> dict[str | None, list[Clause]]:
    """Under None are the clauses that any first argument fits."""
    index: dict[str | None, list[Clause]] = {None: []}
    for clause in clauses:
        first = prolog_head(clause.term).args[0]
        if first.kind is VARIABLE:
            for fitting in index.values():
                fitting.append(clause)
        elif first.kind is ATOM:
            index.setdefault(first.name, [*index[None]]).append(clause)
    return index
