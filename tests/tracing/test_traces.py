"""Queries, look-ups and rules go through their ports, and end as they do in the parser."""

import json

import pytest
from helpers import ROOT
from tracing_support import source_of, traced

from tgc.errors import TGCError
from tgc.inspection.source import SourceGrammar
from tgc.inspection.topics import answer
from tgc.runtime.support.errors import LimitError

CONFORMANCE = ROOT / "tests" / "conformance"
EXPECTED = json.loads((CONFORMANCE / "expected.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return source_of(tmp_path_factory.mktemp("traces"))


@pytest.fixture(scope="module")
def trace(source):
    return lambda *arguments, **settings: traced(source, *arguments, **settings)[0]


def test_a_goal_is_called_left_and_redone_with_its_clauses_lines(trace):
    assert trace("query", "app(X, Y, [nom])") == [
        "call  query app(X, Y, [nom])",
        "  call  app(_, _, [nom])  (g.pl:10)",
        "    try   app([], L, L) if true.  (g.pl:10)",
        "  exit  app([], [nom], [nom])  (g.pl:10)",
        "exit  query: X = [], Y = [nom]",
        "redo  query app(X, Y, [nom])",
        "  redo  app([], [nom], [nom])  (g.pl:10)",
        "    try   app([H|T], L, [H|R]) if app(T, L, R).  (g.pl:11)",
        "    call  app(list, _, [])  (g.pl:10)",
        "      try   app([], L, L) if true.  (g.pl:10)",
        "    exit  app([], [], [])  (g.pl:10)",
        "  exit  app([nom], [], [nom])  (g.pl:10)",
        "exit  query: X = [nom], Y = []",
    ]


def test_a_delayed_goal_wakes_and_can_fail(trace):
    assert trace("query", "later(C), C = acc")[2:-1] == [
        "    delay when(C = acc, subject(C)) with C = _  (g.pl:12)",
        "  exit  later(_)  (g.pl:12)",
        "  wake  when(C = acc, subject(C)) with C = acc  (g.pl:12)",
        "    call  subject(acc)  (g.pl:9)",
        "      clash acc and nom in C",
        "    fail  subject(acc)  (g.pl:9)",
        "  fail  when(C = acc, subject(C)) with C = acc  (g.pl:12)",
    ]


@pytest.mark.parametrize(
    ("goal", "summary"),
    [
        ("first(X)", "1 solution."),
        ("\\+ subject(acc)", "1 solution."),
        ("\\+ subject(nom)", "No solution."),
        ("(app(X, _, [nom]) -> X = [nom] ; true)", "No solution."),
        ("(first(X) ; subject(X))", "2 solutions."),
        ("X = (=\\= Y), X = Y", "No solution."),
        ("prolog((findall(X, member(X, [1, 2]), L), member(Y, L)))", "2 solutions."),
        ("app(X, Y, Z)", "10 solutions; --max 0 follows all."),
    ],
)
def test_the_ports_change_no_answer(source, goal, summary):
    outcome = traced(source, "query", goal)[1]
    assert (outcome.summary, outcome.holds) == (summary, answer(source, "query", [goal], None).holds)


def test_an_endless_goal_ends_at_a_limit_even_if_nothing_is_shown(trace):
    with pytest.raises(LimitError):
        trace("query", "loop", only=["app"], options={"max_steps": 2000})


def test_a_word_has_its_own_line_though_it_shares_an_entry(trace):
    assert trace("word", "mann")[1] == "  call  entry mann ---> (n, agr:case:nom).  (g.pl:17)"


def test_a_derived_word_goes_from_its_stem_to_its_field(trace):
    lines = trace("word", "Lacht")
    assert lines[2:4] == ['  note  the entries for "lach"', "  call  entry lach ---> stem.  (g.pl:20)"]
    assert "  exit  v  (g.pl:21)" in lines and lines[-1] == 'exit  word "Lacht": 1 reading, in cf'


def test_an_unknown_word_fails(source):
    lines, outcome = traced(source, "word", "xyz")
    assert lines[-1] == 'fail  word "xyz"' and not outcome.holds


@pytest.mark.parametrize("span", ["1-2", "Den Hund", "1,2", "den ... hund"])
@pytest.mark.parametrize("rule", ["phrase", "np", "g.pl:7"])
def test_a_rule_shows_the_clashing_path(trace, rule, span):
    assert "    clash acc and nom at agr:case in daughter 2" in trace("rule", "den hund lacht", rule=rule, span=span)


def test_a_clash_within_a_goal_has_its_path_in_the_daughter(trace):
    lines = trace("rule", "den ding lacht", rule="s")
    assert lines[2:4] == ["    call  subject(acc)  (g.pl:9)", "      clash acc and nom at agr:case in daughter 1"]


def test_a_broken_condition_is_named(trace):
    lines = trace("rule", "hund der lacht", rule="np", span="1-2")
    assert lines[1] == '  fail  condition 1 << 2: "der" is not directly before "hund"'


def test_a_missing_daughter_is_named(trace):
    lines = trace("rule", "den hund lacht", rule="s")
    assert lines[2].endswith("can be none of these words") and lines[3] == '  note  daughter 2, v, can be "lacht"'


def test_one_of_a_lines_unary_rules_is_followed_over_a_word_that_is_a_sponsor():
    lines, outcome = traced(SourceGrammar(CONFORMANCE / "cycles.pl"), "rule", "a", rule="s")
    assert outcome.summary == "1 mother." and not any("drops" in line for line in lines)


def test_a_trace_keeps_to_predicates_rules_a_span_or_a_depth(trace):
    def parse(**settings):
        return trace("parse", "der ding lacht", **settings)

    assert parse(only=["subject/1"]) == ["call  subject(nom)  (g.pl:9)", "exit  subject(nom)  (g.pl:9)"]
    assert {line[-9:] for line in parse(only=["phrase"])} == {" (g.pl:7)"}
    assert {line[-9:] for line in parse(only=["finite"])} == {"(g.pl:21)"}
    assert parse(span="3") == trace("word", "lacht")
    assert parse(depth=1) == [line for line in parse() if not line.startswith(" ")]


@pytest.mark.parametrize(
    ("subject", "settings", "message"),
    [
        ("parse", {"only": ["subjet"]}, "did you mean subject"),
        ("parse", {"span": "2-9"}, "the sentence has 3 words"),
        ("parse", {"span": "lacht der"}, "not among the words"),
        ("rule", {"rule": "nothing"}, "there is no rule nothing"),
        ("word", {"span": "1"}, "--span is for a rule or a parse"),
    ],
)
def test_bad_requests(trace, subject, settings, message):
    with pytest.raises(TGCError, match=message):
        trace(subject, "der ding lacht", **settings)


@pytest.mark.parametrize("name", EXPECTED)
def test_a_sentence_that_parses_has_a_rule_that_gives_all_of_it(name):
    source = SourceGrammar(CONFORMANCE / f"{name}.pl")
    for sentence, wanted in list(EXPECTED[name].items())[:6]:
        assert traced(source, "parse", sentence)[1].holds == bool(wanted["parses"])
        if wanted["parses"] and " " in sentence:
            places = dict.fromkeys(rule.place for rule in source.grammar.rules)
            assert any(traced(source, "rule", sentence, rule=place)[1].holds for place in places), sentence


def test_ordered_rules_with_principles_and_empty_categories():
    source = SourceGrammar(ROOT / "benchmarks" / "textbook" / "theory.pl")
    lines, outcome = traced(source, "rule", "Den Frau", rule="specifier")
    assert not outcome.holds and any("clash masc and fem at " in line for line in lines)
    lines, outcome = traced(source, "rule", "ihn", rule="complement")
    assert outcome.holds and 'call  rule complement over "ihn" + an empty category  (rules.pl:1)' in lines
    assert traced(source, "word", "lacht")[0][-1] == 'exit  word "lacht": 1 reading'


def test_tracing_leaves_the_parser_as_it_was(source, trace):
    before = source.parser.analyse("der ding lacht").to_dict()
    assert trace("parse", "der ding lacht") == trace("parse", "der ding lacht")
    assert source.parser.analyse("der ding lacht").to_dict() == before
