"""TGC, a topological grammar compiler."""

from tgc._errors import CompileError, TGCError
from tgc._generation import NoParseError, SearchLimitError, Sentence, generate, orders, translate
from tgc._loading import load, topo_compile
from tgc._version import __version__

__all__ = [
    "CompileError",
    "NoParseError",
    "SearchLimitError",
    "Sentence",
    "TGCError",
    "__version__",
    "generate",
    "load",
    "orders",
    "topo_compile",
    "translate",
]
