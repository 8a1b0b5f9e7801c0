"""What `tgc rec` and `tgc time` share: where sentences come from, and what stderr says about them."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections import Counter
from collections.abc import Generator, Iterator
from contextlib import closing
from types import ModuleType

from tgc.cli import options
from tgc.cli.progress import Progress
from tgc.corpus.recognition import Outcome, Recognition
from tgc.corpus.running import run_corpus
from tgc.errors import TGCError
from tgc.formats.sentences import Sentence, read_sentences, typed_sentences
from tgc.reader.decoding import open_binary, read_lines
from tgc.runtime.support.escapes import printable

_MOST_REPORTS = 20
_GRAVITY = (0, 1, 3, 2)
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
    parser.add_argument(
        "sentence",
        nargs="*",
        default=[],
        type=options.typed,
        metavar="SENTENCE",
        help="without one, read --input or stdin",
    )
    parser.add_argument("--input", metavar="FILE", help="one sentence a line, or CoNLL-U")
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
        if args.sentence and args.input is not None:
            raise TGCError("give a sentence or --input, not both")
        self._args = args
        self._name: str = "<stdin>" if args.input in (None, "-") else args.input
        self._stream = (
            None if args.sentence else _standard_input() if args.input in (None, "-") else open_binary(args.input)
        )
        self._interactive = self._stream is not None and self._stream.isatty()
        self.is_corpus = self._stream is not None and not self._interactive
        self.parser = options.load_grammar(args)
        self.exit_status = 0
        self._statuses: Counter[str] = Counter()
        self._reports = 0
        self._advice = ""

    def outcomes(self, form: str, *, shows_failures: bool = True) -> Generator[Outcome, None, None]:
        """Parse. Unless the output `shows_failures`, stderr names each sentence that has no full parse."""
        args = self._args
        settings = options.parsing_options(args) | {"max_parses": args.max_parses, "fragments": args.fragments}
        if form == "conllu":
            settings["max_parses"] = 1
        options.check_root(self.parser, args.root)
        sentences = (sentence for sentence in self._sentences() if form == "conllu" or not sentence.is_comment)
        jobs = args.jobs if self.is_corpus else 1
        outcomes = run_corpus(self.parser, Recognition(form, settings), sentences, jobs, args.scheduler)
        on_terminal = sys.stdout.isatty()
        with Progress("sentences", self._lines(), self.is_corpus) as progress, closing(outcomes):
            for outcome in outcomes:
                if on_terminal:
                    progress.hide()
                yield outcome
                sys.stdout.flush()
                self._count(outcome, shows_failures, progress)
                progress.advance(outcome.line)
        self._sum_up()

    def _sentences(self) -> Iterator[Sentence]:
        if self._stream is None:
            yield Sentence(0, " ".join(self._args.sentence))
        elif self._interactive:
            print("Type one sentence a line. Ctrl-D ends.", file=sys.stderr)
            yield from typed_sentences(read_lines(self._stream, self._name, self._args.encoding or sys.stdin.encoding))
        else:
            with self._stream:
                lines = read_lines(
                    self._stream, self._name, self._args.encoding, lambda word: _knows(self.parser, word)
                )
                yield from read_sentences(lines, self._name)

    def _lines(self) -> int | None:
        """The length of the input in lines, if a progress bar wants it and it can be known."""
        stream = self._stream
        if stream is None or not (self.is_corpus and sys.stderr.isatty() and stream.seekable()):
            return None
        start, size = stream.tell(), os.fstat(stream.fileno()).st_size
        lines = sum(stream.read(1 << 20).count(b"\n") for _ in range(start, size, 1 << 20))
        stream.seek(start)
        return lines or None

    def _count(self, outcome: Outcome, shows_failures: bool, progress: Progress) -> None:
        if not outcome.status:
            return
        self._statuses[outcome.status] += 1
        self.exit_status = max(self.exit_status, outcome.exit_status, key=_GRAVITY.index)
        grave = outcome.status == "error" or (outcome.status == "limit" and self.is_corpus)
        if grave or (outcome.exit_status and not shows_failures):
            self._reports += 1
            if self._reports <= _MOST_REPORTS or not self.is_corpus:
                progress.hide()
                print(f"{printable(self._name)}:{outcome.line}: " * self.is_corpus + outcome.message, file=sys.stderr)
        if outcome.exit_status == 1 and not self._advice:
            self._advice = self._way_to_explain(outcome)

    def _way_to_explain(self, outcome: Outcome) -> str:
        args = self._args
        if self._stream is None and os.path.isfile(outcome.text):
            return "To parse the sentences in that file, put --input before its name."
        if outcome.tagged:
            return options.way_to_explain(
                args, args.root, "--input", "FILE" if args.input in (None, "-") else args.input
            )
        return options.way_to_explain(args, args.root, outcome.text)

    def _sum_up(self) -> None:
        total = sum(self._statuses.values())
        if self.is_corpus and self._reports > _MOST_REPORTS:
            print(f"{printable(self._name)}: and {self._reports - _MOST_REPORTS:,} more", file=sys.stderr)
        if self.is_corpus and not total:
            print(f"{printable(self._name)}: there are no sentences in it", file=sys.stderr)
        elif self.is_corpus and total > 1 and (self.exit_status or sys.stderr.isatty()):
            parts = (f"{self._statuses[key]:,} {name}" for key, name in _STATUS_NAMES.items() if self._statuses[key])
            print(f"{total:,} sentences: {', '.join(parts)}.", file=sys.stderr)
        if self._advice:
            print(self._advice, file=sys.stderr)


def _standard_input() -> io.BufferedReader:
    """A reader of our own, as Python cannot exit while a thread is waiting on `sys.stdin`."""
    try:
        return open(sys.stdin.fileno(), "rb", closefd=False)
    except (AttributeError, OSError):
        raise TGCError("give a sentence or --input: there is no standard input") from None


def _knows(parser: ModuleType, word: str) -> bool:
    try:
        return not parser.analyse([word], max_parses=1, timeout=1).unknown
    except parser.ParserError:
        return False
