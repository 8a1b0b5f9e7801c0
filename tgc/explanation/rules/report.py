"""The explanation of one sentence: follow the parser's stages, and stop at the first that fails."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from math import inf
from typing import NamedTuple

from tgc.explanation.rules import repairs
from tgc.explanation.rules.ambiguity import compare
from tgc.explanation.rules.case import Case, Finding
from tgc.explanation.rules.faults import against
from tgc.explanation.rules.fields import Layout, unplaced
from tgc.explanation.rules.links import missing_links
from tgc.explanation.rules.moves import moves
from tgc.explanation.rules.pieces import pieces
from tgc.explanation.rules.readings import word_values
from tgc.explanation.rules.trees import row_text, tecto_tree
from tgc.inspection.calculus import excess
from tgc.inspection.wording import counted, indented, listing, one_line, sort_text
from tgc.runtime.model.lexicon import Filter
from tgc.runtime.results import Result
from tgc.runtime.support.errors import LimitError, ParserError

DEFAULT_COMPARED = 4
_MOST_FINDINGS = 3
_LAYOUT_MARGIN = 5
Search = Callable[[Case], Iterator[Finding]]
_SEARCHES: Sequence[Sequence[Search]] = (
    (repairs.clashes, repairs.conditions, repairs.universals, repairs.coverings, moves, missing_links),
    (word_values, repairs.principles),
    (repairs.witnesses, repairs.daughters),
    (repairs.mixed,),
)
"""Rounds of searches, the likelier faults first. A round runs only if none before it has found a single fault."""
_PRINCIPLED_SEARCHES: Sequence[Sequence[Search]] = (
    (word_values, moves),
    (repairs.clashes, repairs.conditions, repairs.principles),
    (repairs.daughters,),
)
"""For ordered rules under type constraints, as in an HPSG. Such rules say little, and are slow to relax."""


class Explanation(NamedTuple):
    lines: list[str]
    exit_status: int


def explain(case: Case, max_parses: int = DEFAULT_COMPARED) -> Explanation:
    result = case.source.parser.analyse(case.sentence, max_parses=max_parses, **case.options)
    if result.parses:
        case.follow_parse()
        lines = _parsed(case, result) + _removals(case)
    elif result.limit:
        lines = [result.message, "The search did not end, so the sentence may yet have a parse."]
    elif result.unknown:
        lines = _unknown(case, result)
    elif not result.words:
        lines = ["No parse: there are no words."]
    elif case.parsing.not_one_sentence:
        lines = [result.message]
    else:
        lines = _failed(case)
    return Explanation(lines, result.exit_status)


def _parsed(case: Case, result: Result) -> list[str]:
    first, count = result.parses[0], len(result.parses)
    if count == 1 and not result.more and not result.limit:
        fields = [row_text(first.words, first.to_dict()["fields"])] * case.source.has_fields
        return [f"One parse, {tecto_tree(first).type}.", *indented(fields)]
    heading = f"More than {counted(count, 'parse')}; --max-parses compares more." if result.more else f"{count} parses."
    return [result.message if result.limit else heading, *compare(case, result.parses)]


def _unknown(case: Case, result: Result) -> list[str]:
    lines = result.message.split("\n")
    tokens = [case.parsing.tokens[at] for at in case.parsing.positions]
    for token in [t for t, found in zip(tokens, case.parsing.readings, strict=True) if t.tags and not found][:5]:
        tags = ", ".join(f"{key}:{value}" for key, value in token.tags)
        lines.append(f"  No token entry gives {token.form} a reading. Its tags are {tags}.")
    for token in [t for t, found in zip(tokens, case.parsing.readings, strict=True) if not found][:5]:
        listings = [found for found in case.source.model.entries.listings if found.stems[0] == token.key]
        for place in [found.term.place for found in listings][:1]:
            lines.append(
                f"  {place}: this entry gives {token.form} no reading: its body fails, or no cell spells it so."
            )
    if not case.options.get("guess") and case.source.grammar.lexicon.guesses:
        with suppress(ParserError):
            lines += ["  With --guess, every word has a reading."] * all(case.begin(guess=True).readings)
    return lines


def _removals(case: Case, only: Sequence[int] | None = None) -> list[str]:
    """A line for each filter, with the words that it applied to and the types of the readings that they lost."""
    losses: dict[Filter, list[str]] = {}
    for number, (position, rule, readings) in enumerate(case.parsing.removals):
        if only is None or number in only:
            types = listing((sort_text(reading.sorts[0]) for reading, _ in readings), most=3)
            losses.setdefault(rule, []).append(
                f"{counted(len(readings), 'reading')} of {case.word(position)} ({types})"
            )
    return [f"{rule.place}: the filter {rule.name} removes {listing(lost, most=4)}." for rule, lost in losses.items()]


def _failed(case: Case) -> list[str]:
    if lines := _filtered_out(case):
        return lines
    if lines := unplaced(case):
        return ["No parse.", *lines]
    layout = Layout(case)
    if not layout.succeeds:
        return ["No parse.", *_not_laid_out(case, layout), *_removals(case)]
    findings = _nearest(case, list(_wrong_root(case)))
    if not findings:
        lines = ["No parse."]
        with suppress(LimitError):
            lines += pieces(case)
    else:
        faults = findings[0].faults
        lines = [f"No parse. The nearest analysis has {'one fault' if faults == 1 else f'{faults} faults'}."]
        lines += dict.fromkeys(findings[0].lines)
        lines += [_alternative(other) for other in findings[1:]]
    if case.cut_short and not (findings and findings[0].faults == 1 and not findings[0].is_doubtful):
        lines.append("The search for a nearer analysis was cut short; a high --timeout and --max-edges let it go on.")
    return lines + _removals(case)


def _not_laid_out(case: Case, layout: Layout) -> list[str]:
    """The better of the best move and the best new link in full, and the other in a line."""
    links = []
    with suppress(LimitError):
        links = sorted(missing_links(case), key=lambda finding: finding.cost)[:1]
    found = sorted([*moves(case, layout.stop), *links], key=lambda finding: finding.cost)
    others = [_alternative(other) for other in found[1:] if other.cost <= found[0].cost + _LAYOUT_MARGIN]
    return [*layout.report(is_mended=bool(found)), *(found[0].lines if found else ()), *others]


def _alternative(finding: Finding) -> str:
    return re.sub("^Or The ", "Or the ", f"Or {finding.lines[0]}")


def _nearest(case: Case, findings: list[Finding]) -> list[Finding]:
    """The cheapest of the findings with the fewest faults, and others that are as cheap."""
    is_principled = not case.source.has_fields and any(p.comment for _, p in case.source.model.constraints)
    for searches in _PRINCIPLED_SEARCHES if is_principled else _SEARCHES:
        for search in searches:
            try:
                for finding in search(case):
                    findings.append(finding)  # noqa: PERF402
            except ParserError as error:
                case.cut_short |= isinstance(error, LimitError)
        if any(finding.faults == 1 and not finding.is_doubtful for finding in findings):
            break
    findings.sort(key=lambda finding: (finding.faults, finding.cost, finding.size))
    tied = [f for f in findings if f.faults == findings[0].faults and f.cost <= findings[0].cost + f.margin]
    distinct: dict[frozenset[str], Finding] = {}
    for finding in tied:  # A disagreement is found from both sides, in the same words.
        distinct.setdefault(frozenset(finding.lines[0].replace(",", "").split()), finding)
    best, others = list(distinct.values())[:1], list(distinct.values())[1:]
    others.sort(key=lambda finding: -finding.margin)
    return best + [finding for finding in others if finding.faults == 1][: _MOST_FINDINGS - 1]


def _filtered_out(case: Case) -> list[str]:
    removals = case.parsing.removals
    for parse in (case.trial(filters=False) or ()) if removals else ():
        used = {node.positions[0]: node.category for node in tecto_tree(parse).walk() if node.is_word}
        signature = case.source.signature
        guilty = [
            n
            for n, (position, _, readings) in enumerate(removals)
            if any(not excess(signature, reading, used[position]) for reading, _ in readings)
        ]
        texts = [f.procedure.comment for f in case.source.model.lexical_rules.filters if f.procedure.comment]
        quoted_rules = [one_line(text) for text in texts if any(text.startswith(removals[n][1].name) for n in guilty)]
        return [
            "No parse, but there is one with --no-filters.",
            *_removals(case, guilty or None),
            *indented(quoted_rules),
        ]
    return []


def _wrong_root(case: Case) -> Iterator[Finding]:
    """A tree that only the root's description refuses. It may be a stray one, so the search goes on."""
    source, wanted = case.source, case.parsing.root
    for parse in (case.trial(root="bot") or ()) if wanted or source.grammar.root_symbols else ():
        root, symbols = tecto_tree(parse), source.model.root_symbols
        if wanted:
            lines = [f"{against(case, str(root), root.category, wanted, '--root')}."]
        else:
            marks = next((token.context[1] for token in reversed(case.parsing.tokens) if not token.is_mark), ())
            symbol = next(symbols[mark] for mark in (*marks, "") if mark in symbols)
            problem = against(case, str(root), root.category, symbol.goal, "the root symbol")
            lines = [f"{symbol.place}: {problem}.", f"  {one_line(symbol.comment)}"]
        yield Finding(lines, parse.cost + (-0.25 if wanted else 0.25), margin=inf, is_doubtful=True)
