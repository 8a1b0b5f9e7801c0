"""What all displays of a result have in common: harmless text, and the captions of parses."""

from __future__ import annotations

import re
from typing import Any

Json = dict[str, Any]

# Controls, line separators, direction overrides, surrogates, and the two code points that XML forbids.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Spell out, as Python would, the characters that could steer a terminal or spoil a document."""
    return _UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], text)


def caption(result: Json, index: int) -> str:
    """Say which of the result's parses this is, and at what cost."""
    if result["status"] == "fragments":
        return "fragments"
    cost = result["parses"][index].get("cost")
    text = f"parse {index + 1} of {len(result['parses'])}{'+' if result.get('more') else ''}"
    return f"{text}, cost {cost:g}" if cost else text


def notice(result: Json) -> str:
    """Say why the result is not the whole list of full parses; empty if it is."""
    parts = [result.get("message") or ("" if result["parses"] else "No full parse.")]
    if result.get("more"):
        parts.append("There are more parses; --max-parses 0 gives all.")
    return printable(" ".join(" ".join(parts).split()))
