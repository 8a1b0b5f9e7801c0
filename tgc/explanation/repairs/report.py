"""The search for the likeliest repair of a sentence, and its report."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from tgc.explanation.answer import CLASH, Explanation, Reason
from tgc.explanation.lexemes import Lexemes
from tgc.explanation.repairs.drafts import draft_of
from tgc.explanation.repairs.edits import FORM_COST, Editor, Repair
from tgc.explanation.repairs.features import Features
from tgc.explanation.repairs.reasons import Reasoner
from tgc.explanation.repairs.trials import Trials
from tgc.inspection.wording import indented
from tgc.runtime.parser import Parser
from tgc.runtime.pipeline import SentenceParse

_MOST_CHECKED = 6
_MOST_ALTERNATIVES = 2
_MARGIN = 2.0
"""A repair that costs so much more than the best is not worth a mention."""
_USUAL = 2
"""Missing words that cost this much or more are tried only if no usual change helps."""
Search = Callable[[], Iterator[Repair]]


class Account(NamedTuple):
    """The `reasons` that one repair gives, and its `cost`."""

    cost: float
    reasons: list[Reason]


def explain_failure(
    parser: Parser, failed: SentenceParse, positions: Sequence[int], options: dict[str, Any]
) -> Explanation:
    """`positions` are those of the tokens that the first try took for words."""
    words = [failed.tokens[position].form for position in positions]
    trials, lexemes, features = Trials(parser, failed, options), Lexemes(failed), Features(failed.grammar)
    accounts: list[Account] = []
    for editor, searches in _rounds(failed, positions, partial(Editor, trials, lexemes, features)):
        accounts = _accounts(editor, words, [repair for search in searches for repair in search()])
        if accounts:
            break
    reasons = [reason for account in accounts for reason in account.reasons]
    return Explanation(words, "no_parse", _lines(accounts, trials.cut_short), reasons, trials.cut_short)


def _rounds(
    failed: SentenceParse, positions: Sequence[int], editor_of: Callable[..., Editor]
) -> Iterator[tuple[Editor, Sequence[Search]]]:
    """The usual changes before the rarer ones, and the lexicon's readings before the dictionary's."""
    editors = []
    for with_dictionary in (False, True) if failed.lookup.dictionary else (False,):
        editor = editor_of(draft_of(failed, positions, with_dictionary))
        if not failed.lookup.is_tagged and all(
            piece.is_mark or editor.trials.readings(piece) for piece in editor.draft
        ):
            editors.append(editor)
            usual = [each for each in editor.features.wording.missing if each.cost < _USUAL]
            first = (editor.other_forms, editor.split_words, editor.joined_words, partial(editor.missing_words, usual))
            yield editor, (*first, editor.extra_words, editor.moved_words)
    for editor in editors[-1:]:
        rare = [each for each in editor.features.wording.missing if each.cost >= _USUAL]
        yield editor, [partial(editor.missing_words, rare), editor.moved_phrases]


def _accounts(editor: Editor, words: Sequence[str], repairs: list[Repair]) -> list[Account]:
    """The best repairs that the ordinary parser confirms, each with something new to say."""
    found: dict[object, Account] = {}
    for repair in sorted(repairs, key=_least_cost)[:_MOST_CHECKED]:
        if found and _least_cost(repair) > min(account.cost for account in found.values()) + _MARGIN:
            break
        if checked := editor.trials.checked(repair.draft):
            reasons = Reasoner(editor, words, repair, checked).reasons()
            account = Account(_cost(repair, len(reasons)), reasons)
            found.setdefault((repair.kind, repair.name, reasons[0].feature), account)
    accounts = sorted(found.values(), key=lambda account: account.cost)
    return [account for account in accounts if account.cost <= accounts[0].cost + _MARGIN][: _MOST_ALTERNATIVES + 1]


def _cost(repair: Repair, faults: int) -> float:
    """A whole phrase in the wrong case is one fault, and hardly less likely than a single word."""
    spared = len(repair.changed) - faults if repair.kind == CLASH else 0
    return repair.cost - spared * (FORM_COST - 1)


def _least_cost(repair: Repair) -> float:
    return _cost(repair, 1)


def _lines(accounts: Sequence[Account], cut_short: bool) -> list[str]:
    if not accounts:
        lines = ["No parse, and no small change gives one. With --rules, the fault is sought in the grammar."]
    else:
        best = accounts[0].reasons
        lines = ["No parse.", *[f"{reason.message[0].upper()}{reason.message[1:]}." for reason in best]]
        lines += indented([f"Corrected: {best[0].correction}", *[line for reason in best for line in reason.details]])
        for _, reasons in accounts[1:]:
            lines.append(f"Or {'; '.join(reason.message for reason in reasons)}: {reasons[0].correction}")
    if cut_short:
        lines.append("The search was cut short; a high --max-edges and --timeout let it go on.")
    return lines
