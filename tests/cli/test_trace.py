"""`tgc trace`, and tracing and stepping in `tgc shell`."""

import pytest
from helpers import run_tgc
from tracing_support import GRAMMAR

from tgc.cli.main import main
from tgc.cli.workbench import Workbench

PARSE = ":step parse der ding lacht"


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    path = tmp_path_factory.mktemp("trace") / "g.pl"
    path.write_text(GRAMMAR, "utf-8")
    return path


@pytest.fixture
def shell(path, capsys):
    """The lines that are printed for those that are typed."""

    def run(*typed):
        lines = iter(typed)
        bench = Workbench(path, None, {"root": None, "guess": False, "filters": True}, lambda _: next(lines, None))
        for line in lines:
            assert bench.execute(line)
        return "".join(capsys.readouterr()).splitlines()

    return run


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["query", "subject(X)"], 0, "exit  query: X = nom"),
        (["rule", "np", "den hund lacht", "--span", "1-2"], 1, "The rule does not apply."),
        (["parse", "der", "hund", "lacht", "--only", "subject,phrase"], 0, "call  subject(nom)"),
        (["word", "a\x1b[2J"], 1, 'fail  word "a\\x1b[2J"'),
        (["query", "loop", "--max-lines", "50"], 3, "limit of 50 lines"),
        (["qeury", "loop"], 2, "did you mean query?"),
        (["rule", "np"], 2, "expected: rule NAME|FILE:LINE|TYPE SENTENCE"),
        (["query", "subjet(X)"], 2, "subjet"),
    ],
)
def test_the_command(path, capsys, arguments, status, message):
    assert main(["trace", str(path), *arguments]) == status
    assert message in "".join(capsys.readouterr())


def test_the_shell_traces_without_quotes(shell):
    lines = shell(":trace rule np den hund lacht --span den hund --depth 1")
    assert [line[:17] for line in lines] == ["call  rule phrase", "fail  rule phrase", "The rule does not"]


def test_stepping_all_the_way_gives_the_whole_trace(shell):
    assert shell(":step query app(X, Y, [nom])", *[""] * 13) == shell(":trace query app(X, Y, [nom])")


def test_skip_and_up_run_to_the_end_of_a_goal(shell):
    assert shell(":step query first(X)", "", "s")[2] == "  exit  first([])  (g.pl:13)"
    assert shell(":step query first(X)", "", "", "u")[3] == "  exit  first([])  (g.pl:13)"


@pytest.mark.parametrize(
    ("name", "stop"),
    [("subject", "call  subject(nom)"), ("phrase", "call  rule phrase"), ("g.pl:20", "call  entry lach")],
)
def test_continue_stops_at_a_breakpoint(shell, name, stop):
    for typed in ([f":break {name}", PARSE, "c"], [PARSE, f"b {name}", "c"]):
        assert shell(*typed)[2].strip().startswith(stop)
    assert shell(f":break {name}", ":unbreak", PARSE, "c")[3:] == ["The sentence parses."]


def test_a_breakpoint_on_a_clause_stops_when_that_clause_is_tried(shell):
    assert shell(":break g.pl:11", ":step query app(X, Y, [nom])", "c")[2].startswith("    try   app([H|T]")


def test_a_stopped_goal_shows_its_values_its_callers_and_its_source(shell):
    shown = "\n".join(shell(":break subject", PARSE, "c", "d", "w", "l", "?"))
    assert "argument 1 nom" in shown and 'in rule s over "der ding" + "lacht"' in shown
    assert "g.pl:9\nsubject(nom) if true." in shown and "quit this trace" in shown


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (":step", "expected one of: query GOAL"),
        (":break subjet", "did you mean subject?"),
        (":unbreak app", "there is no breakpoint app"),
        (":trace word der --depth x", "--depth"),
        (":trace word der --width 3", "--width"),
    ],
)
def test_bad_lines(shell, line, message):
    assert message in shell(line)[0]


def test_piped_lines_step_and_the_shell_goes_on_after_a_quit(path):
    run = run_tgc("shell", path, stdin=":step query loop\n\nq\n:query subject(nom)\n:step query loop\n")
    abandoned = "The trace was abandoned."
    assert run.stdout.splitlines()[2:] == [abandoned, "Yes.", "call  query loop", abandoned]


def test_completion(path):
    bench = Workbench(path, None, {})
    bench.refresh()
    assert bench.completions(":step ", "q") == ["query "]
    assert bench.completions(":trace rule ", "ph") == ["phrase"]
    assert bench.completions(":trace rule np ", "hu") == ["hund"]
    assert bench.completions(":break ", "su") == ["subject"]
