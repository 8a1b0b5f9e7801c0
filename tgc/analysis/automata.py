"""A region's `topo` rules as one minimal deterministic automaton."""

from __future__ import annotations

from tgc.grammar.pheno import Row
from tgc.runtime.model.rules import ANY, OPTIONAL, SOME

Automaton = list[tuple[bool, dict[str, int]]]
"""For each state, whether it is final and its next state by field. State 0 is the start."""

MAX_STATES = 2000


def fields_alone(rows: list[Row]) -> list[str]:
    """The fields that can make up the region by themselves."""
    found = [
        name
        for row in rows
        for position, (name, _) in enumerate(row)
        if all(kind in (OPTIONAL, ANY) for other, (_, kind) in enumerate(row) if other != position)
    ]
    return list(dict.fromkeys(found))


def automaton_for(rows: list[Row]) -> Automaton | None:
    """It accepts the rows of two or more fields; a lone field is part of a pheno chain. None if too large."""
    start = (frozenset((rule, -1) for rule in range(len(rows))), 0)
    numbers, order = {start: 0}, [start]
    states: Automaton = []
    for positions, count in order:
        is_final = False
        following: dict[str, set[tuple[int, int]]] = {}
        for rule, position in sorted(positions):
            row = rows[rule]
            if position >= 0 and row[position][1] in (ANY, SOME):
                following.setdefault(row[position][0], set()).add((rule, position))
            for ahead in range(position + 1, len(row)):
                following.setdefault(row[ahead][0], set()).add((rule, ahead))
                if row[ahead][1] not in (OPTIONAL, ANY):
                    break
            else:
                is_final |= count == 2
        arcs = {}
        for name, targets in following.items():
            target = (frozenset(targets), min(count + 1, 2))
            if target not in numbers:
                numbers[target] = len(order)
                order.append(target)
            arcs[name] = numbers[target]
        states.append((is_final, arcs))
        if len(order) > MAX_STATES:
            return None
    return _minimised(states)


def _minimised(states: Automaton) -> Automaton:
    classes = [0] * len(states)
    while True:
        numbers: dict[object, int] = {}
        refined = [
            numbers.setdefault(
                (not n, is_final, *sorted((name, classes[to]) for name, to in arcs.items())), len(numbers)
            )
            for n, (is_final, arcs) in enumerate(states)
        ]
        if refined == classes:
            break
        classes = refined
    first = [classes.index(number) for number in range(max(classes) + 1)]
    return [(states[n][0], {name: classes[to] for name, to in states[n][1].items()}) for n in first]
