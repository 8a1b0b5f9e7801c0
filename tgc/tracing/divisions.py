"""The ways to divide some words among a rule's daughters, given the phrases that the parser has found among them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tgc.inspection.edges import passive_edges
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import ANY, GOAL, ITEMS, SOME, Part, Rule
from tgc.runtime.pheno.earley import PhenoChart
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.tecto.cache import Word
from tgc.runtime.tecto.chart import Chart


class Daughter(NamedTuple):
    """A rule's `part`, the mask of its `words`, and the `categories` over them whose types fit.

    A goal, and the end of a list of daughters, have no category.
    """

    part: int
    words: int
    categories: Sequence[FeatureStructure | None]


Division = tuple[Daughter, ...]


class Phrases:
    """The categories `over` each mask of words: of the sentence's own chart, and of each region wherever it stands."""

    def __init__(self, parsing: SentenceParse) -> None:
        self.parsing = parsing
        self.over: dict[int, dict[FeatureStructure, None]] = {}
        for chart in (parsing.tecto_chart(parsing.pheno_chart())[0], self._chart_of_all_regions()):
            for cell, category in passive_edges(chart):
                self.over.setdefault(cell.span.key, {})[category.bottom_up] = None
        for position, word in enumerate(parsing.words):
            known = self.over.setdefault(1 << position, {})
            known |= dict.fromkeys(self._over_word(word) or [reading for reading, _ in parsing.readings[position]])
        empties = parsing.cache.rules.ordered.empties(parsing.budget)
        self.empties = list(dict.fromkeys(empty.category for empty in empties))
        self._by_first_word: dict[int, list[int]] = {}
        for words in sorted(self.over):
            self._by_first_word.setdefault(words & -words, []).append(words)

    def _over_word(self, word: Word) -> list[FeatureStructure]:
        """Its readings and what unary rules build on them. Of a word that is a sponsor, a chart has only witnesses."""
        cache, budget = self.parsing.cache, self.parsing.budget
        shape = cache.shape(cache.lexical_edges(word, word.fields, budget).labels)
        chains = (cache.sets.chains.over(reading, False, shape, None, budget) for _, reading, _ in word.placed_readings)
        return [chain.top.bottom_up for own in chains for chain in own]

    def _chart_of_all_regions(self) -> Chart:
        cache, words, budget = self.parsing.cache, self.parsing.words, self.parsing.budget
        pheno = PhenoChart(
            cache.automata, [word.fields for word in words], cache.automata.starts(-1), budget, len(words)
        )
        chart = Chart(cache, words, pheno, pheno.live_edges(None), budget)
        for key, regions in pheno.regions.items():
            span = chart.yields.span(*divmod(key, pheno.stride))
            for way in cache.region_placements[regions, -1].sponsored + cache.root_placements[regions,]:
                chart.sponsor_edge(way.region, span, way.sponsorship)
        chart.fill()
        return chart

    def fitting(self, part: Part, words: int) -> list[FeatureStructure]:
        categories = self.over.get(words, ()) if words else self.empties
        return [category for category in categories if self.parsing.cache.categories.may_be(category, part.types)]

    def divisions(self, rule: Rule, words: int) -> Iterator[Division]:
        """An unordered rule's daughters come as it lists them."""
        if rule.ordered:
            return self._in_order(rule, 1, words) if is_contiguous(words) else iter(())
        return (
            tuple(sorted(found, key=lambda daughter: daughter.part)) for found in self._in_any_order(rule, 0, words)
        )

    def _first(self, rule: Rule, number: int, words: int) -> Iterator[Daughter]:
        """The daughters that have the first of the words, and no others than these."""
        self.parsing.budget.spend(0.25)
        for own in self._by_first_word.get(words & -words, ()):
            if not own & ~words and (categories := self.fitting(rule.parts[number], own)):
                yield Daughter(number, own, categories)

    def _in_any_order(self, rule: Rule, done: int, words: int) -> Iterator[Division]:
        if not words and not rule.required & ~done:
            yield ()
        for number, part in rule.parts.items():
            for daughter in (
                self._first(rule, number, words) if part.kind in (ANY, SOME) or not done >> number & 1 else ()
            ):
                for rest in self._in_any_order(rule, done | 1 << number, words & ~daughter.words):
                    yield daughter, *rest

    def _in_order(self, rule: Rule, number: int, words: int) -> Iterator[Division]:
        if number > len(rule.parts):
            if not words:
                yield ()
            return
        part = rule.parts[number]
        for daughter in self._first(rule, number, words) if part.kind != GOAL else ():
            following = number if part.kind == ITEMS else number + 1
            for rest in (
                self._in_order(rule, following, words & ~daughter.words) if is_contiguous(daughter.words) else ()
            ):
                yield daughter, *rest
        wordless: Sequence[FeatureStructure | None] = [None] if part.kind in (GOAL, ITEMS) else self.fitting(part, 0)
        for rest in self._in_order(rule, number + 1, words) if wordless else ():
            yield Daughter(number, 0, wordless), *rest


def is_contiguous(words: int) -> bool:
    return not words & (words + (words & -words))


def positions_in(words: int) -> list[int]:
    return [position for position in range(words.bit_length()) if words >> position & 1]
