"""What `tgc trace` and the shell's `:trace` and `:step` share: their options, and running a trace."""

from __future__ import annotations

import argparse
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NoReturn

from tgc.cli import options
from tgc.cli.printing import print_line
from tgc.errors import TGCError
from tgc.inspection.source import SourceGrammar
from tgc.runtime.support.errors import did_you_mean
from tgc.tracing.listeners import AbandonedError, Printer, Stepper
from tgc.tracing.runs import DEFAULT_SOLUTIONS, SUBJECTS, Request, Run
from tgc.tracing.selection import box_names

_DEFAULT_LINES = 1000
_OPTION = re.compile(r"(?:^|\s)(--[a-z][a-z-]*)(?:[\s=]|$)")


def add_options(parser: argparse.ArgumentParser) -> None:
    add, count, typed = parser.add_argument_group("what to show").add_argument, options.count, options.typed
    add("--only", type=typed, action="append", default=[], metavar="NAME", help="predicates, rules or FILE:LINE: A,B")
    add("--span", type=typed, metavar="WORDS", help='some of the words: "den Hund", "jagt ... Hund" or 2-3,5')
    add("--depth", type=count, default=0, metavar="N", help="levels of goals within goals (default: 0, all)")
    add("--max", type=count, default=DEFAULT_SOLUTIONS, metavar="N", help="a query's solutions (default: 10; 0: all)")
    add("--max-lines", type=count, default=_DEFAULT_LINES, metavar="N", help="lines (default: 1000; 0: all)")


def request_of(subject: str, arguments: Sequence[str], args: argparse.Namespace, parsing: Mapping[str, Any]) -> Request:
    if subject not in SUBJECTS:
        hint = did_you_mean(subject, SUBJECTS) or f"; choose from {', '.join(SUBJECTS)}"
        raise TGCError(f"cannot trace {subject!r}{hint}")
    rule, *words = arguments if subject == "rule" and arguments else ("", *arguments)
    if not (text := " ".join(words).strip()):
        raise TGCError(f"expected: {subject} {SUBJECTS[subject][0]}")
    only = [name.strip() for names in args.only for name in names.split(",")]
    return Request(subject, text, rule, only, args.span, args.depth, args.max, parsing)


def print_trace(source: SourceGrammar, request: Request, most_lines: int) -> bool:
    """Whether what was traced has succeeded."""
    outcome = Run(source, request, Printer(print_line, most_lines)).outcome()
    print_line(outcome.summary)
    return outcome.holds


class _LineParser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise TGCError(message)


class ShellTracing:
    """The shell's `commands`, each of which takes the rest of its line. `parsing` holds the parser's options."""

    def __init__(self, parsing: Mapping[str, Any], ask: Callable[[str], str | None]) -> None:
        self.parsing = parsing
        self.ask = ask
        self.breakpoints: list[str] = []
        self.commands = {"trace": self._trace, "step": self._step, "break": self._break, "unbreak": self._unbreak}

    def _trace(self, source: SourceGrammar, line: str) -> None:
        request, args = _read(line, self.parsing)
        print_trace(source, request, args.max_lines)

    def _step(self, source: SourceGrammar, line: str) -> None:
        request, _ = _read(line, self.parsing)
        try:
            print_line(Run(source, request, Stepper(source, print_line, self.ask, self.breakpoints)).outcome().summary)
        except AbandonedError:
            print_line("The trace was abandoned.")

    def _break(self, source: SourceGrammar, line: str) -> None:
        names = line.replace(",", " ").split()
        for name in names:
            box_names(source, name)
        self.breakpoints += names
        self._list()

    def _unbreak(self, source: SourceGrammar, line: str) -> None:
        names = line.replace(",", " ").split()
        if unknown := [name for name in names if name not in self.breakpoints]:
            raise TGCError(f"there is no breakpoint {unknown[0]}")
        self.breakpoints = [name for name in self.breakpoints if names and name not in names]
        self._list()

    def _list(self) -> None:
        print_line(f"Breakpoints: {', '.join(dict.fromkeys(self.breakpoints)) or 'none'}.")


def _read(line: str, parsing: Mapping[str, Any]) -> tuple[Request, argparse.Namespace]:
    """Options come last. A value runs to the next option, so that it needs no quotes."""
    text, *rest = _OPTION.split(line)
    parser = _LineParser(add_help=False, allow_abbrev=False)
    add_options(parser)
    values = [value.strip().strip('"') for value in rest[1::2]]
    args = parser.parse_args([f"{name}={value}" for name, value in zip(rest[::2], values, strict=True)])
    if not text.strip():
        raise TGCError(f"expected one of: {'; '.join(f'{name} {wanted}' for name, (wanted, _) in SUBJECTS.items())}")
    subject, *arguments = text.split(None, 2 if text.split()[0] == "rule" else 1)
    return request_of(subject, arguments, args, parsing), args
