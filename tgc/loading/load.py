"""Finding a grammar, compiling it if it has changed, and importing its parser."""

from __future__ import annotations

import os
import re
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType
from typing import TYPE_CHECKING, Any

from tgc._version import MODULE_FORMAT
from tgc.errors import TGCError

if TYPE_CHECKING:
    from tgc.grammar.diagnostics import Diagnostic

BUNDLED = ("german", "croatian")
_MAIN_FILES = ("theory.pl", "grammar.pl")
_HEADER = re.compile(rb"(?:\xef\xbb\xbf)?# tgc generated module, format (\d{1,9})")
_bundled: dict[str, ModuleType] = {}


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
        named = [path / name for name in (*_MAIN_FILES, f"{path.resolve().name}.pl") if path / name in sources]
        if not named and len(sources) != 1:
            raise TGCError(f"{path}: this folder has no {' or '.join(_MAIN_FILES)}; name the grammar's main file")
        return (named or sources)[0]
    if os.path.exists(path) or os.path.isfile(path := Path(f"{path}.pl")):
        return path
    raise TGCError(f"{grammar}: no such grammar file or folder; the bundled grammars are {' and '.join(BUNDLED)}")


def module_format(path: Path) -> int | None:
    """The format of a generated module; None for any other file."""
    try:
        with path.open("rb") as file:
            header = _HEADER.match(file.read(100))
    except OSError as error:
        raise TGCError(f"{path}: cannot read the file: {error.strerror}") from None
    return int(header[1]) if header else None


def load(grammar: str | os.PathLike[str], *, encoding: str | None = None) -> ModuleType:
    """The parser of a bundled grammar, a grammar file or folder, or a generated module."""
    if isinstance(grammar, str) and grammar in BUNDLED:
        if grammar not in _bundled:
            _bundled[grammar] = _import(_bundle("generated") / f"{grammar}_c.py", [])
        return _bundled[grammar]
    path = locate(grammar)
    if path.suffix == ".py":
        return _import(path, [])
    from tgc.loading.cache import compiled_module

    return _import(*compiled_module(path, encoding))


class _Loader(SourceFileLoader):
    def source_to_code(self, data: Any, path: Any, **options: Any) -> CodeType:  # type: ignore[override]
        """Python asks for this only if it has no bytecode, as where it may not write any."""
        from tgc.loading.cache import compiled_code

        return compiled_code(data, path)


def _import(path: Path, warnings: list[str]) -> ModuleType:
    found = module_format(path)
    if found is None:
        raise TGCError(f"{path}: this is not a module that tgc has generated")
    if found > MODULE_FORMAT:
        raise TGCError(f"{path}: this module has format {found}, which needs a newer tgc")
    module = ModuleType(path.stem)
    module.__dict__.update(__file__=str(path.absolute()), _warnings=warnings)
    try:
        code = _Loader(path.stem, str(path)).get_code(path.stem)
        exec(code or "", module.__dict__)
        module.analyse  # noqa: B018
    except (SyntaxError, ValueError, NameError, AttributeError) as error:
        raise TGCError(f"{path}: this generated module is damaged ({error}); compile the grammar again") from None
    return module


def load_text(text: str) -> ModuleType:
    """The parser of a grammar's text, without a file."""
    from tgc.compiler.stages import compile_text

    compiled, module = compile_text(text), ModuleType("grammar")
    module.__dict__["_warnings"] = [str(warning) for warning in compiled.warnings]
    exec(compile(compiled.source, "<generated>", "exec"), module.__dict__)
    return module


def topo_compile(
    grammar: str | os.PathLike[str], output: str | os.PathLike[str], *, encoding: str | None = None
) -> list[Diagnostic]:
    """Write a grammar's parser, and return the warnings. On any error the output file stays as it was."""
    from tgc.compiler.stages import compile_file
    from tgc.loading.cache import write_atomically

    source, target = locate(grammar), Path(output)
    if source.suffix == ".py":
        raise TGCError(f"{source}: this is a Python module, not a grammar")
    compiled = compile_file(source, encoding)
    if os.path.exists(target) and (
        not target.is_file() or any(path.exists() and target.samefile(path) for path in compiled.paths)
    ):
        raise TGCError(
            f"{target}: the output must be a file of its own, not a folder, a device or one of the grammar's files"
        )
    if target.suffix != ".py" and os.path.exists(target) and target.stat().st_size and module_format(target) is None:
        raise TGCError(f"{target}: this file exists and is not a Python module, so it is not overwritten")
    write_atomically(target, compiled.source)
    return compiled.warnings
