"""The notations of docs/real-text.md."""

import pytest
from helpers import bracketing, bracketings, nodes, parser_for

import tgc

SIGNATURE = """
bot sub [cat, case, number, form].
case sub [nom, acc, dat, gen].  number sub [sg, pl].  form sub [inf, past, pastp].
cat sub [word, s, np].  word sub [n, det, v, adv, pn, mark].
n intro [case:case, number:number].  v intro [form:form].
"""
ROW = SIGNATURE + "row topo [f+, {g}].  row <<-- matrix.  matrix matched_by s.  word matches f.\n"
ANY_WORDS = ROW + "s *--> [word+].\n"
WORDS = "the ---> det.  dog ---> n.  runs ---> v.  now ---> adv.\n"


def readings(lexicon, sentence, at=0, **options):
    """The readings of one word, each as its type and its features' values in the features' alphabetical order."""
    result = parser_for(ANY_WORDS + lexicon).analyse(sentence, max_parses=0, **options)
    leaves = [parse.to_dict()["tree"]["children"][at] for parse in result.parses]
    return {" ".join([leaf["type"], *(v for _, v in sorted(leaf.get("features", {}).items()))]) for leaf in leaves}


def costs(text, sentence):
    return [parse.cost for parse in parser_for(text).parse(sentence)]


def test_a_variable_bound_by_the_body_is_read_as_a_description():
    lexicon = "case_of(him, (acc ; dat)).  case_of(he, nom).  W ---> (n, case:C) :- case_of(W, C)."
    assert readings(lexicon, "him") == {"n acc number", "n dat number"}
    assert readings(lexicon, "he") == {"n nom number"}


def test_an_atom_takes_the_term_as_it_is():
    text = ANY_WORDS + "pn intro [name: a_ _].  W ---> (pn, name: a_ W) :- atom_length(W, 3)."
    [parse] = parser_for(text).parse("nom")
    assert parse.to_dict()["tree"]["children"][0]["features"] == {"name": {"atom": "nom"}}


TAGGED = """
case_of('Nom', nom).  case_of('Acc', acc).
token(upos:('NOUN' ; 'PROPN'), 'Case':C) ---> (n, case:K) :- case_of(C, K).
token(xpos:'ART', lower:W) ---> (det, Cat) :- reading(W, Cat), !.
token(xpos:'ART') ---> pn.
token(lemma:go) ---> (v, form:past) :- feat('Tense', 'Past').
token(form:'NOW') ---> adv.
the ---> det.  the ---> adv.  dog ---> n.
"""


@pytest.mark.parametrize(
    ("token", "expected"),
    [
        ({"form": "x", "upos": "PROPN", "feats": "Case=Nom|Number=Sing"}, {"n nom number"}),
        ({"form": "x", "upos": "NOUN", "feats": "Case=Acc,Nom"}, {"n nom number", "n acc number"}),
        ({"form": "x", "upos": "NOUN", "feats": {"Case": "Acc"}}, {"n acc number"}),
        ({"form": "x", "upos": "NOUN", "feats": "_"}, set()),
        ({"form": "x", "upos": "VERB", "feats": "Case=Nom"}, set()),
        ({"form": "The", "xpos": "ART"}, {"det"}),
        ({"form": "x", "xpos": "ART"}, {"pn"}),
        ({"form": "went", "lemma": "go", "feats": "Tense=Past"}, {"v past"}),
        ({"form": "goes", "lemma": "go", "feats": "Tense=Pres"}, set()),
        ({"form": "NOW", "upos": "X"}, {"adv"}),
        ({"form": "Dog", "upos": "X"}, {"n case number"}),
        ({"form": "the", "upos": "NOUN", "feats": "Case=Nom"}, {"n nom number"}),
    ],
)
def test_token_entries(token, expected):
    assert readings(TAGGED, [token]) == expected


CONTEXT = """
x ---> det :- sentence_initial.   x ---> v :- sentence_final.   x ---> pn :- capitalised.
x ---> adv :- preceded_by(',').   x ---> mark :- followed_by('?').   x ---> n.   y ---> n.
"""


@pytest.mark.parametrize(
    ("sentence", "at", "expected"),
    [
        ("y x y", 1, set()),
        ("x y", 0, {"det"}),
        ("y x.", 1, {"v form"}),
        ("y X y", 1, {"pn"}),
        ("y, x y", 1, {"adv"}),
        ("y x, y", 1, set()),
        ("y x?", 1, {"v form", "mark"}),
    ],
)
def test_goals_that_see_the_context(sentence, at, expected):
    assert readings(CONTEXT, sentence, at) == expected | {"n case number"}


def test_a_placement_may_depend_on_the_context():
    text = ANY_WORDS + WORDS + "(adv matches g) :- preceded_by(','), !."
    assert [len(bracketings(text, each)) for each in ("dog, now", "dog, now runs", "dog now runs")] == [1, 0, 1]


def test_punctuation_is_dropped_unless_an_entry_names_it():
    dropped = parser_for(ANY_WORDS + WORDS).analyse("dog, runs!")
    assert (list(dropped.words), list(dropped.positions)) == (["dog", "runs"], [0, 2])
    assert list(parser_for(ANY_WORDS + WORDS + "',' ---> mark.").analyse("dog, runs!").words) == ["dog", ",", "runs"]
    tokens = [{"form": "dog"}, {"form": "-", "upos": "PUNCT"}, {"form": ".", "xpos": "$."}]
    assert list(parser_for(ANY_WORDS + WORDS + "token(upos:'PUNCT') ---> mark.").analyse(tokens).words) == ["dog", "-"]


MORPHOLOGY = """
umlaut(Stem, New) :- atom_concat(Front, Back, Stem), atom_concat(u, Rest, Back), !,
    atom_concat(Front, ü, Half), atom_concat(Half, Rest, New).
singular paradigm [1 ---> (number:sg, case:(nom ; acc)), (1+s ; 1+es) ---> (number:sg, case:gen)].
plural_er paradigm [singular, umlaut(1)+er ---> number:pl].
strong paradigm [1+en ---> form:inf, 2 ---> form:past, ge+3+en ---> form:pastp].
(buch ; kind) inflects plural_er ---> n.
([sing, sang, sung] ; [geh, ging]) inflects strong ---> v.
ei ---> n.  handbuch ---> pn.  tuch ---> (n, case:dat).  staubtuch ---> (n, case:gen).  stuch ---> adv.
compound(First+_Last) ---> n :- First \\== nicht.
guess(_+ung) ---> (n, number:sg) :- !.
guess(_+ier) inflects strong ---> v.
guess(_) ---> pn :- capitalised.
token(upos:'NOUN', lower:W) ---> Cat :- guessed_reading(W, Cat).
"""


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("buch", {"n nom sg", "n acc sg"}),
        ("buchs", {"n gen sg"}),
        ("kindes", {"n gen sg"}),
        ("bücher", {"n case pl"}),
        ("kinder", set()),
        ("singen", {"v inf"}),
        ("ging", {"v past"}),
        ("gesungen", {"v pastp"}),
        ("geen", set()),
        ("sing", set()),
    ],
)
def test_paradigms(word, expected):
    assert readings(MORPHOLOGY, word) == expected


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("Kochbücher", {"n case pl"}),
        ("handbuch", {"pn"}),
        ("feinstaubtuch", {"n gen number"}),
        ("halstuch", {"n dat number"}),
        ("mitsingen", set()),
        ("abbuch", set()),
        ("osterei", set()),
        ("nichtbuch", set()),
    ],
)
def test_compounds(word, expected):
    assert readings(MORPHOLOGY, word) == expected


@pytest.mark.parametrize(
    ("word", "expected"),
    [("Zeitung", {"n case sg"}), ("ung", set()), ("studieren", {"v inf"}), ("Anna", {"pn"}), ("anna", set())],
)
def test_guessing_is_on_request(word, expected):
    assert readings(MORPHOLOGY, word, guess=True) == expected
    assert parser_for(ANY_WORDS + MORPHOLOGY).analyse(word).status == "unknown_word"


def test_only_words_with_no_reading_are_guessed_and_marked():
    [parse] = parser_for(ANY_WORDS + MORPHOLOGY).parse("Bücher Kochbücher Anna", guess=True)
    assert [leaf.get("guessed", False) for leaf in parse.to_dict()["tree"]["children"]] == [False, False, True]


def test_a_token_entry_may_ask_the_guessing_rules():
    assert readings(MORPHOLOGY, [{"form": "Zeitung", "upos": "NOUN"}]) == {"n case sg"}


FILTERS = """
the ---> det.  that ---> (det ; adv).  walk ---> (pn ; v).  runs ---> v.  on ---> (mark ; adv).
no_verb_after_article drops v if all(-1, det).
article_first keeps det if edge(-1).
final_particle keeps mark if edge(1), \\+ some(-1, det).
"""


@pytest.mark.parametrize(
    ("sentence", "at", "expected"),
    [
        ("the walk", 1, {"pn"}),
        ("runs that walk", 2, {"pn", "v form"}),
        ("that walk", 1, {"pn"}),
        ("the runs", 1, {"v form"}),
        ("runs on", 1, {"mark"}),
        ("runs that on", 2, {"mark", "adv"}),
        ("runs on runs", 1, {"mark", "adv"}),
    ],
)
def test_filters(sentence, at, expected):
    assert readings(FILTERS, sentence, at) == expected


def test_filters_can_be_turned_off():
    assert readings(FILTERS, "the walk", 1, filters=False) == {"pn", "v form"}


NOUNS = WORDS + "he ---> (n, case:nom, number:sg).  him ---> (n, case:acc, number:sg).\n"
NOUNS += "us ---> (n, case:acc, number:pl).\n"


@pytest.mark.parametrize(
    ("daughters", "good", "bad"),
    [
        ("v, n?", ["runs", "dog runs"], ["dog", "dog dog runs"]),
        ("v, adv*", ["runs", "now " * 4 + "runs" + " now" * 4], ["now"]),
        ("v, adv+", ["now runs", "now runs now"], ["runs"]),
        ("v?, adv*", ["runs", "now"], ["dog"]),
        ("(n, case:acc, number:N)+, (n, case:nom, number:N)", ["he him him"], ["he us"]),
        ("v, (n, case:(C, C))*", ["runs he him us"], ["he"]),
        ("v, adv*, {2 < 1}", ["runs", "now now runs"], ["now runs now"]),
        ("v, adv?, n?, {2 << 1}", ["runs", "now runs dog"], ["now dog runs"]),
        ("v, n?, adv*, {found(2) ; found(3)}", ["runs dog", "runs now", "runs dog now"], ["runs"]),
        ("v, n?, adv*, {\\+ found(2) ; \\+ found(3)}", ["runs", "runs dog", "runs now"], ["runs dog now"]),
        ("v, ((n, case:C) goal (get_type(C, T), T == acc))*", ["runs him us"], ["runs him he", "runs dog"]),
    ],
)
def test_optional_and_repeated_daughters_give_one_flat_tree(daughters, good, bad):
    text = f"{ROW}{NOUNS}s *--> [{daughters}]."
    counts = {sentence: len(bracketings(text, sentence)) for sentence in good + bad}
    assert counts == dict.fromkeys(good, 1) | dict.fromkeys(bad, 0)


@pytest.mark.parametrize(
    ("clause", "cause"),
    [
        ("s *--> [v, adv*, {1 << 2}].", "repeated"),
        ("s *--> [v, adv?, {found(3)}].", "range"),
        ("dog ---> (n, cost(-1)).", "cost"),
        ("f costs many.", "cost"),
        ("f covered_by (s, cost(3)).", "cost"),
        ("plain paradigm [1 ---> n].  cat inflects plian ---> n.", "did you mean plain"),
        ("p paradigm [q].  q paradigm [p].  cat inflects p ---> n.", "itself"),
        ("odd drops v if near(1, det).", "all(Offset, D)"),
    ],
)
def test_misuse_is_a_compile_error(clause, cause):
    with pytest.raises(tgc.CompileError) as caught:
        parser_for(ANY_WORDS + WORDS + clause)
    assert any(cause in diagnostic.message for diagnostic in caught.value.diagnostics)


PHRASES = ROW + WORDS + "npr topo [detf, nf].  npr <<-- f.\n"


@pytest.mark.parametrize(
    ("clauses", "sentence", "expected"),
    [
        ("s *--> [n].", "dog", [0]),
        ("s *--> [n].  it ---> (n, (case:acc, cost(1.5) ; case:nom ; case:dat, cost(1))).", "it", [0, 1, 1.5]),
        ("s *--> [n].  it ---> (n, cost(3)).  it ---> (n, cost(2)).", "it", [2]),
        ("s *--> [n].  W ---> n :- atom_length(W, N), cost(N).", "kitten", [6]),
        ("s *--> [det, n, {1 << 2 ; cost(3)}].", "the dog", [0]),
        ("s *--> [det, n, {1 << 2 ; cost(3)}].", "dog the", [3]),
        ("s *--> [v, (adv, cost(2))*].", "now runs now", [4]),
        ("s *--> [v, adv, {2 matches g}].  (adv, cost(2)) matches g.", "runs now", [2]),
        ("s *--> [v, adv].  (adv, cost(2)) matches g.", "runs now", [0]),
        ("s *--> [np].  np *--> [n].  matrix matched_by (np, cost(5) ; s).", "dog", [0, 5]),
        ("s *--> [v, adv].  f costs 1.  row costs 10.", "runs now", [12]),
        ("s *--> [det, n].  det matches detf.  n matches nf.  f costs 5.  f:npr costs 4.", "the dog", [9]),
        ("s *--> [det, n].  det matches detf.  n matches nf.  f costs 3.  f:npr costs 4.", "the dog", [6]),
    ],
)
def test_costs(clauses, sentence, expected):
    assert costs(PHRASES + clauses, sentence) == expected


def test_the_best_of_very_many_parses_comes_first():
    text = ROW + "it ---> (n, (case:nom, cost(1) ; case:acc ; case:dat, cost(2))).\n"
    text += "s *--> [n].  s *--> [s, n, {1 << 2}]."
    result = parser_for(text).analyse(["it"] * 20, max_parses=22)
    assert [parse.cost for parse in result.parses] == [0] + [1] * 20 + [2]


CLAUSES = (
    SIGNATURE
    + WORDS
    + """
clause topo [vf, cf, mf*].  npr topo [detf, nf].  clause <<-- matrix.  npr <<-- (vf ; mf).
det matches detf.  n matches nf.  v matches cf.  adv matches mf.  matrix matched_by s.  np <==> npr.
np *--> [det, n].  s *--> [np, v].
"""
)


def fragments(sentence, **options):
    result = parser_for(CLAUSES).analyse(sentence, fragments=True, **options)
    [parse] = result.parses
    fields = parse.to_dict()["fields"]
    return result.status, bracketing(parse), [fields["label"], *(child["label"] for child in fields["children"])]


def test_fragments_leave_a_full_parse_alone():
    assert fragments("the dog runs") == ("ok", "(s (np (det 0=the) (n 1=dog)) (v 2=runs))", ["matrix", "clause"])


def test_fragments_keep_a_pheno_tree_that_spans_the_sentence():
    status, tree, fields = fragments("the dog runs now")
    assert (status, fields) == ("fragments", ["matrix", "clause"])
    assert tree == "(fragments (s (np (det 0=the) (n 1=dog)) (v 2=runs)) (adv 3=now))"


def test_fragments_around_an_unknown_word():
    status, tree, fields = fragments("the dog bites the dog")
    assert (status, fields[0], len(fields)) == ("fragments", "fragments", 4)
    assert tree == "(fragments (np (det 0=the) (n 1=dog)) (unknown 2=bites) (np (det 3=the) (n 4=dog)))"


def test_fragments_at_a_limit_hold_every_word_once():
    text = ROW + WORDS + "s *--> [n].  s *--> [s, s]."
    result = parser_for(text).analyse(["dog"] * 30, fragments=True, max_edges=2000)
    assert (result.status, result.limit) == ("fragments", "max_edges")
    tree = result.parses[0].to_dict()["tree"]
    assert sorted(node["yield"][0] for node in nodes(tree) if "word" in node) == list(range(30))
