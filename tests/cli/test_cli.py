"""The commands as a user meets them: output, messages and exit statuses."""

import importlib
import unicodedata
from pathlib import Path

import pytest
from cli_support import ENDLESS, GRAMMAR, TREE, runner
from helpers import run_python

from tgc._version import __version__
from tgc.cli.main import COMMANDS, topo_compile_main


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    return runner(tmp_path, monkeypatch, capfd)


def test_version_and_overview(tgc):
    assert tgc("--version") == (0, f"tgc {__version__}\n", "")
    assert all(f"\n  {name} " in tgc("--help").out for name in COMMANDS)
    bare = tgc()
    assert (bare.status, bare.out) == (2, "") and "usage: tgc" in bare.err


@pytest.mark.parametrize("name", COMMANDS)
def test_each_command_has_help_with_an_example(tgc, name):
    assert callable(importlib.import_module(f"tgc.cli.commands.{name}").run)
    run = tgc(name, "--help")
    assert run.status == 0 and f"tgc {name} " in run.out.lower().partition("example")[2]


@pytest.mark.parametrize(
    ("args", "message"),
    [
        (["compiel"], "did you mean `tgc compile`?"),
        (["rec"], "required: GRAMMAR"),
        (["rec", "none.pl", "er"], "none.pl"),
        (["rec", "g.pl", "--input", "none.txt"], "none.txt: cannot read the file"),
        (["rec", "g.pl", "er", "--input", "g.pl"], "not both"),
        (["rec", "g.pl", "er", "--max-parses", "-1"], "0 or more"),
        (["rec", "g.pl", "er", "--timeout", "nan"], "number of seconds"),
        (["rec", "g.pl", "er", "--jobs", "100000"], "the limit is"),
        (["rec", "g.pl", "er", "--encoding", "klingon"], "unknown encoding"),
        (["rec", "g.pl", "er", "--format", "pdf"], "invalid choice"),
        (["rec", "g.pl", "er", "--format", "svg", "--features"], "shows no features"),
        (["rec", "g.pl", "er läuft", "--root", "sentence"], "--root: "),
        (["rec", "g.pl", "er läuft", "--root", "(s"], "--root: "),
    ],
)
def test_bad_usage_is_named_on_stderr(tgc, args, message):
    run = tgc(*args)
    assert (run.status, run.out) == (2, "") and message in run.err


@pytest.mark.parametrize(
    "words", [["er läuft"], ["[er,läuft]"], ["er", "läuft"], ["er\xa0la\u0308uft"], ["--", "er läuft"]]
)
def test_rec_prints_the_tree_and_nothing_else(tgc, words):
    assert tgc("rec", "g.pl", *words) == (0, TREE, "")


def test_options_may_come_before_the_sentence(tgc):
    assert tgc("rec", "g.pl", "--format", "json", "er läuft").results[0]["words"] == ["er", "läuft"]


def test_failures_are_results_and_point_to_explain(tgc):
    run = tgc("rec", "g.pl", "ihn läuft")
    assert run.status == 1 and run.out.startswith("No full parse.")
    assert run.err == "To see why: tgc explain g.pl 'ihn läuft'\n"
    run = tgc("rec", "g.pl", "er lauft")
    assert run.status == 1 and run.out.startswith("Can't recognise the word lauft.")


def test_a_file_name_given_as_the_sentence_gets_advice(tgc):
    Path("text").write_text("er läuft", encoding="utf-8")
    assert "put --input before" in tgc("rec", "g.pl", "text").err


def test_max_parses(tgc):
    [cut] = tgc("rec", "g.pl", "er läuft oft hier oft", "--format", "json", "--max-parses", "2").results
    [whole] = tgc("rec", "g.pl", "er läuft oft hier oft", "--format", "json", "--max-parses", "0").results
    assert (len(cut["parses"]), cut["more"], len(whole["parses"])) == (2, True, 6)


def test_root_and_fragments(tgc):
    assert tgc("rec", "g.pl", "er läuft", "--root", "s").status == 0
    assert tgc("rec", "g.pl", "er läuft", "--root", "np").status == 1
    run = tgc("rec", "g.pl", "ihn läuft", "--fragments", "--format", "json")
    assert (run.status, run.statuses) == (1, ["fragments"])


@pytest.mark.parametrize(("option", "value"), [("--max-words", 3), ("--max-edges", 5), ("--timeout", 0.01)])
def test_a_limit_is_not_a_failure_to_parse(tgc, option, value):
    run = tgc("rec", "g.pl", ENDLESS, option, value, "--max-parses", "0", "--format", "json")
    assert (run.status, run.statuses) == (3, ["limit"])
    assert option in run.err + run.results[0]["message"] and "explain" not in run.err


def test_huge_lines_are_refused_and_the_run_goes_on(tgc):
    Path("in").write_text("er " * 20_000 + "\n" + "er " * 400_000 + "\ner läuft\n", encoding="utf-8")
    run = tgc("rec", "g.pl", "--input", "in", "--format", "json")
    assert (run.status, run.statuses) == (3, ["limit", "limit", "ok"])
    assert "in:1: " in run.err and "in:2: the line is too long" in run.err


@pytest.mark.parametrize(
    ("name", "mark"), [("svg", "<svg"), ("html", "</html>"), ("latex", "\\end{document}"), ("discbracket", "(np 0=er)")]
)
def test_picture_formats_give_one_document_and_name_failures(tgc, name, mark):
    Path("in").write_text("er läuft\nihn läuft\n", encoding="utf-8")
    run = tgc("rec", "g.pl", "--input", "in", "--format", name)
    assert run.status == 1 and run.out.count(mark) >= 1 and "in:2: No full parse." in run.err


def test_features(tgc):
    run = tgc("rec", "g.pl", "noć läuft", "--features")
    assert run.status == 0 and "nom" in run.out and "\x1b" not in run.out


def test_a_corpus_in_text_has_headings_and_a_tally(tgc):
    Path("in").write_text("er läuft\n\n  ihn läuft", encoding="utf-8")
    run = tgc("rec", "g.pl", "--input", "in")
    assert run.out.startswith(f"# er läuft\n{TREE}\n# ihn läuft\nNo full parse.")
    assert run.status == 1 and run.err.startswith("2 sentences: 1 parsed, 1 with no parse.\n")


def test_an_empty_file_is_mentioned(tgc):
    Path("in").write_text("\n")
    assert tgc("rec", "g.pl", "--input", "in") == (0, "", "in: there are no sentences in it\n")


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "cp1250"])
def test_saved_files_give_the_clean_result(tgc, codec):
    Path("in").write_bytes("noć\xa0läuft\r\n\r\ner läuft".encode(codec))
    Path("other.pl").write_bytes(GRAMMAR.replace("\n", "\r\n").encode(codec))
    run = tgc("rec", "g.pl", "--input", "in", "--format", "json")
    assert [result["words"] for result in run.results] == [["noć", "läuft"], ["er", "läuft"]] and run.status == 0
    assert tgc("rec", "other.pl", unicodedata.normalize("NFD", "noć läuft"), "--encoding", "cp1250").status == 0


def test_time_prints_a_number_for_each_sentence(tgc):
    Path("in").write_text("er läuft\nihn läuft\n", encoding="utf-8")
    run = tgc("time", "g.pl", "--input", "in")
    assert [float(line) >= 0 for line in run.out.splitlines()] == [True, True]
    assert run.status == 1 and "in:2: No full parse." in run.err
    [result] = tgc("time", "g.pl", "er läuft", "--format", "json").results
    assert result.keys() == {"words", "status", "milliseconds"}


def test_both_compile_commands_write_the_same_working_parser(tgc):
    assert tgc("compile", "g.pl", "-o", "a.py") == (0, "", "")
    assert tgc("g.pl", "b.py", command=topo_compile_main) == (0, "", "")
    assert Path("a.py").read_bytes() == Path("b.py").read_bytes()
    assert run_python("a.py", "er läuft").stdout == TREE == tgc("rec", "a.py", "er läuft").out


def test_a_bad_grammar_leaves_the_output_alone(tgc):
    tgc("compile", "g.pl", "-o", "a.py")
    before = Path("a.py").read_bytes()
    Path("g.pl").write_text(GRAMMAR + "sie ---> npp.\n", encoding="utf-8")
    run = tgc("compile", "g.pl", "-o", "a.py")
    assert (run.status, run.out) == (2, "") and f"g.pl:{GRAMMAR.count(chr(10)) + 1}:" in run.err
    assert Path("a.py").read_bytes() == before


def test_the_grammar_is_never_its_own_output(tgc):
    assert tgc("compile", "g.pl", "-o", "./g.pl").status == 2
    assert Path("g.pl").read_text(encoding="utf-8") == GRAMMAR


def test_warnings_have_a_cap(tgc):
    entries = "".join(f"w{number} ---> (np, case:Lonely).\n" for number in range(30))
    Path("g.pl").write_text(GRAMMAR + entries, encoding="utf-8")
    for args in (["compile", "g.pl", "-o", "a.py"], ["explain", "g.pl", "er läuft"], ["show", "g.pl", "words"]):
        errors = tgc(*args).err
        assert errors.count(": warning: ") == 20 and "30 warnings; the first 20 are shown" in errors


def test_warnings_go_to_stderr_on_every_run(tgc):
    Path("g.pl").write_text(GRAMMAR + "sie ---> (np, case:Lonely).\n", encoding="utf-8")
    for args in (["compile", "g.pl", "-o", "a.py"], ["compile", "g.pl"], ["rec", "g.pl", "er läuft"]):
        run = tgc(*args)
        assert run.status == 0 and "Lonely" in run.err and "Lonely" not in run.out
