"""Attribute-value matrices in plain text."""

import pytest
from helpers import parser_for
from picture_samples import phrase, word

from tgc.formats.matrix import matrix_lines


def value(type, id=None, **features):
    return {"type": type, "features": features, **({} if id is None else {"id": id})}


def items(*heads, tail="e_list"):
    for head in reversed(heads):
        tail = value("ne_list", hd=head, tl=tail)
    return tail


@pytest.mark.parametrize(
    ("given", "line"),
    [
        ("nom", "nom"),
        ({"atom": "f(x)"}, "a_ f(x)"),
        ({"atom": "a\nb"}, r"a_ a\nb"),
        (word("n", 0, "Mann"), "n"),
        (value("case", id=3), "case"),
        ("e_list", "<>"),
        (items("a", items("b"), "e_list"), "<a, <b>, <>>"),
        (items("a", tail="list"), "<a | list>"),
        (items("a", tail="ne_list"), "<a | ne_list>"),
        (items(value("a", id=0), {"ref": 0}), "<#1 a, #1>"),
        (value("ne_list", id=1, hd="a", tl={"ref": 1}), "#1 <a | #1>"),
    ],
)
def test_one_line(given, line):
    assert matrix_lines(given) == [line]


def test_nested_values_line_up_and_tags_count_in_reading_order():
    agr = value("agr", id=9, number="sg")
    subcat = items(value("np", agr={"ref": 9}), "pp", tail=value("list", id=2))
    assert matrix_lines(value("verb", agr=agr, subcat=subcat, slash={"ref": 2})) == [
        "[verb",
        " agr    #1 [agr",
        "            number sg]",
        " subcat <[np",
        "          agr #1],",
        "         pp",
        "         | #2 list>",
        " slash  #2]",
    ]


def test_a_cycle_through_a_tecto_node():
    node = phrase("s", word("n", 0, "w"), id=1, features={"self": {"ref": 1}})
    assert matrix_lines(node) == ["#1 [s", "    self #1]"]


def test_a_shared_tail_keeps_its_tag():
    tail = {**items("b"), "id": 1}
    assert matrix_lines(value("t", f=items("a", tail=tail), g={"ref": 1})) == ["[t", " f <a | #1 <b>>", " g #1]"]


def test_a_list_cell_with_another_feature_is_not_folded():
    cell = value("ne_list", hd="a", tl="e_list", size="one")
    assert matrix_lines(cell) == ["[ne_list", " hd   a", " tl   <>", " size one]"]
    assert matrix_lines(cell, frozenset({"size"})) == ["<a>"]


def test_a_value_defined_under_a_hidden_feature_is_still_shown():
    shared = value("t", f=value("x", id=1), g={"ref": 1}, h={"ref": 1})
    assert matrix_lines(shared, frozenset("f")) == ["[t", " g #1 x", " h #1]"]
    assert matrix_lines(shared, frozenset("fg")) == ["[t", " h x]"]


def test_inequations_are_shown_if_both_sides_are():
    node = {**value("t", f=value("x", id=4), g=value("x", id=6)), "inequations": [[4, 6]]}
    assert matrix_lines(node) == ["[t", " f #1 x", " g #2 x]", r"#1 =\= #2"]
    assert matrix_lines(node, frozenset("g")) == ["[t", " f x]"]


def test_a_value_that_only_an_inequation_names_follows_the_matrix():
    parser = parser_for(
        r"""bot sub [s, case].  case sub [nom, acc].  s intro [case:case].
        ext([nom]).  r topo [f, {g}].  r matched_by s.  s matches f.  w ---> (s, case:(=\= nom))."""
    )
    (parse,) = parser.parse("w")
    node = parse.to_dict()["tree"]
    assert matrix_lines(node) == ["[s", " case #1 case]", "#2 nom", r"#1 =\= #2"]
    assert matrix_lines(node, frozenset({"case"})) == ["s"]


def test_long_lists_and_deep_values():
    assert len(matrix_lines(items(*["a"] * 3000))) == 3000
    deep = "end"
    for _ in range(1100):
        deep = value("t", f=deep)
    assert matrix_lines(deep)[-1].strip() == "f end" + "]" * 1100
