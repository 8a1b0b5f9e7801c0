"""What is shown of a name under the pointer: what it is, and the clauses that define it."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable

from tgc.editor.names.index import Index, Meaning, Place
from tgc.editor.names.mentions import KINDS_WITH_ARITY, Kind, Mention, Role
from tgc.grammar.built_ins import BUILT_IN, library
from tgc.runtime.logic.signature import BOT

_MOST_CLAUSES = 4
_MOST_LINES = 12
_MOST_NAMES = 40
_WIDTH = 100


def hover_text(index: Index, mention: Mention, as_markdown: bool) -> str | None:
    """The grammar's own text is always in a code block, so none of it is taken for Markdown."""
    meaning = index.meaning(mention)
    if meaning.definitions:
        facts = [title(meaning), *_facts(index, meaning)]
    elif built_in := _built_in(mention):
        facts = [built_in]
    else:
        return None
    clauses = list({(place.document, place.mention.clause): place for place in meaning.definitions}.values())
    quoted = [_quoted(place) for place in clauses[:_MOST_CLAUSES]]
    if len(clauses) > _MOST_CLAUSES:
        quoted.append(f"% and {len(clauses) - _MOST_CLAUSES} more")
    blocks = {"text": "\n".join(facts), "tgc": "\n\n".join(quoted)}
    return "\n\n".join(_fenced(text, language) if as_markdown else text for language, text in blocks.items() if text)


def title(meaning: Meaning) -> str:
    mention = meaning.definitions[0].mention
    arity = f"/{mention.arity}" if meaning.kind in KINDS_WITH_ARITY else ""
    return f"{kind_name(meaning)} {mention.name}{arity}"


def kind_name(meaning: Meaning) -> str:
    if meaning.kind is not Kind.LABEL:
        return meaning.kind.name.lower()
    defining = [place.mention for place in meaning.definitions if place.mention.role is Role.DEFINES]
    return " and ".join(sorted({"field" if mention.owner else "region" for mention in defining})) or "field or region"


def _built_in(mention: Mention) -> str | None:
    key = (mention.name, mention.arity)
    if Kind.RELATION in mention.kinds and (key in BUILT_IN or key in library()):
        return f"built-in {mention.name}/{mention.arity}"
    return "type bot, the most general one" if mention.name == BOT and Kind.TYPE in mention.kinds else None


def _facts(index: Index, meaning: Meaning) -> list[str]:
    mentions = [place.mention for place in meaning.definitions]
    name, owners = mentions[0].name, [mention.owner for mention in mentions if mention.owner]
    rows: dict[str, Iterable[str]] = {}
    if meaning.kind is Kind.TYPE:
        features = [f"{feature.name}:{feature.value}" for feature in index.features(name)]
        rows = {"supertypes": index.supertypes(name), "subtypes": index.subtypes(name), "features": features}
    elif meaning.kind is Kind.FEATURE:
        others = [place.mention for place in index.declared[Kind.FEATURE][name] if place.mention not in mentions]
        narrowed = [f"{other.value} at {other.owner}" for other in others]
        rows = {"introduced at": owners, "value": [mention.value for mention in mentions], "narrowed to": narrowed}
    elif meaning.kind is Kind.LABEL:
        rows = {"in the region": owners}
    elif meaning.kind is Kind.WORD:
        rows = {"forms": [form for lemma in owners for form in index.forms.get(lemma, ())]}
    return [_row(heading, names) for heading, row in rows.items() if (names := list(dict.fromkeys(row)))]


def _row(heading: str, names: list[str]) -> str:
    more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
    return textwrap.fill(f"{heading}: {', '.join(names[:_MOST_NAMES])}{more}", _WIDTH, subsequent_indent="  ")


def _quoted(place: Place) -> str:
    """A clause under its place, with the comments directly above it and beside it."""
    document, (start, end) = place.document, place.mention.clause
    first = document.line_at(start)
    comments: list[str] = []
    for line in range(first - 1, max(first - 1 - _MOST_LINES, 0), -1):
        if not document.line_text(line).lstrip().startswith("%"):
            break
        comments.insert(0, document.line_text(line).strip())
    beside = re.compile(r"[ \t]*%.*").match(document.text, end)
    lines = document.text[start : beside.end() if beside else end].strip().split("\n")
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES - 2 : -1] = ["    ..."]
    return "\n".join([f"% {document.path.name}:{first}", *comments, *lines])


def _fenced(text: str, language: str) -> str:
    fence = "`" * max([3, *[len(run) + 1 for run in re.findall("`+", text)]])
    return f"{fence}{language}\n{text}\n{fence}"
