"""Stored structures as matrices. Several can stand in one matrix, so that it shows what they share."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from itertools import islice

from tgc.formats.matrix import matrix_lines
from tgc.inspection.wording import counted, indented
from tgc.runtime.display import category_data
from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.grammar import Grammar

_HOLDER = "#holder"
_MOST_TRIES = 10_000


def matrix(grammar: Grammar, stored: FeatureStructure, title: str = "", names: Sequence[str] = ()) -> list[str]:
    """A category or, under a title, the roots of a structure with their names."""
    waiting = sum(code is not inequate for code, _, _ in stored.suspended)
    if names:
        grammar = copy(grammar)
        grammar.signature = copy(grammar.signature)
        grammar.signature.features = grammar.signature.features | {_HOLDER: dict.fromkeys(names, "")}
        suspended = tuple((code, tuple(n + 1 for n in nodes), ()) for code, nodes, _ in stored.suspended)
        stored = FeatureStructure(
            (_HOLDER, *stored.sorts), (tuple(r + 1 for r in stored.roots), *stored.arcs), (0,), suspended
        )
    data = category_data(grammar, stored)
    lines = matrix_lines(data | {"type": title} if names else data, grammar.hidden)
    return [*lines, f"({counted(waiting, 'delayed goal')})"] if waiting else lines


def solutions(m: Machine, roots: Sequence[int], goals: Sequence[Goal], most: int) -> list[FeatureStructure]:
    """The distinct solutions, up to one more than `most`. With 0, all of them."""
    found: dict[FeatureStructure, None] = {}
    for _ in islice(m.solve(*goals), _MOST_TRIES + most if most else None):
        found[m.intern(*roots)] = None
        if len(found) > most > 0:
            break
    return list(found)


def numbered(blocks: Sequence[list[str]], noun: str, most: int) -> list[str]:
    """One block as it is; several under headings, with a note if there are more than `most`."""
    if len(blocks) == 1:
        return blocks[0]
    shown = blocks[: most or None]
    lines = [line for n, block in enumerate(shown, 1) for line in (f"{noun} {n}", *indented(block))]
    return [*lines, "There are more; --max 0 shows all."] if len(blocks) > len(shown) else lines
