"""Users' text, made harmless for display."""

from __future__ import annotations

import re

# Controls, line separators, direction overrides, surrogates, and the two code points that XML forbids.
_UNPRINTABLE = "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"


def printable(text: str) -> str:
    """Spell out, as Python would, the characters that could steer a terminal, add a line or spoil a document."""
    return text if text.isprintable() else re.sub(_UNPRINTABLE, lambda match: ascii(match[0])[1:-1], text)
