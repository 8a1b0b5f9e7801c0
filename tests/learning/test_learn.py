"""`tgc learn`, on a treebank of a made-up language whose endings tell all."""

import itertools

import pytest
from helpers import nodes

import tgc
from tgc.cli.main import main

GRAMMAR = """
:- dictionary(table('table.tsv')).
bot sub [cat, case].   case sub [nom, acc].   cat sub [s, n, v].   n intro [case:case].
clause topo [mf, mf+].   clause <<-- matrix.   matrix matched_by s.   (n ; v) matches mf.
s *--> [(n, case:nom), (n, case:acc), v].
token(upos:'NOUN', 'Case':'Nom') ---> (n, case:nom).
token(upos:'NOUN', 'Case':'Acc') ---> (n, case:acc).
token(upos:'VERB') ---> v.
"""
STEMS = ["".join(letters) for letters in itertools.product("bdgk", "aeiou", "lnr")]


def treebank():
    """The form `ami` is a subject at the start of a sentence, and a verb at its end."""
    text = ""
    for number, stem in enumerate(STEMS):
        rows = [
            ("ami" if number % 6 == 0 else f"{stem}us", "NOUN", "Case=Nom"),
            (f"{stem}um", "NOUN", "Case=Acc"),
            ("ami" if number % 6 == 3 else f"{stem}it", "VERB", "_"),
        ]
        text += "".join(
            f"{n}\t{form}\t{form[:3]}\t{upos}\t_\t{feats}\t0\troot\t_\t_\n"
            for n, (form, upos, feats) in enumerate(rows, 1)
        )
        text += "\n"
    return text


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "grammar.pl").write_text(GRAMMAR)
    (tmp_path / "bank.conllu").write_text(treebank())
    return tmp_path


def learn(*more):
    return main(["learn", "grammar.pl", "bank.conllu", *more])


def test_the_table_knows_seen_words_and_guesses_others_by_their_endings(folder):
    assert "does not exist yet" in str(tgc.topo_compile("grammar.pl", "out.py")[0])
    assert learn() == 0
    parser = tgc.load("grammar.pl")
    assert parser.analyse("dalum kerit genus").status == "ok"
    assert parser.analyse("tovus dalum kerit").unknown == ["tovus"]
    assert parser.analyse("tovus dalum kerit", guess=True).status == "ok"
    assert parser.analyse("tovum dalum kerit", guess=True).status == "no_parse"


def test_the_context_orders_readings_and_removes_none(folder):
    learn()
    parser = tgc.load("grammar.pl")
    usual, unusual = (next(parser.parse(text)) for text in ("genus dalum ami", "ami dalum genus"))
    assert usual.cost < unusual.cost
    assert [node["upos"] for node in nodes(unusual.to_dict()["tree"]) if node.get("word") == "ami"] == ["VERB"]


def test_learning_again_gives_the_same_table_and_keeps_the_credit(folder):
    learn("--credit", "Made up, CC0")
    first = (folder / "table.tsv").read_text()
    learn()
    assert (folder / "table.tsv").read_text() == first
    assert "# Credit: Made up, CC0\n" in first


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("bank.conllu", "# one\n1\tword\n", "bank.conllu:2: expected 10 columns"),
        ("bank.conllu", "1\tword" + "\t_" * 8, "bank.conllu:1: this word has no UPOS"),
        ("bank.conllu", "", "bank.conllu: this file has no sentences"),
        ("table.tsv", "my notes", "is not overwritten"),
        ("grammar.pl", "a ---> bot.", "names no table"),
    ],
)
def test_bad_input_is_named_and_nothing_is_overwritten(folder, capsys, name, text, message):
    (folder / name).write_text(text)
    assert learn() == 2
    assert message in capsys.readouterr().err
    assert (folder / name).read_text() == text
