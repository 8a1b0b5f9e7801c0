"""Every pheno-tree of a sentence, and what can be seen in one."""

import functools
from typing import NamedTuple


class Node(NamedTuple):
    label: str
    start: int
    end: int
    children: tuple

    @property
    def span(self):
        return frozenset(range(self.start, self.end))

    def walk(self):
        yield self
        for child in self.children:
            yield from child.walk()


def pheno_trees(grammar, placed, spend):
    """(root, the words' categories, cost) for each tree; `placed` has each word's placements [4-7]."""

    @functools.cache
    def trees(label, start, end, above):
        """`above` holds the labels of the ancestors that have this span."""
        if label in above:
            return []
        above |= {label}
        found = []
        if end == start + 1:
            found += [((), (category,), cost) for (where, category), cost in placed[start].items() if where == label]
        for field, region in grammar.links:
            if field == label:
                price = grammar.costs.get((field, region), 0)
                found += [((node,), words, cost + price) for node, words, cost in trees(region, start, end, above)]
        for descriptors in grammar.topo.get(label, ()):
            found += rows(descriptors, start, (start, end), above)
        spend(len(found))
        price = grammar.costs.get((label,), 0)
        return list({(Node(label, start, end, row), words, cost + price): None for row, words, cost in found})

    def rows(descriptors, at, span, above):
        if not descriptors:
            if at == span[1]:
                yield (), (), 0
            return
        (field, mark), rest = descriptors[0], descriptors[1:]
        if mark in ("?", "*"):
            yield from rows(rest, at, span, above)
        if mark in ("*", "+"):
            rest = [(field, "*"), *rest]
        for end in range(at + 1, span[1] + 1):
            for node, words, cost in trees(field, at, end, above if (at, end) == span else frozenset()):
                for row, more_words, more_cost in rows(rest, end, span, above):
                    yield (node, *row), words + more_words, cost + more_cost

    return [tree for root in grammar.roots for tree in trees(root, 0, len(placed), frozenset())]


def accessible(grammar, node, positions):
    """The nodes that do not lie strictly below a sponsor whose span is a proper subset of the yield."""
    yield node
    if not (node.label in grammar.matched_by and node.span < positions):
        for child in node.children:
            yield from accessible(grammar, child, positions)


def holds(grammar, root, relation, positions, labels, seen_from):
    """Whether a yield `matches` or `covers` a node with one of the labels that is accessible from `seen_from`."""
    spans = [node.span for node in accessible(grammar, root, seen_from) if node.label in labels]
    return positions in spans if relation == "matches" else any(span <= positions for span in spans)
