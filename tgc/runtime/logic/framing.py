"""Lexical rules that carry over what they do not change."""

from __future__ import annotations

from tgc.runtime.logic.heap import Continuation
from tgc.runtime.logic.machine import Machine, add_type, if_then_else, push

Changes = dict[str, "Changes | None"]
"""For each feature that a rule's output describes, the changes within its value, or None if the value is replaced."""


def carry_over(m: Machine, k: Continuation, source: int, target: int, changed: Changes) -> Continuation:
    """Give the target the source's type, if that fits, and the source's values for the features that it leaves open."""
    sort = m.sort(source)
    keep_type = [(add_type, (target, sort))] if type(sort) is str else []
    return push(k, (if_then_else, (keep_type, [], [])), (_carry_values, (source, target, changed)))


def _carry_values(m: Machine, k: Continuation, source: int, target: int, changed: Changes) -> Continuation:
    available = m.signature.features_of(m.sort(source))
    for feature in m.signature.features_of(m.sort(target)):
        if feature in available:
            pair = m.at(source, feature), m.at(target, feature)
            if feature not in changed:
                m.unify(*pair)
            elif changed[feature] is not None:
                m.later(carry_over, *pair, changed[feature])
    return k
