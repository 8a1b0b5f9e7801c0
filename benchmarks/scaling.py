"""Time and memory to the first parse of ever longer sentences.

Each sentence stacks prepositional phrases, so its parses grow exponentially in number. "Exponent" is k in
time ~ words^k, measured from the row above; a chart parser for contiguous phrases should stay at or below 3.
"""

import argparse
import math
import tempfile
from pathlib import Path

from measure import FRAGMENT, compile_grammar, import_parser, in_fresh_process, peak_megabytes, print_table, timed

ENDINGS = ("lacht", "will lachen", "sieht die katze")


def stacked(length):
    phrases, left_over = divmod(length - 3, 3)
    return f"der mann {'mit dem hund ' * phrases}{ENDINGS[left_over]}".split()


def first_parse(path, words):
    """(milliseconds, peak megabytes). The limits stay at their defaults, but for time and length."""
    parser = import_parser(path)
    _, milliseconds = timed(lambda: next(parser.parse(words, timeout=0, max_words=len(words))).to_dict())
    return milliseconds, peak_megabytes()


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("lengths", type=int, nargs="*", default=[10, 30, 100, 300], help="in words, 3 or more")
    options.add_argument("--rounds", type=int, default=3, help="the fastest counts")
    options.add_argument("--grammar", default=FRAGMENT / "fragment.pl", help="a German one (default: the fragment)")
    args = options.parse_args()
    rows, last = [], None
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "fragment_c.py")
        compile_grammar(args.grammar, path)
        for length in sorted(set(args.lengths)):
            time, memory = min(in_fresh_process(first_parse, path, stacked(length)) for _ in range(args.rounds))
            exponent = f"{math.log(time / last[1], length / last[0]):.1f}" if last else ""
            rows.append([length, (length - 3) // 3, f"{time:.1f}", exponent, f"{memory:.0f}"])
            last = length, time
    print_table(["Words", "PPs", "First parse ms", "Exponent", "Process MB"], rows)


if __name__ == "__main__":
    main()
