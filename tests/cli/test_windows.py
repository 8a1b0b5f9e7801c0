"""What differs on Windows, tried by pretending to be there."""

import errno
from types import SimpleNamespace

import pytest
from cli_support import runner

from tgc.cli import system
from tgc.cli.commands import rec
from tgc.corpus import processes


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    monkeypatch.setattr(system, "ON_WINDOWS", True)
    return runner(tmp_path, monkeypatch, capfd)


def test_advice_has_double_quotes_and_the_keys_that_end_input(tgc):
    assert 'tgc explain g.pl "ihn läuft" --root "s;np"' in tgc("rec", "g.pl", "ihn läuft", "--root", "s;np").err
    assert 'tgc test "my grammar"' in tgc("new", "my grammar").out
    assert system.command_line("C:\\g.pl", "a b\\", 'say "a&b"') == 'C:\\g.pl "a b\\\\" "say ""a&b"""'
    assert system.end_of_input().startswith("Ctrl-Z")


@pytest.mark.parametrize(("file", "status"), [(None, 141), ("a?b", 2)])
def test_an_invalid_argument_without_a_file_is_a_closed_pipe(tgc, monkeypatch, file, status):
    def write(*_, **__):
        raise OSError(errno.EINVAL, "Invalid argument", file)

    monkeypatch.setattr(rec, "run", write)
    run = tgc("rec", "g.pl", "er läuft")
    assert run.status == status and bool(run.err) == bool(file)


def test_no_more_processes_are_started_than_can_be_waited_for(monkeypatch):
    monkeypatch.setattr(processes, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(processes.Processes, "_start", lambda self: None)
    assert processes.Processes(SimpleNamespace(__file__="none.py"), 128).size == 61
