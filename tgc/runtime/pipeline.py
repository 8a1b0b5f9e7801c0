"""The stages that one sentence goes through: readings, pheno edges, tecto edges, parses."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import Any

from tgc.runtime.dependencies.of_parses import Dependencies
from tgc.runtime.forest.roots import WholeTree
from tgc.runtime.forest.subtrees import SponsorTree
from tgc.runtime.lexicon.filters import Removal, apply_filters
from tgc.runtime.lexicon.notes import WordNotes
from tgc.runtime.lexicon.sentence import SentenceLookup, TokenReadings
from tgc.runtime.lexicon.unknown import unknown_words
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.categories import Costed
from tgc.runtime.pheno.earley import PhenoChart
from tgc.runtime.ranking.guide import YieldGuide
from tgc.runtime.ranking.pairs import WordPairs
from tgc.runtime.ranking.sentence import RankedSentence
from tgc.runtime.results import Parse
from tgc.runtime.search import Tier, TreeSearch, pheno_edges, tecto_edges
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import DEFAULT_MAX_EDGES, DEFAULT_MAX_STEPS, DEFAULT_MAX_WORDS, DEFAULT_TIMEOUT, Budget
from tgc.runtime.tecto.cache import ParserCache, Word
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import PlacedSponsor
from tgc.runtime.tecto.pruning import LikelyChart, LookaheadChart
from tgc.runtime.text.boundaries import several_sentences
from tgc.runtime.text.sentences import read_sentence

_FEWEST_GUIDED = 7
_LIKELY_REGRET = 3.0
_TIER_COST = 100
_FEW_RULES = 20
"""With so few rules, looking ahead takes more time than it saves."""


class SentenceParse:
    """Call `look_up`, and then `parses` or `parses_of_any_try`. `SentenceLookup` explains `as_tagged`.

    Text that is `not_one_sentence`, for the reason given there, has no parse.
    """

    def __init__(
        self,
        cache: ParserCache,
        sentence: Any,
        *,
        root: str | None = None,
        guess: bool = False,
        as_tagged: bool = False,
        filters: bool = True,
        timeout: float = DEFAULT_TIMEOUT,
        max_edges: int = DEFAULT_MAX_EDGES,
        max_steps: int = DEFAULT_MAX_STEPS,
        max_words: int = DEFAULT_MAX_WORDS,
    ) -> None:
        self.cache = cache
        self.grammar = grammar = cache.grammar
        self.budget = Budget(timeout, max_edges, max_steps)
        self.root = grammar.interpreter.read(root) if root else None
        self.guess = guess
        self.filters = filters
        self.max_words = max_words
        self.tokens = read_sentence(sentence, grammar.lexicon.words, grammar.conventions)
        self.positions = [position for position, token in enumerate(self.tokens) if not token.is_mark]
        self.forms = [self.tokens[position].form for position in self.positions]
        self._has_marks = len(self.positions) < len(self.tokens)
        self.not_one_sentence = (
            several_sentences(self.tokens, grammar.lexicon.words, grammar.conventions) if self._has_marks else ""
        )
        self.readings: list[list[Costed]] = []
        self.found: list[TokenReadings] = []
        self.removals: list[Removal] = []
        self.words: list[Word] = []
        self.lookup = SentenceLookup(cache.categories, cache.lookups, self.tokens, self.budget, guess, as_tagged)
        self._tries = self.lookup.tries()
        self.ranked = RankedSentence(self.lookup)
        self.pairs: WordPairs | None = None
        self.uses_pairs = True
        self.chart_class = LookaheadChart if len(grammar.rules) > _FEW_RULES else Chart

    def look_up(self) -> None:
        """Find each word's readings and place them. Punctuation stays only if the grammar has a reading for it."""
        if self.max_words and (len(self.positions) > self.max_words or len(self.tokens) > 10 * self.max_words):
            raise LimitError(
                f"Stopped at the limit of {self.max_words} words in a sentence (--max-words).", "max_words"
            )
        self.lookup.budget = self.budget
        self._take(next(self._tries))

    def widen(self) -> bool:
        """Go on to the next try that has other readings, if there is one."""
        before = self.words
        for found in self._tries:
            self._take(found)
            if self.words != before:
                return True
        return False

    def _take(self, found: list[TokenReadings]) -> None:
        tokens = self.tokens
        if self._has_marks:
            self.positions = [at for at, own in enumerate(found) if own.readings or not tokens[at].is_mark]
            self.forms = [tokens[position].form for position in self.positions]
            found = [found[position] for position in self.positions]
        self.found = found
        self.readings = [own.readings for own in found]
        if self.filters and self.grammar.lexicon.filters:
            self.removals = apply_filters(self.cache.categories, self.readings, self.budget)
            for index in {index for index, _, _ in self.removals}:
                found[index] = self.lookup.narrowed(found[index], self.readings[index])
        self.words = [self.cache.word(own.placed, self.budget) for own in found]

    @property
    def notes(self) -> WordNotes:
        return WordNotes(self.lookup, self.positions, self.found)

    def parses_of_any_try(self) -> Iterator[Parse]:
        """The parses of the first try that has any."""
        while True:
            parses = self.parses()
            first = next(parses, None)
            if first is not None:
                yield first
                yield from parses
            if first is not None or not self.widen():
                return

    def check_known(self) -> None:
        if not all(self.readings):
            unknown = [self.tokens[at] for at, found in zip(self.positions, self.readings, strict=True) if not found]
            raise unknown_words(self.grammar.lexicon, unknown)

    def pheno_chart(self) -> PhenoChart:
        return pheno_edges(self.cache, self.words, self.budget)

    def tecto_chart(self, pheno: PhenoChart) -> tuple[Chart, list[PlacedSponsor]]:
        """The chart with every edge, and the sponsors over the whole sentence."""
        return tecto_edges(self.cache, self.words, pheno, self.budget, Chart)

    def finished_roots(self, category: FeatureStructure) -> list[Costed]:
        """A root's finished categories, under `root=` or else the grammar's root symbol."""
        categories, symbols = self.cache.categories, self.grammar.root_symbols
        found: list[Costed] = [(category, 0)]
        if self.root:
            m = categories.machine(self.budget, "the root's description")
            (node,) = load_structure(m, category)
            found = [(m.intern(node), m.cost) for _ in m.solve((self.grammar.interpreter.describe, (node, self.root)))]
        elif symbols:
            marks = next((token.context[1] for token in reversed(self.tokens) if not token.is_mark), ())
            if code := next((symbols[mark] for mark in (*marks, "") if mark in symbols), None):
                found = categories.applied(code, category, self.budget)
        return [(categories.finished(root, self.budget), cost) for root, cost in found]

    def parses(self) -> Iterator[Parse]:
        """The parses, tier by tier, and cheapest first within each."""
        if self.not_one_sentence:
            return
        pairs = self.word_pairs() if len(self.words) >= _FEWEST_GUIDED else None
        search, cost = TreeSearch(self.cache, len(self.words), self.finished_roots), 0.0
        for number, tier in enumerate(self._tiers(pairs)):
            for own_cost, labels, tree, is_rough in self._trees(search, tier, pairs):
                found = self.parse_of(own_cost, labels, tree)
                found.roughly_ranked = is_rough
                if number:
                    found._tier_cost = max(number * _TIER_COST, cost - found.cost)
                    found.cost = round(found.cost + found._tier_cost, 9)
                cost = found.cost
                yield found

    def _tiers(self, pairs: WordPairs | None) -> Iterator[Tier]:
        """First the phrases that keep to likely pairs, and then the whole chart."""
        if pairs and not self.pairs:
            guide = YieldGuide(pairs, _LIKELY_REGRET)
            yield Tier(partial(LikelyChart, guide=guide), guide.is_phrase)
        yield Tier(self.chart_class)

    def _trees(self, search: TreeSearch, tier: Tier, pairs: WordPairs | None) -> Iterable[WholeTree]:
        pheno = pheno_edges(self.cache, self.words, self.budget, tier.may_sponsor)
        chart, sponsors = tecto_edges(self.cache, self.words, pheno, self.budget, tier.new_chart)
        if sponsors and len(self.words) < _FEWEST_GUIDED and not self._needs_no_pairs(chart, sponsors):
            pairs = self.word_pairs()
        return search.trees_in(chart, sponsors, pairs) if sponsors else ()

    def word_pairs(self) -> WordPairs | None:
        """What the words cost as each other's dependents, if that has been learnt."""
        costs = self.ranked.costs if self.uses_pairs and self.ranked.weights else None
        return self.pairs or (WordPairs(costs, self.positions) if costs else None)

    def _needs_no_pairs(self, chart: Chart, sponsors: list[PlacedSponsor]) -> bool:
        """Pairs need tags, and so a dictionary that is slow to open. A lone parse of listed words is spared that."""
        if not (self.uses_pairs and self.ranked.weights and self.lookup.dictionary) or self.lookup.has_tags:
            return False
        trial = TreeSearch(self.cache, len(self.words), self.finished_roots)
        return len(list(islice(trial.trees_in(chart, sponsors, None), 2))) < 2

    def parse_of(self, cost: float, labels: Sequence[str], tree: SponsorTree) -> Parse:
        dependencies = Dependencies(self.ranked, self.cache.relations, self.positions)
        return Parse(self.grammar, self.forms, self.notes, cost, tree.tree, (labels, tree), dependencies)
