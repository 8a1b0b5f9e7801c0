"""What characters are to the tokeniser: invisible, look-alikes of plainer ones, punctuation or emoji."""

from __future__ import annotations

import re
import unicodedata

EMOJI, EMOJI_MODIFIER, JOINER, FLAG_LETTER, CONTROL, COMBINING = "\1", "\2", "\3", "\4", "\5", "ª"
"""What stands for each kind of character in a text's `shapes`."""
EMOTICON = r"(?:[:;=]['^-]?(?:\)+|\(+|[DPp])|:-[/|*oO]|<3+|\^_*\^|[xX]D+(?!\.\w))(?!\w)"

_WORD_SYMBOLS = "%&§#@‰"
_EMOJI_BLOCKS = ((0x2190, 0x21FF), (0x231A, 0x23FF), (0x25A0, 0x27BF), (0x2B00, 0x2BFF), (0x1F000, 0x1FAFF))
_EMOJI_MODIFIERS = ((0xFE00, 0xFE0F), (0x20E3, 0x20E3), (0x1F3FB, 0x1F3FF), (0xE0020, 0xE007F))
_ODD_SPACES = "\xa0\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_LOOKALIKES = str.maketrans({"’": "'", "ʼ": "'", "‑": "-", "‐": "-"} | dict.fromkeys(_ODD_SPACES, " "))
_ACCENT_AS_APOSTROPHE = r"(?<=[^\W\d])(?:´|[`‘′](?=\w))"
_LAST_LATIN = "\u02ff"


class _Shapes(dict[int, str]):
    """A table for `str.translate` that fills itself."""

    def __missing__(self, code: int) -> str:
        shape = self[code] = _shape_of(chr(code))
        return shape


def _shape_of(character: str) -> str:
    code, category = ord(character), unicodedata.category(character)
    if character.isspace():
        return " "
    if any(low <= code <= high for low, high in _EMOJI_MODIFIERS):
        return EMOJI_MODIFIER
    if 0x1F1E6 <= code <= 0x1F1FF:
        return FLAG_LETTER
    if character in "©®™" or any(low <= code <= high for low, high in _EMOJI_BLOCKS):
        return EMOJI
    if character in "\u200c\u200d":
        return JOINER
    if category == "Cc":
        return CONTROL
    return COMBINING if category[0] == "M" else character


_SHAPES = _Shapes()


def shapes(text: str) -> str:
    """The text with one character for each kind that a regular expression has no class for."""
    return text.translate(_SHAPES)


def plainly_spelt(text: str) -> str:
    """A text as long as this one, with plain apostrophes, hyphens and spaces."""
    if text.isascii() and "`" not in text:
        return text
    text = text.translate(_LOOKALIKES)
    return re.sub(_ACCENT_AS_APOSTROPHE, "'", text) if any(accent in text for accent in "´`‘′") else text


def is_invisible(text: str, at: int) -> bool:
    """Direction marks, soft hyphens and the like. A joiner counts within emoji, and in scripts that spell with it."""
    character = text[at]
    if character in "\u200c\u200d":
        return not (at and text[at - 1] > _LAST_LATIN and text[at + 1 : at + 2] > _LAST_LATIN)
    return character == "\x1a" or (unicodedata.category(character) == "Cf" and _SHAPES[ord(character)] == character)


def without_invisible(text: str) -> str:
    return text if text.isprintable() else "".join(c for at, c in enumerate(text) if not is_invisible(text, at))


def is_punctuation(form: str) -> bool:
    return all(c in "`´" or (unicodedata.category(c)[0] == "P" and c not in _WORD_SYMBOLS) for c in form)


def is_pictogram(form: str) -> bool:
    """Whether this is an emoji, an emoticon, or a row of them."""
    if form.isascii():
        return len(form) > 1 and form[0] in ":;=<^xX" and re.fullmatch(EMOTICON, form) is not None
    return form.endswith("\u20e3") or not shapes(form).strip(EMOJI + EMOJI_MODIFIER + JOINER + FLAG_LETTER)
