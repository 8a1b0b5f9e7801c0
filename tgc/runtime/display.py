"""Trees and categories as plain data, JSON and text. Nothing here recurses, as trees can be very deep."""

from __future__ import annotations

import marshal
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from tgc.reader.writer import quote_atom
from tgc.runtime.forest.subtrees import SponsorTree
from tgc.runtime.forest.trees import Tree
from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.pheno.licensing import FilledField
from tgc.runtime.support.escapes import printable

_MAX_ATOM_PIECES = 10_000
_MAX_KEPT_NODES = 100
_FieldRow = tuple[list[dict[str, Any]], Sequence[FilledField], Sequence[int], Sequence[SponsorTree | None]]
"""`(siblings, fields, borders, fillers)`: fields to be shown, with their sponsor's leaves and where those meet."""


def category_data(grammar: Grammar, stored: FeatureStructure) -> dict[str, Any]:
    """A category as `{"type", "features"}`. A shared node has an "id" at first, and is a "ref" later."""
    if stored.shown:
        return {"type": stored.shown[0], "features": stored.shown[1].copy()}
    if stored.nested:
        return marshal.loads(stored.nested)  # type: ignore[no-any-return]
    sorts, signature, rank = stored.sorts, grammar.signature, grammar.feature_rank
    inequations = [nodes for code, nodes, _ in stored.suspended if code is inequate]
    paths = Counter([0, *[node + o for node, row in enumerate(stored.arcs) if type(sorts[node]) is str for o in row]])
    unequal = {node for pair in inequations for node in pair}
    ids: dict[int, int] = {}
    shown: dict[Any, Any] = {}
    stack: list[tuple[dict[Any, Any], Any, int]] = [(shown, node, node) for node in sorted(unequal - {0}, reverse=True)]
    stack.append((shown, 0, 0))
    while stack:
        parent, key, node = stack.pop()
        sort, row = sorts[node], stored.arcs[node]
        is_unique = not row and (type(sort) is tuple or sort in signature.extensional)
        value: Any = {"atom": _atom_text(stored, node)} if type(sort) is tuple else {"type": sort}
        if node in ids:
            value = {"ref": ids[node]}
        else:
            if node in unequal or (paths[node] > 1 and not is_unique):
                value["id"] = ids[node] = len(ids) + 1
            if row and type(sort) is str:
                pairs = sorted(zip(signature.features[sort], row, strict=True), key=lambda pair: rank.get(pair[0], 0))
                features = value["features"] = dict.fromkeys(feature for feature, _ in pairs)
                stack += [(features, feature, node + offset) for feature, offset in reversed(pairs)]
            elif node and len(value) == 1 and type(sort) is str:
                value = sort
        parent[key] = value
    data: dict[str, Any] = shown.pop(0)
    data = {"type": f"a_ {data.pop('atom')}" if "atom" in data else "", "features": {}} | data
    if inequations:
        data["inequations"] = [[ids[node] for node in pair] for pair in inequations]
        if outside := [value for value in shown.values() if "ref" not in value]:
            data["outside"] = outside
    elif len(data) == 2 and all(type(value) is str for value in data["features"].values()):
        stored.shown = (data["type"], data["features"].copy())
    elif len(sorts) < _MAX_KEPT_NODES:
        stored.nested = marshal.dumps(data)
    return data


def _atom_text(stored: FeatureStructure, root: int) -> str:
    sorts = stored.sorts
    pieces: list[str] = []
    if isinstance(top := sorts[root], tuple) and top[1] <= 0:
        return str(top[0])
    todo: list[Any] = [root]
    while todo and len(pieces) < _MAX_ATOM_PIECES:
        node = todo.pop()
        if type(node) is str:
            pieces.append(node)
        elif type(sorts[node]) is str or sorts[node][1] <= 0:
            sort = sorts[node]
            pieces.append(f"_{node}" if type(sort) is str else str(sort[0]) if sort[1] else quote_atom(sort[0]))
        else:
            items = [node + offset for offset in stored.arcs[node]]
            opening, closing = quote_atom(sorts[node][0]) + "(", [")"]
            if sorts[node] == (".", 2):
                while sorts[items[-1]] == (".", 2) and len(items) < len(sorts):
                    items[-1:] = [items[-1] + offset for offset in stored.arcs[items[-1]]]
                tail = items.pop()
                opening, closing = "[", ["]"] if sorts[tail] == ("[]", 0) else ["|", tail, "]"]
            todo += [opening, *[piece for item in items for piece in (",", item)][1:], *closing][::-1]
    return "".join(pieces) + ("..." if todo else "")


def tree_data(
    grammar: Grammar, tree: Tree, words: Sequence[str], notes: Callable[[int, FeatureStructure], dict[str, Any]] | None
) -> dict[str, Any]:
    """`notes` gives the further keys of a word."""
    top: list[dict[str, Any]] = []
    todo: list[tuple[Sequence[Tree], list[dict[str, Any]]]] = [([tree], top)]
    for trees, siblings in todo:
        for node in trees:
            span = node.span
            if shown := node.category.shown:
                sort, features = shown
                data = {"type": sort, "features": features.copy(), "yield": [*(span.positions or span.listed())]}
            else:
                data = category_data(grammar, node.category)
                data["yield"] = span.listed()
            siblings.append(data)
            if node.daughters is None:
                data["word"] = words[span.start]
                if notes:
                    data.update(notes(span.start, node.category))
                continue
            children = data["children"] = []
            todo.append((node.daughters, children))
            if rule := node.rule:
                data["rule"] = rule.name
                if rule.labels and rule.name != data["type"]:
                    data["label"] = f"{data['type']} ({rule.name})"
    return top[0]


def fields_data(labels: Sequence[str], length: int, root: SponsorTree) -> dict[str, Any]:
    """The pheno-tree over a sentence. `labels` stand over its topmost sponsor, bottom up."""
    top: list[dict[str, Any]] = []
    todo: list[_FieldRow] = [(top, [FilledField(labels, 0, 1)], (0, length), [root])]
    for siblings, fields, borders, fillers in todo:
        for field in fields:
            start, end = borders[field.start], borders[field.end]
            below: list[dict[str, Any]] = []
            node = {"label": field.lowest, "start": start, "end": end, "children": below}
            for label in field.higher:
                node = {"label": label, "start": start, "end": end, "children": [node]}
            siblings.append(node)
            if field.fields:
                todo.append((below, field.fields, borders, fillers))
            elif filler := fillers[field.start]:
                todo.append((below, filler.fields, (*filler.starts, end), filler.fillers))
    return top[0]


def source_note(leaf: dict[str, Any]) -> str:
    """What follows a word whose reading is not the lexicon's."""
    return "".join(f" ({source})" for source in ("guessed", "dictionary") if leaf.get(source))


def tree_text(tree: dict[str, Any]) -> str:
    lines, stack = [], [(tree, "", "")]
    while stack:
        node, branch, indent = stack.pop()
        lines.append(branch + node.get("label", node["type"]))
        if "word" in node:
            lines.append(f"{indent}|_{node['word']}" + source_note(node))
        for back, child in enumerate(reversed(node.get("children", ()))):
            stack.append((child, indent + "|_", indent + ("| " if back else "  ")))
    return "\n".join(map(printable, lines))


def json_text(data: Any) -> str:
    """One line of JSON, in ASCII so that it passes through any locale."""
    import json

    try:
        return json.dumps(data, check_circular=False)
    except RecursionError:
        pieces, todo = [], [data]
    while todo:
        item = todo.pop()
        if type(item) is dict and item:
            parts = [part for key, value in item.items() for part in ((", ",), (json.dumps(key) + ": ",), value)]
            todo += [("{",), *parts[1:], ("}",)][::-1]
        elif type(item) is list and item:
            todo += [("[",), *[part for value in item for part in ((", ",), value)][1:], ("]",)][::-1]
        else:
            pieces.append(item[0] if type(item) is tuple else json.dumps(item))
    return "".join(pieces)
