"""The changes that are tried on a sentence. Each search yields those after which it parses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tgc.explanation.answer import CLASH, EXTRA, MISSING, ORDER
from tgc.explanation.lexemes import Lexemes
from tgc.explanation.repairs.drafts import NEW, Draft, Piece, gaps, word_indices
from tgc.explanation.repairs.features import Features
from tgc.explanation.repairs.trials import Offer, Outcome, Trials
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.wording import MissingWording

# What each change costs, in the units of the grammar's own costs.
FORM_COST = 3.0
_PER_CLASH, _PER_LETTER = 0.5, 0.02
_MOVE_COST, _PER_WORD_PASSED, _PER_WORD_MOVED = 3.5, 0.2, 2.0
_MISSING_COST = 2.5
_EXTRA_COST, _PER_EXTRA_WORD = 7.0, 1.5

_PARSES_OF_FORMS = 8
_LONGEST_PHRASE = 3
_SHORTEST_PARTICLE = 2


class Repair(NamedTuple):
    """A `draft` that parses, the `kind` of fault that it mends, and the `cost` of the change and the parse together.

    `changed` are the pieces that have moved, come or gone. `name` is the grammar's word for a missing or split one.
    """

    kind: str
    draft: Draft
    cost: float
    changed: Sequence[Piece] = ()
    name: str = ""


class Editor:
    def __init__(self, trials: Trials, lexemes: Lexemes, features: Features, draft: Draft) -> None:
        self.trials = trials
        self.lexemes = lexemes
        self.features = features
        self.draft = draft
        self.dictionary = trials.lookup.dictionary if any(piece.analyses for piece in draft) else None

    def _piece(self, form: str, position: int = NEW) -> Piece:
        if self.dictionary is None or form in self.lexemes.lexicon.words:
            return Piece(form, position)
        return Piece(form, position, tuple(self.dictionary.analyses_alone(form)))

    def other_forms(self) -> Iterator[Repair]:
        """All words may change in one parse. If that is too much work, each is tried by itself."""
        lattice = [[Offer(piece), *self._forms_of(piece)] for piece in self.draft]
        was_cut_short, self.trials.cut_short = self.trials.cut_short, False
        outcomes = self.trials.of_lattice(lattice, _PARSES_OF_FORMS)
        if self.trials.cut_short and not outcomes:
            for index in (index for index, offers in enumerate(lattice) if len(offers) > 1):
                outcomes += self.trials.of_lattice([own if at == index else own[:1] for at, own in enumerate(lattice)])
        self.trials.cut_short |= was_cut_short
        for draft, cost in outcomes:
            if changed := [new for new, old in zip(draft, self.draft, strict=True) if new != old]:
                yield Repair(CLASH, draft, cost, changed)

    def _forms_of(self, piece: Piece) -> Iterator[Offer]:
        if piece.is_mark:
            return
        forms = self.lexemes.listed_forms(piece.form) or self.lexemes.dictionary_forms(piece.form, piece.analyses)
        own = [reading for reading, _ in self.trials.readings(piece)]
        for form, distance in forms.items():
            other = self._piece(form, piece.position)
            costs = {
                reading: cost + distance * _PER_LETTER
                for reading, _ in self.trials.readings(other)
                if (cost := self._cost_of_reading(own, reading)) is not None
            }
            if costs:
                yield Offer(other, costs)

    def _cost_of_reading(self, own: Sequence[FeatureStructure], other: FeatureStructure) -> float | None:
        """None for one that is nothing new, or that differs in a way which the grammar has no name for."""
        costs, known = [], self.features.known
        for clashes in (self.features.clashes(reading, other) for reading in own):
            if clashes is not None and all(self.features.has_name(clash.feature, clash.wanted) for clash in clashes):
                costs.append(sum(_PER_CLASH + known[clash.feature].cost for clash in clashes) or _PER_CLASH)
        return FORM_COST + min(costs) if costs and other not in own else None

    def moved_words(self) -> Iterator[Repair]:
        return self._moves(range(1, 2))

    def moved_phrases(self) -> Iterator[Repair]:
        return self._moves(range(2, _LONGEST_PHRASE + 1))

    def _moves(self, lengths: range) -> Iterator[Repair]:
        """Short moves first. Two neighbours that change places are one move."""
        moves = []
        for start, end in self._phrases(lengths):
            rest = [*self.draft[:start], *self.draft[end:]]
            for gap in gaps(self.draft)[: start - end]:
                if abs(gap - start) >= end - start and gap - start != end - start or self._passes_mark(start, end, gap):
                    moves.append(
                        (abs(gap - start), self.draft[start:end], [*rest[:gap], *self.draft[start:end], *rest[gap:]])
                    )
        for distance, block, draft in sorted(moves, key=lambda move: move[0]):
            cost = _MOVE_COST + _PER_WORD_PASSED * distance + _PER_WORD_MOVED * (len(block) - 1)
            yield from _repairs(ORDER, self.trials.of_draft(draft), cost, block)

    def _passes_mark(self, start: int, end: int, gap: int) -> bool:
        return gap == start + 1 and self.draft[end].is_mark

    def _phrases(self, lengths: range) -> Iterator[tuple[int, int]]:
        """The start and end of each row of words that has no mark in it, and is not the whole sentence."""
        words = word_indices(self.draft)
        for length in (length for length in lengths if length < len(words)):
            for first, last in zip(words, words[length - 1 :], strict=False):
                if last - first == length - 1:
                    yield first, last + 1

    def extra_words(self) -> Iterator[Repair]:
        for start, end in self._phrases(range(1, _LONGEST_PHRASE + 1)):
            outcomes = self.trials.of_draft([*self.draft[:start], *self.draft[end:]])
            yield from _repairs(EXTRA, outcomes, _EXTRA_COST + _PER_EXTRA_WORD * (end - start), self.draft[start:end])

    def missing_words(self, wanted: Sequence[MissingWording]) -> Iterator[Repair]:
        offers, names = [], {}
        for name, words, cost in wanted:
            for rank, piece in enumerate(map(Piece, words)):
                names[piece] = name
                readings = [reading for reading, _ in self.trials.readings(piece)]
                offers.append(Offer(piece, dict.fromkeys(readings, cost + rank * _PER_LETTER)))
        lattice = [[Offer(piece)] for piece in self.draft]
        for gap in gaps(self.draft) if offers else ():
            for draft, cost in self.trials.of_lattice([*lattice[:gap], offers, *lattice[gap:]]):
                yield Repair(MISSING, draft, cost + _MISSING_COST, [draft[gap]], names[draft[gap]])

    def split_words(self) -> Iterator[Repair]:
        """A separable first part leaves its word for a later place."""
        for index in word_indices(self.draft):
            piece = self.draft[index]
            for at in range(_SHORTEST_PARTICLE, len(piece.form) - _SHORTEST_PARTICLE):
                particle = Piece(piece.form[:at], piece.position)
                if (name := self._separable(particle)) and (rest := self._as_word(piece.form[at:], piece, particle)):
                    shortened = [*self.draft[:index], rest, *self.draft[index + 1 :]]
                    for gap in range(index + 1, gaps(self.draft).stop):
                        outcomes = self.trials.of_draft([*shortened[:gap], particle, *shortened[gap:]])
                        yield from _repairs(ORDER, outcomes, 0, [particle], name)

    def joined_words(self) -> Iterator[Repair]:
        """A separable word joins another, in the place of either."""
        words = word_indices(self.draft)
        for first, name in ((index, name) for index in words if (name := self._separable(self.draft[index]))):
            for last in (index for index in words if index != first):
                particle, host = self.draft[first], self.draft[last]
                if whole := self._as_word(particle.form + host.form, host):
                    for kept, dropped in ((first, last), (last, first)):
                        draft = [whole if at == kept else own for at, own in enumerate(self.draft) if at != dropped]
                        yield from _repairs(ORDER, self.trials.of_draft(draft), _MOVE_COST, [particle, host], name)

    def _separable(self, piece: Piece) -> str:
        types = self.features.wording.separable
        readings = self.trials.readings(piece) if types and piece.form in self.lexemes.lexicon.words else []
        return next((types[sort] for reading, _ in readings if (sort := str(reading.sorts[0])) in types), "")

    def _as_word(self, form: str, origin: Piece, particle: Piece | None = None) -> Piece | None:
        """The piece for a form if it is a word, with the analyses that it has if a particle follows."""
        if self.dictionary is None:
            return Piece(form, origin.position) if form in self.lexemes.lexicon.words else None
        if not (form in self.lexemes.lexicon.words or self.dictionary.lemmatiser.is_word(form)):
            return None
        analyses = self.dictionary.analyses_alone(form)
        with_particle = [each._replace(particle=particle.form) for each in analyses] if particle else []
        return Piece(form, origin.position, (*analyses, *with_particle))


def _repairs(kind: str, outcomes: list[Outcome], cost: float, changed: Draft, name: str = "") -> list[Repair]:
    return [Repair(kind, outcome.draft, outcome.cost + cost, changed, name) for outcome in outcomes]
