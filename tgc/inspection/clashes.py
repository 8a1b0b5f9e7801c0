"""Where on the heap a unification has failed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from tgc.inspection.calculus import FeaturePath
from tgc.inspection.wording import path_text, sort_text
from tgc.runtime.logic.heap import Clash, Goal
from tgc.runtime.logic.machine import Machine
from tgc.runtime.logic.signature import Sort


class Conflict(NamedTuple):
    """Two sorts that do not unify, at a path; the path is None if the root does not reach them."""

    path: FeaturePath | None
    first: Sort
    second: Sort

    def __str__(self) -> str:
        where = f" at {path_text(self.path)}" if self.path else ""
        return f"{sort_text(self.first)} and {sort_text(self.second)} clash{where}"


def heap_values(m: Machine, node: int) -> dict[str, int]:
    sort = m.sort(node)
    return dict(zip(m.signature.features[sort], m.values(node), strict=False)) if isinstance(sort, str) else {}


def path_to(m: Machine, root: int, wanted: int) -> FeaturePath | None:
    wanted = m.find(wanted)
    paths: dict[int, FeaturePath] = {m.find(root): ()}
    for node in (todo := list(paths)):
        if node == wanted:
            return paths[node]
        for feature, value in heap_values(m, node).items():
            if (value := m.find(value)) not in paths:
                paths[value] = (*paths[node], feature)
                todo.append(value)
    return None


def heap_sort_at(m: Machine, node: int, path: FeaturePath) -> Sort | None:
    """The sort at the end of a path, or None if there is no such path yet."""
    for feature in path:
        if (node := heap_values(m, node).get(feature, -1)) < 0:
            return None
    return m.sort(node)


def watch(m: Machine, root: int) -> Callable[[], Conflict | None]:
    """Note the machine's clashes. The function that is returned gives the first of the deepest below the root."""
    noted: list[Conflict] = []

    def note(m: Machine, clash: Clash) -> None:
        if clash.args and len(noted) < 200:
            noted.append(Conflict(path_to(m, root, clash.args[0]), *clash.args[1:3]))

    m.on_clash = note
    return lambda: max(noted, key=lambda found: -1 if found.path is None else len(found.path), default=None)


def holds(m: Machine, goals: Sequence[Goal]) -> bool:
    """Whether the goals have a solution. If so, the machine is left in it."""
    return any(True for _ in m.solve(*goals))
