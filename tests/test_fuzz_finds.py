"""What fuzzing has found, and a short run of its targets. Finds that needed a limit are in test_limits.py."""

import random
from contextlib import suppress

import pytest
from ale_support import errors
from fuzz import mutation, targets
from fuzz.seeds import SEEDS

from tgc import TGCError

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
