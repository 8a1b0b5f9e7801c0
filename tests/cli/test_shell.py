"""`tgc new`, and `tgc shell` on the grammar that it writes."""

import os
import subprocess
import sys

import pytest
from helpers import run_tgc

from tgc.cli.main import main
from tgc.cli.workbench import Workbench


@pytest.fixture
def folder(tmp_path, capsys):
    assert main(["new", str(tmp_path / "my" / "grammar")]) == 0
    capsys.readouterr()
    return tmp_path / "my" / "grammar"


@pytest.fixture
def bench(folder):
    return Workbench(folder / "grammar.pl", None, {"root": None, "guess": False, "filters": True})


@pytest.fixture
def ask(bench, capsys):
    def ask(line):
        assert bench.execute(line)
        return "".join(capsys.readouterr())

    return ask


def test_the_new_grammar_passes_its_suite_without_warnings(folder, capsys):
    assert main(["test", str(folder)]) == 0
    printed = capsys.readouterr()
    assert "12 passed" in printed.out and "warning" not in printed.err


@pytest.mark.parametrize("name", ["suite.txt", "theory.pl"])
def test_new_overwrites_and_hides_nothing(tmp_path, capsys, name):
    (tmp_path / name).write_text("mine")
    assert main(["new", str(tmp_path)]) == 2 and "nothing was written" in capsys.readouterr().err
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "mine")]


def test_new_needs_a_folder(tmp_path, capsys):
    (tmp_path / "file").write_text("mine")
    assert main(["new", str(tmp_path / "file")]) == main(["new", str(tmp_path / "file" / "below")]) == 2
    assert (tmp_path / "file").read_text() == "mine"


def test_new_does_not_advise_a_bundled_name(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["new", "german"]) == 0
    assert f"tgc test {os.path.join('.', 'german')}\n" in capsys.readouterr().out


def test_sentences_are_parsed_and_failures_explained(ask):
    assert ask("Der Hund schläft.").startswith("s\n|_np\n")
    assert "case   nom" in ask(":features")
    assert "has case:acc, but this rule wants case:nom" in ask("Den Hund schläft.")
    assert "CanBV" in ask(":chart")
    assert "differ in structure" in ask(":explain Die Maus jagt die Katze.")
    assert ask(":max 1") == "" and ":max 0 shows all" in ask("Die Maus jagt die Katze.")


def test_commands(ask, bench):
    assert "stands in detf" in ask(":word die")
    assert ask(":unify (np, case:nom), case:acc") == "They do not unify: nom and acc clash at case.\n"
    assert "12 passed" in ask(":test")
    assert ":generalise A, B" in ask(":help")
    assert not bench.execute(":quit")


@pytest.mark.parametrize(
    "line, message",
    [
        (":wrod die", "did you mean word?"),
        (":unify np, case:nom, n", "needs parentheses"),
        (":word", "expected: word WORD"),
        (":explain", "expected: :explain SENTENCE"),
        (":max many", "whole number"),
        (":query X is Y + 1", ""),
        (":test missing.txt", "missing.txt"),
    ],
)
def test_a_bad_line_does_not_end_the_shell(ask, line, message):
    printed = ask(line)
    assert printed and message in printed
    assert ask("Der Hund schläft.").startswith("s\n")


def test_it_reloads_and_survives_errors(ask, folder):
    lexicon = folder / "lexicon.pl"
    good = lexicon.read_text("utf-8")
    assert "Can't recognise the word bellt" in ask("Der Hund bellt.")
    lexicon.write_text(good + "bellt ---> (iv, form:fni).\n", "utf-8")
    printed = ask("Der Hund schläft.")
    assert "undefined type fni" in printed and "last version that compiled" in printed and "|_schläft" in printed
    lexicon.unlink()
    assert "cannot find the file" in ask("Der Hund schläft.")
    lexicon.write_text(good + "bellt ---> (iv, form:fin).\n", "utf-8")
    printed = ask("Der Hund bellt.")
    assert "Reloaded" in printed and "|_bellt" in printed
    assert "Reloaded" not in ask("Der Hund bellt.")


def test_it_starts_on_a_grammar_with_errors(ask, folder):
    good = (folder / "lexicon.pl").read_text("utf-8")
    (folder / "lexicon.pl").write_text("der ---> (.")
    assert "lexicon.pl:1:" in ask("Der Hund schläft.")
    (folder / "lexicon.pl").write_text(good, "utf-8")
    assert "|_schläft" in ask("Der Hund schläft.")


def test_completion(bench):
    bench.refresh()
    assert bench.completions(":", "t") == ["test ", "trace ", "type "]
    assert bench.completions("Der ", "Hu") == ["Hund"]
    assert bench.completions(":type ", "ver") == ["verb", "verbal"]
    assert bench.completions(":mgsat np, ", "gen") == ["gender", "gender:"]


def test_lines_can_be_piped_in(folder):
    run = run_tgc("shell", folder, stdin=":type nom\n\n:quit\n:type acc\n")
    assert (run.returncode, run.stderr) == (0, "") and run.stdout.startswith("nom (") and "acc" not in run.stdout


def test_a_terminal_has_completion_and_history(folder, tmp_path):
    pty = pytest.importorskip("pty")
    pytest.importorskip("readline")

    def session(keys):
        outer, inner = pty.openpty()
        environment = os.environ | {"XDG_STATE_HOME": str(tmp_path), "TERM": "xterm", "INPUTRC": os.devnull}
        command = [sys.executable, "-m", "tgc", "shell", str(folder)]
        with subprocess.Popen(command, stdin=inner, stdout=inner, stderr=inner, env=environment) as process:
            os.close(inner)
            seen = b""
            for prompts, typed in enumerate([keys, b":quit\n"], 1):
                while seen.count(b"tgc> ") < prompts:
                    seen += os.read(outer, 4096)
                os.write(outer, typed)
            try:
                while os.read(outer, 4096):
                    pass
            except OSError:  # Linux reports the end of a terminal's output as an error.
                pass
        os.close(outer)
        assert process.returncode == 0
        return seen

    assert b"stands in nounf" in session(b":wo\t kat\t\n")
    assert b"stands in nounf" in session(b"\x10\x10\n")
