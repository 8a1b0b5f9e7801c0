"""The LaTeX display; compiled where pdflatex and the packages are installed."""

import re
import shutil
import subprocess
import sys
from random import Random

import pytest
from picture_samples import AWKWARD, chain, extraposed, failure, flat, phrase, result, scrambled, word

from tgc.formats import latex
from tgc.formats.drawing.latex_text import latex_text


@pytest.fixture
def compiled(tmp_path):
    needed = ["standalone.cls", "pict2e.sty", "lmodern.sty"]
    if not shutil.which("pdflatex") or subprocess.run(["kpsewhich", *needed], capture_output=True).returncode:
        pytest.skip("needs pdflatex with standalone, pict2e and lmodern")

    def pages(results):
        (tmp_path / "t.tex").write_text("".join(latex.render(results)), encoding="ascii")
        command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "t.tex"]
        status = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=300).returncode
        log = (tmp_path / "t.log").read_text(encoding="latin-1")
        assert status == 0, log[-2000:]
        assert "Missing character" not in log
        return int(re.search(r"Output written on t.pdf \((\d+) page", log)[1])

    return pages


@pytest.mark.parametrize(
    ("text", "source"),
    [
        ("čđß", r"\v{c}\dj{}\ss{}"),
        ("a\u0308", r"\"{a}"),
        (r"\par", r"\textbackslash{}par"),
        ("50%_{x}", r"50\%\_\{x\}"),
        ("--", "-{}-{}"),
        ("я", "[U+044F]"),
    ],
)
def test_escapes(text, source):
    assert latex_text(text) == source


def test_every_character_becomes_printable_ascii():
    everything = "".join(map(chr, [*range(0x3000), *range(0x3000, sys.maxunicode, 97)]))
    assert re.fullmatch(r"[ -~\n]+", latex_text(everything))


def test_a_huge_picture_is_scaled_to_fit_a_page():
    source = "".join(latex.render([flat(["Donaudampfschiff"] * 1000)]))
    assert 10000 < max(float(x) for x in re.findall(r"\(([\d.]+),", source)) < 14400


def test_each_parse_and_failure_is_a_page_whatever_the_text(compiled):
    characters = "".join(map(chr, [*range(0x400), *range(0x1E00, 0x2130)]))
    words = [characters[start : start + 60] for start in range(0, len(characters), 60)]
    gap = result(["a"], {"tree": phrase("s", word("n", 0, "a", guessed=True), phrase("gap"))})
    ambiguous = {**extraposed(), "parses": extraposed()["parses"] * 2, "more": True}
    results = [ambiguous, flat(AWKWARD), failure(AWKWARD, "%\n\n\\"), failure([]), gap, flat(words), flat(["w" * 3000])]
    assert compiled(results) == 8


def test_no_results_still_compile(compiled):
    assert compiled([]) == 1


def test_the_longest_sentences_and_deepest_trees_compile(compiled):
    assert compiled([scrambled(Random(1), 1000, freedom=0.05), chain(1200)]) == 2
