"""The readings of a sentence's tokens, from the lexicon and from the dictionary, in ever wider tries."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

from tgc.runtime.dictionary.dictionary import Dictionary
from tgc.runtime.dictionary.tagset import FROM_DICTIONARY, FROM_GUESS, Tag, WordAnalysis, has_known_lemma, tag_pairs
from tgc.runtime.lexicon.lookup import Lookup, PlacedReading
from tgc.runtime.model.categories import Categories, Costed, cheapest_each
from tgc.runtime.support.limits import Budget
from tgc.runtime.text.tokens import Tags, Token

FROM_LEXICON = "lexicon"
ABOUT_THE_WORD = ("source", "usually", "paradigm")
"""The keys that a token from the dictionary has beside its tags."""
_COST_STEPS = ((1.0, 0), (2.5, 2), (3.2, 4))
"""Up to each cost of an analysis, what its readings cost. Few values make for few distinct words in the parser's cache.
Dearer analyses are left out of the first try."""
_UNLIKELY = 7
_MOST_AS_TAGGED = 7.0
"""Tagged text allows so much that still dearer analyses would give only a wrong parse, and slowly."""
_LONGEST_WIDENED = 25
"""Where fragments will do, a longer sentence is not worth a second try, whose time grows steeply."""
_WELL_TAGGED = ("NOUN", "PROPN", "ADJ")
_tags_of = attrgetter("tags")
_COLUMN_KEYS = ("lemma", "upos", "xpos")


class ReadingGroup(NamedTuple):
    """Readings that have one `source`, and the look-up whose token they were made of and are placed as."""

    source: str
    lookup_token: Token
    readings: list[Costed]
    placed: tuple[PlacedReading, ...]


class TokenReadings(NamedTuple):
    """All readings of a token. Each of the `groups` comes with what its readings cost more here."""

    groups: Sequence[tuple[ReadingGroup, float]]
    readings: list[Costed]
    placed: tuple[PlacedReading, ...]


class SentenceLookup:
    """With `as_tagged`, nothing is being judged: typed words get the tagger's tags, and are read as tagged text is."""

    def __init__(
        self,
        categories: Categories,
        known: dict[Any, Any],
        tokens: Sequence[Token],
        budget: Budget,
        guess: bool,
        as_tagged: bool,
    ) -> None:
        self.categories = categories
        self.known = known
        self.tokens = tokens
        self.budget = budget
        self.guess = guess
        self.lexicon = categories.grammar.lexicon
        self.is_tagged = any(map(_tags_of, tokens))
        has_tagger = self.lexicon.dictionary is not None and self.lexicon.dictionary.is_learnt
        self.as_tagged = as_tagged and has_tagger and not self.is_tagged
        words = [token.form for token in tokens if not token.is_mark]
        text = "".join(words)
        self.caseless = text == text.lower() or (text.isupper() and len(words) > 1)

    @property
    def dictionary(self) -> Dictionary | None:
        dictionary = self.lexicon.dictionary
        return dictionary if dictionary and not dictionary.missing else None

    @cached_property
    def analyses(self) -> list[list[WordAnalysis]]:
        """What the dictionary offers for each token, the likeliest first."""
        if self.dictionary is None:
            return [[] for _ in self.tokens]
        with self.budget.paused():
            self.dictionary.open()
        return self.dictionary.analyses([self._spelt_out(token).key for token in self.tokens], self.caseless)

    def _spelt_out(self, token: Token) -> Token:
        """The dictionary is asked for `Ärztinnen` and `glaube`, where the text has `Ärzt:innen` and `glaub'`.

        Abbreviations and other words with an apostrophe stay, as the treebanks and the `token` entries know them.
        """
        key = token.key
        is_elided = key.endswith("'") and key.islower()
        if key.isalnum() or token.tags or not key[:1].isalpha() or "." in key or ("'" in key and not is_elided):
            return token
        spellings = self.categories.grammar.conventions.other_spellings(key)
        return token.variant(spellings[0], ()) if spellings else token

    def best_analyses(self) -> list[WordAnalysis]:
        """Each token's lemma and tags, as far as they are known before parsing: its own, or the dictionary's best."""
        if self.is_tagged:
            return [given_analysis(token) for token in self.tokens]
        pairs = zip(self.tokens, self.analyses, strict=True)
        return [own[0] if own else WordAnalysis(token.key, Tag()) for token, own in pairs]

    @property
    def has_tags(self) -> bool:
        """Whether tags are at hand without further work."""
        return self.is_tagged or self.as_tagged or "analyses" in vars(self)

    def type_of(self, token: Token) -> str:
        """The type of a token's cheapest listed reading, which stands for a tag where there is no tagger."""
        readings = self._listed(token, self.guess).readings
        return str(min(readings, key=lambda reading: reading[1])[0].sorts[0]) if readings else ""

    def tries(self) -> Iterator[list[TokenReadings]]:
        """The lexicon alone, if it has every word; then with the dictionary's likely analyses; then with all.

        The last also has what the `guess` entries make of a word whose lemma the dictionary does not know.
        """
        if not (self.as_tagged and self.dictionary):
            may_guess = self.guess and self.dictionary is None
            listed = [self._listed(token, may_guess) for token in self.tokens]
            pairs = zip(self.tokens, listed, strict=True)
            if self.dictionary is None or all(own.readings or token.is_mark for token, own in pairs):
                yield listed
                if self.is_tagged or self.dictionary is None:
                    return
        is_long = self.as_tagged and len(self.tokens) > _LONGEST_WIDENED
        for wide in (False,) if is_long else (False, True):
            yield [self._with_offers(*pair, wide) for pair in zip(self.tokens, self.analyses, strict=True)]

    def widest(self) -> list[TokenReadings]:
        """The last of the tries."""
        *_, last = self.tries()
        return last

    def lookup(self, token: Token) -> Lookup:
        return Lookup(self.categories, self.known, token, self.budget)

    def _listed(self, token: Token, guess: bool) -> TokenReadings:
        key = (token.key, token.tags, token.context, self.caseless, guess)
        found: TokenReadings | None = self.known.get(key)
        if found is None:
            lookup = self.lookup(token)
            readings, guessed = lookup.readings(self.caseless, guess)
            placed = lookup.placed_readings(readings)
            group = ReadingGroup(FROM_GUESS if guessed else FROM_LEXICON, token, readings, placed)
            found = self.known[key] = TokenReadings([(group, 0)], readings, placed)
            self.categories.size += 12
            self.budget.check_time()
        return found

    def _with_offers(self, token: Token, analyses: Sequence[WordAnalysis], wide: bool) -> TokenReadings:
        if self.as_tagged:
            return self._tagged_by_dictionary(token, analyses, wide)
        listed = self._listed(token, False)
        if token.tags and (listed.readings or token.is_mark):
            return listed
        if not (listed.readings or token.is_mark or self.guess or self._vouched_for(token, analyses)):
            return listed
        groups = self._offers(token, analyses, wide)
        if not groups and not listed.readings:
            groups = self._offers(token, analyses, True)
        if groups and wide and self.guess and not listed.readings and not has_known_lemma(analyses):
            groups += [(group, _UNLIKELY) for group, _ in self._listed(token, True).groups]
        return merged_groups([*listed.groups, *groups]) if groups else self._listed(token, self.guess)

    def _tagged_by_dictionary(self, token: Token, analyses: Sequence[WordAnalysis], wide: bool) -> TokenReadings:
        """The lexicon knows rare function words better than the tagger does, so it helps out."""
        groups = self._offers(token, analyses, wide)
        if token.is_mark:
            return merged_groups(groups)
        is_new = self.dictionary is not None and not self.dictionary.has_seen(token.key)
        is_open = bool(analyses) and analyses[0].tag.upos in _WELL_TAGGED
        if not groups or (is_new and not is_open and token.key.lower() in self.lexicon.words):
            groups = [*self._listed(token, not groups).groups, *[(group, more + 2) for group, more in groups]]
        elif wide and not is_open:
            groups += [(group, _UNLIKELY) for group, _ in self._listed(token, False).groups]
        return merged_groups(groups)

    def _vouched_for(self, token: Token, analyses: Sequence[WordAnalysis]) -> bool:
        key = ("vouched for", token.key, token.context[2])
        if key not in self.known and self.dictionary:
            self.known[key] = self.dictionary.vouches_for(self._spelt_out(token).key, analyses, self.lexicon.words)
        return bool(self.known[key])

    def _offers(self, token: Token, analyses: Sequence[WordAnalysis], wide: bool) -> list[tuple[ReadingGroup, float]]:
        offers: list[tuple[ReadingGroup, float]] = []
        for analysis in analyses:
            cost = self._reading_cost(analysis)
            is_beyond = not wide or (self.as_tagged and analysis.cost > _MOST_AS_TAGGED)
            if (cost is None and is_beyond) or (token.is_mark and analysis.tag.upos != "PUNCT"):
                continue
            if (group := self.group_of(token, analysis, self.as_tagged)).readings:
                offers.append((group, _UNLIKELY if cost is None else cost))
        return offers

    def _reading_cost(self, analysis: WordAnalysis) -> float | None:
        if self.dictionary and not self.dictionary.is_learnt:
            return analysis.cost
        return next((cost for most, cost in _COST_STEPS if analysis.cost <= most), None)

    def group_of(self, token: Token, analysis: WordAnalysis, as_tagged: bool) -> ReadingGroup:
        """What the `token` entries make of an analysis."""
        key = (token.key, token.context, analysis.lemma, analysis.tag, analysis.source, analysis.particle, as_tagged)
        found: ReadingGroup | None = self.known.get(key)
        if found is None:
            lookup = self.lookup(self._offered(self._spelt_out(token), analysis, as_tagged))
            readings = lookup.by_tags()
            found = ReadingGroup(analysis.source, lookup.token, readings, lookup.placed_readings(readings))
            self.known[key] = found
            self.categories.size += 12
            self.budget.check_time()
        return found

    def _offered(self, token: Token, analysis: WordAnalysis, as_tagged: bool) -> Token:
        """The token with an analysis as its tags."""
        tags: Tags = (("lemma", analysis.lemma), *tag_pairs(analysis.tag))
        if self.dictionary and not as_tagged:
            tags += (("source", FROM_DICTIONARY), ("usually", self.dictionary.usual_upos(token.key, token.context[2])))
            tags += tuple([("paradigm", change) for change in self.dictionary.lemmatiser.paradigm(analysis.lemma)])
        if analysis.particle:
            tags += (("particle", analysis.particle),)
        offered = copy(token)
        offered.tags = tags
        return offered

    def narrowed(self, own: TokenReadings, kept: list[Costed]) -> TokenReadings:
        """A token's readings without those that filters have removed."""
        categories = {category for category, _ in kept}
        groups = []
        for group, more in own.groups:
            readings = [reading for reading in group.readings if reading[0] in categories]
            if len(readings) < len(group.readings):
                group = group._replace(
                    readings=readings, placed=self.lookup(group.lookup_token).placed_readings(readings)
                )
            groups.append((group, more))
        return merged_groups(groups)


def given_analysis(token: Token) -> WordAnalysis:
    """The tags that a token came with."""
    values: dict[str, list[str]] = {}
    for key, value in token.tags:
        values.setdefault(key, []).append(value)
    lemma, upos, xpos = [values.pop(key, [""])[0] for key in _COLUMN_KEYS]
    feats = "|".join([f"{name}={','.join(own)}" for name, own in values.items()])
    return WordAnalysis(lemma or token.key, Tag(upos, xpos, feats))


def merged_groups(groups: Sequence[tuple[ReadingGroup, float]]) -> TokenReadings:
    if len(groups) == 1 and not groups[0][1]:
        return TokenReadings(groups, groups[0][0].readings, groups[0][0].placed)
    readings = cheapest_each((category, cost + more) for group, more in groups for category, cost in group.readings)
    placed = cheapest_each(
        ((label, category), cost + more) for group, more in groups for label, category, cost in group.placed
    )
    return TokenReadings(groups, readings, tuple([(label, category, cost) for (label, category), cost in placed]))
