"""What an interrupted training has done so far."""

from __future__ import annotations

import pickle
import shutil
from collections.abc import Callable, Iterable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import TypeVar

from tgc.loading.cache import cache_folder, compiler_stamp, file_digest, write_atomically

Done = TypeVar("Done")


class Checkpoints:
    """They are kept in the cache, and serve only a run with the same files and settings and the same TGC."""

    def __init__(self, paths: Iterable[Path], settings: object) -> None:
        own_code = sorted(Path(__file__).parent.glob("*.py"))
        key = ascii(([file_digest(path) for path in (*paths, *own_code)], settings, compiler_stamp()))
        self.folder = cache_folder() / f"training-{sha256(key.encode()).hexdigest()[:24]}"
        self.resumes = self.folder.is_dir()

    def kept(self, name: str, work: Callable[[], Done]) -> Done:
        path = self.folder / name
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            done: Done = pickle.loads(path.read_bytes())
            return done
        done = work()
        self.folder.mkdir(exist_ok=True)
        write_atomically(path, pickle.dumps(done))
        return done

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
