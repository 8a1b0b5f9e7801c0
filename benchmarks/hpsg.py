"""A TRALE-style HPSG with traces and verb movement: compiling it, and parsing ten-word sentences.

Each sentence is parsed in a fresh process, so nothing is remembered from another. All its trees are built.
"""

import argparse
import tempfile
from pathlib import Path

import measure
from measure import in_fresh_process, timed

GRAMMAR = Path(__file__).resolve().parent.parent / "tests" / "grammars" / "hpsg" / "german" / "theory.pl"
SENTENCES = (
    "Der kluge Mann gibt der Frau heute das alte Buch.",
    "Zeigt die kluge Frau dem Kind oft den kleinen Hund?",
    "Er glaubt, dass der Mann dem Kind das Buch gibt.",
    "Die kleinen Kinder suchen heute den Hund in dem Garten.",
)


def compile_milliseconds(output):
    return timed(measure.compile_grammar, GRAMMAR, output)[1]


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--runs", type=int, default=3, help="the best of this many is shown")
    runs = range(options.parse_args().runs)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "hpsg_c.py"
        rows = [["Compile", "", "", f"{min(in_fresh_process(compile_milliseconds, path) for _ in runs):.0f}"]]
        for sentence in SENTENCES:
            results = [in_fresh_process(measure.time_all_trees, path, [sentence] * 2) for _ in runs]
            (readings, first), (_, again) = min(results)
            rows.append([sentence, readings, f"{again:.0f}", f"{first:.0f}"])
    measure.print_table(["", "Readings", "Again ms", "First ms"], rows)


if __name__ == "__main__":
    main()
