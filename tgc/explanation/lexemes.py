"""The lemmas behind a sentence's words: their other forms, and where they are listed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from os.path import commonprefix
from typing import NamedTuple

from tgc.explanation.trees import Node
from tgc.inspection.calculus import excess
from tgc.runtime.dictionary.tagset import WordAnalysis
from tgc.runtime.model.lexicon import escape_field, unescape_field
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.text.tokens import Token

_MOST_DICTIONARY_FORMS = 10
_MOST_LEMMAS = 2
_PER_RANK = 0.1
"""A paradigm lists its plain forms first, so this keeps a present tense where the stem changes."""


class Lexeme(NamedTuple):
    place: str
    entry: int
    forms: list[str]


class Lexemes:
    def __init__(self, parsing: SentenceParse) -> None:
        self.lookup = parsing.lookup
        self.grammar = parsing.grammar
        self.lexicon = parsing.grammar.lexicon

    def spellings(self, word: str) -> list[str]:
        return [word] if word in self.lexicon.words else self.lexicon.spellings(word)

    def _listing(self, form: str) -> Iterator[Lexeme]:
        table, wanted = self.lexicon.lexemes, f"\t{escape_field(form)}\t"
        end = 0
        while (at := table.find(wanted, end)) >= 0:
            end = table.find("\n", at)
            place, entry, *forms = map(unescape_field, table[table.rfind("\n", 0, at) + 1 : end - 1].split("\t"))
            if form in forms:
                yield Lexeme(place, int(entry), forms)

    def listed_forms(self, word: str) -> dict[str, float]:
        """A word's other forms in the lexicon, each with its distance from the word."""
        found: dict[str, float] = {}
        declared = self.lexicon.wording.forms if self.lexicon.wording else ()
        for spelling in self.spellings(word):
            paradigms = [lexeme.forms for lexeme in self._listing(spelling)]
            for forms in [*paradigms, *[forms for forms in declared if spelling in forms]]:
                for rank, form in enumerate(forms):
                    found.setdefault(form, _distance(spelling, form) + rank * _PER_RANK)
            found.pop(spelling, None)
        return found

    def dictionary_forms(self, word: str, analyses: Sequence[WordAnalysis]) -> dict[str, float]:
        """The forms of a word's likeliest lemmas that are spelt most like it. A compound keeps its first part."""
        dictionary, forms = self.lookup.dictionary, []
        if dictionary is None:
            return {}
        likely = list(dict.fromkeys(analysis.lemma for analysis in analyses))[:_MOST_LEMMAS]
        for each in dictionary.lemmatiser.lemmatisations(word):
            if each.whole_lemma in likely:
                own = [each.lemma, *dictionary.lemmatiser.stored(each.lemma).forms]
                forms += [
                    each._replace(lemma=form).whole_lemma
                    for form in own
                    if form[0].isupper() == each.lemma[0].isupper()
                ]
        nearest = sorted(set(forms) - {word}, key=lambda form: (_distance(word, form), form))
        return {form: _distance(word, form) for form in nearest[:_MOST_DICTIONARY_FORMS]}

    def place_of(self, leaf: Node) -> str:
        """The `file:line` of the entry that a word in a tree has its category from; empty if it is not listed."""
        word = leaf.words[leaf.positions[0]]
        lookup = self.lookup.lookup(Token(word))
        lookup.budget.renew()
        for spelling in dict.fromkeys([word, *self.lexicon.spellings(word)]):
            fields = [field.split("/") for field in self.lexicon.words.get(spelling, "").split("\t")]
            for lexeme in self._listing(spelling):
                entry = self.lexicon.entries[lexeme.entry]
                own = [field[1:] or [""] for field in fields if field[0] == str(lexeme.entry)]
                readings = lookup.tried((entry, cell, list(map(unescape_field, atoms))) for cell, *atoms in own)
                if any(not excess(self.grammar.signature, reading, leaf.category) for reading, _ in readings):
                    return lexeme.place
        return ""


def _distance(word: str, form: str) -> float:
    return len(word) + len(form) - 2 * len(commonprefix([word, form]))
