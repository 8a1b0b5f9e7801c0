"""A grammar is a Prolog program: declarations have bodies, directives have tests, and macro heads unify."""

import pytest
from ale_support import LISTS, errors, load_files, remarks, roots, satisfiers

import tgc
from tgc.compiler.stages import compile_text
from tgc.loading.load import load_text

SMALL = "bot sub [a, b, c].\n"
KINDS = f"""{LISTS}
bot sub [list, kind, item].  kind sub [act, thing].  act sub [loud, soft].
item sub [word, phrase] intro [kind:kind, tag:(a_ _)].
"""


def word(kind="kind", tag="a_"):
    return f"word(kind:{kind}, tag:{tag})"


def tags(grammar, sentence):
    return [root.partition("tag:")[2][:-1] for root in roots(grammar, sentence)]


def kinds(grammar, sentence):
    return [root.partition("kind:")[2].partition(",")[0] for root in roots(grammar, sentence)]


class TestDeclarationsWithBodies:
    def test_types_and_features(self):
        grammar = """colour(red). colour(blue).
            (colour sub Colours) :- findall(C, colour(C), Colours).
            (thing intro Features) :- findall(F:bot, colour(F), Features).
            ext(Colours) :- setof(C, colour(C), Colours).
            w ---> red:blue, blue:(=\\= blue, (red ; blue))."""
        assert roots(grammar, "w") == ["thing(red:blue, blue:red)"]

    def test_a_constraint_is_asked_for_each_type_and_adds_to_a_written_one(self):
        grammar = KINDS + "(T cons tag:(a_ T)) :- T \\== item, sub_type(item, T).  word cons kind:act.  w ---> word."
        assert roots(grammar, "w") == [word("act", "'word'")]

    def test_principles(self):
        grammar = KINDS + "(kind:K *> tag:(a_ K)) :- sub_type(kind, K), maximal(K).  w ---> word, kind:(soft ; act)."
        assert roots(grammar, "w") == [word("act"), word("soft", "'soft'")]

    def test_a_relation_made_from_the_types_within_a_function_a_macro_and_a_principle(self, tmp_path):
        grammar = load_files(
            tmp_path,
            theory=KINDS + ":- [lib/negation].  word *> kind: @non(act).  w ---> word, kind:(loud ; thing ; kind).",
            lib__negation="""refuse if prolog(fail).
                (not_type((a_ Name), X) if when(X = Name, refuse)) :- type(Name).
                fun not_type(+, -).
                non(Type) := not_type(a_ Type).""",
        )
        assert kinds(grammar, "w") == ["kind", "thing"]

    def test_functions_empty_categories_and_rules_with_compound_names(self):
        grammar = f"""{KINDS}
            (name_of(K) +++> a_ K) :- immed_subtypes(act, Ks), member(K, Ks).
            (empty (word, kind:K)) :- K = thing.
            (join(K) rule (phrase, tag:name_of(A)) ===> cat> (word, kind:(A, K)), cat> kind:thing) :- maximal(K),
                sub_type(act, K).
            only forall join(loud) rule phrase do fail.
            w ---> word, kind:act."""
        parses = load_text(grammar).parse("w", root="phrase")
        assert [(p.to_dict()["tree"]["rule"], p.to_dict()["tree"]["features"]["tag"]) for p in parses] == [
            ("join(soft)", {"atom": "soft"})
        ]

    def test_lexical_rules_apply_to_the_entries_of_a_body(self):
        grammar = f"""{KINDS}
            verb(hum, soft).  verb(roar, loud).  ending(s, present).  ending(ed, past).
            Word ---> word, kind:Kind, tag:(a_ stem) :- verb(Word, Kind).
            (Tag lex_rule (kind:K, tag:(a_ stem)) **> (word, kind:K, tag:(a_ Tag)) morphs X becomes (X, End)) :-
                ending(End, Tag)."""
        assert roots(grammar, "roared") == [word("loud", "'past'")]
        assert roots(grammar, "hums") == [word("soft", "'present'")]

    def test_an_entry_whose_words_cannot_be_listed_stays_open_with_a_warning(self):
        grammar = SMALL + "r lex_rule a **> b morphs X becomes (X, s).  v ---> a.  W ---> c :- \\+ W = v, W \\== vs."
        assert roots(grammar, "other") == ["c"] and roots(grammar, "v") == ["a"]
        assert any("lexical rules do not apply to this entry" in remark for remark in remarks(grammar))

    def test_a_body_may_give_a_feature_a_macro_or_trales_entry(self):
        grammar = f"""{KINDS} m macro word.
            u ---> @M, F:soft :- M = m, introduce(F, item), approp(F, word, kind).
            (W ~~> word, tag:(a_ W)) :- member(W, [x, y])."""
        assert roots(grammar, "u") == [word("soft")] and tags(grammar, "y") == ["'y'"]

    def test_a_body_may_call_other_declarations_and_goals_in_variables(self):
        grammar = f"""{SMALL} w ---> a.  twice(G, X, Z) :- call(G, X, Y), Goal =.. [G, Y, Z], Goal.
            longer(X, Y) :- atom_concat(X, x, Y).
            (V ~~> D) :- (W ---> D), maplist(twice(longer), [W], [V]), write(V), nl."""
        assert roots(grammar, "wxx") == ["a"] and remarks(grammar) == []

    def test_a_predicate_may_have_the_name_of_a_declaration(self):
        grammar = SMALL + "empty(X) :- X = [].  rule(X, Y) :- X = Y.  w ---> T :- empty([]), rule(T, b)."
        assert roots(grammar, "w") == ["b"]

    def test_a_declaration_may_be_written_without_its_operator(self):
        grammar = SMALL + "if(p(T), true) :- T = b.  empty(T) :- T = c.  r rule X ===> cat> a, cat> c, goal> p(X)."
        assert roots(grammar + "  w ---> a.", "w") == ["a", "b"]
        assert "write cons between its arguments" in "".join(remarks(SMALL + "w ---> a.  cons(T, bot) :- T = a."))

    def test_dcg_rules_run_at_compile_time_and_in_goals(self):
        grammar = f"""{SMALL} vowel --> "a" ; "o".
            syllables(0) --> [].  syllables(N) --> \\+ vowel, [_], vowel, !, syllables(M), {{ N is M + 1 }}.
            has(Word, N) :- atom_codes(Word, Codes), phrase(syllables(N), Codes).
            (W ~~> a) :- member(W, [toto, tota, tot, ta]), has(W, 2).
            W ---> b :- has(W, 1)."""
        assert [roots(grammar, word) for word in ("tota", "ta", "ko")] == [["a"], ["b"], ["b"]]

    def test_a_macro_with_a_body_is_unknown_to_a_description_given_while_parsing(self):
        parser = load_text(SMALL + "(m(X) macro a) :- X == 1, !.  m(_) macro b.  w ---> @m(1).")
        with pytest.raises(parser.GrammarError, match="undefined macro m/1"):
            list(parser.parse("w", root="@m(1)"))

    @pytest.mark.parametrize(
        "entries",
        [
            "r lex_rule phrase **> word morphs X becomes X.\n"
            "W ---> word, kind:(act, K) :- member(W-K, [w-soft, v-thing]).",
            "w ---> word, kind:act, @sound(_S).  sound(hum) macro kind:soft.  sound(clang) macro kind:thing.",
        ],
    )
    def test_a_solution_that_is_unsatisfiable_gets_a_warning(self, entries):
        assert kinds(KINDS + entries, "w") == ["soft"]
        assert sum(remark.startswith("unsatisfiable lexical entry") for remark in remarks(KINDS + entries)) == 1

    def test_a_body_without_a_solution_gets_a_warning(self):
        assert "declares nothing" in remarks(SMALL + "w ---> a.  (a cons b) :- type(d).")[0]

    @pytest.mark.parametrize(
        ("clause", "message"),
        [
            ("(a cons b) :- typ(a).", "typ/1 (grammar.pl:2) is neither defined"),
            ("(a cons b) :- open(f, write, _).", "open/3"),
            ("(a sub Ts) :- findall(T, type(T), Ts).", "type/1 needs the signature"),
            ("(a cons X) :- X = f(X).", "cyclic or too large"),
            ("(a cons b) :- call(_).", "unbound"),
            ("(a cons T) :- T = d.", "undefined type d"),
            ("(a cons b) :- loop.  loop :- loop.", "does not end within the limit of 5000 steps, in loop/0"),
            ("(a cons b) :- again.  again.  again :- again.", "more than the limit of 50 solutions"),
        ],
    )
    def test_errors(self, clause, message, monkeypatch):
        monkeypatch.setattr("tgc.grammar.consulting.prover.MAX_STEPS", 5000)
        monkeypatch.setattr("tgc.grammar.consulting.prover.MAX_SOLUTIONS", 50)
        found = errors(SMALL + clause)
        assert found.startswith("2: ") and message in found


@pytest.mark.parametrize(
    ("goal", "answers"),
    [
        ("type(X), \\+ sub_type(kind, X), \\+ sub_type(list, X)", "bot, item, phrase, word"),
        ("sub_type(X, loud)", "act, bot, kind, loud"),
        ("sub_type(bot, a_ f(1)), \\+ type(nothing), \\+ feature(word), X = yes", "yes"),
        ("immed_subtypes(kind, X)", "[act, thing]"),
        ("imm_sub_type(X, loud)", "act"),
        ("(act sub X), non_a_type(act), \\+ non_a_type(a_ x)", "[loud, soft]"),
        ("sub_type(kind, X), maximal(X)", "loud, soft, thing"),
        ("unify_type(kind, act, X) ; unify_type(act, thing, X)", "act"),
        ("feature(X)", "hd, kind, tag, tl"),
        ("introduce(tag, X)", "item"),
        ("approp(X, word, a_ _)", "tag"),
        ("approps(ne_list, [hd:X, tl:list])", "bot"),
        ("extensional(X)", "soft"),
    ],
)
def test_the_predicates_on_the_signature_agree_at_compile_time_and_in_goals(goal, answers):
    grammar = f"""{KINDS} ext([soft]).  answers(All) :- findall(X, ({goal}), Xs), msort(Xs, All).
        (early ~~> tag:(a_ All)) :- answers(All).
        late ---> tag:(a_ All) goal prolog(answers(All))."""
    assert tags(grammar, "early") == tags(grammar, "late") == [f"'[{answers.replace(' ', '')}]'"]


class TestMacros:
    FIRST = KINDS + "first([F|_]) macro tag:(a_ F).\n"

    @pytest.mark.parametrize(
        "theory",
        [
            "w ---> word, @first(L) goal prolog(L = [x, y]).",
            "w ---> word, @outer(L) goal prolog(L = [x]).  outer(L) macro @first(L).",
            "w ---> word, @outer(L) goal prolog(L = [x]).  outer(L) := @first(L).",
            "w ---> word, @outer([x, y], act).  outer(L, K-kind) := kind:K, @first(L).",
            "w ---> word, @local.  local := @first(L) goal prolog(L = [x]).",
            "w ---> word, @shared(L) goal prolog(L = [x]).  shared([F|_]) := tag:(a_ F).",
            "w ---> word, f(a_ [x]).  f(a_ L) +++> @first(L).",
            "w ---> X, word goal p(X, a_ [x]).  p(@first(L), a_ L) if true.",
            "w ---> word.  word *> @first(L) goal prolog(L = [x]).",
            "w ---> word, @first(L) :- L = [x, y].",
            "w ---> word, @first(_), tag:(a_ x).",
            "w ---> word, @same(x, Y), tag:(a_ Y).  same(X, X) macro bot.",
        ],
    )
    def test_a_call_binds_the_callers_variable_wherever_it_stands(self, theory):
        assert tags(self.FIRST + theory, "w") == ["'x'"]

    @pytest.mark.parametrize(
        "use", ["w ---> word, @sound(S), tag:(a_ S).", "w ---> word.  word cons @sound(S), tag:(a_ S)."]
    )
    def test_clauses_that_bind_differently_are_alternatives(self, use):
        grammar = KINDS + "sound(hum) macro kind:soft.  sound(roar) macro kind:loud.\n" + use
        assert roots(grammar, "w") == [word("loud", "'roar'"), word("soft", "'hum'")]

    def test_a_recursive_macro_unrolls_a_list_and_gives_a_variable_its_first_clause(self):
        grammar = KINDS + "atoms([]) macro [].  atoms([X|Xs]) macro [a_ X | @atoms(Xs)]."
        assert satisfiers(grammar, "@atoms([x, y|_])") == ["['x', 'y']"]
        assert satisfiers(grammar, "[a_ L | @atoms(L)]") == ["['[]']"]

    def test_a_body_runs_for_each_call_and_its_cut_hides_later_clauses(self):
        grammar = f"""{KINDS}
            (named(W, K) := word, kind:K, tag:(a_ Tag)) :- atom(W), !, atom_concat(W, '_rel', Tag).
            named(_, _) := phrase.
            (Head macro kind:K) :- sub_type(act, K), atom_concat(is_, K, Head).
            w ---> @named(hum, act), @is_soft.  v ---> @named(1, act)."""
        assert roots(grammar, "w") == [word("soft", "'hum_rel'")]
        assert roots(grammar, "v") == ["phrase(kind:kind, tag:a_)"]

    @pytest.mark.parametrize(
        ("theory", "message"),
        [
            ("w ---> @first([]).", "no clause of macro first/1 fits"),
            ("w ---> @m(x, y).  m(X, X) macro bot.", "no clause of macro m/2 fits"),
            ("w ---> @m(x).  (m(X) macro bot) :- absent(X).", "m/1 cannot be expanded: absent/1"),
            ("w ---> @m(X), tag:(a_ X).  m([_|T]) macro @m(T).", "m is recursive or too large"),
        ],
    )
    def test_errors(self, theory, message):
        assert message in errors(self.FIRST + theory)


@pytest.mark.parametrize(
    "antecedent", ["K^(word, kind:K)", "K^kind:K", "[K, T]^(kind:K, tag:T)", "K^T^kind:K, tag:T", "@quantified(K)"]
)
def test_an_antecedent_may_quantify_its_variables(antecedent):
    grammar = KINDS + f"quantified(K) macro K^kind:K.  {antecedent} *> bot goal (K = soft).  w ---> word."
    assert kinds(grammar, "w") == ["soft"]


class TestDirectives:
    @pytest.mark.parametrize(
        ("directive", "loaded"),
        [
            (":- old_version -> [one] ; [two].", "b"),
            (":- \\+ old_version, [one].", "a"),
            (":- (environ(x, y), [one] ; [two]).", "b"),
            (":- chart_display, write(hello), [one].", "a"),
            ("dialect(two).  :- dialect(File), consult(File).", "b"),
            ("dialect(one).  :- (current_predicate(dialect/1) -> [one] ; [two]).", "a"),
            (":- (current_predicate(dialect, dialect(_)) -> [one] ; [two]).", "b"),
            (":- current_predicate(ale_flag/3) -> [one] ; [two].", "a"),
            (":- maplist(ensure_loaded, [one, two]).", "ab"),
            (":- forall(member(F, [o, tw]), (member(E, [ne, o]), atom_concat(F, E, N), known(N), [N])).", "ab"),
            ("setup(F) :- compile_gram(F).  :- setup(two).", "b"),
            (":- file_exists('three.pl') -> [three] ; file_exists('one.pl') -> [one].", "a"),
            (":- initialization((late(F), [F])).  late(two).", "b"),
            (":- assert(on(one)), assert(on(two)), retract(on(one)).  :- on(F), [F].", "b"),
            (":- assert(on(one)), asserta(user:on(two)).  :- on(F), [F].", "b"),
            (":- assert(on(one)), retractall(on(_)).  :- on(_) -> [one] ; [two].", "b"),
            (":- forall(member(T, [a, c]), assertz((w ---> T))).", "ac"),
            ("on(x).\n:- if(on(y)).\n:- [one].\n:- elif(on(x)).\n:- [two].\n:- endif.", "b"),
            (":- op(700, xfx, is_a).  user:term_expansion(W is_a T, [(W ---> T), (:- [one])]).  w is_a c.", "ac"),
        ],
    )
    def test_what_is_loaded(self, tmp_path, directive, loaded):
        theory = SMALL + "known(one). known(two).\n" + directive
        grammar = load_files(tmp_path, theory=theory, one="w ---> a.", two="w ---> b.  :- ensure_loaded(theory).")
        assert roots(grammar, "w") == list(loaded)

    @pytest.mark.parametrize(
        ("directive", "warning"),
        [
            (":- old_version -> true ; [absent].", "cannot find the file"),
            (":- current_predicate(old/0) -> true ; [absent].", "cannot find the file"),
            (":- once(setup), op(700, xfx, likes).", "fails after setup/0"),
            (":- X is foo + 1, lex_rule_depth(X).", "the rest of this directive is skipped"),
            (":- (environ(x, y) ; abort), lex_rule_depth(1).", "it reaches abort"),
            (":- subtest.", "not tested for subsumption"),
            ("term_expansion(v ---> _, _) :- hook.  v ---> a.", "term_expansion/2 cannot run: hook/0"),
            ("letter(X) --> [X] more.", "this clause of letter is skipped"),
            ("helper(X) :- X ==> Y, foo(Y).", "this clause of helper is skipped"),
        ],
    )
    def test_what_is_skipped_and_could_change_a_parse_gets_a_warning(self, tmp_path, directive, warning):
        warnings = compile_text(SMALL + "w ---> a.\n" + directive, folder=str(tmp_path)).warnings
        (found,) = [diagnostic for diagnostic in warnings if diagnostic.severity == "warning"]
        assert found.line == 3 and warning in found.message

    def test_a_syntax_error_in_a_predicate_that_a_goal_needs_is_an_error(self):
        assert errors(SMALL + "helper(a).\nhelper(X) :- X ==> b.\nw ---> T :- helper(T).").startswith("3: expected")


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("grüßt ---> a. % déjà\nsample([à, idée]).", None),
        ("grüßt ---> a.\nvoilà ---> a.", "2:1: error: the file is not UTF-8, and this is voilà only in some"),
        ("grüßt ---> T :- of(T, _).\nof(a, voilà).", "2:7: error: the file is not UTF-8"),
    ],
)
def test_an_unknown_encoding_matters_only_in_the_letters_that_are_used(tmp_path, text, problem, monkeypatch):
    monkeypatch.setattr("tgc.reader.codepages.choose", lambda *_, **__: None)
    (tmp_path / "theory.pl").write_bytes((text + "\n" + SMALL).encode("latin-1"))
    if problem is None:
        assert roots(tgc.load(tmp_path), "grüßt") == ["a"]
    else:
        with pytest.raises(tgc.CompileError, match=problem):
            tgc.load(tmp_path)
        assert roots(tgc.load(tmp_path, encoding="latin-1"), "grüßt") == ["a"]
