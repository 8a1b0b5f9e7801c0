"""The parser's verdict on one order of a tree. It builds only the tree's yields, so ambiguity costs nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from tgc.generation.engine import Engine
from tgc.generation.linearisation.commas import COMMA
from tgc.generation.linearisation.unordered import Node, UnorderedTree
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.results import Parse
from tgc.runtime.tecto.cache import Word
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import ChartCell
from tgc.runtime.tecto.yields import Yield

FOREIGN, SOME_DAUGHTERS, NODE = range(3)


class Guide:
    """Tells what a yield of the chart is in the tree, as far as the `counted` words go."""

    def __init__(self, tree: UnorderedTree, counted: int) -> None:
        self.tree = tree
        self.counted = counted
        self.branching = [node for node in reversed(tree.nodes) if len(node.daughters) > 2]
        self.order: Sequence[int | None] = ()
        self._kinds = dict.fromkeys([0, *[words & counted for words in tree.with_yield]], NODE)

    def __call__(self, span: Yield) -> int:
        words = sum([1 << word for position in span.listed() if (word := self.order[position]) is not None])
        if words not in self._kinds:
            is_part = any(self._are_daughters(words, node) for node in self.branching)
            self._kinds[words] = SOME_DAUGHTERS if is_part else FOREIGN
        return self._kinds[words]

    def _are_daughters(self, words: int, node: Node) -> bool:
        return words == sum(daughter.words & self.counted for daughter in node.daughters if daughter.words & words)


def aligned(forms: Sequence[str], order: Sequence[int]) -> list[int | None]:
    """The number of each form in an order that leaves out the commas."""
    numbers = iter(order)
    return [None if form == COMMA else next(numbers, None) for form in forms]


def _has_readings(words: Sequence[Word], tree: UnorderedTree, order: Sequence[int | None]) -> bool:
    return len(words) == len(order) and all(
        number is None or any(category in tree.leaves[number].readings for _, category, _ in word.placed_readings)
        for word, number in zip(words, order, strict=True)
    )


class Checker:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self._words: dict[tuple[Word, frozenset[FeatureStructure]], Word] = {}
        self._guide: Guide | None = None
        self._chart = _guided_chart(self._kind_of)

    def parses(
        self, tree: UnorderedTree, order: Sequence[int], tokens: Sequence[object], **options: bool
    ) -> Iterator[Parse]:
        """The parses of tokens that have the tree's yields and readings. `order` numbers the words among them."""
        parsing = self.engine.looked_up(tokens, **options)
        while not _has_readings(parsing.words, tree, order):
            if not parsing.widen():
                return iter(())
        return self._guided(parsing, tree, order)

    def parses_but_for_commas(
        self, tree: UnorderedTree, order: Sequence[int], tokens: Sequence[object]
    ) -> Iterator[Parse]:
        """The same for an `order` without the commas. Any number of them may then be words, in any phrase."""
        parsing = self.engine.looked_up(tokens)
        while True:
            numbers = aligned(parsing.forms, order)
            if sum(form != COMMA for form in parsing.forms) == len(order) and _has_readings(
                parsing.words, tree, numbers
            ):
                yield from self._guided(parsing, tree, numbers)
            if not parsing.widen():
                return

    def _guided(self, parsing: SentenceParse, tree: UnorderedTree, order: Sequence[int | None]) -> Iterator[Parse]:
        parsing.words = [
            word if number is None else self._narrowed(word, tree.leaves[number].readings)
            for word, number in zip(parsing.words, order, strict=True)
        ]
        counted = sum(1 << number for number in order if number is not None)
        if self._guide is None or self._guide.tree is not tree or self._guide.counted != counted:
            self._guide = Guide(tree, counted)
        self._guide.order = order
        parsing.chart_class, parsing.uses_pairs = self._chart, False
        return parsing.parses()

    def _kind_of(self, span: Yield) -> int:
        assert self._guide is not None
        return self._guide(span)

    def _narrowed(self, word: Word, readings: frozenset[FeatureStructure]) -> Word:
        if (word, readings) not in self._words:
            placed_readings = tuple([placement for placement in word.placed_readings if placement[1] in readings])
            self._words[word, readings] = self.engine.cache.word(placed_readings, self.engine.budget)
        return self._words[word, readings]


def _guided_chart(kind_of: Callable[[Yield], int]) -> type[Chart]:
    class GuidedChart(Chart):
        def _close(self, cell: ChartCell) -> None:
            kind = kind_of(cell.span)
            if kind == NODE:
                super()._close(cell)
            elif kind == SOME_DAUGHTERS and cell.active and cell.active.items.wants:
                self._extend(cell.domain, cell.active)

    return GuidedChart
