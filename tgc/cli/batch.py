"""What `tgc rec` and `tgc time` share: where sentences come from, and what stderr says about them."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections import Counter, deque
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from functools import partial
from types import ModuleType

from tgc.cli import options
from tgc.cli.progress import Progress
from tgc.cli.system import end_of_input
from tgc.corpus.inputs import STANDARD_INPUT, InputFile
from tgc.corpus.outputs import ALL_FORMATS
from tgc.corpus.recognition import Outcome, Recognition
from tgc.corpus.running import run_corpus
from tgc.formats.sentences import Sentence
from tgc.loading.modules import grammar_of
from tgc.reader.decoding import Line
from tgc.runtime.support.escapes import printable
from tgc.runtime.support.statuses import (
    EXIT_NO_PARSE,
    EXIT_OK,
    gravest_status,
)

_MOST_REPORTS = 20
_STATUS_NAMES = {
    "ok": "parsed",
    "fragments": "in fragments",
    "no_parse": "with no parse",
    "unknown_word": "with an unknown word",
    "limit": "at a limit",
    "error": "with an error",
}


def add_arguments(parser: argparse.ArgumentParser, max_parses: int) -> None:
    options.add_grammar(parser)
    options.add_input(parser)
    parser.add_argument("--split", action="store_true", help="the input is running text: split it into sentences")
    parser.add_argument(
        "--max-parses",
        type=options.count,
        default=max_parses,
        metavar="N",
        help="parses for each sentence (default: %(default)s; 0: all)",
    )
    parser.add_argument("--fragments", action="store_true", help="with no full parse, give the largest pieces")
    options.add_parsing(parser)
    options.add_workers(parser)


def write_utf8() -> None:
    """For formats that programs read, and which are UTF-8 in any locale."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


class Batch:
    """The sentences that a command line names, and their tally."""

    def __init__(self, args: argparse.Namespace) -> None:
        self._args = args
        self._files = options.input_files(args)
        self.is_corpus = any(not file.is_terminal for file in self._files)
        self.parser = options.load_grammar(args)
        self.exit_status = EXIT_OK
        self._statuses: Counter[str] = Counter()
        self._reports = 0
        self._unread: set[InputFile | None] = set(self._files)
        self._advice = ""

    def outcomes(self, form: str, *, shows_failures: bool = True) -> Generator[Outcome, None, None]:
        """Parse. Unless the output `shows_failures`, stderr names each sentence that has no full parse."""
        args = self._args
        settings = options.parsing_options(args) | {"max_parses": args.max_parses, "fragments": args.fragments}
        annotates = ALL_FORMATS[form].annotates
        picked = getattr(args, "parse", None)
        if annotates or picked:
            settings["max_parses"] = picked or 1
        options.check_root(self.parser, args.root)
        origins: deque[InputFile | None] = deque()
        sentences = self._sentences(origins, with_comments=annotates)
        jobs = args.jobs if self.is_corpus else 1
        outcomes = run_corpus(self.parser, Recognition(form, settings, bool(picked)), sentences, jobs, args.scheduler)
        on_terminal = sys.stdout.isatty()
        lines_before, lines = self._line_counts()
        with Progress("sentences", lines, self.is_corpus) as progress, closing(outcomes):
            for outcome in outcomes:
                if on_terminal:
                    progress.hide()
                yield outcome
                sys.stdout.flush()
                file = origins.popleft()
                self._count(outcome, file, shows_failures, progress)
                progress.advance(lines_before.get(file, 0) + outcome.line, outcome.words)
        self._sum_up()

    def _sentences(self, origins: deque[InputFile | None], with_comments: bool) -> Iterator[Sentence]:
        """Reading runs ahead of the results, so each sentence's file waits for it in `origins`."""
        number = 0
        sources: list[InputFile | None] = [*self._files] or [None]
        for file in sources:
            for sentence in self._sentences_in(file):
                if with_comments or not sentence.is_comment:
                    number += 1
                    origins.append(file)
                    self._unread.discard(file)
                    yield sentence._replace(name=sentence.name or str(number))

    def _sentences_in(self, file: InputFile | None) -> Iterable[Sentence]:
        """Without a file, those of the command line."""
        args, known = self._args, partial(_knows, self.parser)
        if file and file.is_terminal:
            what = "text; a blank line ends a paragraph" if args.split else "one sentence a line"
            print(f"Type {what}. {end_of_input()} ends.", file=sys.stderr)
        if not args.split:
            return file.sentences(args.encoding, known) if file else [Sentence(0, options.typed_sentence(args))]
        from tgc.formats.running_text import split_sentences

        lines: Iterable[Line]
        if file:
            lines = file.running_text(args.encoding, known)
        else:
            lines = [Line(number, text) for number, text in enumerate(options.typed_sentence(args).split("\n"), 1)]
        grammar = grammar_of(self.parser)
        return split_sentences(lines, grammar.lexicon.words, grammar.conventions)

    def _line_counts(self) -> tuple[dict[InputFile | None, int], int | None]:
        """The lines before each file and in all, if a progress bar wants them and they can be known."""
        before: dict[InputFile | None, int] = {}
        total = 0
        for file in self._files if self.is_corpus and sys.stderr.isatty() else ():
            if (lines := file.count_lines()) is None:
                return {}, None
            before[file], total = total, total + lines
        return before, total or None

    def _count(self, outcome: Outcome, file: InputFile | None, shows_failures: bool, progress: Progress) -> None:
        if not outcome.status:
            return
        self._statuses[outcome.status] += 1
        self.exit_status = gravest_status(self.exit_status, outcome.exit_status)
        grave = outcome.status == "error" or (outcome.status == "limit" and self.is_corpus)
        if grave or (outcome.exit_status and not shows_failures):
            self._reports += 1
            if self._reports <= _MOST_REPORTS or not self.is_corpus:
                progress.hide()
                place = f"{printable(file.name)}:{outcome.line}: " if file and self.is_corpus else ""
                print(place + outcome.message, file=sys.stderr)
        if outcome.exit_status == EXIT_NO_PARSE and not self._advice:
            self._advice = self._way_to_explain(outcome, file)

    def _way_to_explain(self, outcome: Outcome, file: InputFile | None) -> str:
        args = self._args
        if file is None and os.path.isfile(outcome.text):
            return "To parse the sentences in that file, put --input before its name."
        if file and outcome.tagged:
            path = "FILE" if file.path == STANDARD_INPUT else file.path
            return options.way_to_explain(args, args.root, "--input", path)
        return options.way_to_explain(args, args.root, outcome.text.replace("-\n", "-"))

    def _sum_up(self) -> None:
        total = sum(self._statuses.values())
        if self.is_corpus and self._reports > _MOST_REPORTS:
            name = f"{printable(self._files[0].name)}: " if len(self._files) == 1 else ""
            print(f"{name}and {self._reports - _MOST_REPORTS:,} more", file=sys.stderr)
        for file in self._files if self.is_corpus else ():
            if file in self._unread or not total:
                print(f"{printable(file.name)}: there are no sentences in it", file=sys.stderr)
        if self.is_corpus and total > 1 and (self.exit_status or sys.stderr.isatty()):
            parts = (f"{self._statuses[key]:,} {name}" for key, name in _STATUS_NAMES.items() if self._statuses[key])
            print(f"{total:,} sentences: {', '.join(parts)}.", file=sys.stderr)
        if self._advice:
            print(self._advice, file=sys.stderr)


def _knows(parser: ModuleType, word: str) -> bool:
    try:
        return not parser.analyse([word], max_parses=1, timeout=1).unknown
    except parser.ParserError:
        return False
