"""`tgc explain`: say why a sentence has no parse, or where its parses differ."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from typing import Any

from tgc.cli import options
from tgc.errors import TGCError
from tgc.explain.case import Case
from tgc.explain.edges import list_edges
from tgc.explain.report import DEFAULT_COMPARED, explain
from tgc.formats import conllu
from tgc.formats.sentences import read_sentences
from tgc.inspection.source import SourceGrammar, source_file
from tgc.reader.decoding import open_binary, read_lines
from tgc.runtime.support.errors import GrammarError, LimitError
from tgc.runtime.support.escapes import printable

_GRAVITY = (0, 1, 3, 2)


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    parser.add_argument(
        "sentence", nargs="*", default=[], type=options.typed, metavar="SENTENCE", help="without one, --input or stdin"
    )
    parser.add_argument("--input", metavar="FILE", help="one sentence a line, or CoNLL-U")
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
    if args.sentence and args.input is not None:
        raise TGCError("give a sentence or --input, not both")
    if not args.sentence and args.input is None and (sys.stdin is None or sys.stdin.isatty()):
        raise TGCError("give a sentence or --input")
    source = load_source(args)
    settings = options.parsing_options(args)
    check_root(source, args.root)
    statuses: list[int] = []
    for place, sentence in [("", " ".join(args.sentence))] if args.sentence else _read(args):
        if place:
            text = sentence if isinstance(sentence, str) else " ".join(token["form"] for token in sentence)
            print("\n" * bool(statuses) + printable(f"# {place}: {text[:1000]}"))
        statuses.append(print_explanation(Case(source, sentence, settings), args.max_parses, args.chart))
    if not statuses:
        raise TGCError(f"{args.input or '<stdin>'}: there are no sentences in it")
    return max(statuses, key=_GRAVITY.index)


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
        if chart and status != 3 and case.words:
            print()
            for line in list_edges(case):
                print(printable(line))
    except (GrammarError, LimitError) as error:
        print(printable(str(error)), file=sys.stderr)
        return 3 if isinstance(error, LimitError) else 2
    return status


def _read(args: argparse.Namespace) -> Iterator[tuple[str, Any]]:
    """The place and the text or tokens of each sentence."""
    is_piped = args.input in (None, "-")
    name = "<stdin>" if is_piped else args.input
    with open(sys.stdin.fileno(), "rb", closefd=False) if is_piped else open_binary(name) as stream:
        for sentence in read_sentences(read_lines(stream, name, args.encoding), name):
            if sentence.fault:
                raise TGCError(f"{name}:{sentence.fault.number}: {sentence.fault.problem}")
            try:
                if not sentence.is_comment:
                    yield f"{name}:{sentence.line}", conllu.tokens(sentence.block) if sentence.block else sentence.text
            except conllu.RowError as error:
                raise TGCError(f"{name}:{error.line}: {error}") from None
