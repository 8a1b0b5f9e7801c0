"""`orders` gives what trying every permutation gives."""

import importlib
import json
import random
import sys
from itertools import combinations_with_replacement, islice

import pytest
from generation_support import by_permutation, check_orders, is_small, trees, unordered
from helpers import ROOT, parser_for
from reference.random_grammars import random_grammar

import tgc
from tgc.cli.main import main

CONFORMANCE = ROOT / "tests" / "conformance"
EXPECTED = json.loads((CONFORMANCE / "expected.json").read_text(encoding="utf-8"))
CLAUSES = """
bot sub [cat, case].   case sub [nom, acc].
cat sub [s, np, v, adv, conj, rel].   np intro [case:case].
clause topo [{koord}, vf, cf, mf*].
clause <<-- matrix.
matrix matched_by s.
(np ; adv) matches (vf ; mf).
v matches cf.
(conj matches koord) :- sentence_initial.
(rel matches mf) :- preceded_by(',').
s *--> [conj?, v, (np, case:nom), (np, case:acc)?, adv*, rel?].
er ---> (np, case:nom).   ihn ---> (np, case:acc).   sie ---> np.   es ---> np.   'Sie' ---> (np, case:acc).
sieht ---> v.   oft ---> adv.   hier ---> adv.   und ---> conj.   was ---> rel.
token(upos:'PROPN', 'Case':'Nom') ---> (np, case:nom).
"""
ORDERED = """
bot sub [cat, list].   list sub [e_list, ne_list].   ne_list intro [hd:bot, tl:list].
cat sub [s, vp, np, v, det, n].   v intro [takes:list].
one rule s ===> cat> np, cat> vp.
other rule s ===> cat> vp, cat> np.
phrase rule np ===> cat> det, cat> n.
verb rule vp ===> cat> (v, takes:Rest), goal> true, cats> Rest.
empty det.
the ---> det.   dogs ---> n.   cats ---> n.   chase ---> (v, takes:[np]).
"""


def texts(grammar, sentence, **options):
    return [found.text for found in tgc.orders(parser_for(grammar), sentence, **options)]


@pytest.mark.parametrize("name", EXPECTED)
def test_equals_permutation_on_conformance_grammars(name):
    parser = parser_for((CONFORMANCE / f"{name}.pl").read_text(encoding="utf-8"))
    bags = sorted({tuple(sorted(text.split())) for text, wanted in EXPECTED[name].items() if wanted["parses"]}, key=len)
    assert sum(check_orders(parser, bag) for bag in bags[:1] + [bag for bag in bags[1:] if len(bag) <= 4]) > 0


def test_equals_permutation_on_random_grammars():
    parsed = 0
    for seed in range(11):
        parser = parser_for(random_grammar(random.Random(seed)))
        bags = [bag for size in (1, 2, 3) for bag in combinations_with_replacement("abc", size)]
        parsed += sum(check_orders(parser, bag) for bag in bags) if is_small(parser) else 0
    assert parsed > 50


@pytest.mark.parametrize(
    ("grammar", "words"),
    [
        (CLAUSES, "und er sieht ihn oft"),
        (CLAUSES, "sie sieht es oft oft"),
        (ORDERED, "the dogs chase cats"),
    ],
    ids=["first position", "like words", "ordered rules"],
)
def test_equals_permutation(grammar, words):
    assert check_orders(parser_for(grammar), words.split()) > 1


@pytest.mark.parametrize(("name", "words"), [("german", "sie hat es gezeigt"), ("croatian", "brat ga je vidio")])
def test_equals_permutation_on_wide_grammars(name, words):
    parser, words = tgc.load(ROOT / "grammars" / name), words.split()
    parsed = by_permutation(parser, words, ["."])
    found = [tuple(order.parse.words) for order in tgc.orders(parser, [*words, "."])]
    assert len(found) > 1
    assert sorted(found) == sorted(order for order, own in parsed.items() if own & parsed[tuple(words)])


def test_a_long_sentence_gives_its_first_orders_on_a_small_budget():
    parser = parser_for(CLAUSES)
    sentence = "er sieht ihn" + " oft hier" * 6
    found = list(islice(tgc.orders(parser, sentence, max_edges=20_000), 100))
    assert len({order.text for order in found}) == 100
    assert found[0].text == sentence
    assert all(trees(parser, order.text) == trees(parser, sentence) for order in found)


def test_one_parse_can_be_picked():
    parser = parser_for(ORDERED + "chase ---> n.  cats ---> (v, takes:[np]).")
    sentence = "cats chase dogs"
    parses = [unordered(parse.to_dict()["tree"]) for parse in parser.parse(sentence)]
    each = [list(tgc.orders(parser, sentence, parse=number + 1)) for number in range(len(parses))]
    assert len(parses) > 1
    for tree, found in zip(parses, each, strict=True):
        assert {unordered(order.parse.to_dict()["tree"]) for order in found} == {tree}
    assert sorted({order.text for found in each for order in found}) == sorted(map(str, tgc.orders(parser, sentence)))
    with pytest.raises(tgc.TGCError, match=f"no parse 9: the sentence has {len(parses)}"):
        tgc.orders(parser, sentence, parse=9)


def test_marks_stay_at_the_ends_and_commas_go_with_phrases():
    assert texts(CLAUSES, "er, sieht ihn!") == ["er, sieht ihn!", "ihn sieht, er!"]
    assert texts(CLAUSES, "er sieht ihn, was.") == [
        "er sieht ihn, was.",
        "er sieht, was, ihn.",
        "ihn sieht er, was.",
        "ihn sieht, was, er.",
    ]


def test_the_capital_stays_at_the_start():
    assert texts(CLAUSES, "Er sieht ihn") == ["Er sieht ihn", "Ihn sieht er"]
    assert texts(CLAUSES, "Sie sieht ihn") == ["Sie sieht ihn", "Ihn sieht sie"]


@pytest.mark.parametrize(
    ("sentence", "wanted"),
    [
        (
            "Weil es regnet, bleibt Anna hier.",
            {"Anna bleibt hier, weil es regnet.", "Hier bleibt Anna, weil es regnet."},
        ),
        ("Er sagt, dass sie kommt.", {"Dass sie kommt, sagt er."}),
        ("Anna kauft Äpfel, Birnen und Brot.", {"Äpfel, Birnen und Brot kauft Anna."}),
        ("Sie versucht, ihn zu sehen.", {"Ihn zu sehen, versucht sie.", "Ihn versucht sie zu sehen."}),
    ],
)
def test_german_orders_are_spelt_as_german(sentence, wanted):
    assert {sentence, *wanted} <= {order.text for order in tgc.orders("german", sentence)}


def test_tagged_tokens_keep_their_tags():
    tokens = [{"form": "Otto", "upos": "PROPN", "feats": "Case=Nom"}, "sieht", "ihn"]
    assert texts(CLAUSES, tokens) == ["Otto sieht ihn", "ihn sieht Otto"]


@pytest.mark.parametrize(("sentence", "message"), [("sieht er", "No full parse"), ("er siht", "siht"), ("", "No full")])
def test_a_sentence_without_a_parse_is_an_error(sentence, message):
    with pytest.raises(tgc.NoParseError, match=message):
        tgc.orders(parser_for(CLAUSES), sentence)


def test_a_limit_is_not_the_end_of_the_list():
    with pytest.raises(tgc.SearchLimitError) as caught:
        texts(CLAUSES, "er sieht ihn oft hier", max_edges=5)
    assert caught.value.limit == "max_edges"


def test_the_command(tmp_path, capsys):
    path = tmp_path / "g.pl"
    path.write_text(CLAUSES, encoding="utf-8")

    def run(*arguments):
        return main(["orders", str(path), *arguments]), *capsys.readouterr()

    assert run("er sieht ihn") == (0, "er sieht ihn\nihn sieht er\n", "")
    assert run("er sieht ihn", "--fields", "-n", "1") == (
        0,
        "er sieht ihn\n  [matrix:clause [vf er] [cf sieht] [mf ihn]]\n",
        "Stopped after 1 (--count); there may be more.\n",
    )
    assert "  |_v\n" in run("er sieht", "--trees")[1]
    assert run("sieht er") == (1, "", "No full parse.\n")
    assert run("er sieht ihn", "--max-edges", "2")[0] == 3
    assert [run("er sieht", *bad)[0] for bad in (["--parse", "0"], ["--parse", "2"], ["--root", "nix"])] == [2, 2, 2]


def test_a_parser_from_another_version_runs_backwards(tmp_path):
    (tmp_path / "g.pl").write_text(CLAUSES, encoding="utf-8")
    module = tmp_path / "g_c.py"
    tgc.topo_compile(tmp_path / "g.pl", module)
    assert [str(order) for order in tgc.orders(module, "er sieht")] == ["er sieht"]
    older = tmp_path / "older.py"
    older.write_text(module.read_text("utf-8").replace(f"TGC {tgc.__version__}.", "TGC 0.0.0.1.", 1), "utf-8")
    assert [str(order) for order in tgc.orders(older, "er sieht")] == ["er sieht"]


def test_an_imported_module_runs_backwards_as_it_is_after_a_reload(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    for word in ("sieht", "hört"):
        (tmp_path / "g.pl").write_text(CLAUSES.replace("sieht", word), encoding="utf-8")
        tgc.topo_compile(tmp_path / "g.pl", tmp_path / "reloaded_c.py")
        module = importlib.reload(importlib.import_module("reloaded_c"))
        [order] = tgc.orders(module, f"er {word}")
        assert order.text == f"er {word}" and isinstance(order.parse, module.Parse)
    del sys.modules["reloaded_c"]
