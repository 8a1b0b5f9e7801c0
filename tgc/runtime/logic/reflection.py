"""ALE's predicates on the signature. A type is given by its name, and the type of atoms as `a_ _`."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

from tgc.runtime.logic.heap import Continuation
from tgc.runtime.logic.machine import Machine, push
from tgc.runtime.logic.signature import ANY_ATOM, BOT

SignatureRow = Sequence[str | list[str] | list[tuple[str, str, str]]]


def _names_meant(m: Machine, node: int, known: Collection[str]) -> list[str]:
    """The known names that a term can still be."""
    sort = m.sort(node)
    if sort in (BOT, ANY_ATOM):
        return list(known)
    is_a_name = type(sort) is tuple and (sort[1] <= 0 or sort == (ANY_ATOM, 1))
    return [str(sort[0])] if is_a_name and str(sort[0]) in known else []


def _types_meant(m: Machine, node: int) -> list[str]:
    """An unbound variable stands for the declared types alone, as there is no end to the atoms."""
    names = _names_meant(m, node, m.signature.subtypes)
    return names if type(m.sort(node)) is tuple else [name for name in names if name != ANY_ATOM]


def _offer_names(m: Machine, k: Continuation, nodes: Sequence[int], rows: Iterable[SignatureRow]) -> Continuation:
    names = [m.new() for _ in nodes]
    return m.offer(push(k, (_unify_with_names, (nodes, names))), names, rows)


def _unify_with_names(m: Machine, k: Continuation, nodes: Sequence[int], names: Sequence[int]) -> Continuation:
    atom = m.term(ANY_ATOM, m.new())
    for node, name in zip(nodes, names, strict=True):
        m.unify(node, _as_written(m, name, atom))
    return k


def _as_written(m: Machine, node: int, atom: int) -> int:
    """A name, or a list of names or of pairs, as a grammar writes it: digits are a number, and `a_` is `atom`."""
    items = []
    while m.sort(node) == (".", 2):
        item, node = m.values(node)
        items.append(_as_written(m, item, m.term(ANY_ATOM, m.new())))
    if items:
        return m.listed(items)
    name = str(m.sort(node)[0])
    if name == ANY_ATOM:
        return atom
    if name.isascii() and name.isdigit():
        return m.number(int(name))
    return m.term(name, *[_as_written(m, part, atom) for part in m.values(node)])


def _declared_subtypes(m: Machine, name: str) -> list[str]:
    return [subtype for subtype in m.signature.subtypes[name] if subtype != ANY_ATOM]


def prolog_type_1(m: Machine, k: Continuation, name: int) -> Continuation:
    return _offer_names(m, k, [name], ([found] for found in _types_meant(m, name)))


def prolog_non_a_type_1(m: Machine, k: Continuation, name: int) -> Continuation:
    return _offer_names(m, k, [name], ([found] for found in _types_meant(m, name) if found != ANY_ATOM))


def prolog_maximal_1(m: Machine, k: Continuation, name: int) -> Continuation:
    return _offer_names(m, k, [name], ([found] for found in _types_meant(m, name) if not m.signature.subtypes[found]))


def prolog_extensional_1(m: Machine, k: Continuation, name: int) -> Continuation:
    rows = ([found] for found in _types_meant(m, name) if found in m.signature.extensional or found == ANY_ATOM)
    return _offer_names(m, k, [name], rows)


def prolog_sub_type_2(m: Machine, k: Continuation, general: int, specific: int) -> Continuation:
    below, specifics = m.signature.below, _types_meant(m, specific)
    rows = ([a, b] for a in _types_meant(m, general) for b in specifics if below[a] & below[b] == below[b])
    return _offer_names(m, k, [general, specific], rows)


def prolog_immed_subtypes_2(m: Machine, k: Continuation, name: int, subtypes: int) -> Continuation:
    rows = ((found, _declared_subtypes(m, found)) for found in _types_meant(m, name))
    return _offer_names(m, k, [name, subtypes], rows)


def prolog_sub_2(m: Machine, k: Continuation, name: int, subtypes: int) -> Continuation:
    return prolog_immed_subtypes_2(m, k, name, subtypes)


def prolog_imm_sub_type_2(m: Machine, k: Continuation, general: int, specific: int) -> Continuation:
    rows = ([a, b] for a in _types_meant(m, general) for b in _declared_subtypes(m, a))
    return _offer_names(m, k, [general, specific], rows)


def prolog_unify_type_3(m: Machine, k: Continuation, first: int, second: int, join: int) -> Continuation:
    seconds = _types_meant(m, second)
    rows = ([a, b, found] for a in _types_meant(m, first) for b in seconds if (found := m.signature.join(a, b)))
    return _offer_names(m, k, [first, second, join], rows)


def _features_meant(m: Machine, node: int) -> list[str]:
    return sorted(_names_meant(m, node, m.signature.introducer))


def prolog_feature_1(m: Machine, k: Continuation, feature: int) -> Continuation:
    return _offer_names(m, k, [feature], ([found] for found in _features_meant(m, feature)))


def prolog_introduce_2(m: Machine, k: Continuation, feature: int, name: int) -> Continuation:
    rows = ([found, m.signature.introducer[found]] for found in _features_meant(m, feature))
    return _offer_names(m, k, [feature, name], rows)


def prolog_approp_3(m: Machine, k: Continuation, feature: int, name: int, restriction: int) -> Continuation:
    features, types = m.signature.features, _types_meant(m, name)
    rows = ([f, t, features[t][f]] for f in _features_meant(m, feature) for t in types if f in features[t])
    return _offer_names(m, k, [feature, name, restriction], rows)


def prolog_approps_2(m: Machine, k: Continuation, name: int, pairs: int) -> Continuation:
    features = m.signature.features
    rows = ((t, [(":", f, value) for f, value in sorted(features[t].items())]) for t in _types_meant(m, name))
    return _offer_names(m, k, [name, pairs], rows)
