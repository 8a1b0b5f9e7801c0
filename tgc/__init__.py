"""TGC, a topological grammar compiler."""

from tgc._version import __version__
from tgc.errors import NoParseError, SearchLimitError, TGCError
from tgc.explanation.api import explain
from tgc.generation.api import generate, orders, translate
from tgc.generation.sentence import Sentence
from tgc.grammar.diagnostics import CompileError
from tgc.loading.load import load, topo_compile

__all__ = [
    "CompileError",
    "NoParseError",
    "SearchLimitError",
    "Sentence",
    "TGCError",
    "__version__",
    "explain",
    "generate",
    "load",
    "orders",
    "topo_compile",
    "translate",
]
