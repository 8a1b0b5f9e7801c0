"""Random derivations. What the grammar ranks as costly is drawn less often."""

from __future__ import annotations

from collections.abc import Mapping
from random import Random
from typing import TYPE_CHECKING, Any, TypeVar

from tgc.runtime.tables import GOAL
from tgc.tools.generation.derivations import Derivation, Phrase
from tgc.tools.generation.engine import Engine
from tgc.tools.generation.prediction import Predictor
from tgc.tools.generation.sketch import has_its_daughters
from tgc.tools.generation.vocabulary import Lexeme, Vocabulary

if TYPE_CHECKING:
    from tgc.runtime.frozen import Stored
    from tgc.tools.generation.frames import Frame, Step

Choice = TypeVar("Choice")
_PREDICTION_DEPTH = 3
_TRIES = 4
_EFFORT_PER_WORD = 10
_CELLS_TRIED = 60
_MAX_DEPTH = 40
_OPTIONAL_SHARE = 0.55
_EMPTY_SHARE = 0.3


class Sampler:
    """Effort is counted in choices and never in time, so that a seed gives the same trees on any machine."""

    def __init__(self, engine: Engine, vocabulary: Vocabulary, random: Random, max_length: int) -> None:
        self.engine = engine
        self.vocabulary = vocabulary
        self.random = random
        self.max_length = max_length
        self.predictor = Predictor(engine, _PREDICTION_DEPTH)
        self._starts: dict[Stored, list[Frame]] = {}
        self._effort = 0

    def derivation(self, roots: Mapping[Stored, float]) -> tuple[Stored, Derivation] | None:
        """One attempt at a tree for one of the roots, which come with their costs."""
        self._effort = _EFFORT_PER_WORD * self.max_length
        root = self._cheap(roots)
        found = self._grow(root, 0, self.max_length)
        return found and (root, found[0])

    def _cheap(self, costs: Mapping[Choice, float]) -> Choice:
        least = min(costs.values())
        return self.random.choices(list(costs), [0.4 ** (cost - least) for cost in costs.values()])[0]

    def _grow(self, goal: Stored, depth: int, room: int) -> tuple[Derivation, int] | None:
        """A tree of at most `room` words, and its length. Words and short rules gain weight with depth."""
        if goal not in self._starts:
            self._starts[goal] = self.predictor.starts(goal)
        starts = self._starts[goal] if depth < _MAX_DEPTH else []
        weights: dict[Frame | None, float] = {
            frame: (1 + depth / 2) ** -frame.rule.required.bit_count() for frame in starts
        }
        if self.vocabulary.families(goal):
            weights[None] = (sum(weights.values()) or 1) * (1 + depth)
        for _ in range(_TRIES):
            if not weights or self._effort <= 0 or room < 1:
                break
            self._effort -= 1
            self.engine.budget.spend(1)
            (frame,) = self.random.choices(list(weights), list(weights.values()))
            if frame is None:
                del weights[None]
                if lexeme := self._word(goal):
                    return lexeme, 1
            elif found := self._phrase(goal, frame, depth, room):
                return found
            else:
                weights[frame] /= 8
        return None

    def _word(self, goal: Stored) -> Lexeme | None:
        families = self.vocabulary.families(goal)
        for family in self.random.sample(families, len(families)):
            cells = list(family.cells.values())
            for cell in self.random.sample(cells, min(len(cells), _CELLS_TRIED)):
                if lexemes := self.vocabulary.in_cell(cell, goal):
                    return self._cheap({lexeme: lexeme.cost for lexeme in lexemes})
        return None

    def _phrase(self, goal: Stored, frame: Frame, depth: int, room: int) -> tuple[Phrase, int] | None:
        steps: list[tuple[Step, Any]] = []
        words, failures = 0, 0
        while failures < _TRIES and self._effort > 0:
            part = self.predictor.next_part(goal, frame)
            is_optional = part is None
            if part is None:
                further = self.predictor.further_parts(frame) if words < room else []
                endings = self._endings(goal, frame) if words else {}
                if endings and (not further or failures == _TRIES - 1 or self._has_enough(depth)):
                    step, variant = self._cheap(endings)
                    return Phrase(step.result, variant, (*steps, (step, None))), words
                costs = {n: min(goals.values()) for n in further if (goals := self._goals(goal, frame, n))}
                part = self._cheap(costs) if costs else None
            taken = part and self._daughter(goal, frame, part, depth, room - words)
            if not taken:
                failures += 1 if is_optional else 2
                continue
            step, daughter, length = taken
            steps.append((step, daughter))
            frame, words = step.target, words + length
        return None

    def _goals(self, goal: Stored, frame: Frame, part: int) -> dict[Stored, float]:
        return self.predictor.expected(goal, frame, part).goals

    def _has_enough(self, depth: int) -> bool:
        return self.random.random() > _OPTIONAL_SHARE / (1 + depth) ** 1.5

    def _endings(self, goal: Stored, frame: Frame) -> dict[Any, float]:
        engine = self.engine
        return {
            (step, variant): step.cost + variant.cost
            for variant in frame.rule.variants
            if has_its_daughters(variant, frame.done)
            for step in engine.frames.take(frame, 0, None, variant.goal)
            if engine.meet(goal, step.result)
        }

    def _daughter(self, goal: Stored, frame: Frame, part: int, depth: int, room: int) -> tuple[Step, Any, int] | None:
        """A step over a part, with its daughter and the number of words in it."""
        engine, kind = self.engine, frame.rule.parts[part].kind
        self._effort -= 1
        goals = self._goals(goal, frame, part) if kind != GOAL else {}
        steps = engine.frames.wordless(frame, part)
        if goals and (not steps or self.random.random() > _EMPTY_SHARE):
            if found := self._grow(self._cheap(goals), depth + 1, room):
                if taken := engine.frames.take(frame, part, found[0].category):
                    return self._cheap({step: step.cost for step in taken}), *found
        return (self._cheap({step: step.cost for step in steps}), None, 0) if steps else None
