"""One small grammar for each construct of published ALE and TRALE grammars. `% N: sentence` gives a count of parses."""

import json
import re

import pytest
from helpers import ROOT

from tgc.cli.main import main, topo_compile_main

GRAMMARS = sorted((ROOT / "tests" / "grammars" / "trale").iterdir())


def counts_in(grammar):
    text = (grammar / "theory.pl" if grammar.is_dir() else grammar).read_text("utf-8")
    return {sentence: int(count) for count, sentence in re.findall(r"^% (\d+): (.+)$", text, re.MULTILINE)}


def recognised(grammar, sentences, folder, capfd):
    corpus = folder / "sentences.txt"
    corpus.write_text("\n".join(sentences), "utf-8")
    capfd.readouterr()
    main(["rec", str(grammar), "--format", "json", "--max-parses", "0", "--input", str(corpus)])
    out, err = capfd.readouterr()
    results = [json.loads(line) for line in out.splitlines()]
    assert len(results) == len(sentences), err
    assert {result["status"] for result in results} <= {"ok", "no_parse", "unknown_word"}, err
    return {sentence: len(result["parses"]) for sentence, result in zip(sentences, results, strict=True)}


@pytest.mark.parametrize("grammar", GRAMMARS, ids=lambda path: path.stem)
def test_a_grammar_gives_its_counts_from_source_and_as_a_module(grammar, tmp_path, capfd):
    wanted, module = counts_in(grammar), tmp_path / "parser.py"
    assert wanted and recognised(grammar, list(wanted), tmp_path, capfd) == wanted
    assert topo_compile_main([str(grammar), str(module)]) == 0
    assert recognised(module, list(wanted), tmp_path, capfd) == wanted
