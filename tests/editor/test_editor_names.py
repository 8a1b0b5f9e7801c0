"""The names in a grammar, and the grammar of a file, without a server."""

import re

import pytest
from editor_support import write
from helpers import ROOT
from hypothesis import given
from hypothesis import strategies as st

from tgc.editor.completion import complete
from tgc.editor.documents import Document
from tgc.editor.hover import hover_text
from tgc.editor.names.mentions import Kind
from tgc.editor.workspace import Workspace
from tgc.loading.load import locate

DECLARED = """\
:- op(700, xfx, likes).
bot sub [x, t]. t intro [x:x].
x macro t.   x(_) +++> t.   x(_) if true.   r topo [x, y].   x ---> t.   x paradigm [1 ---> t].
_ likes _ if true.
"""


class Opened:
    """A text with a cursor at its `|`."""

    def __init__(self, folder, marked, name="grammar.pl"):
        self.cursor, text = marked.index("|"), marked.replace("|", "", 1)
        self.workspace = Workspace([folder])
        self.document = self.workspace.open[folder / name] = Document(folder / name, name, text)
        self.grammar = self.workspace.grammar_of(self.document)
        self.index = self.workspace.index(self.document, self.grammar, {})
        self.names = self.index.files[self.document]

    def meaning(self):
        mention = self.names.at(self.cursor)
        return mention and self.index.meaning(mention)

    def offers(self):
        notation = self.workspace.notation(self.document, self.grammar)
        operators = self.workspace.operators(self.grammar)
        return complete(self.index, self.document.text, self.names, notation, operators, self.cursor).offers


@pytest.mark.parametrize(
    ("clause", "kind"),
    [
        ("w ---> x:|x.", Kind.TYPE),
        ("w ---> |x:x.", Kind.FEATURE),
        ("w ---> [|x] == [x].", Kind.FEATURE),
        ("w ---> x:@|x.", Kind.MACRO),
        ("w ---> |x(t).", Kind.FUNCTION),
        ("w ---> (t goal |x(t)).", Kind.RELATION),
        ("w inflects |x ---> t.", Kind.PARADIGM),
        ("(w ; |x) ~~> t.", Kind.WORD),
        ("(w ---> t) :- reading(|x, t).", Kind.WORD),
        ('t(1, "w |x.", t, 1, c).', Kind.WORD),
        ("|x matches x.", Kind.TYPE),
        ("|x matched_by x.", Kind.LABEL),
        ("(t matches (y ; |x)) :- true.", Kind.LABEL),
        ("y:|x costs 1.", Kind.LABEL),
        ("t *--> [t, |x*, {1 < 2}].", Kind.TYPE),
        ("t *--> [t, t, {1 < 2 ; \\+ 1 covers |x}].", Kind.LABEL),
        ("t *--> [t, t, {1:head, 2:(1:|x:x -> obj ; obl)}].", Kind.FEATURE),
        ("t *--> [t, t, {1:head, 2: @|x}].", Kind.MACRO),
        ("a rule t ===> cat> t, goal> |x(t).", Kind.RELATION),
        ("a rule t ===> cats> [|x], cat> t.", Kind.TYPE),
        ("a lex_rule t **> t if |x(t) morphs X becomes X.", Kind.RELATION),
        ("a forall W ---> |x do true.", Kind.TYPE),
        ("p(X) if when(X = t, |x(X)).", Kind.RELATION),
        ("p(X) if X |likes X.", Kind.RELATION),
        ("hidden_feat(|x).", Kind.FEATURE),
        ("w ---> (t, |x:", Kind.FEATURE),
        ("w ---> t\nt matches |x.", Kind.LABEL),
        ("w ---> (|x:x t).", Kind.FEATURE),
    ],
)
def test_a_name_means_what_its_place_says(tmp_path, clause, kind):
    meaning = Opened(tmp_path, DECLARED + clause).meaning()
    assert meaning.kind is kind and meaning.definitions[0].mention.span.start < len(DECLARED)


@pytest.mark.parametrize("clause", ["w ---> (a_ |x).", "% |x", "t *--> [t, t, {1:head, 2:|x}]."])
def test_other_text_is_no_name(tmp_path, clause):
    assert Opened(tmp_path, DECLARED + clause).meaning() is None


def test_a_feature_leads_to_the_type_that_introduces_it(tmp_path):
    opened = Opened(tmp_path, "b intro [|f:c].  a sub [b, c] intro [f:a].")
    assert [place.mention.owner for place in opened.meaning().definitions] == ["a"]
    assert "narrowed to: c at b" in hover_text(opened.index, opened.names.at(opened.cursor), False)


def test_names_in_tdl(tmp_path):
    write(tmp_path, {"theory.pl": "signature(tdl([a, b])).", "a.tdl": "; Sign\nSign := *top* & [ HEAD Sign ]."})
    [place] = Opened(tmp_path, "word := si|gn.", "b.tdl").meaning().definitions
    assert (place.document.path.name, place.mention.span) == ("a.tdl", (7, 11))


@pytest.mark.parametrize(
    ("typed", "kinds"),
    [
        ("w ---> (t, x:@|", {Kind.MACRO}),
        ("t matches (y ; |\nw ---> t.", {Kind.LABEL}),
        ("|y matched_by t.", {Kind.LABEL}),
        ("t *--> [t,\n  t, {1 matches |}].", {Kind.LABEL}),
        ("p(X) if X = t, |", {Kind.RELATION}),
        ("w inflects |", {Kind.PARADIGM}),
        ("('|' ; w) ---> t.", {Kind.WORD}),
        ("w ---> |", {Kind.TYPE, Kind.FEATURE, Kind.MACRO, Kind.FUNCTION}),
        ("|", set(Kind) - {Kind.RULE}),
        ("% w ---> |", set()),
    ],
)
def test_completion_offers_what_can_stand_there(tmp_path, typed, kinds):
    assert {offer.kind for offer in Opened(tmp_path, DECLARED + typed).offers()} == kinds


def test_completion_quotes_words_and_narrows_a_long_list(tmp_path):
    entries = "".join(f"w{number} ---> t.\n" for number in range(1100))
    offers = Opened(tmp_path, entries + "'Geht''s' ---> t.\np :- reading('ge|").offers()
    assert [offer.written for offer in offers] in (["'Geht''s'"], ["'Geht\\'s'"])


@pytest.mark.parametrize(
    ("files", "main"),
    [
        ({"g/any.pl": ":- [mid].", "g/mid.pl": "x. :- ensure_loaded(sub/part)."}, "g/any.pl"),
        ({"g/theory.pl": ":- ['sub/all'].", "g/sub/all.pl": ":- [part]."}, "g/theory.pl"),
        ({"g/other/main.pl": ":- consult('../sub/part.pl')."}, "g/other/main.pl"),
        ({"g/sub/m.pl": "files([part]).\n:- files(Fs), maplist(consult, Fs)."}, "g/sub/m.pl"),
        ({"g/sub/m.pl": ":- a -> [part] ; true."}, "g/sub/m.pl"),
        ({"g/sub/m.pl": "w ---> t\n:- [part"}, "g/sub/m.pl"),
        ({"g/sub/m.pl": "/*\n:- [part]. */ % :- [part].\n:- abbreviations([part]), X = [part]."}, "g/sub/part.pl"),
    ],
)
def test_a_file_belongs_to_the_grammar_that_includes_it(tmp_path, files, main):
    write(tmp_path, files)
    assert Opened(tmp_path, "|w ---> t.", "g/sub/part.pl").grammar.main.path == tmp_path / main


@pytest.mark.parametrize("main", ["grammars/croatian", "tests/grammars/hpsg/german"])
def test_every_label_feature_and_macro_of_a_sound_grammar_has_a_definition(main):
    workspace = Workspace()
    grammar = workspace.grammar_of(workspace.document(locate(ROOT / main)))
    index = workspace.index(grammar.main, grammar, {})
    wanted = [(Kind.LABEL,), (Kind.MACRO,), (Kind.PARADIGM,), (Kind.TYPE,), (Kind.FEATURE,)]
    mentions = [mention for names in index.files.values() for mention in names.mentions if mention.kinds in wanted]
    assert len(mentions) > 100 and {each.name for each in mentions if not index.meaning(each).definitions} == set()


_PIECES = re.findall(r"\w+|[^\w\s]+|\s+", DECLARED) + ["'", '"', "/*", "%", "{", "*-->", "@", "𐌰", "type_hierarchy\n"]


@given(st.lists(st.sampled_from(_PIECES), max_size=25), st.integers(0, 25))
def test_any_text_has_its_names_within_their_clauses(pieces, cursor):
    opened = Opened(ROOT / "tests" / "editor", "".join([*pieces[:cursor], "|", *pieces[cursor:]]), "unsaved.pl")
    opened.offers()
    for named in [*opened.names.mentions, *opened.names.outline]:
        assert named.clause.start <= named.span.start < named.span.end <= named.clause.end <= len(opened.document.text)


@given(st.text("ac\u030c\u200b\u00a0𐌰\r\n\f", max_size=12), st.sampled_from(["utf-8", "utf-16", "utf-32"]))
def test_offsets_and_positions_agree(written, encoding):
    document = Document(ROOT, "", written, encoding)
    offsets = list(range(len(document.text) + 1))
    assert [document.offset(document.position(offset)) for offset in offsets] == offsets
