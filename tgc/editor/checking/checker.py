"""The server's side of checking: one worker for a grammar, which is ended if it runs away."""

from __future__ import annotations

import asyncio
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from tgc.editor.checking.messages import Finding, Reply, Request, Stage
from tgc.grammar.diagnostics import WARNING

_TYPING_PAUSE = 0.05
_WAIT_FOR_THE_WHOLE = 0.4
"""A small grammar is finished in this time, and its diagnostics then come all at once."""
_WAIT_FOR_INTERRUPTION = 2.0
_START_WORKER = "import sys; sys.path[:] = sys.argv[1:]; from tgc.editor.checking.worker import serve; serve()"
"""The worker gets the server's path. With `-m`, it would import Python files from the grammar's folder."""


class _WorkerEndedError(Exception):
    pass


class _WorkerProcess:
    """Threads do the reading and the writing, so that a worker that is stuck cannot hold up the server."""

    def __init__(self) -> None:
        command = [sys.executable, "-c", _START_WORKER, *sys.path]
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self._replies: asyncio.Queue[Reply | None] = asyncio.Queue()
        self._writer = ThreadPoolExecutor(1)
        self.has_answered = False
        threading.Thread(target=self._listen, args=[asyncio.get_running_loop()], daemon=True).start()

    def _listen(self, loop: asyncio.AbstractEventLoop) -> None:
        assert self._process.stdout
        with suppress(RuntimeError), self._process.stdout as replies:  # The server's loop may have been closed.
            with suppress(EOFError, OSError, pickle.UnpicklingError):
                while True:
                    loop.call_soon_threadsafe(self._replies.put_nowait, pickle.load(replies))
            loop.call_soon_threadsafe(self._replies.put_nowait, None)

    def send(self, request: Request) -> None:
        self._writer.submit(self._write, request)

    def _write(self, request: Request) -> None:
        assert self._process.stdin
        self._process.stdin.write(pickle.dumps(request))
        self._process.stdin.flush()

    async def reply_to(self, request: Request) -> Reply:
        while reply := await self._replies.get():
            self.has_answered = True
            if reply.number == request.number:
                return reply
        self._replies.put_nowait(None)
        raise _WorkerEndedError

    def end(self) -> None:
        self._process.kill()
        self._process.wait()
        self._writer.shutdown(wait=False, cancel_futures=True)


class Checker:
    """Keeps `findings` and `forms` up to date with the last texts that it was given, and calls `on_news` then.

    `lines` gives the present text of a finding's line.
    """

    def __init__(self, seconds: float, lines: Callable[[Finding], str], on_news: Callable[[], None]) -> None:
        self.findings: list[Finding] = []
        self.forms: dict[str, list[str]] = {}
        self.is_current = False
        self._seconds = seconds
        self._lines = lines
        self._on_news = on_news
        self._late: dict[Finding, str] = {}
        self._early: list[Finding] = []
        self._number = 0
        self._worker: _WorkerProcess | None = None
        self._task: asyncio.Task[None] | None = None

    def check(self, main: Path, texts: dict[Path, str]) -> None:
        if self._task:
            self._task.cancel()
        self._number += 1
        self.is_current = False
        self._task = asyncio.create_task(self._check(Request(self._number, main, texts)))

    def close(self) -> None:
        if self._task:
            self._task.cancel()
        self._end_worker()

    def _end_worker(self) -> None:
        if self._worker:
            self._worker.end()
        self._worker = None

    async def _check(self, request: Request) -> None:
        await asyncio.sleep(_TYPING_PAUSE)
        self._early = []
        try:
            await asyncio.wait_for(self._follow(request), self._seconds or None)
            return
        except asyncio.TimeoutError:
            reason = f"it took more than {self._seconds:g} seconds; `tgc lsp --timeout` sets that limit"
        except _WorkerEndedError:
            reason = "the compiler's process ended, perhaps for lack of memory"
        self._end_worker()
        self._show([*self._early, Finding(request.main, 1, 1, WARNING, f"this grammar is not fully checked: {reason}")])

    async def _follow(self, request: Request) -> None:
        worker = await self._start(request)
        deadline = time.monotonic() + _WAIT_FOR_THE_WHOLE
        reply = await worker.reply_to(request)
        if reply.stage is Stage.CHECKED:
            self._early = reply.findings
            reply = await self._after_early_findings(worker, request, deadline)
            late = set(reply.findings) - set(self._early)
            self._late = {found: self._lines(found) for found in reply.findings if found in late}
        self.forms = self.forms if reply.forms is None else reply.forms
        self._show(reply.findings)

    async def _start(self, request: Request) -> _WorkerProcess:
        """A worker that does not leave its last compilation is replaced."""
        if worker := self._worker:
            worker.send(request)
            with suppress(asyncio.TimeoutError, _WorkerEndedError):
                patience = _WAIT_FOR_INTERRUPTION if worker.has_answered else None
                await asyncio.wait_for(worker.reply_to(request), patience)
                return worker
            self._end_worker()
        worker = self._worker = _WorkerProcess()
        worker.send(request)
        await worker.reply_to(request)
        return worker

    async def _after_early_findings(self, worker: _WorkerProcess, request: Request, deadline: float) -> Reply:
        """What the last trial run found stays in view meanwhile, on the lines that have not changed."""
        with suppress(asyncio.TimeoutError):
            return await asyncio.wait_for(worker.reply_to(request), deadline - time.monotonic())
        self._show([*self._early, *[found for found, line in self._late.items() if self._lines(found) == line]])
        return await worker.reply_to(request)

    def _show(self, findings: list[Finding]) -> None:
        self.findings = findings
        self.is_current = True
        self._on_news()
