"""What is known of each name that a file mentions."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, IntEnum
from typing import NamedTuple


class Kind(Enum):
    """The namespaces. A label names a field or a region; a relation is one of ALE's or a Prolog predicate."""

    TYPE = "type"
    FEATURE = "feature"
    MACRO = "macro"
    FUNCTION = "function"
    RELATION = "relation"
    LABEL = "label"
    WORD = "word"
    PARADIGM = "paradigm"
    RULE = "rule"


ANY_KIND = tuple(Kind)
KINDS_WITH_ARITY = (Kind.MACRO, Kind.FUNCTION, Kind.RELATION)


class Role(IntEnum):
    """A mention that `INTRODUCES` a name, as a list of subtypes does, counts as its definition if it has no other."""

    USES = 0
    INTRODUCES = 1
    DEFINES = 2


class Span(NamedTuple):
    start: int
    end: int


@dataclass(eq=False, slots=True)
class Mention:
    """A name at its place. It has the first of its `kinds` that the grammar defines it as. None is an unknown arity.

    `owner` is a type's supertype, a feature's type, a field's region, a stem's lemma, or the feature before a value.
    `value` is the type of a feature's values.
    """

    name: str
    kinds: tuple[Kind, ...]
    span: Span
    clause: Span
    role: Role = Role.USES
    arity: int | None = None
    owner: str = ""
    value: str = ""


@dataclass
class Heading:
    """A line of the outline. `span` is its name within its `clause`."""

    title: str
    kind: Kind
    span: Span
    clause: Span
    parts: list[Heading] = field(default_factory=list)


@dataclass
class FileNames:
    """`clauses` are those that have no syntax error."""

    mentions: list[Mention] = field(default_factory=list)
    outline: list[Heading] = field(default_factory=list)
    clauses: list[Span] = field(default_factory=list)

    def at(self, offset: int) -> Mention | None:
        """The name that a cursor is in, or else directly after."""
        touching = [mention for mention in self.mentions if mention.span.start <= offset <= mention.span.end]
        return max(touching, key=lambda mention: mention.span.start, default=None)


def lemma_name(stems: list[str], paradigm: str) -> str:
    """What tells a lemma from the others, wherever its entry is moved."""
    return f"{', '.join(stems)} inflects {paradigm}"
