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
        bit = {token: 1 << position for position, token in enumerate(pairs.indices)} | {ROOT: 1 << len(pairs.indices)}
        self.likely_heads = []
        for token in pairs.indices:
            regrets = pairs.costs.attachable[token]
            heads = sum([bit[head] for head, regret in regrets.items() if regret < limit and head in bit])
            if heads and pairs.costs.classes[token] != "CCONJ":  # A rule may put a conjunction beside its head.
                self.likely_heads.append((bit[token], heads))

    def __missing__(self, words: int) -> int:
        outside, attached_outside, their_heads, heads_for_others = ~words, 0, -1, -1
        for word, heads in self.likely_heads:
            if word & words:
                if not heads & words:
                    attached_outside |= word
                    their_heads &= heads
            elif not heads & outside:
                heads_for_others &= heads
        if attached_outside.bit_count() > 1:
            verdict = SISTERS if their_heads and heads_for_others == -1 else UNLIKELY
        else:
            verdict = PHRASE if heads_for_others & (attached_outside or words) else UNLIKELY
        self[words] = verdict
        return verdict

    def is_phrase(self, start: int, end: int) -> bool:
        return self[(1 << end) - (1 << start)] == PHRASE
