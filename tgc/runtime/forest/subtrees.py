"""Putting subtrees together from the chart's derivations, and laying out the fields of sponsors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tgc.runtime.forest.bounds import ANY_HEAD
from tgc.runtime.forest.streams import Stream
from tgc.runtime.forest.trees import Tree, Trees
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.phenogrammar import COMPACT, COVER, MARK, MATCH
from tgc.runtime.model.rules import ConditionDisjunct
from tgc.runtime.pheno.licensing import FilledField, LeafDemand, lay_out
from tgc.runtime.pheno.placements import Placements
from tgc.runtime.rules.items import Closing, Move
from tgc.runtime.rules.ordered import FinishedDaughters
from tgc.runtime.rules.unary import OFFER, daughter_with_words, shape_allows
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import ActiveEdges, Backpointer, PassiveEdges, PlacedSponsor, SponsorEdge
from tgc.runtime.tecto.sets import Completion, DerivationTop, Scanned
from tgc.runtime.tecto.yields import Yield

NodeDemand = tuple[str, int, Yield]
"""`(kind, labels, yield)`: what a node asks of the fields."""


class Leaf(NamedTuple):
    """A word or an inner sponsor, as the layout around it sees it. A sponsor is a `hole` for any of its trees."""

    start: int
    placements: Placements | None
    least_cost: float
    hole: Stream[SponsorTree] | None


class Subtree:
    """A tree within a domain, with the best tree in each hole. Its cost counts each leaf's cheapest placement."""

    __slots__ = ("cost", "tree", "leaves", "demands")

    def __init__(self, cost: float, tree: Tree, leaves: tuple[Leaf, ...], demands: tuple[NodeDemand, ...]) -> None:
        self.cost = cost
        self.tree = tree
        self.leaves = leaves
        self.demands = demands

    def identity(self) -> object:
        return self.tree.number, self.leaves, self.demands


class SponsorTree:
    """A sponsor's tecto-tree with the `fields` that license it. `fillers` has the tree in each leaf's hole, if any."""

    __slots__ = ("cost", "tree", "fields", "leaves", "fillers")

    def __init__(
        self,
        cost: float,
        tree: Tree,
        fields: Sequence[FilledField],
        leaves: Sequence[Leaf],
        fillers: Sequence[SponsorTree | None],
    ) -> None:
        self.cost = cost
        self.tree = tree
        self.fields = fields
        self.leaves = leaves
        self.fillers = fillers


class Daughter:
    """A passive edge that a rule has taken by a `move`. `among` has its `finished` category among any empty ones."""

    __slots__ = ("move", "edges", "among", "finished", "head")

    def __init__(self, move: Move, edges: PassiveEdges, among: FinishedDaughters, head: int) -> None:
        self.head = head
        self.move = move
        self.edges = edges
        self.among = among
        self.finished = first if type(first := among[0]) is FeatureStructure else daughter_with_words(among)


class Subtrees:
    def __init__(self, chart: Chart, trees: Trees) -> None:
        self.cache = chart.cache
        self.budget = chart.budget
        self.trees = trees

    def tops(
        self, completion: Completion, category: FeatureStructure, finished: FeatureStructure
    ) -> list[DerivationTop]:
        """The derivations of a category, with its finished category passed down their unary chains."""
        cache, budget, tops = self.cache, self.budget, []
        seen = completion.sponsorship.labels if completion.sponsorship else 0
        for bottom, chain in completion.derivations[category]:
            shape = completion.shape
            if isinstance(bottom, Scanned) and bottom.placements:
                shape = cache.shape(bottom.placements.labels)
            for done in cache.chains.finish(chain, isinstance(bottom, Closing), finished, budget):
                if not shape_allows(shape, done.demands):
                    continue
                demands = [(k, of) for k, of in done.demands if k in (OFFER, MARK) or (k != COMPACT and not of & seen)]
                ways = cache.rules.unwind(bottom, done.bottom, budget) if isinstance(bottom, Closing) else [((), ())]
                tops += [DerivationTop(chain.cost + bottom.cost, done, demands, bottom, values) for values, _ in ways]
        cache.categories.size += 4 + 10 * len(tops)
        completion.tops[category, finished] = tops = tops[::-1]
        return tops

    def word(self, top: DerivationTop, scanned: Scanned, span: Yield) -> Subtree:
        tree = self.trees.word(top.chain.bottom, span)
        return Subtree(
            top.cost,
            self.trees.under(top.chain.above, tree) if top.chain.above else tree,
            (Leaf(span.start, scanned.placements, scanned.cost, None),),
            tuple([(kind, labels, span) for kind, labels in top.demands]) if top.demands else (),
        )

    def hole(self, sponsor: PlacedSponsor, trees: Stream[SponsorTree]) -> Subtree:
        best, leaf = trees.items[0], Leaf(sponsor.edge.span.start, sponsor.placements, sponsor.least_cost, trees)
        return Subtree(sponsor.least_cost + best.cost, best.tree, (leaf,), ())

    def only_daughters(self, top: DerivationTop, closing: Closing, active: ActiveEdges) -> list[Daughter] | None:
        """The daughters of a phrase that the chart has in exactly one way."""
        item, values, disjunct = closing.source, top.values, closing.disjunct
        daughters: list[Daughter] = []
        edges: ActiveEdges | None = active
        while edges:
            ways: list[Backpointer] = edges.backpointers
            if len(ways) > 1:
                ways = [way for way in ways if item in way[1].arrivals]
            edges, transition, passive = ways[0]
            moves = transition.moves(item)
            if len(ways) > 1 or len(moves) > 1 or (daughters and not precedes(disjunct, moves[0], passive, daughters)):
                return None
            [move] = moves
            unwound = move.unwound.get(values) or self.cache.rules.unwind(move, values, self.budget)
            if len(unwound) != 1:
                return None
            [(values, among)] = unwound
            daughters.insert(0, Daughter(move, passive, among, ANY_HEAD))
            item = move.source
        return daughters

    def phrase(
        self,
        cost: float,
        top: DerivationTop,
        closing: Closing,
        span: Yield,
        daughters: Sequence[Daughter],
        subtrees: Sequence[Subtree],
    ) -> Subtree | None:
        """The mother of these subtrees, unless a leaf among them cannot be in the field that the rule wants."""
        children: list[Tree] = []
        moves = []
        leaves: tuple[Leaf, ...] = ()
        demands = tuple([(kind, labels, span) for kind, labels in top.demands]) if top.demands else ()
        for daughter, subtree in zip(daughters, subtrees):  # noqa: B905
            if len(daughter.among) == 1:
                children.append(subtree.tree)
            else:
                children += self.trees.among_empties(subtree.tree, daughter.among)
            moves.append(daughter.move)
            leaves += subtree.leaves
            demands += subtree.demands
        if closing.disjunct.matches or closing.disjunct.covers:
            local = self._local_demands(closing.disjunct, daughters, subtrees)
            if local is None:
                return None
            demands += local
        tree = self.trees.phrase(top.chain.bottom, span, children, closing.source.dotted.rule, moves)
        return Subtree(cost, self.trees.under(top.chain.above, tree) if top.chain.above else tree, leaves, demands)

    def _local_demands(
        self, disjunct: ConditionDisjunct, daughters: Sequence[Daughter], subtrees: Sequence[Subtree]
    ) -> tuple[NodeDemand, ...] | None:
        bit, demands = self.cache.grammar.pheno.bit, []
        for kind, conditions in ((MATCH, disjunct.matches), (COVER, disjunct.covers)):
            for part, label in conditions:
                for daughter, subtree in zip(daughters, subtrees):  # noqa: B905
                    if daughter.move.part == part:
                        if kind == MATCH and not _labels_over(daughter.edges, subtree) & bit[label]:
                            return None
                        demands.append((kind, bit[label], daughter.edges.span))
        return tuple(demands)

    def licensed(self, sponsor: SponsorEdge, subtree: Subtree) -> SponsorTree | None:
        """A subtree over a whole sponsor with its cheapest layout, if it has any."""
        leaves = sorted(subtree.leaves)
        demands = _over_leaves(subtree.demands, leaves) if subtree.demands else ()
        key = (sponsor.region, sponsor.sponsorship, tuple([leaf.placements for leaf in leaves]), demands)
        if key not in self.cache.layouts:
            placements = [leaf.placements for leaf in leaves if leaf.placements]
            wanted = [LeafDemand(*demand) for demand in demands]
            self.cache.layouts[key] = lay_out(
                self.cache.open_automata, sponsor.region, sponsor.sponsorship, placements, wanted, self.budget
            )
        layout = self.cache.layouts[key]
        if layout is None:
            return None
        cost = subtree.cost
        if sponsor.region and self.cache.grammar.ranked:
            cost += layout.cost - sum([leaf.least_cost for leaf in leaves])
        return SponsorTree(
            cost, subtree.tree, layout.fields, leaves, [leaf.hole.items[0] if leaf.hole else None for leaf in leaves]
        )


def _over_leaves(demands: Sequence[NodeDemand], leaves: Sequence[Leaf]) -> tuple[tuple[str, int, int], ...]:
    """Demands with masks of leaves in the place of yields."""
    starts = [(leaf.start, 1 << number) for number, leaf in enumerate(leaves)]
    return tuple([(kind, of, sum([bit for start, bit in starts if span.bits[start]])) for kind, of, span in demands])


def _labels_over(edges: PassiveEdges, subtree: Subtree) -> int:
    """The labels that a daughter's yield can match."""
    if len(subtree.leaves) == 1 and (placements := subtree.leaves[0].placements):
        return placements.labels
    matchable = edges.cell.domain.matchable.get(edges.span)
    return matchable.phrase if matchable else 0


def precedes(disjunct: ConditionDisjunct, move: Move, edges: PassiveEdges, later: Sequence[Daughter]) -> bool:
    """Whether a daughter starts before the later ones, and stands to them as the rule's conditions say."""
    span = edges.span
    if span.start >= later[0].edges.span.start:
        return False
    if disjunct.before or disjunct.adjacent:
        for other in later:
            pair, start = (move.part, other.move.part), other.edges.span.start
            if (span.end > start and pair in disjunct.before) or (span.end != start and pair in disjunct.adjacent):
                return False
    return True
