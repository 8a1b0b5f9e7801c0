"""What the chart holds of a sentence that no small change makes parse."""

from __future__ import annotations

from tgc.explanation.rules.case import Case
from tgc.explanation.trees import Field, Node, pheno_nodes, row_text, span_of, tecto_tree
from tgc.inspection.wording import indented, listing, quoted, term_text
from tgc.runtime.fragments import fragments_of
from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.support.errors import ParserError


def categories_built(case: Case) -> list[FeatureStructure]:
    """The categories of all words and passive edges, and of the largest constituents."""
    found = [placement[1] for word in case.parsing.words for placement in word.placed_readings]
    found += [category for _, category in case.passive_edges]
    try:
        found += [node.category for node in tecto_tree(fragments_of(case.begin(), False)).walk()[1:]]
    except ParserError:
        case.cut_short = True
    return found


def pieces(case: Case) -> list[str]:
    """The largest constituents, the best fields, and the smallest sponsor whose words form no constituent."""
    case.parsing.budget.renew()
    parse = fragments_of(case.parsing, case.cut_short)
    tree, fields = tecto_tree(parse), pheno_nodes(parse)
    ties = case.source.model.pheno.matched_by
    built = case.constituents | {(node.category.sorts[0], node.positions) for node in tree.walk()[1:]}
    signature, witnesses = case.source.signature, case.source.grammar.matched_by

    def lacks_witness(field: Field) -> bool:
        wanted, span = signature.mask_of_any(witnesses[field["label"]].types), span_of(field)
        return not any(positions == span and signature.mask(sort) & wanted for sort, positions in built)

    largest = f"The largest constituents: {listing(map(str, tree.daughters))}."
    unusable = [line for node in tree.daughters[:6] for line in _unusable(case, node)]
    if not case.source.has_fields:
        return ["The rules do not join the words.", *indented([largest, *unusable])]
    details = [row_text(case.words, fields[0]), largest]
    for field in [field for field in fields if field["label"] in ties and lacks_witness(field)][-1:]:
        tie, words = ties[field["label"]], quoted(case.words, span_of(field))
        wanted = term_text(tie.description.term)
        details.append(f"{tie.procedure.place}: {field['label']} {words} must be {wanted}, which no rule builds here.")
    return ["The fields can be laid out, but the rules do not join the words.", *indented(details + unusable)]


def _unusable(case: Case, node: Node) -> list[str]:
    categories = case.source.categories
    grammar = case.source.grammar
    uses = [part.types for rule in grammar.rules for part in rule.parts.values()]
    uses += [tie.types for tie in grammar.matched_by.values()]
    is_usable = any(categories.may_be(node.category, types) for types in uses)
    return [] if is_usable else [f"No rule has a daughter of type {node.type}."]
