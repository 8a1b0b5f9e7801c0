"""The fewest words that each rule and each of its parts can have, judging by types alone."""

from __future__ import annotations

from math import inf

from tgc.generation.derivation.prediction import Predictor
from tgc.generation.dotted_rules import DottedRule
from tgc.generation.engine import Engine
from tgc.runtime.model.rules import GOAL, ITEMS, Rule


class Sizes:
    """What no words can make has the size `inf`. `lexical` is the mask of the types that words may have."""

    def __init__(self, engine: Engine, predictor: Predictor, lexical: int) -> None:
        signature, starts = engine.grammar.signature, engine.rules.starts
        empty = signature.mask_of_any(_type_of(category.sorts[0]) for category in engine.rules.empties)
        mothers = [signature.mask_of_any(_type_of(c.sorts[0]) for c in found) for found in predictor.mothers]
        self.parts: dict[tuple[Rule, int], float] = {}
        waiting = {}
        for rule in engine.grammar.rules:
            for number, part in rule.parts.items():
                types = signature.mask_of_any(part.types)
                is_wordless = part.kind in (GOAL, ITEMS) or (rule.ordered and types & empty)
                self.parts[rule, number] = 0 if is_wordless else 1 if types & lexical else inf
                waiting[rule, number] = types
        known = None
        while known != self.parts:
            known = dict(self.parts)
            sizes = [(mother, self.of_rule(start)) for start, mother in zip(starts, mothers, strict=True)]
            for key, types in waiting.items():
                self.parts[key] = min([self.parts[key], *[size for mother, size in sizes if mother & types]])

    def of_rule(self, start: DottedRule) -> float:
        return max(1, self.missing(start))

    def missing(self, dotted: DottedRule) -> float:
        """The fewest words in the obligatory parts that are not done."""
        parts = dotted.rule.required & ~dotted.done
        return sum(self.parts[dotted.rule, number] for number in dotted.rule.parts if parts >> number & 1)


def _type_of(sort: object) -> str:
    return sort if isinstance(sort, str) else "a_"
