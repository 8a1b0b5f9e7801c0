"""The table of words: those that entries list, the forms of paradigms, and what lexical rules derive from them."""

from __future__ import annotations

from collections.abc import Iterator

from tgc.compiler.checks import Sample, check_entries
from tgc.compiler.closure import LexicalClosure
from tgc.compiler.trial import Trial
from tgc.grammar.entries import Listing, ParadigmCell
from tgc.runtime.model.lexicon import escape_field


def word_table(trial: Trial) -> str:
    """The text that `Lexicon` reads. The trial's own lexicon gets words and lexemes; its entries are checked."""
    words = trial.grammar.lexicon.words
    listed = _ListedWords(trial)
    words.update({word: "\t".join(fields) for word, fields in listed.fields.items() if word})
    trial.grammar.lexicon.lexemes = "".join(listed.lexemes)
    check_entries(trial, list(listed.samples.values()), listed.cells())
    trial.report.stop_on_errors()
    for derivation in LexicalClosure(trial).derivations():
        word, field = derivation.word, derivation.field()
        words[word] = f"{words[word]}\t{field}" if word in words else field
    return "".join(f"{escape_field(word)}\t{fields}\n" for word, fields in words.items())


class _ListedWords:
    """Each word's `fields` in the table, the lines of `lexemes`, and a sample word for each entry in each cell."""

    def __init__(self, trial: Trial) -> None:
        self.trial = trial
        self.fields: dict[str, dict[str, None]] = {}
        self.samples: dict[tuple[int, str], Sample] = {}
        self.lexemes: list[str] = []
        self._paradigms: dict[str, list[ParadigmCell]] = {}
        for listing in trial.model.entries.listings:
            self._add(listing)

    def cells(self) -> dict[str, ParadigmCell]:
        """The cells of the paradigms that are used, by their names in the table."""
        return {str(cell.number): cell for cells in self._paradigms.values() for cell in cells}

    def _add(self, listing: Listing) -> None:
        atoms = "".join(f"/{escape_field(atom)}" for atom in listing.atoms)
        forms = list(self._forms(listing))
        cells = [listing.term.place, str(listing.entry), *dict.fromkeys(word for _, word in forms)]
        self.lexemes.append("".join(f"{escape_field(cell)}\t" for cell in cells) + "\n")
        for cell, word in forms:
            field = f"{listing.entry}/{cell}{atoms}" if cell or atoms else str(listing.entry)
            self.fields.setdefault(word, {})[field] = None
            if (listing.entry, cell) not in self.samples:
                self.samples[listing.entry, cell] = Sample(listing, cell, word)

    def _forms(self, listing: Listing) -> Iterator[tuple[str, str]]:
        """A listing's words, each after the name of its cell, which is empty without a paradigm."""
        trial, paradigm = self.trial, listing.paradigm
        if paradigm is None:
            yield "", listing.stems[0]
            return
        if paradigm not in self._paradigms:
            self._paradigms[paradigm] = trial.model.entries.cells_of(listing.term.make(paradigm))
        with trial.blaming(listing.term):
            for cell in self._paradigms[paradigm]:
                for word in trial.spell(cell.form, listing.stems):
                    yield str(cell.number), word
