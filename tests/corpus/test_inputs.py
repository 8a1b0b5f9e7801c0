"""`--input` with several files and with gzip, and what the progress bar says of them."""

import gzip
from pathlib import Path

import pytest
from cli_support import runner, started

from tgc.cli.progress import pace_text
from tgc.corpus.inputs import InputFile

TAGGED = "# global.columns = FORM UPOS\nAnna\tPROPN\nrennt\tVERB\n"


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    (tmp_path / "a").write_text("er läuft\nihn läuft\n", encoding="utf-8")
    (tmp_path / "b.conllu.gz").write_bytes(gzip.compress(TAGGED.encode()))
    (tmp_path / "c.gz").write_bytes(gzip.compress("er läuft\n".encode()) + gzip.compress(b"er l\xffuft\n"))
    return runner(tmp_path, monkeypatch, capfd)


@pytest.mark.parametrize(
    "arguments",
    [
        ["g.pl", "--input", "a", "b.conllu.gz", "c.gz"],
        ["g.pl", "--input", "a", "b.conllu.gz", "c.gz", "--jobs", 2],
        ["--input", "a", "--input", "b.conllu.gz", "--input", "c.gz", "g.pl"],
    ],
)
def test_files_are_read_in_turn_and_faults_name_their_own(tgc, arguments):
    run = tgc("rec", *arguments, "--format", "json")
    assert run.statuses == ["ok", "no_parse", "ok", "ok", "error"]
    assert run.status == 2 and run.err.startswith("c.gz:2: ") and "5 sentences" in run.err


def test_a_missing_file_is_named_before_any_is_parsed(tgc):
    for arguments in (["a", "none"], ["a", "--input", "none"]):
        run = tgc("rec", "g.pl", "--input", *arguments)
        assert (run.status, run.out) == (2, "") and run.err.startswith("none: ")


def test_an_empty_file_among_others_is_named(tgc):
    Path("empty.gz").write_bytes(gzip.compress(b""))
    run = tgc("time", "g.pl", "--input", "empty.gz", "b.conllu.gz")
    assert (run.status, run.err) == (0, "empty.gz: there are no sentences in it\n")


@pytest.mark.parametrize("damage", [lambda data: data[:-12], lambda data: data[:12] + b"\xff" * 9 + data[21:]])
def test_a_damaged_gzip_file_is_named(tgc, damage):
    Path("bad.gz").write_bytes(damage(Path("b.conllu.gz").read_bytes()))
    run = tgc("rec", "g.pl", "--input", "bad.gz")
    assert run.status == 2 and run.err.startswith("bad.gz: ") and InputFile("bad.gz").count_lines() == 0


def test_explain_and_stdin_take_gzip_too(tgc):
    assert "# b.conllu.gz:" in tgc("explain", "g.pl", "--input", "b.conllu.gz").out
    with started("rec", "g.pl") as process:
        assert b"|_Anna" in process.communicate(Path("b.conllu.gz").read_bytes(), timeout=120)[0]


def test_the_pace_counts_unpacked_lines(tgc):
    assert [InputFile(name).count_lines() for name in ("a", "b.conllu.gz", "c.gz")] == [2, 3, 2]
    assert pace_text(100, 150_000, 10, 400) == "1,500 words/s, 1:05:00 left"
    assert pace_text(100, 500, 10, None) == "5 words/s, 0:01:40 so far"
