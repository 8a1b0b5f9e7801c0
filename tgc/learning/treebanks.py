"""Treebanks as sentences of tagged words, all in the tags of the first."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from os.path import commonprefix
from pathlib import Path
from typing import NamedTuple

from tgc.errors import TGCError
from tgc.formats.treebanks import TreebankSentence, TreebankWord, treebank_sentences
from tgc.reader.decoding import read_text
from tgc.runtime.dictionary.tagset import Tag, features_of

_NOTES_ON_A_TOKEN = ("Typo", "Foreign", "Abbr", "ExtPos")
"""Features that say nothing of a word's form."""
_SAME_TAGSET = 0.9
_ROUNDS = 4


class TaggedWord(NamedTuple):
    form: str
    lemma: str
    tag: Tag
    is_particle: bool = False


TaggedSentence = list[TaggedWord]


def read_treebanks(paths: Sequence[Path], encoding: str | None, with_xpos: bool) -> list[TaggedSentence]:
    sentences: list[TaggedSentence] = []
    for path in paths:
        annotated = treebank_sentences(read_text(path, encoding), str(path))
        own = [list(_as_written(sentence, with_xpos)) for sentence in annotated]
        if not own:
            raise TGCError(f"{path}: this file has no sentences to learn from")
        if not all(word.tag.upos for sentence in own for word in sentence):
            if not sentences:
                raise TGCError(f"{path}: the first treebank needs a UPOS for every word")
            own = _completed(sentences, own)
        sentences += _in_tags_of(sentences, own) if sentences and with_xpos else own
    return sentences


def _as_written(sentence: TreebankSentence, with_xpos: bool) -> Iterator[TaggedWord]:
    """A word that the treebank splits (im) gets the tags of its first part."""
    written = {token.start: token.form for token in sentence.multiword_tokens}
    later_parts = {index for token in sentence.multiword_tokens for index in range(token.start + 1, token.end)}
    for index, word in enumerate(sentence.words):
        if index not in later_parts:
            yield _tagged(word, written.get(index, word.cells.get("FORM", "_")), with_xpos)


def _tagged(word: TreebankWord, form: str, with_xpos: bool) -> TaggedWord:
    cells = word.cells
    upos, xpos = cells.get("UPOS", ""), cells.get("XPOS", "") if with_xpos else ""
    if not upos and not xpos:
        raise word.error("this word has no UPOS to learn from")
    pairs = cells.get("FEATS", "").split("|")
    kept = "|".join(pair for pair in pairs if pair.partition("=")[0] not in _NOTES_ON_A_TOKEN)
    return TaggedWord(form, cells.get("LEMMA", form), Tag(upos, xpos, kept), cells.get("DEPREL") == "compound:prt")


def _completed(model: Sequence[TaggedSentence], sentences: list[TaggedSentence]) -> list[TaggedSentence]:
    """Give words that have only XPOS, and perhaps features in another spelling (case=nom), the most similar tag."""
    by_xpos: dict[str, Counter[Tag]] = defaultdict(Counter)
    by_form: dict[str, Counter[Tag]] = defaultdict(Counter)
    for word in (word for sentence in model for word in sentence):
        by_xpos[word.tag.xpos][word.tag] += 1
        by_form[word.form.lower()][word.tag] += 1
    values = {pair for own in by_xpos.values() for tag in own for pair in features_of(tag).items()}

    def respelt(name: str, value: str) -> str:
        alike = {own: len(commonprefix([own.lower(), value.lower()])) for key, own in sorted(values) if key == name}
        return max(alike, key=alike.__getitem__) if any(alike.values()) else ""

    @cache
    def completed(form: str, tag: Tag) -> Tag:
        own = {name.capitalize(): respelt(name.capitalize(), value) for name, value in features_of(tag).items()}
        same_form = Counter({other: n for other, n in by_form[form].items() if other.xpos == tag.xpos})
        counts = same_form or by_xpos[tag.xpos] or by_form[form]
        return (
            _nearest_tag(counts, {name: value for name, value in own.items() if value})
            if counts
            else Tag("X", tag.xpos)
        )

    return [
        [word if word.tag.upos else word._replace(tag=completed(word.form.lower(), word.tag)) for word in sentence]
        for sentence in sentences
    ]


def _nearest_tag(counts: Counter[Tag], own: dict[str, str]) -> Tag:
    """A word's own values, in the features of the most similar of these tags."""
    nearest = max(counts, key=lambda tag: (len(features_of(tag).items() & own.items()), counts[tag]))
    return nearest._replace(
        feats="|".join(f"{name}={own.get(name, value)}" for name, value in features_of(nearest).items())
    )


def _in_tags_of(model: Sequence[TaggedSentence], sentences: list[TaggedSentence]) -> list[TaggedSentence]:
    """Where a treebank has XPOS of another kind, translate it by way of the forms that both have."""
    native = [word for sentence in model for word in sentence]
    foreign = [word for sentence in sentences for word in sentence]
    known = {word.tag.xpos for word in native}
    if sum(word.tag.xpos in known for word in foreign) >= _SAME_TAGSET * len(foreign):
        return sentences
    translator = _Translator(native, foreign)
    return [[word._replace(tag=translator.tag(word)) for word in sentence] for sentence in sentences]


class _Translator:
    """Expectation maximisation finds which native XPOS each foreign kind of tag stands for."""

    def __init__(self, native: Sequence[TaggedWord], foreign: Sequence[TaggedWord]) -> None:
        self.tags: dict[tuple[str, str], Counter[Tag]] = defaultdict(Counter)
        self.by_form: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        self.by_upos: dict[str, Counter[str]] = defaultdict(Counter)
        for word in native:
            self.tags[word.tag.upos, word.tag.xpos][word.tag] += 1
            self.by_form[word.form.lower(), word.tag.upos][word.tag.xpos] += 1
            self.by_upos[word.tag.upos][word.tag.xpos] += 1
        self.variety: dict[str, Counter[str]] = defaultdict(Counter)
        for (_, upos), seen in self.by_form.items():
            self.variety[upos].update(seen.keys())
        self.by_kind: dict[tuple[str, ...], dict[str, float]] = {}
        shared = [word for word in foreign if (word.form.lower(), word.tag.upos) in self.by_form]
        for _ in range(_ROUNDS):
            expected: dict[tuple[str, ...], dict[str, float]] = defaultdict(lambda: defaultdict(float))
            for word in shared:
                odds = self._odds(word)
                for xpos, each in odds.items():
                    expected[_kind(word)][xpos] += each / sum(odds.values())
            self.by_kind = expected

    def _odds(self, word: TaggedWord) -> dict[str, float]:
        totals, kind = self.by_upos[word.tag.upos], self.by_kind.get(_kind(word))
        seen = self.by_form.get((word.form.lower(), word.tag.upos))
        if seen is None:  # An unseen word is of a class that has many words.
            forms = self.variety[word.tag.upos]
            return {
                xpos: forms[xpos] / total * (kind.get(xpos, 0) if kind else total) for xpos, total in totals.items()
            }
        return {
            xpos: times / totals[xpos] ** 0.5 * (kind.get(xpos, 0) + 0.01 if kind else 1)
            for xpos, times in seen.items()
        }

    def tag(self, word: TaggedWord) -> Tag:
        odds = self._odds(word)
        if not odds:
            return word.tag._replace(xpos="")
        return _nearest_tag(self.tags[word.tag.upos, max(odds, key=odds.__getitem__)], features_of(word.tag))


def _kind(word: TaggedWord) -> tuple[str, ...]:
    return (word.tag.upos, word.tag.xpos, *features_of(word.tag))
