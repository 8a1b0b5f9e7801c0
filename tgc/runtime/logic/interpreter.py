"""Apply descriptions that are known only at run time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from tgc.reader.parser import read_term
from tgc.reader.terms import ATOM, LIST, NUMBER, STRING, VARIABLE, ReadError, Source, Term
from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.descriptions import Description, DescriptionReader
from tgc.runtime.logic.machine import Machine, either
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Code, Signature
from tgc.runtime.support.errors import GrammarError

_MAX_TERM_DEPTH = 200
_MAX_TERM_SIZE = 50_000


class Interpreter:
    """`macros` holds the text of the grammar's macro clauses."""

    def __init__(
        self, signature: Signature, macros: tuple[str, ...], functions: Mapping[tuple[str, int], Code]
    ) -> None:
        self.signature = signature
        self.macro_texts = macros
        self.functions = functions

    @cached_property
    def macros(self) -> dict[tuple[str, int], list[Term]]:
        found: dict[tuple[str, int], list[Term]] = {}
        for text in self.macro_texts:
            clause = read_term(Source("macro", text))
            found.setdefault((clause.args[0].name, len(clause.args[0].args)), []).append(clause)
        return found

    def read(self, text: str) -> Description:
        try:
            return self._form(read_term(Source("description", text)))
        except (ReadError, GrammarError) as error:
            raise GrammarError(f"in the description {text[:80]}: {error}") from None

    def _form(self, term: Term) -> Description:
        return DescriptionReader(self.signature, self.macros, self.functions).description(term)

    def describe(self, m: Machine, k: Any, node: int, form: Description) -> Any:
        """The goal that adds a description to a node."""
        return self.describe_all(m, k, {}, [node], [form])

    def describe_all(
        self, m: Machine, k: Any, variables: dict[str, int], nodes: list[int], forms: list[Description]
    ) -> Any:
        """Add descriptions that share their variables. New ones are entered in `variables`."""
        for form in forms:
            for part in form.walk():
                for term in part.name.walk() if part.kind == "atom" else ():
                    if term.kind is VARIABLE and term.name not in variables:
                        variables[term.name] = m.new()
                if part.kind in ("variable", "aside") and part.name not in variables:
                    variables[part.name] = m.new()
        for node, form in zip(nodes, forms, strict=True):
            self._add(m, None, node, form, variables)
        return k

    def describe_by_term(self, m: Machine, node: int, value: int) -> None:
        """Add the description that a Prolog term spells. A variable or a feature structure is unified instead."""
        sort = m.sort(value)
        if type(sort) is str:
            m.unify(node, value)
        elif sort[1] == 0 and sort[0] in self.signature.below:
            m.narrow(node, sort[0])
        else:
            variables: dict[str, int] = {}
            try:
                form = self._form(_term_at(m, value, variables, 0, iter(range(_MAX_TERM_SIZE))))
            except GrammarError as error:
                raise m.error(str(error)) from None
            self.describe_all(m, None, variables, [node], [form])

    def _add(self, m: Machine, k: Any, node: int, form: Description, variables: dict[str, int]) -> Any:
        kind, name, parts = form.kind, form.name, form.parts
        if kind in ("type", "maximal"):
            m.narrow(node, name)
        elif kind == "variable":
            m.unify(node, variables[name])
        elif kind == "atom":
            m.narrow(node, ANY_ATOM)
            m.unify(node, build_term(m, name, variables))
        elif kind == "cost":
            m.cost += name
        elif kind == "or":
            m.later(either, *[[(self._add, (node, part, variables))] for part in parts])
        elif kind == "list":
            for item in parts[:-1]:
                self._add(m, k, m.at(node, "hd"), item, variables)
                node = m.at(node, "tl")
            self._add(m, k, node, parts[-1], variables)
        elif kind in ("unequal", "function"):
            others = [m.new() for _ in parts]
            for other, part in zip(others, parts, strict=True):
                self._add(m, k, other, part, variables)
            m.later(inequate if kind == "unequal" else self.functions[name], *others, node)
        else:
            target = m.at(node, name) if kind == "feature" else variables[name] if kind == "aside" else node
            for part in parts:
                self._add(m, k, target, part, variables)
        return k


def build_term(m: Machine, term: Term, variables: dict[str, int]) -> int:
    """Put a term on the heap, as a Prolog term."""
    if term.kind is VARIABLE:
        return m.new() if term.name == "_" else variables[term.name]
    if term.kind in (NUMBER, STRING):
        return m.build(term.value if term.kind is NUMBER else [ord(letter) for letter in term.name])
    args = [build_term(m, arg, variables) for arg in term.args]
    return m.listed(args[:-1], args[-1]) if term.kind is LIST else m.term(term.name, *args)


def _term_at(m: Machine, node: int, variables: dict[str, int], depth: int, sizes: Iterator[int]) -> Term:
    node, source = m.find(node), Source("term", "")
    sort = m.sorts[node]
    if depth > _MAX_TERM_DEPTH or next(sizes, None) is None:
        limits = f"{_MAX_TERM_DEPTH} levels and {_MAX_TERM_SIZE} terms"
        raise GrammarError(f"a computed description is too large (the limits are {limits})")
    if type(sort) is str:
        variables[f"{BOT}{node}"] = node
        return Term(VARIABLE, f"{BOT}{node}", (), source, 0)
    args = tuple([_term_at(m, value, variables, depth + 1, sizes) for value in m.values(node)])
    return Term(NUMBER if sort[1] < 0 else LIST if sort == (".", 2) else ATOM, str(sort[0]), args, source, 0)
