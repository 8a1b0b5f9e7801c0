"""What `tgc learn` and `tgc train` share: each overwrites only its own kind of file, and keeps that file's credit."""

from __future__ import annotations

import re
from pathlib import Path

from tgc.errors import TGCError
from tgc.reader.decoding import read_text
from tgc.runtime.support.escapes import printable

_CREDIT = re.compile(r"[#%] Credit: (.*)")


def old_credit(path: Path, header: str, kind: str) -> str:
    """The credit in the file that is about to be replaced. If there is one, it must start with the `header`."""
    if not path.parent.is_dir():
        raise TGCError(f"{path}: there is no folder {path.parent}")
    old = read_text(path) if path.exists() else ""
    if old and not old.startswith(header):
        raise TGCError(f"{path}: this file exists and does not hold {kind}, so it is not overwritten")
    return next((found[1] for line in old.split("\n", 10) if (found := _CREDIT.match(line))), "")


def comments(source: str, credit: str) -> list[str]:
    """The lines that head a learnt file."""
    credit = " ".join(credit.split())
    return [printable(line) for line in ([source, f"Credit: {credit}"] if credit else [source])]
