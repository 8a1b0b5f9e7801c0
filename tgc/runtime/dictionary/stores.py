"""Word stores: what a list of words says about a spelling."""

from __future__ import annotations

import mmap
import struct
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple, Protocol
from zlib import crc32

from tgc.runtime.dictionary.tagset import Tag, WordAnalysis

LEMMA_ROW, FORMS_ROW, CLUSTER_ROW, ANALYSIS_ROW = "lemma", "forms", "cluster", "is"
_BUCKETS = 1 << 16
_OFFSET_BYTES = 4 * (_BUCKETS + 1)
_BOUNDS = struct.Struct("<2I")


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


NOT_STORED = StoredWord()


class WordStore(Protocol):
    def find(self, spelling: str) -> StoredWord: ...


class HashedLines:
    """A word store in bytes that `hashed_lines` has laid out, so that a word is found without reading the others.

    A line has a spelling, the kind of row and its values, with tabs between: `lemma LEMMA`, `forms FORM...`,
    `cluster NUMBER` or `is LEMMA UPOS XPOS FEATS COST`.
    """

    def __init__(self, data: bytes | mmap.mmap) -> None:
        self._data = data

    @property
    def is_whole(self) -> bool:
        data = self._data
        return len(data) >= _OFFSET_BYTES and _BOUNDS.unpack_from(data, 4 * (_BUCKETS - 1))[1] == len(data)

    def find(self, spelling: str) -> StoredWord:
        key = spelling.encode(errors="replace")
        start, end = _BOUNDS.unpack_from(self._data, 4 * (crc32(key) % _BUCKETS))
        found = NOT_STORED
        for row in self._data[start:end].split(b"\n" + key + b"\t")[1:]:
            kind, *values = row.partition(b"\n")[0].decode(errors="replace").split("\t")
            if kind == LEMMA_ROW:
                found = StoredWord((*found.lemmas, *values), found.forms, found.cluster, found.analyses)
            elif kind == FORMS_ROW:
                found = found._replace(forms=tuple(values))
            elif kind == CLUSTER_ROW:
                found = found._replace(cluster=int(values[0]))
            elif kind == ANALYSIS_ROW:
                lemma, upos, xpos, feats, cost = values
                analysis = WordAnalysis(lemma, Tag(upos, xpos, feats), float(cost))
                found = found._replace(analyses=(*found.analyses, analysis))
        return found


def hashed_lines(lines: Iterable[str]) -> list[bytes | bytearray]:
    """The pieces of a `HashedLines`: where each bucket starts, and then the buckets, with a break before each line."""
    buckets = [bytearray() for _ in range(_BUCKETS)]
    for line in lines:
        data = line.encode()
        bucket = buckets[crc32(data.partition(b"\t")[0]) % _BUCKETS]
        bucket += b"\n" + data
    offsets = accumulate(map(len, buckets), initial=_OFFSET_BYTES)
    return [struct.pack(f"<{_BUCKETS + 1}I", *offsets), *buckets]


class MergedStores:
    """Several word stores as one."""

    def __init__(self, stores: Sequence[WordStore]) -> None:
        self._stores = stores

    def find(self, spelling: str) -> StoredWord:
        found = [word for store in self._stores if (word := store.find(spelling)) is not NOT_STORED]
        if len(found) < 2:
            return found[0] if found else NOT_STORED
        return StoredWord(
            lemmas=tuple(dict.fromkeys([lemma for word in found for lemma in word.lemmas])),
            forms=tuple([form for word in found for form in word.forms]),
            cluster=max([word.cluster for word in found]),
            analyses=tuple([analysis for word in found for analysis in word.analyses]),
        )
