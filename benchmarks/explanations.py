"""How often the first reason of `tgc explain` is the right one, for good sentences that are spoilt in a known way.

    python benchmarks/explanations.py german TREEBANK.conllu ... [--part tuning] [--each 60] [--show]
    python benchmarks/explanations.py german TREEBANK.conllu ... --speed

The good sentences are those of the grammar's suite and of the treebanks that have a finite verb and parse as typed
text. Half of them, by a checksum, are held out: look at the `tuning` part alone while you change costs or wording.
A spoilt sentence counts only if it has no parse.

    form     a word becomes another form of its lemma, which by the treebanks differs in one feature
             right: a clash in such a feature, among whose words is the changed one
    dropped  a word is left out with all that depend on it in the best parse
             right: something is missing
    moved    a word goes to any other place
             right: an order, among whose words is the moved one, or which gives the good sentence back
"""

import argparse
import random
import re
import resource
import statistics
import subprocess
import sys
import zlib
from collections import Counter, defaultdict
from pathlib import Path
from typing import NamedTuple

from measure import print_table

import tgc
from tgc.loading.load import locate
from tgc.loading.modules import installed_parser

SEED = 16
FEATURES = ("Case", "Number", "Person", "Gender")
SHORT, LONG = range(3, 11), range(18, 21)
KINDS = {"form": "clash", "dropped": "missing", "moved": "order"}
PLAIN = re.compile(r"[^\W\d]+(,? [^\W\d]+)*[.?!]")


class Analysis(NamedTuple):
    lemma: str
    upos: str
    feats: dict


class Good(NamedTuple):
    """`tokens` are words and marks, the first in lower case unless it is a noun or a name. Each has its `analyses`."""

    tokens: list
    analyses: list
    phrases: list
    has_dictionary_word: bool


class Spoilt(NamedTuple):
    text: str
    original: str
    word: str = ""
    features: frozenset = frozenset()


def analysis_of(lemma, upos, feats):
    return Analysis(lemma, upos, dict(pair.split("=") for pair in feats.split("|") if "=" in pair))


class Treebanks:
    """`sentences` has the analyses of each text's words, and `forms` the analyses of each lemma's forms."""

    def __init__(self, paths):
        self.sentences, self.forms = {}, defaultdict(lambda: defaultdict(set))
        for line in (line for path in paths for line in path.read_text("utf-8").splitlines()):
            cells = line.split("\t")
            if line.startswith("# text = "):
                words = self.sentences[line.removeprefix("# text = ")] = []
            elif cells[0].isdecimal():
                words.append((cells[1], analysis_of(cells[2], cells[3], cells[5])))
                if cells[0] != "1" and cells[1].isalpha():
                    self.forms[cells[2], cells[3]][cells[1]].add(cells[5])

    def other_forms(self, word, own):
        """Each with the features in which it may be all that differs."""
        found = defaultdict(set)
        for form, tags in self.forms[own.lemma, own.upos].items():
            if form.lower() != word.lower() and form.islower() == word.islower() and not form.isupper():
                for other in (analysis_of("", "", feats).feats for feats in tags):
                    names = {name for name in own.feats.keys() & other.keys() if own.feats[name] != other[name]}
                    if len(names) == 1 and names <= set(FEATURES):
                        found[form].add(names.pop().lower())
        return found


def nodes_of(tree):
    for node in (nodes := [tree]):
        nodes += node.get("children", ())
    return nodes


def phrases_of(dependencies, places):
    """The places of each word with all that depend on it."""
    phrases = [[] for _ in dependencies]
    for word, place in enumerate(places):
        while word is not None:
            phrases[word].append(place)
            word = dependencies[word]["head"]
    return phrases


def good_sentences(parser, texts, treebanks, lengths):
    lexicon = installed_parser(parser).grammar.lexicon
    for text in texts:
        if not (PLAIN.fullmatch(text) and len(text.split()) in lengths):
            continue
        tokens = re.findall(r"\w+|\S", text)
        tagged = zip(tokens, lexicon.dictionary.analyses(tokens), strict=True)
        words = treebanks.sentences.get(text) or [
            (token, analysis_of(own[0].lemma, own[0].tag.upos, own[0].tag.feats)) for token, own in tagged if own
        ]
        if not any(analysis.feats.get("VerbForm") == "Fin" or "Mood" in analysis.feats for _, analysis in words):
            continue
        result = parser.analyse(text, max_parses=1, timeout=0, max_edges=50_000)
        if result.status == "ok":
            analyses = [dict(words).get(token) if tokens.count(token) == 1 else None for token in tokens]
            if not analyses[0] or analyses[0].lemma.islower() or analyses[0].upos not in ("NOUN", "PROPN"):
                tokens[0] = tokens[0].lower()
            parse = result.parses[0].to_dict()
            has_dictionary_word = any(node.get("dictionary") for node in nodes_of(parse["tree"]))
            yield Good(tokens, analyses, phrases_of(parse["dependencies"], result.positions), has_dictionary_word)


def written(tokens):
    text = re.sub(r" (?=[,.?!])", "", " ".join(tokens))
    return text[0].upper() + text[1:]


def is_tidy(tokens):
    return tokens[0].isalpha() and not re.search(r", \W", " ".join(tokens))


def spoil(good, how, treebanks, chance):
    tokens, original = list(good.tokens), written(good.tokens)
    at = chance.choice([index for index, token in enumerate(tokens) if token.isalpha()])
    if how == "form":
        forms = good.analyses[at] and treebanks.other_forms(tokens[at], good.analyses[at])
        if not forms:
            return None
        tokens[at] = chance.choice(sorted(forms))
        return Spoilt(written(tokens), original, tokens[at], frozenset(forms[tokens[at]]))
    if how == "moved":
        word = tokens.pop(at)
        tokens.insert(chance.randrange(len(tokens)), word)
        return Spoilt(written(tokens), original, word) if is_tidy(tokens) else None
    span = chance.choice(good.phrases)
    kept = [token for index, token in enumerate(tokens) if index not in span]
    is_phrase = span[-1] - span[0] == len(span) - 1 and all(tokens[index].isalpha() for index in span)
    return Spoilt(written(kept), original) if is_phrase and len(span) < len(kept) and is_tidy(kept) else None


def spoilt_sentences(parser, goods, how, treebanks, count):
    """At most two from each good sentence."""
    found, chance = {}, random.Random(f"{SEED} {how}")
    for good in goods * 2:
        for _ in range(5):
            spoilt = spoil(good, how, treebanks, chance)
            is_new = spoilt and spoilt.text not in found
            if is_new and parser.analyse(spoilt.text, max_parses=1, timeout=0, max_edges=50_000).status == "no_parse":
                found[spoilt.text] = spoilt
                break
        if len(found) == count:
            break
    return list(found.values())


def is_right(how, spoilt, words, reason):
    if reason.kind != KINDS[how]:
        return False
    named = [words[position].lower() for position in reason.words]
    if how == "form":
        return spoilt.word.lower() in named and reason.feature in spoilt.features
    return how == "dropped" or spoilt.word.lower() in named or reason.correction == spoilt.original


def sources(arguments, parser, treebanks, lengths, most):
    """The good sentences of the chosen part, as those of listed words alone and those with a dictionary word."""
    suite = (locate(arguments.grammar).parent / "suite.txt").read_text("utf-8").splitlines()
    found = {"listed": [], "dictionary": []}
    for name, texts in (("listed", suite), ("dictionary", treebanks.sentences)):
        part = sorted({text for text in texts if zlib.crc32(text.encode()) % 2 == (arguments.part == "held-out")})
        random.Random(SEED).shuffle(part)
        for good in good_sentences(parser, part, treebanks, lengths):
            if good.has_dictionary_word == (name == "dictionary"):
                found[name].append(good)
            if len(found[name]) == most:
                break
    return found


def accuracy(arguments, parser, treebanks):
    counts = defaultdict(Counter)
    for name, goods in sources(arguments, parser, treebanks, SHORT, 2 * arguments.each).items():
        for how in KINDS:
            for spoilt in spoilt_sentences(parser, goods, how, treebanks, arguments.each):
                found = tgc.explain(arguments.grammar, spoilt.text)
                verdicts = [is_right(how, spoilt, found.words, reason) for reason in found.reasons]
                outcome = "first" if any(verdicts[:1]) else "later" if any(verdicts) else "wrong"
                for key in ((name, how), ("all", how), ("all", "all")):
                    counts[key][outcome] += 1
                if arguments.show and outcome != "first":
                    said = [f"{reason.message} => {reason.correction}" for reason in found.reasons[:2]]
                    print(how, spoilt.text, spoilt.word, *spoilt.features, "|", " | ".join(said))
    rows = [
        (
            *key,
            own.total(),
            *[round(100 * right / own.total()) for right in (own["first"], own["first"] + own["later"])],
        )
        for key, own in sorted(counts.items(), reverse=True)
    ]
    print_table(("words", "error", "sentences", "first is right %", "one is right %"), rows)


def process_seconds(*arguments):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([sys.executable, "-m", "tgc", *arguments], capture_output=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def speed(arguments, parser, treebanks):
    """Whole processes, after a first run that fills the caches."""
    rows = []
    process_seconds("explain", arguments.grammar, "")
    for lengths in (SHORT, LONG):
        for name, goods in sources(arguments, parser, treebanks, lengths, 6).items():
            texts = [each.text for how in KINDS for each in spoilt_sentences(parser, goods, how, treebanks, 3)]
            if texts:
                times = [process_seconds("explain", arguments.grammar, text) for text in texts]
                ratios = [
                    own / process_seconds("rec", arguments.grammar, text)
                    for own, text in zip(times, texts, strict=True)
                ]
                figures = [
                    f"{summary(values):.2f}" for values in (times, ratios) for summary in (statistics.median, max)
                ]
                rows.append((name, f"{lengths[0]}-{lengths[-1]}", len(texts), *figures))
    print_table(("words", "length", "sentences", "median s", "most s", "median / rec", "most / rec"), rows)


if __name__ == "__main__":
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    options.add_argument("grammar")
    options.add_argument("treebanks", type=Path, nargs="+")
    options.add_argument("--part", choices=("tuning", "held-out"), default="held-out")
    options.add_argument("--each", type=int, default=60, help="sentences for each kind of error and of words")
    options.add_argument("--show", action="store_true", help="print the sentences whose first reason is wrong")
    options.add_argument("--speed", action="store_true", help="measure whole processes against tgc rec")
    arguments = options.parse_args()
    (speed if arguments.speed else accuracy)(arguments, tgc.load(arguments.grammar), Treebanks(arguments.treebanks))
