"""A learnt table, as `tgc learn` writes it. docs/dictionary.md describes the format."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import repeat
from math import isfinite
from typing import NamedTuple

from tgc.runtime.dictionary.tagset import Tag

TABLE_FORMAT = 1
TABLE_HEADER = "# tgc dictionary table, format "
ANY_TAG = "*"
"""The part that every tag has."""


class TableError(ValueError):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


class SeenAnalysis(NamedTuple):
    lemma: str
    tag: Tag
    times: int


class FeatureWeights(dict[str, dict[str, float]]):
    """For each part of a tag, the weight of each feature."""

    def total(self, part: str, features: Sequence[str]) -> float:
        row = self.get(part)
        return sum(map(row.get, features, repeat(0.0))) if row else 0.0


class LearntTable:
    """What treebanks have shown.

    `seen` has the analyses of their forms, `classes` the word classes of their lemmas, and `endings` the number of
    rare words that had each tag, by `ending_keys`. `probes` are the changes that tell one paradigm from another.
    `implied` gives, for a change, those whose lemmas nearly always have it too. `particles` are the tags of words that
    make a verb with another. The weights are for a `word` alone, in its `context`, and for two tags in a row.
    """

    def __init__(self) -> None:
        self.tags: list[Tag] = []
        self.seen: dict[str, str] = {}
        self.classes: dict[str, str] = {}
        self.endings: dict[str, str] = {}
        self.probes: list[str] = []
        self.implied: dict[str, list[str]] = {}
        self.particles: set[Tag] = set()
        self.word = FeatureWeights()
        self.context = FeatureWeights()
        self.transitions = FeatureWeights()

    def seen_as(self, form: str) -> list[SeenAnalysis]:
        cells = (cell.rsplit(" ", 2) for cell in self.seen[form].split("\t")) if form in self.seen else ()
        return [SeenAnalysis(lemma or form, self.tags[int(tag)], int(times)) for lemma, tag, times in cells]

    def tags_by_ending(self, key: str) -> dict[Tag, int]:
        cells = (cell.split(" ") for cell in self.endings[key].split("\t")) if key in self.endings else ()
        return {self.tags[int(tag)]: int(count) for tag, count in cells}

    def weights(self) -> dict[str, FeatureWeights]:
        return {"word": self.word, "context": self.context, "transition": self.transitions}


def read_table(text: str, *, thoroughly: bool = False) -> LearntTable:
    """The rows of forms and endings are taken apart only when they are needed, unless it is read `thoroughly`."""
    table, lines = LearntTable(), text.split("\n")
    _check_table_header(lines[0])
    cells = {kind: _WeightCells(weights) for kind, weights in table.weights().items()}
    unread = {"form": table.seen, "lemma": table.classes, "ending": table.endings}
    for number, line in enumerate(lines, 1):
        if not line or line[0] == "#" or line.isspace():
            continue
        try:
            kind, key, rest = line.split("\t", 2)
            if kind in unread:
                unread[kind][key] = rest
                if thoroughly and kind != "lemma":
                    (table.seen_as if kind == "form" else table.tags_by_ending)(key)
            elif kind in cells:
                for row, weight in map(cells[kind].__getitem__, rest.split("\t")):
                    row[key] = weight
            else:
                _read_table_row(table, kind, key, rest.split("\t"))
        except IndexError:
            raise TableError(number, "this row names a tag that no earlier row defines") from None
        except ValueError:
            raise TableError(number, "this is not a row of a dictionary table; `tgc learn` writes a new one") from None
    return table


def _check_table_header(line: str) -> None:
    version = line[len(TABLE_HEADER) :].strip()
    if not line.startswith(TABLE_HEADER) or not version.isdecimal():
        raise TableError(1, "this is not a table that `tgc learn` has written")
    if int(version) > TABLE_FORMAT:
        raise TableError(1, f"this table has format {version}, which needs a newer tgc")


class _WeightCells(dict[str, tuple[dict[str, float], float]]):
    """For a cell such as `NOUN 0.3`, the row of that part and the weight. Few cells differ, so each is read once."""

    def __init__(self, weights: FeatureWeights) -> None:
        self.weights = weights

    def __missing__(self, cell: str) -> tuple[dict[str, float], float]:
        part, _, number = cell.rpartition(" ")
        if not isfinite(weight := float(number)):
            raise ValueError(cell)
        return self.setdefault(cell, (self.weights.setdefault(part, {}), weight))


def _read_table_row(table: LearntTable, kind: str, key: str, cells: list[str]) -> None:
    if kind == "tag" and int(key) == len(table.tags):
        upos, xpos, feats = ["" if cell == "_" else cell for cell in cells]
        table.tags.append(Tag(upos, xpos, feats))
    elif kind == "probes":
        table.probes += cells
    elif kind == "implied":
        table.implied[key] = cells
    elif kind == "particles":
        table.particles.update(table.tags[int(cell)] for cell in cells)
    else:
        raise ValueError(kind)
