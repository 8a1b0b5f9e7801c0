"""What the user names: predicates, rules and lines for a trace to keep to or to stop at, and the words of a span."""

from __future__ import annotations

import re
from collections.abc import Sequence

from tgc.errors import TGCError
from tgc.grammar.built_ins import BUILT_IN
from tgc.grammar.rules import TectoRule
from tgc.inspection.parts import rules_named
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import counted
from tgc.runtime.support.errors import did_you_mean

_NUMBERS = re.compile(r"\d{1,6}(-\d{1,6})?(,\d{1,6}(-\d{1,6})?)*")


def box_name_of(rule: TectoRule) -> str:
    """Its line alone may have other rules too."""
    return f"rule {rule.clause.term.source.name}+{rule.clause.start}"


def box_names(source: SourceGrammar, name: str) -> set[str]:
    """The names of the boxes that are meant by a predicate, a rule's name, its mother's type, or FILE:LINE."""
    if clause := source.clause_at(name):
        text = clause.term.source
        return {f"{text.name}:{line}" for line in range(text.line(clause.start), text.line(clause.end) + 1)}
    keys = [*BUILT_IN, *[key for table in source.model.reader.definitions.values() for key in table]]
    predicates = {spelling for own, arity in keys for spelling in (own, f"{own}/{arity}")}
    found = {box_name_of(rule) for rule in rules_named(source, name)} | ({name} & predicates)
    for clause in source.model.lexical_rules.clauses:
        if clause.term.args[0].name == name:
            found |= box_names(source, clause.term.place)
    if not found:
        hint = did_you_mean(name, [*predicates, *[rule.name for rule in source.model.rules]])
        raise TGCError(f"there is no predicate, rule or clause {name}; give a name, a mother's type or FILE:LINE{hint}")
    return found


def words_of_span(span: str | None, words: Sequence[str]) -> int:
    """The mask of a span, which is given as `2-3,5` or as the words themselves, with `...` for a gap."""
    if span is None:
        return (1 << len(words)) - 1
    if _NUMBERS.fullmatch(span):
        bounds = [[int(number) for number in stretch.split("-")] for stretch in span.split(",")]
        if not all(1 <= own[0] <= own[-1] <= len(words) for own in bounds):
            raise TGCError(f"the span {span} does not fit: the sentence has {counted(len(words), 'word')}, from 1 on")
        return sum({1 << number - 1 for own in bounds for number in range(own[0], own[-1] + 1)})
    folded, mask = [word.casefold() for word in words], 0
    for stretch in (text.split() for text in span.casefold().split("...")):
        starts = range(mask.bit_length(), len(words))
        start = next((start for start in starts if stretch and folded[start : start + len(stretch)] == stretch), None)
        if start is None:
            raise TGCError(f"the span {span!r} is not among the words: {' '.join(words)}")
        mask |= (1 << len(stretch)) - 1 << start
    return mask
