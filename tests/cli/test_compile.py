"""Writing a parser, and finding it again."""

import os
from pathlib import Path

import pytest
from cli_support import GRAMMAR, TREE, read_until, runner, started
from helpers import run_python

import tgc as package
from tgc.cli.main import topo_compile_main


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    return runner(tmp_path, monkeypatch, capfd)


@pytest.mark.parametrize("elsewhere", [False, True], ids=["__pycache__", "PYTHONPYCACHEPREFIX"])
def test_a_parser_that_is_compiled_again_at_once_is_the_new_one(tmp_path, elsewhere):
    grammar, module = tmp_path / "g.pl", tmp_path / "g_c.py"
    env = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(tmp_path / "bytecode") if elsewhere else ""}
    script = "import g_c; print(g_c.analyse('aa').status)"
    grammar.write_text("t sub []. aa ---> t.")
    package.topo_compile(grammar, module)
    second = int(module.stat().st_mtime) + 30
    os.utime(module, (second, second))
    assert run_python("-c", script, cwd=tmp_path, env=env).stdout == "ok\n"
    assert package.load(module).parse("aa")

    grammar.write_text("t sub []. bb ---> t.")
    package.topo_compile(grammar, module)
    assert module.stat().st_mtime >= second + 1
    if not elsewhere:
        os.utime(module, (second, second))
    assert run_python("-c", script, cwd=tmp_path, env=env).stdout == "unknown_word\n"
    assert package.load(module).parse("bb")


def test_a_module_that_is_replaced_by_other_means_loads_as_the_new_one(tmp_path, monkeypatch):
    monkeypatch.setattr("sys.dont_write_bytecode", False)
    for word in ("aa", "bb"):
        (tmp_path / "g.pl").write_text(f"t sub []. {word} ---> t.")
        package.topo_compile(tmp_path / "g.pl", tmp_path / "new.py")
        module = (tmp_path / "new.py").replace(tmp_path / "g_c.py")
        os.utime(module, (1e9, 1e9))
        assert package.load(module).parse(word)


def test_a_module_is_known_by_its_first_line(tgc):
    assert tgc("g.pl", "g.c.pl", command=topo_compile_main) == (0, "", "")
    assert tgc("rec", "g.c.pl", "er läuft").out == tgc("rec", "g.c", "er läuft").out == TREE
    assert tgc("rec", ".", "er läuft").out == TREE
    assert "tgc explain g.c.pl" in tgc("rec", "g.c.pl", "ihn läuft").err
    assert "needs the grammar's source" in tgc("explain", "g.c.pl", "ihn läuft", "--rules").err
    assert "not a grammar" in tgc("compile", "g.c.pl", "-o", "again.py").err
    Path("sentences.txt").write_text("er läuft\n" * 3, encoding="utf-8")
    assert tgc("rec", "g.c.pl", "--input", "sentences.txt", "--jobs", "2", "--format", "json").statuses == ["ok"] * 3


def test_the_stages_are_reported_on_a_terminal(tmp_path):
    (tmp_path / "g.pl").write_text(GRAMMAR, encoding="utf-8")
    screen, terminal = os.openpty()
    with started("compile", "g.pl", "-o", "g.c.pl", cwd=tmp_path, stderr=terminal):
        lines = read_until(screen, b"complete.").decode().splitlines()
    os.close(screen)
    os.close(terminal)
    assert lines == ["Analyzing g.pl...", "Compiling g.pl. Output to be written in g.c.pl...", "Compilation complete."]
