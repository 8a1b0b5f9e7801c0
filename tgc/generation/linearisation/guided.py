"""The parser's verdict on one order of a tree. It builds only the tree's yields, so ambiguity costs nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from tgc.generation.engine import Engine
from tgc.generation.linearisation.unordered import Node, UnorderedTree
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.results import Parse
from tgc.runtime.tecto.cache import Word
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import ChartCell
from tgc.runtime.tecto.yields import Yield

FOREIGN, SOME_DAUGHTERS, NODE = range(3)


class Guide:
    """Tells what a yield of the chart is in the tree."""

    def __init__(self, tree: UnorderedTree) -> None:
        self.tree = tree
        self.branching = [node for node in reversed(tree.nodes) if len(node.daughters) > 2]
        self.order: Sequence[int] = ()
        self._kinds = dict.fromkeys(tree.with_yield, NODE)

    def __call__(self, span: Yield) -> int:
        words = sum([1 << self.order[position] for position in span.listed()])
        if words not in self._kinds:
            is_part = any(_are_daughters(words, node) for node in self.branching)
            self._kinds[words] = SOME_DAUGHTERS if is_part else FOREIGN
        return self._kinds[words]


def _are_daughters(words: int, node: Node) -> bool:
    return words == sum(daughter.words for daughter in node.daughters if daughter.words & words)


def _has_readings(words: Sequence[Word], wanted: Sequence[frozenset[FeatureStructure]]) -> bool:
    return len(words) == len(wanted) and all(
        any(category in readings for _, category, _ in word.placed_readings)
        for word, readings in zip(words, wanted, strict=True)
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
        wanted = [tree.leaves[number].readings for number in order]
        while not _has_readings(parsing.words, wanted):
            if not parsing.widen():
                return iter(())
        parsing.words = [
            self._narrowed(word, tree.leaves[number].readings)
            for word, number in zip(parsing.words, order, strict=True)
        ]
        if self._guide is None or self._guide.tree is not tree:
            self._guide = Guide(tree)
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
            elif kind == SOME_DAUGHTERS and cell.active and cell.active.items.grows:
                self._extend(cell.domain, cell.active)

    return GuidedChart
