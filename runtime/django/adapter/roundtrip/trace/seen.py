"""The request as the view saw it. What the view did not read is parsed from a copy, so nothing is consumed."""

import io
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.core.handlers.wsgi import WSGIRequest
from django.http import HttpRequest

from ..channel import Json
from .showing import clip, show

type Pairs = list[list[str]]


@dataclass
class Sighting:
    request: HttpRequest
    meta: dict[str, Any]


def begin(request: HttpRequest) -> Sighting:
    return Sighting(request, dict(request.META))


def finish(sighting: Sighting | None, body: bytes) -> Json | None:
    if sighting is None:
        return None
    read = vars(sighting.request)
    # Django has decoded the path in META by now, and would fail to decode it again.
    environ = {**sighting.meta, "PATH_INFO": "/", "SCRIPT_NAME": "", "wsgi.input": io.BytesIO(body)}
    copy = cache(lambda: WSGIRequest({"REQUEST_METHOD": "GET", **environ}))

    def pairs(name: str, *stored_as: str) -> Pairs:
        try:
            data = next((read[key] for key in (name, *stored_as) if key in read), None)
            data = getattr(copy(), name) if data is None else data
            lists = data.lists() if hasattr(data, "lists") else ((key, [value]) for key, value in data.items())
            return [[_text(key), _text(value)] for key, values in lists for value in values]
        except Exception:
            # Too large or malformed: the view would have met the same exception.
            return []

    meta = {key: value for key, value in sighting.meta.items() if type(value) is str and not key.startswith("wsgi.")}
    seen = {
        "GET": pairs("GET"),
        "POST": pairs("POST", "_post"),
        "FILES": pairs("FILES", "_files"),
        "COOKIES": pairs("COOKIES"),
        "META": [[key, clip(meta[key])] for key in sorted(meta)],
    }
    with suppress(Exception):
        copy().close()
    return seen


def _text(value: Any) -> str:
    if isinstance(value, str):
        return clip(value)
    if hasattr(value, "content_type"):
        return clip(f"{value.name} ({value.content_type}, {value.size} bytes)")
    return show(value)
