"""Workers that are processes on this machine."""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from types import ModuleType
from typing import Any

from tgc.corpus.jobs import In, Job, Out
from tgc.corpus.parallel import Done, WorkerLost, run_batch
from tgc.errors import TGCError
from tgc.loading.load import load
from tgc.runtime.support.collector import collect_seldom

_MOST_ON_WINDOWS = 61
"""A process there cannot wait for more."""
_parsers: dict[str, ModuleType] = {}
"""By file. A forked worker inherits its parser; any other loads it."""


class Processes:
    def __init__(self, parser: ModuleType, size: int) -> None:
        self.size = min(size, _MOST_ON_WINDOWS) if sys.platform == "win32" else size
        self._path = str(parser.__file__)
        _parsers[self._path] = parser
        self._start()

    def _start(self) -> None:
        # Forking saves each worker the loading, but is safe only on Linux and before there are threads.
        method = "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"
        self._pool = ProcessPoolExecutor(self.size, multiprocessing.get_context(method), _prepare, (self._path,))
        try:
            with _interrupts_held():
                started = self._pool.submit(int)
            started.result()
        except BaseException as error:
            self.close()
            if isinstance(error, (BrokenProcessPool, OSError)):
                raise TGCError(f"cannot start {self.size} worker processes: {error}") from None
            raise

    def submit(self, job: Job[In, Any], batch: list[In]) -> Future[Done]:
        try:
            with _interrupts_held():
                return self._pool.submit(_work, self._path, job, batch)
        except BrokenProcessPool:
            self.close()
            self._start()
            return self.submit(job, batch)

    def is_done(self, pending: Future[Done]) -> bool:
        return pending.done()

    def result(self, pending: Future[Done]) -> Done:
        try:
            return pending.result()
        except BrokenProcessPool:
            raise WorkerLost from None

    def close(self) -> None:
        """Stop at once. The executor itself would wait for the sentences under way, and offers no way not to."""
        with _interrupts_held():
            for process in list((self._pool._processes or {}).values()):
                process.kill()
            # A worker killed in the middle of a reply would leave the executor waiting for the rest.
            if (results := getattr(self._pool, "_result_queue", None)) is not None:
                results._writer.close()
            self._pool.shutdown()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Put Ctrl-C off. Workers inherit that, so one that is still starting cannot die of it with a traceback."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _prepare(path: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=die_with_parent, daemon=True).start()
    if path not in _parsers:
        _parsers[path] = load(path)
    gc.freeze()
    collect_seldom()


def die_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(path: str, job: Job[In, Out], batch: list[In]) -> Done:
    return run_batch(_parsers[path], job, batch)
