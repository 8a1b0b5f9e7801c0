"""Python names for what a grammar holds."""

from __future__ import annotations

import keyword
import re
import unicodedata
from collections import Counter
from collections.abc import Container
from pathlib import PurePath

from tgc.grammar.forms import SUBJECT, Predicate
from tgc.reader.terms import Term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.signature import BOT

_MAX_LENGTH = 60
_MAX_WORD_LENGTH = 24


class Names:
    """Distinct ASCII identifiers, none of them in `avoided`. Only the letters and digits of a text get into one."""

    def __init__(self, *avoided: Container[str]) -> None:
        self.taken: set[str] = set()
        self._avoided = (*avoided, self.taken)
        self._repeats: Counter[str] = Counter()

    def new(self, wanted: str) -> str:
        unaccented = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", wanted))
        base = "_".join(re.findall("[A-Za-z0-9]+", unaccented))[:_MAX_LENGTH]
        name = base = base if base[:1].isalpha() else f"v{base}"
        while keyword.iskeyword(name) or any(name in names for names in self._avoided):
            self._repeats[base] += 1
            name = f"{base}_{self._repeats[base] + 1}"
        self.taken.add(name)
        return name


class Locals:
    """The local names of one function. `bound` has those of the grammar's variables that have a node so far.

    `counts` says how often each variable occurs in the whole clause. All names are also entered in `used`.
    """

    def __init__(self, names: Names, used: set[str], counts: Counter[str]) -> None:
        self._names = names
        self._used = used
        self.counts = counts
        self.bound: dict[str, str] = {}

    def new(self, wanted: str) -> str:
        name = self._names.new(wanted)
        self._used.add(name)
        return name

    def bind(self, variable: str) -> str:
        """The numbers that set the variables of a macro's calls apart are left out."""
        self.bound[variable] = "node" if variable == SUBJECT else self.new(re.sub(r"(?<=.)#\d+$", "", variable))
        return self.bound[variable]

    def is_singleton(self, variable: str) -> bool:
        return variable == "_" or self.counts[variable] == 1


def name_at(kind: str, subject: str, term: Term) -> str:
    """A function's name, such as rule_s_clauses_54: what it is, what it is about, and its file and line."""
    file = PurePath(term.source.name).stem
    return f"{kind}_{subject[:_MAX_WORD_LENGTH]}_{file[:_MAX_WORD_LENGTH]}_{term.source.line(term.offset)}"


def subject_of(formula: Formula) -> str:
    """What a description or a goal is about: its first type, with the feature that has it, or what it calls."""
    described = next((part for part in formula.walk() if part.kind == "aside" and part.name == SUBJECT), formula)
    for part in described.walk():
        if part.kind == "type" and part.name != BOT:
            return str(part.name)
        if part.kind == "feature":
            return f"{part.name}_{part.parts[0].name}" if part.parts[0].kind == "type" else str(part.name)
        if part.kind == "invoke":
            return part.name.name if isinstance(part.name, Predicate) else part.term.name
    return ""
