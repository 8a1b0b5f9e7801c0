"""CoNLL-U in and out."""

import io
import re
from pathlib import Path

import pytest
from cli_support import runner
from hypothesis import given, settings
from hypothesis import strategies as st

from tgc.errors import TGCError
from tgc.formats import conllu
from tgc.formats.conllu_output import annotate
from tgc.formats.sentences import read_sentences
from tgc.formats.ud_words import UDWord
from tgc.reader.decoding import read_lines


def tabbed(text):
    return "".join(line if line.startswith("#") else line.replace(" ", "\t") for line in text.splitlines(True))


TREEBANK = tabbed("""\
# newdoc id = d1
# text = „Anna geht's“.
1 „ „ PUNCT $( _ 3 punct _ SpaceAfter=No
2-3 Annarennt _ _ _ _ _ _ _ _
2 Anna Anna PROPN NE Case=Nom|Gender=Fem,Neut 3 nsubj _ _
3 rennt rennen VERB VVFIN _ 0 root 0:root SpaceAfter=No
3.1 ist sein AUX _ _ _ _ 3:conj _
4 . . PUNCT $. _ 3 punct _ _

# sent_id = 2
1 rennt rennen VERB _ _ _ _ _ _

""")
PLUS = tabbed("# global.columns = FORM UPOS MY:NOTE\nAnna PROPN x\nrennt VERB y\n\n")


def read(text, name="f.conllu"):
    return list(read_sentences(read_lines(io.BytesIO(text.encode()), name), name))


def tokens(text):
    return [conllu.tokens(sentence.block) for sentence in read(text)]


@pytest.fixture
def tgc(tmp_path, monkeypatch, capfd):
    return runner(tmp_path, monkeypatch, capfd)


def converted(tgc, text):
    Path("in.conllu").write_text(text, encoding="utf-8")
    return tgc("rec", "g.pl", "--input", "in.conllu", "--format", "conllu")


def test_only_syntactic_words_are_tokens():
    first, second = tokens(TREEBANK)
    assert [token["form"] for token in first] == ["„", "Anna", "rennt", "."]
    assert first[1]["feats"] == "Case=Nom|Gender=Fem,Neut"
    assert second == [{"form": "rennt", "lemma": "rennen", "upos": "VERB"}]


def test_plus_columns_are_found_by_name():
    assert tokens(PLUS + tabbed("# SYM z\n".replace(" ", "\t"))) == [
        [{"form": "Anna", "upos": "PROPN"}, {"form": "rennt", "upos": "VERB"}],
        [{"form": "#", "upos": "SYM"}],
    ]
    with pytest.raises(TGCError, match="f.conllu:1: .*no FORM column"):
        read("# global.columns = ID UPOS\n")


@pytest.mark.parametrize(
    "text",
    [
        TREEBANK.rstrip(),
        "\n\n" + TREEBANK.replace("\n\n", "\n \t\n\n"),
        TREEBANK.replace("\n\n", "\n"),
        TREEBANK.replace("\n\n# sent_id = 2", ""),
        TREEBANK.replace("\n", "\t\r\n"),
        TREEBANK.replace("\t_\t", "\t\t"),
        "\ufeff" + TREEBANK,
    ],
    ids=["no last newline", "blank lines", "no blank line", "nothing between", "trailing tabs", "empty cells", "bom"],
)
def test_untidy_files_give_the_same_tokens(text):
    assert tokens(text) == tokens(TREEBANK)


def test_odd_forms_are_kept():
    forms = ["_", "#", "10\xa0000", "a\u2028b"]
    text = "".join(f"{n}\t{form}" + "\t_" * 8 + "\n" for n, form in enumerate(forms, 1))
    assert tokens(text) == [[{"form": form} for form in forms]]


def test_conllu_is_known_without_its_ending():
    assert all(sentence.block for text in (TREEBANK, PLUS) for sentence in read(text, "<stdin>"))
    assert [sentence.text for sentence in read("# 1 hit\n1\tday\n", "<stdin>")] == ["day"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2 a _ _ _ _ _ _ _ _", "found 1; columns are separated by tabs"),
        (tabbed("2 a _"), "expected 10 columns, found 3"),
        (tabbed("2 a _ _ _ _ _ _ _ _ x"), "global.columns"),
        (tabbed("7 a _ _ _ _ _ _ _ _"), "expected the ID 2, found '7'"),
        (tabbed("2  _ _ _ _ _ _ _ _"), "FORM column is empty"),
    ],
)
def test_a_bad_row_spoils_only_its_sentence(tgc, row, message):
    text = tabbed("1 a _ _ _ _ _ _ _ _\n") + row + "\n\n" + TREEBANK
    run = converted(tgc, text)
    assert run.status == 2 and re.search(f"in.conllu:2: .*{message}", run.err) and row in run.out
    assert re.findall("tgc_status = (.*)", run.out) == ["error", "ok", "no_parse"]


def test_a_sentence_without_end_is_cut(monkeypatch):
    monkeypatch.setattr(conllu, "MAX_BLOCK_LINES", 3)
    long, short = read("a\n" * 10 + "\nb\n")
    assert long.fault.too_long and len(long.block.lines) == 3 and short.fault is None


def test_output_keeps_everything_and_adds_fields(tgc):
    text = TREEBANK + "# the end\n\n"
    out = converted(tgc, text).out
    assert "nsubj\t_\tField=vf|FieldPath=matrix/clause/vf\n" in out
    assert "0:root\tSpaceAfter=No|Field=cf|FieldPath=matrix/clause/cf\n" in out
    assert re.sub(r"# tgc_status.*\n|\|Field=.*", "", re.sub("\tField=.*", "\t_", out)) == text
    assert converted(tgc, out).out == out
    assert tgc("rec", "g.pl", "--input", "in.conllu", "--format", "json").statuses == ["ok", "no_parse"]


def test_a_misc_column_is_added_where_there_is_none(tgc):
    out = converted(tgc, PLUS).out
    assert out.splitlines()[:3] == [
        "# global.columns = FORM UPOS MY:NOTE MISC",
        "# tgc_status = ok",
        "Anna\tPROPN\tx\tField=vf|FieldPath=matrix/clause/vf",
    ]
    assert converted(tgc, out).out == out


def test_a_typed_sentence_becomes_conllu(tgc):
    out = tgc("rec", "g.pl", "Er läuft.", "--format", "conllu").out
    assert out.startswith("# sent_id = 1\n# text = Er läuft.\n# tgc_status = ok\n1\tEr\t")
    assert [token["form"] for token in tokens(out)[0]] == ["Er", "läuft", "."]


def test_among_fragments_only_placed_words_get_a_field(tgc):
    out = tgc("rec", "g.pl", "xx läuft", "--format", "conllu", "--fragments").out
    assert [row.split("\t")[-1] for row in out.splitlines()[3:5]] == ["_", "Field=cf|FieldPath=fragments/cf"]


def test_the_advice_keeps_the_tags(tgc):
    assert converted(tgc, TREEBANK).err.endswith("To see why: tgc explain g.pl --input in.conllu\n")


PIECES = [
    "\n",
    "\n\n",
    "\t",
    "\t_" * 8,
    "1\t",
    "2\t",
    "1-2\t",
    "#",
    "a",
    " ",
    "# global.columns = ",
    "FORM ",
    "ID ",
    "|",
]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_any_file_is_written_back_or_refused_with_our_error(text):
    try:
        blocks = [sentence.block for sentence in read(text)]
    except TGCError as error:
        assert "no FORM column" in str(error)
    else:
        out = "".join(annotate(block, "error") for block in blocks)
        assert out.count("a") - out.count("tgc_status") == text.count("a")


def test_labels_stay_text():
    block, word = conllu.Block(1, [tabbed("1 x _ _ _ _ _ _ _ _")]), UDWord("x", field_path=("a|b=c\td/e",))
    assert "\tField=a%7Cb%3Dc%09d%2Fe|" in annotate(block, "ok", [word])
