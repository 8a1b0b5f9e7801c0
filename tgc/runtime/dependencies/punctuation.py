"""Where punctuation can attach: to a phrase that it opens or closes, so that it crosses no arc."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.runtime.dependencies.heads import Arcs
from tgc.runtime.ranking.features import ROOT, TaggedWord
from tgc.runtime.ranking.relations import FUNCTION_RELATIONS, universal

_CLOSING, _OPENING, _WITHIN = "closes", "opens", "within"


class PunctuationSites:
    """`arcs` are a tree over all words that are not punctuation."""

    def __init__(self, words: Sequence[TaggedWord], arcs: Arcs) -> None:
        self.words = words
        self.arcs = {word: arc for word, arc in enumerate(arcs) if arc and arc.relation != "punct"}
        self.first = {word: word for word in self.arcs}
        self.last = self.first.copy()
        for word in self.arcs:
            for ancestor in self._path(word):
                self.first[ancestor], self.last[ancestor] = min(self.first[ancestor], word), word

    def _path(self, word: int | None) -> list[int]:
        """A word and those above it."""
        path = []
        while word in self.arcs:
            path.append(word)
            word = self.arcs[word].head
        return path

    def options(self, mark: int) -> list[tuple[int, list[str]]]:
        """Each word that a mark can depend on, with its features. The default comes first."""
        before = self._path(next((word for word in range(mark - 1, -1, -1) if word in self.arcs), None))
        after = self._path(next((word for word in range(mark + 1, len(self.words)) if word in self.arcs), None))
        closed = [word for word in reversed(before) if word not in after]
        opened = [word for word in reversed(after) if word not in before]
        tops = " ".join(universal(self.arcs[side[0]].relation) if side else "-" for side in (closed, opened))
        sites = [(_OPENING, opened), (_CLOSING, closed), (_WITHIN, [word for word in before if word in after][:1])]
        return [
            (head, self._features(mark, head, f"{side}{min(depth, 2)}", tops))
            for side, heads in sites
            for depth, head in enumerate(heads)
            if not depth or universal(self.arcs[head].relation) not in FUNCTION_RELATIONS
        ]

    def _features(self, mark: int, head: int, side: str, tops: str) -> list[str]:
        arc, sign = self.arcs[head], self._sign(mark)
        relation = universal(arc.relation) + ("" if arc.head == ROOT else "<" if head < arc.head else ">")
        far_end = self.first[head] - 1 if head < mark else self.last[head] + 1
        return [
            f"punct {sign} {side}",
            f"punct.r {sign} {side} {relation}",
            f"punct.R {side} {relation}",
            f"punct.p {sign} {side} {self.words[head].upos}",
            f"punct.t {sign} {side} {tops}",
            f"punct.e {sign} {side[0]} {self._sign(far_end)}",
            f"punct.re {sign} {side[0]} {relation} {self._sign(far_end)}",
            f"punct.n {sign} {side} {self._sign(mark - 1)} {self._sign(mark + 1)}",
        ]

    def _sign(self, index: int) -> str:
        if not 0 <= index < len(self.words):
            return "edge"
        return "word" if index in self.arcs else self.words[index].form[:1].strip() or "space"
