"""Macros, functions, principles and definite clauses."""

import pytest
from ale_support import LISTS, errors, parser_for, remarks, roots, satisfiers

TYPES = LISTS + "colour sub [red, green]. pair intro [l:bot, r:bot]. box sub [crate, tin] intro [in:bot].\n"
APPEND = """
fun append(+,+,-).
append(X, Y, Z) if when((X = (e_list ; ne_list) ; Z = max(list)), join(X, Y, Z)).
join([], L, L) if true.
join([H|T], L, [H|R]) if append(T, L, R).
"""
MEMBER = "member(X, [X|_]) if true.  member(X, [_|T]) if member(X, T).\n"


@pytest.mark.parametrize(
    ("definitions", "description", "expected"),
    [
        ("two(X) macro l:X, r:X.", "@two(red)", ["pair(l:red, r:red)"]),
        ("two(X) macro l:X, r:X.", "@two((_Y, red))", ["pair(l:#1=red, r:#1)"]),
        ("two(X) := l:X, r:X.", "@two(red)", ["pair(l:#1=red, r:#1)"]),
        ("two(X) := l:X, r:X.", "two(_)", ["pair(l:#1=bot, r:#1)"]),
        ("two(X) macro l:X, r:X.  same(X) := @two(X).", "@same(red)", ["pair(l:#1=red, r:#1)"]),
        ("own macro l:X, r:X.", "l: @own, r:@own", ["pair(l:pair(l:#1=bot, r:#1), r:pair(l:#2=bot, r:#2))"]),
        ("own macro in:X.", "l:(X, red), r: @own", ["pair(l:red, r:box(in:bot))"]),
        ("put(X-colour) := in:X.", "@put(_)", ["box(in:colour)"]),
        ("put(X-colour) := in:X.", "@put(tin)", []),
        ("put(X-colour) := l:X.  put(X-box) := r:X.", "@put(red)", ["pair(l:red, r:bot)"]),
        ("put(red) := tin.  put(green) := crate.", "@put(green)", ["crate(in:bot)"]),
        ("put(X, X) := in:X.", "@put(red, (green ; colour))", ["box(in:red)"]),
        ("name(N) := l:(a_ N), r:(a_ n(N)).", "@name('Jo')", ["pair(l:'Jo', r:'n('Jo')')"]),
        ("name(N) := l:(a_ N), r:(a_ n(N)).", "@name(red)", ["pair(l:'red', r:'n(red)')"]),
        ("m macro red.  m(X) macro in:X.", "@m(@m)", ["box(in:red)"]),
        ("two(X) +++> l:X, r:X.", "two(red)", ["pair(l:#1=red, r:#1)"]),
        ("any +++> red.  any +++> green.", "in:any", ["box(in:green)", "box(in:red)"]),
        ("cat([], L) +++> L.  cat([H|T], L) +++> [H|cat(T, L)].", "cat([red], cat([green], []))", ["[red, green]"]),
        (APPEND, "append([red], [green])", ["[red, green]"]),
        (APPEND, "append(_, _), [red]", ["[red]"]),
        (APPEND, "l:append(X, [green]), r:X", ["pair(l:bot, r:bot)"]),
        (APPEND, "l:append(X, [green]), r:(X, [red])", ["pair(l:[#1=red, green], r:[#1])"]),
        (MEMBER + "fun member(-,+).", "in:member([red, green])", ["box(in:green)", "box(in:red)"]),
        ("fun warm(-).  warm(red) if true.", "in:warm", ["box(in:red)"]),
    ],
)
def test_macros_and_functions(definitions, description, expected):
    assert satisfiers(TYPES + definitions, description) == expected


def test_access_macros_are_derived_along_the_declared_paths():
    access = """paint_c(X-colour) :== X.  paint_p(_) := tin.
        access_suffix(colour, "_c").  access_suffix(box, "_b").  access_suffix(list, "_l").  access_suffix(pair, "_p").
        access_rule(box, in, colour).  access_rule(list, tl:hd, box).  access_rule(pair, l, box)."""
    assert satisfiers(TYPES + access, "@paint_l(red)") == ["[bot, box(in:red)|list]"]
    assert satisfiers(TYPES + access, "@paint_p(red)") == ["tin(in:bot)"]


@pytest.mark.parametrize(
    ("definitions", "description", "expected"),
    [
        ("box cons in:colour.", "l:tin", ["pair(l:tin(in:colour), r:bot)"]),
        ("box cons in:colour.  tin cons in:box.", "tin", []),
        ("box cons in:X goal warm(X).  warm(red) if true.", "crate", ["crate(in:red)"]),
        ("box cons tin ; crate goal fail.", "box", []),
        ("l:red *> r:green.", "l:red", ["pair(l:red, r:green)"]),
        ("l:red *> r:green.", "l:colour", ["pair(l:colour, r:bot)"]),
        ("l:red *> r:green.", "r:red, l:(red ; green)", ["pair(l:green, r:red)"]),
        ("l:in:red *> r:green.", "l:X, r:X, l:in:red", []),
        ("(l:red ; r:red) *> l:X, r:X.", "r:red", ["pair(l:#1=red, r:#1)"]),
        ("l:(red ; in:(red ; tin)) *> r:[].", "l:in:tin", ["pair(l:box(in:tin(in:bot)), r:[])"]),
        ("(l:X, r:X) *> l:red.", "l:colour, r:colour", ["pair(l:colour, r:colour)"]),
        ("(l:X, r:X) *> l:red.", "[l] == [r]", ["pair(l:#1=red, r:#1)"]),
        ("[l] == [r] *> l:red.", "l:X, r:X", ["pair(l:#1=red, r:#1)"]),
        ("l:in:X *> r:X.", "l:tin", ["pair(l:tin(in:#1=bot), r:#1)"]),
        ("(l:in:X ; l:hd:X) *> r:X.", "l:[red]", ["pair(l:[#1=red], r:#1)"]),
        ("l:[_] *> r:red.", "l:[bot|_]", ["pair(l:[bot|list], r:bot)"]),
        ("l:[_] *> r:red.", "l:[bot]", ["pair(l:[bot], r:red)"]),
        ("l:(a_ f(X)) *> r:(a_ X).", "l:(a_ f(x))", ["pair(l:'f(x)', r:'x')"]),
        ("two(X) := l:X, r:X.  @two(colour) *> l:red.", "@two(colour)", ["pair(l:#1=red, r:#1)"]),
        ("two(X) := l:X, r:X.  @two(colour) *> l:red.", "@two(_)", ["pair(l:#1=bot, r:#1)"]),
        ("in:(X, max(colour)) *> bot goal (X = red -> fail ; true).", "in:(red ; green)", ["box(in:green)"]),
        ("tin *> in:red.  in:red *> crate.", "tin", []),
    ],
)
def test_principles(definitions, description, expected):
    assert satisfiers(TYPES + definitions, description) == expected


def test_a_principle_waits_in_the_chart_until_its_antecedent_holds():
    grammar = TYPES + "l:red *> r:green.  p ---> pair.  c ---> colour, (red ; green).\n"
    grammar += "fill rule in:R ===> cat> (l:L, r:R), cat> L."
    assert roots(grammar, "p c") == ["box(in:bot)", "box(in:green)"]


@pytest.mark.parametrize(
    ("goal", "expected"),
    [
        ("member(X, [red, green])", ["green", "red"]),
        ("member(X, [red, green]), !", ["red"]),
        ("(X = red, ! ; X = green)", ["red"]),
        ("member(X, [red, green]), \\+ X = red", ["green"]),
        ("member(X, [red, green]), X \\= red", ["green"]),
        ("\\+ \\+ X = red", ["bot"]),
        ("(member(X, [red, green]) -> true ; X = [])", ["red"]),
        ("(member(X, []) -> true ; X = [])", ["[]"]),
        ("(fail -> X = red)", []),
        ("((fail ; true -> X = red) ; X = green)", ["green", "red"]),
        ("(fail ; (true -> X = red) ; X = green)", ["red"]),
        ("X = red, X =@ red", []),
        ("X = (Y, red), X =@ Y", ["red"]),
        ("X = (a_ f(1)), X =@ (a_ f(1))", ["'f(1)'"]),
        ("when(Y = red, X = green), Y = colour", ["bot"]),
        ("when(Y = red, X = green), Y = red", ["green"]),
        ("when(Y = red, fail), Y = green", ["bot"]),
        ("when(Y = red, (X = green, Y = bot))", ["bot"]),
        ("when((Y = red, Z = red), X = green), Y = red, (Z = red ; Z = green)", ["bot", "green"]),
        ("when(Y = max(colour), X = Y), Y = colour, (true ; Y = red)", ["bot", "red"]),
        ("when(Z^(Y = (l:Z, r:Z)), X = Z), Y = (l:(W, red), r:W), Z = green", ["red"]),
        ("when(Y = (l:Z, r:Z), X = Z), Y = (l:(W, red), r:W), Z = red", ["bot"]),
        ("when(Z^(Y = in:Z), when(Z = red, X = green)), Y = in:red", ["green"]),
        ("when(Y = red, (member(X, [red, green]), !)), (Y = red ; X = [])", ["[]", "red"]),
        ("Y = (a_ N), N = (a_ 2), prolog(M is N * 21), X = (a_ M), Y = bot", ["'42'"]),
        ("prolog(member(N, [1, 2])), X = (a_ N)", ["'1'", "'2'"]),
        ("prolog(freeze(N, M is N + 1)), X = (a_ M), N = (a_ 1)", ["'2'"]),
    ],
)
def test_definite_clauses(goal, expected):
    grammar = f"{TYPES}{MEMBER}test(X) if {goal}."
    assert satisfiers(grammar, "in:X goal test(X)") == [f"box(in:{value})" for value in expected]


def test_a_goal_runs_on_every_entry_after_the_lexical_rules():
    grammar = """a ---> r:red.  b ---> r:green.  c ---> tin.
        again lex_rule r:X **> r:X morphs W becomes (W, W).
        spell forall Word ---> (Entry, pair) do Entry = l:(a_ Word).
        warm forall _ ---> r:X do X = red."""
    assert roots(TYPES + grammar, "aa") == ["pair(l:'aa', r:red)"]
    assert roots(TYPES + grammar, "c") == ["tin(in:bot)"]
    assert parser_for(TYPES + grammar).analyse("b").status == "unknown_word"


def test_deep_recursion_needs_no_stack():
    grammar = """fill((a_ 0), []) if !, true.
        fill((a_ N), [red|T]) if prolog(M is N - 1), fill((a_ M), T).
        size([], (a_ 0)) if true.
        size([_|T], (a_ N)) if size(T, (a_ M)), prolog(N is M + 1)."""
    assert satisfiers(TYPES + grammar, "in:N goal (fill((a_ 5000), L), size(L, N))") == ["box(in:'5000')"]


@pytest.mark.parametrize(
    ("definition", "named"),
    [
        ("spin(X) if spin(X).", "spin/1 (grammar.pl:3)"),
        ("spin(X) if spin(in:X), fail.", "spin/1 (grammar.pl:3)"),
        ("spin(X) if prolog(loop(X)).\nloop(X) :- loop(f(X)).", "loop/1 (grammar.pl:4)"),
        ("spin(_) if tin = _.  tin cons in:tin.", "the rule r"),
    ],
)
def test_a_goal_that_never_ends_reaches_a_limit_that_names_it(definition, named):
    grammar = f"{TYPES}{definition}\nw ---> red.  r rule green ===> cat> (X, red), goal> spin(X)."
    result = parser_for(grammar).analyse("w", max_steps=3000)
    assert result.status == "limit" and named in result.message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("m macro in: @m.  w ---> @m.", "macro m is recursive"),
        ("two(X) := l:X.  w ---> @two.", "undefined macro two/0"),
        ("fun f(+,+).", "one - for its result"),
        ("fun f(+,-).  w ---> f(red).", "f/2 is neither defined"),
        ("l: =\\= red *> r:red.", "antecedent cannot hold"),
        ("unused(blue) if true.", "undefined type blue"),
        ("unused(_) +++> blue.", "undefined type blue"),
        ("w ---> X goal when(red, X = red).", "a condition of when/2"),
        ("w ---> X goal prolog(assert(seen(X))).", "assert/1 is neither defined in the grammar nor a supported"),
        ("m(X) :== in:X.", "ends in no access_suffix"),
        ("access_rule(box, in, pair).", "box has no access_suffix"),
        ('access_suffix(box, "_b").  access_suffix(pair, "x_b").', "ends like an earlier one"),
    ],
)
def test_errors(text, message):
    assert message in errors(TYPES + text)


def test_a_function_that_is_never_called_may_use_any_built_in():
    (note,) = remarks(TYPES + "w ---> red.  fun show(+,-).  show(X, X) if prolog((print(X), X)).")
    assert note.endswith("show/2")


def test_a_function_that_is_never_called_can_describe_the_root():
    assert roots(TYPES + APPEND + "w ---> [_, green].", "w", root="append([red], _)") == ["[red, green]"]


def test_prologs_append_in_a_definite_clause_is_pointed_out():
    assert "append/3 is not defined with if" in remarks(TYPES + "box cons in:X goal append([], [], X).")[0]
