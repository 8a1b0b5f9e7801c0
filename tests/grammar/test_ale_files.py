"""Grammars as they are kept for TRALE: several files, directives, and code for the Prolog system."""

import pytest
from ale_support import errors, load_files, remarks, roots
from helpers import ROOT, nodes

import tgc
from tgc.suites.judging import own_suite

HPSG = ROOT / "tests" / "grammars" / "hpsg" / "german"
SMALL = "bot sub [a, b].  w ---> a.\n"
HOST_CODE = r"""
:- module(tools, [report/1]).
:- use_module(library(lists), [append/3]).
:- ensure_loaded(trale_home(tree_extensions)).
:- use_module(absent).
:- multifile if/2, rule/2, macro/2, fun/1, empty/1, '*>'/2, (:=)/2, lex_rule/2, ---> /2.
:- discontiguous '--->'/2, *>/2.
:- dynamic seen/1, user:flag/2.
:- block wait(-, ?).
:- meta_predicate twice(:), thrice(0).
:- op(700, xfx, [likes, hates]).
:- current_predicate(version/1), [absent].
:- version('2.7') -> true ; ['../absent.pl'].
:- set_prolog_flag(double_quotes, codes), prolog_flag(x, _, off).
?- nofs.
user:portray(X) :- X likes Y, format("~w~n\"", [Y]), write('\e[0m'), X =.. [_|_].
blank(0' ).  blank(0'\t).  blank(0''').  blank(0x20).  blank(0'%).
mask(N, M) :- M is 1 << N \/ 1, N >= -1, \+ N =:= 2.0e3.
rule(Name, Count) :- findall(x, clause(rule(Name, _), _), Xs), length(Xs, Count).
word([C|Cs]) --> [C], { C > 32 }, !, word(Cs).
examples(['  Er schläft.', "* Er"]).
loop(Xs) :- ( foreach(X, Xs) do print(X) ).
"""


@pytest.fixture(scope="module")
def hpsg():
    return tgc.load(HPSG)


def test_includes_are_found_from_the_file_that_names_them_and_read_once(tmp_path):
    (tmp_path / "outer.pl").write_text(":- [inner]. x ---> a.")
    (tmp_path / "inner.pl").write_text("bot sub [a, b].")
    grammar = load_files(
        tmp_path / "main",
        theory=":- ['../outer', parts/one]. :- ensure_loaded('../inner.pl'), use_module(three).",
        parts__one=":- consult([two]). /* y ---> a. */ y ---> b.",
        two="z ---> a.\nend_of_file.\nz ---> b.",
        three="u ---> b.",
    )
    assert [roots(grammar, word) for word in "xyzu"] == [["a"], ["b"], ["a"], ["b"]]


def test_code_for_the_prolog_system_is_skipped_with_one_note_and_a_warning_of_a_missing_file():
    note, warning = remarks(SMALL + HOST_CODE)
    assert "absent.pl, so it is skipped" in warning
    assert note.startswith("skipped") and "module/2" in note


def test_a_declaration_without_its_full_stop_does_not_swallow_the_next_clause():
    assert "full stop" in errors(SMALL + ":- multifile f/1\nv ---> a.")


def test_conditional_compilation_takes_the_branch_that_asks_nothing_of_the_host():
    grammar = """bot sub [a, b, c].
        :- if(current_prolog_flag(dialect, sicstus)).  w ---> a.  not ( read.
          :- if(true).  w ---> a.  :- else.  w ---> a.  :- endif.
        :- elif(\\+ environ(x, y)).  w ---> b.
        :- else.  w ---> c.
        :- endif."""
    assert roots(grammar, "w") == ["b"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (":- [absent].", "2: cannot find the file absent.pl"),
        ("signature(absent).", "2: cannot find the file absent"),
        (":- [Lexicon].", "a file name must be an atom"),
        (":- if(true).", "never closed with :- endif"),
        (":- else.", "has no :- if"),
        (":- op(1300, xfx, f).", "op/3 needs a priority"),
    ],
)
def test_errors(tmp_path, text, message):
    assert message in errors(SMALL + text, tmp_path).replace(f"{tmp_path}/", "")


def test_dynamic_predicates_hold_what_directives_assert():
    grammar = "bot sub [a, b].  :- dynamic on/1, off/1.  :- assert(on(a)).  w ---> T :- on(T) ; off(T)."
    assert roots(grammar, "w") == ["a"]


def test_features_are_shown_in_the_declared_order():
    grammar = "t intro [a:bot, b:bot, c:bot, d:bot, e:bot].  w ---> t.  >>> e.  <<< a.  d <<< c.  b >>> c."
    assert roots(grammar, "w") == ["t(e:bot, d:bot, c:bot, b:bot, a:bot)"]


def test_the_hpsg_passes_its_test_items(hpsg):
    items = own_suite(HPSG, hpsg)
    found = {item.text: len(list(hpsg.parse(item.text, root=item.root, timeout=0))) for item in items}
    assert len(items) > 20 and found == {item.text: item.readings for item in items}


def test_the_hpsg_links_a_verb_second_clause_to_its_traces(hpsg):
    (parse,) = hpsg.parse("Den Hund kennt er.")
    tree = parse.to_dict()["tree"]
    assert [node["type"] for node in nodes(tree) if not node["yield"] and not node["children"]] == [
        "extraction_trace",
        "verb_trace",
    ]
    assert tree["rule"] == "filler_head" and "dtrs" in hpsg._grammar.hidden
    assert roots(hpsg, "er lacht.")[0].startswith("head_filler_phrase(phon:[")
    assert len(hpsg._warnings) == 1 and "chart_display/0" in hpsg._warnings[0]
