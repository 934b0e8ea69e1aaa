"""A WSGI server of one request, which hands each chunk on as it is made."""

import io
import sys
from collections.abc import Callable
from typing import Any
from urllib.parse import unquote_to_bytes, urlsplit

from django.core.handlers.wsgi import WSGIHandler

from .channel import Json, send

UNPREFIXED = ("CONTENT_TYPE", "CONTENT_LENGTH")


def make_environ(request: Json, body: bytes) -> dict[str, Any]:
    url = urlsplit(request["url"])
    environ: dict[str, Any] = {
        "REQUEST_METHOD": request["method"],
        "SCRIPT_NAME": "",
        "PATH_INFO": unquote_to_bytes(url.path).decode("latin-1"),
        "QUERY_STRING": url.query.encode().decode("latin-1"),
        "SERVER_NAME": url.hostname or "",
        "SERVER_PORT": str(url.port or (443 if url.scheme == "https" else 80)),
        "SERVER_PROTOCOL": "HTTP/1.1",
        "REMOTE_ADDR": "127.0.0.1",
        "wsgi.version": (1, 0),
        "wsgi.url_scheme": url.scheme,
        "wsgi.input": io.BytesIO(body),
        "wsgi.errors": sys.stderr,
        "wsgi.multithread": False,
        "wsgi.multiprocess": False,
        "wsgi.run_once": False,
    }
    for name, value in request["headers"]:
        # `runserver` drops these too: in META they could pass for the same name with hyphens.
        if "_" in name:
            continue
        key = name.upper().replace("-", "_")
        key = key if key in UNPREFIXED else f"HTTP_{key}"
        separator = "; " if key == "HTTP_COOKIE" else ","
        environ[key] = f"{environ[key]}{separator}{value}" if key in environ else value
    return environ


class Exchange:
    def __init__(self) -> None:
        self.head_sent = False
        self.streaming = False

    def run(self, application: WSGIHandler, environ: dict[str, Any]) -> None:
        response: Any = application(environ, self.start_response)
        self.streaming = bool(response.streaming)
        try:
            for chunk in response:
                self.write(chunk)
        finally:
            response.close()

    def start_response(
        self, status: str, headers: list[tuple[str, str]], exc_info: object = None
    ) -> Callable[[bytes], None]:
        code, _, reason = status.partition(" ")
        # Django leaves a space before each cookie, which is no part of a header's value on the wire.
        pairs = [[name, _as_bytes(value.lstrip(" ") if name == "Set-Cookie" else value)] for name, value in headers]
        send({"type": "head", "head": {"status": int(code), "reason": reason, "headers": pairs}})
        self.head_sent = True
        return self.write

    def write(self, chunk: bytes) -> None:
        if chunk:
            send({"type": "chunk"}, chunk)

    def fail(self) -> None:
        """What a server answers when an exception escapes from the application."""
        if not self.head_sent:
            self.start_response("500 Internal Server Error", [("Content-Type", "text/plain")])
            self.write(b"A server error occurred.  Please contact the administrator.")


def _as_bytes(value: str) -> str:
    """Raises for a character beyond Latin-1, as a server does that tries to send it."""
    return value.encode("latin-1").decode("latin-1")
