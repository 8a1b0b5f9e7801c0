"""`tgc show`: inspect a grammar's words, types, rules and macros, and calculate with descriptions."""

from __future__ import annotations

import argparse

from tgc.cli import options
from tgc.cli.printing import print_lines
from tgc.inspection.topics import DEFAULT_MOST, MOST_FOR_RULES, TOPICS, answer, topic_named


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    parser.add_argument("topic", metavar="TOPIC", help="one of those below")
    parser.add_argument("arguments", nargs="*", default=[], type=options.typed, metavar="ARGUMENT")
    parser.add_argument(
        "--max",
        type=options.count,
        metavar="N",
        help=f"readings, satisfiers or solutions to show (default: {DEFAULT_MOST}, of a rule {MOST_FOR_RULES}; 0: all)",
    )
    parser.usage = "%(prog)s GRAMMAR TOPIC [ARGUMENT ...] [OPTION ...]"
    topics = "\n".join(f"  {f'{name} {wanted}':<27} {shown}" for name, (wanted, shown) in TOPICS.items())
    parser.epilog = (
        f"topics:\n{topics}\n\nexamples:\n  tgc show german word Mann\n"
        '  tgc show german unify "np, case:nom" "case:acc"'
    )


def run(args: argparse.Namespace) -> int:
    topic_named(args.topic, len(args.arguments))
    found = answer(options.load_source(args), args.topic, args.arguments, args.max)
    print_lines(found.lines)
    return 0 if found.holds else 1
