"""What was wrong with a word's form, as the parse with the right one shows: the feature, and who asks for it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from tgc.explanation.repairs.features import Clash, Features
from tgc.explanation.trees import Node
from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import Machine, add_type, either
from tgc.runtime.logic.store import FeatureStructure, impose
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.rules import GOAL, ITEMS
from tgc.runtime.support.errors import ParserError
from tgc.runtime.support.limits import Budget

_MOST_LEVELS = 3
_MOST_SOLUTIONS = 40
_MOST_STEPS = 20_000
_RARE = 3
"""A feature that costs this much, such as the form of a verb, is asked of one word by another, and never shared."""


class Diagnosis(NamedTuple):
    """The `clash` of a `culprit`, which disagrees with a `rival` or, if that `governs` it, is not what it needs.

    The two meet in the phrase `meeting`.
    """

    clash: Clash
    culprit: Node
    rival: Node | None
    governs: bool
    meeting: Node


class Diagnoser:
    """`readings_of` gives the readings that a leaf had before any change."""

    def __init__(
        self, features: Features, categories: Categories, readings_of: Callable[[Node], Sequence[FeatureStructure]]
    ) -> None:
        self.features = features
        self.categories = categories
        self.readings_of = readings_of

    def diagnosis(self, leaf: Node) -> Diagnosis | None:
        """A form may show a feature only in the phrase above it, as an ending does that a goal interprets."""
        node, views = leaf, self.readings_of(leaf)
        for _ in range(_MOST_LEVELS):
            pairs = [
                (view, found) for view in views if (found := self.features.clashes(view, node.category)) is not None
            ]
            same_type = [
                pair for pair in pairs if self.features.signature.join(pair[0].sorts[0], node.category.sorts[0])
            ]
            pairs = same_type or pairs
            silent = [view for view, found in pairs if not found]
            if pairs and not silent:
                _, nearest = min(pairs, key=lambda pair: self._unlikeliness(*pair))
                return self._telling(leaf, node, nearest)
            if node.mother is None:
                break
            node, views = node.mother, [mother for view in silent for mother in self._mothers(node, view)]
        return None

    def _unlikeliness(self, view: FeatureStructure, clashes: Sequence[Clash]) -> tuple[float, int, int]:
        size = sum(_RARE if self._is_rare(clash) else 1 for clash in clashes)
        return size, self.features.rarity(view), list(self.features.known).index(clashes[0].feature)

    def _telling(self, leaf: Node, start: Node, clashes: Sequence[Clash]) -> Diagnosis:
        """The first clash with another word. A feature that nothing insists on may only have changed along the way."""
        for clash in clashes:
            if not (found := self._blame(leaf, start, clash)).governs:
                break
        return found

    def _blame(self, leaf: Node, start: Node, clash: Clash) -> Diagnosis:
        """Of the nodes that share the value, one may insist on it. Otherwise it is asked of the largest."""
        sharing, ends = [start], []
        for node in sharing:
            linked = self._linked(node, node, clash.feature)
            if not linked or node.is_word:
                ends.append(node)
            linked += self._linked(node.mother, node, clash.feature) if node.mother else []
            sharing += [other for other in linked if other not in sharing]
        for end in sorted(ends, key=lambda end: end.positions, reverse=True):
            if not end.includes(leaf) and self._insists(end, clash):
                rival = next(node for node in end.spine() if node.mother is None or node.mother.includes(leaf))
                return Diagnosis(clash, leaf, rival, False, rival.mother or rival)
        phrase = [node for node in start.spine() if node in sharing][-1]
        if start.is_word and self._is_rare(clash):
            phrase = next(node for node in leaf.spine() if node.mother is None or len(node.mother.daughters) > 1)
        return Diagnosis(clash, phrase, self._governor(phrase, clash), True, phrase.branching_mother() or phrase)

    def _governor(self, phrase: Node, clash: Clash) -> Node | None:
        """A head asks things of its dependents. Another word does only if its own category has the wanted value."""
        word, mother = phrase.governor(), phrase.branching_mother()
        if word is None or mother is None:
            return None
        if clash.feature in self.features.values(word.category) and not self._is_rare(clash):
            return None
        return word if mother.head_word() is word or clash.wanted in word.category.sorts else None

    def _is_rare(self, clash: Clash) -> bool:
        return self.features.known[clash.feature].cost >= _RARE

    def _insists(self, end: Node, clash: Clash) -> bool:
        if not end.is_word:
            return True
        for reading in self.readings_of(end):
            found, own = self.features.clashes(reading, end.category), self.features.values(reading).get(clash.feature)
            fits_otherwise = found is not None and all(other.feature == clash.feature for other in found)
            if fits_otherwise and (own is None or self.features.signature.join(own.sort, clash.found)):
                return False
        return True

    def _linked(self, phrase: Node, member: Node, feature: str) -> list[Node]:
        """Those of a phrase and its daughters that its rule gives the same value of a feature as one of them."""
        m, family = self._machine(), [phrase, *phrase.daughters]
        nodes = {each: m.new() for each in family}
        goals: list[Goal] = [(add_type, (nodes[each], each.type)) for each in family]
        for _ in self._applications(m, phrase, nodes, goals):
            values = {each: self._value(m, nodes[each], each, feature) for each in family}
            own = values[member]
            if linked := [each for each in family if each is not member and own is not None and values[each] == own]:
                return linked
        return []

    def _value(self, m: Machine, x: int, node: Node, feature: str) -> int | None:
        found = self.features.values(node.category).get(feature)
        if found is None:
            return None
        for step in found.path:
            if step not in m.signature.features_of(m.sort(x)):
                return None
            x = m.at(x, step)
        return m.find(x)

    def _mothers(self, daughter: Node, category: FeatureStructure) -> list[FeatureStructure]:
        """What the rule above a node says of its mother, given only that this daughter has another category."""
        assert daughter.mother is not None
        m = self._machine()
        nodes = {daughter: m.new(), daughter.mother: m.new()}
        applications = self._applications(m, daughter.mother, nodes, [(impose, ([nodes[daughter]], category))])
        return [m.intern(nodes[daughter.mother], goals=False) for _ in applications]

    def _applications(self, m: Machine, phrase: Node, nodes: dict[Node, int], first: list[Goal]) -> Iterator[None]:
        """The solutions of a phrase's rule on the `nodes` that stand for it and for some of its daughters."""
        rule = phrase.rule
        if rule is None or any(part.kind in (GOAL, ITEMS) for part in rule.parts.values()):
            return
        variables = [m.new() for _ in range(rule.variables)]
        goals = [
            (rule.code, (each.part, nodes[each], *variables))
            for each in phrase.daughters
            if each in nodes and each.part
        ]
        goals.append((rule.code, (0, nodes[phrase], *variables)))
        conditions = dict.fromkeys(disjunct.goal for disjunct in rule.disjuncts)
        branches = tuple([(goal, tuple(variables))] if goal else [] for goal in conditions)
        with suppress(ParserError):  # A goal may need values that only the other daughters give.
            yield from islice(m.solve(*first, *goals, (either, branches)), _MOST_SOLUTIONS)

    def _machine(self) -> Machine:
        return self.categories.machine(Budget(max_steps=_MOST_STEPS))
