"""Pair each pheno-tree with each tecto-tree, and keep the pairs that meet every constraint."""

from collections import defaultdict

from reference.pheno import accessible, holds, pheno_trees
from reference.structures import thawed
from reference.tecto import is_contiguous, tecto_trees
from reference.words import keep_cheapest, placements
from tgc.reader.parser import read_term
from tgc.reader.terms import Source


class TooMuchWork(Exception):
    """The sentence has more trees than the caller wants to wait for."""


def parses(grammar, words, budget=float("inf"), top=""):
    """{parse: {pheno-tree that licenses it: least cost}}.

    A parse is (yield, number of daughters, finished category) for each node, mothers first [20].
    `top` is the text of a description to unify with the root.
    """

    def spend(amount):
        nonlocal budget
        budget -= amount
        if budget < 0:
            raise TooMuchWork

    at_top = [(read_term(Source("root", top)), [0])] if top else []
    placed = [placements(grammar, word) for word in words]
    layouts = defaultdict(list)
    for root, categories, cost in pheno_trees(grammar, placed, spend):
        layouts[frozenset(enumerate(categories))].append((root, cost))
    found = defaultdict(dict)
    leaves = dict.fromkeys(leaf for reading in layouts for leaf in reading)
    for tree, tree_cost in tecto_trees(grammar, leaves, len(words), spend).items():
        for root, layout_cost in layouts.get(tree.words, ()):
            spend(1)
            if not all(holds(grammar, root, *demand) for demand in tree.demands):
                continue
            start, nodes = thawed(grammar.signature, tree.structure)
            for store in witnessed(start, nodes, wanted_witnesses(grammar, root, tree) + at_top):
                spend(10)
                if universals_hold(grammar, root, tree, store, nodes):
                    parse = tuple((*shape, store.intern(node)) for shape, node in zip(tree.nodes, nodes, strict=True))
                    keep_cheapest(found[parse], root, tree_cost + layout_cost + store.cost)
    return dict(found)


def wanted_witnesses(grammar, root, tree):
    """(description, the numbers of the tecto nodes that might satisfy it) for each existential constraint."""
    yields = list(enumerate(positions for positions, _ in tree.nodes))
    sponsors = [node for node in root.walk() if node.label in grammar.matched_by]
    if not sponsors or sponsors[0].span != root.span:
        return [(None, [])]
    wanted = [(grammar.matched_by[sponsors[0].label], [0])]
    for node in sponsors[1:]:  # [12]
        wanted.append((grammar.matched_by[node.label], [i for i, positions in yields if positions == node.span]))
    for node in root.walk():  # [13]
        if node.label in grammar.covered_by:
            around = [i for i, each in yields if node.span <= each and node in accessible(grammar, root, each)]
            wanted.append((grammar.covered_by[node.label], around))
    return wanted


def witnessed(store, nodes, wanted):
    if not wanted:
        yield store
        return
    description, candidates = wanted[0]
    for candidate in candidates:
        trial = store.copy()
        trial.variables = {}
        for after in trial.satisfy(description, nodes[candidate]):
            yield from witnessed(after, nodes, wanted[1:])


def universals_hold(grammar, root, tree, store, nodes):
    """[14-17]: no node that breaks a constraint can unify with its description."""
    for (positions, daughters), node in zip(tree.nodes, nodes, strict=True):
        rules = [("covers", phi, labels) for phi, labels in grammar.covers]
        rules += [("matches", phi, labels) for phi, labels, _ in grammar.matches if daughters]
        broken = [phi for kind, phi, labels in rules if not holds(grammar, root, kind, positions, labels, positions)]
        if not is_contiguous(positions):
            broken += grammar.compacts
        if any(store.can_unify(phi, node) for phi in broken):
            return False
    return True


def bracketing(parse, words):
    nodes = iter(parse)

    def write():
        positions, daughters, (_, structure, _) = next(nodes)
        inside = " ".join(write() for _ in range(daughters)) or f"{min(positions)}={words[min(positions)]}"
        return f"({structure[0][0]} {inside})"

    return write()
