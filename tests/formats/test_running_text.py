"""`--split`, the words of CoNLL-U from typed text, and taggers' columns."""

import io
import itertools
import textwrap
from pathlib import Path

import conllu
import pytest
from cli_support import runner
from hypothesis import given, settings
from hypothesis import strategies as st

from tgc import load
from tgc.formats.conllu import tokens
from tgc.formats.conllu_output import Analysis, annotate, conllu_text
from tgc.formats.running_text import MAX_SENTENCE_LENGTH, split_sentences
from tgc.formats.sentences import Sentence, read_sentences
from tgc.formats.ud_words import UDWord
from tgc.loading.modules import grammar_of
from tgc.reader.decoding import Line, read_lines


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    return runner(tmp_path, monkeypatch, capfd)


def split(lines, name="german"):
    if isinstance(lines, str):
        lines = read_lines(io.BytesIO(lines.encode()), "text", wrap=True)
    grammar = grammar_of(load(name))
    return split_sentences(lines, grammar.lexicon.words, grammar.conventions)


def written(sentence):
    return conllu_text(sentence, Analysis("no_parse"), grammar_of(load("german")))


@pytest.mark.parametrize("width", [1000, 12])
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("german", "Dr. Weber kommt am 3. Mai.|Sie mag z. B. Die Ärzte usw.|Dann geht sie."),
        ("german", "Er wurde 20.|Die Feier war 1990.|Gäste kamen."),
        ("german", "„Kommst du?“, fragte er.|„Ja!“ rief sie.|»Gut.«|Er ging (endlich!) Brot holen."),
        ("german", 'Er sagte: "Ich gehe."|"Wohin?"|Toll :-)|Das war es ...|Oder ... nicht?'),
        ("german", "1. Der Mann läuft.|2. Die Frau liest.|das kind schläft."),
        ("croatian", "Došao je 5. svibnja 1990. godine.|Godine 1991. Ivan odlazi.|Vratio se tek u ljeto 1995.|Ana ne."),
        ("croatian", "Nova škola u gradu|Nakon godinu dana prof. Horvat je tu."),
    ],
)
def test_sentences(name, text, width):
    wrapped = textwrap.fill(text.replace("|", " "), width, break_on_hyphens=False)
    assert "|".join(sentence.text for sentence in split(wrapped, name)) == text


def test_paragraphs_and_lines():
    found = [(each.line, each.starts_paragraph, each.text) for each in split("Titel\n \nEr\nkam. Sie\nging.\nGut.")]
    assert found == [(1, True, "Titel"), (3, True, "Er kam."), (4, False, "Sie ging."), (6, False, "Gut.")]


def test_endless_text_streams():
    lines = (Line(number, "Er kam. Sie ging.") for number in itertools.count(1))
    assert [sentence.text for sentence in itertools.islice(split(lines), 3)] == ["Er kam.", "Sie ging.", "Er kam."]
    assert (
        len(next(split(Line(number, "und so weiter " * 20) for number in itertools.count(1))).text)
        < 2 * MAX_SENTENCE_LENGTH
    )


def test_a_line_of_any_length_comes_in_parts():
    text = "Wort " * 500_000
    lines = list(read_lines(io.BytesIO(text.encode()), "text", wrap=True))
    assert "".join(line.text for line in lines) == text and {(line.number, line.problem) for line in lines} == {(1, "")}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Im EU-Rat z. B. 10 000", "In|dem|EU|-|Rat|z.|B.|10|000"),
        ("Kinder- und 3-4 Kin-\nder bei McDonald's", "Kinder|-|und|3-4|Kin-der|bei|McDonald's"),
        ("(1) a\x1b[0m", "(1)|a|\\x1b|[|0m"),
    ],
)
def test_the_words_of_the_treebank(text, words):
    (sentence,) = conllu.parse(written(Sentence(1, text)))
    assert "|".join(word["form"] for word in sentence if isinstance(word["id"], int)) == words


PIECES = [*"a.!,-„“'( \n\xa0\u200b\u200e\xad😊", ". ", "\n\n", "Der", "im", "z.", "B.", "3", "000", "und", "'s"]


@settings(max_examples=400, derandomize=True)
@given(st.lists(st.sampled_from(PIECES), max_size=20).map("".join))
def test_what_is_written_adds_up_to_what_came_in(text):
    def seen(some):
        return "".join(c for c in some if c.isprintable() and c != " ")

    texts = []
    for sentence in split(text):
        lines = written(sentence).splitlines()
        texts += [line[9:] for line in lines if line.startswith("# text = ")]
        spelt, inside = "", 0
        for number, form, *_, misc in (line.split("\t") for line in lines if line[:1].isdigit()):
            if "-" in number or int(number) > inside:
                spelt += form if misc == "SpaceAfter=No" else f"{form} "
                inside = int(number.rpartition("-")[2])
        assert spelt == texts[-1] + " " and spelt.strip()
    assert seen("".join(texts)) == seen(text)


def test_records_fill_the_columns_and_controls_are_spelt_out():
    (sentence,) = read_sentences([Line(1, "1\ta\x1b\tx\tX\t_\t_\t7\tdep\t_\t_")], "a.conllu")
    row = annotate(sentence.block, "ok", [UDWord("a", upos="NOUN", head=0, deprel="root")]).splitlines()[1]
    assert row == "1\ta\\x1b\tx\tNOUN\t_\t_\t0\troot\t_\t_"


def test_the_command_splits_files_and_arguments(tgc):
    Path("a.txt").write_text("Er läu-\nft. Er\nläuft oft.\n", encoding="utf-8")
    run = tgc("rec", "g.pl", "--split", "--format", "conllu", "--input", "a.txt", "a.txt")
    assert run.status == 0 and [each.metadata["sent_id"] for each in conllu.parse(run.out)] == ["1", "2", "3", "4"]
    found = tgc("rec", "g.pl", "Er läuft. Er läuft!", "--split", "--format", "json").results
    assert [each["text"] for each in found] == ["Er läuft.", "Er läuft!"]


def test_tagged_text_is_not_split(tgc):
    Path("a.tsv").write_text("Anna\tPROPN\nrennt\tVERB\n", encoding="utf-8")
    run = tgc("rec", "g.pl", "--split", "--input", "a.tsv")
    assert run.status == 2 and "leave out --split" in run.err


def read(text):
    return list(read_sentences(read_lines(io.BytesIO(text.encode()), "f"), "f"))


@pytest.mark.parametrize(
    "text",
    [
        "Er\tPPER\ter\nkam\tVVFIN\tkommen\n.\t$.\t.\nJa\tITJ\t<unknown>\n",
        "<text>\n<s>\nEr\ter\tPPER\nkam\tkommen\tVVFIN\n.\t.\t$.\n</s>\n<s>\nJa\tja\tITJ\n</s>\n</text>\n",
        "1\tEr\tPPER\n2\tkam\tVVFIN\n3\t.\t$.\n1\tJa\tITJ\n",
        "POS\tWord\nPPER\tEr\nVVFIN\tkam\n$.\t.\nITJ\tJa\n",
        '"Er"\t"PPER"\n"kam"\t"VVFIN"\t"kommen"\n"."\t"$."\n"Ja"\t"ITJ"\n',
        "Er PPER\nkam VVFIN\n. $.\n\nJa ITJ\n",
    ],
)
def test_a_taggers_columns(text):
    found = [[(token["form"], token["xpos"]) for token in tokens(sentence.block)] for sentence in read(text)]
    assert found == [[("Er", "PPER"), ("kam", "VVFIN"), (".", "$.")], [("Ja", "ITJ")]]


@pytest.mark.parametrize("text", ["Die USA\nEr kam.\nSie ging.\n", "Er\tkam\nSie\tging\n", "1\tJa\n2\tNein\n3\tDoch\n"])
def test_short_sentences_are_no_columns(text):
    assert not any(sentence.block for sentence in read(text))


def test_a_row_with_too_few_columns_spoils_its_sentence():
    bad, good = read("a\tNN\n" * 8 + "b\n\nc\tNN\n")
    assert (bad.fault.number, good.fault) == (9, None) and "expected 2 columns" in bad.fault.problem
