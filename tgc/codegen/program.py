"""A grammar's functions and tables, as the templates take them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from tgc.analysis.plan import Plan, RuleTypes
from tgc.analysis.sketches import sketches_of
from tgc.codegen.embedding import runtime_namespace
from tgc.codegen.functions import Module
from tgc.codegen.heads import head_sorts
from tgc.codegen.names import name_at, subject_of
from tgc.grammar.entries import LexicalEntry
from tgc.grammar.forms import SUBJECT, Predicate, Procedure, describing, goal_form, variables_in
from tgc.grammar.goals import FUNCTION, LIBRARY, RELATION
from tgc.grammar.lexical_rules import MorphRule
from tgc.grammar.pheno import Tie
from tgc.grammar.rules import TectoRule, shared_variables
from tgc.reader.terms import LIST, NUMBER, Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.logic.machine import Plain
from tgc.runtime.model.rules import ITEMS
from tgc.runtime.support.escapes import printable

_PREFIXES = {RELATION: "relation", FUNCTION: "function", LIBRARY: "library"}
_MAX_REMARK_LENGTH = 84


class Source(str):
    """Python source that stands for itself within a table."""

    __slots__ = ()

    def __repr__(self) -> str:
        return str(self)


def construct(name: str, /, *args: object, **options: object) -> Source:
    """A call, without the options that are empty."""
    keywords = [f"{key}={value!r}" for key, value in options.items() if value]
    return Source(f"{name}({', '.join([*map(repr, args), *keywords])})")


class Program:
    """`facts` and `tables` hold Python data whose `repr` is their source. `names` has each procedure's function."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.model = model = plan.model
        self.module = Module(runtime_namespace(), self._callee)
        self.names: dict[Procedure | Predicate, Source] = {}
        self.facts: dict[str, list[tuple[Plain, ...]]] = {}
        self.weights = plan.weights
        self.ranked = any(model.pheno.costs.values()) or bool(self.weights)
        self.sponsorships = [construct("SponsorConstraints", *row) for row in plan.pheno_chains.sponsorships]
        self.tables: dict[str, object] = {}
        predicates = list(model.reader.predicates.values())
        self._name_predicates(predicates)
        for section, tables in (
            ("Tecto-rules", self._rules),
            ("Matches, covers and compacts", self._ties),
            ("Lexical entries, paradigm cells and lexical rules", self._lexicon),
            ("Constraints on types, empty categories and root symbols", self._others),
        ):
            self.module.section = section
            self.tables |= tables()
        self.module.section = "Relations, functions and Prolog predicates"
        self.add_predicates(predicates)

    def _name_predicates(self, predicates: Sequence[Predicate]) -> None:
        for predicate in predicates:
            if predicate not in self.names:
                wanted = f"{_PREFIXES.get(predicate.kind, 'predicate')}_{predicate.name}_{predicate.arity}"
                self.names[predicate] = Source(self.module.names.new(wanted))

    def add_predicates(self, predicates: Sequence[Predicate]) -> None:
        """Write the functions of predicates, which may call each other."""
        self._name_predicates(predicates)
        for predicate in predicates:
            self._predicate(predicate)

    def _callee(self, callee: Predicate | tuple[str, int]) -> str:
        return self.names[callee if isinstance(callee, Predicate) else self.model.reader.predicates[FUNCTION, callee]]

    def _counts(self, *formulas: Formula, parameters: Iterable[str]) -> Counter[str]:
        """How often each variable occurs in a clause. A cost in it makes the grammar ranked."""
        self.ranked = self.ranked or any(
            part.kind == "cost" or part.name == "prolog_cost_1" for formula in formulas for part in formula.walk()
        )
        return variables_in(*formulas) + Counter(parameters)

    def code(self, procedure: Procedure, leading: Sequence[str] = (), name: str = "") -> Source:
        """The name of a procedure's function, which is written on first use."""
        if procedure not in self.names:
            wanted = name or name_at(procedure.name, subject_of(procedure.goal), procedure.goal.term)
            self.names[procedure] = Source(self.module.names.new(wanted))
            counts = self._counts(procedure.goal, parameters=procedure.parameters)
            comment = f"{procedure.place}\n{procedure.comment}" if procedure.comment else ""
            body = self.module.start(self.names[procedure], leading, procedure.parameters, counts, comment)
            body.define(procedure.goal)
        return self.names[procedure]

    def _predicate(self, predicate: Predicate) -> None:
        name = self.names[predicate]
        body = self.module.start(name, ["*arguments"], [], Counter(), predicate.place if predicate.facts else "")
        if predicate.facts:
            table = self.module.names.new(name.upper())
            self.facts[table] = [tuple(map(_plain, fact.args)) for fact in predicate.facts]
            body.emit(f"return machine.facts(then, arguments, {table})")
            return
        clauses = [
            (head_sorts(self.model.signature, clause), self.code(clause, ["barrier"], f"{name}_clause_{number}"))
            for number, clause in enumerate(predicate.clauses, 1)
        ]
        label = f"{predicate.name}/{predicate.arity} ({predicate.place})"
        calling = "machine.calling" if predicate.kind == LIBRARY else repr(label)
        body.emit(f"return machine.select(then, {calling}, arguments, {name}, lambda: {clauses!r})")

    def _types(self, description: Formula | None) -> tuple[str, ...]:
        return tuple(self.model.signature.most_general(self.plan.types(description)))

    def _rules(self) -> dict[str, object]:
        return {"rules": [self._rule(rule) for rule in self.plan.rules]}

    def _rule(self, types: RuleTypes) -> Source:
        rule = types.rule
        variables = shared_variables(rule)
        code = self._rule_code(rule, variables.names)
        parts = [
            construct(
                "Part",
                part.kind,
                self._types(part.description),
                tuple(used),
                relations=self._relations(rule, number),
                sketches=part.description and not rule.ordered and sketches_of(self.model.signature, part.description),
            )
            for number, (part, used) in enumerate(zip(rule.parts, variables.uses, strict=True), 1)
        ]
        is_like_another = any(other is not types and other.mother & types.mother for other in self.plan.rules)
        return construct(
            "Rule",
            code,
            rule.name,
            rule.clause.term.place,
            parts,
            variables=Source(len(variables.names)),
            keeps=Source(tuple(variables.keeps)),
            disjuncts=self._disjuncts(rule, code, variables.names),
            ordered=rule.ordered,
            compact=self.plan.is_compact(types),
            labels=bool(rule.name) and is_like_another,
            head=rule.marks.head,
            weights=self.weights.of_rule(rule.clause.term),
        )

    def _relations(self, rule: TectoRule, number: int) -> list[Source]:
        choices = []
        for choice in rule.marks.choices.get(number, ()):
            relations = [
                construct("Relation", r.name, sister=r.sister, is_open=r.is_open, is_movable=r.is_movable)
                for r in choice.relations
            ]
            condition = (self.code(choice.test), choice.about) if choice.test else ()
            choices.append(construct("RelationChoice", relations, *condition))
        return choices

    def _rule_code(self, rule: TectoRule, shared: list[str]) -> Source:
        term, parameters = rule.clause.term, [SUBJECT, *shared]
        name = self.module.names.new(name_at("rule", rule.name or "_".join(self._types(rule.mother)), term))
        mother = describing(SUBJECT, rule.mother)
        counts = self._counts(mother, *[part.goal for part in rule.parts], parameters=parameters)
        body = self.module.start(name, ["daughter"], parameters, counts, f"{term.place}\n{rule.clause.text}")
        for number, part in enumerate(rule.parts, 1):
            if part.kind != ITEMS:
                with body.block(f"if daughter == {number}:  # {_remark(part.term)}"):
                    body.run(part.goal)
        body.emit("# the mother")
        body.run(mother)
        return Source(name)

    def _disjuncts(self, rule: TectoRule, name: str, shared: list[str]) -> list[Source]:
        """Disjuncts with the same goals share a function."""
        if rule.disjuncts == [[]]:
            return []
        disjuncts, term = [], rule.clause.term
        codes: dict[tuple[Formula, ...], Source] = {}
        for conditions in rule.disjuncts:
            options: dict[str, Any] = {}
            for kind, value in conditions:
                options[kind] = (*options.get(kind, ()), value)
            cost, goals = sum(options.pop("cost", ())), options.pop("goal", ())
            self.ranked = self.ranked or cost > 0
            if goals and goals not in codes:
                goal = goal_form("scope", term, goal_form("all", term, *goals))
                codes[goals] = self.code(Procedure("goal", shared, goal), name=f"{name}_goal")
            disjuncts.append(construct("ConditionDisjunct", **options, cost=cost, goal=codes.get(goals)))
        return disjuncts

    def _constraint(self, tie: Tie) -> Source:
        code, types = self.code(tie.procedure), self._types(tie.description)
        return construct("Constraint", code, tie.procedure.place, types, tuple(tie.labels))

    def _ties(self) -> dict[str, object]:
        pheno = self.model.pheno
        conditional_first = sorted(pheno.matches, key=lambda tie: not tie.conditional)
        return {
            "word_matches": [self._constraint(tie) for tie in conditional_first],
            "matched_by": {label: self._constraint(tie) for label, tie in pheno.matched_by.items()},
            "covered_by": {label: self._constraint(tie) for label, tie in pheno.covered_by.items()},
            "universals": [(kind, self._constraint(tie)) for kind, tie in self.plan.universals],
        }

    def _entries(self, entries: Iterable[LexicalEntry | Procedure]) -> list[Source]:
        whole = [entry if isinstance(entry, LexicalEntry) else LexicalEntry(entry) for entry in entries]
        return [construct("Entry", self.code(e.procedure), e.procedure.place, rank=e.rank, tags=e.tags) for e in whole]

    def _filter_test(self, test: object) -> object:
        if isinstance(test, tuple):
            return tuple(map(self._filter_test, test))
        return self.code(test) if isinstance(test, Procedure) else test

    def _lexical_rule(self, rule: MorphRule) -> Source:
        code, output, morphs = map(self.code, (rule.input, rule.output, rule.morphs))
        spelling = {"morphs": morphs, "in_patterns": rule.in_patterns} if rule.morphs_share else {}
        goal = self.code(rule.goal) if rule.goal else None
        return construct("LexicalRule", code, rule.input.place, output, len(rule.variables), goal=goal, **spelling)

    def _lexicon(self) -> dict[str, object]:
        entries, lexical = self.model.entries, self.model.lexical_rules
        for procedure in entries.stem_changes.values():
            self.code(procedure)
        filters = [
            construct("Filter", f.name, f.procedure.place, f.keeps, self.code(f.procedure), self._filter_test(f.test))
            for f in lexical.filters
        ]
        lexicon = {
            "entries": self._entries(entries.listed),
            "cells": [self.code(cell) for cell in entries.cells],
            "open_entries": self._entries(entries.open),
            "token_entries": self._entries(entries.tokens),
            "compounds": self._entries(entries.compounds),
            "guesses": self._entries(entries.guesses),
            "rules": [self._lexical_rule(rule) for rule in lexical.rules],
            "framed_rules": self._entries(lexical.framed),
            "checks": self._entries(lexical.checks),
            "filters": filters,
        }
        return {"lexicon": {name: table for name, table in lexicon.items() if table}}

    def _others(self) -> dict[str, object]:
        model = self.model
        constraints: dict[str, tuple[Source, ...]]
        constraints = dict.fromkeys(model.hierarchy.deranged, (Source("subtype_covering"),))
        for types, procedure in model.constraints:
            for name in types:
                constraints[name] = (*constraints.get(name, ()), self.code(procedure))
        return {
            "constraints": constraints,
            "predictions": self.plan.predictions,
            "empties": self._entries(model.empties),
            "root_symbols": {mark: self.code(procedure) for mark, procedure in model.root_symbols.items()},
            "functions": {key: self._callee(key) for key in model.definitions[FUNCTION]},
            "macros": tuple(map(write_term, model.reader.macros_without_bodies())),
            "semantics": model.semantics and self.names[model.semantics],
            "reading_weights": self.weights.readings,
            "hidden": model.hidden,
            "feature_order": model.feature_order,
            "conventions": construct("Conventions", **model.conventions),
            "tests": [
                (clause.term.source.name, clause.term.source.line(clause.start), clause.text) for clause in model.tests
            ],
        }


def _remark(term: Term) -> str:
    """A term, fit for a comment at the end of a line."""
    text = printable(write_term(term))
    return text if len(text) <= _MAX_REMARK_LENGTH else f"{text[:_MAX_REMARK_LENGTH]}..."


def _plain(term: Term) -> Plain:
    if term.kind is NUMBER:
        return term.value
    if term.kind is LIST:
        return [_plain(item) for item in term.args[:-1]]
    return (term.name, *map(_plain, term.args)) if term.args else term.name
