"""Time to the first hundred word orders of 15-word sentences, and to the first twenty random sentences.

Each row is a fresh process with an imported parser, so the times include parsing and all first-time work.
"""

import argparse
import tempfile
from itertools import islice
from pathlib import Path

from measure import compile_grammar, import_parser, in_fresh_process, print_table, timed

import tgc

SENTENCES = {
    "german": [
        "Gestern hat die junge Frau dem kleinen Kind im Garten ein neues Buch nicht gezeigt.",
        "Der Mann hat gestern in der Stadt den Hund gesehen, der die kleine Katze jagt.",
        "Ich glaube, dass der Mann dem Kind heute das Buch in der Schule geben will.",
    ],
    "croatian": [
        "Moj stariji brat mu je jučer u velikoj sobi rado dao novu knjigu o ratu.",
        "Ivan zna da je moja sestra jučer u gradu vidjela čovjeka koji čita novu knjigu.",
        "Naša mlada učiteljica će sutra u školi djeci pokazati staru knjigu o našem malom gradu.",
    ],
}


def first_orders(path, sentence, count):
    parser = import_parser(path)
    return timed(lambda: len(list(islice(tgc.orders(parser, sentence), count))))


def first_random(path, count):
    parser = import_parser(path)
    return timed(lambda: len(list(islice(tgc.generate(parser, "s", seed=0), count))))


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--orders", type=int, default=100, help="orders to ask for (default: 100)")
    options.add_argument("--random", type=int, default=20, help="random sentences to ask for (default: 20)")
    args = options.parse_args()
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for name, sentences in SENTENCES.items():
            path = Path(folder) / f"{name}_c.py"
            in_fresh_process(compile_grammar, name, path)
            for sentence in sentences:
                found, milliseconds = in_fresh_process(first_orders, path, sentence, args.orders)
                rows.append((name, f"orders of {' '.join(sentence.split()[:3])} ...", found, round(milliseconds)))
            found, milliseconds = in_fresh_process(first_random, path, args.random)
            rows.append((name, "random sentences of type s", found, round(milliseconds)))
    print_table(("Grammar", "Task", "Sentences", "ms"), rows)


if __name__ == "__main__":
    main()
