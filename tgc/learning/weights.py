"""The parts of a table that are fitted: weights for a word alone, and for a word in its sentence.

Both maximise the likelihood of the treebanks' tags, by AdaGrad.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from math import sqrt
from random import Random
from typing import NamedTuple

from tgc.runtime.dictionary.morphology import LemmaCandidates, word_parts, word_probabilities
from tgc.runtime.dictionary.table import ANY_TAG, FeatureWeights
from tgc.runtime.dictionary.tagger import (
    Lattice,
    SentenceWord,
    context_features,
    fill_lattice,
    transition_features,
    transition_odds,
)
from tgc.runtime.dictionary.tagset import Tag, features_of, tag_parts

_WORD_PASSES, _WORD_RATE = 3, 0.25
_CONTEXT_PASSES, _CONTEXT_RATE = 3, 0.15
_LEAST_GRADIENT = 0.03
_LEAST_WEIGHT = 0.1
_LEAST_USES = 3


class WordExample(NamedTuple):
    """A form's candidates, and the share of its uses that each had."""

    candidates: Sequence[LemmaCandidates]
    shares: Sequence[float]


class SentenceExample(NamedTuple):
    words: Sequence[SentenceWord]
    tags: Sequence[Tag]


class _Fitting:
    def __init__(self, rate: float) -> None:
        self.rate = rate
        self.weights = FeatureWeights()
        self._squares: dict[str, dict[str, float]] = defaultdict(dict)

    def step(self, part: str, features: Iterable[str], gradient: float) -> None:
        """Slight gradients are passed over, which keeps the table small."""
        if abs(gradient) >= _LEAST_GRADIENT:
            row, squares = self.weights.setdefault(part, {}), self._squares[part]
            square, move = gradient * gradient, self.rate * gradient
            for feature in features:
                squares[feature] = total = squares.get(feature, 1.0) + square
                row[feature] = row.get(feature, 0.0) + move / sqrt(total)

    def result(self) -> FeatureWeights:
        return FeatureWeights(
            (part, {feature: round(weight, 2) for feature, weight in row.items() if abs(weight) >= _LEAST_WEIGHT})
            for part, row in self.weights.items()
        )


def likeness(tag: Tag, wanted: Tag) -> tuple[bool, bool, int]:
    """Where the right tag is not on offer, the one that is most like it stands in."""
    differences = features_of(tag).items() ^ features_of(wanted).items()
    return tag.upos == wanted.upos, tag.xpos == wanted.xpos, -len(differences)


def fit_word_weights(examples: Sequence[WordExample]) -> FeatureWeights:
    fitting, random, shuffled = _Fitting(_WORD_RATE), Random(0), list(examples)
    uses = Counter(feature for example in examples for lemma in example.candidates for feature in lemma.features)
    for _ in range(_WORD_PASSES):
        random.shuffle(shuffled)
        for example in shuffled:
            errors = map(float.__sub__, example.shares, word_probabilities(fitting.weights, example.candidates))
            for lemma in example.candidates:
                gradients: dict[str, float] = defaultdict(float)
                for candidate in lemma.tags:
                    if abs(error := next(errors)) > _LEAST_GRADIENT / 10:
                        gradients.update((part, gradients[part] + error) for part in word_parts(candidate.tag))
                        fitting.step(ANY_TAG, candidate.evidence, error)
                features = [feature for feature in lemma.features if uses[feature] >= _LEAST_USES]
                for part, gradient in gradients.items():
                    fitting.step(part, features, gradient)
    return fitting.result()


def fit_context_weights(examples: Sequence[SentenceExample]) -> tuple[FeatureWeights, FeatureWeights]:
    """The weights of a word's context, and of transitions."""
    context, transitions, random = _Fitting(_CONTEXT_RATE), _Fitting(_CONTEXT_RATE), Random(0)
    described = [(example, context_features(example.words)) for example in examples]
    uses = Counter(feature for _, features in described for own in features for feature in own)
    described = [
        (example, [[feature for feature in own if uses[feature] >= _LEAST_USES] for own in features])
        for example, features in described
    ]
    step_odds = cache(lambda first, second: transition_odds(transitions.weights, first, second))
    for _ in range(_CONTEXT_PASSES):
        random.shuffle(described)
        for number, (example, features) in enumerate(described):
            if number % 8 == 0:  # Transitions that are a few sentences old are good enough, and much quicker.
                step_odds.cache_clear()
            lattice = fill_lattice(example.words, features, context.weights, step_odds)
            right = [_nearest(word, tag) for word, tag in zip(example.words, example.tags, strict=True)]
            for position, word in enumerate(example.words):
                for part, gradient in _context_gradients(word, right[position], lattice.probabilities(position)):
                    context.step(part, features[position], gradient)
            for feature, gradient in _transition_gradients(example.words, right, lattice):
                transitions.step(ANY_TAG, [feature], gradient)
    return context.result(), transitions.result()


def _nearest(word: SentenceWord, tag: Tag) -> int:
    analyses = word.weighed
    return max(range(len(analyses)), key=lambda index: likeness(analyses[index].tag, tag))


def _context_gradients(word: SentenceWord, right: int, probabilities: list[float]) -> Iterable[tuple[str, float]]:
    gradients: dict[str, float] = defaultdict(float)
    for index, probability in enumerate(probabilities):
        for part in tag_parts(word.analyses[index].tag):
            gradients[part] += float(index == right) - probability
    return gradients.items()


def _transition_gradients(
    words: Sequence[SentenceWord], right: Sequence[int], lattice: Lattice
) -> Iterable[tuple[str, float]]:
    gradients: dict[str, float] = defaultdict(float)
    for position in range(1, len(words)):
        earlier, later = words[position - 1].analyses, words[position].analyses
        odds = {
            (first, second): reached * step * lattice.odds[position][second] * lattice.backward[position][second]
            for second, steps in enumerate(lattice.steps[position])
            for first, (reached, step) in enumerate(zip(lattice.forward[position - 1], steps, strict=True))
        }
        total = sum(odds.values())
        for (first, second), each in odds.items():
            error = float((first, second) == (right[position - 1], right[position])) - each / total
            if abs(error) > _LEAST_GRADIENT / 5:
                for feature in transition_features(earlier[first].tag, later[second].tag):
                    gradients[feature] += error
    return gradients.items()
