"""Grammars in the style of ALE and TRALE: compiling each, and finding all parses of its test items.

`textbook` is an HPSG whose principles say which daughter is the head, and `small` is the tests' HPSG, whose rules
do. In `agglutinative`, lexical rules derive the words. A suite is parsed in one new process, as `tgc test` does,
and then each item alone in a new process.
"""

import argparse
import re
import statistics
import tempfile
from pathlib import Path

import measure
from measure import in_fresh_process, timed

HERE = Path(__file__).resolve().parent
GRAMMARS = {
    "textbook": HERE / "textbook" / "theory.pl",
    "small": HERE.parent / "tests" / "grammars" / "hpsg" / "german" / "theory.pl",
    "agglutinative": HERE / "agglutinative" / "grammar.pl",
}


def items(grammar):
    """Each test item's sentence, with its number of readings."""
    text = (grammar.parent / "test_items.pl").read_text(encoding="utf-8")
    return {sentence: int(count) for sentence, count in re.findall(r't\(\d+, "(.*?)", .*?, (\d+),', text)}


def compile_seconds(grammar, output):
    return timed(measure.compile_grammar, grammar, output)[1] / 1000


def sizes(path):
    grammar = measure.import_parser(path)._grammar
    return len(grammar.signature.subtypes), len(grammar.lexicon.words)


def parse_milliseconds(path, wanted):
    parser, times = measure.import_parser(path), []
    for sentence, count in wanted.items():
        parses, milliseconds = timed(lambda words: list(parser.parse(words)), sentence)
        if len(parses) != count:
            raise SystemExit(f"{sentence} has {len(parses)} parses, not {count}")
        times.append(milliseconds)
    return times


def row(name, folder, runs):
    path, wanted = Path(folder) / f"{name}_c.py", items(GRAMMARS[name])
    compiling = min(in_fresh_process(compile_seconds, GRAMMARS[name], path) for _ in range(runs))
    suite = min((in_fresh_process(parse_milliseconds, path, wanted) for _ in range(runs)), key=sum)
    alone = [in_fresh_process(parse_milliseconds, path, dict([item]))[0] for item in wanted.items()]
    times = [f"{figure:.0f}" for figure in (statistics.mean(suite), max(suite), statistics.mean(alone))]
    return [name, *in_fresh_process(sizes, path), f"{compiling:.1f}", len(wanted), *times]


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("grammars", nargs="*", help=f"any of {', '.join(GRAMMARS)}; all by default")
    options.add_argument("--runs", type=int, default=3, help="the best of this many is shown")
    arguments = options.parse_args()
    if unknown := set(arguments.grammars) - GRAMMARS.keys():
        options.error(f"no such grammar: {', '.join(sorted(unknown))}")
    with tempfile.TemporaryDirectory() as folder:
        rows = [row(name, folder, arguments.runs) for name in arguments.grammars or GRAMMARS]
    header = ["Grammar", "Types", "Words", "Compile s", "Items", "Mean ms", "Longest ms", "Alone: mean ms"]
    measure.print_table(header, rows)


if __name__ == "__main__":
    main()
