"""Sets of states and of categories. The chart combines whole sets, so that one look-up stands for many edges."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.tables import SponsorConstraints
from tgc.runtime.rules.conditions import Shape
from tgc.runtime.rules.items import ActiveItem, Arrival, Move, moves_of
from tgc.runtime.rules.unary import UnaryChain, UnaryChains
from tgc.runtime.support.limits import Budget


class Bundle:
    """Interned states or categories. They are kept in order, so parses come in the same order on every run.

    Of states: `grows` if one can take a daughter, and `skips` if it can leave a gap before it.
    """

    __slots__ = ("items", "grows", "skips", "unions", "transitions", "completions", "offers")

    def __init__(self, items: tuple[Any, ...]) -> None:
        self.items = items
        growing = [item for item in items if type(item) is ActiveItem and item.parts]
        self.grows = bool(growing)
        self.skips = any(not state.tight for state in growing)
        self.offers: dict[Any, Any] = {}
        self.unions: dict[Bundle, Bundle] = {}
        self.transitions: dict[tuple[Bundle, Shape, int], Transition] = {}
        self.completions: dict[tuple[Shape, SponsorConstraints | None], Completion] = {}


class Transition:
    """From states over categories to the `states` reached, if any."""

    __slots__ = ("states", "arrivals", "_moves")

    def __init__(self, states: Bundle | None, arrivals: dict[ActiveItem, list[Arrival]]) -> None:
        self.states = states
        self.arrivals = arrivals
        self._moves: dict[ActiveItem, list[Move]] = {}

    def moves(self, state: ActiveItem) -> list[Move]:
        """The moves to a state that was reached. Few are ever needed, so they are made on demand."""
        return self._moves.get(state) or self._moves.setdefault(state, moves_of(state, self.arrivals[state]))


class Completion:
    """The `categories` at the top of the chains over a yield, if any, and the `ways` to each.

    A way is what builds the bottom (a finishing move, or a word's cost and Placements) and a chain.
    """

    __slots__ = ("categories", "ways", "shape", "sponsorship", "heads")

    def __init__(
        self,
        categories: Bundle | None,
        ways: dict[FeatureStructure, list[tuple[Any, UnaryChain]]],
        shape: Shape,
        sponsorship: SponsorConstraints | None,
    ) -> None:
        self.categories = categories
        self.ways = ways
        self.shape = shape
        self.sponsorship = sponsorship
        self.heads: dict[tuple[FeatureStructure, FeatureStructure], list[Any]] = {}


class Bundles:
    def __init__(self, chains: UnaryChains) -> None:
        self.chains = chains
        self.states = chains.states
        self.categories = chains.categories
        self._bundles: dict[tuple[Any, ...], Bundle] = {}
        self._predicted: dict[str, tuple[Bundle | None, Bundle | None]] = {}

    def of(self, items: Iterable[Any]) -> Bundle | None:
        key = tuple(dict.fromkeys(items))
        if not key:
            return None
        self.categories.size += 4 + len(key) // 4
        return self._bundles.get(key) or self._bundles.setdefault(key, Bundle(key))

    def union(self, first: Bundle | None, second: Bundle | None) -> Bundle | None:
        if first is None or second is None:
            return first or second
        found = first.unions.get(second)
        if found is None:
            found = first.unions[second] = self.of(first.items + second.items) or first
        return found

    def predicted(self, region: str, budget: Budget) -> tuple[Bundle | None, Bundle | None]:
        """The starting states that a sponsor with this core predicts: at its first word, and at later ones."""
        found = self._predicted.get(region)
        if found is None:
            grammar = self.categories.grammar
            anywhere, spanning = (
                [state for number in numbers for state in self.states.starts(grammar.rules[number], tight, budget)]
                for tight, numbers in zip((False, True), grammar.predictions[region], strict=True)
            )
            found = self._predicted[region] = (self.of(spanning + anywhere), self.of(anywhere))
        return found

    def transition(self, states: Bundle, categories: Bundle, shape: Shape, position: int, budget: Budget) -> Transition:
        arrivals = self.states.arrivals(states.items, categories.items, shape, position, budget, categories.offers)
        reached = self.of([state for state in arrivals if state.count > 1 or state.parts])
        self.categories.size += 6 + 4 * len(arrivals)
        budget.check_time()
        found = states.transitions[categories, shape, position] = Transition(reached, arrivals)
        return found

    def completion(
        self, states: Bundle, shape: Shape, sponsorship: SponsorConstraints | None, budget: Budget
    ) -> Completion:
        moves = (move for state in states.items for move in self.states.finishes(state, shape[0], budget))
        found = self.complete(((move, move.category) for move in moves), True, shape, sponsorship, budget)
        states.completions[shape, sponsorship] = found
        return found

    def complete(
        self,
        bottoms: Iterable[tuple[Any, FeatureStructure]],
        is_phrase: bool,
        shape: Shape,
        sponsorship: SponsorConstraints | None,
        budget: Budget,
    ) -> Completion:
        ways: dict[FeatureStructure, list[tuple[Any, UnaryChain]]] = {}
        for builder, category in bottoms:
            for chain in self.chains.over(category, is_phrase, shape, sponsorship, budget):
                ways.setdefault(chain.top, []).append((builder, chain))
        self.categories.size += 6 + 3 * len(ways)
        return Completion(self.of(ways), ways, shape, sponsorship)
