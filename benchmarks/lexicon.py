"""What a large lexicon costs: compiling, importing and parsing, against the fragment's own small lexicon.

Made-up nouns are added to the fragment, once as an entry for each form and once as lemmas of a paradigm. The large
parsers get the fragment's sentences with made-up nouns in place of its own. The first import includes Python's
compilation to bytecode, which later imports find in __pycache__.
"""

import argparse
import itertools
import random
import sys
import tempfile
from pathlib import Path
from statistics import median

import measure
from measure import FRAGMENT, in_fresh_process, peak_megabytes, timed

NOUNS = {"masc": ("mann", "hund", "garten"), "fem": ("frau", "katze", "stadt"), "neut": ("kind", "buch")}
CELLS = {"": "number:sg", "s": "(number:sg, case:dat)", "n": "(number:pl, case:dat)", "r": "number:pl"}


def made_up_stems(count):
    """{gender: stems}, with `count` stems in all."""
    syllables = [consonant + vowel for consonant in "bdfgklmnprstwz" for vowel in "aeiouäö"]
    stems = ["x" + "".join(parts) for parts in itertools.islice(itertools.product(syllables, repeat=4), count)]
    return {gender: stems[i :: len(NOUNS)] for i, gender in enumerate(NOUNS)}


def as_entries(stems):
    for gender, group in stems.items():
        for stem, (ending, cell) in itertools.product(group, CELLS.items()):
            yield f"{stem}{ending} ---> (n, gender:{gender}, {cell.strip('()')})."


def as_lemmas(stems):
    cells = [f"{'1+' + ending if ending else '1'} ---> {cell}" for ending, cell in CELLS.items()]
    yield f"noun paradigm [{', '.join(cells)}]."
    for gender, group in stems.items():
        yield from (f"{stem} inflects noun ---> (n, gender:{gender})." for stem in group)


def with_made_up_nouns(inputs, stems):
    choose = random.Random(0).choice
    genders = {noun: gender for gender, nouns in NOUNS.items() for noun in nouns}
    return [[choose(stems[genders[word]]) if word in genders else word for word in words] for words in inputs]


def seconds_and_memory(function, *args):
    sys.dont_write_bytecode = False
    return f"{timed(function, *args)[1] / 1000:.2f}", f"{peak_megabytes():.0f}"


def row(folder, clauses, inputs):
    grammar, path = folder / "grammar.pl", folder / "parser_c.py"
    grammar.write_text((FRAGMENT / "fragment.pl").read_text(encoding="utf-8") + "\n".join(clauses), encoding="utf-8")
    compiling = in_fresh_process(seconds_and_memory, measure.compile_grammar, grammar, path)
    first, later = (in_fresh_process(seconds_and_memory, measure.import_parser, path) for _ in range(2))
    runs = [in_fresh_process(measure.time_all_trees, path, inputs) for _ in range(3)]
    parsing = min(median(time for _, time in run) for run in runs)
    return [*compiling, *first, later[0], sum(count for count, _ in runs[0]), f"{parsing:.2f}"]


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--forms", type=int, default=100_000)
    lemmas = options.parse_args().forms // len(CELLS)
    stems, inputs = made_up_stems(lemmas), measure.sentences()
    lexicons = {
        "the fragment's own": ([], inputs),
        f"{lemmas * len(CELLS):,} entries": (as_entries(stems), with_made_up_nouns(inputs, stems)),
        f"{lemmas:,} lemmas, {len(CELLS)} forms each": (as_lemmas(stems), with_made_up_nouns(inputs, stems)),
    }
    rows = []
    for name, (clauses, sentences) in lexicons.items():
        with tempfile.TemporaryDirectory() as folder:
            rows.append([name, *row(Path(folder), clauses, sentences)])
    header = ["Lexicon", "Compile s", "MB", "First import s", "MB", "Later import s", "Readings", "Median parse ms"]
    measure.print_table(header, rows)


if __name__ == "__main__":
    main()
