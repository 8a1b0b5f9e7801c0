"""The laws of unification, on random structures with sharing, cycles, atoms, extensionality and inequations."""

from hypothesis import given, settings
from hypothesis import strategies as st

from tgc.runtime.logic.delays import inequate
from tgc.runtime.logic.machine import Machine, equate
from tgc.runtime.logic.signature import Signature
from tgc.runtime.logic.store import Store, load_structure
from tgc.runtime.support.limits import Budget

TYPES = {
    "bot": (("left", "right", "value", "cell", "a_"), {}),
    "left": (("both", "only"), {"f": "bot"}),
    "right": (("both",), {"g": "bot", "v": "value"}),
    "both": (("tight",), {"f": "bot", "g": "bot", "v": "value", "h": "bot"}),
    "tight": ((), {"f": "left", "g": "bot", "v": "yes", "h": "bot"}),
    "only": ((), {"f": "value"}),
    "value": (("yes", "no"), {}),
    "yes": ((), {}),
    "no": ((), {}),
    "cell": ((), {"c": "bot"}),
    "a_": ((), {}),
}
SIGNATURE = Signature(TYPES, ["yes", "no"])
STORE = Store()

paths = st.lists(st.sampled_from("ffgghhc"), max_size=3) | st.sampled_from([["v"], ["f", "v"], ["g", "v"]])
facts = st.one_of(
    st.tuples(st.just("type"), paths, st.sampled_from(sorted(TYPES))),
    st.tuples(st.just("same"), paths, paths),
    st.tuples(st.just("same"), paths, paths),
    st.tuples(st.just("differ"), paths, paths),
    st.tuples(st.just("atom"), paths, st.sampled_from(["x", "y", 1])),
)
descriptions = st.lists(facts, max_size=3)
laws = settings(max_examples=100, derandomize=True, deadline=None)


def machine():
    return Machine(SIGNATURE, STORE, Budget(timeout=0))


def follow(m, node, path):
    for feature in path:
        node = m.at(node, feature)
    return node


def add_fact(m, k, root, kind, path, other):
    node = follow(m, root, path)
    if kind == "type":
        m.narrow(node, other)
    elif kind == "atom":
        m.unify(node, m.build(other))
    else:
        m.later(equate if kind == "same" else inequate, node, follow(m, root, other))
    return k


def satisfier(description):
    """The stored structure, or None. Equal structures are one object."""
    m = machine()
    root = m.new()
    return next((m.intern(root) for _ in m.solve(*[(add_fact, (root, *fact)) for fact in description])), None)


def unify(first, second):
    if first is None or second is None:
        return None
    m = machine()
    nodes = (*load_structure(m, first), *load_structure(m, second))
    return next((m.intern(nodes[0]) for _ in m.solve((equate, nodes))), None)


structures = descriptions.map(satisfier).filter(bool)


@laws
@given(structures)
def test_unification_is_idempotent_and_bot_is_its_unit(a):
    assert unify(a, a) is a and unify(a, satisfier([])) is a


@laws
@given(structures, structures)
def test_unification_is_commutative(a, b):
    assert unify(a, b) is unify(b, a)


@laws
@given(structures, structures, structures)
def test_unification_is_associative(a, b, c):
    assert unify(unify(a, b), c) is unify(a, unify(b, c))


@laws
@given(structures, structures)
def test_the_result_absorbs_both_sides(a, b):
    both = unify(a, b)
    assert unify(both, a) is both and unify(b, both) is both


@laws
@given(descriptions, descriptions)
def test_unification_is_conjunction_in_any_order(first, second):
    assert unify(satisfier(first), satisfier(second)) is satisfier(first + second) is satisfier((first + second)[::-1])


@laws
@given(structures, structures)
def test_the_result_is_totally_well_typed(a, b):
    both = unify(a, b) or a
    for node, sort in enumerate(both.sorts):
        restrictions = SIGNATURE.features.get(sort, {}).values()
        values = [both.sorts[node + offset] for offset in both.arcs[node]]
        assert [SIGNATURE.join(*pair) for pair in zip(values, restrictions, strict=True)] == values


@laws
@given(structures, structures)
def test_backtracking_restores_both_sides(a, b):
    m = machine()
    nodes = (*load_structure(m, a), *load_structure(m, b))
    list(m.solve((equate, nodes)))
    assert m.intern(nodes[0]) is a and m.intern(nodes[1]) is b


def test_the_structures_above_can_clash_and_be_cyclic():
    assert satisfier([("type", [], "only"), ("type", [], "right")]) is None
    assert satisfier([("same", [], ["f"])]).arcs == ((0,),)
    assert unify(satisfier([("same", ["f"], ["g"])]), satisfier([("differ", ["g"], ["f"])])) is None
