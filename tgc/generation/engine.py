"""What the searches on one grammar share: the parser's tables, one budget, and tests on categories."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from tgc.errors import NoParseError, SearchLimitError, TGCError
from tgc.generation.dotted_rules import DottedRules
from tgc.generation.quick_check import QuickCheck
from tgc.generation.sentence import Sentence
from tgc.generation.top_down import TopDown
from tgc.inspection.calculus import excess
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.store import FeatureStructure, impose, load_structure
from tgc.runtime.parser import Parser
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.support.collector import uncollected
from tgc.runtime.support.errors import LimitError, ParserError, UnknownWordError


class Engine:
    """One search keeps one cache, as it compares categories by identity. `options` are those of `parse`."""

    def __init__(self, parser: Parser, options: Mapping[str, Any]) -> None:
        self.options = dict(options)
        parsing = parser.begin([], **options)
        self.cache = parsing.cache
        self.budget = parsing.budget
        self.root = parsing.root
        self.grammar = self.cache.grammar
        self.categories = self.cache.categories
        self.top_down = TopDown(self.categories, self.budget)
        self.rules = DottedRules(self.cache, self.budget)
        self.may_unify = QuickCheck(self.categories, self.budget).passes
        self._meets: dict[tuple[FeatureStructure, FeatureStructure], list[FeatureStructure]] = {}
        self._subsumes: dict[tuple[FeatureStructure, FeatureStructure], bool] = {}

    def looked_up(self, sentence: Any, **changes: Any) -> SentenceParse:
        """A sentence that is ready to be parsed, on the search's budget."""
        parsing = SentenceParse(self.cache, sentence, **self.options | changes)
        parsing.budget = self.budget
        parsing.look_up()
        return parsing

    def machine(self, origin: str = "") -> Machine:
        return self.categories.machine(self.budget, origin)

    def meet(self, first: FeatureStructure, second: FeatureStructure) -> list[FeatureStructure]:
        """The unifications of two categories. There can be several if goals wake."""
        if not self.may_unify(first, second):
            return []
        found = self._meets.get((first, second))
        if found is None:
            m = self.machine()
            (node,) = load_structure(m, first)
            results = (m.intern(node) for _ in m.solve((impose, ([node], second))))
            found = self._meets[first, second] = list(dict.fromkeys(results))
            self.budget.spend(0.25)
        return found

    def subsumes(self, general: FeatureStructure, specific: FeatureStructure) -> bool:
        pair = general.without_delays, specific.without_delays
        if pair not in self._subsumes:
            self._subsumes[pair] = self.may_unify(*pair) and excess(self.grammar.signature, *pair) is None
        return self._subsumes[pair]


@contextmanager
def own_errors() -> Iterator[None]:
    """Raise tgc's errors in place of the parser's."""
    try:
        yield
    except RecursionError:
        raise SearchLimitError("Stopped at the limit on the depth of the search.", "depth") from None
    except LimitError as error:
        raise SearchLimitError(str(error), error.limit) from None
    except UnknownWordError as error:
        raise NoParseError(str(error)) from None
    except ParserError as error:
        raise TGCError(str(error)) from None


def with_fresh_limits(sentences: Iterator[Sentence], *engines: Engine) -> Iterator[Sentence]:
    """The limits count afresh for each sentence, and not while the caller is at work."""
    while True:
        for engine in engines:
            engine.budget.renew()
        with own_errors():
            sentence = uncollected(lambda rest: next(rest, None), sentences)
        if sentence is None:
            return
        yield sentence
