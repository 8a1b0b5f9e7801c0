"""What a word may be, whatever its neighbours: the tags that its ending allows, weighed by all that is known of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from math import exp, log
from typing import NamedTuple

from tgc.runtime.dictionary.endings import NO_LEMMA, ending_change, ending_keys, word_shape
from tgc.runtime.dictionary.lemmas import AS_SEEN, BY_SHAPE, Lemmatisation, Lemmatiser, seen_key
from tgc.runtime.dictionary.table import ANY_TAG, FeatureWeights, SeenAnalysis
from tgc.runtime.dictionary.tagset import (
    FROM_DICTIONARY,
    FROM_GUESS,
    Tag,
    WordAnalysis,
    features_of,
    tag_parts,
    word_class,
)

WELL_KNOWN = 10
"""A form that the treebanks have so often has shown all of its word classes."""
_ENOUGH_WORDS = 25
"""An ending that so many words had has shown its tags."""
_LEAST_CLASS_SHARE = 0.015
_LEAST_NUMBER_SHARE = 0.04
_RARE_TAG = 12.0


class TagCandidate(NamedTuple):
    """The `evidence` is for this tag alone. It `is_attested` if the treebanks gave it to this form now and then."""

    tag: Tag
    evidence: list[str]
    is_attested: bool


class LemmaCandidates(NamedTuple):
    """The `features` are weighed with each part of each tag."""

    lemmatisation: Lemmatisation
    features: list[str]
    tags: list[TagCandidate]


def word_candidates(lemmatiser: Lemmatiser, form: str, initial: bool) -> list[LemmaCandidates]:
    found, lemmatisations = [], lemmatiser.lemmatisations(form)
    for each in lemmatisations:
        change = NO_LEMMA if each.how == BY_SHAPE else ending_change(each.lemma, each.spelling)
        tags = _tag_candidates(lemmatiser, each, change)
        if each.how == BY_SHAPE and len(lemmatisations) > 1:
            tags = [candidate for candidate in tags if candidate.tag.upos in ("PROPN", "NOUN", "X")]
        if tags:
            found.append(LemmaCandidates(each, _word_features(lemmatiser, each, change, form, initial), tags))
    return found


def _tag_candidates(lemmatiser: Lemmatiser, each: Lemmatisation, change: str) -> list[TagCandidate]:
    table = lemmatiser.table
    seen = table.seen_as(seen_key(each.spelling))
    times = sum(analysis.times for analysis in seen)
    own = _seen_with_lemma(seen, each)
    seen_classes = {word_class(tag) for tag in own}
    lemma_classes = table.classes.get(each.lemma, "").split()
    shares: dict[Tag, float] = {}
    words = 0
    for key in ending_keys(change, each.spelling):
        counts = table.tags_by_ending(key)
        total = sum(counts.values())
        shares = {tag: count / (total + words) for tag, count in counts.items()} | shares
        if (words := max(words, total)) >= _ENOUGH_WORDS:
            break
    if times >= WELL_KNOWN or each.how == AS_SEEN:
        shares = {tag: share for tag, share in shares.items() if word_class(tag) in seen_classes}
    found = []
    for tag in {**shares, **own}:
        kind = word_class(tag)
        evidence = [f"ending-share={_magnitude(1 / shares[tag]) if tag in shares else 'none'}"]
        if seen:
            share = _magnitude(times / own[tag]) if tag in own else "class" if kind in seen_classes else "none"
            evidence.append(f"form-share={share} of {min(_magnitude(times), 4)}")
        if lemma_classes:
            same_upos = any(other.partition("/")[0] == tag.upos for other in lemma_classes)
            evidence.append(f"lemma-class={'same' if kind in lemma_classes else 'upos' if same_upos else 'other'}")
        found.append(TagCandidate(tag, evidence, own[tag] >= max(2, times * _LEAST_CLASS_SHARE)))
    return found


def _seen_with_lemma(seen: Sequence[SeenAnalysis], each: Lemmatisation) -> Counter[Tag]:
    own: Counter[Tag] = Counter()
    for analysis in seen:
        if seen_key(analysis.lemma).casefold() == seen_key(each.lemma).casefold():
            own[analysis.tag] += analysis.times
    return own


def _magnitude(number: float) -> int:
    return int(number).bit_length()


def _word_features(lemmatiser: Lemmatiser, each: Lemmatisation, change: str, form: str, initial: bool) -> list[str]:
    lower, lemma, shape = each.spelling.lower(), each.lemma.lower(), word_shape(each.spelling)
    written = f"{shape} as {'first ' if initial else ''}{word_shape(form)}"
    features = [written, f"{written} {each.how}", f"change={change}", f"change={change} -{lemma[-2:]}"]
    features += [f"{shape} -{lower[-width:]}" for width in (1, 2, 3)]
    features += [f"lemma=-{lemma[-width:]}" for width in (2, 3, 4)]
    features += [f"start={lower[:2]}", f"length={min(len(lower), 8)} {shape}"]
    if each.how != BY_SHAPE:
        paradigm = lemmatiser.paradigm(each.lemma)
        features.append(f"change={change} {shape} has={' '.join(paradigm[:6])}")
        features += [f"has={probe}" for probe in paradigm]
    if cluster := lemmatiser.stored(each.spelling).cluster:
        features += [f"cluster={cluster}", f"cluster={cluster % 16}/16", f"cluster={cluster % 128}/128"]
    if cluster := lemmatiser.stored(each.lemma).cluster:
        features.append(f"lemma-cluster={cluster}")
    return features


def word_parts(tag: Tag) -> tuple[str, ...]:
    kind = word_class(tag)
    return tag_parts(tag) if kind == tag.upos else (*tag_parts(tag), kind)


def word_probabilities(weights: FeatureWeights, candidates: Sequence[LemmaCandidates]) -> list[float]:
    """One for each tag of each lemma, in turn."""
    scores = []
    for lemma in candidates:
        parts = [word_parts(candidate.tag) for candidate in lemma.tags]
        totals = {part: weights.total(part, lemma.features) for part in set().union(*parts)}
        for own, candidate in zip(parts, lemma.tags, strict=True):
            scores.append(sum(map(totals.__getitem__, own)) + weights.total(ANY_TAG, candidate.evidence))
    best = max(scores, default=0)
    odds = [exp(max(score - best, -50)) for score in scores]
    total = sum(odds)
    return [each / total for each in odds]


def possible_analyses(weights: FeatureWeights, candidates: Sequence[LemmaCandidates]) -> list[WordAnalysis]:
    """The analyses that a grammar may use, likeliest first.

    A tag that is rare for any word, such as a vocative, stays. What is ruled out is a word class or a number that is
    unlikely for this word, since those come from words that only look like it.
    """
    pairs = [(lemma.lemmatisation, candidate.tag) for lemma in candidates for candidate in lemma.tags]
    shares: dict[tuple[str, ...], float] = {}
    by_tag: dict[Tag, tuple[float, Lemmatisation]] = {}
    weighed = zip(word_probabilities(weights, candidates), pairs, strict=True)
    for probability, (lemmatisation, tag) in sorted(weighed, key=lambda pair: -pair[0]):
        for key in (_class_key(lemmatisation, tag), _number_key(lemmatisation, tag)):
            shares[key] = shares.get(key, 0) + probability
        total, likeliest = by_tag.get(tag, (0, lemmatisation))
        by_tag[tag] = (total + probability, likeliest)
    best = max([probability for probability, _ in by_tag.values()], default=1)
    attested = {candidate.tag for lemma in candidates for candidate in lemma.tags if candidate.is_attested}
    found = []
    for tag, (probability, lemmatisation) in by_tag.items():
        share = shares[_class_key(lemmatisation, tag)]
        is_likely = (
            share >= _LEAST_CLASS_SHARE and shares[_number_key(lemmatisation, tag)] >= share * _LEAST_NUMBER_SHARE
        )
        if is_likely or tag in attested or probability == best:
            source = FROM_GUESS if lemmatisation.how == BY_SHAPE else FROM_DICTIONARY
            found.append(WordAnalysis(lemmatisation.whole_lemma, tag, min(log(best / probability), _RARE_TAG), source))
    return sorted(found, key=lambda analysis: analysis.cost)


def _class_key(lemmatisation: Lemmatisation, tag: Tag) -> tuple[str, ...]:
    return (lemmatisation.lemma, word_class(tag))


def _number_key(lemmatisation: Lemmatisation, tag: Tag) -> tuple[str, ...]:
    return (lemmatisation.lemma, word_class(tag), features_of(tag).get("Number", ""))
