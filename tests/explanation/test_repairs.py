"""Explanations for a reader: the smallest change after which a sentence parses, in the grammar's wording."""

import csv
import json
import re
from pathlib import Path

import pytest
from helpers import ROOT

import tgc
from tgc.cli.main import main

with Path(__file__).with_name("learner_errors.tsv").open(encoding="utf-8") as table:
    LEARNER_ERRORS = list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))
WORDING = """
:- wording([feature(gender, gender, [masc ---> masculine, fem ---> feminine]),
            feature(case, case, [nom ---> nominative, acc ---> accusative]),
            forms([der, den, die]), missing('an article', [der, die, den])]).
"""


@pytest.fixture(scope="module")
def worded(tmp_path_factory):
    """The starter grammar with a wording."""
    folder = tmp_path_factory.mktemp("worded")
    for name, more in (("grammar.pl", WORDING), ("lexicon.pl", "")):
        (folder / name).write_text((ROOT / "tgc/templates/starter" / name).read_text("utf-8") + more, "utf-8")
    return folder


@pytest.mark.parametrize("row", LEARNER_ERRORS, ids=lambda row: row["sentence"])
def test_the_first_reason_is_the_real_one(row):
    first = tgc.explain(row["grammar"], row["sentence"]).reasons[0]
    assert (first.kind, first.feature) == (row["kind"], row["feature"])
    assert row["the message has"] in first.message
    assert row["correction"] in ("", first.correction)
    assert next(tgc.load(row["grammar"]).parse(first.correction), None) is not None


def test_the_plain_line_comes_before_the_correction_the_rule_and_the_entry():
    lines = str(tgc.explain("german", "Ich helfe den Mann.")).split("\n")
    assert lines[1:3] == ['"helfe" needs a dative, but "den Mann" is accusative.', "  Corrected: Ich helfe dem Mann."]
    rule, entry = (re.match(r" +(\w+\.pl):(\d+): ", line).groups() for line in lines[3:5])
    source = [
        (ROOT / "grammars/german" / file).read_text("utf-8").split("\n")[int(at) - 1] for file, at in (rule, entry)
    ]
    assert source[0].strip() and "helf" in source[1]


def test_json_has_a_line_for_each_sentence(tmp_path, capsys):
    (tmp_path / "in.txt").write_text("Ich helfe den Mann.\nEr schläft.\nEr schläft sehrn.\n", "utf-8")
    assert main(["explain", "german", "--input", str(tmp_path / "in.txt"), "--format", "json"]) == 1
    clash, good, unknown = map(json.loads, capsys.readouterr().out.splitlines())
    assert (clash["words"], clash["status"]) == (["Ich", "helfe", "den", "Mann"], "no_parse")
    assert clash["reasons"][0].items() >= {"kind": "clash", "feature": "case", "words": [1, 2, 3]}.items()
    assert (good["status"], good["reasons"]) == ("ok", [])
    assert unknown["reasons"][0].items() >= {"kind": "unknown_word", "words": [2]}.items()


@pytest.mark.parametrize(
    ("sentence", "message", "correction"),
    [
        ("Der Katze schläft.", '"Der" is masculine, but "Katze" is feminine', "Die Katze schläft."),
        ("Heute schläft Hund.", '"Hund" needs an article', "Heute schläft der Hund."),
        ("Der schläft Hund.", '"Hund" is out of place: it belongs before "schläft"', "Der Hund schläft."),
        ("Der Hund schläft schläft.", 'there is no place for "schläft" in this sentence', "Der Hund schläft."),
    ],
)
def test_any_grammar_can_have_a_wording(worded, sentence, message, correction):
    first = tgc.explain(worded, sentence).reasons[0]
    assert (first.message, first.correction) == (message, correction)


def test_two_faults_are_both_told(worded):
    found = tgc.explain(worded, "Heute die Hund schläft.")
    assert [(reason.kind, reason.feature) for reason in found.reasons[:2]] == [("order", ""), ("clash", "gender")]
    assert found.reasons[0].correction == "Heute schläft der Hund."


def test_rules_seeks_the_fault_in_the_grammar(worded):
    first = tgc.explain(worded, "Den Hund schläft.", rules=True).reasons[0]
    assert (first.kind, first.feature) == ("clash", "case")
    assert re.match(r'grammar.pl:\d+: np "Den Hund" has case:acc', first.message)


def test_a_generated_module_is_enough(worded):
    assert tgc.explain(tgc.load(worded), "Den Hund schläft.").reasons[0].correction == "Der Hund schläft."


def test_a_sentence_beyond_repair_gets_no_invented_reason(worded):
    found = tgc.explain(worded, "Der der der der der.")
    assert (found.status, found.reasons, found.cut_short) == ("no_parse", [], False)
    assert "no small change" in str(found)


def test_a_search_that_is_cut_short_says_so(worded):
    found = tgc.explain(worded, "Der der der der der.", max_edges=100)
    assert found.status == "no_parse" and found.cut_short
    assert "cut short" in str(found) and "no small change" not in str(found)


def test_a_limit_in_the_parse_itself_is_no_failure():
    found = tgc.explain("german", "Ich helfe dem Mann.", max_edges=1)
    assert (found.status, found.exit_status) == ("limit", 3) and not found.reasons


def test_the_dearer_parse_is_told_what_it_pays_for():
    printed = str(tgc.explain("german", "Sie sieht den Mann mit dem Fernglas.", max_parses=0))
    margin, first_item = re.search(r"\d costs ([\d.]+) more than \d, above all for .*?\(\+([\d.]+)\)", printed).groups()
    assert float(margin) > 0 and float(first_item) > 0
