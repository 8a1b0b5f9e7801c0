"""Tell Windows-1252, Windows-1250 and Latin-2 apart, where a text that is not Unicode gives the evidence."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable

WESTERN, CENTRAL, LATIN2 = "cp1252", "cp1250", "iso-8859-2"

_ALPHABETS = {
    WESTERN: ("äöüßéàç", "àâçéèêëîïôœùûüÿ", "àèéìòù", "áéíóúüñ", "áàâãçéêíóôõú", "æøåéôòè", "åäöé", "áðéíóúýþæö"),
    CENTRAL: ("čćđšž", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ"),
}
_WORD = re.compile(r"[^\W\d_]+")
_VOWELS = frozenset("aeiouyáéíóúý")
# Vowels in Windows-1252 whose bytes are consonants in Windows-1250.
_VOWEL_OR_CONSONANT = re.compile("[èæøòàåœ]")
# What other code pages look like when read as one of these two: signs in words, or no plain letters at all.
_GARBLED = re.compile(
    r"[a-z][ŠŽŒŸŚŤŹ”][a-z]|[A-Za-z][ƒ„†‡ˆ‰˜™¢£¤¥¦§¨©ª¬¯°±²³µ¶¸¹º¼½¾¿×÷ˇ˘˛˝˙][a-zß-ÿ]|[^\W\d_A-Za-z]{5}"
    r"|[\x80-\x9f]|(?<!\S)[©®¦¬ˇ][a-z]{2}"
)
_MARGIN = 4
_WORDS_LOOKED_UP = 200


def plausible(line: bytes, page: str) -> str | None:
    """The line in this code page, unless it has bytes that the page lacks or comes out garbled."""
    try:
        text = line.decode(page)
    except UnicodeDecodeError:
        return None
    return None if _GARBLED.search(text) else text


def choose(lines: Iterable[bytes], known: Callable[[str], bool] | None = None, is_central: bool = False) -> str | None:
    """The code page that these lines speak for, or None. `known` says whether a lexicon has a word.

    With `is_central`, earlier lines have ruled the western page out.
    """
    lines = list(lines)
    central = _central_page(lines, known)
    if is_central:
        return central
    side = _western_or_central(lines, central or CENTRAL, known)
    return central if side == CENTRAL else side


def central_pages_differ(lines: Iterable[bytes]) -> bool:
    return any(line.decode(CENTRAL, "replace") != line.decode(LATIN2) for line in lines)


def _central_page(lines: list[bytes], known: Callable[[str], bool] | None) -> str | None:
    """The two have most letters in the same places, but not š, ž, ś, ź, ą, ľ and ť."""
    if not central_pages_differ(lines) or any(re.search(b"[\x80-\x9f]", line) for line in lines):
        return CENTRAL
    words = {page: _words(line.decode(page) for line in lines) for page in (CENTRAL, LATIN2)}
    faults = {page: _strays(words[page], CENTRAL) + sum(not plausible(line, page) for line in lines) for page in words}
    if faults[CENTRAL] == faults[LATIN2] and known:
        for page, other in ((CENTRAL, LATIN2), (LATIN2, CENTRAL)):
            faults[other] += sum(map(known, sorted(words[page] - words[other])[:_WORDS_LOOKED_UP]))
    return None if faults[CENTRAL] == faults[LATIN2] else min(faults, key=faults.__getitem__)


def _western_or_central(lines: list[bytes], central_page: str, known: Callable[[str], bool] | None) -> str | None:
    pairs = [(plausible(line, WESTERN), plausible(line, central_page)) for line in lines]
    if page := _winner(
        sum(c is None and w is not None for w, c in pairs), sum(w is None and c is not None for w, c in pairs), 1
    ):
        agreed = sum(w is not None and c is not None for w, c in pairs)
        garbled = sum(w is None and c is None for w, c in pairs)
        if garbled <= agreed:
            return page
    western = _words(w for w, c in pairs if w and c)
    central = _words(c for w, c in pairs if w and c)
    only_western, only_central = sorted(western - central), sorted(central - western)
    if known:
        hits = (sum(map(known, words[:_WORDS_LOOKED_UP])) for words in (only_western, only_central))
        if page := _winner(next(hits), next(hits), 1):
            return page
    by_alphabet = _winner(_strays(central, CENTRAL), _strays(western, WESTERN), 1)
    by_syllables = _winner(*_syllable_votes(only_western), 2)
    return None if by_alphabet and by_syllables and by_alphabet != by_syllables else by_alphabet or by_syllables


def _winner(for_western: int, for_central: int, least: int) -> str | None:
    if for_western >= max(least, _MARGIN * for_central):
        return WESTERN
    return CENTRAL if for_central >= max(least, _MARGIN * for_western) else None


def _words(lines: Iterable[str]) -> set[str]:
    return {word for line in lines for word in _WORD.findall(line) if not word.isascii()}


def _strays(words: set[str], page: str) -> int:
    """How many letters lie outside the alphabet, of all that use this code page, that fits the words best."""
    letters = Counter(letter for word in words for letter in word.lower() if not letter.isascii())
    return min(sum(n for letter, n in letters.items() if letter not in alphabet) for alphabet in _ALPHABETS[page])


def _syllable_votes(western_words: list[str]) -> tuple[int, int]:
    """A doubtful letter is a consonant before a vowel (trèi, trči), and a vowel away from any (père, pčre)."""
    vowels = consonants = 0
    for word in map(str.lower, western_words):
        for match in _VOWEL_OR_CONSONANT.finditer(word):
            if word[match.end() : match.end() + 1] in _VOWELS:
                consonants += 1
            elif word[: match.start()][-1:] not in _VOWELS:
                vowels += 1
    return vowels, consonants
