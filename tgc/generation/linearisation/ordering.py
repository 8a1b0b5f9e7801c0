"""The word orders that the phenogrammar and the conditions allow a tree.

A sponsor spans the yield of a node and hides its fields, so each is laid out on its own, as an automaton whose steps
put down a block: a word or a sponsor within. Orders are read off left to right, over all pheno-trees at once and only
through states that can reach the end. So each comes once, and no beginning is a dead end.

No order is missed. An order may be spurious where it would change a category, so the parser has the last word.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from random import Random
from typing import NamedTuple, TypeAlias

from tgc.generation.engine import Engine
from tgc.generation.linearisation.conditions import Conditions
from tgc.generation.linearisation.look_ahead import LookAhead
from tgc.generation.linearisation.unordered import FIRST, LAST, PLACES, Node, UnorderedTree, place_of
from tgc.runtime.model.phenogrammar import Constraint, PhenoChain, SponsorConstraints


class OpenRegion(NamedTuple):
    """An unfinished region: its automaton's `state`, the words placed `before` it, and the `field` it stands in."""

    label: int
    state: int
    before: int = 0
    field: int = 0


_Regions = tuple[OpenRegion, ...]


class State(NamedTuple):
    """The unfinished `regions` go from the sponsor's inwards. `broken` and `settled` are as in `Conditions`."""

    placed: int
    regions: _Regions
    broken: int
    settled: int


class Position(NamedTuple):
    """A state in a sponsor, and the position that follows the sponsor's end, if any."""

    sponsor: SponsorLayout
    state: State
    outer: Position | None


_Positions = dict[Position | None, None]
"""An ordered set. None is the end of the sentence."""
Filler: TypeAlias = "int | SponsorLayout"
"""A word's number, or a sponsor within."""


class Block(NamedTuple):
    """A word or a sponsor in a field, with its filler for each place at which it can stand."""

    words: int
    meets: int
    fillers: tuple[Filler | None, ...]


class Orderer:
    def __init__(self, engine: Engine, look_ahead: LookAhead, tree: UnorderedTree) -> None:
        self.engine = engine
        self.tree = tree
        self.look_ahead = look_ahead
        self._sponsors: dict[tuple[int, int, SponsorConstraints, int], SponsorLayout | None] = {}
        self._sponsors_over: dict[int, list[tuple[int, PhenoChain]]] = {}
        self._witnessed: dict[tuple[int, SponsorConstraints], bool] = {}
        self._sensitive_to = {
            end: sum(leaf.words for leaf in tree.leaves if any(leaf.labels[p] != leaf.labels[p ^ end] for p in PLACES))
            for end in (FIRST, LAST)
        }

    def orders(
        self, random: Random | None = None, preference: Callable[[Sequence[int], int], float] | None = None
    ) -> Iterator[tuple[int, ...]]:
        """The orders, as word numbers: in lexicographic order, or at random, or by a `preference`.

        That is given the words so far and a word that can follow them, and the lowest value comes first.
        """
        root, pheno = self.tree.root, self.engine.grammar.pheno
        if len(self.tree.leaves) == 1:
            chains = (
                chain for label in self.tree.leaves[0].labels[FIRST | LAST] for chain in pheno.roots.get(label, ())
            )
            if any(self._is_root_word(chain.sponsorship) for chain in chains if chain.sponsorship):
                yield (0,)
            return
        sponsors = (
            self.sponsor(root.words, pheno.bit[label], chain.sponsorship, FIRST | LAST)
            for label, chains in pheno.roots.items()
            for chain in chains
            if label in pheno.automata and chain.sponsorship
        )
        starts: _Positions = {Position(sponsor, sponsor.start, None): None for sponsor in sponsors if sponsor}
        todo: list[tuple[tuple[int, ...], _Positions]] = [((), starts)]
        while todo:
            order, positions = todo.pop()
            if len(order) == len(self.tree.leaves):
                yield order
                continue
            self.engine.budget.spend(len(positions) / 4)
            following = _following(positions)
            words = sorted(following, reverse=True)
            if random:
                random.shuffle(words)
            if preference:
                words.sort(key=partial(preference, order), reverse=True)
            todo += [((*order, word), following[word]) for word in words]

    def _is_root_word(self, sponsorship: SponsorConstraints) -> bool:
        conditions = Conditions(self.tree.nodes)
        settled = conditions.settle(1, conditions.broken_by(0, 1), conditions.met_by(sponsorship.labels, 1))
        return settled is not None and self.is_witnessed(1, sponsorship)

    def sponsor(self, words: int, region: int, sponsorship: SponsorConstraints, place: int) -> SponsorLayout | None:
        """A region over a yield, if it has any order."""
        place = sum(end for end in (FIRST, LAST) if place & end and self._sensitive_to[end] & words)
        key = (words, region, sponsorship, place)
        if key not in self._sponsors:
            sponsor = SponsorLayout(self, *key) if self.is_witnessed(words, sponsorship) else None
            self._sponsors[key] = sponsor if sponsor and sponsor.can_end(sponsor.start) else None
        return self._sponsors[key]

    def is_witnessed(self, words: int, sponsorship: SponsorConstraints) -> bool:
        if (words, sponsorship) not in self._witnessed:
            nodes, rules = self.tree.with_yield[words], self.engine.grammar.matched_by
            self._witnessed[words, sponsorship] = self.is_covered(words, sponsorship.duties, words) and all(
                any(self._satisfies(node, rules[label]) for node in (nodes[:1] if label == sponsorship.top else nodes))
                for label in sponsorship.sponsors
            )
        return self._witnessed[words, sponsorship]

    def is_covered(self, span: int, duties: int, sponsor: int) -> bool:
        """Whether nodes within a sponsor meet the `covered_by` rules of the labels over a span."""
        if not duties:
            return True
        grammar = self.engine.grammar
        nodes = [node for node in self.tree.nodes if not span & ~node.words and not node.words & ~sponsor]
        rules = (rule for label, rule in grammar.covered_by.items() if grammar.pheno.bit[label] & duties)
        return all(any(self._satisfies(node, rule) for node in nodes) for rule in rules)

    def _satisfies(self, node: Node, rule: Constraint) -> bool:
        """Whether a node can have been unified with a description. A finished one would show it."""
        categories = self.engine.categories
        test = categories.entails if self.tree.finished else categories.applied
        return categories.may_be(node.category, rule.types) and bool(test(rule.code, node.category, self.engine.budget))

    def sponsors_over(self, words: int) -> list[tuple[int, PhenoChain]]:
        """The regions and their pheno chains whose sponsors have witnesses with this yield."""
        if words not in self._sponsors_over:
            self._sponsors_over[words] = [
                (region, chain)
                for region, chains in self.engine.cache.automata.chains_over.items()
                for _, chain in chains
                if chain.sponsorship and self.is_witnessed(words, chain.sponsorship)
            ]
        return self._sponsors_over[words]


def _following(positions: _Positions) -> dict[int, _Positions]:
    """The words that can come next, each with the positions after it."""
    found: dict[int, _Positions] = {}
    todo = [position for position in positions if position]
    for sponsor, state, outer in todo:
        for filler, after in sponsor.steps(state):
            onward = outer if after.placed == sponsor.words else Position(sponsor, after, outer)
            if isinstance(filler, int):
                found.setdefault(filler, {})[onward] = None
            else:
                todo.append(Position(filler, filler.start, onward))
    return found


class SponsorLayout:
    """The ways to lay out one yield in one region, at one place in the sentence."""

    def __init__(self, orderer: Orderer, words: int, region: int, sponsorship: SponsorConstraints, place: int) -> None:
        self.orderer = orderer
        self.automata = orderer.engine.cache.open_automata
        self.words = words
        self.place = place
        self.conditions = Conditions(node for node in orderer.tree.nodes if not node.words & ~words)
        outermost = OpenRegion(region, self.automata.start[region])
        self.start = State(0, (outermost,), 0, self.conditions.met_by(sponsorship.labels, words))
        self.blocks: dict[int, dict[Block, None]] = {}
        self._fields_of: dict[int, int] = {}
        self._can_end: dict[State, bool] = {}
        self._steps: dict[State, list[tuple[Filler, State]]] = {}
        self._find_blocks(orderer.look_ahead.of(outermost.state, -1) or 0)

    def _find_blocks(self, fields: int) -> None:
        orderer, pheno = self.orderer, self.orderer.engine.grammar.pheno
        places = [place & self.place for place in PLACES]
        for words, (*_, lowest) in orderer.tree.with_yield.items():
            if words & ~self.words or words == self.words:
                continue
            if lowest.daughters:
                inside = self.conditions.within(words)
                for region, chain in orderer.sponsors_over(words):
                    if chain.sponsorship and pheno.bit[chain.nodes[-1]] & fields:
                        fillers = [orderer.sponsor(words, region, chain.sponsorship, place) for place in places]
                        self._add(words, chain, chain.labels, inside, fillers)
                continue
            labels, number = lowest.labels, words.bit_length() - 1
            for label in dict.fromkeys(label for place in places for label in labels[place]):
                numbers = [number if label in labels[place] else None for place in places]
                for chain in pheno.pheno_chains[label]:
                    own = chain.sponsorship
                    if pheno.bit[chain.nodes[-1]] & fields and (not own or orderer.is_witnessed(words, own)):
                        self._add(words, chain, chain.labels | (own.labels if own else 0), 0, numbers)

    def _add(self, words: int, chain: PhenoChain, labels: int, inside: int, fillers: Sequence[Filler | None]) -> None:
        if any(filler is not None for filler in fillers) and self.orderer.is_covered(words, chain.duties, self.words):
            field = self.automata.pheno.bit[chain.nodes[-1]]
            block = Block(words, inside | self.conditions.met_by(labels, words), tuple(fillers))
            self.blocks.setdefault(field, {})[block] = None
            self._fields_of[words] = self._fields_of.get(words, 0) | field

    def steps(self, state: State) -> list[tuple[Filler, State]]:
        """The blocks that can come next on the way to the end, each with the state after it."""
        if state not in self._steps:
            self._steps[state] = [(filler, to) for filler, to in dict.fromkeys(self._moves(state)) if self.can_end(to)]
        return self._steps[state]

    def can_end(self, state: State) -> bool:
        known = self._can_end.get(state)
        if known is None:
            self.orderer.engine.budget.spend(1)
            if state.placed == self.words:
                known = any(len(end.regions) == 1 and self._may_end(end.regions[0]) for end in self._closed(state))
            else:
                known = self._has_room(state.placed, state.regions) and any(
                    self.can_end(after) for _, after in self._moves(state)
                )
            self._can_end[state] = known
        return known

    def _may_end(self, region: OpenRegion) -> bool:
        return region.state in self.automata.region_ending_in

    def _has_room(self, placed: int, regions: _Regions) -> bool:
        """Whether the remaining words can fill the obligatory fields, and each has a field ahead."""
        available, ahead, housed = 0, 0, placed
        remaining = [(words, fields) for words, fields in self._fields_of.items() if not words & placed]
        for _, fields in remaining:
            available |= fields
        for region in regions:
            future = self.orderer.look_ahead.of(region.state, available)
            if future is None:
                return False
            ahead |= future
        for words, fields in remaining:
            housed |= words if fields & ahead else 0
        return housed == self.words

    def _closed(self, state: State) -> Iterator[State]:
        """The states after ending any number of the innermost regions."""
        placed, todo = state.placed, [state]
        for _, regions, broken, settled in todo:
            if verdict := self.conditions.settle(placed, broken, settled):
                yield State(placed, regions, *verdict)
            innermost = regions[-1]
            if len(regions) > 1 and self._may_end(innermost):
                span = placed & ~innermost.before
                ways = {
                    settled | self.conditions.met_by(chain.labels, span)
                    for top, chain in self.automata.chains_over[innermost.label]
                    if top == innermost.field and self.orderer.is_covered(span, chain.duties, self.words)
                }
                todo += [State(placed, regions[:-1], broken, more) for more in sorted(ways)]

    def _moves(self, state: State) -> Iterator[tuple[Filler, State]]:
        """End any number of regions, open any number, and put down one block."""
        for closed in self._closed(state):
            todo = [closed.regions]
            for regions in todo:
                label, at, before, top = regions[-1]
                for field, target in self.automata.arcs[at].items():
                    inner_regions = self.orderer.look_ahead.regions_in(field)
                    if field in self.blocks or inner_regions:
                        advanced = (*regions[:-1], OpenRegion(label, target, before, top))
                        yield from self._put_down(closed, advanced, field)
                        for inner in inner_regions:
                            todo += self._opened(state.placed, advanced, inner, field)

    def _put_down(self, state: State, regions: _Regions, field: int) -> Iterator[tuple[Filler, State]]:
        conditions, placed = self.conditions, state.placed
        for words, meets, fillers in self.blocks.get(field, ()):
            if words & placed or (filler := fillers[place_of(not placed, placed | words == self.words)]) is None:
                continue
            broken = conditions.broken_by(placed, words)
            if len(regions) == 1:
                broken |= conditions.unmatched(state.settled, words)
            if not broken or conditions.allow(state.broken | broken):
                yield filler, State(placed | words, regions, state.broken | broken, state.settled | meets)

    def _opened(self, placed: int, outer: _Regions, label: int, field: int) -> list[_Regions]:
        """The regions with a new one, if it fits: it takes two words, and each unfinished one around it one more."""
        self.orderer.engine.budget.spend(0.25)
        if sum(not self._may_end(region) for region in outer) + 2 > (self.words & ~placed).bit_count():
            return []
        span_matters = any(chain.labels or chain.duties for _, chain in self.automata.chains_over[label])
        regions = (*outer, OpenRegion(label, self.automata.start[label], placed if span_matters else 0, field))
        return [regions] if self._has_room(placed, regions) else []
