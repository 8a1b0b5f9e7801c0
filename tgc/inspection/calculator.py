"""Descriptions and goals that the user types: satisfiers, queries, and operations on two descriptions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from typing import NamedTuple

from tgc.errors import TGCError
from tgc.inspection.calculus import differences, excess, generalisation
from tgc.inspection.clashes import Conflict, holds, watch
from tgc.inspection.matrices import matrix, numbered, solutions
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import counted, cut, path_text, sort_text
from tgc.reader.parser import read_term
from tgc.reader.terms import VARIABLE, ReadError, Source, Term
from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.store import FeatureStructure, impose, load_structure
from tgc.runtime.support.errors import LimitError

_MOST_SATISFIERS = 200
Satisfiers = list[FeatureStructure]


class Answer(NamedTuple):
    """`holds` is false for a clash, a failed query, or a test that comes out negative."""

    lines: list[str]
    holds: bool = True


def read(source: SourceGrammar, text: str) -> Term:
    try:
        return read_term(Source("<input>", text), source.model.files.operators)
    except ReadError as error:
        raise TGCError(f"cannot read {cut(text, 80)!r}, at character {error.offset + 1}: {error}") from None


def variables_of(term: Term) -> list[str]:
    return list(dict.fromkeys(part.name for part in term.walk() if part.kind is VARIABLE and part.name[0] != "_"))


class Description:
    def __init__(self, source: SourceGrammar, term: Term) -> None:
        self.source = source
        self.variables = variables_of(term)
        self.code = source.description_code(term, self.variables)

    def start(self) -> tuple[Machine, int, list[int], Goal]:
        """A machine, the node that is described, the variables' nodes, and the goal that describes it."""
        m = self.source.machine()
        root, nodes = m.new(), [m.new() for _ in self.variables]
        return m, root, nodes, (self.code, (root, *nodes))

    def satisfiers(self, most: int) -> tuple[Satisfiers, Conflict | None]:
        m, root, _, goal = self.start()
        conflict = watch(m, root)
        return solutions(m, [root], [goal], most), conflict()


def _because(conflict: Conflict | None) -> str:
    return f": {conflict}." if conflict else ": an inequation, a goal or a constraint fails."


def mgsat(source: SourceGrammar, term: Term, most: int) -> Answer:
    found, conflict = Description(source, term).satisfiers(most)
    if not found:
        return Answer([f"Unsatisfiable{_because(conflict)}"], False)
    return Answer(numbered([matrix(source.grammar, stored) for stored in found], "Satisfier", most))


def query(source: SourceGrammar, term: Term, most: int) -> Answer:
    description = Description(source, term.make("goal", term.make("bot"), term))
    m, _, nodes, goal = description.start()
    if not nodes:
        return Answer(["Yes."]) if holds(m, [goal]) else Answer(["No."], False)
    if not (found := solutions(m, nodes, [goal], most)):
        return Answer(["No."], False)
    blocks = [matrix(source.grammar, stored, "solution", description.variables) for stored in found]
    return Answer(numbered(blocks, "Solution", most))


def _operand(source: SourceGrammar, term: Term, which: str) -> Satisfiers:
    found, conflict = Description(source, term).satisfiers(_MOST_SATISFIERS)
    if not found:
        raise TGCError(f"the {which} description is unsatisfiable{_because(conflict)[:-1]}")
    if len(found) > _MOST_SATISFIERS:
        raise LimitError(f"Stopped at the limit of {_MOST_SATISFIERS} satisfiers, in the {which} description.")
    return found


def _unifications(
    source: SourceGrammar, first: FeatureStructure, second: FeatureStructure
) -> tuple[Satisfiers, Conflict | None]:
    m = source.machine()
    (root,) = load_structure(m, first)
    conflict = watch(m, root)
    return solutions(m, [root], [(impose, ([root], second))], _MOST_SATISFIERS), conflict()


def _unify(source: SourceGrammar, firsts: Satisfiers, seconds: Satisfiers, most: int) -> Answer:
    results = [_unifications(source, first, second) for first in firsts for second in seconds]
    if found := list(dict.fromkeys(stored for some, _ in results for stored in some)):
        return Answer(numbered([matrix(source.grammar, stored) for stored in found], "Result", most))
    reasons = list(dict.fromkeys(_because(conflict) for _, conflict in results))
    return Answer([f"They do not unify{reason}" for reason in reasons[: most or None]], False)


def _objection(source: SourceGrammar, general: FeatureStructure, specific: FeatureStructure) -> str:
    """Why one structure does not subsume another; empty if it does."""
    if found := excess(source.signature, general, specific):
        return f"the first has {found.side(0)}, and the second has {found.side(1)}"
    m = source.machine()
    if general.suspended and _unifications(source, general, specific)[0] != [m.intern(*load_structure(m, specific))]:
        return "the first has an inequation or a delayed goal that the second lacks"
    return ""


def _subsumes(source: SourceGrammar, firsts: Satisfiers, seconds: Satisfiers, most: int) -> Answer:
    def objection(generals: Satisfiers, specifics: Satisfiers) -> str:
        reasons = ([_objection(source, general, specific) for general in generals] for specific in specifics)
        return next((found[0] for found in reasons if all(found)), "")

    forwards, backwards = objection(firsts, seconds), objection(seconds, firsts)
    if forwards:
        return Answer([f"No: {forwards}.", *([] if backwards else ["The second subsumes the first."])], False)
    return Answer(["Yes: the first subsumes the second." if backwards else "Yes: they subsume each other."])


def _generalise(source: SourceGrammar, firsts: Satisfiers, seconds: Satisfiers, most: int) -> Answer:
    found = reduce(lambda a, b: generalisation(source.signature, a, b), [*firsts, *seconds])
    m = source.machine()
    return Answer(matrix(source.grammar, m.intern(*load_structure(m, found))))


def _diff(source: SourceGrammar, firsts: Satisfiers, seconds: Satisfiers, most: int) -> Answer:
    if len(firsts) > 1 or len(seconds) > 1:
        counts = f"{counted(len(firsts), 'satisfier')} and {len(seconds)}"
        raise TGCError(f"diff compares two structures, but these descriptions have {counts}; choose one disjunct each")
    signature, lines = source.signature, []
    for found in differences(signature, firsts[0], seconds[0]):
        if found.sharer is None:
            joined = signature.join(*found.sorts)
            verdicts = {found.sorts[0]: "first is narrower", found.sorts[1]: "second is narrower"}
            verdict = "clash" if joined is None else verdicts.get(joined, f"unify to {sort_text(joined)}")
            lines.append(f"{path_text(found.path) or '(root)'}: {' | '.join(map(sort_text, found.sorts))} ({verdict})")
        else:
            lines.append(f"{found.side(found.sharer)} only in the {('first', 'second')[found.sharer]}")
    if not lines and (_objection(source, firsts[0], seconds[0]) or _objection(source, seconds[0], firsts[0])):
        lines = ["They differ only in inequations or delayed goals."]
    return Answer(lines or ["No differences."], not lines)


OPERATIONS: dict[str, Callable[[SourceGrammar, Satisfiers, Satisfiers, int], Answer]] = {
    "unify": _unify,
    "subsumes": _subsumes,
    "generalise": _generalise,
    "diff": _diff,
}


def calculate(source: SourceGrammar, operation: str, terms: Sequence[Term], most: int) -> Answer:
    """Each description has variables of its own."""
    firsts, seconds = _operand(source, terms[0], "first"), _operand(source, terms[1], "second")
    return OPERATIONS[operation](source, firsts, seconds, most)
