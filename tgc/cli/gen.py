"""`tgc gen`: generate the sentences whose root satisfies a description."""

from __future__ import annotations

import argparse

import tgc
from tgc.cli.listing import add_listing, add_max_length, print_sentences
from tgc.cli.options import add_grammar, count, load_grammar, seconds, typed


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
    group = parser.add_argument_group("limits, for each sentence (0: none)")
    group.add_argument("--timeout", type=seconds, metavar="SECONDS", help="time (default: 30)")
    group.add_argument("--max-edges", type=count, metavar="N", help="edges in the search (default: 1000000)")
    group.add_argument("--max-steps", type=count, metavar="N", help="steps of the grammar's goals (default: 1000000)")
    parser.usage = "%(prog)s GRAMMAR [DESCRIPTION] [OPTION ...]"
    parser.epilog = 'examples:\n  tgc gen german s --random --seed 7\n  tgc gen german "(np, case:dat)" --count 50'


def run(args: argparse.Namespace) -> int:
    module = load_grammar(args)
    seed = 0 if args.random and args.seed is None else args.seed
    options = {
        name: value for name in ("timeout", "max_edges", "max_steps") if (value := getattr(args, name)) is not None
    }
    options |= {"max_length": args.max_length, "seed": seed, "filters": not args.no_filters}
    nothing = "The grammar has no sentence" + " that satisfies this description" * bool(args.description) + "."
    return print_sentences(args, lambda: tgc.generate(module, args.description, **options), nothing, seed is not None)
