"""Applying descriptions leniently: a part that clashes is skipped, at a cost that no grammar's own costs reach.

A parser with such rules ranks its analyses by their number of faults.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container
from dataclasses import dataclass, field, replace
from typing import Any

from tgc.grammar.forms import SUBJECT, possible_types, variables_in
from tgc.grammar.rules import TectoRule, shared_variables
from tgc.inspection.calculus import FeaturePath
from tgc.inspection.clashes import heap_sort_at, path_to
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import path_text, sort_text, term_text
from tgc.reader.terms import Term
from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.heap import Clash, Goal
from tgc.runtime.logic.interpreter import build_term
from tgc.runtime.logic.machine import Machine, add_type, either, equate
from tgc.runtime.logic.signature import ANY_ATOM, Code, Sort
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
    found: Sort = None
    wanted: Sort = None
    variable: str = ""
    below: FeaturePath = ()
    text: str = ""
    apart: tuple[int, int] | None = None


@dataclass
class Scope:
    """One description at work on its `root`. `subject` is the caller's name for that.

    The `agreeing` variables join it to other daughters, which the parser may only meet later.
    """

    subject: Any
    root: int
    variables: dict[str, int]
    agreeing: Container[str]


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
        return self._add(m, k, node, form, Scope(subject, node, variables | {SUBJECT: node}, agreeing), ())

    def excuse_type(self, m: Machine, form: Formula, node: int, subject: Any) -> bool:
        """Charge for a node whose very type does not fit a description, and say whether that is so."""
        if possible_types(m.signature, form) & m.signature.mask(m.sort(node)):
            return False
        self.charge(m, Fault(WRONG_TYPE, subject, form.term, found=m.sort(node), text=term_text(form.term)))
        return True

    def _add(self, m: Machine, k: Any, node: int, form: Formula, scope: Scope, path: FeaturePath | None) -> Any:
        kind, name, parts = form.kind, form.name, form.parts
        if kind in ("type", "maximal"):
            self._try(m, add_type, node, name, form, scope, path)
        elif kind == "variable" and name in scope.agreeing and path and self._may_disagree(m, node, path[-1]):
            pair = (node, scope.variables[name])
            fault = Fault(CLASH, scope.subject, form.term, path, variable=name, apart=pair)
            m.later(either, [(equate, pair)], [(self._charged, (fault,))])
        elif kind == "variable":
            self._try(m, equate, node, scope.variables[name], form, scope, path)
        elif kind == "atom":
            if self._try(m, add_type, node, ANY_ATOM, form, scope, path):
                self._try(m, equate, node, build_term(m, name, scope.variables), form, scope, path)
        elif kind == "feature":
            if self._try(m, add_type, node, m.signature.introducer[name], form, scope, path):
                self._add(m, k, m.at(node, name), parts[0], scope, _longer(path, name))
        elif kind == "list":
            for item in parts[:-1]:
                if not self._try(m, add_type, node, m.signature.introducer["hd"], form, scope, path):
                    return k
                self._add(m, k, m.at(node, "hd"), item, scope, _longer(path, "hd"))
                node, path = m.at(node, "tl"), _longer(path, "tl")
            self._add(m, k, node, parts[-1], scope, path)
        elif kind == "cost":
            m.cost += name
        elif kind == "or":
            m.later(either, *[[(self._add, (node, part, scope, path))] for part in parts])
        elif kind in ("unequal", "function"):
            others = [m.new() for _ in parts]
            for other, part in zip(others, parts, strict=True):
                self._add(m, k, other, part, scope, None)
            code = inequate if kind == "unequal" else self.source.grammar.interpreter.functions[name]
            m.later(self._run, (code, (*others, node)), form, scope)
        elif kind == "aside":
            self._add(m, k, scope.variables[name], parts[0], scope, () if name == SUBJECT else None)
        elif kind in ("and", "goal"):
            for part in parts:
                self._add(m, k, node, part, scope, path)
            if kind == "goal":
                m.later(self._add, node, name, scope, path)
        else:
            names = self.variables_of(form)
            goal = (self.source.goal_code(form, names), tuple([scope.variables[name] for name in names]))
            m.later(self._run, goal, form, scope)
        return k

    def _may_disagree(self, m: Machine, node: int, feature: str) -> bool:
        signature, tolerance = m.signature, self.tolerance
        says_something = m.values(node) or m.sort(node) != signature.features[signature.introducer[feature]][feature]
        return tolerance.values and tolerance.feature in ("", feature) and self.can_afford(m) and bool(says_something)

    def _charged(self, m: Machine, k: Any, fault: Fault) -> Any:
        self.charge(m, fault)
        return k

    def _run(self, m: Machine, k: Any, goal: Goal, form: Formula, scope: Scope) -> Any:
        """A goal may be left out even if it succeeds here, as what it adds or delays may fail further up."""
        if not (self.tolerance.conditions and self.can_afford(m)):
            return goal, k
        return either(m, k, [goal], [(self._leave_out, (form, scope))])

    def _leave_out(self, m: Machine, k: Any, form: Formula, scope: Scope) -> Any:
        text = goal_text(m, form.term, scope.variables) if self.recording else ""
        self.charge(m, Fault(GOAL_FAILS, scope.subject, form.term, text=text))
        return k

    def _try(
        self, m: Machine, code: Code, node: int, other: Any, form: Formula, scope: Scope, path: FeaturePath | None
    ) -> bool:
        """Add a type or unify. A clash that is tolerated is undone and charged for; any other is raised."""
        conflict = _attempt(m, code, node, other)
        if conflict is None:
            return True
        below, found, wanted = conflict
        is_at_root = not below and m.find(node) == m.find(scope.root)
        if not (self.tolerance.values and self.can_afford(m)) or is_at_root:
            raise Clash
        whole = (path_to(m, scope.root, node) or () if path is None else path) + below
        if self.tolerance.feature and whole[-1:] != (self.tolerance.feature,):
            raise Clash
        variable = form.name if form.kind == "variable" else ""
        self.charge(m, Fault(CLASH, scope.subject, form.term, whole, found, wanted, variable, below))
        return False


def _attempt(m: Machine, code: Code, node: int, other: Any, keep: bool = True) -> tuple[FeaturePath, Sort, Sort] | None:
    """Add a type or unify. A clash is undone; it gives the path below the node, the node's sort there and the other."""
    changes, nodes, waiting = len(m.trail), len(m.sorts), len(m.agenda)
    failure = None
    try:
        code(m, None, node, other)
    except Clash as clash:
        failure = (path_to(m, node, clash.args[0]) or (), *clash.args[1:3])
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


def _longer(path: FeaturePath | None, feature: str) -> FeaturePath | None:
    return None if path is None else (*path, feature)


def goal_text(m: Machine, term: Term, variables: dict[str, int]) -> str:
    """A goal as it is written, and the sorts that its variables have now."""
    if term.is_a(";", 2) and term.args[0].is_a("->", 2) and term.args[0].args[1].is_a("fail", 0):
        term = term.make("\\+", term.args[0].args[0])
    names = dict.fromkeys(part.name for part in term.walk() if part.name in variables and not part.is_atom)
    sorts = {name.partition("#")[0]: sort_text(m.sort(variables[name])) for name in names}
    known = [f"{name} = {sort.removeprefix('a_ ')}" for name, sort in sorts.items() if sort != "bot"]
    return term_text(term) + f" fails with {', '.join(known)}" * bool(known) + " fails" * (not known)
