"""`tgc.explain`. The searches load late, so that tgc starts quickly."""

from __future__ import annotations

import os
from types import ModuleType
from typing import TYPE_CHECKING, Any

from tgc.errors import TGCError

if TYPE_CHECKING:
    from tgc.explanation.answer import Explanation


def explain(grammar: str | os.PathLike[str] | ModuleType, sentence: Any, **options: Any) -> Explanation:
    """Why a sentence has no parse, or where its parses differ. The result has `str()` and `to_dict()`.

    The options are those of a parser's `parse`, and `max_parses`, the number to compare. With `rules=True`, the fault
    is sought in the grammar's source and not in the sentence. An unknown word or a limit is a status, not an error.
    """
    from tgc.explanation.explainer import explainer_for
    from tgc.runtime.support.errors import GrammarError

    try:
        return explainer_for(grammar).explain(sentence, **options)
    except GrammarError as error:
        raise TGCError(str(error)) from None
