"""Dictionaries: a writer's own list, the published lists and their index, and what a parse says of each word."""

import json

import pytest
from helpers import ROOT, nodes, run_python

import tgc
from tgc.runtime.dictionary import packages
from tgc.runtime.dictionary.endings import ending_change
from tgc.runtime.dictionary.stores import HashedLines, hashed_lines

LATIN = """
bot sub [cat, case].   case sub [nom, acc].   cat sub [s, n, v].   n intro [case:case].
clause topo [mf, mf+].   clause <<-- matrix.   matrix matched_by s.   (n ; v) matches mf.
s *--> [(n, case:nom), (n, case:acc), v].
amat ---> v.   canis ---> (n, case:nom).   canem ---> (n, case:acc).
token(upos:'NOUN', 'Case':'Nom') ---> (n, case:nom).
token(upos:'NOUN', 'Case':'Acc') ---> (n, case:acc).
token(upos:'VERB') ---> v.
"""
FORMS = """# Latin
puella puella NOUN _ Case=Nom
rosam\trosa\tNOUN\t_\tCase=Acc\t1.5
canis cano VERB
sa"y\\ sa"y\\ VERB
"""


def grammar_with(folder, forms, directive="forms('words.txt')"):
    (folder / "words.txt").write_text(forms, encoding="utf-8")
    (folder / "grammar.pl").write_text(f":- dictionary({directive}).\n{LATIN}", encoding="utf-8")
    return folder / "grammar.pl"


def leaves(parse):
    return {node["word"]: node for node in nodes(parse.to_dict()["tree"]) if "word" in node}


@pytest.fixture(scope="module")
def latin(tmp_path_factory):
    return tgc.load(grammar_with(tmp_path_factory.mktemp("latin"), FORMS))


def test_a_list_of_forms_gives_readings_with_their_costs_and_tags(latin):
    (parse,) = latin.parse("Rosam puella amat.")
    assert parse.cost == 1.5
    rosam, amat = leaves(parse)["Rosam"], leaves(parse)["amat"]
    assert (rosam["lemma"], rosam["upos"], rosam["feats"], rosam["dictionary"]) == ("rosa", "NOUN", "Case=Acc", True)
    assert "dictionary" not in amat
    assert "|_Rosam (dictionary)" in str(parse)


def test_its_words_keep_their_case(latin):
    assert latin.analyse("puella puella amat").status == "no_parse"


def test_a_listed_form_may_also_be_another_word(latin):
    assert leaves(next(latin.parse("canis canem amat")))["canis"]["type"] == "n"
    canis = leaves(next(latin.parse("puella canem canis")))["canis"]
    assert (canis["type"], canis["lemma"], canis["dictionary"]) == ("v", "cano", True)


def test_a_form_stays_text_in_the_generated_module(latin):
    assert latin.analyse(["puella", "canem", 'sa"y\\']).status == "ok"


def test_an_unknown_word_is_told_the_dictionarys_nearest(latin):
    assert latin.analyse("pulela canem amat").message == "Can't recognise the word pulela. Nearest known: puella."


def test_conllu_is_a_list_of_forms_in_which_rare_analyses_cost(tmp_path):
    rows = [("templum", "Nom")] * 8 + [("templum", "Acc")]
    text = "".join(f"1\t{form}\t{form}\tNOUN\t_\tCase={case}\t0\troot\t_\t_\n\n" for form, case in rows)
    parser = tgc.load(grammar_with(tmp_path, text))
    assert [next(parser.parse(f"templum {other} amat")).cost for other in ("canem", "canis")] == [0, 2]


@pytest.mark.parametrize(
    "text",
    [
        "Form;Lemma;UPOS;XPOS;Feats;Cost\nrosam;rosa;NOUN;;Case=Acc;1,5\n;;;;;\n",
        'rosam, rosa, NOUN, _, Case=Acc, 1.5\n",",",",PUNCT\n',
        '"rosam"\t"rosa"\t"NOUN"\t\t"Case=Acc"\t1.5E+00\t\t\n"\t"\tPUNCT\n',
        "rosam rosa NOUN _ Case=Acc|Style=Arch,Form,Rare 1.5\n",
    ],
    ids=["semicolons", "commas", "quotes", "spaces"],
)
def test_a_list_may_come_from_a_spreadsheet(tmp_path, text):
    parser = tgc.load(grammar_with(tmp_path, text))
    (parse,) = parser.parse("canis rosam amat")
    assert (parse.cost, leaves(parse)["rosam"]["lemma"]) == (1.5, "rosa")
    assert parser.analyse("Form amat").unknown == ["Form"]


def test_a_changed_list_is_compiled_again(tmp_path):
    assert tgc.load(grammar_with(tmp_path, FORMS)).analyse("nauta canem amat").unknown == ["nauta"]
    assert tgc.load(grammar_with(tmp_path, "nauta nauta NOUN Case=Nom")).analyse("nauta canem amat").status == "ok"


@pytest.mark.parametrize(
    ("directive", "text", "message"),
    [
        (
            "forms('words.txt')",
            "a a NOUN\nrosam rosa\n",
            "words.txt:2:1: error: a row of forms has FORM, LEMMA and UPOS",
        ),
        ("forms('words.txt')", "a a NOUN\nTotal\t\t\t\t\t3\n", "words.txt:2:1: error: a row of forms has"),
        ("forms('words.txt')", "a a NOUN _ _ -1\n", "words.txt:1:1: error: a cost is a number of zero or more"),
        ("forms('words.txt')", "a a NOUN _ Nom\n", "words.txt:1:1: error: FEATS are written Name=Value"),
        ("forms('other.txt')", "", "grammar.pl:1:21: error: cannot find the file"),
        ("simplemma(de)", "", "published lists have no tags"),
        ("[simplemma(xx), table('t.tsv')]", "", "simplemma has no such list for the language xx"),
        ("table('words.txt')", "puella\n", "words.txt:1:1: error: this is not a table"),
        ("table('words.txt')", "# tgc dictionary table, format 2\n", "needs a newer tgc"),
        (
            "table('words.txt')",
            "# tgc dictionary table, format 1\nform\ta\t 3 1\n",
            ":2:1: error: this row names a tag",
        ),
        ("table('words.txt')", "# tgc dictionary table, format 1\nword\ta\tX nan\n", ":2:1: error: this is not a row"),
    ],
)
def test_a_fault_is_located(tmp_path, directive, text, message):
    with pytest.raises(tgc.CompileError) as caught:
        tgc.load(grammar_with(tmp_path, text, directive))
    assert message in str(caught.value)


def test_a_grammar_keeps_its_own_predicate_of_that_name(tmp_path):
    (tmp_path / "own.pl").write_text(f"dictionary(_).\n:- dictionary(forms(missing)).\n{LATIN}", encoding="utf-8")
    assert tgc.load(tmp_path / "own.pl").analyse("canis canem amat").status == "ok"


def test_hashed_lines_find_each_word_and_no_other():
    words = [f"w{number}" for number in range(3000)]
    store = HashedLines(b"".join(hashed_lines([*[f"{word}\tlemma\t{word}!" for word in words], "w1\tlemma\tö"])))
    assert all(store.find(word).lemmas[0] == f"{word}!" for word in words)
    assert store.find("w1").lemmas == ("w1!", "ö")
    assert not any(store.find(word).exists for word in ("", "w", "lemma", "w3000", "\udc80"))


@pytest.mark.parametrize(
    ("lemma", "form", "change"),
    [
        ("machen", "macht", "en>t"),
        ("Haus", "Häuser", ">er"),
        ("anmachen", "angemacht", "ge+en>t"),
        ("sein", "war", "!"),
    ],
)
def test_ending_changes(lemma, form, change):
    assert ending_change(lemma, form) == change


class TestIndex:
    @pytest.fixture
    def opened(self, tmp_path, monkeypatch):
        """Opens a small published list, and tells how often it has been unpacked."""
        unpacked = []

        def lines(language, path):
            unpacked.append(language)
            return ["Hunde\tlemma\tHund"]

        def open_list():
            assert packages.open_published("small", "de", str(tmp_path / "list")).find("Hunde").lemmas == ("Hund",)
            return len(unpacked)

        (tmp_path / "list").write_text("first edition")
        monkeypatch.setitem(packages.PUBLISHED_LISTS, "small", packages.PublishedList("", "", "", lines))
        monkeypatch.setenv("TGC_CACHE", str(tmp_path / "cache"))
        return open_list

    def test_it_is_built_once_for_each_edition(self, opened, tmp_path):
        assert [opened(), opened()] == [1, 1]
        (tmp_path / "list").write_text("other edition")
        assert opened() == 2

    @pytest.mark.parametrize("kept", [0, 100, -1])
    def test_a_cut_one_is_built_again(self, opened, tmp_path, kept):
        opened()
        (index,) = (tmp_path / "cache").iterdir()
        index.write_bytes(index.read_bytes()[:kept])
        assert [opened(), opened()] == [2, 2]

    def test_it_stays_in_memory_where_nothing_can_be_written(self, opened, tmp_path):
        (tmp_path / "cache").write_text("a file, not a folder")
        assert [opened(), opened()] == [1, 2]


class TestGerman:
    def test_every_word_has_a_lemma_and_tags(self):
        found = leaves(next(tgc.load("german").parse("Den Hund sehen die Imker.")))
        tags = {word: (found[word]["lemma"], found[word]["upos"]) for word in ("Den", "sehen", "Imker")}
        assert tags == {"Den": ("der", "DET"), "sehen": ("sehen", "VERB"), "Imker": ("Imker", "NOUN")}
        assert "Case=Acc" in found["Hund"]["feats"]
        assert {"Case=Nom", "Number=Plur"} <= set(found["Imker"]["feats"].split("|"))

    @pytest.mark.parametrize(("slip", "word"), [("sehrn", "sehen"), ("Mnan", "Mann"), ("Klempnre", "Klempner")])
    def test_a_slip_stays_unknown(self, slip, word):
        result = tgc.load("german").analyse(f"Der {slip} läuft.")
        assert result.unknown == [slip]
        assert word in result.message

    def test_an_unknown_word_among_fragments_gets_its_likeliest_tags(self):
        [parse] = tgc.load("german").analyse("Der Mann sehrn läuft.", fragments=True).parses
        assert leaves(parse)["sehrn"]["type"] == "unknown" and leaves(parse)["sehrn"]["upos"]

    def test_an_unknown_name_is_guessed(self):
        assert leaves(next(tgc.load("german").parse("Frau Okwuosa lacht.")))["Okwuosa"]["guessed"]

    @pytest.mark.parametrize("text", ["der klempner hämmert", "DER KLEMPNER HÄMMERT", "Die EU-Kommission tagt."])
    def test_other_spellings_are_found(self, text):
        assert tgc.load("german").analyse(text).status == "ok"

    def test_guessing_with_fragments_reads_text_as_tagged(self):
        german, text = tgc.load("german"), "Bin sehr müde."
        assert german.analyse(text, guess=True).status == "no_parse"
        assert german.analyse(text, guess=True, fragments=True).status == "ok"

    def test_dictionary_words_can_be_reordered(self):
        orders = {found.text.lower() for found in tgc.orders("german", "Der Klempner hämmert heute.")}
        assert orders == {"der klempner hämmert heute.", "heute hämmert der klempner."}

    def test_the_module_alone_gives_the_same_results(self):
        sentence = "Der Klempner hämmert."
        done = run_python(ROOT / "generated" / "german_c.py", sentence, "--format", "json")
        assert json.loads(done.stdout) == tgc.load("german").analyse(sentence).to_dict()

    def test_without_the_packages_the_module_says_what_to_install(self):
        script = (
            "import sys; sys.modules.update(simplemma=None, spacy_lookups_data=None); import german_c\n"
            "print(german_c.analyse('Der Mann läuft.').status, german_c.analyse('Der Klempner läuft.').message)"
        )
        printed = run_python("-c", script, cwd=ROOT / "generated").stdout
        assert printed.startswith("ok Can't recognise the word Klempner.")
        assert printed.endswith("pip install simplemma spacy-lookups-data\n")
