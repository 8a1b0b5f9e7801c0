"""Learning which word depends on which, and how, from dependency trees alone.

Each word chooses its head among the candidates, and then its relation: two log-linear models that need no parsing.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix, diags, hstack

from tgc.runtime.dependencies.heads import Arc
from tgc.runtime.dependencies.punctuation import PunctuationSites
from tgc.runtime.model.weights import PairWeights, Reach
from tgc.runtime.ranking.features import ROOT, PairFeatures, TaggedWord
from tgc.runtime.ranking.pairs import candidate_heads
from tgc.training.loglinear import FeatureRows, fit_choices, fit_classes

Tables = dict[str, list[str]]
"""The lines of each table of `PairWeights`."""
Flags = NDArray[np.bool_]

_MOST_HEAD_FEATURES = 16_000
_MOST_RELATION_WEIGHTS = 14_000
_RAREST_HEAD = 0.0007
"""The share of a class's words that must have a head of some class, side and rank for such heads to be scored."""
_HEAD_PENALTY, _RELATION_PENALTY = 2.0, 0.5
_IMPLIED_FEATURES = ("Mood", "VerbForm", "PronType", "Reflex", "Poss")


class DependencyTree(NamedTuple):
    """A tree is `native` if it is from the first treebank, whose conventions win where the treebanks differ."""

    words: Sequence[TaggedWord]
    arcs: Sequence[Arc]
    native: bool
    fold: int


def pair_weights(tables: Tables, scale: float) -> PairWeights:
    return PairWeights(scale, **{name: "\n".join(lines) for name, lines in tables.items()})


def class_lines(tagged: Iterable[tuple[str, TaggedWord]]) -> list[str]:
    """For each of some other kind of tag, its commonest part of speech, with the features that most such words have."""
    words: dict[str, list[TaggedWord]] = defaultdict(list)
    for tag, word in tagged:
        words[tag].append(word)
    lines = []
    for tag, own in sorted(words.items()):
        [(upos, _)] = Counter(word.upos for word in own).most_common(1)
        pairs = Counter(f"{k}={v}" for word in own for k, v in word.feats.items() if k in _IMPLIED_FEATURES)
        implied = sorted(pair for pair, count in pairs.items() if 2 * count > len(own) and _is_plain(pair))
        if _is_key(tag) and upos.isalnum():
            lines.append(f"{'|'.join([upos, *implied])}\t{tag}")
    return lines


def _is_plain(pair: str) -> bool:
    return pair.replace("=", "", 1).replace(",", "").isalnum()


def _is_key(text: str) -> bool:
    return bool(text) and text.isprintable() and text == text.strip()


class PairModel:
    """The features of all trees, from which `tables` learns with or without one fold."""

    def __init__(self, trees: Sequence[DependencyTree], on_tree: Callable[[int], None]) -> None:
        self.reach = _reach(trees)
        self._heads, self._relations = FeatureRows(), FeatureRows()
        self._is_right: list[bool] = []
        self._sizes: list[int] = []
        self._tree_of_choice: list[DependencyTree] = []
        self._names: list[str] = []
        self._tree_of_name: list[DependencyTree] = []
        for tree in trees:
            self._add(tree)
            on_tree(len(tree.words))

    def _add(self, tree: DependencyTree) -> None:
        features, classes = PairFeatures(tree.words), [word.upos for word in tree.words]
        sites = PunctuationSites(
            tree.words, [None if c == "PUNCT" else a for c, a in zip(classes, tree.arcs, strict=True)]
        )
        for word, (gold, relation) in enumerate(tree.arcs):
            if classes[word] == "PUNCT":
                options = sites.options(word)
            else:
                options = [
                    (h, features.of_head(h, word, rank)) for h, rank in candidate_heads(classes, word, self.reach)
                ]
                if gold != ROOT and relation != "punct":
                    self._relations.add(features.of_relation(gold, word))
                    self._names.append(relation)
                    self._tree_of_name.append(tree)
            if any(head == gold for head, _ in options):
                for head, own in options:
                    self._heads.add(own)
                    self._is_right.append(head == gold)
                self._sizes.append(len(options))
                self._tree_of_choice.append(tree)

    def tables(self, without_fold: int | None) -> Tables:
        """No tables at all, if the trees have no arcs."""
        relations = self._relation_lines(without_fold)
        reach = [
            f"{count}\t{dependent} {'after' if is_before else 'before'} {head}"
            for dependent, heads in sorted(self.reach.items())
            for (head, is_before), count in sorted(heads.items())
        ]
        heads = self._head_lines(without_fold) if relations and reach else []
        return {"reach": reach, "heads": heads, "relations": relations} if heads else {}

    def _head_lines(self, without_fold: int | None) -> list[str]:
        """Fit all features that are not rare, and then again only the most telling ones."""
        used = np.array([tree.fold != without_fold for tree in self._tree_of_choice])
        rows, sizes = np.repeat(used, self._sizes), np.array(self._sizes)[used].tolist()
        native = np.repeat([tree.native for tree in self._tree_of_choice], self._sizes)[rows]
        options, is_right = self._heads.matrix()[rows], np.array(self._is_right)[rows]
        counts = np.asarray(options.sum(axis=0)).ravel()
        columns = np.flatnonzero(counts >= (3 if len(sizes) > 2000 else 1))
        if len(columns) > _MOST_HEAD_FEATURES:
            weights = fit_choices(options[:, columns], sizes, is_right, _HEAD_PENALTY, 25)
            columns = columns[
                np.argsort(-np.abs(weights) * counts[columns] ** 0.25, kind="stable")[:_MOST_HEAD_FEATURES]
            ]
        weights = fit_choices(_with_native_copy(options[:, columns], native), sizes, is_right, _HEAD_PENALTY, 40)
        weights, names = weights[: len(columns)] + weights[len(columns) :], list(self._heads.columns)
        found = sorted((names[column], round(weight, 2)) for column, weight in zip(columns, weights, strict=True))
        return [f"{weight:g}\t{name}" for name, weight in found if weight and _is_key(name)]

    def _relation_lines(self, without_fold: int | None) -> list[str]:
        used = np.array([tree.fold != without_fold for tree in self._tree_of_name], dtype=bool)
        if not used.any():
            return []
        relations, classes = np.unique(np.array(self._names)[used], return_inverse=True)
        examples, native = self._relations.matrix()[used], np.array([tree.native for tree in self._tree_of_name])[used]
        both = fit_classes(_with_native_copy(examples, native), classes.tolist(), len(relations), _RELATION_PENALTY, 50)
        table = (both[: examples.shape[1]] + both[examples.shape[1] :]).tocoo()
        rows: dict[str, list[str]] = defaultdict(list)
        names, counts = list(self._relations.columns), np.asarray(examples.sum(axis=0)).ravel()
        for cell in np.argsort(-np.abs(table.data) * counts[table.row] ** 0.25, kind="stable")[:_MOST_RELATION_WEIGHTS]:
            if (weight := round(table.data[cell], 1)) and _is_key(name := names[table.row[cell]]):
                rows[name].append(f"{relations[table.col[cell]]} {weight:g}")
        every = " ".join(f"{relation} 0" for relation in relations)
        return [f"{every}\tall", *[f"{' '.join(cells)}\t{name}" for name, cells in sorted(rows.items())]]


def _with_native_copy(features: csr_matrix, native: Flags) -> csr_matrix:
    """Each feature a second time, for the native rows alone (Daumé 2007). The two weights add up to the native one."""
    copy = diags(native.astype(float) if not native.all() else np.zeros(len(native))) @ features
    return csr_matrix(hstack([features, copy], format="csr"))


def _reach(trees: Sequence[DependencyTree]) -> Reach:
    totals: Counter[str] = Counter()
    counts: Counter[tuple[str, str, bool, int]] = Counter()
    for tree in trees:
        classes = [word.upos for word in tree.words]
        totals.update(classes)
        for word, (head, _) in enumerate(tree.arcs):
            if head != ROOT and "PUNCT" not in (classes[word], classes[head]):
                rank = classes[min(head, word) + 1 : max(head, word)].count(classes[head])
                counts[classes[word], classes[head], head < word, rank] += 1
    reach: Reach = {}
    for (dependent, head_class, is_before, rank), count in counts.items():
        if count >= _RAREST_HEAD * totals[dependent] and (dependent + head_class).isalnum():
            own = reach.setdefault(dependent, {})
            own[head_class, is_before] = min(max(own.get((head_class, is_before), 0), rank + 1), 99)
    return reach
