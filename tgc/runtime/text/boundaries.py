"""Where one sentence ends and the next begins, among the tokens of a text."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from tgc.runtime.text.characters import is_pictogram
from tgc.runtime.text.conventions import Conventions, abbreviation_key
from tgc.runtime.text.tokens import Token

_STOPS = (".", "!", "?", "…", "。", "！", "？", "؟", "।")
_PAUSES = (",", ";", ":")
_QUOTATION_MARKS = frozenset(("'", '"', "''", "“", "”", "‘", "«", "»", "‹", "›"))
_CLOSING_BRACKETS = (")", "]")
_FEW_WORDS = 3
_MOST_MARKS = 20
_LONGEST_UNKNOWN_ABBREVIATION = 5


class Boundary(NamedTuple):
    """The token `stop` ends a sentence, and the next starts with the token `start`. Both are indices.

    It is not `sure` where the stop may have other work to do, as in an abbreviation or an ellipsis.
    """

    stop: int
    start: int
    sure: bool


def sentence_boundaries(
    tokens: Sequence[Token], listed: Container[str], conventions: Conventions
) -> Iterator[Boundary]:
    """A boundary is found only once a word follows it, so that text can be split as it comes."""
    sentence = _Sentence(tokens, listed, conventions)
    start = 0
    for index in range(len(tokens) - 1):
        if index >= start and (boundary := sentence.read(index)):
            yield boundary
            sentence, start = _Sentence(tokens, listed, conventions), boundary.start


class _Sentence:
    """A sentence whose end is sought: how many `words` it has so far, and whether they end `in_brackets`."""

    def __init__(self, tokens: Sequence[Token], listed: Container[str], conventions: Conventions) -> None:
        self.tokens = tokens
        self.listed = listed
        self.conventions = conventions
        self.words = 0
        self.in_brackets = False

    def read(self, index: int) -> Boundary | None:
        """Take a further token. Does the sentence end with it?"""
        token = self.tokens[index]
        if not token.is_mark:
            self.words += 1
        elif token.key in ("(", "[", *_CLOSING_BRACKETS):
            self.in_brackets = self.words > 0 and token.key not in _CLOSING_BRACKETS
        if token.key.endswith(_STOPS) or (token.is_mark and is_pictogram(token.key)):
            is_numbering = self.words == 1 and token.key[:-1].isdigit()
            return self._boundary_after(index) if self.words and not is_numbering else None
        is_heading = self.words >= _FEW_WORDS and not token.is_mark and not self.in_brackets
        if is_heading and self.tokens[index + 1].key in self.conventions.openers_after_headings:
            return Boundary(index, index + 1, sure=False)
        return None

    def _boundary_after(self, stop: int) -> Boundary | None:
        tokens = self.tokens
        word = _next_word(tokens, stop)
        if word is None or abbreviation_key(tokens[stop].key) in self.conventions.leading_abbreviations:
            return None
        start = stop + 1
        while start < word and _still_belongs(tokens, start):
            start += 1
        following = tokens[word].key
        if self.in_brackets or self._is_doubtful(stop):
            return Boundary(stop, start, sure=False) if self._opens_after(stop, following) else None
        if following[0].islower() and not (word == stop + 1 and self._goes_on_in_lower_case(stop, following)):
            return None
        return Boundary(stop, start, sure=True)

    def _is_doubtful(self, stop: int) -> bool:
        key, previous = self.tokens[stop].key, self.tokens[stop - 1].key
        if key != ".":
            return key == "…" or key not in _STOPS
        if previous.isdigit():
            return not self.conventions.ordinals
        is_short = len(previous) == 1 or (len(previous) == 2 and previous not in self.listed)
        return previous.isalpha() and is_short and not self.conventions.abbreviations

    def _opens_after(self, stop: int, following: str) -> bool:
        """Any capital will do after an ellipsis and, where only names have one, after an ordinal late in a sentence."""
        key, conventions = self.tokens[stop].key, self.conventions
        if conventions.opens_sentence(following, self.listed):
            return True
        if self.in_brackets or not following[0].isupper() or self.words <= _FEW_WORDS:
            return False
        is_ordinal = key[0].isdigit() or (len(key) > 2 and not key.strip("IVX."))
        return key.endswith(("..", "…")) or (is_ordinal and not conventions.sentence_openers)

    def _goes_on_in_lower_case(self, stop: int, following: str) -> bool:
        """A sentence may start in lower case, unless the word before the stop could be an unknown abbreviation."""
        last = self.tokens[stop - 1].key
        is_long = len(last) > _LONGEST_UNKNOWN_ABBREVIATION and following in self.conventions.sentence_openers
        return last in self.listed or last.capitalize() in self.listed or is_long


def _next_word(tokens: Sequence[Token], stop: int) -> int | None:
    """None if there is none, or if a comma or the like shows that the sentence goes on."""
    for index in range(stop + 1, min(stop + _MOST_MARKS, len(tokens))):
        if not tokens[index].is_mark:
            return index
        if tokens[index].key in _PAUSES:
            break
    return None


def _still_belongs(tokens: Sequence[Token], index: int) -> bool:
    """Whether a mark after a stop still belongs to the sentence. A quote that leans on the next word does not."""
    mark, following = tokens[index], tokens[index + 1]
    if mark.key in _QUOTATION_MARKS:
        return following.start > mark.end or (following.is_mark and tokens[index - 1].end == mark.start)
    return mark.key.endswith(_STOPS) or mark.key in _CLOSING_BRACKETS or is_pictogram(mark.key)


def several_sentences(tokens: Sequence[Token], listed: Container[str], conventions: Conventions) -> str:
    """Why typed text is not one sentence, if it is not. A grammar that lists the stop has a use for such text."""
    has_inner_stop = any(token.is_mark and token.end and token.key in _STOPS for token in tokens[:-1])
    for boundary in sentence_boundaries(tokens, listed, conventions) if has_inner_stop else ():
        last, stop, following = tokens[boundary.stop - 1], tokens[boundary.stop], tokens[boundary.start]
        if boundary.sure and stop.key not in listed:
            ending, advice = f"{last.form[-40:]}{stop.form}", "--split parses running text sentence by sentence"
            if stop.end == following.start:
                place = f'between "{ending}" and "{following.form[:40]}"'
                return f"A space is missing {place}, where a sentence ends; {advice}."
            return f'A sentence ends at "{ending}" and another follows; {advice}.'
    return ""
