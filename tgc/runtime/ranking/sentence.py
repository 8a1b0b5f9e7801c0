"""A sentence's tokens as the weights of pairs see them. Nothing is tagged or scored until it is asked for."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property, lru_cache

from tgc.runtime.lexicon.sentence import SentenceLookup
from tgc.runtime.model.weights import PairWeights
from tgc.runtime.ranking.features import TaggedWord
from tgc.runtime.ranking.pairs import PairCosts
from tgc.runtime.text.tokens import Token

_UNIVERSAL_VALUES = {"Sg": "Sing", "Pl": "Plur"}


@lru_cache(maxsize=4096)
def universal_features(feats: str) -> Mapping[str, str]:
    """CoNLL-U's features, also if they are spelt as in `case=nom|number=sg`."""
    pairs = (pair.partition("=") for pair in feats.split("|") if "=" in pair)
    capitalised = {name[:1].upper() + name[1:]: value[:1].upper() + value[1:] for name, _, value in pairs}
    return {name: _UNIVERSAL_VALUES.get(value, value) for name, value in capitalised.items()}


def tagged_word(form: str, lemma: str, upos: str, xpos: str, feats: str, weights: PairWeights | None) -> TaggedWord:
    """A word that lacks a universal part of speech gets the one that the treebank had with its own tag."""
    if not upos:
        upos, _, implied = weights.classes.get(xpos, "X").partition("|") if weights else ("X", "", "")
        feats = f"{implied}|{feats}"
    return TaggedWord(form, lemma, upos, xpos, universal_features(feats))


class RankedSentence:
    def __init__(self, lookup: SentenceLookup) -> None:
        self.lookup = lookup
        self.weights = lookup.categories.grammar.pair_weights

    @cached_property
    def words(self) -> list[TaggedWord]:
        if self.weights is None:
            return [
                _mark(token) if token.is_mark else TaggedWord(token.key, "", "X", "", {})
                for token in self.lookup.tokens
            ]
        words = []
        for token, (lemma, (upos, xpos, feats), *_) in zip(
            self.lookup.tokens, self.lookup.best_analyses(), strict=True
        ):
            own_tag = xpos if upos or xpos else self.lookup.type_of(token)
            word = tagged_word(token.key, lemma, "" if upos == "PUNCT" else upos, own_tag, feats, self.weights)
            words.append(_mark(token) if token.is_mark else word._replace(upos="X") if word.upos == "PUNCT" else word)
        return words

    @cached_property
    def costs(self) -> PairCosts | None:
        return PairCosts(self.weights, self.words) if self.weights else None


def _mark(token: Token) -> TaggedWord:
    return TaggedWord(token.key, token.key, "PUNCT", "", {})
