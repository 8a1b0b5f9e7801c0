"""Descriptions: from terms to checked trees with macros expanded.

The compiler turns these trees into code. A parser interprets them only where a description arrives at run time:
as `root=`, or as a term that an entry's body has computed.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from itertools import islice
from typing import Any

from tgc.reader.terms import ATOM, LIST, NUMBER, VARIABLE, Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.signature import BOT, Signature
from tgc.runtime.support.errors import GrammarError, did_you_mean

_MAX_MACRO_DEPTH = 50
_MAX_DESCRIPTION_SIZE = 50_000
_CONNECTIVES = {",": "and", ";": "or"}


class Formula:
    """What descriptions and goals share: a tree whose nodes have a `kind`, and the `term` that they were read from."""

    __slots__ = ("kind", "name", "parts", "term")

    def __init__(self, kind: str, name: Any, parts: tuple[Formula, ...], term: Term) -> None:
        self.kind = kind
        self.name = name
        self.parts = parts
        self.term = term

    def walk(self) -> Iterator[Formula]:
        stack = [self]
        while stack:
            formula = stack.pop()
            yield formula
            if formula.kind == "goal":
                stack.append(formula.name)
            stack += formula.parts[::-1]

    def variables(self) -> Iterator[str]:
        """Each occurrence of a named variable, in reading order."""
        for part in self.walk():
            if part.kind in ("variable", "aside", "computed"):
                yield part.name
            elif part.kind in ("atom", "term"):
                yield from (term.name for term in part.name.walk() if term.kind is VARIABLE and term.name != "_")


class Description(Formula):
    """A description. Its kinds, with their `name` and `parts`, are:

    type (name); variable (name); feature (name, value); and, or (parts); unequal (other);
    list (items, then the tail); atom (name: a Prolog term); function (name, arguments); cost (name: a number);
    aside (name: a variable, which its one part describes); goal (name: the goal, description); maximal (name).
    """

    __slots__ = ()
    parts: tuple[Description, ...]


class DescriptionReader:
    """`macros` maps a name and arity to its `macro` and `:=` clauses. `functions` holds names and arities."""

    def __init__(
        self, signature: Signature, macros: dict[tuple[str, int], list[Term]], functions: Container[tuple[str, int]]
    ) -> None:
        self.signature = signature
        self.macros = macros
        self.functions = functions
        self.fresh = 0
        self.size = 0
        self.calls: list[Term] = []

    def error(self, term: Term, message: str) -> Description:
        raise GrammarError(message)

    def goal(self, term: Term) -> Formula:
        return self.error(term, "a goal cannot be part of this description")

    def description(self, term: Term) -> Description:
        """Read a whole description."""
        if not self.calls:
            self.size = 0
        return self._read(term)

    def _read(self, term: Term) -> Description:
        self.size += 1
        name, args = term.name, term.args
        if term.kind is VARIABLE:
            return Description("type", BOT, (), term) if name == "_" else Description("variable", name, (), term)
        if term.kind is LIST or term.is_a("[]", 0):
            return self._list(term)
        if term.kind is not ATOM and not (term.kind is NUMBER and name in self.signature.below):
            text = write_term(term)
            return self.error(term, f"{text} is not a description; write an atom as (a_ {text})")
        if not args and name in self.signature.below:
            return Description("type", name, (), term)
        if len(args) == 2 and name in _CONNECTIVES:
            return Description(_CONNECTIVES[name], None, self._read_all(term.operands(name)), term)
        if term.is_a(":", 2):
            return self._feature(args[0], self._read(args[1]), "description uses unintroduced feature")
        if term.is_a("==", 2):
            return self._paths(term)
        if term.is_a("=\\=", 1):
            return Description("unequal", None, (self._read(args[0]),), term)
        if term.is_a("a_", 1):
            return Description("atom", args[0], (), term)
        if term.is_a("@", 1):
            return self._expand(args[0])
        if term.is_a("goal", 2) or term.is_a("if", 2):
            return Description("goal", self.goal(args[1]), (self._read(args[0]),), term)
        if (name, len(args)) in self.functions:
            return Description("function", (name, len(args)), self._read_all(args), term)
        if (name, len(args)) in self.macros:
            return self._expand(term)
        return self._other(term)

    def _read_all(self, terms: Iterable[Term]) -> tuple[Description, ...]:
        return tuple(map(self._read, terms))

    def _other(self, term: Term) -> Description:
        name, args = term.name, term.args
        if term.is_a("^", 2):  # The variables of an antecedent are existential with or without it.
            return self._read(args[1])
        if term.is_a("cost", 1):
            if args[0].kind is VARIABLE:
                return Description("goal", self.goal(term), (Description("type", BOT, (), term),), term)
            if args[0].kind is not NUMBER or args[0].value < 0:
                return self.error(term, "a cost is a number of zero or more")
            return Description("cost", args[0].value, (), term)
        if term.is_a("max", 1) and args[0].name in self.signature.below:
            return Description("maximal", args[0].name, (), term)
        if args:
            return self.error(term, f"ill-formed description {write_term(term)[:60]}: no function {name}/{len(args)}")
        hint = did_you_mean(name, self.signature.below)
        if name in self.signature.introducer:
            hint = f"; it is a feature, so write {name}:Value"
        return self.error(term, f"undefined type {name} used in description{hint}")

    def _feature(self, feature: Term, value: Description, problem: str) -> Description:
        while feature.is_a("^", 2):
            feature = feature.args[1]
        if not (feature.is_atom or feature.is_integer):
            return self.error(feature, f"a feature must be an atom, not {write_term(feature)[:60]}")
        if feature.name not in self.signature.introducer:
            hint = did_you_mean(feature.name, self.signature.introducer)
            return self.error(feature, f"{problem} {feature.name}{hint}")
        return Description("feature", feature.name, (value,), feature)

    def _paths(self, term: Term) -> Description:
        """A path equation, as two paths to a new variable."""
        left, right = term.args
        if left.is_a(":", 2) and not left.bracketed:  # In ALE, == binds more tightly than the colon.
            return self._read(left.make(":", left.args[0], term.make("==", left.args[1], right)))
        shared = Description("variable", self._rename("Path"), (), term)
        sides = []
        for path in term.args:
            features = path.items()
            if features is None:
                return self.error(path, f"illegal path {write_term(path)[:60]}: a path is a list of features")
            side = shared
            for feature in reversed(features):
                side = self._feature(feature, side, "path uses undefined feature")
            sides.append(side)
        return Description("and", None, tuple(sides), term)

    def _list(self, term: Term) -> Description:
        known = self.signature
        if "e_list" not in known.below or (term.args and not {"hd", "tl"} <= known.introducer.keys()):
            wanted = "list sub [e_list, ne_list].  ne_list intro [hd:bot, tl:list]."
            return self.error(term, f"lists need these types in the signature: {wanted}")
        if not term.args:
            return Description("type", "e_list", (), term)
        return Description("list", None, self._read_all(term.args), term)

    def _rename(self, name: str) -> str:
        self.fresh += 1
        return f"{name.partition('#')[0]}#{self.fresh}"

    def _expand(self, call: Term) -> Description:
        if call.is_a(":", 2) or call.kind is not ATOM:
            return self.error(call, f"expected the name of a macro after @, not {write_term(call)[:60]}")
        clauses = self.macros.get((call.name, len(call.args)))
        if clauses is None:
            known = [f"{name}/{arity}" for name, arity in self.macros]
            wanted = f"{call.name}/{len(call.args)}"
            return self.error(call, f"undefined macro {wanted} used in description{did_you_mean(wanted, known)}")
        # Arguments are passed on without being copied, so they can double at each level unless they are counted.
        self.size += sum(1 for _ in islice(call.walk(), _MAX_DESCRIPTION_SIZE + 1))
        if self.size > _MAX_DESCRIPTION_SIZE or len(self.calls) > _MAX_MACRO_DEPTH:
            self.size = _MAX_DESCRIPTION_SIZE + 1
            limits = f"{_MAX_MACRO_DEPTH} levels and {_MAX_DESCRIPTION_SIZE} terms"
            first = (self.calls or [call])[0]
            return self.error(first, f"macro {first.name} is recursive or too large (the limits are {limits})")
        self.calls.append(call)
        try:
            bodies = [body for use in self._uses(clauses, call) if (body := self._instance(*use))]
        finally:
            self.calls.pop()
        if not bodies:
            return self.error(call, f"no clause of macro {call.name}/{len(call.args)} fits these arguments")
        return bodies[0] if len(bodies) == 1 else Description("or", None, tuple(bodies), call)

    def _uses(self, clauses: list[Term], call: Term) -> list[tuple[Term, Term]]:
        """The clauses of a macro that a call may expand to, each with the call as that clause takes it."""
        return [(clause, call) for clause in clauses]

    def _instance(self, clause: Term, call: Term) -> Description | None:
        """A `macro` replaces its parameters as text. Those of `:=` are variables, so their occurrences share."""
        head, body = clause.args
        values: dict[str, Term] = {}
        pairs = list(zip(head.args, call.args, strict=True))
        if clause.name == "macro":
            fits = all(_match_parameter(parameter, argument, values) for parameter, argument in pairs)
            return self._read(self._substitute(body, values)) if fits else None
        asides, patterns = [], []
        for parameter, argument in pairs:
            if parameter.is_a("-", 2):
                parameter, argument = parameter.args[0], argument.make(",", parameter.args[1], argument)
            if parameter.kind is not VARIABLE or parameter.name in values or parameter.name == "_":
                patterns.append((parameter, argument))
            elif self._needs_no_variable(parameter.name, argument, body):
                values[parameter.name] = argument
            else:
                shared = values[parameter.name] = argument.make(self._rename(parameter.name), kind=VARIABLE)
                asides.append(Description("aside", shared.name, (self._read(argument),), argument))
        for parameter, argument in patterns:
            both = self._read(argument.make(",", self._substitute(parameter, values), argument))
            asides.append(Description("aside", self._rename("Argument"), (both,), argument))
        instance = self._read(self._substitute(body, values))
        return Description("and", None, (instance, *asides), call) if asides else instance

    def _needs_no_variable(self, name: str, argument: Term, body: Term) -> bool:
        """Whether an argument of a `:=` macro can replace its parameter as text."""
        if argument.kind is VARIABLE and argument.name != "_":
            return True
        is_a_name = argument.is_atom or argument.kind is NUMBER
        if is_a_name and not self._names_a_description(argument.name):
            return True  # It can only be meant for an a_ atom or as a feature.
        uses, stack = 0, [(body, 1)]
        while stack:
            term, weight = stack.pop()
            if term.kind is VARIABLE:
                if term.name == name:
                    uses += weight
            elif term.is_a("a_", 1) and is_a_name and any(part.name == name for part in term.walk()):
                return True
            elif term.args:
                copies = any(clause.name == "macro" for clause in self.macros.get((term.name, len(term.args)), ()))
                stack += [(arg, weight + 1 if copies else weight) for arg in term.args]
        return uses == 1

    def _names_a_description(self, name: str) -> bool:
        return name in self.signature.below or name == "[]" or (name, 0) in self.macros or (name, 0) in self.functions

    def _substitute(self, term: Term, values: dict[str, Term]) -> Term:
        self.size += 1
        if term.kind is VARIABLE and term.name != "_":
            if term.name not in values:
                values[term.name] = term.make(self._rename(term.name), kind=VARIABLE)
            return values[term.name]
        if term.is_a(",", 2) or term.is_a(";", 2):
            *parts, result = [self._substitute(part, values) for part in term.operands(term.name)]
            for part in reversed(parts):
                result = part.make(term.name, part, result)
            return result
        return term.make(term.name, *[self._substitute(arg, values) for arg in term.args], kind=term.kind)


def _match_parameter(pattern: Term, argument: Term, values: dict[str, Term]) -> bool:
    if pattern.kind is VARIABLE:
        values[pattern.name] = argument
        return True
    if pattern.kind is LIST and argument.kind is LIST and len(argument.args) > len(pattern.args):
        size = len(pattern.args) - 1
        rest = argument.make(argument.name, *argument.args[size:], kind=LIST)
        argument = argument.make(argument.name, *argument.args[:size], rest, kind=LIST)
    if (pattern.kind, pattern.name, len(pattern.args)) != (argument.kind, argument.name, len(argument.args)):
        return False
    return all(_match_parameter(a, b, values) for a, b in zip(pattern.args, argument.args, strict=True))
