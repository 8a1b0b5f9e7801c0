"""What a parse says of each word beside its category: where the reading came from, and its lemma and tags."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from tgc.runtime.dictionary.tagset import FROM_DICTIONARY, FROM_GUESS, WordAnalysis
from tgc.runtime.lexicon.sentence import FROM_LEXICON, SentenceLookup, TokenReadings, given_analysis
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Costed
from tgc.runtime.support.limits import Budget
from tgc.runtime.text.tokens import Token

_OTHER_TYPE, _OTHER_VALUE = 3, 3
"""What it costs a reading, beside an analysis's own cost, to clash with the category that a word has in a tree."""
_NO_READING = 8
_EXACTLY = 100
"""A weight for clashes that no cost makes up for."""


class WordNotes:
    """`positions` has each word's index among the tokens, and `readings` its readings."""

    def __init__(self, lookup: SentenceLookup, positions: Sequence[int], readings: Sequence[TokenReadings]) -> None:
        self._lookup = lookup
        self._positions = positions
        self._readings = readings
        self.has_any = lookup.is_tagged or lookup.guess or lookup.lexicon.dictionary is not None

    def of(self, word: int, category: FeatureStructure, with_tags: bool) -> dict[str, Any]:
        """The further keys of a leaf."""
        notes: dict[str, Any] = {}
        source = FROM_LEXICON if self._lookup.tokens[self._positions[word]].is_mark else self._source(word, category)
        if source == FROM_GUESS:
            notes["guessed"] = True
        elif source == FROM_DICTIONARY:
            notes["dictionary"] = True
        own = category if self._readings[word].readings else None
        if with_tags and (analysis := self._analysis(self._positions[word], own, source != FROM_LEXICON)):
            columns = {"lemma": analysis.lemma, **analysis.tag._asdict()}
            notes |= {key: value for key, value in columns.items() if value}
        return notes

    def _source(self, word: int, category: FeatureStructure) -> str:
        groups = [(group, more) for group, more in self._readings[word].groups if group.readings]
        if len({group.source for group, _ in groups}) > 1:
            groups.sort(key=lambda pair: pair[1] + self._distance(pair[0].readings, category, _EXACTLY))
        return groups[0][0].source if groups else FROM_LEXICON

    def _analysis(self, position: int, category: FeatureStructure | None, is_offered: bool) -> WordAnalysis | None:
        """The analysis behind a reading. A listed word gets the one that would make the most similar category.

        An unknown word, which has no category, gets the likeliest.
        """
        lookup = self._lookup
        token = lookup.tokens[position]
        if lookup.is_tagged:
            return given_analysis(token) if token.tags else None
        if lookup.dictionary is None:
            return None
        lookup.budget = Budget()  # A parse may be asked for its tags long after the search.
        analyses = lookup.analyses[position]
        if category is None:
            return analyses[0] if analyses else None
        best, least = None, float("inf")
        for analysis in analyses:
            if analysis.cost < least and (cost := self._fit(token, analysis, category, is_offered)) < least:
                best, least = analysis, cost
        return best

    def _fit(self, token: Token, analysis: WordAnalysis, category: FeatureStructure, is_offered: bool) -> float:
        """An analysis should give the word's reading. Among those that do, the tags that say the same are best."""
        lookup = self._lookup
        as_tagged = lookup.group_of(token, analysis, True).readings
        cost = analysis.cost + self._distance(as_tagged, category, _EXACTLY if is_offered and lookup.as_tagged else 1)
        if is_offered and not lookup.as_tagged:
            cost += self._distance(lookup.group_of(token, analysis, False).readings, category, _EXACTLY)
        return cost

    def _distance(self, readings: Sequence[Costed], category: FeatureStructure, weight: float) -> float:
        distances = (cost + weight * self._clashes(reading, category) for reading, cost in readings)
        return min(distances, default=weight * _NO_READING)

    def _clashes(self, reading: FeatureStructure, category: FeatureStructure) -> float:
        """How far two categories are from unifying, by their types and the types of their own features."""
        known, key = self._lookup.known, ("clashes", reading, category)
        if key not in known:
            signature = self._lookup.categories.grammar.signature
            own, other = self._values(reading), self._values(category)
            values = sum(
                feature not in own or not signature.join(own[feature], sort) for feature, sort in other.items()
            )
            is_other_type = not signature.join(reading.sorts[0], category.sorts[0])
            known[key] = _OTHER_VALUE * min(values, 3) + (_OTHER_TYPE if is_other_type else 0)
            self._lookup.categories.size += 2
        return float(known[key])

    def _values(self, category: FeatureStructure) -> dict[str, Any]:
        sort = category.sorts[0]
        features = self._lookup.categories.grammar.signature.features.get(sort, ()) if type(sort) is str else ()
        return {feature: category.sorts[node] for feature, node in zip(features, category.arcs[0], strict=False)}
