"""Applying descriptions leniently: a part that clashes is skipped, at a cost that no grammar's own costs reach.

A parser with such rules ranks its analyses by their number of faults.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from tgc.grammar.forms import SUBJECT, GoalFormula, possible_types, variables_in
from tgc.grammar.rules import TectoRule, shared_variables
from tgc.inspection.calculus import FeaturePath
from tgc.inspection.clashes import heap_sort_at, path_to
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import path_text, sort_text, term_text
from tgc.reader.terms import Term
from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.heap import Clash, Continuation, Goal
from tgc.runtime.logic.interpreter import build_term
from tgc.runtime.logic.machine import Machine, add_type, either, equate
from tgc.runtime.logic.signature import BOT, Code, Sort
from tgc.runtime.logic.walker import DescriptionWalker
from tgc.runtime.model.rules import ANY, SOME

FAULT = 1_000_000
CLASH, GOAL_FAILS, WRONG_TYPE = "clash", "goal", "type"


@dataclass(frozen=True)
class Tolerance:
    """What may go wrong, and how often in one step.

    `values`: feature values may clash; if `feature` is given, only its own. `conditions`: goals, inequations and a
    rule's conditions may fail. `daughter` is a rule's index and a part that may be missing or have another type.
    """

    values: bool = False
    feature: str = ""
    conditions: bool = False
    daughter: tuple[int, int] | None = None
    most: int = 1


@dataclass
class Fault:
    """At `term`, the description of `subject` wants one sort where another is `found`, or `text` says what fails.

    If the wanted value came through a `variable`, the fault lies between two subjects, at the path `below` it.
    `apart` holds two nodes that were not unified, until it is known how they clash.
    """

    kind: str
    subject: Any
    term: Term
    path: FeaturePath = ()
    found: Sort = BOT
    wanted: Sort = BOT
    variable: str = ""
    below: FeaturePath = ()
    text: str = ""
    apart: tuple[int, int] | None = None


@dataclass
class Lenient:
    """If `recording`, `faults(m)` gives the faults of the machine's present solution."""

    source: SourceGrammar
    tolerance: Tolerance
    recording: bool = False
    _log: list[Fault] = field(default_factory=list)
    _variables: dict[Formula, list[str]] = field(default_factory=dict)

    def faults(self, m: Machine) -> list[Fault]:
        return [_settled(m, fault) for fault in self._log[: int(m.cost // FAULT)]]

    def can_afford(self, m: Machine) -> bool:
        return m.cost < self.tolerance.most * FAULT

    def charge(self, m: Machine, fault: Fault | None) -> None:
        if not self.can_afford(m):
            raise Clash
        if fault and self.recording:
            self._log[int(m.cost // FAULT) :] = [fault]  # Backtracking restores the cost, and so the log's length.
        m.cost += FAULT

    def variables_of(self, form: Formula) -> list[str]:
        if form not in self._variables:
            self._variables[form] = [name for name in variables_in(form) if name != SUBJECT]
        return self._variables[form]

    def apply(
        self,
        m: Machine,
        k: Any,
        form: Formula,
        node: int,
        shared: dict[str, int],
        subject: Any = None,
        agreeing: Container[str] = (),
    ) -> Any:
        """The goal that adds a description to a node, or runs a goal of an ordered rule."""
        variables = {name: shared[name] if name in shared else m.new() for name in self.variables_of(form)}
        walker = _LenientWalker(self, m, subject, node, variables | {SUBJECT: node}, agreeing)
        if isinstance(form, GoalFormula) and form.kind != "aside":
            walker.run_later(form)
        else:
            walker.describe(Spot(node, ()), form)
        return k

    def excuse_type(self, m: Machine, form: Formula, node: int, subject: Any) -> bool:
        """Charge for a node whose very type does not fit a description, and say whether that is so."""
        if possible_types(m.signature, form) & m.signature.mask(m.sort(node)):
            return False
        self.charge(m, Fault(WRONG_TYPE, subject, form.term, found=m.sort(node), text=term_text(form.term)))
        return True


class Spot(NamedTuple):
    """A node, and the path by which the description came to it from its root, if it did."""

    node: int
    path: FeaturePath | None


@dataclass(eq=False)
class _LenientWalker(DescriptionWalker[Spot]):
    """One description at work on its `root`. `subject` is the caller's name for that.

    The `agreeing` variables join it to other daughters, which the parser may only meet later.
    """

    lenient: Lenient
    m: Machine
    subject: Any
    root: int
    variables: dict[str, int]
    agreeing: Container[str]

    def new(self) -> Spot:
        return Spot(self.m.new(), None)

    def variable(self, name: str) -> Spot:
        return Spot(self.variables[name], () if name == SUBJECT else None)

    def value(self, spot: Spot, feature: str, part: Formula) -> Spot | None:
        if not self.narrow(spot, self.m.signature.introducer[feature], part):
            return None
        return Spot(self.m.at(spot.node, feature), None if spot.path is None else (*spot.path, feature))

    def narrow(self, spot: Spot, name: str, part: Formula) -> bool:
        return self._try(add_type, spot, name, part)

    def share(self, spot: Spot, variable: str, part: Formula) -> None:
        if variable in self.agreeing and spot.path and self._may_disagree(spot.node, spot.path[-1]):
            pair = (spot.node, self.variables[variable])
            fault = Fault(CLASH, self.subject, part.term, spot.path, variable=variable, apart=pair)
            self.m.later(either, [(equate, pair)], [(self._charged, (fault,))])
        else:
            self._try(equate, spot, self.variables[variable], part)

    def unify_with_term(self, spot: Spot, term: Term, part: Formula) -> None:
        self._try(equate, spot, build_term(self.m, term, self.variables), part)

    def add_cost(self, cost: float) -> None:
        self.m.cost += cost

    def choose(self, spot: Spot, disjunction: Formula) -> None:
        self.m.later(either, *[[(self.as_goal, (spot, part))] for part in disjunction.parts])

    def call_later(self, spots: list[Spot], part: Formula) -> None:
        code = inequate if part.kind == "unequal" else self.lenient.source.grammar.interpreter.functions[part.name]
        self.m.later(self._run, (code, tuple([spot.node for spot in spots])), part)

    def describe_other(self, spot: Spot, description: Formula) -> None:
        """A rule has only one other kind: a description with a goal."""
        self.describe(spot, description.parts[0])
        self.run_later(description.name)

    def run_later(self, goal: Formula) -> None:
        names = self.lenient.variables_of(goal)
        code = self.lenient.source.goal_code(goal, names)
        self.m.later(self._run, (code, tuple([self.variables[name] for name in names])), goal)

    def _may_disagree(self, node: int, feature: str) -> bool:
        m, tolerance = self.m, self.lenient.tolerance
        if not (tolerance.values and tolerance.feature in ("", feature) and self.lenient.can_afford(m)):
            return False
        return bool(m.values(node)) or m.sort(node) != m.signature.features[m.signature.introducer[feature]][feature]

    def _charged(self, m: Machine, k: Continuation, fault: Fault) -> Continuation:
        self.lenient.charge(m, fault)
        return k

    def _run(self, m: Machine, k: Continuation, goal: Goal, written: Formula) -> Continuation:
        """A goal may be left out even if it succeeds here, as what it adds or delays may fail further up."""
        if not (self.lenient.tolerance.conditions and self.lenient.can_afford(m)):
            return goal, k
        return either(m, k, [goal], [(self._leave_out, (written,))])

    def _leave_out(self, m: Machine, k: Continuation, written: Formula) -> Continuation:
        text = goal_text(m, written.term, self.variables) if self.lenient.recording else ""
        return self._charged(m, k, Fault(GOAL_FAILS, self.subject, written.term, text=text))

    def _try(self, code: Code, spot: Spot, other: int | str, part: Formula) -> bool:
        """Add a type or unify. A clash that is tolerated is undone and charged for; any other is raised."""
        m, tolerance = self.m, self.lenient.tolerance
        conflict = _attempt(m, code, spot.node, other)
        if conflict is None:
            return True
        below, found, wanted = conflict
        is_at_root = not below and m.find(spot.node) == m.find(self.root)
        if not (tolerance.values and self.lenient.can_afford(m)) or is_at_root:
            raise Clash
        above = spot.path if spot.path is not None else path_to(m, self.root, spot.node) or ()
        whole = above + below
        if tolerance.feature and whole[-1:] != (tolerance.feature,):
            raise Clash
        variable = part.name if part.kind == "variable" else ""
        self.lenient.charge(m, Fault(CLASH, self.subject, part.term, whole, found, wanted, variable, below))
        return False


def _attempt(m: Machine, code: Code, node: int, other: Any, keep: bool = True) -> tuple[FeaturePath, Sort, Sort] | None:
    """Add a type or unify. A clash is undone; it gives the path below the node, the node's sort there and the other."""
    changes, nodes, waiting = len(m.trail), len(m.sorts), len(m.agenda)
    failure = None
    try:
        code(m, None, node, other)
    except Clash as clash:
        clashing, one, another = clash.args
        failure = (path_to(m, node, clashing) or (), one, another)
    if failure or not keep:
        m.undo(changes, nodes)
        del m.agenda[waiting:]
    if failure is None:
        return None
    below, first, second = failure
    return (below, second, first) if heap_sort_at(m, node, below) == second else (below, first, second)


def _settled(m: Machine, fault: Fault) -> Fault:
    if fault.apart is None:
        return fault
    if conflict := _attempt(m, equate, *fault.apart, keep=False):
        return replace(fault, path=fault.path + conflict[0], found=conflict[1], wanted=conflict[2], below=conflict[0])
    text = f"sharing {path_text(fault.path, term_text(fault.term))} makes a goal or an inequation fail"
    return replace(fault, kind=GOAL_FAILS, text=text)


def agreeing_variables(rule: TectoRule) -> set[str]:
    """The variables of an unordered rule that two of its daughters have."""
    counts = Counter(name for part in rule.parts for name in variables_in(part.goal))
    counts.update(name for part in rule.parts if part.kind in (ANY, SOME) for name in variables_in(part.goal))
    return set() if rule.ordered else {name for name in shared_variables(rule)[0] if counts[name] > 1}


def goal_text(m: Machine, term: Term, variables: dict[str, int]) -> str:
    """A goal as it is written, and the sorts that its variables have now."""
    if term.is_a(";", 2) and term.args[0].is_a("->", 2) and term.args[0].args[1].is_a("fail", 0):
        term = term.make("\\+", term.args[0].args[0])
    names = dict.fromkeys(part.name for part in term.walk() if part.name in variables and not part.is_atom)
    sorts = {name.partition("#")[0]: sort_text(m.sort(variables[name])) for name in names}
    known = [f"{name} = {sort.removeprefix('a_ ')}" for name, sort in sorts.items() if sort != "bot"]
    return f"{term_text(term)} fails with {', '.join(known)}" if known else f"{term_text(term)} fails"
