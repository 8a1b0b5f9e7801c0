"""The choice between two explanations: what is wrong with the sentence, and what in the grammar refuses it."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

from tgc.errors import TGCError
from tgc.explanation.answer import Explanation
from tgc.explanation.lexemes import Lexemes
from tgc.explanation.outcomes import DEFAULT_COMPARED, explain_outcome
from tgc.explanation.repairs.report import explain_failure
from tgc.loading.load import BUNDLED, is_module, load_installed, locate
from tgc.loading.modules import installed_parser
from tgc.runtime.parser import Parser
from tgc.runtime.support.collector import uncollected
from tgc.runtime.support.errors import LimitError, UnknownWordError

if TYPE_CHECKING:
    from tgc.inspection.source import SourceGrammar


class Explainer:
    """`source` compiles the parser's grammar, which takes long. A generated module has none."""

    def __init__(self, parser: Parser, source: Callable[[], SourceGrammar] | None = None) -> None:
        self.parser = parser
        self._source = cache(source) if source else None

    @property
    def source(self) -> SourceGrammar:
        if self._source is None:
            raise TGCError("this needs the grammar's source; name the file that this parser was made from")
        return self._source()

    def explain(
        self, sentence: Any, *, rules: bool = False, max_parses: int = DEFAULT_COMPARED, **options: Any
    ) -> Explanation:
        """A grammar without `wording` is taken to be in the making, so its `rules` are suspected first."""
        is_for_readers = self.parser.grammar.lexicon.wording and not self.parser.begin(sentence).lookup.is_tagged
        if rules or (self._source and not is_for_readers):
            from tgc.explanation.rules.case import Case
            from tgc.explanation.rules.report import explain

            return explain(Case(self.source, sentence, options), max_parses)
        return uncollected(partial(self._for_readers, max_parses=max_parses, options=options), sentence)

    def edges(self, sentence: Any, options: dict[str, Any]) -> Iterator[str]:
        from tgc.explanation.rules.case import Case
        from tgc.explanation.rules.edges import list_edges

        return list_edges(Case(self.source, sentence, options))

    def _for_readers(self, sentence: Any, max_parses: int, options: dict[str, Any]) -> Explanation:
        parsing = self.parser.begin(sentence, **options)
        parsing.uses_pairs = False
        try:
            parsing.look_up()
            first_try = parsing.positions
            parsing.check_known()
            if first_try and not parsing.not_one_sentence and next(parsing.parses_of_any_try(), None) is None:
                return explain_failure(self.parser, parsing, first_try, options)
        except UnknownWordError:
            pass
        except LimitError:  # The parser may yet succeed, with the learnt pairs to guide it.
            pass
        result = self.parser.analyse(sentence, max_parses=max_parses, **options)
        lexemes = Lexemes(parsing)
        return explain_outcome(result, self.parser.begin(sentence, **options), lexemes.place_of)


def of_source(source: SourceGrammar) -> Explainer:
    return Explainer(source.parser, lambda: source)


def of_module(module: ModuleType, grammar: str | os.PathLike[str], encoding: str | None = None) -> Explainer:
    """For the module that `load_installed` has given for a grammar."""
    path = locate(grammar)
    return Explainer(installed_parser(module), None if is_module(path) else partial(_compiled, path, encoding))


def explainer_for(grammar: str | os.PathLike[str] | ModuleType) -> Explainer:
    if isinstance(grammar, ModuleType):
        return Explainer(installed_parser(grammar))
    if isinstance(grammar, str) and grammar in BUNDLED:
        return _bundled(grammar)
    return of_module(load_installed(grammar), grammar)


@cache
def _bundled(name: str) -> Explainer:
    return of_module(load_installed(name), name)


def _compiled(path: Path, encoding: str | None) -> SourceGrammar:
    from tgc.inspection.source import SourceGrammar

    return SourceGrammar(path, encoding)
