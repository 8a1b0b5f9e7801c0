"""Generated modules: running their code, and all that the rest of TGC knows of their private names.

A module holds a copy of the runtime and the grammar's own code. One of the current format runs whole, which is
quickest. An older one, and any that is run backwards, has its grammar's code run on the installed runtime.
"""

from __future__ import annotations

import re
from abc import ABCMeta
from functools import cache, partial
from importlib import import_module
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary, WeakValueDictionary

from tgc._version import MODULE_FORMAT
from tgc.errors import TGCError

if TYPE_CHECKING:
    from tgc.runtime.model.grammar import Grammar
    from tgc.runtime.parser import Parser

_HEADER = re.compile(rb"(?:\xef\xbb\xbf)?# tgc generated module, format (\d{1,9})")
_RUNTIME_STARTS, _SECTION_STARTS = b"\n# ---- tgc.", b"\n# ==== "
_NO_FILE = "<generated>"
_installed: WeakKeyDictionary[object, Parser] = WeakKeyDictionary()
"""By a module's own parser, which `importlib.reload` replaces."""
_latest: WeakValueDictionary[str, ModuleType] = WeakValueDictionary()


def module_format(path: Path) -> int | None:
    """The format of a generated module; None for any other file."""
    return _format_of(_read(path, 100))


def import_file(path: Path, warnings: list[str], may_have_changed: bool = False) -> ModuleType:
    """Python's own bytecode misses a change that keeps the size and the second, so a user's file goes by content."""
    if may_have_changed or module_format(path) != MODULE_FORMAT:
        return import_source(_read(path), warnings, path)
    return _run(path, {"_warnings": warnings}, None)


@cache
def import_once(path: Path) -> ModuleType:
    return import_file(path, [])


def import_on_installed_runtime(path: Path, warnings: list[str]) -> ModuleType:
    return _run_on_installed_runtime(path, {"_warnings": warnings}, _read(path))


def import_source(source: bytes, warnings: list[str], path: Path | None = None) -> ModuleType:
    names = {"_warnings": warnings, "_source": source}
    if _format_of(source) == MODULE_FORMAT:
        return _run(path, names, source)
    return _run_on_installed_runtime(path, names, source)


def source_of(module: ModuleType) -> bytes:
    """The text of a module that TGC has loaded, or that a program has imported by itself."""
    source: bytes | None = vars(module).get("_source")
    if source is None and not getattr(module, "__file__", None):
        raise TGCError(f"{module.__name__}: this module has no file; load the parser with tgc.load")
    return source or _read(Path(str(module.__file__)))


def installed_parser(module: ModuleType) -> Parser:
    """The module's parser, made of the classes in `tgc.runtime`. Its parses count as the module's `Parse`."""
    from tgc.runtime.parser import Parser

    own = module._parser
    if isinstance(own, Parser):
        return own
    if own not in _installed:
        path = Path(file) if (file := vars(module).get("__file__")) else None
        installed = _run_on_installed_runtime(path, {}, source_of(module))
        _installed[own] = installed._parser
        if isinstance(module.Parse, ABCMeta):
            module.Parse.register(installed.Parse)
    return _installed[own]


def grammar_of(module: ModuleType) -> Grammar:
    """The tables of a module that TGC has loaded. Their classes may be the module's own copies."""
    grammar: Grammar = module._grammar
    return grammar


def warnings_of(module: ModuleType) -> list[str]:
    """What the compiler said, if TGC has just compiled the module or has it in its cache."""
    return list(vars(module).get("_warnings", ()))


def is_module_error(error: BaseException, name: str) -> bool:
    """Each module that runs whole has exception classes of its own, so they are known by name."""
    return any(kind.__name__ == name for kind in type(error).__mro__)


def new_instance(file: str, class_name: str, *args: object) -> object:
    """A blank result or error, for `pickle`, which cannot find a module that TGC has run by its name.

    Its class is that of the module in the file, so that `except parser.LimitError` catches a worker's error.
    If the file is gone, it is the installed runtime's. Pickles name this function, so it keeps its name and place.
    """
    module = _latest.get(file) or (import_once(Path(file)) if Path(file).is_file() else None)
    home = "tgc.runtime.support.errors" if class_name.endswith("Error") else "tgc.runtime.results"
    kind = getattr(module or import_module(home), class_name)
    return kind.__new__(kind, *args)


def _format_of(source: bytes) -> int | None:
    header = _HEADER.match(source)
    return int(header[1]) if header else None


def _read(path: Path, size: int = -1) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(size)
    except OSError as error:
        raise TGCError(f"{path}: cannot read the file: {error.strerror}") from None


def _run_on_installed_runtime(path: Path | None, names: dict[str, Any], source: bytes) -> ModuleType:
    from tgc.loading.migrations import runtime_names

    found = _format_of(source)
    if found is None:
        raise TGCError(f"{path or _NO_FILE}: this is not a module that tgc has generated")
    if found > MODULE_FORMAT:
        raise TGCError(f"{path or _NO_FILE}: this module has format {found}, which needs a newer tgc")
    start = source.find(_RUNTIME_STARTS)
    end = source.find(_SECTION_STARTS, start)
    if start < 0 or end < 0:
        raise _damaged(path, "a part of it is missing")
    same_lines = b"\n" * source.count(b"\n", start, end)
    return _run(path, runtime_names(found) | names, source[:start] + same_lines + source[end:])


def _run(path: Path | None, names: dict[str, Any], source: bytes | None) -> ModuleType:
    """A new module that starts with some names, and runs the source or else the file."""
    module = ModuleType(path.stem if path else "grammar")
    vars(module).update(names, _new_instance=partial(new_instance, str(path.absolute()) if path else ""))
    try:
        if path is None:
            exec(compile(source or b"", _NO_FILE, "exec", dont_inherit=True), vars(module))
        else:
            module.__file__ = str(path.absolute())
            loader = _Loader(path.stem, str(path))
            code = loader.get_code(path.stem) if source is None else loader.source_to_code(source, str(path))
            exec(code or "", vars(module))
        module.analyse  # noqa: B018
    except (SyntaxError, ValueError, NameError, AttributeError, TypeError) as error:
        raise _damaged(path, str(error)) from None
    if path:
        _latest[str(path.absolute())] = module
    return module


def _damaged(path: Path | None, cause: str) -> TGCError:
    return TGCError(f"{path or _NO_FILE}: this generated module is damaged ({cause}); compile the grammar again")


class _Loader(SourceFileLoader):
    def source_to_code(self, data: Any, path: Any, **options: Any) -> CodeType:  # type: ignore[override]
        """Python asks for this only if it has no bytecode, as where it may not write any."""
        from tgc.loading.cache import compiled_code

        return compiled_code(data, path)
