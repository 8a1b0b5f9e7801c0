"""Score a bundled grammar on tagged real text, through the `tgc` command on PATH.

    python benchmarks/score_corpus.py fields german *.conllup
    python benchmarks/score_corpus.py trees croatian hr_set-ud-dev.conllu

The parser is given form, lemma, tags and features only, and its first parse is scored.
Punctuation is never scored. The last line printed is the result as JSON.

fields  Per word, the innermost clause-level field against the TopF column, with --fragments.
        A pheno label counts if it is, or ends in "_" and, one of vf cf mf vc nf lv koord.
trees   On sentences of up to 15 words: coverage (full parses); phrase_recall (gold subject, object,
        oblique and modifier phrases of 2+ words that are constituents); and, of the covered
        sentences, how many are rejected once shuffled (8+ words) or with a clitic put first.
"""

import json
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

FIELDS = {"vf": "VF", "cf": "LK", "mf": "MF", "vc": "RK", "nf": "NF", "lv": "LV", "koord": "KOORD"}
CLITICS = "sam si smo ste su ću ćeš će ćemo ćete bih bi bismo biste se ga mu joj ih im"
NOMINAL_RELATIONS = {"nsubj", "obj", "iobj", "obl", "nmod"}


def read(paths):
    blocks = [b for path in paths for b in Path(path).read_text(encoding="utf-8").split("\n\n")]
    sentences = [[line.split("\t") for line in b.splitlines() if re.match(r"\d+\t", line)] for b in blocks]
    return [s for s in sentences if s]


def is_word(token):
    return token[3] != "PUNCT" and not token[4].startswith("$")


def parse(grammar, sentences, *flags):
    rows = ["".join("\t".join([str(i), *t[1:6], *"____"]) + "\n" for i, t in enumerate(s, 1)) for s in sentences]
    return first_parses(grammar, "input.conllu", rows, *flags)


def first_parses(grammar, name, sentences, *flags):
    """The command's results for a file of that name with these sentences."""
    if not sentences:
        return []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_text("\n".join(sentences) + "\n", encoding="utf-8")
        command = ["tgc", "rec", grammar, "--input", str(path), "--format", "json", "--max-parses", "1", *flags]
        done = subprocess.run(command, capture_output=True, encoding="utf-8")
    results = [json.loads(line) for line in done.stdout.splitlines()]
    if len(results) != len(sentences):
        sys.exit(f"{len(results)} results for {len(sentences)} sentences: {done.stderr.strip()[-150:]}")
    return results


def positions(sentence, result):
    """The token index of each parsed word; the parser may have dropped punctuation."""
    tokens = iter(enumerate(sentence))
    return [next(i for i, t in tokens if t[1].casefold() == word.casefold()) for word in result["words"]]


def walk(node):
    yield node
    for child in node.get("children", []):
        yield from walk(child)


def percent(part, whole):
    return round(100 * part / whole, 1) if whole else None


def field_f1(sentences, predictions):
    right = gold_count = predicted_count = 0
    for sentence, predicted in zip(sentences, predictions, strict=False):
        for i, token in enumerate(sentence):
            if is_word(token):
                gold = token[-1].split("-")[-1]
                gold_count += gold in FIELDS.values()
                predicted_count += i in predicted
                right += predicted.get(i) == gold
    return percent(2 * right, gold_count + predicted_count)


def score_fields(grammar, sentences, *flags, tags=True):
    start = time.perf_counter()
    given = sentences if tags else [[[*token[:2], *"____"] for token in sentence] for sentence in sentences]
    results = parse(grammar, given, "--fragments", *flags)
    seconds, predictions = time.perf_counter() - start, []
    for sentence, result in zip(sentences, results, strict=False):
        predicted = {}
        for best in result["parses"][:1]:
            at = positions(sentence, result)
            for node in walk(best["fields"]):
                if field := FIELDS.get(node["label"].split("_")[-1]):
                    predicted.update({at[i]: field for i in range(node["start"], node["end"])})
        predictions.append(predicted)
    return {
        "sentences": len(sentences),
        "field_f1": field_f1(sentences, predictions),
        "coverage": percent(sum(r["status"] == "ok" for r in results), len(results)),
        "words_per_second": round(sum(map(len, sentences)) / seconds),
    }


def gold_phrases(sentence):
    def subtree(i):
        below = [subtree(j) for j, t in enumerate(sentence) if t[6] == str(i + 1)]
        return frozenset([i] * is_word(sentence[i])).union(*below)

    heads = [i for i, t in enumerate(sentence) if t[7].split(":")[0] in NOMINAL_RELATIONS]
    return {phrase for phrase in map(subtree, heads) if len(phrase) > 1}


def score_trees(grammar, sentences):
    short = [s for s in sentences if sum(map(is_word, s)) <= 15]
    covered = [(s, r) for s, r in zip(short, parse(grammar, short), strict=False) if r["status"] == "ok"]
    rng, found, wanted, shuffled, fronted = random.Random(0), 0, 0, [], []
    for sentence, result in covered:
        at = positions(sentence, result)
        built = {
            frozenset(at[i] for i in n["yield"] if is_word(sentence[at[i]])) for n in walk(result["parses"][0]["tree"])
        }
        gold = gold_phrases(sentence)
        found, wanted = found + len(gold & built), wanted + len(gold)
        words = [t for t in sentence if is_word(t)]
        if len(words) >= 8:
            shuffled.append(rng.sample(words, len(words)) + [t for t in sentence[-1:] if not is_word(t)])
        clitics = [t for t in sentence[1:] if t[1] in CLITICS.split() and t[3] in ("AUX", "PRON")]
        if grammar == "croatian" and clitics:
            fronted.append([clitics[0], *(t for t in sentence if t is not clitics[0])])

    def rejected(bad):
        return percent(sum(r["status"] == "no_parse" for r in parse(grammar, bad)), len(bad))

    return {
        "sentences": len(short),
        "coverage": percent(len(covered), len(short)),
        "phrase_recall": percent(found, wanted),
        "shuffled_rejected": rejected(shuffled),
        "clitic_first_rejected": rejected(fronted),
    }


if __name__ == "__main__":
    mode, grammar, *paths = sys.argv[1:]
    print(json.dumps({"fields": score_fields, "trees": score_trees}[mode](grammar, read(paths))))
