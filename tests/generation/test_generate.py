"""`generate` gives the strings that parse: all of them, shortest first, and it says why it stops."""

import json
import random
from itertools import islice

import pytest
from generation_support import check_generation, generated, is_small
from helpers import ROOT, parser_for, run_tgc
from reference.random_grammars import ROOTS, random_grammar

import tgc
from tgc.cli.main import main

CONFORMANCE = ROOT / "tests" / "conformance"
NAMES = list(json.loads((CONFORMANCE / "expected.json").read_text(encoding="utf-8")))
LISTS = "list sub [e_list, ne_list].   ne_list intro [hd:bot, tl:list].\n"

# Left recursion through a growing list, a particle whose meaning is no part of the sentence's, and a lexical rule.
HEAD_DRIVEN = f"""
bot sub [sign, meaning, name, number, list].   {LISTS}
sign sub [s, verbal, np, particle, adverb] intro [sem:meaning].
verbal intro [wants:list, number:number].   adverb intro [scope:meaning].
number sub [stem, sg].
meaning intro [name:name, roles:list].
name sub [ada, bob, wake, think, again, nothing].
semantics content.
content(sem:M, M) if true.

clause rule (s, sem:M) ===> cat> Subject, sem_head> (verbal, number:sg, wants:[Subject], sem:M).
complement rule (verbal, number:N, wants:(Rest, ne_list), sem:M) ===>
    sem_head> (verbal, number:N, wants:[Next|Rest], sem:M), cat> Next.
modified rule (verbal, number:N, wants:[S], sem:M) ===>
    cat> (verbal, number:N, wants:[S], sem:Inner), sem_head> (adverb, scope:Inner, sem:M).

third lex_rule (verbal, number:stem, wants:W, sem:M) **> (verbal, number:sg, wants:W, sem:M) morphs X becomes (X, s).

ada ---> (np, sem:(name:ada, roles:[])).
bob ---> (np, sem:(name:bob, roles:[])).
up ---> (particle, sem:name:nothing).
again ---> (adverb, scope:M, sem:(name:again, roles:[M])).
think ---> (verbal, number:stem, wants:[(s, sem:P), (np, sem:A)], sem:(name:think, roles:[A, P])).
wake ---> (verbal, number:stem, sem:(name:wake, roles:[A, B]),
           wants:([(np, sem:B), particle, (np, sem:A)] ; [particle, (np, sem:B), (np, sem:A)])).
"""
WAKES = "(name:wake, roles:[name:ada, name:bob])"

# The meaning is put together by a goal, which has a cut and a test.
BY_GOAL = f"""
bot sub [sign, colour, list].   {LISTS}
sign sub [word, row] intro [sem:list].
colour sub [red, blue].
semantics content.
content(sem:M, M) if true.
line topo [start, slot*].   line <<-- matrix.   matrix matched_by sign.   word matches (start ; slot).
(row, sem:M) *--> [(word, sem:A), (sign, sem:B), {{1 << 2, get_type(A, ne_list), joined(A, B, M)}}].
joined([], L, L) if !.
joined([X|Xs], L, [X|Ys]) if joined(Xs, L, Ys).
red ---> (word, sem:[red]).   blue ---> (word, sem:[blue]).   purple ---> (word, sem:[red, blue]).
"""
EMPTIES = f"""
bot sub [cat, list].   {LISTS}
cat sub [s, np, v, det, n].   v intro [takes:list].
clause rule s ===> cat> np, cat> (v, takes:Rest), goal> true, cats> Rest.
phrase rule np ===> cat> det, cat> n.
empty det.
the ---> det.   dogs ---> n.   bark ---> (v, takes:([] ; [np])).
"""
WORDS = """
bot sub [s, a, b, c].
line topo [one, two].   line <<-- matrix.   matrix matched_by s.
a matches one.   (b matches two) :- sentence_final, \\+ feat(form, shy).
s *--> [a, b].
W ---> a :- member(W, [listed, named]).
W ---> a :- atom_length(W, 9).
(cut ---> c) :- !.
cut ---> b.   shy ---> b.   plain ---> b.
"""


@pytest.mark.parametrize("name", NAMES)
def test_equals_all_strings_on_conformance_grammars(name):
    parser = parser_for((CONFORMANCE / f"{name}.pl").read_text(encoding="utf-8"))
    words = list(parser._grammar.lexicon.words)
    check_generation(parser, words, 3 if len(words) < 6 else 2)


def test_equals_all_strings_on_random_grammars():
    sentences = 0
    for seed in range(11):
        source = random.Random(seed)
        parser = parser_for(random_grammar(source))
        if is_small(parser):
            sentences += check_generation(parser, "abc", 3, source.choice([None, *ROOTS]))
    assert sentences > 30


def test_equals_all_strings_with_empty_categories_and_lists_of_daughters():
    assert check_generation(parser_for(EMPTIES), ["the", "dogs", "bark"], 5, "s") == 6


def test_equals_all_strings_with_heads():
    assert check_generation(parser_for(HEAD_DRIVEN), ["ada", "bob", "wakes", "up", "thinks"], 4, "s") == 8


@pytest.mark.parametrize("seed", [None, 1])
def test_a_meaning_gives_its_sentences_and_the_search_ends(seed):
    found, is_cut = generated(parser_for(HEAD_DRIVEN), f"(s, sem:{WAKES})", seed=seed)
    assert (sorted(found), is_cut) == (["ada wakes bob up", "ada wakes up bob"], False)


def test_a_deep_meaning_needs_no_search_through_other_sentences():
    meaning = WAKES
    for _ in range(5):
        meaning = f"(name:think, roles:[name:bob, {meaning}])"
    found, is_cut = generated(parser_for(HEAD_DRIVEN), f"(s, sem:{meaning})", max_edges=5000)
    assert sorted(found) == ["bob thinks " * 5 + end for end in ("ada wakes bob up", "ada wakes up bob")]
    assert not is_cut


def test_a_goal_can_take_a_meaning_apart():
    found, is_cut = generated(parser_for(BY_GOAL), "sem:[blue, red, blue]")
    assert (found, is_cut) == (["blue purple", "blue red blue"], False)


def test_words_are_those_that_the_parser_would_place():
    assert generated(parser_for(WORDS)) == (["listed plain", "named plain"], False)


def test_many_trees_for_few_strings():
    text = "bot sub [s]. pair rule s ===> cat> s, cat> s. a ---> s."
    assert generated(parser_for(text), max_length=14) == ([" ".join("a" * n) for n in range(1, 15)], True)


@pytest.mark.parametrize("seed", [None, 3])
def test_no_sentence_is_told_from_a_bound(seed):
    parser = parser_for(HEAD_DRIVEN)
    assert generated(parser, "(s, sem:(name:wake, roles:[name:ada]))", seed=seed) == ([], False)
    assert generated(parser, "(s, np)", seed=seed) == ([], False)
    assert generated(parser, "s", max_length=3, seed=seed) == ([], True)


@pytest.mark.parametrize("name", ["german", "croatian"])
def test_random_sentences_of_the_wide_grammars_parse(name):
    parser = tgc.load(ROOT / "grammars" / name)
    found = [sentence.text for sentence in islice(tgc.generate(parser, "s", seed=5, max_length=5), 3)]
    assert len(set(found)) == 3
    assert all(parser.analyse(text, root="s", max_parses=1).status == "ok" for text in found)


def test_a_seed_gives_the_same_sentences_in_every_process():
    def run(seed, hashing):
        grammar = ROOT / "grammars" / "translation" / "croatian.pl"
        return run_tgc("gen", grammar, "--seed", seed, "-n", 8, env={"PYTHONHASHSEED": hashing}).stdout

    assert len(run(1, "1").splitlines()) == 8
    assert run(1, "1") == run(1, "2") != run(2, "1")


def test_the_command(tmp_path, capsys):
    path = tmp_path / "g.pl"
    path.write_text(HEAD_DRIVEN, encoding="utf-8")

    def run(*arguments):
        return main(["gen", str(path), *arguments]), *capsys.readouterr()

    status, out, err = run(f"(s, sem:{WAKES})")
    assert (status, len(out.splitlines()), err) == (0, 2, "")
    assert run("(s, np)") == (1, "", "The grammar has no sentence that satisfies this description.\n")
    bound = "Stopped at the limit of 1 word (--max-length); there may be longer sentences.\n"
    assert run("s", "--max-length", "1") == (3, "", bound)
    assert len(run("s", "--random", "-n", "3")[1].splitlines()) == 3
    status, _, err = run("sentense")
    assert status == 2
    assert "sentense" in err
