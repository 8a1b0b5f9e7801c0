"""What each word of a sentence costs as the dependent of each other.

A word's regret for a head is how much less that head scores than its best one, and likewise for relations. So the
likeliest tree costs nothing, and a parse pays for each choice that its grammar forces on it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import repeat

from tgc.runtime.model.weights import PairWeights, Reach
from tgc.runtime.ranking.features import ROOT, PairFeatures, TaggedWord
from tgc.runtime.ranking.relations import CHAINED_RELATIONS, VERB_HELPERS, Attachment

WORST_REGRET = 9.0
"""No head costs more than this, so that one pair which the grammar gets wrong does not spoil the others."""
MOVE_REGRET = 1.0
"""What a movable word pays for leaving the head that its rule gives it."""
_WORST_RELATION = 5.0
_STAND_IN = 0.3
_LOOSE_REGRET = 3.0


def candidate_heads(classes: Sequence[str], dependent: int, reach: Reach) -> Iterator[tuple[int, int]]:
    """The words that are scored as a word's head, each with the number of its class that stand nearer."""
    own = reach.get(classes[dependent], {})
    yield ROOT, 0
    for is_before, others in ((True, range(dependent - 1, -1, -1)), (False, range(dependent + 1, len(classes)))):
        passed: dict[str, int] = {}
        for head in others:
            rank = passed[classes[head]] = passed.get(classes[head], -1) + 1
            if rank < own.get((classes[head], is_before), 0):
                yield head, rank


class PairCosts:
    """Costs by the indices of `words`, which include the punctuation."""

    def __init__(self, weights: PairWeights, words: Sequence[TaggedWord]) -> None:
        self.weights = weights
        self.scale = weights.scale
        self.words = words
        self.features = PairFeatures(words)
        self._relation_regrets: dict[tuple[int, int], list[float]] = {}
        self.classes = [word.upos for word in words]
        self._regrets: dict[int, dict[int, float]] = {}
        self._least_regrets: dict[tuple[int, tuple[str, ...]], float] = {}

    def score(self, features: Sequence[str]) -> float:
        return sum(map(self.weights.heads.get, features, repeat(0.0)))

    def regrets(self, dependent: int) -> dict[int, float]:
        """Those of a word's heads that are scored, and that are better than the worst. Punctuation has none."""
        if dependent not in self._regrets and self.classes[dependent] != "PUNCT":
            of_head, heads = self.features.of_head, candidate_heads(self.classes, dependent, self.weights.reach)
            scores = {head: self.score(of_head(head, dependent, rank)) for head, rank in heads}
            best = max(scores.values())
            self._regrets[dependent] = {h: best - score for h, score in scores.items() if best - score < WORST_REGRET}
        return self._regrets.get(dependent, {})

    @cached_property
    def attachable(self) -> list[dict[int, float]]:
        """Each word's regrets, with the words that only stand in for a head, as the arc is moved when a tree is read.

        So a conjunct may join the conjunct before it, an auxiliary the copula, and an object the verb above its own.
        """
        found = [self.regrets(word).copy() for word in range(len(self.words))]
        best = {d: min(regrets, key=regrets.__getitem__) for d, regrets in enumerate(found) if regrets}
        relations = {d: self.best_relation(head, d) for d, head in best.items() if head != ROOT}
        for word, relation in relations.items():
            if relation == "xcomp":
                for regrets in found:
                    _stand_in(regrets, best[word], word)
            elif relation in CHAINED_RELATIONS or relation in VERB_HELPERS:
                alike = VERB_HELPERS if relation in VERB_HELPERS else (relation,)
                for other, its_relation in relations.items():
                    if its_relation in alike and other != word:
                        _stand_in(found[other], word, best[word])
        return found

    def relation_regrets(self, head: int, dependent: int) -> list[float]:
        found = self._relation_regrets.get((head, dependent))
        if found is None:
            features = self.features.of_relation(head, dependent)
            found = self._relation_regrets[head, dependent] = self.weights.relation_regrets(features)
        return found

    def best_relation(self, head: int, dependent: int) -> str:
        return self.weights.relation_names[self.relation_regrets(head, dependent).index(0)]

    def relation_regret(self, head: int, dependent: int, names: Sequence[str]) -> float:
        """The least among universal relations. A rule that names none, or `dep`, leaves the choice open."""
        if "dep" in names:
            return 0
        regrets, index, least = self.relation_regrets(head, dependent), self.weights.relation_index, _WORST_RELATION
        for name in names:
            if name in index and regrets[index[name]] < least:
                least = regrets[index[name]]
        return least

    def cost(self, head: int, dependent: int, attachment: Attachment) -> float:
        """A loose attachment leaves the head to the rule, so the word pays as if it had its best for that relation."""
        regrets = self.attachable[dependent]
        if not regrets:
            return 0
        least = WORST_REGRET
        if attachment.movable:
            least = min(least, MOVE_REGRET + self._least_regret(dependent, attachment.movable))
        for h in [h for h, regret in regrets.items() if regret < _LOOSE_REGRET] if attachment.is_loose else (head,):
            if h != ROOT and regrets.get(h, least) < least:
                least = min(least, regrets[h] + self.relation_regret(h, dependent, attachment.names))
        return self.scale * least

    def _least_regret(self, dependent: int, names: tuple[str, ...]) -> float:
        """What a word costs with its best head for some relations."""
        if (dependent, names) not in self._least_regrets:
            costs = [
                regret + self.relation_regret(head, dependent, names)
                for head, regret in self.regrets(dependent).items()
                if regret < _LOOSE_REGRET and head != ROOT
            ]
            self._least_regrets[dependent, names] = min(costs, default=WORST_REGRET)
        return self._least_regrets[dependent, names]

    def root_cost(self, word: int) -> float:
        return self.scale * self.attachable[word].get(ROOT, WORST_REGRET)


def _stand_in(regrets: dict[int, float], stand_in: int, head: int) -> None:
    if head in regrets:
        regrets[stand_in] = min(regrets.get(stand_in, WORST_REGRET), regrets[head] + _STAND_IN)


class WordPairs:
    """The same costs by the positions of the parser's words. `indices` has each word's index among all tokens."""

    def __init__(self, costs: PairCosts, indices: Sequence[int]) -> None:
        self.costs = costs
        self.indices = indices
        self._known: dict[tuple[int, int, Attachment], float] = {}

    def cost(self, head: int, dependent: int, attachment: Attachment) -> float:
        found = self._known.get(key := (head, dependent, attachment))
        if found is None:
            found = self._known[key] = self.costs.cost(self.indices[head], self.indices[dependent], attachment)
        return found

    def root_cost(self, word: int) -> float:
        return self.costs.root_cost(self.indices[word])

    def outside_cost(self, word: int, start: int, end: int) -> float:
        """The least that a word costs with a head outside a stretch."""
        first, last, regrets = self.indices[start], self.indices[end - 1], self.costs.regrets(self.indices[word])
        outside = [regret for head, regret in regrets.items() if not first <= head <= last]
        return self.costs.scale * min(outside, default=WORST_REGRET if regrets else 0)
