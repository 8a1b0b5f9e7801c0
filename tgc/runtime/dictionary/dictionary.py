"""A grammar's dictionary: its word stores and its learnt table, opened when a sentence first needs them."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Container, Iterator, Sequence
from functools import cached_property, lru_cache, partial

from tgc.runtime.dictionary.lemmas import Lemmatiser
from tgc.runtime.dictionary.morphology import possible_analyses, word_candidates
from tgc.runtime.dictionary.packages import PUBLISHED_LISTS, open_published, published_path
from tgc.runtime.dictionary.stores import HashedLines, MergedStores, WordStore, hashed_lines
from tgc.runtime.dictionary.table import LearntTable, read_table
from tgc.runtime.dictionary.tagger import SentenceWord, transition_odds, weighed_in_context
from tgc.runtime.dictionary.tagset import Tag, WordAnalysis, features_of, has_known_lemma

_REMEMBERED_WORDS = 30_000
_REMEMBERED_TRANSITIONS = 100_000
_LONGEST_WORD = 100
_LONG_WORD = 8
"""So long a word is hardly ever one letter away from another by chance."""
_NOTHING_KNOWN = WordAnalysis("", Tag("X"))


class Dictionary:
    """`published` pairs names of published lists with languages, `forms` is the writer's own list, in the lines of
    `HashedLines`, and `table` is the text of a learnt table. With `compounds`, known words join to make new ones.
    With `names`, an unknown word with a capital or a figure is guessed, unless it looks like a slip."""

    def __init__(
        self,
        *,
        published: Sequence[tuple[str, str]] = (),
        forms: str = "",
        table: str = "",
        compounds: bool = False,
        names: bool = False,
    ) -> None:
        self.published = published
        self.has_compounds = compounds
        self.guesses_names = names
        self.is_learnt = bool(table)
        self._forms = forms
        self._table_text = table
        self._word = lru_cache(_REMEMBERED_WORDS)(self._sentence_word)

    @cached_property
    def missing(self) -> list[str]:
        """The distributions that must be installed before this dictionary can be used."""
        paths = {(name, language): published_path(name, language) for name, language in self.published}
        absent = [name for (name, _), path in paths.items() if not path or not os.path.isfile(path)]
        return list(dict.fromkeys(PUBLISHED_LISTS[name].distribution for name in absent))

    @cached_property
    def store(self) -> WordStore:
        stores = [
            open_published(name, language, published_path(name, language) or "") for name, language in self.published
        ]
        if self._forms:
            stores.append(HashedLines(b"".join(hashed_lines(self._forms.split("\n")))))
        return MergedStores(stores)

    @cached_property
    def table(self) -> LearntTable:
        return read_table(self._table_text) if self._table_text else LearntTable()

    @cached_property
    def lemmatiser(self) -> Lemmatiser:
        return Lemmatiser(self.store, self.table, self.has_compounds)

    @cached_property
    def _step_odds(self) -> Callable[[Tag, Tag], float]:
        return lru_cache(_REMEMBERED_TRANSITIONS)(partial(transition_odds, self.table.transitions))

    def open(self) -> None:
        """Do what takes long on first use."""
        self.lemmatiser  # noqa: B018

    def usual_upos(self, form: str, initial: bool) -> str:
        """The word's likeliest part of speech, whatever its neighbours."""
        analyses = self._word(form, initial).analyses
        return analyses[0].tag.upos if analyses else ""

    def has_seen(self, form: str) -> bool:
        return form in self.table.seen or form.lower() in self.table.seen

    def analyses(self, forms: Sequence[str], caseless: bool = False) -> list[list[WordAnalysis]]:
        """What each token of a sentence may be, the likeliest first. In a `caseless` one, capitals may be missing."""
        first = next((index for index, form in enumerate(forms) if any(map(str.isalnum, form))), 0)
        words = [self._word(form, index == first) for index, form in enumerate(forms)]
        if caseless:
            words = [self._with_capital(word) if word.form.islower() else word for word in words]
        if not self.is_learnt:
            return [list(word.analyses) for word in words]
        weighable = [word if word.analyses else word._replace(analyses=[_NOTHING_KNOWN]) for word in words]
        weighed = weighed_in_context(weighable, self.table.context, self._step_odds)
        found = [own if word.analyses else [] for word, own in zip(words, weighed, strict=True)]
        return self._with_particles(forms, found) if self.table.particles else found

    def analyses_alone(self, form: str) -> Sequence[WordAnalysis]:
        """What a word inside a sentence may be, whatever its neighbours."""
        return self._word(form, False).analyses

    def _sentence_word(self, form: str, initial: bool) -> SentenceWord:
        if not 0 < len(form) <= _LONGEST_WORD:
            return SentenceWord(form, 0, [])
        analyses = self._given_analyses(form, initial)
        if not analyses and self.is_learnt:
            analyses = possible_analyses(self.table.word, word_candidates(self.lemmatiser, form, initial))
        return SentenceWord(form, self.lemmatiser.stored(form).cluster, analyses)

    def _with_capital(self, word: SentenceWord) -> SentenceWord:
        capitalised = word.form.capitalize()
        if self.has_seen(word.form) and capitalised not in self.table.seen:
            return word
        more = self._word(capitalised, False).analyses if self.lemmatiser.is_word(capitalised) else ()
        return word._replace(analyses=sorted(dict.fromkeys([*word.analyses, *more]), key=lambda each: each.cost))

    def _given_analyses(self, form: str, initial: bool) -> list[WordAnalysis]:
        """What the writer's own list says is all that is said of a form."""
        stored = self.lemmatiser.stored
        found = list(stored(form).analyses)
        if initial and not form[0].islower():
            found += stored(form[0].lower() + form[1:]).analyses
        for spelling in (form.lower(), form.capitalize()):
            found = found or list(stored(spelling).analyses)
        return sorted(dict.fromkeys(found), key=lambda analysis: analysis.cost)

    def _with_particles(self, forms: Sequence[str], analyses: list[list[WordAnalysis]]) -> list[list[WordAnalysis]]:
        """A finite verb may belong with a later word, if the two together are a lemma.

        So may an infinitive, since a treebank may have had no other use of a form that is also finite.
        """
        for position, own in enumerate(analyses):
            particle = next((each for each in own if each.tag in self.table.particles), None)
            for earlier in analyses[:position] if particle else ():
                earlier += self._particle_verbs(forms[position].lower(), earlier)
        return analyses

    def _particle_verbs(self, particle: str, analyses: Sequence[WordAnalysis]) -> list[WordAnalysis]:
        return [
            each._replace(particle=particle)
            for each in analyses
            if not each.particle
            and features_of(each.tag).get("VerbForm") in ("Fin", "Inf")
            and self.lemmatiser.is_word(particle + each.lemma)
        ]

    def vouches_for(self, form: str, analyses: Sequence[WordAnalysis], listed: Container[str]) -> bool:
        """Whether a word counts as known without `--guess`."""
        if has_known_lemma(analyses):  # A long slip with a capital may be a rare word without one: Klempnre.
            return len(form) < _LONG_WORD or has_known_lemma(analyses[:1]) or not any(self._slips(form, listed))
        if not self.guesses_names or (form.islower() and form.isalpha()):
            return False
        return form.isupper() or not form.isalpha() or not any(self._slips(form, listed))

    def _slips(self, form: str, listed: Container[str]) -> Iterator[str]:
        """The common words that are one keystroke away."""
        for other in self._one_edit_away(form):
            is_common = other in listed or any(seen.tag.upos != "PROPN" for seen in self.table.seen_as(other))
            may_be_inflected = other[:-2] == form[: len(other) - 2] and sorted(other) != sorted(form)
            if is_common or (len(form) >= _LONG_WORD and not may_be_inflected and self.store.find(other).forms):
                yield other

    def words_near(self, form: str, listed: Container[str]) -> list[str]:
        """The words that are one keystroke away: listed ones, then the treebanks', then the others."""
        if len(form) > _LONGEST_WORD:
            return []
        near = dict.fromkeys(self._one_edit_away(form))
        common = [other for words in (listed, self.table.seen) for other in near if other in words]
        return list(dict.fromkeys([*common, *[other for other in near if self.store.find(other).exists]]))

    def _one_edit_away(self, form: str) -> Iterator[str]:
        for at in range(len(form) + 1):
            start, rest = form[:at], form[at:]
            if len(rest) > 1 and rest[0] != rest[1]:
                yield start + rest[1] + rest[0] + rest[2:]
            if rest:
                yield start + rest[1:]
            for letter in self._alphabet if at or form.islower() else ():
                yield start + letter + rest
                if rest and letter != rest[0]:
                    yield start + letter + rest[1:]

    @cached_property
    def _alphabet(self) -> list[str]:
        letters = Counter("".join(self.table.seen) + self._forms[:100_000])
        return [letter for letter, _ in letters.most_common() if letter.islower()][:32]
