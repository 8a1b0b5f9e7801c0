"""All that a parser has worked out about its grammar. Nothing here belongs to one sentence.

Tables only grow, and an entry never changes once it is made, so threads can share them. A parser
starts a new ParserCache when the old one has grown large.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from tgc.runtime.lexicon.lookup import PlacedReading
from tgc.runtime.logic.signature import bits_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.tables import Grammar, PhenoChain, SponsorConstraints
from tgc.runtime.pheno.earley import Automata
from tgc.runtime.pheno.licensing import Placements
from tgc.runtime.rules.conditions import Shape
from tgc.runtime.rules.item_sets import Bundle, Bundles, Completion
from tgc.runtime.rules.items import ActiveItems
from tgc.runtime.rules.steps import Steps
from tgc.runtime.rules.unary import UnaryChains
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo
from tgc.runtime.tecto.yields import Spans

Standing = tuple[list[tuple[int, SponsorConstraints, Placements, float]], list[int], int, int]
"""How regions stand in fields: under sponsors; open to the domain around them; all labels, and the open ones."""


class Word:
    """Placed readings, as all words with the same ones share them.

    `open` has the pheno chains without a sponsor for each reading. `closed` has, for each label and enclosure,
    the chains that witness it and the pheno chains. `fields` are all that the word can stand in.
    """

    __slots__ = ("placed_readings", "open", "closed", "fields", "seeds")

    def __init__(
        self,
        placed_readings: Sequence[PlacedReading],
        open_: dict[FeatureStructure, Placements],
        closed: list[tuple[Completion, Placements]],
    ) -> None:
        self.placed_readings = placed_readings
        self.open = open_
        self.closed = closed
        self.fields = 0
        for placements in [*open_.values(), *[placements for _, placements in closed]]:
            self.fields |= placements.fields
        self.seeds: dict[int, LexicalEdges] = {}


class LexicalEdges:
    """The passive edges that a word gives where certain fields are live: by `open` chains, and by `closed` ones."""

    __slots__ = ("labels", "open", "closed", "categories")

    def __init__(
        self,
        labels: int,
        open_: Completion,
        closed: list[tuple[Completion, Placements, float]],
        categories: Bundle | None,
    ) -> None:
        self.labels = labels
        self.open = open_
        self.closed = closed
        self.categories = categories


class ParserCache:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.categories = Categories(grammar)
        self.steps = Steps(self.categories)
        self.states = ActiveItems(self.steps)
        self.chains = UnaryChains(self.states)
        self.bundles = Bundles(self.chains)
        self.automata = Automata(grammar.pheno, open_only=False)
        self.open_automata = Automata(grammar.pheno, open_only=True)
        self.root_cores = grammar.pheno.mask(label for label in grammar.pheno.roots if label in grammar.pheno.automata)
        self.root_starts = self.automata.starts(self.root_cores)
        self.spans = Memo(Spans)
        self.standing = Memo(self._standing)
        self.rooted = Memo(self._rooted)
        self.lookups: dict[Any, Any] = {}
        self.layouts: dict[Any, tuple[float, Any] | None] = {}
        self._words: dict[Sequence[PlacedReading], Word] = {}
        self._placements: dict[Any, Placements] = {}

    @property
    def size(self) -> int:
        spans = sum(4 * len(spans) for spans in list(self.spans.values()))
        return self.categories.size + self.automata.size + self.open_automata.size + 20 * len(self.layouts) + spans

    def placements(self, pheno_chains: Iterable[tuple[PhenoChain, float]]) -> Placements:
        bit = self.grammar.pheno.bit
        key = tuple(
            [(bit[pheno_chain.nodes[-1]], pheno_chain, pheno_chain.cost + cost) for pheno_chain, cost in pheno_chains]
        )
        return self._placements.get(key) or self._placements.setdefault(key, Placements(key))

    def shape(self, labels: int, inner: int = 0) -> Shape:
        """The shape of a stretch with these labels over it, and the `inner` ones within it."""
        return True, labels & self.grammar.matched, labels & self.grammar.covered | inner

    def word(self, placed_readings: Sequence[PlacedReading], budget: Budget) -> Word:
        found = self._words.get(placed_readings)
        if found is None:
            pheno_chains = self.grammar.pheno.pheno_chains
            open_: dict[FeatureStructure, list[tuple[PhenoChain, float]]] = {}
            for label, category, cost in placed_readings:
                open_.setdefault(category, []).extend(
                    (pheno_chain, cost) for pheno_chain in pheno_chains[label] if not pheno_chain.sponsorship
                )
            placements = {category: self.placements(found) for category, found in open_.items() if found}
            found = self._words[placed_readings] = Word(
                placed_readings, placements, self.witnessed(placed_readings, pheno_chains, budget)
            )
            self.categories.size += 10 + 4 * len(placed_readings)
        return found

    def witnessed(
        self, placed_readings: Sequence[PlacedReading], pheno_chains: Mapping[str, list[PhenoChain]], budget: Budget
    ) -> list[tuple[Completion, Placements]]:
        """The pheno chains with sponsors over a word that its unary chains can witness."""
        found = []
        for label in dict.fromkeys(label for label, _, _ in placed_readings):
            readings = [((cost, None), category) for placed, category, cost in placed_readings if placed == label]
            for sponsorship, placements in self._by_sponsorship(pheno_chains.get(label, ())):
                completion = self.bundles.complete(readings, False, self.shape(sponsorship.labels), sponsorship, budget)
                if completion.categories:
                    found.append((completion, placements))
        return found

    def _by_sponsorship(self, pheno_chains: Iterable[PhenoChain]) -> list[tuple[SponsorConstraints, Placements]]:
        groups: dict[SponsorConstraints, list[tuple[PhenoChain, float]]] = {}
        for pheno_chain in pheno_chains:
            if pheno_chain.sponsorship:
                groups.setdefault(pheno_chain.sponsorship, []).append((pheno_chain, 0))
        return [(sponsorship, self.placements(group)) for sponsorship, group in groups.items()]

    def seed(self, word: Word, fields: int, budget: Budget) -> LexicalEdges:
        readings = [((s.floor(fields), s), category) for category, s in word.open.items() if s.fields & fields]
        closed = [(completion, s, s.floor(fields)) for completion, s in word.closed if s.fields & fields]
        labels = _labels_in(fields, [*word.open.values(), *[placements for _, placements, _ in closed]])
        completion = self.bundles.complete(readings, False, self.shape(labels), None, budget)
        categories = completion.categories
        for other, _, _ in closed:
            categories = self.bundles.union(categories, other.categories)
        found = word.seeds[fields] = LexicalEdges(labels, completion, closed, categories)
        return found

    def _standing(self, cores: int, fields: int) -> Standing:
        closed, open_, labels, open_labels = [], [], 0, 0
        for core in bits_of(cores):
            groups = self._by_sponsorship(pheno_chain for _, pheno_chain in self.automata.pheno_chains[core])
            closed += [(core, sponsorship, s, s.floor(fields)) for sponsorship, s in groups if s.fields & fields]
            labels |= _labels_in(fields, [placements for _, placements in groups])
            if self.open_automata.rises[core] & fields:
                open_.append(core)
                open_labels |= _labels_in(
                    fields, [self.placements((t, 0) for _, t in self.open_automata.pheno_chains[core])]
                )
        self.categories.size += 10
        return closed, open_, labels | open_labels, open_labels

    def _rooted(self, cores: int) -> list[tuple[int, SponsorConstraints, Placements]]:
        """How regions over the whole sentence are roots."""
        pheno = self.grammar.pheno
        return [
            (core, *group)
            for core in bits_of(cores)
            for group in self._by_sponsorship(pheno.roots.get(pheno.label[core], ()))
        ]


def _labels_in(fields: int, all_placements: Iterable[Placements]) -> int:
    labels = 0
    for placements in all_placements:
        for field, pheno_chain, _ in placements.pheno_chains:
            if field & fields:
                labels |= pheno_chain.labels
    return labels
