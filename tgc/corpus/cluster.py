"""Workers on a Dask cluster. They need this package, but not the grammar: the generated parser is sent to them."""

from __future__ import annotations

import functools
import pkgutil
import sys
import zlib
from concurrent.futures import CancelledError
from types import ModuleType
from typing import Any

from tgc._version import __version__
from tgc.corpus.jobs import In, Job, Out
from tgc.corpus.parallel import Pending, WorkerLost, run_batch
from tgc.errors import TGCError
from tgc.loading.modules import import_source, source_of

_CONNECT_SECONDS = 10


class Cluster:
    def __init__(self, parser: ModuleType, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise TGCError("--scheduler needs Dask: pip install 'topo-compile[cluster]'") from None
        self._dask: Any = distributed
        self._address = address
        try:
            self._dask.comm.get_address_host(address)
        except (ValueError, TypeError) as error:
            raise TGCError(f"--scheduler takes an address such as tcp://localhost:8786: {error}") from None
        try:
            self._client = self._dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise TGCError(f"cannot reach a Dask scheduler at {address}: {error}") from None
        try:
            threads = sum(self._client.nthreads().values())
            if not threads:
                print(f"Waiting for workers to join the scheduler at {address}.", file=sys.stderr)
            self.size = max(threads, 2)
            self._check_workers()
            # As a task's result, the source reaches each worker once, even one that joins later.
            self._source = self._client.submit(bytes, zlib.compress(source_of(parser)))
        except BaseException:
            self.close()
            raise

    def _check_workers(self) -> None:
        versions = self._client.run(pkgutil.resolve_name, "tgc._version:__version__", on_error="return")
        for worker, found in versions.items():
            if found != __version__:
                has = f"version {found}" if isinstance(found, str) else "no copy"
                raise TGCError(
                    f"the Dask worker {worker} has {has} of topo-compile; install version {__version__} there"
                )

    def submit(self, job: Job[In, Any], batch: list[In]) -> Pending:
        if self._client.status != "running":
            raise self._gone()
        # Bound in a partial, the batch is plain data: Dask looks for tasks inside lists and tuples.
        pending: Pending = self._client.submit(functools.partial(_work, job, batch), self._source, pure=False)
        return pending

    def result(self, pending: Any) -> tuple[list[Any], float]:
        try:
            outputs: tuple[list[Any], float] = pending.result()
        except self._dask.KilledWorker:
            raise WorkerLost from None
        except (CancelledError, OSError):
            raise self._gone() from None
        except Exception as error:
            raise TGCError(f"a Dask worker cannot run the parser: {type(error).__name__}: {error}") from None
        return outputs

    def _gone(self) -> TGCError:
        return TGCError(f"the connection to the Dask scheduler at {self._address} was lost")

    def close(self) -> None:
        self._client.close()


def _work(job: Job[In, Out], batch: list[In], source: bytes) -> tuple[list[Out], float]:
    return run_batch(_parser(source), job, batch)


@functools.lru_cache(maxsize=4)
def _parser(source: bytes) -> ModuleType:
    return import_source(zlib.decompress(source), [])
