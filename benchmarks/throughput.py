"""Words a second and peak memory of the whole `tgc rec` command on real text, beside release 5b50155 and UDPipe.

    python benchmarks/throughput.py german de_gsd-ud-dev.conllu [--model de.udpipe] [--memory] [--jobs 2]

The sentences are drawn from the treebanks with a fixed seed, whatever their length. The release is taken from this
checkout's git history. Each command runs once on one word, to fill the caches of bytecode and of the dictionary.
"""

import argparse
import io
import os
import random
import re
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from measure import print_table

CHECKOUT = Path(__file__).resolve().parent.parent
RELEASE = "5b50155"
TAGGED = ("--format", "json", "--fragments", "--max-parses", "1")
RUNNING = ("--format", "conllu", "--dependencies", "--fragments", "--split", "--guess")


class Usage(NamedTuple):
    processor: float
    wall: float
    megabytes: float


class Corpus:
    """Treebank sentences, as a file of tagged words and as a file of paragraphs."""

    def __init__(self, sentences, folder):
        rows = [[line.split("\t") for line in re.findall(r"^\d+\t.*", block, re.MULTILINE)] for block in sentences]
        self.words = sum(map(len, rows))
        self.tagged, self.running = folder / f"{len(rows)}.conllu", folder / f"{len(rows)}.txt"
        blocks = ["".join("\t".join([*row[:6], *"____"]) + "\n" for row in own) + "\n" for own in rows]
        self.tagged.write_text("".join(blocks), encoding="utf-8")
        texts = [text_of(block, own) for block, own in zip(sentences, rows, strict=True)]
        paragraphs = [" ".join(texts[first : first + 10]) for first in range(0, len(texts), 10)]
        self.running.write_text("\n\n".join(paragraphs) + "\n", encoding="utf-8")


def text_of(block, rows):
    given = re.search(r"^# text = (.*)$", block, re.MULTILINE)
    return given[1] if given else " ".join(row[1] for row in rows)


def drawn(paths, count):
    """So many sentences. They repeat only if the files have too few."""
    blocks = [block for path in paths for block in path.read_text(encoding="utf-8").split("\n\n")]
    sentences = [block for block in blocks if re.search(r"^1\t", block, re.MULTILINE)]
    random.Random(0).shuffle(sentences)
    return [sentences[number % len(sentences)] for number in range(count)]


def unpacked_release(folder):
    archive = subprocess.run(["git", "archive", RELEASE], cwd=CHECKOUT, capture_output=True)
    if archive.returncode:
        sys.exit(f"This needs the git history, with {RELEASE}: {archive.stderr.decode().strip()}")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as tar:
        tar.extractall(folder / RELEASE, filter="data")
    return folder / RELEASE


def run(checkout, grammar, corpus, *flags):
    """One whole command. Its processor time includes its workers', and its memory is that of the largest process."""
    command = [sys.executable, "-m", "tgc", "rec", grammar]
    subprocess.run([*command, "Test", "--guess", "--format", "json"], cwd=checkout, capture_output=True)
    with tempfile.TemporaryFile() as errors:
        started = time.perf_counter()
        process = subprocess.Popen(
            [*command, "--input", corpus, *flags], cwd=checkout, stdout=subprocess.DEVNULL, stderr=errors
        )
        _, status, used = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1, 3):
            errors.seek(0)
            sys.exit(errors.read().decode())
    megabytes = used.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)
    return Usage(used.ru_utime + used.ru_stime, time.perf_counter() - started, megabytes)


def run_udpipe(model, corpus):
    from dependencies import run_udpipe

    _, seconds = run_udpipe(model, corpus.running.read_text(encoding="utf-8"), running=True)
    return Usage(seconds, seconds, 0)


def speed_table(args, corpus, folder):
    release = unpacked_release(folder)
    commands = {
        "tagged": lambda: run(CHECKOUT, args.grammar, corpus.tagged, *TAGGED),
        f"tagged, {RELEASE}": lambda: run(release, args.grammar, corpus.tagged, *TAGGED),
        "running text": lambda: run(CHECKOUT, args.grammar, corpus.running, *RUNNING),
    }
    if args.model:
        commands["running text, UDPipe"] = lambda: run_udpipe(args.model, corpus)
    rounds = [{name: command() for name, command in commands.items()} for _ in range(args.rounds)]
    best = {name: min(each[name] for each in rounds) for name in commands}
    rows = [
        [name, round(corpus.words / seconds), f"{best['tagged'].processor / seconds:.2f}", round(megabytes) or ""]
        for name, (seconds, _, megabytes) in best.items()
    ]
    print_table([f"{corpus.words} words", "Words a second", "Times the tagged speed", "Peak MB"], rows)


def size_table(args, corpora):
    rows = []
    for corpus in corpora:
        for name, path, flags in (("tagged", corpus.tagged, TAGGED), ("running text", corpus.running, RUNNING)):
            seconds, wall, megabytes = run(CHECKOUT, args.grammar, path, *flags, "--jobs", str(args.jobs))
            rows.append([name, corpus.words, round(corpus.words / seconds), f"{wall:.1f}", round(megabytes)])
    print_table([f"--jobs {args.jobs}", "Words", "Words a second", "Wall s", "Peak MB"], rows)


def main():
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    options.add_argument("grammar", choices=("german", "croatian"))
    options.add_argument("treebanks", type=Path, nargs="+", help="CoNLL-U")
    options.add_argument("--sentences", type=int, default=200)
    options.add_argument("--rounds", type=int, default=3, help="the fastest counts")
    options.add_argument("--model", type=Path, help="UDPipe's, as dependencies.py --running --model keeps it")
    options.add_argument("--memory", action="store_true", help="instead, compare the corpus with ten times as much")
    options.add_argument("--jobs", type=int, default=1, help="with --memory")
    args = options.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        corpus = Corpus(drawn(args.treebanks, args.sentences), folder)
        if args.memory:
            size_table(args, [corpus, Corpus(drawn(args.treebanks, 10 * args.sentences), folder)])
        else:
            speed_table(args, corpus, folder)


if __name__ == "__main__":
    main()
