"""What can be known before any sentence: automata, pheno chains, and the rules that sponsors predict."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property

from tgc.analysis.automata import MAX_STATES, Automaton, automaton_for
from tgc.analysis.pheno_chains import MAX_PHENO_CHAINS, NO_SPONSOR, ChainRow, PhenoChains, TooManyChainsError
from tgc.grammar.forms import possible_types, says_only_types
from tgc.grammar.model import Model
from tgc.grammar.pheno import Tie
from tgc.grammar.ranking.weights import Weights, fingerprint, read_weights
from tgc.grammar.rules import TectoRule
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.model.phenogrammar import COMPACT, COVER, MATCH
from tgc.runtime.model.rules import ANY, ITEMS, ONE, SOME


@dataclass(eq=False)
class RuleTypes:
    """Masks of the types that a rule's mother and daughters can have."""

    rule: TectoRule
    mother: int
    daughters: int
    required: list[int]
    may_be_unary: bool
    may_branch: bool

    def can_use(self, types: int) -> bool:
        return bool(self.daughters & types) and all(daughter & types for daughter in self.required)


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
        self.weights = self._weights()
        self.rules = [self._types_of(rule) for rule in model.rules]
        phrases = _union(rule.mother for rule in self.rules)
        self.universals = [
            (MATCH, tie) for tie in pheno.matches if not tie.conditional and self.types(tie.description) & phrases
        ]
        self.universals += [(COVER, tie) for tie in pheno.covers] + [(COMPACT, tie) for tie in pheno.compacts]
        self.automata = {region: self._automaton(region) for region in pheno.rows}
        self.pheno_chains = self._pheno_chains()
        model.report.stop_on_errors()
        self.predictions = {region: self._predict(region) for region in pheno.rows}
        self._check_reachable()

    @cached_property
    def fingerprints(self) -> list[str]:
        """By which the weights know each rule."""
        return [fingerprint(rule.clause.term) for rule in self.model.rules]

    def _weights(self) -> Weights:
        """Read the learnt weights, and add those of fields to the grammar's own costs. No field earns a reward."""
        model, source = self.model, self.model.files.weights()
        if source is None:
            return Weights()
        weights = read_weights(source, model.report, set(self.fingerprints), self.labels)
        for labels, cost in weights.fields.items():
            model.pheno.costs[labels] = max(0, round(model.pheno.costs.get(labels, 0) + cost, 9))
        return weights

    def types(self, description: Formula | None) -> int:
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

    def _pheno_chains(self) -> PhenoChains:
        bit = {label: 1 << number for number, label in enumerate(self.labels)}
        universal = _union(bit[label] for _, tie in self.universals for label in tie.labels)
        own = universal | _union(bit[label] for rule in self.rules if rule.may_be_unary for label in rule.rule.labels())
        asked = own | _union(bit[label] for rule in self.rules for label in rule.rule.labels())
        try:
            return PhenoChains(self.model.pheno, bit, own, asked)
        except TooManyChainsError as error:
            ways = f"more than {MAX_PHENO_CHAINS} ways to stack fields and regions over one span"
            problem = f"there are {ways}, such as over {error}"
            self.model.report.error(self.model.start, f"{problem}; give more regions two obligatory fields")
            self.model.report.stop_on_errors()
            raise

    def _witnesses(self, chains: Iterable[ChainRow]) -> int:
        numbers, all_of_them = {chain.sponsorship for chain in chains}, self.pheno_chains.sponsorships
        sponsors = [label for each, number in all_of_them.items() if number in numbers for label in each.sponsors]
        return self._of_ties(self.model.pheno.matched_by[label] for label in sponsors)

    def _contents(self, region: str) -> tuple[int, int]:
        """The types of the words and witnesses that can be a region's leaves, and the labels over its open regions."""
        pheno, regions, types, labels = self.model.pheno, [region], -1 if self.model.empties else 0, 0
        for current in regions:
            fields = {name for _, arcs in self.automata[current] for name in arcs}
            chains = [chain for chain in self.pheno_chains.pheno_chains if chain.nodes[-1] in fields]
            open_chains = [chain for chain in chains if chain.sponsorship == NO_SPONSOR]
            bottoms = dict.fromkeys(chain.nodes[0] for chain in open_chains)
            types |= self._witnesses(chains)
            types |= self._of_ties(tie for tie in pheno.matches if any(label in bottoms for label in tie.labels))
            labels |= _union(chain.labels for chain in open_chains if chain.nodes[0] in pheno.rows)
            regions += [bottom for bottom in bottoms if bottom in pheno.rows and bottom not in regions]
        return types, labels

    def _predict(self, region: str) -> tuple[list[int], list[int]]:
        """The branching rules that can lead from a region's leaves to a witness: anywhere, and only at the top."""
        available, labels = self._contents(region)
        usable: list[RuleTypes] = []
        while new := [rule for rule in self.rules if rule not in usable and rule.can_use(available)]:
            usable += new
            available |= _union(rule.mother for rule in new)
        # A phrase that must match a sponsor is built in that sponsor's domain, at its top.
        elsewhere = self._of_ties(
            tie
            for kind, tie in self.universals
            if kind == MATCH and says_only_types(tie.description) and not self.pheno_chains.mask(tie.labels) & labels
        )
        chains = [*self.pheno_chains.pheno_chains, *self.pheno_chains.roots]
        top = self._witnesses(chain for chain in chains if chain.nodes[0] == region)
        top |= _union(rule.daughters for rule in _leading_to(top, [rule for rule in usable if rule.may_be_unary]))
        spanning = [rule for rule in usable if rule.may_branch and rule.mother & top]
        within = [rule for rule in usable if rule.mother & ~elsewhere or rule.may_be_unary]
        inner = _leading_to(_union(rule.daughters for rule in spanning), within)
        anywhere = [
            n for n, rule in enumerate(self.rules) if rule in inner and rule.may_branch and rule.mother & ~elsewhere
        ]
        return anywhere, [n for n, rule in enumerate(self.rules) if rule in spanning and n not in anywhere]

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
