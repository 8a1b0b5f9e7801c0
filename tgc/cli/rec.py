"""`tgc rec`: parse a sentence or a corpus, and show the trees."""

from __future__ import annotations

import argparse
import importlib
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import Any

from tgc.cli.batch import Batch, add_arguments, write_utf8
from tgc.corpus.recognition import Nested, Outcome
from tgc.errors import TGCError
from tgc.runtime.support.escapes import printable

_LINE_FORMATS = ("text", "json", "conllu")
_DOCUMENT_FORMATS = ("svg", "html", "latex", "discbracket")


def configure(parser: argparse.ArgumentParser) -> None:
    add_arguments(parser, max_parses=10)
    formats = _LINE_FORMATS + _DOCUMENT_FORMATS
    parser.add_argument("--format", choices=formats, default="text", metavar="FORMAT", help=", ".join(formats))
    parser.add_argument("--features", action="store_true", help="show each node's features in the text format")
    parser.usage = "%(prog)s GRAMMAR [SENTENCE] [OPTION ...]"
    parser.epilog = (
        'examples:\n  tgc rec german "Der Mann läuft."\n'
        "  tgc rec german --input corpus.conllu --format conllu --fragments --jobs 2"
    )


def run(args: argparse.Namespace) -> int:
    if args.features and args.format in ("conllu", "discbracket", "svg", "latex"):
        raise TGCError(f"--format {args.format} shows no features; text, json and html do")
    batch = Batch(args)
    if args.format != "text":
        write_utf8()
    if args.format in _DOCUMENT_FORMATS:
        _write_document(batch, args.format)
    elif args.format == "text" and (args.features or sys.stdout.isatty()):
        _show(batch, args.features)
    elif args.format == "text":
        _write_text(batch, headed=batch.is_corpus and args.input is not None)
    else:
        with closing(batch.outcomes(args.format)) as outcomes:
            sys.stdout.writelines(str(outcome.output) for outcome in outcomes)
    return batch.exit_status


def _write_text(batch: Batch, headed: bool) -> None:
    """Without headings this is what a generated parser prints, and stderr says which of many sentences failed."""
    with closing(batch.outcomes("text", shows_failures=headed or not batch.is_corpus)) as outcomes:
        for number, outcome in enumerate(outcomes):
            heading = _heading(outcome) + "\n" if headed else ""
            sys.stdout.write("\n" * bool(number) + heading + str(outcome.output))


def _write_document(batch: Batch, name: str) -> None:
    render = importlib.import_module(f"tgc.formats.{name}").render
    with closing(batch.outcomes("data", shows_failures=False)) as outcomes:
        sys.stdout.writelines(render(_results(outcomes), batch.parser._grammar.hidden))


def _show(batch: Batch, features: bool) -> None:
    from rich.console import Console

    from tgc.formats.terminal import show

    class Output(Console):
        def on_broken_pipe(self) -> None:
            raise BrokenPipeError

    console = Output()
    with closing(batch.outcomes("data")) as outcomes:
        for outcome in outcomes:
            if batch.is_corpus:
                console.out(_heading(outcome), style="bold", highlight=False)
            show(console, next(_results([outcome])), features=features, hidden=batch.parser._grammar.hidden)
            if batch.is_corpus:
                console.line()


def _results(outcomes: Iterable[Outcome]) -> Iterator[dict[str, Any]]:
    return (outcome.output.value for outcome in outcomes if isinstance(outcome.output, Nested))


def _heading(outcome: Outcome) -> str:
    text = " ".join(outcome.text[:1000].split()) + " ..." * (len(outcome.text) > 1000)
    return f"# {printable(text) or f'line {outcome.line}'}"
