"""The word orders that the phenogrammar and the conditions allow a sketch.

A sponsor spans the yield of a node and hides its fields, so each is laid out on its own, as an automaton whose steps
put down a block: a word or a sponsor within. Orders are read off left to right, over all pheno-trees at once and only
through states that can reach the end. So each comes once, and no beginning is a dead end.

No order is missed. An order may be spurious where it would change a category, so the parser has the last word.
"""

from __future__ import annotations

from collections.abc import Iterator
from random import Random
from typing import Any, NamedTuple

from tgc.generation.engine import Engine
from tgc.generation.linearisation.conditions import Conditions
from tgc.generation.linearisation.look_ahead import LookAhead
from tgc.generation.linearisation.unordered import FIRST, LAST, PLACES, Node, UnorderedTree
from tgc.runtime.model.phenogrammar import Constraint, PhenoChain, SponsorConstraints

Region = tuple[int, int, int, int]
"""An unfinished region: its core, its automaton's state, the words placed before it, and the field it stands in."""

State = tuple[int, tuple[Region, ...], int, int]
"""The words placed, the unfinished regions from the sponsor's core inwards, and `broken` and `settled`."""

Position = tuple["Sponsor", State, Any]
"""A state in a sponsor, with the Position that follows the sponsor's end, if any."""


class Block(NamedTuple):
    """A word or a sponsor in a field. For each place, `fillers` has the word's number, the Sponsor, or None."""

    words: int
    meets: int
    fillers: tuple[Any, ...]


class Orderer:
    def __init__(self, engine: Engine, look_ahead: LookAhead, sketch: UnorderedTree) -> None:
        self.engine = engine
        self.sketch = sketch
        self.look_ahead = look_ahead
        self._sponsors: dict[tuple[int, int, SponsorConstraints, int], Sponsor | None] = {}
        self._standing: dict[int, list[tuple[int, PhenoChain]]] = {}
        self._witnessed: dict[tuple[int, SponsorConstraints], bool] = {}
        self._minding = {
            end: sum(
                leaf.words for leaf in sketch.leaves if any(leaf.labels[p] != leaf.labels[p ^ end] for p in PLACES)
            )
            for end in (FIRST, LAST)
        }

    def orders(self, random: Random | None = None) -> Iterator[tuple[int, ...]]:
        """The orders, as word numbers: in lexicographic order, or else at random."""
        root, pheno = self.sketch.root, self.engine.grammar.pheno
        if len(self.sketch.leaves) == 1:
            pheno_chains = (
                pheno_chain for label in self.sketch.leaves[0].labels[-1] for pheno_chain in pheno.roots.get(label, ())
            )
            if any(
                self._is_root_word(pheno_chain.sponsorship) for pheno_chain in pheno_chains if pheno_chain.sponsorship
            ):
                yield (0,)
            return
        sponsors = (
            self.sponsor(root.words, pheno.bit[label], pheno_chain.sponsorship, FIRST | LAST)
            for label, pheno_chains in pheno.roots.items()
            for pheno_chain in pheno_chains
            if label in pheno.automata and pheno_chain.sponsorship
        )
        starts = {(sponsor, sponsor.start, None): None for sponsor in sponsors if sponsor}
        todo: list[tuple[tuple[int, ...], dict[Position, None]]] = [((), starts)]
        while todo:
            order, positions = todo.pop()
            if len(order) == len(self.sketch.leaves):
                yield order
                continue
            self.engine.budget.spend(len(positions) / 4)
            following = _following(positions)
            words = sorted(following, reverse=True)
            if random:
                random.shuffle(words)
            todo += [((*order, word), following[word]) for word in words]

    def _is_root_word(self, sponsorship: SponsorConstraints) -> bool:
        conditions = Conditions(self.sketch.nodes)
        settled = conditions.settle(1, conditions.broken_by(0, 1), conditions.met_by(sponsorship.labels, 1))
        return settled is not None and self.is_witnessed(1, sponsorship)

    def sponsor(self, words: int, core: int, sponsorship: SponsorConstraints, place: int) -> Sponsor | None:
        """A core over a yield, if it has any order."""
        key = (
            words,
            core,
            sponsorship,
            sum(end for end in (FIRST, LAST) if place & end and self._minding[end] & words),
        )
        if key not in self._sponsors:
            sponsor = Sponsor(self, *key) if self.is_witnessed(words, sponsorship) else None
            self._sponsors[key] = sponsor if sponsor and sponsor.can_end(sponsor.start) else None
        return self._sponsors[key]

    def is_witnessed(self, words: int, sponsorship: SponsorConstraints) -> bool:
        if (words, sponsorship) not in self._witnessed:
            chain, rules = self.sketch.chains[words], self.engine.grammar.matched_by
            self._witnessed[words, sponsorship] = self.is_covered(words, sponsorship.duties, words) and all(
                any(self._satisfies(node, rules[label]) for node in (chain[:1] if label == sponsorship.top else chain))
                for label in sponsorship.sponsors
            )
        return self._witnessed[words, sponsorship]

    def is_covered(self, span: int, duties: int, sponsor: int) -> bool:
        """Whether nodes within a sponsor meet the `covered_by` rules of the labels over a span."""
        if not duties:
            return True
        grammar = self.engine.grammar
        nodes = [node for node in self.sketch.nodes if not span & ~node.words and not node.words & ~sponsor]
        rules = (rule for label, rule in grammar.covered_by.items() if grammar.pheno.bit[label] & duties)
        return all(any(self._satisfies(node, rule) for node in nodes) for rule in rules)

    def _satisfies(self, node: Node, rule: Constraint) -> bool:
        """Whether a node can have been unified with a description. A finished one would show it."""
        categories = self.engine.categories
        test = categories.entails if self.sketch.finished else categories.applied
        return categories.may_be(node.category, rule.types) and bool(test(rule.code, node.category, self.engine.budget))

    def sponsors_over(self, words: int) -> list[tuple[int, PhenoChain]]:
        """The cores and their pheno chains whose sponsors have witnesses with this yield."""
        if words not in self._standing:
            self._standing[words] = [
                (core, pheno_chain)
                for core, pheno_chains in self.engine.cache.automata.chains_over.items()
                for _, pheno_chain in pheno_chains
                if pheno_chain.sponsorship and self.is_witnessed(words, pheno_chain.sponsorship)
            ]
        return self._standing[words]


def _following(positions: dict[Position, None]) -> dict[int, dict[Position, None]]:
    """The words that can come next, each with the positions after it."""
    found: dict[int, dict[Position, None]] = {}
    todo = list(positions)
    for sponsor, state, outer in todo:
        for filler, after in sponsor.steps(state):
            onward = outer if after[0] == sponsor.words else (sponsor, after, outer)
            if type(filler) is int:
                found.setdefault(filler, {})[onward] = None
            else:
                todo.append((filler, filler.start, onward))
    return found


class Sponsor:
    """The ways to lay out one yield in one core, at one place in the sentence."""

    def __init__(self, orderer: Orderer, words: int, core: int, sponsorship: SponsorConstraints, place: int) -> None:
        self.orderer = orderer
        self.automata = orderer.engine.cache.open_automata
        self.words = words
        self.place = place
        self.conditions = Conditions(node for node in orderer.sketch.nodes if not node.words & ~words)
        region = (core, self.automata.start[core], 0, 0)
        self.start: State = (0, (region,), 0, self.conditions.met_by(sponsorship.labels, words))
        self.blocks: dict[int, dict[Block, None]] = {}
        self._fields_of: dict[int, int] = {}
        self._can_end: dict[State, bool] = {}
        self._steps: dict[State, list[tuple[Any, State]]] = {}
        self._find_blocks(orderer.look_ahead.of(region[1], -1) or 0)

    def _find_blocks(self, fields: int) -> None:
        orderer, pheno = self.orderer, self.orderer.engine.grammar.pheno
        places = [place & self.place for place in PLACES]
        for words, chain in orderer.sketch.chains.items():
            if words & ~self.words or words == self.words:
                continue
            if chain[-1].daughters:
                inside = self.conditions.within(words)
                for core, pheno_chain in orderer.sponsors_over(words):
                    if pheno_chain.sponsorship and pheno.bit[pheno_chain.nodes[-1]] & fields:
                        fillers = [orderer.sponsor(words, core, pheno_chain.sponsorship, place) for place in places]
                        self._add(words, pheno_chain, pheno_chain.labels, inside, fillers)
                continue
            labels, number = chain[-1].labels, words.bit_length() - 1
            for label in dict.fromkeys(label for place in places for label in labels[place]):
                numbers = [number if label in labels[place] else None for place in places]
                for pheno_chain in pheno.pheno_chains[label]:
                    own = pheno_chain.sponsorship
                    if pheno.bit[pheno_chain.nodes[-1]] & fields and (not own or orderer.is_witnessed(words, own)):
                        self._add(words, pheno_chain, pheno_chain.labels | (own.labels if own else 0), 0, numbers)

    def _add(self, words: int, pheno_chain: PhenoChain, labels: int, inside: int, fillers: list[Any]) -> None:
        if any(filler is not None for filler in fillers) and self.orderer.is_covered(
            words, pheno_chain.duties, self.words
        ):
            field = self.automata.pheno.bit[pheno_chain.nodes[-1]]
            block = Block(words, inside | self.conditions.met_by(labels, words), tuple(fillers))
            self.blocks.setdefault(field, {})[block] = None
            self._fields_of[words] = self._fields_of.get(words, 0) | field

    def steps(self, state: State) -> list[tuple[Any, State]]:
        """The blocks that can come next on the way to the end, each with the state after it."""
        if state not in self._steps:
            self._steps[state] = [step for step in dict.fromkeys(self._moves(state)) if self.can_end(step[1])]
        return self._steps[state]

    def can_end(self, state: State) -> bool:
        known = self._can_end.get(state)
        if known is None:
            self.orderer.engine.budget.spend(1)
            known = False
            if state[0] == self.words:
                final = self.automata.region_ending_in
                known = any(len(regions) == 1 and regions[0][1] in final for _, regions, _, _ in self._closed(state))
            elif self._has_room(state):
                for _, after in self._moves(state):
                    if known := self.can_end(after):
                        break
            self._can_end[state] = known
        return known

    def _has_room(self, state: State) -> bool:
        """Whether the remaining words can fill the obligatory fields, and each has a field ahead."""
        placed, available, ahead, housed = state[0], 0, 0, state[0]
        remaining = [(words, fields) for words, fields in self._fields_of.items() if not words & placed]
        for _, fields in remaining:
            available |= fields
        for region in state[1]:
            future = self.orderer.look_ahead.of(region[1], available)
            if future is None:
                return False
            ahead |= future
        for words, fields in remaining:
            housed |= words if fields & ahead else 0
        return housed == self.words

    def _closed(self, state: State) -> Iterator[State]:
        """The states after ending any number of the innermost regions."""
        placed, todo = state[0], [state[1:]]
        for regions, broken, settled in todo:
            if verdict := self.conditions.settle(placed, broken, settled):
                yield placed, regions, *verdict
            core, at, before, field = regions[-1]
            if len(regions) > 1 and at in self.automata.region_ending_in:
                span = placed & ~before
                ways = {
                    settled | self.conditions.met_by(pheno_chain.labels, span)
                    for top, pheno_chain in self.automata.chains_over[core]
                    if top == field and self.orderer.is_covered(span, pheno_chain.duties, self.words)
                }
                todo += [(regions[:-1], broken, more) for more in sorted(ways)]

    def _moves(self, state: State) -> Iterator[tuple[Any, State]]:
        automata, conditions = self.automata, self.conditions
        for placed, unfinished, broken, settled in self._closed(state):
            todo = [unfinished]
            for regions in todo:
                core, at, before, top = regions[-1]
                for field, target in automata.arcs[at].items():
                    advanced = (*regions[:-1], (core, target, before, top))
                    for words, meets, fillers in self.blocks.get(field, ()):
                        if words & placed:
                            continue
                        filler = fillers[FIRST * (not placed) + LAST * (placed | words == self.words)]
                        more = conditions.broken_by(placed, words)
                        if len(regions) == 1:
                            more |= conditions.unmatched(settled, words)
                        if filler is not None and (not more or conditions.allow(broken | more)):
                            yield filler, (placed | words, advanced, broken | more, settled | meets)
                    for inner in self.orderer.look_ahead.regions_in(field):
                        if self._may_open(placed, advanced, inner):
                            todo.append((*advanced, (inner, automata.start[inner], self._start(placed, inner), field)))

    def _may_open(self, placed: int, regions: tuple[Region, ...], core: int) -> bool:
        """A new region takes two words, and each unfinished one around it a further word."""
        self.orderer.engine.budget.spend(0.25)
        wanting = sum(region[1] not in self.automata.region_ending_in for region in regions)
        if wanting + 2 > (self.words & ~placed).bit_count():
            return False
        return self._has_room((placed, (*regions, (core, self.automata.start[core], 0, 0)), 0, 0))

    def _start(self, placed: int, core: int) -> int:
        """Where a region starts, if anything can ask about its span."""
        return (
            placed
            if any(pheno_chain.labels or pheno_chain.duties for _, pheno_chain in self.automata.chains_over[core])
            else 0
        )
