"""The stages that one sentence goes through: readings, pheno edges, tecto edges, parses."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import Any

from tgc.runtime.dependencies.of_parses import Dependencies
from tgc.runtime.forest.roots import WholeTree
from tgc.runtime.forest.subtrees import SponsorTree
from tgc.runtime.lexicon.filters import Removal, apply_filters
from tgc.runtime.lexicon.notes import WordNotes
from tgc.runtime.lexicon.sentence import SentenceLookup, TokenReadings
from tgc.runtime.lexicon.unknown import installation_advice, nearest_words
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.categories import Costed
from tgc.runtime.pheno.earley import PhenoChart
from tgc.runtime.ranking.guide import YieldGuide
from tgc.runtime.ranking.pairs import WordPairs
from tgc.runtime.ranking.sentence import RankedSentence
from tgc.runtime.results import Parse
from tgc.runtime.search import TreeSearch, fill_from_roots
from tgc.runtime.support.errors import LimitError, UnknownWordError
from tgc.runtime.support.escapes import printable
from tgc.runtime.support.limits import DEFAULT_MAX_EDGES, DEFAULT_MAX_STEPS, DEFAULT_MAX_WORDS, DEFAULT_TIMEOUT, Budget
from tgc.runtime.tecto.cache import ParserCache, Word
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import PlacedSponsor
from tgc.runtime.tecto.pruning import LikelyChart, LookaheadChart
from tgc.runtime.text.boundaries import several_sentences
from tgc.runtime.text.sentences import read_sentence

_MAX_SUGGESTED_WORDS = 5
_FEWEST_GUIDED = 7
LIKELY_REGRETS = (3.0,)
_TIER_COST = 100
_FEW_RULES = 20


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
        self.not_one_sentence = several_sentences(self.tokens, grammar.lexicon.words, grammar.conventions)
        self.positions = [position for position, token in enumerate(self.tokens) if not token.is_mark]
        self.forms = [self.tokens[position].form for position in self.positions]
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
        self.positions = [
            position for position, own in enumerate(found) if own.readings or not self.tokens[position].is_mark
        ]
        self.forms = [self.tokens[position].form for position in self.positions]
        self.found = found = [found[position] for position in self.positions]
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
            unknown = list(
                dict.fromkeys(form for form, found in zip(self.forms, self.readings, strict=True) if not found)
            )
            lines, lexicon = [], self.grammar.lexicon
            for number, word in enumerate(unknown):
                hint = ""
                if word in lexicon.words:
                    hint = " It is listed, but no entry for it holds here."
                elif number < _MAX_SUGGESTED_WORDS and (near := nearest_words(lexicon, word)):
                    hint = f" Nearest known: {', '.join(near)}."
                lines.append(f"Can't recognise the word {word[:100]}.{self._untaken_tags(word)}{hint}")
            lines += installation_advice(lexicon)
            raise UnknownWordError("\n".join(map(printable, lines)), unknown)

    def _untaken_tags(self, form: str) -> str:
        tags = next(token.tags for token in self.tokens if token.form == form)
        named = [f"{key} {value[:40]}" for key, value in tags if key in ("upos", "xpos")]
        return f" No token entry takes it with {' and '.join(named)}." if named else ""

    def pheno_chart(self, guide: YieldGuide | None = None) -> PhenoChart:
        fields, may_sponsor = [word.fields for word in self.words], None if guide is None else guide.is_phrase
        return PhenoChart(self.cache.automata, fields, self.cache.root_starts, self.budget, 0, may_sponsor)

    def tecto_chart(
        self, pheno: PhenoChart, new_chart: Callable[..., Chart] = Chart
    ) -> tuple[Chart, list[PlacedSponsor]]:
        """The chart, and the sponsors over the whole sentence."""
        regions = pheno.spanning() & self.cache.root_regions
        live = pheno.live_edges(regions) if regions else []
        chart = new_chart(self.cache, self.words, pheno, live, self.budget)
        return chart, fill_from_roots(chart, regions)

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
        """The parses, cheapest first. Those whose phrases all keep to likely pairs come before any other."""
        if self.not_one_sentence:
            return
        pairs = self.word_pairs() if len(self.words) >= _FEWEST_GUIDED else None
        guides = [YieldGuide(pairs, limit) for limit in LIKELY_REGRETS] if pairs and not self.pairs else []
        search, cost = TreeSearch(self.cache, len(self.words), self.finished_roots), 0.0
        for tier, guide in enumerate([*guides, None]):
            for own_cost, labels, tree, is_rough in self._trees(search, guide, pairs):
                found = self.parse_of(own_cost, labels, tree)
                found.roughly_ranked = is_rough
                if tier:
                    found._tier_cost = max(tier * _TIER_COST, cost - found.cost)
                    found.cost = round(found.cost + found._tier_cost, 9)
                cost = found.cost
                yield found

    def _trees(self, search: TreeSearch, guide: YieldGuide | None, pairs: WordPairs | None) -> Iterable[WholeTree]:
        new_chart = self.chart_class if guide is None else partial(LikelyChart, guide=guide)
        chart, sponsors = self.tecto_chart(self.pheno_chart(guide), new_chart)
        if sponsors and len(self.words) < _FEWEST_GUIDED and not self._needs_no_pairs(chart, sponsors):
            pairs = self.word_pairs()
        return search.trees_in(chart, sponsors, pairs) if sponsors else ()

    def word_pairs(self) -> WordPairs | None:
        """What the words cost as each other's dependents, if that has been learnt."""
        costs = self.ranked.costs if self.uses_pairs else None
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
