"""From type declarations to a checked signature."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from itertools import combinations

from tgc.grammar.signature.declarations import Declarations
from tgc.reader.terms import VARIABLE, Term
from tgc.runtime.logic.signature import ANY_ATOM, BOT, Signature
from tgc.runtime.support.errors import did_you_mean

_MAX_ADDED_JOINS = 2000


@dataclass
class Hierarchy:
    """`types` is as `Signature` takes it. `atoms` lists a type, a feature and the `a_` term that restricts its value.

    `deranged` are the types whose structures might fit none of their subtypes, where subtypes must cover a type.
    """

    types: dict[str, tuple[tuple[str, ...], dict[str, str]]]
    signature: Signature
    places: dict[str, Term]
    atoms: list[tuple[str, Term, Term]] = field(default_factory=list)
    deranged: list[str] = field(default_factory=list)


def build_hierarchy(declared: Declarations) -> Hierarchy:
    _declare_loose_types(declared)
    subtypes = _ordered_subtypes(declared)
    order = Signature({name: (below, {}) for name, below in subtypes.items()})
    while declared.completes_joins and _complete_joins(declared, order):
        subtypes = _ordered_subtypes(declared)
        order = Signature({name: (below, {}) for name, below in subtypes.items()})
    parents: dict[str, list[str]] = {name: [] for name in subtypes}
    for name, below in subtypes.items():
        for subtype in below:
            parents[subtype].append(name)
    _check_joins(declared, order)
    features: dict[str, dict[str, str]] = {}
    for name in subtypes:
        features[name] = _appropriate(declared, order, name, {parent: features[parent] for parent in parents[name]})
    _check_introductions(declared, features, parents)
    _break_appropriateness_cycles(declared, features)
    for term in declared.extensional or ():
        if subtypes[term.name]:
            declared.report.error(term, f"extensional type {term.name} is not maximal")
    types = {name: (subtypes[name], features[name]) for name in subtypes}
    signature = Signature(types, [term.name for term in declared.extensional or ()])
    hierarchy = Hierarchy(types, signature, declared.mentions)
    for name, pairs in declared.features.items():
        for feature, value in pairs:
            if value.args and value.args[0].kind is not VARIABLE:
                hierarchy.atoms.append((name, feature, value))
                if all(part.kind is not VARIABLE for part in value.walk()):
                    declared.report.warning(value, f"atom a_ {value.args[0].name} is ground in declaration of {name}")
    hierarchy.deranged = [name for name in types if declared.covering and _may_be_deranged(signature, name)]
    return hierarchy


def _declare_loose_types(declared: Declarations) -> None:
    """A type that is only named as a value or in `ext` is taken to be under bot, unless it looks misspelt."""
    known = [BOT, *declared.mentions]
    uses = [
        (value, f"used in appropriateness definition of {name}")
        for name, pairs in declared.features.items()
        for _, value in pairs
    ]
    for term, where in uses + [(term, "used in ext") for term in declared.extensional or ()]:
        if not term.args and term.name not in declared.mentions and term.name != BOT:
            declared.mentions[term.name] = term
            if hint := did_you_mean(term.name, known):
                declared.report.error(term, f"{term.name} {where} undeclared{hint}")
            else:
                declared.report.warning(term, f"{term.name} {where} undeclared; it is taken to be a type under bot")


def _ordered_subtypes(declared: Declarations) -> dict[str, tuple[str, ...]]:
    """Each type's direct subtypes, with supertypes first and otherwise in the order of declaration."""
    below = {name: {term.name: term for term in declared.subtypes.get(name, ())} for name in (BOT, *declared.mentions)}
    while cycle := _cycle_in(below):
        declared.report.error(
            below[cycle[1]].pop(cycle[0]), f"subtyping cycle at {cycle[0]}: {' sub '.join(reversed(cycle))}"
        )
    waiting = dict.fromkeys(below, 0)
    for names in below.values():
        for name in names:
            waiting[name] += 1
    subtypes = {name: tuple(names) for name, names in below.items()} | {ANY_ATOM: ()}
    subtypes[BOT] += (*[name for name, count in waiting.items() if not count and name != BOT], ANY_ATOM)
    ordered, stack = {}, [BOT]
    while stack:
        name = stack.pop()
        ordered[name] = subtypes[name]
        for subtype in reversed(subtypes[name]):
            waiting[subtype] = waiting.get(subtype, 0) - 1
            if waiting[subtype] <= 0:
                stack.append(subtype)
    return ordered


def _cycle_in(graph: dict[str, dict[str, Term]] | dict[str, list[str]]) -> list[str]:
    """A cycle in which each name is listed by the next one, or nothing."""
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return list(error.args[1])
    return []


def _missing_joins(order: Signature) -> dict[int, tuple[str, str]]:
    """Each set of common subtypes that has no most general member, with two types that have it."""
    parents = Counter(subtype for below in order.subtypes.values() for subtype in below)
    meeting = sum(order.below[name] & -order.below[name] for name, count in parents.items() if count > 1)
    candidates = [name for name, below in order.below.items() if below & meeting and order.subtypes[name]]
    missing: dict[int, tuple[str, str]] = {}
    for first, second in combinations(candidates, 2):
        common = order.below[first] & order.below[second]
        if common and common not in order.named:
            missing.setdefault(common, (second, first))
    return missing


def _check_joins(declared: Declarations, order: Signature) -> None:
    for common, (first, second) in _missing_joins(order).items():
        unifiers = ", ".join(order.most_general(common))
        message = f"consistent {first} and {second} have multiple mgus {unifiers}; give those one common supertype"
        declared.report.error(declared.mentions[second], message)


def _complete_joins(declared: Declarations, order: Signature) -> bool:
    """Declare a type for each missing join. The new types may lack joins in their turn."""
    missing = _missing_joins(order)
    if not missing:
        return False
    if len(missing) + sum("&" in name for name in order.below) > _MAX_ADDED_JOINS:
        message = f"the missing joins need more than the limit of {_MAX_ADDED_JOINS} added types"
        declared.report.error(declared.mentions[next(iter(missing.values()))[1]], message)
        declared.report.stop_on_errors()
    added = {}
    for common, pair in missing.items():
        name = "&".join(pair)
        while name in declared.mentions:
            name += "_"
        added[common] = declared.mentions[name] = declared.mentions[pair[1]].make(name)
    for common, term in added.items():
        declared.subtypes[term.name] = [declared.mentions[name] for name in order.most_general(common)]
        declared.subtypes[term.name] += [inner for mask, inner in added.items() if mask != common == mask | common]
        for name, below in order.below.items():
            if below & common == common and not any(order.below[s] & common == common for s in order.subtypes[name]):
                declared.subtypes.setdefault(name, []).append(term)
    return True


def _appropriate(
    declared: Declarations, order: Signature, name: str, inherited: dict[str, dict[str, str]]
) -> dict[str, str]:
    features: dict[str, str] = {}
    place = declared.mentions.get(name)
    restrictions = [(feature, value, None) for above in inherited.values() for feature, value in above.items()]
    for feature, value, term in [*restrictions, *[(f.name, v.name, f) for f, v in declared.features.get(name, ())]]:
        before = features.setdefault(feature, value)
        joined = order.join(before, value)
        if joined is None and place:
            declared.report.error(
                term or place, f"incompatible restrictions on feature {feature} at type {name} are {before}, {value}"
            )
        elif term and joined == before != value:
            declared.report.warning(
                term, f"upward closure fails for {feature} in {name}: it keeps the inherited {before}"
            )
        elif term and joined != before and not declared.covering:
            sharing = [parent for parent, above in inherited.items() if feature in above][:2]
            if len(sharing) == 2 and order.join(*sharing) == name:
                declared.report.warning(term, f"homomorphism condition fails for {feature} in {' and '.join(sharing)}")
        features[feature] = joined or before
    return features


def _check_introductions(
    declared: Declarations, features: dict[str, dict[str, str]], parents: dict[str, list[str]]
) -> None:
    introduced: dict[str, dict[str, Term]] = {}
    for name, pairs in declared.features.items():
        for feature, _ in pairs:
            if not any(feature.name in features[parent] for parent in parents[name]):
                introduced.setdefault(feature.name, {})[name] = feature
    for feature_name, places in introduced.items():
        if len(places) > 1:
            message = (
                f"feature {feature_name} multiply introduced at {', '.join(places)}; introduce it at a common supertype"
            )
            declared.report.error([*places.values()][-1], message)


def _break_appropriateness_cycles(declared: Declarations, features: dict[str, dict[str, str]]) -> None:
    while cycle := _cycle_in({name: list(values.values()) for name, values in features.items()})[::-1]:
        path = [
            next(f for f, value in features[a].items() if value == b) for a, b in zip(cycle, cycle[1:], strict=False)
        ]
        own = [term for term, _ in declared.features.get(cycle[0], ()) if term.name == path[0]]
        message = f"appropriateness cycle following path {':'.join(path)} from type {cycle[0]}"
        declared.report.error(own[0] if own else declared.mentions[cycle[0]], message)
        features[cycle[0]][path[0]] = BOT


def _may_be_deranged(signature: Signature, name: str) -> bool:
    own = signature.features[name].items()
    return bool(own) and not any(own <= signature.features[species].items() for species in signature.species(name))
