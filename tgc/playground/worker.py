"""The process that compiles and parses. It can be ended at any time, and the next job starts another."""

from __future__ import annotations

import multiprocessing
import signal
import sys
import threading
import traceback
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any

from tgc.corpus.processes import die_with_parent
from tgc.errors import TGCError
from tgc.playground.jobs import Job, Workshop
from tgc.runtime.support.errors import ParserError

_MAX_BYTES = 4 * 2**30
_TIMEOUTS_PER_JOB = 10
"""A job may have to compile the grammar before it parses, and an explanation parses several times."""


class Worker:
    """Runs one job at a time, for any thread. `timeout` is the seconds for each sentence."""

    def __init__(self, timeout: float) -> None:
        self._timeout = timeout
        self._turn = threading.Lock()
        self._process: BaseProcess | None = None
        self._is_stopped = self._is_closed = False

    def run(self, job: Job) -> Any:
        with self._turn:
            if self._is_closed:
                raise TGCError("The server is shutting down.")
            self._is_stopped = False
            answer = self._exchange(job)
        if isinstance(answer, TGCError):
            raise answer
        return answer

    def _exchange(self, job: Job) -> Any:
        limit = self._timeout * _TIMEOUTS_PER_JOB
        if not (self._process and self._process.is_alive()):
            self._start()
        try:
            self._pipe.send(job)
            if not self._is_stopped and self._pipe.poll(limit or None):
                return self._pipe.recv()
            cause = f"Stopped at the limit of {limit:g} seconds. The grammar may run for ever; --timeout allows more."
        except (EOFError, OSError):
            cause = "The worker has died, perhaps for lack of memory."
        self._end()
        return TGCError("Stopped." if self._is_stopped else cause)

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        process = context.Process(target=_serve, args=(far_end, self._timeout), daemon=True)
        process.start()
        far_end.close()
        self._process = process

    def _end(self) -> None:
        if process := self._process:
            process.kill()
            process.join()

    def stop(self) -> None:
        """End the job that is running, if any."""
        if self._turn.locked():
            self._is_stopped = True
            self._end()

    def close(self) -> None:
        self._is_closed = self._is_stopped = True
        self._end()


def _serve(pipe: Connection, timeout: float) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=die_with_parent, daemon=True).start()
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MAX_BYTES, _MAX_BYTES))
    workshop = Workshop(timeout)
    with suppress(EOFError, OSError):
        while True:
            pipe.send(_answer(workshop, pipe.recv()))


def _answer(workshop: Workshop, job: Job) -> Any:
    try:
        return workshop.do(job)
    except (TGCError, ParserError) as error:
        return TGCError(str(error))
    except MemoryError:
        return TGCError("Stopped at the limit on memory.")
    except Exception as error:
        traceback.print_exc()
        return TGCError(f"TGC has met a fault of its own ({type(error).__name__}); the terminal has the details.")
