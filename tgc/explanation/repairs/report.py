"""The explanation of a failure by the smallest changes after which the sentence parses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from tgc.explanation.answer import EXTRA, Explanation, Reason
from tgc.explanation.lexemes import Lexemes
from tgc.explanation.repairs import costs, forms, places
from tgc.explanation.repairs.drafts import draft_of
from tgc.explanation.repairs.editor import Editor
from tgc.explanation.repairs.features import Features
from tgc.explanation.repairs.reasons import Reasoner
from tgc.explanation.repairs.search import Repair, best_repairs
from tgc.explanation.repairs.trials import Trials
from tgc.inspection.wording import indented
from tgc.runtime.parser import Parser
from tgc.runtime.pipeline import SentenceParse

_CHANGES = (
    forms.other_forms,
    forms.missing_words,
    places.moves,
    places.extra_words,
    places.split_words,
    places.joined_words,
)
_MOST_CHECKED = 6
_MOST_ACCOUNTS = 3
_MOST_DOUBLE = 8
_MARGIN = 1.5
"""A repair that costs so much more than the best is not worth a mention."""


class Account(NamedTuple):
    """The `reasons` that one repair gives, and its `cost`."""

    cost: float
    reasons: list[Reason]


def explain_failure(
    parser: Parser, failed: SentenceParse, positions: Sequence[int], options: dict[str, Any]
) -> Explanation:
    """`positions` are those of the tokens that the first try took for words."""
    words = [failed.tokens[position].form for position in positions]
    trials = Trials(parser, failed, options)
    accounts: list[Account] = []
    for editor in _editors(trials, failed, positions):
        repairs = best_repairs([proposal for change in _CHANGES for proposal in change(editor)], trials)
        accounts = _likeliest([*accounts, *_accounts(editor, words, repairs)])
        if not _is_convincing(accounts):
            accounts = _likeliest([*accounts, *_double_accounts(editor, words)])
        if _is_convincing(accounts):
            break
    reasons = [reason for account in accounts for reason in account.reasons]
    return Explanation(words, "no_parse", _lines(accounts, trials.cut_short), reasons, trials.cut_short)


def _is_convincing(accounts: Sequence[Account]) -> bool:
    """Almost any sentence parses once enough words are left out."""
    return bool(accounts) and (accounts[0].reasons[0].kind != EXTRA or accounts[0].cost < costs.EXTRA)


def _editors(trials: Trials, failed: SentenceParse, positions: Sequence[int]) -> Iterator[Editor]:
    """With the lexicon's readings alone, if it has all the words, and then with the dictionary's too."""
    if failed.lookup.is_tagged:
        return
    lexemes, features = Lexemes(failed), Features(failed.grammar)
    for with_dictionary in (False, True) if failed.lookup.dictionary else (False,):
        draft = draft_of(failed, positions, with_dictionary)
        if all(piece.is_mark or trials.readings(piece) for piece in draft):
            yield Editor(trials, lexemes, features, draft)


def _accounts(editor: Editor, words: Sequence[str], repairs: Sequence[Repair]) -> list[Account]:
    """Of the best repairs, those that the ordinary parser confirms."""
    found: list[Account] = []
    distinct = {tuple(piece.form for piece in repair.draft): repair for repair in reversed(repairs)}
    for repair in sorted(distinct.values(), key=lambda repair: repair.cost)[:_MOST_CHECKED]:
        if any(repair.cost > account.cost + _MARGIN for account in found):
            break
        if checked := editor.trials.checked(repair.draft):
            reasoner = Reasoner(editor, words, repair, checked)
            reasons, cost = reasoner.reasons(), repair.cost + costs.PAIRS * checked.pair_cost
            found.append(Account(cost + (costs.UNNAMED_CLASH if reasoner.has_unnamed_clash else 0), reasons))
    return found


def _double_accounts(editor: Editor, words: Sequence[str]) -> Iterator[Account]:
    """A word out of place and a wrong form in one sentence. Each is told as if the other had been mended."""
    moves = [proposal.only for proposal in places.moves(editor) if proposal.only]
    for move in sorted(moves, key=lambda move: move.cost)[:_MOST_DOUBLE]:
        moved = editor.of(move.draft)
        for clash in () if editor.trials.is_exhausted else islice(forms.with_any_forms(moved), 1):
            if checked := editor.trials.checked(clash.draft):
                mended = dict(zip(move.draft, clash.draft, strict=True))
                unmoved = editor.of([mended[piece] for piece in editor.draft])
                last_step = move._replace(draft=clash.draft, changed=[mended[piece] for piece in move.changed])
                reasons = Reasoner(unmoved, words, last_step, checked).reasons()
                reasons += Reasoner(moved, words, clash, checked).reasons()
                yield Account(move.cost + clash.cost + costs.SECOND_FAULT + costs.PAIRS * checked.pair_cost, reasons)


def _likeliest(accounts: Sequence[Account]) -> list[Account]:
    """Those near the best, each with something new to say."""
    ranked = sorted(accounts, key=lambda account: account.cost)
    distinct: dict[tuple[str, str], Account] = {}
    for account in ranked:
        if account.cost <= ranked[0].cost + _MARGIN:
            distinct.setdefault((account.reasons[0].kind, account.reasons[0].feature), account)
    return list(distinct.values())[:_MOST_ACCOUNTS]


def _lines(accounts: Sequence[Account], cut_short: bool) -> list[str]:
    if not accounts:
        lines = ["No parse." if cut_short else "No parse, and no small change that was tried gives one."]
        lines.append("With --rules, the fault is sought in the grammar's source.")
    else:
        best = accounts[0].reasons
        lines = ["No parse.", *[f"{reason.message[0].upper()}{reason.message[1:]}." for reason in best]]
        lines += indented([f"Corrected: {best[0].correction}", *[line for reason in best for line in reason.details]])
        for _, reasons in accounts[1:]:
            lines.append(f"Or {'; '.join(reason.message for reason in reasons)}: {reasons[0].correction}")
    if cut_short:
        lines.append("The search was cut short; a high --max-edges and --timeout let it go on.")
    return lines
