"""A quick refusal of daughters that the mother's principles would refuse in the end, and a quick way to the mother.

In an HPSG a rule says little, and the principles that its mother triggers do the selecting. The mother comes last,
since a goal with a cut or a test may need all the daughters. A preview adds the mother first, in a relaxed search,
which splits the rule into cases. A daughter must meet what some case expects of her in general, and then what it
expects once her sister is known. That is worked out once for each sister, and pairs are only compared with it.

Where all goals are pure, their order does not matter, so the cases are exact. The mother of two daughters is then
built by putting them into the cases that admit them, and her principles need not be run again.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from tgc.runtime.logic.heap import Continuation, Goal
from tgc.runtime.logic.machine import Machine, either, equate
from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.rules import Rule
from tgc.runtime.rules.bindings import Values, impose_values
from tgc.runtime.rules.cases import RuleCase, close_masks_at, split_rule
from tgc.runtime.rules.expectations import Expectation, masks_at
from tgc.runtime.rules.purity import ImpurityError, PureMachine, pure_goal
from tgc.runtime.rules.relaxed import EFFORTS, RelaxedMachine, at_most, relaxed_substitutes
from tgc.runtime.rules.steps import Held, Step, Steps
from tgc.runtime.support.errors import ParserError
from tgc.runtime.support.limits import Budget
from tgc.runtime.support.memo import Memo

_MAX_EXPECTATIONS = 16
_MAX_SHORTCUT_STEPS = 20_000
_OVERFLOWS_PER_EFFORT = 3
_ASKED_AGAIN, _ASKED_OFTEN = 2, 8


class Preview:
    """One rule's cases. If they are not to be had, every daughter is admitted."""

    def __init__(self, steps: Steps, rule: Rule) -> None:
        self.steps = steps
        self.rule = rule
        self.categories = steps.categories
        self.signature = steps.categories.grammar.signature
        self._relaxed = relaxed_substitutes(self.categories)
        self._pure = Memo(pure_goal)
        self._builders = Memo(_in_cases)
        self._cases, is_exact = split_rule(self.categories, self._relaxed, rule)
        self._has_shortcut = is_exact and len(rule.parts) == 2
        self._open_to: dict[int, dict[FeatureStructure, list[RuleCase]]] = {part: {} for part in rule.parts}
        self._pairs: dict[tuple[Held, FeatureStructure], list[Step]] = {}

    def admits(self, values: Values, part: int, daughter: FeatureStructure) -> bool:
        """False only if the rule cannot be finished with this daughter as this part."""
        if self._cases is None:
            return True
        cases = self._cases_for(part, daughter)
        return bool(cases) if part == 1 else any(self._meets(case, part, daughter, values) for case in cases)

    def pair(self, first: Held, second: FeatureStructure, budget: Budget) -> list[Step]:
        """The steps over the second daughter."""
        cases = self._cases_for(2, second)
        if self._cases is not None and not cases:
            return []
        found = self._pairs.get((first, second))
        if found is None:
            cases = [case for case in self._cases_for(1, first.daughter) if case in cases]
            cases = [case for case in cases if self._suit_each_other(case, first, Held(second))]
            if self._cases is not None and not cases:
                return []
            found = self._shortcut(cases, first, second, budget)
            if found is None:
                found = list(self.steps.solve((self.rule, first, 2, second, None), budget))
            self._pairs[first, second] = found
            self.categories.size += 5 + 10 * len(found)
            budget.check_time()
        return found

    def _cases_for(self, part: int, daughter: FeatureStructure) -> list[RuleCase]:
        found = self._open_to[part].get(daughter)
        if found is None:
            found = [case for case in self._cases or () if case.general[part].admits(self.signature, daughter)]
            self._open_to[part][daughter] = found
            self.categories.size += 2
        return found

    def _suit_each_other(self, case: RuleCase, first: Held, second: Held) -> bool:
        """An expectation that is at hand, as that of an empty category soon is, goes first."""
        if (1, second) in case.given:
            return self._meets(case, 1, first.daughter, second) and self._meets(case, 2, second.daughter, first)
        return self._meets(case, 2, second.daughter, first) and self._meets(case, 1, first.daughter, second)

    def _meets(self, case: RuleCase, part: int, daughter: FeatureStructure, known: Values) -> bool:
        """Whether a daughter meets what a case expects, given the rule's values or her one sister.

        An expectation costs as much as a shortcut that fails, so it is worked out only when it is asked for again.
        One that is asked for often is worked out more closely.
        """
        key = (part, known)
        asked = case.asked[key] = case.asked.get(key, 0) + 1
        expectations = case.given.get(key)
        if expectations is None and self._has_shortcut and asked < _ASKED_AGAIN:
            return True
        if expectations is None or (expectations and asked == _ASKED_OFTEN):
            expectations = case.given[key] = self._expect(case, part, known, closely=asked >= _ASKED_OFTEN)
            self.categories.size += 3 + sum([len(expectation.checks) for expectation in expectations])
        return any(expectation.admits(self.signature, daughter) for expectation in expectations)

    def _expect(self, case: RuleCase, part: int, known: Values, closely: bool) -> Sequence[Expectation]:
        read = close_masks_at if closely else masks_at
        for effort in EFFORTS[case.overflows[part] // _OVERFLOWS_PER_EFFORT :]:
            m = RelaxedMachine(self.categories, effort, self._relaxed)
            roots, disjunctions = case.load(m)
            m.daughters = [roots[case.root(number)] for number in self.rule.parts]
            m.leave_open(disjunctions)
            m.is_exact = False
            goal: Goal = (impose_values, (roots[: self.rule.variables], known))
            if type(known) is Held:
                goal = (equate, (load_structure(m, known.daughter)[0], roots[case.root(2 if part == 1 else 1)]))
            found = at_most(_MAX_EXPECTATIONS, m.search(goal), partial(read, m, roots[case.root(part)]))
            if found is not None:
                return [Expectation(masks) for masks in found]
            case.overflows[part] += 1
        return [case.general[part]]

    def _shortcut(
        self, cases: list[RuleCase], first: Held, second: FeatureStructure, budget: Budget
    ) -> list[Step] | None:
        """The mothers that exact cases give. None if the rule must be run in its own order after all."""
        daughters = (first.daughter.bottom_up, second.bottom_up)
        if not self._has_shortcut or not all(self._owe_nothing(case, daughters) for case in cases):
            return None
        limits = Budget(0, 0, int(min(budget.max_steps, _MAX_SHORTCUT_STEPS)))
        m = PureMachine(self.signature, self.categories, limits)
        m.substitutes = self._pure
        try:
            return list(self.steps.solve_on(m, (self.rule, first, 2, second, self._builders[tuple(cases)])))
        except (ImpurityError, ParserError):
            self._has_shortcut = False
            return None

    def _owe_nothing(self, case: RuleCase, daughters: Sequence[FeatureStructure]) -> bool:
        """A case has not run the constraints of its daughters' types, so the real ones must have met them."""
        constraints_on, structure = self.signature.constraints_on, case.structure
        for part, daughter in enumerate(daughters, 1):
            needed, found = structure.sorts[structure.roots[case.root(part)]], daughter.sorts[0]
            if not isinstance(needed, str) or not isinstance(found, str):
                return False
            if needed != found and not set(constraints_on(needed)).issubset(constraints_on(found)):
                return False
        return True


def _in_cases(*cases: RuleCase) -> Code:
    """The goal that builds a mother from her daughters in each of these cases."""

    def build(m: Machine, k: Continuation, *nodes: int) -> Continuation:
        return either(m, k, *[[(case.complete, nodes)] for case in cases])

    return build
