"""The Pygments lexer."""

import re

import pytest
from helpers import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st
from pygments.lexers import load_lexer_from_file
from pygments.token import Comment, Error, Keyword, Name, Number, String

from tgc.editor.lexer import GrammarLexer


def tokens(text):
    return [(token, written) for _, token, written in GrammarLexer().get_tokens_unprocessed(text)]


@pytest.mark.parametrize(
    ("text", "written", "token"),
    [
        ("clause topo [vf, mf*].", "topo", Keyword),
        ("s *--> [np, vp].", "*-->", Keyword),
        ("r rule s ===> cat> np.", "cat", Keyword),
        ("cat sub [n].", "cat", Name),
        ("do ---> verb.", "do", Name),
        ("empty ---> adj.", "empty", Name),
        ("empty np.", "empty", Keyword),
        ("x sub [rule, y].", "rule", Name),
        ("w ---> case:@m.", "case", Name.Attribute),
        ("w ---> case:@m.", "m", Name.Decorator),
        ("w ---> f(Čovjek).", "Čovjek", Name.Variable),
        ("w ---> f(Čovjek).", "f", Name.Function),
        ("'geht''s %' ---> v.", "'geht''s %'", String.Single),
        ("p(0'%, a).", "0'%", Number),
        ("a. % it's /* one\nb.", "% it's /* one", Comment.Single),
        ("a. /* never\nclosed", "/* never\nclosed", Comment.Multiline),
        ("type_hierarchy\nbot\n  list hd:bot\n.", "type_hierarchy", Keyword),
    ],
)
def test_tokens(text, written, token):
    assert (token, written) in tokens(text)


def test_the_bundled_grammars_have_no_bad_token():
    paths = list((ROOT / "grammars" / "croatian").glob("*.pl"))
    assert paths and not [pair for path in paths for pair in tokens(path.read_text("utf-8")) if pair[0] is Error]


@settings(derandomize=True, max_examples=200)
@given(st.text("aZ0_'\"%/*.:-@\\ \n\r\tč\u0301𐌰(]„"))
def test_no_text_is_lost(text):
    assert "".join(written for _, written in tokens(text)) == text


def test_the_entry_point_names_a_lexer_that_leaves_pl_alone():
    declared = r'\[project.entry-points."pygments.lexers"\]\ntgc = "(.*):(.*)"'
    module, name = re.search(declared, (ROOT / "pyproject.toml").read_text("utf-8")).groups()
    lexer = load_lexer_from_file(str(ROOT / f"{module.replace('.', '/')}.py"), name)
    assert "tgc" in lexer.aliases and "*.pl" not in [*lexer.filenames, *lexer.alias_filenames]
    assert not lexer.analyse_text(":- use_module(library(lists)).")
