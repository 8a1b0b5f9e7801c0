"""All that `tgc show` and the shell can be asked."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.errors import TGCError
from tgc.inspection.calculator import OPERATIONS, Answer, calculate, mgsat, query, read
from tgc.inspection.inventories import show_clauses, show_empties, show_words
from tgc.inspection.parts import show_macro, show_rule, show_type, show_word
from tgc.inspection.source import SourceGrammar
from tgc.runtime.support.errors import did_you_mean

DEFAULT_MOST, MOST_FOR_RULES = 10, 2
TOPICS = {
    "word": ("WORD", "its readings, their entries and their fields"),
    "type": ("[TYPE]", "its place in the hierarchy and its features; or the whole hierarchy"),
    "rule": ("[NAME|FILE:LINE|TYPE]", "a rule as a matrix; or a list of rules"),
    "macro": ("[NAME|CALL]", "a macro and its satisfiers; or a list of macros"),
    "clauses": ("[NAME[/ARITY]]", "the clauses of a relation, function or predicate; or a list of them"),
    "empty": ("", "the empty categories"),
    "words": ("[PATTERN]", "all listed words, or those that match, as in un*ung"),
    "mgsat": ("DESCRIPTION", "its most general satisfiers"),
    "query": ("GOAL", "the solutions of a definite-clause or Prolog goal"),
    "unify": ("A B", "the unification of two descriptions, or the path where they clash"),
    "subsumes": ("A B", "whether A subsumes B, or why not"),
    "generalise": ("A B", "the most specific structure that subsumes both"),
    "diff": ("A B", "the paths at which they differ"),
}
"""Each topic's arguments, and what it shows."""
SPELLINGS = {"generalize": "generalise", "lex": "word", "clause": "clauses", "empties": "empty"}
_BY_NAME = {"type": show_type, "rule": show_rule, "macro": show_macro, "clauses": show_clauses, "words": show_words}


def topic_named(name: str, count: int | None = None) -> str:
    """A topic's own name. With a `count`, check that it takes so many arguments."""
    topic = SPELLINGS.get(name, name)
    if topic not in TOPICS:
        hint = did_you_mean(name, TOPICS) or f"; choose from {', '.join(TOPICS)}"
        raise TGCError(f"there is no topic {name!r}{hint}")
    wanted = TOPICS[topic][0]
    if count not in (None, len(wanted.split()), 0 if wanted.startswith("[") else None):
        raise TGCError(
            f"expected: {topic} {wanted}".strip() + ("; put quotes around each argument" if count and wanted else "")
        )
    return topic


def answer(source: SourceGrammar, name: str, arguments: Sequence[str], most: int | None = None) -> Answer:
    topic, first = topic_named(name, len(arguments)), arguments[0].strip() if arguments else None
    most = (MOST_FOR_RULES if topic == "rule" else DEFAULT_MOST) if most is None else most
    try:
        if topic in OPERATIONS:
            return calculate(source, topic, [read(source, text) for text in arguments], most)
        if topic in ("mgsat", "query"):
            return (mgsat if topic == "mgsat" else query)(source, read(source, arguments[0]), most)
        if topic == "word":
            return show_word(source, arguments[0].strip(), most)
        if topic == "empty":
            return show_empties(source, most)
        return _BY_NAME[topic](source, first, most)
    except RecursionError:
        raise TGCError("the description is nested too deeply") from None
