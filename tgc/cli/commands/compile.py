"""`tgc compile` and `topo-compile`: check a grammar and write its standalone parser."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from tgc.cli import options
from tgc.cli.printing import print_warnings
from tgc.loading.load import write_parser
from tgc.runtime.support.escapes import printable


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    parser.add_argument("-o", "--output", metavar="OUT.py", help="the parser to write; without it, only check")
    parser.epilog = 'example:\n  tgc compile german -o german_c.py\n  python german_c.py "Der Mann läuft."'


def configure_topo_compile(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    parser.add_argument("output", metavar="OUT.py", help="the parser to write")
    parser.epilog = 'example:\n  topo-compile german german_c.py\n  python german_c.py "Der Mann läuft."'


def run(args: argparse.Namespace) -> int:
    if args.output is None:
        options.load_grammar(args)
        print(f"{printable(args.grammar)}: no errors. To write its parser, add -o OUT.py.", file=sys.stderr)
    else:
        _write(args.grammar, args.output, args.encoding)
    return 0


def _write(grammar: str, output: str, encoding: str | None) -> None:
    _announce(f"Analyzing {grammar}...")
    compiling = f"Compiling {grammar}. Output to be written in {output}..."
    print_warnings(write_parser(grammar, Path(output), encoding, on_checked=lambda _: _announce(compiling)))
    _announce("Compilation complete.")


def _announce(stage: str) -> None:
    """The stages of T8.2.1 are for someone who is watching; a script sees only warnings and errors."""
    if sys.stderr.isatty():
        print(printable(stage), file=sys.stderr, flush=True)
