"""Compiled grammars, kept until one of their files or the compiler changes."""

from __future__ import annotations

import glob
import json
import marshal
import os
from contextlib import suppress
from functools import cache
from hashlib import sha256
from importlib.util import MAGIC_NUMBER, cache_from_source
from pathlib import Path
from types import CodeType

from tgc.errors import TGCError
from tgc.runtime.support.cache_folder import writable_cache_folder

_MAX_CACHED_GRAMMARS = 100
_MAX_SECONDS_AHEAD = 60


def write_atomically(path: Path, content: str | bytes) -> None:
    """The file is either wholly new or untouched."""
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".{os.urandom(8).hex()}.part")
    try:
        partial.write_bytes(content.encode() if isinstance(content, str) else content)
        with suppress(FileNotFoundError):
            partial.chmod(target.stat().st_mode)
        partial.replace(target)
    except OSError as error:
        raise TGCError(f"{path}: cannot write the file: {error.strerror}") from None
    finally:
        with suppress(OSError):
            partial.unlink()


def write_module(path: Path, source: str) -> None:
    """Write a module so that no `import` runs the bytecode of the one that it replaces.

    Python trusts bytecode while the source has the same size and the same whole second. The bytecode is removed, and
    since another process may keep its own elsewhere, a module that is replaced at once also gets a later second.
    """
    replaced = int(path.stat().st_mtime) if os.path.isfile(path) else 0
    write_atomically(path, source)
    with suppress(OSError):
        if 0 <= replaced - int(path.stat().st_mtime) < _MAX_SECONDS_AHEAD:
            os.utime(path, (replaced + 1, replaced + 1))
    for name in {path.absolute(), path.resolve()}:
        for folder in {name.parent / "__pycache__", Path(cache_from_source(str(name))).parent}:
            with suppress(OSError):
                for bytecode in folder.glob(f"{glob.escape(name.stem)}.*.pyc"):
                    bytecode.unlink()


def file_digest(path: str | Path) -> str:
    try:
        return sha256(Path(path).read_bytes()).hexdigest() if os.path.isfile(path) else ""
    except OSError:
        return ""


@cache
def compiler_stamp() -> str:
    package = Path(__file__).parent.parent
    folders = [
        package / name for name in ("reader", "runtime", "grammar", "analysis", "codegen", "compiler", "templates")
    ]
    paths = [str(package / "_version.py")]
    for top in folders:
        for folder, _, names in os.walk(top):
            paths += [os.path.join(folder, name) for name in names if not name.endswith(".pyc")]
    return repr([(path, (stat := os.stat(path)).st_size, stat.st_mtime_ns) for path in sorted(paths)])


def cache_folder() -> Path:
    """`$TGC_CACHE`, the user's cache folder or, where neither can be written, one that lasts for this process."""
    return Path(writable_cache_folder() or _temporary_folder())


@cache
def _temporary_folder() -> Path:
    import atexit
    import shutil
    import tempfile

    folder = tempfile.mkdtemp(prefix="tgc-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


def compiled_module(grammar: Path, encoding: str | None) -> tuple[Path, list[str]]:
    """The generated module of a grammar file, and the compiler's warnings."""
    folder = cache_folder()
    key = sha256(ascii((str(grammar), str(grammar.absolute()), encoding, compiler_stamp())).encode()).hexdigest()
    record = folder / f"tgc-{key[:24]}.json"
    with suppress(OSError, ValueError, KeyError, TypeError):
        kept = json.loads(record.read_text("utf-8"))
        if all(file_digest(path) == digest for path, digest in kept["files"].items()):
            return Path(kept["module"]), kept["warnings"]
    from tgc.compiler.stages import compile_file

    compiled = compile_file(grammar, encoding)
    module = folder / f"tgc-{sha256(compiled.source.encode()).hexdigest()[:24]}.py"
    _forget_oldest(folder)
    write_atomically(module, compiled.source)
    warnings = [str(warning) for warning in compiled.warnings]
    if os.path.isfile(grammar):
        files = {str(path.absolute()): file_digest(path) for path in (*compiled.paths, module)}
        write_atomically(record, json.dumps({"module": str(module.absolute()), "files": files, "warnings": warnings}))
    return module, warnings


def compiled_code(source: bytes, path: str) -> CodeType:
    """A generated module's bytecode."""
    folder = cache_folder()
    kept = folder / f"tgc-{sha256(MAGIC_NUMBER + os.fsencode(path) + source).hexdigest()[:24]}.code"
    with suppress(OSError, ValueError, EOFError, TypeError):
        code: CodeType = marshal.loads(kept.read_bytes())
        return code
    code = compile(source, path, "exec", dont_inherit=True)
    with suppress(TGCError):
        _forget_oldest(folder)
        write_atomically(kept, marshal.dumps(code))
    return code


def _forget_oldest(folder: Path) -> None:
    name = "tgc-" + "[0-9a-f]" * 24
    for pattern in (f"{name}.json", f"{name}.py", f"{name}.code", f"__pycache__/{name}.*.pyc"):
        with suppress(OSError):
            for path in sorted(folder.glob(pattern), key=os.path.getmtime)[:-_MAX_CACHED_GRAMMARS]:
                path.unlink()
