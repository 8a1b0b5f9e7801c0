"""A word in the wrong place: the shortest move after which the sentence parses."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any

from tgc.explanation.answer import ORDER
from tgc.explanation.rules.case import Case, Finding, Gist
from tgc.explanation.trees import Field, pheno_nodes, row_text
from tgc.inspection.wording import indented, listing, one_line, quoted
from tgc.runtime.model.rules import ONE
from tgc.runtime.results import Parse

_MOST_TRIALS = 250
_LONGEST_BLOCK = 3
_MOVE, _MARGIN = -1, 3
"""A move that mends everything says more than a value that some rule would like to be different.

That takes costs to judge by. Without them, the search goes on for a fault in the grammar.
"""
Swap = tuple[int, int, int]
"""The words from i to j change places with those from j to k."""


def _swaps(length: int, near: int | None) -> Iterator[Swap]:
    """Single words before blocks, and short moves before long ones. With `near`, no move starts after that word."""
    for block in range(1, _LONGEST_BLOCK + 1):
        for distance in range(block, length):
            for start in range(length - block - distance + 1):
                end = start + block + distance
                if near is None or (start <= near):
                    yield from dict.fromkeys([(start, start + block, end), (start, start + distance, end)])


def moves(case: Case, stop: int | None = None) -> Iterator[Finding]:
    """`stop` is the word at which the layout of the fields has stopped, if it has."""
    parsing = case.parsing
    tokens: list[Any] = [t.form for t in parsing.tokens] if isinstance(case.sentence, str) else list(case.sentence)
    found = []
    for i, j, k in islice(_swaps(len(case.words), stop), _MOST_TRIALS):
        moved = tokens[:]
        for slot, old in zip(parsing.positions[i:k], [*range(j, k), *range(i, j)], strict=True):
            moved[slot] = tokens[parsing.positions[old]]
        for parse in case.trial(sentence=moved) or ():
            if len(parse.words) == len(case.words):
                found.append(((min(j - i, k - j), parse.cost, k - i), (i, j, k), parse))
    for _, swap, parse in sorted(found, key=lambda item: item[0])[:1]:
        lead = "the order is wrong. It parses" if stop is None else "the sentence parses"
        lines, is_ranked = _describe(case, swap, parse, lead), case.source.grammar.ranked
        gist, cost = Gist(ORDER, range(swap[0], swap[2])), parse.cost + (_MOVE if is_ranked else 0)
        yield Finding(lines, gist, cost, margin=_MARGIN, is_doubtful=not is_ranked)


def _describe(case: Case, swap: Swap, parse: Parse, lead: str) -> list[str]:
    """Of the two sides of a swap, the one to blame ends up in the field that takes fewer kinds of things."""
    i, j, k = swap
    region = [node for node in pheno_nodes(parse) if node["start"] <= i and k <= node["end"]][-1]
    tops = Counter(
        pheno_chain.nodes[-1]
        for pheno_chains in case.source.grammar.pheno.pheno_chains.values()
        for pheno_chain in pheno_chains
    )
    sides = []
    for block, passed, start, side in (
        (range(i, j), range(j, k), i + k - j, "after"),
        (range(j, k), range(i, j), i, "before"),
    ):
        fields = [f["label"] for f in region["children"] if f["start"] < start + len(block) and start < f["end"]]
        text = f"{quoted(case.words, block)} moves to {listing(fields)}, {side} {quoted(case.words, passed)}"
        plain = f"{quoted(case.words, block)} comes {side} {quoted(case.words, passed)}"
        sides.append((len(fields), tops[fields[0]], len(block), text if case.source.has_fields else plain))
    if not case.source.has_fields:
        return [f"The sentence parses if {min(sides)[-1]}."]
    place, rule = _topo_rule(case, region)
    return [f"{place}: {lead} if {min(sides)[-1]}.", *indented([rule, row_text(parse.words, region)])]


def _topo_rule(case: Case, region: Field) -> tuple[str, str]:
    """The place and text of the `topo` rule that allows a region's row of fields."""
    rules = case.source.model.pheno.rows[region["label"]]
    row = "".join(f"<{child['label']}>" for child in region["children"])
    patterns = ["".join(f"(?:<{re.escape(f)}>){'' if n == ONE else n}" for f, n in fields) for fields, _ in rules]
    clause = next((rule[1] for rule, p in zip(rules, patterns, strict=True) if re.fullmatch(p, row)), rules[0][1])
    return clause.term.place, one_line(clause.text)
