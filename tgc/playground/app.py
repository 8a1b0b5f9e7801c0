"""The playground's routes. The page posts a JSON object, and gets one back or an error as plain text."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import partial
from importlib.resources import files
from typing import TypeVar

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from tgc.errors import TGCError
from tgc.formats.drawing.captions import Json
from tgc.playground.guards import Guard
from tgc.playground.highlighting import highlighted
from tgc.playground.jobs import PAGE_JOBS, Job
from tgc.playground.projects import Project
from tgc.playground.worker import Worker
from tgc.runtime.support.escapes import printable

_Value = TypeVar("_Value")
_SCRIPTS = ("server", "work", "editor", "files", "results", "playground")
_ASSETS = {
    "/": ("text/html", ["playground/static/index.html"]),
    "/playground.css": ("text/css", ["templates/parse_view.css", "playground/static/playground.css"]),
    "/playground.js": (
        "text/javascript",
        ["templates/parse_view.js", *(f"playground/static/{name}.js" for name in _SCRIPTS)],
    ),
}
_LARGEST_NUMBER = 10**9


def application(projects: dict[str, Project], worker: Worker, port: int) -> Starlette:
    """The first of the projects is the one that the page opens."""
    routes = [Route(path, _asset) for path in _ASSETS]
    routes.append(Route("/api/{action}", _Api(projects, worker).respond, methods=["POST"]))
    return Starlette(routes=routes, middleware=[Middleware(Guard, port=port)])


async def _asset(request: Request) -> Response:
    media_type, parts = _ASSETS[request.scope["path"]]
    return Response(b"\n".join(files("tgc").joinpath(part).read_bytes() for part in parts), media_type=media_type)


class _Api:
    def __init__(self, projects: dict[str, Project], worker: Worker) -> None:
        self._projects = projects
        self._worker = worker
        self._quick: dict[str, Callable[[Json], object]] = {"stop": lambda _: worker.stop(), "save": self._save}
        self._slow: dict[str, Callable[[Json], object]] = {
            "grammars": self._grammars,
            "open": lambda body: self._project(body).open(_given(body, "name", ""))._asdict(),
            "highlight": lambda body: highlighted(_given(body, "name", ""), _given(body, "text", "")),
            **{kind: partial(self._run, kind) for kind in PAGE_JOBS},
        }

    async def respond(self, request: Request) -> Response:
        """The quick actions need no thread: a stop never waits for one, and no two saves overlap."""
        action = request.path_params["action"]
        if action not in self._quick and action not in self._slow:
            return PlainTextResponse("There is no such action.", 404)
        try:
            body = await request.json()
        except (ValueError, RecursionError, ClientDisconnect):
            body = None
        if not isinstance(body, dict):
            return PlainTextResponse("A request must be a JSON object.", 400)
        try:
            quick = self._quick.get(action)
            answer = quick(body) if quick else await run_in_threadpool(self._slow[action], body)
        except TGCError as error:
            return PlainTextResponse("\n".join(map(printable, str(error).split("\n"))), 422)
        return Response(json.dumps(answer), media_type="application/json")

    def _project(self, body: Json) -> Project:
        if project := self._projects.get(_given(body, "grammar", "")):
            return project
        raise TGCError("This server has no such grammar. Reload the page.")

    def _grammars(self, body: Json) -> list[Json]:
        return [
            {"id": key, "title": project.title, "main": project.main.name}
            | {"bundled": project.is_bundled, "examples": project.examples}
            for key, project in self._projects.items()
        ]

    def _save(self, body: Json) -> Json:
        if "text" not in body:
            raise TGCError("The request has no text.")
        return self._project(body).save(*(_given(body, key, "") for key in ("name", "text", "stamp")))._asdict()

    def _run(self, kind: str, body: Json) -> object:
        given = _given(body, "texts", Json())
        texts = {name: _given(given, name, "") for name in given}
        parse, word, item = (min(max(_given(body, key, 0), 0), _LARGEST_NUMBER) for key in ("parse", "word", "item"))
        return self._worker.run(Job(kind, self._project(body), texts, _given(body, "sentence", ""), parse, word, item))


def _given(body: Json, key: str, default: _Value) -> _Value:
    value = body.get(key, default)
    if not isinstance(value, type(default)):
        raise TGCError(f"The request's {key[:200]} has the wrong type.")
    return value
