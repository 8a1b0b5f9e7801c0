"""Apply descriptions that are known only at run time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property

from tgc.reader.operators import Operators
from tgc.reader.parser import read_term
from tgc.reader.terms import ATOM, LIST, NUMBER, STRING, VARIABLE, ReadError, Source, Term
from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.descriptions import Description, DescriptionReader, Formula
from tgc.runtime.logic.heap import Continuation
from tgc.runtime.logic.machine import Machine, either
from tgc.runtime.logic.signature import BOT, Code, Signature
from tgc.runtime.logic.walker import DescriptionWalker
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
        operators = Operators()
        for text in self.macro_texts:
            clause = read_term(Source("macro", text), operators)
            found.setdefault((clause.args[0].name, len(clause.args[0].args)), []).append(clause)
        return found

    def read(self, text: str) -> Description:
        try:
            return self._description(read_term(Source("description", text)))
        except (ReadError, GrammarError) as error:
            raise GrammarError(f"in the description {text[:80]}: {error}") from None

    def _description(self, term: Term) -> Description:
        return DescriptionReader(self.signature, self.macros, self.functions).description(term)

    def describe(self, m: Machine, k: Continuation, node: int, description: Description) -> Continuation:
        """The goal that adds a description to a node."""
        self._add(m, node, description, {})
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
                description = self._description(_term_at(m, value, variables, 0, iter(range(_MAX_TERM_SIZE))))
            except GrammarError as error:
                raise m.error(str(error)) from None
            self._add(m, node, description, variables)

    def _add(self, m: Machine, node: int, description: Description, variables: dict[str, int]) -> None:
        """All variables get their nodes first, so that no alternative takes one with it when it fails."""
        for name in description.variables():
            if name not in variables:
                variables[name] = m.new()
        _HeapWalker(m, self.functions, variables).describe(node, description)


class _HeapWalker(DescriptionWalker[int]):
    """Takes each step of a description on the machine's heap."""

    def __init__(self, m: Machine, functions: Mapping[tuple[str, int], Code], variables: dict[str, int]) -> None:
        self.m = m
        self.functions = functions
        self.variables = variables

    def new(self) -> int:
        return self.m.new()

    def variable(self, name: str) -> int:
        return self.variables[name]

    def value(self, node: int, feature: str, part: Formula) -> int:
        return self.m.at(node, feature)

    def narrow(self, node: int, name: str, part: Formula) -> bool:
        self.m.narrow(node, name)
        return True

    def share(self, node: int, variable: str, part: Formula) -> None:
        self.m.unify(node, self.variables[variable])

    def unify_with_term(self, node: int, term: Term, part: Formula) -> None:
        self.m.unify(node, build_term(self.m, term, self.variables))

    def add_cost(self, cost: float) -> None:
        self.m.cost += cost

    def choose(self, node: int, disjunction: Formula) -> None:
        self.m.later(either, *[[(self.as_goal, (node, part))] for part in disjunction.parts])

    def call_later(self, nodes: list[int], part: Formula) -> None:
        self.m.later(inequate if part.kind == "unequal" else self.functions[part.name], *nodes)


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
