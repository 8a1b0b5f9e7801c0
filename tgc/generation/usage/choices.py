"""The choices that a parse has made. Training counts them, and generation repeats them as often.

A choice has a kind, a context and an outcome. In a context, a rule is its fingerprint, and a slot is a rule's
daughter, as in `3fa2b1c0.2`. The kinds, with their contexts, are:

    root   -                       the root's type
    fill   two slots               the rule, or the type of word, that fills the lower slot
    word   two slots, a type       the word, if the lexicon lists it
    parts  a slot, a rule          the numbers of the daughters that it has, without punctuation
    first  two types, two slots    which of two sisters starts first
    gap    a slot, a rule          whether the phrase has a gap
    field  a slot, a type          the highest field or region that the node fills
    start  the root's rule         the first word's outermost regions and fields
    end    the same, and `start`   the final punctuation mark
    left   a slot, a rule or type  whether a comma stands before the node; `right`: after it
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import Any, NamedTuple

from tgc.generation.linearisation.commas import COMMA
from tgc.generation.linearisation.unordered import Node
from tgc.runtime.forest.trees import Tree
from tgc.runtime.model.rules import Rule
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.results import Parse

TOP, NONE, YES, NO = "top", "-", "yes", "no"
_FINAL_MARKS = (".", "?", "!")
_START_DEPTH = 3
RuleNames = Mapping[Rule, str]


class Situation(NamedTuple):
    """The `context` runs from its least telling item to its most telling one."""

    kind: str
    context: tuple[str, ...]


Choice = tuple[Situation, str]


class Slotted(NamedTuple):
    """A node with the `slot` that it fills and the one `above` that. Its `name` is its rule's, or a word's type."""

    node: Node
    above: str
    slot: str
    name: str


def type_name(node: Node) -> str:
    return "_".join(str(node.category.sorts[0]).split())


def slot_name(rule: str, part: int) -> str:
    return f"{rule}.{part}"


def filling(above: str, slot: str) -> Situation:
    return Situation("fill", (above, slot, NONE))


def parts_text(parts: Sequence[int]) -> str:
    return "+".join(map(str, sorted(parts))) or NONE


def slotted(root: Node, names: RuleNames) -> list[Slotted]:
    """A tree's nodes from the top down."""

    def name_of(node: Node) -> str:
        return names[node.rule] if node.rule else type_name(node)

    found = [Slotted(root, TOP, TOP, name_of(root))]
    for node, _, slot, name in found:
        pairs = zip(node.parts, node.daughters, strict=True)
        found += [Slotted(daughter, slot, slot_name(name, part), name_of(daughter)) for part, daughter in pairs]
    return found


def sisters(phrase: Slotted) -> Iterator[tuple[Situation, Node, Node]]:
    """The pairs of a phrase's daughters that can be told apart. The outcome is YES if the first starts first."""
    pairs = zip(phrase.node.parts, phrase.node.daughters, strict=True)
    daughters = sorted(pairs, key=lambda pair: (pair[0], type_name(pair[1])))
    for (part, first), (other, second) in combinations(daughters, 2):
        if (part, type_name(first)) != (other, type_name(second)):
            types = f"{type_name(first)},{type_name(second)}"
            yield Situation("first", (types, f"{slot_name(phrase.name, part)},{other}")), first, second


def gap_in(phrase: Slotted) -> Situation:
    return Situation("gap", (phrase.slot, phrase.name))


def comma_at(side: str, own: Slotted) -> Situation:
    return Situation(side, (own.slot, own.name))


def positions_of(node: Node, order: Sequence[int]) -> list[int]:
    """`order` has the number of the word at each position."""
    return [position for position, word in enumerate(order) if node.words >> word & 1]


def order_choices(nodes: Sequence[Slotted], order: Sequence[int]) -> Iterator[Choice]:
    """What can be told of an order without parsing it."""
    for own in nodes:
        for situation, first, second in sisters(own):
            yield situation, YES if positions_of(first, order) < positions_of(second, order) else NO
        if len(own.node.daughters) > 1:
            positions = positions_of(own.node, order)
            yield gap_in(own), YES if positions[-1] - positions[0] >= len(positions) else NO


def field_choices(nodes: Sequence[Slotted], order: Sequence[int], parse: Parse) -> Iterator[Choice]:
    phenos = [parse.to_dict(tags=False)["fields"]]
    highest: dict[tuple[int, ...], str] = {}
    for pheno in phenos:
        phenos += pheno["children"]
        highest.setdefault(tuple(range(pheno["start"], pheno["end"])), pheno["label"])
    yield Situation("start", (nodes[0].name,)), start_of(phenos[0])
    for own in nodes[1:]:
        label = highest.get(tuple(positions_of(own.node, order)), NONE)
        yield Situation("field", (own.slot, type_name(own.node))), label


def start_of(pheno: Mapping[str, Any]) -> str:
    labels = [pheno["label"]]
    while pheno["children"] and len(labels) < _START_DEPTH:
        pheno = pheno["children"][0]
        labels.append(pheno["label"])
    return ">".join(labels)


def ending(root: Slotted, parse: Parse) -> Situation:
    return Situation("end", (root.name, start_of(parse.to_dict(tags=False)["fields"])))


def choices_of(parsing: SentenceParse, parse: Parse, names: RuleNames) -> list[Choice]:
    """All that a parse has chosen, leaving out what cannot be written in a file of weights."""
    nodes, order = slotted(_node_of(parse._tree), names), range(len(parse.words))
    last = parsing.tokens[-1].key
    found = [
        (Situation("root", (NONE,)), type_name(nodes[0].node)),
        (ending(nodes[0], parse), last if last in _FINAL_MARKS else NONE),
        *_tree_choices(parsing, nodes),
        *_comma_choices(parsing, nodes),
        *order_choices(nodes, order),
        *field_choices(nodes, order, parse),
    ]
    return [
        (situation, outcome)
        for situation, outcome in found
        if all(text.isprintable() and text.split() == [text] for text in (*situation.context, outcome))
    ]


def _node_of(tree: Tree) -> Node:
    taken = list(zip(tree.moves, [daughter for daughter in tree.daughters or () if daughter.span.size], strict=False))
    daughters, parts = [_node_of(daughter) for _, daughter in taken], [move.part for move, _ in taken]
    return Node(tree.span.key, tree.category, daughters, rule=tree.rule, parts=parts)


def _tree_choices(parsing: SentenceParse, nodes: Sequence[Slotted]) -> Iterator[Choice]:
    lexicon, tokens = parsing.grammar.lexicon, [parsing.tokens[position] for position in parsing.positions]
    marks = sum(1 << position for position, token in enumerate(tokens) if token.is_mark)
    for node, above, slot, name in nodes:
        yield filling(above, slot), name
        if node.rule:
            parts = [part for part, daughter in zip(node.parts, node.daughters, strict=True) if daughter.words & ~marks]
            yield Situation("parts", (slot, name)), parts_text(parts)
        elif lexicon.spellings(word := tokens[node.words.bit_length() - 1].key.lower()) or word in lexicon.words:
            yield Situation("word", (above, slot, name)), word


def _comma_choices(parsing: SentenceParse, nodes: Sequence[Slotted]) -> Iterator[Choice]:
    tokens = [parsing.tokens[position] for position in parsing.positions]
    for own in nodes:
        words = [tokens[position] for position in positions_of(own.node, range(len(tokens)))]
        if contexts := [word.context for word in words if not word.is_mark]:
            (before, _, is_first, _), (_, after, _, is_last) = contexts[0], contexts[-1]
            if not is_first:
                yield comma_at("left", own), YES if COMMA in before else NO
            if not is_last:
                yield comma_at("right", own), YES if COMMA in after else NO
