"""Save a test run, and compare a later one with it item by item."""

from __future__ import annotations

import json
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from tgc._version import __version__
from tgc.errors import TGCError
from tgc.loading.cache import write_atomically
from tgc.reader.decoding import read_text
from tgc.runtime.support.escapes import printable
from tgc.suites.judging import PASSED, Finding
from tgc.suites.report import readings

FORMAT, VERSION = "tgc-test-run", 1

Record = dict[str, Any]
_Key = tuple[str, str | None, int]
"""An item's sentence, its root, and how often the two have occurred."""
_COMPARED = {
    "sentence": str,
    "root": (str, type(None)),
    "status": str,
    "verdict": str,
    "readings": int,
    "more": bool,
    "trees": str,
    "milliseconds": (int, float),
}
_CHANGES = ("broken", "fixed", "changed", "new", "gone")


def record(finding: Finding) -> Record:
    item = finding.item
    return {
        "number": item.number,
        "place": item.place,
        "sentence": item.text,
        "root": item.root,
        "phenomena": list(item.phenomena),
        "good": item.good,
        "expected": item.readings,
        "verdict": finding.verdict,
        "status": finding.status,
        "readings": finding.readings,
        "more": finding.more,
        "trees": finding.trees,
        "milliseconds": round(finding.milliseconds, 3),
    }


def document(grammar: str, records: list[Record], **more: Any) -> str:
    """JSON with one item a line, so that two saved runs also compare well under `diff`."""
    head = json.dumps({"format": FORMAT, "version": VERSION, "tgc": __version__, "grammar": grammar, **more})
    items = ",\n".join(json.dumps(item, ensure_ascii=False) for item in records)
    return f'{head[:-1]}, "items": [\n{items}\n]}}\n'


def read_run(path: str) -> list[Record]:
    try:
        run = json.loads(read_text(path))
    except (ValueError, RecursionError):
        run = None
    if not isinstance(run, dict) or run.get("format") != FORMAT:
        raise TGCError(f"{path}: this is not a run that `tgc test --save` wrote")
    if run.get("version") != VERSION:
        raise TGCError(f"{path}: this run has format version {run.get('version')}; this tgc reads version {VERSION}")
    items = run.get("items")
    if not isinstance(items, list) or not all(map(_is_record, items)):
        raise TGCError(f"{path}: the items of this saved run are damaged")
    return items


def _is_record(item: object) -> bool:
    return isinstance(item, dict) and all(isinstance(item.get(key, ...), kind) for key, kind in _COMPARED.items())  # type: ignore[arg-type]


def check_target(path: str) -> None:
    """Refuse, before any parsing, to save where it cannot be done or where something else would be lost."""
    target = Path(os.path.realpath(path))
    if not target.parent.is_dir():
        raise TGCError(f"{path}: cannot save the run: there is no such folder")
    if target.exists() and not target.is_file():
        raise TGCError(f"{path}: cannot save the run: this is not a plain file")
    if not os.access(target.parent, os.W_OK) or (target.exists() and not os.access(target, os.W_OK)):
        raise TGCError(f"{path}: cannot save the run: permission denied")
    if target.exists() and target.stat().st_size:
        try:
            read_run(path)
        except TGCError as error:
            raise TGCError(f"{error}, so it is left as it is; give --save another name") from None


def save(path: str, text: str) -> None:
    """Write the whole file or nothing."""
    check_target(path)
    write_atomically(Path(path), text.encode("utf-8", "backslashreplace").decode())


def compare(before: list[Record], after: list[Record], *, whole_suite: bool = True) -> list[Record]:
    """The items that differ. They are paired by sentence, since numbers shift when a suite is edited."""
    earlier = dict(_keyed(before))
    changes = []
    for key, now in _keyed(after):
        then = earlier.pop(key, None)
        if then is None:
            kind = "new"
        elif (then["verdict"] == PASSED) != (now["verdict"] == PASSED):
            kind = "fixed" if now["verdict"] == PASSED else "broken"
        elif any(then[field] != now[field] for field in ("status", "readings", "more", "trees")):
            kind = "changed"
        else:
            continue
        changes.append({"change": kind, "before": then, "after": now})
    if whole_suite:
        changes += [{"change": "gone", "before": then, "after": None} for then in earlier.values()]
    return sorted(changes, key=lambda change: _CHANGES.index(str(change["change"])))


def _keyed(records: Iterable[Record]) -> Iterator[tuple[_Key, Record]]:
    seen: Counter[tuple[str, str | None]] = Counter()
    for item in records:
        key = (item["sentence"], item["root"])
        seen[key] += 1
        yield (*key, seen[key]), item


def comparison_lines(path: str, changes: list[Record], before: list[Record], after: list[Record]) -> Iterator[str]:
    kinds = Counter(change["change"] for change in changes)
    counts = ", ".join(f"{kinds[kind]} {kind}" for kind in _CHANGES if kinds[kind])
    yield f"Compared with {printable(path)}: {counts or 'no differences'}."
    for change in changes:
        then, now = change["before"], change["after"]
        item = now or then
        states = [_state(state) for state in (then, now) if state]
        detail = " -> ".join(dict.fromkeys(states))
        if then and now and states[0] == states[1]:
            detail += ", but other trees" if then["trees"] != now["trees"] else ", but another expectation"
        star = "* " if item.get("good") is False else ""
        yield printable(f"  {change['change']:<8}{star}{item['sentence'][:200]}  ({detail})")
    earlier = dict(_keyed(before))
    times = [(earlier[key]["milliseconds"], now["milliseconds"]) for key, now in _keyed(after) if key in earlier]
    if times:
        yield f"Time for the items in both: {sum(t for t, _ in times):.0f} ms -> {sum(t for _, t in times):.0f} ms."


def _state(item: Record) -> str:
    return readings(item["readings"], item["more"]) if item["readings"] else str(item["status"]).replace("_", " ")
