"""Signature files, typing, extensionality, atoms and inequations."""

import pytest
from ale_support import LISTS, errors, load_files, remarks, roots, satisfiers
from helpers import ROOT

from tgc.compiler.stages import compile_file, compile_text

SWITCHES = """type_hierarchy
bot
  state   % a comment
    on
    off
  lamp power:state light:state
    lit power:on light:on
    dark power:off light:off
  seesaw left:state right:state
    up left:on right:off
    down left:off right:on
.
whatever follows is not read
"""
PAIRS = "bot sub [colour, pair, box]. colour sub [red, green]. pair intro [l:bot, r:bot]. box intro [in:bot].\n"
EXTENSIONAL = PAIRS + "ext([red, green, box]).\n"


def test_an_ampersand_gives_a_type_a_second_supertype(tmp_path):
    signature = "type_hierarchy\nbot\n\tcar wheels:bot\n\t\tamphibian\n\tboat keel:bot\n\t\t&amphibian\n."
    grammar = load_files(tmp_path, theory="signature(types). duck ---> car, boat.", types=signature)
    assert roots(grammar, "duck") == ["amphibian(wheels:bot, keel:bot)"]


def test_a_signature_file_may_repeat_types_restrict_atoms_and_use_operators_as_names(tmp_path):
    signature = """type_hierarchy
bot
  item mod:rule empty: (a_ _) semantics:(a_ f(g(_), _)) goal:a_ _
  rule
  rule
    macro
    sub.
not a type
"""
    grammar = load_files(tmp_path, signature=signature, theory="w ---> mod:sub, empty:a_ x, goal:(a_ 1).")
    (root,) = roots(grammar, "w")
    assert root.startswith("item(mod:sub, empty:'x', semantics:'f(g(_") and root.endswith("goal:'1')")


@pytest.mark.parametrize(
    ("signature", "message"),
    [
        ("bot\n  a\n.", "must start with the line type_hierarchy"),
        ("type_hierarchy\nbot\n    a\n  b\n.", "4: inconsistent indentation"),
        ("type_hierarchy\nbot\n  a f\n.", "3: expected feature:type"),
        ("type_hierarchy\nbot\n  a\n  B\n.", "4: illegal variable occurrence"),
        ("type_hierarchy\nbot\n  a f:(a_ _\n.", "3: expected a type or feature:type"),
        ("type_hierarchy\nbot\n  a\n    b\n      &a\n.", "subtyping cycle"),
    ],
)
def test_errors_in_a_signature_file(tmp_path, signature, message):
    (tmp_path / "signature").write_text(signature)
    assert message in errors("w ---> bot.", tmp_path)


def test_subtype_covering_settles_values_but_not_the_type(tmp_path):
    theory = """w ---> power:on.
        open ---> lamp.
        both rule (left:X, right:X) ===> cat> power:X, cat> lamp.
        late rule Lamp ===> cat> (Lamp, lamp), cat> (seesaw, left:X), goal> (Lamp = light:X).
        s ---> left:off."""
    grammar = load_files(tmp_path, signature=SWITCHES, theory=theory)
    assert roots(grammar, "w") == ["lamp(power:on, light:on)"]
    assert roots(grammar, "open") == ["lamp(power:state, light:state)"]
    assert roots(grammar, "open open") == []
    assert roots(grammar, "open s") == ["lamp(power:off, light:off)"]
    assert roots(grammar, "w s") == []


def test_an_entry_that_fits_no_subtype_is_an_error_unless_covering_is_off(tmp_path):
    entry = "w ---> power:on, light:off."
    grammar = load_files(tmp_path, signature=SWITCHES, theory=":- ale_flag(subtypecover, _, off).\n" + entry)
    assert roots(grammar, "w") == ["lamp(power:on, light:off)"]
    refusal = "lamp does not unify with any of its subtypes"
    assert refusal in errors(":- ale_flag(subtypecover, _, on).\n" + entry, tmp_path)
    (warning,) = remarks(entry, tmp_path)
    assert warning.startswith("subtype covering is turned off") and refusal in warning


@pytest.mark.parametrize(
    ("cases", "warning"),
    [
        ("    nom\n\tacc", "5: acc is under nom as a tab is 8 columns wide, but under case if it is 4"),
        ("    nom\n     acc", "5: uneven indentation makes acc a subtype of nom"),
        ("   nom\n    acc", "5: uneven indentation makes acc a subtype of nom"),
        ("    nom\n      acc", None),
    ],
)
def test_indentation_that_decides_the_hierarchy_by_chance_gets_a_warning(tmp_path, cases, warning):
    (tmp_path / "signature").write_text(f"type_hierarchy\nbot\n  case\n{cases}\n  cat\n    np\n      name\n    vp\n.")
    found = "".join(f"{d.line}: {d.message}" for d in compile_text("w ---> acc.", folder=str(tmp_path)).warnings)
    assert warning in found if warning else not found


def test_a_tab_among_spaces_is_reported_where_it_stands():
    first = compile_file(ROOT / "tests" / "grammars" / "sig-tabs" / "theory.pl").warnings[0]
    assert (first.file.endswith("signature"), first.line) == (True, 5) and "acc is under nom" in first.message


def test_covering_is_turned_off_where_it_alone_refuses_a_computed_entry(tmp_path):
    theory = "(W ~~> power:on, light:off) :- W = w."
    assert "lamp(power:on, light:off)" in roots(load_files(tmp_path, signature=SWITCHES, theory=theory), "w")
    (warning,) = remarks(theory, tmp_path)
    assert warning.startswith("subtype covering is turned off")


def test_covering_stays_on_where_something_else_refuses_a_computed_entry(tmp_path):
    theory = "w ---> power:on.  (W ~~> on, off) :- W = v."
    assert roots(load_files(tmp_path, signature=SWITCHES, theory=theory), "w") == ["lamp(power:on, light:on)"]


def test_tabs_alone_decide_nothing(tmp_path):
    (tmp_path / "signature").write_text("type_hierarchy\nbot\n\ta\n\t\tb\n\tc\n\t\t&b\n.")
    assert remarks("w ---> a, c.", tmp_path) == []


def test_a_tdl_signature_in_several_files(tmp_path):
    (tmp_path / "top.tdl").write_text(
        ''':begin :type.
        #| A block. |#  Sign := *top* & """A docstring.""" [ PHON list, NAME (a_ _) ].
        list :< bot.  e_list :< list.  ne_list := list & [ HD bot, TL list ].
        :end :type.'''
    )
    (tmp_path / "more.tdl").write_text(
        """silent-sign := sign & [ PHON < > ].  ; A comment.
        long := sign & [ PHON ne_list & [ TL ne_list ] ].
        a := bot.  b := bot.  c := a & b.  d := a.  d :+ b."""
    )
    theory = "signature(tdl([more, 'top.tdl'])).  w ---> 'silent-sign'.  v ---> a, b."
    assert roots(load_files(tmp_path, theory=theory), "w") == ["silent-sign(phon:[], name:a_)"]
    assert roots(load_files(tmp_path, theory=theory), "v") in (["a&b"], ["b&a"])
    assert remarks(theory, tmp_path) == ["only the type of phon's value is read; state the rest as a principle on long"]


@pytest.mark.parametrize(
    ("tdl", "message"),
    [
        ("a := bot\nb := a.", "2: expected . in"),
        ("a := bot & [ F < a ", "1: expected > in"),
        ("\n:= a.", "2: expected a name"),
    ],
)
def test_errors_in_a_tdl_file(tmp_path, tdl, message):
    (tmp_path / "types.tdl").write_text(tdl)
    assert message in errors("signature(tdl([types])).  w ---> bot.", tmp_path)


def test_numbers_name_types_also_in_macros_constraints_and_the_predicates_on_the_signature(tmp_path):
    theory = """both(X) := f:X, g:X.  (N cons h:(a_ N)) :- maximal(N), integer(N).  w ---> @both(3)."""
    signature = "type_hierarchy\nbot\n  person h:(a_ _)\n    1\n    3\n  pair f:person g:3\n."
    assert roots(load_files(tmp_path, signature=signature, theory=theory), "w") == ["pair(f:#1=3(h:'3'), g:#1)"]


def test_sub_declarations_have_no_subtype_covering():
    types = "s sub [on, off]. t sub [u, v] intro [f:s, g:s]. u intro [f:on, g:on]. v intro [f:off, g:off]."
    assert satisfiers(types, "f:on, g:off") == ["t(f:on, g:off)"]


def test_missing_joins_are_an_error_or_are_added_on_request():
    types = "a sub [x, y, z]. b sub [x, y, w]. c sub [x, y, z, w]. a intro [f:bot].\n"
    assert "multiple mgus" in errors(types)
    completed = ":- ale_flag(msl, _, off).\n" + types
    (joined,) = satisfiers(completed, "a, b")
    assert "&" in joined and satisfiers(completed, "c, b, a") == [joined]
    assert satisfiers(completed, "a, b, (x ; y ; z ; w)") == ["x(f:bot)", "y(f:bot)"]
    assert satisfiers(completed, "a, c, (z ; w)") == ["z(f:bot)"]


@pytest.mark.parametrize(
    ("description", "expected"),
    [
        ("l:red", ["pair(l:red, r:bot)"]),
        ("l:red, l:green", []),
        ("l:red, in:red", []),
        ("l:(red ; green), l:colour", ["pair(l:green, r:bot)", "pair(l:red, r:bot)"]),
        ("l:red, r:red ; box", ["box(in:bot)", "pair(l:red, r:red)"]),
        ("l:X, r:(X, red)", ["pair(l:#1=red, r:#1)"]),
        ("[l, in] == [r]", ["pair(l:box(in:#1=bot), r:#1)"]),
        ("in:[l] == [r]", ["box(in:pair(l:#1=bot, r:#1))"]),
        ("X, in:X", ["#1=box(in:#1)"]),
        ("l:(X, in:X), r:(Y, in:in:Y), [l] == [r]", ["pair(l:#1=box(in:#1), r:#1)"]),
        ("l:(a_ f(X, b)), l:(a_ f(a, _)), r:(a_ X)", ["pair(l:'f(a,b)', r:'a')"]),
        ("l:(a_ one), l:(a_ two)", []),
        ("l:(a_ red), l:red", []),
        ("l:(X, red), r:(=\\= X, red)", ["pair(l:#1=red, r:#2=red)"]),
        ("l:X, r:(=\\= X), [l] == [r]", []),
        ("l: =\\= (a_ x), l:(a_ x)", []),
        ("l:(X, a_ f(Y)), r:(=\\= X, a_ f(Y))", []),
    ],
)
def test_descriptions(description, expected):
    assert satisfiers(PAIRS, description) == expected


@pytest.mark.parametrize(
    ("description", "count"),
    [
        ("l:(X, red), r:(=\\= X, red)", 0),
        ("l:(=\\= red, (red ; green))", 1),
        ("l:(X, in:Y), r:(=\\= X, in:Y)", 0),
        ("l:(X, in:pair), r:(=\\= X, in:pair)", 1),
        ("l:(X, in:in:(red ; green)), r:(=\\= X, in:in:(red ; green))", 2),
        ("l:(X, in:X), r:(Y, =\\= X, in:in:Y)", 0),
    ],
)
def test_extensional_structures_with_identical_values_are_identical(description, count):
    assert len(satisfiers(EXTENSIONAL, description)) == count


def test_an_inequation_persists_through_the_chart():
    grammar = (
        EXTENSIONAL
        + """unlike ---> l:X, r:(=\\= X).  red ---> red.  green ---> green.
        wrap rule in:Pair ===> cat> (Pair, pair).
        fill rule colour ===> cat> in:(l:L, r:R), cat> L, cat> R."""
    )
    assert roots(grammar, "unlike red green") == ["colour"]
    assert roots(grammar, "unlike red red") == []


def test_a_subtype_tightens_values_that_are_already_there():
    types = LISTS + "ne_list sub [reds, others]. reds intro [hd:red]. colour sub [red, green]."
    assert satisfiers(types, "hd:colour, reds") == ["reds(hd:red, tl:list)"]
    assert satisfiers(types, "hd:green, reds") == []


def test_an_inequation_with_an_intensional_type_is_pointed_out():
    assert "always holds" in remarks(PAIRS + "w ---> l: =\\= red.")[0]


def test_a_logic_puzzle_has_its_one_solution():
    puzzle = """
        bot sub [runner, shirt, place, race].  runner sub [ida, kai, lou].  shirt sub [blue, grey, pink].
        place intro [who:runner, wears:shirt].  race intro [gold:place, silver:place, bronze:place].
        ext([ida, kai, lou, blue, grey, pink]).
        place cons (who:(ida ; kai ; lou), wears:(blue ; grey ; pink)).
        race cons (gold:(who:A, wears:D), silver:(who:(B, =\\= A), wears:(E, =\\= D)),
                   bronze:(who:(=\\= A, =\\= B), wears:(=\\= D, =\\= E))).
        someone(Place) macro (gold:Place ; silver:Place ; bronze:Place)."""
    clues = "gold:who: =\\= ida, silver:wears:grey, @someone((who:kai, wears:pink)), bronze:who:lou"
    assert satisfiers(puzzle, clues) == [
        "race(gold:place(who:kai, wears:pink), silver:place(who:ida, wears:grey), bronze:place(who:lou, wears:blue))"
    ]


def test_extensional_cycles_collapse():
    assert satisfiers(EXTENSIONAL, "X, in:in:X") == ["#1=box(in:#1)"]
    assert satisfiers(EXTENSIONAL, "l:(X, in:X), r:in:(Y, in:Y)") == ["pair(l:#1=box(in:#1), r:#1)"]
