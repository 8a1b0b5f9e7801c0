"""What can be traced: a query, a word's look-up, a rule over some words, or all of a sentence's words and rules."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from tgc.errors import TGCError
from tgc.inspection.calculator import Description, read
from tgc.inspection.parts import rules_named
from tgc.inspection.source import SourceGrammar
from tgc.inspection.wording import counted, term_text
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.support.limits import Budget
from tgc.runtime.text.tokens import Token
from tgc.tracing.boxes import Box, Event, Root, Tracer
from tgc.tracing.divisions import Phrases, positions_in
from tgc.tracing.machine import TracedCategories
from tgc.tracing.rules import RuleTrace
from tgc.tracing.selection import box_name_of, box_names, words_of_span
from tgc.tracing.words import TracedLookup

SUBJECTS = {
    "query": ("GOAL", "a definite-clause or Prolog goal"),
    "word": ("WORD", "its entries, lexical rules and placements"),
    "rule": ("NAME|FILE:LINE|TYPE SENTENCE", "a rule over all of these words, or over the --span"),
    "parse": ("SENTENCE", "all of its words and rules, from the bottom up"),
}
"""Each one's arguments, and what is followed."""

DEFAULT_SOLUTIONS = 10


@dataclass(frozen=True)
class Request:
    """`subject` is one of SUBJECTS, `text` the goal, word or sentence, and `options` are a parser's."""

    subject: str
    text: str
    rule: str = ""
    only: Sequence[str] = ()
    span: str | None = None
    depth: int = 0
    solutions: int = DEFAULT_SOLUTIONS
    options: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Outcome:
    summary: str
    holds: bool


class Run:
    """The time that the listener takes does not count towards the limit, as it may be waiting for the user."""

    def __init__(self, source: SourceGrammar, request: Request, listener: Callable[[Event], None]) -> None:
        self.source = source
        self.request = request
        self.listener = listener
        self.budget = Budget(**{k: v for k, v in request.options.items() if k in ("timeout", "max_edges", "max_steps")})
        only = {name for given in request.only for name in box_names(source, given)}
        self.tracer = Tracer(self._tell, only, request.depth)

    def _tell(self, event: Event) -> None:
        with self.budget.paused():
            self.listener(event)

    def outcome(self) -> Outcome:
        subject = self.request.subject
        if self.request.span is not None and subject in ("query", "word"):
            raise TGCError("--span is for a rule or a parse")
        try:
            return {"query": self._query, "word": self._word, "rule": self._rule, "parse": self._parse}[subject]()
        except RecursionError:
            raise TGCError("this is nested too deeply to be traced") from None

    def _query(self) -> Outcome:
        term, most = read(self.source, self.request.text), self.request.solutions
        query = Description(self.source, term.make("goal", term.make("bot"), term))
        m = TracedCategories(self.source, self.tracer).machine(self.budget)
        roots = [Root(name, m.new()) for name in query.variables]
        box = Box(lambda: f"query {term_text(term)}", machine=m, roots=roots)
        box.result = lambda: f"query: {m.bindings(roots) or 'yes'}"
        solutions = self.tracer.around(box, m.solve((query.code, (m.new(), *[root.node for root in roots]))))
        count = sum(1 for _ in islice(solutions, most or None))
        more = "; --max 0 follows all" if count == most else ""
        return Outcome(f"{counted(count, 'solution')}{more}." if count else "No solution.", count > 0)

    def _word(self) -> Outcome:
        lookup = self._lookup([Token(self.request.text)], TracedCategories(self.source, self.tracer))
        count = len(lookup.follow(0, with_dictionary=True).readings)
        return Outcome(f"{counted(count, 'reading')}." if count else "No reading.", count > 0)

    def _lookup(self, tokens: Sequence[Token], categories: TracedCategories) -> TracedLookup:
        return TracedLookup(self.source, categories, tokens, self.budget, bool(self.request.options.get("guess")))

    def _parsed(self) -> tuple[SentenceParse, bool]:
        """The sentence with the readings that give it a parse or, if none do, with all. And whether any do."""
        parsing = self.source.parser.begin(self.request.text, **self.request.options)
        parsing.budget = self.budget
        parsing.look_up()
        parsing.check_known()
        return parsing, next(parsing.parses_of_any_try(), None) is not None

    def _rules(self, phrases: Phrases, categories: TracedCategories, names: set[str] | None) -> list[RuleTrace]:
        pairs = zip(self.source.grammar.rules, self.source.model.rules, strict=True)
        rules = [RuleTrace(categories, phrases, self.budget, *pair) for pair in pairs]
        return [rule for rule in rules if names is None or rule.names & names]

    def _rule(self) -> Outcome:
        names = {box_name_of(rule) for rule in rules_named(self.source, self.request.rule)}
        if not names:
            raise TGCError(f"there is no rule {self.request.rule}: give its name, its FILE:LINE or its mother's type")
        parsing, _ = self._parsed()
        words = words_of_span(self.request.span, parsing.forms)
        rules = self._rules(Phrases(parsing), TracedCategories(self.source, self.tracer), names)
        counts = [rule.over(words) for rule in rules]
        for rule in rules if all(count is None for count in counts) else ():
            rule.tell_why_not(words)
        total = sum(filter(None, counts))
        return Outcome(f"{counted(total, 'mother')}." if total else "The rule does not apply.", total > 0)

    def _parse(self) -> Outcome:
        parsing, parses = self._parsed()
        chosen, phrases = words_of_span(self.request.span, parsing.forms), Phrases(parsing)
        categories = TracedCategories(self.source, self.tracer)
        lookup = self._lookup(parsing.tokens, categories)
        for position in positions_in(chosen):
            lookup.follow(parsing.positions[position], with_dictionary=parsing.lookup.has_tags)
        only, count = set(self.tracer.only), len(parsing.forms)
        names_rules = all(rules_named(self.source, name) for name in self.request.only)
        rules = self._rules(phrases, categories, only if only and names_rules else None)
        stretches = {(1 << end) - (1 << start) for start in range(count) for end in range(start + 1, count + 1)}
        for words in sorted(stretches | phrases.over.keys() | {chosen}, key=lambda words: (words.bit_count(), words)):
            for rule in rules if not words & ~chosen else ():
                rule.over(words)
        return Outcome("The sentence parses." if parses else "No full parse.", parses)
