"""`tgc train`, the file that it writes, and the search under learnt weights."""

import json
import random
import shutil

import pytest
from helpers import bracketing

import tgc
from tgc.cli.main import main
from tgc.compiler.stages import compile_file
from tgc.inspection.costs import pair_costs, uses_of
from tgc.runtime.parser import Parser
from tgc.training import candidates

GRAMMAR = """\
bot sub [s, nominal, v, p, pp].   nominal sub [n, np].
clause topo [vf, cf, mf*].   clause <<-- matrix.   matrix matched_by s.
(n ; p) matches (vf ; mf).   v matches cf.   compacts([np, pp]).
s *--> [nominal, v, nominal, pp*, {2:head, 1:nsubj, 3:obj, 4:obl}].
np *--> [nominal, pp, {1 << 2, 1:head, 2:nmod}].
pp *--> [p, nominal, {1 << 2, 2:head, 1:case}].
token(upos:'NOUN') ---> n.   token(upos:'VERB') ---> v.   token(upos:'ADP') ---> p.
ana ---> n.   ivo ---> n.   sol ---> n.   vidi ---> v.   od ---> p.   s ---> p.
"""
TAGS = {"vidi": "VERB", "od": "ADP", "s": "ADP", ".": "PUNCT"}


def tree(rng):
    """The subject comes first. A phrase with `od` goes with the noun before it, and one with `s` with the verb."""
    noun = lambda: rng.choice(["ana", "ivo", "sol", "kruh", 'q"""\\'])  # noqa: E731
    rows = [(noun(), 2, "nsubj"), ("vidi", 0, "root"), (noun(), 2, "obj")]
    for preposition in rng.choices(["od", "s"], k=rng.randint(0, 3)):
        last = len(rows)
        rows += [(preposition, last + 2, "case"), (noun(), *((last, "nmod") if preposition == "od" else (2, "obl")))]
    return [*rows, (".", 2, "punct")]


def conllu(trees):
    row = "{0}\t{1}\t{1}\t{2}\t_\t_\t{3}\t{4}\t_\t_\n".format
    return "".join(
        "".join(row(n, form, TAGS.get(form, "NOUN"), head, name) for n, (form, head, name) in enumerate(rows, 1)) + "\n"
        for rows in trees
    )


def tagged(text):
    return [{"form": form, "lemma": form, "upos": TAGS.get(form, "NOUN")} for form in text.split()]


def start(folder, count=110):
    rng = random.Random(0)
    (folder / "g.pl").write_text(GRAMMAR)
    (folder / "t.conllu").write_text(conllu([tree(rng) for _ in range(count)]))
    return ["train", str(folder / "g.pl"), str(folder / "t.conllu"), "--rounds", "1"]


@pytest.fixture(scope="module")
def trained(tmp_path_factory):
    folder = tmp_path_factory.mktemp("trained")
    assert main([*start(folder), "--credit", "made up"]) == 0
    return folder


@pytest.fixture
def copy(trained, tmp_path):
    return shutil.copytree(trained, tmp_path / "copy")


@pytest.mark.parametrize("prepare", [tagged, str])
def test_the_first_parse_follows_the_treebank_with_tags_or_without(trained, prepare):
    parse = next(iter(tgc.load(trained / "g.pl").parse(prepare("sol vidi ana od ivo s sol od ana"))))
    arcs = parse.to_dict()["dependencies"]
    assert [arc["head"] for arc in arcs] == [1, None, 1, 4, 2, 6, 1, 8, 6]
    assert [arc["relation"] for arc in arcs[:3]] == ["nsubj", "root", "obj"]


def test_weights_order_the_same_parses_by_rising_cost(trained, tmp_path):
    (tmp_path / "plain.pl").write_text(GRAMMAR)
    sentence = tagged("ana vidi ivo s sol od ana s ivo")
    ranked = list(tgc.load(trained / "g.pl").parse(sentence))
    assert sorted(map(bracketing, ranked)) == sorted(map(bracketing, tgc.load(tmp_path / "plain.pl").parse(sentence)))
    assert len(ranked) > 10 and [parse.cost for parse in ranked] == sorted(parse.cost for parse in ranked)
    assert ranked[0].cost < 100 <= ranked[-1].cost
    assert bracketing(tgc.load(trained / "g.pl").analyse(sentence, max_parses=1).parses[0]) == bracketing(ranked[0])


def test_a_parse_costs_what_its_parts_do(trained):
    compiled = compile_file(trained / "g.pl")
    grammar, parsing = compiled.trial.grammar, Parser(compiled.trial.grammar).begin(tagged("ana vidi ivo s sol od ana"))
    parsing.look_up()
    for parse in list(parsing.parses()):
        rules, fields, readings = uses_of(parse)
        total = sum(count * rule.weights.get((part, use), 0) for (rule, part, use), count in rules.items())
        total += sum(count * compiled.model.pheno.costs.get(labels, 0) for labels, count in fields.items())
        total += sum(count * grammar.reading_weights.get(key, 0) for key, count in readings.items())
        total += sum(pair.cost for pair in pair_costs(parse, parsing.word_pairs(), parsing.cache.relations))
        assert parse.cost - parse._tier_cost == pytest.approx(total)


def test_an_interrupted_run_resumes_and_gives_the_same_file(trained, tmp_path, monkeypatch, capsys):
    command, calls, find = [*start(tmp_path), "--credit", "made up"], [], candidates.CandidateFinder.of

    def counted(*arguments):
        calls.append(1)
        if len(calls) == 70:
            raise KeyboardInterrupt
        return find(*arguments)

    monkeypatch.setattr(candidates.CandidateFinder, "of", counted)
    assert main(command) == 130 and not (tmp_path / "g.weights").exists()
    assert main(command) == 0 and len(calls) < 70 + 110
    assert "held-out sentences that parse: heads and relations" in capsys.readouterr().err
    assert (tmp_path / "g.weights").read_text() == (trained / "g.weights").read_text()
    assert "% Credit: made up" in (tmp_path / "g.weights").read_text()


def test_fields_are_learnt_from_a_column(tmp_path):
    (tmp_path / "g.pl").write_text(
        "bot sub [s, v, adv, x].  c topo [cf, mf*, nf*].  c <<-- matrix.  matrix matched_by s.  mf costs 1.\n"
        "v matches cf.  adv matches (mf ; nf).  s *--> [v, adv, {2 matches nf}].  s *--> [v, (adv, cost(1))].\n"
        "s *--> [v, x].  x *--> [adv, {1 matches mf}].  geh ---> v.  bald ---> adv."
    )
    (tmp_path / "t.conllup").write_text("# global.columns = ID FORM TopF\n1\tgeh\tLK\n2\tbald\tVF-MF\n\n")

    def field():
        fields = next(iter(tgc.load(tmp_path / "g.pl").parse("geh bald"))).to_dict()["fields"]
        return fields["children"][0]["children"][1]["label"]

    assert field() == "nf"
    assert main(["train", str(tmp_path / "g.pl"), str(tmp_path / "t.conllup"), "--fields", "LK=cf"]) == 0
    assert field() == "mf"


def test_a_picked_parse_comes_first(tmp_path, capsys):
    start(tmp_path)
    grammar, sentence = str(tmp_path / "g.pl"), "ana vidi ivo od sol"
    assert main(["rec", grammar, sentence, "--format", "json", "--parse", "2"]) == 0
    picked = capsys.readouterr().out
    (tmp_path / "picks.jsonl").write_text(picked)
    [wanted] = json.loads(picked)["parses"]
    assert bracketing(next(iter(tgc.load(grammar).parse(sentence)))) != bracketing(wanted)
    assert main(["train", grammar, str(tmp_path / "picks.jsonl")]) == 0
    assert bracketing(next(iter(tgc.load(grammar).parse(sentence)))) == bracketing(wanted)
    assert main(["rec", grammar, sentence, "--parse", "99"]) == 2


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("\t2\tobj\t", "\t99\tobj\t", "t.conllu:3: HEAD is '99'"),
        ("\t2\tobj\t", "\tx\tobj\t", "t.conllu:3: HEAD is 'x'"),
        ("\t2\tobj\t", "\t3\tobj\t", "t.conllu:3: this word's heads run in a circle"),
        ("\t2\tobj\t", "\t2\to b\t", "t.conllu:3: DEPREL is 'o b'"),
        ("\t2\tobj\t_\t_", "\t2", "t.conllu:3: expected 10 columns"),
        ("1\t", "{\n1\t", "t.conllu:1: expected a parse"),
    ],
)
def test_a_malformed_row_is_named(tmp_path, capsys, old, new, cause):
    command = start(tmp_path, 3)
    (tmp_path / "t.conllu").write_text((tmp_path / "t.conllu").read_text().replace(old, new, 1))
    assert main(command) == 2 and cause in capsys.readouterr().err
    assert not (tmp_path / "g.weights").exists()


def test_another_file_is_not_overwritten(tmp_path, capsys):
    command = start(tmp_path, 3)
    assert main([*command, "-o", str(tmp_path / "g.pl")]) == 2 and "not overwritten" in capsys.readouterr().err
    assert (tmp_path / "g.pl").read_text() == GRAMMAR


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("tgc weights 1", "tgc weights 2", "needs a newer tgc"),
        ("tgc weights 1", "weights", "starts with the line"),
        ("[heads]\n", "[heads]\n1,5\tLl a b\n", "a number, a tab and a feature"),
        ("[heads]\n", "[hands]\n", "expected one of the headings"),
        ("[scale]\n", "[scale]\nnan\n", "is not a number"),
        ("[scale]\n", "[fields]\n1 mf\n[scale]\n", "with tabs between"),
        ("[end]\n", "", "cut short"),
    ],
)
def test_malformed_weights_are_an_error_at_their_line(copy, old, new, cause):
    text = (copy / "g.weights").read_text()
    (copy / "g.weights").write_text(text.replace(old, new, 1))
    with pytest.raises(tgc.CompileError) as raised:
        tgc.load(copy / "g.pl")
    [error] = [diagnostic for diagnostic in raised.value.diagnostics if diagnostic.severity == "error"]
    assert error.file.endswith("g.weights") and cause in error.message
    assert abs(error.line - text[: text.index(old)].count("\n") - 1) <= 2


def test_weights_survive_another_layout_and_warn_of_a_changed_rule(copy):
    weights = (copy / "g.weights").read_text()
    (copy / "g.weights").write_bytes(b"\xef\xbb\xbf" + weights.replace("\n", "\r\n").encode())
    (copy / "g.pl").write_text("% moved\n\n" + GRAMMAR.replace("*--> [", "*-->\n    ["))
    assert tgc.topo_compile(copy / "g.pl", copy / "g_c.py") == []
    (copy / "g.pl").write_text(GRAMMAR.replace("4:obl", "4:(obl ; obj)"))
    [warning] = tgc.topo_compile(copy / "g.pl", copy / "g_c.py")
    assert "the rule that stood at g.pl:4 has changed" in warning.message
    assert tgc.load(copy / "g_c.py").analyse("ana vidi ivo")
