"""The process that compiles. It reads requests from stdin, and a new one interrupts the compilation under way."""

from __future__ import annotations

import _thread
import gc
import os
import pickle
import signal
import sys
import threading
import traceback
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from types import FrameType
from typing import BinaryIO

from tgc.compiler.stages import compile_file
from tgc.compiler.trial import Trial
from tgc.editor.checking.messages import Finding, Reply, Request, Stage
from tgc.editor.checking.remembering import RememberedFile, RememberingOverlay
from tgc.editor.names.mentions import lemma_name
from tgc.errors import TGCError
from tgc.grammar.diagnostics import ERROR, CompileError, Diagnostic
from tgc.grammar.overlay import Overlay, real_path


class _Superseded(BaseException):
    """No handler in the compiler may take this for an error of the grammar."""


def serve() -> None:
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    _Worker(replies).run()


class _Worker:
    def __init__(self, replies: BinaryIO) -> None:
        self._replies = replies
        self._requests: SimpleQueue[Request] = SimpleQueue()
        self._memory: dict[str, RememberedFile] = {}
        self._may_stop = False

    def run(self) -> None:
        signal.signal(signal.SIGINT, self._stop_if_superseded)
        threading.Thread(target=self._listen, daemon=True).start()
        gc.disable()
        while True:
            gc.collect(0)  # Only now, when no reply waits for it.
            request = self._requests.get()
            with suppress(_Superseded):
                self._send(Reply(request.number, Stage.STARTED))
                self._send(self._compile(request))

    def _listen(self) -> None:
        """The worker ends with the server, however that ends."""
        try:
            while True:
                self._requests.put(pickle.load(sys.stdin.buffer))
                _thread.interrupt_main()
        finally:
            os._exit(0)

    def _stop_if_superseded(self, _signal: int = 0, _frame: FrameType | None = None) -> None:
        if self._may_stop and not self._requests.empty():
            self._may_stop = False
            raise _Superseded

    def _send(self, reply: Reply) -> None:
        """A reply is never cut short."""
        self._may_stop = False
        self._replies.write(pickle.dumps(reply))
        self._replies.flush()
        self._may_stop = reply.stage is not Stage.FINISHED
        self._stop_if_superseded()

    def _compile(self, request: Request) -> Reply:
        overlay = RememberingOverlay(request.texts, self._memory)

        def reply(stage: Stage, diagnostics: Iterable[Diagnostic]) -> Reply:
            return Reply(request.number, stage, [_finding(each, request.main, overlay) for each in diagnostics])

        try:
            compiled = compile_file(
                request.main,
                on_checked=lambda report: self._send(reply(Stage.CHECKED, report.diagnostics())),
                overlay=overlay,
            )
            finished = reply(Stage.FINISHED, compiled.warnings)
            finished.forms = _forms(compiled.trial)
            return finished
        except CompileError as error:
            return reply(Stage.FINISHED, error.diagnostics)
        except TGCError as error:
            message = str(error)
        except Exception as error:
            traceback.print_exc()
            message = f"the compiler failed on this grammar ({type(error).__name__}); the editor's log has the details"
        return Reply(request.number, Stage.FINISHED, [Finding(request.main, 1, 1, ERROR, message)])


def _finding(diagnostic: Diagnostic, main: Path, overlay: Overlay) -> Finding:
    """What lies in a text of the compiler's own, such as its library, is shown at the grammar's start."""
    path = real_path(Path(diagnostic.file))
    if path in overlay.opened:
        return Finding(path, diagnostic.line, diagnostic.column, diagnostic.severity, diagnostic.message)
    return Finding(main, 1, 1, diagnostic.severity, f"{path.name}:{diagnostic.line}: {diagnostic.message}")


def _forms(trial: Trial) -> dict[str, list[str]]:
    found = {}
    entries = trial.model.entries
    for listing in entries.listings:
        if listing.paradigm and (lemma := lemma_name(listing.stems, listing.paradigm)) not in found:
            cells = entries.cells_of(listing.term.make(listing.paradigm))
            forms = (form for cell in cells for form in trial.spell(cell.form, listing.stems) if form)
            found[lemma] = list(dict.fromkeys(forms))
    return found
