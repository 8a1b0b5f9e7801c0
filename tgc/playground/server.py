"""Starting and ending the playground's server."""

from __future__ import annotations

import os
import socket
import sys
import threading
import webbrowser
from dataclasses import replace
from types import FrameType

import uvicorn

from tgc.errors import TGCError
from tgc.playground.app import application
from tgc.playground.guards import ADDRESS
from tgc.playground.jobs import Job
from tgc.playground.projects import Project, example_projects
from tgc.playground.worker import Worker


class _Server(uvicorn.Server):
    """Ends the worker first, since the server waits for the requests that are under way."""

    def __init__(self, config: uvicorn.Config, worker: Worker) -> None:
        super().__init__(config)
        self._worker = worker

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        self._worker.close()
        super().handle_exit(sig, frame)


def serve(own: Project | None, port: int, timeout: float, opens_browser: bool) -> None:
    """Serve the examples, and before them a grammar that was named, until the process is interrupted."""
    worker = Worker(timeout)
    with _listening(port) as listener:
        port = listener.getsockname()[1]
        app = application(_projects(own, worker), worker, port)
        config = uvicorn.Config(app, log_level="error", lifespan="off", ws="none", proxy_headers=False)
        url = f"http://{ADDRESS}:{port}/"
        print(f"The playground is at {url} (Ctrl-C ends it)", flush=True)
        if opens_browser:
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
        _Server(config, worker).run([listener])


def _listening(port: int) -> socket.socket:
    try:
        return socket.create_server((ADDRESS, port))
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else error
        raise TGCError(f"cannot listen on port {port}: {cause}; choose another with --port") from None


def _projects(own: Project | None, worker: Worker) -> dict[str, Project]:
    """The page keeps unsaved edits by these keys, so a user's grammar goes by its path."""
    examples = example_projects()
    if own is None:
        return examples
    for name, example in examples.items():
        if example.main == own.main:
            return {name: example} | examples
    try:
        named = worker.run(Job("survey", own))
    except TGCError as error:
        print(error, file=sys.stderr)
        named = frozenset()
    return {str(own.main): replace(own, named=named)} | examples
