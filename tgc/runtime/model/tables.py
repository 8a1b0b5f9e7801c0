"""What a generated module says about its grammar. None of it changes while sentences are parsed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from tgc.runtime.logic.interpreter import Interpreter
from tgc.runtime.logic.signature import Code, Signature

ONE, OPTIONAL, ANY, SOME, GOAL, ITEMS = "1", "?", "*", "+", "goal", "cats"
MATCH, COVER, COMPACT, MARK = "matches", "covers", "compacts", "marks"


class Part:
    """A daughter of a rule or, in an ordered rule, a goal or the list of daughters in one variable.

    `types`, or their `mask`, are those that the daughter may unify with; `uses` numbers the rule's variables in it.
    """

    def __init__(self, kind: str, types: Sequence[str] = (), uses: Sequence[int] = ()) -> None:
        self.kind = kind
        self.types = types
        self.uses = uses
        self.mask = 0


class ConditionDisjunct:
    """One way to meet a rule's conditions. Daughters are numbered from 1, and the mother is 0."""

    def __init__(
        self,
        *,
        before: Sequence[tuple[int, int]] = (),
        adjacent: Sequence[tuple[int, int]] = (),
        compacts: Sequence[int] = (),
        matches: Sequence[tuple[int, str]] = (),
        covers: Sequence[tuple[int, str]] = (),
        found: Sequence[int] = (),
        missing: Sequence[int] = (),
        cost: float = 0,
        goal: Code | None = None,
    ) -> None:
        self.before = before
        self.adjacent = adjacent
        self.compacts = compacts
        self.matches = matches
        self.covers = covers
        self.found = found
        self.missing = missing
        self.cost = cost
        self.goal = goal

    def named(self) -> list[int]:
        """The daughters whose presence matters to these conditions."""
        ordered = [index for pair in (*self.before, *self.adjacent) for index in pair]
        return [*ordered, *[index for index, _ in (*self.matches, *self.covers)], *self.found]


class Rule:
    """A tecto-rule. `code(m, k, part, x, *variables)` unifies x with a part, or with the mother if the part is 0.

    `keeps` numbers the variables of the mother and the goals. A `compact` rule's mother never has a gap.
    A rule `labels` its mothers in trees where their type would not tell it from other rules.
    """

    def __init__(
        self,
        code: Code,
        name: str,
        place: str,
        parts: Sequence[Part],
        variables: int,
        keeps: Sequence[int],
        disjuncts: Sequence[ConditionDisjunct] = (),
        *,
        ordered: bool = False,
        compact: bool = False,
        labels: bool = False,
    ) -> None:
        self.code = code
        self.name = name or place
        self.origin = f"the rule {name} ({place})" if name else f"the rule at {place}"
        self.labels = labels
        self.place = place
        self.parts = dict(enumerate(parts, 1))
        self.variables = variables
        self.keeps = sum(1 << number for number in keeps)
        self.disjuncts = disjuncts or [ConditionDisjunct()]
        self.ordered = ordered
        self.compact = compact
        self.required = sum(1 << number for number, part in self.parts.items() if part.kind not in (OPTIONAL, ANY))
        self.gapped = sum(1 << number for number, disjunct in enumerate(self.disjuncts) if 0 not in disjunct.compacts)
        self.adjoined = {first for disjunct in self.disjuncts for first, _ in disjunct.adjacent}
        named = {index for disjunct in self.disjuncts for index in disjunct.named()}
        self.noted = sum(1 << number for number, part in self.parts.items() if part.kind != ANY or number in named)
        self.results = {number: self._result_of(number) for number in self.parts}

    def _result_of(self, number: int) -> int:
        """The mask of the variables that a part's step keeps: its own or, in an ordered rule, those needed later."""
        if not self.ordered:
            return sum(1 << variable for variable in self.parts[number].uses)
        later = [part for other, part in self.parts.items() if other > number or (other, part.kind) == (number, ITEMS)]
        return self.keeps | sum({1 << variable for part in later for variable in part.uses})


class Constraint:
    """A description, `code(m, k, x)`, in a `matches`, `covers`, `compacts`, `matched_by` or `covered_by` rule."""

    def __init__(self, code: Code, place: str, types: Sequence[str], labels: Sequence[str] = ()) -> None:
        self.code = code
        self.place = place
        self.types = types
        self.labels = labels


class Entry:
    """A lexical entry, `code(m, k, x, *atoms)`.

    A word's entries are tried by rising `rank`, and a cut hides the later ones. `tags` are tests on a token.
    """

    def __init__(self, code: Code, place: str, rank: int = 0, tags: Mapping[str, Sequence[str]] | None = None) -> None:
        self.code = code
        self.place = place
        self.rank = rank
        self.tags = tags or {}


class Filter:
    """A reading filter. `test` is `(all|some, offset, code)`, `(edge, offset)` or `(and|or|not, *tests)`."""

    def __init__(self, name: str, place: str, keeps: bool, code: Code, test: tuple[Any, ...]) -> None:
        self.name = name
        self.place = place
        self.keeps = keeps
        self.code = code
        self.test = test


class SponsorConstraints:
    """What a pheno chain with sponsors asks of the tecto nodes that have its span.

    They must witness the `sponsors` and cover the `duties`, and they see the `labels`. In the pheno chain
    over the whole sentence, the sponsor `top` is witnessed by the root.
    """

    def __init__(self, sponsors: Sequence[str], labels: int = 0, duties: int = 0, top: str = "") -> None:
        self.sponsors = tuple(sponsors)
        self.labels = labels
        self.duties = duties
        self.top = top


class PhenoChain:
    """Pheno nodes that share a span, bottom up: from a word's label or a region of several fields, to a field.

    Larger tecto nodes see the `labels`, and must cover the `duties`. Without a sponsor it has no `sponsorship`.
    """

    __slots__ = ("nodes", "cost", "labels", "duties", "sponsorship")

    def __init__(
        self, nodes: Sequence[str], cost: float, labels: int, duties: int, sponsorship: SponsorConstraints | None
    ) -> None:
        self.nodes = nodes
        self.cost = cost
        self.labels = labels
        self.duties = duties
        self.sponsorship = sponsorship


class Phenogrammar:
    """Sets of labels are masks, with a bit for each of `labels` in turn.

    `automata` gives each region's states, the first being the start: whether a row of two or more fields may end
    there, and the next state for each field. `pheno_chains` and `roots` hold rows `(chain, cost, labels, duties,
    sponsorship)`, where the chain is a tuple of labels and the enclosure an index into `sponsorships`, or -1.
    """

    def __init__(
        self,
        labels: Sequence[str],
        automata: Mapping[str, Sequence[tuple[bool, Mapping[str, int]]]],
        sponsorships: Sequence[SponsorConstraints],
        pheno_chains: Iterable[tuple[Any, ...]],
        roots: Iterable[tuple[Any, ...]],
    ) -> None:
        self.bit = {label: 1 << number for number, label in enumerate(labels)}
        self.label = {bit: label for label, bit in self.bit.items()}
        self.automata = automata
        self.pheno_chains: dict[str, list[PhenoChain]] = {label: [] for label in labels}
        self.roots: dict[str, list[PhenoChain]] = {}
        for table, rows in ((self.pheno_chains, pheno_chains), (self.roots, roots)):
            for chain, cost, seen, duties, sponsorship in rows:
                pheno_chain = PhenoChain(
                    chain, cost, seen, duties, sponsorships[sponsorship] if sponsorship >= 0 else None
                )
                table.setdefault(chain[0], []).append(pheno_chain)

    def mask(self, labels: Iterable[str]) -> int:
        return sum({self.bit[label] for label in labels})


class Lexicon:
    """`words` has a line for each listed word: the word, then a field for each of its entries, with tabs between.

    A field is an index into `entries`, then `/` and an index into `cells` (or nothing), then `/` and an atom for
    each of the entry's parameters. A field `>N/word` says that lexical rule N derives this word from that one.
    Characters that would break this form are written `%code;`.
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
        self.rules = rules
        self.framed_rules = framed_rules
        self.rule_depth = rule_depth
        self.checks = checks
        self.filters = filters

    def list_words(self, words: str) -> None:
        lines = (line.partition("\t") for line in words.split("\n") if line)
        self.words = {unescape_field(word): fields for word, _, fields in lines}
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
        found = [key] * (key in self.words) + self._folded.get(key, [])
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


class Grammar:
    """A whole grammar.

    `word_matches` are the `matches` rules as words try them, and `universals` pairs MATCH, COVER or COMPACT with
    each rule that binds tecto nodes. `predictions` gives, for each region that can be the core of a sponsor, the
    indices of the rules worth trying in it: anywhere, and only for a phrase that spans it. `root_symbols` maps
    final punctuation, or "", to a description of the root. A `ranked` grammar has costs.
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
        for rule in rules:
            for part in rule.parts.values():
                part.mask = signature.mask_of_any(part.types)
        disjuncts = [disjunct for rule in rules for disjunct in rule.disjuncts]
        self.coverable = pheno.mask(covered_by)
        self.matched = pheno.mask(label for disjunct in disjuncts for _, label in disjunct.matches)
        self.covered = pheno.mask(label for disjunct in disjuncts for _, label in disjunct.covers) | self.coverable
        for kind, constraint in universals:
            self.matched |= pheno.mask(constraint.labels if kind == MATCH else ())
            self.covered |= pheno.mask(constraint.labels if kind == COVER else ())
