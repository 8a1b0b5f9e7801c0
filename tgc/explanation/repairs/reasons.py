"""A repair in words: the reader's first, and then the grammar's."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tgc.explanation.answer import CLASH, EXTRA, MISSING, Reason
from tgc.explanation.repairs.clashes import Diagnoser, Diagnosis
from tgc.explanation.repairs.drafts import NEW, Piece
from tgc.explanation.repairs.editor import Editor
from tgc.explanation.repairs.search import Repair
from tgc.explanation.repairs.trials import Checked
from tgc.explanation.trees import Node, pheno_nodes, row_text
from tgc.inspection.wording import listing, quoted, sort_text
from tgc.runtime.dictionary.tagset import features_of
from tgc.runtime.logic.store import FeatureStructure


class Reasoner:
    """For one repair of a sentence with these `words`, once it is `checked`."""

    def __init__(self, editor: Editor, words: Sequence[str], repair: Repair, checked: Checked) -> None:
        self.editor = editor
        self.features = editor.features
        self.words = words
        self.has_unnamed_clash = False
        self.repair = repair
        self.checked = checked
        self.leaves = {repair.draft[index]: leaf for index, leaf in checked.leaves.items()}
        self.origins = {leaf: repair.draft[index].position for index, leaf in checked.leaves.items()}

    def reasons(self) -> list[Reason]:
        """One for each fault. Words that change for the same cause make one."""
        repair = self.repair
        if repair.kind == CLASH:
            found = [self._clash(piece) for piece in repair.changed]
            first_of_feature = {reason.feature: reason for reason in reversed(found)}
            return [
                reason
                for reason in found
                if reason is first_of_feature[reason.feature]
                or self._is_apart(reason, first_of_feature[reason.feature])
            ]
        if repair.kind == MISSING:
            return [self._missing(self.leaves[repair.changed[0]])]
        if repair.kind == EXTRA:
            return [self._extra()]
        return [self._separation() if repair.name else self._move()]

    def _is_apart(self, reason: Reason, other: Reason) -> bool:
        return set(reason.words).isdisjoint(other.words)

    def _reason(self, positions: Iterable[int], message: str, details: Iterable[str], feature: str = "") -> Reason:
        lines = list(dict.fromkeys(filter(None, details)))
        return Reason(self.repair.kind, sorted(set(positions)), message, feature, self.checked.text, lines)

    def _positions(self, node: Node) -> list[int]:
        """Where a node's words stood in the sentence as it was given."""
        return sorted(self.origins[leaf] for leaf in node.walk() if self.origins.get(leaf, NEW) != NEW)

    def _text(self, node: Node) -> str:
        return quoted(self.words, self._positions(node))

    def _entry(self, leaf: Node | None) -> str:
        if leaf is None:
            return ""
        place = self.editor.lexemes.place_of(leaf)
        return f"{place}: the entry for {leaf}." if place else f"{leaf} is not listed in the lexicon."

    def _original_readings(self, leaf: Node) -> list[FeatureStructure]:
        pieces = [piece for piece in self.editor.draft if piece.position == self.origins[leaf] != NEW]
        return [reading for piece in pieces for reading, _ in self.editor.trials.readings(piece)]

    def _clash(self, piece: Piece) -> Reason:
        leaf = self.leaves[piece]
        found = Diagnoser(self.features, self.editor.trials.cache.categories, self._original_readings).diagnosis(leaf)
        if found is None:
            self.has_unnamed_clash = True
            name = self._feature_by_tags(piece) or "form"
            message = f'{self._text(leaf)} has the wrong {name} here: it should be "{piece.form}"'
            return self._reason(self._positions(leaf), message, [self._entry(leaf)], name)
        feature, has, wanted = found.clash
        rule = found.meeting.rule
        detail = f"{found.culprit.type} {self._text(found.culprit)} has {feature}:{sort_text(has)}"
        detail += f", where this rule takes {feature}:{sort_text(wanted)}."
        positions = [*self._positions(found.culprit), *(self._positions(found.rival) if found.rival else ())]
        details = [f"{rule.place}: {detail}" if rule else "", self._entry(found.rival and found.rival.head_word())]
        return self._reason(positions, self._clash_message(found), details, self.features.known[feature].name)

    def _feature_by_tags(self, piece: Piece) -> str:
        """Where the categories show no clash, the dictionary's tags may, in a feature that the wording has too."""
        index = self.repair.draft.index(piece)
        before = self.editor.fluency.analyses(self.editor.draft[index]._replace(analyses=()))
        after = self.checked.parsing.lookup.analyses[index]
        if not (before and after):
            return ""
        had, has = features_of(before[0].tag), features_of(after[0].tag)
        changed = {name.lower() for name in had if name in has and had[name] != has[name]}
        return next((known.name for known in self.features.known.values() if known.name in changed), "")

    def _clash_message(self, found: Diagnosis) -> str:
        feature, has, wanted = found.clash
        culprit = f"{self._text(found.culprit)} is {self.features.value_name(feature, has)}"
        needed = self.features.value_name(feature, wanted)
        if found.rival is None:
            return f"{culprit}, but must be {needed} here"
        if found.governs:
            return f"{self._text(found.rival)} needs {_with_article(needed)}, but {culprit}"
        return f"{culprit}, but {self._text(found.rival)} is {needed}"

    def _missing(self, leaf: Node) -> Reason:
        governor, phrase = leaf.governor(), leaf.branching_mother()
        subject = self._text(governor) if governor else "the sentence"
        rule = f"{phrase.rule.place}: this rule would take {leaf}." if phrase and phrase.rule else ""
        positions = self._positions(governor) if governor else []
        return self._reason(positions, f"{subject} needs {self.repair.name}", [rule, self._entry(governor)])

    def _extra(self) -> Reason:
        positions = [piece.position for piece in self.repair.changed]
        root = next(iter(self.leaves.values())).spine()[-1]
        rule = f"{root.rule.place}: this rule joins the other words." if root.rule else ""
        message = f"there is no place for {quoted(self.words, positions)} in this sentence"
        return self._reason(positions, message, [rule, self._entry(root.head_word())])

    def _move(self) -> Reason:
        block, old, new = self.repair.changed, list(self.editor.draft), list(self.repair.draft)
        was, now = old.index(block[0]), new.index(block[0])
        between = old[now:was] if now < was else new[was:now]
        moved, passed = ([piece.position for piece in some if not piece.is_mark] for some in (block, between))
        beside = quoted(self.words, passed) if passed else f'"{between[0].form}"'
        message = (
            f"{quoted(self.words, moved)} is out of place: it belongs {'before' if now < was else 'after'} {beside}"
        )
        return self._reason([*moved, *passed], message, self._fields(block[0], [*block, *between]))

    def _separation(self) -> Reason:
        particle, *host = self.repair.changed
        name, positions = f'the {self.repair.name} "{particle.form}"', [piece.position for piece in self.repair.changed]
        action = "join" if host else "separate from"
        pieces = [piece for piece in self.repair.draft if piece.position in positions]
        message = f"{name} must {action} {quoted(self.words, positions[-1:])}"
        return self._reason(positions, message, self._fields(pieces[0], pieces))

    def _fields(self, moved: Piece, involved: Sequence[Piece]) -> list[str]:
        """The smallest region over the words involved, and the rule that gives the moved word its new field."""
        leaf, grammar = self.leaves[moved], self.editor.lexemes.grammar
        positions = [self.leaves[piece].positions[0] for piece in involved if piece in self.leaves]
        nodes = pheno_nodes(self.checked.parse)
        holders = [node for node in nodes if node["start"] <= min(positions) and max(positions) < node["end"]]
        region = [node for node in holders if len(node["children"]) > 1][-1:] or holders
        label = [node["label"] for node in nodes if (node["start"], node["end"] - 1) == leaf.positions * 2][-1]
        categories = self.editor.trials.cache.categories
        places = [
            rule.place
            for rule in grammar.word_matches
            if label in rule.labels and categories.may_be(leaf.category, rule.types)
        ]
        placing = f"{listing(places, 'or', 2)}: {leaf} stands in {label}." if places else ""
        return [row_text(self.checked.parse.words, region[0]), placing, self._entry(leaf)]


def _with_article(name: str) -> str:
    if name.startswith(("a ", "an ")) or ":" in name:
        return name
    return f"an {name}" if name[0] in "aeiou" else f"a {name}"
