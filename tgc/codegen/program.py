"""A grammar's functions and tables, as the templates take them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any

from tgc.analysis.plan import Plan, RuleTypes
from tgc.codegen.embedding import runtime_namespace
from tgc.codegen.functions import Module
from tgc.codegen.heads import head_sorts
from tgc.grammar.entries import LexicalEntry
from tgc.grammar.forms import SUBJECT, Predicate, Procedure, describing, goal_form, variables_in
from tgc.grammar.goals import FUNCTION, LIBRARY, RELATION
from tgc.grammar.lexical_rules import MorphRule
from tgc.grammar.pheno import Tie
from tgc.grammar.rules import Condition, TectoRule, shared_variables
from tgc.reader.terms import LIST, NUMBER, Term
from tgc.reader.writer import write_term
from tgc.runtime.logic.descriptions import Formula
from tgc.runtime.model.rules import ITEMS

_PREFIXES = {RELATION: "relation", FUNCTION: "function", LIBRARY: "library"}


class Source(str):
    """Python source that stands for itself within a table."""

    __slots__ = ()

    def __repr__(self) -> str:
        return str(self)


def construct(name: str, *args: Any, **options: Any) -> Source:
    """A call, without the options that are empty."""
    return Source(
        f"{name}({', '.join([*map(repr, args), *[f'{key}={value!r}' for key, value in options.items() if value]])})"
    )


class Program:
    """`facts` and `tables` hold Python data whose `repr` is their source. `names` has each procedure's function."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.model = model = plan.model
        self.module = Module(runtime_namespace(), self._callee)
        self.names: dict[Procedure | Predicate, Source] = {}
        self.facts: dict[str, list[tuple[Any, ...]]] = {}
        self.ranked = any(model.pheno.costs.values())
        for predicate in model.reader.predicates.values():
            wanted = f"{_PREFIXES.get(predicate.kind, 'predicate')}_{predicate.name}_{predicate.arity}"
            self.names[predicate] = Source(self.module.names.new(wanted))
        self.tables = {
            "rules": [self._rule(rule) for rule in plan.rules],
            **self._ties(),
            **self._lexicon(),
            **self._others(),
        }
        for predicate in model.reader.predicates.values():
            self._predicate(predicate)

    def _callee(self, callee: Predicate | tuple[str, int]) -> str:
        return self.names[callee if isinstance(callee, Predicate) else self.model.reader.predicates[FUNCTION, callee]]

    def _counts(self, *forms: Formula, parameters: Iterable[str] = ()) -> Counter[str]:
        self.ranked = self.ranked or any(
            part.kind == "cost" or part.name == "prolog_cost_1" for form in forms for part in form.walk()
        )
        return variables_in(*forms) + Counter(parameters)

    def code(self, procedure: Procedure, leading: Iterable[str] = (), name: str = "") -> Source:
        if procedure not in self.names:
            self.names[procedure] = Source(self.module.names.new(name or procedure.name, numbered=True))
            counts = self._counts(procedure.goal, parameters=procedure.parameters)
            comment = procedure.comment and f"{procedure.place}\n{procedure.comment}"
            body = self.module.start(self.names[procedure], list(leading), procedure.parameters, counts, comment)
            body.define(procedure.goal)
        return self.names[procedure]

    def _predicate(self, predicate: Predicate) -> None:
        name = self.names[predicate]
        body = self.module.start(name, ["*arguments"], [], Counter(), predicate.place if predicate.facts else "")
        if predicate.facts:
            self.facts[name.upper()] = [tuple(map(_plain, fact.args)) for fact in predicate.facts]
            body.emit(f"return m.facts(k, arguments, {name.upper()})")
            return
        clauses = [
            (head_sorts(self.model.signature, clause), self.code(clause, ["barrier"], name + "_clause"))
            for clause in predicate.clauses
        ]
        label = f"{predicate.name}/{predicate.arity} ({predicate.place})"
        calling = "m.calling" if predicate.kind == LIBRARY else repr(label)
        body.emit(f"return m.select(k, {calling}, arguments, {name}, lambda: {clauses!r})")

    def _types(self, description: Formula | None) -> tuple[str, ...]:
        return tuple(self.model.signature.most_general(self.plan.types(description)))

    def _rule(self, types: RuleTypes) -> Source:
        rule = types.rule
        shared, uses, keeps = shared_variables(rule)
        name = self.module.names.new(f"rule_{rule.name}", numbered=not rule.name)
        mother = describing(SUBJECT, rule.mother)
        counts = self._counts(mother, *[part.goal for part in rule.parts], parameters=[SUBJECT, *shared])
        body = self.module.start(
            name, ["part"], [SUBJECT, *shared], counts, f"{rule.clause.term.place}\n{rule.clause.text}"
        )
        for number, part in enumerate(rule.parts, 1):
            if part.kind != ITEMS:
                body.emit(f"if part == {number}:")
                body.indent = "    "
                body.run(part.goal)
                body.indent = ""
        body.run(mother)
        parts = [
            construct("Part", part.kind, self._types(part.description), tuple(used))
            for part, used in zip(rule.parts, uses, strict=True)
        ]
        goals: dict[tuple[Formula, ...], Source] = {}
        disjuncts = [
            self._condition_disjunct(name, rule, shared, conditions, goals)
            for conditions in rule.disjuncts
            if rule.disjuncts != [[]]
        ]
        labels = bool(rule.name) and any(
            other is not types and other.mother & types.mother for other in self.plan.rules
        )
        arguments = (Source(name), rule.name, rule.clause.term.place, parts, len(shared), tuple(keeps), disjuncts)
        return construct("Rule", *arguments, ordered=rule.ordered, compact=self.plan.is_compact(types), labels=labels)

    def _condition_disjunct(
        self, name: str, rule: TectoRule, shared: list[str], conditions: list[Condition], known: dict[Any, Source]
    ) -> Source:
        options: dict[str, Any] = {}
        for kind, value in conditions:
            options[kind] = (*options.get(kind, ()), value)
        options["cost"] = sum(options.get("cost", ()))
        self.ranked = self.ranked or bool(options["cost"])
        if goals := options.get("goal"):
            if goals not in known:
                goal = goal_form("scope", rule.clause.term, goal_form("all", rule.clause.term, *goals))
                known[goals] = self.code(Procedure(f"{name}_goal", shared, goal))
            options["goal"] = known[goals]
        return construct("ConditionDisjunct", **options)

    def _constraint(self, tie: Tie) -> Source:
        return construct(
            "Constraint", self.code(tie.procedure), tie.procedure.place, self._types(tie.description), tuple(tie.labels)
        )

    def _ties(self) -> dict[str, Any]:
        pheno = self.model.pheno
        return {
            "word_matches": [
                self._constraint(tie) for tie in sorted(pheno.matches, key=lambda tie: not tie.conditional)
            ],
            "matched_by": {label: self._constraint(tie) for label, tie in pheno.matched_by.items()},
            "covered_by": {label: self._constraint(tie) for label, tie in pheno.covered_by.items()},
            "universals": [(kind, self._constraint(tie)) for kind, tie in self.plan.universals],
        }

    def _entries(self, entries: Iterable[LexicalEntry | Procedure]) -> list[Source]:
        whole = [entry if isinstance(entry, LexicalEntry) else LexicalEntry(entry) for entry in entries]
        return [construct("Entry", self.code(e.procedure), e.procedure.place, rank=e.rank, tags=e.tags) for e in whole]

    def _test(self, test: Any) -> Any:
        return (
            tuple(map(self._test, test))
            if isinstance(test, tuple)
            else self.code(test)
            if isinstance(test, Procedure)
            else test
        )

    def _lexical_rule(self, rule: MorphRule) -> Source:
        code, output, morphs = map(self.code, (rule.input, rule.output, rule.morphs))
        spelling = {"morphs": morphs, "in_patterns": rule.in_patterns} if rule.morphs_share else {}
        return construct("LexicalRule", code, rule.input.place, output, len(rule.variables), **spelling)

    def _lexicon(self) -> dict[str, Any]:
        entries, lexical = self.model.entries, self.model.lexical_rules
        for procedure in entries.stem_changes.values():
            self.code(procedure)
        filters = [
            construct("Filter", f.name, f.procedure.place, f.keeps, self.code(f.procedure), self._test(f.test))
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

    def _others(self) -> dict[str, Any]:
        model = self.model
        constraints: dict[str, tuple[Source, ...]] = dict.fromkeys(
            model.hierarchy.deranged, (Source("subtype_covering"),)
        )
        for types, procedure in model.constraints:
            for name in types:
                constraints[name] = (*constraints.get(name, ()), self.code(procedure))
        return {
            "constraints": constraints,
            "predictions": self.plan.predictions,
            "empties": self._entries(model.empties),
            "root_symbols": {mark: self.code(procedure) for mark, procedure in model.root_symbols.items()},
            "functions": {key: self._callee(key) for key in model.definitions[FUNCTION]},
            "macros": tuple(write_term(clause) for clauses in model.macros.values() for clause in clauses),
            "semantics": model.semantics and self.names[model.semantics],
            "hidden": model.hidden,
            "feature_order": model.feature_order,
            "tests": [
                (clause.term.source.name, clause.term.source.line(clause.start), clause.text) for clause in model.tests
            ],
        }


def _plain(term: Term) -> Any:
    if term.kind is NUMBER:
        return term.value
    if term.kind is LIST:
        return [_plain(item) for item in term.args[:-1]]
    return (term.name, *map(_plain, term.args)) if term.args else term.name
