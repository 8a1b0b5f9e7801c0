"""Where costs of fields depend on each other, ranking may turn rough. That never changes the set of parses."""

from helpers import bracketing

from tgc.loading.load import load_text

# Each phrase looks cheap, since it could stand in `cheap`; but only one can.
GRAMMAR = """
bot sub [s, x, y, a].
r topo [dear*, {cheap}, dear*].   r <<-- matrix.   matrix matched_by s.
q topo [k, l+].   q <<-- (cheap ; dear).   q matched_by y.
a matches (k ; l ; cheap ; dear).   a ---> a.
dear costs 3.   l costs 1.
x *--> [a].   y *--> [a, a+, {1 < 2}].
s *--> [(x ; y)+, {compacts(0)}].
"""


def parses_with(patience):
    parser = load_text(GRAMMAR)
    parser.PATIENCE = patience
    return list(parser.parse("a " * 7))


def test_impatience_keeps_every_parse_and_says_that_the_order_is_rough():
    exact, rough = parses_with(10**6), parses_with(0)
    assert [parse.cost for parse in exact] == sorted(parse.cost for parse in exact)
    assert not any("roughly_ranked" in parse.to_dict() for parse in exact)
    assert [parse.cost for parse in rough] != [parse.cost for parse in exact]
    assert rough[-1].to_dict()["roughly_ranked"] is True
    trees = [sorted(bracketing(parse.to_dict()["tree"]) for parse in parses) for parses in (exact, rough)]
    assert trees[0] == trees[1]
