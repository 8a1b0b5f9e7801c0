"""The tecto-rules of a compiled grammar."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tgc.runtime.logic.signature import Code

ONE, OPTIONAL, ANY, SOME, GOAL, ITEMS = "1", "?", "*", "+", "goal", "cats"
OWN_DAUGHTER = -1
ANY_TYPE, FIRST_DAUGHTER = "", "^"

Sketch = Mapping[str, Sequence[str]]
"""The types that a category must unify with at each of some paths, such as "" and "takes:acc"."""


class Relation(NamedTuple):
    """A daughter's relation to the head or, if it is numbered, to a `sister`.

    If it `is_open`, she is a verb that can take the dependents which the head gets later. If it `is_movable`, weights
    may give her any other head.
    """

    name: str
    sister: int = 0
    is_open: bool = False
    is_movable: bool = False


class RelationChoice(NamedTuple):
    """The `relations` that a daughter can have if a `test` holds of her, or of the part that it is `about`."""

    relations: Sequence[Relation]
    test: Code | None = None
    about: int = OWN_DAUGHTER


class Part:
    """A daughter of a rule or, in an ordered rule, a goal or the list of daughters in one variable.

    `types` are those that the daughter may unify with, and she must fit one of the `sketches` if there are any. `uses`
    numbers the rule's variables in it. Of her `relations`, the first choice counts whose test holds. The `bit` stands
    for the part among those of all rules.
    """

    def __init__(
        self,
        kind: str,
        types: Sequence[str] = (),
        uses: Sequence[int] = (),
        relations: Sequence[RelationChoice] = (),
        sketches: Sequence[Sketch] = (),
    ) -> None:
        self.kind = kind
        self.types = types
        self.uses = uses
        self.relations = relations
        self.sketches = sketches
        self.bit = 0


class ConditionDisjunct:
    """One way to meet a rule's conditions. Daughters are numbered from 1, and the mother is 0."""

    def __init__(
        self,
        *,
        before: Sequence[tuple[int, int]] = (),
        adjacent: Sequence[tuple[int, int]] = (),
        compacts: Sequence[int] = (),
        matches: Sequence[tuple[int, str]] = (),
        covers: Sequence[tuple[int, str]] = (),
        found: Sequence[int] = (),
        missing: Sequence[int] = (),
        cost: float = 0,
        goal: Code | None = None,
    ) -> None:
        self.before = before
        self.adjacent = adjacent
        self.compacts = compacts
        self.matches = matches
        self.covers = covers
        self.found = found
        self.missing = missing
        self.cost = cost
        self.goal = goal

    def named(self) -> list[int]:
        """The daughters whose presence matters to these conditions."""
        ordered = [index for pair in (*self.before, *self.adjacent) for index in pair]
        return [*ordered, *[index for index, _ in (*self.matches, *self.covers)], *self.found]


class Rule:
    """A tecto-rule. `code(m, k, part, x, *variables)` unifies x with a part, or with the mother if the part is 0.

    `keeps` numbers the variables of the mother and the goals. A `compact` rule's mother never has a gap.
    A rule `labels` its mothers in trees where their type would not tell it from other rules.
    `head` numbers the marked head daughter, or is 0. `weights` are learnt costs: of the mother, as part 0 with
    ANY_TYPE, and of a part with its daughter's type, or with FIRST_DAUGHTER where she comes first.

    These are masks: `required`, of the parts that must be found; `noted`, of those whose presence an item must
    remember; and `gapped`, of the disjuncts that let the mother have a gap. `adjoined` are the left sides of `<<`.
    """

    def __init__(
        self,
        code: Code,
        name: str,
        place: str,
        parts: Sequence[Part],
        variables: int,
        keeps: Sequence[int],
        disjuncts: Sequence[ConditionDisjunct] = (),
        *,
        ordered: bool = False,
        compact: bool = False,
        labels: bool = False,
        head: int = 0,
        weights: Mapping[tuple[int, str], float] | None = None,
    ) -> None:
        self.code = code
        self.name = name or place
        self.origin = f"the rule {name} ({place})" if name else f"the rule at {place}"
        self.labels = labels
        self.head = head
        self.weights = weights or {}
        self.place = place
        self.parts = dict(enumerate(parts, 1))
        self.variables = variables
        self.keeps = sum(1 << number for number in keeps)
        self.disjuncts = disjuncts or [ConditionDisjunct()]
        self.ordered = ordered
        self.compact = compact
        self.required = sum(1 << number for number, part in self.parts.items() if part.kind not in (OPTIONAL, ANY))
        self.gapped = sum(1 << number for number, disjunct in enumerate(self.disjuncts) if 0 not in disjunct.compacts)
        self.asks_for_labels = any(disjunct.matches or disjunct.covers for disjunct in self.disjuncts)
        self.adjoined = {first for disjunct in self.disjuncts for first, _ in disjunct.adjacent}
        named = {index for disjunct in self.disjuncts for index in disjunct.named()}
        self.noted = sum(1 << number for number, part in self.parts.items() if part.kind != ANY or number in named)
        self.results = {number: self._result_of(number) for number in self.parts}

    def _result_of(self, number: int) -> int:
        """The mask of the variables that a part's step keeps: its own or, in an ordered rule, those needed later."""
        if not self.ordered:
            return sum(1 << variable for variable in self.parts[number].uses)
        later = [part for other, part in self.parts.items() if other > number or (other, part.kind) == (number, ITEMS)]
        return self.keeps | sum({1 << variable for part in later for variable in part.uses})
