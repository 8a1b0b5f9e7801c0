"""What an explanation consists of."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from tgc.runtime.support.escapes import printable
from tgc.runtime.support.statuses import EXIT_LIMIT, EXIT_NO_PARSE, EXIT_OK

CLASH, ORDER, MISSING, EXTRA, UNKNOWN_WORD = "clash", "order", "missing", "extra", "unknown_word"


@dataclass(frozen=True)
class Reason:
    """One `kind` of fault in some `words`, by their positions. A clash names its `feature`.

    The `message` is for the reader, and the `details` are in the grammar's terms. A `correction` has a parse.
    """

    kind: str
    words: Sequence[int]
    message: str
    feature: str = ""
    correction: str = ""
    details: Sequence[str] = ()

    def to_dict(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            **({"feature": self.feature} if self.feature else {}),
            "words": list(self.words),
            "message": self.message,
            **({"correction": self.correction} if self.correction else {}),
            "details": list(self.details),
        }


@dataclass(frozen=True)
class Explanation:
    """A sentence's `words` and `status` as in a parser's result, and the `reasons` for a failure, likeliest first.

    `str()` gives the `lines` that `tgc explain` prints. If it was `cut_short`, a likelier reason may have been missed.
    """

    words: Sequence[str]
    status: str
    lines: Sequence[str]
    reasons: Sequence[Reason] = ()
    cut_short: bool = False

    @property
    def exit_status(self) -> int:
        return {"ok": EXIT_OK, "limit": EXIT_LIMIT}.get(self.status, EXIT_NO_PARSE)

    def to_dict(self) -> dict[str, Any]:
        return {
            "words": list(self.words),
            "status": self.status,
            "reasons": [reason.to_dict() for reason in self.reasons],
            "cut_short": self.cut_short,
            "text": str(self),
        }

    def __str__(self) -> str:
        return "\n".join(map(printable, self.lines))
