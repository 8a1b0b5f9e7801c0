"""Generated parsers give the reference parser's trees, features, fields and costs."""

import random

import pytest
from helpers import ROOT
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from reference.compare import check, shrink
from reference.grammar import Grammar
from reference.parses import TooMuchWork, parses
from reference.random_grammars import random_grammar, random_sentences

BUDGET = 1500
REGRESSIONS = sorted((ROOT / "tests" / "reference" / "regressions").glob("*.pl"))


# A seed does not shrink to anything simpler, so the grammar is shrunk line by line instead.
@settings(max_examples=25, phases=[Phase.generate])
@given(st.randoms(use_true_random=True))
def test_random_grammar(source):
    text = random_grammar(source)
    found, _ = check(text, random_sentences(source, longer=3), BUDGET)
    assert found is None, shrink(text, *found, BUDGET)


def test_most_random_grammars_parse_something():
    def is_fruitful(source):
        grammar = Grammar(random_grammar(source))
        try:
            return any(parses(grammar, sentence.split(), BUDGET) for sentence in random_sentences(source, 0))
        except TooMuchWork:
            return False

    assert sum(is_fruitful(random.Random(seed)) for seed in range(20)) > 10


@pytest.mark.parametrize("path", REGRESSIONS, ids=lambda path: path.stem)
def test_grammar_that_once_differed(path):
    text = path.read_text(encoding="utf-8")
    sentences = [line.removeprefix("% try:") for line in text.splitlines() if line.startswith("% try:")]
    assert sentences
    assert check(text, sentences)[0] is None
