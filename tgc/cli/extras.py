"""The commands whose libraries are an optional extra."""

from __future__ import annotations

from importlib.util import find_spec

from tgc.errors import TGCError


def require_extra(command: str, extra: str, *packages: str) -> None:
    """Say how to install an extra if one of its packages is missing. Each is imported under its own name."""
    if not all(map(find_spec, packages)):
        raise TGCError(
            f"tgc {command} needs the extra `{extra}`. Install it in one of these ways:\n"
            f"  pip install {' '.join(packages)}\n"
            f'  pip install ".[{extra}]"  (in a checkout of TGC)\n'
            f'  pip install "topo-compile[{extra}] @ git+URL"  (with the URL of its repository)'
        )
