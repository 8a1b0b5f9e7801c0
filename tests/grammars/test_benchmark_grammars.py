"""The grammars of benchmarks/trale.py give the counts that their test items state."""

import re
import shutil

from helpers import ROOT

import tgc

BENCHMARKS = ROOT / "benchmarks"


def items_in(folder):
    text = (folder / "test_items.pl").read_text("utf-8")
    return {sentence: int(count) for sentence, count in re.findall(r't\(\d+, "(.*?)", .*?, (\d+),', text)}


def counts(grammar, sentences):
    parser = tgc.load(grammar)
    return {sentence: len(list(parser.parse(sentence))) for sentence in sentences}


def test_the_textbook_hpsg_on_its_items_of_up_to_eight_words():
    wanted = {sentence: n for sentence, n in items_in(BENCHMARKS / "textbook").items() if len(sentence.split()) <= 8}
    assert len(wanted) > 10 and counts(BENCHMARKS / "textbook" / "theory.pl", wanted) == wanted


def test_the_agglutinative_grammar_with_the_stems_that_its_items_may_use(tmp_path):
    folder = shutil.copytree(BENCHMARKS / "agglutinative", tmp_path / "grammar")
    wanted = items_in(folder)
    starts = {word[:length] for sentence in wanted for word in sentence.split() for length in (2, 3)}
    lines = (folder / "lexicon.pl").read_text("utf-8").splitlines()
    used = [line for line in lines if "--->" not in line or line[:3].strip() in starts]
    (folder / "lexicon.pl").write_text("\n".join(used), "utf-8")
    assert len(wanted) == 10 and counts(folder / "grammar.pl", wanted) == wanted
