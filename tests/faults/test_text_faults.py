"""Text as people type it and as taggers write it, through the commands and the bundled grammars."""

import json
import re
from pathlib import Path
from types import SimpleNamespace

import conllu
import pytest
from cli_support import runner
from helpers import ROOT, run_python

from tgc import load
from tgc.formats.suites import read_suite

FILES = Path(__file__).parent / "files"


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    return runner(tmp_path, monkeypatch, capfd)


def results(tgc, name, *flags, grammar="german"):
    return tgc("rec", grammar, "--input", FILES / name, "--format", "json", "--max-parses", 1, *flags).results


PARSED = {
    "tokens-de.txt": [
        "Er|liest|Kinder-|und|Schulbücher",
        "Es|sind|-5|Grad",
        "Er|kauft|3–4|Bücher",
        "Das|Buch|kostet|10 000|Euro",
        "Die|Lehrer:innen|schlafen",
        "Er|liest|z. B.|ein|Buch",
        "Wie|geht´s",
    ],
    "treetagger.tsv": ["Der|Mann|schläft"],
    "slash.txt": ["Der|Mann|schläft"],
    "conllu-with-spaces.txt": ["Der|Bäcker|schläft"],
    "numbered.tsv": ["Kinder|schlafen", "Hunde|laufen"],
    "space-token.conllu": ["Der|Bäcker|schläft"],
    "zero-width-space.txt": ["Die|Frau|liest"],
    "direction-marks.txt": ["Die|Frau|liest", "Das|Kind|schläft"],
    "emoji.txt": ["Die|Kinder|spielen", "Ich|liebe|dich"],
    "two-tags.conllu": ["Sie|zwirbelt|den|Bart"],
    "web-tags.conllu": ["Wir|feiern|heute", "Der|Kuchen|schmeckt"],
    "mwt.conllu": ["Er|läuft|in|dem|Park"],
}


@pytest.mark.parametrize("name", PARSED)
def test_these_files_parse_with_these_words(tgc, name):
    assert [("|".join(each["words"]), each["status"]) for each in results(tgc, name)] == [
        (words, "ok") for words in PARSED[name]
    ]


@pytest.mark.parametrize("name", ["ordinals.txt", "elision.txt", "bracket-endings.txt"])
def test_these_suites_pass(tgc, name):
    assert tgc("test", "german", FILES / name).status == 0


@pytest.mark.parametrize(
    ("grammar", "sentence"),
    [
        ("german", "Er kommt am 3.5.2020."),
        ("german", "Das kostet 10,- €."),
        ("german", "Ein(e) Lehrer(in) liest."),
        ("german", "Die Student*innen lesen."),
        ("german", "Prof. Dr. J. Weber wohnt in der Hauptstr."),
        ("german", "Er liest Kinder-, Koch- und Schulbücher."),
        ("german", "Ich hab 'ne Frage :-)"),
        ("german", "Wie gehts?"),
        ("german", "Das bestreit' ich."),
        ("german", "Die Imker:innen streiken."),
        ("german", "(1) Er kauft 1 Buch."),
        ("croatian", "Došao je 5.svibnja 1990. g."),
        ("croatian", "Kupio sam npr. 10 000 knjiga."),
    ],
)
def test_more_of_the_same_kinds(grammar, sentence):
    assert load(grammar).analyse(sentence, max_parses=1).status == "ok"


@pytest.mark.parametrize("grammar", ["german", "croatian"])
def test_ordinary_sentences_parse_and_bad_ones_do_not(tgc, grammar):
    assert tgc("test", grammar, FILES / f"{grammar}.txt").status == 0


@pytest.mark.parametrize(("grammar", "name"), [("german", "coverage-de.txt"), ("croatian", "coverage-hr.txt")])
def test_what_is_written_parses(tgc, grammar, name):
    assert {each["status"] for each in results(tgc, name, grammar=grammar)} == {"ok"}


def test_where_case_is_ambiguous_the_first_noun_phrase_is_the_subject(tgc):
    subjects = []
    for result in results(tgc, "subject-first.txt"):
        arcs = zip(result["words"], result["parses"][0]["dependencies"], strict=True)
        subjects.append(" ".join(word for word, arc in arcs if arc["relation"] == "nsubj"))
    assert subjects == ["Frau", "Anna", "Maria", "Sie", "Frau", "Ich Frau"]


def test_a_gender_mark_does_not_switch_agreement_off():
    assert load("german").analyse("Viele Lehrer:innen schläft.").status == "no_parse"


def test_latin2_is_known(tgc):
    assert [each["words"] for each in results(tgc, "latin2.conllu", grammar="croatian")] == [["Žena", "piše", "priču"]]


def test_a_star_counts_after_a_number_or_a_quote():
    items = read_suite(FILES / "suite-stars.txt")
    assert [(item.good, item.text.split()[0]) for item in items] == [(False, "Kinder"), (False, "Der"), (False, "Der")]


def test_comments_are_not_parsed(tgc):
    assert [each["status"] for each in results(tgc, "comments.txt")] == ["ok", "no_parse"]


def test_two_sentences_are_never_one_clause(tgc):
    found = results(tgc, "two-sentences.txt")
    assert [(each["status"], "--split" in each["message"]) for each in found] == [("no_parse", True)] * 2
    assert [each["status"] for each in results(tgc, "two-sentences.txt", "--split")][2:] == ["ok", "ok"]


def test_a_missing_space_is_named(tgc):
    glued, date = results(tgc, "glued-stop.txt")
    assert 'space is missing between "klein." and "Die"' in glued["message"] and date["status"] == "ok"


@pytest.mark.parametrize("name", ["zero-width-space.txt", "tokens-de.txt", "numbered.tsv", "slash.txt", "comments.txt"])
def test_the_command_and_the_module_read_the_same_words(tgc, name):
    text = (FILES / name).read_text(encoding="utf-8")
    script = run_python(ROOT / "generated/german_c.py", "--format", "json", "--max-parses", "1", stdin=text)
    assert [json.loads(line) for line in script.stdout.splitlines()] == results(tgc, name)


def test_a_tag_that_no_entry_takes_is_named():
    assert "xpos QQQ" in load("german").analyse([{"form": "xqzt", "xpos": "QQQ"}]).message


def test_typed_forms_add_up_to_the_text(tgc):
    first, second = conllu.parse(tgc("rec", "german", "--input", FILES / "conllu-out.txt", "--format", "conllu").out)
    assert (first.metadata["sent_id"], first.metadata["text"], second.metadata["sent_id"]) == ("1", "Wie geht’s?", "2")
    assert [token["form"] for token in first] == ["Wie", "geht’s", "geht", "’s", "?"]
    assert [token["form"] for token in second] == ["Er", "kommt", "am", "an", "dem", "3.", "Mai", "."]
    assert first[1]["misc"] == {"SpaceAfter": "No"} and second[4]["lemma"] == "der"


def test_the_inputs_own_field_survives_two_runs(tgc):
    once = tgc("rec", "german", "--input", FILES / "own-field.conllu", "--format", "conllu").out
    Path("once.conllu").write_text(once, encoding="utf-8")
    assert tgc("rec", "german", "--input", "once.conllu", "--format", "conllu").out == once
    assert re.search(r"\tField=law\|TgcField=vf\|FieldPath=", once)


def test_the_tokens_of_the_conllu_package():
    (sentence,) = conllu.parse((FILES / "mwt.conllu").read_text(encoding="utf-8"))
    result = load("german").analyse(sentence)
    assert (result.status, result.words) == ("ok", ["Er", "läuft", "in", "dem", "Park"])


def test_the_shapes_of_stanza():
    rows = [("Sie", "PPER"), ("zwirbelt", "VVFIN"), ("zu", "APPR"), ("dem", "ART"), ("Xqzt", "NN")]
    words = [{"id": number, "text": text, "xpos": tag} for number, (text, tag) in enumerate(rows, 1)]
    groups = [("Sie", words[:1]), ("zwirbelt", words[1:2]), ("zum", words[2:4]), ("Xqzt", words[4:])]
    tokens = [SimpleNamespace(text=text, words=[SimpleNamespace(**word) for word in inner]) for text, inner in groups]
    for sentence in ([*words[:2], {"id": (3, 4), "text": "zum"}, *words[2:]], tokens, rows):
        result = load("german").analyse(sentence)
        assert (result.status, result.words) == ("ok", [text for text, _ in rows])


def test_words_from_facts_are_found_in_any_case(tgc):
    assert tgc("rec", FILES / "facts.pl", "ihn grüßt BÄR").status == 0


@pytest.mark.parametrize("form", ["json", "text", "html"])
def test_the_time_limit_cuts_the_list_and_says_so(tgc, form):
    run = tgc("rec", "g.pl", "er läuft" + " oft" * 9, "--max-parses", 0, "--timeout", 0.3, "--format", form)
    assert run.status == 3 and "time limit" in run.out


def test_explain_names_the_second_sentence(tgc):
    assert "--split" in tgc("explain", "german", "Er sieht. Die Frau.").out


def test_a_reordered_sentence_has_one_full_stop(tgc):
    orders = tgc("orders", "german", "Er liest z. B. Bücher.").out.splitlines()
    assert "Er liest Bücher z. B." in orders and not any(order.endswith(("..", "]")) for order in orders)
