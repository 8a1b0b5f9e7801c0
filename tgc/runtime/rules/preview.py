"""A quick refusal of daughters that the mother's principles would refuse in the end.

In an HPSG a rule says little, and the principles that its mother triggers do the selecting. The mother comes
last, since a goal with a cut or a test may need all the daughters. A preview adds the mother first, in a search
that ignores cuts, tests and disjunctions. That search can only find more, so what fails in it fails in fact.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import islice
from typing import Any

from tgc.runtime.logic.heap import Clash, Goal
from tgc.runtime.logic.machine import Machine, cut, either, find_all, identical, if_then_else
from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.rules import Rule
from tgc.runtime.rules.bindings import Values, impose_values
from tgc.runtime.support.errors import ParserError
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo

_MAX_PREVIEWS = 12
_MAX_PREVIEW_STEPS = 2000
_MAX_QUICK_PATHS = 40


def _skip(m: Machine, k: Any, *arguments: Any) -> Any:
    return k


def _both_branches(m: Machine, k: Any, test: Sequence[Goal], then: Sequence[Goal], otherwise: Sequence[Goal]) -> Any:
    return either(m, k, [*test, *then], otherwise)


def relaxed_goal(code: Code) -> Code:
    if code in (cut, either, identical, find_all) or code.__name__.startswith("prolog_"):
        return _skip
    return _both_branches if code is if_then_else else code


class Previews:
    """A preview has a root for each of a rule's variables, one for the mother and, once it has a part, one for that.

    `failures` counts, for each rule, how much more often its goals have failed than held.
    """

    def __init__(self, categories: Categories) -> None:
        self.categories = categories
        self.failures: Counter[Rule] = Counter()
        self._relaxed = Memo(relaxed_goal)
        self._mothers: dict[Rule, list[FeatureStructure] | None] = {}
        self._previews: dict[tuple[Rule, Values, int], list[FeatureStructure] | None] = {}
        self._verdicts: dict[tuple[FeatureStructure, FeatureStructure], bool] = {}
        self._paths: list[tuple[str, ...]] = []
        self._masks: dict[FeatureStructure, list[int]] = {}

    def _machine(self) -> Machine:
        m = self.categories.machine(Budget(0, 0, _MAX_PREVIEW_STEPS))
        m.substitutes = self._relaxed
        return m

    def _solutions(self, m: Machine, roots: list[int], *goals: Goal) -> list[FeatureStructure] | None:
        """None if there are too many, or if they cannot be had without the daughters."""
        try:
            found = [m.intern(*roots) for _ in islice(m.solve(*goals), _MAX_PREVIEWS + 1)]
        except ParserError:
            return None
        return list(dict.fromkeys(found)) if len(found) <= _MAX_PREVIEWS else None

    def _preview(self, rule: Rule, values: Values, part: int) -> list[FeatureStructure] | None:
        if rule not in self._mothers:
            m = self._machine()
            nodes = [m.new() for _ in range(rule.variables + 1)]
            self._mothers[rule] = self._solutions(m, nodes, (rule.code, (0, nodes[-1], *nodes[:-1])))
        mothers = self._mothers[rule]
        found: list[FeatureStructure] = []
        for mother in mothers or ():
            m = self._machine()
            nodes, x = load_structure(m, mother), m.new()
            goals: list[Goal] = [(impose_values, (nodes[:-1], values)), (rule.code, (part, x, *nodes[:-1]))]
            if (solutions := self._solutions(m, [*nodes, x], *goals)) is None:
                return None
            found += solutions
        return None if mothers is None else found

    def admits(self, rule: Rule, values: Values, part: int, daughter: FeatureStructure) -> bool:
        key = (rule, values, part)
        if key not in self._previews:
            self._previews[key] = self._preview(*key)
        previews = self._previews[key]
        with_goals = part < len(rule.parts) or self.failures[rule] > 0
        return previews is None or any(self._fits(rule, preview, daughter, with_goals) for preview in previews)

    def _fits(self, rule: Rule, preview: FeatureStructure, daughter: FeatureStructure, with_goals: bool) -> bool:
        """The last step runs the mother's goals in earnest, so they are previewed only where they mostly fail."""
        verdict = self._verdicts.get((preview, daughter))
        if verdict is None:
            pairs = zip(self._quick_masks(preview), self._quick_masks(daughter), strict=False)
            verdict = all(a & b for a, b in pairs) and self._unifies(rule, preview, daughter, with_goals)
            self._verdicts[preview, daughter] = verdict
            self.categories.size += 2
        return verdict

    def _unifies(self, rule: Rule, preview: FeatureStructure, daughter: FeatureStructure, with_goals: bool) -> bool:
        m = self._machine()
        if not with_goals:
            preview, daughter = preview.without_delays, daughter.without_delays
        try:
            m.unify(load_structure(m, preview)[-1], load_structure(m, daughter)[0])
        except Clash:
            if len(self._paths) < _MAX_QUICK_PATHS:
                self._learn_path(preview, daughter)
            return False
        try:
            holds = not with_goals or any(True for _ in m.solve())
        except ParserError:
            return True
        self.failures[rule] += not holds
        return holds

    def _learn_path(self, first: FeatureStructure, second: FeatureStructure) -> None:
        """Remember a path at which two structures' types clash. Comparing types at such paths is the quick check."""
        signature, seen = self.categories.grammar.signature, set()
        todo: list[tuple[int, int, tuple[str, ...]]] = [(first.roots[-1], 0, ())]
        for x, y, path in todo:
            a, b = first.sorts[x], second.sorts[y]
            if not signature.mask(a) & signature.mask(b):
                self._paths.append(path)
                return
            if (x, y) not in seen and type(a) is str and type(b) is str:
                seen.add((x, y))
                theirs = signature.slots[b]
                shared = [
                    (f, offset) for f, offset in zip(signature.slots[a], first.arcs[x], strict=True) if f in theirs
                ]
                todo += [(x + offset, y + second.arcs[y][theirs[f]], (*path, f)) for f, offset in shared]

    def _quick_masks(self, stored: FeatureStructure) -> list[int]:
        masks, paths = self._masks.get(stored, []), self._paths
        if len(masks) < len(paths):
            masks = self._masks[stored] = masks + [self._mask_at(stored, path) for path in paths[len(masks) :]]
        return masks

    def _mask_at(self, stored: FeatureStructure, path: tuple[str, ...]) -> int:
        signature, node = self.categories.grammar.signature, stored.roots[-1]
        for feature in path:
            slot = signature.slots.get(stored.sorts[node], {}).get(feature)
            if slot is None:
                return -1
            node += stored.arcs[node][slot]
        return signature.mask(stored.sorts[node])
