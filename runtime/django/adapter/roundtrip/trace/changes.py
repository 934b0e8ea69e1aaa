"""What a layer changed, found by comparing pictures of the request or the response."""

from typing import Any

from django.http import HttpRequest, HttpResponseBase

from ..channel import Json
from .showing import clip, show

type Picture = dict[tuple[str, str], Any]

# Django stores these on the request when they are first read, which changes nothing.
CACHED = frozenset(
    ["GET", "COOKIES", "headers", "accepted_types", "accepted_types_by_precedence", "resolver_match", "auser"]
)
# The CSRF middleware's note to itself.
HIDDEN = CACHED | {"csrf_processing_done"}


def picture_request(request: HttpRequest) -> Picture:
    picture: Picture = {
        ("attribute", name): value for name, value in vars(request).items() if name[0] != "_" and name not in HIDDEN
    }
    for key, value in request.META.items():
        if key[:5] == "HTTP_":
            picture["header", key] = value
    return picture


def picture_response(response: HttpResponseBase) -> Picture:
    picture: Picture = {("status", ""): str(response.status_code)}
    for name, value in response.headers._store.values():
        picture["header", name] = value
    for name, cookie in response.cookies.items():
        picture["cookie", name] = cookie.OutputString()
    if not response.streaming:
        picture["body", ""] = b"".join(vars(response).get("_container", ()))
    return picture


def compare(before: Picture, after: Picture, of_request: bool = False) -> list[Json]:
    changes = []
    for key in before | after:
        what, name = key
        old, new = before.get(key), after.get(key)
        if key in before and key in after and (old is new or (type(old) is type(new) in (str, bytes) and old == new)):
            continue
        if of_request:
            name = f"request.{name}" if what == "attribute" else name[5:].replace("_", "-").title()
        shown = [_shown(what, picture[key]) if key in picture else None for picture in (before, after)]
        changes.append({"what": what, "name": name, "before": shown[0], "after": shown[1]})
    return changes


def _shown(what: str, value: Any) -> str:
    if what == "body":
        return f"{len(value)} bytes"
    return clip(value) if what != "attribute" and type(value) is str else show(value)
