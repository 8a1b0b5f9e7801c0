"""What the searches give."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tgc.runtime.results import Parse


class Sentence:
    """A sentence that a grammar allows: its `text`, and the `parse` that it was found with."""

    __slots__ = ("text", "parse")

    def __init__(self, text: str, parse: Parse) -> None:
        self.text = text
        self.parse = parse

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<Sentence {self.text!r}>"
