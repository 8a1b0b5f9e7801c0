"""Corpus runs: the speed-up from `--jobs`, and peak memory at one and ten times the size.

    python benchmarks/corpus.py [--grammar GRAMMAR --input FILE] [--sentences N] [--jobs N]

Without --input, the corpus is drawn with a fixed seed from a small German sentence pattern.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SUBJECTS = ["der Mann", "die Frau", "das Kind", "der kluge Mann", "die kluge Frau", "der Mann, der lacht,", "er"]
OBJECTS = ["das Buch", "den Mann", "die Frau", "den Aufsatz", "das Kind, das schläft,", "das interessante Buch"]
ADJUNCTS = ["", "oft", "heute", "mit dem Kind", "in der Stadt", "heute mit der Frau"]
CLAUSES = ["{0} sieht {2} {1}", "{0} will {1} {2} sehen", "{0} hat {2} {1} gesehen", "dass {0} {1} {2} kennt"]


def invented(count: int) -> str:
    rng = random.Random(0)
    clauses = (rng.choice(CLAUSES).format(*map(rng.choice, (SUBJECTS, OBJECTS, ADJUNCTS))) for _ in range(count))
    return "".join(" ".join(clause.split()).rstrip(",") + ".\n" for clause in clauses)


def measure(grammar: str, corpus: Path, jobs: int) -> tuple[int, float, float, float]:
    """Sentences, wall seconds, processor seconds of all processes, and the largest process's peak megabytes."""
    command = [sys.executable, "-m", "tgc", "rec", grammar, "--input", str(corpus), "--jobs", str(jobs)]
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        start = time.perf_counter()
        process = subprocess.Popen([*command, "--format", "json", "--max-parses", "1"], stdout=out, stderr=err)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        if process.returncode not in (0, 1, 3):
            sys.exit(err.read().decode())
        megabytes = usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)
        return sum(1 for _ in out), wall, usage.ru_utime + usage.ru_stime, megabytes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--grammar", default="german")
    parser.add_argument("--input", type=Path, help="a UTF-8 corpus, which is repeated for the larger size")
    parser.add_argument("--sentences", type=int, default=500, help="the smaller size of the invented corpus")
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--rounds", type=int, default=3, help="the fastest counts")
    args = parser.parse_args()
    walls, processors = {}, {}
    with tempfile.TemporaryDirectory() as folder:
        corpus = Path(folder, "corpus" + (args.input.suffix if args.input else ".txt"))
        corpus.touch()
        measure(args.grammar, corpus, 1)  # Compile before timing.
        print(f"{'sentences':>10}{'jobs':>6}{'wall s':>9}{'processor s':>13}{'peak MB':>9}")
        for times in (1, 10):
            with corpus.open("w", encoding="utf-8") as file:
                if args.input:
                    file.writelines([args.input.read_text(encoding="utf-8") + "\n"] * times)
                else:
                    file.write(invented(args.sentences * times))
            runs = {1: [], args.jobs: []}
            for jobs in [*runs] * args.rounds:
                runs[jobs].append(measure(args.grammar, corpus, jobs))
            for jobs in runs:
                count, walls[jobs], processors[jobs], megabytes = min(runs[jobs])
                print(f"{count:>10}{jobs:>6}{walls[jobs]:>9.2f}{processors[jobs]:>13.2f}{megabytes:>9.1f}", flush=True)
    print(f"--jobs {args.jobs} is {walls[1] / walls[args.jobs]:.2f} times as fast on the larger corpus.")
    ceiling = args.jobs * processors[1] / processors[args.jobs]
    print(f"By processor time, {args.jobs} idle cores would allow at most {ceiling:.2f} times.")


if __name__ == "__main__":
    main()
