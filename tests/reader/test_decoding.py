"""Files as people save them come out as the clean file's text, or with a message that names the cause."""

import gzip
import io
import unicodedata

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from tgc.errors import TGCError
from tgc.reader import decoding
from tgc.reader.decoding import clean, decode, read_lines, read_text

GERMAN = "Der Bär läuft.\n\n„Gruß“\nÖl fließt\n"
CROATIAN = "Čovjek trči.\nKuća je žuta.\n"


class Trickle(io.BufferedIOBase):
    """A pipe that gives a few bytes at a time."""

    def __init__(self, data, size):
        self.data, self.size = io.BytesIO(data), size

    def read1(self, size=-1):
        return self.data.read(self.size)


def streamed(data, **options):
    return list(read_lines(io.BytesIO(data), "f", **options))


SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be with a mark": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "utf-16-le without a mark": lambda text: text.encode("utf-16-le"),
    "utf-16-be without a mark": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "cp1250": lambda text: text.encode("cp1250"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "soft hyphens": lambda text: text.replace("u", "u\xad").encode(),
    "files joined, each with a mark": lambda text: text.replace("\n", "\n\ufeff", 1).encode("utf-8-sig"),
}


@pytest.mark.parametrize("text", [GERMAN, CROATIAN], ids=["german", "croatian"])
@pytest.mark.parametrize("way", SAVED)
def test_a_saved_file_reads_as_the_clean_one(way, text, tmp_path):
    data = SAVED[way](text)
    (tmp_path / "f").write_bytes(data)
    assert read_text(tmp_path / "f") == text
    assert [clean(line.text) for line in streamed(data)] == text.splitlines()


@pytest.mark.parametrize("way", ["bom", "utf-16", "utf-32", "crlf", "cr"])
@pytest.mark.parametrize("size", [1, 3])
def test_chunks_may_end_anywhere(way, size):
    lines = read_lines(Trickle(SAVED[way](GERMAN), size), "f")
    assert [(line.number, clean(line.text)) for line in lines] == list(enumerate(GERMAN.splitlines(), 1))


def test_the_last_line_needs_no_newline():
    assert [line.text for line in streamed(b"a\nb")] == ["a", "b"]
    assert streamed(b"") == []


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("čovjek trči", "cp1250"),
        ("djevojčica već piše", "cp1250"),
        ("zażółć gęślą jaźń", "cp1250"),
        ("příliš žluťoučký kůň", "cp1250"),
        ("le père et la mère", "cp1252"),
        ("på en blå ø", "cp1252"),
        ("Fuß“\nläuft\nfür", "cp1252"),
    ],
)
def test_the_letters_tell_the_code_page(text, page):
    assert decode(text.encode(page), "f") == text


def test_a_truly_ambiguous_file_names_both_readings_and_the_option():
    data = "ja\nnoć\n".encode("cp1250")
    with pytest.raises(TGCError, match=r"f:2: .*noæ \(--encoding cp1252\) or noć \(--encoding cp1250\)"):
        decode(data, "f")
    assert decode(data, "f", "cp1250") == "ja\nnoć\n"
    assert decode(data, "f", "cp1252") == "ja\nnoæ\n"


def test_a_lexicon_settles_the_code_page():
    assert streamed("noć".encode("cp1250"), known={"noć"}.__contains__)[0].text == "noć"
    assert streamed("noć".encode("cp1250"), known={"noæ"}.__contains__)[0].text == "noæ"


@pytest.mark.parametrize(("text", "page"), [("Bär läuft", "mac_roman"), ("Bär läuft", "cp850"), ("человек", "cp1251")])
def test_other_code_pages_are_not_misread(text, page):
    with pytest.raises(TGCError, match="f:1: .*--encoding"):
        decode(text.encode(page), "f")
    assert decode(text.encode(page), "f", page) == text


def test_the_option_leaves_unicode_files_alone():
    assert decode(CROATIAN.encode(), "f", "cp1252") == CROATIAN
    assert decode(CROATIAN.encode("utf-16"), "f", "cp1252") == CROATIAN


def test_a_damaged_line_does_not_end_a_stream():
    lines = streamed("Bär\n".encode() + b"l\xffuft\na\0b\n" + "Öl\n".encode())
    assert [bool(line.problem) for line in lines] == [False, True, True, False]
    assert "l\\xffuft is not UTF-8" in lines[1].problem


def test_limits_are_named(monkeypatch, tmp_path):
    monkeypatch.setattr(decoding, "MAX_LINE_LENGTH", 100)
    long, short = read_lines(Trickle(b"a " * 500 + b"\nb\n", 64), "f")
    assert long.too_long and "the limit is 100 characters" in long.problem
    assert short.text == "b"
    monkeypatch.setattr(decoding, "MAX_FILE_BYTES", 10)
    (tmp_path / "f").write_text("a" * 11)
    with pytest.raises(TGCError, match="too large"):
        read_text(tmp_path / "f")


@pytest.mark.parametrize(
    ("data", "cause"),
    [(gzip.compress(b"a"), "gzip"), (b"{\\rtf1 a}", "Rich Text"), (bytes(range(256)) + bytes(50), "not a text file")],
    ids=["gzip", "rtf", "binary"],
)
def test_what_is_not_text_is_named(data, cause):
    with pytest.raises(TGCError, match=cause):
        decode(data, "f")


def test_missing_files_folders_and_unknown_encodings(tmp_path):
    with pytest.raises(TGCError, match="none: cannot read the file: No such file"):
        read_text(tmp_path / "none")
    with pytest.raises(TGCError, match="cannot read the file"):
        read_text(tmp_path)
    for name in ("klingon", "base64"):
        with pytest.raises(TGCError, match="unknown encoding"):
            decode(b"a", "f", name)


@seed(0)
@settings(max_examples=300, deadline=None, database=None)
@given(st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf"]), st.binary(max_size=30), st.sampled_from([None, "utf-16"]))
def test_any_bytes_give_text_or_our_error(mark, data, encoding):
    try:
        texts = [line.text for line in streamed(mark + data, encoding=encoding)]
        texts.append(decode(mark + data, "f", encoding))
    except TGCError as error:
        assert str(error).startswith("f:")
    else:
        assert all(text.encode().decode() == text for text in texts)
