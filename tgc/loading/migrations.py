"""The installed runtime, under the names and with the arguments that a module of each format calls it by.

Whoever changes what generated code calls adds the old way here, and raises `MODULE_FORMAT` if the current format has
been released. `tests/promises/` runs modules of format 1.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from tgc.codegen.embedding import runtime_namespace
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.model.phenogrammar import Phenogrammar, SponsorConstraints
from tgc.runtime.model.rules import ConditionDisjunct


def runtime_names(module_format: int) -> dict[str, Any]:
    return runtime_namespace() | (_FORMAT_1 if module_format == 1 else {})


def _with_old_keywords(function: Callable[..., object], **today: str) -> Callable[..., object]:
    return lambda *args, **keywords: function(*args, **{today.get(key, key): value for key, value in keywords.items()})


_FORMAT_1 = {
    "Enclosure": SponsorConstraints,
    "Grammar": _with_old_keywords(Grammar, placements="word_matches"),
    "Phenogrammar": _with_old_keywords(Phenogrammar, enclosures="sponsorships", towers="pheno_chains"),
    "Variant": ConditionDisjunct,
}
