"""Tell Windows-1252 from Windows-1250, where a text that is not Unicode gives the evidence."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable

WESTERN, CENTRAL = "cp1252", "cp1250"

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


def choose(lines: Iterable[bytes], known: Callable[[str], bool] | None = None) -> str | None:
    """The code page that these lines speak for, or None. `known` says whether a lexicon has a word."""
    pairs = [(plausible(line, WESTERN), plausible(line, CENTRAL)) for line in lines]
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
