"""Previews and their shortcut change no parse: random grammars with principles, parsed with them and without."""

import json
import random

import pytest

from tgc.compiler.stages import compile_text
from tgc.runtime.parser import Parser
from tgc.runtime.rules import ordered, preview

COMMON = """bot sub [list, value, sign].  list sub [e_list, ne_list].  ne_list intro [hd:bot, tl:list].
    value sub [low, high].  low sub [a, b].  high sub [b, c].  high intro [mark:bot].
    sign sub [word, phrase] intro [f:value, g:value, needs:list, phon:list].
    phrase sub [one, two] intro [dtrs:list, head:sign, other:sign].
    fun join(+,+,-).
    join(X, Y, Z) if when((X = (e_list ; ne_list) ; Z = (e_list ; ne_list)), join_now(X, Y, Z)).
    join_now([], Y, Y) if true.
    join_now([H|X], Y, [H|Z]) if join(X, Y, Z).
    first(a, a) if !.
    first(_, c) if true.
    near(a, b) if true.
    near(X, X) if true.
    spelt forall W ---> S do S = phon:[(a_ W)].
    phrase *> (phon:join(P, Q), dtrs:[phon:P, phon:Q]).
    phrase *> (head:H, other:O, (dtrs:[H, O] ; dtrs:[O, H])).
"""
PRINCIPLES = [
    "{type} *> (f:F, head:f:F).",
    "{type} *> (g:G, (head:g:G ; other:f:G)).",
    "{type} *> (head:H, (dtrs:[H, _], f:{value} ; dtrs:[_, H], g:{value})).",
    "{type} *> (head:(word ; phrase), other:f:({value} ; {value})).",
    "{type} *> (head:{type} ; other:word, cost(1)).",
    "{type} *> (needs:Rest, head:needs:join(Rest, [F]), other:f:F).",
    "{type} *> needs:([] ; [_]).",
    "({type}, head:f:{value}) *> other:g:({value} ; {value}).",
    "{type} *> (head:f:F, other:f:(=\\= F)).",
    "{type} *> (head:f:F, g:G) goal near(F, G).",
    "{type} *> (head:f:F, g:G) goal first(F, G).",
    "{type} *> (other:g:G, f:F) goal when(G = low, first(G, F)).",
    "{type} *> (head:g:G, other:g:F) goal (\\+ G = F).",
    "high *> mark:(list ; e_list).",
    "word *> (f:low ; g:low).",
]
RULES = [
    "rule (one, dtrs:[A, B]) ===> cat> A, cat> B.",
    "rule (two, dtrs:[A, B]) ===> cat> A, cat> (B, f:{value}).",
    "rule (two, dtrs:[A, B], head:A) ===> cat> (A, g:G), cat> (B, (f:G ; g:G)).",
    "rule (one, dtrs:[A, B], g:G) ===> cat> (A, f:F), cat> B, goal> near(F, G).",
    "rule (one, dtrs:[A, B]) ===> cat> (A, f:F), cat> (word, g:F), cat> B.",
]


def random_grammar(seed):
    chance = random.Random(seed)

    def filled(text):
        for slot, choices in (("{type}", ["phrase", "one", "two"]), ("{value}", ["a", "b", "c", "low", "high"])):
            while slot in text:
                text = text.replace(slot, chance.choice(choices), 1)
        return text

    rules = [f"r{number} {rule}" for number, rule in enumerate(chance.sample(RULES, 2))]
    entries = [f"{word} ---> (word, f:{{value}}, needs:{chance.choice(['[]', '[{value}]', 'list'])})." for word in "xy"]
    return filled("\n".join([COMMON, *chance.sample(PRINCIPLES, 3), *rules, *entries]))


def parses(grammar):
    parser = Parser(grammar)
    sentences = [list(words) for words in ("xx", "xy", "yx", "yy")]
    if len(list(parser.parse(["x", "y"]))) < 5:
        sentences.append(["x", "y", "x"])
    return [sorted(json.dumps(parse.to_dict()) for parse in parser.parse(words)) for words in sentences]


@pytest.mark.parametrize("seed", range(20))
def test_previews_change_no_parse(seed, monkeypatch):
    grammar = compile_text(random_grammar(seed)).trial.grammar
    monkeypatch.setattr(preview, "_ASKED_OFTEN", 2 + seed % 3)
    previewed = parses(grammar)
    monkeypatch.setattr(ordered, "_has_principles", lambda grammar: False)
    assert previewed == parses(grammar)


def test_a_cut_prunes_as_in_the_rules_own_order():
    """`first/2` commits to `a` if its principle runs before the one that brings the head's value."""
    principles, counts = ["one *> (g:F, head:f:F).", "one *> g:G goal when(G = value, first(G, _))."], []
    for first, second in (principles, principles[::-1]):
        text = f"{COMMON} {first} {second} r {RULES[0]}  x ---> (word, f:a).  y ---> (word, f:c)."
        counts.append([len(trees) for trees in parses(compile_text(text).trial.grammar)[:4]])
    assert sorted(counts) == [[2, 1, 1, 0], [2, 2, 2, 2]]
