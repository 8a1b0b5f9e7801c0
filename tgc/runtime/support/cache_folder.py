"""Where results that are slow to make are kept between runs."""

from __future__ import annotations

import os
from contextlib import suppress


def writable_cache_folder() -> str | None:
    """`$TGC_CACHE` or the user's cache folder, if it can be written."""
    folder = cache_folder_path()
    with suppress(OSError):
        os.makedirs(folder, mode=0o700, exist_ok=True)
        if os.access(folder, os.W_OK):
            return folder
    return None


def cache_folder_path() -> str:
    home = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return os.environ.get("TGC_CACHE") or os.path.join(home, "tgc")
