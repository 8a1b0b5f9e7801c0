"""The SVG, discbracket and terminal displays."""

import io
import sys
from random import Random
from xml.etree import ElementTree

import pytest
from helpers import bracketing
from nltk import Tree
from picture_samples import AWKWARD, SHOWN, chain, extraposed, failure, flat, phrase, result, scrambled, word
from rich.cells import cell_len
from rich.console import Console

from tgc.formats import discbracket, html, latex, svg, terminal


def texts(document):
    return [text.text for text in ElementTree.fromstring(document.encode()).findall(".//{*}text")]


def shown(result, width=80, features=False, hidden=frozenset()):
    console = Console(file=io.StringIO(), width=width, color_system=None, legacy_windows=False)
    terminal.show(console, result, features=features, hidden=hidden)
    return console.file.getvalue()


def doubtful():
    tree = phrase("fragments", word("n", 0, "Blorf", guessed=True), word("unknown", 1, "xq"))
    return result(["Blorf", "xq"], {"tree": tree, "fields": None}, status="fragments", message="No full parse.")


@pytest.mark.parametrize("module", [svg, html, latex, discbracket])
def test_depth_is_no_obstacle(module):
    depth = sys.getrecursionlimit() + 100
    assert "".join(module.render([chain(depth)])).count("x") >= depth


def test_svg_is_one_document_for_any_number_of_results():
    parse = extraposed()["parses"][0]
    two = result(extraposed()["words"], parse, {**parse, "cost": 1.5}, more=True)
    found = texts("".join(svg.render(iter([two, failure(), doubtful(), failure([])]))))
    assert found.count("läuft") == 2
    assert {"sentence 1, parse 2 of 2+, cost 1.5", "Mann der", "No full parse.", "sentence 3, fragments"} <= set(found)
    assert "Blorf?" in found
    assert texts("".join(svg.render([]))) == ["No sentences."]


def test_a_single_parse_is_just_its_picture():
    one = extraposed()
    assert "".join(svg.render([one])) == svg.render_parse(one["words"], one["parses"][0])


def test_svg_keeps_text_as_text():
    found = texts("".join(svg.render([flat(AWKWARD), failure(AWKWARD, "<oops>")])))
    assert [found.count(text) for text in SHOWN] == [3] * len(SHOWN)
    assert "<oops>" in found


def test_a_label_replaces_the_type():
    labelled = result(["a"], {"tree": word("word", 0, "a", label="N"), "fields": None})
    assert texts("".join(svg.render([labelled]))) == ["a", "N"]
    assert "".join(discbracket.render([labelled])).startswith("(N 0=a)\t")
    assert shown(labelled).startswith("N\n|_a\n")


def test_discbracket_lines():
    assert list(discbracket.render([extraposed(), failure(), failure([])])) == [
        f"{bracketing(extraposed()['parses'][0])}\tsentence 1, parse 1 of 1\n",
        "(NOPARSE (X 0=Mann) (X 1=der))\tsentence 2: No full parse.\n",
        "(NOPARSE (-NONE- 0=-NONE-))\tsentence 3: No full parse.\n",
    ]


def test_discbracket_escapes_brackets_and_spaces():
    (line,) = discbracket.render([flat(["(", "a b\tc\n", ":-)", "x=y"])])
    leaves = Tree.fromstring(line.split("\t")[0]).leaves()
    assert leaves == ["0=#LRB#", "1=a_b_c_", "2=:-#RRB#", "3=x=y"]


@pytest.mark.parametrize("seed", range(10))
def test_discbracket_has_each_word_once_and_no_empty_node(seed):
    sample = scrambled(Random(seed), 25)
    (line,) = discbracket.render([sample])
    tree = Tree.fromstring(line.split("\t")[0])
    assert sorted(tree.leaves()) == sorted(f"{position}={text}" for position, text in enumerate(sample["words"]))
    assert all(len(node) for node in tree.subtrees())


def test_terminal_shows_the_fields_above_the_tree():
    assert shown(extraposed()).splitlines()[1:21] == [
        "│ clause                                            │",
        "│ vf     │ cf   │ mf          │ vc    │ nf          │",
        "│        │      │ npr         │       │ rel         │",
        "│        │      │ sprf │ nof  │       │ rf  │ rvc   │",
        "├────────┼──────┼──────┼──────┼───────┼─────┼───────┤",
        "│ Jochen │ will │ den  │ Mann │ sehen │ der │ läuft │",
        "│ 0      │ 1    │ 2    │ 3    │ 4     │ 5   │ 6     │",
        "└────────┴──────┴──────┴──────┴───────┴─────┴───────┘",
        "s",
        "|_np",
        "| |_pn",
        "|   |_Jochen",
        "|_aux",
        "| |_will",
        "|_vp",
        "  |_np  {2-3,5-6} den Mann ... der läuft",
        "  | |_det",
        "  | | |_den",
        "  | |_nbar  {3,5-6} Mann ... der läuft",
        "  |   |_n",
    ]


@pytest.mark.parametrize("width", [30, 60, 100])
def test_the_table_wraps_and_loses_no_word(width):
    sample = scrambled(Random(width), 40)
    table = [line for line in shown(sample, width).splitlines() if line[:1] in set("┌│├└")]
    assert max(map(cell_len, table)) <= width
    rows = [table[index + 1] for index, line in enumerate(table) if line[0] == "├"]
    assert " ".join(rows).replace("│", " ").split() == sample["words"]


def test_terminal_features_on_request():
    assert "acc" not in shown(extraposed())
    assert "  | |    case  acc\n" in shown(extraposed(), features=True)
    assert "acc" not in shown(extraposed(), features=True, hidden=frozenset({"case"}))


def test_terminal_says_what_is_doubtful_or_missing():
    assert shown(failure()) == "No full parse.\n"
    assert shown(doubtful()).startswith("No full parse.\nfragments\n|_n\n| |_Blorf (guessed)\n")
    assert shown({**extraposed(), "more": True}).endswith("There are more parses; --max-parses 0 gives all.\n")
    assert "|_gap (empty)" in shown(result(["a"], {"tree": phrase("s", word("n", 0, "a"), phrase("gap"))}))


def test_terminal_keeps_text_as_text():
    output = shown(flat(AWKWARD), features=True)
    assert "\x1b" not in output
    assert all(f"|_{text}\n" in output for text in SHOWN)


def test_terminal_without_unicode_gets_an_ascii_table():
    file = io.TextIOWrapper(io.BytesIO(), encoding="ascii", write_through=True)
    terminal.show(Console(file=file, color_system=None), flat(["a", "b"]))
    assert b"| a | b |" in file.buffer.getvalue()


def test_terminal_takes_deep_trees():
    depth = sys.getrecursionlimit() + 100
    assert shown(chain(depth)).endswith("  " * depth + "|_w\n\n")
