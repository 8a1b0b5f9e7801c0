"""`tgc trace`: follow a query, a word's look-up or rules through their ports."""

from __future__ import annotations

import argparse

from tgc.cli import options, tracing
from tgc.tracing.runs import SUBJECTS


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    parser.add_argument("subject", metavar="SUBJECT", help="one of those below")
    parser.add_argument("arguments", nargs="*", default=[], type=options.typed, metavar="ARGUMENT")
    tracing.add_options(parser)
    options.add_parsing(parser)
    parser.usage = "%(prog)s GRAMMAR SUBJECT ARGUMENT ... [OPTION ...]"
    subjects = "\n".join(f"  {f'{name} {wanted}':<34} {shown}" for name, (wanted, shown) in SUBJECTS.items())
    parser.epilog = (
        f"subjects:\n{subjects}\n\nexamples:\n  tgc trace german word Hunde\n"
        '  tgc trace german rule pp "Sie kommt mit den Hund." --span "mit den Hund"\n\n'
        "To step through a trace, use :step in tgc shell."
    )


def run(args: argparse.Namespace) -> int:
    request = tracing.request_of(args.subject, args.arguments, args, options.parsing_options(args))
    return 0 if tracing.print_trace(options.load_source(args), request, args.max_lines) else 1
