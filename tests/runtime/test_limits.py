"""What would grow without bound stops at a limit, which the message names with the rule at fault."""

import os
import signal
from pathlib import Path

import pytest
from ale_support import LISTS, errors, parser_for
from cli_support import read_until, runner, started

from tgc.cli.main import main
from tgc.grammar import sources
from tgc.grammar.signature import hierarchy
from tgc.runtime.support.errors import GrammarError, LimitError

TYPES = "bot sub [s, t, list].  s intro [f:bot, g:bot].  " + LISTS


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    return runner(tmp_path, monkeypatch, capfd)


def joined(pattern, count, glue=" "):
    """The pattern for each number `i` below the count, with `j` as the next."""
    return glue.join(pattern.format(i=i, j=i + 1) for i in range(count))


def doubling_types(depth):
    """Types that make a structure of type t0 a full binary tree."""
    return f"t sub [{joined('t{i}', depth + 1, ',')}].  " + joined("t{i} intro [l{i}:t{j}, r{i}:t{j}].", depth)


def running(goal):
    """A grammar whose word `a` runs a goal. `twice(N, T)` makes a sum of 2**N ones out of N nodes."""
    return parser_for(
        f"{TYPES}a ---> (s, f:Value) :- {goal}.\n"
        "twice(0, 1) :- !.  twice(N, T+T) :- M is N - 1, twice(M, T).\n"
        "pairs(0, s) :- !.  pairs(N, (T, T)) :- M is N - 1, pairs(M, T).\n"
        "long(0, a) :- !.  long(N, A) :- M is N - 1, long(M, B), atom_concat(B, B, A).\n"
    )


REFUSED = {
    "brackets": ("a ---> " + "(" * 100_000 + "s" + ")" * 100_000 + ".", "the limit is 200 levels"),
    "macros that call each other": ("m macro f: @n.  n macro @m.  a ---> @m.", "macro m is recursive"),
    "macro arguments that double": (
        joined("m{i}(X) macro @m{j}((X, X)).", 40) + " m40(X) macro X.  a ---> @m0(s).",
        "macro m0 is recursive or too large (the limits are 50 levels and 50000 terms)",
    ),
    "a long path": (f"a ---> [{joined('f', 3000, ',')}] == [g].", "nested too deeply once"),
    "lexical rules that feed each other": (
        ":- lex_rule_depth(1000).  a ---> s.  x lex_rule s **> t morphs X becomes X.  "
        "y lex_rule t **> s morphs X becomes X.",
        "lexical rules feed each other beyond the limits of 5000 derived words and a depth of 100",
    ),
    "lexical rules that branch": (
        ":- lex_rule_depth(50).  a ---> t.  " + joined("x{i} lex_rule t **> t morphs X becomes (X, w{i}).", 50),
        "lexical rules feed each other beyond the limits of 5000 derived words",
    ),
    "a lexical rule that doubles its word": (
        ":- lex_rule_depth(50).  a ---> s.  x lex_rule s **> s morphs X becomes (X, X).",
        "longer than the limit of 1000 letters",
    ),
    "outputs of a lexical rule": (
        f"a ---> s.  x === s lex_rule ({joined('(f:s ; g:s)', 40, ',')}).",
        "the limit of 512 alternatives",
    ),
    "forms of a cell": (
        f"p paradigm [1+{joined('(a ; b)', 40, '+')} ---> s].  a inflects p ---> s.",
        "this cell has more than the limit of 1000 forms",
    ),
    "forms of a changed stem": (
        "p paradigm [c(1)+c(1) ---> s].  c(_, B) :- between(1, 40, N), atom_number(B, N).  a inflects p ---> s.",
        "gives this lemma more than the limit of 1000 forms",
    ),
    "endless changes of a stem": (
        "p paradigm [c(1) ---> s].  c(A, A).  c(A, B) :- c(A, B).  a inflects p ---> s.",
        "gives this lemma more than the limit of 1000 forms",
    ),
    "features that a type must have": (
        f"{doubling_types(17)}  a ---> t0.",
        "the limit of 100000 nodes in one category, in the features that the type",
    ),
}


@pytest.mark.parametrize("case", REFUSED)
def test_the_compiler_names_the_limit_and_the_line(case):
    text, message = REFUSED[case]
    [error] = errors(TYPES + text).splitlines()
    assert error.startswith("2: ") and message in error


def test_a_cell_keeps_every_form_up_to_the_limit():
    parser = parser_for(f"{TYPES}p paradigm [1+{joined('(a ; b)', 9, '+')} ---> s].  a inflects p ---> s.")
    assert parser.analyse("a" + "b" * 9).status == "ok"


def test_files_that_include_each_other(tmp_path):
    (tmp_path / "one.pl").write_text(":- [two].")
    (tmp_path / "two.pl").write_text(":- [one].")
    assert "one.pl includes itself" in errors(TYPES + ":- [one].", tmp_path)


def test_includes_nested_too_deeply(tmp_path):
    for number in range(60):
        (tmp_path / f"f{number}.pl").write_text(f":- [f{number + 1}].")
    assert "the limit is 50 files" in errors(TYPES + ":- [f0].", tmp_path)


def test_a_grammar_file_that_is_too_large(tgc):
    with open("large.pl", "wb") as file:
        file.truncate(sources.MAX_FILE_BYTES + 1)
    run = tgc("compile", "large.pl")
    assert run.status == 2 and "large.pl: the file is too large (the limit is 50 MB)" in run.err


@pytest.mark.parametrize(
    ("goal", "message"),
    [
        ("X is (2 ** 9000) ** 9000", "the limit of 10000 bits"),
        ("X is 2 ** 9000 * 2 ** 9000", "the limit is 10000 bits"),
        ("pairs(40, Value)", "the limits are 200 levels and 50000 terms"),
        ("long(40, _)", "the limit of 100000 letters"),
        ("long(16, A), atomic_list_concat([A, A], _)", "the limit of 100000 letters"),
        ("long(16, A), atom_chars(_, [A, A])", "expected one letter"),
        ("length(L, 2000), atomic_list_concat(L, abc)", "the limit of 100 pieces"),
        ("char_code(_, 55296)", "expected one letter or its code"),
    ],
)
def test_a_goal_builds_nothing_huge(goal, message):
    with pytest.raises(GrammarError) as caught:
        list(running(goal).parse("a"))
    assert message in str(caught.value) and "grammar.pl:2" in str(caught.value)


@pytest.mark.parametrize(
    "goal", ["twice(60, T), _ is T", "long(6, A), length(L, 30), append(L, [b], M), atomic_list_concat(M, A)"]
)
def test_steps_within_one_built_in_are_counted(goal):
    with pytest.raises(LimitError, match=r"5000 goal steps.*grammar.pl:2"):
        list(running(goal).parse("a", max_steps=5000))


def test_what_findall_collects_is_counted():
    text = "r rule s ===> cat> list, goal> big(t0).  big(X) if prolog(findall(X, between(1, 500, _), _)).  a ---> []."
    with pytest.raises(LimitError, match=r"a goal's memory.*the rule r"):
        list(parser_for(f"{TYPES}{doubling_types(12)}  {text}").parse("a", max_steps=5000))


def test_many_known_pieces_may_be_joined():
    goal = "findall(a, between(1, 200, _), L), atomic_list_concat(L, A), atomic_list_concat(L, A)"
    assert running(goal).analyse("a").status == "ok"


def test_a_line_of_200000_words_does_not_stop_the_corpus(tgc):
    Path("in.txt").write_text("er " * 200_000 + "\ner läuft\n", encoding="utf-8")
    run = tgc("rec", "g.pl", "--input", "in.txt", "--format", "json")
    assert (run.status, run.statuses) == (3, ["limit", "ok"])
    assert "in.txt:1: Stopped at the limit of 1000 words" in run.err


def test_control_characters_in_a_message_or_advice_do_not_reach_the_terminal(tgc):
    Path("g.pl").rename("g\x1b[2J.pl")
    assert "missing\\x1b[2J" in tgc("rec", "missing\x1b[2J", "er").err
    advice = tgc("rec", "g\x1b[2J.pl", "ihn läuft", "--root", "s\n").err
    assert "tgc explain GRAMMAR 'ihn läuft' --root DESCRIPTION" in advice


@pytest.mark.parametrize("command", [["compile", "g.pl", "-o"], ["test", "g.pl", "suite.txt", "--save"]])
def test_ctrl_c_while_a_file_is_written_leaves_the_old_one(tgc, monkeypatch, command):
    def write_half(path, data):
        with path.open("wb") as file:
            file.write(data[: len(data) // 2])
        raise KeyboardInterrupt

    Path("suite.txt").write_text("er läuft\n", encoding="utf-8")
    assert tgc(*command, "out").status == 0
    before = {path: path.read_bytes() for path in Path().iterdir()}
    monkeypatch.setattr(Path, "write_bytes", write_half)
    assert tgc(*command, "out") == (130, "", "")
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
@pytest.mark.parametrize("command", [["gen"], ["explain", "a a"]], ids=["gen", "explain"])
def test_ctrl_c_during_a_search_ends_it_quietly(tmp_path, command):
    # The warning about X tells that the command has started.
    (tmp_path / "g.pl").write_text("bot sub [s].  a ---> s :- spin(X).  spin(_) :- spin(_).")
    arguments = (command[0], "g.pl", *command[1:], "--max-steps", "0")
    with started(*arguments, cwd=tmp_path) as process:
        read_until(process.stderr.fileno(), b"^\n")
        process.send_signal(signal.SIGINT)
        assert (*process.communicate(timeout=120), process.returncode) == (b"", b"", 130)


def test_too_many_missing_joins_name_the_limit(monkeypatch):
    monkeypatch.setattr(hierarchy, "_MAX_ADDED_JOINS", 0)
    text = ":- ale_flag(msl, _, off).  bot sub [a, b].  a sub [c, d].  b sub [c, d].  w ---> c."
    assert "more than the limit of 0 added types" in errors(text)


def test_too_many_empty_categories_are_a_limit_and_not_a_lost_parse():
    parser = parser_for(
        f"{TYPES}empty (s, f:(a_ N)) goal prolog(between(1, 300, N)).\n"
        "r rule t ===> cat> e_list, cat> f:(a_ 250).  a ---> []."
    )
    assert parser.analyse("a").limit == "empties"


def test_a_file_name_cannot_steer_the_terminal(tmp_path, capfd):
    assert main(["new", str(tmp_path / "a\x1b[2Jb")]) == main(["compile", str(tmp_path / "a\x1b[2Jb")]) == 0
    printed = "".join(capfd.readouterr())
    assert "\x1b" not in printed and "a\\x1b[2Jb" in printed
