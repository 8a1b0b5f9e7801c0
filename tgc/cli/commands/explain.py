"""`tgc explain`: say why a sentence has no parse, or where its parses differ."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from typing import Any

from tgc.cli import options
from tgc.cli.printing import print_warnings
from tgc.corpus.inputs import InputFile
from tgc.errors import TGCError
from tgc.explanation.explainer import Explainer, of_module
from tgc.explanation.outcomes import DEFAULT_COMPARED
from tgc.formats import conllu
from tgc.loading.load import load_installed
from tgc.loading.modules import warnings_of
from tgc.runtime.display import json_text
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
    parser.add_argument("--format", choices=("text", "json"), default="text", help="json: one line for each sentence")
    parser.add_argument("--rules", action="store_true", help="seek the fault in the grammar, not in the sentence")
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
        'examples:\n  tgc explain german "Ich helfe den Mann."\n  tgc explain croatian "Ga je Ivan vidio." --rules'
    )


def run(args: argparse.Namespace) -> int:
    files = options.input_files(args)
    if any(file.is_terminal for file in files):
        raise TGCError("give a sentence or --input")
    if args.chart and args.format == "json":
        raise TGCError("--chart is for the text format")
    module = load_installed(args.grammar, encoding=args.encoding)
    print_warnings(warnings_of(module))
    options.check_root(module, args.root)
    explainer = of_module(module, args.grammar, args.encoding)
    statuses: list[int] = []
    for place, sentence in _read(files, args.encoding) if files else [("", options.typed_sentence(args))]:
        if place and args.format == "text":
            text = sentence if isinstance(sentence, str) else " ".join(token["form"] for token in sentence)
            print(("\n" if statuses else "") + printable(f"# {place}: {text[:1000]}"))
        statuses.append(_print_explanation(explainer, sentence, args))
    if not statuses:
        raise TGCError(f"{files[0].name}: there are no sentences in it")
    return gravest_status(*statuses)


def _print_explanation(explainer: Explainer, sentence: Any, args: argparse.Namespace) -> int:
    """Print all that there is to say about a sentence, and give the exit status."""
    settings = options.parsing_options(args)
    try:
        found = explainer.explain(sentence, rules=args.rules or args.chart, max_parses=args.max_parses, **settings)
        print(json_text(found.to_dict()) if args.format == "json" else found, flush=True)
        if args.chart and found.exit_status != EXIT_LIMIT and found.words:
            print("", *map(printable, explainer.edges(sentence, settings)), sep="\n")
    except (GrammarError, LimitError) as error:
        print(printable(str(error)), file=sys.stderr)
        return EXIT_LIMIT if isinstance(error, LimitError) else EXIT_BAD_INPUT
    return found.exit_status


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
