"""Where the parses of a sentence differ."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from tgc.explanation.preference import Preference
from tgc.explanation.trees import Node, tecto_tree
from tgc.inspection.calculus import differences, excess
from tgc.inspection.wording import cut, indented, listing
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.results import Parse

_MOST_LINES = 3


Shapes = dict[tuple[Any, ...], Node]
PlaceOf = Callable[[Node], str]
"""Gives the place of a word's entry, if it has one."""


def _by_shape(tree: Node) -> Shapes:
    """A tree's nodes by their type and yield, and those of their daughters. Like nodes in a chain are numbered."""
    counts: Counter[Any] = Counter()
    found = {}
    for node in tree.walk():
        shape = (node.type, node.positions, *[(daughter.type, daughter.positions) for daughter in node.daughters])
        counts[shape] += 1
        found[shape, counts[shape]] = node
    return found


def _corresponds(node: Node, other: Node) -> bool:
    """Whether two phrases have the same rule and like daughters, so that they only inherit a difference."""

    def is_within(some: Node, others: Node) -> bool:
        return all(
            any(
                a.type == b.type and (a.positions == b.positions or {*a.positions} & {*b.positions})
                for b in others.daughters
            )
            for a in some.daughters
        )

    is_alike = (node.type, node.rule, len(node.daughters)) == (other.type, other.rule, len(other.daughters))
    return is_alike and bool(node.daughters) and is_within(node, other) and is_within(other, node)


def _only_in(first: Shapes, second: Shapes) -> list[Node]:
    """The nodes of one tree that the other lacks, without those that differ only through a daughter."""
    own = [node for shape, node in first.items() if shape not in second]
    others = [node for shape, node in second.items() if shape not in first]
    return [node for node in own if not any(_corresponds(node, other) for other in others)] or own[-1:]


def _distance(first: Shapes, second: Shapes) -> tuple[int, int]:
    return len(first.keys() ^ second.keys()), len(_unequal(first, second))


def _unequal(first: Shapes, second: Shapes) -> list[tuple[Node, Node]]:
    pairs = ((node, second[shape]) for shape, node in first.items() if shape in second)
    return [(a, b) for a, b in pairs if a.category.without_delays is not b.category.without_delays]


def _capped(lines: list[str], lead: str = "") -> list[str]:
    more = len(lines) - _MOST_LINES
    return lines if more <= 1 else [*lines[:_MOST_LINES], f"{lead}and {more} more"]


class Comparison:
    def __init__(self, grammar: Grammar, place_of: PlaceOf, preference: Preference) -> None:
        self.grammar = grammar
        self.place_of = place_of
        self.preference = preference

    def lines(self, parses: Sequence[Parse]) -> list[str]:
        """Set each parse against the earlier one that is most like it."""
        trees = [_by_shape(tecto_tree(parse)) for parse in parses]
        lines = []
        for later, second in list(enumerate(trees))[1:]:
            _, earlier = min((_distance(first, second), number) for number, first in enumerate(trees[:later]))
            first, numbers = trees[earlier], (earlier + 1, later + 1)
            heading = f"Parses {earlier + 1} and {later + 1}"
            if self.grammar.ranked:
                heading += f" (costs {round(parses[earlier].cost, 2):g} and {round(parses[later].cost, 2):g})"
            own = _only_in(first, second), _only_in(second, first)
            if any(own):
                lines.append(f"{heading} differ in structure:")
                for number, nodes in zip(numbers, own, strict=True):
                    lines += indented(_capped([f"{number}: {self._local_tree(n)}" for n in nodes], f"{number}: "))
            else:
                lines.append(f"{heading} have one structure, and differ in features:")
                lines += indented(self._features(_unequal(first, second), *numbers))
            lines += indented(self.preference.lines(parses[earlier], parses[later], numbers))
        return lines

    def _place(self, node: Node) -> str:
        """In brackets, to follow a text."""
        place = self.place_of(node) if node.is_word else node.rule and node.rule.place
        return f" ({place})" if place else ""

    def _local_tree(self, node: Node) -> str:
        parts = " + ".join(map(str, node.daughters))
        return (cut(f"{node.type} -> {parts}", 130) if parts else str(node)) + self._place(node)

    def _features(self, pairs: list[tuple[Node, Node]], one: int, other: int) -> list[str]:
        lines = _capped(list(self._sources(pairs, one, other)))
        for general, specific, ordered in ((one, other, pairs), (other, one, [(b, a) for a, b in pairs])):
            if not any(excess(self.grammar.signature, a.category, b.category) for a, b in ordered):
                return [*lines, f"Parse {specific} only adds information to parse {general}."]
        return lines

    def _sources(self, pairs: list[tuple[Node, Node]], one: int, other: int) -> Iterator[str]:
        """The differences where two entries or rules are at work, and those at the lowest nodes that have any."""
        differing = {a for a, _ in pairs}
        for a, b in sorted(pairs, key=lambda pair: (self._place(pair[0]) == self._place(pair[1]), pair[0].positions)):
            ours, theirs = self._place(a), self._place(b)
            if ours != theirs or differing.isdisjoint(a.daughters):
                found = list(differences(self.grammar.signature, a.category, b.category))
                sides = [listing((d.side(side) for d in found), most=3) or "other inequations" for side in (0, 1)]
                if ours == theirs:
                    ours = theirs = ""
                yield f"{a} has {sides[0]} in {one}{ours}, but {sides[1]} in {other}{theirs}."
