"""Published word lists, read from the packages that hold them.

Each is slow to unpack, so its first use writes it to the cache as `HashedLines`, which later runs map into memory.
"""

from __future__ import annotations

import mmap
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from importlib import import_module
from importlib.util import find_spec
from typing import NamedTuple
from zlib import crc32

from tgc.runtime.dictionary.stores import CLUSTER_ROW, FORMS_ROW, LEMMA_ROW, HashedLines, hashed_lines
from tgc.runtime.support.cache_folder import cache_folder_path, writable_cache_folder

_INDEX_FORMAT = 2
_CHECKSUM_BYTES = 64


class PublishedList(NamedTuple):
    """`file` is its path within the `module`, with a place for the language. `lines` takes language and full path."""

    distribution: str
    module: str
    file: str
    lines: Callable[[str, str], Iterable[str]]


def _lemma_lines(pairs: Iterable[tuple[str, str]]) -> Iterator[str]:
    forms: dict[str, bytearray] = {}
    for form, lemma in pairs:
        if form.isprintable() and lemma.isprintable():
            yield f"{form}\t{LEMMA_ROW}\t{lemma}"
            if form != lemma:
                forms.setdefault(lemma, bytearray()).extend(f"\t{form}".encode())
    for lemma, own in forms.items():
        yield f"{lemma}\t{FORMS_ROW}{own.decode()}"


def _simplemma_lines(language: str, path: str) -> Iterator[str]:
    factory = import_module("simplemma.strategies.dictionaries").DefaultDictionaryFactory(cache_max_size=0)
    return _lemma_lines(factory.get_dictionary(language).items())


def _json_pairs(path: str) -> Iterator[tuple[str, str]]:
    """A flat JSON object with a pair on each line, which is too large to load whole. Escaped keys are no words."""
    import gzip

    pair = re.compile(r'\s*"([^"\\]+)"\s*:\s*\[?\s*"?([^"\\,\s]+)"?,?\s*$')
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        yield from ((match[1], match[2]) for match in map(pair.match, lines) if match)


def _spacy_lemma_lines(language: str, path: str) -> Iterator[str]:
    return _lemma_lines(_json_pairs(path))


def _spacy_cluster_lines(language: str, path: str) -> Iterator[str]:
    numbered = ((form, number) for form, number in _json_pairs(path) if number.isdecimal() and number != "0")
    return (f"{form}\t{CLUSTER_ROW}\t{number}" for form, number in numbered)


PUBLISHED_LISTS = {
    "simplemma": PublishedList("simplemma", "simplemma", "strategies/dictionaries/data/{}.plzma", _simplemma_lines),
    "spacy_lemmas": PublishedList(
        "spacy-lookups-data", "spacy_lookups_data", "data/{}_lemma_lookup.json.gz", _spacy_lemma_lines
    ),
    "spacy_clusters": PublishedList(
        "spacy-lookups-data", "spacy_lookups_data", "data/{}_lexeme_cluster.json.gz", _spacy_cluster_lines
    ),
}


def published_path(name: str, language: str) -> str | None:
    """Where a list is, or would be if its package had that language; None if the package is not installed."""
    published = PUBLISHED_LISTS[name]
    try:
        spec = find_spec(published.module)
    except (ImportError, ValueError):
        return None
    if spec is None or spec.origin is None:
        return None
    return os.path.join(os.path.dirname(spec.origin), published.file.format(language))


def open_published(name: str, language: str, path: str) -> HashedLines:
    """Without a cache that can be written, the index is made in memory each time."""
    index_name = f"tgc-{name}-{language}-{_INDEX_FORMAT}-{_edition(path)}.index"
    if mapped := _mapped_index(os.path.join(cache_folder_path(), index_name)):
        return mapped
    if sys.stderr and sys.stderr.isatty():
        print(f"Indexing the word list {name}({language}). This is done once.", file=sys.stderr)
    pieces = hashed_lines(PUBLISHED_LISTS[name].lines(language, path))
    if folder := writable_cache_folder():
        _write_index(os.path.join(folder, index_name), pieces)
        if mapped := _mapped_index(os.path.join(folder, index_name)):
            return mapped
    return HashedLines(b"".join(pieces))


def _edition(path: str) -> str:
    """A compressed file ends with a checksum of its content."""
    size = os.path.getsize(path)
    with open(path, "rb") as file:
        file.seek(max(size - _CHECKSUM_BYTES, 0))
        return f"{size:x}{crc32(file.read()):08x}"


def _mapped_index(path: str) -> HashedLines | None:
    with suppress(OSError, ValueError), open(path, "rb") as file:
        store = HashedLines(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        if store.is_whole:
            return store
    return None


def _write_index(path: str, pieces: Iterable[bytes | bytearray]) -> None:
    """Processes that do this at once write the same bytes, and each sees the file whole or not at all."""
    unfinished = f"{path}.{os.urandom(8).hex()}.part"
    try:
        with suppress(OSError):
            with open(unfinished, "wb") as file:
                file.writelines(pieces)
            os.replace(unfinished, path)
    finally:
        with suppress(OSError):
            os.unlink(unfinished)
