"""How one language is written, as its grammar declares it. docs/real-text.md has the notation."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping, Sequence

ANY_STEM = "…"
"""What stands for the `_` of a pattern such as `_+'(in)'`."""


class Conventions:
    """Each argument is the declaration of that name. A pattern is a word, or `ANY_STEM` and an ending."""

    def __init__(
        self,
        *,
        abbreviations: Iterable[str] = (),
        leading_abbreviations: Iterable[str] = (),
        ordinals: int = 0,
        sentence_openers: Iterable[str] = (),
        openers_after_headings: Iterable[str] = (),
        number_marks: Iterable[str] = (),
        open_hyphen_before: Iterable[str] = (),
        respellings: Mapping[str, Sequence[str]] | None = None,
        ignored_tags: Iterable[str] = (),
        multiword_tokens: Mapping[str, Sequence[str]] | None = None,
        split_marks: Iterable[str] = (),
        part_tags: Mapping[str, Mapping[str, str]] | None = None,
    ) -> None:
        self.leading_abbreviations = frozenset(map(abbreviation_key, leading_abbreviations))
        self.abbreviations = self.leading_abbreviations.union(map(abbreviation_key, abbreviations))
        self.ordinals = ordinals
        self.sentence_openers = frozenset(word.lower() for word in sentence_openers)
        self.openers_after_headings = frozenset(word.capitalize() for word in openers_after_headings)
        self.number_marks = frozenset(number_marks)
        self.open_hyphen_before = frozenset(open_hyphen_before)
        self.respellings = Patterns(respellings or {})
        self.ignored_tags = frozenset(ignored_tags)
        self.multiword_tokens = Patterns(multiword_tokens or {})
        self.split_marks = frozenset(split_marks)
        self.part_tags = part_tags or {}

    def opens_sentence(self, word: str, listed: Container[str]) -> bool:
        """Whether a word has a capital that only the start of a sentence explains."""
        if not word[:1].isupper() or (len(word) > 1 and word.isupper()):
            return False
        if self.sentence_openers:
            return word.lower() in self.sentence_openers
        return word.lower() in listed and word not in listed

    def other_spellings(self, word: str) -> Sequence[str]:
        """The words that this one may stand for."""
        if declared := self.respellings.applied_to(word):
            return declared
        if word.isalnum():
            return ()
        if ". " in word:
            closed = word.replace(". ", ".")
            return [closed, *self.respellings.applied_to(closed)]
        if abbreviation_key(word + ".") in self.abbreviations:
            return [word + "."]
        return [word[1:]] if word[:1] == "-" and word[1:2].isalpha() else ()


class Patterns:
    """A table from words and endings to what they are rewritten as."""

    def __init__(self, table: Mapping[str, Sequence[str]]) -> None:
        self._words = {pattern: found for pattern, found in table.items() if not pattern.startswith(ANY_STEM)}
        self._by_ending = {pattern[1:]: found for pattern, found in table.items() if pattern.startswith(ANY_STEM)}
        self._endings = tuple(sorted(self._by_ending, key=len, reverse=True))

    def applied_to(self, word: str) -> Sequence[str]:
        """What the word itself is rewritten as, in any case, or else its longest ending."""
        if found := self._words.get(word) or self._words.get(word.lower()):
            return found
        if word.endswith(self._endings) and word[0].isalnum():
            for ending in self._endings:
                if word.endswith(ending) and (stem := word[: -len(ending)])[-1:].isalnum():
                    return [result.replace(ANY_STEM, stem, 1) for result in self._by_ending[ending]]
        return ()


def abbreviation_key(abbreviation: str) -> str:
    return abbreviation.replace(" ", "").lower()


NO_CONVENTIONS = Conventions()
