"""The worked cases of tests/conformance, for generated parsers and for the reference parser."""

import json

import pytest
from helpers import ROOT, bracketings
from reference.compare import check
from reference.grammar import Grammar
from reference.parses import bracketing, parses

FOLDER = ROOT / "tests" / "conformance"


def read(name):
    return (FOLDER / name).read_text(encoding="utf-8")


WORKED = {name: (read(f"{name}.pl"), expected) for name, expected in json.loads(read("expected.json")).items()}
MIXED = {f"mixed-{case['seed']}": (case["grammar"], case["expected"]) for case in json.loads(read("mixed.json"))}
CASES = WORKED | MIXED


def answer(found):
    return {"parses": len(found), "bracketings": sorted(set(found))}


def test_every_grammar_has_its_answers():
    assert {path.stem for path in FOLDER.glob("*.pl")} == set(WORKED)


@pytest.mark.parametrize("name", CASES)
def test_generated_parser(name):
    text, expected = CASES[name]
    assert {sentence: answer(bracketings(text, sentence)) for sentence in expected} == expected


@pytest.mark.parametrize("name", CASES)
def test_reference_parser(name):
    text, expected = CASES[name]
    grammar = Grammar(text)
    for sentence, wanted in expected.items():
        words = sentence.split()
        assert answer([bracketing(parse, words) for parse in parses(grammar, words)]) == wanted, sentence


@pytest.mark.parametrize("name", WORKED)
def test_finished_features_and_fields(name):
    text, expected = WORKED[name]
    assert check(text, expected) == (None, sum(wanted["parses"] for wanted in expected.values()))
