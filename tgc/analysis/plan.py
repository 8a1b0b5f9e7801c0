"""All that can be known about parsing before any sentence: automata, towers, and the rules that sponsors predict."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from tgc.analysis.automata import MAX_STATES, Automaton, automaton_for
from tgc.analysis.towers import MAX_TOWERS, TooManyTowersError, Towers
from tgc.grammar.forms import possible_types, says_only_types
from tgc.grammar.model import Model
from tgc.grammar.pheno import Tie
from tgc.grammar.rules import TectoRule
from tgc.runtime.descriptions import Form
from tgc.runtime.tables import ANY, COMPACT, COVER, ITEMS, MATCH, ONE, SOME


@dataclass(eq=False)
class RuleTypes:
    """Masks of the types that a rule's mother and daughters can have."""

    rule: TectoRule
    mother: int
    daughters: int
    required: list[int]
    may_be_unary: bool
    may_branch: bool


def _union(masks: Iterable[int]) -> int:
    found = 0
    for mask in masks:
        found |= mask
    return found


class Plan:
    def __init__(self, model: Model) -> None:
        self.model = model
        pheno = model.pheno
        self.labels = pheno.labels
        self.rules = [self._types_of(rule) for rule in model.rules]
        phrases = _union(rule.mother for rule in self.rules)
        self.universals = [
            (MATCH, tie) for tie in pheno.matches if not tie.conditional and self.types(tie.description) & phrases
        ]
        self.universals += [(COVER, tie) for tie in pheno.covers] + [(COMPACT, tie) for tie in pheno.compacts]
        self.automata = {region: self._automaton(region) for region in pheno.rows}
        self.towers = self._towers()
        model.report.stop_on_errors()
        self.predictions = {region: self._predict(region) for region in pheno.rows}
        self._check_reachable()

    def types(self, description: Form | None) -> int:
        return possible_types(self.model.signature, description) if description else self.model.signature.below["bot"]

    def _types_of(self, rule: TectoRule) -> RuleTypes:
        daughters = rule.daughters
        required = [self.types(part.description) for part in daughters if part.kind in (ONE, SOME)]
        may_be_unary = len(required) <= 1 or (rule.ordered and bool(self.model.empties))
        may_branch = len(daughters) > 1 or daughters[0].kind in (ANY, SOME, ITEMS)
        return RuleTypes(
            rule,
            self.types(rule.mother),
            _union(self.types(p.description) for p in daughters),
            required,
            may_be_unary,
            may_branch,
        )

    def is_compact(self, rule: RuleTypes) -> bool:
        """Whether every mother of the rule is contiguous, whatever is added to it from above."""
        ties = [tie for kind, tie in self.universals if kind != COVER and says_only_types(tie.description)]
        return rule.rule.ordered or not rule.mother & ~self._of_ties(ties)

    def _of_ties(self, ties: Iterable[Tie]) -> int:
        return _union(self.types(tie.description) for tie in ties)

    def _automaton(self, region: str) -> Automaton:
        rules = self.model.pheno.rows[region]
        automaton = automaton_for([row for row, _ in rules])
        if automaton is None:
            self.model.report.error(rules[0][1].term, f"the topo rules of {region} need more than {MAX_STATES} states")
        return automaton or []

    def _towers(self) -> Towers:
        bit = {label: 1 << number for number, label in enumerate(self.labels)}
        universal = _union(bit[label] for _, tie in self.universals for label in tie.labels)
        own = universal | _union(bit[label] for rule in self.rules if rule.may_be_unary for label in rule.rule.labels())
        asked = own | _union(bit[label] for rule in self.rules for label in rule.rule.labels())
        try:
            return Towers(self.model.pheno, bit, own, asked)
        except TooManyTowersError as error:
            problem = (
                f"there are more than {MAX_TOWERS} ways to stack fields and regions over one span, such as over {error}"
            )
            self.model.report.error(self.model.start, f"{problem}; give more regions two obligatory fields")
            self.model.report.stop_on_errors()
            raise

    def _witnesses(self, enclosure: int) -> int:
        return self._of_ties(self.model.pheno.matched_by[label] for label in self._sponsors[enclosure])

    @property
    def _sponsors(self) -> list[tuple[str, ...]]:
        return [sponsors for sponsors, *_ in self.towers.enclosures]

    def _available(self, region: str) -> int:
        """The types of the words and witnesses that can be units in a region."""
        pheno, regions, found = self.model.pheno, [region], -1 if self.model.empties else 0
        for current in regions:
            fields = {name for _, arcs in self.automata[current] for name in arcs}
            rows = [(chain[0], enclosure) for chain, _, _, _, enclosure in self.towers.towers if chain[-1] in fields]
            bottoms = dict.fromkeys(bottom for bottom, enclosure in rows if enclosure < 0)
            found |= _union(map(self._witnesses, {enclosure for _, enclosure in rows if enclosure >= 0}))
            found |= self._of_ties(tie for tie in pheno.matches if any(label in bottoms for label in tie.labels))
            regions += [bottom for bottom in bottoms if bottom in pheno.rows and bottom not in regions]
        return found

    def _predict(self, region: str) -> tuple[list[int], list[int]]:
        """The branching rules that can lead from a region's units to a witness: anywhere, and only at the top."""
        enclosures = {
            row[4] for row in (*self.towers.towers, *self.towers.roots) if row[0][0] == region and row[4] >= 0
        }
        available, usable = self._available(region), []
        while new := [
            r
            for r in self.rules
            if r not in usable and r.daughters & available and all(d & available for d in r.required)
        ]:
            usable += new
            available |= _union(rule.mother for rule in new)
        useful = _leading_to(_union(map(self._witnesses, enclosures)), usable)
        inner = _union(rule.daughters for rule in useful if rule.may_branch)
        inner |= _union(rule.daughters for rule in _leading_to(inner, useful))
        numbered = [(number, rule) for number, rule in enumerate(self.rules) if rule in useful and rule.may_branch]
        return [n for n, rule in numbered if rule.mother & inner], [
            n for n, rule in numbered if not rule.mother & inner
        ]

    def _check_reachable(self) -> None:
        if sponsors := self.model.pheno.matched_by:
            reachable = _leading_to(self._of_ties(sponsors.values()), self.rules)
            for rule in self.rules:
                if rule not in reachable and rule.mother:
                    message = "this rule can never be used: no matched_by rule leads to its mother"
                    self.model.report.warning(rule.rule.clause.term, message)


def _leading_to(wanted: int, rules: Collection[RuleTypes]) -> set[RuleTypes]:
    """The rules whose mothers can be of wanted types, or be part of such a phrase."""
    found: set[RuleTypes] = set()
    while new := [rule for rule in rules if rule not in found and rule.mother & wanted]:
        found.update(new)
        wanted |= _union(rule.daughters for rule in new)
    return found
