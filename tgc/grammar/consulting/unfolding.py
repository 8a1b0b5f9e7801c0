"""Declarations with a Prolog body. ALE finds a declaration by calling it, so there is one for each solution."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from tgc.grammar.consulting.database import is_written_as_predicate, prolog_head
from tgc.grammar.consulting.instances import variables_of
from tgc.grammar.consulting.prover import Prover
from tgc.grammar.diagnostics import Report
from tgc.grammar.files import Clause
from tgc.grammar.goals import Key, key_of
from tgc.reader.terms import ATOM, NUMBER, VARIABLE, Term
from tgc.runtime.logic.signature import BOT
from tgc.runtime.support.errors import LimitError, ParserError

SIGNATURE_KEYS = (("sub", 2), ("intro", 2), ("ext", 1))
MACRO_KEYS = (("macro", 2), (":=", 2))
_BINARY = "cons *> if +++> ~~> rule ===> ## lex_rule === forall :== access_suffix <<< >>> *--> topo <<-- -->> costs"
_BINARY += " matched_by covers covered_by <==> <--> paradigm drops keeps"
_UNARY = "empty fun semantics hidden_feat <<< >>> root_symbol decl_symbol que_symbol imp_symbol compacts compact"
_OTHER_KEYS = {
    *[(name, 2) for name in _BINARY.split()],
    *[(name, 1) for name in _UNARY.split()],
    ("access_rule", 3),
    ("t", 5),
}
_ALSO_WITHOUT_OPERATOR = {"ext", "if", "lex_rule", "empty", "hidden_feat", "access_suffix", "access_rule", "t"}
_ALSO_WITHOUT_OPERATOR |= {"root_symbol", "decl_symbol", "que_symbol", "imp_symbol"}
_TESTS = {";", "->", "*->", "\\+", "not", "once", "forall", "findall", "var", "nonvar", "atom", "atomic", "number"}
_TESTS |= {"integer", "==", "\\==", "\\=", "@<", "@>", "@=<", "@>=", "compare", "memberchk", "nonmember"}


class Unfolder:
    def __init__(self, prover: Prover, report: Report) -> None:
        self.prover = prover
        self.report = report
        self._unfolded: dict[Clause, list[Clause]] = {}

    def clauses(self) -> list[Clause]:
        """The grammar's clauses, with those that have been unfolded so far replaced by their solutions."""
        return [each for clause in self.prover.database.in_order() for each in self._unfolded.get(clause, (clause,))]

    def unfold_signature(self) -> None:
        self._unfold_all(lambda head: key_of(head) in SIGNATURE_KEYS)

    def unfold_theory(self) -> None:
        """A macro with parameters stays as it is: its body runs for each call, with that call's arguments."""

        def is_wanted(head: Term) -> bool:
            if key_of(head) in MACRO_KEYS:
                return not head.args[0].args
            return key_of(head) in _OTHER_KEYS

        self._unfold_all(is_wanted)

    def _unfold_all(self, is_wanted: Callable[[Term], bool]) -> None:
        clauses = self.prover.database.in_order()
        wanted = [clause for clause in clauses if clause.term.is_a(":-", 2) and is_wanted(clause.term.args[0])]
        has_predicates = any(is_written_as_predicate(clause.term.args[0]) for clause in wanted)
        called = _called_by(clauses) if has_predicates else set()
        for clause in wanted:
            head = clause.term.args[0]
            if not is_written_as_predicate(head):
                self._unfold(clause, self.report.error)
            elif key_of(head) in called:
                continue
            elif _has_shape_of_declaration(head):
                self._unfold(clause, self.report.warning)
            elif head.name in ("sub", "intro", "cons"):
                advice = f"write {head.name} between its arguments if it is a declaration"
                self.report.warning(head, f"this is skipped as a Prolog predicate that nothing calls; {advice}")

    def _unfold(self, clause: Clause, complain: Callable[[Term, str], None]) -> None:
        head, body = clause.term.args
        if head.is_a("cons", 2) and head.args[0].kind is VARIABLE:  # ALE asks for each type's constraint in turn.
            constrained, make = head.args[0], head.make
            body = make(
                ",", make("type", constrained), make(",", make("\\==", constrained, make(BOT)), make("call", body))
            )
        self._unfolded[clause] = []
        try:
            self._unfolded[clause] = [clause.giving(answer.term) for answer in self.prover.answers(body, head)]
        except ParserError as error:
            complain(head, f"the body of this declaration cannot run: {error}")
            if isinstance(error, LimitError):
                self.report.stop_on_errors()
            return
        if not self._unfolded[clause]:
            self.report.warning(head, "the body of this clause has no solution, so it declares nothing")

    def listed_entries(self, clause: Clause) -> list[Clause] | str:
        """An entry for each solution of an entry's body; or the reason why it can run only at look-up."""
        head, body = clause.term.args
        if reason := _needs_the_word(head.args[0], body):
            return reason
        try:
            entries = [answer.term for answer in self.prover.answers(body, head)]
        except ParserError as error:
            return str(error)
        if not all(word.is_atom or word.kind is NUMBER for entry in entries for word in entry.args[0].operands(";")):
            return "its body leaves the word open"
        if not entries:
            return "its body has no solution without a word"
        return [clause.giving(entry) for entry in entries]


def _has_shape_of_declaration(head: Term) -> bool:
    return head.args[1].is_a("===>", 2) if head.is_a("rule", 2) else head.name in _ALSO_WITHOUT_OPERATOR


def _called_by(clauses: Iterable[Clause]) -> set[Key]:
    """The predicates that clauses of other predicates may call."""
    called: set[Key] = set()
    for clause in clauses:
        own = key_of(prolog_head(clause.term))
        called |= {key_of(part) for part in clause.term.walk() if part.kind is ATOM} - {own}
    return called


def _needs_the_word(word: Term, body: Term) -> str:
    """Why a body means something else while the word is unbound, if it does."""
    if not (word.kind is VARIABLE or word.is_atom or word.kind is NUMBER or word.is_a(";", 2)):
        return "it is not for a plain word"
    if word.kind is VARIABLE and any(part.is_a("!", 0) for part in body.walk()):
        return "its body has a cut"
    for goal in body.operands(","):
        if word.name in variables_of(goal):
            is_a_test = goal.name in _TESTS and not (goal.is_a(";", 2) and _is_pure(goal))
            return "its body tests the word before it gives one" if is_a_test else ""
    return ""


def _is_pure(goal: Term) -> bool:
    return all(part.name == ";" or part.name not in _TESTS for part in goal.walk() if part.args)
