"""The arguments that several commands share."""

from __future__ import annotations

import argparse
import os
import sys
from types import ModuleType
from typing import TYPE_CHECKING, Any

from tgc.cli.printing import print_warnings
from tgc.cli.system import command_line
from tgc.corpus.inputs import STANDARD_INPUT, InputFile
from tgc.errors import TGCError
from tgc.loading.load import load
from tgc.loading.modules import warnings_of
from tgc.reader.decoding import check_encoding, composed, decode

if TYPE_CHECKING:
    from tgc.inspection.source import SourceGrammar

_LIMITS = ("timeout", "max_edges", "max_steps", "max_words")


def add_grammar(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "grammar", metavar="GRAMMAR", help="german, croatian, a grammar file or folder, or a generated parser"
    )
    parser.add_argument(
        "--encoding", type=_encoding, metavar="NAME", help="the code page of files that are not Unicode, such as cp1250"
    )


def load_grammar(args: argparse.Namespace) -> ModuleType:
    """The generated module for GRAMMAR. The compiler's warnings go to stderr."""
    module = load(args.grammar, encoding=args.encoding)
    print_warnings(warnings_of(module))
    return module


def load_source(args: argparse.Namespace) -> SourceGrammar:
    """GRAMMAR, compiled from its files. The compiler's warnings go to stderr."""
    from tgc.inspection.source import SourceGrammar, source_file

    source = SourceGrammar(source_file(args.grammar), args.encoding)
    print_warnings(source.warnings)
    return source


def add_input(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("sentence", nargs="*", default=[], metavar="SENTENCE", help="without one, read --input or stdin")
    add("--input", action="append", metavar="FILE", help="one file or more, also .gz: a sentence a line, or CoNLL-U")


def input_files(args: argparse.Namespace) -> list[InputFile]:
    """No file for a sentence. `--input` takes one name, as GRAMMAR may follow it; the others come as a sentence."""
    if args.input is None:
        return [] if args.sentence else [InputFile(STANDARD_INPUT)]
    if args.sentence and len(args.input) > 1:
        raise TGCError("name all the files after one --input, or each after its own")
    for name in args.sentence:
        if name != STANDARD_INPUT and not os.path.exists(name):
            raise TGCError(f"{name}: there is no such file; give a sentence or --input, not both")
    return [InputFile(path) for path in (*args.input, *args.sentence)]


def typed_sentence(args: argparse.Namespace) -> str:
    try:
        return " ".join(map(typed, args.sentence))
    except argparse.ArgumentTypeError as error:
        raise TGCError(f"SENTENCE: {error}") from None


def add_parsing(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("parsing")
    group.add_argument("--root", type=typed, metavar="DESCRIPTION", help="accept only trees whose root satisfies this")
    group.add_argument("--guess", action="store_true", help="apply the grammar's guessing rules to unknown words")
    group.add_argument("--no-filters", action="store_true", help="turn the grammar's reading filters off")
    add_limits(parser, "chart").add_argument("--max-words", type=count, metavar="N", help="words (default: 1000)")


def add_limits(parser: argparse.ArgumentParser, edges_in: str) -> argparse._ArgumentGroup:
    group = parser.add_argument_group("limits, for each sentence (0: none)")
    group.add_argument("--timeout", type=seconds, metavar="SECONDS", help="time (default: 30)")
    group.add_argument("--max-edges", type=count, metavar="N", help=f"edges in the {edges_in} (default: 1000000)")
    group.add_argument("--max-steps", type=count, metavar="N", help="steps of the grammar's goals (default: 1000000)")
    return group


def parsing_options(args: argparse.Namespace) -> dict[str, Any]:
    """Keyword arguments for a generated module's `parse` and `analyse`."""
    return {"root": args.root, "guess": args.guess, "filters": not args.no_filters} | limits(args)


def limits(args: argparse.Namespace) -> dict[str, float]:
    return {name: value for name in _LIMITS if (value := getattr(args, name, None)) is not None}


def check_root(parser: ModuleType, root: str | None) -> None:
    """Refuse a bad --root once, and not for each sentence."""
    if root is not None:
        try:
            parser.analyse([], root=root)
        except parser.GrammarError as error:
            raise TGCError(f"--root: {error}") from None


def way_to_explain(args: argparse.Namespace, root: str | None, *sentence: str) -> str:
    """The `tgc explain` command for a sentence that has failed."""
    grammar = args.grammar if args.grammar.isprintable() else "GRAMMAR"
    typeable = [text if len(text) < 300 and text.isprintable() else "SENTENCE" for text in sentence]
    flags = ["--root", root if root.isprintable() else "DESCRIPTION"] if root else []
    flags += [flag for flag, given in (("--guess", args.guess), ("--no-filters", args.no_filters)) if given]
    return "To see why: " + command_line("tgc", "explain", grammar, *typeable, *flags)


def add_workers(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("parallel runs").add_mutually_exclusive_group()
    group.add_argument("--jobs", type=_jobs, default=1, metavar="N", help="processes to parse with (0: one a core)")
    group.add_argument("--scheduler", metavar="ADDRESS", help="parse on the Dask cluster at this address")


def typed(text: str) -> str:
    """An argument as composed text, even where the locale could not decode it."""
    if any("\udc80" <= letter <= "\udcff" for letter in text):
        try:
            return decode(os.fsencode(text), "the argument", sentences=True)
        except TGCError:
            raise argparse.ArgumentTypeError(f"{os.fsencode(text[:60])!r} is not UTF-8 text") from None
    return composed(text)


def count(text: str) -> int:
    try:
        if 0 <= (number := int(text)) < sys.maxsize:
            return number
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"expected a whole number, 0 or more, found {text!r}")


def seconds(text: str) -> float:
    try:
        if (number := float(text)) >= 0:
            return number
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"expected a number of seconds, 0 or more, found {text!r}")


def _jobs(text: str) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    jobs, most = count(text) or cores, max(4 * cores, 32)
    if jobs > most:
        raise argparse.ArgumentTypeError(f"the limit is {most} on this machine, which has {cores} cores")
    return jobs


def _encoding(name: str) -> str:
    try:
        check_encoding(name)
    except TGCError:
        raise argparse.ArgumentTypeError(f"unknown encoding {name!r}; try cp1252, cp1250 or iso-8859-2") from None
    return name
