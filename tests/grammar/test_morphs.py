"""A lexical rule is one clause with its morphs."""

import pytest
from ale_support import LISTS, parser_for, roots

from tgc.compiler.stages import compile_text

TYPES = LISTS + "num sub [one, many].  stem intro [end:(a_ _)].  noun intro [num:num, tag:bot].\n"
SUFFIXES = "suffix(one, (a_ a)) if true.  suffix(many, (a_ ler)) if true.\n"


def words_of(text):
    return set(compile_text(TYPES + text).trial.grammar.lexicon.words) - {"ev"}


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("end:(a_ E) **> noun morphs X becomes (X, E)", {"evim"}),
        ("stem **> (noun, tag:(a_ T), tag:(a_ [o, n])) morphs X becomes (T, X)", {"onev"}),
        ("stem **> num:N if suffix(N, (a_ S)) morphs X becomes (X, S)", {"eva", "evler"}),
        ("stem **> num:N if suffix(N, (a_ S)) morphs X becomes (X, S) when (S \\= a)", {"evler"}),
        ("stem **> noun if prolog(member(E, [v, [e, v], k])) morphs (X, E) becomes (X, o)", {"eo", "o"}),
        ("stem **> noun if prolog(E = []) morphs (X, E) becomes (X, E, 2)", {"ev2"}),
        ("stem **> (num:one, tag:(a_ K), tag:(a_ x) ; tag:(a_ K), tag:(a_ y)) morphs X becomes (X, K)", {"evx", "evy"}),
        ("stem **> noun morphs ([A|_], [B]) becomes (B, A, B)", {"vev"}),
        ("stem **> noun morphs (X, X) becomes X, (X, Y) becomes (Y, -, X)", {"ev-"}),
        ("(X, stem) **> (noun, tag:X) morphs X becomes (X, s)", {"evs"}),
    ],
)
def test_morphs_see_what_the_rest_of_the_rule_has_bound(rule, words):
    assert words_of(f"{SUFFIXES} ev ---> end:(a_ im).  r lex_rule {rule}.") == words


def test_a_word_has_only_the_outputs_that_are_spelt_as_it():
    grammar = f"""{TYPES}{SUFFIXES} ev ---> end:(a_ x).  ev ---> end:(a_ y).
        r lex_rule end:(a_ E) **> (num:N, tag:(a_ E)) if suffix(N, (a_ S))
        morphs X becomes (X, ler) when (E = y), X becomes (X, S)."""
    assert roots(grammar, "eva") == ["noun(num:one, tag:'x')"]
    assert len(roots(grammar, "evler")) == 3


def test_what_the_morphs_bind_is_in_the_output_and_feeds_the_next_rule():
    grammar = f"""{TYPES} (ev ; at) ---> stem.
        mark lex_rule stem **> (num:one, tag:(a_ Last)) morphs (X, [Last]) becomes (X, Last, i).
        double lex_rule (num:one, tag:(a_ Last)) **> num:many morphs X becomes (X, Last)."""
    assert roots(grammar, "evi") == ["noun(num:one, tag:'v')"]
    assert [bool(parser_for(grammar).analyse(word).parses) for word in ("eviv", "atit", "evit")] == [True, True, False]


def test_stems_that_ask_a_goal_the_same_keep_their_own_values():
    grammar = f"""{TYPES}{SUFFIXES} ev ---> end:(a_ x).  at ---> end:(a_ y).  el ---> end:(a_ x).
        same(X, X) if true.
        r lex_rule end:E **> (num:N, tag:T) if (suffix(N, (a_ S)), same(E, T)) morphs X becomes (X, S)."""
    found = [roots(grammar, word) for word in ("eva", "atler", "eller")]
    assert found == [["noun(num:one, tag:'x')"], ["noun(num:many, tag:'y')"], ["noun(num:many, tag:'x')"]]


def test_a_rule_that_applies_but_spells_nothing_gets_a_warning():
    rules = "r lex_rule stem **> noun morphs (X, y) becomes X.  s lex_rule stem **> noun morphs (X, v) becomes X."
    warnings = [str(warning) for warning in compile_text(f"{TYPES} ev ---> stem.  {rules}").warnings]
    assert len(warnings) == 1 and "lexical rule r applies, but its morphs spell no word" in warnings[0]
