"""Deal sentences out to workers in batches, and give their results back in order."""

from __future__ import annotations

import queue
import threading
import time
from collections import deque
from collections.abc import Iterable, Iterator
from types import ModuleType
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from tgc.corpus.jobs import In, Job, Out, attempt

_BATCH_SECONDS = 0.1
_LARGEST_BATCH = 64
_AHEAD_PER_WORKER = 256
"""How many sentences may be under way: enough to keep the others busy while one worker has a slow sentence."""
_POLL_SECONDS = 0.01
Pending = TypeVar("Pending")


class WorkerLost(Exception):
    """A worker died, perhaps of another batch than this one."""


class Done(NamedTuple):
    """A batch's outputs, and the time that they took."""

    outputs: list[Any]
    seconds: float


class Workers(Protocol[Pending]):
    size: int

    def submit(self, job: Job[In, Any], batch: list[In]) -> Pending:
        """Start `run_batch` on a worker."""

    def is_done(self, pending: Pending) -> bool: ...

    def result(self, pending: Pending) -> Done:
        """Wait for what `run_batch` gave, or raise WorkerLost."""

    def close(self) -> None: ...


def run_batch(parser: ModuleType, job: Job[In, Out], batch: list[In]) -> Done:
    start = time.perf_counter()
    return Done([attempt(parser, job, item) for item in batch], time.perf_counter() - start)


def in_order(workers: Workers[Pending], job: Job[In, Out], items: Iterable[In]) -> Iterator[Out]:
    feed = _Feed(items)
    pending: deque[tuple[list[In], Pending]] = deque()
    ahead, size, seconds_each = 0, 1, _BATCH_SECONDS
    try:
        while pending or not feed.ended:
            full = feed.ended or ahead >= _AHEAD_PER_WORKER * workers.size
            if not pending or not (full or workers.is_done(pending[0][1])):
                if batch := feed.take(size, _POLL_SECONDS if pending else None):
                    pending.append((batch, workers.submit(job, batch)))
                    ahead += len(batch)
                continue
            batch, future = pending.popleft()
            ahead -= len(batch)
            try:
                outputs, seconds = workers.result(future)
            except WorkerLost:
                outputs = [_alone(workers, job, item) for item in batch]
            else:
                seconds_each += (seconds / len(batch) - seconds_each) * 0.1
                size = max(1, min(_LARGEST_BATCH, int(_BATCH_SECONDS / max(seconds_each, 1e-6))))
            yield from outputs
    finally:
        feed.stop()
    if feed.error:
        raise feed.error


def _alone(workers: Workers[Pending], job: Job[In, Out], item: In) -> Out:
    """Try again one sentence at a time, so that only the one which kills its worker is given up."""
    for _ in range(2):
        try:
            output: Out = workers.result(workers.submit(job, [item])).outputs[0]
        except WorkerLost:
            continue
        return output
    return job.failed(item, "error", "The worker died on this sentence, perhaps for lack of memory.")


class _Feed(Generic[In]):
    """Reads ahead in a thread, so that finished results come out while a pipe has nothing new to give."""

    def __init__(self, items: Iterable[In]) -> None:
        self.ended = False
        self.error: BaseException | None = None
        self._stopped = False
        self._queue: queue.Queue[tuple[In] | None] = queue.Queue(2 * _LARGEST_BATCH)
        threading.Thread(target=self._read, args=(items,), daemon=True).start()

    def _read(self, items: Iterable[In]) -> None:
        try:
            for item in items:
                self._queue.put((item,))
                if self._stopped:
                    return
        except BaseException as error:
            self.error = error
        self._queue.put(None)

    def take(self, most: int, wait: float | None) -> list[In]:
        """The items that have come, waiting only for the first."""
        batch: list[In] = []
        try:
            while len(batch) < most and not self.ended:
                entry = self._queue.get(not batch, wait)
                self.ended = entry is None
                batch += entry or ()
        except queue.Empty:
            pass
        return batch

    def stop(self) -> None:
        self._stopped = True
        self.take(2, 0)
