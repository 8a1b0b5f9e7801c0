"""Dependencies as arcs and as a table: every arc is true, and nothing collides."""

import json
import re
from itertools import combinations, pairwise
from random import Random
from xml.etree import ElementTree

import pytest
from picture_samples import AWKWARD, SHOWN, extraposed, failure, flat, scrambled

from tgc.cli.main import main
from tgc.formats import html, latex, svg
from tgc.formats.dependency_table import result_text
from tgc.formats.drawing.arcs import lay_out_arcs
from tgc.formats.drawing.picture import LABEL_SIZE

GRAMMAR = """bot sub [s, n, v].  r topo [f*, g].  r <<-- matrix.  matrix matched_by s.  n matches f.  v matches g.
s *--> [n, v, {2:head, 1:nsubj}].  a ---> n.  b ---> v."""


def with_arcs(result, heads, relations):
    result["parses"][0]["dependencies"] = [{"head": h, "relation": r} for h, r in zip(heads, relations, strict=True)]
    return result


def crossing():
    relations = ["nsubj", "aux", "det", "obj", "root", "nsubj", "acl"]
    return with_arcs(extraposed(), [4, 4, 3, 4, None, 6, 3], relations)


def laid_out(result):
    return lay_out_arcs(result["words"], result["parses"][0])


@pytest.mark.parametrize("seed", range(40))
def test_arcs_join_their_words_and_run_through_no_label_or_other_arc(seed):
    random, length = Random(seed), 1 + seed // 2
    order = random.sample(range(length), length)
    heads = {word: random.choice(order[:place]) if place else None for place, word in enumerate(order)}
    relations = random.choices(["cc", "obj", "nsubj:pass", "a_very_long_relation"], k=length)
    picture = laid_out(with_arcs(scrambled(random, length), [heads[word] for word in range(length)], relations))

    def word_under(x):
        return min(picture.words, key=lambda word: abs(word.x - x)).position

    assert len(picture.labels) == length
    for label in picture.labels:
        word = word_under(label.arrow[-1][0])
        ends = {word_under(label.strokes[0][0][0]), word_under(label.strokes[-1][-1][0])}
        assert (ends, label.node.label) == ({word, heads[word]} - {None}, relations[word])
    texts = [(a.x - a.width / 2, a.y - LABEL_SIZE, a.x + a.width / 2, a.y + 3) for a in picture.labels]
    lines = [
        [(*map(min, *ends), *map(max, *ends)) for stroke in label.strokes for ends in pairwise(stroke)]
        for label in picture.labels
    ]
    assert all(left >= 0 and top >= 0 and right <= picture.width for left, top, right, _ in texts)
    for some, others in combinations([*[[text] for text in texts], *lines], 2):
        assert not any(a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3] for a in some for b in others)


def test_only_a_non_projective_arc_is_marked():
    assert [label.node.label for label in laid_out(crossing()).labels if label.discontinuous] == ["acl"]


def test_a_relation_in_the_page_has_the_words_that_depend_on_its_word():
    nodes = html.page_data(crossing(), frozenset(), dependencies=True)["parses"][0]["nodes"]
    assert next(node["runs"] for node in nodes if node["label"] == "obj") == [(2, 4), (5, 7)]


def test_words_and_relations_stay_text():
    results = [with_arcs(flat(AWKWARD), [None, *range(len(AWKWARD) - 1)], AWKWARD), failure()]
    drawn = ElementTree.fromstring("".join(svg.render(results, dependencies=True)))
    assert [group[-1].text for group in drawn.iter() if group.get("data-node")] == SHOWN
    data = re.search(r'class="result">(.*?)</script>', "".join(html.render(results, dependencies=True)))[1]
    assert [node["label"] for node in json.loads(data)["parses"][0]["nodes"]] == SHOWN
    source = "".join(latex.render(results, dependencies=True))
    assert source.isascii() and "a\\b{$}" not in source
    assert [text in result_text(results[0]) for text in (AWKWARD[0], "\x1b", r"\x1b[2J")] == [True, False, True]


@pytest.mark.parametrize(
    "options", [["--format", "svg"], ["--format", "html"], ["--format", "latex"], [], ["--features"]]
)
def test_relations_are_shown_with_the_flag_and_only_with_it(tmp_path, capsys, options):
    (tmp_path / "g.pl").write_text(GRAMMAR)
    for flags in ([], ["--dependencies"]):
        assert main(["rec", str(tmp_path / "g.pl"), "a b", *options, *flags]) == 0
        assert ("nsubj" in capsys.readouterr().out) == bool(flags)
    assert main(["rec", str(tmp_path / "g.pl"), "a a b", "--fragments", "--dependencies", *options]) == 1
    assert "root" in capsys.readouterr().out
