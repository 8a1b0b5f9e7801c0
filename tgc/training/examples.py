"""What there is to learn from: sentences with dependency trees, with fields, or with a picked parse."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tgc.errors import TGCError
from tgc.formats import conllu
from tgc.reader.decoding import Line, read_text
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
        lines = [Line(number, text) for number, text in enumerate(read_text(path, encoding).split("\n"), 1)]
        is_json = next((line.text.lstrip().startswith("{") for line in lines if line.text.strip()), False)
        own = list((_picks if is_json else _annotated)(source, str(path), lines))
        if not own:
            raise TGCError(f"{path}: this file has nothing to learn from: no dependency trees, fields or picked parses")
        examples += own
    return examples


def _picks(source: int, name: str, lines: list[Line]) -> Iterator[Example]:
    for line in lines:
        if line.text.strip():
            try:
                result = json.loads(line.text)
                sentence, tree = result.get("text") or result["words"], result["parses"][0]["tree"]
                is_sound = all(isinstance(word, str) for word in sentence) and bool(constituents(tree))
            except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
                is_sound = False
            if not is_sound:
                raise TGCError(
                    f"{name}:{line.number}: expected a parse, as `tgc rec --format json --parse N` prints it"
                )
            yield Example(source, f"{name}:{line.number}", sentence, pick=tree)


def constituents(tree: Mapping[str, Any]) -> set[str]:
    """Each node's type and yield, and the same with its features."""
    nodes, found = [tree], set()
    for node in nodes:
        nodes += node.get("children", ())
        found |= {f"{node['type']} {node['yield']}", json.dumps([node["type"], node["yield"], node["features"]])}
    return found


def _annotated(source: int, name: str, lines: list[Line]) -> Iterator[Example]:
    for block in conllu.read_blocks(lines, name):
        try:
            rows = {
                block.line + row.index_in_block: dict(
                    zip(map(str.upper, block.columns), map(str.strip, row.cells), strict=True)
                )
                for row in conllu.rows(block)
                if row.is_word
            }
            example = Example(source, f"{name}:{block.line}", conllu.tokens(block), _arcs(rows), _fields(rows))
        except conllu.RowError as error:
            raise TGCError(f"{name}:{error.line}: {error}") from None
        if example.arcs or example.fields:
            yield example


def _fields(rows: Mapping[int, Mapping[str, str]]) -> list[str]:
    """The innermost field of each token: the last of a column's `VF-MF`, or the one that `tgc rec` has written."""
    found = []
    for row in rows.values():
        written = _FIELD_IN_MISC.search(row.get("MISC", ""))
        cell = next((row[column] for column in _FIELD_COLUMNS if column in row), written[1] if written else "_")
        found.append("" if cell == "_" else cell.split("-")[-1])
    return found if any(found) else []


def _arcs(rows: Mapping[int, Mapping[str, str]]) -> list[Arc]:
    """A sentence in which some word has no head has no tree. In any other, the heads must make one."""
    if any(row.get("HEAD", "_") == "_" for row in rows.values()):
        return []
    arcs = []
    for line, row in rows.items():
        head, relation = row["HEAD"], row.get("DEPREL", "_")
        if not head.isdecimal() or int(head) > len(rows):
            raise conllu.RowError(line, f"HEAD is {head[:20]!r}, but must be 0 or a word's ID, from 1 to {len(rows)}")
        if not _RELATION.fullmatch(relation):
            raise conllu.RowError(line, f"DEPREL is {relation[:20]!r}, but must be a name such as obj or nsubj:pass")
        arcs.append(Arc(int(head) - 1, "dep" if relation == "_" else universal(relation)))
    for line, arc in zip(rows, arcs, strict=True):
        for _ in arcs:
            arc = arc if arc.head == ROOT else arcs[arc.head]
        if arc.head != ROOT:
            raise conllu.RowError(line, "this word's heads run in a circle")
    return arcs
