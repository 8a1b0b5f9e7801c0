"""Finding a grammar, compiling it if it has changed, and importing its parser."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

from tgc.errors import TGCError
from tgc.loading.modules import import_file, import_on_installed_runtime, import_once, import_source, module_format

if TYPE_CHECKING:
    from tgc.grammar.diagnostics import Diagnostic, Report

BUNDLED = ("german", "croatian")
MAIN_FILES = ("theory.pl", "grammar.pl")


def _bundle(folder: str) -> Path:
    """An installed package holds the grammars and their parsers; a checkout has them beside it."""
    package = Path(__file__).parent.parent
    return (package / "_bundled" if (package / "_bundled").is_dir() else package.parent) / folder


def locate(grammar: str | os.PathLike[str]) -> Path:
    """A grammar's main file, or the generated module that was named."""
    if grammar in BUNDLED:
        return _bundle("grammars") / grammar / "grammar.pl"
    path = Path(grammar)
    if os.path.isdir(path):
        sources = sorted(path.glob("*.pl"))
        named = [path / name for name in (*MAIN_FILES, f"{path.resolve().name}.pl") if path / name in sources]
        if not named:
            sources = [source for source in sources if not is_module(source)]
        if not named and len(sources) != 1:
            raise TGCError(f"{path}: this folder has no {' or '.join(MAIN_FILES)}; name the grammar's main file")
        return (named or sources)[0]
    if os.path.exists(path) or os.path.isfile(path := Path(f"{path}.pl")):
        return path
    raise TGCError(f"{grammar}: no such grammar file or folder; the bundled grammars are {' and '.join(BUNDLED)}")


def is_module(path: Path) -> bool:
    """A generated module is known by its first line, whatever its name. No other Python file is a grammar either."""
    return path.suffix == ".py" or (os.path.isfile(path) and module_format(path) is not None)


def load(grammar: str | os.PathLike[str], *, encoding: str | None = None) -> ModuleType:
    """The parser of a bundled grammar, a grammar file or folder, or a generated module."""
    if isinstance(grammar, str) and grammar in BUNDLED:
        return import_once(_bundle("generated").absolute() / f"{grammar}_c.py")
    path = locate(grammar)
    if is_module(path):
        return import_file(path, [], may_have_changed=True)
    from tgc.loading.cache import compiled_module

    return import_file(*compiled_module(path, encoding))


def load_installed(grammar: str | os.PathLike[str], *, encoding: str | None = None) -> ModuleType:
    """As `load`, for a caller that works on the parser's insides: they are made of the classes in `tgc.runtime`."""
    if isinstance(grammar, str) and grammar in BUNDLED:
        return import_on_installed_runtime(_bundle("generated").absolute() / f"{grammar}_c.py", [])
    path = locate(grammar)
    if is_module(path):
        return import_on_installed_runtime(path, [])
    from tgc.loading.cache import compiled_module

    return import_on_installed_runtime(*compiled_module(path, encoding))


def load_text(text: str) -> ModuleType:
    """The parser of a grammar's text, without a file."""
    from tgc.compiler.stages import compile_text

    compiled = compile_text(text)
    return import_source(compiled.source.encode(), [str(warning) for warning in compiled.warnings])


def topo_compile(
    grammar: str | os.PathLike[str], output: str | os.PathLike[str], *, encoding: str | None = None
) -> list[Diagnostic]:
    """Write a grammar's parser, and return the warnings. On any error the output file stays as it was."""
    return write_parser(grammar, Path(output), encoding)


def write_parser(
    grammar: str | os.PathLike[str],
    target: Path,
    encoding: str | None,
    on_checked: Callable[[Report], None] | None = None,
) -> list[Diagnostic]:
    """`topo_compile`, for a caller that wants to know when the grammar has passed its checks."""
    from tgc.compiler.stages import compile_file
    from tgc.loading.cache import write_module

    source = locate(grammar)
    if is_module(source):
        raise TGCError(f"{source}: this is a Python module, not a grammar")
    compiled = compile_file(source, encoding, on_checked=on_checked)
    if os.path.exists(target) and (
        not target.is_file() or any(path.exists() and target.samefile(path) for path in compiled.paths)
    ):
        raise TGCError(
            f"{target}: the output must be a file of its own, not a folder, a device or one of the grammar's files"
        )
    if target.suffix != ".py" and os.path.exists(target) and target.stat().st_size and module_format(target) is None:
        raise TGCError(f"{target}: this file exists and is not a Python module, so it is not overwritten")
    write_module(target, compiled.source)
    return compiled.warnings
