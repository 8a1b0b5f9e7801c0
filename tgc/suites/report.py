"""A test run as text: the items that failed, then the figures by phenomenon."""

from __future__ import annotations

from collections.abc import Iterator

from rich.cells import cell_len

from tgc.formats.suites import Item
from tgc.runtime.support.escapes import printable
from tgc.suites.judging import ERROR, FAILED, PASSED, UNDECIDED, Finding

_HEADINGS = ("Phenomenon", "Items", "Coverage", "Overgeneration", "Readings", "ms")
_WIDEST_NAME = 48
_VERDICTS = {PASSED: "passed", FAILED: "failed", UNDECIDED: "reached a limit", ERROR: "met an error"}


def shown(item: Item) -> str:
    mark = {True: "", False: "* ", None: "? "}[item.good]
    return printable(mark + item.text[:200] + (" ..." if len(item.text) > 200 else ""))


def readings(count: int, more: bool = False) -> str:
    return f"{count} or more readings" if more else "1 reading" if count == 1 else f"{count or 'no'} readings"


def outcome(finding: Finding) -> str:
    item = finding.item
    if finding.verdict in (ERROR, UNDECIDED) or not finding.readings:
        text = " ".join(finding.message.split())
    else:
        text = readings(finding.readings, finding.more).capitalize() + "."
    if finding.verdict == FAILED and (item.readings is not None or not item.good):
        text += f" Expected {item.readings or 'none'}."
    return printable(text)


def item_lines(finding: Finding) -> str:
    """The item where an editor finds it, and what became of it."""
    item = finding.item
    heading = printable(f"{item.place}: item {item.number} {_VERDICTS[finding.verdict]}")
    return f"{heading}: {shown(item)}\n    {outcome(finding)}"


def table(findings: list[Finding]) -> Iterator[str]:
    """An item counts for each of its phenomena, and once in the total."""
    groups: dict[str, list[Finding]] = {}
    if any(finding.item.phenomena for finding in findings):
        for finding in findings:
            for name in finding.item.phenomena or ("(none)",):
                groups.setdefault(name, []).append(finding)
    rows = [_HEADINGS, *(_row(name, group) for name, group in groups.items()), _row("Total", findings)]
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    for name, *figures in rows:
        cells = (figure.rjust(width) for figure, width in zip(figures, widths[1:], strict=True))
        yield "  ".join([name + " " * (widths[0] - cell_len(name)), *cells])


def _row(name: str, findings: list[Finding]) -> tuple[str, ...]:
    parsed = [finding for finding in findings if finding.readings]
    mean = f"{sum(finding.readings for finding in parsed) / len(parsed):.2f}" if parsed else "-"
    name = printable(name)
    return (
        name if len(name) <= _WIDEST_NAME else name[: _WIDEST_NAME - 3] + "...",
        str(len(findings)),
        _share([finding for finding in findings if finding.item.good]),
        _share([finding for finding in findings if finding.item.good is False]),
        f"{mean}+" if any(finding.more for finding in parsed) else mean,
        f"{sum(finding.milliseconds for finding in findings) / len(findings):.1f}",
    )


def _share(findings: list[Finding]) -> str:
    parsed = sum(finding.readings > 0 for finding in findings)
    return f"{parsed}/{len(findings)} {100 * parsed / len(findings):5.1f}%" if findings else "-"


def summary(findings: list[Finding]) -> Iterator[str]:
    verdicts = [finding.verdict for finding in findings]
    parts = [f"{verdicts.count(verdict)} {words}" for verdict, words in _VERDICTS.items() if verdict in verdicts]
    yield f"{len(findings)} item{'' if len(findings) == 1 else 's'}: {', '.join(parts)}."
    lucky = [f.item.number for f in findings if f.item.good is False and f.status == "unknown_word"]
    if lucky:
        numbers = ", ".join(lucky[:20]) + (", ..." if len(lucky) > 20 else "")
        yield f"Starred items that were rejected only for an unknown word: {numbers}."
