"""Compare many random grammars: `cd tests && python -m reference FIRST_SEED COUNT`. Prints each difference, shrunk."""

import argparse
import random
import sys

from reference.compare import check, shrink
from reference.random_grammars import random_grammar, random_sentences
from tgc import CompileError


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("first_seed", type=int)
    parser.add_argument("count", type=int)
    parser.add_argument("--budget", type=int, default=5000, help="the reference's steps for one sentence")
    args = parser.parse_args()
    failures = total = 0
    for seed in range(args.first_seed, args.first_seed + args.count):
        source = random.Random(seed)
        text = random_grammar(source)
        try:
            found, compared = check(text, random_sentences(source), args.budget)
            report = found and shrink(text, *found, args.budget)
            total += compared
        except CompileError as error:
            report = str(error)
        if report:
            failures += 1
            print(f"% seed {seed}\n{report}\n", flush=True)
    print(f"{args.count} grammars, {total} parses compared, {failures} differences")
    return int(failures > 0)


sys.exit(main())
