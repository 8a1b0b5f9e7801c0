"""All derivations of some categories, by number of words.

This is Earley's algorithm without positions: each predicted category is worked on once, and its answers serve all
who wait for it. Edges are taken by the fewest words that a sentence with them can have, so the forest grows only as
far as the length at hand, and where categories are finite it ends. Among equals the newest edge comes first, which
leads to whole trees early.
"""

from __future__ import annotations

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import Any

from tgc.generation.derivation.prediction import Predictor
from tgc.generation.derivation.trees import Derivation, Phrase
from tgc.generation.derivation.vocabulary import Lexeme, Vocabulary
from tgc.generation.dotted_rules import DottedRule, Move
from tgc.generation.engine import Engine
from tgc.runtime.logic.signature import bits_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import GOAL, ITEMS

_PREDICTION_DEPTH = 1


class Goal:
    """A predicted category. A sentence has at least `outside` words besides those of one of its `answers`."""

    __slots__ = ("category", "outside", "answers", "waiting", "edges")

    def __init__(self, category: FeatureStructure, outside: int) -> None:
        self.category = category
        self.outside = outside
        self.answers: list[Edge] = []
        self.waiting: list[tuple[Edge, int]] = []
        self.edges: dict[Any, Edge] = {}


class Edge:
    """A `category` that answers a goal, or a `frame` on the way to one, whose optional parts go on from `cursor`.

    `lengths` has a bit for each number of words that it can have. A link is `(earlier edge, step, daughter's edge)`;
    an answer's is `(edge, step, disjunct)`, and its words are in `lexemes`.
    """

    __slots__ = (
        "goal",
        "category",
        "dotted",
        "cursor",
        "shortest",
        "is_done",
        "wants_more",
        "lengths",
        "links",
        "lexemes",
    )

    def __init__(self, goal: Goal, category: Any, dotted: DottedRule | None, cursor: int, shortest: int) -> None:
        self.goal = goal
        self.category: FeatureStructure = category
        self.dotted = dotted
        self.cursor = cursor
        self.shortest = shortest
        self.is_done = False
        self.wants_more = False
        self.lengths = 0
        self.links: list[tuple[Edge, Any, Any]] = []
        self.lexemes: list[Lexeme] = []


class Forest:
    def __init__(self, engine: Engine, vocabulary: Vocabulary, roots: list[FeatureStructure]) -> None:
        self.engine = engine
        self.vocabulary = vocabulary
        self.predictor = Predictor(engine, _PREDICTION_DEPTH)
        self._goals: dict[FeatureStructure, Goal] = {}
        self._agenda: list[tuple[int, int, Edge]] = []
        self._order = count(0, -1)
        self._done: list[Edge] = []
        self._length = 0
        self.roots = [self._goal(root, 0) for root in roots]

    def derivations(self, length: int) -> Iterator[tuple[FeatureStructure, Derivation]]:
        """The trees so far with this many words, each with its root's goal."""
        for goal in self.roots:
            for answer in goal.answers:
                for tree in self._trees(answer, length, ()):
                    yield goal.category, tree

    def words(self) -> list[str]:
        """All that occur in the forest so far."""
        return list(dict.fromkeys(word for edge in self._done for lexeme in edge.lexemes for word in lexeme.words))

    @property
    def has_longer(self) -> bool:
        """Whether there may be trees beyond the last length asked for."""
        answers = (answer for goal in self.roots for answer in goal.answers)
        return any(edge.wants_more or not edge.is_done for _, _, edge in self._agenda) or any(
            answer.lengths >> self._length + 1 for answer in answers
        )

    def grow(self, length: int, edges: int) -> bool:
        """Work on some edges for sentences of this length, and tell if that was all. Ask for each length in turn."""
        agenda, enough = self._agenda, len(self._done) + edges
        while agenda and agenda[0][0] <= length and len(self._done) < enough:
            least, _, edge = heappop(agenda)
            if edge.is_done:
                if edge.dotted and edge.wants_more and least > edge.goal.outside + edge.shortest:
                    self._go_on(edge, edge.dotted)
                continue
            edge.is_done = True
            self._done.append(edge)
            if edge.dotted:
                self._advance(edge, edge.dotted, least)
            else:
                edge.goal.answers.append(edge)
                for waiting, part in edge.goal.waiting:
                    self._take(waiting, part, edge)
        self._count_words(length)
        return not agenda or agenda[0][0] > length

    def _goal(self, category: FeatureStructure, outside: int) -> Goal:
        goal = self._goals.get(category)
        if goal is None:
            goal = self._goals[category] = Goal(category, outside)
            for lexeme in self.vocabulary.lexemes(category):
                self._edge(goal, lexeme.category, None, 0, 1).lexemes.append(lexeme)
            for dotted in self.predictor.starts(category):
                self._edge(goal, None, dotted, 0, 0).lengths = 1
        return goal

    def _edge(
        self, goal: Goal, category: FeatureStructure | None, dotted: DottedRule | None, cursor: int, words: int
    ) -> Edge:
        self.engine.budget.spend(1)
        key = (category, dotted, cursor, bool(words))
        edge = goal.edges.get(key)
        if edge is None or words < edge.shortest:
            edge = goal.edges[key] = edge or Edge(goal, category, dotted, cursor, words)
            edge.shortest = words
            heappush(self._agenda, (goal.outside + words + self._missing(dotted), next(self._order), edge))
        return edge

    def _missing(self, dotted: DottedRule | None) -> int:
        """How many more words a frame needs at least."""
        if dotted is None or (dotted.rule.ordered and self.engine.rules.empties):
            return 0
        missing = dotted.rule.required & ~dotted.done
        return sum(missing >> n & 1 for n, part in dotted.rule.parts.items() if part.kind not in (GOAL, ITEMS))

    def _advance(self, edge: Edge, dotted: DottedRule, least: int) -> None:
        goal, predictor = edge.goal, self.predictor
        part = predictor.next_part(goal.category, dotted)
        if part is None:
            self._finish(edge, dotted)
            if any(part >= edge.cursor for part in predictor.further_parts(dotted)):
                edge.wants_more = True
                heappush(self._agenda, (least + 1, next(self._order), edge))
            return
        kind = dotted.rule.parts[part].kind
        self._link(edge, self.engine.rules.wordless(dotted, part), None)
        if kind != GOAL:
            self._predict(edge, dotted, part, least - (kind != ITEMS and bool(self._missing(dotted))))

    def _go_on(self, edge: Edge, dotted: DottedRule) -> None:
        """Optional parts wait until there is room for a further word."""
        edge.wants_more = False
        for part in self.predictor.further_parts(dotted):
            if part >= edge.cursor:
                self._predict(edge, dotted, part, edge.goal.outside + edge.shortest)

    def _predict(self, edge: Edge, dotted: DottedRule, part: int, outside: int) -> None:
        for category in self.predictor.expected(edge.goal.category, dotted, part).goals:
            goal = self._goal(category, outside)
            goal.waiting.append((edge, part))
            for answer in goal.answers:
                self._take(edge, part, answer)

    def _take(self, edge: Edge, part: int, answer: Edge) -> None:
        assert edge.dotted is not None
        self._link(edge, self.engine.rules.take(edge.dotted, part, answer.category), answer)

    def _link(self, edge: Edge, steps: list[Move], answer: Edge | None) -> None:
        words = edge.shortest + (answer.shortest if answer else 0)
        for step in steps:
            cursor = step.part if step.source.complete else 0
            self._edge(edge.goal, None, step.target, cursor, words).links.append((edge, step, answer))

    def _finish(self, edge: Edge, dotted: DottedRule) -> None:
        for mother, step, disjunct in self.engine.rules.completions(dotted) if edge.shortest else ():
            if self.engine.meet(edge.goal.category, mother):
                self._edge(edge.goal, mother, None, 0, edge.shortest).links.append((edge, step, disjunct))

    def _count_words(self, length: int) -> None:
        """Work out `lengths` up to this one. The next bit stands for all that are greater."""
        for edge in self._done if length > self._length else ():
            edge.lengths &= (1 << self._length + 1) - 1
        self._length, beyond, changed = length, 1 << length + 1, True
        while changed:
            changed = False
            self.engine.budget.check_time()
            for edge in self._done:
                lengths = edge.lengths | 2 * bool(edge.lexemes)
                for earlier, _, last in edge.links:
                    for bit in bits_of(last.lengths) if type(last) is Edge else (1,):
                        lengths |= earlier.lengths * bit
                lengths = lengths & beyond - 1 | beyond * (lengths >= beyond)
                changed = changed or lengths != edge.lengths
                edge.lengths = lengths

    def _trees(self, answer: Edge, length: int, above: tuple[FeatureStructure, ...]) -> Iterator[Derivation]:
        """`above` are the categories over the same words, which must not recur."""
        if not answer.lengths >> length & 1 or answer.category.without_delays in above:
            return
        yield from answer.lexemes if length == 1 else ()
        for edge, step, disjunct in answer.links:
            for steps in self._rows(edge, length, length, (*above, answer.category.without_delays)):
                yield Phrase(answer.category, disjunct, (*steps, (step, None)))

    def _rows(
        self, edge: Edge, length: int, whole: int, above: tuple[FeatureStructure, ...]
    ) -> Iterator[tuple[Any, ...]]:
        if not edge.lengths >> length & 1:
            return
        self.engine.budget.spend(0.25)
        if not edge.links:
            yield ()
        for earlier, step, answer in edge.links:
            if answer is None:
                yield from ((*row, (step, None)) for row in self._rows(earlier, length, whole, above))
                continue
            for own in range(1, length + 1):
                if earlier.lengths >> length - own & 1:
                    for tree in self._trees(answer, own, above if own == whole else ()):
                        yield from ((*row, (step, tree)) for row in self._rows(earlier, length - own, whole, above))
