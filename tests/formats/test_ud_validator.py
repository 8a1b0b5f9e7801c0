"""CoNLL-U from running text passes level 2 of Universal Dependencies' validator, whatever became of each sentence."""

import subprocess
import sys
from pathlib import Path

import pytest
from cli_support import runner

TEXTS = {
    ("german", "de"): "Im Garten hat Dr. Weber z. B. den EU-Bericht gelesen, der gestern kam. „Geht's dir gut?“, "
    "fragt sie.\nDer die das qwrtz und.\n\n!!! 😀\n\nKinder- und Schulbücher kosten 3,50 € (ca. 4 $).\n",
    ("croatian", "hr"): "Taj mi je pjesnik 5. svibnja napisao knjigu, a Ana pismo. Je ga se qwrtz u.\n\n...\n",
}


@pytest.mark.parametrize(("grammar", "language"), TEXTS)
@pytest.mark.parametrize("guess", [[], ["--guess"]])
def test_level_two(tmp_path, monkeypatch, capfd, grammar, language, guess):
    tgc = runner(tmp_path, monkeypatch, capfd)
    Path("in.txt").write_text(TEXTS[grammar, language], encoding="utf-8")
    flags = ["--split", "--fragments", "--dependencies", "--format", "conllu", *guess]
    written = tgc("rec", grammar, "--input", "in.txt", *flags).out
    assert written.count("# text = ") >= 3
    Path("out.conllu").write_text(written, encoding="utf-8")
    command = [sys.executable, "-m", "udtools.cli", "--lang", language, "--level", "2", "out.conllu"]
    checked = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert "*** PASSED ***" in checked.stdout + checked.stderr, checked.stderr
