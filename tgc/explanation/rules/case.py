"""One sentence under investigation, and what is found out about it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from time import monotonic
from typing import Any, NamedTuple

from tgc.explanation.answer import Reason
from tgc.explanation.trees import Node
from tgc.inspection.edges import passive_edges
from tgc.inspection.origins import TracedWord, traced_word
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import quoted
from tgc.runtime.logic.signature import Sort
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.parser import Parser
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.results import Parse
from tgc.runtime.support.errors import LimitError, ParserError
from tgc.runtime.support.limits import DEFAULT_TIMEOUT, Budget
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import ChartCell

_TRIAL_EDGES = 60_000
_TRIAL_STEPS = 20_000
_TRIAL_SHARE = 0.25


class Gist(NamedTuple):
    """The `kind` of a reason, the `words` that it concerns and, for a clash, the `feature`."""

    kind: str
    words: Sequence[int] = ()
    feature: str = ""


@dataclass
class Finding:
    """One way to account for a failure: `lines` about its `faults`, and the `cost` of the analysis that has them.

    The cost is lowered for the likelier kinds of fault. Among equals, the analysis with the smaller `size` is nearer.
    A finding is worth a mention if it is within its `margin` of the cheapest. A doubtful one ends no search.
    """

    lines: list[str]
    gist: Gist
    cost: float = 0
    faults: int = 1
    size: int = 0
    margin: float = 0.5
    is_doubtful: bool = False

    def reason(self) -> Reason:
        kind, words, feature = self.gist
        details = [line.strip() for line in dict.fromkeys(self.lines[1:])]
        return Reason(kind, sorted(words), self.lines[0], feature, details=details)


@dataclass
class Case:
    """`sentence` and `options` are as a parser takes them. Trials share one further `timeout` between them."""

    source: SourceGrammar
    sentence: Any
    options: dict[str, Any]
    cut_short: bool = False
    _traced: dict[int, TracedWord] = field(default_factory=dict)

    @cached_property
    def parsing(self) -> SentenceParse:
        parsing = self.source.parser.begin(self.sentence, **self.options)
        parsing.look_up()
        return parsing

    def follow_parse(self) -> None:
        """Look at the readings that gave a parse, where the first try gave none."""
        self.parsing.budget.renew()
        if self.parsing.lookup.dictionary:
            next(self.parsing.parses_of_any_try(), None)

    @cached_property
    def chart(self) -> Chart:
        self.parsing.budget.renew()
        return self.parsing.tecto_chart(self.parsing.pheno_chart())[0]

    @cached_property
    def passive_edges(self) -> list[tuple[ChartCell, FeatureStructure]]:
        """What the grammar as it is can build, with the witnesses of sponsors."""
        return passive_edges(self.chart)

    @cached_property
    def constituents(self) -> set[tuple[Sort, tuple[int, ...]]]:
        return {(category.sorts[0], tuple(cell.span.listed())) for cell, category in self.passive_edges}

    @property
    def words(self) -> list[str]:
        return self.parsing.forms

    def word(self, position: int) -> str:
        return quoted(self.words, [position])

    def traced(self, position: int) -> TracedWord:
        if position not in self._traced:
            self._traced[position] = traced_word(self.source, self.parsing, position)
        return self._traced[position]

    def place_of(self, leaf: Node) -> str:
        traced = self.traced(leaf.positions[0])
        return next((traced.places[reading] for reading in traced.behind(leaf.category)), "")

    @property
    def _timeout(self) -> float:
        return float(self.options.get("timeout", DEFAULT_TIMEOUT)) or float("inf")

    @cached_property
    def _deadline(self) -> float:
        return monotonic() + self._timeout

    def budget(self) -> Budget:
        return Budget(self._timeout, 0, _TRIAL_STEPS)

    def begin(self, grammar: Grammar | None = None, sentence: Any = None, **changes: Any) -> SentenceParse:
        """The start of a trial, with another grammar, sentence or options."""
        left = min(self._deadline - monotonic(), self._timeout * _TRIAL_SHARE)
        if left <= 0:
            raise LimitError("no time is left", "timeout")
        limits = {"timeout": left, "max_edges": _TRIAL_EDGES, "max_steps": _TRIAL_STEPS}
        parser = Parser(grammar) if grammar else self.source.parser
        parsing = parser.begin(self.sentence if sentence is None else sentence, **limits | self.options | changes)
        parsing.budget.timeout = left
        parsing.budget.renew()
        parsing.look_up()
        return parsing

    def trial(
        self, grammar: Grammar | None = None, sentence: Any = None, most: int = 1, **changes: Any
    ) -> list[Parse] | None:
        """The best parses under changed circumstances; None if the trial came to no end."""
        found: list[Parse] = []
        try:
            parsing = self.begin(grammar, sentence, **changes)
            for parse in islice(parsing.parses(), most) if all(parsing.readings) else ():
                found.append(parse)  # noqa: PERF402
        except ParserError as error:  # A goal may well go wrong, or run for ever, on what was let pass before it.
            self.cut_short |= isinstance(error, LimitError) and error.limit in ("timeout", "max_edges")
            return found or None
        return found
