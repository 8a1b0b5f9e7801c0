"""Word stores: what a list of words says about a spelling."""

from __future__ import annotations

import mmap
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from tgc.runtime.dictionary.tagset import Tag, WordAnalysis

LEMMA_ROW, FORMS_ROW, CLUSTER_ROW, ANALYSIS_ROW = "lemma", "forms", "cluster", "is"


class StoredWord(NamedTuple):
    """A spelling's `lemmas`, its `forms` if it is a lemma, its Brown `cluster`, and any `analyses` that are given."""

    lemmas: tuple[str, ...] = ()
    forms: tuple[str, ...] = ()
    cluster: int = 0
    analyses: tuple[WordAnalysis, ...] = ()

    @property
    def exists(self) -> bool:
        """A cluster is no evidence, since common misspellings have one too."""
        return bool(self.lemmas or self.forms or self.analyses)


class WordStore(Protocol):
    def find(self, spelling: str) -> StoredWord: ...


class SortedLines:
    """A word store in lines of UTF-8, sorted as bytes, so that a word is found without reading the others.

    A line has a spelling, the kind of row and its values, with tabs between: `lemma LEMMA`, `forms FORM...`,
    `cluster NUMBER` or `is LEMMA UPOS XPOS FEATS COST`.
    """

    def __init__(self, lines: bytes | mmap.mmap) -> None:
        self._lines = lines

    def find(self, spelling: str) -> StoredWord:
        found = StoredWord()
        for kind, *values in self._rows(spelling.encode(errors="replace") + b"\t"):
            if kind == LEMMA_ROW:
                found = found._replace(lemmas=(*found.lemmas, *values))
            elif kind == FORMS_ROW:
                found = found._replace(forms=tuple(values))
            elif kind == CLUSTER_ROW:
                found = found._replace(cluster=int(values[0]))
            elif kind == ANALYSIS_ROW:
                lemma, upos, xpos, feats, cost = values
                analysis = WordAnalysis(lemma, Tag(upos, xpos, feats), float(cost))
                found = found._replace(analyses=(*found.analyses, analysis))
        return found

    def _rows(self, key: bytes) -> Iterable[list[str]]:
        lines, width = self._lines, len(key)
        low, high = 0, len(lines)
        while low < high:
            start = lines.rfind(b"\n", 0, (low + high) // 2) + 1
            if lines[start : start + width] < key:
                low = lines.find(b"\n", start) + 1 or high
            else:
                high = start
        while lines[low : low + width] == key and (end := lines.find(b"\n", low)) >= 0:
            yield lines[low + width : end].decode().split("\t")
            low = end + 1


class MergedStores:
    """Several word stores as one."""

    def __init__(self, stores: Sequence[WordStore]) -> None:
        self._stores = stores

    def find(self, spelling: str) -> StoredWord:
        found = [store.find(spelling) for store in self._stores]
        return StoredWord(
            lemmas=tuple(dict.fromkeys([lemma for word in found for lemma in word.lemmas])),
            forms=tuple([form for word in found for form in word.forms]),
            cluster=max([word.cluster for word in found], default=0),
            analyses=tuple([analysis for word in found for analysis in word.analyses]),
        )
