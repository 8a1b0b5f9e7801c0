"""`tgc time`: the milliseconds that each sentence takes, and no trees."""

from __future__ import annotations

import argparse
import sys
from contextlib import closing

from tgc.cli.batch import Batch, add_arguments, write_utf8


def configure(parser: argparse.ArgumentParser) -> None:
    add_arguments(parser, max_parses=1)
    parser.add_argument("--format", choices=("text", "json"), default="text", metavar="FORMAT", help="text, json")
    parser.usage = "%(prog)s GRAMMAR [SENTENCE] [OPTION ...]"
    parser.epilog = 'example:\n  tgc time german "Der Mann läuft."'


def run(args: argparse.Namespace) -> int:
    batch = Batch(args)
    as_json = args.format == "json"
    if as_json:
        write_utf8()
    unit = " ms\n" if sys.stdout.isatty() and not as_json else "\n"
    with closing(batch.outcomes("timing" if as_json else "milliseconds", shows_failures=as_json)) as outcomes:
        for outcome in outcomes:
            sys.stdout.write(str(outcome.output).rstrip("\n") + unit)
    return batch.exit_status
