"""Time and memory for the best parse of each sentence of a tagged corpus, with default limits.

    python benchmarks/tagged.py german de_gsd-ud-dev.conllu

Each row is a fresh process. A parser remembers its work on categories, so a smaller corpus has a higher median.
"""

import argparse
from statistics import median

from measure import in_fresh_process, peak_megabytes, print_table, timed
from score_corpus import is_word, read

SHORT = 15
COLUMNS = ("form", "lemma", "upos", "xpos", "feats")


def measure(grammar, sentences, fragments):
    import tgc

    parser = tgc.load(grammar)

    def analyse(sentence):
        tokens = [dict(zip(COLUMNS, row[1:], strict=False)) for row in sentence]
        return parser.analyse(tokens, max_parses=1, fragments=fragments).limit

    limits, times = zip(*[timed(analyse, sentence) for sentence in sentences], strict=True)
    return len(times), f"{median(times):.1f}", round(max(times)), sum(map(bool, limits)), round(peak_megabytes())


def main():
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    options.add_argument("grammar")
    options.add_argument("files", nargs="+", help="CoNLL-U, or CoNLL-U Plus that starts with the same six columns")
    args = options.parse_args()
    sentences = read(args.files)
    short = [sentence for sentence in sentences if sum(map(is_word, sentence)) <= SHORT]
    sets = [(f"up to {SHORT} words", short, False), ("all, with fragments", sentences, True)]
    rows = [[name, *in_fresh_process(measure, args.grammar, some, fragments)] for name, some, fragments in sets if some]
    print_table(["Set", "Sentences", "Median ms", "Longest ms", "At a limit", "Peak MB"], rows)


if __name__ == "__main__":
    main()
