"""Every order of a sentence's words that has one of its tecto-trees."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import partial
from itertools import chain, islice
from math import factorial, prod

from tgc.errors import NoParseError, TGCError
from tgc.generation.engine import Engine
from tgc.generation.linearisation.commas import Commas
from tgc.generation.linearisation.guided import Checker, aligned
from tgc.generation.linearisation.look_ahead import LookAhead
from tgc.generation.linearisation.ordering import Orderer
from tgc.generation.linearisation.rebuilding import Daughter, Rebuilder
from tgc.generation.linearisation.unordered import STARTS_FIRST, Condition, Node, UnorderedTree, conditions_of
from tgc.generation.linearisation.wording import Piece, Wording, as_input, text_of
from tgc.generation.sentence import Sentence
from tgc.runtime.forest.trees import Tree
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.results import Parse
from tgc.runtime.text.tokens import Token

_COMMA = -1


def analysed(engine: Engine, sentence: object, number: int | None) -> tuple[SentenceParse, Iterator[Parse]]:
    """A sentence's parses, or only the one with this number. There is at least one."""
    parsing = engine.looked_up(sentence)
    parsing.check_known()
    parses = parsing.parses_of_any_try()
    first = list(islice(parses, number or 1))
    if not first:
        raise NoParseError("No full parse.")
    if number is None:
        return parsing, chain(first, parses)
    if len(first) < number:
        raise TGCError(f"There is no parse {number}: the sentence has {len(first)}.")
    return parsing, iter(first[-1:])


class Reorderer:
    def __init__(self, engine: Engine, parsing: SentenceParse) -> None:
        self.engine = engine
        self.wording = Wording(engine, parsing)
        self.rebuilder = Rebuilder(engine)
        self.look_ahead = LookAhead(engine.cache.open_automata)
        self.checker = Checker(engine)
        self._numbers: dict[Hashable, int] = {}

    def orders(self, parses: Iterator[Parse]) -> Iterator[Sentence]:
        """The orders of each parse in turn, leaving out those that an earlier one had. Commas make no new order."""
        trees, seen, wording = set(), set(), self.wording
        words = {number: (wording.words[number].form, wording.words[number].tags) for number in wording.without_commas}
        permutations = factorial(len(words)) // prod(map(factorial, Counter(words.values()).values()))
        for parse in parses:
            numbers = self._numbered(parse._tree, aligned(parse.words, wording.without_commas))
            if (wanted := numbers[parse._tree.number]) in trees:
                continue
            trees.add(wanted)
            unordered, pieces = self._unordered(parse._tree, numbers)
            commas = Commas(parse._tree, list(words), wording.after_commas) if wording.after_commas else None
            for order in Orderer(self.engine, self.look_ahead, unordered).orders():
                key = tuple([words[number] for number in order if number in words])
                if key not in seen and (sentence := self._sentence(unordered, wanted, pieces, commas, order)):
                    seen.add(key)
                    yield sentence
            if len(seen) == permutations:
                return

    def _sentence(
        self, tree: UnorderedTree, wanted: int, pieces: dict[int, Piece], commas: Commas | None, order: Sequence[int]
    ) -> Sentence | None:
        """An order with its commas at their phrases or, if the grammar refuses that, where it has put them."""
        plain = [number for number in order if number in self.wording.without_commas]

        def checked(tokens: list[Token], parses: Callable[[list[object]], Iterator[Parse]]) -> Sentence | None:
            for found in parses([as_input(token) for token in tokens]):
                if self._numbered(found._tree, aligned(found.words, plain))[found._tree.number] == wanted:
                    return Sentence(text_of(self.engine, [token.form for token in tokens]), found)
            return None

        if commas:
            after_commas = commas.before(plain)
            tokens = self.wording.tokens(
                [pieces[number].with_comma(number in after_commas, self.wording.comma) for number in plain]
            )
            if sentence := checked(tokens, partial(self.checker.parses_but_for_commas, tree, plain)):
                return sentence
        return checked(self.wording.tokens([pieces[n] for n in order]), partial(self.checker.parses, tree, order))

    def _numbered(self, root: Tree, order: Sequence[int | None]) -> dict[int, int]:
        """For each subtree's own number, one that it shares with all that differ from it in order and commas alone."""
        numbers: dict[int, int] = {}
        for tree in _bottom_up(root):
            category = tree.category.without_delays
            if tree.daughters is not None:
                kept = [daughter for daughter in tree.daughters if numbers[daughter.number] != _COMMA]
                if len(kept) == 1 < len(tree.daughters) and kept[0].category.without_delays is category:
                    numbers[tree.number] = numbers[kept[0].number]
                    continue
                key: Hashable = (category, *sorted([numbers[daughter.number] for daughter in kept]))
            elif (number := order[tree.span.start]) is None:
                numbers[tree.number] = _COMMA
                continue
            else:
                key = (category, self.wording.words[number].form, self.wording.words[number].tags)
            numbers[tree.number] = self._numbers.setdefault(key, len(self._numbers))
        return numbers

    def _unordered(self, root: Tree, numbers: dict[int, int]) -> tuple[UnorderedTree, dict[int, Piece]]:
        nodes: dict[int, Node] = {}
        pieces: dict[int, Piece] = {}
        for tree in _bottom_up(root):
            own, category, span, daughters = tree.number, tree.category, tree.span, tree.daughters
            if daughters is None:
                piece = pieces[span.start] = self.wording.piece(span.start, category)
                nodes[own] = Node(1 << span.start, category, labels=piece.labels, readings=piece.readings)
            elif span.size:
                below = [
                    (numbers[daughter.number], nodes[daughter.number]) for daughter in daughters if daughter.span.size
                ]
                nodes[own] = self._phrase(category, below)
        return UnorderedTree(self.engine, nodes[root.number], finished=True), pieces

    def _phrase(self, category: FeatureStructure, numbered: list[tuple[int, Node]]) -> Node:
        """Of two daughters that are alike, the first starts first, as swapping them would give nothing new."""
        daughters = [node for _, node in numbered]
        twins, latest = set(), dict[int, int]()
        for number, node in numbered:
            if number in latest and number != _COMMA:
                twins.add(Condition(STARTS_FIRST, latest[number], node.words))
            latest[number] = node.words
        readings, ways = self.rebuilder.ways(
            category, tuple([Daughter(node.category, node.readings) for node in daughters])
        )
        options = {
            conditions_of(self.engine, rule, disjunct, [(part, daughters[index].words) for part, index in assignment])
            for rule, disjunct, assignment in ways
        }
        weakest = [option | twins for option in options if not any(other < option for other in options)]
        return Node(sum(node.words for node in daughters), category, daughters, weakest, readings=readings)


def _bottom_up(root: Tree) -> Iterator[Tree]:
    trees = [root]
    for tree in trees:
        trees += tree.daughters or ()
    return reversed(trees)
