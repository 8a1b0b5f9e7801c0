"""Lists of what a grammar has: a predicate's clauses, the empty categories, and the words."""

from __future__ import annotations

from fnmatch import fnmatchcase

from tgc.errors import TGCError
from tgc.grammar.files import Clause
from tgc.grammar.goals import FUNCTION, PROLOG, RELATION
from tgc.inspection.calculator import Answer
from tgc.inspection.matrices import matrix, numbered, solutions
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import counted
from tgc.runtime.support.errors import did_you_mean
from tgc.runtime.support.limits import Budget

_KINDS = {RELATION: "relation", FUNCTION: "function", PROLOG: "Prolog predicate"}


def show_clauses(source: SourceGrammar, name: str | None, most: int) -> Answer:
    """The clauses of `name` or `name/arity`, as they are written; without a name, a list of the predicates."""
    defined = [
        (f"{own}/{arity}", what, clauses)
        for kind, what in _KINDS.items()
        for (own, arity), clauses in source.model.definitions[kind].items()
        if clauses
    ]
    if name is None:
        lines = [f"{own[0].term.place}: {key}, a {what} of {counted(len(own), 'clause')}" for key, what, own in defined]
        return Answer(lines or ["There are no predicates."], bool(lines))
    found = [clause for key, _, clauses in defined if name in (key, key.rpartition("/")[0]) for clause in clauses]
    if not found:
        hint = did_you_mean(name, [key if "/" in name else key.rpartition("/")[0] for key, _, _ in defined])
        raise TGCError(f"the grammar defines no predicate {name}{hint}")
    return Answer([line for clause in found for line in _placed(clause)])


def _placed(clause: Clause) -> list[str]:
    first, *rest = clause.text.split("\n")
    return [f"{clause.term.place}: {first}", *rest]


def show_empties(source: SourceGrammar, most: int) -> Answer:
    """Those that are declared, and then those that ordered rules build of them."""
    blocks, declared = [], set()
    for entry in source.grammar.empties:
        m = source.machine()
        root = m.new()
        for category in solutions(m, [root], [(entry.code, (root,))], 0):
            declared.add(tuple(lines := matrix(source.grammar, category)))
            blocks.append([f"from {entry.place}", *lines])
    for empty in source.parser.begin([]).cache.rules.ordered.empties(Budget()):
        if tuple(lines := matrix(source.grammar, empty.category)) not in declared:
            blocks.append(["built by rules from other empty categories", *lines])
    return Answer(numbered(blocks, "Empty category", most) or ["There are no empty categories."], bool(blocks))


def show_words(source: SourceGrammar, pattern: str | None, most: int) -> Answer:
    """Every form that entries, paradigms and lexical rules list. In a pattern, `*` and `?` are as in a shell."""
    words = sorted(source.grammar.lexicon.words, key=lambda word: (word.casefold(), word))
    found = [word for word in words if pattern is None or fnmatchcase(word.casefold(), pattern.casefold())]
    return Answer(found or [f"No listed word matches {pattern}." if pattern else "No words are listed."], bool(found))
