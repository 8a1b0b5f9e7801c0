"""The `tgc` command: find the subcommand, run it, and turn every way of ending into an exit status."""

from __future__ import annotations

import argparse
import importlib
import io
import os
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from types import ModuleType

from tgc._version import __version__
from tgc.cli.system import is_closed_pipe
from tgc.errors import TGCError
from tgc.loading.modules import is_module_error
from tgc.runtime.support.statuses import (
    EXIT_BAD_INPUT,
    EXIT_CLOSED_PIPE,
    EXIT_INTERRUPTED,
    EXIT_LIMIT,
    EXIT_NO_PARSE,
)

COMMANDS = {
    "compile": "check a grammar and write its standalone parser",
    "rec": "parse a sentence or a corpus, and show the trees",
    "time": "show the milliseconds that parsing takes",
    "test": "run a test suite",
    "explain": "say why a sentence has no parse, or more than one",
    "show": "inspect words, types, rules and descriptions",
    "trace": "follow a query, a word's look-up or a rule step by step",
    "shell": "work on a grammar interactively",
    "serve": "open the playground in a browser",
    "lsp": "be the language server of an editor",
    "new": "start a small grammar with a test suite",
    "learn": "learn the table of a grammar's dictionary from treebanks",
    "train": "learn the ranking of parses from treebanks or picked parses",
    "orders": "list every word order of a sentence's analyses",
    "gen": "generate sentences",
    "translate": "parse with one grammar and generate with another",
}

_OVERVIEW = """\
usage: tgc COMMAND [ARGUMENT ...]

A topological grammar compiler: standalone parsers for free-word-order languages.

commands:
{commands}

options:
  -h, --help  show this list; `tgc COMMAND --help` describes one command
  --version   show the version

example:
  tgc rec german "Der Mann läuft."

exit status: 0 success; 1 no full parse, or a failed test; 2 bad usage, grammar or file; 3 a limit was reached"""


def main(argv: Sequence[str] | None = None) -> int:
    return _guarded(lambda: _dispatch(list(sys.argv[1:] if argv is None else argv)))


def topo_compile_main(argv: Sequence[str] | None = None) -> int:
    """`topo-compile GRAMMAR OUT.py`, the manual's name for `tgc compile`."""

    def run() -> int:
        compile = _command("compile")
        parser = _parser("topo-compile", COMMANDS["compile"])
        parser.add_argument("--version", action="version", version=f"tgc {__version__}")
        compile.configure_topo_compile(parser)
        status: int = compile.run(parser.parse_args(argv))
        return status

    return _guarded(run)


def _dispatch(argv: list[str]) -> int:
    if argv[:1] == ["help"]:
        argv = [*argv[1:2], "--help"]
    if not argv or argv[0] in ("-h", "--help"):
        commands = "\n".join(f"  {name:<10}  {summary}" for name, summary in COMMANDS.items())
        print(_OVERVIEW.format(commands=commands), file=sys.stdout if argv else sys.stderr)
        return 0 if argv else EXIT_BAD_INPUT
    name, *arguments = argv
    if name == "--version":
        print(f"tgc {__version__}")
        return 0
    if name not in COMMANDS:
        import difflib

        near = ["rec"] if name == "parse" else difflib.get_close_matches(name, [*COMMANDS, "--version"], 1)
        advice = f"did you mean `tgc {near[0]}`?" if near else "`tgc --help` lists the commands"
        raise TGCError(f"tgc: unknown command {name!r}; {advice}")
    command = _command(name)
    parser = _parser(f"tgc {name}", COMMANDS[name])
    command.configure(parser)
    # Options may stand between the grammar and an optional sentence. That mode mishandles `--` and has no subcommands.
    plain = "--" in arguments or any(
        action.nargs in (argparse.PARSER, argparse.REMAINDER) for action in parser._actions
    )
    status: int = command.run(parser.parse_args(arguments) if plain else parser.parse_intermixed_args(arguments))
    return status


def _command(name: str) -> ModuleType:
    """A command's module. It is imported only when it runs, so that no command slows the start of another."""
    return importlib.import_module(f"tgc.cli.commands.{name}")


def _parser(name: str, summary: str) -> argparse.ArgumentParser:
    return argparse.ArgumentParser(
        prog=name,
        description=f"{summary[0].upper()}{summary[1:]}.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )


def _guarded(run: Callable[[], int]) -> int:
    _prepare_streams()
    with suppress(ValueError):  # Only the main thread may set a handler.
        signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        try:
            return run()
        finally:
            sys.stdout.flush()
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else _fail(stop.code, EXIT_BAD_INPUT) if stop.code else 0
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    except OSError as error:
        _abandon_output()
        if is_closed_pipe(error):
            return EXIT_CLOSED_PIPE
        return _fail(f"tgc: {error.filename or 'cannot go on'}: {error.strerror or error}", EXIT_BAD_INPUT)
    except MemoryError:
        return _fail("tgc: the memory limit was reached", EXIT_LIMIT)
    except TGCError as error:
        return _fail(error, EXIT_BAD_INPUT)
    except Exception as error:
        if not is_module_error(error, "ParserError"):
            raise
        if is_module_error(error, "LimitError"):
            return _fail(error, EXIT_LIMIT)
        return _fail(error, EXIT_NO_PARSE if is_module_error(error, "UnknownWordError") else EXIT_BAD_INPUT)


def _fail(message: object, status: int) -> int:
    from tgc.runtime.support.escapes import printable

    with suppress(OSError):
        print(*map(printable, str(message).split("\n")), sep="\n", file=sys.stderr)
    return status


def _prepare_streams() -> None:
    """Let any text be printed in any locale. One that claims to be ASCII was most likely never set: use UTF-8."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            unset = stream.encoding.lower() in ("ascii", "us-ascii", "ansi_x3.4-1968", "646")
            stream.reconfigure(encoding="utf-8" if unset else stream.encoding, errors="backslashreplace")


def _abandon_output() -> None:
    """Keep Python from complaining, as it exits, about output that cannot be flushed."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
