"""Edges that are left out are never those of a parse."""

import random

import pytest
from helpers import parser_for
from reference.compare import check
from reference.random_grammars import random_grammar, random_sentences

from tgc.compiler.stages import compile_text
from tgc.runtime.parser import Parser
from tgc.runtime.support.errors import LimitError
from tgc.runtime.support.limits import DEFAULT_MAX_EDGES, Budget
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.pruning import LookaheadChart

GRAMMAR = """
bot sub [cat, case, frame].   case sub [non_dat, dat].   non_dat sub [nom, acc].
cat sub [s, np, v, conj].   np intro [case:case].   v intro [takes:frame].   frame intro [object:case].
clause topo [f, f+].   clause <<-- matrix.   matrix matched_by s.   (np ; v ; conj) matches f.
s *--> [(np, case:nom), (v, takes:object:acc), (np, case:acc ; conj)].
s *--> [np, conj, np].
she ---> (np, case:nom).   it ---> (np, case:non_dat).   him ---> (np, case:dat).   and ---> conj.
sees ---> (v, takes:object:acc).   helps ---> (v, takes:object:dat).
"""


@pytest.fixture(scope="module")
def parser():
    return Parser(compile_text(GRAMMAR).trial.grammar)


@pytest.mark.parametrize(
    ("word", "of_first_rule"),
    [("she", [1]), ("it", [1, 3]), ("him", []), ("sees", [2]), ("helps", []), ("and", [3])],
)
def test_the_quick_check_reads_alternatives_and_paths(parser, word, of_first_rule):
    parsing = parser.begin([word])
    parsing.look_up()
    [[(category, _)]] = parsing.readings
    may_fill = parsing.cache.rules.quick_check[category]
    assert [number for number, part in parser.grammar.rules[0].parts.items() if part.bit & may_fill] == of_first_rule


def test_a_rule_without_candidates_for_a_daughter_is_not_started(parser):
    def parses_and_rules(chart_class):
        charts = []
        parsing = parser.begin("she it sees")
        parsing.look_up()
        parsing.chart_class = lambda *given: charts.append(chart_class(*given)) or charts[0]
        found = [parse.to_dict() for parse in parsing.parses()]
        return found, {item.dotted.rule for cell in charts[0].cells if cell.active for item in cell.active.items.items}

    (all_parses, all_rules), (parses, rules) = parses_and_rules(Chart), parses_and_rules(LookaheadChart)
    assert parses == all_parses != []
    assert (all_rules, rules) == (set(parser.grammar.rules), {parser.grammar.rules[0]})


@pytest.mark.parametrize("seed", range(10))
def test_looking_ahead_gives_the_parses_of_the_reference(seed, monkeypatch):
    source = random.Random(seed)
    text = random_grammar(source)
    monkeypatch.setattr(parser_for(text), "_FEW_RULES", 0)
    assert check(text, random_sentences(source, longer=3), 1500)[0] is None


@pytest.mark.parametrize("rule", ["x *--> [a, x, {1 << 2, cost(1)}].", "x *--> [x, a, {1 << 2, cost(1)}]."])
def test_costs_are_bounded_in_trees_deeper_than_one_stretch(rule):
    deep = parser_for(f"""
        bot sub [x, a, b].   r topo [f, f+].   r <<-- matrix.   matrix matched_by x.   (a ; b) matches f.
        compacts([x]).   a ---> a.   b ---> b.   x *--> [b].   {rule}
    """)
    words = ["a"] * 200
    words.insert(200 if "[a" in rule else 0, "b")
    assert next(deep.parse(words)).cost == 200


def test_new_items_count_as_edges_but_not_against_a_low_limit():
    low, default, unlimited = Budget(max_edges=10), Budget(), Budget(max_edges=0)
    low.remember(1000)
    unlimited.remember(DEFAULT_MAX_EDGES)
    with pytest.raises(LimitError, match="--max-edges"):
        default.remember(DEFAULT_MAX_EDGES)
