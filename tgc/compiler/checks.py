"""The checks that must run a grammar's code: entries and rules that nothing satisfies, readings without a field."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from tgc.compiler.trial import Trial
from tgc.grammar.entries import Listing, ParadigmCell
from tgc.grammar.files import Clause
from tgc.grammar.goals import UNSATISFIABLE
from tgc.reader.terms import Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.heap import Clash
from tgc.runtime.logic.signature import Sort
from tgc.runtime.model.rules import GOAL, ITEMS
from tgc.runtime.rules.steps import Steps
from tgc.runtime.support.errors import ParserError
from tgc.runtime.support.limits import Budget

UNSATISFIABLE_ENTRY = "unsatisfiable lexical entry"
_MAX_CHECK_STEPS = 2000


class Sample(NamedTuple):
    """Words that share an entry and a cell fare alike, so one of them is tried."""

    listing: Listing
    cell: str
    word: str


def check_entries(trial: Trial, samples: list[Sample], cells: dict[str, ParadigmCell]) -> None:
    report, lexicon = trial.report, trial.grammar.lexicon
    unplaced: dict[int, Sample] = {}
    fitting = [sample for sample in samples if _has_readings(trial, sample, unplaced)]
    satisfiable = {sample.listing.entry for sample in fitting}
    unsatisfiable = {sample.listing.entry for sample in samples} - satisfiable
    for listing in trial.model.entries.listings:
        if listing.entry in unsatisfiable:
            complain = report.warning if listing.computed else report.error  # It is one of its clause's solutions.
            complain(listing.term, f"{UNSATISFIABLE_ENTRY} for {listing.stems[0]}{_cause(trial, listing)}")
    tried = {sample.cell for sample in samples if sample.listing.entry in satisfiable}
    unfitted = tried - {sample.cell for sample in fitting}
    for name, cell in cells.items():
        if name in unfitted:
            report.warning(cell.description.term, "no entry of this paradigm fits this cell, so it gives no word")
    if not lexicon.rules and not lexicon.framed_rules:
        for listing, _, word in unplaced.values():
            message = f"no matches rule gives this reading of {word} a field, so it can never be used"
            report.warning(listing.term, message)


def _has_readings(trial: Trial, sample: Sample, unplaced: dict[int, Sample]) -> bool:
    """Whether a sample may have readings. If no field takes any of them, its entry is noted as `unplaced`."""
    lexicon, (listing, cell, word) = trial.grammar.lexicon, sample
    if trial.model.entries.listed[listing.entry].has_body:
        return True
    lookup = trial.lookup(word)
    with trial.blaming(listing.term):
        readings = lookup.tried([(lexicon.entries[listing.entry], cell, listing.atoms)])
        if readings and not any(lookup.placed_readings([reading]) for reading in readings) and not lookup.peeked:
            unplaced.setdefault(listing.entry, sample)
        if lexicon.framed_rules:
            lookup.derived(word, 0)  # Rules that feed each other for ever reach their limit now.
    return bool(readings)


def _cause(trial: Trial, listing: Listing) -> str:
    """Why an entry gives no reading, as the end of a message."""
    m = trial.categories.machine(trial.budget)
    clashes: list[Clash] = []
    m.on_clash = lambda _, clash: clashes.append(clash)
    entry = trial.grammar.lexicon.entries[listing.entry]
    for _ in m.solve((entry.code, (m.new(), *map(m.term, listing.atoms)))):
        return ": it fits no cell of its paradigm"
    for clash in clashes:
        if clash.args:
            _, first, second = clash.args
            return f": {_sort_text(first)} does not unify with {_sort_text(second)}"
    return ""


def _sort_text(sort: Sort) -> str:
    return sort if isinstance(sort, str) else f"a_ {sort[0]}"


def check_rules(trial: Trial) -> None:
    """Warn of a mother or a daughter that nothing satisfies."""
    steps, budget = Steps(trial.categories), Budget(timeout=0, max_steps=_MAX_CHECK_STEPS)
    m = trial.categories.machine(budget)
    anything = m.intern(m.new())
    for rule, written in zip(trial.grammar.rules, trial.model.rules, strict=True):
        daughters = [number for number, part in rule.parts.items() if part.kind not in (GOAL, ITEMS)]
        descriptions = {number: written.parts[number - 1].description for number in daughters} | {0: written.mother}
        with suppress(ParserError):  # A part that waits for its daughters may not end without them.
            for number, description in descriptions.items():
                problem = (rule, steps.blank(rule), number, anything if number else None, None)
                if description and not _has_goals(description) and not any(steps.solve(problem, budget)):
                    _warn_unsatisfiable(trial, description.term, written.clause)


def _has_goals(description: Formula) -> bool:
    return any(part.kind in ("goal", "function") for part in description.walk())


def _warn_unsatisfiable(trial: Trial, term: Term, clause: Clause) -> None:
    """A macro's text is elsewhere, and may be sound with other arguments, so the rule that calls it is named."""
    if term.source is clause.term.source and clause.start <= term.offset < clause.end:
        trial.report.warning(term, UNSATISFIABLE)
    else:
        trial.report.warning(clause.term, f"this rule calls the macro at {term.place} with an unsatisfiable result")
