"""Random derivations whose rules, optional daughters and words are about as frequent as in the treebank."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from random import Random
from typing import NamedTuple

from tgc.generation.derivation.sampling import MAX_DEPTH, PER_COST, Sampler
from tgc.generation.derivation.trees import Filled
from tgc.generation.derivation.vocabulary import Lexeme, ParadigmCell, Vocabulary
from tgc.generation.dotted_rules import DottedRule
from tgc.generation.engine import Engine
from tgc.generation.usage.choices import NONE, TOP, Situation, filling, slot_name
from tgc.generation.usage.frequencies import Frequencies
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import ONE, SOME

_SHARPNESS = 1.3
"""Probabilities are raised to this power, as a treebank's rare choices are often its parser's mistakes."""
_UNSEEN_RULE, _UNSEEN_WORD = 0.001, 0.3
_PER_FURTHER_DAUGHTER = 0.4
"""Newspapers' sentences are long. Without their sense, shorter ones read better."""
_PER_WORD_AND_LEVEL = 0.85
_ROOT = Situation("root", (NONE,))
_STOP = 0


class _Form(NamedTuple):
    """A word in one cell of its paradigm, and its share among its type's words if it had never been counted."""

    word: str
    cell: ParadigmCell
    paradigm: int
    unseen: float


class UsageSampler(Sampler):
    def __init__(
        self, engine: Engine, vocabulary: Vocabulary, random: Random, max_length: int, frequencies: Frequencies
    ) -> None:
        super().__init__(engine, vocabulary, random, max_length)
        self.frequencies = frequencies
        self._slots = [TOP, TOP]
        below = engine.grammar.signature.below
        counted = [name for name in frequencies.outcomes(filling(TOP, TOP)) if name in below]
        self._types = {name: self._listed_type(name) for name in counted}
        self._forms: dict[str, list[_Form]] = {}
        self._shares: dict[Situation, list[float]] = {}
        self._fillers: dict[tuple[FeatureStructure, Situation], dict[DottedRule | str, float]] = {}

    def _listed_type(self, name: str) -> str:
        """Tagged words may have a type that no listed word has. Those of its nearest supertype then stand in."""
        below = self.engine.grammar.signature.below
        above = [other for other in below if below[other] & below[name] == below[name]]
        above.sort(key=lambda other: below[other].bit_count())
        return next((own for own in above if any(paradigm.outlines for paradigm in self.vocabulary.of_type(own))), name)

    # ---- What fills a slot

    def _fillers_of(self, goal: FeatureStructure) -> dict[DottedRule | str, float]:
        """The rules and the types of word that may give a category, with their probabilities in the present slot."""
        situation = filling(*self._slots[-2:])
        if (goal, situation) not in self._fillers:
            share, names = self.frequencies.share, self.frequencies.names
            found: dict[DottedRule | str, float] = {
                dotted: share(situation, names[dotted.rule], _UNSEEN_RULE) for dotted in self.predictor.starts(goal)
            }
            if self.vocabulary.paradigms(goal):
                types = [name for name, listed in self._types.items() if self.engine.categories.may_be(goal, (listed,))]
                found |= {name: share(situation, name, _UNSEEN_RULE) for name in types}
            self._fillers[goal, situation] = found
        return self._fillers[goal, situation]

    def _root_among(self, roots: Mapping[FeatureStructure, float]) -> FeatureStructure:
        if self._is_bold:
            return super()._root_among(roots)
        counts, may_be = self.frequencies.outcomes(_ROOT), self.engine.categories.may_be
        known = [name for name in counts if name in self.engine.grammar.signature.below]
        seen = {root: 1 + sum(counts[name] for name in known if may_be(root, (name,))) for root in roots}
        weights = [seen[root] ** 2 * PER_COST**cost * self._success(root) for root, cost in roots.items()]
        return self.random.choices(list(roots), weights)[0] if any(weights) else super()._root_among(roots)

    def _goal_among(self, goals: Mapping[FeatureStructure, float]) -> FeatureStructure:
        least = min(goals.values())
        weights = [
            (sum(self._fillers_of(goal).values()) + 1e-9) ** _SHARPNESS * PER_COST ** (cost - least)
            for goal, cost in goals.items()
        ]
        return super()._goal_among(goals) if self._is_bold else self.random.choices(list(goals), weights)[0]

    def _weights(self, goal: FeatureStructure, depth: int, room: float) -> dict[DottedRule | None, float]:
        if self._is_bold:
            return super()._weights(goal, depth, room)
        weights: dict[DottedRule | None, float] = {}
        if room >= 1 and goal not in self._wordless and self.vocabulary.paradigms(goal):
            weights[None] = 1e-9
        for filler, share in self._fillers_of(goal).items():
            if isinstance(filler, str):
                if None in weights:
                    weights[None] += share**_SHARPNESS
            elif (size := self.sizes.of_rule(filler)) <= room and depth < MAX_DEPTH:
                shortness = _PER_WORD_AND_LEVEL ** (depth * (size - 1))
                weights[filler] = share**_SHARPNESS * shortness * self._success(filler) + 1e-12
        return weights

    def _daughter(
        self, goal: FeatureStructure, dotted: DottedRule, part: int, depth: int, room: float
    ) -> tuple[Filled, int] | None:
        self._slots.append(slot_name(self.frequencies.names[dotted.rule], part))
        try:
            return super()._daughter(goal, dotted, part, depth, room)
        finally:
            self._slots.pop()

    # ---- Optional and repeated daughters

    def _next_parts(self, dotted: DottedRule, taken: Sequence[Filled], depth: int) -> dict[int, float]:
        """A weight for each further part, and for stopping. A phrase takes them in the order of their numbers."""
        rule, frequencies = dotted.rule, self.frequencies
        situation = Situation("parts", (self._slots[-1], frequencies.names[rule]))
        obligatory = Counter(number for number, part in rule.parts.items() if part.kind in (ONE, SOME))
        so_far = sorted((Counter(filled.move.part for filled in taken) - obligatory).elements())
        weights: dict[int, float] = defaultdict(float)
        for outcome in frequencies.outcomes(situation):
            further = sorted((Counter(int(n) for n in outcome.split("+") if n.isdecimal()) - obligatory).elements())
            if further[: len(so_far)] == so_far:
                shortness = (_PER_FURTHER_DAUGHTER * _PER_WORD_AND_LEVEL**depth) ** len(further)
                following = further[len(so_far)] if len(further) > len(so_far) else _STOP
                weights[following] += frequencies.share(situation, outcome, 0) * shortness
        return weights

    def _has_enough(self, dotted: DottedRule, taken: Sequence[Filled], depth: int) -> bool:
        if self._is_bold:
            return super()._has_enough(dotted, taken, depth)
        weights = self._next_parts(dotted, taken, depth)
        return self.random.random() * sum(weights.values()) <= weights[_STOP]

    def _further_part(self, dotted: DottedRule, taken: Sequence[Filled], depth: int, costs: Mapping[int, float]) -> int:
        if self._is_bold:
            return super()._further_part(dotted, taken, depth, costs)
        weights = self._next_parts(dotted, taken, depth)
        return self.random.choices(list(costs), [weights[part] + 1e-9 for part in costs])[0]

    # ---- Words

    def _word(self, goal: FeatureStructure) -> Lexeme | None:
        types = {name: share**_SHARPNESS for name, share in self._fillers_of(goal).items() if isinstance(name, str)}
        while types and not self._is_bold:
            (name,) = self.random.choices(list(types), list(types.values()))
            if lexeme := self._word_of_type(goal, name):
                return lexeme
            del types[name]
        return super()._word(goal)

    def _word_of_type(self, goal: FeatureStructure, name: str) -> Lexeme | None:
        """The forms race, each as fast as it is frequent. A costly reading that wins may yet have to give way."""
        situation, forms = Situation("word", (*self._slots[-2:], name)), self._forms_of(name)
        if situation not in self._shares:
            self._shares[situation] = [self.frequencies.share(situation, f.word.lower(), f.unseen) for f in forms]
        fitting = set(map(id, self.vocabulary.paradigms(goal)))
        race = [
            (self.random.expovariate(share), form)
            for form, share in zip(forms, self._shares[situation], strict=True)
            if form.paradigm in fitting
        ]
        best, best_time, may_be = None, float("inf"), self.engine.categories.may_be
        for time, form in sorted(race, key=lambda runner: runner[0]):
            if time >= best_time:
                break
            lexemes = self.vocabulary.unplaced(form.cell, goal)
            if costs := {own: own.cost for own in lexemes if may_be(own.category, (self._types[name],))}:
                lexeme = self._cheap(costs)
                handicap = PER_COST ** -min(lexeme.cost, 20)
                if form.word in lexeme.words and time * handicap < best_time:
                    best, best_time = lexeme.only(form.word), time * handicap
        return best

    def _forms_of(self, name: str) -> list[_Form]:
        """A form that was not seen is as likely as its lemma and its cell are."""
        if name not in self._forms:
            counts = self.frequencies.outcomes(Situation("word", (name,)))
            paradigms = self.vocabulary.of_type(self._types[name])
            of_cell: Counter[str | None] = Counter()
            for cell in (cell for paradigm in paradigms for cell in paradigm.cells.values()):
                of_cell[cell.number] += min(3, sum(counts[word.lower()] for word in cell.words))
            forms = []
            for paradigm in paradigms:
                own = [(word, cell) for cell in paradigm.cells.values() for word in cell.words]
                of_lemma = _UNSEEN_WORD + sum(counts[word] for word in {word.lower() for word, _ in own}) ** 0.5
                total = sum(of_cell[cell.number] + _UNSEEN_WORD for _, cell in own)
                forms += [
                    _Form(word, cell, id(paradigm), of_lemma * (of_cell[cell.number] + _UNSEEN_WORD) / total)
                    for word, cell in own
                ]
            total = sum(form.unseen for form in forms)
            self._forms[name] = [form._replace(unseen=form.unseen / total) for form in forms]
        return self._forms[name]
