"""Changes that put in a word: another form of one that is there, or one that is missing."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise

from tgc.explanation.answer import CLASH, MISSING
from tgc.explanation.repairs import costs
from tgc.explanation.repairs.drafts import Piece, gaps, word_indices
from tgc.explanation.repairs.editor import Editor
from tgc.explanation.repairs.search import Proposal, Repair
from tgc.explanation.repairs.trials import Offer
from tgc.runtime.logic.store import FeatureStructure

_MOST_PARSES = 3
_BAND = 2.0
"""The words for one place share a trial if their costs are so near."""
Prices = Mapping[Piece, float]


def other_forms(editor: Editor) -> Iterator[Proposal]:
    """Each word by itself, and then all together."""
    for index in word_indices(editor.draft):
        own = _prices_of_forms(editor, editor.draft[index])
        before, after = editor.draft[:index], editor.draft[index + 1 :]
        in_context = {piece: cost + editor.awkwardness([*before, piece, *after]) for piece, cost in own.items()}
        for least, band in _bands(in_context):
            yield Proposal(least, partial(_with_forms, editor, {index: {piece: own[piece] for piece in band}}))
    yield Proposal(costs.FURTHER_FORM, partial(with_any_forms, editor))


def with_any_forms(editor: Editor) -> Iterator[Repair]:
    """All words may change in one parse, for a phrase whose words are wrong together."""
    return _with_forms(editor, {at: _prices_of_forms(editor, editor.draft[at]) for at in word_indices(editor.draft)})


def _bands(prices: Prices) -> Iterator[tuple[float, list[Piece]]]:
    bands: dict[float, list[Piece]] = defaultdict(list)
    for piece, cost in prices.items():
        bands[cost // _BAND].append(piece)
    for band in bands.values():
        yield min(prices[piece] for piece in band), band


def _prices_of_forms(editor: Editor, piece: Piece) -> Prices:
    fluency, dictionary = editor.fluency, editor.dictionary
    distances = editor.lexemes.listed_forms(piece.form)
    if not distances or piece.analyses:
        distances = editor.lexemes.dictionary_forms(piece.form, fluency.analyses(piece)) | distances
    prices = {}
    for form, distance in distances.items():
        other = Piece(form, piece.position, tuple(dictionary.analyses_alone(form)) if dictionary else ())
        prices[other] = costs.FORM + costs.PER_LETTER * distance - costs.COMMONNESS * fluency.commonness(form)
        if fluency.differ_in_tense(piece, other):
            prices[other] += costs.OTHER_TENSE
    return prices


def _with_forms(editor: Editor, prices: Mapping[int, Prices]) -> Iterator[Repair]:
    lattice = [[Offer(piece)] for piece in editor.draft]
    for index, own in prices.items():
        offers = list(_offers(editor, editor.draft[index], own))
        lattice[index] = offers if len(prices) == 1 else [*lattice[index], *offers]
    for draft, cost in editor.trials.of_lattice(lattice, _MOST_PARSES) if all(lattice) else ():
        if changed := [index for index in prices if draft[index] != editor.draft[index]]:
            paid = [prices[index][draft[index]] for index in changed]
            change_cost = max(paid) + editor.awkwardness(draft)
            for first, second in pairwise(changed):
                change_cost += costs.FURTHER_FORM + (costs.DISTANT_FORM if second > first + 1 else 0)
            parse_cost = cost - sum(price + costs.FURTHER_FORM for price in paid)
            yield Repair(CLASH, draft, [draft[index] for index in changed], change_cost, parse_cost)


def _offers(editor: Editor, piece: Piece, prices: Prices) -> Iterator[Offer]:
    """Each costs the parser as much as a further form, so that it changes no word without need."""
    own = [reading for reading, _ in editor.trials.readings(piece)]
    for other, price in prices.items():
        readings = {
            reading: costs.FURTHER_FORM + price + cost
            for reading, _ in editor.trials.readings(other)
            if reading not in own and (cost := _cost_of_reading(editor, own, reading)) is not None
        }
        if readings:
            yield Offer(other, readings)


def _cost_of_reading(editor: Editor, own: Sequence[FeatureStructure], other: FeatureStructure) -> float | None:
    """None for one that differs in a way which the grammar has no name for."""
    found, features = [], editor.features
    least_rarity = min(map(features.rarity, own), default=0)
    for reading in own:
        clashes = features.clashes(reading, other)
        if clashes is not None and all(features.has_name(clash.feature, clash.wanted) for clash in clashes):
            named = sum(features.known[clash.feature].cost for clash in clashes)
            rarity = costs.PER_RARITY * (features.rarity(reading) - least_rarity)
            found.append(named + rarity + costs.PER_CLASH * max(len(clashes), 1))
    return min(found, default=None)


def missing_words(editor: Editor) -> Iterator[Proposal]:
    """The words that the grammar's wording offers, at each place. One with two names has the first."""
    prices, names = {}, {}
    for name, words, cost in reversed(editor.features.wording.missing):
        for rank, piece in enumerate(map(Piece, words)):
            prices[piece], names[piece] = cost + rank * costs.PER_LETTER, name
    for gap in gaps(editor.draft):
        before, after = editor.draft[:gap], editor.draft[gap:]
        in_context = {piece: cost + editor.awkwardness([*before, piece, *after]) for piece, cost in prices.items()}
        for least, band in _bands(in_context):
            yield Proposal(least, partial(_with_word, editor, gap, {each: in_context[each] for each in band}, names))


def _with_word(editor: Editor, gap: int, prices: Prices, names: Mapping[Piece, str]) -> Iterator[Repair]:
    offers = [
        Offer(piece, {reading: price for reading, _ in editor.trials.readings(piece)})
        for piece, price in prices.items()
    ]
    lattice = [[Offer(piece)] for piece in editor.draft]
    for draft, cost in editor.trials.of_lattice([*lattice[:gap], offers, *lattice[gap:]], _MOST_PARSES):
        word = draft[gap]
        yield Repair(MISSING, draft, [word], prices[word], cost - prices[word], names[word])
