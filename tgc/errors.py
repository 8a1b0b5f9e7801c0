"""The errors that TGC shows without a traceback."""

from __future__ import annotations


class TGCError(Exception):
    """Bad input: a file, a grammar or an argument. The message names the cause."""


class NoParseError(TGCError):
    """The sentence to reorder or translate has no full parse, or has an unknown word."""


class SearchLimitError(TGCError):
    """The search stopped at the limit that `limit` names, so there may be further sentences."""

    def __init__(self, message: str, limit: str = "") -> None:
        super().__init__(message)
        self.limit = limit
