"""What to say of words that have no reading."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.runtime.model.lexicon import Lexicon
from tgc.runtime.support.errors import UnknownWordError, nearest_names
from tgc.runtime.support.escapes import printable
from tgc.runtime.text.tokens import Token

_NEAREST_SHOWN = 3
_MAX_SUGGESTED_WORDS = 5


def unknown_words(lexicon: Lexicon, tokens: Sequence[Token]) -> UnknownWordError:
    by_form: dict[str, Token] = {}
    for token in tokens:
        by_form.setdefault(token.form, token)
    lines = []
    for number, (word, token) in enumerate(by_form.items()):
        hint = ""
        if word in lexicon.words:
            hint = " It is listed, but no entry for it holds here."
        elif number < _MAX_SUGGESTED_WORDS and (near := nearest_words(lexicon, word)):
            hint = f" Nearest known: {', '.join(near)}."
        lines.append(f"Can't recognise the word {word[:100]}.{_untaken_tags(token)}{hint}")
    lines += installation_advice(lexicon)
    return UnknownWordError("\n".join(map(printable, lines)), list(by_form))


def _untaken_tags(token: Token) -> str:
    named = [f"{key} {value[:40]}" for key, value in token.tags if key in ("upos", "xpos")]
    return f" No token entry takes it with {' and '.join(named)}." if named else ""


def nearest_words(lexicon: Lexicon, word: str) -> list[str]:
    """Words that are one keystroke away come first, and of those the listed ones."""
    dictionary = lexicon.dictionary
    near = dictionary.words_near(word, lexicon.words) if dictionary and not dictionary.missing else []
    return list(dict.fromkeys([*near, *nearest_names(word, lexicon.words, _NEAREST_SHOWN)]))[:_NEAREST_SHOWN]


def installation_advice(lexicon: Lexicon) -> Sequence[str]:
    if lexicon.dictionary and (missing := lexicon.dictionary.missing):
        return [f"This grammar's dictionary is not installed. To use it: pip install {' '.join(missing)}"]
    return []
