"""A sentence's largest constituents and best fields, as one parse."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import TypeVar

from tgc.runtime.forest.subtrees import SponsorTree
from tgc.runtime.partial.constituents import Constituents, bare_category
from tgc.runtime.partial.fields import FieldFinder, LooseFields
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.results import Parse
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import Budget

Sought = TypeVar("Sought")
FRAGMENTS = "fragments"
_NARROW = 7
"""The widest constituent, in words, that is still sought when there is no time to seek all."""


def fragments_of(parsing: SentenceParse, in_a_hurry: bool) -> Parse:
    """Takes about a third of the time limit at most, and settles for less if it must."""
    constituents, length = Constituents(parsing), len(parsing.words)
    words = [constituents.word(position) for position in range(length)]
    searches = [(partial(constituents.pieces, length), 0.1), (partial(constituents.pieces, _NARROW), 0.05)]
    pieces = _first_found(parsing.budget, searches[1:] if in_a_hurry else searches) or words
    finder = FieldFinder(constituents)
    layouts: list[tuple[Callable[[], LooseFields | None], float]] = [
        (finder.whole, 0.1),
        (partial(finder.chunks, length), 0.04),
        (partial(finder.chunks, _NARROW), 0.03),
    ]
    labels, fields = _first_found(parsing.budget, layouts) or finder.single_words()
    constituents.chart.release()

    cost, span = sum(piece.cost for piece in pieces), constituents.chart.yields.span(0, length)
    tree = constituents.trees.phrase(bare_category(FRAGMENTS), span, [piece.tree for piece in pieces], None)
    whole = SponsorTree(cost, tree, fields, range(length), [None] * length)
    return parsing.parse_of(cost, labels or (FRAGMENTS,), whole)


def _first_found(budget: Budget, searches: Sequence[tuple[Callable[[], Sought | None], float]]) -> Sought | None:
    """The result of the first search that finds something within its share of the time."""
    for search, share in searches:
        budget.renew(share)
        with suppress(LimitError):
            if found := search():
                return found
    return None
