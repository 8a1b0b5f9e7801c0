"""One rule over some words: each division of them among its daughters, taken step by step as the parser does."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from tgc.grammar.forms import possible_types
from tgc.grammar.rules import TectoRule, shared_variables
from tgc.inspection.wording import listing, quoted, term_text
from tgc.runtime.logic.heap import Continuation
from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.rules import GOAL, ITEMS, ConditionDisjunct, Rule
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.steps import Problem, Steps
from tgc.runtime.support.limits import Budget
from tgc.tracing.boxes import FAIL, NOTE, Box, Root
from tgc.tracing.divisions import Daughter, Division, Phrases, is_contiguous, positions_in
from tgc.tracing.machine import TracedCategories, TracedMachine
from tgc.tracing.selection import box_name_of


class RuleTrace:
    def __init__(
        self, categories: TracedCategories, phrases: Phrases, budget: Budget, rule: Rule, written: TectoRule
    ) -> None:
        self.categories = categories
        self.tracer = categories.tracer
        self.phrases = phrases
        self.budget = budget
        self.rule = rule
        self.written = written
        self.names = {rule.place, box_name_of(written)}
        self.steps = Steps(categories)
        self.variables = [name.partition("#")[0] or "_" for name in shared_variables(written).names]
        signature = categories.grammar.signature
        self.name = written.name or "/".join(signature.most_general(possible_types(signature, written.mother)))
        categories.substitutes[rule.code,] = self._with_roots

    def over(self, words: int) -> int | None:
        """The number of mothers, or None if the words cannot be divided among the daughters."""
        counts = [self._follow(division, words) for division in self.phrases.divisions(self.rule, words)]
        return sum(counts) if counts else None

    def tell_why_not(self, words: int) -> None:
        """Say what there is for each daughter, where the words cannot be divided."""
        box = self._box(self._quoted(words))
        self.tracer.enter(box)
        self.tracer.note(NOTE, lambda: "no phrases of the daughters' types have just these words between them")
        for number, part in self.rule.parts.items():
            if self.rule.required >> number & 1 and part.kind not in (GOAL, ITEMS):
                fitting = [
                    own for own in sorted(self.phrases.over) if not own & ~words and self.phrases.fitting(part, own)
                ]
                found = listing(map(self._quoted, fitting), "or") or "none of these words"
                self.tracer.note(NOTE, partial("{} can be {}".format, self._part_text(number), found))
        self.tracer.fail(box)

    def _box(self, words: str) -> Box:
        return Box(lambda: f"rule {self.name} over {words}", self.rule.place, self.names)

    def _quoted(self, words: int) -> str:
        return quoted(self.phrases.parsing.forms, positions_in(words)) if words else "an empty category"

    def _label(self, number: int) -> str:
        """Goals are not counted among the daughters."""
        if self.rule.parts[number].kind == GOAL:
            return "goal"
        return f"daughter {sum(part.kind != GOAL for n, part in self.rule.parts.items() if n <= number)}"

    def _part_text(self, number: int) -> str:
        return f"{self._label(number)}, {term_text(self.written.parts[number - 1].term)},"

    def _follow(self, division: Division, words: int) -> int:
        box = self._box(" + ".join(self._quoted(own.words) for own in division if own.categories[0] is not None))
        mothers: list[FeatureStructure] = []
        box.result = lambda: f"rule {self.name} gives {self._category_text(mothers[-1])}"

        def solutions() -> Iterator[None]:
            for mother in self._mothers(division, words):
                mothers.append(mother)
                if not any(known.sorts[0] == mother.sorts[0] for known in self.phrases.over.get(words, ())):
                    self.tracer.note(NOTE, lambda: "the parser drops this phrase, as the fields have no place for it")
                yield

        return sum(1 for _ in self.tracer.around(box, solutions()))

    def _category_text(self, category: FeatureStructure) -> str:
        m = self.categories.machine(self.budget)
        return m.text(load_structure(m, category)[0])

    def _mothers(self, division: Division, words: int) -> Iterator[FeatureStructure]:
        broken = [self._broken(disjunct, division, words) for disjunct in self.rule.disjuncts]
        goals = dict.fromkeys(d.goal for d, fault in zip(self.rule.disjuncts, broken, strict=True) if not fault)
        for fault in dict.fromkeys(broken) if not goals else ():
            self.tracer.note(FAIL, partial("condition {}".format, fault))
        for values in self._daughters(division, self.steps.blank(self.rule)) if goals else ():
            for goal in goals:
                title = f"mother, {term_text(self.written.mother.term)}"
                for mother in self._step(title, self.rule.place, (self.rule, values, 0, None, goal)):
                    assert isinstance(mother, FeatureStructure)
                    yield mother

    def _daughters(self, daughters: Sequence[Daughter], values: Values) -> Iterator[Values]:
        if not daughters:
            yield values
            return
        number, words, categories = daughters[0]
        place = self.written.parts[number - 1].term.place
        for category in categories:
            title = self._part_text(number)
            if category:
                title += f" is {self._quoted(words)} {self._category_text(category)}"
            elif self.rule.parts[number].kind == ITEMS:
                title += " has no more items"
            for after in self._step(title.rstrip(","), place, (self.rule, values, number, category, None)):
                yield from self._daughters(daughters[1:], after)

    def _step(self, title: str, place: str, problem: Problem) -> Iterator[Values]:
        m = self.categories.machine(self.budget, self.rule.origin)
        box = Box(lambda: title, place, machine=m)
        steps = self.steps.solve_on(m, problem, keep=(1 << self.rule.variables) - 1)

        def result() -> str:
            known = [root for root in box.roots[1:] if m.text(root.node) != "_"]
            return f"{title.partition(',')[0]}{': ' if known else ''}{m.bindings(known)}"

        box.result = result
        return self.tracer.around(box, (step.result for step in steps))

    def _with_roots(self, m: TracedMachine, k: Continuation, part: int, node: int, *variables: int) -> Continuation:
        """The rule's own function, which is the first to know the nodes of a step."""
        if box := self.tracer.current:
            used = self.rule.parts[part].uses if part else ()
            own = Root(self._label(part) if part else "the mother", node)
            box.roots = [own, *[Root(self.variables[number], variables[number]) for number in used]]
        code: Code = self.rule.code
        following: Continuation = code(m, k, part, node, *variables)
        return following

    def _broken(self, disjunct: ConditionDisjunct, division: Division, words: int) -> str:
        """The first condition on order or presence that does not hold. Those on fields are left to the chart."""

        def filling(part: int) -> list[int]:
            return [own.words for own in division if own.part == part] if part else [words]

        for sign, pairs in (("<", disjunct.before), ("<<", disjunct.adjacent)):
            for i, j in pairs:
                for first, second in ((first, second) for first in filling(i) for second in filling(j)):
                    distance = (second & -second).bit_length() - first.bit_length()
                    if distance < 1 or (sign == "<<" and distance > 1):
                        relation = "directly before" if sign == "<<" else "before"
                        return f"{i} {sign} {j}: {self._quoted(first)} is not {relation} {self._quoted(second)}"
        faults = [f"found({part})" for part in disjunct.found if not filling(part)]
        faults += [f"\\+ found({part})" for part in disjunct.missing if filling(part)]
        faults += [
            f"compacts({part}): {self._quoted(own)} has a gap"
            for part in disjunct.compacts
            for own in filling(part)
            if not is_contiguous(own)
        ]
        return faults[0] if faults else ""
