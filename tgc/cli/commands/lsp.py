"""`tgc lsp`: the language server, which an editor starts."""

from __future__ import annotations

import argparse
import signal
import sys

from tgc.cli.extras import require_extra
from tgc.cli.options import seconds

_DEFAULT_SECONDS = 120


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--timeout",
        type=seconds,
        default=_DEFAULT_SECONDS,
        metavar="SECONDS",
        help=f"stop a check of a grammar after this time (default {_DEFAULT_SECONDS}; 0: never)",
    )
    parser.add_argument("--stdio", action="store_true", help="changes nothing; some editors add it")
    parser.epilog = "example, as an editor starts it (docs/editing.md has the set-up for two):\n  tgc lsp --stdio"


def run(args: argparse.Namespace) -> int:
    require_extra("lsp", "editor", "pygls")
    from tgc.editor.server import serve

    if sys.stdin.isatty():
        print("This server is for an editor to start, and now waits for one on stdin.", file=sys.stderr)
    for number in (signal.SIGINT, signal.SIGTERM):  # An orderly exit would wait for the thread that reads stdin.
        signal.signal(number, signal.SIG_DFL)
    return 0 if serve(args.timeout) else 1
