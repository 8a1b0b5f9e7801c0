"""Random derivations. What the grammar ranks as costly is drawn less often."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from random import Random
from typing import TypeVar

from tgc.generation.derivation.prediction import Predictor
from tgc.generation.derivation.sizes import Sizes
from tgc.generation.derivation.trees import Derivation, Filled, Phrase
from tgc.generation.derivation.vocabulary import Lexeme, Vocabulary
from tgc.generation.dotted_rules import Completion, DottedRule
from tgc.generation.engine import Engine
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import GOAL

Choice = TypeVar("Choice")
_PREDICTION_DEPTH = 3
PER_COST = 0.4
_TRIES = 4
_PATIENCE = 12
_EFFORT_PER_WORD = 10
MAX_DEPTH = 40
_OPTIONAL_SHARE = 0.75
_EMPTY_SHARE = 0.3


class Sampler:
    """Effort is counted in choices and never in time, so that a seed gives the same trees on any machine."""

    def __init__(self, engine: Engine, vocabulary: Vocabulary, random: Random, max_length: int) -> None:
        self.engine = engine
        self.vocabulary = vocabulary
        self.random = random
        self.max_length = max_length
        self.predictor = Predictor(engine, _PREDICTION_DEPTH)
        self.sizes = Sizes(engine, self.predictor, vocabulary.types)
        self._starts: dict[FeatureStructure, dict[float, list[DottedRule]]] = {}
        self._wordless: set[FeatureStructure] = set()
        self._record: Counter[tuple[Hashable, bool]] = Counter()
        self._effort = 0
        self._failures = 0
        self._is_bold = False

    def derivation(self, roots: Mapping[FeatureStructure, float]) -> tuple[FeatureStructure, Derivation] | None:
        """One attempt at a tree for one of the roots, which come with their costs."""
        self._effort = _EFFORT_PER_WORD * self.max_length
        self._failures += 1
        self._is_bold = self._failures > _PATIENCE and self._failures % 2 == 0
        root = self._root_among(roots)
        found = self._grow(root, 0, self.max_length)
        if not found:
            self._record[root, False] += 1
        return found and (root, found[0])

    def report(self, root: FeatureStructure, derivation: Derivation, success: bool) -> None:
        """Learn which roots and optional parts tend to leave a tree without any word order."""
        self._record[root, success] += 1
        if success:
            self._failures = 0
        trees = [derivation]
        for tree in trees:
            for move, daughter in tree.parts if isinstance(tree, Phrase) else ():
                if daughter:
                    trees.append(daughter)
                    self._record[(move.source.rule, move.part), success] += 1

    def _success(self, choice: Hashable) -> float:
        good, bad = self._record[choice, True], self._record[choice, False]
        return (good + 1) / (good + bad + 1)

    def _cheap(self, costs: Mapping[Choice, float], recorded_as: Callable[[Choice], Hashable] | None = None) -> Choice:
        least = min(costs.values())
        weights = [
            PER_COST ** (cost - least) * (self._success(recorded_as(choice)) if recorded_as else 1)
            for choice, cost in costs.items()
        ]
        return self.random.choices(list(costs), weights)[0]

    def _root_among(self, roots: Mapping[FeatureStructure, float]) -> FeatureStructure:
        return self._cheap(roots, lambda root: root)

    def _goal_among(self, goals: Mapping[FeatureStructure, float]) -> FeatureStructure:
        return self._cheap(goals)

    def _grow(self, goal: FeatureStructure, depth: int, room: float) -> tuple[Derivation, int] | None:
        """A tree of at most `room` words, and its length."""
        weights = self._weights(goal, depth, room)
        for _ in range(_TRIES):
            if not weights or self._effort <= 0:
                break
            self._effort -= 1
            self.engine.budget.spend(1)
            (dotted,) = self.random.choices(list(weights), list(weights.values()))
            if dotted is None:
                del weights[None]
                if lexeme := self._word(goal):
                    return lexeme, 1
                continue
            found = self._phrase(goal, dotted, depth, room)
            self._record[dotted, bool(found)] += 1
            if found:
                return found
            weights[dotted] /= 8
        return None

    def _weights(self, goal: FeatureStructure, depth: int, room: float) -> dict[DottedRule | None, float]:
        """Rules of one size share a weight, by how often each has worked. Deeper down, it falls faster with size.

        When that has long led nowhere, every other attempt weighs all alike.
        """
        if goal not in self._starts:
            by_size = self._starts.setdefault(goal, {})
            for dotted in self.predictor.starts(goal):
                by_size.setdefault(self.sizes.of_rule(dotted), []).append(dotted)
        weights: dict[DottedRule | None, float] = {}
        if room >= 1 and goal not in self._wordless and self.vocabulary.paradigms(goal):
            weights[None] = 1 + depth
        for size, starts in self._starts[goal].items():
            if size <= room and depth < MAX_DEPTH:
                for dotted in starts:
                    weights[dotted] = self._success(dotted) / len(starts) / (1 + depth) ** (size - 1)
        return dict.fromkeys(weights, 1) if self._is_bold else weights

    def _word(self, goal: FeatureStructure) -> Lexeme | None:
        paradigms = self.vocabulary.paradigms(goal)
        for paradigm in self.random.sample(paradigms, len(paradigms)):
            cells = list(paradigm.cells.values())
            for cell in self.random.sample(cells, len(cells)):
                if lexemes := self.vocabulary.unplaced(cell, goal):
                    return self._cheap({lexeme: lexeme.cost for lexeme in lexemes})
        self._wordless.add(goal)
        return None

    def _phrase(self, goal: FeatureStructure, dotted: DottedRule, depth: int, room: float) -> tuple[Phrase, int] | None:
        parts: list[Filled] = []
        words, failures, sizes, rule = 0, 0, self.sizes, dotted.rule
        while failures < _TRIES and self._effort > 0:
            part = self.predictor.next_part(goal, dotted)
            is_optional = part is None
            if part is None:
                further = [n for n in self.predictor.further_parts(dotted) if words + sizes.parts[rule, n] <= room]
                endings = self._endings(goal, dotted) if words else {}
                if endings and (not further or failures == _TRIES - 1 or self._has_enough(dotted, parts, depth)):
                    ending = self._cheap(endings)
                    return Phrase(ending.mother, ending, tuple(parts)), words
                costs = {n: min(goals.values()) for n in further if (goals := self._goals(goal, dotted, n))}
                part = self._further_part(dotted, parts, depth, costs) if costs else None
            reserved = 0 if part is None or is_optional else sizes.missing(dotted) - sizes.parts[rule, part]
            taken = part and self._daughter(goal, dotted, part, depth, room - words - reserved)
            if not taken:
                failures += 1 if is_optional else 2
                continue
            filled, length = taken
            parts.append(filled)
            dotted, words = filled.move.target, words + length
        return None

    def _goals(self, goal: FeatureStructure, dotted: DottedRule, part: int) -> dict[FeatureStructure, float]:
        return self.predictor.expected(goal, dotted, part).goals

    def _has_enough(self, dotted: DottedRule, taken: Sequence[Filled], depth: int) -> bool:
        share: float = _OPTIONAL_SHARE ** (len(taken) / 2) / (1 + depth) ** 1.5
        return self.random.random() > share

    def _further_part(self, dotted: DottedRule, taken: Sequence[Filled], depth: int, costs: Mapping[int, float]) -> int:
        return self._cheap(costs, lambda part: (dotted.rule, part))

    def _endings(self, goal: FeatureStructure, dotted: DottedRule) -> dict[Completion, float]:
        completions = self.engine.rules.completions(dotted)
        return {c: c.move.step.cost + c.disjunct.cost for c in completions if self.engine.meet(goal, c.mother)}

    def _daughter(
        self, goal: FeatureStructure, dotted: DottedRule, part: int, depth: int, room: float
    ) -> tuple[Filled, int] | None:
        """A part with its daughter, and the number of words in it."""
        engine, kind = self.engine, dotted.rule.parts[part].kind
        self._effort -= 1
        goals = self._goals(goal, dotted, part) if kind != GOAL else {}
        wordless = engine.rules.wordless(dotted, part)
        wants_words = goals and (not wordless or self.random.random() > _EMPTY_SHARE)
        found = self._grow(self._goal_among(goals), depth + 1, room) if wants_words else None
        if found and (taken := engine.rules.take(dotted, part, found[0].category)):
            return Filled(self._cheap({move: move.step.cost for move in taken}), found[0]), found[1]
        return (Filled(self._cheap({move: move.step.cost for move in wordless}), None), 0) if wordless else None
