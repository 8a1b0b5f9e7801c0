"""Results and errors on their way between processes."""

from __future__ import annotations

from typing import Any, NamedTuple


def reduced(instance: object, state: dict[str, Any], *args: object) -> tuple[Any, ...]:
    """What `__reduce__` returns for an instance of one of a module's classes.

    Python cannot find a module that `tgc.load` has run by its name, so the loader gives it a `_new_instance`.
    """
    kind = type(instance)
    if "_new_instance" in globals() and globals().get(kind.__name__) is kind:
        return globals()["_new_instance"], (kind.__name__, *args), state
    return blank_instance, (kind, *args), state


def blank_instance(kind: type[Any], *args: object) -> object:
    return kind.__new__(kind, *args)


class Flat(NamedTuple):
    """Nested dictionaries and lists, one after the other, so that `pickle` can take them however deep they are.

    `links` says for each but the first under which key of which earlier one it belongs.
    """

    containers: list[Any]
    links: list[tuple[int, Any]]

    def nested(self) -> dict[str, Any]:
        copies = [container.copy() for container in self.containers]
        for child, (parent, key) in enumerate(self.links, 1):
            copies[parent][key] = copies[child]
        top: dict[str, Any] = copies[0]
        return top


def flattened(data: dict[str, Any]) -> Flat:
    flat = Flat([data.copy()], [])
    for parent, container in enumerate(flat.containers):
        for key, child in container.items() if isinstance(container, dict) else enumerate(container):
            if isinstance(child, dict | list):
                flat.links.append((parent, key))
                flat.containers.append(child.copy())
                container[key] = None
    return flat
