"""Making one tree of all tokens: of fragments, of words that the parser has passed over, and of punctuation."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from math import exp, log

from tgc.runtime.dependencies.heads import Arc, Arcs
from tgc.runtime.dependencies.punctuation import PunctuationSites
from tgc.runtime.ranking.features import ROOT, TaggedWord
from tgc.runtime.ranking.pairs import PairCosts


def one_tree(words: Sequence[TaggedWord], given: Arcs, costs: PairCosts | None, root: int | None = None) -> list[Arc]:
    """Keep the given arcs between words, and attach all else. `root` is the head of a full parse."""
    marks = [index for index, word in enumerate(words) if word.upos == "PUNCT"]
    if len(marks) == len(words):
        return [Arc(0, "punct") if index else Arc(ROOT, "root") for index in marks]
    arcs = [None if words[d].upos == "PUNCT" else _past_marks(words, given, arc) for d, arc in enumerate(given)]
    loose = [index for index, arc in enumerate(arcs) if arc is None and words[index].upos != "PUNCT"]
    if root in loose:
        arcs[root] = Arc(ROOT, "root")
    if costs:
        _join_by_weights(arcs, loose, costs)
    _join_to_root(arcs, loose, costs)
    sites = PunctuationSites(words, arcs)
    for mark in marks:
        head, _ = max(sites.options(mark), key=lambda option: costs.score(option[1]) if costs else 0)
        arcs[mark] = Arc(head, "punct")
    return [arc for arc in arcs if arc]


def _past_marks(words: Sequence[TaggedWord], arcs: Arcs, arc: Arc | None) -> Arc | None:
    """A mark is never a head, and no word is punctuation."""
    while arc and words[arc.head].upos == "PUNCT":
        above = arcs[arc.head]
        arc = Arc(above.head, arc.relation) if above else None
    return Arc(arc.head, "dep") if arc and arc.relation == "punct" else arc


def _top(arcs: Arcs, word: int) -> int:
    while (arc := arcs[word]) and arc.head != ROOT:
        word = arc.head
    return word


def _join_by_weights(arcs: Arcs, loose: list[int], costs: PairCosts) -> None:
    """Take the likeliest arcs first, as long as they make no cycle and no second root."""
    options = []
    for word in [word for word in loose if arcs[word] is None]:
        regrets = costs.regrets(word)
        doubt = log(sum(exp(-regret) for regret in regrets.values()))
        options += [(regret + doubt, word, head) for head, regret in regrets.items()]
    has_root = Arc(ROOT, "root") in arcs
    for _, word, head in sorted(options):
        if arcs[word] is None and head == ROOT and not has_root:
            arcs[word], has_root = Arc(ROOT, "root"), True
        elif arcs[word] is None and head != ROOT and costs.classes[head] != "PUNCT" and _top(arcs, head) != word:
            arcs[word] = Arc(head, costs.best_relation(head, word))


def _join_to_root(arcs: Arcs, loose: list[int], costs: PairCosts | None) -> None:
    """Where no root is known, it is the head of the largest piece."""
    if Arc(ROOT, "root") not in arcs:
        sizes = Counter(_top(arcs, word) for word, arc in enumerate(arcs) if arc)
        arcs[max((word for word in loose if arcs[word] is None), key=sizes.__getitem__)] = Arc(ROOT, "root")
    root = arcs.index(Arc(ROOT, "root"))
    for word in loose:
        arcs[word] = arcs[word] or Arc(root, costs.best_relation(root, word) if costs else "dep")
