"""`tgc serve`: the playground, a page on which to edit a grammar and try sentences."""

from __future__ import annotations

import argparse

from tgc.cli import options
from tgc.cli.extras import require_extra
from tgc.reader.decoding import check_encoding
from tgc.runtime.support.statuses import EXIT_OK

_LAST_PORT = 65535


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("grammar", nargs="?", metavar="GRAMMAR", help="german, croatian, or a grammar file or folder")
    add("--port", type=_port, default=8642, metavar="N", help="on 127.0.0.1 (default: %(default)s; 0: any free one)")
    add("--no-browser", action="store_true", help="do not open the page in a browser")
    add("--folder", metavar="FOLDER", help="the folder that holds all of the grammar's files (default: its own)")
    add("--timeout", type=options.seconds, default=10, metavar="SECONDS", help="for each sentence (default: 10)")
    add("--encoding", metavar="NAME", help="the code page of files that are not Unicode, such as cp1250")
    parser.usage = "%(prog)s [GRAMMAR] [OPTION ...]"
    parser.epilog = "examples:\n  tgc serve\n  tgc new mine && tgc serve mine"


def run(args: argparse.Namespace) -> int:
    require_extra("serve", "playground", "starlette", "uvicorn")
    from tgc.inspection.source import source_file
    from tgc.playground.projects import own_project
    from tgc.playground.server import serve

    check_encoding(args.encoding)
    own = None if args.grammar is None else own_project(source_file(args.grammar), args.folder, args.encoding)
    serve(own, args.port, args.timeout, opens_browser=not args.no_browser)
    return EXIT_OK


def _port(text: str) -> int:
    port = options.count(text)
    if port > _LAST_PORT:
        raise argparse.ArgumentTypeError(f"expected a port up to {_LAST_PORT}, found {text!r}")
    return port
