"""A sentence's words as movable pieces: their readings at each place, their spelling, and their punctuation."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from itertools import product
from typing import Any

from tgc.generation.engine import Engine
from tgc.generation.linearisation.commas import COMMA
from tgc.generation.linearisation.unordered import FIRST, LAST, PLACES, Labels
from tgc.runtime.lexicon.lookup import Lookup
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Costed
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.text.sentences import read_sentence
from tgc.runtime.text.tokens import Token

Marks = tuple[Token, ...]
Placed = frozenset[tuple[str, FeatureStructure]]
_COLUMNS = ("lemma", "upos", "xpos")
_CLOSING, _OPENING = ".,;:!?)]…", "([¿¡"


class Piece:
    """A word with one finished category. `first` is its spelling at the start of a sentence and `token` elsewhere.

    The marks `before` and `after` it go where it goes.
    """

    def __init__(self, first: Token, token: Token, before: Marks, after: Marks, placed: Sequence[Placed]) -> None:
        self.first = first
        self.token = token
        self.before = before
        self.after = after
        self.readings = frozenset(category for found in placed for _, category in found)
        self.labels: Labels = tuple([tuple(sorted({label for label, _ in found})) for found in placed])

    def with_comma(self, is_wanted: bool, comma: Token) -> Piece:
        """The same with no commas of its own, but one before it if that is wanted."""
        piece = copy(self)
        piece.before, piece.after = (tuple([m for m in marks if m.key != COMMA]) for marks in (self.before, self.after))
        piece.before = (comma, *piece.before) if is_wanted else piece.before
        return piece


class Wording:
    """Marks that are no words stay at the sentence's ends. Others are left out unless a neighbour's reading asks.

    `without_commas` numbers the words that are no commas, and `after_commas` those of them that follow one.
    """

    def __init__(self, engine: Engine, parsing: SentenceParse) -> None:
        self.engine = engine
        tokens, positions = parsing.tokens, parsing.positions
        self.words = [tokens[position] for position in positions]
        bounds = [-1, *positions, len(tokens)]
        self.gaps = [tuple(tokens[start + 1 : end]) for start, end in zip(bounds, bounds[1:], strict=False)]
        self.without_commas = [number for number, word in enumerate(self.words) if word.form != COMMA]
        self.after_commas = {
            number
            for previous, number in zip(self.without_commas, self.without_commas[1:], strict=False)
            if any(token.form == COMMA for token in tokens[positions[previous] + 1 : positions[number]])
        }
        self.comma = next((token for token in tokens if token.form == COMMA), Token(COMMA))
        self._readings = parsing.readings
        self._moving_marks = {word.key for word in self.words if word.is_mark}
        self._caseless = parsing.lookup.caseless
        self._offered = [
            [group.lookup_token.tags for group, _ in own.groups if group.lookup_token.tags != word.tags]
            for word, own in zip(self.words, parsing.found, strict=True)
        ]
        self._pieces: dict[tuple[int, FeatureStructure], Piece] = {}
        self._starts_with_capital = self.words[0].form[:1].isupper() and (bool(self.gaps[-1]) or self._is_lower_case())

    def piece(self, number: int, finished: FeatureStructure) -> Piece:
        if (number, finished) not in self._pieces:
            self._pieces[number, finished] = self._piece(number, finished)
        return self._pieces[number, finished]

    def _piece(self, number: int, finished: FeatureStructure) -> Piece:
        first = token = self.words[number]
        before = self.gaps[number] if number else ()
        after = self.gaps[number + 1] if number + 1 < len(self.words) else ()

        def placed(before: Marks, after: Marks) -> list[Placed]:
            return [self._placed(first if p & FIRST else token, number, before, after, p, finished) for p in PLACES]

        if token.context[2] and token.form[:1].isupper():
            if self._owes_capital_to_place(number, finished) or not any(placed(before, after)[::2]):
                token = token.variant(_uncapitalised(token.form), token.tags)
        elif self._starts_with_capital:
            plain, first = placed(before, after), token.variant(capitalised(token.form), token.tags)
            if any(own - with_capital for own, with_capital in zip(plain, placed(before, after), strict=True)):
                first = token
        found = placed(before, after)
        before = before if before and placed((), after) != found else ()
        after = after if after and placed(before, ()) != found else ()
        return Piece(first, token, before, after, found)

    def _is_lower_case(self) -> bool:
        return any(self._owes_capital_to_place(0, reading) for reading, _ in self._readings[0])

    def _owes_capital_to_place(self, number: int, finished: FeatureStructure) -> bool:
        """By the spelling that the lexicon lists with this category, or else by the lemma."""
        word, engine = self.words[number], self.engine

        def lookup(token: Token) -> Lookup:
            return Lookup(engine.categories, engine.cache.lookups, token, engine.budget)

        def fits(readings: list[Costed]) -> bool:
            return any(engine.subsumes(reading, finished) for reading, _ in readings)

        if word.key[1:2].isupper() or (not word.tags and fits(lookup(word).listed(word.key))):
            return False
        if not word.tags and fits(lookup(word).listed(_uncapitalised(word.key))):
            return not self._has_capitalised_peer(number, finished)
        tagged = [word.variant(word.form, tags) for tags in (word.tags, *self._offered[number]) if tags]
        lemmas = (lemma for token in tagged if fits(lookup(token).by_tags()) for lemma in token.values("lemma"))
        return next(lemmas, "")[:1].islower()

    def _has_capitalised_peer(self, number: int, finished: FeatureStructure) -> bool:
        """A lexicon may list even names in lower case. Then another word of the type shows how they are written."""
        listed = self.engine.grammar.lexicon.words
        return any(
            word.key[:1].isupper()
            and word.key not in listed
            and any(r.sorts[0] == finished.sorts[0] for r, _ in readings)
            for word, readings in list(zip(self.words, self._readings, strict=True))[number + 1 :]
        )

    def _placed(
        self, word: Token, number: int, before: Marks, after: Marks, place: int, finished: FeatureStructure
    ) -> Placed:
        """The placements that can grow into a finished category."""
        engine = self.engine
        left = tuple([mark.key for mark in (self.gaps[0] if place & FIRST else before)])
        right = tuple([mark.key for mark in (self.gaps[-1] if place & LAST else after)])
        contexts = [(left, right, bool(place & FIRST), bool(place & LAST))]
        if self._moving_marks:  # They can come next to any word, and the first word need not be the first piece.
            extras = [(), *[(mark,) for mark in self._moving_marks]]
            lefts = {left, *extras, word.context[0], tuple([mark.key for mark in self.gaps[0]])}
            rights = {right, *extras, word.context[1], tuple([mark.key for mark in self.gaps[-1]])}
            contexts = [(a, b, bool(p & FIRST), bool(p & LAST)) for a in lefts for b in rights for p in PLACES]
        found = set()
        for context, tags in product(contexts, [word.tags, *self._offered[number]]):
            token = Token(word.form, tags)
            token.context = context
            lookup = Lookup(engine.categories, engine.cache.lookups, token, engine.budget)
            if tags == word.tags:
                readings, _ = lookup.readings(self._caseless, bool(engine.options.get("guess")))
            else:
                readings = lookup.by_tags()
            found |= {(label, category) for label, category, _ in lookup.placed_readings(readings)}
        return frozenset(placement for placement in found if engine.subsumes(placement[1], finished))

    def tokens(self, pieces: Sequence[Piece]) -> list[Token]:
        """The sentence that pieces make in this order."""
        found = [*self.gaps[0], pieces[0].first]
        for previous, piece in zip(pieces, pieces[1:], strict=False):
            shared = previous.after == piece.before
            found += [*previous.after, *(() if shared else piece.before), piece.token]
        return [*found, *self.gaps[-1]]


def _uncapitalised(word: str) -> str:
    return word[:1].lower() + word[1:]


def capitalised(word: str) -> str:
    return word[:1].title() + word[1:] if word.islower() else word


def as_input(token: Token) -> Any:
    """A token as `parse` takes it."""
    if not token.tags:
        return token.form
    feats: dict[str, list[str]] = {}
    for key, value in token.tags:
        feats.setdefault(key, []).append(value)
    return {"form": token.form, **{key: feats.pop(key)[0] for key in _COLUMNS if key in feats}, "feats": feats}


def text_of(engine: Engine, forms: list[str]) -> str:
    """Text that is read as these tokens: with punctuation as people type it, or else as a list."""
    if forms[-1:] == ["."] and len(forms) > 1 and forms[-2].endswith("."):
        forms = forms[:-1]  # The full stop of an abbreviation or an ordinal ends the sentence too.
    spaced = " ".join(forms)
    if all(map(str.isalnum, forms)):
        return spaced
    tight = forms[0] + "".join(
        form if form[:1] in _CLOSING or previous in _OPENING else f" {form}"
        for previous, form in zip(forms, forms[1:], strict=False)
    )
    for text in (tight, spaced):
        tokens = read_sentence(text, engine.grammar.lexicon.words, engine.grammar.conventions)
        if [token.form for token in tokens] in (forms, [*forms[:-1], forms[-1].removesuffix("."), "."]):
            return text
    return "[" + ", ".join("'" + form.replace("'", "''") + "'" for form in forms) + "]"
