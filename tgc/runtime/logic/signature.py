"""The type hierarchy: which types unify, and which features each has."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any, overload

from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import MAX_CATEGORY_NODES

Functor = tuple[str | float, int]
"""The name and arity of a Prolog term. A number is its own name, and has one of the two arities below."""

INTEGER_ARITY, FLOAT_ARITY = -1, -2

Sort = str | Functor
"""What a node is: a type, by its name, or a Prolog term."""

Code = Callable[..., Any]
"""A step of the machine: `code(machine, continuation, *nodes)` gives the continuation to go on with."""

Promotion = tuple[list[Code], list[tuple[int, int, str, bool]]]
"""New constraints; and for each feature its slots in the two nodes (or -1), its type, and whether that is new."""

Template = tuple[list[str], list[tuple[int, ...]], list[tuple[Code, int]]]
"""The most general structure of a type: its sorts and arcs, and the constraints that its nodes must meet."""

BOT, ANY_ATOM = "bot", "a_"


def bits_of(mask: int) -> Iterator[int]:
    """The one-bit masks within a mask, lowest first."""
    while mask:
        bit = mask & -mask
        yield bit
        mask ^= bit


class _Joins(dict[Sort, Any]):
    """One type's join, or None, with each sort that it has met. Prolog terms are endless, so they are not kept."""

    __slots__ = ("signature", "name")

    def __init__(self, signature: Signature, name: str) -> None:
        self.signature = signature
        self.name = name

    def __missing__(self, other: Sort) -> Sort | None:
        joined = self.signature.join(other, self.name)
        if type(other) is str:
            self[other] = joined
        return joined


class Signature:
    """`types` lists supertypes first; each has its direct subtypes, and all its features with their value types."""

    def __init__(
        self,
        types: dict[str, tuple[tuple[str, ...], dict[str, str]]],
        extensional: Iterable[str] = (),
        constraints: dict[str, tuple[Code, ...]] | None = None,
    ) -> None:
        self.subtypes = {name: subtypes for name, (subtypes, _) in types.items()}
        self.features = {name: features for name, (_, features) in types.items()}
        self.slots: dict[Sort, dict[str, int]] = {
            name: {feature: slot for slot, feature in enumerate(features)} for name, features in self.features.items()
        }
        self.extensional = frozenset(extensional)
        self.constraints = constraints or {}
        self.introducer: dict[str, str] = {}
        self.below: dict[str, int] = {}
        for bit, name in reversed(list(enumerate(types))):
            self.below[name] = 1 << bit
            for subtype in self.subtypes[name]:
                self.below[name] |= self.below[subtype]
            self.introducer.update(dict.fromkeys(self.features[name], name))
        self.named = {mask: name for name, mask in self.below.items()}
        self.joins: dict[Sort, _Joins] = {name: _Joins(self, name) for name in types}
        self._templates: dict[str, Template] = {}
        self.promotions: dict[tuple[str, str, str], Promotion] = {}
        self.indexes: dict[Code | None, Any] = {}  # Each predicate's ClauseIndex, which is built on this class.
        self.cutting: dict[Code | None, bool] = {}  # Whether a clause of the predicate has a cut.
        self._constraints: dict[str, tuple[Code, ...]] = {}

    def mask(self, sort: Sort) -> int:
        """The set of a sort's subtypes. Two types unify if their masks meet."""
        return self.below[sort if isinstance(sort, str) else ANY_ATOM]

    def mask_of_any(self, names: Iterable[str]) -> int:
        mask = 0
        for name in names:
            mask |= self.below[name]
        return mask

    def most_general(self, mask: int) -> list[str]:
        """The fewest types whose subtypes make up a mask."""
        found = []
        for bit, name in enumerate(self.subtypes):
            if mask >> bit & 1:
                found.append(name)
                mask &= ~self.below[name]
        return found

    def features_of(self, sort: Sort) -> dict[str, str]:
        """The appropriate features, with their value types. A Prolog term has none."""
        return self.features[sort] if isinstance(sort, str) else {}

    def is_maximal(self, sort: Sort) -> bool:
        return not (isinstance(sort, str) and self.subtypes[sort])

    @overload
    def join(self, first: str, second: str) -> str | None: ...

    @overload
    def join(self, first: Sort, second: Sort) -> Sort | None: ...

    def join(self, first: Sort, second: Sort) -> Sort | None:
        """The most general sort that is both, or None."""
        if type(first) is str and type(second) is str:
            return self.named.get(self.below[first] & self.below[second])
        if first == second or second in (BOT, ANY_ATOM):
            return first
        return second if first in (BOT, ANY_ATOM) else None

    def species(self, name: str) -> list[str]:
        """The maximally specific types at or below one."""
        below = self.below[name]
        return [other for other, subtypes in self.subtypes.items() if not subtypes and self.below[other] & below]

    def constraints_on(self, name: str) -> tuple[Code, ...]:
        """The constraints of a type and of its supertypes."""
        found = self._constraints.get(name)
        if found is None:
            mask = self.below[name]
            inherited = (codes for other, codes in self.constraints.items() if self.below[other] & mask == mask)
            found = self._constraints[name] = tuple(dict.fromkeys(code for codes in inherited for code in codes))
        return found

    def promotion(self, old: str, lent: str, name: str) -> Promotion:
        """How a node of type `old`, about to be merged with one of type `lent`, gets the type `name`."""
        met = self.constraints_on(old) + self.constraints_on(lent)
        had, borrowed = self.features[old], self.features[lent]
        values = [
            (self.slots[old].get(f, -1), self.slots[lent].get(f, -1), value, value not in (had.get(f), borrowed.get(f)))
            for f, value in self.features[name].items()
        ]
        constraints = [code for code in self.constraints_on(name) if code not in met]
        found = self.promotions[old, lent, name] = (constraints, [] if self.features[name] == had else values)
        return found

    def template(self, name: str) -> Template:
        found = self._templates.get(name)
        if found is None:
            sorts, arcs, constraints = [name], [], []
            for node, sort in enumerate(sorts):
                values = self.features[sort].values()
                arcs.append(tuple(range(len(sorts) - node, len(sorts) - node + len(values))))
                sorts.extend(values)
                if len(sorts) > MAX_CATEGORY_NODES:
                    limit = f"the limit of {MAX_CATEGORY_NODES} nodes in one category"
                    raise LimitError(f"Stopped at {limit}, in the features that the type {name} must have.", "size")
                constraints += [(code, node) for code in self.constraints_on(sort)]
            found = self._templates[name] = (sorts, arcs, constraints)
        return found
