"""From tokens to readings, and from readings to the labels that they can be placed in."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from typing import Any, TypeVar

from tgc.runtime.lexicon.derivation import RuleApplication, WordDerivation, read_derivation
from tgc.runtime.logic.builtins.arguments import known_text, text_of
from tgc.runtime.logic.heap import Clash
from tgc.runtime.logic.machine import Machine, either
from tgc.runtime.logic.store import FeatureStructure, impose, load_structure
from tgc.runtime.model.categories import Categories, Costed, cheapest_each
from tgc.runtime.model.lexicon import Entry, LexicalRule, unescape_field
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import MAX_LOOKUP_DEPTH, MAX_READINGS, Budget
from tgc.runtime.text.tokens import AFTER, BEFORE, CAPITALISED, FINAL, INITIAL, KEYS, Question, Token

PlacedReading = tuple[str, FeatureStructure, float]
Found = TypeVar("Found")
_SHORTEST_PART = 3
_LONGEST_ANALYSED_WORD = 100


class _Fork:
    __slots__ = ("question", "branches")

    def __init__(self, question: Question) -> None:
        self.question = question
        self.branches: dict[Any, Any] = {}


class Lookup:
    """The lexical work for one token. It notes what goals read of the token, so results can serve other tokens."""

    def __init__(
        self, categories: Categories, known: dict[Any, Any], token: Token, budget: Budget, depth: int = 0
    ) -> None:
        self.categories = categories
        self.lexicon = categories.grammar.lexicon
        self.known = known
        self.token = token
        self.budget = budget
        self.depth = depth
        self.peeked: dict[Question, Any] = {}

    def ask(self, question: Question) -> Any:
        """Read something of the token."""
        answer = self.peeked[question] = self.token.answer(question)
        return answer

    def remembered(self, key: Any, compute: Callable[[], Found]) -> Found:
        """A result, stored in a decision tree over the questions that were asked of the token to compute it."""
        node = self.known.get(key)
        while type(node) is _Fork:
            node = node.branches.get(self.ask(node.question))
        if node is not None:
            return node  # type: ignore[no-any-return]
        before, self.peeked = self.peeked, {}
        result = compute()
        table = self.known
        for question, answer in self.peeked.items():
            table, key = table.setdefault(key, _Fork(question)).branches, answer
        table[key] = result
        self.peeked = before | self.peeked
        self.categories.size += 10
        return result

    def machine(self, entry: Entry) -> Machine:
        m = self.categories.machine(self.budget, f"the entry at {entry.place}")
        m.lookup = self
        return m

    def readings(self, caseless: bool, guess: bool) -> tuple[list[Costed], bool]:
        """The token's readings, and whether they are guessed. In a `caseless` sentence, case says nothing."""
        token, word = self.token, self.token.key
        if token.tags:
            lookups = [self, *map(self._of_variant, token.with_each_tag())]
            if found := cheapest_each(reading for lookup in lookups for reading in lookup.by_tags()):
                return found, False
        if token.is_mark:
            return self.listed(word) if word in self.lexicon.words else [], False
        found = self._respelt(caseless) or self.of_word(word, token.context[2], caseless)
        return (found, False) if found or not guess else (self.guessed(word), True)

    def _of_variant(self, token: Token) -> Lookup:
        return Lookup(self.categories, self.known, token, self.budget, self.depth)

    def _respelt(self, caseless: bool) -> list[Costed]:
        """If the words that the token may stand for have readings: those, and the ones that it is listed with."""
        token, found = self.token, []
        for spelling in self.categories.grammar.conventions.other_spellings(token.key):
            found += self._of_variant(token.variant(spelling, ())).of_word(spelling, token.context[2], caseless)
        return cheapest_each([*self.listed(token.key), *found]) if found else []

    def by_tags(self) -> list[Costed]:
        """The readings that `token` entries give."""
        entries = self.lexicon.token_index.entries_for(self.token)
        return self._checked(self.tried([(entry, None, ()) for entry in entries]), self.token.key)

    def of_word(self, word: str, initial: bool = False, caseless: bool = False) -> list[Costed]:
        """The readings of a word as it is written or, failing that, in another case or as a compound."""
        first = [word, word[:1].lower() + word[1:]] if initial else [word]
        for stage in (first + self.lexicon.spellings(word) if caseless else first, None):
            spellings = dict.fromkeys(stage or [*self.lexicon.spellings(word), word.lower(), word.capitalize()])
            if found := cheapest_each(reading for spelling in spellings for reading in self.listed(spelling)):
                return found
        return self._as_compound(word.lower())

    def listed(self, word: str) -> list[Costed]:
        """The readings that entries and lexical rules give exactly this spelling."""
        return self._checked(self.derived(word, self.lexicon.rule_depth), word)

    def derived(self, word: str, depth: int) -> list[Costed]:
        """The readings that take at most `depth` lexical rules."""
        return self.remembered(("derived", word, depth), lambda: self._derive(word, depth))

    def _derive(self, word: str, depth: int) -> list[Costed]:
        lexicon = self.lexicon
        fields = [field.split("/") for field in lexicon.words.get(word, "").split("\t") if field]
        clauses: list[tuple[Entry, Any, Sequence[str]]] = [
            (lexicon.entries[int(field[0])], field[1:2] and field[1], [unescape_field(atom) for atom in field[2:]])
            for field in fields
            if field[0][0] != ">"
        ]
        if len(word) <= _LONGEST_ANALYSED_WORD:
            clauses += [(entry, None, [word]) for entry in lexicon.open_entries]
        found = self.tried(sorted(clauses, key=lambda clause: clause[0].rank))
        for field in fields if depth else ():
            if field[0][0] == ">":
                derivation = read_derivation(word, field)
                sources = self.derived(derivation.source, depth - 1)
                found += self.rewritten(lexicon.rules[derivation.rule], sources, derivation)
        return self.framed(word, cheapest_each(found))

    def framed(self, word: str, readings: list[Costed]) -> list[Costed]:
        """Close readings under the rules that keep the word, and that no depth bounds."""
        seen = {category for category, _ in readings}
        for reading in readings:
            for rule in self.lexicon.framed_rules:
                for category, cost in self.rewritten(rule, [reading]):
                    if category not in seen:
                        seen.add(category)
                        readings.append((category, cost))
                if len(readings) > MAX_READINGS or len(reading[0].sorts) > 10 * len(readings[0][0].sorts) + 500:
                    limit = f"the limit on the number ({MAX_READINGS}) and growth of the readings of {word}"
                    raise LimitError(f"Stopped at {limit}, in the lexical rule at {rule.place}.", "readings")
        return readings

    def rewritten(
        self, rule: LexicalRule, readings: Iterable[Costed], derivation: WordDerivation | None = None
    ) -> list[Costed]:
        """What a lexical rule makes of readings, as far as its morphs agree with the derivation."""
        found: list[Costed] = []
        for category, cost in readings:

            def outputs(category: FeatureStructure = category) -> list[Costed]:
                return RuleApplication(self.machine(rule), rule, category).readings(derivation)

            key = (rule.code, category, derivation if rule.morphs else None)
            found += [(output, cost + more) for output, more in self.remembered(key, outputs)]
        return found

    def _checked(self, readings: list[Costed], word: str) -> list[Costed]:
        """Run the `forall` goals."""
        for check in self.lexicon.checks:
            readings = [found for reading in readings for found in self._extend(check, reading, [word])]
        return readings

    def _extend(self, entry: Entry, reading: Costed, atoms: Sequence[str]) -> list[Costed]:
        m = self.machine(entry)
        m.cost = reading[1]
        (node,) = load_structure(m, reading[0])
        return self._solutions(m, node, (entry.code, (node, *map(m.term, atoms))))

    def _solutions(self, m: Machine, node: int, *goals: Any) -> list[Costed]:
        found = []
        for _ in m.solve(*goals):
            found.append((m.intern(node), m.cost))
            if len(found) > MAX_READINGS:
                raise LimitError(f"Stopped at the limit of {MAX_READINGS} readings{m.whereabouts()}.", "readings")
        return found

    def tried(self, clauses: Iterable[tuple[Entry, Any, Sequence[str]]]) -> list[Costed]:
        """Try entries, each with its paradigm cell and its atoms, until one cuts."""
        found: list[Costed] = []
        cut_at = None
        for entry, cell, atoms in clauses:
            if cut_at is not None and entry.code is not cut_at.code:
                break

            def run(entry: Entry = entry, cell: Any = cell, atoms: Sequence[str] = atoms) -> tuple[list[Costed], bool]:
                m = self.machine(entry)
                node = m.new()
                ending = [(self.lexicon.cells[int(cell)], (node,))] if cell else []
                return self._solutions(m, node, (entry.code, (node, *map(m.term, atoms))), *ending), m.committed

            readings, committed = run() if atoms else self.remembered((entry.code, cell or ""), run)
            found += readings
            cut_at = entry if committed else cut_at
        return cheapest_each(found)

    def _as_compound(self, word: str) -> list[Costed]:
        if not self.lexicon.compounds or len(word) > _LONGEST_ANALYSED_WORD:
            return []
        for split in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1):
            first, last = word[:split], word[split:]
            found: list[Costed] = []
            for spelling in self.lexicon.spellings(last):
                pairs = product(self.lexicon.compounds, self.listed(spelling))
                own = [each for entry, reading in pairs for each in self._extend(entry, reading, [first, last])]
                found += own if own and self._is_compound(first, spelling) else ()
            if found:
                return cheapest_each(found)
        return []

    def _is_compound(self, first: str, last: str) -> bool:
        """Only a dictionary can tell that Schwein is not a kind of Wein."""
        dictionary = self.lexicon.dictionary
        if not dictionary or dictionary.missing or not dictionary.has_compounds:
            return True
        if self.ask("xpos") and not self.ask("source"):
            return True  # Tagged text is not being judged, and is spared the time that the dictionary takes to open.
        with self.budget.paused():
            dictionary.open()
        return dictionary.lemmatiser.is_compound(first, last, bool(self.lexicon.spellings(first)))

    def guessed(self, word: str) -> list[Costed]:
        if len(word) > _LONGEST_ANALYSED_WORD:
            return []
        return self._checked(self.tried((entry, None, [word.lower()]) for entry in self.lexicon.guesses), word)

    def placed_readings(self, readings: Iterable[Costed]) -> tuple[PlacedReading, ...]:
        placed = cheapest_each(
            ((label, category), cost + more)
            for reading, cost in readings
            for label, category, more in self.remembered(reading, lambda reading=reading: [*self._place(reading)])  # type: ignore[misc]
        )
        return tuple([(label, category, cost) for (label, category), cost in placed])

    def _place(self, reading: FeatureStructure) -> Iterator[PlacedReading]:
        for rule in self.categories.grammar.word_matches:
            if self.categories.may_be(reading, rule.types):
                m = self.categories.machine(self.budget, f"the matches rule at {rule.place}")
                m.lookup = self
                (node,) = load_structure(m, reading)
                for category, cost in self._solutions(m, node, (rule.code, (node,))):
                    yield from ((label, category, cost) for label in rule.labels)
                if m.committed:
                    return


def _lookup_of(m: Machine) -> Lookup:
    lookup: Lookup | None = m.lookup
    if lookup is None:
        raise m.error("only lexical entries and conditional matches rules can ask about a word")
    return lookup


def prolog_feat_2(m: Machine, k: Any, key: int, value: int) -> Any:
    ask, name = _lookup_of(m).ask, text_of(m, key)
    return m.offer(k, [key, value], [(one, found) for one in ([name] if name else ask(KEYS)) for found in ask(one)])


def prolog_preceded_by_1(m: Machine, k: Any, mark: int) -> Any:
    return m.offer(k, [mark], [[found] for found in _lookup_of(m).ask(BEFORE)])


def prolog_followed_by_1(m: Machine, k: Any, mark: int) -> Any:
    return m.offer(k, [mark], [[found] for found in _lookup_of(m).ask(AFTER)])


def prolog_sentence_initial_0(m: Machine, k: Any) -> Any:
    return m.offer(k, [], [[]] * _lookup_of(m).ask(INITIAL))


def prolog_sentence_final_0(m: Machine, k: Any) -> Any:
    return m.offer(k, [], [[]] * _lookup_of(m).ask(FINAL))


def prolog_capitalised_0(m: Machine, k: Any) -> Any:
    return m.offer(k, [], [[]] * _lookup_of(m).ask(CAPITALISED))


def _offer_readings(m: Machine, k: Any, word: int, node: int, guessed: bool) -> Any:
    outer = _lookup_of(m)
    if outer.depth >= MAX_LOOKUP_DEPTH:
        raise LimitError(f"Stopped at the limit of {MAX_LOOKUP_DEPTH} nested look-ups{m.whereabouts()}.", "lookup")
    text = known_text(m, word)
    inner = Lookup(outer.categories, outer.known, outer.token, outer.budget, outer.depth + 1)
    readings = inner.remembered(
        (guessed, text), lambda: inner.guessed(text) if guessed else inner.of_word(text, False, True)
    )
    outer.peeked |= inner.peeked
    if not readings:
        raise Clash
    return either(m, k, *[[(_take_reading, (node, reading))] for reading in readings])


def _take_reading(m: Machine, k: Any, node: int, reading: Costed) -> Any:
    m.cost += reading[1]
    return impose(m, k, [node], reading[0])


def prolog_reading_2(m: Machine, k: Any, word: int, node: int) -> Any:
    return _offer_readings(m, k, word, node, False)


def prolog_guessed_reading_2(m: Machine, k: Any, word: int, node: int) -> Any:
    return _offer_readings(m, k, word, node, True)
