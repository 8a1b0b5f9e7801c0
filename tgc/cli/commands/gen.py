"""`tgc gen`: generate the sentences whose root satisfies a description."""

from __future__ import annotations

import argparse
from typing import Any

import tgc
from tgc.cli.listing import add_listing, add_max_length, print_sentences
from tgc.cli.options import add_grammar, add_limits, count, limits, load_grammar, typed


def configure(parser: argparse.ArgumentParser) -> None:
    add_grammar(parser)
    parser.add_argument(
        "description",
        type=typed,
        nargs="?",
        metavar="DESCRIPTION",
        help="what the root must satisfy (default: any root)",
    )
    parser.add_argument("--random", action="store_true", help="draw sentences at random, not shortest first")
    parser.add_argument("--seed", type=count, metavar="N", help="the seed for --random, which it implies (default: 0)")
    add_max_length(parser)
    add_listing(parser, default_count=20)
    parser.add_argument("--no-filters", action="store_true", help="turn the grammar's reading filters off")
    add_limits(parser, "search")
    parser.usage = "%(prog)s GRAMMAR [DESCRIPTION] [OPTION ...]"
    parser.epilog = 'examples:\n  tgc gen german s --random --seed 7\n  tgc gen german "(np, case:dat)" --count 50'


def run(args: argparse.Namespace) -> int:
    module = load_grammar(args)
    seed = 0 if args.random and args.seed is None else args.seed
    options: dict[str, Any] = limits(args) | {
        "max_length": args.max_length,
        "seed": seed,
        "filters": not args.no_filters,
    }
    nothing = f"The grammar has no sentence{' that satisfies this description' if args.description else ''}."
    return print_sentences(args, lambda: tgc.generate(module, args.description, **options), nothing, seed is not None)
