"""`tgc shell`: read sentences and commands, with history and completion on a terminal."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from tgc.cli import options
from tgc.cli.system import end_of_input
from tgc.cli.workbench import Workbench
from tgc.inspection.source import source_file
from tgc.reader.decoding import read_lines

_HISTORY_LENGTH = 1000


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    options.add_parsing(parser)
    parser.usage = "%(prog)s GRAMMAR [OPTION ...]"
    parser.epilog = "example:\n  tgc shell german\n  tgc> Der Mann läuft.\n  tgc> :word Mann\n  tgc> :help"


def run(args: argparse.Namespace) -> int:
    path, parsing = source_file(args.grammar), options.parsing_options(args)
    if sys.stdin is not None and sys.stdin.isatty():
        _converse(Workbench(path, args.encoding, parsing, _ask))
    elif sys.stdin is not None:
        lines = _piped_lines(args.encoding)
        bench = Workbench(path, args.encoding, parsing, lambda _: next(lines, None))
        for line in lines:
            if not bench.execute(line):
                break
    return 0


def _piped_lines(encoding: str | None) -> Iterator[str]:
    for line in read_lines(sys.stdin.buffer, "<stdin>", encoding):  # type: ignore[arg-type]
        if line.problem:
            print(f"<stdin>:{line.number}: {line.problem}", file=sys.stderr)
        else:
            yield line.text


def _ask(prompt: str) -> str | None:
    try:
        return input(prompt)
    except EOFError:
        print()
        return None


def _converse(bench: Workbench) -> None:
    print(f"Type a sentence, or :help for the commands. {end_of_input()} ends.")
    bench.refresh()
    with _line_editing(bench):
        while True:
            try:
                if not bench.execute(input("tgc> ")):
                    return
            except KeyboardInterrupt:
                print("\nInterrupted.")
            except UnicodeDecodeError:
                print("That line is not in the terminal's encoding.", file=sys.stderr)
            except EOFError:
                print()
                return


def _history_file() -> Path:
    return Path(os.environ.get("XDG_STATE_HOME") or os.path.expanduser("~/.local/state"), "tgc", "history")


@contextmanager
def _line_editing(bench: Workbench) -> Iterator[None]:
    """History and completion, where Python has readline. A history that cannot be kept is no error."""
    try:
        import readline
    except ImportError:
        yield
        return
    offered: list[str] = []

    def complete(text: str, number: int) -> str | None:
        if not number:
            offered[:] = bench.completions(readline.get_line_buffer()[: readline.get_begidx()], text)
        return offered[number] if number < len(offered) else None

    readline.set_completer(complete)
    readline.set_completer_delims(" \t,;:()[]@|")
    readline.parse_and_bind("bind ^I rl_complete" if "libedit" in (readline.__doc__ or "") else "tab: complete")
    readline.set_history_length(_HISTORY_LENGTH)
    history = _history_file()
    with suppress(OSError):
        readline.read_history_file(history)
    try:
        yield
    finally:
        with suppress(OSError):
            history.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            readline.write_history_file(history)
