"""Heads and relations: the marks, how arcs move, fragments, and the rows of CoNLL-U."""

import pytest
from helpers import parser_for, run_tgc

import tgc
from tgc.compiler.stages import compile_text

BASE = """
bot sub [cat, case, voice].   case sub [nom, acc, dat].   voice sub [active, passive].
cat sub [s, vp, np, n, v, aux, cop, adj, adv, p, pp, conj, modal] intro [case:case, voice:voice].
clause topo [f, f+].   clause <<-- matrix.   matrix matched_by s.   (cat matches f) :- true.
sie ---> (np, case:nom).   ihn ---> (np, case:acc).   ihm ---> (np, case:dat).
a ---> np.   b ---> np.   c ---> np.   und ---> conj.   mit ---> p.   oft ---> adv.   klug ---> adj.
sieht ---> (v, voice:active).   gesehen ---> (v, voice:passive).   hat ---> aux.   ist ---> cop.   will ---> modal.
"""


def arcs(rules, sentence):
    parse = next(iter(parser_for(BASE + rules).parse(sentence)))
    found = parse.to_dict()["dependencies"]
    return " ".join(f"{arc['relation']}>{'' if arc['head'] is None else parse.words[arc['head']]}" for arc in found)


@pytest.mark.parametrize(
    ("rules", "sentence", "expected"),
    [
        ("s *--> [(np, case:nom), v, adv*, {2:head, 1:nsubj}].", "oft sieht sie", "dep>sieht root> nsubj>sieht"),
        ("s *--> [np, v, {2:head, 1:(obl ; obj)}].", "ihn sieht", "obl>sieht root>"),
        (
            "s *--> [np+, v, {2:head, 1:(case:dat -> iobj ; case:acc -> obj ; nsubj)}].",
            "ihn sieht ihm sie",
            "obj>sieht root> iobj>sieht nsubj>sieht",
        ),
        (
            "s *--> [np, v, {2:head, 1:(2:voice:passive -> nsubj:pass ; nsubj)}].",
            "a gesehen",
            "nsubj:pass>gesehen root>",
        ),
        ("s *--> [np, v, {2:head, 1:(2:voice:passive -> nsubj:pass ; nsubj)}].", "a sieht", "nsubj>sieht root>"),
        (
            "r macro (np -> obj ; advmod).  s *--> [v, (np ; adv)+, {1:head, 2: @r}].",
            "sieht a oft",
            "root> obj>sieht advmod>sieht",
        ),
        ("s *--> [np+, {1:head, 1:flat}].", "a b c", "root> flat>a flat>a"),
        ("s *--> [np, vp, {2:head, 1:nsubj}].  vp *--> [adv, v].", "a sieht oft", "nsubj>sieht root> dep>sieht"),
    ],
)
def test_marks(rules, sentence, expected):
    assert arcs(rules, sentence) == expected


def test_a_finished_category_decides_the_relation():
    rules = "s *--> [(np, case:C), (v, case:C), {2:head, 1:(case:acc -> obj ; nsubj)}].  sah ---> (v, case:acc)."
    assert arcs(rules, "a sah") == "obj>sah root>"


def test_conjuncts_depend_on_the_first_and_a_conjunction_on_the_next():
    rules = "s *--> [np].  np *--> [np, conj, np, {1 << 2, 2 << 3, 1:head, 2:cc(3), 3:conj}]."
    parses = [parse.to_dict()["dependencies"] for parse in parser_for(BASE + rules).parse("a und b und c")]
    assert len(parses) > 1
    assert {tuple(arc["head"] for arc in parse) for parse in parses} == {(None, 2, 0, 4, 0)}


def test_a_function_word_hands_its_dependents_on():
    rules = "s *--> [vp, adj, {2:head, 1:cop}].  vp *--> [aux, cop, {2:head, 1:aux}]."
    assert arcs(rules, "hat klug ist") == "aux>klug root> cop>klug"


def test_an_open_verb_takes_the_objects_and_leaves_the_subject():
    rules = """vp *--> [modal, v, {1:head, 2:open(xcomp)}].
               s *--> [vp, (np, case:nom), (np, case:acc), {1:head, 2:nsubj, 3:obj}]."""
    assert arcs(rules, "ihn will sie sieht") == "obj>sieht root> nsubj>will xcomp>will"


def test_a_grammar_without_marks_has_no_dependencies(tmp_path):
    (tmp_path / "g.pl").write_text(BASE + "s *--> [np, v].")
    assert "dependencies" not in next(iter(tgc.load(tmp_path / "g.pl").parse("a sieht"))).to_dict()
    done = run_tgc("rec", tmp_path / "g.pl", "a sieht", "--format", "conllu", "--dependencies")
    assert done.returncode == 2 and "marks its head" in done.stderr


@pytest.mark.parametrize(
    ("marks", "cause"),
    [
        ("1:obj", "no head"),
        ("1:head, 2:head", "one head"),
        ("3:head", "can be missing"),
        ("4:head", "no daughter 4"),
        ("1:head, 1:obj", "has no relation"),
        ("1:head, 2:obj, 2:obl", "has a relation already"),
        ("1:head, 2:cc(3), 3:cc(2)", "depend on herself"),
        ("1:head, 2:'a\tb'", "is no relation"),
        ("1:head, 2:X", "is no relation"),
        ("1:head, 2:(obj ; np -> obl)", "must come before"),
        ("1:head, 2: @nothing", "must be a macro"),
        ("(1:head ; 2:head)", "cannot stand in a disjunction"),
    ],
)
def test_a_wrong_mark_is_an_error_at_its_line(marks, cause):
    with pytest.raises(tgc.CompileError) as raised:
        compile_text(BASE + f"s *--> [np, v, adv?, {{{marks}}}].")
    assert [d.line for d in raised.value.diagnostics if cause in d.message][:1] == [8]


@pytest.mark.parametrize("flags", [["--fragments"], []])
def test_every_sentence_is_one_tree_over_all_tokens(tmp_path, flags):
    (tmp_path / "g.pl").write_text(BASE + "s *--> [np, v, {2:head, 1:nsubj}].")
    text = "„Sie sieht!“\nsie sieht, und xyz ihn.\n...\n"
    done = run_tgc("rec", tmp_path / "g.pl", "--format", "conllu", "--dependencies", *flags, stdin=text)
    blocks = [
        [line.split("\t") for line in b.splitlines() if line[0] != "#"] for b in done.stdout.strip().split("\n\n")
    ]
    assert [[row[6] for row in blocks[0]], len(blocks)] == [["3", "3", "0", "3", "3"], 3]
    for rows in blocks:
        assert [row[7] for row in rows if row[6] == "0"] == ["root"]
        for row in rows:
            for _ in rows:
                row = row if row[6] == "0" else rows[int(row[6]) - 1]
            assert row[6] == "0"


def test_heads_that_came_in_stay_without_the_flag(tmp_path):
    (tmp_path / "g.pl").write_text(BASE + "s *--> [np, v, {2:head, 1:nsubj}].")
    (tmp_path / "in.conllu").write_text("1\tsie\t_\t_\t_\t_\t0\troot\t_\t_\n2\tsieht\t_\t_\t_\t_\t1\tacl\t_\t_\n\n")
    for flags, expected in (([], "\t0\troot\t"), (["--dependencies"], "\t2\tnsubj\t")):
        done = run_tgc("rec", tmp_path / "g.pl", "--input", tmp_path / "in.conllu", "--format", "conllu", *flags)
        assert expected in next(line for line in done.stdout.splitlines() if line.startswith("1\t"))
