"""Which sets of words can be phrases, if every word is to have one of its likely heads.

Only a phrase's head has its own head outside the phrase, and only the head takes dependents from outside. So most
yields of a long sentence need an unlikely pair, and a chart without them is a small part of the whole.
"""

from __future__ import annotations

from tgc.runtime.ranking.features import ROOT
from tgc.runtime.ranking.pairs import WordPairs

UNLIKELY, SISTERS, PHRASE = 0, 1, 2
"""What a yield can be: nothing, some daughters of a phrase that lack their head, or also a whole phrase."""


class YieldGuide(dict[int, int]):
    """The verdict on each yield, by its key. A likely head is one whose regret is below the `limit`."""

    def __init__(self, pairs: WordPairs, limit: float) -> None:
        count = len(pairs.indices)
        position_of = {token: position for position, token in enumerate(pairs.indices)} | {ROOT: count}
        self.likely_heads: dict[int, int] = {}
        dependents = [0] * (count + 1)
        for position, token in enumerate(pairs.indices):
            if pairs.costs.classes[token] == "CCONJ":  # A rule may put a conjunction beside its head.
                continue
            regrets = pairs.costs.attachable[token]
            heads = [position_of[head] for head, regret in regrets.items() if regret < limit and head in position_of]
            for head in heads:
                dependents[head] |= 1 << position
            if heads:
                self.likely_heads[1 << position] = sum([1 << head for head in heads])
        self.guided_words = sum(self.likely_heads)
        self.reach = _Reach(self.likely_heads)
        self.dependents_by_byte = [
            _unions_of_subsets(dependents[start : start + 8]) for start in range(0, count + 1, 8)
        ]

    def __missing__(self, words: int) -> int:
        with_head_inside = with_head_outside = 0
        rest = words
        for dependents in self.dependents_by_byte:
            with_head_inside |= dependents[rest & 255]
            with_head_outside |= dependents[~rest & 255]
            rest >>= 8
        attached_outside = words & self.guided_words & ~with_head_inside
        attached_inside = self.guided_words & ~(words | with_head_outside)
        if attached_outside.bit_count() > 1:
            verdict = SISTERS if not attached_inside and self._common_heads(attached_outside) else UNLIKELY
        else:
            verdict = PHRASE if self._common_heads(attached_inside) & (attached_outside or words) else UNLIKELY
        self[words] = verdict
        return verdict

    def _common_heads(self, words: int) -> int:
        heads = -1
        while words and heads:
            word = words & -words
            heads &= self.likely_heads[word]
            words ^= word
        return heads

    def is_phrase(self, start: int, end: int) -> bool:
        return self[(1 << end) - (1 << start)] == PHRASE


class _Reach(dict[int, int]):
    """A yield's words with their likely heads. Two yields can be sisters only if their reaches meet.

    A word without likely heads may stand anywhere.
    """

    def __init__(self, likely_heads: dict[int, int]) -> None:
        self.likely_heads = likely_heads
        self.guided_words = sum(likely_heads)

    def __missing__(self, words: int) -> int:
        likely_heads, rest = self.likely_heads, words & self.guided_words
        reach = words if rest else -1
        while rest:
            word = rest & -rest
            heads = likely_heads[word]
            if not heads & words:
                reach = words | heads
                break
            reach |= heads
            rest ^= word
        self[words] = reach
        return reach


def _unions_of_subsets(sets: list[int]) -> list[int]:
    """For each byte, the union of those of eight sets that its bits choose."""
    unions = [0]
    for members in sets:
        unions += [union | members for union in unions]
    return unions * (256 // len(unions))
