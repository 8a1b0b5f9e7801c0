"""The sentences whose root satisfies a description: derivations, put in order and into words, and parsed back."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import count, islice, product
from random import Random
from typing import NamedTuple, TypeVar

from tgc.errors import SearchLimitError
from tgc.generation.derivation.forest import Forest
from tgc.generation.derivation.sampling import Sampler
from tgc.generation.derivation.trees import Derivation, unordered_tree
from tgc.generation.derivation.vocabulary import Lexeme, Vocabulary
from tgc.generation.engine import Engine
from tgc.generation.linearisation.guided import Checker
from tgc.generation.linearisation.look_ahead import LookAhead
from tgc.generation.linearisation.ordering import Orderer
from tgc.generation.linearisation.unordered import UnorderedTree
from tgc.generation.linearisation.wording import text_of
from tgc.generation.sentence import Sentence
from tgc.generation.usage.drawing import UsageSampler
from tgc.generation.usage.frequencies import Frequencies
from tgc.generation.usage.phrasing import Phrasing
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Costed, cheapest_each
from tgc.runtime.results import Parse

_ORDERS_TRIED = 4
_TREES_TRIED = 50
_FIRST_ROUND = 500
_ATTEMPTS = 300
_SAMPLED_LENGTH = 20
_CANDIDATES = 3
_COST_OF_A_SENTENCE = 2
"""So that the shortest candidates, which cost nothing, do not always win."""
Said = TypeVar("Said")


class _Candidate(NamedTuple):
    """The `cost` is that of the words' `parse`, with its pairs."""

    words: tuple[str, ...]
    punctuated: list[str]
    parse: Parse
    cost: float


class Generator:
    """Roots must unify with one of the `wanted` categories, and parses must pass the test `accepts`.

    `max_length` bounds the number of words; 0 does not.
    """

    def __init__(
        self,
        engine: Engine,
        wanted: Sequence[FeatureStructure],
        max_length: int,
        accepts: Callable[[Parse], bool] = bool,
    ) -> None:
        self.engine = engine
        self.max_length = max_length
        self.accepts = accepts
        self.roots = _roots(engine, wanted)
        self.vocabulary = Vocabulary(engine)
        self.look_ahead = LookAhead(engine.cache.open_automata)
        self.checker = Checker(engine)
        self.seen: set[tuple[str, ...]] = set()

    def shortest_first(self) -> Iterator[Sentence]:
        forest = Forest(self.engine, self.vocabulary, list(self.roots))
        for length in count(1):
            yield from self._of_length(forest, length)
            if not forest.has_longer:
                return
            if length == self.max_length:
                words = f"{length} word{'s' if length > 1 else ''}"
                message = f"Stopped at the limit of {words} (--max-length); there may be longer sentences."
                raise SearchLimitError(message, "max_length")

    def _of_length(self, forest: Forest, length: int) -> Iterator[Sentence]:
        """The forest grows in ever larger rounds, so that the first sentences need not wait for all of it.

        Where few words have many trees, the trees come to outnumber the strings. Then parsing those is quicker.
        """
        tried: set[tuple[FeatureStructure, Derivation]] = set()
        edges, is_whole = _FIRST_ROUND, False
        while not is_whole:
            is_whole, edges = forest.grow(length, edges), 2 * edges
            words = forest.words()
            most = _TREES_TRIED + len(words) ** length
            for found in forest.derivations(length):
                if len(tried) > most:
                    yield from self._among(product(words, repeat=length)) if is_whole else ()
                    break
                if found not in tried:
                    tried.add(found)
                    for tree, lexemes in self._trees(*found):
                        yield from self._all_of(tree, lexemes)

    def _among(self, strings: Iterable[tuple[str, ...]]) -> Iterator[Sentence]:
        for words in strings:
            if words not in self.seen:
                parsing = self.engine.looked_up(words)
                parses = parsing.parses() if len(parsing.words) == len(words) else ()
                if parse := next(filter(self.accepts, parses), None):
                    yield self._new(words, parse)

    def at_random(self, seed: int) -> Iterator[Sentence]:
        """When chance finds nothing new, the rest come shortest first. That also tells whether there are any."""
        random = Random(seed)
        setting = (self.engine, self.vocabulary, random, self.max_length or _SAMPLED_LENGTH)
        if self.engine.grammar.usage:
            frequencies = Frequencies(self.engine.grammar)
            say = partial(self._usual, frequencies, random)
            yield from self._best_among(self._drawn(UsageSampler(*setting, frequencies), say))
        else:
            yield from self._drawn(Sampler(*setting), partial(self._one_of, random))
        yield from self.shortest_first()

    def _drawn(self, sampler: Sampler, say: Callable[[FeatureStructure, Derivation], Said | None]) -> Iterator[Said]:
        failures = 0
        while self.roots and failures < _ATTEMPTS:
            drawn = sampler.derivation(self.roots)
            said = say(*drawn) if drawn else None
            if drawn:
                sampler.report(*drawn, bool(said))
            failures = 0 if said else failures + 1
            if said:
                yield said

    def _usual(
        self, frequencies: Frequencies, random: Random, goal: FeatureStructure, derivation: Derivation
    ) -> _Candidate | None:
        """A derivation in the least surprising of some likely orders."""
        for tree, lexemes in self._trees(goal, derivation):
            words = [random.choice(list(lexeme.words)) for lexeme in lexemes]
            phrasing = Phrasing(self.engine, frequencies, Orderer(self.engine, self.look_ahead, tree))
            parsed = {}
            for order in phrasing.likely_orders(random)[:_ORDERS_TRIED]:
                row = tuple([words[number] for number in order])
                if row not in self.seen and (parse := self._parse(tree, order, row)):
                    parsed[order] = parse
            if parsed:
                order = min(parsed, key=lambda order: phrasing.surprise(order, parsed[order]))
                row, parse = tuple([words[number] for number in order]), parsed[order]
                return _Candidate(row, phrasing.punctuated(order, parse), parse, phrasing.cost(parse))
        return None

    def _best_among(self, candidates: Iterator[_Candidate]) -> Iterator[Sentence]:
        """Of every few candidates, the one that costs least for its length."""
        while some := list(islice(candidates, _CANDIDATES)):
            best = min(some, key=lambda own: (own.cost + _COST_OF_A_SENTENCE) / len(own.words))
            self.seen.add(best.words)
            parsing = self.engine.looked_up(best.punctuated)
            parse = next(filter(self.accepts, parsing.parses_of_any_try()), None) if all(parsing.readings) else None
            if not parse:
                yield self._new(best.words, best.parse)
            elif (marked := tuple(best.punctuated)) == best.words or marked not in self.seen:
                yield self._new(marked, parse)

    def _trees(self, goal: FeatureStructure, derivation: Derivation) -> Iterator[tuple[UnorderedTree, list[Lexeme]]]:
        self.engine.budget.spend(1)
        for root in self.engine.meet(goal, derivation.category):
            if found := unordered_tree(self.engine, derivation, root):
                yield found

    def _all_of(self, tree: UnorderedTree, lexemes: list[Lexeme]) -> Iterator[Sentence]:
        """One choice of words tells whether an order has a parse. Only reading filters can tell the others from it."""
        for order in Orderer(self.engine, self.look_ahead, tree).orders():
            row = [lexemes[number] for number in order]
            for index, words in enumerate(self._wordings(row)):
                sentence = self._sentence(tree, order, words)
                if sentence:
                    yield sentence
                elif not index and not self._parse(tree, order, words, filters=False):
                    break

    def _wordings(self, row: Sequence[Lexeme]) -> Iterator[tuple[str, ...]]:
        if not row:
            yield ()
        elif all(any(self.vocabulary.has(word, lexeme) for word in lexeme.words) for lexeme in row):
            for word in list(row[0].words):
                if self.vocabulary.has(word, row[0]):
                    yield from ((word, *rest) for rest in self._wordings(row[1:]))

    def _one_of(self, random: Random, goal: FeatureStructure, derivation: Derivation) -> Sentence | None:
        for tree, lexemes in self._trees(goal, derivation):
            words = [random.choice(list(lexeme.words)) for lexeme in lexemes]
            for order in islice(Orderer(self.engine, self.look_ahead, tree).orders(random), _ORDERS_TRIED):
                if sentence := self._sentence(tree, order, tuple([words[number] for number in order])):
                    return sentence
        return None

    def _sentence(self, tree: UnorderedTree, order: Sequence[int], words: tuple[str, ...]) -> Sentence | None:
        self.engine.budget.spend(0.25)
        parse = None if words in self.seen else self._parse(tree, order, words)
        return self._new(words, parse) if parse else None

    def _new(self, words: tuple[str, ...], parse: Parse) -> Sentence:
        self.seen.add(words)
        return Sentence(text_of(self.engine, list(words)), parse)

    def _parse(self, tree: UnorderedTree, order: Sequence[int], words: Sequence[str], **options: bool) -> Parse | None:
        return next(filter(self.accepts, self.checker.parses(tree, order, words, **options)), None)


def described(engine: Engine) -> list[FeatureStructure]:
    """The most general categories that may satisfy the option `root`, or else the grammar's root symbol."""
    top_down, symbol = engine.top_down, engine.grammar.root_symbols.get("")
    if engine.root:
        return list(top_down.applied(top_down.anything, engine.grammar.interpreter.describe, engine.root))
    return list(top_down.applied(top_down.anything, symbol)) if symbol else [top_down.anything]


def _roots(engine: Engine, wanted: Sequence[FeatureStructure]) -> dict[FeatureStructure, float]:
    """The wanted categories as witnesses of a topmost sponsor, with their costs."""
    grammar = engine.grammar
    tops = dict.fromkeys(
        t.sponsorship.top for pheno_chains in grammar.pheno.roots.values() for t in pheno_chains if t.sponsorship
    )
    found: list[Costed] = []
    for top, category in product(tops, wanted):
        found += engine.top_down.applied(category, grammar.matched_by[top].code).items()
    return dict(sorted(cheapest_each(found), key=lambda root: root[1]))
