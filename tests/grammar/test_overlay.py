"""Compiling from unsaved texts, and from only those files that may be read."""

import pytest

from tgc import CompileError
from tgc.compiler.stages import compile_file
from tgc.grammar.overlay import Overlay

RULES = "bot sub [s, w].\ns rule s ===> cat> w.\n"


def words_of(path, overlay):
    return set(compile_file(path, overlay=overlay).trial.grammar.lexicon.words)


def test_texts_take_the_place_of_files_and_are_tidied_like_them(tmp_path):
    main, lexicon = tmp_path / "grammar.pl", tmp_path / "lexicon.pl"
    main.write_text(RULES + ":- [lexicon].")
    lexicon.write_text("old ---> w.")
    texts = {main: RULES + ":- [lexicon, more].", lexicon: "\ufeffla\u0308uft ---> w.\r\n"}
    overlay = Overlay(texts | {tmp_path / "more.pl": "new ---> w."})
    assert words_of(main, overlay) == {"läuft", "new"}
    assert [path.name for path in overlay.opened] == ["grammar.pl", "lexicon.pl", "more.pl"]
    assert words_of(main, Overlay()) == {"old"}


@pytest.mark.parametrize(
    "directive",
    [
        ":- ['../secret'].",
        ":- include('{secret}').",
        ":- [link].",
        "signature('../secret.pl').",
        ":- signature(tdl('../secret.pl')).",
        ":- dictionary(forms('../secret.pl')).",
        ":- dictionary(table('../secret.pl')).",
        ":- dictionary(table('../absent.tsv')).",
    ],
)
def test_a_refused_file_is_not_read_by_any_directive(tmp_path, directive):
    folder, secret = tmp_path.resolve() / "own", tmp_path / "secret.pl"
    folder.mkdir()
    secret.write_text("hidden words ---> .")
    (folder / "link.pl").symlink_to(secret)
    (folder / "grammar.weights").symlink_to(secret)
    main = folder / "grammar.pl"
    text = RULES + "a ---> w.\n" + directive.format(secret=secret.as_posix())
    overlay = Overlay({main: text}, lambda path: None if path.parent == folder else "it is outside")
    with pytest.raises(CompileError, match="is not read: it is outside") as caught:
        compile_file(main, overlay=overlay)
    assert "hidden" not in str(caught.value)
    assert overlay.opened == [main]
