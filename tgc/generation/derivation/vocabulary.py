"""From a category to the words that can have it. A large lexicon is looked at only as far as it is asked about."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import suppress
from functools import cached_property, reduce
from operator import or_
from typing import NamedTuple

from tgc.generation.engine import Engine
from tgc.generation.linearisation.unordered import FIRST, LAST, PLACES, Labels
from tgc.runtime.lexicon.lookup import Lookup, PlacedReading
from tgc.runtime.logic.signature import Signature
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Costed
from tgc.runtime.model.lexicon import Entry, unescape_field
from tgc.runtime.support.errors import ParserError
from tgc.runtime.support.limits import Budget
from tgc.runtime.text.tokens import AFTER, BEFORE, CAPITALISED, FINAL, INITIAL, Question, Token

_ABOUT_MARKS = {BEFORE, AFTER}
_ABOUT_PLACE = {*_ABOUT_MARKS, INITIAL, FINAL}
_ABOUT_FORM = {"form", "lower", CAPITALISED}
_MAX_OPEN_STEPS = 50_000
_Neighbours = tuple[tuple[str, ...], tuple[str, ...]]


class Lexeme:
    """The words that the parser cannot tell apart once they are placed with one category.

    A lexeme that is not placed yet has a reading as its category, and the placed ones as `placed`.
    """

    __slots__ = ("category", "labels", "cost", "words", "placed")

    def __init__(self, category: FeatureStructure, labels: Labels, cost: float) -> None:
        self.category = category
        self.labels = labels
        self.cost = cost
        self.words: dict[str, None] = {}
        self.placed = [self]

    def only(self, word: str) -> Lexeme:
        """The same with just one of its words."""
        narrowed = Lexeme(self.category, self.labels, self.cost)
        narrowed.words, narrowed.placed = {word: None}, self.placed
        return narrowed


class Listing(NamedTuple):
    """An entry, the number of its paradigm cell if it has one, and the atoms for its parameters."""

    entry: Entry
    cell: str | None
    atoms: list[str]


class ParadigmCell:
    """The words of one `listing`; without one, a single word."""

    __slots__ = ("listing", "words", "readings", "lexemes")

    def __init__(self, listing: Listing | None) -> None:
        self.listing = listing
        self.words: list[str] = []
        self.readings: list[FeatureStructure] | None = None
        self.lexemes: list[Lexeme] | None = None

    @property
    def number(self) -> str | None:
        """The same for this cell of all lemmas that share the paradigm."""
        return self.listing.cell if self.listing else None


class Paradigm:
    """The cells of one entry. Each of their readings is as specific as one of the `outlines`, if those are known."""

    __slots__ = ("cells", "outlines", "types")

    def __init__(self, outlines: list[FeatureStructure] | None, signature: Signature) -> None:
        self.types = -1 if outlines is None else reduce(or_, [signature.mask(own.sorts[0]) for own in outlines], 0)
        self.cells: dict[str, ParadigmCell] = {}
        self.outlines = outlines


class Vocabulary:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self.lexicon = engine.grammar.lexicon
        self._lexemes: dict[tuple[FeatureStructure, Labels], Lexeme] = {}
        self._fitting: dict[FeatureStructure, list[Paradigm]] = {}
        self._categories: dict[str, set[FeatureStructure]] = {}

    @property
    def types(self) -> int:
        """The mask of the types that words may have."""
        return reduce(or_, [paradigm.types for paradigm in self._paradigms], 0)

    def of_type(self, name: str) -> list[Paradigm]:
        """Those that may have a word of a type."""
        types = self.engine.grammar.signature.mask(name)
        return [paradigm for paradigm in self._paradigms if paradigm.types & types]

    def lexemes(self, goal: FeatureStructure) -> list[Lexeme]:
        """All that unify with a category, each with all its words."""
        cells = (cell for paradigm in self.paradigms(goal) for cell in paradigm.cells.values())
        return list(dict.fromkeys(lexeme for cell in cells for lexeme in self.in_cell(cell, goal)))

    def paradigms(self, goal: FeatureStructure) -> list[Paradigm]:
        """Those that may have a word for a category."""
        if goal not in self._fitting:
            may_unify, types = self.engine.may_unify, self.engine.grammar.signature.mask(goal.sorts[0])
            self._fitting[goal] = [
                paradigm
                for paradigm in self._paradigms
                if paradigm.types & types
                and (paradigm.outlines is None or any(may_unify(goal, outline) for outline in paradigm.outlines))
            ]
        return self._fitting[goal]

    def in_cell(self, cell: ParadigmCell, goal: FeatureStructure) -> list[Lexeme]:
        if cell.readings is None:
            cell.readings, varies = self._readings(cell)
            if varies:
                cell.lexemes = self._place_all(cell)
        if cell.lexemes is None:
            if not any(self.engine.may_unify(goal, reading) for reading in cell.readings):
                return []
            cell.lexemes = self._place_all(cell)
        return [lexeme for lexeme in cell.lexemes if self.engine.meet(goal, lexeme.category)]

    def unplaced(self, cell: ParadigmCell, goal: FeatureStructure) -> list[Lexeme]:
        """A cell's readings that can be placed so as to unify with a category."""
        placed, found = self.in_cell(cell, goal), []
        for reading in cell.readings if placed and cell.readings else ():
            if own := [lexeme for lexeme in placed if self.engine.subsumes(reading, lexeme.category)]:
                found.append(Lexeme(reading, (), min(lexeme.cost for lexeme in own)))
                found[-1].placed, found[-1].words = own, dict.fromkeys(cell.words)
        return found or placed

    def has(self, word: str, lexeme: Lexeme) -> bool:
        """Whether the parser gives a word this category. A cut in another entry may hide it."""
        if word not in self._categories:
            self._categories[word] = set(self._placed(ParadigmCell(None), word)[0])
        return lexeme.category in self._categories[word]

    def _lookup(self, word: str, neighbours: _Neighbours = ((), ()), place: int = 0) -> Lookup:
        engine = self.engine
        token = Token(word)
        token.context = (*neighbours, bool(place & FIRST), bool(place & LAST))
        return Lookup(engine.categories, engine.cache.lookups, token, engine.budget)

    def _look_up(self, lookup: Lookup, cell: ParadigmCell, word: str) -> list[Costed]:
        self.engine.budget.check_time()
        return lookup.tried([cell.listing]) if cell.listing else lookup.listed(word)

    def _readings(self, cell: ParadigmCell) -> tuple[list[FeatureStructure], bool]:
        """A cell's readings, and whether they depend on the word or on its place."""
        lookup = self._lookup(cell.words[0])
        return [category for category, _ in self._look_up(lookup, cell, cell.words[0])], bool(lookup.peeked)

    def _place_all(self, cell: ParadigmCell) -> list[Lexeme]:
        placed, peeked = self._placed(cell, cell.words[0])
        groups = [(placed, cell.words)]
        if peeked & _ABOUT_FORM:
            groups = [(self._placed(cell, word)[0], [word]) for word in cell.words]
        found: dict[Lexeme, None] = {}
        for placed, words in groups:
            for category, (labels, cost) in placed.items():
                lexeme = self._lexemes.setdefault((category, labels), Lexeme(category, labels, cost))
                lexeme.words.update(dict.fromkeys(words))
                found[lexeme] = None
        return list(found)

    def _placed(
        self, cell: ParadigmCell, word: str
    ) -> tuple[dict[FeatureStructure, tuple[Labels, float]], set[Question]]:
        """The labels and the least cost of each placed category, and what was read of the token."""
        labels: dict[FeatureStructure, list[set[str]]] = {}
        costs: dict[FeatureStructure, float] = {}
        anywhere, peeked = self._placed_at(cell, word, 0, [((), ())])
        for place in PLACES:
            placed_readings = anywhere
            if peeked & _ABOUT_PLACE:
                placed_readings, more = self._placed_at(cell, word, place, [((), ())])
                if more & _ABOUT_MARKS:
                    placed_readings, more = self._placed_at(cell, word, place, self._neighbours)
                peeked |= more
            for label, category, cost in placed_readings:
                labels.setdefault(category, [set() for _ in PLACES])[place].add(label)
                costs[category] = min(cost, costs.get(category, cost))
        return {c: (tuple([tuple(sorted(own)) for own in labels[c]]), costs[c]) for c in labels}, peeked

    def _placed_at(
        self, cell: ParadigmCell, word: str, place: int, neighbours: list[_Neighbours]
    ) -> tuple[list[PlacedReading], set[Question]]:
        placed_readings: list[PlacedReading] = []
        peeked: set[Question] = set()
        for marks in neighbours:
            lookup = self._lookup(word, marks, place)
            placed_readings += lookup.placed_readings(self._look_up(lookup, cell, word))
            peeked.update(lookup.peeked)
        return placed_readings, peeked

    @cached_property
    def _neighbours(self) -> list[_Neighbours]:
        """The marks that can stand before and after a generated word: none, or those that the lexicon lists."""
        listed = [word for word in self.lexicon.words if not word.isalnum() and Token(word).is_mark]
        marks: list[tuple[str, ...]] = [(), *[(mark,) for mark in listed]]
        return [(before, after) for before in marks for after in marks]

    @cached_property
    def _paradigms(self) -> list[Paradigm]:
        lexicon, paradigms = self.lexicon, dict[Hashable, Paradigm]()
        is_rewritten = bool(lexicon.rules or lexicon.framed_rules or lexicon.checks)

        def add(key: Hashable, name: str, listing: Listing | None, word: str) -> None:
            if key not in paradigms:
                paradigms[key] = Paradigm(self._outlines(listing, word), self.engine.grammar.signature)
            paradigms[key].cells.setdefault(name, ParadigmCell(listing)).words.append(word)

        for word, fields in lexicon.words.items():
            if is_rewritten:
                add(word, word, None, word)
                continue
            for field in filter(None, fields.split("\t")):
                number, cell, *atoms = field.split("/") if "/" in field else (field, "")
                listing = Listing(lexicon.entries[int(number)], cell, [unescape_field(a) for a in atoms])
                add((number, *atoms), field, listing, word)
        for entry in lexicon.open_entries:
            for word in dict.fromkeys(self._named_by(entry)):
                add((entry, word), word, None if is_rewritten else Listing(entry, None, [word]), word)
        return list(paradigms.values())

    def _outlines(self, listing: Listing | None, word: str) -> list[FeatureStructure] | None:
        if listing is None:
            return None
        lookup = self._lookup(word)
        readings = lookup.tried([listing._replace(cell=None)])
        return None if lookup.peeked else [category for category, _ in readings]

    def _named_by(self, entry: Entry) -> Iterator[str]:
        """The words that an entry for a variable names, as by `member/2`. One that only tests words names none."""
        m = self.engine.categories.machine(Budget(0, 0, _MAX_OPEN_STEPS))
        node, word = m.new(), m.new()
        with suppress(ParserError):
            for _ in m.solve((entry.code, (node, word))):
                sort = m.sort(word)
                if type(sort) is tuple and sort[1] == 0:
                    yield str(sort[0])
