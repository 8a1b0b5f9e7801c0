"""Compare a generated parser with NLTK's FeatureChartParser and, if installed, tabled SWI-Prolog.

All three have the same German fragment and must find the same number of readings, building every tree. Each round
starts a new process for each parser, and that process sees each sentence once. TGC builds its tables as sentences
need them, so it is timed twice: "cold", with no warm-up, and "in use", where the process has first parsed the other
half of the sentences. A sentence's time is its median over the rounds; a ratio is the median of the sentences' ratios.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from measure import FRAGMENT, compile_grammar, in_fresh_process, print_table, sentences, time_all_trees, timed

BANDS = ((3, 8), (9, 16), (17, 30), (3, 30))
PROLOG_DRIVER = """
main :- forall(sentence(Words), (
    statistics(cputime, Start), readings(Words, N), statistics(cputime, End),
    Milliseconds is (End - Start) * 1000, format("~d ~6f~n", [N, Milliseconds]))).
"""


def time_nltk(inputs):
    from nltk.grammar import FeatureGrammar
    from nltk.parse import FeatureChartParser

    parser = FeatureChartParser(FeatureGrammar.fromstring((FRAGMENT / "fragment.fcfg").read_text(encoding="utf-8")))
    return [timed(lambda words: len(list(parser.parse(words))), words) for words in inputs]


def time_prolog(folder, inputs):
    facts = "".join(f"sentence([{', '.join(words)}]).\n" for words in inputs)
    program = folder / "driver.pl"
    program.write_text((FRAGMENT / "fragment_dcg.pl").read_text(encoding="utf-8") + facts + PROLOG_DRIVER, "utf-8")
    run = subprocess.run(["swipl", "-q", "-g", "main", "-t", "halt", program], stdout=subprocess.PIPE, check=True)
    return [(int(count), float(time)) for count, time in map(bytes.split, run.stdout.splitlines())]


def time_in_use(generated, inputs):
    results = [None] * len(inputs)
    for half in (0, 1):
        others, own = inputs[1 - half :: 2], inputs[half::2]
        results[half::2] = in_fresh_process(time_all_trees, generated, others + own)[len(others) :]
    return results


def measure(folder, inputs, rounds):
    """{parser: each sentence's milliseconds}, and each sentence's readings."""
    generated = folder / "fragment_c.py"
    compile_grammar(FRAGMENT / "fragment.pl", generated)
    parsers = {
        "TGC cold": lambda: in_fresh_process(time_all_trees, generated, inputs),
        "TGC in use": lambda: time_in_use(generated, inputs),
        "NLTK": lambda: in_fresh_process(time_nltk, inputs),
    }
    if shutil.which("swipl"):
        parsers["SWI-Prolog"] = lambda: time_prolog(folder, inputs)
    else:
        print("swipl is not installed, so SWI-Prolog is left out.", file=sys.stderr)
    runs = [{name: run() for name, run in parsers.items()} for _ in range(rounds)]
    for i, words in enumerate(inputs):
        counts = {(name, results[i][0]) for run in runs for name, results in run.items()}
        if len({count for _, count in counts}) > 1:
            sys.exit(f"The parsers disagree on '{' '.join(words)}': {sorted(counts)}")
    times = {name: [median(run[name][i][1] for run in runs) for i in range(len(inputs))] for name in parsers}
    return times, [count for count, _ in runs[0]["NLTK"]]


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--rounds", type=int, default=3)
    rounds, inputs = options.parse_args().rounds, sentences()
    with tempfile.TemporaryDirectory() as folder:
        times, readings = measure(Path(folder), inputs, rounds)
    pairs, rows = [(peer, own) for peer in list(times)[2:] for own in list(times)[:2]], []
    for shortest, longest in BANDS:
        band = [i for i, words in enumerate(inputs) if shortest <= len(words) <= longest]
        medians = [f"{median(each[i] for i in band):.2f}" for each in times.values()]
        ratios = [f"{median(times[peer][i] / times[own][i] for i in band):.2f}" for peer, own in pairs]
        rows.append([f"{shortest}-{longest}", len(band), sum(readings[i] for i in band), *medians, *ratios])
    header = ["Words", "Sentences", "Readings", *(f"{name} ms" for name in times), *map(" / ".join, pairs)]
    print_table(header, rows)


if __name__ == "__main__":
    main()
