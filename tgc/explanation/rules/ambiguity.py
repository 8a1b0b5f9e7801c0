"""Where the parses of a sentence differ."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from tgc.explanation.rules.case import Case
from tgc.explanation.rules.trees import Node, tecto_tree
from tgc.inspection.calculus import differences, excess
from tgc.inspection.wording import cut, indented, listing
from tgc.runtime.results import Parse

_MOST_LINES = 3


Shapes = dict[tuple[Any, ...], Node]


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


def compare(case: Case, parses: Sequence[Parse]) -> list[str]:
    """Set each parse against the earlier one that is most like it."""
    trees = [_by_shape(tecto_tree(parse)) for parse in parses]
    lines = []
    for later in range(1, len(trees)):
        earlier = min(range(later), key=lambda number: _distance(trees[number], trees[later]))  # noqa: B023
        first, second = trees[earlier], trees[later]
        costs = f" (costs {parses[earlier].cost:g} and {parses[later].cost:g})" * case.source.grammar.ranked
        own = {earlier + 1: _only_in(first, second), later + 1: _only_in(second, first)}
        if any(own.values()):
            lines.append(f"Parses {earlier + 1} and {later + 1}{costs} differ in structure:")
            for number, nodes in own.items():
                lines += indented(_capped([f"{number}: {_local_tree(case, node)}" for node in nodes], f"{number}: "))
        else:
            lines.append(f"Parses {earlier + 1} and {later + 1}{costs} have one structure, and differ in features:")
            lines += indented(_features(case, first, second, earlier + 1, later + 1))
    return lines


def _capped(lines: list[str], lead: str = "") -> list[str]:
    more = len(lines) - _MOST_LINES
    return lines if more <= 1 else [*lines[:_MOST_LINES], f"{lead}and {more} more"]


def _local_tree(case: Case, node: Node) -> str:
    parts = " + ".join(map(str, node.daughters))
    return (cut(f"{node.type} -> {parts}", 130) if parts else str(node)) + "".join(
        f" ({p})" for p in _place(case, node)
    )


def _place(case: Case, node: Node) -> list[str]:
    if node.is_word:
        traced = case.traced(node.positions[0])
        return [traced.places[reading] for reading in traced.behind(node.category)][:1]
    return [node.rule.place] if node.rule else []


def _features(case: Case, first: Shapes, second: Shapes, one: int, other: int) -> list[str]:
    pairs = _unequal(first, second)
    lines = _capped(list(_sources(case, pairs, one, other)))
    signature = case.source.signature
    for general, specific, order in ((one, other, 1), (other, one, -1)):
        if not any(excess(signature, *[node.category for node in pair[::order]]) for pair in pairs):
            return [*lines, f"Parse {specific} only adds information to parse {general}."]
    return lines


def _sources(case: Case, pairs: list[tuple[Node, Node]], one: int, other: int) -> Iterator[str]:
    """The differences where two entries or rules are at work, and those at the lowest nodes that have any."""
    differing = {a for a, _ in pairs}
    for a, b in sorted(pairs, key=lambda pair: (_place(case, pair[0]) == _place(case, pair[1]), pair[0].positions)):
        places = _place(case, a) + _place(case, b)
        if len(set(places)) > 1 or differing.isdisjoint(a.daughters):
            found = list(differences(case.source.signature, a.category, b.category))
            sides = [listing((d.side(side) for d in found), most=3) or "other inequations" for side in (0, 1)]
            origins = [f" ({place})" for place in places] if len(set(places)) > 1 else ["", ""]
            yield f"{a} has {sides[0]} in {one}{origins[0]}, but {sides[1]} in {other}{origins[1]}."
