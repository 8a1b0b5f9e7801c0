"""Copies of a grammar that let something pass. The ordinary parser runs them."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from typing import Any, TypeVar

from tgc.explanation.rules.lenient import FAULT, Lenient, Tolerance, agreeing_variables
from tgc.grammar.rules import TectoRule, shared_variables
from tgc.inspection.source import SourceGrammar
from tgc.runtime.logic.machine import Machine, cut, either, push
from tgc.runtime.logic.signature import BOT, Code, Signature
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.model.phenogrammar import Constraint, PhenoChain
from tgc.runtime.model.rules import ANY, GOAL, ONE, OPTIONAL, ConditionDisjunct, Part, Rule

Table = TypeVar("Table")
_MOST_SOLUTIONS = 6
_LOCAL = ("before", "adjacent", "compacts", "matches", "covers")


def _changed(original: Table, **changes: Any) -> Table:
    changed = copy(original)
    vars(changed).update(changes, original=original_of(original))
    return changed


def original_of(table: Table) -> Table:
    """The grammar's own rule, given the copy that a lenient parse has."""
    return getattr(table, "original", table)


def _predicting_all(grammar: Grammar) -> dict[str, Any]:
    """The compiler's predictions rest on the rules' types and on the universal constraints, so they no longer hold."""
    return dict.fromkeys(grammar.predictions, (range(len(grammar.rules)), ()))


def with_tolerance(source: SourceGrammar, tolerance: Tolerance) -> Grammar:
    grammar, lenient = source.grammar, Lenient(source, tolerance)
    pairs = enumerate(zip(grammar.rules, source.model.rules, strict=True))
    if tolerance.daughter:
        index, part = tolerance.daughter
        rules = [_with_loose_part(lenient, *pair, part) if n == index else pair[0] for n, pair in pairs]
        return _changed(grammar, rules=rules, predictions=_predicting_all(grammar), ranked=True)
    changed = _changed(grammar, rules=[_lenient_rule(lenient, *pair) for _, pair in pairs], ranked=True)
    if tolerance.conditions:
        changed.matched_by = {label: _optional(tie) for label, tie in grammar.matched_by.items()}
    return changed


def _rebuilt(
    rule: Rule, written: TectoRule, code: Code, parts: list[Part], disjuncts: list[ConditionDisjunct], added: int = 0
) -> Rule:
    """A rule with other code, parts and disjuncts, and some `added` variables."""
    shared, _, keeps = shared_variables(written)
    arguments = (code, written.name, rule.place, parts, len(shared) + added, keeps, disjuncts)
    changed = Rule(*arguments, ordered=rule.ordered, compact=rule.compact, head=rule.head, weights=rule.weights)
    vars(changed)["original"] = rule
    return changed


def _lenient_rule(lenient: Lenient, rule: Rule, written: TectoRule) -> Rule:
    """A further variable names the daughter that is at fault, so that an unordered rule has only one such."""
    shared, agreeing = shared_variables(written)[0], agreeing_variables(written)
    forms = [written.mother, *[part.goal for part in written.parts]]
    added = [] if rule.ordered else [len(shared)]

    def blame(m: Machine, k: Any, culprit: int, part: int) -> Any:
        if m.cost >= FAULT:
            m.unify(culprit, m.number(part))
        return k

    def code(m: Machine, k: Any, part: int, x: int, *variables: int) -> Any:
        k = push(k, (blame, (variables[-1], part))) if added and part else k
        if part and rule.parts[part].kind == GOAL:
            k = push(k, (_count_solution, (iter(range(_MOST_SOLUTIONS - 1)), len(m.choices))))
        return lenient.apply(m, k, forms[part], x, dict(zip(shared, variables, strict=False)), None, agreeing)

    parts = [_changed(part, uses=(*part.uses, *added), sketches=()) for part in rule.parts.values()]
    goals = {v.goal: _over_first(v.goal, len(shared)) for v in rule.disjuncts if v.goal}
    disjuncts = [_changed(disjunct, goal=disjunct.goal and goals[disjunct.goal]) for disjunct in rule.disjuncts]
    if lenient.tolerance.conditions:
        disjuncts += _weaker(disjuncts)
    return _rebuilt(rule, written, code, parts, disjuncts, len(added))


def _count_solution(m: Machine, k: Any, left: Iterator[int], barrier: int) -> Any:
    """On a value that was left open by a fault, a goal such as `append` has solutions without end."""
    return cut(m, k, barrier) if next(left, None) is None else k


def _over_first(goal: Code, count: int) -> Code:
    return lambda m, k, *variables: goal(m, k, *variables[:count])


def _weaker(disjuncts: list[ConditionDisjunct]) -> list[ConditionDisjunct]:
    """The disjuncts with one condition less. Whether a daughter is found only selects among disjuncts, so it stays."""
    weaker = []
    for disjunct in disjuncts:
        for kind in _LOCAL:
            for condition in (conditions := getattr(disjunct, kind)):
                rest = tuple(other for other in conditions if other != condition)
                weaker.append(_changed(disjunct, **{kind: rest}, cost=disjunct.cost + FAULT))
        if disjunct.goal:
            weaker.append(_changed(disjunct, goal=None, cost=disjunct.cost + FAULT))
    return weaker


def _with_loose_part(lenient: Lenient, rule: Rule, written: TectoRule, loose: int) -> Rule:
    old, description = rule.parts[loose], written.parts[loose - 1].description
    assert description is not None

    def code(m: Machine, k: Any, part: int, x: int, *variables: int) -> Any:
        if part == loose and lenient.excuse_type(m, description, x, None):
            return k
        return rule.code(m, k, part, x, *variables)

    may_lack = not rule.ordered and len(rule.parts) > 1
    kind = (OPTIONAL if old.kind == ONE else ANY) if may_lack else old.kind
    anything = _changed(old, kind=kind, types=(BOT,), sketches=())
    parts = list((rule.parts | {loose: anything}).values())
    present = [_changed(disjunct, found=(*disjunct.found, loose)) for disjunct in rule.disjuncts]
    absent = [_changed(v, missing=(*v.missing, loose), cost=v.cost + FAULT) for v in rule.disjuncts]
    return _rebuilt(rule, written, code, parts, present + absent if may_lack else list(rule.disjuncts))


def _charge(m: Machine, k: Any) -> Any:
    m.cost += FAULT
    return k


def _optional(tie: Constraint, **changes: Any) -> Constraint:
    def code(m: Machine, k: Any, x: int) -> Any:
        return either(m, k, [(tie.code, (x,))], [(_charge, ())])

    return _changed(tie, code=code, **changes)


def with_any_witness(grammar: Grammar) -> Grammar:
    ties = {label: _optional(tie, types=(BOT,)) for label, tie in grammar.matched_by.items()}
    return _changed(grammar, matched_by=ties, predictions=_predicting_all(grammar), ranked=True)


def without_universals(grammar: Grammar, dropped: list[Constraint]) -> Grammar:
    kept = [(kind, tie) for kind, tie in grammar.universals if tie not in dropped]
    rules = [_changed(rule, compact=rule.ordered) for rule in grammar.rules]
    return _changed(grammar, universals=kept, rules=rules, predictions=_predicting_all(grammar))


def linked_anywhere(grammar: Grammar, region: str) -> Grammar:
    """A region may stand in any field that is no sponsor. The new pheno chains copy one that it has."""
    pheno, pheno_chains = grammar.pheno, grammar.pheno.pheno_chains[region]
    fields = {field for states in pheno.automata.values() for _, arcs in states for field in arcs}
    sponsors = {*grammar.matched_by, *grammar.covered_by}
    plain = [label for label in pheno.bit if label in fields and label not in sponsors]
    added = [
        PhenoChain(
            (region, field), FAULT + old.cost, old.labels & ~pheno.bit[old.nodes[1]], old.duties, old.sponsorship
        )
        for old in sorted((t for t in pheno_chains if len(t.nodes) == 2 and t.nodes[1] in plain), key=lambda t: t.cost)[
            :1
        ]
        for field in plain
    ]
    changed = _changed(pheno, pheno_chains=pheno.pheno_chains | {region: [*pheno_chains, *added]})
    return _changed(grammar, pheno=changed, predictions=_predicting_all(grammar))


def without_covering(grammar: Grammar, label: str) -> Grammar:
    anything = _changed(grammar.covered_by[label], code=lambda m, k, x: k, types=(BOT,))
    return _changed(grammar, covered_by={**grammar.covered_by, label: anything})


def without_principle(grammar: Grammar, dropped: Code) -> Grammar:
    old = grammar.signature
    types = {name: (subtypes, old.features[name]) for name, subtypes in old.subtypes.items()}
    kept = {name: tuple(code for code in codes if code is not dropped) for name, codes in old.constraints.items()}
    return _changed(grammar, signature=Signature(types, old.extensional, kept))
