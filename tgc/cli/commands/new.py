"""`tgc new`: start a small commented grammar with a test suite."""

from __future__ import annotations

import argparse
import os
from contextlib import suppress
from importlib.resources import files
from pathlib import Path

from tgc.cli.system import command_line
from tgc.errors import TGCError
from tgc.loading.load import BUNDLED
from tgc.runtime.support.escapes import printable

_FILES = ("grammar.pl", "lexicon.pl", "suite.txt")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", help="the folder to write to; it is made if need be")
    parser.epilog = "example:\n  tgc new mygrammar\n  tgc test mygrammar"


def run(args: argparse.Namespace) -> int:
    if not args.folder:
        raise TGCError("the folder's name is empty; use . for this one")
    folder = Path(args.folder)
    if os.path.lexists(folder) and not folder.is_dir():
        raise TGCError(f"{folder}: this is not a folder")
    # A theory.pl would be taken as the folder's main file instead of the new one.
    if taken := [name for name in (*_FILES, "theory.pl") if os.path.lexists(folder / name)]:
        raise TGCError(f"{folder / taken[0]}: this file exists, so nothing was written")
    _write(folder)
    name = command_line(os.path.join(".", folder) if str(folder) in BUNDLED or str(folder)[0] == "-" else str(folder))
    name = printable(name)
    print(f"Wrote {', '.join(_FILES)} to {name}. Try:")
    print(f'  tgc rec {name} "Den Hund jagt die Katze."\n  tgc test {name}\n  tgc shell {name}')
    return 0


def _write(folder: Path) -> None:
    """All the files, or none."""
    written: list[Path] = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name in _FILES:
            with (folder / name).open("xb") as file:
                written.append(folder / name)
                file.write(files("tgc").joinpath("templates").joinpath("starter").joinpath(name).read_bytes())
    except OSError as error:
        for path in written:
            with suppress(OSError):
                path.unlink()
        raise TGCError(f"{error.filename or folder}: cannot write there: {error.strerror}") from None
