"""What there is to say without a search: of parses, unknown words and limits."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.explanation.ambiguity import Comparison, PlaceOf
from tgc.explanation.answer import UNKNOWN_WORD, Explanation, Reason
from tgc.explanation.preference import Preference
from tgc.explanation.trees import pheno_nodes, row_text, tecto_tree
from tgc.inspection.wording import counted, indented
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.results import Result

DEFAULT_COMPARED = 4


def explain_outcome(result: Result, parsing: SentenceParse, place_of: PlaceOf, has_fields: bool = True) -> Explanation:
    """`parsing` is of the result's sentence, and has not begun its search."""
    reasons: Sequence[Reason] = ()
    if result.parses:
        lines = _parsed(result, parsing, place_of, has_fields)
    elif result.limit:
        lines = [result.message, "The search did not end, so the sentence may yet have a parse."]
    elif result.unknown:
        lines = result.message.split("\n")
        reasons = [
            Reason(UNKNOWN_WORD, [at for at, form in enumerate(result.words) if form == word], line)
            for word, line in zip(result.unknown, lines, strict=False)
        ]
    else:
        lines = [result.message if result.words else "No parse: there are no words."]
    return Explanation(result.words, result.status, lines, reasons)


def _parsed(result: Result, parsing: SentenceParse, place_of: PlaceOf, has_fields: bool) -> list[str]:
    first, count = result.parses[0], len(result.parses)
    if count == 1 and not result.more and not result.limit:
        fields = [row_text(first.words, pheno_nodes(first)[0])] if has_fields else []
        return [f"One parse, {tecto_tree(first).type}.", *indented(fields)]
    heading = f"More than {counted(count, 'parse')}; --max-parses compares more." if result.more else f"{count} parses."
    comparison = Comparison(parsing.grammar, place_of, Preference(parsing, first.words))
    return [result.message if result.limit else heading, *comparison.lines(result.parses)]
