"""Text to terms and back."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tgc.reader.operators import Operators
from tgc.reader.parser import MAX_NESTING, read_clauses, read_term
from tgc.reader.terms import ATOM, LIST, NUMBER, STRING, VARIABLE, ReadError, Source, Term
from tgc.reader.writer import write_term

NOWHERE = Source("nowhere", "")


def read(text):
    return read_term(Source("test.pl", text))


def clauses(text):
    return list(read_clauses(Source("test.pl", text), Operators()))


def prefix(term):
    """The term with no operators: `(name argument ...)`."""
    return f"({term.name} {' '.join(map(prefix, term.args))})" if term.args else term.name


def shape(term):
    return term.kind, term.name, tuple(map(shape, term.args))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a, b ; c, d", "(; (, a b) (, c d))"),
        ("a | b", "(; a b)"),
        ("(a -> b ; c)", "(; (-> a b) c)"),
        ("f:g:a, b", "(, (: f (: g a)) b)"),
        ("1 - 2 - 3 * 4", "(- (- 1 2) (* 3 4))"),
        ("X is -1 - -Y", "(is X (- -1 (- Y)))"),
        ("\\+ a, b", "(, (\\+ a) b)"),
        ("X =.. [f|T]", "(=.. X ([|] f T))"),
        ("t sub [a] intro [f:v]", "(sub t (intro ([|] a []) ([|] (: f v) [])))"),
        ("r topo [a, b*, c+, {d}]", "(topo r ([|] a (* b) (+ c) ({} d) []))"),
        ("r <<-- (f; g)", "(<<-- r (; f g))"),
        ("f -->> r", "(-->> f r)"),
        ("w ---> a, b :- !", "(:- (---> w (, a b)) !)"),
        ("s *--> [(a, f:v)?, b*, {1 << 2}]", "(*--> s ([|] (? (, a (: f v))) (* b) ({} (<< 1 2)) []))"),
        ("(a, f:v) <==> r", "(<==> (, a (: f v)) r)"),
        ("f:a_ x", "(: f (a_ x))"),
        ("g: =\\= X", "(: g (=\\= X))"),
        ("f:@m(X)", "(: f (@ (m X)))"),
        ("r rule s ===> cat> f:a, goal> p", "(rule r (===> s (, (> cat (: f a)) (> goal p))))"),
        ("1 << 2 =:= 8 >> 1", "(=:= (<< 1 2) (>> 8 1))"),
        ("a *-> b ; c", "(; (*-> a b) c)"),
        ("empty ---> adj", "(---> empty adj)"),
        ("empty np", "(empty np)"),
        ("rule ---> n", "(---> rule n)"),
        ("a /* b. */ , % c.\n d", "(, a d)"),
    ],
)
def test_operators(text, expected):
    assert prefix(read(text)) == expected


@pytest.mark.parametrize(
    ("text", "kind", "name"),
    [
        ("čovjek", ATOM, "čovjek"),
        ("Čovjek", VARIABLE, "Čovjek"),
        ("_x", VARIABLE, "_x"),
        ("'Mann'", ATOM, "Mann"),
        ("'it''s'", ATOM, "it's"),
        (r"'a\\b\n\x41\'", ATOM, "a\\b\nA"),
        ("'% not a comment. '", ATOM, "% not a comment. "),
        ("‘geht’", ATOM, "geht"),
        ('"two words"', STRING, "two words"),
        ("007", NUMBER, "7"),
        ("-2.5", NUMBER, "-2.5"),
        ("0'a", NUMBER, "97"),
        ("16'FF", NUMBER, "255"),
        (r"0'\x41\ ", NUMBER, "65"),
        ("±", ATOM, "±"),
        ("=→", ATOM, "=→"),
        ("[]", ATOM, "[]"),
    ],
)
def test_constants(text, kind, name):
    assert shape(read(text)) == (kind, name, ())


def test_every_term_knows_its_place():
    [_, (clause, _, _)] = clauses("a.\n% a note\nčaj --->\n   (n, case:C).\n")
    places = {t.name: (t.source.line(t.offset), t.source.column(t.offset)) for t in clause.walk() if not t.args}
    assert places == {"čaj": (3, 1), "n": (4, 5), "case": (4, 8), "C": (4, 13)}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a ---> »(b, c.", "never closed"),
        ("a ---> [b, c»).", "expected"),
        ("a ---> (b, »).", "expected a term"),
        ("a ---> b»\nc ---> d.", "full stop"),
        ("a ---> b»", "no full stop"),
        ("a ---> »'b.\n", "quote is not closed"),
        ("a ---> »/* b.\n", "comment is never closed"),
        ("a ---> »'\\q'.", "unknown escape"),
        ("a ---> »\x01.", "unexpected character"),
        ("geht»´s ---> v.", "in single quotes"),
        ("a(»8'9).", "not a number in base 8"),
        ("a ---> lex »plus.", "expected an operator"),
        ("s »*-> [a] :- b.", "did you mean *-->"),
        ("s »*-> [a].", "did you mean *-->"),
        ("r »<<- f.", "did you mean <<--"),
        ("Foo»(a).", "starts with a capital"),
    ],
)
def test_syntax_error(text, cause):
    [error] = clauses(text.replace("»", ""))
    assert cause in str(error)
    assert error.offset == text.index("»")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("try :- a ; rec[b].", "(:- try (; a (rec ([|] b []))))"),
        (":- mgsat lex:plus.", "(:- (mgsat (: lex plus)))"),
        ("look :- (rule r), macro m.", "(:- look (, (rule r) (macro m)))"),
        ("w ---> lex - 1 :- gen = rec.", "(:- (---> w (- lex 1)) (= gen rec))"),
    ],
)
def test_ales_commands_are_operators_only_where_nothing_else_reads(text, expected):
    [(term, _, _)] = clauses(text)
    assert prefix(term) == expected


def test_reading_goes_on_after_an_error():
    found = clauses("a. b ) c. d. e f. g.")
    assert [None if isinstance(item, ReadError) else item[0].name for item in found] == ["a", None, "d", None, "g"]


def test_an_operator_counts_from_the_next_clause():
    operators = Operators()
    reader = read_clauses(Source("test.pl", "a likes b. a likes b."), operators)
    assert isinstance(next(reader), ReadError)
    operators.declare(700, "xfx", "likes")
    assert prefix(next(reader)[0]) == "(likes a b)"


@pytest.mark.parametrize("text", ["(" * 100_000, "[" * 100_000, "f:" * 5000 + "a", "a" + "+a" * 5000, "- " * 5000])
def test_deep_nesting_names_the_limit(text):
    with pytest.raises(ReadError, match=f"limit is {MAX_NESTING}"):
        read(text)


def test_long_lists_and_disjunctions_are_not_nesting():
    words = [f"w{number}" for number in range(5000)]
    assert len(read(f"[{', '.join(words)}]").items()) == 5000
    assert [term.name for term in read(" ; ".join(words)).operands(";")] == words


def build(kind, name, *args):
    return Term(kind, name, args, NOWHERE, 0)


TEXTS = st.text(st.characters(exclude_categories=["Cs"]), max_size=5)
TERMS = st.recursive(
    st.builds(build, st.sampled_from([ATOM, STRING]), TEXTS)
    | st.builds(build, st.just(VARIABLE), st.sampled_from(["X", "_y"]))
    | st.builds(build, st.just(NUMBER), st.integers(-3, 3).map(str)),
    lambda inner: (
        st.builds(build, st.just(ATOM), st.sampled_from(["f", "A b", "\\+", "@", "{}", "=\\="]), inner)
        | st.builds(build, st.just(ATOM), st.sampled_from(["g", ":", "=", "+", "->", "--->", "matches"]), inner, inner)
        | st.builds(build, st.just(LIST), st.just("[|]"), inner, inner)
    ),
    max_leaves=6,
)


@settings(max_examples=150)
@given(TERMS)
def test_a_written_term_reads_back(term):
    assert shape(read(write_term(term))) == shape(term)


@settings(max_examples=150)
@given(st.lists(st.sampled_from([*"()[]{},|;.'\"%\\:*+-@ \nXa1č", "/*", "*/", "--->", "0'", "sub", ". "])).map("".join))
def test_any_text_gives_clauses_or_placed_errors(text):
    for item in clauses(text):
        assert 0 <= (item.offset if isinstance(item, ReadError) else item[0].offset) <= len(text)
