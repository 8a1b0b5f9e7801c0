"""The geometry of pictures: nothing collides, whatever the trees."""

from itertools import combinations
from random import Random

import pytest
from picture_samples import extraposed, phrase, scrambled, word

from tgc.formats.drawing.layout import lay_out
from tgc.formats.drawing.measure import text_width
from tgc.formats.drawing.picture import FIELD_SIZE, LABEL_SIZE

SEEDS = range(40)


def picture_of(result):
    return lay_out(result["words"], result["parses"][0])


def random_picture(seed):
    return picture_of(scrambled(Random(seed), 1 + seed))


def area(label):
    return label.x - label.width / 2, label.y - LABEL_SIZE, label.x + label.width / 2, label.y + 4


def segments(label):
    for stroke in label.strokes:
        for (x1, y1), (x2, y2) in zip(stroke, stroke[1:], strict=False):
            yield min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)


def touch(a, b):
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


@pytest.mark.parametrize("seed", SEEDS)
def test_no_label_or_branch_touches_another(seed):
    picture = random_picture(seed)
    shapes = [(label.node.index, shape) for label in picture.labels for shape in (area(label), *segments(label))]
    assert not [(a, b) for (a, one), (b, other) in combinations(shapes, 2) if a != b and touch(one, other)]
    assert all(-0.01 <= left <= right <= picture.width + 0.01 and top >= 0 for _, (left, top, right, _) in shapes)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_branch_ends_just_above_each_daughter(seed):
    labels = random_picture(seed).labels
    for label in labels[1:]:
        points = [point for stroke in labels[label.node.parent].strokes for point in stroke]
        assert any(x == label.x and 0 < area(label)[1] - y < 3 for x, y in points)


@pytest.mark.parametrize("seed", SEEDS)
def test_boxes_nest_and_lie_under_exactly_their_words(seed):
    picture = random_picture(seed)
    words = [each for each in picture.words if each.position is not None]
    assert all(a.x + a.width / 2 < b.x - b.width / 2 for a, b in zip(words, words[1:], strict=False))
    for box in picture.boxes:
        under = [each.position for each in words if box.left < each.x < box.right]
        assert under == list(range(box.node.data["start"], box.node.data["end"]))
        assert text_width(box.node.label, FIELD_SIZE) < box.right - box.left
        inner = [picture.boxes[child] for child in box.node.children]
        assert all(a.right < b.left for a, b in zip(inner, inner[1:], strict=False))
        for child in inner:
            assert box.left < child.left and child.right < box.right
            assert box.top < child.top < child.bottom < box.bottom - FIELD_SIZE


def test_just_the_discontinuous_nodes_are_marked():
    assert [label.node.label for label in picture_of(extraposed()).labels if label.discontinuous] == ["np", "nbar"]


def test_empty_categories_split_no_phrase():
    inner = phrase("vp", word("v", 0, "a"), phrase("np", phrase("trace"), phrase("trace")))
    tree = phrase("s", phrase("x", phrase("gap"), inner), word("n", 1, "b"))
    picture = lay_out(["a", "b"], {"tree": tree})
    assert [each.text for each in picture.words] == ["a", "ε", "ε", "ε", "b"]
    assert not any(label.discontinuous for label in picture.labels)
