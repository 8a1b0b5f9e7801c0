"""All that a parser has worked out about its grammar. Nothing here belongs to one sentence.

Tables only grow, and an entry never changes once it is made, so threads can share them. A parser
starts a new cache when the old one has grown large.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

from tgc.runtime.lexicon.lookup import PlacedReading
from tgc.runtime.logic.signature import bits_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.model.phenogrammar import PhenoChain, SponsorConstraints
from tgc.runtime.pheno.automata import Automata
from tgc.runtime.pheno.licensing import Layout
from tgc.runtime.pheno.placements import Placement, Placements, labels_in
from tgc.runtime.ranking.relations import Relations
from tgc.runtime.rules.conditions import Shape
from tgc.runtime.rules.stepping import RuleAutomata
from tgc.runtime.rules.steps import Steps
from tgc.runtime.rules.unary import UnaryChains
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo
from tgc.runtime.tecto.sets import CategorySet, Completion, Scanned, Sets
from tgc.runtime.tecto.yields import Spans


class SponsoredWord(NamedTuple):
    """A word under sponsors of its own: the chains that witness them, and where those sponsors can stand."""

    sponsorship: SponsorConstraints
    witnesses: Completion
    placements: Placements


class SponsoredRegion(NamedTuple):
    """A region under sponsors: where those can stand, and the least that this costs."""

    region: int
    sponsorship: SponsorConstraints
    placements: Placements
    least_cost: float


class Matchable:
    """The shapes of a span with labels over it: for a `phrase` built in the domain, and for any `daughter`."""

    __slots__ = ("phrase", "daughter")

    def __init__(self, phrase: int, daughter: int) -> None:
        self.phrase = Shape(True, phrase)
        self.daughter = Shape(True, daughter)


class RegionPlacements:
    """How regions stand in certain fields: under sponsors, or `open` to the domain around them.

    `labels` are all that tecto nodes see over them.
    """

    __slots__ = ("sponsored", "open", "labels", "matchable")

    def __init__(
        self, sponsored: list[SponsoredRegion], open_: list[int], labels: int, matchable: Matchable | None
    ) -> None:
        self.sponsored = sponsored
        self.open = open_
        self.labels = labels
        self.matchable = matchable


class LexicalEdges:
    """The passive edges of a word where certain fields are live: `open` ones, and `sponsored` ones with their cost."""

    __slots__ = ("labels", "matchable", "open", "sponsored", "categories")

    def __init__(
        self,
        labels: int,
        matchable: Matchable | None,
        open_: Completion,
        sponsored: list[tuple[SponsoredWord, float]],
        categories: CategorySet | None,
    ) -> None:
        self.labels = labels
        self.matchable = matchable
        self.open = open_
        self.sponsored = sponsored
        self.categories = categories


class Word:
    """Placed readings, as all words with the same ones share them.

    `open` has each reading's placements without a sponsor. `fields` are all that the word can stand in.
    """

    __slots__ = ("placed_readings", "open", "sponsored", "fields", "edges")

    def __init__(
        self,
        placed_readings: Sequence[PlacedReading],
        open_: dict[FeatureStructure, Placements],
        sponsored: list[SponsoredWord],
    ) -> None:
        self.placed_readings = placed_readings
        self.open = open_
        self.sponsored = sponsored
        self.fields = 0
        for placements in [*open_.values(), *[word.placements for word in sponsored]]:
            self.fields |= placements.fields
        self.edges: dict[int, LexicalEdges] = {}


class ParserCache:
    def __init__(self, grammar: Grammar) -> None:
        pheno = grammar.pheno
        self.grammar = grammar
        self.categories = Categories(grammar)
        self.steps = Steps(self.categories)
        self.rules = RuleAutomata(self.steps)
        self.chains = UnaryChains(self.rules)
        self.relations = Relations(self.categories)
        self.sets = Sets(self.chains)
        self.automata = Automata(pheno, open_only=False)
        self.open_automata = Automata(pheno, open_only=True)
        self.root_regions = pheno.mask(label for label in pheno.roots if label in pheno.automata)
        self.root_starts = self.automata.starts(self.root_regions)
        self.spans = Memo(Spans)
        self.fields_of_open_regions = reduce(or_, self.open_automata.stands_in.values(), 0)
        self.shapes = Memo(Shape)
        self.sponsor_shapes = Memo(self.shape)
        self.region_placements = Memo(self._region_placements)
        self.root_placements = Memo(self._root_placements)
        self.lookups: dict[Any, Any] = {}
        self.layouts: dict[object, Layout | None] = {}
        self._words: dict[Sequence[PlacedReading], Word] = {}
        self._placements: dict[tuple[tuple[PhenoChain, float], ...], Placements] = {}

    @property
    def size(self) -> int:
        spans = 4 * sum(map(len, list(self.spans.values())))
        return self.categories.size + self.automata.size + self.open_automata.size + 20 * len(self.layouts) + spans

    def placements(self, chains: Iterable[tuple[PhenoChain, float]]) -> Placements:
        """The one record for these chains, each over something with a cost of its own."""
        key = tuple(chains)
        if key not in self._placements:
            bit = self.grammar.pheno.bit
            options = [Placement(bit[chain.nodes[-1]], chain, chain.cost + cost) for chain, cost in key]
            self._placements.setdefault(key, Placements(tuple(options)))
        return self._placements[key]

    def shape(self, labels: int, inner: int = 0) -> Shape:
        """The shape of a stretch with these labels over it, and the `inner` ones within it."""
        return self.shapes[True, labels & self.grammar.matched, labels & self.grammar.covered | inner]

    def word(self, placed_readings: Sequence[PlacedReading], budget: Budget) -> Word:
        found = self._words.get(placed_readings)
        if found is None:
            chains = self.grammar.pheno.pheno_chains
            open_: dict[FeatureStructure, list[tuple[PhenoChain, float]]] = {}
            for label, category, cost in self._weighted(placed_readings):
                open_.setdefault(category, []).extend((chain, cost) for chain in chains[label] if not chain.sponsorship)
            placements = {category: self.placements(some) for category, some in open_.items() if some}
            sponsored = self.sponsored_word(placed_readings, chains, budget)
            found = self._words[placed_readings] = Word(placed_readings, placements, sponsored)
            self.categories.size += 10 + 4 * len(placed_readings)
        return found

    def _weighted(self, placed_readings: Sequence[PlacedReading]) -> Sequence[PlacedReading]:
        weights = self.grammar.reading_weights
        return [(label, c, cost + weights.get((label, str(c.sorts[0])), 0)) for label, c, cost in placed_readings]

    def sponsored_word(
        self, placed_readings: Sequence[PlacedReading], chains: Mapping[str, list[PhenoChain]], budget: Budget
    ) -> list[SponsoredWord]:
        """The pheno chains with sponsors over a word that its unary chains can witness."""
        found, placed_readings = [], self._weighted(placed_readings)
        for label in dict.fromkeys(label for label, _, _ in placed_readings):
            for sponsorship, placements in self._by_sponsorship(chains.get(label, ())):
                readings = [(Scanned(cost, None), category) for own, category, cost in placed_readings if own == label]
                witnesses = self.sets.complete(readings, self.shape(sponsorship.labels), sponsorship, budget)
                if witnesses.categories:
                    found.append(SponsoredWord(sponsorship, witnesses, placements))
        return found

    def _by_sponsorship(self, chains: Iterable[PhenoChain]) -> list[tuple[SponsorConstraints, Placements]]:
        groups: dict[SponsorConstraints, list[tuple[PhenoChain, float]]] = {}
        for chain in chains:
            if chain.sponsorship:
                groups.setdefault(chain.sponsorship, []).append((chain, 0))
        return [(sponsorship, self.placements(group)) for sponsorship, group in groups.items()]

    def lexical_edges(self, word: Word, fields: int, budget: Budget) -> LexicalEdges:
        readings = [
            (Scanned(placements.least_cost(fields), placements), category)
            for category, placements in word.open.items()
            if placements.fields & fields
        ]
        sponsored = [
            (way, way.placements.least_cost(fields)) for way in word.sponsored if way.placements.fields & fields
        ]
        labels = labels_in(fields, [*word.open.values(), *[way.placements for way, _ in sponsored]])
        completion = self.sets.complete(readings, self.shape(labels), None, budget)
        categories = completion.categories
        for way, _ in sponsored:
            categories = self.sets.category_union(categories, way.witnesses.categories)
        matchable = self._matchable(labels, labels)
        found = word.edges[fields] = LexicalEdges(labels, matchable, completion, sponsored, categories)
        return found

    def _matchable(self, open_labels: int, labels: int) -> Matchable | None:
        matched = self.grammar.matched
        return Matchable(open_labels & matched, labels & matched) if labels & matched else None

    def _region_placements(self, regions: int, fields: int) -> RegionPlacements:
        sponsored, open_, labels, open_labels = [], [], 0, 0
        for region in bits_of(regions):
            for sponsorship, placements in self._by_sponsorship(c for _, c in self.automata.chains_over[region]):
                if placements.fields & fields:
                    sponsored.append(SponsoredRegion(region, sponsorship, placements, placements.least_cost(fields)))
                    labels |= labels_in(fields, [placements])
            if self.open_automata.stands_in[region] & fields:
                open_.append(region)
                placements = self.placements((chain, 0) for _, chain in self.open_automata.chains_over[region])
                open_labels |= labels_in(fields, [placements])
        self.categories.size += 10
        labels |= open_labels
        return RegionPlacements(sponsored, open_, labels, self._matchable(open_labels, labels))

    def _root_placements(self, regions: int) -> list[SponsoredRegion]:
        """How regions over the whole sentence are roots."""
        pheno = self.grammar.pheno
        return [
            SponsoredRegion(region, sponsorship, placements, placements.least_cost(-1))
            for region in bits_of(regions)
            for sponsorship, placements in self._by_sponsorship(pheno.roots.get(pheno.label[region], ()))
        ]
