"""What the shell does with a line. The grammar is compiled again whenever one of its files has changed."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from rich.console import Console

from tgc.cli.main import main
from tgc.cli.printing import print_lines, print_warnings
from tgc.cli.system import end_of_input
from tgc.cli.tracing import ShellTracing
from tgc.errors import TGCError
from tgc.explanation.explainer import of_source
from tgc.explanation.rules.case import Case
from tgc.explanation.rules.edges import list_edges
from tgc.formats import terminal
from tgc.inspection.calculator import OPERATIONS, read
from tgc.inspection.source import SourceGrammar
from tgc.inspection.topics import DEFAULT_MOST, SPELLINGS, TOPICS, answer, topic_named
from tgc.reader.decoding import composed
from tgc.reader.writer import write_term
from tgc.runtime.support.errors import ParserError, did_you_mean
from tgc.runtime.support.statuses import EXIT_INTERRUPTED
from tgc.tracing.runs import SUBJECTS

_COMMANDS = {
    "explain": ("[SENTENCE]", "why it has no parse, or where its parses differ; by default the last one"),
    "features": ("[SENTENCE]", "its trees with their features"),
    "chart": ("[SENTENCE]", "its edges"),
    **{name: (wanted.replace("A B", "A, B"), shown) for name, (wanted, shown) in TOPICS.items()},
    "trace": ("SUBJECT ...", "follow a query, word, rule or parse, as tgc trace does"),
    "step": ("SUBJECT ...", "the same, a line at a time; ? then lists the keys"),
    "break": ("[NAME ...]", "make :step stop at predicates, rules or FILE:LINE; or list the breakpoints"),
    "unbreak": ("[NAME ...]", "remove these breakpoints, or all"),
    "test": ("[SUITE]", "run a test suite; by default the grammar's own"),
    "max": ("N", "show N parses, readings or solutions at most; 0: all"),
    "help": ("", "this list"),
    "quit": ("", f"leave, as {end_of_input()} does"),
}
_MOST_COMPLETIONS = 500


class Workbench:
    """`source` is the last version of the grammar that compiled. `options` are the parser's.

    `ask` prompts for a line while a trace is stepped through, and gives None at the end of the input.
    """

    def __init__(
        self,
        path: Path,
        encoding: str | None,
        options: dict[str, Any],
        ask: Callable[[str], str | None] = lambda _: None,
    ) -> None:
        self.path = path
        self.encoding = encoding
        self.options = options
        self.source: SourceGrammar | None = None
        self.most: int | None = None
        self._tracing = ShellTracing(options, ask)
        self._sentence = ""
        self._stamps: dict[Path, tuple[int, ...] | None] = {}
        self._is_broken = False

    def refresh(self) -> None:
        """While the grammar has errors it is tried before every line, as it is not known which files it needs."""
        if self.source and not self._is_broken and all(_stamp(path) == old for path, old in self._stamps.items()):
            return
        before = {path: _stamp(path) for path in (self.path, *self._stamps)}
        try:
            source = SourceGrammar(self.path, self.encoding)
        except TGCError as error:
            self._is_broken = True
            _complain(error)
            if self.source:
                _complain("Going on with the last version that compiled.")
            return
        print_warnings(source.warnings)
        if self.source or self._is_broken:
            _complain(f"Reloaded {self.path}.")
        self.source, self._is_broken = source, False
        self._stamps = {path: before.get(path) or _stamp(path) for path in source.paths}

    def execute(self, line: str) -> bool:
        """Do what a line says, and tell whether to go on."""
        line = composed(line).strip()
        name, rest = [*line[1:].split(None, 1), "", ""][:2] if line.startswith(":") else (None, line)
        if name in ("quit", "q", "exit"):
            return False
        try:
            if name in ("help", "h", "?", ""):
                rows = [("SENTENCE", "parse it, and explain a failure")]
                rows += [(f":{command} {wanted}", shown) for command, (wanted, shown) in _COMMANDS.items()]
                print_lines(f"{usage:<28} {shown}" for usage, shown in rows)
            elif name is not None and SPELLINGS.get(name, name) not in _COMMANDS:
                raise TGCError(f"there is no command :{name}{did_you_mean(name, _COMMANDS) or '; :help lists them'}")
            elif line:
                self.refresh()
                if self.source:
                    self._dispatch(self.source, name, rest)
        except (TGCError, ParserError) as error:
            _complain(error)
        sys.stdout.flush()
        return True

    def _dispatch(self, source: SourceGrammar, name: str | None, rest: str) -> None:
        if name is None or name in ("explain", "features", "chart"):
            self._sentence = rest or self._sentence
            if not self._sentence:
                raise TGCError(f"expected: :{name} SENTENCE")
            self._parse(Case(source, self._sentence, self.options), name)
        elif name in self._tracing.commands:
            self._tracing.commands[name](source, rest)
        elif name == "test":
            self._test(rest)
        elif name == "max":
            if not (rest.isdecimal() and len(rest) < 10):
                raise TGCError("expected: :max N, with a whole number")
            self.most = int(rest)
        else:
            arguments = [rest] if rest else []
            if topic_named(name) in OPERATIONS:
                arguments = _operands(source, name, rest)
            print_lines(line.replace("--max 0", ":max 0") for line in answer(source, name, arguments, self.most).lines)

    def _parse(self, case: Case, command: str | None) -> None:
        if command == "chart":
            print_lines(list_edges(case))
            return
        most = DEFAULT_MOST if self.most is None else self.most
        result = case.source.parser.analyse(case.sentence, max_parses=most, **self.options)
        if command == "explain" or not result.parses:
            print_lines(of_source(case.source).explain(case.sentence, **self.options).lines)
        elif command == "features" or sys.stdout.isatty():
            terminal.show(
                Console(), result.to_dict(), features=command == "features", hidden=case.source.grammar.hidden
            )
        else:
            print(result.to_text().replace("--max-parses 0", ":max 0"))

    def _test(self, suite: str) -> None:
        flags = ["--guess"] if self.options["guess"] else []
        flags += [] if self.options["filters"] else ["--no-filters"]
        flags += ["--encoding", self.encoding] if self.encoding else []
        files = [str(self.path), suite] if suite else [str(self.path)]
        if not self._is_broken and main(["test", *flags, "--", *files]) == EXIT_INTERRUPTED:
            raise KeyboardInterrupt

    def completions(self, before: str, start: str) -> list[str]:
        """What may complete a word that is being typed, given the line before it."""
        before, source = before.lstrip(), self.source
        command = before[1:].partition(" ")[0] if before.startswith(":") else "word"
        if command in ("trace", "step") and (given := before.split()[1:]):
            command = "word" if given[0] == "parse" or (given[0] == "rule" and given[1:]) else given[0]
        names: Iterable[str]
        if before == ":":
            names = [f"{name} " for name in _COMMANDS]
        elif command in ("trace", "step"):
            names = [f"{name} " for name in SUBJECTS]
        elif source is None or command in ("test", "max"):
            names = ()
        elif command in ("word", "explain", "features", "chart"):
            words = (w for w in source.grammar.lexicon.words if w[: len(start)].lower() == start.lower())
            names = (start + word[len(start) :] for word in words)
        elif command == "macro" or before.endswith("@"):
            names = (name for name, _ in source.model.macros)
        elif command in ("clauses", "break", "unbreak"):
            names = [name for table in source.model.definitions.values() for name, _ in table]
        elif command in ("type", "rule"):
            names = [*source.signature.below, *[rule.name for rule in source.model.rules if command == "rule"]]
        else:
            predicates = [name for kind in ("relation", "prolog") for name, _ in source.model.definitions[kind]]
            features = [f"{feature}:" for feature in source.signature.introducer]
            names = [*source.signature.below, *features, *(predicates if command == "query" else ())]
        return sorted({name for name in names if name and name.startswith(start)})[:_MOST_COMPLETIONS]


def _operands(source: SourceGrammar, name: str, text: str) -> list[str]:
    term = read(source, text) if text else None
    if term is None or not term.is_a(",", 2) or (term.args[1].is_a(",", 2) and not term.args[1].bracketed):
        raise TGCError(f"expected: :{name} A, B; a description with , or ; in it needs parentheses")
    return [write_term(part) for part in term.args]


def _stamp(path: Path) -> tuple[int, ...] | None:
    try:
        found = os.stat(path)
    except OSError:
        return None
    return found.st_mtime_ns, found.st_size, found.st_ino


def _complain(*messages: object) -> None:
    sys.stdout.flush()
    for message in messages:
        print(message, file=sys.stderr)
