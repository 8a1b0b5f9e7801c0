"""How wide a text is in Helvetica, or in a font with its metrics, without asking a font."""

from __future__ import annotations

import unicodedata

# In ems, rounded up.
_CLASSES = {
    "ijl'|": 0.24,
    " ft!,./:;I[\\]": 0.29,
    'r()-{}`"': 0.36,
    "cksvxyzJ*^": 0.50,
    "abdeghnopqu0123456789_#$?L": 0.56,
    "FTZ+<=>~ßđøþð": 0.62,
    "ABEKPSVXY&": 0.68,
    "wCDHNRUĐ": 0.73,
    "GOQ": 0.78,
    "mM": 0.84,
}
_WIDTHS = {character: width for characters, width in _CLASSES.items() for character in characters}
_BOLD = 1.12


def text_width(text: str, size: float, bold: bool = False) -> float:
    """Estimate the width, in the unit of the font size, erring on the wide side."""
    ems = sum(_WIDTHS.get(character) or _guess(character) for character in unicodedata.normalize("NFD", text))
    return ems * size * (_BOLD if bold else 1)


def _guess(character: str) -> float:
    if unicodedata.combining(character):
        return 0
    if unicodedata.east_asian_width(character) in "WF":
        return 1.2
    return 0.72 if character.islower() else 1.02
