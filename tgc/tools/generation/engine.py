"""A loaded parser's runtime, as the searches use it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from types import ModuleType
from typing import TYPE_CHECKING, Any

from tgc._errors import TGCError
from tgc._generation import NoParseError, SearchLimitError
from tgc.tools.generation.frames import Frames
from tgc.tools.generation.futures import Futures
from tgc.tools.generation.quick_check import QuickCheck

if TYPE_CHECKING:
    from tgc.runtime.analysis import Analysis
    from tgc.runtime.frozen import Stored
    from tgc.runtime.machine import Machine
    from tgc.runtime.memory import Memory
    from tgc.runtime.signature import Code


class Engine:
    """A generated module has its own copy of the runtime, so classes and functions come from `runtime`.

    One search keeps one memory, as it compares categories by identity. `options` are those of `parse`.
    """

    def __init__(self, module: ModuleType, options: Mapping[str, Any]) -> None:
        self.runtime: Any = module
        self.options = dict(options)
        analysis: Analysis = module._parser.begin([], **options)
        self.memory: Memory = analysis.memory
        self.budget = analysis.budget
        self.grammar = self.memory.grammar
        self.categories = self.memory.categories
        self.frames = Frames(self)
        self.futures = Futures(self.memory.open_automata)
        self._meets: dict[tuple[Stored, Stored], list[Stored]] = {}
        self.may_unify = QuickCheck(self).passes

    @cached_property
    def empties(self) -> list[Stored]:
        return list(dict.fromkeys(empty.category for empty in self.memory.states.ordered.empties(self.budget)))

    def analysis(self, sentence: Any, **changes: Any) -> Analysis:
        analysis: Analysis = self.runtime.Analysis(self.memory, sentence, **self.options | changes)
        return analysis

    def machine(self, origin: str = "") -> Machine:
        return self.categories.machine(self.budget, origin)

    def thaw(self, m: Machine, category: Stored) -> int:
        node: int = self.runtime.thaw(m, category)[0]
        return node

    def meet(self, first: Stored, second: Stored) -> list[Stored]:
        """The unifications of two categories. There can be several if goals wake."""
        if not self.may_unify(first, second):
            return []
        found = self._meets.get((first, second))
        if found is None:
            m = self.machine()
            node = self.thaw(m, first)
            results = (m.freeze(node) for _ in m.solve((self.runtime.impose, ([node], second))))
            found = self._meets[first, second] = list(dict.fromkeys(results))
            self.budget.spend(0.25)
        return found

    def subsumes(self, general: Stored, specific: Stored) -> bool:
        general, specific = general.bare, specific.bare
        return general is specific or any(both.bare is specific for both in self.meet(specific, general))

    def satisfies(self, category: Stored, code: Code, finished: bool) -> bool:
        """Whether a node can have been unified with a description. A finished one would show it."""
        test = self.categories.entails if finished else self.categories.applied
        return bool(test(code, category, self.budget))


@contextmanager
def own_errors() -> Iterator[None]:
    """Raise tgc's errors in place of those of whichever generated module is at work."""
    try:
        yield
    except RecursionError:
        raise SearchLimitError("Stopped at the limit on the depth of the search.", "depth") from None
    except Exception as error:
        kinds = {kind.__name__ for kind in type(error).__mro__}
        if "ParserError" not in kinds:
            raise
        if "LimitError" in kinds:
            raise SearchLimitError(str(error), getattr(error, "limit", "")) from None
        raise (NoParseError if "UnknownWordError" in kinds else TGCError)(str(error)) from None
