"""What a generated module says about its grammar. None of it changes while sentences are parsed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from tgc.runtime.logic.interpreter import Interpreter
from tgc.runtime.logic.signature import Code, Signature
from tgc.runtime.model.lexicon import Entry, Lexicon
from tgc.runtime.model.phenogrammar import COVER, MATCH, Constraint, Phenogrammar
from tgc.runtime.model.rules import Rule
from tgc.runtime.model.weights import PairWeights, Usage
from tgc.runtime.text.conventions import NO_CONVENTIONS, Conventions


class Grammar:
    """A whole grammar.

    `word_matches` are the `matches` rules as words try them, and `universals` pairs MATCH, COVER or COMPACT with
    each rule that binds tecto nodes. `predictions` gives, for each region that can stand under a sponsor, the
    indices of the rules worth trying in it: anywhere, and only for a phrase that spans it. `root_symbols` maps
    final punctuation, or "", to a description of the root. A `ranked` grammar has costs.
    `reading_weights` are the learnt costs of a word of some type under a label.
    """

    def __init__(
        self,
        *,
        signature: Signature,
        pheno: Phenogrammar,
        lexicon: Lexicon,
        rules: Sequence[Rule],
        predictions: Mapping[str, tuple[Sequence[int], Sequence[int]]],
        word_matches: Sequence[Constraint],
        matched_by: Mapping[str, Constraint],
        covered_by: Mapping[str, Constraint],
        universals: Sequence[tuple[str, Constraint]],
        empties: Sequence[Entry],
        root_symbols: Mapping[str, Code],
        functions: Mapping[tuple[str, int], Code],
        macros: tuple[str, ...],
        semantics: Code | None,
        ranked: bool,
        hidden: Iterable[str],
        feature_order: Sequence[str],
        tests: Sequence[tuple[str, int, str]],
        conventions: Conventions = NO_CONVENTIONS,
        reading_weights: Mapping[tuple[str, str], float] | None = None,
        pair_weights: PairWeights | None = None,
        usage: Usage | None = None,
    ) -> None:
        self.signature = signature
        self.pheno = pheno
        self.lexicon = lexicon
        self.rules = rules
        self.predictions = predictions
        self.word_matches = word_matches
        self.matched_by = matched_by
        self.covered_by = covered_by
        self.universals = universals
        self.empties = empties
        self.root_symbols = root_symbols
        self.interpreter = Interpreter(signature, macros, functions)
        self.semantics = semantics
        self.ranked = ranked
        self.hidden = frozenset(hidden)
        self.feature_rank = {feature: rank for rank, feature in enumerate(feature_order)}
        self.tests = list(tests)
        self.conventions = conventions
        self.reading_weights = reading_weights or {}
        self.pair_weights = pair_weights
        self.usage = usage
        self.marks_heads = any(rule.head for rule in rules)
        for number, part in enumerate(part for rule in rules for part in rule.parts.values()):
            part.bit = 1 << number
        disjuncts = [disjunct for rule in rules for disjunct in rule.disjuncts]
        self.coverable = pheno.mask(covered_by)
        self.matched = pheno.mask(label for disjunct in disjuncts for _, label in disjunct.matches)
        self.covered = pheno.mask(label for disjunct in disjuncts for _, label in disjunct.covers) | self.coverable
        for kind, constraint in universals:
            self.matched |= pheno.mask(constraint.labels if kind == MATCH else ())
            self.covered |= pheno.mask(constraint.labels if kind == COVER else ())
