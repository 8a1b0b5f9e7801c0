"""Signature files, typing, extensionality, atoms and inequations."""

import pytest
from ale_support import LISTS, errors, load_files, remarks, roots, satisfiers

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
    assert "lamp does not unify with any of its subtypes" in errors(entry, tmp_path)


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
