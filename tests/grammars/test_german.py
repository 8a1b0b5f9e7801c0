"""The German grammar: its own suite, the manual's session, and tagged input."""

import pytest
from helpers import ROOT, bracketing, nodes

import tgc
from tgc.formats.suites import read_suite

FOLDER = ROOT / "grammars" / "german"
CLAUSE_FIELDS = {"koord", "lv", "vf", "cf", "mf", "vc", "nf"}


@pytest.fixture(scope="module")
def german():
    return tgc.load(FOLDER / "grammar.pl")


def tagged(text):
    """Tokens from `form/STTS` or `form/STTS/features`."""
    return [dict(zip(("form", "xpos", "feats"), token.split("/"), strict=False)) for token in text.split()]


def first(german, sentence, **options):
    return next(german.parse(sentence, **options))


def phrases(parse, kind):
    tree = parse.to_dict()["tree"]
    return {" ".join(parse.words[i] for i in node["yield"]) for node in nodes(tree) if node["type"] == kind}


def fields(parse):
    """The innermost clause field of each word."""
    found = {}
    for node in nodes(parse.to_dict()["fields"]):
        if (name := node["label"].split("_")[-1]) in CLAUSE_FIELDS:
            found.update(dict.fromkeys(range(node["start"], node["end"]), name))
    return " ".join(found[i] for i, word in enumerate(parse.words) if word != ",")


def test_compiles_without_warnings(german):
    assert german._warnings == []


def test_the_suite_is_judged_as_labelled(german):
    items = read_suite(FOLDER / "suite.txt")
    assert len(items) > 200
    found = [(item.text, german.analyse(item.text, max_parses=1).status) for item in items]
    assert found == [(item.text, "ok" if item.good else "no_parse") for item in items]


def test_the_manuals_session(german):
    assert [bracketing(parse) for parse in german.parse("der mann lauft")] == [
        "(s (np (det 0=der) (nbar (n 1=mann))) (vp (vbar (iv 2=lauft))))"
    ]
    assert german.analyse("der mann sieht jochen").status == "ok"
    assert german.analyse("der mann will jochen sehe").status == "no_parse"
    assert german.analyse("der mann will jochen sehrn").unknown == ["sehrn"]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Aber den Brief hat sie nie gelesen.", "koord vf vf cf mf mf vc"),
        ("Wenn es regnet, dann liest sie.", "cf mf vc vf cf mf"),
        ("Ja, sie hat gewartet auf ihn.", "lv vf cf vc nf nf"),
        ("Den Hund, den kenne ich.", "lv lv vf cf mf"),
        ("Sie ruft ihn an, weil er fehlt.", "vf cf mf vc cf mf vc"),
    ],
)
def test_fields(german, sentence, expected):
    assert fields(first(german, sentence)) == expected


def test_an_extraposed_relative_clause_belongs_to_the_noun_it_agrees_with(german):
    parse = first(german, "Der Arzt hat die Frau besucht, der dort wohnt.")
    assert "Der Arzt der dort wohnt" in phrases(parse, "np")


@pytest.mark.parametrize("sentence", ["Anna Eva Weber kommt.", "Ich freue mich.", "Er freut sich.", "Sie wird Ärztin."])
def test_one_structure_is_one_parse(german, sentence):
    trees = [bracketing(parse) for parse in german.parse(sentence)]
    assert len(trees) == len(set(trees)) > 0


def test_a_relative_clause_takes_its_commas_along(german):
    orders = {found.text.lower() for found in tgc.orders(german, "Die Frau, die schläft, liest ein Buch.")}
    assert orders == {
        "die frau, die schläft, liest ein buch.",
        "die frau liest ein buch, die schläft.",
        "ein buch liest die frau, die schläft.",
    }


def test_the_verbs_of_a_clause_are_one_constituent(german):
    assert "wird lesen wollen" in phrases(first(german, "Sie wird den Brief lesen wollen."), "vbar")


@pytest.mark.parametrize(
    "forms",
    [
        "arbeitetest lächeln tanzt gäbe brachten repariert erzählt geöffnet anzurufen eingeladene",
        "Häusern Gärten Vögel Ärztinnen Gartenhäuser",
        "dunkles teurere ältesten dreiundvierzig eure",
        "läßt wußte",
        "lächle Busse herunterzufahren weggelaufen geht's z.B.",
    ],
)
def test_paradigms_make_these_forms(german, forms):
    assert german.analyse(forms).unknown == []


@pytest.mark.parametrize("form", ["arbeitt", "gerepariert", "geerzählt", "dunkeles", "gebst", "zuanrufen"])
def test_paradigms_do_not_make_these_forms(german, form):
    assert german.analyse(form).unknown == [form]


def test_guessed_words_still_agree(german):
    assert german.analyse("Ein glumpfiger Troll schnorgelt.").status == "unknown_word"
    assert german.analyse("Ein glumpfiger Troll schnorgelt.", guess=True).status == "ok"
    assert german.analyse("Der Verwaltung schläft.", guess=True).status == "no_parse"


def test_stts_tags_are_enough(german):
    sentence = tagged(
        "Gestern/ADV hat/VAFIN der/ART Gemeinderat/NN einen/ART knappen/ADJA Etat/NN verabschiedet/VVPP ,/$, "
        "obwohl/KOUS viele/PIS murrten/VVFIN ./$."
    )
    parse = first(german, sentence)
    assert fields(parse) == "vf cf mf mf mf mf mf vc cf mf vc"
    assert {"der Gemeinderat", "einen knappen Etat"} <= phrases(parse, "np")


@pytest.mark.parametrize("spelling", ["Case={}|Gender=Masc|Number=Sing", "case={}|gender=masc|number=sg"])
def test_a_wrong_case_tag_costs_but_parses(german, spelling):
    def cost(case):
        features = spelling.format(case if spelling[0] == "C" else case.lower())
        return first(german, tagged(f"Der/ART Pegel/NN/{features} sinkt/VVFIN ./$.")).cost

    assert cost("Nom") < cost("Dat")


@pytest.mark.parametrize(
    "text",
    [
        "Wir/PPER mietet/VVFIN das/ART Boot/NN",
        "Mit/APPR das/ART Boot/NN kommt/VVFIN sie/PPER",
        "Sie/PPER das/ART Boot/NN mietet/VVFIN heute/ADV",
    ],
)
def test_tagged_input_keeps_agreement_case_and_order(german, text):
    assert german.analyse(tagged(text)).status == "no_parse"


def test_only_tagged_verbs_drop_their_subject(german):
    assert german.analyse(tagged("Bin/VAFIN sehr/ADV müde/ADJD ./$.")).status == "ok"
    assert german.analyse("Bin sehr müde.").status == "no_parse"


@pytest.mark.parametrize("speech", ["„Kommt sie morgen?“", '"Kommt sie morgen?"', "»Kommt sie morgen?«"])
def test_a_quoted_question_needs_no_comma(german, speech):
    assert german.analyse(f"{speech} fragt er.", max_parses=1).status == "ok"
    assert german.analyse("Kommt sie morgen fragt er.", max_parses=1).status == "no_parse"
