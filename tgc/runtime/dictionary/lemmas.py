"""The lemmas that a written word may belong to."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from tgc.runtime.dictionary.endings import inflected_by, unaccented
from tgc.runtime.dictionary.stores import WordStore
from tgc.runtime.dictionary.table import LearntTable

AS_LISTED, AS_SEEN, BY_ANALOGY, AS_COMPOUND, BY_SHAPE = "listed", "seen", "analogy", "compound", "shape"
_REMEMBERED_SPELLINGS = 20_000
_SHORTEST_STEM = 3
_SHORTEST_FIRST_PART = 3
_SHORTEST_LAST_PART = 4
_LONGEST_LINK = 2
_LONGEST_COMPOUND = 60
_FIGURES = re.compile(r"\d")


class Lemmatisation(NamedTuple):
    """A word's `spelling` as a form of a `lemma`, and `how` that is known. Both lack a compound's `first_part`."""

    spelling: str
    lemma: str
    how: str
    first_part: str = ""

    @property
    def whole_lemma(self) -> str:
        joined = self.first_part and not self.first_part.endswith("-")
        return self.first_part + (self.lemma.lower() if joined else self.lemma)


def seen_key(form: str) -> str:
    """Numbers of one shape count as one form."""
    return form if form.isalpha() else _FIGURES.sub("0", form)


class Lemmatiser:
    def __init__(self, store: WordStore, table: LearntTable, has_compounds: bool) -> None:
        self.table = table
        self.has_compounds = has_compounds
        self.stored = lru_cache(_REMEMBERED_SPELLINGS)(store.find)
        self.paradigm = lru_cache(_REMEMBERED_SPELLINGS)(self._paradigm)
        self._by_ending: dict[str, list[str]] = {}
        for change in table.implied:
            self._by_ending.setdefault(change.partition(">")[2], []).append(change)

    def is_word(self, spelling: str) -> bool:
        return spelling in self.table.seen or self.stored(spelling).exists

    def lemmatisations(self, form: str) -> list[Lemmatisation]:
        """A capital may be the sentence's, and a word in capitals or without any may stand for one with a capital."""
        spellings = [form, form.lower(), form.capitalize()] if form.isupper() else [form, form[:1].lower() + form[1:]]
        found = [each for spelling in dict.fromkeys(spellings) for each in self._of_spelling(spelling)]
        if not found and form.islower():
            found = self._of_spelling(form.capitalize())
        found = found or self._of_compound(form)
        if not found or (form[:1].isupper() and all(each.spelling != form for each in found)):
            found.append(Lemmatisation(form, form, BY_SHAPE))
        return found

    def _of_spelling(self, spelling: str) -> list[Lemmatisation]:
        stored = self.stored(spelling)
        lemmas = {lemma: AS_LISTED for lemma in stored.lemmas if not _lacks_prefix(spelling, lemma)}
        if stored.forms:
            lemmas[spelling] = AS_LISTED
        for seen in self.table.seen_as(seen_key(spelling)):
            lemmas.setdefault(seen.lemma if spelling in self.table.seen else spelling, AS_SEEN)
        if lemmas or stored.cluster:
            for lemma in self._by_analogy(spelling):
                lemmas.setdefault(lemma, BY_ANALOGY)
        return [Lemmatisation(spelling, lemma, how) for lemma, how in lemmas.items()]

    def _by_analogy(self, spelling: str) -> list[str]:
        """Lists give a form one lemma. Another is likely if its paradigm has a gap that this form would fill."""
        lemmas = []
        for start in range(max(_SHORTEST_STEM, len(spelling) - 4), len(spelling) + 1):
            for change in self._by_ending.get(spelling[start:], ()):
                lemma = spelling[:start] + change.partition(">")[0]
                forms = self.stored(lemma).forms
                if forms and any(inflected_by(other, lemma) in forms for other in self.table.implied[change]):
                    lemmas.append(lemma)
        return lemmas

    def _of_compound(self, form: str) -> list[Lemmatisation]:
        """A compound is inflected as its last part is."""
        first, hyphen, last = form.rpartition("-")
        if first and last:
            found = self._of_spelling(last) or self._of_compound(last)
            return [each._replace(first_part=first + hyphen + each.first_part) for each in found]
        if not self.has_compounds or len(form) > _LONGEST_COMPOUND:
            return []
        for split in range(_SHORTEST_FIRST_PART, len(form) - _SHORTEST_LAST_PART + 1):
            first, last = form[:split], form[split:].lower()
            spellings = [last.capitalize(), last] if form[0].isupper() else [last]
            found = [each for spelling in spellings if self.is_word(spelling) for each in self._of_spelling(spelling)]
            # Among the short words with a capital there are so many names that nearly any letters would pass.
            is_telling = form[0].isupper() or len(first) > _SHORTEST_LAST_PART or self.is_word(first)
            if found and is_telling and self._begins_compounds(first):
                return [each._replace(how=AS_COMPOUND, first_part=first) for each in found]
        return []

    def is_compound(self, first: str, last: str, first_is_listed: bool) -> bool:
        """Whether a word is a form of the lemma that its last part is a form of. Fahrzeuge has nothing of Zeuge."""
        whole = first + last.lower()
        lemmas = self.stored(whole.capitalize() if last[0].isupper() else whole).lemmas
        if last[0].isupper() and not lemmas and self.stored(whole).lemmas:
            return False
        endings = tuple([lemma.lower() for lemma in (*self.stored(last).lemmas, last)])
        if lemmas and not any(lemma.lower().endswith(endings) for lemma in lemmas):
            return False
        if first_is_listed or first.endswith("-"):
            return True
        if lemmas and len(first) <= _SHORTEST_LAST_PART:  # Senator is no Tor, though Sena is a name.
            return first in self.table.seen or first.capitalize() in self.table.seen
        return self._begins_compounds(first)

    def _begins_compounds(self, part: str) -> bool:
        """Whether this is a word, perhaps with a linking letter or two (Arbeit-s), or a compound itself."""
        stems = [part[: len(part) - link] for link in range(_LONGEST_LINK + 1) if link == 0 or len(part) - link > 3]
        if any(self.is_word(spelling) for stem in stems for spelling in (stem.capitalize(), stem.lower())):
            return True
        if any(self.stored(spelling).cluster for spelling in (part.capitalize(), part.lower())):
            return len(part) > _SHORTEST_FIRST_PART
        splits = range(_SHORTEST_LAST_PART, len(part) - _SHORTEST_LAST_PART + 1)
        return any(self.is_word(part[:at].capitalize()) and self.is_word(part[at:].capitalize()) for at in splits)

    def _paradigm(self, lemma: str) -> list[str]:
        """The probes that lead from a lemma to one of its forms."""
        forms, bare = set(unaccented("\t".join(self.stored(lemma).forms)).split("\t")), unaccented(lemma)
        return [change for change in self.table.probes if inflected_by(change, bare) in forms]


def _lacks_prefix(form: str, lemma: str) -> bool:
    """Lists give some verbs the lemma of a compound, whose particle would stand apart."""
    return len(form) > 3 and form[:4] in lemma[1:] and form[:2].lower() != lemma[:2].lower()
