"""Applying a lexical rule, which is one clause: its input and goal, then its output, then its morphs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from tgc.runtime.lexicon.morphs import may_be_piece
from tgc.runtime.logic.builtins.arguments import known_text
from tgc.runtime.logic.heap import Goal
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.model.categories import Costed
from tgc.runtime.model.lexicon import LexicalRule, escape_field, unescape_field
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import MAX_READINGS

MAX_DERIVED_PER_WORD = 5000


class WordDerivation(NamedTuple):
    """Lexical rule number `rule` makes `word` of `source`.

    If they are known, `solutions` numbers the only solutions of the rule's input and goal that do so.
    """

    rule: int
    source: str
    word: str
    solutions: tuple[int, ...] = ()

    def field(self) -> str:
        """As the table of words has it."""
        return "/".join([f">{self.rule}", escape_field(self.source), *map(str, self.solutions)])


def read_derivation(word: str, field: list[str]) -> WordDerivation:
    rule, source, *solutions = field
    return WordDerivation(int(rule[1:]), unescape_field(source), word, tuple(map(int, solutions)))


class RuleApplication:
    """A lexical rule at work on one category. Each of its searches leaves its solutions on the machine's heap."""

    def __init__(self, m: Machine, rule: LexicalRule, category: FeatureStructure) -> None:
        self.m = m
        self.rule = rule
        (self.input,) = load_structure(m, category)
        self.output = m.new()
        self.variables = [m.new() for _ in range(rule.variables)]

    def solutions(self, wanted: tuple[int, ...] = (), goal: Code | None = None) -> Iterator[int]:
        """For each output, the number of its solution of the input and the goal: the `wanted` ones, or else all.

        `goal` runs in place of the rule's own.
        """
        m, rule, count = self.m, self.rule, 0
        most = MAX_READINGS if rule.morphs is None else MAX_DERIVED_PER_WORD
        goals: list[Goal] = [(rule.code, (self.input, *self.variables))]
        if rule.goal:
            goals.append((goal or rule.goal, tuple(self.variables)))
        for number, _ in enumerate(m.solve(*goals)):
            if wanted and number not in wanted:
                continue
            for _ in m.solve((rule.output, (self.output, *self.variables))):
                count += 1
                if count > most:
                    raise LimitError(f"Stopped at the limit of {most} readings{m.whereabouts()}.", "readings")
                yield number
            if wanted and number == wanted[-1]:
                return

    def spellings(self, morphs: Code, source: str) -> Iterator[str]:
        """What the morphs make of a word, under the present solution.

        A feature structure has no letters, so where a pattern names one, the morphs have a variable of their own.
        """
        m, word, variables = self.m, self.m.new(), self.variables.copy()
        for number in self.rule.in_patterns:
            if not may_be_piece(m, variables[number]):
                variables[number] = m.new()
        for _ in m.solve((morphs, (m.term(source), word, *variables))):
            yield known_text(m, word)

    def reading(self) -> Costed:
        return self.m.intern(self.output), self.m.cost

    def readings(self, derivation: WordDerivation | None = None) -> list[Costed]:
        """The outputs; if the rule's morphs depend on them, only those that are spelt as the derived word."""
        morphs = self.rule.morphs
        if morphs is None or derivation is None:
            return [self.reading() for _ in self.solutions()]
        return [
            self.reading()
            for _ in self.solutions(derivation.solutions)
            for word in self.spellings(morphs, derivation.source)
            if word == derivation.word
        ]
