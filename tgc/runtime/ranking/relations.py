"""Which daughter of a rule is its head, and which relations the others can have."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.categories import Categories
from tgc.runtime.model.rules import OWN_DAUGHTER, Relation, Rule
from tgc.runtime.rules.items import ActiveItem, Move
from tgc.runtime.support.limits import Budget

VERB_HELPERS = ("aux", "cop")
FUNCTION_RELATIONS = (*VERB_HELPERS, "case", "mark", "cc", "punct")
"""Words with these relations have no dependents of their own, but for those of `KEPT_BY_FUNCTION_WORDS`."""
KEPT_BY_FUNCTION_WORDS = ("fixed", "goeswith")
CHAINED_RELATIONS = ("conj", "flat", "fixed")
"""In a chain of one of these, all words depend on the first."""
_UNMARKED = (Relation("dep"),)


def universal(relation: str) -> str:
    return relation.partition(":")[0]


def has_head(item: ActiveItem) -> bool:
    """The head is the first daughter of the marked part or, in a rule without a mark, the first of all."""
    dotted = item.dotted
    return bool(dotted.done >> dotted.rule.head & 1 if dotted.rule.head else item.count)


def takes_head(move: Move) -> bool:
    return move.source.dotted.rule.head in (0, move.part) and not has_head(move.source)


class Attachment:
    """The universal `names` of the relations that a daughter may get. It `is_loose` if its head is another daughter.

    With the `movable` ones among them, she may depend on any word.
    """

    __slots__ = ("names", "is_loose", "movable")

    def __init__(self, names: tuple[str, ...], is_loose: bool, movable: tuple[str, ...]) -> None:
        self.names = names
        self.is_loose = is_loose
        self.movable = movable


def _universal_names(relations: Iterable[Relation]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(universal(relation.name) for relation in relations))


class Relations:
    def __init__(self, categories: Categories) -> None:
        self.categories = categories
        self._attachments: dict[tuple[tuple[str, ...], bool, tuple[str, ...]], Attachment] = {}
        self._of_daughter: dict[tuple[Rule, int, FeatureStructure], Attachment] = {}
        self._of_move: dict[Move, Attachment] = {}

    def attachment(self, move: Move, budget: Budget) -> Attachment:
        """All relations that a daughter can still get, judged by her category as it is built from below."""
        found = self._of_move.get(move)
        if found is None:
            found = self._of_move[move] = self._attachment(move, budget)
        return found

    def _attachment(self, move: Move, budget: Budget) -> Attachment:
        rule, category = move.source.dotted.rule, move.category
        found = self._of_daughter.get((rule, move.part, category))
        if found is None:
            possible: list[Relation] = []
            for choice in rule.parts[move.part].relations:
                test = choice.test if choice.about == OWN_DAUGHTER else None
                if test is None or self.categories.applied(test, category, budget):
                    possible += choice.relations
                if not choice.test or (test and self.categories.entails(test, category, budget)):
                    break
            else:
                possible += _UNMARKED
            movable = _universal_names(relation for relation in possible if relation.is_movable)
            key = (_universal_names(possible), all(relation.sister for relation in possible), movable)
            found = self._of_daughter[rule, move.part, category] = self._attachments.setdefault(key, Attachment(*key))
        return found

    def of(self, rule: Rule, part: int, categories: dict[int, FeatureStructure], budget: Budget) -> Sequence[Relation]:
        """A daughter's relations in a finished tree. `categories` has hers as OWN_DAUGHTER, and the others by part."""
        for choice in rule.parts[part].relations:
            category = categories.get(choice.about)
            if not choice.test or (category and self.categories.entails(choice.test, category, budget)):
                return choice.relations
        return _UNMARKED
