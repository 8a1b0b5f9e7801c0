"""Parses as the page shows them: both pictures, and for each node and field the clause that it comes from."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from tgc.formats.drawing.captions import Json
from tgc.formats.drawing.nodes import dependency_nodes
from tgc.formats.html import page_data
from tgc.inspection.origins import traced_word
from tgc.inspection.source import SourceGrammar
from tgc.runtime.forest.trees import Tree
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.results import Result


def shown_result(source: SourceGrammar, result: Result) -> Json:
    """The data of the HTML format for each view. A phrase also has its rule's `place`, and a word its position."""
    data = result.to_dict()
    views = {"tree": page_data(data, source.grammar.hidden)}
    for parse, shown in zip(result.parses, views["tree"]["parses"], strict=True):
        for tree, node in zip(_preorder(parse._tree), shown["nodes"], strict=True):
            if tree.daughters is None:
                node["word"] = tree.span.start
            elif tree.rule:
                node["place"] = tree.rule.place
    if source.grammar.marks_heads:
        views["dependencies"] = page_data(data, source.grammar.hidden, dependencies=True)
        for parse_data, shown in zip(data["parses"], views["dependencies"]["parses"], strict=True):
            for word, node in zip(dependency_nodes(parse_data), shown["nodes"], strict=True):
                node["word"] = word.data["position"]
    return {"status": result.status, "message": result.message, "views": views}


def _preorder(root: Tree) -> Iterator[Tree]:
    stack = [root]
    while stack:
        tree = stack.pop()
        yield tree
        stack += reversed(tree.daughters or ())


def entry_place(source: SourceGrammar, parsing: SentenceParse, number: int, position: int) -> str:
    """Where the reading comes from that a word has in one of the parses; empty if that cannot be told."""
    parsing.look_up()
    for parse in islice(parsing.parses_of_any_try(), number, number + 1):
        for tree in _preorder(parse._tree):
            if tree.daughters is None and tree.span.start == position:
                word = traced_word(source, parsing, position)
                return next((word.places.get(reading, "") for reading in word.behind(tree.category)), "")
    return ""


def field_places(source: SourceGrammar) -> dict[str, str]:
    """For each region its first `topo` rule, and for each field the first that lists it."""
    places: dict[str, str] = {}
    for region, rules in source.model.pheno.rows.items() if source.has_fields else ():
        for row, clause in rules:
            for label in (region, *(name for name, _ in row)):
                places.setdefault(label, clause.term.place)
    return places
