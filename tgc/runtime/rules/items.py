"""Rules as automata over categories. A state is an active item: what an active edge knows apart from its words."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import ANY, ANY_TYPE, FIRST_DAUGHTER, SOME, ConditionDisjunct, Part, Rule
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.conditions import Shape
from tgc.runtime.rules.ordered import FinishedDaughters
from tgc.runtime.rules.steps import Step

Unwound = list[tuple[Values, FinishedDaughters]]
"""The ways back over a move: the finished values before it, and its finished daughter among any empty ones."""

AllowedPart = tuple[Part, int, int, int]
"""`(part, its number, the disjuncts that allow it, the next item's last)`."""


class Contribution:
    """What a daughter, unified with its description on its own, says about the rule's variables."""

    __slots__ = ("values",)

    def __init__(self, values: Values) -> None:
        self.values = values


class Stage:
    """A rule with some of its parts `done` (a mask).

    `parts` are those that can come next, and `wants` has their bits. It `needs` some of them, and some it `repeats`.
    `live` is the mask of the variables that still matter. `dotted` has the dotted rule for each of their values, and
    `allowed` has what the conditions let come next.
    """

    __slots__ = ("rule", "done", "parts", "wants", "needs", "repeats", "live", "dotted", "allowed")

    def __init__(self, rule: Rule, done: int) -> None:
        self.rule = rule
        self.done = done
        parts = [number for number, part in rule.parts.items() if not done >> number & 1 or part.kind in (ANY, SOME)]
        self.live = rule.keeps
        for number in parts:
            self.live |= rule.results[number]
        self.parts = parts[:1] if rule.ordered else parts
        self.wants = sum([rule.parts[number].bit for number in self.parts])
        self.needs = sum([rule.parts[number].bit for number in parts if (rule.required & ~done) >> number & 1])
        self.repeats = sum([rule.parts[number].bit for number in parts if rule.parts[number].kind in (ANY, SOME)])
        self.dotted: dict[Values, DottedRule] = {}
        self.allowed: dict[tuple[int, Shape | bool, int], list[AllowedPart]] = {}


class DottedRule:
    """A stage of a rule, with the `values` of the variables that still matter."""

    __slots__ = ("rule", "done", "values", "stage", "parts", "wants", "onward", "items")

    def __init__(self, values: Values, stage: Stage) -> None:
        self.rule = stage.rule
        self.done = stage.done
        self.values = values
        self.stage = stage
        self.parts = stage.parts
        self.wants = stage.wants
        self.onward: dict[Contribution, Sequence[tuple[DottedRule, float]]] = {}
        self.items: dict[tuple[int, int, int, bool], ActiveItem] = {}


class ActiveItem:
    """A dotted rule with the state of its conditions.

    `viable` has a bit for each disjunct that can still hold. `count` counts the daughters with words, up to 2.
    `last` is the latest daughter if the next may have to follow it directly. A `compact` item's mother has no gaps.
    `lead` holds the steps that a starting item has taken without a word.
    """

    __slots__ = ("dotted", "viable", "count", "last", "compact", "lead", "closings")

    def __init__(
        self, dotted: DottedRule, viable: int, count: int, last: int, compact: bool, lead: tuple[Step, ...] = ()
    ) -> None:
        self.dotted = dotted
        self.viable = viable
        self.count = count
        self.last = last
        self.compact = compact or not viable & dotted.rule.gapped
        self.lead = lead
        self.closings: dict[bool, list[Closing]] = {}


class Move:
    """From the `source` item over a daughter with this `category`, which fills a `part` of the rule."""

    __slots__ = ("source", "steps", "part", "category", "cost", "unwound")

    def __init__(
        self, source: ActiveItem, steps: tuple[Step, ...], part: int, category: FeatureStructure, cost: float
    ) -> None:
        self.source = source
        self.steps = steps
        self.part = part
        self.category = category
        self.cost = cost
        self.unwound: dict[Values, Unwound] = {}


class Closing(Move):
    """The move from an item with all its daughters to the mother's `category`, under one `disjunct`."""

    __slots__ = ("disjunct",)

    def __init__(
        self,
        source: ActiveItem,
        steps: tuple[Step, ...],
        category: FeatureStructure,
        cost: float,
        disjunct: ConditionDisjunct,
    ) -> None:
        super().__init__(source, steps, 0, category, cost)
        self.disjunct = disjunct


Fillers = Sequence[tuple[FeatureStructure, tuple[Step, ...]]]
"""Daughters' categories, each with the steps that take it."""

Arrival = tuple[ActiveItem, int, Fillers, float]
"""`(source, part, fillers, cost)`: moves that are not yet made, as few of them are ever needed."""


def moves_of(arrivals: Iterable[Arrival]) -> list[Move]:
    return [
        Move(source, steps, part, category, cost + sum([s.cost for s in steps]) + _weight(source, part, category))
        for source, part, fillers, cost in arrivals
        for category, steps in fillers
    ]


def _weight(source: ActiveItem, part: int, category: FeatureStructure) -> float:
    weights = source.dotted.rule.weights
    return sum([weights.get(key, 0) for key in weight_keys(source, part, category)]) if weights else 0


def weight_keys(source: ActiveItem, part: int, category: FeatureStructure) -> list[tuple[int, str]]:
    """Which of its rule's weights a move pays. The rule's own is paid with the first daughter."""
    keys = [(part, sort)] if isinstance(sort := category.sorts[0], str) else []
    return keys if source.count else [*keys, (0, ANY_TYPE), (part, FIRST_DAUGHTER)]
