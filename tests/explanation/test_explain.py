"""Mistakes seeded in the starter grammar, or in a sentence. Each must be found from what `tgc explain` prints."""

import re

import pytest
from helpers import ROOT

from tgc.cli.main import main

STARTER = ROOT / "tgc" / "templates" / "starter"
SUBJECT_RULE, OBJECT_RULE, NP_RULE = "s *--> [(np", "(vp, form:F) *--> [(tv", "(np, case:C, gender:G) *-->"


@pytest.fixture
def explain(tmp_path, capsys):
    """Runs the command on the starter grammar after `old` has become `new`; an empty `old` adds a clause."""

    def run(sentence, *options, old="", new=""):
        texts = {name: (STARTER / name).read_text("utf-8") for name in ("grammar.pl", "lexicon.pl")}
        assert not old or sum(text.count(old) for text in texts.values()) == 1
        for name, text in texts.items():
            changed = text.replace(old, new) if old else text + new * (name == "grammar.pl") + "\n"
            (tmp_path / name).write_text(changed, "utf-8")
        run.status = main(["explain", str(tmp_path), *[sentence] * bool(sentence), *options])
        printed = capsys.readouterr()
        return printed.out + printed.err

    def place(text):
        """The `file:line` of the one line that holds a text."""
        lines = [(p.name, n, line) for p in tmp_path.glob("*.pl") for n, line in enumerate(p.open(encoding="utf-8"), 1)]
        (found,) = [f"{name}:{number}" for name, number, line in lines if text in line]
        return found

    run.place = place
    return run


# The text to replace, its replacement, a good sentence, the start of the line to blame, and what must be said.
GRAMMAR_MISTAKES = {
    "wrong case in an entry": (
        "der ---> (det, case:nom", "der ---> (det, case:acc", "Der Hund schläft.", "der --->",
        ['np "Der Hund" has case:acc, but this rule wants case:nom', '"Der" has case:acc from {place}'],
    ),
    "wrong gender in an entry": (
        "maus) ---> (n, gender:fem", "maus) ---> (n, gender:masc", "Die Maus schläft.", "(katze ; maus)",
        ['det "Die" has gender:fem', 'n "Maus" has gender:masc', '"Maus" has gender:masc from {place}'],
    ),
    "wrong verb class": (
        "jagt ---> (tv", "jagt ---> (iv", "Der Hund jagt den Vogel.", "jagt --->",
        ['wants (tv, form:F), but finds iv "jagt"', 'iv "jagt" is from {place}'],
    ),
    "wrong case in a rule": (
        "(np, case:acc)]", "(np, case:nom)]", "Der Hund jagt den Vogel.", OBJECT_RULE,
        ['{place}: np "den Vogel" has case:acc, but this rule wants case:nom'],
    ),
    "wrong value on a mother": (
        "(vp, form:F) *--> [(iv, form:F)]", "(vp, form:inf) *--> [iv]", "Der Hund schläft.", "*--> [iv]",
        ['vp "schläft" has form:inf, but this rule wants form:fin', "has it from the rule at {place}"],
    ),
    "wrong type of daughter": (
        "(np, case:acc)]", "(n, case:acc)]", "Der Hund jagt den Vogel.", OBJECT_RULE,
        ['{place}: this rule wants (n, case:acc), but finds np "den Vogel"'],
    ),
    "a daughter that should be optional": (
        "adv*]", "adv]", "Der Hund schläft.", SUBJECT_RULE,
        ['{place}: this rule has np "Der Hund" and vp "schläft", but also needs adv'],
    ),
    "a forgotten daughter": (
        ", adv*]", "]", "Heute schläft der Hund.", "matrix matched_by",
        ["No rule has a daughter of type adv", 'The largest constituents: adv "Heute"'],
    ),
    "reversed precedence": (
        "{1 << 2}]", "{2 << 1}]", "Der Hund schläft.", NP_RULE,
        ['{place}: in np "Der Hund", 2 << 1 fails: n "Hund" is not directly before det "Der"'],
    ),
    "too strict an order": (
        "(np, case:acc)]", "(np, case:acc), {1 < 2}]", "Den Vogel jagt der Hund.", OBJECT_RULE,
        ['{place}: in vp "Den Vogel jagt", 1 < 2 fails: tv "jagt" is not before np "Den Vogel"'],
    ),
    "local compaction": (
        "(vp, form:inf)]", "(vp, form:inf), {compacts(0)}]", "Heute will der Hund schlafen.", "[(modal",
        ['{place}: in vp "will ... schlafen", compacts(0) fails'],
    ),
    "a local field": (
        "adv*]", "adv*, {1 matches vf}]", "Heute schläft der Hund.", SUBJECT_RULE,
        ["{place}: in s", '1 matches vf fails: np "der Hund" fills mf, not vf'],
    ),
    "a field that a sponsor hides": (
        "adv*]", "adv*, {1 covers detf}]", "Der Hund schläft.", SUBJECT_RULE,
        ['the detf in np "Der Hund" lies inside a sponsor'],
    ),
    "a failing goal": (
        "adv*].", "adv*, {ok(1)}].\nok(2).", "Der Hund schläft.", "ok(2)",
        ["ok(1) fails", "ok/1 is defined at {place}"],
    ),
    "a goal on a value": (
        "{1 << 2}]", "{1 << 2, get_type(G, T), T == fem}]", "Der Hund schläft.", NP_RULE,
        ['{place}: in np "Der Hund", T == fem fails with T = masc'],
    ),
    "global compaction": (
        "", "compacts([vp]).", "Den Vogel will der Hund jagen.", "compacts(",
        ['{place}: vp "Den Vogel ... jagen" has a gap'],
    ),
    "a universal that binds phrases": (
        "", "(np, case:acc) matches mf.", "Den Vogel jagt der Hund.", "(np, case:acc) matches",
        ['{place}: np "Den Vogel" fills vf, not mf'],
    ),
    "global covering": (
        "", "vp covers vc.", "Der Hund schläft.", "vp covers",
        ['{place}: vp "schläft" includes no vc'],
    ),
    "covered_by": (
        "", "mf covered_by vp.", "Heute schläft der Hund.", "mf covered_by",
        ['{place}: mf "der Hund" lies in no vp'],
    ),
    "a witness with a wrong value": (
        "npr matched_by np.", "npr matched_by (np, case:nom).", "Der Hund jagt den Vogel.", "npr matched_by",
        ['{place}: np "den Vogel" has case:acc, but its npr wants case:nom'],
    ),
    "a witness of the wrong type": (
        "npr matched_by np.", "npr matched_by n.", "Der Hund schläft.", "npr matched_by",
        ['{place}: its npr wants n, but finds np "Der Hund"'],
    ),
    "a type constraint": (
        "", "np cons gender:fem.", "Der Hund schläft.", "np cons",
        ['{place}: np "Der Hund" violates this constraint: masc and fem clash at gender'],
    ),
    "a root symbol": (
        "", "decl_symbol(np).", "Der Hund schläft.", "decl_symbol",
        ['{place}: the root symbol wants np, but finds s "Der Hund schläft"'],
    ),
    "a missing placement": (
        "adv matches (vf ; mf).", "", "Heute schläft der Hund.", "(heute ; oft)",
        ['No matches rule gives "Heute" a field. It is adv ({place})'],
    ),
    "a placement with a wrong value": (
        "det matches", "(det, case:acc) matches", "Der Hund schläft.", "matches detf",
        ['{place}: "Der" has case:nom, but detf wants case:acc'],
    ),
    "a placement whose condition fails": (
        "adv matches (vf ; mf).", "adv matches mf.\n(adv matches vf) :- sentence_final.", "Heute schläft der Hund.",
        "sentence_final", ['"Heute" cannot come first', "{place}: the condition for vf fails"],
    ),
    "a cut that hides a placement": (
        "", "(adv matches mf) :- !.", "Heute schläft der Hund.", ":- !.",
        ["this would allow vf, but the cut at {place} hides it"],
    ),
    "a missing link": (
        "npr <<-- (vf ; mf).", "npr <<-- vf.", "Heute schläft der Hund.", "npr <<--",
        ['"der" cannot follow "Heute schläft"', "with mf or vc", "detf is in npr, which can stand in vf ({place})"],
    ),
    "a field that should be optional": (
        "mf*, {vc}]", "mf*, vc]", "Der Hund schläft.", "clause topo",
        ['something is still missing after "schläft"', "clause ({place}) can go on with mf or vc"],
    ),
    "a filter that removes too much": (
        "", "jagen ---> n.\nlate drops verb if edge(1).", "Der Hund will den Vogel jagen.", "late drops",
        ["there is one with --no-filters", '{place}: the filter late removes 1 reading of "jagen" (tv)'],
    ),
    "an entry whose body fails": (
        "", "(bellt ---> (iv, form:fin)) :- fail.", "Der Hund bellt.", "(bellt",
        ["{place}: this entry gives bellt no reading"],
    ),
    "a misspelt type": (
        "oft) ---> adv", "oft) ---> advb", "Der Hund schläft.", "(heute ; oft)",
        ["{place}:", "undefined type advb", "did you mean adv"],
    ),
}  # fmt: skip


@pytest.mark.parametrize("mistake", GRAMMAR_MISTAKES)
def test_a_mistake_in_the_grammar_is_found(explain, mistake):
    old, new, sentence, culprit, phrases = GRAMMAR_MISTAKES[mistake]
    printed = explain(sentence, old=old, new=new)
    for phrase in phrases:
        assert phrase.replace("{place}", explain.place(culprit)) in printed
    assert explain.status == (2 if "undefined" in printed else 1)
    assert len(printed.splitlines()) <= 10


@pytest.mark.parametrize(
    "sentence, phrases",
    [
        ("Den Hund schläft.", ['np "Den Hund" has case:acc, but this rule wants case:nom']),
        ("Der Katze schläft.", ['det "Der" has gender:masc', 'n "Katze" has gender:fem', "agree"]),
        ("Heute der Hund schläft.", ['"der" cannot follow "Heute"', "go on with cf", '"schläft" moves to cf']),
        ("Der Hund schlafen.", ['"schlafen" has form:inf, but cf wants form:fin']),
        ("Der Hund jagt.", ['has tv "jagt", but also needs (np, case:acc)']),
        ("Der Hund schlaeft.", ["Can't recognise the word schlaeft. Nearest known: schläft"]),
        ("Der Katze jagt der Vogel.", ["2 faults", "gender:fem", "wants case:acc"]),
        ("Hund", ['"Hund" cannot come first']),
        ("...", ["there are no words"]),
    ],
)
def test_a_mistake_in_the_sentence_is_found(explain, sentence, phrases):
    printed = explain(sentence)
    assert all(phrase in printed for phrase in phrases), printed
    assert explain.status == 1


@pytest.mark.parametrize(
    "old, new, sentence, phrase",
    [
        ("npr <<-- (vf ; mf).", "npr <<-- vf.", "Heute schläft der Hund.", "if a link lets npr stand in mf"),
        ("adv matches (vf ; mf).", "adv matches vf.", "Der Hund schläft oft.", 'a matches rule lets "oft" stand in'),
    ],
)
def test_costs_point_to_what_a_grammar_lacks(explain, old, new, sentence, phrase):
    printed = explain(sentence, old=old, new=f"{new}  mf costs 1.")
    assert re.search(f"{explain.place(new)}: the sentence parses .*{phrase}", printed)


def test_one_parse_is_shown_with_its_fields(explain):
    assert explain("Der Hund schläft.") == "One parse, s.\n  clause: [vf Der Hund] [cf schläft]\n"
    assert explain.status == 0


def test_parses_that_differ_in_structure(explain):
    printed = explain("Die Maus jagt die Katze.")
    assert printed.startswith("2 parses.\nParses 1 and 2 differ in structure:") and explain.status == 0
    assert f'vp -> np "Die Maus" + tv "jagt" ({explain.place(OBJECT_RULE)})' in printed
    assert 'vp -> tv "jagt" + np "die Katze"' in printed


def test_a_second_entry_that_says_less_is_named(explain):
    printed = explain("Heute schläft die Katze.", new="schläft ---> verb.\n(vp, form:F) *--> [(modal, form:F)].")
    assert f'modal "schläft" ({explain.place("schläft ---> verb")})' in printed


def test_parses_that_differ_only_in_features(explain):
    printed = explain("Die Katze schläft.", new="iv intro [aux:form].  schläft ---> (form:fin, aux:inf).")
    assert "have one structure, and differ in features" in printed
    assert "aux:form" in printed and "aux:inf" in printed and explain.place("aux:inf") in printed
    assert re.search(r"Parse \d only adds information to parse \d", printed)


def test_a_cut_list_of_parses_says_so(explain):
    assert explain("Die Maus jagt die Katze.", "--max-parses", "1").startswith("More than 1 parse;")


def test_removals_are_shown_beside_a_parse(explain):
    printed = explain("Der Hund schläft.", new="hund ---> adv.\nafter_det keeps n if all(-1, det).")
    assert printed.startswith("One parse") and 'the filter after_det removes 1 reading of "Hund" (adv)' in printed


def test_the_root_description(explain):
    assert '--root wants np, but finds s "Der Hund schläft"' in explain("Der Hund schläft.", "--root", "np")
    assert "--root: " in explain("Der Hund schläft.", "--root", "nothing") and explain.status == 2


def test_a_limit_is_not_called_no_parse(explain):
    printed = explain("Der Hund jagt den Vogel.", "--max-edges", "1", "--chart")
    assert explain.status == 3 and "--max-edges" in printed and "No parse" not in printed


def test_an_error_in_a_goal_is_reported(explain):
    printed = explain("Der Hund schläft.", old="adv*]", new="adv*, {_X is _Y + 1}]")
    assert explain.status == 2 and explain.place(SUBJECT_RULE) in printed


def test_the_chart_has_all_kinds_of_edges(explain):
    printed = explain("Den Vogel will der Hund jagen.", "--chart", new="vp covers (cf ; vc).")
    assert '  pheno    000110  "der Hund"  npr\n' in printed
    assert "  passive  110001  vp, form:inf\n" in printed
    assert f"  active   110000  CanBV 001111  OptBV 001111  {explain.place(OBJECT_RULE)} wants tv\n" in printed
    assert "  frozen   000001  vc  ReqBV 000001\n" in printed


def test_tagged_input(explain, tmp_path):
    def block(*rows):
        return "".join(
            f"{n}\t{form}\t_\t{upos}\t_\t{feats}\t_\t_\t_\t_\n" for n, (form, upos, feats) in enumerate(rows, 1)
        )

    corpus = tmp_path / "in.conllu"
    verb = ("schläft", "VERB", "_")
    blocks = [block(("Einen", "DET", "Case=Acc"), ("Hund", "NOUN", "_"), verb), block(("Oh", "INTJ", "_"), verb)]
    corpus.write_text("\n".join(blocks), "utf-8")
    printed = explain("", "--input", str(corpus), new="token(upos:'DET', 'Case':'Acc') ---> (det, case:acc).")
    assert "in.conllu:1: Einen Hund schläft\n" in printed
    assert f'"Einen" has case:acc from {explain.place("token(")}' in printed
    assert "No token entry gives Oh a reading. Its tags are upos:INTJ." in printed


def test_words_cannot_steer_the_terminal(explain):
    assert "\x1b" not in explain("Der \x1b[2JHund schläft.", "--chart")


def test_a_generated_module_has_no_rules_to_search(explain, tmp_path, capsys):
    explain("Der Hund schläft.")
    assert main(["compile", str(tmp_path), "-o", str(tmp_path / "g_c.py")]) == 0
    assert main(["explain", str(tmp_path / "g_c.py"), "Der Hund schläft.", "--rules"]) == 2
    assert "needs the grammar's source" in capsys.readouterr().err
