"""The features of a head and a dependent. They use only Universal Dependencies' tags, so they serve any language.

A feature is its template's name and the values that it found, with spaces between. Each name is a row of letters:
a capital asks about the head, and a small letter about the dependent.

    P p  part of speech          T t  that, with the kind of verb or pronoun     C c  case
    L l  lemma                   M m  marker: the function word that opens its phrase
    B b  the tag before it       A a  the tag after it                           S s  its place in its stretch
    d    direction               n    direction and distance                     r    direction and rank
    v    verbs between           k    commas and conjunctions between            g    agreement
    w    the tags between        X x  the tagger's own tag                       E e  the word's ending
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

ROOT = -1
_VERBS = ("VERB", "AUX")
_NOUNS = ("NOUN", "PROPN", "PRON")
_IN_NOUN_PHRASES = ("DET", "ADJ", "NUM", "ADV", "X", "SYM")
_OPENERS = ("ADP", "SCONJ", "CCONJ")
_PAUSE_MARKS = (",", ";", ":", "(", ")", "--", "–", "—")
_DISTANCES = "0123455666777777888888888"
_MOST_LISTED_BETWEEN = 3


class TaggedWord(NamedTuple):
    """A syntactic word or a punctuation mark with its likeliest tags."""

    form: str
    lemma: str
    upos: str
    xpos: str
    feats: Mapping[str, str]


class _Traits:
    """What the templates ask of one word."""

    def __init__(self, word: TaggedWord) -> None:
        feats = word.feats
        self.pos = word.upos
        self.lemma = "0" if word.form[:1].isdigit() else "_".join((word.lemma or word.form).lower().split())
        self.tag = _fine_tag(word)
        self.xpos = word.xpos[:5] or self.tag
        self.ending = word.form[-2:].lower().strip()
        self.case = feats.get("Case", "-")
        self.number = feats.get("Number", "")
        self.gender = feats.get("Gender", "")
        self.person = feats.get("Person", "3")
        self.marker = self.joiner = self.before = self.after = self.place = "-"


def _fine_tag(word: TaggedWord) -> str:
    feats = word.feats
    if word.upos in _VERBS:
        form = "Fin" if "Mood" in feats else feats.get("VerbForm") or ("Part" if "Tense" in feats else "Inf")
        return f"{word.upos}.{form}"
    if word.upos == "PUNCT":
        return word.form[:1]
    if "Rel" in feats.get("PronType", ""):
        return f"{word.upos}.Rel"
    if word.upos == "ADJ":
        return "ADJ.Part" if feats.get("VerbForm") == "Part" else "ADJ" if "Case" in feats else "ADJ.Bare"
    return f"{word.upos}.Refl" if "Reflex" in feats and "Poss" not in feats else word.upos


class PairFeatures:
    """The features of the pairs of one sentence's words. The head `ROOT` stands above the sentence."""

    def __init__(self, words: Sequence[TaggedWord]) -> None:
        self.traits = traits = [_Traits(word) for word in words]
        self.tags = [word.tag for word in traits]
        for word, before, after in zip(traits, ["^", *self.tags], [*self.tags[1:], "$"], strict=False):
            word.before, word.after = before, after
        self._finite = _running_count(tag.endswith(".Fin") for tag in self.tags)
        self._verbs = _running_count(word.pos == "VERB" for word in traits)
        self._stops = _running_count(word.form in _PAUSE_MARKS for word in words)
        self._conjunctions = _running_count(word.pos == "CCONJ" for word in traits)
        self._nouns = _running_count(word.pos in _NOUNS for word in traits)
        self._mark_phrases()
        self._mark_stretches()

    def _mark_phrases(self) -> None:
        """Find the adposition, and the conjunction or comma, that stand before each noun phrase."""
        marker = joiner = "-"
        for word in self.traits:
            word.marker, word.joiner = marker, joiner
            if word.pos == "ADP":
                marker = word.lemma
            elif word.pos in _OPENERS or word.tag in _PAUSE_MARKS:
                marker, joiner = "-", word.lemma if word.pos != "PUNCT" or joiner == "-" else joiner
            elif word.pos not in _IN_NOUN_PHRASES and word.tag not in "\"„“'-" and word.after not in ("PROPN", "-"):
                marker = joiner = "-"

    def _mark_stretches(self) -> None:
        """A stretch runs from one comma or subordinating word to the next, and is roughly a clause."""
        stretches: list[list[_Traits]] = [[]]
        for word in self.traits:
            opens = word.pos == "SCONJ" or word.tag.endswith(".Rel")
            if word.lemma in _PAUSE_MARKS or (opens and len(stretches[-1]) > 2):
                stretches.append([])
            stretches[-1].append(word)
        for stretch in stretches:
            verbs = [word for word in stretch if word.pos in _VERBS]
            kinds = "".join(sorted({word.pos[0] + ("f" if word.tag.endswith("Fin") else "") for word in verbs}))
            opener, passed = "-", 0
            for number, word in enumerate(stretch):
                if word.tag.endswith(".Rel") and number < 4:
                    opener = "rel"
                elif word.pos == "SCONJ" or (word.pos == "CCONJ" and (passed or number < 2)):
                    opener = word.lemma
                if word.pos in _VERBS:
                    word.marker = opener
                    passed += 1
                side = "0" if not passed else "2" if passed == len(verbs) else "1"
                word.place = f"{kinds}{side}{'' if opener == '-' else '+'}"

    def _between(self, head: int, dependent: int) -> tuple[str, str, str, str, str]:
        """The direction; that with the distance; and the verbs, the joints and the nouns between two words."""
        first, last, side = (head + 1, dependent, ">") if head < dependent else (dependent + 1, head, "<")
        finite, verbs = self._finite[last] - self._finite[first], self._verbs[last] - self._verbs[first]
        stops, joins = self._stops[last] - self._stops[first], self._conjunctions[last] - self._conjunctions[first]
        nouns = self._nouns[last] - self._nouns[first]
        return (
            side,
            side + _DISTANCES[last - first : last - first + 1],
            f"{side}{finite if finite < 2 else 2}{verbs if verbs < 2 else 2}",
            f"{side}{stops if stops < 2 else 2}{1 if joins else 0}",
            f"{side}{nouns if nouns < 3 else 3}",
        )

    def of_head(self, head: int, dependent: int, rank: int) -> list[str]:
        """What tells whether a word depends on another. `rank` counts the words of the head's class between them."""
        d = self.traits[dependent]
        if head == ROOT:
            return self._of_root(d, dependent)
        h = self.traits[head]
        side, far, verbs, joints, nouns = self._between(head, dependent)
        tags, both, agree = f"{h.tag} {d.tag}", f"{h.pos} {d.pos}", _agreement(h, d)
        found = [
            f"Ttr {tags} {side}{rank}",
            f"Ttn {tags} {far}",
            f"Ttv {tags} {verbs}",
            f"Ttk {tags} {joints}",
            f"Ppvk {both} {verbs}{joints}",
            f"Ppo {both} {nouns}{joints}",
            f"Ppgd {both} {agree}{side}",
            f"PpCcd {both} {h.case} {d.case}{side}",
            f"Xxd {h.xpos} {d.xpos}{side}",
            f"Ltd {h.lemma} {d.tag}{side}",
            f"Tld {h.tag} {d.lemma}{side}",
            f"Pln {h.pos} {d.lemma}{far}",
            f"Ll {h.lemma} {d.lemma}",
            f"PpAbd {both} {h.after} {d.before}{side}",
            f"PpBad {both} {h.before} {d.after}{side}",
            f"PpAd {both} {h.after}{side}",
            f"PpBd {both} {h.before}{side}",
            f"Ppad {both} {d.after}{far if far[1:] < '2' else side}",
            f"Ppbd {both} {d.before}{side}",
            f"TpSk {h.tag} {d.pos} {h.place}{joints}",
            f"PpSsd {both} {h.place} {d.place}{side}",
            f"PpMd {both} {h.marker}{side}",
            f"Ppmr {both} {d.marker}{side}{rank}",
            f"PpcMj {both} {d.case} {h.marker != '-':d}{d.marker != '-':d} {d.joiner}{side}{rank}",
        ]
        if d.marker != "-":
            found += (f"Lm {h.lemma} {d.marker}", f"Ttmv {tags} {d.marker}{verbs}", f"Plm {h.pos} {d.lemma} {d.marker}")
        if d.joiner != "-" or d.pos in _VERBS:
            same = f"{h.marker == d.marker:d}{h.lemma == d.lemma:d}{h.ending == d.ending:d}"
            found += (f"Ttjg {tags} {d.joiner} {agree}{side}", f"Ppj= {both} {d.joiner} {same}{side}")
        if 1 < abs(head - dependent) <= _MOST_LISTED_BETWEEN + 1:
            found.append(f"Ppw {both}{side} {' '.join(self.tags[min(head, dependent) + 1 : max(head, dependent)])}")
        return found

    def _of_root(self, d: _Traits, position: int) -> list[str]:
        finite, verbs, stops = self._finite, self._verbs, self._stops
        before = f"{min(finite[position], 2)}{min(verbs[position], 2)}"
        return [
            f"root.tv {d.tag} {before} {min(verbs[-1] - verbs[position + 1], 1)}",
            f"root.tk {d.tag} {min(stops[position], 2)} {min(finite[-1], 2)}",
            f"root.ts {d.tag} {d.place}",
            f"root.tsv {d.tag} {d.place} {before}",
            f"root.tm {d.tag} {d.marker}",
            f"root.tcj {d.tag} {d.case} {d.joiner} {d.marker != '-':d}",
            f"root.tb {d.tag} {d.before}",
            f"root.ta {d.tag} {d.after}",
            f"root.l {d.lemma}",
            f"root.to {d.tag} {min(self._nouns[position], 3)} {min(verbs[-1], 1)}",
        ]

    def of_relation(self, head: int, dependent: int) -> list[str]:
        """What tells the relation of a word to its head."""
        h, d = self.traits[head], self.traits[dependent]
        side, far, verbs, joints, nouns = self._between(head, dependent)
        marked = f"{d.marker != '-':d}"
        return [
            f"Ttd {h.tag} {d.tag}{side}",
            f"Ppn {h.pos} {d.pos}{far}",
            f"Ppcm {h.pos} {d.pos} {d.case} {marked}",
            f"Ppg {h.pos} {d.pos} {_agreement(h, d)}{marked}{side}",
            f"Ppk {h.pos} {d.pos} {joints} {d.joiner}",
            f"Ppo {h.pos} {d.pos} {nouns}{marked}",
            f"Tpsv {h.tag} {d.pos} {d.place}{verbs}",
            f"Pm {h.pos} {d.pos} {d.marker}",
            f"Pl {h.pos} {d.lemma}",
            f"ld {d.lemma}{side} {d.case}",
            f"Lp {h.lemma} {d.pos} {d.case}",
            f"x {d.xpos}",
            f"tb {d.tag} {d.before}",
            f"ta {d.tag} {d.after}",
            f"TSp {h.tag} {h.place} {d.pos}",
        ]


def _agreement(head: _Traits, dependent: _Traits) -> str:
    if head.pos in _VERBS:
        return f"{head.number == dependent.number:d}{head.person == dependent.person:d}{dependent.case}"
    return f"{head.case == dependent.case:d}{head.number == dependent.number:d}{head.gender == dependent.gender:d}"


def _running_count(flags: Iterable[bool]) -> list[int]:
    return list(accumulate(flags, initial=0))
