"""The runtime, as one text for a generated module and as one namespace for trying a grammar out."""

from __future__ import annotations

import re
from functools import cache
from importlib import import_module
from importlib.resources import files
from typing import Any

_TOP = ("tgc.runtime.script", "tgc.runtime.logic.framing", "tgc.runtime.logic.reflection")
_IMPORT = re.compile(r"^(?:from (\S+) import (\([^)]*\)|.+)|import (\S+))\n", re.MULTILINE)
_DOCSTRING = re.compile(r'"""(.*?)"""\n', re.DOTALL)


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
def runtime_text() -> tuple[list[str], list[tuple[str, list[str], str]]]:
    """The imports from outside, and each module's name, its docstring's lines and its code."""
    plain: set[str] = set()
    named: dict[str, set[str]] = {}
    sections = []
    for module, text in _sources().items():
        for origin, names, whole in _IMPORT.findall(text):
            if whole:
                plain.add(whole)
            elif not origin.startswith(("tgc.", "__future__")):
                named.setdefault(origin, set()).update(re.findall(r"\w+", names))
        docstring = _DOCSTRING.match(text)
        assert docstring is not None
        sections.append(
            (module, docstring[1].strip().split("\n"), _IMPORT.sub("", text[docstring.end() :]).strip("\n"))
        )
    imports = [f"import {name}" for name in sorted(plain)]
    return imports + [
        f"from {origin} import {', '.join(sorted(names))}" for origin, names in sorted(named.items())
    ], sections


def runtime_namespace() -> dict[str, Any]:
    """A new namespace with all that the runtime defines."""
    modules = (vars(import_module(module)) for module in _sources())
    return {name: value for names in modules for name, value in names.items() if not name.startswith("__")}
