"""The file of learnt weights that stands beside a grammar's main file. docs/ranking.md has its format."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from typing import NamedTuple

from tgc.grammar.diagnostics import ERROR, WARNING, Report
from tgc.reader.terms import Source, Term
from tgc.reader.writer import write_term
from tgc.runtime.model.rules import ANY_TYPE, FIRST_DAUGHTER

WEIGHTS_FORMAT = 1
PAIR_TABLES = ("classes", "reach", "heads", "relations")
_HEADER = re.compile(r"tgc weights (\d{1,9})")
_NUMBER = r"-?\d{1,4}(?:\.\d{1,9})?"
_RELATION = rf"[\w-]+ {_NUMBER}"
_PAIR_LINES = {
    "classes": (re.compile(r"\w+(?:\|\w+=[\w,]+)*\t[^\t]+"), "a part of speech, a tab and a tag"),
    "reach": (
        re.compile(r"\d{1,3}\t\S+ (?:before|after) \S+"),
        "a count, a tab, a class, before or after, and a class",
    ),
    "heads": (re.compile(rf"{_NUMBER}\t[^\t]+"), "a number, a tab and a feature"),
    "relations": (re.compile(rf"{_RELATION}(?: {_RELATION})*\t[^\t]+"), "relations with numbers, a tab and a feature"),
}
_USAGE_LINE = re.compile(r"[a-z]+(?: \S+)+(?:\t\S+ [1-9]\d{0,8})+")
_USES = {"phrase": ANY_TYPE, "first": FIRST_DAUGHTER}
_MAX_WARNINGS = 10


class RuleKey(NamedTuple):
    """A rule is known by the `fingerprint` of its text. The `place` is where it stood when it was trained."""

    fingerprint: str
    place: str


@dataclass
class Weights:
    """Costs of `rules` as `Rule.weights` has them, of `fields` as `Pheno.costs` does, and of `readings`.

    `pairs` has the lines of each table of `PairWeights`, and `usage` those of generation's counts.
    `comments` head the file.
    """

    rules: dict[RuleKey, dict[tuple[int, str], float]] = field(default_factory=dict)
    fields: dict[tuple[str, ...], float] = field(default_factory=dict)
    readings: dict[tuple[str, str], float] = field(default_factory=dict)
    scale: float = 1
    pairs: dict[str, list[str]] = field(default_factory=dict)
    usage: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.rules or self.fields or self.readings or self.pairs)

    def of_rule(self, rule: Term) -> dict[tuple[int, str], float]:
        own = fingerprint(rule) if self.rules else ""
        return next((weights for key, weights in self.rules.items() if key.fingerprint == own), {})


def fingerprint(rule: Term) -> str:
    """Layout and comments do not change it."""
    return sha256(write_term(rule).encode("utf-8", "replace")).hexdigest()[:8]


def weights_text(weights: Weights) -> str:
    uses = {key: name for name, key in _USES.items()}
    sections = {
        "rules": [
            f"{cost:g}\t{rule.fingerprint}\t{rule.place}\t{part}\t{uses.get(use, f'type {use}')}"
            for rule, costs in weights.rules.items()
            for (part, use), cost in sorted(costs.items())
        ],
        "fields": ["\t".join([f"{cost:g}", *labels]) for labels, cost in sorted(weights.fields.items())],
        "readings": ["\t".join([f"{cost:g}", *key]) for key, cost in sorted(weights.readings.items())],
        "scale": [f"{weights.scale:g}"] if weights.pairs else [],
        **weights.pairs,
        "usage": weights.usage,
    }
    lines = [f"tgc weights {WEIGHTS_FORMAT}", *[f"% {line}".rstrip() for line in weights.comments]]
    for name, rows in sections.items():
        lines += ["", f"[{name}]", *rows] if rows else []
    return "\n".join([*lines, "", "[end]", ""])


def read_weights(source: Source, report: Report, rules: Container[str], labels: Container[str]) -> Weights:
    """`rules` are the grammar's fingerprints. Weights for what it no longer has are left out, with a warning."""
    return _WeightsReader(source, report, rules, labels).read()


class _WeightsReader:
    def __init__(self, source: Source, report: Report, rules: Container[str], labels: Container[str]) -> None:
        self.source = source
        self.report = report
        self.rules = rules
        self.labels = labels
        self.weights = Weights()
        self.offset = 0
        self.stale: dict[str, int] = {}

    def read(self) -> Weights:
        try:
            self._read_lines()
        except ValueError as error:
            self.report.add(ERROR, self.source, self.offset, str(error))
            return Weights()
        for number, (what, offset) in enumerate(list(self.stale.items())[:_MAX_WARNINGS], 1):
            more = f" (and {len(self.stale) - number} more)" if number == _MAX_WARNINGS < len(self.stale) else ""
            message = (
                f"{what}{more} has changed or gone since training, so its weights are not used; run tgc train again"
            )
            self.report.add(WARNING, self.source, offset, message)
        return self.weights

    def _read_lines(self) -> None:
        first, *lines = self.source.text.split("\n")
        if not (header := _HEADER.fullmatch(first.strip())):
            raise ValueError(f"a weights file starts with the line: tgc weights {WEIGHTS_FORMAT}")
        if int(header[1]) > WEIGHTS_FORMAT:
            raise ValueError(f"these weights have format {header[1]}, which needs a newer tgc")
        readers: Mapping[str, Callable[[list[str]], None]]
        readers = {
            "rules": self._rule,
            "fields": self._field,
            "readings": self._reading,
            "scale": self._scale,
            "usage": self._usage,
        }
        section, following = "", len(first) + 1
        for written in lines:
            line = written.strip()
            if line:
                self.offset = following
            following += len(written) + 1
            if not line or line.startswith("%"):
                continue
            if line.startswith("[") and line.endswith("]") and line[1:-1] in (*readers, *PAIR_TABLES, "end"):
                section = line[1:-1]
            elif section in PAIR_TABLES and not line.startswith("["):
                self._pair_line(section, line)
            elif section in readers and not line.startswith("["):
                readers[section](line.split("\t"))
            else:
                raise ValueError(f"expected one of the headings [{'], ['.join([*readers, *PAIR_TABLES])}]")
        if section != "end":
            raise ValueError("the file is cut short: its last line is not [end]")
        if self.weights.pairs and (lacking := {"reach", "heads", "relations"} - self.weights.pairs.keys()):
            raise ValueError(f"the weights of pairs lack the section [{min(lacking)}]")

    def _pair_line(self, section: str, line: str) -> None:
        pattern, form = _PAIR_LINES[section]
        if not pattern.fullmatch(line) or not line.replace("\t", " ").isprintable():
            raise ValueError(f"a line of [{section}] is {form}")
        self.weights.pairs.setdefault(section, []).append(line)

    def _usage(self, cells: list[str]) -> None:
        if not _USAGE_LINE.fullmatch(line := "\t".join(cells)) or not "".join(cells).isprintable():
            raise ValueError("a line of [usage] is a kind and its context, and after each tab an outcome and a count")
        self.weights.usage.append(line)

    def _rule(self, cells: list[str]) -> None:
        if len(cells) != 5 or not cells[3].isdecimal() or not (cells[4] in _USES or cells[4].startswith("type ")):
            raise ValueError(
                "a line of [rules] is a cost, a fingerprint, a place, a daughter and a use, with tabs between"
            )
        cost, rule, use = _cost(cells[0]), RuleKey(cells[1], cells[2]), _USES.get(cells[4], cells[4][len("type ") :])
        if rule.fingerprint in self.rules:
            self.weights.rules.setdefault(rule, {})[int(cells[3]), use] = cost
        else:
            self.stale.setdefault(f"the rule that stood at {rule.place}", self.offset)

    def _field(self, cells: list[str]) -> None:
        if len(cells) not in (2, 3):
            raise ValueError("a line of [fields] is a cost, a label and perhaps the label under it, with tabs between")
        cost = _cost(cells[0])
        if self._are_known(cells[1:]):
            self.weights.fields[tuple(cells[1:])] = cost

    def _reading(self, cells: list[str]) -> None:
        if len(cells) != 3:
            raise ValueError("a line of [readings] is a cost, a label and a type, with tabs between")
        cost = _cost(cells[0])
        if self._are_known(cells[1:2]):
            self.weights.readings[cells[1], cells[2]] = cost

    def _are_known(self, labels: list[str]) -> bool:
        unknown = [label for label in labels if label not in self.labels]
        for label in unknown:
            self.stale.setdefault(f"the label {label}", self.offset)
        return not unknown

    def _scale(self, cells: list[str]) -> None:
        self.weights.scale = _cost(cells[0])
        if len(cells) > 1 or self.weights.scale < 0:
            raise ValueError("the scale is one number of zero or more")


def _cost(text: str) -> float:
    try:
        cost = float(text)
    except ValueError:
        cost = math.nan
    if not abs(cost) < 10_000:
        raise ValueError(f"{text[:40]} is not a number below 10000, written with a point")
    return cost
