"""Score TGC and UDPipe 1 on the same held-out treebank, in one run, by the measures of the CoNLL 2018 shared task.

    python benchmarks/dependencies.py GRAMMAR HELD_OUT.conllu TRAIN.conllu ... [--running] [--model FILE]

GRAMMAR must have learnt from the TRAIN files alone; benchmarks/held_out.py splits the data. UDPipe (`ufal.udpipe`) is
trained on them with its default settings, which takes from minutes to an hour, so --model keeps the result.
Both get the gold words and tags or, with --running, the text in paragraphs of ten sentences.
"""

import argparse
import io
import re
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from measure import print_table
from udtools import udeval
from ufal import udpipe

METRICS = ("Sentences", "UPOS", "UAS", "LAS")


def without_trees(gold):
    rows = [line.split("\t") for line in gold.splitlines() if not line.startswith("#")]
    return "".join("\t".join([*row[:6], *"____"]) + "\n" if len(row) == 10 else "\n" for row in rows)


def paragraphs(gold):
    texts = re.findall(r"^# text = (.*)$", gold, re.MULTILINE)
    return "\n\n".join(" ".join(texts[first : first + 10]) for first in range(0, len(texts), 10)) + "\n"


def run_tgc(grammar, text, running):
    """The output, and the CPU seconds of the whole command."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "input.txt" if running else "input.conllu")
        path.write_text(text, encoding="utf-8")
        command = [sys.executable, "-m", "tgc", "rec", grammar, "--format", "conllu", "--dependencies", "--fragments"]
        command += ["--split", "--guess"] if running else []
        subprocess.run([*command, "--input", "-"], input=b"Test", capture_output=True)  # This fills the caches.
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        done = subprocess.run([*command, "--input", path], capture_output=True, encoding="utf-8")
    if not done.stdout:
        sys.exit(done.stderr)
    return done.stdout, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def train_udpipe(paths, running, model):
    sentences, error = udpipe.Sentences(), udpipe.ProcessingError()
    for path in paths:
        reader = udpipe.InputFormat.newConlluInputFormat()
        reader.setText(path.read_text(encoding="utf-8"))
        while reader.nextSentence(sentence := udpipe.Sentence(), error):
            sentences.append(sentence)
    front = udpipe.Trainer.DEFAULT if running else udpipe.Trainer.NONE
    trained = udpipe.Trainer.train("morphodita_parsito", sentences, udpipe.Sentences(), front, front, "", error)
    if error.occurred():
        sys.exit(error.message)
    model.write_bytes(trained if isinstance(trained, bytes) else trained.encode("utf-8", "surrogateescape"))


def run_udpipe(path, text, running):
    started, model = time.process_time(), udpipe.Model.load(str(path))
    tagger = udpipe.Pipeline.DEFAULT if running else udpipe.Pipeline.NONE
    pipeline = udpipe.Pipeline(model, "tokenize" if running else "conllu", tagger, udpipe.Pipeline.DEFAULT, "conllu")
    return pipeline.process(text), time.process_time() - started


def trees(text):
    """Each sentence's heads and universal relations."""
    blocks = [re.findall(r"^\d+\t.*", block, re.MULTILINE) for block in text.strip().split("\n\n")]
    return [[(int(cells[6]), cells[7].split(":")[0]) for cells in (row.split("\t") for row in rows)] for rows in blocks]


def crossing(tree):
    """The arcs that pass over a word which does not depend on their head."""

    def is_under(word, head):
        while word not in (0, head):
            word = tree[word - 1][0]
        return word == head

    return {
        (word, head, relation)
        for word, (head, relation) in enumerate(tree, 1)
        if not all(is_under(between, head) for between in range(min(word, head) + 1, max(word, head)))
    }


def crossing_scores(gold, output):
    """Labelled precision and recall on crossing arcs."""
    pairs = [(crossing(a), crossing(b)) for a, b in zip(trees(gold), trees(output), strict=True)]
    right = sum(len(wanted & found) for wanted, found in pairs)
    wanted, found = (sum(map(len, side)) for side in zip(*pairs, strict=True))
    return [f"{right} of {found}", f"{right} of {wanted}"]


def main():
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    options.add_argument("grammar")
    options.add_argument("held_out", type=Path)
    options.add_argument("train", type=Path, nargs="*", help="without any, and without a --model, TGC is scored alone")
    options.add_argument("--running", action="store_true")
    options.add_argument("--model", type=Path, help="where UDPipe's model is kept")
    args = options.parse_args()
    gold = args.held_out.read_text(encoding="utf-8")
    text = paragraphs(gold) if args.running else without_trees(gold)
    with tempfile.TemporaryDirectory() as folder:
        model = args.model or Path(folder, "model")
        if args.train and not model.exists():
            train_udpipe(args.train, args.running, model)
        runs = {"TGC": run_tgc(args.grammar, text, args.running)}
        runs |= {"UDPipe": run_udpipe(model, text, args.running)} if model.exists() else {}
    wanted, rows = udeval.load_conllu_file(str(args.held_out)), []
    for name, (output, seconds) in runs.items():
        scores = udeval.evaluate(wanted, udeval.load_conllu(io.StringIO(output), name, {}))
        crossed = ["", ""] if args.running else crossing_scores(gold, output)
        rows.append(
            [name, *[f"{100 * scores[m].f1:.1f}" for m in METRICS], *crossed, round(len(wanted.words) / seconds)]
        )
    print_table(["Parser", *METRICS, "Crossing: precision", "recall", "Words a second"], rows)


if __name__ == "__main__":
    main()
