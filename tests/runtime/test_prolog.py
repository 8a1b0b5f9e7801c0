"""The built-in predicates that a grammar's goals can call."""

import re

import pytest
from ale_support import errors, parser_for, roots
from helpers import ROOT

from tgc.grammar.built_ins import ON_TERMS, library
from tgc.grammar.meta import MAPPERS, REWRITES
from tgc.runtime.support.errors import GrammarError

PROGRAM = """t intro [v:bot].
age(ann, 7).  age(bob, 9).  age(cy, 7).
twice(X, Y) :- Y is 2 * X.
small(X) :- X < 3.
first(X) :- member(X, [1, 2]), !.
first(3).
"""
ANSWERS = {
    "X is 7 // -2 + 7 mod -2 + -7 rem 2": "-5",
    "X is max(1, 2.5) * 2 ** 3 - abs(-1)": "19.0",
    "X is 1 << 3 + 0x10 /\\ 0'a": "0",
    "X is truncate(7 / 2) + round(2.5)": "6",
    "member(X, [1, 2, 3]), X >= 2, X =\\= 3, X =:= 2.0, X =< 2, X > 1, X < 3": "2",
    "between(1, 3, X)": "1 | 2 | 3",
    "succ(A, 4), plus(A, B, 10), numlist(A, 5, C), X = [B|C]": "[7, 3, 4, 5]",
    "first(X)": "1",
    "once(member(X, [a, b])), ignore(fail), not(X = b)": "a",
    "(forall(member(Y, [1, 2]), small(Y)) -> X = yes ; X = no)": "yes",
    "call(twice(4), X)": "8",
    "findall([N, A], age(N, A), X)": "[[ann, 7], [bob, 9], [cy, 7]]",
    "findall(N, age(N, 1), X)": "[]",
    "bagof(N, age(N, A), L), X = [A|L]": "[7, ann, cy] | [9, bob]",
    "setof(A, N^age(N, A), X)": "[7, 9]",
    "bagof(N, age(N, 1), X)": "",
    "maplist(twice, [1, 2], X)": "[2, 4]",
    "include(small, [1, 5, 2], A), exclude(small, [1, 5], B), X = [A, B]": "[[1, 2], [5]]",
    "foldl(plus, [1, 2, 3], 0, X)": "6",
    "dif(X, a), member(X, [a, b])": "b",
    "freeze(Y, X is Y + 1), Y = 1": "2",
    "var(_), nonvar(a), atom(a), number(1.5), integer(1), atomic(1), compound(f(_)), callable(a), X = y": "y",
    "member(X, [f(a), f(_), [a|_]]), ground(X) ; is_list([a|_])": "f(a)",
    "A = f(B), A \\== f(_), A == f(B), A \\= g(_), X = y": "y",
    "compare(X, 1, a), a @< b, f(a) @> z, a @=< a, b @>= a": "<",
    "f(a, b) =.. L, T =.. [g|L], functor(T, N, A), arg(2, T, B), X = [N, A, B]": "[g, 3, a]",
    "copy_term(f(A, A), f(b, X)), var(A)": "b",
    "atom_concat(X, ed, walked)": "walk",
    "atom_concat(A, B, ab), X = [A, B]": "['', ab] | [a, b] | [ab, '']",
    "sub_atom(banana, X, _, _, an)": "1 | 3",
    "sub_atom(čovjek, _, 2, 0, X)": "ek",
    'atom_chars(ab, [A|_]), atom_codes(B, "hi"), char_code(C, 33), atomic_list_concat([A, B, C], X)': "'ahi!'",
    "atomic_list_concat(X, '-', 'a-b')": "[a, b]",
    "upcase_atom(ä, A), downcase_atom('B', B), atom_length(abc, N), X = [A, B, N]": "['Ä', b, 3]",
    "atom_number('12', A), number_codes(B, \"3\"), name(C, \"4\"), number_chars(D, ['5']), X is A + B + C + D": "24",
    "append(X, [_], [a, b])": "[a]",
    "lists:append([[a], [], [b]], X)": "[a, b]",
    "select(b, [a, b, c], A), reverse(A, B), last(B, C), length(B, N), X = [C, N]": "[a, 2]",
    "permutation([a, b], X)": "[a, b] | [b, a]",
    "length(X, 2), nth0(0, X, a), nth1(2, X, b)": "[a, b]",
    "delete([a, b, a], a, A), subtract([a, b], [b], B), union(A, B, X), subset(A, X)": "[b, a]",
    "intersection([a, b], [b, c], A), flatten([A, [[c]], []], X)": "[b, c]",
    "sum_list([1, 2], A), max_list([1, 5], B), min_list([4, 2], C), X = [A, B, C]": "[3, 5, 2]",
    "msort([b, 2, a, b], A), sort(A, B), X = [A, B]": "[[2, a, b, b], [2, a, b]]",
    "keysort([b-1, a-2, b-0], P), pairs_values(P, X)": "[2, 1, 0]",
    "nextto(a, X, [a, b, a, c])": "b | c",
}
FAULTS = {
    "X is _ + 1": "arithmetic needs a number, not an unbound variable",
    "X is foo": "arithmetic needs a number, not foo",
    "X is 1 // 0": "cannot evaluate ///2",
    "X is 9 ** (9 ** 9)": "cannot evaluate **/2",
    "X is 1 << (10 ** 12)": "cannot evaluate <</2",
    "Y = Y + 1, X is Y": "arithmetic needs a number",
    "atom_length(_, X)": "expected an atom",
    "atom_chars(X, [a|_])": "expected a list",
    'number_codes(X, "1a")': "'1a' does not spell a number",
    "char_code(X, -1)": "expected one letter or its code, not -1",
}
GOALS = [*ANSWERS, *FAULTS]
GRAMMAR = PROGRAM + "\n".join(f"w{n} ---> v:(a_ r(X)) :- {goal}." for n, goal in enumerate(GOALS))


def answers(goal):
    parses = parser_for(GRAMMAR).analyse(f"w{GOALS.index(goal)}").parses
    return sorted(parse.to_dict()["tree"]["features"]["v"]["atom"][2:-1] for parse in parses)


@pytest.mark.parametrize("goal", ANSWERS)
def test_answers(goal):
    assert " | ".join(answers(goal)).replace(" ", "") == ANSWERS[goal].replace(" ", "")


@pytest.mark.parametrize("goal", FAULTS)
def test_a_fault_at_run_time_names_its_cause_and_place(goal):
    with pytest.raises(GrammarError, match=re.escape(FAULTS[goal]) + ".*grammar.pl:"):
        answers(goal)


@pytest.mark.parametrize("goal", ["open(f, write, _)", "shell(ls)", "assertz(f)", "write(x)", "consult(f)", "halt"])
def test_an_impure_built_in_is_a_compile_error_that_names_it(goal):
    name = goal.partition("(")[0]
    assert re.match(rf"8: {name}/\d is neither defined", errors(f"{PROGRAM}w ---> t :- helper.\nhelper :- {goal}."))


def test_a_goal_must_be_known_at_compile_time():
    assert "G is not a goal" in errors(PROGRAM + "w ---> t :- G = halt, call(G).")


def test_a_grammars_own_definition_replaces_a_library_predicate_for_its_goals_only():
    grammar = PROGRAM + "member(own, _).  w ---> v:(a_ X) :- member(X, []), \\+ memberchk(own, [])."
    assert [parse.to_dict()["tree"]["features"]["v"] for parse in parser_for(grammar).parse("w")] == [{"atom": "own"}]


@pytest.mark.parametrize("head", ["prefix(X, _)", "partition(X, _, _, _)", "term_variables(X, _)", "if(X, _, _)"])
@pytest.mark.parametrize("clause", ["{head} :- X = own.", "{head} if X = (a_ own)."])
def test_a_grammars_own_predicate_or_relation_wins_over_a_later_built_in(head, clause):
    grammar = PROGRAM + clause.format(head=head) + f" w ---> v:(a_ X) :- ask(X).  ask(X) :- {head}."
    assert [parse.to_dict()["tree"]["features"]["v"] for parse in parser_for(grammar).parse("w")] == [{"atom": "own"}]


def test_a_soft_cut_works_on_descriptions():
    grammar = """bot sub [t, case]. case sub [nom, acc, dat]. t intro [case:case].
        direct(nom) if true.  direct(acc) if true.
        rather(Wish, Got) if (direct((Wish, Got)) *-> true ; Got = dat).
        any ---> case:C goal rather(case, C).
        other ---> case:C goal rather(dat, C)."""
    assert roots(grammar, "any") == ["t(case:acc)", "t(case:nom)"]
    assert roots(grammar, "other") == ["t(case:dat)"]


def test_a_macro_with_setof_can_be_used_twice_in_a_clause():
    grammar = (
        PROGRAM
        + """pair intro [one:bot, other:bot].
        aged(A) macro (a_ Names) goal prolog(setof(N, age(N, A), Names)).
        w ---> one: @aged(7), other: @aged(9)."""
    )
    assert roots(grammar, "w") == ["pair(one:'[ann,cy]', other:'[bob]')"]


@pytest.mark.parametrize(
    "goal",
    [
        "repeat, fail",
        "between(1, inf, _), fail",
        "length(L, L)",
        "length(_, 10000000000)",
        "functor(_, f, 10000000000)",
    ],
)
def test_a_built_in_that_does_not_end_stops_at_a_limit(goal):
    assert parser_for(f"t sub []. w ---> t :- {goal}.").analyse("w", max_steps=2000).limit == "max_steps"


def test_every_predicate_that_the_docs_list_exists():
    section = (ROOT / "docs" / "ale.md").read_text(encoding="utf-8").partition("### Built-ins")[2].partition("\n#")[0]
    listed = {(name, int(arity)) for name, arity in re.findall(r"`([^`\s]+)/(\d)`", section)}
    assert len(listed) > 80
    every = {key for key in (*ON_TERMS, *library(), *MAPPERS, *REWRITES) if not key[0].startswith("$")}
    assert every - listed == {("cost", 1)}
    first = {"when": "nonvar(X)", "freeze": "X"}
    goals = [f"{name}({', '.join([first.get(name, 'p'), *'pppp'][:arity])})" for name, arity in sorted(listed)]
    goals = [goal.removesuffix("()") for goal in goals]
    text = f"p. p(_). p(_, _). p(_, _, _). p(_, _, _, _). t sub [].\nw ---> t :- {', '.join(goals)}, absent."
    assert re.fullmatch("2: absent/0 is neither.*", errors(text))
