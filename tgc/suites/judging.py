"""Find a grammar's test suite, and judge the parser on each item."""

from __future__ import annotations

import hashlib
import os
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any, NamedTuple

from tgc.errors import TGCError
from tgc.formats.suites import Item, clause_items, read_suite
from tgc.grammar.overlay import Overlay
from tgc.loading.load import locate
from tgc.loading.modules import grammar_of
from tgc.runtime.support.statuses import (
    EXIT_BAD_INPUT,
    EXIT_LIMIT,
    EXIT_NO_PARSE,
    EXIT_OK,
)

if TYPE_CHECKING:
    from tgc.runtime.model.grammar import Grammar
    from tgc.runtime.parser import Parser

SUITE_FILES = ("suite.txt", "test_items.pl")
PASSED, FAILED, UNDECIDED, ERROR = "passed", "failed", "limit", "error"


def own_items(folder: Path, grammar: Grammar, overlay: Overlay, encoding: str | None) -> list[Item]:
    """The `t/5` clauses in the grammar's files, and the items of the suite files beside it."""
    files = [folder / name for name in SUITE_FILES if overlay.is_file(folder / name)]
    items = []
    for file, line, text in grammar.tests:
        if folder / file not in files:
            items += clause_items(text, str(folder / file), line)
    for path in files:
        items += read_suite(path, encoding, overlay)
    return items


def own_suite(grammar: str | os.PathLike[str], parser: ModuleType, encoding: str | None = None) -> list[Item]:
    items = own_items(locate(grammar).parent, grammar_of(parser), Overlay(), encoding)
    if not items:
        raise TGCError(
            f"{os.fspath(grammar)} has no test suite: name one, add t/5 clauses to the grammar, "
            f"or put {' or '.join(SUITE_FILES)} beside it"
        )
    return items


class Finding(NamedTuple):
    """What the parser made of an item. `more`: there may be further readings. `trees`: a digest of their shapes."""

    item: Item
    status: str
    readings: int = 0
    more: bool = False
    milliseconds: float = 0.0
    message: str = ""
    trees: str = ""

    @property
    def verdict(self) -> str:
        """A limit decides nothing: only the readings found before it count."""
        item = self.item
        if self.status == "error":
            return ERROR
        if item.good is None:
            return PASSED
        least = int(item.good) if item.readings is None else item.readings
        most = None if item.good and item.readings is None else least
        if most is not None and self.readings > most:
            return FAILED
        if self.more and (most is not None or self.readings < least):
            return UNDECIDED
        return PASSED if self.readings >= least else FAILED


class Testing(NamedTuple):
    """The job of `tgc test`. Readings are counted up to `max_parses`, or one more than an item expects."""

    options: dict[str, Any]
    max_parses: int
    digests: bool

    def run(self, parser: ModuleType | Parser, item: Item) -> Finding:
        most = self.max_parses and max(self.max_parses, (item.readings or 0) + 1)
        options: dict[str, Any] = {**self.options, "root": item.root, "max_parses": most}
        result = parser.analyse(item.text, **options)
        more = bool(result.more or result.limit)
        trees = (
            _digest([parse.to_dict(tags=False)["tree"] for parse in result.parses]) if self.digests and not more else ""
        )
        return Finding(item, result.status, len(result.parses), more, result.milliseconds, result.message, trees)

    def failed(self, item: Item, status: str, message: str) -> Finding:
        return Finding(item, status, more=True, message=message)


def _digest(trees: list[dict[str, Any]]) -> str:
    """The same for the same types over the same words, whatever the features and the order of the trees."""
    shapes = []
    for tree in trees:
        shape, stack = [], [tree]
        while stack:
            node = stack.pop()
            children = node.get("children", [])
            shape.append((node["type"], node["yield"], len(children)))
            stack += children
        shapes.append(ascii(shape))
    return hashlib.sha256("".join(sorted(shapes)).encode()).hexdigest()[:16]


def exit_status(findings: list[Finding]) -> int:
    """Unlike in a corpus, a failure counts for more than a limit: it is certain."""
    statuses = {PASSED: EXIT_OK, FAILED: EXIT_NO_PARSE, UNDECIDED: EXIT_LIMIT, ERROR: EXIT_BAD_INPUT}
    verdicts = {finding.verdict for finding in findings}
    return statuses[next((verdict for verdict in (ERROR, FAILED, UNDECIDED) if verdict in verdicts), PASSED)]
