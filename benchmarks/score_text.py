"""Score a grammar on real text without tags, through the `tgc` command on PATH.

    python benchmarks/score_text.py typed german de_gsd-ud-dev.conllu
    python benchmarks/score_text.py fields german *.conllup

typed   Sentences of up to 15 words, as they were written: full parses with no option and with --guess, and how many
        of the former with 8 words or more are refused once shuffled.
fields  As score_corpus.py's, but the parser gets the words without their tags, and --guess.

dependencies.py scores running text.
"""

import json
import random
import re
import sys
from pathlib import Path

from score_corpus import first_parses, is_word, percent, read, score_fields


def statuses(grammar, texts, *flags):
    return [result["status"] for result in first_parses(grammar, "input.txt", texts, *flags)]


def score_typed(grammar, paths):
    texts = [text for path in paths for text in re.findall(r"(?m)^# text = (.*)$", Path(path).read_text("utf-8"))]
    short = [text for text, sentence in zip(texts, read(paths), strict=True) if sum(map(is_word, sentence)) <= 15]
    found = list(zip(short, statuses(grammar, short), strict=True))
    parsed = [re.findall(r"\w[\w.,'-]*\w|\w", text) for text, status in found if status == "ok"]
    guessed = statuses(grammar, [text for text, status in found if status == "unknown_word"], "--guess")
    rng = random.Random(0)
    shuffled = statuses(grammar, [" ".join(rng.sample(words, len(words))) + "." for words in parsed if len(words) >= 8])
    return {
        "sentences": len(short),
        "coverage": percent(len(parsed), len(short)),
        "guessed_coverage": percent(len(parsed) + guessed.count("ok"), len(short)),
        "shuffled_rejected": percent(shuffled.count("no_parse") + shuffled.count("unknown_word"), len(shuffled)),
    }


def score_untagged_fields(grammar, paths):
    return score_fields(grammar, read(paths), "--guess", tags=False)


if __name__ == "__main__":
    mode, grammar, *paths = sys.argv[1:]
    print(json.dumps({"typed": score_typed, "fields": score_untagged_fields}[mode](grammar, paths)))
