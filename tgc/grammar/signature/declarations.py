"""Type declarations, from ALE's `sub` and `intro`, from a TRALE signature file, or inferred from use."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from tgc.grammar.diagnostics import ERROR, Report
from tgc.reader.parser import read_term
from tgc.reader.terms import ATOM, LIST, VARIABLE, ReadError, Source, Term
from tgc.runtime.logic.signature import BOT

_BRACKETS = r"\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\)"
_HIERARCHY_WORD = re.compile(
    rf"(?:'[^']*'|[^\s:()'])+(?:\s*:\s*(?:a_\s*)?(?:{_BRACKETS}|(?:'[^']*'|[^\s()'])+(?:{_BRACKETS})?))?|\S"
)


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
                self.extensional = [item for item in self._items(term.args[0]) if self._is_type(item)]
            return
        name, rest = term.args
        if name.is_a("a_", 1):
            self.report.error(name, "subtype/feature specification given for a_/1 atom")
        elif self._is_type(name):
            self.mentions.setdefault(name.name, name)
            if term.name == "intro":
                self._introduce(name, self._items(rest))
                return
            if rest.is_a("intro", 2):
                self._introduce(name, self._items(rest.args[1]))
                rest = rest.args[0]
            if name.name in self.subtypes:
                self.report.error(name, f"{name.name} multiply defined")
            elif len(self._items(rest)) == 1 and name.name != BOT:
                self.report.warning(name, f"unary branch from {name.name} to {self._items(rest)[0].name}")
            self.subtypes.setdefault(name.name, [])
            for subtype in self._items(rest):
                self._add_subtype(name.name, subtype)

    def _items(self, term: Term) -> tuple[Term, ...]:
        items = term.items()
        if items is None:
            self.report.error(term, "illegal variable occurrence" if term.kind is VARIABLE else "expected a list")
        return items or ()

    def _is_type(self, term: Term) -> bool:
        if not term.is_atom or term.name == "a_":
            variable = (
                f"illegal variable occurrence: {term.name} starts with a capital, so it cannot name a type or feature"
            )
            self.report.error(
                term, variable if term.kind is VARIABLE else "a type or feature must be an atom other than a_"
            )
        return term.is_atom and term.name != "a_"

    def _add_subtype(self, name: str, subtype: Term) -> None:
        if subtype.is_a("a_", 1):
            self.report.error(subtype, f"a_/1 atom declared subsumed by type {name}")
        elif subtype.is_a(BOT, 0):
            self.report.error(subtype, f"{name} subsumes bot")
        elif self._is_type(subtype):
            self.mentions.setdefault(subtype.name, subtype)
            self.subtypes.setdefault(name, []).append(subtype)

    def _introduce(self, name: Term, pairs: Iterable[Term], again: bool = False) -> None:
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
            elif self._is_type(pair.args[0]) and (pair.args[1].is_a("a_", 1) or self._is_type(pair.args[1])):
                own.add(pair.args[0].name)
                known.append((pair.args[0], pair.args[1]))

    def add_hierarchy(self, source: Source) -> None:
        """Read a `type_hierarchy` file, in which indentation shows subtypes."""
        self.covering = True
        text = re.sub(r"%[^\n]*|/\*.*?\*/", lambda match: re.sub(r"[^\n]", " ", match[0]), source.text, flags=re.DOTALL)
        heading = re.search(r"^\s*type_hierarchy\s*$", text, re.MULTILINE)
        if not heading:
            self.report.add(ERROR, source, 0, "a signature file must start with the line type_hierarchy")
            return
        above: list[tuple[int, str]] = []
        for line in re.compile(r"^([^\S\n]*)(&?)[^\S\n]*(\S[^\n]*)", re.MULTILINE).finditer(text, heading.end()):
            end = line.start(3) + len(line[3].rstrip().removesuffix("."))
            if end == line.start(3):
                return
            words = [self._word(source, word) for word in _HIERARCHY_WORD.finditer(text, line.start(3), end)]
            name, indent, closed = words[0], len(line[1].expandtabs()), None
            if name is None or not self._is_type(name):
                continue
            while above and above[-1][0] >= indent:
                closed = above.pop()[0]
            if closed not in (None, indent) and not (line[2] and closed == indent + 1):
                self.report.error(name, f"inconsistent indentation: {name.name} is not level with the type before it")
            if above:
                self._add_subtype(above[-1][1], name)
            self.mentions.setdefault(name.name, name)
            self._introduce(name, filter(None, words[1:]), again=True)
            above.append((indent if closed is None else closed, name.name))
            if line[3].rstrip().endswith("."):
                return

    def _word(self, source: Source, word: re.Match[str]) -> Term | None:
        try:
            term = read_term(Source(source.name, word[0]))
        except ReadError as error:
            self.report.add(ERROR, source, word.start(), f"expected a type or feature:type ({error})")
            return None
        for part in term.walk():
            part.source, part.offset = source, part.offset + word.start()
        return term

    def infer(self, place: Term, clauses: Iterable[Term]) -> None:
        """A flat signature: every type that is used as a category has every feature."""
        categories: dict[str, Term] = {}
        features: dict[str, Term] = {}
        has_lists = False
        todo = [(description, True) for clause in clauses for description in _descriptions_in(clause)]
        for term, is_category in todo:
            if term.is_atom and term.name not in (BOT, "[]", "a_"):
                self.mentions.setdefault(term.name, term)
                categories.update({term.name: term} if is_category else {})
            elif term.is_a(":", 2) and term.args[0].is_atom:
                features.setdefault(term.args[0].name, term.args[0])
                todo.append((term.args[1], False))
            elif term.name in (",", ";", "=\\=", "goal", "*", "+", "?"):
                todo += [(part, is_category) for part in term.args[: 1 if term.name == "goal" else 2]]
            elif term.kind is LIST or term.is_a("[]", 0) or term.is_a("@", 1):
                has_lists |= term.name != "@"
                todo += [(part, False) for part in (term.args[0].args if term.name == "@" else term.args)]
        top = "category"
        while top in self.mentions:
            top += "_"
        self.mentions[top] = place.make(top)
        self.subtypes[top] = list(categories.values())
        self.features[top] = [
            (term, place.make(BOT)) for name, term in features.items() if not (has_lists and name in ("hd", "tl"))
        ]
        if has_lists:
            self.add(read_term(Source(place.source.name, "list sub [e_list, ne_list]")))
            self.add(read_term(Source(place.source.name, "ne_list intro [hd:bot, tl:list]")))


def _descriptions_in(clause: Term) -> Iterator[Term]:
    term = clause.args[0] if clause.is_a(":-", 2) else clause
    if term.kind is not ATOM or not term.args:
        return
    if term.name in ("matches", "covers", "<==>", "<-->", "*-->", "empty", "root_symbol"):
        yield term.args[0]
    if term.name in ("--->", "~~>", "matched_by", "covered_by", "macro", ":="):
        yield term.args[-1]
    if term.name in ("*-->", "compacts", "compact"):
        yield from term.args[-1].items() or ()
    if term.name == "paradigm":
        yield from (cell.args[1] for cell in term.args[-1].items() or () if cell.is_a("--->", 2))
    if term.is_a("rule", 2) and term.args[1].is_a("===>", 2):
        yield term.args[1].args[0]
        yield from (
            part.args[1]
            for part in term.args[1].args[1].operands(",")
            if part.is_a(">", 2) and part.args[0].name != "goal"
        )
