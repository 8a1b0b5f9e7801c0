"""Prolog goals that run while a grammar is compiled, on the parser's machine and with its built-ins.

They are interpreted, as they may run before there is a signature, and may call what they have just asserted.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from tgc.grammar.built_ins import ON_TERMS, ON_THE_SIGNATURE, clauses_in, library
from tgc.grammar.consulting.database import Database, prolog_body, prolog_head
from tgc.grammar.consulting.instances import Solution, substituted, variables_of
from tgc.grammar.files import Clause
from tgc.grammar.goals import Key, key_of
from tgc.grammar.meta import is_mapper, mapper_text, rewritten
from tgc.reader.terms import ATOM, LIST, VARIABLE, Source, Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.heap import Clash, Continuation, Goal
from tgc.runtime.logic.interpreter import build_term
from tgc.runtime.logic.machine import Machine, commit, either, find_all, if_then_else, push
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Signature
from tgc.runtime.logic.store import Store
from tgc.runtime.support.errors import GrammarError, LimitError, did_you_mean
from tgc.runtime.support.limits import Budget

MAX_STEPS = 1_000_000
STEPS_PER_SOLUTION = 1000
MAX_SOLUTIONS = 100_000
_MAX_SECONDS = 120
_QUERY_BARRIER = -1
DATABASE_CHANGES = (("assert", 1), ("assertz", 1), ("asserta", 1), ("retract", 1), ("retractall", 1))
_OUTPUT = {"write", "writeq", "print", "writeln", "write_canonical", "write_term", "nl", "tab", "format"}
_OUTPUT |= {"print_message", "portray_clause", "flush_output", "ttyflush", "ttynl", "write_list", "put_char"}
_HOST_QUESTIONS = {"current_prolog_flag", "prolog_flag", "environ", "getenv", "trale_milca_version", "current_module"}
_STOPS = {("abort", 0), ("halt", 0), ("halt", 1), ("throw", 1), ("raise_exception", 1)}
_NO_TYPES = Signature({BOT: ((ANY_ATOM,), {}), ANY_ATOM: ((), {})})


@dataclass
class Host:
    """What a directive has beyond pure Prolog: `commands`, which get their goal with its variables' values.

    A goal that only a Prolog system could run fails as a test, succeeds elsewhere, and is noted in `passed_over`.
    """

    commands: Mapping[Key, Callable[[Term], bool]]
    passed_over: list[Term] = field(default_factory=list)


class Frame(NamedTuple):
    """One use of a clause: its variables' `nodes`, and the `barrier` that its cuts go back to."""

    nodes: dict[str, int]
    barrier: int
    host: Host | None
    is_test: bool = False
    in_library: bool = False


class Answer(NamedTuple):
    """`committed` says that the goal has passed a cut of its own."""

    term: Term
    committed: bool


class Prover:
    """`called` are the grammar's predicates that goals have used. `signature` is set once it is known."""

    def __init__(self, database: Database) -> None:
        self.database = database
        self.signature: Signature | None = None
        self.called: set[Key] = set()
        self._fresh_names = (f"_G{number}" for number in count())
        self._variables: dict[Term, tuple[str, ...]] = {}
        self._library = dict(library())
        self._control: dict[Key, Callable[[Machine, Continuation, Term, Frame], Continuation]] = {
            (",", 2): self._conjunction,
            (";", 2): self._disjunction,
            ("->", 2): self._disjunction,
            ("!", 0): self._cut,
            ("findall", 3): self._findall,
            ("clause", 2): self._clause,
            ("current_predicate", 1): self._current_predicate,
            ("current_predicate", 2): self._current_predicate,
            **dict.fromkeys(DATABASE_CHANGES, self._change_database),
        }

    def answers(self, goal: Term, template: Term, host: Host | None = None, is_test: bool = False) -> Iterator[Answer]:
        """The template with the values of each solution. Raises ParserError if the goal cannot run or does not end."""
        budget = Budget(timeout=_MAX_SECONDS, max_steps=MAX_STEPS)
        m = Machine(self.signature or _NO_TYPES, Store(), budget)
        nodes = {name: m.new() for name in variables_of(template, goal)}
        try:
            for number, _ in enumerate(m.solve((self._prove, (goal, Frame(nodes, _QUERY_BARRIER, host, is_test))))):
                if number == MAX_SOLUTIONS:
                    raise GrammarError(f"it has more than the limit of {MAX_SOLUTIONS} solutions")
                budget.max_steps += STEPS_PER_SOLUTION
                yield Answer(self._solution(m, nodes).instance(template), m.committed)
        except LimitError as error:
            limit = f"{_MAX_SECONDS} s" if error.limit == "timeout" else f"{MAX_STEPS} steps"
            raise LimitError(f"it does not end within the limit of {limit}{m.whereabouts()}", error.limit) from None

    def renamed(self, term: Term) -> Term:
        """A copy with new variables."""
        names = {name: place.make(next(self._fresh_names), kind=VARIABLE) for name, place in variables_of(term).items()}
        return substituted(term, names)

    def _solution(self, m: Machine, nodes: Mapping[str, int]) -> Solution:
        return Solution(m, nodes, self._fresh_names)

    def _goal(self, term: Term, frame: Frame) -> Goal:
        return self._prove, (term, frame)

    def _prove(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        key = key_of(goal)
        if goal.kind is VARIABLE or (key[0] == "call" and goal.args):
            return self._call(m, k, goal, frame)
        if frame.host and (command := frame.host.commands.get(("[|]", 0) if goal.kind is LIST else key)):
            return _if(k, command(self._solution(m, frame.nodes).instance(goal)))
        if goal.kind is not ATOM:
            raise m.error(f"{write_term(goal)[:60]} is not a goal")
        if key in self.database and not frame.in_library:
            self.called.add(key)
            return self._resolve_by_name(m, k, goal, frame)
        if key in self._control:
            return self._control[key](m, k, goal, frame)
        return self._built_in(m, k, goal, frame)

    def _built_in(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        key = key_of(goal)
        if key in (("true", 0), ("otherwise", 0), ("fail", 0), ("false", 0)):
            return _if(k, key[0] in ("true", "otherwise"))
        if key in ON_THE_SIGNATURE and self.signature is None:
            raise m.error(f"{key[0]}/{key[1]} needs the signature, which is made after all files are read")
        if code := ON_TERMS.get(key) or ON_THE_SIGNATURE.get(key):
            return push(k, (code, _built(m, goal.args, frame)))
        if key in (("bagof", 3), ("setof", 3)):  # Their free variables are those of the goal as it is by now.
            goal, frame = self._spelled_out(m, goal, frame)
        if simpler := rewritten(goal, lambda _: next(self._fresh_names)) or _called_within(goal):
            nodes = {name: m.new() for name in variables_of(simpler) if name not in frame.nodes}
            return self._prove(m, k, simpler, frame._replace(nodes=frame.nodes | nodes) if nodes else frame)
        if key not in self._library and goal.args:
            self._define_mapper(goal)
        if key in self._library:
            return self._resolve(m, k, self._library[key], _built(m, goal.args, frame), frame._replace(in_library=True))
        return self._unknown(m, k, goal, frame)

    def _unknown(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        name, arity = key_of(goal)
        if name in _OUTPUT:
            return k
        if (name, arity) in _STOPS:
            raise m.error(f"it reaches {write_term(goal)[:60]}")
        if frame.host:
            frame.host.passed_over.append(goal)
            return _if(k, not frame.is_test)
        if name in _HOST_QUESTIONS:
            raise Clash
        known = [f"{other}/{n}" for other, n in (*self.database.predicates(), *ON_TERMS, *ON_THE_SIGNATURE, *library())]
        problem = "is neither defined in the grammar nor a built-in that can run while it is compiled"
        raise GrammarError(f"{name}/{arity} ({goal.place}) {problem}{did_you_mean(f'{name}/{arity}', known)}")

    def _resolve_by_name(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        arguments = _built(m, goal.args, frame)
        first = m.sort(arguments[0]) if arguments else BOT
        is_named = type(first) is tuple and first[1] >= 0 and first != (".", 2)
        clauses = self.database.clauses(key_of(goal), str(first[0]) if is_named else None)
        m.calling = f"{goal.name}/{len(arguments)}"
        return self._resolve(m, k, clauses, arguments, frame)

    def _resolve(
        self, m: Machine, k: Continuation, clauses: Sequence[Clause], arguments: tuple[int, ...], caller: Frame
    ) -> Continuation:
        return self._try(m, k, clauses, 0, arguments, caller._replace(barrier=len(m.choices)))

    def _try(
        self, m: Machine, k: Continuation, clauses: Sequence[Clause], at: int, arguments: tuple[int, ...], frame: Frame
    ) -> Continuation:
        if at == len(clauses):
            raise Clash
        if at + 1 < len(clauses):
            m.choose(push(k, (self._try, (clauses, at + 1, arguments, frame))))
        term = clauses[at].term
        nodes = self._new_nodes(m, term)
        for argument, parameter in zip(arguments, prolog_head(term).args, strict=True):
            m.unify(argument, build_term(m, parameter, nodes))
        return push(k, self._goal(term.args[1], frame._replace(nodes=nodes))) if term.is_a(":-", 2) else k

    def _new_nodes(self, m: Machine, clause: Term) -> dict[str, int]:
        if clause not in self._variables:
            self._variables[clause] = tuple(variables_of(clause))
        return {name: m.new() for name in self._variables[clause]}

    def _define_mapper(self, goal: Term) -> None:
        """If the goal is `maplist` or one of its kin, add that to the library for any closure."""
        closure, *lists = [goal.make(f"A{number}", kind=VARIABLE) for number in range(len(goal.args))]
        general = goal.make(goal.name, goal.make("call", closure), *lists)
        if is_mapper(general):
            call = goal.make(f"{goal.name}_with_closure_last", *lists, closure)
            self._library[key_of(call)] = clauses_in(Source("library.pl", mapper_text(general, call.name)))
            self._library[key_of(goal)] = [Clause(goal.make(":-", goal.make(goal.name, closure, *lists), call), 0, 0)]

    def _spelled_out(self, m: Machine, goal: Term, frame: Frame) -> tuple[Term, Frame]:
        solution = self._solution(m, frame.nodes)
        return solution.instance(goal), frame._replace(nodes=solution.nodes)

    def _call(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        closure, *extras = [goal] if goal.kind is VARIABLE else goal.args
        closure, frame = self._spelled_out(m, closure, frame)
        while closure.is_a(":", 2) and extras:
            closure = closure.args[1]
        if closure.kind is VARIABLE or (extras and closure.kind is not ATOM):
            raise m.error(f"the goal at {goal.place} is unbound, or no goal")
        called = closure.make(closure.name, *closure.args, *extras, kind=closure.kind)
        return push(k, self._goal(called, frame._replace(barrier=len(m.choices), in_library=False)))

    def _conjunction(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        return push(k, *[self._goal(part, frame) for part in goal.args])

    def _disjunction(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        first, otherwise = goal.args if goal.name == ";" else (goal, goal.make("fail"))
        if first.is_a("*->", 2):
            return self._built_in(m, k, goal, frame)
        if not first.is_a("->", 2):
            return either(m, k, [self._goal(first, frame._replace(is_test=True))], [self._goal(otherwise, frame)])
        test = self._goal(first.args[0], frame._replace(barrier=len(m.choices) + 1, is_test=True))
        return if_then_else(m, k, [test], [self._goal(first.args[1], frame)], [self._goal(otherwise, frame)])

    def _cut(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        if frame.barrier == _QUERY_BARRIER:
            return commit(m, k, 1)
        del m.choices[frame.barrier :]
        return k

    def _findall(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        template, result = _built(m, goal.args[::2], frame)
        inner = frame._replace(barrier=len(m.choices) + 1, is_test=True)
        return find_all(m, k, template, [self._goal(goal.args[1], inner)], result)

    def _current_predicate(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        """The grammar's predicates and the host's commands count. A grammar may supply any other that it misses."""
        known = [*self.database.predicates(), *(frame.host.commands if frame.host else ())]
        goal, frame = self._spelled_out(m, goal, frame)
        asked = without_module(goal.args[-1])
        if len(goal.args) == 2:
            return _if(k, key_of(asked) in known)
        if asked.is_a("/", 2):
            asked = asked.make("/", without_module(asked.args[0]), asked.args[1])
        return m.offer(k, _built(m, [asked], frame), [[("/", *key)] for key in known])

    def _clause(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        goal, frame = self._spelled_out(m, goal, frame)
        return self._match_clauses(m, k, without_module(goal.args[0]), goal.args[1], frame, removes=False)

    def _change_database(self, m: Machine, k: Continuation, goal: Term, frame: Frame) -> Continuation:
        goal, frame = self._spelled_out(m, goal, frame)
        term = without_module(goal.args[0])
        head = prolog_head(term)
        if head.kind is not ATOM:
            raise m.error(f"{goal.name}/1 needs a clause, not {write_term(term)[:60]}")
        self.database.dynamic.add(key_of(head))
        if goal.name == "retract":
            return self._match_clauses(m, k, head, prolog_body(term), frame, removes=True)
        if goal.name == "retractall":
            every = goal.make("retract", goal.make(":-", head, goal.make("_", kind=VARIABLE)))
            return self._prove(m, k, goal.make("forall", every, goal.make("true")), frame._replace(in_library=True))
        self.database.add(Clause(term, term.offset, term.offset, computed=True), first=goal.name == "asserta")
        return k

    def _match_clauses(
        self, m: Machine, k: Continuation, head: Term, body: Term, frame: Frame, removes: bool
    ) -> Continuation:
        self.called.add(key_of(head))
        wanted, first = _built(m, (head, body), frame), head.args[0] if head.args else None
        clauses = self.database.clauses(key_of(head), first.name if first and first.kind is ATOM else None)
        return either(m, k, *[[(self._match_clause, (clause, wanted, removes))] for clause in clauses])

    def _match_clause(
        self, m: Machine, k: Continuation, clause: Clause, wanted: tuple[int, ...], removes: bool
    ) -> Continuation:
        nodes = self._new_nodes(m, clause.term)
        for node, part in zip(wanted, (prolog_head(clause.term), prolog_body(clause.term)), strict=True):
            m.unify(node, build_term(m, part, nodes))
        if removes:
            self.database.remove(clause)
        return k


def without_module(term: Term) -> Term:
    """`user:p(X)` as `p(X)`, also as the head of a clause."""
    if term.is_a(":-", 2) and term.args[0].is_a(":", 2):
        return term.make(":-", without_module(term.args[0]), term.args[1])
    return term.args[1] if term.is_a(":", 2) and term.args[0].is_a("user", 0) else term


def _called_within(goal: Term) -> Term | None:
    """The goal inside a wrapper that means nothing here. An error is not caught: it is reported."""
    position = {("prolog", 1): 0, ("catch", 3): 0, ("on_exception", 3): 1, ("^", 2): 1, (":", 2): 1}.get(key_of(goal))
    return None if position is None else goal.make("call", goal.args[position])


def _built(m: Machine, terms: Sequence[Term], frame: Frame) -> tuple[int, ...]:
    return tuple([build_term(m, term, frame.nodes) for term in terms])


def _if(k: Continuation, holds: bool) -> Continuation:
    if not holds:
        raise Clash
    return k
