"""`tgc explain`: say why a sentence has no parse, or where its parses differ."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from typing import Any

from tgc.cli import options
from tgc.corpus.inputs import InputFile
from tgc.errors import TGCError
from tgc.explanation.rules.case import Case
from tgc.explanation.rules.edges import list_edges
from tgc.explanation.rules.report import DEFAULT_COMPARED, explain
from tgc.formats import conllu
from tgc.inspection.source import SourceGrammar, source_file
from tgc.runtime.support.errors import GrammarError, LimitError
from tgc.runtime.support.escapes import printable
from tgc.runtime.support.statuses import (
    EXIT_BAD_INPUT,
    EXIT_LIMIT,
    gravest_status,
)


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    options.add_input(parser)
    parser.add_argument("--chart", action="store_true", help="also list the pheno, active, passive and frozen edges")
    parser.add_argument(
        "--max-parses",
        type=options.count,
        default=DEFAULT_COMPARED,
        metavar="N",
        help="parses to compare (default: %(default)s; 0: all)",
    )
    options.add_parsing(parser)
    parser.usage = "%(prog)s GRAMMAR [SENTENCE] [OPTION ...]"
    parser.epilog = (
        'examples:\n  tgc explain german "den Mann läuft"\n  tgc explain croatian "Ga je Ivan vidio." --chart'
    )


def run(args: argparse.Namespace) -> int:
    files = options.input_files(args)
    if any(file.is_terminal for file in files):
        raise TGCError("give a sentence or --input")
    source = load_source(args)
    settings = options.parsing_options(args)
    check_root(source, args.root)
    statuses: list[int] = []
    for place, sentence in _read(files, args.encoding) if files else [("", options.typed_sentence(args))]:
        if place:
            text = sentence if isinstance(sentence, str) else " ".join(token["form"] for token in sentence)
            print(("\n" if statuses else "") + printable(f"# {place}: {text[:1000]}"))
        statuses.append(print_explanation(Case(source, sentence, settings), args.max_parses, args.chart))
    if not statuses:
        raise TGCError(f"{files[0].name}: there are no sentences in it")
    return gravest_status(*statuses)


def load_source(args: argparse.Namespace) -> SourceGrammar:
    """GRAMMAR, compiled from its files. The compiler's warnings go to stderr."""
    source = SourceGrammar(source_file(args.grammar), args.encoding)
    for warning in source.warnings:
        print(warning, file=sys.stderr)
    return source


def check_root(source: SourceGrammar, root: str | None) -> None:
    try:
        source.parser.begin([], root=root)
    except GrammarError as error:
        raise TGCError(f"--root: {error}") from None


def print_explanation(case: Case, max_parses: int, chart: bool) -> int:
    """Print all that there is to say about a sentence, and give the exit status."""
    try:
        lines, status = explain(case, max_parses)
        print("\n".join(map(printable, lines)), flush=True)
        if chart and status != EXIT_LIMIT and case.words:
            print()
            for line in list_edges(case):
                print(printable(line))
    except (GrammarError, LimitError) as error:
        print(printable(str(error)), file=sys.stderr)
        return EXIT_LIMIT if isinstance(error, LimitError) else EXIT_BAD_INPUT
    return status


def _read(files: list[InputFile], encoding: str | None) -> Iterator[tuple[str, Any]]:
    """The place and the text or tokens of each sentence."""
    for file in files:
        name = file.name
        for sentence in file.sentences(encoding):
            if sentence.fault:
                raise TGCError(f"{name}:{sentence.fault.number}: {sentence.fault.problem}")
            try:
                if not sentence.is_comment:
                    yield f"{name}:{sentence.line}", conllu.tokens(sentence.block) if sentence.block else sentence.text
            except conllu.RowError as error:
                raise TGCError(f"{name}:{error.line}: {error}") from None
