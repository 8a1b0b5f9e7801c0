"""Lexical rules, phrase structure rules and empty categories."""

import pytest
from ale_support import LISTS, errors, parser_for, roots
from helpers import bracketings

import tgc

NOUNS = """noun intro [num:num].  num sub [one, many].
plural lex_rule (noun, num:one) **> (noun, num:many) morphs
  ox becomes oxen,
  [d,a,y] becomes [d,a,y,s],
  (X, ouse) becomes (X, ice),
  (X, End) becomes (X, End, es) when hissing(End),
  (X, [C], y) becomes (X, [C], "ies") when (\\+ member(C, [a,e,o])),
  X becomes (X, s).
hissing([s]).  hissing([s,h]).  hissing([x]).
(ox ; day ; louse ; dish ; fox ; fly ; boy ; käse) ---> num:one.
"""
STEPS = LISTS + "w ---> [].  grow lex_rule L **> [bot|L] morphs X becomes (X, x).\n"
VERBS = """bool sub [yes, no].  form sub [plain, marked] intro [past:bool, neg:bool].  marked intro [args:list].
    verb intro [form:form, aux:bool].\n"""
CATEGORIES = LISTS + "bot sub [s, np, det, n, v]. v intro [needs:list].\n"
WORDS = "the ---> det.  dogs ---> n.  she ---> np.  naps ---> needs:[].  gives ---> needs:[np, np].\n"
RULES = """clause rule s ===> cat> np, sem_head> needs:[].
    nominal rule np ===> cat> det, cat> n.
    verbal rule needs:[] ===> cat> needs:(Objects, ne_list), cats> Objects.\n"""


def known(grammar, *words):
    return [word for word in words if parser_for(grammar).analyse(word).status != "unknown_word"]


@pytest.mark.parametrize("word", ["oxen", "days", "lice", "dishes", "foxes", "flies", "boys", "käses"])
def test_the_first_morph_that_matches_spells_the_word(word):
    assert roots(NOUNS, word) == ["noun(num:many)"]


def test_later_morphs_and_unfit_inputs_give_no_word():
    assert known(NOUNS, "oxes", "oxs", "louses", "flys", "boies", "boyses", "ox") == ["ox"]


@pytest.mark.parametrize(
    ("directive", "depth"),
    [("", 2), (":- lex_rule_depth(0).", 0), (":-lex_rule_depth(1). :- lex_rule_depth(3).", 3)],
)
def test_the_depth_bounds_lexical_rules(directive, depth):
    words = ["w" + "x" * n for n in range(5)]
    assert known(STEPS + directive, *words) == words[: depth + 1]


def test_a_lexical_rule_has_an_output_for_each_solution_of_its_goal():
    grammar = f"""{LISTS} bot sub [a, b].  w ---> [a, b].  :- lex_rule_depth(1).
        drop lex_rule In **> Out if pick(In, Out) morphs X becomes Y when reverse([o|X], Y).
        pick([_|T], T) if true.  pick([H|T], [H|R]) if pick(T, R)."""
    assert roots(grammar, "wo") == ["[a]", "[b]"]


def test_a_framed_rule_carries_over_what_it_does_not_change():
    grammar = f"""{LISTS}{VERBS}
        go ---> aux:no, form:(plain, past:no, neg:no).
        can ---> aux:yes, form:(past:no, neg:no, args:[yes]).
        tense === form:past:no lex_rule form:past:yes.
        negate === (aux:yes, form:(past:yes, args:[_|Rest])) lex_rule form:(neg:yes, args:Rest)."""
    assert roots(grammar, "go") == [f"verb(form:plain(past:{past}, neg:no), aux:no)" for past in ("no", "yes")]
    assert roots(grammar, "can") == [
        "verb(form:marked(past:no, neg:no, args:[yes]), aux:yes)",
        "verb(form:marked(past:yes, neg:no, args:[yes]), aux:yes)",
        "verb(form:marked(past:yes, neg:yes, args:[]), aux:yes)",
    ]


def test_a_framed_rule_that_changes_a_type_keeps_the_features_that_both_have():
    grammar = f"{LISTS}{VERBS} w ---> form:(marked, past:yes, neg:no).  strip === form:marked lex_rule form:plain."
    assert "verb(form:plain(past:yes, neg:no), aux:bool)" in roots(grammar, "w")


def test_framed_rules_that_feed_each_other_for_ever_reach_a_limit():
    assert "lexical rule at grammar.pl:2" in errors(LISTS + "w ---> tl:[].  grow === tl:L lex_rule tl:[bot|L].")


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("she naps", ["(s (np 0=she) (v 1=naps))"]),
        ("naps she", []),
        ("she gives the dogs she", ["(s (np 0=she) (v (v 1=gives) (np (det 2=the) (n 3=dogs)) (np 4=she)))"]),
        ("she gives she", []),
        ("she gives the she dogs", []),
        ("the dogs", ["(np (det 0=the) (n 1=dogs))"]),
        ("dogs", ["(n 0=dogs)"]),
    ],
)
def test_ordered_rules_need_no_phenogrammar(sentence, expected):
    assert bracketings(parser_for(CATEGORIES + WORDS + RULES), sentence) == expected


def test_empty_categories_stand_in_any_place_and_combine():
    grammar = CATEGORIES + WORDS + RULES + "empty det."
    assert len(bracketings(parser_for(grammar), "dogs gives dogs dogs", root="s")) == 1
    assert len(bracketings(parser_for(grammar + "\nempty n."), "gives she", root="s")) == 2
    assert bracketings(parser_for(grammar), "gives she", root="s") == []


def test_goals_run_between_daughters():
    grammar = CATEGORIES + WORDS + "after(det, n) if true.  after(np, v) if true.\n"
    grammar += "two rule s ===> cat> First, goal> after(First, Next), goal> Next = Second, cat> Second."
    assert [len(roots(grammar, words)) for words in ("the dogs", "she naps", "the naps")] == [1, 1, 0]


def test_a_tecto_rule_frees_the_order_of_one_rule_among_ordered_ones():
    grammar = CATEGORIES + WORDS + "nominal rule np ===> cat> det, cat> n.  s *--> [np, needs:[]]."
    assert [len(roots(grammar, words)) for words in ("naps the dogs", "the dogs naps", "dogs the naps")] == [1, 1, 0]


def test_final_punctuation_chooses_the_root_symbol():
    symbols = "root_symbol(np).  decl_symbol(s).  que_symbol(det).  imp_symbol(v)."
    grammar = parser_for(CATEGORIES + WORDS + RULES + symbols)
    sentences = ["the dogs", "She, naps.", "The?", "Naps!", "she naps", "The dogs.", "Naps?", "She!"]
    assert [grammar.analyse(sentence).status for sentence in sentences] == ["ok"] * 4 + ["no_parse"] * 4


def test_entries_in_trales_notations():
    types = LISTS + "sign intro [phon:list, cat:cat].  cat sub [a, b].  late(b) if true.\n"
    grammar = types + "(x ; y) ~~> cat:a.  z ---> cat:C if late(C)."
    assert roots(grammar, "x") + roots(grammar, "y") == ["sign(phon:['x'], cat:a)", "sign(phon:['y'], cat:a)"]
    assert roots(grammar, "z") == ["sign(phon:list, cat:b)"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("r lex_rule n **> n.", "lexical rule r lacks morphs"),
        ("r lex_rule n **> n morphs x.", "a morph is Pattern becomes Pattern"),
        ("r lex_rule n **> n morphs X becomes X when shell(X).", "shell/1 is neither defined"),
        ("r rule s ===> goal> true.", "has no cat>"),
        ("r rule s ===> cat> n, det.", "invalid line in rule r"),
        (":- lex_rule_depth(many).", "needs a whole number"),
    ],
)
def test_errors(text, message):
    assert message in errors(CATEGORIES + text)


def test_a_morph_that_leaves_its_word_open_is_an_error():
    with pytest.raises(tgc.CompileError, match="grammar.pl:3"):
        parser_for(CATEGORIES + "w ---> n.  r lex_rule n **> s morphs _ becomes ([_], s).")


def test_cats_with_an_open_list_takes_any_number_of_daughters():
    grammar = CATEGORIES + WORDS + "gather rule needs:All ===> cat> det, cats> All."
    assert roots(grammar, "the dogs she dogs") == ["v(needs:[n, np, n])"]


def test_a_goal_can_run_on_the_mother_of_every_rule():
    grammar = """t intro [by:bot, kind:kind].  kind sub [a, b].  x ---> a.  y ---> b.
        one rule kind:X ===> cat> X, cat> X.  two rule kind:X ===> cat> X, cat> a, cat> b.
        sign forall Name rule (X, kind:a) do X = by:(a_ Name)."""
    assert [roots(grammar, words) for words in ("x x", "x x y", "y y")] == [
        ["t(by:'one', kind:a)"],
        ["t(by:'two', kind:a)"],
        ["t(by:bot, kind:b)"],
    ]


def test_a_relation_may_have_the_name_of_an_operator():
    grammar = CATEGORIES + "keeps(n, det) if true.  costs(X, Y) :- Y is X.  w ---> X goal keeps(n, X)."
    assert roots(grammar, "w") == ["det"]


def test_two_hashes_name_either_kind_of_rule():
    text = CATEGORIES + WORDS + RULES + "past lex_rule needs:L **> needs:L morphs (X, s) becomes (X, ped)."
    expected = bracketings(text, "she napped")
    assert expected and bracketings(text.replace(" rule ", " ## ").replace("lex_rule", "##"), "she napped") == expected
