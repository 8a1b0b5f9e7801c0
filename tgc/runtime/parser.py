"""The functions of a generated module."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from time import perf_counter
from typing import Any

from tgc.runtime.fragments import FRAGMENTS, fragments_of
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.results import Parse, Result
from tgc.runtime.support.collector import uncollected
from tgc.runtime.support.errors import LimitError, UnknownWordError
from tgc.runtime.support.escapes import printable
from tgc.runtime.support.limits import DEFAULT_TIMEOUT
from tgc.runtime.support.writing_time import cut_to_time_limit
from tgc.runtime.tecto.cache import ParserCache

DEFAULT_MAX_PARSES = 10
_MAX_CACHE_SIZE = 2_700_000
_SHARE_BEFORE_FRAGMENTS = 0.65


class Parser:
    """A sentence is a str, a list of words, or a list of tagged tokens.

    The options are `root` (a description), `guess`, `filters`, `timeout` (seconds), `max_edges`, `max_steps`
    and `max_words`. A limit of 0 is no limit.
    """

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._cache = ParserCache(grammar)

    def begin(self, sentence: Any, **options: Any) -> SentenceParse:
        if self._cache.size > _MAX_CACHE_SIZE:
            self._cache = ParserCache(self.grammar)
            gc.collect()  # The old tables are full of cycles, and the collector would be late to look at them.
        return SentenceParse(self._cache, sentence, **options)

    def parse(self, sentence: Any, **options: Any) -> Iterator[Parse]:
        """All parses, lazily and best first. The limits count afresh for each.

        Raises UnknownWordError at once, and LimitError when a limit is reached.
        """
        parsing = self.begin(sentence, **options)
        parsing.look_up()
        parsing.check_known()
        return _with_fresh_limits(parsing)

    def analyse(
        self, sentence: Any, *, max_parses: int = DEFAULT_MAX_PARSES, fragments: bool = False, **options: Any
    ) -> Result:
        """The first `max_parses` parses (0: all). An unknown word or a limit is a status, not an error."""
        return uncollected(lambda given: self._analyse(given, max_parses, fragments, options), sentence)

    def _analyse(self, sentence: Any, max_parses: int, fragments: bool, options: dict[str, Any]) -> Result:
        started = perf_counter()
        parsing = self.begin(sentence, as_tagged=fragments and bool(options.get("guess")), **options)
        if fragments:
            parsing.budget.renew(_SHARE_BEFORE_FRAGMENTS)
        result = Result(parsing.forms, parsing.positions, self.grammar.hidden)
        try:
            parsing.look_up()
            result.words, result.positions = parsing.forms, parsing.positions
            parsing.check_known()
            for found in parsing.parses_of_any_try():
                result.status, result.message = "ok", ""
                if len(result.parses) == max_parses > 0:
                    result.more = True
                    break
                result.parses.append(found)
                parsing.budget.any_parse_will_do = len(result.parses) == max_parses  # The next only tells of more.
        except UnknownWordError as error:
            result.status, result.message, result.unknown = "unknown_word", str(error), error.words
        except LimitError as error:
            result.more = bool(result.parses)
            if not len(result.parses) == max_parses > 0:  # Otherwise all that was asked for is there.
                result.status, result.message, result.limit = "limit", str(error), error.limit
        if parsing.not_one_sentence:
            result.message += f" {printable(parsing.not_one_sentence)}"
        if fragments and parsing.words and not result.parses:
            result.status, result.parses = FRAGMENTS, [fragments_of(parsing, in_a_hurry=bool(result.limit))]
        if result.parses:
            result.words, result.positions = parsing.forms, parsing.positions
        result.milliseconds = (perf_counter() - started) * 1000
        return result

    def rec(self, sentence: Any, **options: Any) -> bool:
        """Print the trees, and tell whether there was a full parse. Takes the options of `analyse`."""
        result = self.analyse(sentence, **options)
        cut_to_time_limit(result, options.get("timeout", DEFAULT_TIMEOUT), Result.to_text)
        print(_without_errors(result).to_text())
        return result.status == "ok"

    def time(self, sentence: Any, **options: Any) -> float:
        """The milliseconds that it takes to fill the chart and find the first parse."""
        started = perf_counter()
        next(self.parse(sentence, **options), None)
        return (perf_counter() - started) * 1000


def _with_fresh_limits(parsing: SentenceParse) -> Iterator[Parse]:
    parses = parsing.parses_of_any_try()
    while True:
        parsing.budget.renew()
        try:
            found = uncollected(next, parses)
        except StopIteration:
            return
        yield found


def _without_errors(result: Result) -> Result:
    if result.status == "unknown_word":
        raise UnknownWordError(result.message, result.unknown)
    if result.status == "limit":
        raise LimitError(result.message, result.limit or "")
    return result
