"""A quick refusal of daughters that the mother's principles would refuse in the end.

In an HPSG a rule says little, and the principles that its mother triggers do the selecting. The mother comes last,
since a goal with a cut or a test may need all the daughters. A preview adds the mother first, in a relaxed search.

That splits a rule into *cases*, such as head first and head last. A daughter must meet what some case expects of
her in general, and then what it expects once her sister is known. The work on the heap is done once for each
daughter and case, and a pair of daughters is only compared with the expectations.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import TypeVar

from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import equate
from tgc.runtime.logic.signature import BOT
from tgc.runtime.logic.store import FeatureStructure, Suspended, load_structure
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.rules import ONE, Rule
from tgc.runtime.rules.bindings import Values, impose_values
from tgc.runtime.rules.expectations import Expectation, expectation_at
from tgc.runtime.rules.relaxed import EFFORTS, LocalDisjunction, RelaxedMachine, relaxed_substitutes
from tgc.runtime.rules.steps import Held
from tgc.runtime.support.errors import ParserError

Solution = TypeVar("Solution")
_MAX_CASES = 24
_MAX_EXPECTATIONS = 16
_OVERFLOWS_PER_EFFORT = 3
_BARE_LISTS = (BOT, "list", "e_list")


class _Case:
    """One way for a rule to meet its principles.

    The `structure` has a root for each variable, each part, and each disjunction that is still `open`.
    `general` is what it expects of each part, and `given` what it expects of one, given something else.
    """

    def __init__(self, m: RelaxedMachine, rule: Rule, nodes: list[int]) -> None:
        self.rule = rule
        self.open = [disjunction.branches for disjunction in m.open]
        self.structure = _without_joins(m.intern(*nodes, *[disjunction.node for disjunction in m.open]))
        self.general = {part: expectation_at(m, nodes[self.root(part)]) for part in rule.parts}
        self.given: dict[tuple[int, Values], Sequence[Expectation]] = {}
        self.overflows: Counter[int] = Counter()

    def root(self, part: int) -> int:
        return self.rule.variables + part - 1

    def load(self, m: RelaxedMachine) -> list[int]:
        roots = load_structure(m, self.structure)
        opened = roots[len(roots) - len(self.open) :]
        m.daughters = [roots[self.root(part)] for part in self.rule.parts]
        m.leave_open([LocalDisjunction(*pair) for pair in zip(opened, self.open, strict=True)])
        return roots


def _without_joins(case: FeatureStructure) -> FeatureStructure:
    """Drop the goals that only join lists into one that nothing looks at, as the mother's phonology is.

    They would run along every daughter's lists, and refuse none.
    """
    reached = len(case.without_delays.sorts)
    on_lists = [goal for goal in case.suspended if all(case.sorts[node] in _BARE_LISTS for node in goal[1])]
    watched = {node for goal in case.suspended if goal not in on_lists for node in goal[2]}

    def is_join(goal: Suspended) -> bool:
        return goal in on_lists and any(node >= reached and node not in watched for node in goal[1])

    return FeatureStructure(case.sorts, case.arcs, case.roots, tuple([g for g in case.suspended if not is_join(g)]))


def _at_most(most: int, search: Iterator[None], solution: Callable[[], Solution]) -> list[Solution] | None:
    """The solutions of a search; None if there are more, or if it does not end."""
    try:
        found = [solution() for _ in islice(search, most + 1)]
    except ParserError:
        return None
    return found if len(found) <= most else None


class Previews:
    def __init__(self, categories: Categories) -> None:
        self.categories = categories
        self.signature = categories.grammar.signature
        self._substitutes = relaxed_substitutes(categories)
        self._cases: dict[Rule, list[_Case] | None] = {}
        self._open_to: dict[tuple[Rule, int, FeatureStructure], list[_Case]] = {}

    def admits(self, rule: Rule, values: Values, part: int, daughter: FeatureStructure) -> bool:
        """False only if the rule cannot be finished with this daughter as this part."""
        if rule not in self._cases:
            self._cases[rule] = self._split(rule)
        if self._cases[rule] is None:
            return True
        cases = self._cases_for(rule, part, daughter)
        if part == 1 or not cases:
            return bool(cases)
        if type(values) is not Held:
            return any(self._meets(case, part, daughter, values) for case in cases)
        shared = [case for case in self._cases_for(rule, 1, values.daughter) if case in cases]
        return any(self._suit_each_other(case, values, Held(daughter)) for case in shared)

    def _suit_each_other(self, case: _Case, first: Held, second: Held) -> bool:
        """An expectation that is at hand, as that of an empty category soon is, goes first."""
        if (1, second) in case.given:
            return self._meets(case, 1, first.daughter, second) and self._meets(case, 2, second.daughter, first)
        return self._meets(case, 2, second.daughter, first) and self._meets(case, 1, first.daughter, second)

    def _split(self, rule: Rule) -> list[_Case] | None:
        """A rule's cases. Its goals and its lists of daughters are left out."""
        for effort in EFFORTS:
            m = RelaxedMachine(self.categories, effort, self._substitutes)
            variables, m.daughters = [m.new() for _ in range(rule.variables)], [m.new() for _ in rule.parts]
            goals: list[Goal] = [
                (rule.code, (number, node, *variables))
                for (number, part), node in zip(rule.parts.items(), m.daughters, strict=True)
                if part.kind == ONE
            ]
            search = m.search(*goals, (rule.code, (0, m.new(), *variables)))
            cases = _at_most(_MAX_CASES, search, partial(_Case, m, rule, [*variables, *m.daughters]))
            if cases is not None:
                return cases
        return None

    def _cases_for(self, rule: Rule, part: int, daughter: FeatureStructure) -> list[_Case]:
        found = self._open_to.get((rule, part, daughter))
        if found is None:
            found = [case for case in self._cases[rule] or () if case.general[part].admits(self.signature, daughter)]
            self._open_to[rule, part, daughter] = found
            self.categories.size += 2
        return found

    def _meets(self, case: _Case, part: int, daughter: FeatureStructure, known: Values) -> bool:
        """Whether a daughter meets what a case expects, given the rule's values or her one sister."""
        expectations = case.given.get((part, known))
        if expectations is None:
            expectations = case.given[part, known] = self._expect(case, part, known)
            self.categories.size += 3 + sum([len(expectation.checks) for expectation in expectations])
        return any(expectation.admits(self.signature, daughter) for expectation in expectations)

    def _expect(self, case: _Case, part: int, known: Values) -> Sequence[Expectation]:
        for effort in EFFORTS[case.overflows[part] // _OVERFLOWS_PER_EFFORT :]:
            m = RelaxedMachine(self.categories, effort, self._substitutes)
            roots = case.load(m)
            goal: Goal = (impose_values, (roots[: case.rule.variables], known))
            if type(known) is Held:
                sister = roots[case.root(2 if part == 1 else 1)]
                goal = (equate, (load_structure(m, known.daughter)[0], sister))
            found = _at_most(_MAX_EXPECTATIONS, m.search(goal), partial(expectation_at, m, roots[case.root(part)]))
            if found is not None:
                return list(dict.fromkeys(found))
            case.overflows[part] += 1
        return [case.general[part]]
