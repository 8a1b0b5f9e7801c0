"""`tgc show`: words, types, rules, macros, queries and the calculator."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tgc.cli.main import main
from tgc.errors import TGCError
from tgc.inspection.source import SourceGrammar
from tgc.inspection.topics import answer

GRAMMAR = """\
bot sub [cat, agr, case, list].
case sub [direct, oblique].   direct sub [nom, acc].   oblique sub [acc, dat].
agr intro [case:case].   list sub [e_list, ne_list].   ne_list intro [hd:bot, tl:list].
cat sub [nominal, s].   nominal sub [n, np] intro [agr:agr, other:agr, name:bot].
clause topo [f, g].   clause <<-- matrix.   matrix matched_by s.
n matches (f ; g).
((n, agr:case:dat) matches g) :- sentence_final, sentence_initial.
noun(C) macro (n, agr:case:C).
haus ---> @noun(nom).
kind ---> @noun(nom).
kind ---> (@noun(dat), cost(2)).
plural paradigm [1+er ---> agr:case:acc].
bild inflects plural ---> n.
guess(_+ung) ---> n.
pair rule (s *--> [(np, agr:A),
                  (np, other:A)?]).
(np, agr:A) *--> [(n, agr:A)].
np cons name:(a_ phrase).
app([], L, L) if true.
app([H|T], L, [H|R]) if app(T, L, R).
colour(red).   colour(green).
loop if loop.
"""


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    path = tmp_path_factory.mktemp("show") / "g.pl"
    path.write_text(GRAMMAR)
    return path


@pytest.fixture(scope="module")
def source(path):
    return SourceGrammar(path)


@pytest.fixture(scope="module")
def show(source):
    return lambda topic, *arguments, most=None: "\n".join(answer(source, topic, arguments, most).lines)


def test_a_word_has_its_readings_entries_and_fields(show):
    shown = show("word", "Kind")
    assert shown.startswith("Kind: 2 readings\nReading 1\n  from g.pl:10\n")  # Not haus's line, whose entry it shares.
    assert "from g.pl:11, cost 2" in shown and "case dat" in shown and "stands in f, g (g.pl:6)" in shown
    assert shown.count("may stand in g, if the condition at g.pl:7 holds") == 1


def test_inflected_guessed_and_unknown_words(show):
    assert "from g.pl:13" in show("word", "bilder")
    assert "zeitung: 1 guessed reading\nfrom g.pl:14" in show("word", "zeitung")
    assert show("word", "hasu") == "Can't recognise the word hasu. Nearest known: haus."


def test_a_type_has_its_place_in_the_hierarchy(show):
    assert show("type", "acc") == "acc (g.pl:2)\nsupertypes: direct, oblique\nabove them: case, bot\nsubtypes: none"
    shown = show("type", "np")
    assert "agr:agr (from nominal)" in shown and "constraint at g.pl:18" in shown and "a_ phrase]" in shown
    assert show("type").count("&acc") == 1 and "    nominal agr:agr other:agr name:bot" in show("type")


def test_a_rule_is_found_by_name_place_or_mother(show):
    shown = show("rule", "pair")
    assert shown == show("rule", "g.pl:16") == show("rule", "s")
    assert shown.count("#1") == 2 and "\n 2? " in shown
    assert [line.split(": ")[0] for line in show("rule").split("\n")] == ["g.pl:15", "g.pl:17"]


def test_a_lexical_rule_is_found_by_name_or_place(tmp_path, capsys):
    rule = "small lex_rule n **> n morphs X becomes (X, chen)."
    (tmp_path / "g.pl").write_text(f"{rule}\n{GRAMMAR}")
    for name in (["small"], ["g.pl:1"], []):
        assert main(["show", str(tmp_path / "g.pl"), "rule", *name]) == 0
        assert rule in capsys.readouterr().out


def test_a_macro_shows_its_parameters(show):
    assert show("macro", "noun").startswith("g.pl:8\nnoun(C) macro") and show("macro", "noun").count("#1") == 2
    assert "case dat" in show("macro", "@noun(dat)")
    assert show("macro") == "g.pl:8: noun/1"


def test_satisfiers(show):
    assert show("mgsat", "case:(direct, oblique)") == "[agr\n case acc]"
    assert show("mgsat", "nom ; acc ; dat", most=2).endswith("There are more; --max 0 shows all.")
    assert show("mgsat", "agr:case:nom, [agr] == [other], other:case:dat") == (
        "Unsatisfiable: nom and dat clash at agr:case."
    )
    assert "#1 =\\= #2" in show("mgsat", "agr:X, other:(=\\= X)")


def test_queries_reach_predicates_that_the_parser_does_not_use(show):
    assert show("query", "app(X, Y, [nom])").count("Solution") == 2
    assert "a_ green" in show("query", "colour(C)")
    assert (show("query", "app([nom], [], [nom])"), show("query", "colour(blue)")) == ("Yes.", "No.")
    assert show("query", "app(X, Y, Z)", most=3).count("Solution") == 3


def test_a_bad_query_spoils_no_later_one(show):
    with pytest.raises(TGCError, match="did you mean colour/1"):
        show("query", "colour(X), color(X)")
    assert show("query", "colour(red)") == "Yes."


@pytest.mark.parametrize(
    "topic, first, second, expected",
    [
        ("unify", "case:direct", "case:oblique", "[agr\n case acc]"),
        ("unify", "agr:case:nom", "agr:case:dat", "They do not unify: nom and dat clash at agr:case."),
        (
            "unify",
            "agr:X, other:X",
            "agr:X, other:(=\\= X)",
            "They do not unify: an inequation, a goal or a constraint fails.",
        ),
        ("subsumes", "direct", "nom ; acc", "Yes: the first subsumes the second."),
        ("subsumes", "case:nom", "case:dat", "No: the first has case:nom, and the second has case:dat."),
        (
            "subsumes",
            "agr:X, other:(=\\= X)",
            "n",
            "No: the first has an inequation or a delayed goal that the second lacks.",
        ),
        ("generalise", "nom", "acc", "direct"),
        ("generalize", "[nom, a_ f(x)]", "[dat, a_ f(x)]", "<case, a_ f(x)>"),
        ("diff", "n, agr:case:direct", "n, agr:case:oblique", "agr:case: direct | oblique (unify to acc)"),
        ("diff", "n", "n, agr:X, other:X", "[agr] == [other] only in the second"),
        ("diff", "@noun(nom)", "n, agr:case:nom", "No differences."),
    ],
)
def test_the_calculator(show, topic, first, second, expected):
    assert show(topic, first, second) == expected


PIECES = ["n", "nominal", "agr:case:direct", "agr:case:acc", "other:case:oblique", "[agr] == [other]", "name:[nom]"]
PIECES += ["[name] == [agr, case]", "[agr, case] == [other, case]", "[name] == []"]
DESCRIPTIONS = st.lists(st.sampled_from(PIECES), min_size=1, max_size=3).map(", ".join)


@given(DESCRIPTIONS, DESCRIPTIONS)
def test_subsumption_agrees_with_unification_and_generalisation(source, show, first, second):
    if answer(source, "mgsat", [first]).holds and answer(source, "mgsat", [second]).holds:
        subsumes = answer(source, "subsumes", [first, second]).holds
        assert subsumes == (show("unify", first, second) == show("mgsat", second))
        assert subsumes == (show("generalise", first, second) == show("mgsat", first))


@pytest.mark.parametrize(
    "arguments, status, message",
    [
        (["unify", "nom", "direct"], 0, "nom"),
        (["unify", "nom", "dat"], 1, "clash"),
        (["unify", "nom"], 2, "expected: unify A B"),
        (["unify", "nom, dat", "nom"], 2, "the first description is unsatisfiable"),
        (["tpye", "n"], 2, "did you mean type?"),
        (["type", "agrr"], 2, "did you mean agr?"),
        (["rule", "g.pl:1"], 2, "there is no rule g.pl:1"),
        (["macro", "noun(a, b)"], 2, "only noun/1"),
        (["mgsat", "(nom"], 2, "cannot read"),
        (["mgsat", "agr:" * 5000 + "bot"], 2, "deep"),
        (["diff", "nom ; acc", "nom"], 2, "2 satisfiers"),
        (["query", "loop"], 3, "limit"),
    ],
)
def test_exit_statuses(path, capsys, arguments, status, message):
    assert main(["show", str(path), *arguments]) == status
    assert message in "".join(capsys.readouterr())


def test_a_predicates_clauses_are_listed_as_written(show):
    assert show("clauses", "app") == "g.pl:19: app([], L, L) if true.\ng.pl:20: app([H|T], L, [H|R]) if app(T, L, R)."
    assert show("clauses", "colour/1") == "g.pl:21: colour(red).\ng.pl:21: colour(green)."
    assert "g.pl:21: colour/1, a Prolog predicate of 2 clauses" in show("clauses")
    with pytest.raises(TGCError, match="no predicate app/2; did you mean app/3"):
        show("clauses", "app/2")


def test_all_words_are_listed_or_those_that_match(show):
    assert show("words").split() == ["bilder", "haus", "kind"]
    assert show("words", "?I*").split() == ["bilder", "kind"]
    assert show("words", "x*") == "No listed word matches x*."


def test_empty_categories_include_those_that_rules_build(show, tmp_path):
    assert show("empty") == "There are no empty categories."
    (tmp_path / "e.pl").write_text("bot sub [a, b, c].\nempty a.\nup rule b ===> cat> a, cat> a.\nx ---> c.")
    shown = " ".join(" ".join(answer(SourceGrammar(tmp_path / "e.pl"), "empty", [], None).lines).split())
    assert shown == "Empty category 1 from e.pl:2 a Empty category 2 built by rules from other empty categories b"
