"""A parse's cost, item by item."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from tgc.runtime.forest.trees import Tree
from tgc.runtime.model.rules import Rule
from tgc.runtime.ranking.features import ROOT
from tgc.runtime.ranking.pairs import WordPairs
from tgc.runtime.ranking.relations import Relations, takes_head
from tgc.runtime.results import Parse
from tgc.runtime.rules.items import weight_keys
from tgc.runtime.support.limits import Budget


class Uses(NamedTuple):
    """How often a parse has each thing that can have a weight, by the keys of `Weights` and `Rule.weights`."""

    rules: Counter[tuple[Rule, int, str]]
    fields: Counter[tuple[str, ...]]
    readings: Counter[tuple[str, str]]


class PairCost(NamedTuple):
    """Two words that a rule joins, by their positions; the root's head is ROOT. `relations` are the rule's choices."""

    head: int
    dependent: int
    relations: tuple[str, ...]
    cost: float


def uses_of(parse: Parse) -> Uses:
    uses, types = Uses(Counter(), Counter(), Counter()), {}
    for node in _top_down(parse._tree):
        if node.daughters is None:
            types[node.span.start] = str(node.category.sorts[0])
        for move in node.moves:
            rule = move.source.dotted.rule
            uses.rules.update((rule, *key) for key in weight_keys(move.source, move.part, move.category))
    nodes: list[Mapping[str, Any]] = [parse.to_dict(tags=False)["fields"]]
    for pheno in nodes:
        label, children = pheno["label"], pheno["children"]
        nodes += children
        uses.fields[label,] += 1
        if len(children) == 1:
            uses.fields[label, children[0]["label"]] += 1
        elif not children and pheno["start"] in types:
            uses.readings[label, types[pheno["start"]]] += 1
    return uses


def pair_costs(parse: Parse, pairs: WordPairs, relations: Relations) -> list[PairCost]:
    """What a parse pays for its heads and dependents, before function words hand any on."""
    heads: dict[Tree, int] = {}
    found, budget = [], Budget(timeout=0)
    for node in reversed(list(_top_down(parse._tree))):
        daughters = [daughter for daughter in node.daughters or () if daughter.span.size]
        taken = list(zip(node.moves, daughters, strict=False))
        head = heads[node] = next((heads[daughter] for move, daughter in taken if takes_head(move)), node.span.start)
        for move, daughter in taken:
            if not takes_head(move):
                attachment = relations.attachment(move, budget)
                found.append(
                    PairCost(head, heads[daughter], attachment.names, pairs.cost(head, heads[daughter], attachment))
                )
    root = heads[parse._tree]
    return [*found, PairCost(ROOT, root, ("root",), pairs.root_cost(root))]


def _top_down(root: Tree) -> Iterator[Tree]:
    nodes = [root]
    for node in nodes:
        nodes += node.daughters or ()
        yield node
