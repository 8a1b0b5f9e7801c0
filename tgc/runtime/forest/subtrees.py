"""Putting subtrees together from the chart's derivations, and laying out the fields of sponsors."""

from __future__ import annotations

from collections.abc import Sequence

from tgc.runtime.forest.bounds import ANY_HEAD
from tgc.runtime.forest.streams import Stream
from tgc.runtime.forest.trees import Tree, Trees
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.phenogrammar import COMPACT, COVER, MARK, MATCH, SponsorConstraints
from tgc.runtime.model.rules import ConditionDisjunct
from tgc.runtime.pheno.licensing import FilledField, Layout, LeafDemand, lay_out
from tgc.runtime.pheno.placements import Placements
from tgc.runtime.rules.bindings import Values
from tgc.runtime.rules.items import Closing, Move
from tgc.runtime.rules.unary import OFFER, daughter_with_words, shape_allows
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import PassiveEdges, PlacedSponsor, SponsorEdge
from tgc.runtime.tecto.sets import Completion, DerivationTop, Scanned, StepBack, Wanted
from tgc.runtime.tecto.yields import Yield

NodeDemand = tuple[str, int, Yield]
"""`(kind, labels, yield)`: what a node asks of the fields."""

Leaf = tuple[int, Placements | None, float, "SponsorTree | None", "Stream[SponsorTree] | None"]
"""`(start, placements, least cost, filler, hole)`: a word or an inner sponsor, as the layout around it sees it.

A sponsor is a hole for any of its trees, and the best of them is its filler.
"""

Subtree = tuple[float, Tree, tuple[Leaf, ...], tuple[NodeDemand, ...]]
"""`(cost, tree, leaves, demands)`: a tree within a domain. Its cost counts each leaf's cheapest placement."""

Row = tuple[float, tuple[Tree, ...], tuple[Move, ...], tuple[Leaf, ...], tuple[NodeDemand, ...]]
"""`(cost, trees, moves, leaves, demands)`: the subtrees of a phrase's first daughters, joined."""

NO_DAUGHTERS: Row = (0, (), (), (), ())


class SponsorTree:
    """A sponsor's tecto-tree with the `fields` that license it.

    For each leaf it has where that `starts`, and if it is a sponsor, its trees in `holes` and one of them in `fillers`.
    """

    __slots__ = ("cost", "tree", "fields", "starts", "fillers", "holes")

    def __init__(
        self,
        cost: float,
        tree: Tree,
        fields: Sequence[FilledField],
        starts: Sequence[int],
        fillers: Sequence[SponsorTree | None],
        holes: Sequence[Stream[SponsorTree] | None] = (),
    ) -> None:
        self.cost = cost
        self.tree = tree
        self.fields = fields
        self.starts = starts
        self.fillers = fillers
        self.holes = holes


class Subtrees:
    def __init__(self, chart: Chart, trees: Trees) -> None:
        self.cache = chart.cache
        self.budget = chart.budget
        self.trees = trees

    # ---- Passing finished categories down. What is found serves every later sentence.

    def tops(self, completion: Completion | None, wanted: Wanted) -> Sequence[DerivationTop]:
        """The derivations of a category, with its finished category passed down their unary chains."""
        category, finished, _ = wanted
        if completion is None or category not in completion.derivations:
            return ()
        found = completion.tops.get((category, finished))
        return self._new_tops(completion, category, finished) if found is None else found

    def _new_tops(
        self, completion: Completion, category: FeatureStructure, finished: FeatureStructure
    ) -> list[DerivationTop]:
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
        completion.tops[category, finished] = tops
        return tops

    def steps_back(self, move: Move, values: Values) -> list[StepBack]:
        """The ways back over a move, given the finished values after it."""
        found = []
        for before, among in reversed(self.cache.rules.unwind(move, values, self.budget)):
            wanted = (move.category, daughter_with_words(among), ANY_HEAD)
            found.append(StepBack(move, before, wanted, among if len(among) > 1 else ()))
        return found

    # ---- Subtrees

    def word(self, top: DerivationTop, scanned: Scanned, span: Yield) -> Subtree:
        tree = self.trees.word(top.category, span)
        return (
            top.cost,
            self.trees.under(top.above, tree) if top.above else tree,
            ((span.start, scanned.placements, scanned.cost, None, None),),
            _demands_of(top, span) if top.demands else (),
        )

    def hole(self, sponsor: PlacedSponsor, trees: Stream[SponsorTree]) -> Subtree:
        best, cost = trees.items[0], sponsor.least_cost
        return cost + best.cost, best.tree, ((sponsor.edge.span.start, sponsor.placements, cost, best, trees),), ()

    def with_daughter(
        self, row: Row, step: StepBack, edges: PassiveEdges, subtree: Subtree, disjunct: ConditionDisjunct
    ) -> Row | None:
        """A row with one more daughter, unless she cannot be in the field that the rule wants."""
        spent, trees, moves, leaves, demands = row
        cost, tree, own_leaves, own_demands = subtree
        if disjunct.matches or disjunct.covers:
            local = self._local_demands(disjunct, step.move.part, edges, own_leaves)
            if local is None:
                return None
            own_demands += local
        trees += tuple(self.trees.among_empties(tree, step.among)) if step.among else (tree,)
        return spent + (step.move.cost + cost), trees, moves + step.moves, leaves + own_leaves, demands + own_demands

    def phrase(self, top: DerivationTop, span: Yield, row: Row) -> Subtree:
        """The mother of a whole row of daughters."""
        cost, daughters, moves, leaves, demands = row
        tree = self.trees.phrase(top.category, span, daughters, top.rule, moves)
        return (
            top.cost + cost,
            self.trees.under(top.above, tree) if top.above else tree,
            leaves,
            _demands_of(top, span) + demands if top.demands else demands,
        )

    def _local_demands(
        self, disjunct: ConditionDisjunct, part: int, edges: PassiveEdges, leaves: Sequence[Leaf]
    ) -> tuple[NodeDemand, ...] | None:
        bit, demands = self.cache.grammar.pheno.bit, []
        for kind, conditions in ((MATCH, disjunct.matches), (COVER, disjunct.covers)):
            for daughter, label in conditions:
                if daughter == part:
                    if kind == MATCH and not _labels_over(edges, leaves) & bit[label]:
                        return None
                    demands.append((kind, bit[label], edges.span))
        return tuple(demands)

    # ---- Sponsors' trees

    def licensed(self, sponsor: SponsorEdge, subtree: Subtree) -> SponsorTree | None:
        """A subtree over a whole sponsor with its cheapest layout, if it has any."""
        cost, tree, leaves, demands = subtree
        starts, placements, least_costs, fillers, holes = zip(*sorted(leaves))  # noqa: B905
        key = (sponsor.region, sponsor.sponsorship, placements, _over_leaves(demands, starts) if demands else ())
        layout = self.cache.layouts.get(key) or self._layout(*key)
        if layout is None:
            return None
        if sponsor.region and self.cache.grammar.ranked:
            cost += layout.cost - sum(least_costs)
        return SponsorTree(cost, tree, layout.fields, starts, fillers, holes)

    def _layout(
        self,
        region: int,
        sponsorship: SponsorConstraints,
        placements: Sequence[Placements | None],
        demands: Sequence[tuple[str, int, int]],
    ) -> Layout | None:
        layouts, key = self.cache.layouts, (region, sponsorship, placements, demands)
        if key not in layouts:
            leaves, wanted = [leaf for leaf in placements if leaf], [LeafDemand(*demand) for demand in demands]
            layouts[key] = lay_out(self.cache.open_automata, region, sponsorship, leaves, wanted, self.budget)
        return layouts[key]

    def refilled(self, whole: SponsorTree, position: int, old: SponsorTree, new: SponsorTree) -> SponsorTree:
        """A sponsor's tree with another filler in one of its holes."""
        fillers = [*whole.fillers[:position], new, *whole.fillers[position + 1 :]]
        tree = self.trees.replaced(whole.tree, old.tree, new.tree)
        return SponsorTree(whole.cost + new.cost - old.cost, tree, whole.fields, whole.starts, fillers, whole.holes)


def identity_of(subtree: Subtree) -> object:
    """What is equal for two subtrees of which one will do."""
    _, tree, leaves, demands = subtree
    return tree.number, leaves, demands


def _demands_of(top: DerivationTop, span: Yield) -> tuple[NodeDemand, ...]:
    return tuple([(kind, labels, span) for kind, labels in top.demands])


def _over_leaves(demands: Sequence[NodeDemand], starts: Sequence[int]) -> tuple[tuple[str, int, int], ...]:
    """Demands with masks of leaves in the place of yields."""
    bits = [(start, 1 << number) for number, start in enumerate(starts)]
    return tuple([(kind, of, sum([bit for start, bit in bits if span.bits[start]])) for kind, of, span in demands])


def _labels_over(edges: PassiveEdges, leaves: Sequence[Leaf]) -> int:
    """The labels that a daughter's yield can match."""
    (_, placements, *_), *others = leaves
    if placements and not others:
        return placements.labels
    matchable = edges.cell.domain.matchable.get(edges.span)
    return matchable.phrase.matches if matchable else 0


def precedes(disjunct: ConditionDisjunct, move: Move, span: Yield, later: Move, later_span: Yield) -> bool:
    """Whether a daughter starts before a later one, and stands to her as the rule's conditions say."""
    pair, start = (move.part, later.part), later_span.start
    if span.start >= start or (span.end > start and pair in disjunct.before):
        return False
    return span.end == start or pair not in disjunct.adjacent
