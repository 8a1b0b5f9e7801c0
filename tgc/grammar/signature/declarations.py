"""Type declarations, as ALE's `sub`, `intro` and `ext` give them. The other notations are read into the same record."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from tgc.grammar.diagnostics import Report
from tgc.reader.terms import VARIABLE, Term
from tgc.runtime.logic.signature import BOT


@dataclass
class Declarations:
    """`mentions` has the first term that names each type. `features` maps a type to pairs of feature and value.

    With `completes_joins`, two types that have several most general common subtypes get a new one above those.
    """

    report: Report
    mentions: dict[str, Term] = field(default_factory=dict)
    subtypes: dict[str, list[Term]] = field(default_factory=dict)
    features: dict[str, list[tuple[Term, Term]]] = field(default_factory=dict)
    extensional: list[Term] | None = None
    covering: bool = False
    completes_joins: bool = False

    def add(self, term: Term) -> None:
        """Take a `sub`, `intro` or `ext` clause."""
        if term.name == "ext":
            if self.extensional is not None:
                self.report.warning(term, "Multiple ext declarations; only the first one counts")
            else:
                self.extensional = [item for item in self._items(term.args[0]) if self.is_type(item)]
            return
        name, rest = term.args
        if name.is_a("a_", 1):
            self.report.error(name, "subtype/feature specification given for a_/1 atom")
        elif self.is_type(name):
            self.mentions.setdefault(name.name, name)
            if term.name == "intro":
                self.introduce(name, self._items(rest))
                return
            if rest.is_a("intro", 2):
                self.introduce(name, self._items(rest.args[1]))
                rest = rest.args[0]
            if name.name in self.subtypes:
                self.report.error(name, f"{name.name} multiply defined")
            elif len(self._items(rest)) == 1 and name.name != BOT:
                self.report.warning(name, f"unary branch from {name.name} to {self._items(rest)[0].name}")
            self.subtypes.setdefault(name.name, [])
            for subtype in self._items(rest):
                self.add_subtype(name.name, subtype)

    def _items(self, term: Term) -> tuple[Term, ...]:
        items = term.items()
        if items is None:
            self.report.error(term, "illegal variable occurrence" if term.kind is VARIABLE else "expected a list")
        return items or ()

    def is_type(self, term: Term) -> bool:
        """Whether a term can name a type or feature. If not, that is reported."""
        if term.is_integer or (term.is_atom and term.name != "a_"):
            return True
        if term.kind is VARIABLE:
            problem = f"{term.name} starts with a capital, so it cannot name a type or feature"
            self.report.error(term, f"illegal variable occurrence: {problem}")
        else:
            self.report.error(term, "a type or feature must be an atom other than a_")
        return False

    def add_subtype(self, name: str, subtype: Term) -> None:
        if subtype.is_a("a_", 1):
            self.report.error(subtype, f"a_/1 atom declared subsumed by type {name}")
        elif subtype.is_a(BOT, 0):
            self.report.error(subtype, f"{name} subsumes bot")
        elif self.is_type(subtype):
            self.mentions.setdefault(subtype.name, subtype)
            self.subtypes.setdefault(name, []).append(subtype)

    def introduce(self, name: Term, pairs: Iterable[Term], again: bool = False) -> None:
        if name.name in self.features and not again:
            self.report.error(name, f"multiple feature specifications for type {name.name}")
            return
        known, own = self.features.setdefault(name.name, []), set()
        for pair in pairs:
            if name.name == BOT:
                self.report.error(pair, "bot has appropriate features")
            elif not pair.is_a(":", 2):
                self.report.error(pair, "expected feature:type")
            elif pair.args[0].name in own:
                self.report.error(pair, f"multiple specification for {pair.args[0].name} in declaration of {name.name}")
            elif self.is_type(pair.args[0]) and (pair.args[1].is_a("a_", 1) or self.is_type(pair.args[1])):
                own.add(pair.args[0].name)
                known.append((pair.args[0], pair.args[1]))
