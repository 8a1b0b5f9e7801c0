"""Rules as automata over categories. A state is what an active edge knows apart from its words.

A daughter of an unordered rule is unified with its description on its own. What that says about the rule's
variables, its contribution, is then merged with their values, and many daughters make the same contribution.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.tables import ANY, SOME, ConditionDisjunct, Rule
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.conditions import NEXT, Shape, allowing, finishing
from tgc.runtime.rules.ordered import OrderedRules
from tgc.runtime.rules.steps import Step, Steps
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo


class DottedRule:
    """A rule with some of its parts `done` (a mask), and the `values` of the variables that still matter."""

    __slots__ = ("rule", "done", "values", "parts", "wants", "onward", "states")

    def __init__(self, rule: Rule, done: int, values: Values, parts: list[int]) -> None:
        self.rule = rule
        self.done = done
        self.values = values
        self.parts = parts
        self.wants = 0
        for part in parts:
            self.wants |= rule.parts[part].mask
        self.onward: dict[Contribution, Sequence[tuple[DottedRule, float]]] = {}
        self.states: dict[Any, ActiveItem] = {}


class Contribution:
    __slots__ = ("values",)

    def __init__(self, values: Values) -> None:
        self.values = values


class ActiveItem:
    """`viable` has a bit for each disjunct whose conditions can still hold. `count` counts daughters with words, to 2.

    `last` is the latest daughter if the next may have to follow it directly. A `tight` state's mother has no gaps.
    `lead` holds the steps that a starting state has taken without a word. `parts` are those that can come next.
    """

    __slots__ = ("frame", "viable", "count", "last", "tight", "lead", "parts", "finishes")

    def __init__(
        self, frame: DottedRule, viable: int, count: int, last: int, tight: bool, lead: tuple[Step, ...] = ()
    ) -> None:
        self.frame = frame
        self.viable = viable
        self.count = count
        self.last = last
        self.tight = tight or not viable & frame.rule.gapped
        self.lead = lead
        self.parts = frame.parts
        self.finishes: list[list[Move] | None] = [None, None]


class Move:
    """From a state over a daughter to the `target` state, or, with a `disjunct`, to the mother's `category`."""

    __slots__ = ("source", "steps", "part", "category", "target", "disjunct", "cost", "backs")

    def __init__(
        self,
        source: ActiveItem,
        steps: tuple[Step, ...],
        part: int,
        category: Any,
        target: ActiveItem,
        cost: float,
        disjunct: Any = None,
    ) -> None:
        self.source = source
        self.steps = steps
        self.part = part
        self.category: FeatureStructure = category
        self.target = target
        self.disjunct: ConditionDisjunct = disjunct
        self.cost = cost
        self.backs: dict[Values, list[tuple[Values, tuple[Any, ...]]]] = {}


Arrival = tuple[ActiveItem, int, Sequence[tuple[FeatureStructure, tuple[Step, ...]]], float]
"""Moves that are not yet made: their source, the part, each daughter with its steps, and a further cost."""


def moves_of(target: ActiveItem, arrivals: Iterable[Arrival]) -> list[Move]:
    return [
        Move(source, steps, part, category, target, cost + sum([step.cost for step in steps]))
        for source, part, daughters, cost in arrivals
        for category, steps in daughters
    ]


class ActiveItems:
    def __init__(self, steps: Steps) -> None:
        self.steps = steps
        self.bindings = steps.bindings
        self.categories = steps.categories
        self.ordered = OrderedRules(steps)
        bit = steps.categories.grammar.pheno.bit
        self._allowing = Memo(lambda *key: allowing(*key, bit=bit))  # type: ignore[misc]
        self._finishing = Memo(finishing)
        self._remaining = Memo(_remaining)
        self._contribution = Memo(lambda rule, part, values: Contribution(values))
        self._contributions: dict[tuple[Rule, int, FeatureStructure], list[tuple[Contribution, tuple[Step]]]] = {}
        self._frames: dict[tuple[Rule, int, Values], DottedRule] = {}

    def _frame(self, rule: Rule, done: int, values: Values, budget: Budget) -> DottedRule:
        parts, live = self._remaining[rule, done]
        key = (rule, done, values if rule.ordered else self.bindings.restrict(values, live, budget))
        found = self._frames.get(key)
        if found is None:
            found = self._frames.setdefault(key, DottedRule(*key, parts))
            self.categories.size += 14
        return found

    def starts(self, rule: Rule, tight: bool, budget: Budget) -> list[ActiveItem]:
        blank = self.steps.blank(rule)
        rests = self.ordered.rests(rule, 0, blank, budget) if rule.ordered else [((), 0, blank)]
        viable = (1 << len(rule.disjuncts)) - 1
        frames = [(self._frame(rule, (2 << count) - 2, values, budget), lead) for lead, count, values in rests]
        return [ActiveItem(frame, viable, 0, 0, tight or rule.compact, lead) for frame, lead in frames]

    def arrivals(
        self,
        states: Iterable[ActiveItem],
        daughters: Sequence[FeatureStructure],
        shape: Shape,
        position: int,
        budget: Budget,
        offers: dict[tuple[Rule, int], Any],
        alone: bool = False,
    ) -> dict[ActiveItem, list[Arrival]]:
        """The states that follow by taking one of these daughters; if `alone`, as the only one.

        Daughters come in the order of their first words. `offers` keeps what these daughters offer each rule.
        """
        found: dict[ActiveItem, list[Arrival]] = {}
        options: dict[tuple[Rule, int, int], Any] = {}
        types = 0
        for daughter in daughters:
            types |= self.bindings.signature.mask(daughter.sorts[0])
        for state in states:
            if not state.frame.wants & types or (position != NEXT and state.tight):
                continue
            frame, count = state.frame, 2 if state.count else 1
            rule = frame.rule
            if rule.ordered:
                self._in_order(state, daughters if shape[0] and state.parts else (), found, budget)
                continue
            open_ = options.get((rule, frame.done, state.last))
            if open_ is None:
                open_ = options[rule, frame.done, state.last] = []
                for part in frame.parts:
                    if not rule.parts[part].mask & types or (alone and rule.required & ~(1 << part)):
                        continue
                    offered = offers.get((rule, part))
                    if offered is None:
                        offered = offers[rule, part] = self._offers(rule, part, daughters, budget)
                    if offered:
                        allowed = self._allowing[rule, frame.done, state.last, part, shape, position]
                        open_.append((part, allowed, part if shape[0] and part in rule.adjoined else 0, offered))
            for part, allowed, last, offered in open_:
                if not (viable := state.viable & allowed):
                    continue
                key = (viable, count, last, state.tight)
                for contribution, ways in offered:
                    onward = frame.onward.get(contribution)
                    for after, cost in self._merge(frame, part, contribution, budget) if onward is None else onward:
                        target = after.states.get(key) or after.states.setdefault(key, ActiveItem(after, *key))
                        if target in found:
                            found[target].append((state, part, ways, cost))
                        else:
                            found[target] = [(state, part, ways, cost)]
        return found

    def _offers(
        self, rule: Rule, part: int, daughters: Sequence[FeatureStructure], budget: Budget
    ) -> Sequence[tuple[Contribution, Any]]:
        offers: dict[Contribution, list[tuple[FeatureStructure, tuple[Step]]]] = {}
        wanted, mask = rule.parts[part].mask, self.bindings.signature.mask
        self.categories.size += 1
        for daughter in daughters:
            if mask(daughter.sorts[0]) & wanted:
                made = self._contributions.get((rule, part, daughter))
                if made is None:
                    steps = self.steps.take((rule, self.steps.blank(rule), part, daughter, None), budget)
                    made = [(self._contribution[rule, part, step.result], (step,)) for step in steps]
                    self._contributions[rule, part, daughter] = made
                for contribution, step in made:
                    offers.setdefault(contribution, []).append((daughter, step))
        return list(offers.items()) if offers else ()

    def _merge(
        self, frame: DottedRule, part: int, contribution: Contribution, budget: Budget
    ) -> Sequence[tuple[DottedRule, float]]:
        merged = self.bindings.merge(frame.values, contribution.values, budget)
        done = frame.done | 1 << part & frame.rule.noted
        found = [(self._frame(frame.rule, done, values, budget), cost) for values, cost in merged] if merged else ()
        frame.onward[contribution] = found
        self.categories.size += 1
        return found

    def _in_order(
        self,
        state: ActiveItem,
        daughters: Sequence[FeatureStructure],
        found: dict[ActiveItem, list[Arrival]],
        budget: Budget,
    ) -> None:
        rule, key = state.frame.rule, (1, 2 if state.count else 1, 0, True)
        for daughter in daughters:
            for steps, count, values in self.ordered.over(
                rule, state.parts[0] - 1, state.frame.values, daughter, budget
            ):
                after = self._frame(rule, (2 << count) - 2, values, budget)
                target = after.states.get(key) or after.states.setdefault(key, ActiveItem(after, *key))
                found.setdefault(target, []).append((state, state.parts[0], [(daughter, (*state.lead, *steps))], 0))

    def moves(
        self, state: ActiveItem, category: FeatureStructure, shape: Shape, position: int, budget: Budget
    ) -> list[Move]:
        found = self.arrivals([state], [category], shape, position, budget, {})
        return [move for target, arrivals in found.items() for move in moves_of(target, arrivals)]

    def finishes(self, state: ActiveItem, contiguous: bool, budget: Budget) -> list[Move]:
        """The ways to build the mother."""
        found = state.finishes[contiguous]
        if found is None:
            frame, rule, found = state.frame, state.frame.rule, []
            if rule.ordered:
                found = [] if frame.parts else [Move(state, (), 0, frame.values, state, 0, rule.disjuncts[0])]
            elif not rule.required & ~frame.done and (contiguous or not state.tight):
                values = self.bindings.restrict(frame.values, rule.keeps, budget)
                for disjunct in self._finishing[rule, frame.done, state.viable, contiguous]:
                    for step in self.steps.take((rule, values, 0, None, disjunct.goal), budget):
                        found.append(Move(state, (step,), 0, step.result, state, step.cost + disjunct.cost, disjunct))
                self.categories.size += 8 * len(found)
            state.finishes[contiguous] = found
        return found

    def back(self, move: Move, finished: Values, budget: Budget) -> list[tuple[Values, tuple[Any, ...]]]:
        """The finished values before a move, with its finished daughter among any empty ones."""
        found = move.backs.get(finished)
        if found is None:
            frame, merge = move.source.frame, self.bindings.merge
            if frame.rule.ordered or not move.part:
                found = self.ordered.unwind(move.steps, finished, budget)
            else:
                step, uses = move.steps[0], frame.rule.results[move.part]
                found = [
                    (values, (daughter,))
                    for known, _ in merge(finished, frame.values, budget)
                    for values, _ in merge(known, step.result, budget)
                    for _, daughter in self.steps.back(step, self.bindings.restrict(values, uses, budget), budget)
                ]
            move.backs[finished] = found
            self.categories.size += 6
        return found


def _remaining(rule: Rule, done: int) -> tuple[list[int], int]:
    """The parts that can come next, and the mask of the variables that still matter."""
    parts = [number for number, part in rule.parts.items() if not done >> number & 1 or part.kind in (ANY, SOME)]
    live = rule.keeps
    for number in parts:
        live |= rule.results[number]
    return parts[:1] if rule.ordered else parts, live
