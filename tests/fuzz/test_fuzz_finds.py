"""What fuzzing has found, and a short run of its targets. Finds that needed a limit are in test_limits.py."""

import random
from contextlib import suppress
from pathlib import Path

import pytest
from ale_support import errors
from cli_support import runner
from fuzz import mutation, targets
from fuzz.seeds import SEEDS

from tgc import TGCError
from tgc.reader.writer import quote_atom

GRAMMARS = sorted(mutation.HERE.glob("*.pl"))


@pytest.mark.parametrize("row", ["[matrix, f?]", "[matrix, 0.5]", "[matrix*, matrix]"])
def test_matrix_as_a_field_that_can_stand_alone(row):
    assert "Matrix not maximal in the topo rule for r" in errors(f"bot sub [s].  r topo {row}.  a ---> s.")


@pytest.fixture
def statuses(monkeypatch):
    """The status of each sentence that a target gets as far as parsing."""
    seen, parser_of = [], targets.parser_of

    def watched(text):
        parser = parser_of(text)
        analyse = parser.analyse

        def recorded(*args, **options):
            result = analyse(*args, **options | {"timeout": 0})
            seen.append(result.status)
            return result

        parser.analyse = recorded
        return parser

    monkeypatch.setattr(targets, "parser_of", watched)
    targets.real_text_parser.cache_clear()
    return seen


@pytest.mark.parametrize("name", SEEDS)
def test_the_seeds_of_a_target_reach_a_parse(statuses, name):
    for seed in SEEDS[name]:
        getattr(targets, name)(seed.encode())
    assert "ok" in statuses


@pytest.mark.parametrize("path", GRAMMARS, ids=lambda path: path.stem)
def test_a_seed_grammar_and_some_of_its_mutants_reach_the_parser(statuses, path):
    text = path.read_text(encoding="utf-8")
    targets.grammar(text.encode())
    assert "ok" in statuses
    statuses.clear()
    mutate = mutation.Mutator([text])
    for seed in range(12):
        with suppress(TGCError):
            targets.grammar(mutate(text, random.Random(seed)).encode())
    assert statuses


@pytest.mark.parametrize("form", ["text", "json", "conllu", "svg", "html", "latex", "discbracket"])
def test_names_in_a_grammar_stay_text_in_every_format(tmp_path, monkeypatch, capfd, form):
    tgc = runner(tmp_path, monkeypatch, capfd)
    t, f, r, v = (quote_atom(letter + "'\"\\input{x}</script><i>\x1b[2J\r\nX\t") for letter in "tfrv")
    Path("odd.pl").write_text(
        f"bot sub [s, {t}, {v}].  {t} intro [{f}:{v}].  {r} topo [{f}+, {{h}}].  {r} <<-- matrix.\n"
        f"matrix matched_by s.  {t} matches {f}.  s *--> [{t}].  '<i>\\\\input{{x}}' ---> {t}."
    )
    status, out, _ = tgc("rec", "odd.pl", "<i>\\input{x}", "--format", form, *["--features"] * (form == "text"))
    assert status == 0 and "input" in out
    assert not any(raw in out for raw in ("\x1b", "\r", "\nX"))
    assert {"svg": "<i>", "html": "<i>", "latex": "\\input"}.get(form, "\0") not in out
