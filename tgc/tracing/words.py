"""The look-up of a sentence's words, entry by entry, with their placement in fields."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tgc.inspection.origins import listed_at
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import counted, listing, one_line
from tgc.runtime.lexicon.lookup import Lookup
from tgc.runtime.lexicon.sentence import SentenceLookup, TokenReadings
from tgc.runtime.model.categories import Costed
from tgc.runtime.model.lexicon import Entry
from tgc.runtime.support.limits import Budget
from tgc.runtime.text.tokens import Token
from tgc.tracing.boxes import NOTE, Box, Tracer
from tgc.tracing.machine import TracedCategories

_ENTRY_WIDTH = 80


class _EntryLookup(Lookup):
    """Words with equal descriptions share an entry. It is shown as the clause that lists the `spelling` at hand."""

    source: SourceGrammar
    categories: TracedCategories
    spelling = ""

    def by_tags(self) -> list[Costed]:
        tags = " ".join(f"{key}={value}" for key, value in self.token.tags)
        tracer, box = self.categories.tracer, Box(lambda: f"token {tags}")
        tracer.enter(box)
        readings = super().by_tags()
        _leave(tracer, box, readings, f"token: {counted(len(readings), 'reading')}")
        return readings

    def _derive(self, word: str, depth: int) -> list[Costed]:
        """Another spelling, or the input of a lexical rule."""
        if word != (self.spelling or self.token.key):
            self.categories.tracer.note(NOTE, lambda: f'the entries for "{word}"')
        self.spelling = word
        return super()._derive(word, depth)

    def tried(self, clauses: Iterable[tuple[Entry, str | None, Sequence[str]]]) -> list[Costed]:
        clauses, origins = list(clauses), self.categories.origins
        for entry, cell, _ in clauses:
            place = listed_at(self.source, entry, cell, self.spelling)
            if entry.code in origins and (clause := self.source.clause_at(place)):
                title = f"entry {one_line(clause.text, _ENTRY_WIDTH)}"
                origins[entry.code] = origins[entry.code]._replace(title=title, place=place, names=frozenset([place]))
        return super().tried(clauses)


class TracedLookup(SentenceLookup):
    """Each token is looked up afresh, in a box of its own."""

    categories: TracedCategories

    def __init__(
        self, source: SourceGrammar, categories: TracedCategories, tokens: Sequence[Token], budget: Budget, guess: bool
    ) -> None:
        super().__init__(categories, {}, tokens, budget, guess, as_tagged=False)
        self.source = source

    def lookup(self, token: Token) -> Lookup:
        lookup = _EntryLookup(self.categories, self.known, token, self.budget)
        lookup.source = self.source
        return lookup

    def follow(self, index: int, with_dictionary: bool) -> TokenReadings:
        token, tracer = self.tokens[index], self.categories.tracer
        box = Box(lambda: f'word "{token.form}"')
        self.known.clear()
        tracer.enter(box)
        if with_dictionary and self.dictionary:
            found = self._with_offers(token, self.analyses[index], wide=True)
        else:
            found = self._listed(token, self.guess)
        summary = f"{box.text()}: {counted(len(found.readings), 'reading')}"
        if self.source.has_fields:
            summary += f", in {listing([label for label, _, _ in found.placed], 'or') or 'no field'}"
        _leave(tracer, box, found.readings, summary)
        return found


def _leave(tracer: Tracer, box: Box, readings: Sequence[Costed], summary: str) -> None:
    box.result = lambda: summary
    if readings:
        tracer.exit(box)
    else:
        tracer.fail(box)
