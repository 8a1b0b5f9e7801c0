"""What a grammar's `wording` directives declare: the words in which its failures are explained to a reader."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple


class FeatureWording(NamedTuple):
    """The reader's `name` for a feature, and those for its `values`, the most usual first."""

    name: str
    values: Mapping[str, str]
    cost: float = 0


class MissingWording(NamedTuple):
    """Something that a sentence may lack, and `words` that can stand in for it, the likeliest first."""

    name: str
    words: Sequence[str]
    cost: float = 0


class Wording(NamedTuple):
    """Each of the `forms` lists words that count as forms of one. `separable` names types that split off a word."""

    features: Mapping[str, FeatureWording] = {}
    missing: Sequence[MissingWording] = ()
    forms: Sequence[Sequence[str]] = ()
    separable: Mapping[str, str] = {}
