"""The lexicon of a compiled grammar: its entries, its reading filters and its table of words."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import repeat

from tgc.runtime.dictionary.dictionary import Dictionary
from tgc.runtime.logic.machine import equate
from tgc.runtime.logic.signature import Code, bits_of
from tgc.runtime.model.wording import Wording
from tgc.runtime.text.tokens import Token


class Entry:
    """A lexical entry, `code(m, k, x, *atoms)`.

    A word's entries are tried by rising `rank`, and a cut hides the later ones. `tags` are tests on a token.
    """

    def __init__(self, code: Code, place: str, rank: int = 0, tags: Mapping[str, Sequence[str]] | None = None) -> None:
        self.code = code
        self.place = place
        self.rank = rank
        self.tags = tags or {}


class LexicalRule(Entry):
    """A lexical rule with morphs, as functions that share the rule's `variables`.

    They run in the order `code(m, k, input, *variables)`, `goal(m, k, *variables)`, `output(m, k, output, *variables)`.
    `morphs(m, k, word, new_word, *variables)` is given only if they share a variable with those, for otherwise the
    table of words says all about them. `in_patterns` numbers the variables in the morphs' patterns.
    """

    def __init__(
        self,
        code: Code,
        place: str,
        output: Code,
        variables: int,
        goal: Code | None = None,
        morphs: Code | None = None,
        in_patterns: Sequence[int] = (),
    ) -> None:
        super().__init__(code, place)
        self.output = output
        self.variables = variables
        self.goal = goal
        self.morphs = morphs
        self.in_patterns = in_patterns


def as_lexical_rule(rule: Entry) -> LexicalRule:
    """A rule without morphs, and any rule of format 1, is an entry `code(m, k, input, output)`."""
    return rule if isinstance(rule, LexicalRule) else LexicalRule(rule.code, rule.place, equate, 1)


class TokenIndex:
    """Finds the entries whose tests a token passes. A set of entries is a mask."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self.entries = entries
        self._testing: dict[str, int] = {}
        self._passed: dict[tuple[str, str], int] = {}
        for number, entry in enumerate(entries):
            for key, values in entry.tags.items():
                self._testing[key] = self._testing.get(key, 0) | 1 << number
                for value in values:
                    self._passed[key, value] = self._passed.get((key, value), 0) | 1 << number

    def entries_for(self, token: Token) -> list[Entry]:
        left = (1 << len(self.entries)) - 1
        for key, failing in self._testing.items():
            for value in token.values(key):
                failing &= ~self._passed.get((key, value), 0)
            left &= ~failing
        return [self.entries[bit.bit_length() - 1] for bit in bits_of(left)]


class Filter:
    """A reading filter. `test` is `(all|some, offset, code)`, `(edge, offset)` or `(and|or|not, *tests)`."""

    def __init__(self, name: str, place: str, keeps: bool, code: Code, test: tuple[object, ...]) -> None:
        self.name = name
        self.place = place
        self.keeps = keeps
        self.code = code
        self.test = test


class Lexicon:
    """`words` has a line for each listed word: the word, then a field for each of its entries, with tabs between.

    A field is an index into `entries`, then `/` and an index into `cells` (or nothing), then `/` and an atom for
    each of the entry's parameters. A field `>N/word` says that lexical rule N derives this word from that one; then
    may come `/` and a number for each solution of the rule's input and goal that does so.
    Characters that would break this form are written `%code;`.

    Only explanations read the `wording`, and the `lexemes`: a line for each listed lemma, with its place, the index of
    its entry and its forms, each followed by a tab.
    """

    def __init__(
        self,
        words: str,
        *,
        entries: Sequence[Entry] = (),
        cells: Sequence[Code] = (),
        open_entries: Sequence[Entry] = (),
        token_entries: Sequence[Entry] = (),
        compounds: Sequence[Entry] = (),
        guesses: Sequence[Entry] = (),
        rules: Sequence[Entry] = (),
        framed_rules: Sequence[Entry] = (),
        rule_depth: int = 2,
        checks: Sequence[Entry] = (),
        filters: Sequence[Filter] = (),
    ) -> None:
        self.list_words(words)
        self.entries = entries
        self.cells = cells
        self.open_entries = open_entries
        self.token_entries = token_entries
        self.compounds = compounds
        self.guesses = guesses
        self.rules = [as_lexical_rule(rule) for rule in rules]
        self.framed_rules = [as_lexical_rule(rule) for rule in framed_rules]
        self.rule_depth = rule_depth
        self.checks = checks
        self.filters = filters
        self.dictionary: Dictionary | None = None
        self.lexemes = ""
        self.wording: Wording | None = None

    @cached_property
    def token_index(self) -> TokenIndex:
        return TokenIndex(self.token_entries)

    def list_words(self, words: str) -> None:
        rows = map(str.partition, filter(None, words.split("\n")), repeat("\t"))
        self.words = {unescape_field(word) if "%" in word else word: fields for word, _, fields in rows}
        self._folded: dict[str, list[str]] | None = None

    def spellings(self, word: str) -> list[str]:
        """The listed words that differ from this one in case at most."""
        if self._folded is None:
            folded: dict[str, list[str]] = {}
            for listed in self.words:
                if listed != listed.casefold():
                    folded.setdefault(listed.casefold(), []).append(listed)
            self._folded = folded
        key = word.casefold()
        found = [listed for listed in (key, *self._folded.get(key, ())) if listed in self.words]
        return [listed for listed in found if listed.lower() == word.lower()] or found


def escape_field(text: str) -> str:
    if text.isalnum():
        return text
    return "".join(c if c.isprintable() and c not in '%/\\" ' else f"%{ord(c):x};" for c in text)


def unescape_field(field: str) -> str:
    if "%" not in field:
        return field
    first, *rest = field.split("%")
    return first + "".join(chr(int(code, 16)) + text for code, _, text in (part.partition(";") for part in rest))
