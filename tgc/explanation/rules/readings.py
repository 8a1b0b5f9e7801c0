"""A word whose value stands in the way. This finds clashes that no rule's description shows, such as in `cats>`."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, pairwise

from tgc.explanation.answer import CLASH
from tgc.explanation.rules.case import Case, Finding, Gist
from tgc.explanation.rules.relaxing import without_principle
from tgc.explanation.rules.replay import Replay
from tgc.explanation.trees import Node, pheno_nodes, tecto_tree
from tgc.inspection.calculus import FeaturePath, excess, paths_in, sort_at, values_of
from tgc.inspection.wording import indented, listing, one_line, path_text, sort_text
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Signature
from tgc.runtime.logic.store import FeatureStructure, load_structure
from tgc.runtime.pipeline import SentenceParse
from tgc.runtime.results import Parse
from tgc.runtime.support.errors import LimitError, ParserError

_MOST_WORDS = 30
_MOST_CATEGORIES = 20
_MOST_ERASURES = 150
Erasure = tuple[FeatureStructure, FeatureStructure, FeaturePath]
"""A reading, the same with one value left open, and the path to that value."""


def word_values(case: Case) -> Iterator[Finding]:
    """One feature of one word at a time. Deep ones come first: those at the top tend to steer the whole grammar.

    Once a feature helps, it is tried at every depth, since a clash is told best from the word that has the value.
    """
    trials: dict[tuple[str, int], list[Erasure]] = {}
    for position in range(min(len(case.words), _MOST_WORDS)):
        for erasure in islice(_erasures(case.parsing, position), _MOST_ERASURES):
            trials.setdefault((erasure[2][-1], position), []).append(erasure)
    depths = {key: max(len(path) for _, _, path in erasures) for key, erasures in trials.items()}
    deepest, helpful = 0, set()
    for feature, position in sorted(trials, key=lambda key: -depths[key])[:_MOST_ERASURES]:
        erasures, depth = trials[feature, position], depths[feature, position]
        if depth < deepest and feature not in helpful:
            continue
        try:
            parsing = case.begin()
            token = parsing.tokens[parsing.positions[position]]
            m = parsing.cache.categories.machine(parsing.budget)
            readings = [(m.intern(*load_structure(m, erased)), 0.0) for _, erased, _ in erasures]
            placed = parsing.lookup.lookup(token).placed_readings(readings)
            parsing.words[position] = parsing.cache.word(placed, parsing.budget)
            parse = next(parsing.parses(), None)
        except ParserError as error:
            case.cut_short |= isinstance(error, LimitError)
            continue
        for finding in islice(_findings(case, position, erasures, parse), 1) if parse else ():
            deepest = max(deepest, depth)
            helpful.add(feature)
            yield finding


def _erasures(parsing: SentenceParse, position: int) -> Iterator[Erasure]:
    signature = parsing.grammar.signature
    for reading, _ in parsing.readings[position]:
        for node, path in paths_in(signature, reading).items():
            general = _restriction(signature, reading, node)
            if node and not reading.arcs[node] and general not in (None, reading.sorts[node]):
                sorts = (*reading.sorts[:node], general, *reading.sorts[node + 1 :])
                yield reading, FeatureStructure(sorts, reading.arcs, reading.roots, reading.suspended), path


def _restriction(signature: Signature, reading: FeatureStructure, node: int) -> str | None:
    """The most general type that a node can have where it stands, if that is a choice among plain values.

    A list or a structure that is left open would let almost anything pass.
    """
    general = BOT
    for holder, sort in enumerate(reading.sorts):
        for feature, value in values_of(signature, reading, holder).items():
            if value == node:
                general = signature.join(general, signature.features_of(sort).get(feature, ANY_ATOM)) or general
    is_plain = general == BOT or not any(signature.features[species] for species in signature.species(general))
    return general if is_plain else None


def _principles_at_work(case: Case, replay: Replay, daughter: Node, category: FeatureStructure) -> list[str]:
    """The type constraints without any one of which the rule would take the daughter."""
    source, places = case.source, []
    for _, procedure in source.model.constraints:
        signature = without_principle(source.grammar, source.code_of(procedure)).signature
        with suppress(ParserError):
            if procedure.comment and replay.mothers(daughter, category, signature):
                places.append(procedure.place)
    return [f"The clash comes through the constraint at {listing(places, most=3)}."] if places else []


def _refusal(
    case: Case, spine: list[Node], reading: FeatureStructure, parse: Parse
) -> tuple[Replay, Node, FeatureStructure] | None:
    """The first rule above a word that fails if the word has this reading, with the daughter and its category."""
    categories = [reading]
    for daughter, mother in pairwise(spine):
        replay = Replay(case.source, mother, pheno_nodes(parse), case.budget())
        given = categories[:_MOST_CATEGORIES]
        categories = [built for category in given for built in replay.mothers(daughter, category)]
        if not categories:
            return replay, daughter, given[0]
    return None


def _findings(case: Case, position: int, erasures: list[Erasure], parse: Parse) -> Iterator[Finding]:
    signature, nodes = case.source.signature, tecto_tree(parse).walk()
    spine = [node for node in reversed(nodes) if position in node.positions]
    for reading, erased, path in erasures:
        found, wanted = sort_at(signature, reading, path), sort_at(signature, spine[0].category, path)
        if found and wanted and not excess(signature, erased, spine[0].category) and not signature.join(found, wanted):
            traced = case.traced(position)
            place = next((traced.places[r] for r, _ in traced.found if r.sorts == reading.sorts), "the lexicon")
            has = f"{spine[0]} has {path_text(path, sort_text(found))}"
            wants = path_text(path, sort_text(wanted))
            lines = [f"{place}: {has}, but the sentence needs {wants}."]
            if refusal := _refusal(case, spine, reading, parse):
                replay, daughter, category = refusal
                clause = replay.rule.clause
                lines = [f"{clause.term.place}: {has}, but in {replay.node} this rule needs {wants}."]
                lines += indented([one_line(clause.text), f"{spine[0].text} has that value from {place}."])
                lines += indented(_principles_at_work(case, replay, daughter, category))
            yield Finding(lines, Gist(CLASH, [position], path[-1]), parse.cost, size=len(path))
