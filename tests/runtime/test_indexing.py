"""Clause indexing skips the clauses that cannot fit, and keeps the others in their order."""

import pytest

from tgc.compiler.stages import compile_text
from tgc.runtime.model.categories import Categories
from tgc.runtime.support.limits import Budget

GRAMMAR = """bot sub [low, high, pair].  pair intro [left:bot, right:bot].  fun mark(+,+,-).
    mark(low, (a_ any), (a_ first)) if true.
    mark(_, (X, (a_ k7)), X) if true.
    mark(high, (a_ _), (a_ open)) if true.
    mark(high, (a_ 3), (a_ number)) if true.
    mark(high, (a_ f(_)), (a_ compound)) if true.
""" + "".join(f"mark(low, (a_ k{n}), (a_ v{n})) if true.\n" for n in range(400))


@pytest.mark.parametrize(
    ("kind", "key", "results"),
    [
        ("low", "k399", ["v399"]),
        ("bot", "k7", ["k7", "open", "v7"]),
        ("high", 3, ["open", "number"]),
        ("high", 3.0, ["open"]),
        ("high", ("f", "x"), ["open", "compound"]),
        ("low", "unlisted", []),
    ],
)
def test_an_atom_in_any_argument_selects_the_clauses(kind, key, results):
    grammar = compile_text(GRAMMAR + "w ---> pair.").trial.grammar
    m, failures = Categories(grammar).machine(Budget()), []
    m.on_clash = lambda _, clash: failures.append(clash)
    result = m.new()
    goal = (grammar.interpreter.functions["mark", 2], (m.new(kind), m.build(key), result))
    assert [m.sort(result)[0] for _ in m.solve(goal)] == results
    assert len(failures) <= 1
