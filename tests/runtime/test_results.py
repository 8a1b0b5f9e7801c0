"""Results: between processes, as text where trees print alike, and within the time limit."""

import copy
import json
import pickle

import pytest
from cli_support import ENDLESS, GRAMMAR
from helpers import ROOT, parser_for, run_python

import tgc
from tgc.runtime.support.writing_time import cut_to_time_limit

POOL = """
import functools, multiprocessing, sys
import tgc

@functools.cache
def parser():
    return __import__("g_c") if sys.argv[1] == "import" else tgc.load(sys.argv[1])

def work(sentence):
    return parser().analyse(sentence)

def fail(sentence):
    return list(parser().parse(sentence))

if __name__ == "__main__":
    parser()
    with multiprocessing.Pool(1) as pool:
        print([result.status for result in pool.map(work, ["Er läuft.", "Er er."])])
        try:
            pool.map(fail, ["Er xqz."])
        except parser().UnknownWordError as error:
            print(error.words)
"""


@pytest.mark.parametrize("how", ["import", "g_c.py"])
def test_results_and_errors_come_back_from_a_pool(tmp_path, how):
    (tmp_path / "g.pl").write_text(GRAMMAR, encoding="utf-8")
    tgc.topo_compile(tmp_path / "g.pl", tmp_path / "g_c.py")
    (tmp_path / "pool.py").write_text(POOL, encoding="utf-8")
    assert run_python("pool.py", how, cwd=tmp_path).stdout == "['ok', 'no_parse']\n['xqz']\n"


@pytest.mark.parametrize("sentence", ["er läuft oft hier", "er xqz"])
def test_a_pickled_result_says_the_same(sentence):
    result = parser_for(GRAMMAR).analyse(sentence, fragments=True)
    for again in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
        assert (again.to_dict(), again.to_text(), again.positions) == (
            result.to_dict(),
            result.to_text(),
            result.positions,
        )
        assert [parse.cost for parse in again.parses] == [parse.cost for parse in result.parses]


def test_a_pickled_error_keeps_its_limit():
    parser = parser_for(GRAMMAR)
    with pytest.raises(parser.LimitError) as raised:
        list(parser.parse("er läuft", max_words=1))
    again = pickle.loads(pickle.dumps(raised.value))
    assert (str(again), again.limit) == (str(raised.value), "max_words")


def test_trees_that_print_alike_say_where_they_differ():
    grammar = GRAMMAR.replace("[(np, case:nom), v]", "[np, v]") + "es ---> (np, case:(nom ; acc))."
    text = parser_for(grammar).analyse("es läuft").to_text()
    assert text.endswith('\nThe same tree as parse 1, but np "es" has case acc, not nom.')


@pytest.mark.parametrize("sentence", (ROOT / "tests/faults/files/twin-trees.txt").read_text("utf-8").splitlines())
def test_no_two_german_parses_print_alike(sentence):
    blocks = tgc.load("german").analyse(sentence).to_text().split("\n\n")
    assert len(set(blocks)) == len(blocks) > 1


def test_a_list_that_a_limit_has_cut_says_so():
    result = parser_for(GRAMMAR).analyse(ENDLESS, max_parses=0, timeout=0.2)
    assert (result.status, json.loads(result.to_json())["more"]) == ("limit", bool(result.parses))


def test_only_what_can_be_written_in_time_is_kept():
    result = parser_for(GRAMMAR).analyse("er läuft" + " oft" * 4, max_parses=0)
    cut_to_time_limit(result, 1e6, type(result).to_text)
    assert (result.status, len(result.parses), result.more) == ("ok", 24, False)
    cut_to_time_limit(result, 1e-9, type(result).to_text)
    assert (result.status, len(result.parses), result.limit) == ("limit", 10, "timeout")
    assert result.to_text().endswith("The list is cut: there may be more parses than these 10.")
