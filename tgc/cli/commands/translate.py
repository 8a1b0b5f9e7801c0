"""`tgc translate`: parse with one grammar, and generate from the meaning with another."""

from __future__ import annotations

import argparse

import tgc
from tgc.cli.listing import add_listing, add_max_length, add_parse_number, print_sentences
from tgc.cli.options import add_grammar, add_parsing, check_root, load_grammar, parsing_options, typed


def configure(parser: argparse.ArgumentParser) -> None:
    add_grammar(parser)
    source = next(action for action in parser._actions if action.dest == "grammar")
    source.metavar, source.help = "FROM", "the grammar to parse with: a file or folder, or a generated parser"
    parser.add_argument("target", metavar="TO", help="the grammar to generate with")
    parser.add_argument("sentence", type=typed, metavar="SENTENCE", help="the sentence to translate")
    add_parse_number(parser)
    add_max_length(parser)
    add_listing(parser, default_count=20)
    add_parsing(parser)
    parser.usage = "%(prog)s FROM TO SENTENCE [OPTION ...]"
    parser.epilog = (
        "example:\n"
        '  tgc translate grammars/translation/german.pl grammars/translation/croatian.pl "Anna hat ihn gesehen."'
    )


def run(args: argparse.Namespace) -> int:
    source = load_grammar(args)
    target = load_grammar(argparse.Namespace(grammar=args.target, encoding=args.encoding))
    check_root(source, args.root)
    options = parsing_options(args) | {"parse": args.parse, "max_length": args.max_length}
    return print_sentences(
        args,
        lambda: tgc.translate(source, target, args.sentence, **options),
        "The target grammar has no sentence with this meaning.",
    )
