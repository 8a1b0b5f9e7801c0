"""The commands as processes: pipes, terminals, locales and signals."""

import json
import os
import signal
import sys

import pytest
from cli_support import ENDLESS, GRAMMAR, TREE, read_until, started
from helpers import run_python, run_tgc

import tgc

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and terminals")


@pytest.fixture(scope="module")
def grammar(tmp_path_factory):
    path = tmp_path_factory.mktemp("grammar") / "g.pl"
    path.write_text(GRAMMAR, encoding="utf-8")
    tgc.load(path)
    return str(path)


@pytest.fixture
def terminal():
    ends = os.openpty()
    yield ends
    for end in ends:
        os.close(end)


def test_rec_imports_nothing_heavy(grammar):
    script = "import sys; from tgc.cli.main import main; main(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
    run_tgc("compile", grammar)
    done = run_python("-c", script, "rec", grammar, "er läuft")
    assert done.stdout == TREE
    assert not {"rich", "jinja2", "multiprocessing", "distributed", "tgc.compiler.stages"} & set(done.stderr.split())


def test_stdin_gives_what_the_generated_script_gives(grammar):
    text = "er läuft\n\nihn läuft\n"
    done = run_tgc("rec", grammar, stdin=text)
    assert done.stdout == run_python(tgc.load(grammar).__file__, stdin=text).stdout == f"{TREE}\nNo full parse.\n"
    assert done.stderr.startswith("<stdin>:3: No full parse.\n")


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_pipe_is_answered_line_by_line(grammar, jobs):
    with started("rec", grammar, "--format", "json", "--jobs", jobs) as process:
        for sentence, status in [("er läuft", "ok"), ("ihn läuft", "no_parse")]:
            process.stdin.write(f"{sentence}\n".encode())
            assert json.loads(read_until(process.stdout.fileno(), b"\n"))["status"] == status
        process.stdin.close()
        assert process.wait(120) == 1


@pytest.mark.parametrize(
    ("jobs", "number", "whole_group"),
    [
        ("1", signal.SIGINT, True),
        ("2", signal.SIGINT, True),
        ("2", signal.SIGTERM, False),
        ("2", signal.SIGKILL, False),
    ],
)
def test_a_signal_ends_the_run_and_its_workers(grammar, jobs, number, whole_group):
    arguments = ("--format", "json", "--jobs", jobs, "--max-parses", "0", "--timeout", "0", "--max-edges", "0")
    with started("rec", grammar, *arguments) as process:
        process.stdin.write("er läuft\n".encode())
        read_until(process.stdout.fileno(), b"\n")
        process.stdin.write(f"{ENDLESS}\n".encode() * 3)
        (os.killpg if whole_group else os.kill)(process.pid, number)
        assert process.wait(120) == (-number if number == signal.SIGKILL else 128 + number)
        # The workers share these pipes, so they close only when the last worker is gone.
        assert process.communicate(timeout=120) == (b"", b"")


@pytest.mark.parametrize("arguments", [[], ["--jobs", "2"], ["--features"]])
def test_a_closed_pipe_ends_the_run_quietly(grammar, tmp_path, arguments):
    (tmp_path / "in").write_text("er läuft\n" * 20_000, encoding="utf-8")
    with started("rec", grammar, "--input", str(tmp_path / "in"), *arguments) as process:
        read_until(process.stdout.fileno(), b"\n")
        process.stdout.close()
        assert (process.wait(120), process.stderr.read()) == (141, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_disk_is_reported(grammar):
    with open("/dev/full", "wb") as full, started("rec", grammar, "er läuft", stdout=full) as process:
        _, err = process.communicate(timeout=120)
    assert process.returncode == 2 and b"No space left" in err and b"Traceback" not in err


ASCII_LOCALE = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


@pytest.mark.parametrize(
    ("env", "form", "expected"),
    [
        (ASCII_LOCALE, "text", "noć".encode()),
        ({"PYTHONIOENCODING": "latin-1"}, "text", b"no\\u0107\n|_v\n  |_l\xe4uft"),
        ({"PYTHONIOENCODING": "latin-1"}, "conllu", "noć\t".encode()),
    ],
)
def test_other_locales(grammar, env, form, expected):
    with started("rec", grammar, "noć läuft".encode(), "--format", form, env=env) as process:
        out, err = process.communicate(timeout=120)
    assert (process.returncode, err) == (0, b"") and expected in out


def test_a_terminal_is_answered_with_fields_and_colour(grammar, terminal):
    ours, theirs = terminal
    with started("rec", grammar, stdin=theirs, stdout=theirs, stderr=theirs) as process:
        read_until(ours, b"Ctrl-D")
        os.write(ours, "er läuft\n".encode())
        seen = read_until(ours, b"|_")
        assert b"vf" in seen and b"\x1b[" in seen
        os.write(ours, b"\x04")
        assert process.wait(120) == 0


def test_the_progress_bar_runs_on_a_terminal_and_keeps_out_of_the_results(grammar, terminal, tmp_path):
    ours, theirs = terminal
    (tmp_path / "in").write_text("er läuft\n" * 3, encoding="utf-8")
    with started("rec", grammar, "--input", str(tmp_path / "in"), "--format", "json", stderr=theirs) as process:
        assert b"100%" in read_until(ours, b"3 sentences: 3 parsed.")
        out, _ = process.communicate(timeout=120)
    assert [json.loads(line)["status"] for line in out.splitlines()] == ["ok"] * 3
