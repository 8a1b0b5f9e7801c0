"""What all displays of a result have in common: the captions of parses."""

from __future__ import annotations

from typing import Any

from tgc.runtime.support.escapes import printable

Json = dict[str, Any]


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
        parts.append("The list is cut." if result.get("limit") else "There are more parses; --max-parses 0 gives all.")
    return printable(" ".join(" ".join(parts).split()))
