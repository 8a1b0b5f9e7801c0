"""`tgc rec`: parse a sentence or a corpus, and show the trees."""

from __future__ import annotations

import argparse
import importlib
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import partial
from typing import Any

from tgc.cli.batch import Batch, add_arguments, write_utf8
from tgc.cli.options import count
from tgc.corpus.outputs import FORMATS, Nested
from tgc.corpus.recognition import Outcome
from tgc.errors import TGCError
from tgc.loading.modules import grammar_of
from tgc.runtime.support.escapes import printable


def configure(parser: argparse.ArgumentParser) -> None:
    add_arguments(parser, max_parses=10)
    parser.add_argument("--format", choices=FORMATS, default="text", metavar="FORMAT", help=", ".join(FORMATS))
    parser.add_argument("--features", action="store_true", help="show each node's features in the text format")
    parser.add_argument(
        "--dependencies", action="store_true", help="give heads and relations: as arcs, a table or CoNLL-U"
    )
    parser.add_argument("--parse", type=count, metavar="N", help="show only the Nth parse, as `tgc train` takes picks")
    parser.usage = "%(prog)s GRAMMAR [SENTENCE] [OPTION ...]"
    parser.epilog = (
        'examples:\n  tgc rec german "Der Mann läuft."\n'
        "  tgc rec german --input corpus.conllu --format conllu --fragments --jobs 2"
    )


def run(args: argparse.Namespace) -> int:
    if args.features and not FORMATS[args.format].has_features:
        raise TGCError(f"--format {args.format} shows no features; text, json and html do")
    if args.dependencies and args.format == "discbracket":
        raise TGCError("--format discbracket shows no dependencies; all the others do")
    batch = Batch(args)
    if args.format != "text":
        write_utf8()
    if args.dependencies and not grammar_of(batch.parser).marks_heads:
        raise TGCError(f"{args.grammar}: no rule of this grammar marks its head, as {{1:head, 2:obj}} would")
    if FORMATS[args.format].document:
        _write_document(batch, args.format, args.dependencies)
    elif args.format == "text" and (args.features or sys.stdout.isatty()):
        _show(batch, args.features, args.dependencies)
    elif args.format == "text":
        form = "text with dependencies" if args.dependencies else "text"
        _write_text(batch, form, headed=args.split or (batch.is_corpus and args.input is not None))
    else:
        form = "conllu with dependencies" if args.dependencies and args.format == "conllu" else args.format
        with closing(batch.outcomes(form)) as outcomes:
            sys.stdout.writelines(str(outcome.output) for outcome in outcomes)
    return batch.exit_status


def _write_text(batch: Batch, form: str, headed: bool) -> None:
    """Without headings this is what a generated parser prints, and stderr says which of many sentences failed."""
    with closing(batch.outcomes(form, shows_failures=headed or not batch.is_corpus)) as outcomes:
        for number, outcome in enumerate(outcomes):
            heading = _heading(outcome) + "\n" if headed else ""
            sys.stdout.write(("\n" if number else "") + heading + str(outcome.output))


def _write_document(batch: Batch, name: str, dependencies: bool) -> None:
    render = importlib.import_module(FORMATS[name].document).render
    if dependencies:
        render = partial(render, dependencies=True)
    with closing(batch.outcomes(name, shows_failures=False)) as outcomes:
        sys.stdout.writelines(render(_results(outcomes), grammar_of(batch.parser).hidden))


def _show(batch: Batch, features: bool, dependencies: bool) -> None:
    from rich.console import Console

    from tgc.formats.terminal import show

    class Output(Console):
        def on_broken_pipe(self) -> None:
            raise BrokenPipeError

    console, hidden = Output(), grammar_of(batch.parser).hidden
    with closing(batch.outcomes("terminal")) as outcomes:
        for outcome in outcomes:
            if batch.is_corpus:
                console.out(_heading(outcome), style="bold", highlight=False)
            show(console, next(_results([outcome])), features=features, dependencies=dependencies, hidden=hidden)
            if batch.is_corpus:
                console.line()


def _results(outcomes: Iterable[Outcome]) -> Iterator[dict[str, Any]]:
    return (outcome.output.value for outcome in outcomes if isinstance(outcome.output, Nested))


def _heading(outcome: Outcome) -> str:
    text = " ".join(outcome.text[:1000].split()) + (" ..." if len(outcome.text) > 1000 else "")
    return f"# {printable(text) or f'line {outcome.line}'}"
