"""What there is to learn from: sentences with dependency trees, with fields, or with a picked parse."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tgc.errors import TGCError
from tgc.formats.treebanks import TreebankWord, treebank_sentences
from tgc.reader.decoding import read_text
from tgc.runtime.dependencies.heads import Arc
from tgc.runtime.ranking.features import ROOT
from tgc.runtime.ranking.relations import universal

_FIELD_COLUMNS = ("TOPF", "FIELD")
_FIELD_IN_MISC = re.compile(r"(?:^|\|)(?:Tgc)?Field=([^|]+)")
_RELATION = re.compile(r"[\w-]+(?::[\w:-]+)?")


@dataclass
class Example:
    """`sentence` is as a parser takes it. `arcs` and `fields` have an item for each token, or none at all.

    `source` numbers its file, and `place` is its file and line.
    """

    source: int
    place: str
    sentence: Any
    arcs: Sequence[Arc] = ()
    fields: Sequence[str] = ()
    pick: Mapping[str, Any] | None = None


def read_examples(paths: Sequence[Path], encoding: str | None) -> list[Example]:
    examples = []
    for source, path in enumerate(paths):
        text = read_text(path, encoding)
        own = list((_picks if text.lstrip().startswith("{") else _annotated)(source, str(path), text))
        if not own:
            raise TGCError(f"{path}: this file has nothing to learn from: no dependency trees, fields or picked parses")
        examples += own
    return examples


def _picks(source: int, name: str, text: str) -> Iterator[Example]:
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip():
            try:
                result = json.loads(line)
                sentence, tree = result.get("text") or result["words"], result["parses"][0]["tree"]
                is_sound = all(isinstance(word, str) for word in sentence) and bool(constituents(tree))
            except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
                is_sound = False
            if not is_sound:
                raise TGCError(f"{name}:{number}: expected a parse, as `tgc rec --format json --parse N` prints it")
            yield Example(source, f"{name}:{number}", sentence, pick=tree)


def constituents(tree: Mapping[str, Any]) -> set[str]:
    """Each node's type and yield, and the same with its features."""
    nodes, found = [tree], set()
    for node in nodes:
        nodes += node.get("children", ())
        found |= {f"{node['type']} {node['yield']}", json.dumps([node["type"], node["yield"], node["features"]])}
    return found


def _annotated(source: int, name: str, text: str) -> Iterator[Example]:
    for sentence in treebank_sentences(text, name):
        example = Example(source, sentence.place, sentence.tokens, _arcs(sentence.words), _fields(sentence.words))
        if example.arcs or example.fields:
            yield example


def _fields(words: Sequence[TreebankWord]) -> list[str]:
    """The innermost field of each token: the last of a column's `VF-MF`, or the one that `tgc rec` has written."""
    found = []
    for _, cells in words:
        written = _FIELD_IN_MISC.search(cells.get("MISC", ""))
        cell = next((cells[column] for column in _FIELD_COLUMNS if column in cells), written[1] if written else "")
        found.append(cell.split("-")[-1])
    return found if any(found) else []


def _arcs(words: Sequence[TreebankWord]) -> list[Arc]:
    """A sentence in which some word has no head has no tree. In any other, the heads must make one."""
    if not all("HEAD" in word.cells for word in words):
        return []
    arcs = []
    for word in words:
        head, relation = word.cells["HEAD"], word.cells.get("DEPREL", "dep")
        if not head.isdecimal() or len(head) > 9 or int(head) > len(words):
            raise word.error(f"HEAD is {head[:20]!r}, but must be 0 or a word's ID, from 1 to {len(words)}")
        if not _RELATION.fullmatch(relation):
            raise word.error(f"DEPREL is {relation[:20]!r}, but must be a name such as obj or nsubj:pass")
        arcs.append(Arc(int(head) - 1, universal(relation)))
    for word, arc in zip(words, arcs, strict=True):
        for _ in arcs:
            arc = arc if arc.head == ROOT else arcs[arc.head]
        if arc.head != ROOT:
            raise word.error("this word's heads run in a circle")
    return arcs
