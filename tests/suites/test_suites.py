"""Test suites: both forms, verdicts, the report, and saved runs."""

import json
from pathlib import Path

import pytest
from cli_support import GRAMMAR, runner
from hypothesis import given, settings
from hypothesis import strategies as st

from tgc.errors import TGCError
from tgc.formats.suites import Item, clause_items, line_items, read_suite
from tgc.suites.judging import Finding

SUITE = """\
;; A header may mention #| without opening anything.
;;;;;;;;;;;;
;;; case
  Er  läuft.      ;; a comment
*Ihn läuft.
#| er er
   #| nested |# ;; still inside
|#
;;; order + case
* läuft er
? er läuft er
;;; adverbs
er läuft #| not here |# oft hier
"""
CLAUSES = """\
% Other clauses are passed over.
:- discontiguous t/5.
t(1, "Er läuft.", _, 1, 'plain').
t(2, "* ihn läuft", bot, 0, '').
t(7, [er, läuft, oft, hier], s, 2, adverbs).
t(8, “er läuft”, (np, case:nom), 0).
"""


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    (tmp_path / "s.txt").write_text(SUITE, encoding="utf-8")
    (tmp_path / "t.pl").write_text(CLAUSES, encoding="utf-8")
    return runner(tmp_path, monkeypatch, capfd)


def test_the_import_form():
    assert line_items(SUITE, "s") == [
        Item("1", "Er läuft.", True, "s:4", ("case",)),
        Item("2", "Ihn läuft.", False, "s:5", ("case",)),
        Item("3", "läuft er", False, "s:10", ("order", "case")),
        Item("4", "er läuft er", None, "s:11", ("order", "case")),
        Item("5", "er läuft oft hier", True, "s:13", ("adverbs",)),
    ]


def test_the_clause_form():
    assert clause_items(CLAUSES, "t") == [
        Item("1", "Er läuft.", True, "t:3", ("plain",), 1),
        Item("2", "ihn läuft", False, "t:4", (), 0),
        Item("7", "er läuft oft hier", True, "t:5", ("adverbs",), 2, "s"),
        Item("8", "er läuft", False, "t:6", (), 0, "np, case:nom"),
    ]


@pytest.mark.parametrize("text", [SUITE, CLAUSES])
@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_form_is_known_however_the_file_was_saved(text, codec, tmp_path):
    path = tmp_path / "suite"
    path.write_bytes(text.replace("\n", "\r\n").replace(" l", "\xa0l").rstrip().encode(codec))
    assert read_suite(path) == (line_items if text is SUITE else clause_items)(text, str(path))


@pytest.mark.parametrize(
    ("reader", "text", "message"),
    [
        (line_items, "a\n#| b\n", "f:2: this #| is never closed"),
        (line_items, "a\nb |#\n", "f:2: this |# closes no #|"),
        (line_items, "a\n * ;; b\n", "f:2: no sentence follows"),
        (clause_items, 't(1, "a").', "f:1:1: a test item is t("),
        (clause_items, 't(1, f(a), _, 1, x).\nt(2, "a", _, many, x).', "double quotes\nf:2:14: expected the number"),
        (clause_items, 't(1, "* a", _, 1, x).', "a starred sentence has 0 readings"),
        (clause_items, '\nt(1, "a, _, 1, x).', "f:2:6: this quote is not closed"),
    ],
)
def test_mistakes_are_placed(reader, text, message):
    with pytest.raises(TGCError) as error:
        reader(text, "f")
    assert message in str(error.value)


@pytest.mark.parametrize(
    ("good", "expected", "found", "more", "verdict"),
    [
        (True, None, 3, False, "passed"),
        (True, None, 1, True, "passed"),
        (True, None, 0, False, "failed"),
        (True, None, 0, True, "limit"),
        (True, 2, 2, False, "passed"),
        (True, 2, 1, False, "failed"),
        (True, 2, 3, True, "failed"),
        (True, 2, 2, True, "limit"),
        (False, None, 0, False, "passed"),
        (False, None, 1, True, "failed"),
        (False, None, 0, True, "limit"),
        (None, None, 0, False, "passed"),
    ],
)
def test_verdicts(good, expected, found, more, verdict):
    assert Finding(Item("1", "a", good, "f:1", (), expected), "ok", found, more).verdict == verdict


def test_the_report_has_a_row_for_each_phenomenon(tgc):
    run = tgc("test", "g.pl", "s.txt")
    assert (run.status, run.err) == (0, "")
    assert [line.split()[:-1] for line in run.out.splitlines()[1:5]] == [
        ["case", "4", "1/1", "100.0%", "0/2", "0.0%", "1.00"],
        ["order", "2", "-", "0/1", "0.0%", "-"],
        ["adverbs", "1", "1/1", "100.0%", "-", "2.00"],
        ["Total", "5", "2/2", "100.0%", "0/2", "0.0%", "1.50"],
    ]
    assert run.out.endswith("5 items: 5 passed.\n")


def test_failures_are_listed_with_their_places(tgc):
    Path("s.txt").write_text("ihn läuft\n* er läuft\n* er lief\n", encoding="utf-8")
    run = tgc("test", "g.pl", "s.txt")
    assert run.status == 1 and run.err == "To see why: tgc explain g.pl 'ihn läuft'\n"
    assert "s.txt:1: item 1 failed: ihn läuft\n    No full parse.\n" in run.out
    assert "s.txt:2: item 2 failed: * er läuft\n    1 reading. Expected none.\n" in run.out
    assert "only for an unknown word: 3." in run.out


def test_a_starred_item_at_a_limit_does_not_pass(tgc):
    run = tgc("test", "g.pl", "s.txt", "--items", "2", "--max-words", "1")
    assert run.status == 3 and "1 item: 1 reached a limit." in run.out


def test_counts_and_descriptions(tgc):
    assert tgc("test", "g.pl", "t.pl", "--max-parses", "1", "--jobs", "2").status == 0
    Path("t.pl").write_text('t(1, "er läuft oft hier", np, 1, x).', encoding="utf-8")
    assert tgc("test", "g.pl", "t.pl").status == 1
    assert tgc("test", "g.pl", "t.pl", "--root", "s").status == 0


PIECES = ["\n", ";", ";;", ";;;", "#|", "|#", "*", "?", " + ", "a", "t(1,", '"a",', "_,", "1", ",", ").", "[a],", "'"]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=15).map("".join), st.sampled_from([line_items, clause_items]))
def test_any_text_gives_items_or_a_placed_error(text, reader):
    try:
        assert all(item.text for item in reader(text, "f"))
    except TGCError as error:
        assert str(error).startswith("f:")


def test_a_treebank_is_no_suite(tgc):
    run = tgc("test", "g.pl", "corpus.conllu")
    assert run.status == 2 and "tgc rec --input" in run.err


def test_choosing_items(tgc):
    def numbers(*args):
        return [item["number"] for item in json.loads(tgc("test", "g.pl", *args, "--format", "json").out)["items"]]

    assert numbers("t.pl", "--items", "1,3-7") == ["1", "7"]
    assert numbers("s.txt", "--phenomenon", "ORD") == ["3", "4"]
    assert tgc("test", "g.pl", "s.txt", "--items", "99").status == 2


def test_the_grammars_own_suite(tgc):
    run = tgc("test", "g.pl")
    assert run.status == 2 and "has no test suite" in run.err
    Path("g.pl").write_text(GRAMMAR + 't(1, "er läuft", _, 2, x).\n', encoding="utf-8")
    assert f"g.pl:{GRAMMAR.count(chr(10)) + 1}: item 1 failed" in tgc("test", "g.pl").out
    Path("s.txt").rename("suite.txt")
    Path("t.pl").rename("test_items.pl")
    assert "10 items: 9 passed, 1 failed." in tgc("test", "g.pl").out
    Path("g.pl").write_text(GRAMMAR + ":- [test_items].\n", encoding="utf-8")
    assert "9 items: 9 passed." in tgc("test", "g.pl").out


def test_a_run_is_compared_item_by_item(tgc):
    Path("s.txt").write_text("er läuft\n* ihn läuft\nsie läuft\ner läuft oft\nnoć läuft\n", encoding="utf-8")
    tgc("test", "g.pl", "s.txt", "--save", "run")
    assert "Compared with run: no differences." in tgc("test", "g.pl", "s.txt", "--compare", "run").out
    changed = GRAMMAR.replace("[s, adv]", "[np, v, adv]") + "sie ---> np.  ihn ---> (np, case:nom).\n"
    Path("g.pl").write_text(changed, encoding="utf-8")
    Path("s.txt").write_text("sie läuft oft\ner läuft\n* ihn läuft\nsie läuft\ner läuft oft\n", encoding="utf-8")
    out = tgc("test", "g.pl", "s.txt", "--compare", "run", "--save", "run").out
    assert out.partition("Compared with run: ")[2].splitlines()[:6] == [
        "1 broken, 1 fixed, 1 changed, 1 new, 1 gone.",
        "  broken  * ihn läuft  (no parse -> 1 reading)",
        "  fixed   sie läuft  (unknown word -> 1 reading)",
        "  changed er läuft oft  (1 reading, but other trees)",
        "  new     sie läuft oft  (1 reading)",
        "  gone    noć läuft  (1 reading)",
    ]
    assert "no differences" in tgc("test", "g.pl", "s.txt", "--compare", "run", "--items", "2").out


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"er geht\n", "not a run"),
        (b'{"items": []}', "not a run"),
        (b"[" * 100_000, "not a run"),
        (b"%PDF-1.4", "PDF"),
        (b'{"format": "tgc-test-run", "version": 99, "items": []}', "format version 99"),
        (b'{"format": "tgc-test-run", "version": 1, "items": [{"sentence": 1}]}', "damaged"),
    ],
    ids=["text", "other json", "deep", "binary", "newer", "damaged"],
)
def test_what_is_not_a_saved_run_is_neither_read_nor_overwritten(tgc, content, message):
    Path("other").write_bytes(content)
    for option in ("--save", "--compare"):
        run = tgc("test", "g.pl", "s.txt", option, "other")
        assert (run.status, run.out) == (2, "") and message in run.err
    assert Path("other").read_bytes() == content


@pytest.mark.parametrize("target", [".", "none/run"])
def test_a_place_that_cannot_be_saved_to_is_refused_before_the_run(tgc, target):
    run = tgc("test", "g.pl", "s.txt", "--save", target)
    assert (run.status, run.out) == (2, "") and "cannot save the run" in run.err
