"""What running a grammar backwards must give, worked out by parsing every candidate."""

import json
from itertools import permutations, product

import tgc


def unordered(tree):
    """A tecto-tree with its categories and words, but without positions or the order of daughters."""
    category = json.dumps({key: tree.get(key) for key in ("type", "features")}, sort_keys=True)
    return category, tree.get("word", ""), tuple(sorted(map(unordered, tree.get("children", ()))))


def trees(parser, sentence, **options):
    return {unordered(parse.to_dict()["tree"]) for parse in parser.parse(sentence, **options)}


def by_permutation(parser, words, end=(), **options):
    """Each order of the words that has a parse, with its trees. `end` holds the final punctuation."""
    found = {order: trees(parser, [*order, *end], **options) for order in set(permutations(words))}
    return {order: own for order, own in found.items() if own}


def check_orders(parser, words, end=(), **options):
    """Hold `orders` against permutation, from every order that parses. Gives the number of those."""
    parsed = by_permutation(parser, words, end, **options)
    for order, own in parsed.items():
        found = [tuple(sentence.parse.words) for sentence in tgc.orders(parser, [*order, *end], **options)]
        assert sorted(found) == sorted(other for other, its in parsed.items() if its & own), (order, found)
    return len(parsed)


def generated(parser, description=None, **options):
    """The texts that `generate` gives, and whether it stopped at the bound on length."""
    found = []
    try:
        for sentence in tgc.generate(parser, description, **options):
            found.append(sentence.text)
    except tgc.SearchLimitError as error:
        if error.limit != "max_length":
            raise
        return found, True
    return found, False


def check_generation(parser, words, max_length, description=None, **options):
    """Hold `generate` against all strings of the words. Gives the number of sentences."""

    def parsed(length):
        return (" ".join(row) for row in product(words, repeat=length) if any(parser.parse(row, root=description)))

    found, is_cut = generated(parser, description, max_length=max_length, **options)
    assert sorted(found) == sorted(text for length in range(1, max_length + 1) for text in parsed(length))
    assert found == sorted(found, key=lambda text: len(text.split()))
    assert is_cut or not any(parsed(max_length + 1))
    return len(found)


def is_small(parser):
    """Whether a random grammar's parses are few enough to list for every string."""
    return not any(parser.analyse(words, max_parses=30).more for words in product("abc", repeat=3))
