"""All derivations of some categories, by number of words.

This is Earley's algorithm without positions: each predicted category is worked on once, and its passive edges
serve all who wait for it. Edges are taken by the fewest words that a sentence with them can have, so the forest
grows only as far as the length at hand, and where categories are finite it ends. Among equals the newest edge comes
first, which leads to whole trees early.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from heapq import heappop, heappush
from itertools import count
from sys import maxsize
from typing import NamedTuple

from tgc.generation.derivation.prediction import Predictor
from tgc.generation.derivation.trees import Derivation, Filled, Phrase
from tgc.generation.derivation.vocabulary import Lexeme, Vocabulary
from tgc.generation.dotted_rules import Completion, DottedRule, Move
from tgc.generation.engine import Engine
from tgc.runtime.logic.signature import bits_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import GOAL, ITEMS

_PREDICTION_DEPTH = 1


class Prediction:
    """A wanted category. A sentence has at least `outside` words besides those of one of its `answers`.

    `waiting` has the active edges that want it, each with the part that it would fill.
    """

    def __init__(self, category: FeatureStructure, outside: int) -> None:
        self.category = category
        self.outside = outside
        self.answers: list[PassiveEdge] = []
        self.waiting: list[tuple[ActiveEdge, int]] = []
        self.active: dict[tuple[DottedRule, int, bool], ActiveEdge] = {}
        self.passive: dict[FeatureStructure, PassiveEdge] = {}


class Backpointer(NamedTuple):
    earlier: ActiveEdge
    move: Move
    daughter: PassiveEdge | None


@dataclass(eq=False, slots=True)
class ActiveEdge:
    """Its optional parts go on from `cursor`. `lengths` has a bit for each number of words that it can have."""

    prediction: Prediction
    dotted: DottedRule
    cursor: int
    shortest: int = maxsize
    lengths: int = 0
    is_done: bool = False
    wants_more: bool = False
    backpointers: list[Backpointer] = field(default_factory=list)


@dataclass(eq=False, slots=True)
class PassiveEdge:
    prediction: Prediction
    category: FeatureStructure
    shortest: int = maxsize
    lengths: int = 0
    is_done: bool = False
    lexemes: list[Lexeme] = field(default_factory=list)
    completions: list[tuple[ActiveEdge, Completion]] = field(default_factory=list)


Edge = ActiveEdge | PassiveEdge
_Above = tuple[FeatureStructure, ...]
"""The categories over the same words, which must not recur."""


class Forest:
    def __init__(self, engine: Engine, vocabulary: Vocabulary, roots: list[FeatureStructure]) -> None:
        self.engine = engine
        self.vocabulary = vocabulary
        self.predictor = Predictor(engine, _PREDICTION_DEPTH)
        self._predictions: dict[FeatureStructure, Prediction] = {}
        self._agenda: list[tuple[int, int, Edge]] = []
        self._order = count(0, -1)
        self._done: list[Edge] = []
        self._length = 0
        self.roots = [self._prediction(root, 0) for root in roots]

    def derivations(self, length: int) -> Iterator[tuple[FeatureStructure, Derivation]]:
        """The trees so far with this many words, each with the category that was wanted of its root."""
        for root in self.roots:
            for answer in root.answers:
                for tree in self._trees(answer, length, ()):
                    yield root.category, tree

    def words(self) -> list[str]:
        """All that occur in the forest so far."""
        lexemes = (lexeme for edge in self._done if isinstance(edge, PassiveEdge) for lexeme in edge.lexemes)
        return list(dict.fromkeys(word for lexeme in lexemes for word in lexeme.words))

    @property
    def has_longer(self) -> bool:
        """Whether there may be trees beyond the last length asked for."""
        if any(not edge.is_done or (isinstance(edge, ActiveEdge) and edge.wants_more) for _, _, edge in self._agenda):
            return True
        return any(answer.lengths >> self._length + 1 for root in self.roots for answer in root.answers)

    def grow(self, length: int, edges: int) -> bool:
        """Work on some edges for sentences of this length, and tell if that was all. Ask for each length in turn."""
        agenda, enough = self._agenda, len(self._done) + edges
        while agenda and agenda[0][0] <= length and len(self._done) < enough:
            least, _, edge = heappop(agenda)
            if not edge.is_done:
                edge.is_done = True
                self._done.append(edge)
                if isinstance(edge, ActiveEdge):
                    self._advance(edge, least)
                else:
                    self._complete(edge)
            elif isinstance(edge, ActiveEdge) and edge.wants_more and least > edge.prediction.outside + edge.shortest:
                self._predict_optional(edge)
        self._count_words(length)
        return not agenda or agenda[0][0] > length

    def _prediction(self, category: FeatureStructure, outside: int) -> Prediction:
        prediction = self._predictions.get(category)
        if prediction is None:
            prediction = self._predictions[category] = Prediction(category, outside)
            for lexeme in self.vocabulary.lexemes(category):
                self._passive(prediction, lexeme.category, 1).lexemes.append(lexeme)
            for dotted in self.predictor.starts(category):
                self._active(prediction, dotted, 0, 0).lengths = 1
        return prediction

    def _active(self, prediction: Prediction, dotted: DottedRule, cursor: int, words: int) -> ActiveEdge:
        edge = prediction.active.setdefault((dotted, cursor, words > 0), ActiveEdge(prediction, dotted, cursor))
        self._schedule(edge, words)
        return edge

    def _passive(self, prediction: Prediction, category: FeatureStructure, words: int) -> PassiveEdge:
        edge = prediction.passive.setdefault(category, PassiveEdge(prediction, category))
        self._schedule(edge, words)
        return edge

    def _schedule(self, edge: Edge, words: int) -> None:
        self.engine.budget.spend(1)
        if words < edge.shortest:
            edge.shortest = words
            missing = self._missing(edge.dotted) if isinstance(edge, ActiveEdge) else 0
            heappush(self._agenda, (edge.prediction.outside + words + missing, next(self._order), edge))

    def _missing(self, dotted: DottedRule) -> int:
        """How many more words a rule needs at least."""
        if dotted.rule.ordered and self.engine.rules.empties:
            return 0
        missing = dotted.rule.required & ~dotted.done
        return sum(missing >> n & 1 for n, part in dotted.rule.parts.items() if part.kind not in (GOAL, ITEMS))

    def _advance(self, edge: ActiveEdge, least: int) -> None:
        dotted = edge.dotted
        part = self.predictor.next_part(edge.prediction.category, dotted)
        if part is None:
            self._finish(edge)
            if any(part >= edge.cursor for part in self.predictor.further_parts(dotted)):
                edge.wants_more = True
                heappush(self._agenda, (least + 1, next(self._order), edge))
            return
        kind = dotted.rule.parts[part].kind
        self._move(edge, self.engine.rules.wordless(dotted, part), None)
        if kind != GOAL:
            is_counted = kind != ITEMS and self._missing(dotted) > 0
            self._predict(edge, part, least - 1 if is_counted else least)

    def _predict_optional(self, edge: ActiveEdge) -> None:
        """Optional parts have waited until there was room for a further word."""
        edge.wants_more = False
        for part in self.predictor.further_parts(edge.dotted):
            if part >= edge.cursor:
                self._predict(edge, part, edge.prediction.outside + edge.shortest)

    def _predict(self, edge: ActiveEdge, part: int, outside: int) -> None:
        for category in self.predictor.expected(edge.prediction.category, edge.dotted, part).goals:
            prediction = self._prediction(category, outside)
            prediction.waiting.append((edge, part))
            for answer in prediction.answers:
                self._move(edge, self.engine.rules.take(edge.dotted, part, answer.category), answer)

    def _complete(self, answer: PassiveEdge) -> None:
        answer.prediction.answers.append(answer)
        for edge, part in answer.prediction.waiting:
            self._move(edge, self.engine.rules.take(edge.dotted, part, answer.category), answer)

    def _move(self, edge: ActiveEdge, moves: list[Move], daughter: PassiveEdge | None) -> None:
        words = edge.shortest + (daughter.shortest if daughter else 0)
        for move in moves:
            onward = self._active(edge.prediction, move.target, move.part if move.source.complete else 0, words)
            onward.backpointers.append(Backpointer(edge, move, daughter))

    def _finish(self, edge: ActiveEdge) -> None:
        for completion in self.engine.rules.completions(edge.dotted) if edge.shortest else ():
            if self.engine.meet(edge.prediction.category, completion.mother):
                self._passive(edge.prediction, completion.mother, edge.shortest).completions.append((edge, completion))

    def _count_words(self, length: int) -> None:
        """Work out `lengths` up to this one. The next bit stands for all that are greater."""
        for edge in self._done if length > self._length else ():
            edge.lengths &= (1 << self._length + 1) - 1
        self._length, beyond, changed = length, 1 << length + 1, True
        while changed:
            changed = False
            self.engine.budget.check_time()
            for edge in self._done:
                lengths = _lengths(edge)
                lengths = lengths % beyond | beyond if lengths >= beyond else lengths
                changed = changed or lengths != edge.lengths
                edge.lengths = lengths

    def _trees(self, edge: PassiveEdge, length: int, above: _Above) -> Iterator[Derivation]:
        if not edge.lengths >> length & 1 or edge.category.without_delays in above:
            return
        yield from edge.lexemes if length == 1 else ()
        for active, completion in edge.completions:
            for parts in self._daughters(active, length, length, (*above, edge.category.without_delays)):
                yield Phrase(edge.category, completion, parts)

    def _daughters(self, edge: ActiveEdge, length: int, whole: int, above: _Above) -> Iterator[tuple[Filled, ...]]:
        """The parts so far, with `length` of the `whole` phrase's words."""
        if not edge.lengths >> length & 1:
            return
        self.engine.budget.spend(0.25)
        if not edge.backpointers:
            yield ()
        for earlier, move, daughter in edge.backpointers:
            for own in range(1, length + 1) if daughter else (0,):
                if earlier.lengths >> length - own & 1:
                    for tree in self._trees(daughter, own, above if own == whole else ()) if daughter else (None,):
                        for parts in self._daughters(earlier, length - own, whole, above):
                            yield (*parts, Filled(move, tree))


def _lengths(edge: Edge) -> int:
    """What the edges below now allow. Multiplying by a length's bit adds that length."""
    lengths = edge.lengths
    if isinstance(edge, PassiveEdge):
        for active, _ in edge.completions:
            lengths |= active.lengths
        return lengths | 1 << 1 if edge.lexemes else lengths
    for earlier, _, daughter in edge.backpointers:
        for bit in bits_of(daughter.lengths) if daughter else (1,):
            lengths |= earlier.lengths * bit
    return lengths
