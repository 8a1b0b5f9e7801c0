"""From treebanks to the text of a dictionary's table."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from copy import copy

from tgc.learning.counting import as_in_running_text, count_paradigms, count_words
from tgc.learning.treebanks import TaggedSentence, TaggedWord
from tgc.learning.weights import SentenceExample, WordExample, fit_context_weights, fit_word_weights, likeness
from tgc.runtime.dictionary.dictionary import Dictionary
from tgc.runtime.dictionary.lemmas import Lemmatiser
from tgc.runtime.dictionary.morphology import LemmaCandidates, possible_analyses, word_candidates
from tgc.runtime.dictionary.table import TABLE_FORMAT, TABLE_HEADER, FeatureWeights, LearntTable
from tgc.runtime.dictionary.tagger import SentenceWord
from tgc.runtime.dictionary.tagset import WordAnalysis

_FOLDS = 6
_BLOCK = 20
_LEAST_PARTICLE_SHARE = 0.5

_LEGEND = """\
# Written by `tgc learn`. Columns have tabs between them, and a row's first column says what it is:
#   tag        a number for a UPOS, XPOS and FEATS
#   particles  the tags of words that make a verb with another
#   probes     the changes from a lemma to a form that tell one paradigm from another (en>t: machen, macht)
#   implied    a change, and the changes whose lemmas nearly always have it too
#   ending     a word's shape and ending, and how many rare words of that kind had each tag
#   lemma      the word classes that a lemma had
#   form       how often a form had each lemma (none: itself) and tag
#   word, context, transition    a feature, and its weight for each part of a tag (*: for any tag)"""


class _Fold:
    """Some of the sentences, with the candidates that they would get as new text: from the counts of the others."""

    def __init__(self, sentences: Sequence[TaggedSentence], lemmatiser: Lemmatiser) -> None:
        self.sentences = sentences
        self.lemmatiser = lemmatiser
        self.uses: dict[tuple[str, bool], list[TaggedWord]] = defaultdict(list)
        for sentence in sentences:
            for word, key in zip(sentence, _keys(sentence), strict=True):
                self.uses[key].append(word)
        self.candidates = {key: word_candidates(lemmatiser, *key) for key in self.uses}

    def word_examples(self) -> list[WordExample]:
        examples = (_word_example(self.candidates[key], uses) for key, uses in self.uses.items())
        return [example for example in examples if example]

    def sentence_examples(self, weights: FeatureWeights) -> Iterator[SentenceExample]:
        words = {}
        for (form, initial), candidates in self.candidates.items():
            analyses = possible_analyses(weights, candidates) or [WordAnalysis(form, self.uses[form, initial][0].tag)]
            words[form, initial] = SentenceWord(form, self.lemmatiser.stored(form).cluster, analyses)
        for sentence in self.sentences:
            yield SentenceExample([words[key] for key in _keys(sentence)], [word.tag for word in sentence])


def _keys(sentence: TaggedSentence) -> list[tuple[str, bool]]:
    """Each form, and whether it is the first word."""
    first = next((word for word in sentence if word.tag.upos != "PUNCT"), None)
    return [(word.form, word is first) for word in sentence]


def _word_example(candidates: Sequence[LemmaCandidates], uses: Sequence[TaggedWord]) -> WordExample | None:
    pairs = [(lemma.lemmatisation.whole_lemma, candidate.tag) for lemma in candidates for candidate in lemma.tags]
    times = [0.0] * len(pairs)
    for use, count in Counter(uses).items():
        fits = [(likeness(tag, use.tag), lemma == use.lemma) for lemma, tag in pairs]
        if any(tag.upos == use.tag.upos for _, tag in pairs):
            times[fits.index(max(fits))] += count
    total = sum(times)
    return WordExample(candidates, [each / total for each in times]) if total else None


def learn_table(
    dictionary: Dictionary, sentences: Sequence[TaggedSentence], tell: Callable[[str], None]
) -> LearntTable:
    """`tell` is told what is being done."""
    table = LearntTable()
    stored = Lemmatiser(dictionary.store, table, False).stored
    tell("counting forms and endings")
    counted = [as_in_running_text(sentence, stored) for sentence in sentences]
    words = [word for sentence in counted for word in sentence]
    tags = Counter(word.tag for word in words)
    table.tags = sorted(tags)
    particles = Counter(word.tag for word in words if word.is_particle)
    table.particles = {tag for tag, count in particles.items() if count >= _LEAST_PARTICLE_SHARE * tags[tag]}
    count_paradigms(table, words, stored)
    folds = []
    block = max(1, min(_BLOCK, len(sentences) // _FOLDS))
    for fold in range(_FOLDS):
        tell(f"finding candidates, part {fold + 1} of {_FOLDS}")
        partial = copy(table)
        own = {number for number in range(len(sentences)) if number // block % _FOLDS == fold}
        count_words(partial, [word for number, each in enumerate(counted) if number not in own for word in each])
        lemmatiser = Lemmatiser(dictionary.store, partial, dictionary.has_compounds)
        folds.append(_Fold([sentences[number] for number in sorted(own)], lemmatiser))
    count_words(table, words)
    _fit(table, folds, tell)
    return table


def _fit(table: LearntTable, folds: Sequence[_Fold], tell: Callable[[str], None]) -> None:
    """The context's weights must mend errors on new text, so each half gets word weights from the other half."""
    halves = (folds[0::2], folds[1::2])
    tell("weighing words")
    examples = [[example for fold in half for example in fold.word_examples()] for half in halves]
    table.word = fit_word_weights(examples[0] + examples[1])
    tell("weighing contexts")
    sentences = []
    for half, others in zip(halves, reversed(examples), strict=True):
        weights = fit_word_weights(others)
        sentences += [example for fold in half for example in fold.sentence_examples(weights)]
    table.context, table.transitions = fit_context_weights(sentences)


def table_text(table: LearntTable, credit: str) -> str:
    lines = [f"{TABLE_HEADER}{TABLE_FORMAT}", *[f"# {line}".rstrip() for line in credit.splitlines()], "#", _LEGEND]
    rows = [["tag", str(number), *[cell or "_" for cell in tag]] for number, tag in enumerate(table.tags)]
    if table.particles:
        rows.append(["particles", "_", *[str(table.tags.index(tag)) for tag in sorted(table.particles)]])
    if table.probes:
        rows.append(["probes", "_", *table.probes])
    rows += [["implied", change, *others] for change, others in table.implied.items()]
    for kind, unread in (("ending", table.endings), ("lemma", table.classes), ("form", table.seen)):
        rows += [[kind, key, rest] for key, rest in unread.items()]
    for kind, weights in table.weights().items():
        cells: dict[str, list[str]] = defaultdict(list)
        for part, row in sorted(weights.items()):
            for feature, weight in row.items():
                cells[feature].append(f"{part} {weight:g}")
        rows += [[kind, feature, *own] for feature, own in sorted(cells.items())]
    return "\n".join([*lines, *map("\t".join, rows), ""])
