"""What the commands must say or do in another way on Windows."""

from __future__ import annotations

import errno
import re
import sys

ON_WINDOWS = sys.platform == "win32"


def end_of_input() -> str:
    return "Ctrl-Z and Enter" if ON_WINDOWS else "Ctrl-D"


def command_line(*arguments: str) -> str:
    """Arguments as the user's shell takes them. Windows's own shell knows only double quotes."""
    import shlex

    return " ".join(map(_quoted_for_windows if ON_WINDOWS else shlex.quote, arguments))


def _quoted_for_windows(argument: str) -> str:
    if re.fullmatch(r"[\w:./\\-]+", argument):
        return argument
    return '"' + re.sub(r'(\\+)("|\Z)', r"\1\1\2", argument).replace('"', '""') + '"'


def is_closed_pipe(error: OSError) -> bool:
    """Windows reports writing to a closed pipe as an invalid argument."""
    return isinstance(error, BrokenPipeError) or (ON_WINDOWS and error.errno == errno.EINVAL and not error.filename)
