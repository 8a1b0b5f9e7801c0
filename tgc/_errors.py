"""The errors that TGC shows without a traceback."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tgc.grammar.diagnostics import Diagnostic

_MOST_SHOWN = 100


class TGCError(Exception):
    """Bad input: a file, a grammar or an argument. The message names the cause."""


class CompileError(TGCError):
    """A grammar has errors. `diagnostics` lists them with its warnings, in file order."""

    def __init__(self, diagnostics: list[Diagnostic]) -> None:
        super().__init__(diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        errors = [diagnostic for diagnostic in self.diagnostics if diagnostic.severity == "error"]
        shown = self.diagnostics if len(self.diagnostics) <= _MOST_SHOWN else errors[:_MOST_SHOWN]
        cut = f"; the first {_MOST_SHOWN} are shown" * (len(errors) > _MOST_SHOWN)
        return "\n".join([*map(str, shown), f"{len(errors)} error{'s' * (len(errors) != 1)}{cut}"])
