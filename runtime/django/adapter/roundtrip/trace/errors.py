"""An exception where it becomes a response, and the view that makes the page for it."""

import traceback
from types import FrameType

from django.core.handlers.exception import response_for_exception
from django.middleware import csrf as csrf_middleware
from django.urls import URLResolver
from django.views import debug, defaults

from .. import problems
from ..channel import present
from . import layers, recorder
from .showing import clip, locate_definition, message_of
from .watcher import Finish, watch


def install() -> None:
    watch(response_for_exception, _converting)
    watch(URLResolver.resolve_error_handler, lambda frame: lambda view, error: _expect(view))
    watch(vars(csrf_middleware)["_get_failure_view"], lambda frame: lambda view, error: _expect(view))
    for view in (debug.technical_404_response, debug.technical_500_response):
        _expect(view)
    for name in ("bad_request", "permission_denied", "page_not_found", "server_error"):
        _expect(getattr(defaults, name))


def _expect(view: object) -> None:
    # Django's own are wrapped in `requires_csrf_token`, whose code other decorators share.
    while hasattr(view, "__wrapped__"):
        view = view.__wrapped__
    watch(view, _error_view_called)


def _converting(frame: FrameType) -> None:
    recording = recorder.current
    if not recording.has_room():
        return
    error = frame.f_locals["exc"]
    name = type(error).__name__
    # A Resolver404's text is the list of patterns, which the trace has already.
    message = "" if name == "Resolver404" else clip(message_of(error))
    stack = list(traceback.walk_tb(error.__traceback__))[::-1]
    source = None if name == "Resolver404" else problems.blame(error, stack)
    recording.add(present(kind="exception", name=name, message=message, source=source))
    catcher = frame.f_back.f_locals.get("get_response") if frame.f_back else None
    if catcher and (layer := layers.owned_by(catcher)):
        layer.failed = True


def _error_view_called(frame: FrameType) -> Finish | None:
    code = frame.f_code
    return layers.enter("error-view", code.co_name, locate_definition(code), frame.f_locals[code.co_varnames[0]])
