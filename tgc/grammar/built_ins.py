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
from tgc.runtime.logic import reflection
from tgc.runtime.logic.builtins import arguments, arithmetic, atoms, control, sorting, terms
from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.machine import equate, identical
from tgc.runtime.logic.signature import Code

_FOR_THE_LIBRARY = "bags compare_numbers differ free_variables letter_class must_be soft_cut sort_by term_kind univ"


def _key(function: str) -> tuple[str, int]:
    """The function `prolog_name_2` is the predicate `name/2`, or `'$name'/2` if only the library calls it."""
    name, _, arity = function.removeprefix("prolog_").rpartition("_")
    return f"${name}" if name in _FOR_THE_LIBRARY.split() else name, int(arity)


def _defined_in(*modules: ModuleType) -> dict[tuple[str, int], Code]:
    return {_key(name): code for module in modules for name, code in vars(module).items() if name.startswith("prolog_")}


ON_TERMS = _defined_in(arguments, arithmetic, atoms, control, sorting, terms) | {
    ("=", 2): equate,
    ("==", 2): identical,
    ("dif", 2): inequate,
    ("=\\=", 2): arithmetic.prolog_differ_2,
}
ON_THE_SIGNATURE = _defined_in(reflection)
ON_THE_SENTENCE = _defined_in(lookup)
BUILT_IN = ON_TERMS | ON_THE_SIGNATURE | ON_THE_SENTENCE

_FIRST_BUILT_INS = r"""
    \+/1 not/1 once/1 ignore/1 forall/2 findall/3 bagof/3 setof/3 dif/2 freeze/2 :/2 =/2 \=/2 ==/2 \==/2 @</2 @>/2
    @=</2 @>=/2 compare/3 var/1 nonvar/1 atom/1 number/1 integer/1 float/1 atomic/1 compound/1 callable/1 is_list/1
    ground/1 =../2 functor/3 arg/3 copy_term/2 get_type/2 is/2 </2 >/2 =</2 >=/2 =:=/2 =\=/2 succ/2 plus/3 between/3
    numlist/3 atom_chars/2 atom_codes/2 char_code/2 atom_length/2 atom_concat/3 sub_atom/5 atomic_list_concat/2
    atomic_list_concat/3 upcase_atom/2 downcase_atom/2 atom_number/2 number_chars/2 number_codes/2 name/2 append/2
    append/3 member/2 memberchk/2 nonmember/2 select/3 selectchk/3 permutation/2 last/2 nextto/3 reverse/2 length/2
    nth/3 nth0/3 nth1/3 delete/3 flatten/2 sum_list/2 sumlist/2 max_list/2 min_list/2 max_member/2 min_member/2
    subtract/3 intersection/3 union/3 subset/2 list_to_set/2 remove_duplicates/2 remove_dups/2 sort/2 msort/2 keysort/2
    pairs_keys/2 pairs_values/2 pairs_keys_values/3 maplist/2 maplist/3 maplist/4 include/3 exclude/3 foldl/4 cost/1
    feat/2 preceded_by/1 followed_by/1 sentence_initial/0 sentence_final/0 capitalised/0 reading/2 guessed_reading/2
"""
_BEFORE_RELATIONS = frozenset(_FIRST_BUILT_INS.split())


def hides_relation(key: tuple[str, int]) -> bool:
    """Whether a Prolog goal means the built-in even where the grammar defines this name with `if`.

    The list is closed, so that a new built-in never changes what a grammar's goal calls.
    """
    name, arity = key
    return name == "call" or f"{name}/{arity}" in _BEFORE_RELATIONS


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
