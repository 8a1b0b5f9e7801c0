"""The explanation of one sentence: follow the parser's stages, and stop at the first that fails."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from math import inf

from tgc.explanation.answer import MISSING, ORDER, Explanation
from tgc.explanation.outcomes import DEFAULT_COMPARED, explain_outcome
from tgc.explanation.rules import searches
from tgc.explanation.rules.case import Case, Finding, Gist
from tgc.explanation.rules.faults import against, gist_against
from tgc.explanation.rules.fields import Layout, unplaced
from tgc.explanation.rules.links import missing_links
from tgc.explanation.rules.moves import moves
from tgc.explanation.rules.pieces import pieces
from tgc.explanation.rules.readings import word_values
from tgc.explanation.trees import tecto_tree
from tgc.inspection.calculus import excess
from tgc.inspection.wording import counted, indented, listing, one_line, sort_text
from tgc.runtime.model.lexicon import Filter
from tgc.runtime.support.errors import LimitError, ParserError

_MOST_FINDINGS = 3
_LAYOUT_MARGIN = 5
Search = Callable[[Case], Iterator[Finding]]
_SEARCHES: Sequence[Sequence[Search]] = (
    (searches.clashes, searches.conditions, searches.universals, searches.coverings, moves, missing_links),
    (word_values, searches.principles),
    (searches.witnesses, searches.daughters),
    (searches.mixed,),
)
"""Rounds of searches, the likelier faults first. A round runs only if none before it has found a single fault."""
_PRINCIPLED_SEARCHES: Sequence[Sequence[Search]] = (
    (word_values, moves),
    (searches.clashes, searches.conditions, searches.principles),
    (searches.daughters,),
)
"""For ordered rules under type constraints, as in an HPSG. Such rules say little, and are slow to relax."""


def explain(case: Case, max_parses: int = DEFAULT_COMPARED) -> Explanation:
    parser = case.source.parser
    result = parser.analyse(case.sentence, max_parses=max_parses, **case.options)
    if result.status == "no_parse" and result.words and not case.parsing.not_one_sentence:
        lines, findings = _failed(case)
        reasons = [finding.reason() for finding in findings]
        return Explanation(result.words, result.status, lines, reasons, _was_cut_short(case, findings))
    if result.parses:
        case.follow_parse()
    found = explain_outcome(result, parser.begin(case.sentence, **case.options), case.place_of, case.source.has_fields)
    if result.parses:
        return replace(found, lines=[*found.lines, *_removals(case)])
    if result.unknown:
        return replace(found, lines=[*found.lines, *_about_unknown_words(case)])
    return found


def _about_unknown_words(case: Case) -> list[str]:
    lines = []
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
            if all(case.begin(guess=True).readings):
                lines.append("  With --guess, every word has a reading.")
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


def _failed(case: Case) -> tuple[list[str], list[Finding]]:
    """The lines to print, and the findings in them."""
    if lines := _filtered_out(case):
        return lines, []
    if lines := unplaced(case):
        homeless = [position for position, word in enumerate(case.parsing.words) if not word.placed_readings]
        return ["No parse.", *lines], [Finding(lines, Gist(ORDER, homeless))]
    layout = Layout(case)
    if not layout.succeeds:
        lines, findings = _not_laid_out(case, layout)
        return ["No parse.", *lines, *_removals(case)], findings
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
    if _was_cut_short(case, findings):
        lines.append("The search for a nearer analysis was cut short; a high --timeout and --max-edges let it go on.")
    return lines + _removals(case), findings


def _was_cut_short(case: Case, findings: list[Finding]) -> bool:
    return case.cut_short and not (findings and findings[0].faults == 1 and not findings[0].is_doubtful)


def _not_laid_out(case: Case, layout: Layout) -> tuple[list[str], list[Finding]]:
    """The better of the best move and the best new link in full, and the other in a line."""
    links = []
    with suppress(LimitError):
        links = sorted(missing_links(case), key=lambda finding: finding.cost)[:1]
    found = sorted([*moves(case, layout.stop), *links], key=lambda finding: finding.cost)
    lines = layout.report(is_mended=bool(found))
    if not found:
        kind = ORDER if layout.stop < len(case.words) else MISSING
        return lines, [Finding(lines, Gist(kind, [min(layout.stop, len(case.words) - 1)]))]
    near = [finding for finding in found if finding.cost <= found[0].cost + _LAYOUT_MARGIN]
    return [*lines, *near[0].lines, *map(_alternative, near[1:])], near


def _alternative(finding: Finding) -> str:
    return re.sub("^Or The ", "Or the ", f"Or {finding.lines[0]}")


def _nearest(case: Case, findings: list[Finding]) -> list[Finding]:
    """The best of these findings and of those that the searches add."""
    is_principled = not case.source.has_fields and any(p.comment for _, p in case.source.model.constraints)
    for round_ in _PRINCIPLED_SEARCHES if is_principled else _SEARCHES:
        for search in round_:
            try:
                for finding in search(case):
                    findings.append(finding)  # noqa: PERF402
            except ParserError as error:
                case.cut_short |= isinstance(error, LimitError)
        if any(finding.faults == 1 and not finding.is_doubtful for finding in findings):
            break
    return _best_of(findings)


def _best_of(findings: list[Finding]) -> list[Finding]:
    """The cheapest of those with the fewest faults, and others that are as cheap."""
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
            gist = gist_against(case, root, wanted)
        else:
            marks = next((token.context[1] for token in reversed(case.parsing.tokens) if not token.is_mark), ())
            symbol = next(symbols[mark] for mark in (*marks, "") if mark in symbols)
            problem = against(case, str(root), root.category, symbol.goal, "the root symbol")
            lines = [f"{symbol.place}: {problem}.", f"  {one_line(symbol.comment)}"]
            gist = gist_against(case, root, symbol.goal)
        yield Finding(lines, gist, parse.cost + (-0.25 if wanted else 0.25), margin=inf, is_doubtful=True)
