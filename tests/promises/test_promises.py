"""What was written with release 0.1.0 still works: programs, command lines, modules, saved runs and grammars.

Everything in `release_0_1/` was written or run by that release. Do not write it again with a later one.
"""

import gzip
import importlib.util
import json
import shutil
from pathlib import Path

import pytest
from cli_support import runner

import tgc as package
from tgc.cli.main import topo_compile_main
from tgc.loading.migrations import runtime_names

STORED = Path(__file__).parent / "release_0_1"
SENTENCE = "das haus geht oft"
LIMITS = ["--encoding", "utf-8", "--timeout", 60, "--max-edges", 0, "--max-steps", 0, "--no-filters"]
PARSING = [*LIMITS, "--max-words", 0, "--guess", "--root", "s"]
LISTING = ["--count", 1, "-n", 1, "--fields", "--trees"]


def imported(path):
    spec = importlib.util.spec_from_file_location(path.stem, path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    shutil.copytree(STORED, tmp_path, dirs_exist_ok=True)
    for packed in tmp_path.glob("*.gz"):
        packed.with_suffix("").write_bytes(gzip.decompress(packed.read_bytes()))
    (tmp_path / "corpus.txt").write_text(f"{SENTENCE}\nZeitung geht oft\n")
    return runner(tmp_path, monkeypatch, capfd)


def within(old, new):
    """Whether JSON data has gained nothing but keys."""
    if isinstance(old, str) and old.startswith("{"):
        return within(json.loads(old), json.loads(new))
    if isinstance(old, dict):
        return all(key in new and within(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(within, old, new))
    return old == new


@pytest.mark.parametrize("ending", ["_c.py", ".pl"])
def test_a_program_with_all_public_names_gets_the_same_answers(tgc, ending):
    found = imported(Path("program.py")).main(f"fields{ending}", f"trale{ending}")
    for name, old in json.loads(Path("answers.json").read_text("utf-8")).items():
        assert within(old, found[name]), (name, old, found[name])


def test_an_old_module_that_a_program_imports_has_pictures_and_runs_backwards(tgc):
    module = imported(Path("fields_c.py").absolute())
    assert next(module.parse(SENTENCE))._repr_svg_().startswith("<svg")
    assert [order.text for order in package.orders(module, SENTENCE)] == [SENTENCE]
    assert set(module.__all__) <= set(dir(package.load("fields_c.py"))) & set(dir(package.load("fields.pl")))


def test_the_one_name_that_the_stored_modules_do_not_call_is_there():
    assert callable(runtime_names(1)["subtype_covering"])


@pytest.mark.parametrize("form", ["text", "json", "conllu", "svg", "html", "latex", "discbracket"])
def test_an_old_module_gives_what_its_grammar_gives_in_every_format(tgc, form):
    flags = ["--input", "corpus.txt", "--format", form, "--max-parses", 0, "--fragments", *PARSING]
    old = tgc("rec", "fields_c.py", *flags)
    assert old.status == 0 and "haus" in old.out and old.out == tgc("rec", "fields.pl", *flags).out


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [
        (["rec", SENTENCE, "--features"], "nom"),
        (["rec", "--input", "corpus.txt", "--jobs", 2, "--guess"], "|_Zeitung"),
        (["time", SENTENCE, "--format", "json", "--max-parses", 1, "--fragments", *PARSING], '"milliseconds"'),
        (["time", "--input", "corpus.txt", "--jobs", 2, "--guess", "--format", "text"], "."),
        (["test", "--jobs", 2, "--verbose", "--max-parses", 5, "--save", "new.json"], "2 passed"),
        (["test", "--items", "1", "--phenomenon", "plain", "--format", "json", *PARSING], '"verdict": "passed"'),
        (["orders", SENTENCE, "--parse", 1, *LISTING, *PARSING], SENTENCE),
        (["gen", "s", "--random", "--seed", 3, "--max-length", 4, *LISTING, *LIMITS], "geht"),
        (["translate", "fields_c.py", SENTENCE, "--parse", 1, "--max-length", 3, *LISTING, *PARSING], "geht"),
    ],
)
def test_every_flag_works_on_an_old_module(tgc, arguments, shown):
    run = tgc(arguments[0], "fields_c.py", *arguments[1:])
    assert run.status == 0 and shown in run.out, run.err


@pytest.mark.parametrize("command", ["rec", "time", "test"])
def test_the_flag_for_a_cluster_is_there(tgc, command):
    assert "--scheduler ADDRESS" in tgc(command, "--help").out


def test_the_commands_that_need_a_grammar_keep_their_flags(tgc):
    assert tgc("explain", "fields.pl", "--input", "corpus.txt", "--chart", "--max-parses", 2, *PARSING).status == 0
    assert tgc("shell", "fields.pl", *PARSING, "--help").status == 0
    assert tgc("compile", "starter", "-o", "a.py").status == tgc("compile", "starter", "--output", "b.py").status == 0
    assert tgc("starter", "c.py", "--encoding", "utf-8", command=topo_compile_main).status == 0
    assert tgc("new", "other").status == tgc("--version").status == 0
    topics = {"word": ["haus"], "type": [], "rule": [], "macro": [], "mgsat": ["np"], "query": ["fine(adv)"]}
    topics |= {name: ["np", "np"] for name in ("unify", "subsumes", "generalise", "diff")}
    for topic, arguments in topics.items():
        assert tgc("show", "trale.pl" if topic == "macro" else "fields.pl", topic, *arguments, "--max", 1).status == 0


def test_a_started_grammar_still_matches_its_saved_run(tgc):
    run = tgc("test", "starter", "--compare", "run.json")
    assert (run.status, run.err) == (0, "") and "12 passed" in run.out and "no differences" in run.out
    assert tgc("test", "starter", "--save", "run.json").status == 0


@pytest.mark.parametrize(("size", "message"), [(10, "not a module"), (100_000, "damaged"), (-400, "damaged")])
def test_an_old_module_that_was_cut_short_is_named(tgc, size, message):
    Path("cut.py").write_bytes(Path("fields_c.py").read_bytes()[:size])
    run = tgc("rec", "cut.py", SENTENCE)
    assert run.status == 2 and "cut.py" in run.err and message in run.err
