"""The exit statuses of the commands, and of a generated module that is run as a script."""

from __future__ import annotations

EXIT_OK, EXIT_NO_PARSE, EXIT_BAD_INPUT, EXIT_LIMIT, EXIT_INTERRUPTED, EXIT_CLOSED_PIPE = 0, 1, 2, 3, 130, 141


def gravest_status(*statuses: int) -> int:
    """The status of a run over several sentences."""
    return max(statuses, key=(EXIT_OK, EXIT_NO_PARSE, EXIT_LIMIT, EXIT_BAD_INPUT).index)
