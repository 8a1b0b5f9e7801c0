"""Most edges have few trees. Those are listed at once, which takes far less than a search for each.

They come in the order in which the k-best search would find them. With costs, that order takes a search, so only lone
trees are listed.
"""

from __future__ import annotations

from collections.abc import Sequence

from tgc.runtime.forest.streams import Stream
from tgc.runtime.forest.subtrees import NO_DAUGHTERS, Row, SponsorTree, Subtree, Subtrees, identity_of, precedes
from tgc.runtime.forest.trees import Trees
from tgc.runtime.model.rules import ConditionDisjunct
from tgc.runtime.rules.items import Move
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import ActiveEdges, Backpointer, PassiveEdges, SponsorEdge
from tgc.runtime.tecto.sets import FinishedItem, Scanned, StepBack, Transition, Wanted
from tgc.runtime.tecto.yields import Yield

FEW_TREES = 32
_MOST_CHOICES = 1000
"""How many alternative backpointers are followed in one forest. Most of them may lead to no tree."""
_DEEPEST = 32
_FIRST_ROWS = (NO_DAUGHTERS,)


class Listing(Subtrees):
    """Each method gives None where there may be too many trees, or where they are too deep for Python's stack."""

    def __init__(self, chart: Chart, trees: Trees) -> None:
        super().__init__(chart, trees)
        self._most = 1 if self.cache.grammar.ranked else FEW_TREES
        self._choices_left = _MOST_CHOICES
        self._listed: dict[tuple[PassiveEdges, Wanted], list[Subtree] | None] = {}
        self._licensed: dict[tuple[SponsorEdge, Wanted], Stream[SponsorTree] | None] = {}

    def all_subtrees(self, edges: PassiveEdges, wanted: Wanted, depth: int = 0) -> list[Subtree] | None:
        key = (edges, wanted)
        if key in self._listed:
            return self._listed[key]
        found = self._derived(edges, wanted, depth) if edges.completion else []
        for sponsor in reversed(edges.sponsors) if edges.sponsors else ():
            if found is not None and sponsor.edge.completion and wanted[0] in sponsor.edge.completion.derivations:
                trees = self.all_sponsor_trees(sponsor.edge, wanted, depth)
                if trees is None or len(found) >= self._most:
                    found = None
                elif trees.items:
                    found.append(self.hole(sponsor, trees))
        self._listed[key] = found
        return found

    def all_sponsor_trees(self, sponsor: SponsorEdge, wanted: Wanted, depth: int = 0) -> Stream[SponsorTree] | None:
        key = (sponsor, wanted)
        if key in self._licensed:
            return self._licensed[key]
        skeletons = self._derived(sponsor, wanted, depth)
        trees = None if skeletons is None else self._filled(sponsor, skeletons)
        found = self._licensed[key] = None if trees is None else Stream(trees)
        return found

    def _filled(self, sponsor: SponsorEdge, skeletons: list[Subtree]) -> list[SponsorTree] | None:
        """The skeletons that have a layout, with each choice of trees in their holes."""
        found: list[SponsorTree] = []
        for skeleton in skeletons:
            if whole := self.licensed(sponsor, skeleton):
                trees = [whole]
                for hole in whole.holes:
                    if hole and len(hole.items) > 1:
                        if len(found) + len(trees) * len(hole.items) > self._most:
                            return None
                        trees = self._with_each_filler(trees, whole.holes.index(hole), hole.items)
                found += trees
        if len(skeletons) > 1:
            numbered: dict[int, SponsorTree] = {}
            return [tree for tree in found if numbered.setdefault(tree.tree.number, tree) is tree]
        return found

    def _with_each_filler(
        self, trees: list[SponsorTree], position: int, fillers: list[SponsorTree]
    ) -> list[SponsorTree]:
        best = fillers[0]
        return [tree if new is best else self.refilled(tree, position, best, new) for tree in trees for new in fillers]

    def _derived(self, edges: PassiveEdges | SponsorEdge, wanted: Wanted, depth: int) -> list[Subtree] | None:
        """The subtrees that are a word or a phrase of this domain."""
        tops, found = self.tops(edges.completion, wanted), []
        if len(tops) > self._most:
            return None
        for top in tops:
            bottom = top.bottom
            if isinstance(bottom, Scanned):
                found.append(self.word(top, bottom, edges.span))
            elif edges.active:
                rows = self._rows(edges.active, (bottom.source, top.values), bottom.disjunct, depth + 1)
                if rows is None:
                    return None
                for row in rows:
                    found.append(self.phrase(top, edges.span, row))  # noqa: PERF401  (Most have one row.)
        if len(found) > 1:
            known: dict[object, Subtree] = {}
            found = [subtree for subtree in found if known.setdefault(identity_of(subtree), subtree) is subtree]
        return found if len(found) <= self._most else None

    def _rows(
        self, active: ActiveEdges, item: FinishedItem, disjunct: ConditionDisjunct, depth: int
    ) -> list[Row] | None:
        """Each choice of daughters for an active edge."""
        backpointers = active.backpointers if len(active.backpointers) == 1 else self._leading_to(item, active)
        if backpointers is None or depth > _DEEPEST:
            return None
        found: list[Row] = []
        for earlier, transition, daughter in backpointers:
            steps = transition.steps_back.get(item) or self._steps_over(transition, item)
            if len(steps) > self._most:
                return None
            for step in steps:
                rows = self._rows(earlier, step.before, disjunct, depth + 1) if earlier else _FIRST_ROWS
                subtrees = self.all_subtrees(daughter, step.wanted, depth) if rows else ()
                if rows is None or subtrees is None or len(found) + len(rows) * len(subtrees) > self._most:
                    return None
                if earlier and (
                    earlier.span.end != daughter.span.start or (disjunct.adjacent and step.move.source.count > 1)
                ):
                    rows = [row for row in rows if _may_follow(row, step.move, daughter.span, disjunct)]
                for row in rows:
                    for subtree in subtrees:
                        if longer := self.with_daughter(row, step, daughter, subtree, disjunct):
                            found.append(longer)  # noqa: PERF401
        return found

    def _leading_to(self, finished: FinishedItem, active: ActiveEdges) -> Sequence[Backpointer] | None:
        item, _ = finished
        found = [
            (a, transition, b) for a, transition, b in reversed(active.backpointers) if item in transition.arrivals
        ]
        self._choices_left -= len(found) - 1
        return found if len(found) == 1 or (len(found) <= self._most and self._choices_left > 0) else None

    def _steps_over(self, transition: Transition, finished: FinishedItem) -> list[StepBack]:
        item, values = finished
        found = [step for move in transition.moves(item) for step in self.steps_back(move, values)]
        self.cache.categories.size += 4 + 3 * len(found)
        transition.steps_back[finished] = found
        return found


def _may_follow(row: Row, move: Move, span: Yield, disjunct: ConditionDisjunct) -> bool:
    _, trees, moves, _, _ = row
    spans = [tree.span for tree in trees if tree.span.size]
    return all(precedes(disjunct, *earlier, move, span) for earlier in zip(moves, spans, strict=True))
