"""All that a parser has worked out about its grammar. Nothing here belongs to one sentence.

Tables only grow, and an entry never changes once it is made, so threads can share them. A parser
starts a new Memory when the old one has grown large.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from tgc.runtime.bundles import Bundle, Bundles, Completion
from tgc.runtime.categories import Categories
from tgc.runtime.chains import Chains
from tgc.runtime.conditions import Shape
from tgc.runtime.frozen import Stored
from tgc.runtime.layout import Stands
from tgc.runtime.limits import Budget
from tgc.runtime.lookup import Placement
from tgc.runtime.memo import Memo
from tgc.runtime.pheno import Automata
from tgc.runtime.signature import bits_of
from tgc.runtime.states import States
from tgc.runtime.steps import Steps
from tgc.runtime.tables import Enclosure, Grammar, Tower
from tgc.runtime.yields import Spans

Standing = tuple[list[tuple[int, Enclosure, Stands, float]], list[int], int, int]
"""How regions stand in fields: under sponsors; open to the domain around them; all labels, and the open ones."""


class Word:
    """Placed readings, as all words with the same ones share them.

    `open` has the towers without a sponsor for each reading. `closed` has, for each label and enclosure,
    the chains that witness it and the towers. `fields` are all that the word can stand in.
    """

    __slots__ = ("placements", "open", "closed", "fields", "seeds")

    def __init__(
        self, placements: Sequence[Placement], open_: dict[Stored, Stands], closed: list[tuple[Completion, Stands]]
    ) -> None:
        self.placements = placements
        self.open = open_
        self.closed = closed
        self.fields = 0
        for stands in [*open_.values(), *[stands for _, stands in closed]]:
            self.fields |= stands.fields
        self.seeds: dict[int, Seed] = {}


class Seed:
    """The passive edges that a word gives where certain fields are live: by `open` towers, and by `closed` ones."""

    __slots__ = ("labels", "open", "closed", "categories")

    def __init__(
        self, labels: int, open_: Completion, closed: list[tuple[Completion, Stands, float]], categories: Bundle | None
    ) -> None:
        self.labels = labels
        self.open = open_
        self.closed = closed
        self.categories = categories


class Memory:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.categories = Categories(grammar)
        self.steps = Steps(self.categories)
        self.states = States(self.steps)
        self.chains = Chains(self.states)
        self.bundles = Bundles(self.chains)
        self.automata = Automata(grammar.pheno, open_only=False)
        self.open_automata = Automata(grammar.pheno, open_only=True)
        self.root_cores = grammar.pheno.mask(label for label in grammar.pheno.roots if label in grammar.pheno.automata)
        self.root_starts = self.automata.starts(self.root_cores)
        self.spans = Memo(Spans)
        self.standing = Memo(self._standing)
        self.rooted = Memo(self._rooted)
        self.lookups: dict[Any, Any] = {}
        self.layouts: dict[Any, tuple[float, Any] | None] = {}
        self._words: dict[Sequence[Placement], Word] = {}
        self._stands: dict[Any, Stands] = {}

    @property
    def size(self) -> int:
        spans = sum(4 * len(spans) for spans in list(self.spans.values()))
        return self.categories.size + self.automata.size + self.open_automata.size + 20 * len(self.layouts) + spans

    def stands(self, towers: Iterable[tuple[Tower, float]]) -> Stands:
        bit = self.grammar.pheno.bit
        key = tuple([(bit[tower.chain[-1]], tower, tower.cost + cost) for tower, cost in towers])
        return self._stands.get(key) or self._stands.setdefault(key, Stands(key))

    def shape(self, labels: int, inner: int = 0) -> Shape:
        """The shape of a stretch with these labels over it, and the `inner` ones within it."""
        return True, labels & self.grammar.matched, labels & self.grammar.covered | inner

    def word(self, placements: Sequence[Placement], budget: Budget) -> Word:
        found = self._words.get(placements)
        if found is None:
            towers = self.grammar.pheno.towers
            open_: dict[Stored, list[tuple[Tower, float]]] = {}
            for label, category, cost in placements:
                open_.setdefault(category, []).extend((tower, cost) for tower in towers[label] if not tower.enclosure)
            stands = {category: self.stands(found) for category, found in open_.items() if found}
            found = self._words[placements] = Word(placements, stands, self.witnessed(placements, towers, budget))
            self.categories.size += 10 + 4 * len(placements)
        return found

    def witnessed(
        self, placements: Sequence[Placement], towers: Mapping[str, list[Tower]], budget: Budget
    ) -> list[tuple[Completion, Stands]]:
        """The towers with sponsors over a word that its unary chains can witness."""
        found = []
        for label in dict.fromkeys(label for label, _, _ in placements):
            readings = [((cost, None), category) for placed, category, cost in placements if placed == label]
            for enclosure, stands in self._by_enclosure(towers.get(label, ())):
                completion = self.bundles.complete(readings, False, self.shape(enclosure.labels), enclosure, budget)
                if completion.categories:
                    found.append((completion, stands))
        return found

    def _by_enclosure(self, towers: Iterable[Tower]) -> list[tuple[Enclosure, Stands]]:
        groups: dict[Enclosure, list[tuple[Tower, float]]] = {}
        for tower in towers:
            if tower.enclosure:
                groups.setdefault(tower.enclosure, []).append((tower, 0))
        return [(enclosure, self.stands(group)) for enclosure, group in groups.items()]

    def seed(self, word: Word, fields: int, budget: Budget) -> Seed:
        readings = [((s.floor(fields), s), category) for category, s in word.open.items() if s.fields & fields]
        closed = [(completion, s, s.floor(fields)) for completion, s in word.closed if s.fields & fields]
        labels = _labels_in(fields, [*word.open.values(), *[stands for _, stands, _ in closed]])
        completion = self.bundles.complete(readings, False, self.shape(labels), None, budget)
        categories = completion.categories
        for other, _, _ in closed:
            categories = self.bundles.union(categories, other.categories)
        found = word.seeds[fields] = Seed(labels, completion, closed, categories)
        return found

    def _standing(self, cores: int, fields: int) -> Standing:
        closed, open_, labels, open_labels = [], [], 0, 0
        for core in bits_of(cores):
            groups = self._by_enclosure(tower for _, tower in self.automata.towers[core])
            closed += [(core, enclosure, s, s.floor(fields)) for enclosure, s in groups if s.fields & fields]
            labels |= _labels_in(fields, [stands for _, stands in groups])
            if self.open_automata.rises[core] & fields:
                open_.append(core)
                open_labels |= _labels_in(fields, [self.stands((t, 0) for _, t in self.open_automata.towers[core])])
        self.categories.size += 10
        return closed, open_, labels | open_labels, open_labels

    def _rooted(self, cores: int) -> list[tuple[int, Enclosure, Stands]]:
        """How regions over the whole sentence are roots."""
        pheno = self.grammar.pheno
        return [
            (core, *group)
            for core in bits_of(cores)
            for group in self._by_enclosure(pheno.roots.get(pheno.label[core], ()))
        ]


def _labels_in(fields: int, all_stands: Iterable[Stands]) -> int:
    labels = 0
    for stands in all_stands:
        for field, tower, _ in stands.towers:
            if field & fields:
                labels |= tower.labels
    return labels
