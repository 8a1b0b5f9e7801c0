"""Score the sentence splitter and the words of CoNLL-U output against a treebank, without parsing.

    python benchmarks/splitting.py german de_gsd-ud-dev.conllu

The treebank's sentences are joined in paragraphs of ten. The scores are F1 by the CoNLL 2018 script (`udtools`).
"""

import argparse
import io
import re
import time
from pathlib import Path

from udtools import udeval

import tgc
from tgc.formats.conllu_output import Analysis, conllu_text
from tgc.formats.running_text import split_sentences
from tgc.loading.modules import grammar_of
from tgc.reader.decoding import Line


def with_flat_trees(conllu):
    """The scoring script wants a tree for each sentence."""
    rows = [line.split("\t") for line in conllu.split("\n")]
    return "\n".join("\t".join([*r[:6], str(int(r[0]) - 1), *r[7:]] if r[0].isdigit() else r) for r in rows)


def score(grammar, treebank):
    texts = re.findall(r"^# text = (.*)$", treebank.read_text(encoding="utf-8"), re.MULTILINE)
    paragraphs = "\n\n".join(" ".join(texts[at : at + 10]) for at in range(0, len(texts), 10))
    lines = [Line(number, text) for number, text in enumerate(paragraphs.split("\n"), 1)]
    started = time.process_time()
    sentences = list(split_sentences(lines, grammar.lexicon.words, grammar.conventions))
    seconds = time.process_time() - started
    output = "".join(conllu_text(each, Analysis(""), grammar) for each in sentences)
    gold = udeval.load_conllu_file(str(treebank))
    scores = udeval.evaluate(gold, udeval.load_conllu(io.StringIO(with_flat_trees(output)), "output", {}))
    figures = ", ".join(f"{name.lower()} {100 * scores[name].f1:.1f}" for name in ("Sentences", "Tokens", "Words"))
    print(f"{treebank.name}: {figures}; split at {len(gold.words) / seconds:,.0f} words per CPU second")


if __name__ == "__main__":
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    options.add_argument("grammar")
    options.add_argument("treebanks", type=Path, nargs="+")
    arguments = options.parse_args()
    for path in arguments.treebanks:
        score(grammar_of(tgc.load(arguments.grammar)), path)
