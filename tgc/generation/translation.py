"""Carrying a meaning from one grammar to another, by the names of its types and features."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from tgc.errors import SearchLimitError, TGCError
from tgc.generation.engine import Engine
from tgc.generation.sentence import Sentence
from tgc.generation.sentences import Generator, described
from tgc.runtime.logic.heap import Continuation
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import Sort
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.results import Parse

_Nodes = list[tuple[Sort, dict[str, int]]]
"""A meaning apart from any grammar: each node's sort, and the numbers of its values by feature or position."""


def require_semantics(engine: Engine, role: str) -> None:
    if engine.grammar.semantics is None:
        raise TGCError(f"The {role} grammar has no semantics/1 directive, which translation needs.")


def translations(source: Engine, target: Engine, parses: Iterator[Parse], max_length: int) -> Iterator[Sentence]:
    """The sentences for each meaning in turn. A bound on length in one does not keep back the others."""
    meanings: set[FeatureStructure] = set()
    seen: set[tuple[str, ...]] = set()
    bound = None
    for parse in parses:
        for meaning in meanings_of(source, parse):
            if meaning not in meanings:
                meanings.add(meaning)
                try:
                    yield from _sentences(target, _nodes(source, meaning), max_length, seen)
                except SearchLimitError as error:
                    if error.limit != "max_length":
                        raise
                    bound = error
        source.budget.renew()
    if bound:
        raise bound


def meanings_of(engine: Engine, parse: Parse) -> Iterator[FeatureStructure]:
    assert engine.grammar.semantics is not None
    m = engine.machine("the semantics relation")
    root, meaning = load_structure(m, parse._tree.category)[0], m.new()
    for _ in m.solve((engine.grammar.semantics, (root, meaning))):
        yield m.intern(meaning, goals=False).without_delays


def _sentences(engine: Engine, nodes: _Nodes, max_length: int, seen: set[tuple[str, ...]]) -> Iterator[Sentence]:
    signature, relation = engine.grammar.signature, engine.grammar.semantics
    assert relation is not None
    if any(type(sort) is str and sort not in signature.below for sort, _ in nodes):
        return
    m = engine.machine("the semantics relation")
    meaning = m.new()
    meanings = [m.intern(meaning) for _ in m.solve((_build, (meaning, nodes)))]

    def add_meaning(m: Machine, k: Continuation, root: int, stored: FeatureStructure) -> Continuation:
        return (relation, (root, load_structure(m, stored)[0])), k

    pairs = product(described(engine), meanings)
    wanted = [root for category, own in pairs for root in engine.top_down.applied(category, add_meaning, own)]

    def has_the_meaning(parse: Parse) -> bool:
        return any(engine.meet(own, other) for own in meanings_of(engine, parse) for other in meanings)

    generator = Generator(engine, wanted, max_length, has_the_meaning)
    generator.seen = seen
    yield from generator.shortest_first()


def _nodes(engine: Engine, meaning: FeatureStructure) -> _Nodes:
    m, features = engine.machine(), engine.grammar.signature.features
    todo = [load_structure(m, meaning)[0]]
    numbers, found = {todo[0]: 0}, []
    for node in todo:
        sort, values = m.sort(node), m.values(node)
        for value in values:
            if value not in numbers:
                numbers[value] = len(todo)
                todo.append(value)
        names = features[sort] if type(sort) is str else map(str, range(len(values)))
        found.append((sort, {name: numbers[value] for name, value in zip(names, values, strict=True)}))
    return found


def _build(m: Machine, k: Continuation, root: int, nodes: _Nodes) -> Continuation:
    """A feature that this grammar lacks is left out: it makes no such distinction."""
    built = [root, *[m.new() for _ in nodes[1:]]]
    for node, (sort, values) in zip(built, nodes, strict=True):
        if isinstance(sort, tuple):
            name, arguments = sort[0], [built[number] for number in values.values()]
            m.unify(node, m.term(name, *arguments) if isinstance(name, str) else m.number(name))
            continue
        m.narrow(node, sort)
        for feature, number in values.items():
            if feature in m.signature.introducer:
                m.unify(m.at(node, feature), built[number])
    return k
