"""A parse's dependencies, carried over to the rows of CoNLL-U as one tree over all of them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from tgc.formats.ud_words import UDWord
from tgc.runtime.dependencies.heads import Arc, Arcs
from tgc.runtime.dependencies.joining import one_tree
from tgc.runtime.model.weights import PairWeights
from tgc.runtime.ranking.features import TaggedWord
from tgc.runtime.ranking.pairs import PairCosts
from tgc.runtime.ranking.sentence import tagged_word
from tgc.runtime.text.tokens import Token

_COLUMNS = ("lemma", "upos", "xpos", "feats")


def attach_rows(
    rows: Sequence[UDWord],
    given: Sequence[Mapping[str, str]],
    dependencies: Sequence[Mapping[str, Any]],
    weights: PairWeights | None,
) -> None:
    """Set each row's head and relation. `given` has the tags that the rows came with, if they came with any."""
    words = [_tagged(row, given[index] if given else {}, weights) for index, row in enumerate(rows)]
    row_of = {row.parsed: index for index, row in enumerate(rows) if row.parsed is not None and row.main}
    arcs: Arcs = [None] * len(rows)
    root = None
    for position, dependency in enumerate(dependencies):
        if position in row_of and dependency["head"] in row_of:
            arcs[row_of[position]] = Arc(row_of[dependency["head"]], dependency["relation"])
        elif dependency["relation"] == "root":
            root = row_of.get(position)
    for index, row in enumerate(rows):
        if not weights and not row.main and row.parsed in row_of:
            arcs[index] = Arc(row_of[row.parsed], "dep")
    costs = PairCosts(weights, words) if weights else None
    for row, arc in zip(rows, one_tree(words, arcs, costs, root), strict=True):
        row.head, row.deprel = arc.head + 1, arc.relation


def _tagged(row: UDWord, given: Mapping[str, str], weights: PairWeights | None) -> TaggedWord:
    tags = {"lemma": row.lemma, "upos": row.upos, "xpos": row.xpos, "feats": row.feats, **given}
    lemma, upos, xpos, feats = ("" if tags[key] == "_" else tags[key] or "" for key in _COLUMNS)
    if not upos and Token(row.form, (("xpos", xpos),) if xpos else ()).is_mark:
        upos = "PUNCT"
    return tagged_word(row.form, lemma, upos, xpos, feats, weights)
