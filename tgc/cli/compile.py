"""`tgc compile` and `topo-compile`: check a grammar and write its standalone parser."""

from __future__ import annotations

import argparse
import sys

import tgc
from tgc.cli import options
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
        for warning in tgc.topo_compile(args.grammar, args.output, encoding=args.encoding):
            print(warning, file=sys.stderr)
    return 0
