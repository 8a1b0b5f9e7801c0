"""The tokeniser and the notation that steers it."""

import pytest
from helpers import parser_for
from hypothesis import given, settings
from hypothesis import strategies as st

from tgc import CompileError
from tgc.loading.modules import grammar_of
from tgc.runtime.text.sentences import read_sentence

WORDS = "bot sub [s, w].  s *--> [w+].  root_symbol(s).  (a ; b ; dogs ; 'Art' ; dogsinnen ; number) ---> w.\n"
DECLARED = """
:- abbreviations(['etc.', 'Art.']).   :- leading_abbreviations(['z. B.', 'Dr.']).   :- ordinals(3).
:- number_marks([' ']).   :- open_hyphen_before([und]).   :- ignored_tags(['URL']).   :- sentence_openers([der]).
:- respellings([_+(':' ; '*')+innen ---> _+innen, _+'\\'' ---> _+s, 'No.' ---> number]).
"""


def forms(text, grammar=WORDS + DECLARED):
    tables = grammar_of(parser_for(grammar))
    tokens = read_sentence(text, tables.lexicon.words, tables.conventions)
    return "|".join(f"<{token.form}>" if token.is_mark else token.form for token in tokens)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Z. B. z.B. z.\xa0B., etc.", "Z. B.|z.B.|z.\xa0B.|<,>|etc."),
        ("Art. 3 ist Art. Es", "Art.|3|ist|Art|<.>|Es"),
        ("Dr.Weber, J. S. Bach, U.S.A.", "Dr.|Weber|<,>|J.|S.|Bach|<,>|U.S.A."),
        ("am 3.Mai 1990. am 1.", "am|3.|Mai|1990|<.>|am|1|<.>"),
        ("Karl V. kam 3.5. um 12.30", "Karl|V.|kam|3.5.|um|12.30"),
        ("-5 (−2,5) 3 -5 3–4 1 000 000 1 2345", "-5|<(>|−2,5|<)>|3|<->|5|3–4|1 000 000|1|2345"),
        ("Ein- und -gang, so- oder", "Ein-|und|-gang|<,>|so|<->|oder"),
        ("„dogs:innen“ a:b", "<„>|dogs:innen|<“>|a|<:>|b"),
        ("dog' a 'dog' b´s", "dog'|a|<'>|dog|<'>|b´s"),
        ("a:-) b :D <3 (a:b)", "a|<:-)>|b|<:D>|<<3>|<(>|a|<:>|b|<)>"),
        ("a👍🏽👨‍👩‍👧🇭🇷1️⃣❤️b", "a|<👍🏽>|<👨‍👩‍👧>|<🇭🇷>|<1️⃣>|<❤️>|b"),
        (
            "(https://a.example/b?c=1), a.b@c.example. #tag",
            "<(>|https://a.example/b?c=1|<)>|<,>|a.b@c.example|<.>|#tag",
        ),
        ("\u200ea\u200f do\xadgs \u2060 a\u200bDog do\u200bgs", "a|dogs|a|Dog|dogs"),
        ("do-\ngs EU-\nRat Ein-\nund", "dogs|EU-Rat|Ein-|und"),
        ("می\u200cخواهم हिन्दी", "می\u200cخواهم|हिन्दी"),
        ("(12a) a", "a"),
        ("12\ta", "a"),
        ("1–2–3", "1–2|<–>|3"),
        ("12. Der a", "Der|a"),
        ("a/X b/Y ./$.", "a|b|<.>"),
        ("ARD/ZDF CDU/CSU", "ARD/ZDF|CDU/CSU"),
        ("[a, 'b c']", "a|b c"),
    ],
)
def test_tokens(text, expected):
    assert forms(text) == expected


def test_without_declarations_listed_marks_and_stops_stay_apart():
    grammar = WORDS + "'-' ---> w.  '(' ---> w.  ')' ---> w."
    assert forms("(1) -5 1 000 3. a b.", grammar) == "<(>|1|<)>|<->|5|1|000|3|<.>|a|b|<.>"


@pytest.mark.parametrize("sentence", ["dogs*innen", "dog’", "No. a", ["dogs:innen"]])
def test_a_word_has_the_readings_of_its_other_spellings(sentence):
    assert parser_for(WORDS + DECLARED).analyse(sentence)
    assert not parser_for(WORDS).analyse(sentence)


def test_ignored_tags_and_emoji_are_passed_over():
    tokens = [{"form": "a"}, {"form": "x.example", "xpos": "URL"}, {"form": "😊", "upos": "X"}]
    assert parser_for(WORDS + DECLARED + "token(upos:'X') ---> w.").analyse(tokens).words == ["a"]


def test_each_of_two_tags_is_tried_despite_a_cut():
    parser = parser_for(
        "bot sub [s, v, w].  s *--> [(v ; w)].  root_symbol(s).  token(xpos:'V') ---> v :- !.  token(xpos:'W') ---> w."
    )
    parses = parser.parse([{"form": "x", "xpos": "V|W"}])
    assert {parse.to_dict()["tree"]["children"][0]["type"] for parse in parses} == {"v", "w"}


def test_a_grammar_that_lists_the_stop_may_parse_several_sentences():
    assert "--split" in parser_for(WORDS).analyse("dogs. Art").message
    assert parser_for(WORDS + "'.' ---> w.").analyse("dogs. Art")


def test_a_grammar_may_have_its_own_use_for_a_directives_name():
    grammar = WORDS + "ordinals([first]).  :- ordinals(L), member(W, L), assertz(known(W)).  W ---> w :- known(W)."
    assert parser_for(grammar).analyse("first")


@pytest.mark.parametrize(
    ("directive", "message"),
    [
        ("abbreviations([etc])", "ends in a full stop"),
        ("abbreviations('etc.')", "needs a list"),
        ("sentence_openers([Der])", "single quotes"),
        ("ordinals(yes)", "the most digits"),
        ("respellings([a])", "Written ---> Meant"),
        ("respellings([a+_ ---> b])", "may start with _"),
        ("respellings([a ---> _+b])", "there is none"),
        ("respellings([_ ---> b])", "every word"),
        ("multiword_tokens([a ---> [b]])", "two words"),
        ("part_tags([a ---> b])", "pairs such as"),
    ],
)
def test_a_wrong_directive_is_located(directive, message):
    with pytest.raises(CompileError, match=f":2:.*{message}"):
        parser_for(f"{WORDS}:- {directive}.")


PIECES = [*"aB1. -'’(),:\n\t\u200b\u200d\xad😊\ufe0f\x1b", "z.", "und", "000", "innen"]


@settings(max_examples=300, derandomize=True)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_tokens_keep_their_places(text):
    tables = grammar_of(parser_for(WORDS + DECLARED))
    end = 0
    for token in read_sentence(text, tables.lexicon.words, tables.conventions):
        assert end <= token.start < token.end and (text[token.start], text[token.end - 1]) == (
            token.form[0],
            token.form[-1],
        )
        end = token.end
