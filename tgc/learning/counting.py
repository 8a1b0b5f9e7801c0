"""The parts of a table that are counted: forms, endings and paradigms."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

from tgc.learning.treebanks import TaggedWord
from tgc.runtime.dictionary.endings import ending_change, ending_keys, is_plain_change
from tgc.runtime.dictionary.lemmas import seen_key
from tgc.runtime.dictionary.morphology import WELL_KNOWN
from tgc.runtime.dictionary.stores import StoredWord
from tgc.runtime.dictionary.table import LearntTable
from tgc.runtime.dictionary.tagset import Tag, word_class

_FEW_WORDS = 20
_LEAST_TAG_SHARE = 0.02
_PROBES_PER_CLASS = 9
_IMPLIED_CHANGES = 60
_IMPLYING_SHARE = 0.75
_MOST_IMPLYING = 3


def as_in_running_text(sentence: Sequence[TaggedWord], stored: Callable[[str], StoredWord]) -> list[TaggedWord]:
    """Words without a capital that is only the sentence's, and with the dictionary's lemmas where it has them."""
    words = []
    first = next((word for word in sentence if word.tag.upos != "PUNCT"), None)
    for word in sentence:
        form = word.form
        if word is first and word.lemma[:1].islower() and word.tag.upos != "PROPN":
            form = form[:1].lower() + form[1:]
        lemmas = stored(form).lemmas
        is_foreign_to_lists = lemmas and word.lemma not in lemmas and not stored(word.lemma).forms
        words.append(word._replace(form=form, lemma=lemmas[0] if is_foreign_to_lists else word.lemma))
    return words


def count_words(table: LearntTable, words: Sequence[TaggedWord]) -> None:
    numbers = {tag: number for number, tag in enumerate(table.tags)}
    forms: dict[str, Counter[tuple[str, Tag]]] = defaultdict(Counter)
    classes: dict[str, set[str]] = defaultdict(set)
    for word in words:
        form = seen_key(word.form)
        forms[form][word.lemma if form == word.form else form, word.tag] += 1
        classes[word.lemma].add(word_class(word.tag))
    endings: dict[str, Counter[Tag]] = defaultdict(Counter)
    table.seen, table.endings = {}, {}
    for form, analyses in sorted(forms.items()):
        cells = [
            f"{'' if lemma == form else lemma} {numbers[tag]} {times}" for (lemma, tag), times in analyses.most_common()
        ]
        table.seen[form] = "\t".join(cells)
        is_rare = sum(analyses.values()) <= WELL_KNOWN
        for lemma, tag in analyses if is_rare or not form.isalpha() else ():
            for key in ending_keys(ending_change(lemma, form), form):
                endings[key][tag] += 1
    table.classes = {lemma: " ".join(sorted(own)) for lemma, own in sorted(classes.items()) if lemma.isalpha()}
    for key, counts in sorted(endings.items()):
        if cells := [f"{numbers[tag]} {count}" for tag, count in _without_slips(counts)]:
            table.endings[key] = "\t".join(cells)


def _without_slips(counts: Counter[Tag]) -> list[tuple[Tag, int]]:
    """Among many words, a tag that hardly any has is an annotator's slip."""
    classes: Counter[str] = Counter()
    for tag, count in counts.items():
        classes[word_class(tag)] += count
    total = sum(counts.values())
    return [
        (tag, count)
        for tag, count in counts.most_common()
        if count >= _LEAST_TAG_SHARE * classes[word_class(tag)]
        and (count > 1 or (classes[word_class(tag)] < _FEW_WORDS and total < 10 * _FEW_WORDS))
    ]


def count_paradigms(table: LearntTable, words: Sequence[TaggedWord], stored: Callable[[str], StoredWord]) -> None:
    """Find the probes and the implied changes, in the dictionary's paradigms of the treebanks' lemmas."""
    paradigms: dict[str, list[frozenset[str]]] = defaultdict(list)
    for lemma, kind in sorted({(word.lemma, word_class(word.tag)) for word in words}):
        changes = {ending_change(lemma, form) for form in stored(lemma).forms}
        paradigms[kind].append(frozenset(filter(is_plain_change, changes)))
    probes: dict[str, None] = {}
    for own in paradigms.values():
        if len(own) >= _FEW_WORDS:
            probes.update(dict.fromkeys(_telling_changes(own)))
    table.probes = list(probes)
    having: dict[str, set[int]] = defaultdict(set)
    for number, paradigm in enumerate(paradigm for own in paradigms.values() for paradigm in own):
        for change in sorted(paradigm):
            having[change].add(number)
    having = {change: own for change, own in having.items() if len(own) >= _FEW_WORDS}
    used = Counter(ending_change(lemma, form) for lemma, form in sorted({(word.lemma, word.form) for word in words}))
    for change in [change for change, _ in used.most_common() if change in having][:_IMPLIED_CHANGES]:
        shared = {other: len(own & having[change]) for other, own in having.items() if other != change}
        implying = [other for other, count in shared.items() if count >= _IMPLYING_SHARE * len(having[other])]
        if implying:
            table.implied[change] = sorted(implying, key=lambda other: -shared[other])[:_MOST_IMPLYING]


def _telling_changes(paradigms: Sequence[frozenset[str]]) -> list[str]:
    """The commonest changes of a word class, without those that the same lemmas have as an earlier one."""
    counts = Counter(change for paradigm in paradigms for change in sorted(paradigm))
    chosen: dict[str, set[int]] = {}
    for change, count in counts.most_common(200):
        lemmas = {number for number, paradigm in enumerate(paradigms) if change in paradigm}
        if count >= _FEW_WORDS / 2 and all(len(lemmas ^ other) > 0.15 * count for other in chosen.values()):
            chosen[change] = lemmas
    return list(chosen)[:_PROBES_PER_CLASS]
