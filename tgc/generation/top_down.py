"""Running a grammar's code from above, before the daughters that its goals expect are there.

Cuts and tests are ignored, as in the parser's previews. Such a search can only find more than the real one.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from itertools import islice

from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import Machine, either
from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.categories import Categories, cheapest_each
from tgc.runtime.rules.relaxed import relaxed_goal
from tgc.runtime.support.errors import ParserError
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo

SetUp = Callable[[Machine], tuple[int, Sequence[Goal]]]
"""Puts a question on the heap, and gives the node that is asked about and the goals."""

_MAX_STEPS = 3000
_MAX_SOLUTIONS = 100
_MAX_SOLUTIONS_UNDER_PRINCIPLES = 12


class TopDown:
    def __init__(self, categories: Categories, budget: Budget) -> None:
        self._categories = categories
        self._budget = budget
        self._step_limit = Budget(0, 0, _MAX_STEPS)
        self._with_choices = Memo(lambda code: code if code is either else relaxed_goal(code))
        self._without_choices = Memo(relaxed_goal)
        self._most = _MAX_SOLUTIONS_UNDER_PRINCIPLES if categories.grammar.signature.constraints else _MAX_SOLUTIONS
        self._failures: Counter[Hashable] = Counter()
        m = categories.machine(budget)
        self.anything = m.intern(m.new())

    def machine(self, substitutes: Memo[Code] | None = None) -> Machine:
        m = self._categories.machine(self._step_limit)
        m.substitutes = self._with_choices if substitutes is None else substitutes
        return m

    def categories(self, subject: Hashable, *set_ups: SetUp) -> dict[FeatureStructure, float]:
        """The categories that a node may have, with their least costs, by the first question that has few answers.

        Failing that, the last is asked without its disjunctions, and failing that the node may be anything.
        A way of asking that has mostly failed for a `subject` is given up.
        """
        attempts = [*[(set_up, self._with_choices) for set_up in set_ups], (set_ups[-1], self._without_choices)]
        for number, (set_up, substitutes) in enumerate(attempts):
            if self._failures[subject, number] > 0:
                continue
            self._failures[subject, number] += 1
            self._budget.check_time()
            m = self.machine(substitutes)
            node, goals = set_up(m)
            try:
                found = [
                    (m.intern(node, goals=False).without_delays, m.cost) for _ in islice(m.solve(*goals), self._most)
                ]
            except ParserError:
                continue
            if len(found) < self._most:
                self._failures[subject, number] -= 2
                return dict(cheapest_each(found))
        return {self.anything: 0}

    def applied(self, category: FeatureStructure, code: Code, *arguments: object) -> dict[FeatureStructure, float]:
        """What `code(m, k, node, *arguments)` may make of a category."""

        def set_up(m: Machine) -> tuple[int, list[Goal]]:
            node = load_structure(m, category)[0]
            return node, [(code, (node, *arguments))]

        return self.categories((code, category), set_up)
