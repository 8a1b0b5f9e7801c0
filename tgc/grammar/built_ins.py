"""The predicates that a grammar need not define: the runtime's, and those of `library.pl`."""

from __future__ import annotations

from functools import cache
from importlib.resources import files
from types import ModuleType

from tgc.grammar.files import Clause
from tgc.reader.operators import Operators
from tgc.reader.parser import read_clauses
from tgc.reader.terms import ReadError, Source
from tgc.runtime.lexicon import lookup
from tgc.runtime.logic import prolog, reflection
from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.machine import equate, identical
from tgc.runtime.logic.signature import Code


def _defined_in(*modules: ModuleType) -> dict[tuple[str, int], Code]:
    """The function `prolog_name_2` is the predicate `name/2`."""
    return {
        (name.removeprefix("prolog_").rpartition("_")[0], int(name[-1])): code
        for module in modules
        for name, code in vars(module).items()
        if name.startswith("prolog_")
    }


ON_TERMS = _defined_in(prolog) | {
    ("=", 2): equate,
    ("==", 2): identical,
    ("dif", 2): inequate,
    ("=\\=", 2): prolog.prolog_differ_2,
}
ON_THE_SIGNATURE = _defined_in(reflection)
ON_THE_SENTENCE = _defined_in(lookup)
BUILT_IN = ON_TERMS | ON_THE_SIGNATURE | ON_THE_SENTENCE


def clauses_in(source: Source) -> list[Clause]:
    """The clauses of a text that is known to have no errors and no directives."""
    return [Clause(*found) for found in read_clauses(source, Operators()) if not isinstance(found, ReadError)]


@cache
def library() -> dict[tuple[str, int], list[Clause]]:
    found: dict[tuple[str, int], list[Clause]] = {}
    for clause in clauses_in(Source("library.pl", files("tgc.grammar").joinpath("library.pl").read_text("utf-8"))):
        head = clause.term.args[0] if clause.term.is_a(":-", 2) else clause.term
        found.setdefault((head.name, len(head.args)), []).append(clause)
    return found
