"""Every error and warning of the compiler: its cause, its place, and the name that was probably meant."""

import re

import pytest
from helpers import bracketings, run_tgc

import tgc
from tgc.compiler.stages import compile_text
from tgc.loading.load import load_text

SOUND = """\
bot sub [cat, case].
case sub [nominative, accusative].
cat sub [sentence, noun, verb].
noun intro [case:case].
clause topo [front, second].
clause <<-- matrix.
matrix matched_by sentence.
noun matches front.
verb matches second.
sentence *--> [(noun, case:nominative), verb].
she ---> (noun, case:nominative).
runs ---> verb.
"""


def diagnostics(text):
    try:
        return compile_text(text).warnings
    except tgc.CompileError as error:
        return error.diagnostics


def assert_reported(severity, addition, pattern):
    """The sound grammar with these lines gets the diagnostic, at the mark » if there is one."""
    marked = SOUND + addition + "\n"
    text = marked.replace("»", "")
    found = diagnostics(text)
    fitting = [each for each in found if re.search(pattern, each.message, re.I | re.S)]
    assert [each.severity for each in fitting] == [severity], "\n".join(map(str, found))
    assert severity == "error" or all(each.severity == "warning" for each in found)
    [diagnostic] = fitting
    if "»" in marked:
        before = marked[: marked.index("»")].split("\n")
        assert (diagnostic.line, diagnostic.column) == (len(before), len(before[-1]) + 1)
    else:
        assert diagnostic.line > SOUND.count("\n")
    assert str(diagnostic).startswith(f"grammar.pl:{diagnostic.line}:{diagnostic.column}: {severity}")
    assert text.splitlines()[diagnostic.line - 1] in str(diagnostic)


def test_a_sound_grammar_gets_no_diagnostic():
    assert list(diagnostics(SOUND)) == []


@pytest.mark.parametrize(
    ("addition", "pattern"),
    [
        ("phrase topo [»front, back].", "ambiguous field name.*front.*clause.*phrase"),
        ("compacts(»sentence).", "not a list"),
        ("sentence *--> [verb, {»front covered_by 1}].", "covered_by.*illegally"),
        ("sentence *--> [verb, {»front matched_by 1}].", "matched_by.*illegally"),
        ("(verb matches (»front ; second)) :- !.", "disjoined field names"),
        ("phrase topo [a, b].  phrase <<-- front.  second -->> phrase.", "inconsistent linking rules.*second.*phrase"),
        ("phrase topo [a, b].  phrase <<-- front.  front -->> clause.", "inconsistent linking rules.*front.*phrase"),
        ("sentence *--> [noun, verb, {1 < »3}].", "index not in range"),
        ("sentence *--> [noun, verb, {»0 << 1}].", "index not in range"),
        ("sentence *--> [noun, verb, {»0 matches front}].", "index not in range"),
        ("sentence *--> [noun, verb, {»3 covers front}].", "index not in range"),
        ("sentence *--> [noun, verb, {compacts(»3)}].", "index not in range"),
        ("sentence *--> [noun, verb, {»noun << 2}].", "index not integer"),
        ("sentence *--> [noun, verb, {»1.5 covers front}].", "index not integer"),
        ("sentence *--> [noun, verb, {compacts(»[1])}].", "index not integer"),
        ("front -->> »matrix.", "matrix not maximal"),
        ("»matrix <<-- front.", "matrix not maximal"),
        ("phrase topo »[].", "no fields specified"),
        ("phrase topo »[only].", "unary-branching"),
        ("phrase topo »fields.", "list"),
        ("sentence *--> »verb.", "list"),
    ],
)
def test_topological_error(addition, pattern):
    assert_reported("error", addition, pattern)


@pytest.mark.parametrize(
    ("addition", "pattern"),
    [
        ("t sub [u, v].  u sub [t, w].", "subtyping cycle"),
        ("t sub [u, »bot].", "subsumes bot"),
        ("»case sub [dative, genitive].", "case multiply defined"),
        ("»noun intro [other:case].", "multiple feature specifications.*noun"),
        ("verb intro [f:case, »f:cat].", "multiple specification.*f.*verb"),
        ("verb intro [case:case].", "case multiply introduced"),
        ("verb intro [object:»nuon].", "nuon.*did you mean noun"),
        ("bot intro [f:case].", "bot has appropriate features"),
        ("verb intro [next:verb].", "appropriateness cycle.*next.*verb"),
        ("t sub [x, y].  u sub [x, y].", "multiple mgus"),
        ("t sub [u, v] intro [f:case].  u intro [f:cat].", "incompatible restrictions|upward closure"),
        (
            "t sub [u, v] intro [f:case].  u sub [w, x] intro [f:nominative].  v sub [w, y] intro [f:accusative].",
            "incompatible restrictions.*f.*w",
        ),
        ("ext([»case]).", "case is not maximal"),
        ("t sub [u, »V].", "illegal variable"),
        ("t sub [u, »a_ v].", "a_"),
        ("»a_ t sub [u, v].", "a_"),
        ("bot cons noun.", "bot has constraints"),
        ("noun cons case:case.  noun cons case:nominative.", "multiple constraint"),
    ],
)
def test_signature_error(addition, pattern):
    assert_reported("error", addition, pattern)


@pytest.mark.parametrize(
    ("addition", "pattern"),
    [
        ("he ---> (noun, case:»nominativ).", "type nominativ.*did you mean nominative"),
        ("čovjek ---> (noun, »caes:nominative).", "feature caes.*did you mean case"),
        ("sentence *--> [\n  noun,\n  »vreb].", "type vreb.*did you mean verb"),
        ("»nuon covers front.", "type nuon.*did you mean noun"),
        ("front covered_by »sentense.", "type sentense.*did you mean sentence"),
        ("compacts([»sentense]).", "type sentense.*did you mean sentence"),
        ("he ---> (noun, [case] == [»kase]).", "feature kase.*did you mean case"),
        ("subject macro noun.  he ---> @ subjekt.", "macro subjekt.*did you mean subject"),
        ("he ---> (noun, »3 + 4).", "ill.formed"),
        ("he ---> (noun, verb).", "unsatisfiable.*he"),
        ("he ---> (verb, case:nominative).", "unsatisfiable.*he"),
        ("sentence *--> [verb, {»shell(ls)}].", "shell/1"),
        ("helper(a).  sentence *--> [verb, {»helpre(a)}].", "helpre/1.*did you mean helper"),
        ("he ---> »(noun.", "never closed"),
        (":- [»missing].", "missing"),
    ],
)
def test_description_error(addition, pattern):
    assert_reported("error", addition, pattern)


@pytest.mark.parametrize(
    ("addition", "pattern"),
    [
        ("»clause <<-- matrix.", "multiple <<-- declarations for clause"),
        ("matrix -->> clause.\n»matrix -->> clause.", "multiple -->> declarations for matrix"),
        ("»matrix matched_by cat.", "multiple matched_by declarations for matrix"),
        ("sentence <==> matrix.", "multiple matched_by declarations for matrix"),
        ("front covered_by noun.\nnoun <--> front.", "multiple covered_by declarations for front"),
        ("compacts([noun]).\n»compacts([verb]).", "multiple compacts"),
        ("verb matches »secnod.", "secnod.*did you mean second"),
        ("sentence *--> [verb, {1 covers »frnot}].", "frnot.*did you mean front"),
        ("t sub [u, v].  oh ---> u.", "oh.*field|field.*oh"),
        ("t sub [u, v].\n»u *--> [noun, verb].", "never|unreachable"),
        ("sentence *--> [(noun, case:»Case), verb].", "Case.*once|singleton.*Case"),
        ("p paradigm [1 ---> noun, 1+s ---> »verb].  cat inflects p ---> noun.", "no entry of this paradigm fits"),
        ("r lex_rule noun **> case:(noun, verb) morphs X becomes X.", "unsatisfiable"),
        ("r === noun lex_rule (noun, verb).", "unsatisfiable"),
        ("guess(_+s) ---> (noun, verb).", "unsatisfiable"),
        ("compound(_+_) ---> (verb, case:nominative).", "unsatisfiable"),
        ("f drops (noun, verb) if edge(1).", "unsatisfiable"),
        ("»phrase topo [left, right].", "region phrase is linked to no field"),
        ("np(C) macro (noun, case:C).\n»sentence *--> [@np(verb), verb].", "calls the macro at grammar.pl:13"),
        ("»Jan ---> noun.", "every word; write 'Jan'"),
        ("»'New York' ---> noun.", "split at spaces"),
        ("»sentence --> [verb].", "skipped as a DCG rule"),
        ("t sub [u].", "unary branch from t to u"),
        ("verb intro [form: a_ finite].", "ground"),
    ],
)
def test_warning(addition, pattern):
    assert_reported("warning", addition, pattern)


@pytest.mark.parametrize(
    ("line", "pattern"),
    [
        ("clause <<-- matrix.", "no linking rules"),
        ("matrix matched_by sentence.", "no matched_by rules"),
        ("she ---> (noun, case:nominative).\nruns ---> verb.", "no lexicon"),
    ],
)
def test_missing_part(line, pattern):
    assert any(pattern in each.message.lower() for each in diagnostics(SOUND.replace(line, "")))


@pytest.mark.parametrize(
    ("addition", "pattern"),
    [
        ("»noun matches front ; second.", "either side of matches in parentheses"),
        ("»noun, case:nominative covers front.", "either side of covers in parentheses"),
        ("»short(a), short(b).", "is a dot missing"),
        ("sentence *--> [noun, verb, {»cost(-1)}].", "zero or more"),
    ],
)
def test_slip(addition, pattern):
    assert_reported("error", addition, pattern)


def test_a_listed_word_without_a_reading_is_not_its_own_nearest():
    result = load_text(SOUND + "he ---> noun :- sentence_final.").analyse("he runs")
    assert result.message == "Can't recognise the word he. It is listed, but no entry for it holds here."


def test_vowel_signs_belong_to_their_word():
    parser = load_text(SOUND + "लड़कियाँ ---> noun.  दौड़ती ---> verb.")
    assert parser.analyse("„लड़कियाँ“ दौड़ती।").to_dict()["status"] == "ok"
    assert parser.analyse("किताबें, runs").unknown == ["किताबें"]


def test_an_underscore_marks_a_variable_as_meant_to_be_single():
    assert list(diagnostics(SOUND + "sentence *--> [(noun, case:_Case), verb].")) == []


def test_a_grammar_with_no_signature_gets_one_and_a_warning():
    text = SOUND[SOUND.index("clause topo") :] + "her ---> (noun, case:accusative)."
    assert ["signature" in warning.message for warning in diagnostics(text)] == [True]
    assert bracketings(text, "she runs") == ["(sentence (noun 0=she) (verb 1=runs))"]
    assert bracketings(text, "her runs") == []


def test_one_run_reports_errors_of_every_stage_in_file_order():
    faults = ["he ---> nuon.", "it ---> (noun.", "phrase topo [].", "sentence *--> [verb, {1 < 2}].", "compacts(a)."]
    errors = [each for each in diagnostics(SOUND + "\n".join(faults)) if each.severity == "error"]
    assert [error.line - SOUND.count("\n") for error in errors] == [1, 2, 3, 4, 5]


def test_an_error_in_an_included_file_names_that_file(tmp_path):
    (tmp_path / "main.pl").write_text(SOUND + ":- [words].\n")
    (tmp_path / "words.pl").write_text("\nhe ---> nuon.\n")
    with pytest.raises(tgc.CompileError, match=r"words\.pl:2:9: error"):
        tgc.topo_compile(tmp_path / "main.pl", tmp_path / "out.py")


def test_a_failed_compilation_leaves_the_output_alone(tmp_path):
    (tmp_path / "bad.pl").write_text(SOUND + "he ---> nuon.\n")
    (tmp_path / "out.py").write_text("the last good parser")
    run = run_tgc("compile", "bad.pl", "-o", "out.py", cwd=tmp_path)
    assert (run.returncode, run.stdout) == (2, "")
    assert "bad.pl:13:9: error" in run.stderr
    assert "Traceback" not in run.stderr
    assert {path.name for path in tmp_path.iterdir()} == {"bad.pl", "out.py"}
    assert (tmp_path / "out.py").read_text() == "the last good parser"


def test_warnings_do_not_stop_a_compilation(tmp_path):
    (tmp_path / "g.pl").write_text(SOUND + "clause <<-- matrix.\n")
    [warning] = tgc.topo_compile(tmp_path / "g.pl", tmp_path / "out.py")
    assert (warning.severity, warning.line, warning.column) == ("warning", 13, 1)
    assert bracketings(tgc.load(tmp_path / "out.py"), "she runs") == ["(sentence (noun 0=she) (verb 1=runs))"]
