"""What to say of words that have no reading."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.runtime.model.lexicon import Lexicon
from tgc.runtime.support.errors import nearest_names

_NEAREST_SHOWN = 3


def nearest_words(lexicon: Lexicon, word: str) -> list[str]:
    """Words that are one keystroke away come first, and of those the listed ones."""
    dictionary = lexicon.dictionary
    near = dictionary.words_near(word, lexicon.words) if dictionary and not dictionary.missing else []
    return list(dict.fromkeys([*near, *nearest_names(word, lexicon.words, _NEAREST_SHOWN)]))[:_NEAREST_SHOWN]


def installation_advice(lexicon: Lexicon) -> Sequence[str]:
    if lexicon.dictionary and (missing := lexicon.dictionary.missing):
        return [f"This grammar's dictionary is not installed. To use it: pip install {' '.join(missing)}"]
    return []
