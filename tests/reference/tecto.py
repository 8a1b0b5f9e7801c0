"""Every tecto-tree over a sentence's words, built from below with no regard to any pheno-tree."""

import functools
from itertools import combinations
from typing import NamedTuple

from reference.structures import Store, thawed, without_inequations
from reference.words import keep_cheapest


class Tree(NamedTuple):
    nodes: tuple  # (yield, number of daughters) for each node, mothers first, daughters by their first word
    structure: tuple  # frozen, with one root for each node
    words: frozenset  # (position, placed category)
    demands: frozenset  # the local conditions that a pheno-tree must meet: the arguments of `pheno.holds`
    chain: tuple  # the categories, as built from below, of the top node and of those with the same yield

    @property
    def positions(self):
        return self.nodes[0][0]


def is_contiguous(positions):
    return max(positions) - min(positions) + 1 == len(positions)


def tecto_trees(grammar, leaves, length, spend):
    """{tree: least cost} for the trees that hold all the words; `leaves` are (position, placed category) [8-11]."""

    @functools.cache
    def may_be(category, description):
        store, [node] = thawed(grammar.signature, category)
        return store.can_unify(description, node)

    def choices(daughters, free, pool, after=-1):
        """A tuple of trees for each daughter, such that together they use up the free words."""
        if not daughters:
            if not free:
                yield ()
            return
        (description, mark), rest = daughters[0], daughters[1:]
        if mark in ("?", "*"):
            yield from (((), *others) for others in choices(rest, free, pool))
        pool = [tree for tree in pool if tree.positions <= free]
        if not rest and mark in ("", "?"):
            pool = [tree for tree in pool if tree.positions == free]
        spend(1 + len(pool) // 20)
        for tree in pool:
            if min(tree.positions) > after and may_be(tree.chain[0], description):
                left = free - tree.positions
                if mark in ("*", "+"):
                    for more, *others in choices([(description, "*"), *rest], left, pool, min(tree.positions)):
                        yield (tree, *more), *others
                else:
                    yield from (((tree,), *others) for others in choices(rest, left, pool))

    def mothers(positions, pool):
        for rule in grammar.rules:
            for chosen in choices(rule.daughters, positions, pool):
                spend(10)
                below = sum(costs[tree] for trees in chosen for tree in trees)
                yield from ((tree, cost + below) for tree, cost in apply(grammar, rule, chosen, positions))

    costs = {}
    if not leaves:
        return costs
    for size in range(1, length + 1):
        smaller = list(costs)
        for positions in map(frozenset, combinations(range(length), size)):
            agenda = list(mothers(positions, smaller))
            for at, category in leaves:
                if positions == {at}:
                    word = Tree(((positions, 0),), category, frozenset({(at, category)}), frozenset(), (category,))
                    agenda.append((word, 0))
            while agenda:
                tree, cost = agenda.pop()
                if tree not in costs or cost < costs[tree]:
                    keep_cheapest(costs, tree, cost)
                    agenda += mothers(positions, [tree])
    return {tree: cost for tree, cost in costs.items() if len(tree.positions) == length}


@functools.lru_cache(maxsize=1000)
def variables(term):
    return {part.name for part in term.walk() if part.kind == "variable"}


def unified(rule, store, mother, daughter_nodes):
    """The stores in which the mother and each occurrence of each daughter satisfy their descriptions."""
    stores = list(store.satisfy(rule.mother, mother))
    parts = [rule.mother, *rule.conditions, *(description for description, _ in rule.daughters)]
    for (description, _), nodes in zip(rule.daughters, daughter_nodes, strict=True):
        own = variables(description).difference(*(variables(part) for part in parts if part is not description))
        for node in nodes:
            stores = [after for before in stores for after in before.satisfy(description, node)]
            for after in stores:
                after.variables = {name: value for name, value in after.variables.items() if name not in own}
    return stores


def apply(grammar, rule, chosen, positions):
    """(tree, the rule's cost) for each way the rule makes a mother of the chosen daughters."""
    start = Store(grammar.signature)
    mother = start.new()
    daughters = sorted((tree for trees in chosen for tree in trees), key=lambda tree: min(tree.positions))
    roots = {tree.positions: start.thaw(tree.structure) for tree in daughters}
    yields = [[positions], *([tree.positions for tree in trees] for trees in chosen)]
    chain = daughters[0].chain if len(daughters) == 1 else ()
    for before in unified(rule, start, mother, [[roots[each][0] for each in slot] for slot in yields[1:]]):
        for store, demands in solve(rule.conditions, before, yields):
            category = store.intern(mother)
            top, *below = [without_inequations(grammar.signature, each) for each in (category, *chain)]
            if top not in below:  # [11]
                tree = Tree(
                    nodes=((positions, len(daughters)), *(node for tree in daughters for node in tree.nodes)),
                    structure=store.intern(mother, *(root for each in roots.values() for root in each)),
                    words=frozenset().union(*(tree.words for tree in daughters)),
                    demands=frozenset(demands).union(*(tree.demands for tree in daughters)),
                    chain=(category, *chain),
                )
                yield tree, store.cost


def solve(goals, store, yields):
    """(store, demands on the pheno-tree) for each solution of a rule's conditions, left to right [9, 10, 18]."""
    if not goals:
        yield store, []
        return
    goal, rest = goals[0], goals[1:]
    if goal.name == ",":
        yield from solve([*goal.args, *rest], store, yields)
    elif goal.name == ";":
        for disjunct in goal.args:
            yield from solve([disjunct, *rest], store.copy(), yields)
    elif goal.name in ("matches", "covers"):
        own = [(goal.name, each, (goal.args[1].name,), yields[0][0]) for each in yields[goal.args[0].value]]
        yield from ((after, own + demands) for after, demands in solve(rest, store, yields))
    elif succeeds(goal, store, yields):
        yield from solve(rest, store, yields)


def succeeds(goal, store, yields):
    """Run a goal that has at most one solution."""
    name, args = goal.name, goal.args

    def value(term):
        if term.kind == "variable" and term.name not in store.variables:
            store.variables[term.name] = store.new()
        return store.variables[term.name] if term.kind == "variable" else term.name

    if name in ("<", "<<"):
        gaps = [min(second) - max(first) for first in yields[args[0].value] for second in yields[args[1].value]]
        return all(gap >= 1 if name == "<" else gap == 1 for gap in gaps)
    if name in ("compacts", "compact"):
        return all(map(is_contiguous, yields[args[0].value]))
    if name == "found":
        return bool(yields[args[0].value])
    if name == "\\+":
        return not succeeds(args[0], store.copy(), yields)
    if name == "cost":
        store.cost += args[0].value
        return True
    if name == "get_type":
        found = store.type_of(value(args[0]))
        if args[1].kind == "variable":
            store.variables.setdefault(args[1].name, found)
        return value(args[1]) == found
    if name in ("==", "\\=="):
        return (value(args[0]) == value(args[1])) == (name == "==")
    if name == "=\\=":
        store.apart.append((value(args[0]), value(args[1])))
        return store.inequations_hold()
    if name == "true":
        return True
    raise NotImplementedError(f"the goal {name}/{len(args)}")
