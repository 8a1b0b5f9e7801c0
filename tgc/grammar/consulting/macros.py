"""Macros as Prolog clauses: a call unifies with the head, and then the clause's body runs, if it has one.

So a call can bind its caller's variables to a pattern, in the whole clause that holds it. Only a macro's *term
parameters* take part: those that are a pattern, or that a body or another term parameter gets. The others are
descriptions, which the description reader passes on unread.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from tgc.grammar.consulting.database import prolog_body, prolog_head
from tgc.grammar.consulting.instances import substituted, variables_of
from tgc.grammar.consulting.prover import Prover
from tgc.grammar.files import Clause
from tgc.grammar.goals import Key, Reader, key_of
from tgc.reader.terms import VARIABLE, Term
from tgc.reader.writer import write_term
from tgc.runtime.support.errors import GrammarError, ParserError

_MAX_DEPTH = 50
_MAX_UNIFICATIONS = 20_000


class _Use(NamedTuple):
    """A clause of a macro that fits a call. `values` are those of the variables in the call's term arguments."""

    values: tuple[Term, ...]
    definition: Term


class MacroReader(Reader):
    """Call `study_macros` once all macros are known."""

    prover: Prover
    _term_parameters: dict[Key, set[int]]
    _solved: set[Key]
    _recursive: set[Key]
    _unifications = 0

    def study_macros(self, prover: Prover) -> None:
        self.prover = prover
        self._term_parameters = {}
        clauses = [(key, clause) for key, own in self.macros.items() for clause in own]
        known = -1
        while known != (known := sum(map(len, self._term_parameters.values()))):
            for key, clause in clauses:
                if positions := self._positions_of_terms(clause):
                    self._term_parameters.setdefault(key, set()).update(positions)
        self._solved = {key for key, clause in clauses if self._needs_solving(clause)}
        self._recursive = {key for key in self._term_parameters if self._calls_itself(key)}

    def _positions_of_terms(self, clause: Term) -> set[int]:
        definition = prolog_head(clause)
        head, description = definition.args
        passed = [argument for call in self._calls_in(description) for argument in self._term_arguments(call)]
        terms = set(variables_of(prolog_body(clause), *passed))
        if definition.name == "macro":
            counts = Counter(part.name for part in head.walk() if part.kind is VARIABLE and part.name != "_")
            terms |= {name for name, count in counts.items() if count > 1}
            return {at for at, given in enumerate(head.args) if given.kind is not VARIABLE or given.name in terms}
        in_atoms = _variables_in_atoms(description) - _variables_in_atoms(head)
        return {
            at
            for at, given in enumerate(_parameters(definition))
            if not terms.isdisjoint(variables_of(given))
            or (given.args and not in_atoms.isdisjoint(variables_of(given)))
        }

    def _needs_solving(self, clause: Term) -> bool:
        """Whether matching the head against a call without variables is not all that there is to do."""
        definition = prolog_head(clause)
        head, description = definition.args
        names = [part.name for part in head.walk() if part.kind is VARIABLE and part.name != "_"]
        if key_of(head) in self._term_parameters and (definition.name == ":=" or len(set(names)) < len(names)):
            return True
        return definition is not clause or any(map(self._has_open_terms, self._calls_in(description)))

    def _calls_itself(self, key: Key) -> bool:
        reached = [key]
        for caller in reached:
            called = {key_of(call) for clause in self.macros[caller] for call in self._calls_in(clause)}
            if key in called:
                return True
            reached += called.difference(reached)
        return False

    def _calls_in(self, term: Term) -> list[Term]:
        """The calls of macros that have term parameters."""
        if not self._term_parameters:
            return []
        calls = (part.args[0] for part in term.walk() if part.is_a("@", 1))
        return [call for call in calls if key_of(call) in self._term_parameters]

    def _term_arguments(self, call: Term) -> list[Term]:
        return [call.args[at] for at in sorted(self._term_parameters.get(key_of(call), ()))]

    def _has_open_terms(self, call: Term) -> bool:
        return any(part.kind is VARIABLE for argument in self._term_arguments(call) for part in argument.walk())

    def macros_without_bodies(self) -> list[Term]:
        """The clauses of the macros that a parser can expand by itself."""
        plain = [own for own in self.macros.values() if not any(clause.is_a(":-", 2) for clause in own)]
        return [clause for own in plain for clause in own]

    def needs_values(self, description: Term) -> bool:
        """Whether a description can be read only once a body has bound its variables, as in `Feature:Value`."""
        if any(map(self._has_open_terms, self._calls_in(description))):
            return True
        was_checking, self._only_checking = self._only_checking, True
        with self._quietly() as report:
            self.description(description)
        self._only_checking = was_checking
        return bool(report.errors)

    def bound_by_macros(self, clause: Clause) -> list[Clause]:
        """A clause with what its macro calls bind. It is several if the clauses of a macro bind it differently."""
        self._unifications = 0
        try:
            terms = list(self._bound(clause.term, 0))
        except ParserError as error:
            self.report.error(clause.term, f"a macro that this calls cannot be expanded: {error}")
            self.report.stop_on_errors()
        return [clause if term is clause.term else clause.giving(term) for term in terms]

    def _bound(self, term: Term, depth: int, first_call: int = 0) -> Iterator[Term]:
        """A call that no clause fits binds nothing; it is reported when the description is read."""
        for number, call in islice(enumerate(self._calls_in(term)), first_call, None):
            variables = variables_of(*self._term_arguments(call))
            if not variables:
                continue
            uses = self._fitting(call, depth, may_bind=True)
            if key_of(call) in self._recursive:  # It could make ever longer patterns, so its first clause decides.
                uses = islice(uses, 1)
            bindings = {_shape(use.values): use.values for use in uses}
            if bindings and list(bindings) != [_shape(tuple(variables.values()))]:
                for values in bindings.values():
                    bound = substituted(term, dict(zip(variables, values, strict=True)))
                    yield from self._bound(bound, depth, number + 1)
                return
        yield term

    def _fitting(self, call: Term, depth: int, may_bind: bool) -> Iterator[_Use]:
        positions = sorted(self._term_parameters.get(key_of(call), ()))
        arguments = call.make("terms", *self._term_arguments(call))
        variables = call.make("variables", *variables_of(arguments).values())

        def is_allowed(found: Term) -> bool:
            return may_bind or _shape(found.args[0].args) == _shape(variables.args)

        for written in self.macros[key_of(call)]:
            self._unifications += 1
            if depth > _MAX_DEPTH or self._unifications > _MAX_UNIFICATIONS:
                limits = f"{_MAX_DEPTH} levels and {_MAX_UNIFICATIONS} calls"
                raise GrammarError(f"{call.name} is recursive or too large (the limits are {limits})")
            clause = self.prover.renamed(written)
            definition = prolog_head(clause)
            parameters = call.make("terms", *[_parameters(definition)[at] for at in positions])
            goal = call.make(",", call.make("=", arguments, parameters), prolog_body(clause))
            answers = list(self.prover.answers(goal, call.make("use", variables, definition)))
            for answer in filter(is_allowed, (answer.term for answer in answers)):
                for found in filter(is_allowed, self._bound(answer, depth + 1)):
                    yield _Use(found.args[0].args, found.args[1])
            if any(answer.committed and is_allowed(answer.term) for answer in answers):
                return

    def _uses(self, clauses: list[Term], call: Term) -> list[tuple[Term, Term]]:
        """A solved clause has its term arguments filled in, and takes their variables as further parameters."""
        if key_of(call) not in self._solved and not self._has_open_terms(call):
            return super()._uses(clauses, call)
        self._unifications = 0
        try:
            uses = list(self._fitting(call, 0, may_bind=False))
        except ParserError as error:
            self.error(call, f"macro {call.name}/{len(call.args)} cannot be expanded: {error}")
            return [(call.make("macro", call.make(call.name), call.make("bot")), call.make(call.name))]
        described = [at for at in range(len(call.args)) if at not in self._term_parameters.get(key_of(call), ())]
        variables = variables_of(*self._term_arguments(call)).values()
        shortened = call.make(call.name, *[call.args[at] for at in described], *variables)
        pairs = []
        for values, definition in uses:
            head, description = definition.args
            head = head.make(head.name, *[head.args[at] for at in described], *values)
            pairs.append((definition.make(definition.name, head, description), shortened))
        return pairs


def _parameters(definition: Term) -> list[Term]:
    """A macro's parameters, without the guards that `:=` allows."""
    guarded = definition.name == ":="
    return [given.args[0] if guarded and given.is_a("-", 2) else given for given in definition.args[0].args]


def _variables_in_atoms(term: Term) -> set[str]:
    return set(variables_of(*[part for part in term.walk() if part.is_a("a_", 1)]))


def _shape(terms: tuple[Term, ...]) -> tuple[str, ...]:
    """What two rows of terms share if they differ only in the names of their variables."""
    names = {name: place.make(f"V{n}", kind=VARIABLE) for n, (name, place) in enumerate(variables_of(*terms).items())}
    return tuple(write_term(substituted(term, names)) for term in terms)
