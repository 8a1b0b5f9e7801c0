"""Run one job over many sentences: here, in processes or on a cluster, always in order and in flat memory."""

from __future__ import annotations

from collections.abc import Generator, Iterable
from types import ModuleType
from typing import Any

from tgc.corpus.jobs import In, Job, Out, attempt
from tgc.runtime.support.collector import collect_seldom


def run_corpus(
    parser: ModuleType, job: Job[In, Out], items: Iterable[In], jobs: int = 1, scheduler: str | None = None
) -> Generator[Out, None, None]:
    """One output for each item. Closing the generator stops the workers."""
    collect_seldom()
    if jobs == 1 and scheduler is None:
        for item in items:
            yield attempt(parser, job, item)
        return
    from tgc.corpus.parallel import Workers, in_order

    workers: Workers[Any]
    if scheduler is None:
        from tgc.corpus.processes import Processes

        workers = Processes(parser, jobs)
    else:
        from tgc.corpus.cluster import Cluster

        workers = Cluster(parser, scheduler)
    try:
        yield from in_order(workers, job, items)
    finally:
        workers.close()
