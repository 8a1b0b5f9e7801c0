"""How usual a sentence looks, by the learnt tagger and weights. A grammar without them finds all sentences alike."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache
from math import log

from tgc.explanation.repairs.drafts import NEW, Draft, Piece
from tgc.runtime.dictionary.table import ANY_TAG
from tgc.runtime.dictionary.tagger import transition_features
from tgc.runtime.dictionary.tagset import Tag, WordAnalysis, features_of
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.ranking.features import TaggedWord
from tgc.runtime.ranking.pairs import PairCosts, WordPairs
from tgc.runtime.ranking.sentence import tagged_word

_MOST_ANALYSES = 3
_START = WordAnalysis("", Tag("none"))
_MARK = TaggedWord(".", ".", "PUNCT", "", {})


class Fluency:
    def __init__(self, failed: SentenceParse) -> None:
        dictionary = failed.lookup.dictionary
        self.dictionary = dictionary if dictionary and dictionary.is_learnt else None
        self.weights = failed.grammar.pair_weights
        self._junction = cache(self._junction_score)
        self._step = cache(self._step_score)
        self._pair_costs = lru_cache(1)(self._costs_of_pairs)

    def analyses(self, piece: Piece) -> Sequence[WordAnalysis]:
        return piece.analyses or (self.dictionary.analyses_alone(piece.form) if self.dictionary else ())

    def word_class(self, piece: Piece) -> str:
        return next((analysis.tag.upos for analysis in self.analyses(piece)), "")

    def differ_in_tense(self, first: Piece, second: Piece) -> bool:
        ours, theirs = self._tenses(first), self._tenses(second)
        return bool(ours and theirs) and ours.isdisjoint(theirs)

    def _tenses(self, piece: Piece) -> set[tuple[str, str]]:
        tags = [features_of(analysis.tag) for analysis in self.analyses(piece)[:_MOST_ANALYSES]]
        return {(tag["Mood"], tag.get("Tense", "")) for tag in tags if "Mood" in tag}

    def of_neighbours(self, draft: Draft) -> float:
        """How well the words' tags follow each other. This is quick enough to sort drafts before they are parsed."""
        forms = [piece.form for piece in draft]
        return sum(map(self._junction, ["", *forms], forms))

    def _junction_score(self, left: str, right: str) -> float:
        if self.dictionary is None:
            return 0
        before = self.dictionary.analyses_alone(left)[:_MOST_ANALYSES] if left else [_START]
        after = self.dictionary.analyses_alone(right)[:_MOST_ANALYSES]
        return max((self._step(a.tag, b.tag) - (a.cost + b.cost) / 2 for a in before for b in after), default=0)

    def _step_score(self, first: Tag, second: Tag) -> float:
        assert self.dictionary
        return self.dictionary.table.transitions.total(ANY_TAG, transition_features(first, second))

    def commonness(self, form: str) -> float:
        """The logarithm of how often the treebanks had a form."""
        return log(1 + sum(seen.times for seen in self.dictionary.table.seen_as(form))) if self.dictionary else 0

    def pairs(self, draft: Draft, positions: Sequence[int]) -> WordPairs | None:
        """The likely heads of the pieces at some `positions`. A new piece is left free, as if it were a mark."""
        if self.dictionary is None or self.weights is None:
            return None
        known = [piece for piece in draft if piece.is_mark or piece.position != NEW]
        indices = {id(piece): index for index, piece in enumerate(known)}
        return WordPairs(self._pair_costs(tuple(known)), [indices.get(id(draft[at]), len(known)) for at in positions])

    def _costs_of_pairs(self, draft: Draft) -> PairCosts:
        assert self.weights
        return PairCosts(self.weights, [*map(self._tagged, draft), _MARK])

    def _tagged(self, piece: Piece) -> TaggedWord:
        if piece.is_mark:
            return _MARK._replace(form=piece.form, lemma=piece.form)
        best = next(iter(self.analyses(piece)), WordAnalysis(piece.form, Tag("X")))
        return tagged_word(piece.form, best.lemma, *best.tag, self.weights)
