"""Every built-in against SWI-Prolog, on the goals of `prolog_goals.txt`."""

import functools
import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from tgc.compiler.stages import compile_text
from tgc.grammar.built_ins import ON_TERMS, library
from tgc.grammar.meta import MAPPERS, REWRITES
from tgc.reader.parser import read_term
from tgc.reader.terms import VARIABLE, Source
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.store import Store
from tgc.runtime.support.errors import GrammarError
from tgc.runtime.support.limits import Budget

LINES = Path(__file__).with_name("prolog_goals.txt").read_text("utf-8").splitlines()
ROWS = [line for line in LINES if line and not line.startswith("%")]
OURS = [row.split(" %= ")[0] for row in ROWS]
THEIRS = [row.split(" %= ")[-1] for row in ROWS]

PROGRAM = r"""
age(ann, 7).  age(bob, 9).  age(cy, 7).
form(house, nom, _).  form(house, acc, _).
sample(X) :- member(X, [_, a, [], 1, 1.5, f(a), f(_), [a], [a|_], [a|b]]).
letter(X) :- member(X, [a, 'A', č, 'Č', '7', '_', ' ', '\n', '.', +]).
by_value(Order, _-A, _-B) :- compare(Order, A, B).
never(_, _, _) :- fail.
"""
SICSTUS = r"""
if(A, B, C) :- ( A *-> B ; C ).
otherwise.
simple(X) :- \+ compound(X).
nonmember(X, Xs) :- \+ memberchk(X, Xs).
nth(N, Xs, X) :- nth1(N, Xs, X).
nth(N, Xs, X, Rest) :- nth1(N, Xs, X, Rest).
remove_duplicates(Xs, Ys) :- list_to_set(Xs, Ys).
remove_dups(Xs, Ys) :- sort(Xs, Ys).
"""
RUNNER = r"""
main :- prompt(_, ''), read(Codes), Codes \== end_of_file, !, atom_codes(Text, Codes), answer(Text), nl, main.
main.
answer(Text) :-
    atom_to_term(Text, Goal, Bindings), msort(Bindings, Sorted),
    findall(Name, (member(Name=_, Sorted), \+ sub_atom(Name, 0, _, _, '_')), Names),
    maplist(value_in(Sorted), Names, Values),
    ( catch(findall(Values, Goal, Solutions), error(Error, _), (Error = existence_error(procedure, _), throw(Error)))
    -> write('['), foldl(show_solution, Solutions, '', _), write(']')
    ; write('"error"') ).
value_in(Bindings, Name, Value) :- memberchk(Name=Value, Bindings).
show_solution(Values, Comma, ',') :- write(Comma), term_variables(Values, Vs), show_all(Vs, Values).
show_all(Vs, Terms) :- write('['), foldl(show_next(Vs), Terms, '', _), write(']').
show_next(Vs, Term, Comma, ',') :- write(Comma), show(Vs, Term).
show(Vs, X) :- var(X), !, once((nth0(N, Vs, V), V == X)), format('{"variable":~d}', [N]).
show(_, X) :- number(X), !, write(X).
show(Vs, X) :- X =.. [Name|Args], atom_codes(Name, Codes), format('[~w,', [Codes]), show_all(Vs, Args), write(']').
"""


def read(goal):
    return read_term(Source("goal", goal + " "))


def shown(term):
    """A term that `show/2` has written, as text."""
    if isinstance(term, dict):
        return f"_{term['variable']}"
    if not isinstance(term, list):
        return repr(term)
    codes, arguments = term
    name = repr("".join(map(chr, codes)))
    return f"{name}({', '.join(map(shown, arguments))})" if arguments else name


def as_shown(m, node, variables):
    """A term on the heap, as `show/2` would write it."""
    sort = m.sort(node)
    if isinstance(sort, str):
        return {"variable": variables.setdefault(m.find(node), len(variables))}
    name, arity = sort
    return name if arity < 0 else [list(map(ord, name)), [as_shown(m, value, variables) for value in m.values(node)]]


@functools.cache
def compiled():
    clauses = []
    for number, goal in enumerate(OURS):
        names = sorted({part.name for part in read(goal).walk() if part.kind is VARIABLE and part.name[0] != "_"})
        clauses.append(f"table_row({number}, values({', '.join([*names, 'end'])})) :- {goal} .")
    trial = compile_text(PROGRAM + "t sub []. w ---> t :- table_row(-1, _).\n" + "\n".join(clauses)).trial
    row = min((name for name in trial.namespace if "table_row" in name and not name.startswith("_")), key=len)
    return trial.grammar.signature, trial.namespace[row]


def our_answer(number):
    signature, row = compiled()
    m = Machine(signature, Store(), Budget(max_steps=100_000))
    values, solutions = m.new(), []
    try:
        for _ in m.solve((row, (m.number(number), values))):
            variables = {}
            solutions.append([shown(as_shown(m, value, variables)) for value in m.values(values)[:-1]])
    except GrammarError:
        return "error"
    return solutions


def their_answers(folder):
    """`--traditional` gives the standard's lists and strings, which are SICStus's and ours."""
    (folder / "runner.pl").write_text(":- encoding(utf8).\n" + PROGRAM + SICSTUS + RUNNER, encoding="utf-8")
    done = subprocess.run(
        ["swipl", "--traditional", "-q", "-f", "none", "-g", "main", "-t", "halt", str(folder / "runner.pl")],
        input="".join(f"{list(map(ord, goal))}.\n" for goal in THEIRS),
        env={**os.environ, "LC_ALL": "C.UTF-8"},
        capture_output=True,
        text=True,
        timeout=120,
    )
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    assert len(answers) == len(ROWS), f"stopped at {THEIRS[len(answers)]}: {done.stderr}"
    return [answer if answer == "error" else [list(map(shown, values)) for values in answer] for answer in answers]


@pytest.mark.skipif(shutil.which("swipl") is None, reason="SWI-Prolog is not installed")
def test_every_goal_gets_the_answers_of_swi_prolog(tmp_path):
    differences = [
        f"{row}\n    ours:   {ours}\n    theirs: {theirs}"
        for number, (row, theirs) in enumerate(zip(ROWS, their_answers(tmp_path), strict=True))
        if (ours := our_answer(number)) != theirs
    ]
    assert not differences, "\n".join(differences)


def test_every_built_in_has_a_row():
    """TGC's own have no counterpart to compare with."""
    own = {("cost", 1), ("get_type", 2)}
    built_in = {key for key in (*ON_TERMS, *library(), *MAPPERS, *REWRITES) if not key[0].startswith("$")}
    called = {(part.name, len(part.args)) for goal in OURS for part in read(goal).walk()}
    assert len(built_in) > 140
    assert built_in - own - called == set()
