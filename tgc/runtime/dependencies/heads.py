"""The arcs that a tecto-tree's rules give its words."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tgc.runtime.forest.trees import Tree
from tgc.runtime.model.rules import OWN_DAUGHTER, Relation, Rule
from tgc.runtime.ranking.features import ROOT
from tgc.runtime.ranking.pairs import MOVE_REGRET, WORST_REGRET, PairCosts
from tgc.runtime.ranking.relations import (
    CHAINED_RELATIONS,
    FUNCTION_RELATIONS,
    KEPT_BY_FUNCTION_WORDS,
    Relations,
    universal,
)
from tgc.runtime.support.limits import Budget

_OBJECTS = ("obj", "iobj")
_OF_THE_UPPER_VERB = ("nsubj", "csubj", *FUNCTION_RELATIONS)


class Arc(NamedTuple):
    head: int
    relation: str


Arcs = list[Arc | None]
"""An arc for each token that has a head so far."""


class _Headed(NamedTuple):
    """A subtree's head, and the open verbs below it, which can take the dependents that the head is given."""

    head: int
    open_verbs: tuple[int, ...] = ()


class ArcReader:
    """Arcs are between tokens, and `indices` has the token of each word. `costs` make the rules' choices."""

    def __init__(self, relations: Relations, indices: Sequence[int], length: int, costs: PairCosts | None) -> None:
        self.relations = relations
        self.indices = indices
        self.costs = costs
        self.arcs: Arcs = [None] * length
        self.movable: dict[int, list[Relation]] = {}
        self.budget = Budget(timeout=0)

    def read(self, root: Tree) -> int | None:
        """Fill in the `arcs`, and give the head of it all. That has no arc yet, nor have the heads of fragments."""
        nodes = [root]
        for node in nodes:
            nodes += [daughter for daughter in node.daughters or () if daughter.span.size]
        found: dict[Tree, _Headed] = {}
        for node in reversed(nodes):
            daughters = [daughter for daughter in node.daughters or () if daughter.span.size]
            if not daughters:
                found[node] = _Headed(self.indices[node.span.start])
            elif len(daughters) == 1:
                found[node] = found[daughters[0]]
            elif node.rule:
                found[node] = self._phrase(node, node.rule, daughters, [found[daughter] for daughter in daughters])
        _raise_dependents(self.arcs)
        if self.costs and self.movable:
            # One word may have to leave before another can depend on it, so each has two turns.
            for word in 2 * list(self.movable):
                self._move(word, self.costs)
            _raise_dependents(self.arcs)
        _mark_passive_subjects(self.arcs)
        return found[root].head if root in found else None

    def _phrase(self, node: Tree, rule: Rule, daughters: list[Tree], below: list[_Headed]) -> _Headed:
        parts = [move.part for move in node.moves]
        main = parts.index(rule.head) if rule.head else 0
        categories = {0: node.category} | {p: d.category for p, d in zip(parts[::-1], daughters[::-1], strict=True)}
        open_verbs = below[main].open_verbs
        for number, (part, daughter, own) in enumerate(zip(parts, daughters, below, strict=True)):
            if number == main:
                continue
            options = self.relations.of(rule, part, categories | {OWN_DAUGHTER: daughter.category}, self.budget)
            arcs = [
                (Arc(head, self._named(relation, head, own.head)), relation)
                for relation in options
                for head in self._heads(relation, below[_nearest(parts, number, relation.sister, main)])
            ]
            self.arcs[own.head], relation = min(arcs, key=lambda option: self._regret(option[0], own.head))
            if movable := [option for option in options if option.is_movable]:
                self.movable[own.head] = movable
            if relation.is_open:
                open_verbs += (own.head, *own.open_verbs)
        return _Headed(below[main].head, open_verbs)

    def _move(self, word: int, costs: PairCosts) -> None:
        """Give a movable word another head, if that suits it clearly better and is not below it."""
        arc = self.arcs[word]
        least = self._regret(arc, word) - MOVE_REGRET if arc else 0
        for head, regret in costs.regrets(word).items():
            if regret < least and head != ROOT and not _dominates(self.arcs, word, head):
                for relation in self.movable[word]:
                    moved = Arc(head, self._named(relation, head, word))
                    if (cost := self._regret(moved, word)) < least:
                        self.arcs[word], least = moved, cost

    def _heads(self, relation: Relation, above: _Headed) -> Sequence[int]:
        """The words that may take a dependent, the default first: objects go with the lowest open verb."""
        name = universal(relation.name)
        if name in _OF_THE_UPPER_VERB:
            return [above.head]
        return [*above.open_verbs[::-1], above.head] if name in _OBJECTS else [above.head, *above.open_verbs]

    def _named(self, relation: Relation, head: int, dependent: int) -> str:
        is_open = relation.name == "dep" and self.costs and self.costs.words[dependent].upos != "PUNCT"
        return self.costs.best_relation(head, dependent) if self.costs and is_open else relation.name

    def _regret(self, arc: Arc, dependent: int) -> float:
        if self.costs is None:
            return 0
        index, regrets = self.costs.weights.relation_index, self.costs.relation_regrets(arc.head, dependent)
        of_relation = regrets[index[name]] if (name := universal(arc.relation)) in index else WORST_REGRET
        return self.costs.regrets(dependent).get(arc.head, WORST_REGRET) + of_relation


def _nearest(parts: list[int], daughter: int, sister: int, main: int) -> int:
    """The next daughter of a part, or else the one before; the head if there is none."""
    others = [*range(daughter + 1, len(parts)), *range(daughter - 1, -1, -1)]
    return next((other for other in others if parts[other] == sister), main)


def _dominates(arcs: Arcs, upper: int, word: int) -> bool:
    while word != upper and (arc := arcs[word]):
        word = arc.head
    return word == upper


def _mark_passive_subjects(arcs: Arcs) -> None:
    passives = {arc.head for arc in arcs if arc and arc.relation == "aux:pass"}
    for word, arc in enumerate(arcs):
        if arc and arc.head in passives and arc.relation in ("nsubj", "csubj"):
            arcs[word] = Arc(arc.head, f"{arc.relation}:pass")


def _raise_dependents(arcs: Arcs) -> None:
    """Function words hand their dependents on to their own heads, and so do the later members of a chain."""
    for dependent, arc in enumerate(arcs):
        while arc and (above := arcs[arc.head]):
            relation, of_head = universal(arc.relation), universal(above.relation)
            is_chained = arc.relation == above.relation and relation in CHAINED_RELATIONS and above.head < arc.head
            if not is_chained and (of_head not in FUNCTION_RELATIONS or relation in KEPT_BY_FUNCTION_WORDS):
                break
            arc = arcs[dependent] = Arc(above.head, arc.relation)
