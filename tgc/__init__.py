"""TGC, a topological grammar compiler."""

from tgc._errors import CompileError, TGCError
from tgc._loading import load, topo_compile
from tgc._version import __version__

__all__ = ["CompileError", "TGCError", "__version__", "load", "topo_compile"]
