"""Tags as Universal Dependencies writes them, and the analyses of a word."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

FROM_DICTIONARY, FROM_GUESS = "dictionary", "guess"


class Tag(NamedTuple):
    """Three columns of CoNLL-U. One that has no value is empty."""

    upos: str = ""
    xpos: str = ""
    feats: str = ""


class WordAnalysis(NamedTuple):
    """One thing that a word may be.

    Its `cost` is the natural logarithm of how much likelier the word's best analysis is. The `source` is `dictionary`,
    or `guess` if only the word's shape speaks for it. A verb's `particle` stands later in the sentence.
    """

    lemma: str
    tag: Tag
    cost: float = 0
    source: str = FROM_DICTIONARY
    particle: str = ""


@lru_cache(maxsize=10_000)
def features_of(tag: Tag) -> dict[str, str]:
    return {name: value for name, _, value in (pair.partition("=") for pair in tag.feats.split("|")) if value}


@lru_cache(maxsize=10_000)
def word_class(tag: Tag) -> str:
    """What all forms of a word share: the part of speech, and a noun's gender."""
    gender = features_of(tag).get("Gender") if tag.upos == "NOUN" else None
    return f"{tag.upos}/{gender}" if gender else tag.upos


@lru_cache(maxsize=10_000)
def tag_parts(tag: Tag) -> tuple[str, ...]:
    """What weights are attached to, so that a rare tag learns from the common ones that are like it."""
    features = features_of(tag)
    parts = [tag.upos, f"xpos={tag.xpos}"] if tag.xpos else [tag.upos]
    parts += [f"{name}={features[name]}" for name in ("Case", "Gender", "Number", "VerbForm") if name in features]
    if "Person" in features:
        parts.append(f"Person={features['Person']}")
    return tuple(parts)


@lru_cache(maxsize=10_000)
def tag_pairs(tag: Tag) -> tuple[tuple[str, str], ...]:
    """The keys and values that `token` entries see."""
    columns = [(key, value) for key, value in (("upos", tag.upos), ("xpos", tag.xpos)) if value]
    return (*columns, *[(name, one) for name, values in features_of(tag).items() for one in values.split(",")])


def has_known_lemma(analyses: Iterable[WordAnalysis]) -> bool:
    return any(analysis.source == FROM_DICTIONARY for analysis in analyses)
