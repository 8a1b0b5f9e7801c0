"""Parsing changed sentences, many of them, within one allowance of work.

A trial may offer several pieces for one place, so that a single parse chooses among them.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from tgc.explanation.repairs.drafts import Draft, Piece, capitalised, word_indices, written
from tgc.explanation.repairs.fluency import Fluency
from tgc.explanation.trees import Node, tecto_tree
from tgc.inspection.calculus import excess
from tgc.inspection.costs import pair_costs
from tgc.runtime.lexicon.sentence import FROM_LEXICON, ReadingGroup, SentenceLookup, TokenReadings, merged_groups
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Costed, cheapest_each
from tgc.runtime.parser import Parser
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.ranking.guide import YieldGuide
from tgc.runtime.results import Parse
from tgc.runtime.search import Tier, TreeSearch
from tgc.runtime.support.errors import LimitError, ParserError
from tgc.runtime.support.limits import Budget
from tgc.runtime.tecto.pruning import LikelyChart
from tgc.runtime.text.tokens import Token, add_context

DEFAULT_ALLOWANCE = 40_000
"""The edges that all trials of a sentence may make together. They are counted, so any machine gives the same answer."""
_TRIAL_SHARE = 0.4
_EDGES_PER_WORD = 5
"""What a trial counts for, beside its chart."""
_FEWEST_GUIDED, _LIKELY_REGRET = 12, 4.0
"""In a sentence of so many words, only phrases of likely pairs are built."""
_GUIDED_WORK = 2.5
"""Such a trial takes so much longer for each edge that it keeps."""
Groups = Sequence[tuple[ReadingGroup, float]]


class Offer(NamedTuple):
    """A piece for a place, and what each of its readings costs there. With None they all come as they are."""

    piece: Piece
    costs: Mapping[FeatureStructure, float] | None = None

    def has(self, reading: FeatureStructure) -> bool:
        return self.costs is None or reading in self.costs

    def cost_of(self, reading: FeatureStructure) -> float:
        return self.costs[reading] if self.costs else 0


class Outcome(NamedTuple):
    """The pieces that a parse has chosen, and its cost with theirs."""

    draft: Draft
    cost: float


class Checked(NamedTuple):
    """A draft's `text`, and the parse that the ordinary parser gives it. `leaves` are by the indices of the pieces."""

    text: str
    parsing: SentenceParse
    parse: Parse
    leaves: dict[int, Node]

    @property
    def pair_cost(self) -> float:
        pairs = self.parsing.word_pairs()
        return sum(pair.cost for pair in pair_costs(self.parse, pairs, self.parsing.cache.relations)) if pairs else 0


class _PieceLookup(SentenceLookup):
    """Readings by the analyses that a piece has brought along, so that no trial runs the tagger."""

    def groups(self, token: Token, piece: Piece) -> Groups:
        """Those of the lexicon are not placed yet, as most readings of other forms are never offered."""
        readings, _ = self.lookup(token).readings(self.caseless, self.guess and not self.dictionary)
        if piece.analyses:
            return self._with_offers(token, piece.analyses, not readings).groups
        return [(ReadingGroup(FROM_LEXICON, token, readings, ()), 0)]


class _TrialParse(SentenceParse):
    def over(self, tokens: list[Token], readings: list[TokenReadings]) -> None:
        self.tokens, self.uses_pairs = tokens, False
        self._has_marks = True  # Or else the words would keep the positions of the empty sentence.
        self._take(readings)

    def parses_within(self, guide: YieldGuide | None) -> Iterator[Parse]:
        """By the grammar's own costs."""
        if not all(self.readings):
            return
        search = TreeSearch(self.cache, len(self.words), self.finished_roots)
        tier = Tier(self.chart_class)
        if guide is not None:
            tier = Tier(partial(LikelyChart, guide=guide), guide.is_phrase)
        for cost, labels, tree, _ in self._trees(search, tier, None):
            yield self.parse_of(cost, labels, tree)


class Trials:
    """For the sentence of a `failed` parse. They are `cut_short` once one of them has reached a limit."""

    def __init__(self, parser: Parser, failed: SentenceParse, options: dict[str, Any]) -> None:
        self.parser = parser
        self.options = options
        self.cache = failed.cache
        self.fluency = Fluency(failed)
        self.signature = failed.grammar.signature
        self.has_capital = next((token.form[:1].isupper() for token in failed.tokens if not token.is_mark), False)
        self.allowance = options.get("max_edges", DEFAULT_ALLOWANCE) or float("inf")
        self.spent = 0.0
        self.cut_short = False
        self.budget = Budget(failed.budget.timeout, 0, options.get("max_steps", 100_000))
        self.lookup = _PieceLookup(
            self.cache.categories, self.cache.lookups, failed.tokens, self.budget, failed.guess, False
        )
        self._known_groups: dict[object, Groups] = {}
        self._known_offers: dict[object, TokenReadings] = {}

    @property
    def is_exhausted(self) -> bool:
        return self.spent >= self.allowance

    def readings(self, piece: Piece) -> list[Costed]:
        """Those that a piece has in the middle of a sentence."""
        return self._readings(piece, Token(piece.form))

    def _token(self, piece: Piece, place: Token) -> Token:
        is_first = self.has_capital and place.context[2] and not piece.is_mark
        return place.variant(capitalised(piece.form) if is_first else piece.form, ())

    def _groups(self, piece: Piece, place: Token) -> Groups:
        key = (piece, place.context)
        if key not in self._known_groups:
            try:
                self._known_groups[key] = self.lookup.groups(self._token(piece, place), piece)
            except ParserError as error:
                self._note(error)
                return []
        return self._known_groups[key]

    def _readings(self, piece: Piece, place: Token) -> list[Costed]:
        groups = self._groups(piece, place)
        return cheapest_each((reading, cost + more) for group, more in groups for reading, cost in group.readings)

    def _offered(self, offers: Sequence[Offer], place: Token) -> TokenReadings:
        if len(offers) > 1 or offers[0].costs is not None:
            return merged_groups([group for offer in offers for group in self._placed(offer, place)])
        key = (offers[0].piece, place.context)
        if key not in self._known_offers:
            self._known_offers[key] = merged_groups(list(self._placed(offers[0], place)))
        return self._known_offers[key]

    def _placed(self, offer: Offer, place: Token) -> Iterator[tuple[ReadingGroup, float]]:
        for group, more in self._groups(offer.piece, place):
            readings = [
                (reading, offer.cost_of(reading) + cost) for reading, cost in group.readings if offer.has(reading)
            ]
            placed = self.lookup.lookup(group.lookup_token).placed_readings(readings)
            yield group._replace(readings=readings, placed=placed), more

    def of_draft(self, draft: Draft) -> list[Outcome]:
        return self.of_lattice([[Offer(piece)] for piece in draft])

    def of_lattice(self, lattice: Sequence[Sequence[Offer]], most: int = 1) -> list[Outcome]:
        """The distinct choices among the `most` best parses."""
        found: dict[Draft, Outcome] = {}
        guide = None
        places = [Token(offers[0].piece.form) for offers in lattice]
        add_context(places)
        parsing = _TrialParse(self.cache, [], **self.options)
        parsing.budget = self.budget
        self.budget.edges = self.budget.checkpoint = 0
        self.budget.max_edges = self.allowance * _TRIAL_SHARE
        try:
            readings = [self._offered(offers, place) for offers, place in zip(lattice, places, strict=True)]
            parsing.over(places, readings)
            guide = self._guide([offers[0].piece for offers in lattice], parsing.positions)
            for parse in islice(parsing.parses_within(guide), most):
                leaves = _leaves(parse, parsing.positions)
                draft = tuple(self._chosen(offers, places[at], leaves.get(at)) for at, offers in enumerate(lattice))
                found.setdefault(draft, Outcome(draft, parse.cost))
        except ParserError as error:  # A goal may go wrong on words that nobody would have put together.
            self._note(error)
        work = self.budget.edges + _EDGES_PER_WORD * len(lattice)
        self.spent += work if guide is None else work * _GUIDED_WORK
        return list(found.values())

    def _guide(self, draft: Draft, positions: Sequence[int]) -> YieldGuide | None:
        pairs = self.fluency.pairs(draft, positions) if len(word_indices(draft)) >= _FEWEST_GUIDED else None
        return YieldGuide(pairs, _LIKELY_REGRET) if pairs else None

    def _note(self, error: ParserError) -> None:
        if isinstance(error, LimitError):
            self.cut_short = True
            if error.limit == "timeout":
                self.spent = self.allowance

    def _chosen(self, offers: Sequence[Offer], place: Token, leaf: Node | None) -> Piece:
        if leaf is None or len(offers) == 1:
            return offers[0].piece
        fitting = [
            (cost + offer.cost_of(reading), number)
            for number, offer in enumerate(offers)
            for reading, cost in self._readings(offer.piece, place)
            if offer.has(reading) and not excess(self.signature, reading, leaf.category)
        ]
        return offers[min(fitting)[1] if fitting else 0].piece

    def checked(self, draft: Draft) -> Checked | None:
        """What the parser makes of a draft that is typed in. It is allowed some work even when the trials are not."""
        text = written(draft, self.has_capital)
        parsing = self.parser.begin(text, **self.options)
        try:
            parsing.look_up()
            parse = next(parsing.parses_of_any_try(), None) if all(parsing.readings) else None
        except ParserError as error:
            self._note(error)
            return None
        if parse is None or len(parsing.tokens) != len(draft):
            return None
        leaves = _leaves(parse, parsing.positions)
        return Checked(text, parsing, parse, leaves) if set(word_indices(draft)) <= leaves.keys() else None


def _leaves(parse: Parse, positions: Sequence[int]) -> dict[int, Node]:
    return {positions[node.positions[0]]: node for node in tecto_tree(parse).walk() if node.is_word}
