"""Rules that take their daughters in any order. The parser's active items take them in the order of their words."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import ANY, GOAL, ITEMS, SOME, ConditionDisjunct, Rule
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.steps import Step, Steps
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.cache import ParserCache


class DottedRule:
    """A rule with some of its parts `done` (a mask), and the `values` of its variables."""

    __slots__ = ("rule", "done", "values", "complete", "moves")

    def __init__(self, rule: Rule, done: int, values: Values) -> None:
        self.rule = rule
        self.done = done
        self.values = values
        self.complete = not rule.required & ~done
        self.moves: dict[tuple[int, FeatureStructure | None, Code | None], list[Move]] = {}

    def open_parts(self) -> list[int]:
        parts = _open_parts(self.rule, self.done)
        return parts[:1] if self.rule.ordered else parts


class Move(NamedTuple):
    """A step over a part, from one dotted rule to the next. The step to the mother is over part 0."""

    source: DottedRule
    part: int
    step: Step
    target: DottedRule


class Completion(NamedTuple):
    """The move to a rule's mother, under one disjunct of its conditions."""

    mother: FeatureStructure
    move: Move
    disjunct: ConditionDisjunct


class Unwound(NamedTuple):
    """The finished values before some moves, and the finished daughter of each."""

    values: Values
    daughters: tuple[FeatureStructure | None, ...]


class DottedRules:
    def __init__(self, cache: ParserCache, budget: Budget) -> None:
        self.cache = cache
        self.budget = budget
        self.steps = Steps(cache.categories)
        self._known: dict[tuple[Rule, int, Values], DottedRule] = {}
        self._empties: list[FeatureStructure] | None = None
        self.starts = [self._dotted(rule, 0, self.steps.blank(rule)) for rule in cache.grammar.rules]

    @property
    def empties(self) -> list[FeatureStructure]:
        if self._empties is None:
            found = self.cache.rules.ordered.empties(self.budget)
            self._empties = list(dict.fromkeys(empty.category for empty in found))
        return self._empties

    def _dotted(self, rule: Rule, done: int, values: Values) -> DottedRule:
        if (rule, done, values) not in self._known:
            self._known[rule, done, values] = DottedRule(rule, done, values)
        return self._known[rule, done, values]

    def take(
        self, dotted: DottedRule, part: int, daughter: FeatureStructure | None, goal: Code | None = None
    ) -> list[Move]:
        rule, done = dotted.rule, dotted.done
        if daughter and not self.cache.categories.may_be(daughter, rule.parts[part].types):
            return []
        moves = dotted.moves.get((part, daughter, goal))
        if moves is None:
            if part and not (daughter and rule.parts[part].kind == ITEMS):
                done |= 1 << part
            needed = rule.keeps | sum({1 << used for n in _open_parts(rule, done) for used in rule.parts[n].uses})
            moves = dotted.moves[part, daughter, goal] = [
                Move(dotted, part, step, self._dotted(rule, done, step.result) if part else dotted)
                for step in self.steps.solve((rule, dotted.values, part, daughter, goal), self.budget, keep=needed)
            ]
            self.budget.spend(1 + len(moves))
        return moves

    def completions(self, dotted: DottedRule) -> list[Completion]:
        """The mothers of a complete rule, under each disjunct whose `found` conditions its daughters meet."""
        return [
            Completion(move.step.result, move, disjunct)
            for disjunct in dotted.rule.disjuncts
            if all(dotted.done >> part & 1 for part in disjunct.found)
            and not any(dotted.done >> part & 1 for part in disjunct.missing)
            for move in self.take(dotted, 0, None, disjunct.goal)
        ]

    def unwind(self, moves: Sequence[Move], finished: Values) -> list[Unwound]:
        """Go back over some moves, given the finished result of the last."""
        ways = [Unwound(finished, ())]
        for move in reversed(moves):
            ways = [
                Unwound(before, (daughter, *way.daughters))
                for way in ways
                for before, daughter in self.steps.back(move.step, way.values, self.budget)
            ]
        return ways

    def wordless(self, dotted: DottedRule, part: int) -> list[Move]:
        """The moves over a part that take no word: a goal, the end of a list of daughters, or an empty category."""
        kind = dotted.rule.parts[part].kind
        moves = self.take(dotted, part, None) if kind in (GOAL, ITEMS) else []
        if dotted.rule.ordered and kind != GOAL:
            return moves + [move for empty in self.empties for move in self.take(dotted, part, empty)]
        return moves

    def closure(self, start: DottedRule) -> list[tuple[tuple[Move, ...], DottedRule]]:
        """The dotted rules that follow from left to right without a word, each with its moves."""
        ways: list[tuple[tuple[Move, ...], DottedRule]] = [((), start)]
        for moves, dotted in ways if start.rule.ordered else ():
            self.budget.spend(1)
            ways += [((*moves, m), m.target) for part in dotted.open_parts() for m in self.wordless(dotted, part)]
        return ways


def _open_parts(rule: Rule, done: int) -> list[int]:
    return [number for number, part in rule.parts.items() if not done >> number & 1 or part.kind in (ANY, SOME)]
