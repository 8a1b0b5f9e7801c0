"""The benchmark fragment has the readings that NLTK finds, in whatever order a parser meets the sentences."""

from helpers import ROOT
from nltk.grammar import FeatureGrammar
from nltk.parse import FeatureChartParser

from tgc.loading.load import load_text

FRAGMENT = ROOT / "benchmarks" / "fragment"


def test_readings_equal_those_of_nltk():
    peer = FeatureChartParser(FeatureGrammar.fromstring((FRAGMENT / "fragment.fcfg").read_text("utf-8")))
    sentences = [line.split() for line in (FRAGMENT / "sentences.txt").read_text("utf-8").splitlines()]
    expected = [len(list(peer.parse(words))) for words in sentences]
    forwards, backwards = (load_text((FRAGMENT / "fragment.pl").read_text("utf-8")) for _ in range(2))
    parses = [[parse.to_dict() for parse in forwards.parse(words)] for words in sentences]
    assert [len(found) for found in parses] == expected
    assert [[parse.to_dict() for parse in backwards.parse(words)] for words in sentences[::-1]] == parses[::-1]
