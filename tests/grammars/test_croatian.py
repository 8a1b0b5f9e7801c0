"""The Croatian grammar: its suite, the trees of split phrases, guessing and tagged input."""

import itertools

import pytest
from helpers import ROOT, nodes

import tgc

FOLDER = ROOT / "grammars" / "croatian"


@pytest.fixture(scope="module")
def croatian():
    return tgc.load(FOLDER)


def phenomena():
    groups = {}
    for line in (FOLDER / "suite.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith(";;;"):
            sentences = groups.setdefault(line[3:].strip(), [])
        elif line and not line.startswith(";;"):
            sentences.append(line)
    return groups


def status(parser, sentence, **options):
    return parser.analyse(sentence, max_parses=1, **options).status


def phrases(parser, sentence):
    """The words of each phrase of the first parse."""
    return phrases_of(next(parser.parse(sentence)))


def phrases_of(parse):
    found = (node for node in nodes(parse.to_dict()["tree"]) if "children" in node)
    return {" ".join(parse.words[i] for i in node["yield"]) for node in found}


def tagged(text):
    """Tokens from lines of form, lemma, UD tag and features."""
    return [dict(zip(("form", "lemma", "upos", "feats"), line.split(), strict=False)) for line in text.split(";")]


def test_compiles_without_warnings(croatian):
    assert croatian._warnings == []


@pytest.mark.parametrize("phenomenon", phenomena())
def test_suite(croatian, phenomenon):
    lines = phenomena()[phenomenon]
    expected = {line: "no_parse" if line.startswith("*") else "ok" for line in lines}
    assert {line: status(croatian, line.lstrip("* ")) for line in lines} == expected


def test_only_second_position_clusters_in_their_order_parse(croatian):
    words = ["Ivan", "mu", "ga", "je", "dao"]
    good = {" ".join(order) for order in itertools.permutations(words) if status(croatian, list(order)) == "ok"}
    assert good == {"Ivan mu ga je dao", "dao mu ga je Ivan"}


@pytest.mark.parametrize(
    ("sentence", "phrase"),
    [
        ("Taj mi je pjesnik napisao knjigu.", "Taj pjesnik"),
        ("Lijepu je Ivan kupio kuću.", "Lijepu kuću"),
        ("U veliku je sobu ušao.", "U veliku sobu"),
        ("Pet je studenata došlo.", "Pet studenata"),
        ("Ivan ga je morao vidjeti.", "je morao vidjeti"),
        ("Čitam knjigu koju mi je Ivan dao.", "knjigu koju mi je Ivan dao"),
    ],
)
def test_first_parse_has_the_phrase(croatian, sentence, phrase):
    assert phrase in phrases(croatian, sentence)


def test_guessed_words_keep_their_agreement(croatian):
    assert status(croatian, "Ta frumbacija ga je glorpirala.") == "unknown_word"
    assert status(croatian, "Ta frumbacija ga je glorpirala.", guess=True) == "ok"
    assert status(croatian, "Ta frumbacija ga su glorpirala.", guess=True) == "no_parse"


HARBOUR = tagged(
    """Lučka lučki ADJ Case=Nom|Gender=Fem|Number=Sing;
    je biti AUX Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin;
    uprava uprava NOUN Case=Nom|Gender=Fem|Number=Sing;
    obnovila obnoviti VERB Gender=Fem|Number=Sing|Tense=Past|VerbForm=Part;
    svjetionik svjetionik NOUN Case=Acc|Gender=Masc|Number=Sing;
    na na ADP Case=Loc;
    rtu rt NOUN Case=Loc|Gender=Masc|Number=Sing;
    . . PUNCT"""
)


def test_tagged_words_need_no_entry(croatian):
    assert {"Lučka uprava", "na rtu"} <= phrases(croatian, HARBOUR)
    assert any({"Lučka uprava", "svjetionik na rtu"} <= phrases_of(parse) for parse in croatian.parse(HARBOUR))


def test_tagged_clitic_cannot_come_first(croatian):
    assert status(croatian, [HARBOUR[1], HARBOUR[0], *HARBOUR[2:]]) == "no_parse"


def test_a_wrong_tag_costs_but_parses(croatian):
    mistagged = [
        {**token, "feats": "Case=Nom|Gender=Masc|Number=Sing"} if token["form"] == "svjetionik" else token
        for token in HARBOUR
    ]
    assert next(croatian.parse(mistagged)).cost > next(croatian.parse(HARBOUR)).cost


def test_random_sentences_come_at_once_and_parse():
    parser = tgc.load("croatian")
    drawn = [sentence.text for sentence in itertools.islice(tgc.generate("croatian", seed=0), 2)]
    assert [parser.analyse(text, max_parses=1).status for text in drawn] == ["ok", "ok"]
