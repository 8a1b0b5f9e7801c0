"""The runtime, as one text for a generated module and as one namespace for trying a grammar out."""

from __future__ import annotations

import re
from functools import cache
from importlib import import_module
from importlib.resources import files
from typing import Any, NamedTuple

_TOP = (
    "tgc.runtime.script",
    "tgc.runtime.logic.framing",
    "tgc.runtime.logic.reflection",
    *[f"tgc.runtime.logic.builtins.{name}" for name in ("arithmetic", "atoms", "control", "sorting")],
)
_IMPORT = re.compile(r"^(?:from (\S+) import (\([^)]*\)|.+)|import (\S+))\n", re.MULTILINE)


class EmbeddedModule(NamedTuple):
    """A module of the runtime. Its `code` is without its docstring and its imports."""

    name: str
    docstring: str
    code: str


@cache
def _sources() -> dict[str, str]:
    """The runtime's modules, each after those that it imports."""
    found: dict[str, str] = {}

    def visit(module: str) -> None:
        package, _, name = module.rpartition(".")
        text = files(package).joinpath(f"{name}.py").read_text("utf-8")
        for origin, _, _ in _IMPORT.findall(text):
            if origin.startswith("tgc.") and origin not in found:
                visit(origin)
        found[module] = text

    for module in _TOP:
        visit(module)
    return found


@cache
def runtime_imports() -> list[str]:
    """The statements that import what the runtime needs from outside."""
    whole: set[str] = set()
    named: dict[str, set[str]] = {}
    for text in _sources().values():
        for origin, names, module in _IMPORT.findall(text):
            if module:
                whole.add(module)
            elif not origin.startswith(("tgc.", "__future__")):
                named.setdefault(origin, set()).update(re.findall(r"\w+", names))
    return [
        *[f"import {module}" for module in sorted(whole)],
        *[f"from {origin} import {', '.join(sorted(names))}" for origin, names in sorted(named.items())],
    ]


@cache
def runtime_modules() -> list[EmbeddedModule]:
    modules = []
    for name, text in _sources().items():
        _, docstring, code = text.split('"""', 2)
        modules.append(EmbeddedModule(name, docstring.strip(), _IMPORT.sub("", code).strip("\n")))
    return modules


def runtime_namespace() -> dict[str, Any]:
    """A new namespace with all that the runtime defines."""
    modules = (vars(import_module(module)) for module in _sources())
    return {name: value for names in modules for name, value in names.items() if not name.startswith("__")}
