"""What keeps other sites' pages away from a server on this machine, and oversized requests out of its memory."""

from __future__ import annotations

from starlette.datastructures import Headers
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

ADDRESS = "127.0.0.1"
MAX_REQUEST_BYTES = 2_000_000
_HTTP_PORT = 80
_RESPONSE_HEADERS = [
    # Each picture brings a style element for its dark colours.
    (
        b"content-security-policy",
        b"default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; "
        b"frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
    ),
    (b"x-content-type-options", b"nosniff"),
    (b"cross-origin-resource-policy", b"same-origin"),
    (b"cache-control", b"no-store"),
]


class Guard:
    """Lets a request pass only if it names this server, comes from its page, and says that it is small."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        endings = (f":{port}", "") if port == _HTTP_PORT else (f":{port}",)
        self._hosts = {name + ending for name in (ADDRESS, "localhost") for ending in endings}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_RESPONSE_HEADERS]
            await send(message)

        refusal = self._refusal(scope["method"], Headers(scope=scope))
        await (refusal or self._app)(scope, receive, send_with_headers)

    def _refusal(self, method: str, headers: Headers) -> PlainTextResponse | None:
        host = headers.get("host", "").lower()
        if host not in self._hosts:
            return PlainTextResponse(f"This server answers only to {ADDRESS} and localhost.", 403)
        if any(origin != f"http://{host}" for origin in headers.getlist("origin")):
            return PlainTextResponse("This server answers only its own page.", 403)
        # The HTTP server holds a body to the length that was declared.
        if "transfer-encoding" in headers:
            return PlainTextResponse("A request must say its length.", 411)
        if int(headers.get("content-length", "0")) > MAX_REQUEST_BYTES:
            return PlainTextResponse(f"The request is too large: the limit is {MAX_REQUEST_BYTES:,} bytes.", 413)
        # No form can send this type, and another site's script may not without asking first.
        if method == "POST" and headers.get("content-type", "").partition(";")[0] != "application/json":
            return PlainTextResponse("A request must be JSON.", 415)
        return None
