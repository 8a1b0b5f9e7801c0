"""Workers on a Dask cluster. They need this package, but not the grammar: the generated parser is sent to them.

The scheduler needs neither. Tasks and results pass it as bytes.
"""

from __future__ import annotations

import asyncio
import functools
import logging
import pickle
import pkgutil
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from types import ModuleType
from typing import Any

from tgc._version import __version__
from tgc.corpus.jobs import In, Job, Out
from tgc.corpus.parallel import Done, WorkerLost, run_batch
from tgc.errors import TGCError
from tgc.loading.modules import import_source, source_of

Future = Any
"""Dask's own, which is not imported unless it is needed."""
_CONNECT_SECONDS = 10
_SECONDS_BETWEEN_CHECKS = 1
_VERSION = "tgc._version:__version__"


class Cluster:
    def __init__(self, parser: ModuleType, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise TGCError('--scheduler needs Dask: pip install "dask[distributed]"') from None
        self._dask: Any = distributed
        self._address = address
        self._is_waiting = False
        self._checked = 0.0
        self._task = _portable_task()
        try:
            self._dask.comm.get_address_host(address)
        except (ValueError, TypeError) as error:
            raise TGCError(f"--scheduler takes an address such as tcp://localhost:8786: {error}") from None
        try:
            self._client = self._dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise TGCError(f"cannot reach a Dask scheduler at {address}: {error}") from None
        logging.disable()  # Dask would log a traceback for what is said here in one line.
        try:
            with self._connection():
                self.size = max(self._threads("Waiting for workers to join"), 2)
                for worker, found in self._client.run(pkgutil.resolve_name, _VERSION, on_error="return").items():
                    if found != __version__:
                        raise _wrong_version(worker, found)
                # As a task's result, the source reaches each worker once, even one that joins later.
                self._source = self._client.submit(bytes, zlib.compress(source_of(parser)))
        except BaseException:
            self.close()
            raise

    def submit(self, job: Job[In, Any], batch: list[In]) -> Future:
        work = pickle.dumps(functools.partial(_work, job, batch))
        with self._connection():
            return self._client.submit(self._task, _VERSION, __version__, work, self._source, pure=False)

    def is_done(self, pending: Future) -> bool:
        if not pending.done() and time.monotonic() - self._checked > _SECONDS_BETWEEN_CHECKS:
            with self._connection():
                self._threads("No Dask worker is left. Waiting for others to join")
        return bool(pending.done())

    def result(self, pending: Future) -> Done:
        with self._connection():
            while not self.is_done(pending):
                with suppress(TimeoutError, asyncio.TimeoutError):
                    pending.exception(timeout=_SECONDS_BETWEEN_CHECKS)
            try:
                answer = pending.result()
            except self._dask.KilledWorker:
                raise WorkerLost from None
            except Exception as error:
                if pending.status != "error":
                    raise
                raise TGCError(f"a Dask worker cannot run the parser: {type(error).__name__}: {error}") from None
        if not isinstance(answer, bytes):
            raise _wrong_version(*answer)
        done: Done = pickle.loads(answer)
        return done

    def close(self) -> None:
        with suppress(Exception):
            self._client.close()
        logging.disable(logging.NOTSET)

    def _threads(self, if_none: str) -> int:
        """How many the workers have now. Say so once, when there come to be none."""
        threads: int = sum(self._client.nthreads().values())
        if not threads and not self._is_waiting:
            print(f"{if_none} the scheduler at {self._address}.", file=sys.stderr, flush=True)
        self._is_waiting, self._checked = not threads, time.monotonic()
        return threads

    @contextmanager
    def _connection(self) -> Iterator[None]:
        """Dask has many kinds of error for a scheduler that has gone."""
        try:
            yield
        except (TGCError, WorkerLost):
            raise
        except (Exception, asyncio.CancelledError) as error:
            if self._client.status == "running" and not isinstance(error, (OSError, CancelledError)):
                raise TGCError(f"the Dask scheduler at {self._address} reports: {error}") from None
            raise TGCError(f"the connection to the Dask scheduler at {self._address} was lost") from None


def _wrong_version(worker: str, found: object) -> TGCError:
    has = f"version {found}" if isinstance(found, str) else "no copy"
    return TGCError(f"the Dask worker {worker} has {has} of topo-compile; install version {__version__} there")


def _portable_task() -> Callable[..., object]:
    """A local function is sent as its code, so a worker that joins late without TGC can run it and say so."""

    def task(name: str, wanted: str, work: bytes, source: bytes) -> bytes | tuple[str, str | None]:
        try:
            found = pkgutil.resolve_name(name)
        except (ImportError, AttributeError):
            found = None
        if found != wanted:
            return pkgutil.resolve_name("distributed:get_worker")().address, found
        return pickle.dumps(pickle.loads(work)(source))

    return task


def _work(job: Job[In, Out], batch: list[In], source: bytes) -> Done:
    return run_batch(_parser(source), job, batch)


@functools.lru_cache(maxsize=4)
def _parser(source: bytes) -> ModuleType:
    return import_source(zlib.decompress(source), [])
