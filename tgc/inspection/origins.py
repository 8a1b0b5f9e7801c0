"""The clauses that give a word its readings, and those that give a reading its fields."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tgc.grammar.forms import SUBJECT
from tgc.grammar.pheno import Tie
from tgc.inspection.calculus import excess
from tgc.inspection.clashes import holds
from tgc.inspection.source import SourceGrammar
from tgc.runtime.dictionary.tagset import FROM_GUESS
from tgc.runtime.lexicon.derivation import WordDerivation
from tgc.runtime.lexicon.lookup import Lookup
from tgc.runtime.lexicon.sentence import ABOUT_THE_WORD, ReadingGroup, TokenReadings, given_analysis
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.categories import Costed, cheapest_each
from tgc.runtime.model.lexicon import Entry, LexicalRule
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.support.limits import Budget
from tgc.runtime.text.tokens import Token


class TracedWord(Lookup):
    """A token's readings, `found` afresh, and the `places` of the entries and lexical rules that made them."""

    def __init__(self, source: SourceGrammar, token: Token, readings: TokenReadings, caseless: bool) -> None:
        super().__init__(source.categories, {}, token, Budget())
        self.source = source
        self.places: dict[FeatureStructure, str] = {}
        found: list[Costed] = []
        for group, more in readings.groups:
            own = self._offered(group) if group.lookup_token.tags != token.tags else self._own(group, caseless)
            found += [(category, cost + more) for category, cost in own]
        self.found = cheapest_each(found)

    def _own(self, group: ReadingGroup, caseless: bool) -> list[Costed]:
        return self.readings(caseless, group.source == FROM_GUESS)[0]

    def _offered(self, group: ReadingGroup) -> list[Costed]:
        plain, traced = self.token, set(self.places)
        self.token = group.lookup_token
        found, analysis = self.by_tags(), given_analysis(self.token)
        self.token = plain
        feats = "|".join(pair for pair in analysis.tag.feats.split("|") if pair.partition("=")[0] not in ABOUT_THE_WORD)
        tags = " ".join(filter(None, [analysis.lemma, analysis.tag.upos, analysis.tag.xpos, feats]))
        origin = "the dictionary's guess" if group.source == FROM_GUESS else "the dictionary"
        for category in {category for category, _ in found} - traced:
            self.places[category] = f"{origin} ({tags}) and {self.places[category]}"
        return found

    def tried(self, clauses: Iterable[tuple[Entry, str | None, Sequence[str]]]) -> list[Costed]:
        clauses = list(clauses)
        found = super().tried(clauses)
        wanting = {category for category, _ in found} - self.places.keys()
        for clause in clauses:
            for category, _ in super().tried([clause]) if wanting else ():
                if category in wanting:
                    wanting.remove(category)
                    self.places[category] = listed_at(self.source, clause[0], clause[1], self.token.key)
        return found

    def rewritten(
        self, rule: LexicalRule, readings: Iterable[Costed], derivation: WordDerivation | None = None
    ) -> list[Costed]:
        found = super().rewritten(rule, readings, derivation)
        for category, _ in found:
            self.places.setdefault(category, f"lexical rule at {rule.place}")
        return found

    def _extend(self, entry: Entry, reading: Costed, atoms: Sequence[str]) -> list[Costed]:
        found = super()._extend(entry, reading, atoms)
        is_compound = entry in self.lexicon.compounds
        for category, _ in found:
            self.places[category] = (
                f"compound, {entry.place}" if is_compound else self.places.get(reading[0], entry.place)
            )
        return found

    def behind(self, finished: FeatureStructure) -> list[FeatureStructure]:
        """The readings that a word in a finished tree may have started as, the more specific ones first."""
        signature = self.source.signature
        found = [reading for reading, _ in self.found if not excess(signature, reading, finished)]
        return sorted(found, key=lambda reading: sum(not excess(signature, reading, other) for other in found))

    def at_word(self, reading: FeatureStructure) -> tuple[Machine, int]:
        """A machine whose goals can ask about the token, and a reading on its heap."""
        m = self.source.machine(self.budget)
        m.lookup = self
        return m, load_structure(m, reading)[0]

    def fits(self, reading: FeatureStructure, tie: Tie) -> bool:
        """Whether a reading unifies with a rule's description, whatever the rule's condition says."""
        m, node = self.at_word(reading)
        return holds(m, [(self.source.goal_code(tie.procedure.goal.parts[0], [SUBJECT]), (node,))])

    def placing(self, reading: FeatureStructure) -> list[Tie]:
        """The `matches` rules that place a reading."""
        found = []
        for tie in sorted(self.source.model.pheno.matches, key=lambda tie: not tie.conditional):
            m, node = self.at_word(reading)
            if holds(m, [(self.source.code_of(tie.procedure), (node,))]):
                found.append(tie)
            if m.committed:
                break
        return found


def listed_at(source: SourceGrammar, entry: Entry, cell: str | None, word: str) -> str:
    """Words with equal descriptions share an entry, so its own place may be another word's."""
    entries = source.model.entries
    for listing in entries.listings:
        if source.grammar.lexicon.entries[listing.entry] is entry:
            forms = listing.stems[:1]
            if listing.paradigm:
                cells = [c for c in entries.cells_of(listing.term.make(listing.paradigm)) if str(c.number) == cell]
                forms = [form for c in cells for form in source.trial.spell(c.form, listing.stems)]
            if word.casefold() in [form.casefold() for form in forms]:
                return listing.term.place
    return entry.place


def traced_word(source: SourceGrammar, parsing: SentenceParse, position: int) -> TracedWord:
    """A word of a sentence that has been looked up."""
    token = parsing.tokens[parsing.positions[position]]
    return TracedWord(source, token, parsing.found[position], parsing.lookup.caseless)
