"""A conditional random field, which weighs each word's analyses by the sentence around it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import exp, log
from operator import mul
from typing import NamedTuple

from tgc.runtime.dictionary.endings import word_shape
from tgc.runtime.dictionary.table import ANY_TAG, FeatureWeights
from tgc.runtime.dictionary.tagset import Tag, WordAnalysis, features_of, tag_parts

_MOST_WEIGHED = 12
_DEAREST_WEIGHED = 5
_GOVERNORS = ("ADP", "AUX", "SCONJ", "VERB")


class SentenceWord(NamedTuple):
    """A word with what is known of it alone. `analyses` is not empty, and has the likeliest first."""

    form: str
    cluster: int
    analyses: Sequence[WordAnalysis]

    @property
    def weighed(self) -> list[WordAnalysis]:
        """The analyses that the context may favour. The others keep their distance to the last of these."""
        return [analysis for analysis in self.analyses[:_MOST_WEIGHED] if analysis.cost <= _DEAREST_WEIGHED] or [
            self.analyses[0]
        ]

    @property
    def likely_tag(self) -> str:
        tag = self.analyses[0].tag
        return tag.xpos or tag.upos


_EDGE_OF_SENTENCE = SentenceWord("", 0, [WordAnalysis("", Tag("none"))])


class Lattice(NamedTuple):
    """For each word: the `odds` of its analyses, those of each `step` to them from an analysis of the word before,
    and the sums over all paths that lead `forward` to them and `backward` from them, up to a factor."""

    odds: list[list[float]]
    steps: list[list[list[float]]]
    forward: list[list[float]]
    backward: list[list[float]]

    def probabilities(self, position: int) -> list[float]:
        return _as_shares(list(map(mul, self.forward[position], self.backward[position])))


def context_features(words: Sequence[SentenceWord]) -> list[list[str]]:
    """Beside the neighbours, the nearest earlier word that may govern this one counts, and the clause's verbs."""
    padded = [_EDGE_OF_SENTENCE, _EDGE_OF_SENTENCE, *words, _EDGE_OF_SENTENCE, _EDGE_OF_SENTENCE]
    found = []
    governor = verb = _EDGE_OF_SENTENCE
    for index, word in enumerate(words):
        far_before, before, _, after, far_after = padded[index : index + 5]
        lower, likely, earlier, later = word.form.lower(), word.likely_tag, before.form.lower(), after.form.lower()
        features = [
            f"word={lower}",
            f"tag={likely}",
            f"before={earlier}",
            f"after={later}",
            f"before=-{earlier[-2:]}",
            f"after=-{later[-2:]}",
            f"tags={before.likely_tag} {likely} _",
            f"tags=_ {likely} {after.likely_tag}",
            f"tags={far_before.likely_tag} {before.likely_tag} _ _",
            f"tags=_ _ {after.likely_tag} {far_after.likely_tag}",
            f"word={lower} {after.likely_tag}",
            f"word={before.likely_tag} {lower}",
            f"shapes={word_shape(before.form)} {word_shape(word.form)} {word_shape(after.form)}",
            f"governor={governor.analyses[0].lemma}",
            f"verb={verb.likely_tag} {likely}",
        ]
        found.append([*features, f"cluster-after={after.cluster % 128}"] if after.cluster else features)
        upos = word.analyses[0].tag.upos
        if upos == "PUNCT":
            governor = verb = _EDGE_OF_SENTENCE
        elif upos in _GOVERNORS:
            governor, verb = word, verb if upos == "ADP" else word
    return found


def transition_features(first: Tag, second: Tag) -> list[str]:
    left, right = features_of(first), features_of(second)
    classes = f"{first.upos} {second.upos}"
    features = [classes, f"xpos={first.xpos} {second.xpos}"] if first.xpos else [classes]
    if "Case" in right:
        features.append(f"{first.upos} {left.get('Case', '_')} {second.upos} {right['Case']}")
    for name in ("Case", "Gender", "Number", "Person"):
        if name in left and name in right:
            features.append(f"{classes} {'same' if left[name] == right[name] else 'other'} {name}")
    return features


def transition_odds(weights: FeatureWeights, first: Tag, second: Tag) -> float:
    return _odds_of(weights.total(ANY_TAG, transition_features(first, second)))


def fill_lattice(
    words: Sequence[SentenceWord],
    features: Sequence[Sequence[str]],
    weights: FeatureWeights,
    step_odds: Callable[[Tag, Tag], float],
) -> Lattice:
    """The forward-backward algorithm."""
    lattice = Lattice([], [], [], [])
    earlier, reached = [_EDGE_OF_SENTENCE.analyses[0].tag], [1.0]
    for word, own in zip(words, features, strict=True):
        analyses = word.weighed
        odds = _context_odds(analyses, own, weights) if len(analyses) > 1 else [1.0]
        steps = [[step_odds(first, analysis.tag) for first in earlier] for analysis in analyses]
        reached = _as_shares([each * sum(map(mul, row, reached)) for each, row in zip(odds, steps, strict=True)])
        earlier = [analysis.tag for analysis in analyses]
        lattice.odds.append(odds)
        lattice.steps.append(steps)
        lattice.forward.append(reached)
    ahead = [1.0] * len(reached)
    for odds, steps in zip(reversed(lattice.odds), reversed(lattice.steps), strict=True):
        lattice.backward.append(ahead)
        onward = list(map(mul, odds, ahead))
        ahead = _as_shares([sum(map(mul, column, onward)) for column in zip(*steps, strict=True)])
    lattice.backward.reverse()
    return lattice


def _context_odds(analyses: Sequence[WordAnalysis], features: Sequence[str], weights: FeatureWeights) -> list[float]:
    parts = [tag_parts(analysis.tag) for analysis in analyses]
    totals = {part: weights.total(part, features) for part in set().union(*parts)}
    scores = [sum(map(totals.__getitem__, own)) - each.cost for own, each in zip(parts, analyses, strict=True)]
    best = max(scores)
    return [_odds_of(score - best) for score in scores]


def _odds_of(score: float) -> float:
    """Bounded, so that no table can make a product vanish or overflow."""
    return exp(max(-40.0, min(score, 40.0)))


def _as_shares(numbers: list[float]) -> list[float]:
    total = sum(numbers)
    return [number / total for number in numbers]


def weighed_in_context(
    words: Sequence[SentenceWord], weights: FeatureWeights, step_odds: Callable[[Tag, Tag], float]
) -> list[list[WordAnalysis]]:
    """Each word's analyses with their costs in this sentence, the likeliest first."""
    lattice = fill_lattice(words, context_features(words), weights, step_odds)
    found = []
    for position, word in enumerate(words):
        probabilities = lattice.probabilities(position)
        best = max(probabilities)
        costs = [log(best / probability) for probability in probabilities]
        shift = max(costs[-1] - word.analyses[len(costs) - 1].cost, 0)
        costs += [analysis.cost + shift for analysis in word.analyses[len(costs) :]]
        weighed = [
            WordAnalysis(each.lemma, each.tag, cost, each.source)
            for each, cost in zip(word.analyses, costs, strict=True)
        ]
        found.append(sorted(weighed, key=lambda analysis: analysis.cost))
    return found
