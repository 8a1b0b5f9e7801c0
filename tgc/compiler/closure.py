"""Closing the lexicon under its lexical rules, to tell the parser which rule derives which word from which."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from tgc.compiler.trial import Trial
from tgc.runtime.lexicon.derivation import MAX_DERIVED_PER_WORD, RuleApplication, WordDerivation
from tgc.runtime.lexicon.lookup import Lookup
from tgc.runtime.logic.heap import Continuation
from tgc.runtime.logic.machine import Machine, either, push
from tgc.runtime.logic.signature import Code
from tgc.runtime.logic.store import FeatureStructure, impose, load_structure
from tgc.runtime.support.errors import ParserError

MAX_DERIVED_WORDS = 1_000_000
MAX_RULE_DEPTH = 100
MAX_DERIVED_LETTERS = 1000
_MAX_TABLED_ANSWERS = 1000

Generation = dict[str, dict[FeatureStructure, None]]
"""Words with their categories, after the same number of lexical rules."""


class _Output(NamedTuple):
    """The `category` is left out where no further rule can apply. `solution` is set if the word depends on it."""

    word: str
    category: FeatureStructure | None
    solution: int | None


class _TabledGoal:
    """A rule's goal, solved once for each set of values of its `variables`. Many stems inflect alike."""

    def __init__(self, code: Code, variables: tuple[int, ...]) -> None:
        self.code = code
        self.variables = variables
        self.answers: dict[FeatureStructure, list[FeatureStructure] | None] = {}

    def run(self, m: Machine, k: Continuation, *nodes: int) -> Continuation:
        """Where goals are waiting, an answer would bring a second copy of them, so the goal itself runs."""
        own = [nodes[number] for number in self.variables]
        question = m.intern(*own)
        if question not in self.answers and not question.suspended:
            self.answers[question] = self._answers(m, question, len(nodes))
        answers = self.answers.get(question)
        if answers is None:
            return push(k, (self.code, nodes))
        return either(m, k, *[[(impose, (own, answer))] for answer in answers])

    def _answers(self, asker: Machine, question: FeatureStructure, count: int) -> list[FeatureStructure] | None:
        """None if there are very many, or if the goal asks about the word, which this machine does not know."""
        m = Machine(asker.signature, asker.store, asker.budget)
        own, nodes = load_structure(m, question), [m.new() for _ in range(count)]
        for number, node in zip(self.variables, own, strict=True):
            nodes[number] = node
        try:
            found = [m.intern(*own) for _ in islice(m.solve((self.code, tuple(nodes))), _MAX_TABLED_ANSWERS)]
        except ParserError:
            return None
        return found if len(found) < _MAX_TABLED_ANSWERS else None


class LexicalClosure:
    """Applies the rules breadth first. Words whose readings read their token make the solutions' numbers unsure."""

    def __init__(self, trial: Trial) -> None:
        self.trial = trial
        self.lexicon = trial.grammar.lexicon
        self.written = trial.model.lexical_rules.rules
        self.most = min(MAX_DERIVED_WORDS, MAX_DERIVED_PER_WORD * len(self.lexicon.words))
        self.goals = [
            _TabledGoal(trial.code(rule.goal), rule.in_goal).run if rule.goal else None for rule in self.written
        ]
        self.solutions: dict[WordDerivation, set[int]] = {}
        self.applied: set[int] = set()
        self.reads_tokens = False

    def derivations(self) -> list[WordDerivation]:
        generation: Generation = {word: {} for word in self.lexicon.words} if self.written else {}
        for depth in range(1, self.lexicon.rule_depth + 1):
            generation = self._next_generation(generation, depth)
            if not generation:
                break
        for number in sorted(self.applied - {derivation.rule for derivation in self.solutions}):
            name = self.written[number].name
            self.trial.report.warning(name, f"lexical rule {name.name} applies, but its morphs spell no word")
        if self.reads_tokens:
            return list(self.solutions)
        return [found._replace(solutions=tuple(sorted(numbers))) for found, numbers in self.solutions.items()]

    def _next_generation(self, generation: Generation, depth: int) -> Generation:
        following: Generation = {}
        inputs: dict[str, tuple[Lookup, list[FeatureStructure]]] = {}
        for number, written in enumerate(self.written):
            with self.trial.blaming(written.input.goal.term):
                for source, derived in generation.items():
                    if source not in inputs:
                        inputs[source] = self._inputs(source, derived, depth)
                    for output in self._outputs(number, source, *inputs[source], depth < self.lexicon.rule_depth):
                        self._note(WordDerivation(number, source, output.word), output.solution, depth)
                        if output.word and output.category:
                            following.setdefault(output.word, {})[output.category] = None
        self.reads_tokens = self.reads_tokens or any(lookup.peeked for lookup, _ in inputs.values())
        return following

    def _inputs(
        self, word: str, derived: Iterable[FeatureStructure], depth: int
    ) -> tuple[Lookup, list[FeatureStructure]]:
        """A word's categories that no rule has been tried on. Entries for any word also hold of a derived one."""
        lookup = self.trial.lookup(word)
        readings = lookup.framed(word, [(category, 0) for category in derived])
        if depth == 1 or self.lexicon.open_entries:
            readings += lookup.derived(word, 0)
        return lookup, [category for category, _ in readings]

    def _outputs(
        self, number: int, source: str, lookup: Lookup, categories: list[FeatureStructure], feeds: bool
    ) -> Iterator[_Output]:
        """What a rule makes of a word. If it `feeds` further rules, they need the categories."""
        rule, morphs = self.lexicon.rules[number], self.trial.code(self.written[number].morphs)
        for category in categories:
            application = RuleApplication(lookup.machine(rule), rule, category)
            for solution in application.solutions(goal=self.goals[number]):
                self.applied.add(number)
                for word in application.spellings(morphs, source):
                    output = application.reading()[0] if feeds else None
                    yield _Output(word, output, solution if rule.morphs else None)
                if not feeds and not rule.morphs:
                    return

    def _note(self, derivation: WordDerivation, solution: int | None, depth: int) -> None:
        if len(derivation.word) > MAX_DERIVED_LETTERS:
            raise ParserError(f"this rule makes a word longer than the limit of {MAX_DERIVED_LETTERS} letters")
        if derivation.word:
            solutions = self.solutions.setdefault(derivation, set())
            if solution is not None:
                solutions.add(solution)
        if len(self.solutions) > self.most or depth > MAX_RULE_DEPTH:
            limits = f"{self.most} derived words and a depth of {MAX_RULE_DEPTH}"
            raise ParserError(f"lexical rules feed each other beyond the limits of {limits}; lower lex_rule_depth")
