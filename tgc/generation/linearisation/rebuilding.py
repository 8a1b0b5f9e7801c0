"""All the ways in which rules can build a node of a parse. Another order may need another rule than the parse used."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from tgc.generation.dotted_rules import DottedRule, Move
from tgc.generation.engine import Engine
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.rules import ConditionDisjunct, Rule
from tgc.runtime.rules.bindings import Values


class Daughter(NamedTuple):
    finished: FeatureStructure
    from_below: frozenset[FeatureStructure]


Assignment = tuple[tuple[int, int], ...]
"""Parts that conditions name, each with the index of a daughter that fills it."""

Way = tuple[Rule, ConditionDisjunct, Assignment]
_Ways = tuple[frozenset[FeatureStructure], list[Way]]
_UNNAMED = -1


class _Stage(NamedTuple):
    """A dotted rule, and the mask of the daughters that it has `used`."""

    dotted: DottedRule
    used: int


class _Link(NamedTuple):
    """The move over a daughter, and the wordless ones after it."""

    previous: _Stage
    daughter: int
    moves: tuple[Move, ...]


class Rebuilder:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self._known: dict[tuple[FeatureStructure, tuple[Daughter, ...]], _Ways] = {}

    def ways(self, mother: FeatureStructure, daughters: tuple[Daughter, ...]) -> _Ways:
        """The categories that a finished mother can have from below, and the ways to build them."""
        if (mother, daughters) not in self._known:
            categories: set[FeatureStructure] = set()
            ways: dict[Way, None] = {}
            for start in self.engine.rules.starts:
                if self._may_fit(start.rule, daughters):
                    self._add_ways(start, mother, daughters, categories, ways)
            self._known[mother, daughters] = frozenset(categories), list(ways)
        return self._known[mother, daughters]

    def _may_fit(self, rule: Rule, daughters: Sequence[Daughter]) -> bool:
        may_be = self.engine.categories.may_be
        required = [part for number, part in rule.parts.items() if rule.required >> number & 1]
        return rule.ordered or (
            len(required) <= len(daughters)
            and all(any(may_be(finished, part.types) for part in rule.parts.values()) for finished, _ in daughters)
            and all(any(may_be(finished, part.types) for finished, _ in daughters) for part in required)
        )

    def _add_ways(
        self,
        start: DottedRule,
        mother: FeatureStructure,
        daughters: Sequence[Daughter],
        categories: set[FeatureStructure],
        ways: dict[Way, None],
    ) -> None:
        engine, rule = self.engine, start.rule
        links = self._forwards(start, daughters)
        known: dict[tuple[_Stage, Values], set[Assignment]] = {}
        for dotted, used in links:
            if used + 1 < 1 << len(daughters) or not dotted.complete:
                continue
            for category, move, disjunct in engine.rules.completions(dotted):
                for way in engine.rules.unwind([move], mother) if engine.subsumes(category, mother) else ():
                    for assignment in self._backwards(links, _Stage(dotted, used), way.values, daughters, known):
                        categories.add(category)
                        ways[rule, disjunct, assignment] = None

    def _forwards(self, start: DottedRule, daughters: Sequence[Daughter]) -> dict[_Stage, list[_Link]]:
        """Each stage that some daughters lead to, with the ways there."""
        rules, budget, may_be = self.engine.rules, self.engine.budget, self.engine.categories.may_be
        links: dict[_Stage, list[_Link]] = {_Stage(dotted, 0): [] for _, dotted in rules.closure(start)}
        stages = list(links)
        for dotted, used in stages:
            unused = [index for index in range(len(daughters)) if not used >> index & 1]
            for index in unused if start.rule.ordered else unused[:1]:
                finished, below = daughters[index]
                parts = [part for part in dotted.open_parts() if may_be(finished, start.rule.parts[part].types)]
                for part, category in product(parts, below):
                    for move in rules.take(dotted, part, category):
                        for rest, target in rules.closure(move.target):
                            if (stage := _Stage(target, used | 1 << index)) not in links:
                                stages.append(stage)
                            links.setdefault(stage, []).append(_Link(_Stage(dotted, used), index, (move, *rest)))
            budget.spend(1)
        return links

    def _backwards(
        self,
        links: dict[_Stage, list[_Link]],
        stage: _Stage,
        values: Values,
        daughters: Sequence[Daughter],
        known: dict[tuple[_Stage, Values], set[Assignment]],
    ) -> set[Assignment]:
        """The assignments that lead to a stage, and under which its finished values say nothing new of a daughter."""
        if not stage.used:
            return {()}
        if (stage, values) not in known:
            engine, found = self.engine, set()
            for previous, index, moves in links[stage]:
                for before, (daughter, *_) in engine.rules.unwind(moves, values):
                    if daughter and engine.subsumes(daughter, daughters[index].finished):
                        earlier = self._backwards(links, previous, before, daughters, known)
                        found |= {(*assignment, (_name(moves[0]), index)) for assignment in earlier}
                        engine.budget.spend(len(earlier) / 4)
            known[stage, values] = found
        return known[stage, values]


def _name(move: Move) -> int:
    """A move's part, unless no condition tells it from other parts."""
    for disjunct in move.source.rule.disjuncts:
        pairs = (*disjunct.before, *disjunct.adjacent, *disjunct.matches, *disjunct.covers, disjunct.compacts)
        if any(move.part in pair for pair in pairs):
            return move.part
    return _UNNAMED
