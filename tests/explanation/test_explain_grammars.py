"""Explanations for ALE grammars, for the bundled grammars, and for whatever the conformance grammars reject."""

import functools
import json

import pytest
from helpers import ROOT

from tgc.explanation.rules.case import Case
from tgc.explanation.rules.edges import list_edges
from tgc.explanation.rules.report import explain
from tgc.inspection.source import SourceGrammar, source_file

ALE = """\
bot sub [sign, head, case, list].
sign sub [word, phrase] intro [head:head, subcat:list].
head sub [noun, verb].   noun intro [case:case].   case sub [nom, acc].
list sub [e_list, ne_list].   ne_list intro [hd:bot, tl:list].
np(C) macro (head:(noun, case:C), subcat:[]).
she ---> (word, @np(nom)).
him ---> (word, @np(acc)).
sees ---> (word, head:verb, subcat:[@np(nom), @np(acc)]).
objects rule (phrase, head:H, subcat:[S]) ===> cat> (word, head:H, subcat:[S|Rest]), cats> Rest.
subject rule (phrase, head:H, subcat:[]) ===> cat> S, cat> (phrase, head:H, subcat:[S]), goal> clausal(H).
clausal(verb) if true.
"""
CONFORMANCE = ROOT / "tests" / "conformance"


@functools.cache
def source_of(grammar):
    return SourceGrammar(source_file(str(grammar)))


def explained(grammar, sentence):
    return "\n".join(explain(Case(source_of(grammar), sentence, {})).lines)


@pytest.mark.parametrize(
    "old, new, sentence, phrases",
    [
        ("", "", "him sees him", ["g.pl:10: ", "head:case:acc", "subcat:hd:head:case:nom", "from g.pl:7"]),
        ("", "", "she sees she", ["g.pl:9: ", "head:case:", "nom", "acc"]),
        ("clausal(verb)", "clausal(noun)", "she sees him", ["g.pl:10: ", "clausal(H) fails with H = verb", "g.pl:11"]),
        ("", "", "sees him she", ['parses if "she" comes before "sees him".']),
        ("Rest.\n", "Rest.  phrase *> head:verb.\n", "him sees him", ['g.pl:10: word "him" has head:case:acc']),
        ("if true.", "if true.\nphrase *> subcat:[].", "she sees him", ['g.pl:12: phrase "sees him" violates']),
    ],
)
def test_ale_grammars(tmp_path, old, new, sentence, phrases):
    (tmp_path / "g.pl").write_text(ALE.replace(old, new))
    printed = explained(tmp_path / "g.pl", sentence)
    assert all(phrase in printed for phrase in phrases), printed


def test_a_clash_is_traced_through_a_principle(tmp_path):
    rule = "pair rule (phrase, dtrs:[A, B]) ===> cat> A, cat> B.\nphrase intro [dtrs:list].\n"
    principle = "phrase *> (head:H, subcat:Rest, dtrs:[S, (head:H, subcat:[S|Rest])]).\n"
    (tmp_path / "g.pl").write_text(ALE[: ALE.index("objects")] + rule + principle)
    printed = explained(tmp_path / "g.pl", "him sees")
    assert "g.pl:9: " in printed and "head:case:acc" in printed and "through the constraint at g.pl:11" in printed


def test_a_croatian_clitic_in_first_place():
    printed = explained("croatian", "Ga je Ivan vidio.")
    assert '"Ga" cannot come first' in printed and '"Ga je" moves to cl, after "Ivan"' in printed


@pytest.mark.parametrize("name", sorted(path.stem for path in CONFORMANCE.glob("*.pl")))
def test_every_conformance_sentence_has_an_explanation_that_agrees_with_the_parser(name):
    source = source_of(CONFORMANCE / f"{name}.pl")
    for sentence in sentences_of(name):
        case, parses = Case(source, sentence, {}), source.parser.analyse(sentence).parses
        found = explain(case)
        lines, status = found.lines, found.exit_status
        assert (status == 0) == bool(parses) != lines[0].startswith(("No parse", "Can't"))
        assert len(lines) > 1 or lines[0].startswith(("Can't", "One parse"))
        assert next(list_edges(case)) == "Pheno edges"


def sentences_of(name):
    return json.loads((CONFORMANCE / "expected.json").read_text("utf-8"))[name]
