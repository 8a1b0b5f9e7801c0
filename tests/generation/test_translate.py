"""Translations have the meaning that they came from, and the German and Croatian pair says what it should."""

from itertools import islice

import pytest
from helpers import ROOT, parser_for

import tgc
from tgc.cli.main import main

FOLDER = ROOT / "grammars" / "translation"
GERMAN, CROATIAN = FOLDER / "german.pl", FOLDER / "croatian.pl"
TERMS = """
bot sub [sign].   sign intro [sem:bot].
semantics content.   content(sem:M, M) if true.
"""


@pytest.fixture(scope="module")
def pair():
    return tgc.load(GERMAN), tgc.load(CROATIAN)


def meanings(parser, text):
    return [parse.to_dict()["tree"]["features"]["sem"] for parse in parser.parse(text)]


def texts(source, target, sentence, **options):
    return {found.text for found in tgc.translate(source, target, sentence, **options)}


@pytest.mark.parametrize(
    ("german", "croatian"),
    [
        ("Anna hat ihn gesehen", {"Ana ga je vidjela", "vidjela ga je Ana"}),
        ("der Mann hat sie geliebt", {"čovjek ju je volio", "volio ju je čovjek"}),
        ("du schläfst", {"spavaš", "ti spavaš", "spavaš ti"}),
        ("Ivan zeigt ihn mir", {"Ivan mi ga pokazuje", "pokazuje mi ga Ivan"}),
        ("das kleine Kind hat geschlafen", {"malo dijete je spavalo", "spavalo je malo dijete"}),
    ],
)
def test_german_into_croatian(pair, german, croatian):
    assert texts(*pair, german) == croatian


def test_croatian_into_german(pair):
    assert texts(*pair[::-1], "Dao sam mu staru knjigu.") == {
        "ich habe ihm das alte Buch gegeben",
        "ihm habe ich das alte Buch gegeben",
        "das alte Buch habe ich ihm gegeben",
    }


@pytest.mark.parametrize("direction", [1, -1])
def test_translations_parse_back_to_their_meaning_and_translate_back(pair, direction):
    source, target = pair[::direction]
    for sentence in islice(tgc.generate(source, seed=2, max_length=7), 12):
        own = meanings(source, sentence.text)
        found = sorted(texts(source, target, sentence.text))
        assert all(any(meaning in meanings(target, text) for text in found) for meaning in own)
        assert all(any(meaning in own for meaning in meanings(target, text)) for text in found)
        assert sentence.text in texts(target, source, found[0])


def test_each_reading_is_translated_unless_one_is_picked(pair):
    sentence = "Anna sieht Ivan"
    first, second = (texts(*pair, sentence, parse=number) for number in (1, 2))
    assert {"Ana vidi Ivana", "Anu vidi Ivan"} <= texts(*pair, sentence) == first | second
    assert not first & second


def test_prolog_terms_are_meanings_too():
    source = parser_for(TERMS + "two ---> (sign, sem:(a_ count(2, x))).  odd ---> (sign, sem:(a_ odd)).")
    target = parser_for(TERMS + "dva ---> (sign, sem:(a_ count(2, x))).  tri ---> (sign, sem:(a_ count(3, x))).")
    assert texts(source, target, "two") == {"dva"}
    assert texts(source, target, "odd") == set()


def test_a_meaning_with_a_type_that_the_target_lacks_has_no_sentence(pair):
    assert texts(pair[0], parser_for(TERMS + "word ---> sign."), "er schläft") == set()


def test_the_command(capsys, tmp_path):
    def run(*arguments):
        return main(["translate", *map(str, arguments)]), *capsys.readouterr()

    assert run(CROATIAN, GERMAN, "Ana spava.") == (0, "Anna schläft\n", "")
    assert run(CROATIAN, GERMAN, "Ana Ana") == (1, "", "No full parse.\n")
    assert run(CROATIAN, GERMAN, "Ana spava.", "--max-length", 1)[:2] == (3, "")
    other = tmp_path / "other.pl"
    other.write_text(TERMS + "word ---> sign.", encoding="utf-8")
    assert run(CROATIAN, other, "Ana spava.") == (1, "", "The target grammar has no sentence with this meaning.\n")
    other.write_text("bot sub [sign]. pair rule sign ===> cat> sign, cat> sign. word ---> sign.", encoding="utf-8")
    status, _, err = run(CROATIAN, other, "Ana spava.")
    assert status == 2
    assert "target grammar has no semantics/1" in err
