"""Sets of active items and of categories. The chart combines whole sets, so that one look-up stands for many edges.

Sets are interned, and keep their members in order, so parses come in the same order on every run.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tgc.runtime.logic.signature import bits_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Demand, cheapest_each
from tgc.runtime.model.phenogrammar import SponsorConstraints
from tgc.runtime.pheno.placements import Placements
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.conditions import NEXT, Shape
from tgc.runtime.rules.items import ActiveItem, Closing, Move, moves_of
from tgc.runtime.rules.ordered import FinishedDaughters
from tgc.runtime.rules.quick_check import QuickCheck
from tgc.runtime.rules.stepping import Arrivals, Candidates
from tgc.runtime.rules.unary import FinishedChain, UnaryChain, UnaryChains
from tgc.runtime.support.limits import Budget

Wanted = tuple[FeatureStructure, FeatureStructure, int]
"""`(category, finished category, head)`: which of the trees over some edges are meant."""

FinishedItem = tuple[ActiveItem, Values]
"""An item with the values that its variables have in a finished tree."""

Opening = tuple[int, int, int]
"""`(part, needed, others)`: a first daughter's part, those that must then be filled, and those that can be."""


class CategorySet(Candidates):
    """The categories of the passive edges over one yield."""

    __slots__ = ("unions", "shaped", "openings")

    def __init__(self, categories: tuple[FeatureStructure, ...], check: QuickCheck) -> None:
        super().__init__(categories, check)
        self.unions: dict[CategorySet, CategorySet] = {}
        self.shaped: dict[Shape, ShapedCategories] = {}
        self.openings: dict[ItemSet, list[Opening]] = {}


class ShapedCategories:
    """All that a rule can tell of the passive edges over one yield."""

    __slots__ = ("categories", "shape")

    def __init__(self, categories: CategorySet, shape: Shape) -> None:
        self.categories = categories
        self.shape = shape


class ItemSet:
    """The items of the active edges over one yield.

    It `wants` the parts that one of them can take, and `skips` if one can leave a gap before that. `transitions` has a
    table for each position of the daughter, and `openings` one for first daughters that may fill only some parts.
    """

    __slots__ = ("items", "wants", "skips", "unions", "transitions", "openings", "completions")

    def __init__(self, items: tuple[ActiveItem, ...]) -> None:
        self.items = items
        wants, skips = 0, False
        for item in items:
            if item.dotted.wants:
                wants |= item.dotted.wants
                skips = skips or not item.compact
        self.wants, self.skips = wants, skips
        self.unions: dict[ItemSet, ItemSet] = {}
        self.transitions: tuple[dict[ShapedCategories, Transition], ...] = ({}, {}, {})
        self.openings: dict[tuple[ShapedCategories, int], Transition] = {}
        self.completions: dict[tuple[Shape, SponsorConstraints | None], Completion] = {}


class StepBack:
    """One way back over a `move` in a finished tree, to the item `before` it and to the `wanted` daughter.

    If the move also takes empty categories, `among` has the daughter among them.
    """

    __slots__ = ("move", "moves", "before", "wanted", "among")

    def __init__(self, move: Move, values: Values, wanted: Wanted, among: FinishedDaughters) -> None:
        self.move = move
        self.moves = (move,)
        self.before: FinishedItem = (move.source, values)
        self.wanted = wanted
        self.among = among


class Transition:
    """From a set of items over a set of categories to the items `reached`, if any."""

    __slots__ = ("reached", "arrivals", "steps_back", "_moves")

    def __init__(self, reached: ItemSet | None, arrivals: Arrivals) -> None:
        self.reached = reached
        self.arrivals = arrivals
        self.steps_back: dict[FinishedItem, list[StepBack]] = {}
        self._moves: dict[ActiveItem, list[Move]] = {}

    def moves(self, item: ActiveItem) -> list[Move]:
        """The moves to an item that was reached."""
        return self._moves.get(item) or self._moves.setdefault(item, moves_of(self.arrivals[item]))


_DEAD_END = Transition(None, {})


class Scanned(NamedTuple):
    """A word at the bottom of a chain: the least that its reading costs, and its placements if it is a leaf."""

    cost: float
    placements: Placements | None


class Derivation(NamedTuple):
    """A word, or the closing of a branching rule, with a unary chain over it."""

    bottom: Scanned | Closing
    chain: UnaryChain


class DerivationTop:
    """A derivation in a finished tree. `values` are the finished ones of the rule at its bottom, if there is one.

    `category` is that of the lowest node, and the unary nodes stand `above` it. `demands` are those that the sponsor's
    layout still has to meet.
    """

    __slots__ = ("cost", "category", "above", "demands", "bottom", "rule", "values")

    def __init__(
        self, cost: float, chain: FinishedChain, demands: list[Demand], bottom: Scanned | Closing, values: Values
    ) -> None:
        self.cost = cost
        self.category = chain.bottom
        self.above = chain.above
        self.demands = demands
        self.bottom = bottom
        self.rule = bottom.source.dotted.rule if isinstance(bottom, Closing) else None
        self.values = values


class Completion:
    """The `categories` at the top of the chains over a yield, if any, and the `derivations` of each."""

    __slots__ = ("categories", "derivations", "shape", "sponsorship", "tops", "_least_costs")

    def __init__(
        self,
        categories: CategorySet | None,
        derivations: dict[FeatureStructure, list[Derivation]],
        shape: Shape,
        sponsorship: SponsorConstraints | None,
    ) -> None:
        self.categories = categories
        self.derivations = derivations
        self.shape = shape
        self.sponsorship = sponsorship
        self.tops: dict[tuple[FeatureStructure, FeatureStructure], list[DerivationTop]] = {}
        self._least_costs: dict[FeatureStructure, Sequence[tuple[ActiveItem | None, float]]] = {}

    def least_costs(self, category: FeatureStructure) -> Sequence[tuple[ActiveItem | None, float]]:
        """What a category costs at least over each item that derives it, or over the word."""
        found = self._least_costs.get(category)
        if found is None:
            found = self._least_costs[category] = cheapest_each(
                (bottom.source if type(bottom) is Closing else None, chain.cost + bottom.cost)
                for bottom, chain in self.derivations.get(category, ())
            )
        return found


class Predicted(NamedTuple):
    """The starting items that a sponsor predicts at its `first` word, and at `later` ones."""

    first: ItemSet | None
    later: ItemSet | None


class Sets:
    def __init__(self, chains: UnaryChains) -> None:
        self.chains = chains
        self.automata = chains.automata
        self.store = chains.categories
        self._item_sets: dict[tuple[ActiveItem, ...], ItemSet] = {}
        self._category_sets: dict[tuple[FeatureStructure, ...], CategorySet] = {}
        self._predicted: dict[str, Predicted] = {}

    def _of_items(self, items: Iterable[ActiveItem]) -> ItemSet | None:
        key = tuple(dict.fromkeys(items))
        if not key:
            return None
        self.store.size += 4 + len(key) // 4
        return self._item_sets.get(key) or self._item_sets.setdefault(key, ItemSet(key))

    def _of_categories(self, categories: Iterable[FeatureStructure]) -> CategorySet | None:
        key = tuple(dict.fromkeys(categories))
        if not key:
            return None
        self.store.size += 4 + len(key) // 4
        known = self._category_sets
        return known.get(key) or known.setdefault(key, CategorySet(key, self.automata.quick_check))

    def shaped(self, categories: CategorySet, shape: Shape) -> ShapedCategories:
        """One record serves all shapes that no rule can tell apart for these categories."""
        known, telling = categories.shaped, self.automata.telling(shape, categories.parts)
        self.store.size += 1
        return known.setdefault(shape, known.setdefault(telling, ShapedCategories(categories, telling)))

    def item_union(self, first: ItemSet, second: ItemSet) -> ItemSet:
        found = first.unions[second] = self._of_items(first.items + second.items) or first
        return found

    def category_union(self, first: CategorySet | None, second: CategorySet | None) -> CategorySet | None:
        if first is None or second is None:
            return first or second
        found = first.unions.get(second)
        if found is None:
            found = first.unions[second] = self._of_categories(first.categories + second.categories) or first
        return found

    def predicted(self, region: str, budget: Budget) -> Predicted:
        found = self._predicted.get(region)
        if found is None:
            rules, starts = self.store.grammar.rules, self.automata.starts
            anywhere, spanning = self.store.grammar.predictions[region]
            later = [item for number in anywhere for item in starts(rules[number], False, budget)]
            first = [item for number in spanning for item in starts(rules[number], True, budget)]
            found = self._predicted[region] = Predicted(self._of_items(first + later), self._of_items(later))
        return found

    def transition(self, items: ItemSet, daughter: ShapedCategories, position: int, budget: Budget) -> Transition:
        found = self._transition(items, daughter, daughter.categories.parts, position, budget)
        return items.transitions[position].setdefault(daughter, found)

    def _transition(
        self, items: ItemSet, daughter: ShapedCategories, parts: int, position: int, budget: Budget
    ) -> Transition:
        arrivals = self.automata.arrivals(items.items, daughter.categories, parts, daughter.shape, position, budget)
        if not arrivals:
            self.store.size += 1
            return _DEAD_END
        self.store.size += 6 + 4 * len(arrivals)
        budget.remember(len(arrivals))
        return Transition(self._of_items([item for item in arrivals if item.count > 1 or item.dotted.parts]), arrivals)

    def opening(self, predicted: ItemSet, first: ShapedCategories, sisters: int, budget: Budget) -> Transition:
        """The transition over a first daughter, in the rules that can be finished with `sisters` for these parts."""
        openings = first.categories.openings.get(predicted)
        if openings is None:
            openings = first.categories.openings[predicted] = _openings(predicted, first.categories.parts)
            self.store.size += 1 + len(openings)
        parts = 0
        for part, needed, others in openings:
            if needed & sisters == needed and others & sisters:
                parts |= part
        if not parts:
            return _DEAD_END
        known = predicted.openings
        return known.get((first, parts)) or known.setdefault(
            (first, parts), self._transition(predicted, first, parts, NEXT, budget)
        )

    def completion(
        self, items: ItemSet, shape: Shape, sponsorship: SponsorConstraints | None, budget: Budget
    ) -> Completion:
        """The mothers that these items build, with the chains over them."""
        found = items.completions.get((shape, sponsorship))
        if found is None:
            closings = [c for item in items.items for c in self.automata.closings(item, shape.contiguous, budget)]
            found = self.complete([(closing, closing.category) for closing in closings], shape, sponsorship, budget)
            items.completions[shape, sponsorship] = found
        return found

    def complete(
        self,
        bottoms: Iterable[tuple[Scanned | Closing, FeatureStructure]],
        shape: Shape,
        sponsorship: SponsorConstraints | None,
        budget: Budget,
    ) -> Completion:
        derivations: dict[FeatureStructure, list[Derivation]] = {}
        for bottom, category in bottoms:
            for chain in self.chains.over(category, type(bottom) is Closing, shape, sponsorship, budget):
                derivations.setdefault(chain.top, []).append(Derivation(bottom, chain))
        self.store.size += 6 + 3 * len(derivations)
        return Completion(self._of_categories(derivations), derivations, shape, sponsorship)


def _openings(predicted: ItemSet, parts: int) -> list[Opening]:
    """An ordered rule may take empty categories, so nothing is known to be needed."""
    found = []
    for item in predicted.items:
        if (stage := item.dotted.stage).wants & parts:
            for part in bits_of(stage.wants & parts):
                others = stage.wants & ~part | stage.repeats
                found.append((part, 0, -1) if stage.rule.ordered else (part, stage.needs & ~part, others))
    return found
