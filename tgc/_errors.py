"""The errors that TGC shows without a traceback."""


class TGCError(Exception):
    """Bad input: a file, a grammar or an argument. The message names the cause."""
