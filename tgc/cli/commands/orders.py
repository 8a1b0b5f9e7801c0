"""`tgc orders`: list every order of a sentence's words that has one of its tecto-trees."""

from __future__ import annotations

import argparse

import tgc
from tgc.cli.listing import add_listing, add_parse_number, print_sentences
from tgc.cli.options import add_grammar, add_parsing, check_root, load_grammar, parsing_options, typed


def configure(parser: argparse.ArgumentParser) -> None:
    add_grammar(parser)
    parser.add_argument("sentence", type=typed, metavar="SENTENCE", help="the words to reorder")
    add_parse_number(parser)
    add_listing(parser, default_count=0)
    add_parsing(parser)
    parser.usage = "%(prog)s GRAMMAR SENTENCE [OPTION ...]"
    parser.epilog = 'example:\n  tgc orders croatian "Ivan ga je vidio." --fields'


def run(args: argparse.Namespace) -> int:
    module = load_grammar(args)
    check_root(module, args.root)
    return print_sentences(
        args, lambda: tgc.orders(module, args.sentence, parse=args.parse, **parsing_options(args)), "No order."
    )
