"""Applying a rule again to a node of a lenient parse, to see what was let pass there.

Finished categories hold all that the lenient rule has added, so only what it skipped can fail now.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from tgc.explanation.rules.lenient import GOAL_FAILS, Fault, Lenient, Tolerance, agreeing_variables, goal_text
from tgc.explanation.rules.relaxing import original_of
from tgc.explanation.trees import Field, Node, labelled
from tgc.grammar.forms import variables_in
from tgc.grammar.rules import Condition, TectoRule, shared_variables
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import term_text
from tgc.runtime.logic.heap import Clash, Goal
from tgc.runtime.logic.machine import Machine, add_type, either, push
from tgc.runtime.logic.signature import Signature
from tgc.runtime.logic.store import FeatureStructure, impose, load_structure
from tgc.runtime.model.rules import ANY, GOAL, ITEMS, ONE, SOME
from tgc.runtime.support.limits import Budget

ORDER, FIELD, MISSING = "order", "field", "missing"
_MOST_SOLUTIONS = 200
_SPELLINGS = {"before": "{} < {}", "adjacent": "{} << {}", "matches": "{} matches {}", "covers": "{} covers {}"}


@dataclass
class Breach:
    """The `faults` of a rule at a node. `parts` has the number of the part that each daughter fills."""

    node: Node
    rule: TectoRule
    faults: list[Fault]
    parts: list[int]


class Replay:
    def __init__(self, source: SourceGrammar, node: Node, fields: Sequence[Field], budget: Budget) -> None:
        assert node.rule is not None
        self.source = source
        self.node = node
        self.fields = fields
        self.budget = budget
        self.index = source.grammar.rules.index(original_of(node.rule))
        self.rule = source.model.rules[self.index]
        self.lenient = Lenient(source, Tolerance(), recording=True)
        self.agreeing = agreeing_variables(self.rule)
        self.shared: dict[str, int] = {}
        self.parts = [0] * len(node.daughters)
        self.categories = [daughter.category for daughter in node.daughters]

    def breach(self, tolerance: Tolerance) -> Breach | None:
        """The fewest and cheapest faults with which the rule builds the node; None if it needs none."""
        for most in range(2 * tolerance.most + 2):
            m = self.source.machine(self.budget)
            mother, goals = self._goals(m, replace(tolerance, most=most))
            solutions = islice(
                m.solve(*goals, (impose, ([mother], self.node.category))), _MOST_SOLUTIONS if most else 1
            )
            found = [(m.cost, self.lenient.faults(m), self.parts[:]) for _ in solutions]
            if found:
                _, faults, parts = min(found, key=lambda solution: solution[0])
                return Breach(self.node, self.rule, faults, parts) if faults else None
        return None

    def mothers(
        self, daughter: Node, category: FeatureStructure, signature: Signature | None = None
    ) -> list[FeatureStructure]:
        """What the strict rule builds if one daughter has another category, perhaps under other type constraints."""
        self.categories[self.node.daughters.index(daughter)] = category
        m = self.source.machine(self.budget)
        m.signature = signature or m.signature
        mother, goals = self._goals(m, Tolerance(most=0))
        return list(dict.fromkeys(m.intern(mother) for _ in islice(m.solve(*goals), 20)))

    def _goals(self, m: Machine, tolerance: Tolerance) -> tuple[int, list[Goal]]:
        self.lenient.tolerance = tolerance
        goals = [value for disjunct in self.rule.disjuncts for kind, value in disjunct if kind == "goal"]
        self.shared = {name: m.new() for name in (*shared_variables(self.rule)[0], *variables_in(*goals))}
        mother = m.new()
        daughters: Goal = (self._in_order, (1, 0)) if self.rule.ordered else (self._in_any_order, (0,))
        disjuncts = [
            [(self._condition, (condition,)) for condition in sorted(disjunct, key=lambda c: c[0] == "goal")]
            for disjunct in self.rule.disjuncts
        ]
        building: Goal = (self.lenient.apply, (self.rule.mother, mother, self.shared, self.node))
        return mother, [daughters, building, (either, tuple(disjuncts))]

    def _take(self, m: Machine, k: Any, number: int, part: int) -> Any:
        self.parts[number] = part
        daughter, written = self.node.daughters[number], self.rule.parts[part - 1]
        (x,) = load_structure(m, self.categories[number])
        is_loose = self.lenient.tolerance.daughter == (self.index, part)
        if is_loose and written.description and self.lenient.excuse_type(m, written.description, x, daughter):
            return k
        return self.lenient.apply(m, k, written.goal, x, self.shared, daughter, self.agreeing)

    def _in_any_order(self, m: Machine, k: Any, number: int) -> Any:
        taken, parts = self.parts[:number], list(enumerate(self.rule.parts, 1))
        if number < len(self.parts):
            free = [n for n, part in parts if part.kind in (ANY, SOME) or n not in taken]
            onward: Goal = (self._in_any_order, (number + 1,))
            return either(m, k, *[[(self._take, (number, n)), onward] for n in free])
        for n, part in parts:
            if part.kind in (ONE, SOME) and n not in taken and part.description:
                if self.lenient.tolerance.daughter != (self.index, n):
                    raise Clash
                term = part.description.term
                self.lenient.charge(m, Fault(MISSING, self.node, term, text=term_text(term)))
        return k

    def _in_order(self, m: Machine, k: Any, part: int, number: int, items: int = -1) -> Any:
        """Go on with a part and a daughter. `items` is what is left of the list of a `cats>`."""
        has_more = number < len(self.parts)
        if part > len(self.rule.parts):
            if has_more:
                raise Clash
            return k
        written = self.rule.parts[part - 1]
        if written.kind == GOAL:
            goal: Goal = (self.lenient.apply, (written.goal, m.new(), self.shared, self.node))
            return push(k, goal, (self._in_order, (part + 1, number)))
        if written.kind == ITEMS:
            items = self.shared[written.goal.name] if items < 0 else items
            ending: list[Goal] = [(add_type, (items, "e_list")), (self._in_order, (part + 1, number))]
            if not has_more:
                return push(k, *ending)
            return either(m, k, ending, [(self._take_item, (part, number, items))])
        if not has_more:
            raise Clash
        return push(k, (self._take, (number, part)), (self._in_order, (part + 1, number + 1)))

    def _take_item(self, m: Machine, k: Any, part: int, number: int, items: int) -> Any:
        self.parts[number] = part
        taking: Goal = (impose, ([m.at(items, "hd")], self.categories[number]))
        return push(k, taking, (self._in_order, (part, number + 1, m.at(items, "tl"))))

    def _filling(self, part: int) -> list[Node]:
        return [d for d, n in zip(self.node.daughters, self.parts, strict=True) if n == part] if part else [self.node]

    def _condition(self, m: Machine, k: Any, condition: Condition) -> Any:
        kind, value = condition
        tolerated = self.lenient.tolerance.conditions
        if kind == "cost":
            m.cost += value
        elif kind in ("found", "missing"):
            if (value in self.parts) != (kind == "found"):
                raise Clash
        elif kind == "goal":
            names = self.lenient.variables_of(value)
            goal = (self.source.goal_code(value, names), tuple([self.shared[name] for name in names]))
            return either(m, k, [goal], [(self._leave_out, (value,))]) if tolerated else (goal, k)
        elif problem := self._problem(kind, value):
            if not tolerated:
                raise Clash
            spelt = _SPELLINGS[kind].format(*value) if kind in _SPELLINGS else f"compacts({value})"
            about = FIELD if kind in ("matches", "covers") else ORDER
            self.lenient.charge(m, Fault(about, self.node, self.rule.clause.term, text=f"{spelt} fails: {problem}"))
        return k

    def _leave_out(self, m: Machine, k: Any, goal: Any) -> Any:
        self.lenient.charge(m, Fault(GOAL_FAILS, self.node, goal.term, text=goal_text(m, goal.term, self.shared)))
        return k

    def _problem(self, kind: str, value: Any) -> str:
        return next(self._problems(kind, value), "")

    def _problems(self, kind: str, value: Any) -> Iterator[str]:
        for node in self._filling(value if kind == "compacts" else value[0]):
            own = node.positions
            if kind == "compacts":
                if not node.is_contiguous:
                    yield f"{node} has a gap"
            elif kind in ("before", "adjacent"):
                for other in self._filling(value[1]):
                    if kind == "adjacent" and own[-1] + 1 != other.positions[0]:
                        yield f"{node} is not directly before {other}"
                    elif own[-1] >= other.positions[0]:
                        yield f"{node} is not before {other}"
            elif problem := field_problem(kind, node, [value[1]], self.fields, self._hidden(value[1])):
                yield problem

    def _hidden(self, label: str) -> set[tuple[int, ...]]:
        return hidden_spans(self.source, self.node, [label], self.fields)


def hidden_spans(
    source: SourceGrammar, viewer: Node, labels: Sequence[str], fields: Sequence[Field]
) -> set[tuple[int, ...]]:
    """The spans of the fields with these labels that lie below a sponsor within a node's yield."""
    own, visible = set(viewer.positions), []
    for node in (todo := list(fields[:1])):
        visible.append(node)
        if not (node["label"] in source.grammar.matched_by and set(range(node["start"], node["end"])) < own):
            todo += node["children"]
    return set(labelled(fields, labels)) - set(labelled(visible, labels))


def field_problem(
    kind: str, node: Node, labels: Sequence[str], fields: Sequence[Field], hidden: set[tuple[int, ...]]
) -> str:
    """Why a node does not match, or cover, a field with one of these labels; empty if it does."""
    own, names = node.positions, " or ".join(labels)
    fitting = [span for span in labelled(fields, labels) if (span == own if kind == "matches" else {*span} <= {*own})]
    if not hidden.issuperset(fitting):
        return ""
    if fitting:
        return f"the {names} in {node} lies inside a sponsor, where it is not accessible"
    if kind != "matches":
        return f"{node} includes no {names}"
    filled = [field["label"] for field in fields if own == tuple(range(field["start"], field["end"]))]
    return f"{node} fills {filled[0]}, not {names}" if filled else f"{node} does not fill exactly one {names}"
