"""Rules as automata over categories. A state is what an active edge knows apart from its words."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from tgc.runtime.frozen import Stored
from tgc.runtime.limits import Budget
from tgc.runtime.steps import Frame, Step, Steps
from tgc.runtime.tables import Rule, Variant

Shape = tuple[bool, int, int]
"""What conditions can ask of a yield: whether it is contiguous, and the labels that it may match and may cover."""

NEXT, TOUCHING, APART = 0, 1, 2
"""Where a daughter starts: at the mother's first gap, or later, directly after one of her words or not."""


class State:
    """`viable` are the variants whose conditions can still hold, and `count` the daughters with words, up to 2.

    `last` is the latest daughter if the next must directly follow it. A `tight` state's mother has no gaps.
    `lead` holds the steps that a starting state has taken without a word.
    """

    __slots__ = ("frame", "viable", "count", "last", "tight", "lead", "parts", "moves", "finishes")

    def __init__(
        self, frame: Frame, viable: tuple[Variant, ...], count: int, last: int, tight: bool, lead: tuple[Step, ...]
    ) -> None:
        self.frame = frame
        self.viable = viable
        self.count = count
        self.last = last
        self.tight = tight or all(0 in variant.compacts for variant in viable)
        self.lead = lead
        self.parts = frame.open_parts()
        self.moves: dict[tuple[Stored, Shape, int], list[Move]] = {}
        self.finishes: dict[bool, list[Move]] = {}


class Move:
    """From a state over a daughter to the `target` state, or, with a `variant`, to the mother's `category`."""

    __slots__ = ("source", "steps", "part", "category", "target", "variant", "cost", "backs")

    def __init__(
        self, source: State, steps: tuple[Step, ...], part: int, category: Stored, target: State, variant: Any = None
    ) -> None:
        self.source = source
        self.steps = steps
        self.part = part
        self.category = category
        self.target = target
        self.variant: Variant = variant
        self.cost = sum([step.cost for step in steps]) + (variant.cost if variant else 0)
        self.backs: dict[Stored, list[tuple[Stored, tuple[Any, ...]]]] = {}


class States:
    def __init__(self, steps: Steps) -> None:
        self.steps = steps
        self.categories = steps.categories
        self.bit = steps.categories.grammar.pheno.bit
        self._states: dict[Any, State] = {}

    def _state(self, *key: Any) -> State:
        return self._states.get(key) or self._states.setdefault(key, State(*key))

    def starts(self, rule: Rule, tight: bool, budget: Budget) -> list[State]:
        rests = self.steps.rests(self.steps.start(rule, budget), budget)
        return [self._state(frame, tuple(rule.variants), 0, 0, tight or rule.compact, lead) for lead, frame in rests]

    def moves(self, state: State, category: Stored, shape: Shape, position: int, budget: Budget) -> list[Move]:
        """The ways to take a daughter. Daughters come in the order of their first words."""
        found = state.moves.get((category, shape, position))
        if found is None:
            found = state.moves[category, shape, position] = list(self._moves(state, category, shape, position, budget))
            self.categories.size += 3 + 8 * len(found)
        return found

    def _moves(self, state: State, category: Stored, shape: Shape, position: int, budget: Budget) -> Iterator[Move]:
        frame, rule = state.frame, state.frame.rule
        if (position != NEXT and state.tight) or (rule.ordered and not shape[0]):
            return
        for part in state.parts:
            if not self.categories.may_be(category, rule.parts[part].types):
                continue
            viable = tuple([variant for variant in state.viable if self._allows(variant, state, part, shape, position)])
            for step in self.steps.take(frame, part, category, None, budget) if viable else ():
                last = part if shape[0] and any(i == part for variant in viable for i, _ in variant.adjacent) else 0
                for rest, target in self.steps.rests(step.target, budget):
                    after = self._state(target, viable, min(state.count + 1, 2), last, state.tight, ())
                    yield Move(state, (*state.lead, step, *rest), part, category, after)

    def _allows(self, variant: Variant, state: State, part: int, shape: Shape, position: int) -> bool:
        """Whether the conditions can hold with this daughter. Where daughters interleave, unpacking decides."""
        done, required = state.frame.done, state.frame.rule.required
        contiguous, matches, covers = shape
        if part in variant.missing or (not contiguous and part in variant.compacts):
            return False
        if position != NEXT and 0 in variant.compacts:
            return False
        for i, j in (*variant.before, *variant.adjacent):
            if (part == i and (i == j or done >> j & 1)) or (part == j and (required & ~done) >> i & 1):
                return False
        for i, j in variant.adjacent:
            if part == j and done >> i & 1 and position == APART:
                return False
            if state.last == i and part != j and required >> j & 1:
                return False
        return all(matches & self.bit[label] for i, label in variant.matches if i == part) and all(
            covers & self.bit[label] for i, label in variant.covers if i == part
        )

    def finishes(self, state: State, contiguous: bool, budget: Budget) -> list[Move]:
        """The ways to build the mother."""
        found = state.finishes.get(contiguous)
        if found is None:
            frame = state.frame
            found = state.finishes[contiguous] = [
                Move(state, (step,), 0, step.result, state, variant)
                for variant in (state.viable if frame.complete and (contiguous or not state.tight) else ())
                if (contiguous or 0 not in variant.compacts) and all(frame.done >> i & 1 for i in variant.found)
                for step in self.steps.take(frame, 0, None, variant.goal, budget)
            ]
            self.categories.size += 8 * len(found)
        return found

    def back(self, move: Move, finished: Stored, budget: Budget) -> list[tuple[Stored, tuple[Any, ...]]]:
        """The finished values before a move, with its finished daughter among any empty ones."""
        found = move.backs.get(finished)
        if found is None:
            found = move.backs[finished] = self.steps.unwind(move.steps, finished, budget)
        return found
