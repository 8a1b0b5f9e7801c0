"""What all kinds of change start from: the sentence, and the means to judge another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from tgc.explanation.lexemes import Lexemes
from tgc.explanation.repairs import costs
from tgc.explanation.repairs.drafts import Draft, Piece, is_tidy
from tgc.explanation.repairs.features import Features
from tgc.explanation.repairs.search import Proposal, Repair
from tgc.explanation.repairs.trials import Trials


class Editor:
    """The `dictionary` is there if the draft's words have their readings from it too."""

    def __init__(self, trials: Trials, lexemes: Lexemes, features: Features, draft: Draft) -> None:
        self.trials = trials
        self.lexemes = lexemes
        self.features = features
        self.draft = draft
        self.fluency = trials.fluency
        self.dictionary = trials.lookup.dictionary if any(piece.analyses for piece in draft) else None
        self._own_fluency = self.fluency.of_neighbours(draft)

    def of(self, draft: Draft) -> Editor:
        return Editor(self.trials, self.lexemes, self.features, draft)

    def awkwardness(self, draft: Draft) -> float:
        """What a draft costs for reading worse than the sentence. It is negative for one that reads better."""
        return costs.NEIGHBOURS * (self._own_fluency - self.fluency.of_neighbours(draft))

    def proposal(self, kind: str, draft: Draft, changed: Sequence[Piece], cost: float, name: str = "") -> Proposal:
        """For a change that leaves no choice to the parser."""
        repair = Repair(kind, draft, changed, cost + self.awkwardness(draft), name=name)
        return Proposal(repair.change_cost, partial(self._tried, repair), repair)

    def _tried(self, repair: Repair) -> Iterator[Repair]:
        if is_tidy(repair.draft) or not is_tidy(self.draft):
            for outcome in self.trials.of_draft(repair.draft):
                yield repair._replace(parse_cost=outcome.cost)
