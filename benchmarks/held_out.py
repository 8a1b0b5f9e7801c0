"""Split the corpora into the part that tables and weights are learnt and tuned on, and the part they are scored on.

    python benchmarks/held_out.py DATA OUTPUT

DATA holds `ud/*.conllu` and `german-fields/*.conllup` (docs/grammars.md credits them). Each file
is written twice, under its own name: to OUTPUT/train/ and, if any of it is held out, to OUTPUT/held-out/.

Sentences are held out in blocks, so that few documents lie on both sides. A training sentence whose words are those
of a held-out sentence, in any file, is dropped.
"""

import argparse
import re
from pathlib import Path

BLOCK = 32
# One block in so many is held out. A file that matches no pattern is all for training.
PERIODS = {"de_gsd-*": 5, "hr_set-ud-dev*": 5, "*.conllup": 3}
WORD = re.compile(r"^\d+\t([^\t]*)", re.MULTILINE)
COLUMNS = re.compile(r"# global\.columns.*\n")


def read(path):
    """The line that names a file's columns, if it has one, and its sentences."""
    text = path.read_text(encoding="utf-8")
    header = match[0] if (match := COLUMNS.match(text)) else ""
    return header, [block.strip("\n") for block in text[len(header) :].split("\n\n") if WORD.search(block)]


def is_held_out(path, number):
    period = next((period for pattern, period in PERIODS.items() if path.match(pattern)), None)
    return period is not None and number // BLOCK % period == period // 2


def letters(sentence):
    """What two editions of a sentence share, however they are tokenised."""
    return re.sub(r"\W", "", "".join(WORD.findall(sentence))).casefold()


def write(path, header, sentences):
    if sentences:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(header + "".join(sentence + "\n\n" for sentence in sentences), encoding="utf-8")
        print(f"{len(sentences):6} sentences  {path}")


def split(data, output):
    corpora = {path: read(path) for path in sorted([*data.glob("ud/*.conllu"), *data.glob("german-fields/*.conllup")])}
    if not corpora:
        raise SystemExit(f"{data} has no ud/*.conllu and no german-fields/*.conllup")
    held_out = {
        path: [sentence for number, sentence in enumerate(sentences) if is_held_out(path, number)]
        for path, (_, sentences) in corpora.items()
    }
    unseen = {letters(sentence) for sentences in held_out.values() for sentence in sentences}
    for path, (header, sentences) in corpora.items():
        write(output / "train" / path.name, header, [each for each in sentences if letters(each) not in unseen])
        write(output / "held-out" / path.name, header, held_out[path])


if __name__ == "__main__":
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    options.add_argument("data", type=Path)
    options.add_argument("output", type=Path)
    arguments = options.parse_args()
    split(arguments.data, arguments.output)
