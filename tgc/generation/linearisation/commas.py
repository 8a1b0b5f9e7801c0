"""Where a sentence's commas go when its words move: they belong to phrases, and not to the words beside them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from tgc.runtime.forest.trees import Tree
from tgc.runtime.ranking.relations import takes_head

COMMA = ","


class _Phrase(NamedTuple):
    """Its `words` and its `mother`'s, without commas. It `is_like_mother` in type, as a conjunct is.

    It `is_in_list` if it is like its mother, or if two of the mother's daughters are alike.
    """

    words: list[int]
    mother: list[int]
    is_like_mother: bool
    is_in_list: bool
    is_head: bool


class Commas:
    """`words` are the positions of the words that are no commas, and `after` those of them that follow a comma.

    A comma sets off a phrase whose other end is at a comma too, or at an end of the sentence. Wherever that phrase
    goes, it has a comma on either side. A comma in a list stays between sisters. Any other is kept only between the
    same two words.
    """

    def __init__(self, root: Tree, words: Sequence[int], after: set[int]) -> None:
        self._following = dict(zip(words, words[1:], strict=False))
        self._starts, self._ends = after, {word for word in words if self._following.get(word) in after}
        self._first, self._last = words[0], words[-1]
        phrases = [phrase for phrase in _phrases(root, set(words)) if self._is_contiguous(phrase.words)]
        self.set_off: list[_Phrase] = []
        self.listed: list[_Phrase] = []
        self.loose: set[int] = set()
        for word in sorted(after):
            right = [phrase for phrase in phrases if phrase.words[0] == word]
            left = [phrase for phrase in phrases if self._following.get(phrase.words[-1]) == word]
            if enclosed := list(filter(self._is_set_off, [*right, *left])):
                self.set_off.append(min(enclosed, key=self._unlikeliness))
            elif items := [phrase for phrase in right if phrase.is_in_list]:
                self.listed.append(max(items, key=lambda phrase: len(phrase.words)))
            else:
                self.loose.add(word)

    def _is_contiguous(self, words: list[int]) -> bool:
        return all(self._following[word] == following for word, following in zip(words, words[1:], strict=False))

    def _is_between_commas(self, phrase: _Phrase) -> bool:
        return phrase.words[0] in self._starts and phrase.words[-1] in self._ends

    def _is_set_off(self, phrase: _Phrase) -> bool:
        first, last = phrase.words[0], phrase.words[-1]
        if phrase.is_like_mother:  # An apposition ends its mother.
            return self._is_between_commas(phrase) and last == phrase.mother[-1]
        return first in (*self._starts, self._first) and last in (*self._ends, self._last)

    def _unlikeliness(self, phrase: _Phrase) -> tuple[bool, bool, bool]:
        is_own_sister = any(other.words == phrase.words for other in self.set_off)
        return phrase.is_head, not is_own_sister and not self._is_between_commas(phrase), len(phrase.words) == 1

    def before(self, order: Sequence[int]) -> set[int]:
        """The words of an order that get a comma before them."""
        position, found = {word: number for number, word in enumerate(order)}, set()
        for phrase in self.set_off:
            own = [position[word] for word in phrase.words]
            found |= {min(own), max(own) + 1}
        for phrase in self.listed:
            own, start = [position[word] for word in phrase.words], min(position[word] for word in phrase.mother)
            found.add(min(own) if min(own) > start else max(own) + 1)
        found |= {position[word] + 1 for word, following in pairwise(order) if self._is_loose_pair(word, following)}
        return {order[number] for number in found if 0 < number < len(order)}

    def _is_loose_pair(self, word: int, following: int) -> bool:
        return following in self.loose and self._following.get(word) == following


def _phrases(root: Tree, words: set[int]) -> Iterator[_Phrase]:
    """The nodes that have a sister with words."""
    trees = [root]
    for tree in trees:
        daughters = [daughter for daughter in tree.daughters or () if daughter.span.size]
        trees += daughters
        mother = [word for word in tree.span.listed() if word in words]
        has_head = tree.rule is not None and tree.rule.head
        heads = [
            daughter for move, daughter in zip(tree.moves, daughters, strict=False) if has_head and takes_head(move)
        ]
        has_twins = len({daughter.category.sorts[0] for daughter in daughters}) < len(daughters)
        for daughter in daughters:
            own = [word for word in daughter.span.listed() if word in words]
            if own and own != mother:
                is_like_mother = daughter.category.sorts[0] == tree.category.sorts[0]
                yield _Phrase(own, mother, is_like_mother, is_like_mother or has_twins, daughter in heads)
