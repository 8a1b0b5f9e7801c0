"""The stages that one sentence goes through: readings, pheno edges, tecto edges, parses."""

from __future__ import annotations

from collections.abc import Iterator
from heapq import heappop, heappush
from typing import Any

from tgc.runtime.forest.kbest import Unpacker
from tgc.runtime.lexicon.filters import Removal, apply_filters
from tgc.runtime.lexicon.lookup import Lookup
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.categories import Costed
from tgc.runtime.pheno.earley import PhenoChart
from tgc.runtime.pheno.licensing import Placements
from tgc.runtime.results import Parse
from tgc.runtime.support.errors import LimitError, UnknownWordError, nearest_names
from tgc.runtime.support.escapes import printable
from tgc.runtime.support.limits import DEFAULT_MAX_EDGES, DEFAULT_MAX_STEPS, DEFAULT_MAX_WORDS, DEFAULT_TIMEOUT, Budget
from tgc.runtime.tecto.cache import ParserCache, Word
from tgc.runtime.tecto.chart import Chart, SponsorEdge
from tgc.runtime.text.tokens import Token, read_sentence

_MAX_SUGGESTED_WORDS = 5


class SentenceParse:
    """Call `look_up`, and then `parses`."""

    chart_class = Chart

    def __init__(
        self,
        cache: ParserCache,
        sentence: Any,
        *,
        root: str | None = None,
        guess: bool = False,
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
        self.tokens = read_sentence(sentence, grammar.lexicon.words)
        self.positions = [position for position, token in enumerate(self.tokens) if not token.is_mark]
        self.forms = [self.tokens[position].form for position in self.positions]
        self.readings: list[list[Costed]] = []
        self.guessed: set[int] = set()
        self.removals: list[Removal] = []
        self.words: list[Word] = []

    def look_up(self) -> None:
        """Find each word's readings and place them. Punctuation stays only if the grammar has a reading for it."""
        if self.max_words and (len(self.positions) > self.max_words or len(self.tokens) > 10 * self.max_words):
            raise LimitError(
                f"Stopped at the limit of {self.max_words} words in a sentence (--max-words).", "max_words"
            )
        text = "".join(self.forms)
        caseless = text == text.lower() or (text.isupper() and len(self.forms) > 1)
        known, filtering = self.cache.lookups, self.filters and bool(self.grammar.lexicon.filters)
        positions: list[int] = []
        words: list[Word] = []
        for position, token in enumerate(self.tokens):
            key = (token.key, token.tags, token.context, caseless, self.guess)
            readings, guessed, word = known.get(key) or self._look_up(token, key, caseless)
            if readings or not token.is_mark:
                if guessed and readings:
                    self.guessed.add(len(words))
                positions.append(position)
                words.append(word)
                self.readings.append(readings)
        if len(positions) != len(self.positions):
            self.positions, self.forms = positions, [self.tokens[position].form for position in positions]
        if filtering:
            self.removals = apply_filters(self.cache.categories, self.readings, self.budget)
            for index in {index for index, _, _ in self.removals}:
                words[index] = self._place(self._lookup(self.tokens[positions[index]]), self.readings[index])
        self.words = words

    def _lookup(self, token: Token) -> Lookup:
        return Lookup(self.cache.categories, self.cache.lookups, token, self.budget)

    def _look_up(self, token: Token, key: Any, caseless: bool) -> tuple[list[Costed], bool, Word]:
        lookup = self._lookup(token)
        readings, guessed = lookup.readings(caseless, self.guess)
        found = self.cache.lookups[key] = (readings, guessed, self._place(lookup, readings))
        self.cache.categories.size += 12
        self.budget.check_time()
        return found

    def _place(self, lookup: Lookup, readings: list[Costed]) -> Word:
        return self.cache.word(lookup.placed_readings(readings), self.budget)

    def check_known(self) -> None:
        if not all(self.readings):
            unknown = list(
                dict.fromkeys(form for form, found in zip(self.forms, self.readings, strict=True) if not found)
            )
            lines, listed = [], self.grammar.lexicon.words
            for number, word in enumerate(unknown):
                hint = ""
                if word in listed:
                    hint = " It is listed, but no entry for it holds here."
                elif number < _MAX_SUGGESTED_WORDS and (near := nearest_names(word, listed, 3)):
                    hint = f" Nearest known: {', '.join(near)}."
                lines.append(f"Can't recognise the word {word[:100]}.{hint}")
            raise UnknownWordError("\n".join(map(printable, lines)), unknown)

    def pheno_chart(self) -> PhenoChart:
        return PhenoChart(
            self.cache.automata, [word.fields for word in self.words], self.cache.root_starts, self.budget
        )

    def tecto_chart(self, pheno: PhenoChart) -> tuple[Chart, list[tuple[SponsorEdge, Placements]]]:
        """The chart, and the units over the whole sentence with their pheno chains."""
        cache, length = self.cache, len(self.words)
        cores = pheno.cores.get(length, 0) & cache.root_cores
        chart = self.chart_class(cache, self.words, pheno, pheno.live_rows(cores) if cores else [], self.budget)
        span = chart.span(0, length)
        if length == 1:
            witnessed = cache.witnessed(self.words[0].placed_readings, self.grammar.pheno.roots, self.budget)
            return chart, [(chart.word_unit(span, completion), placements) for completion, placements in witnessed]
        roots = [
            (chart.unit(core, span, sponsorship), placements) for core, sponsorship, placements in cache.rooted[cores,]
        ]
        chart.fill()
        return chart, roots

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
        """The parses, cheapest first."""
        chart, roots = self.tecto_chart(self.pheno_chart())
        unpacker = Unpacker(chart)
        try:
            yield from self._merged(chart, roots, unpacker)
        finally:
            unpacker.release()
            chart.release()

    def _merged(self, chart: Chart, roots: list[tuple[SponsorEdge, Placements]], unpacker: Unpacker) -> Iterator[Parse]:
        """The streams of all roots as one."""
        heap: list[Any] = []
        for unit, placements in roots:
            witnesses = chart.witnesses(unit)
            _, pheno_chain, cost = min(placements.pheno_chains, key=lambda pheno_chain: pheno_chain[2])
            for category in witnesses.ways if witnesses else ():
                least = unpacker.bounds[unit, category] if unpacker.bounds is not None else 0
                for finished, more in self.finished_roots(category):
                    stream = unpacker.of_unit(unit, category, finished)
                    heappush(heap, (least + cost + more, len(heap), stream, 0, cost + more, pheno_chain.nodes))
        seen = set()
        while heap:
            _, order, stream, index, extra, chain = heappop(heap)
            if item := stream.get(index):
                cost = item[0] + extra
                if not heap or cost <= heap[0][0] or unpacker.patience < 0:
                    index += 1
                    if item[1][0] not in seen:
                        seen.add(item[1][0])
                        found = Parse(self.grammar, self.forms, self.guessed, cost, item[1], (chain, item[2]))
                        found.roughly_ranked = unpacker.patience < 0
                        yield found
                heappush(heap, (cost, order, stream, index, extra, chain))
