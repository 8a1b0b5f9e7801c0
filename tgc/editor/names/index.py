"""The names of a whole grammar: what a mention means, and where else that is mentioned."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from tgc.editor.documents import Document
from tgc.editor.names.mentions import KINDS_WITH_ARITY, FileNames, Kind, Mention, Role
from tgc.grammar.entries import as_typed


class Place(NamedTuple):
    document: Document
    mention: Mention


class Meaning(NamedTuple):
    """A name that nothing defines has no `definitions`."""

    kind: Kind
    definitions: list[Place]


class Index:
    """`forms` has the words of each lemma, as the last whole compilation spelt them."""

    def __init__(self, files: Mapping[Document, FileNames], forms: Mapping[str, Sequence[str]]) -> None:
        self.files = files
        self.forms = forms
        self.declared: dict[Kind, dict[str, list[Place]]] = {kind: {} for kind in Kind}
        for document, names in files.items():
            for mention in names.mentions:
                if mention.role is not Role.USES:
                    self.declared[mention.kinds[0]].setdefault(mention.name, []).append(Place(document, mention))

    def meaning(self, mention: Mention) -> Meaning:
        """A call with the wrong number of arguments leads to the name's other definitions."""
        for arity in (mention.arity, None):
            for kind in mention.kinds:
                if definitions := self.definitions(kind, mention.name, arity):
                    return Meaning(kind, definitions)
                if kind is Kind.WORD and (entries := self._entries_of_form(mention.name)):
                    return Meaning(kind, entries)
        return Meaning(mention.kinds[0], [])

    def definitions(self, kind: Kind, name: str, arity: int | None = None) -> list[Place]:
        places = self.declared[kind].get(name, [])
        if kind in KINDS_WITH_ARITY and arity is not None:
            places = [place for place in places if place.mention.arity == arity]
        if kind is Kind.FEATURE:
            owners = {place.mention.owner for place in places}
            places = [place for place in places if owners.isdisjoint(self.above(place.mention.owner))] or places
        listed = [place for place in places if kind is Kind.TYPE and place.mention.owner]
        return [place for place in places if place.mention.role is Role.DEFINES] or listed or places[:1]

    def references(self, mention: Mention) -> list[Place]:
        """All mentions with the same meaning, the definitions among them."""
        wanted = self.meaning(mention)
        found = {
            (document, other.span): Place(document, other)
            for document, names in self.files.items()
            for other in names.mentions
            if other.name == mention.name or (wanted.kind is Kind.WORD and other.kinds == (Kind.WORD,))
            if self._means(other, mention.name, wanted)
        }
        return list(found.values())

    def _means(self, mention: Mention, name: str, wanted: Meaning) -> bool:
        kind, definitions = self.meaning(mention)
        if kind is not wanted.kind:
            return False
        if not wanted.definitions:
            return mention.name == name
        if kind is Kind.WORD and mention.role is Role.USES:
            lemmas = {place.mention.owner for place in wanted.definitions} - {""}
            if any(place.mention.owner in lemmas for place in definitions):
                return True
        return not set(definitions).isdisjoint(wanted.definitions)

    def _entries_of_form(self, word: str) -> list[Place]:
        """The entries that give a word of a sentence, in any case."""
        return self._by_form.get(as_typed(word).lower(), [])

    @cached_property
    def _by_form(self) -> dict[str, list[Place]]:
        found: dict[str, list[Place]] = defaultdict(list)
        seen = set()
        for name, places in self.declared[Kind.WORD].items():
            for place in places:
                lemma = place.mention.owner
                if not lemma or (place.document, place.mention.clause, lemma) not in seen:
                    seen.add((place.document, place.mention.clause, lemma))
                    for form in {form.lower() for form in self.forms.get(lemma, [name])}:
                        found[form].append(place)
        return found

    def supertypes(self, name: str) -> list[str]:
        return _distinct(place.mention.owner for place in self.declared[Kind.TYPE].get(name, ()))

    def subtypes(self, name: str) -> list[str]:
        return self._subtypes.get(name, [])

    @cached_property
    def _subtypes(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for name in self.declared[Kind.TYPE]:
            for supertype in self.supertypes(name):
                found[supertype].append(name)
        return found

    def above(self, name: str) -> list[str]:
        """Nearest first."""
        return _reached(name, self.supertypes)

    def below(self, name: str) -> list[str]:
        return _reached(name, self.subtypes)

    def features(self, name: str) -> list[Mention]:
        """For each feature of a type, its nearest declaration."""
        distances = {owner: distance for distance, owner in enumerate([name, *self.above(name)])}
        found = []
        for places in self.declared[Kind.FEATURE].values():
            if declarations := [place.mention for place in places if place.mention.owner in distances]:
                found.append(min(declarations, key=lambda mention: distances[mention.owner]))
        return found


def _distinct(names: Iterable[str]) -> list[str]:
    return [name for name in dict.fromkeys(names) if name]


def _reached(start: str, neighbours: Callable[[str], list[str]]) -> list[str]:
    """A hierarchy that is being edited may have cycles."""
    found, seen = [start], {start}
    for name in found:
        new = [neighbour for neighbour in neighbours(name) if neighbour not in seen]
        found += new
        seen.update(new)
    return found[1:]
