"""The URL patterns that were tried, and the lines that made them."""

from types import FrameType
from typing import Any

from django.core.handlers.base import BaseHandler
from django.urls import Resolver404, URLPattern, URLResolver

from ..channel import Json, present
from ..paths import Location, locate_caller
from . import recorder, views
from .showing import show
from .watcher import Finish, watch

SOURCE = "_roundtrip_source"


def install() -> None:
    watch(URLPattern.__init__, _pattern_made)
    watch(URLResolver.__init__, _pattern_made)
    watch(BaseHandler.resolve_request, _resolving)


def _pattern_made(frame: FrameType) -> None:
    vars(frame.f_locals["self"])[SOURCE] = locate_caller(frame)


def _resolving(frame: FrameType) -> Finish | None:
    recording = recorder.current
    if not recording.has_room():
        return None
    step: Json = {"kind": "resolve", "path": frame.f_locals["request"].path_info, "tried": [], "captures": []}
    recording.add(step)

    def finish(match: Any, error: BaseException | None) -> None:
        if isinstance(error, Resolver404):
            step["tried"] = [_describe(chain) for chain in error.args[0].get("tried", [])]
        elif error is None:
            views.expect(match.func)
            step["tried"] = [_describe(chain) for chain in match.tried]
            step["tried"][-1]["matched"] = True
            captures = [*enumerate(match.args), *match.kwargs.items()]
            step["captures"] = [[str(name), show(value)] for name, value in captures]
        else:
            # A pattern or a converter raised. Django keeps no list then, and an empty one would read as a 404.
            recording.remove(step)

    return finish


def _describe(chain: list[URLPattern | URLResolver]) -> Json:
    sources: list[Location | None] = [vars(link).get(SOURCE) for link in reversed(chain)]
    route = [str(link.pattern) for link in chain]
    return {
        **present(route=route, matched=False, source=next(filter(None, sources), None)),
        "name": getattr(chain[-1], "name", None),
    }
