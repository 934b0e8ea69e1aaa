"""The middleware chain, and the reasons for which Django's own middleware turns a request back."""

from types import FrameType, FunctionType
from typing import Any

from django.core.handlers.base import BaseHandler
from django.core.handlers.exception import convert_exception_to_response
from django.middleware.common import CommonMiddleware
from django.middleware.csrf import CsrfViewMiddleware
from django.middleware.security import SecurityMiddleware

from ..paths import Location
from . import layers
from .changes import picture_response
from .showing import locate_definition
from .watcher import Finish, Probe, inner_code, watch

NOT_LOGGED_IN = "The visitor is not logged in."

_installed: dict[int, tuple[str, Location | None]] = {}


def install() -> None:
    watch(convert_exception_to_response, _link_added)
    for code in inner_code(convert_exception_to_response, "inner"):
        watch(code, _link_entered)
    watch(CsrfViewMiddleware._reject, _csrf_rejected)  # type: ignore[attr-defined]
    watch(SecurityMiddleware.process_request, _explain("The request did not use HTTPS."))
    watch(CommonMiddleware.process_request, _explain('The host lacks "www.".'))


def watch_hooks(handler: BaseHandler) -> None:
    for hook in vars(handler)["_view_middleware"]:
        watch(hook, _view_hook_called)


def _link_added(frame: FrameType) -> None:
    loader = frame.f_back
    if loader and loader.f_code.co_name == "load_middleware" and "mw_instance" in loader.f_locals:
        instance = loader.f_locals["mw_instance"]
        definition = instance if type(instance) is FunctionType else type(instance)
        _installed[id(instance)] = (loader.f_locals["middleware_path"], locate_definition(definition))


def _link_entered(frame: FrameType) -> Finish | None:
    names = frame.f_locals
    instance = names["get_response"]
    if known := _installed.get(id(instance)):
        return layers.enter("middleware", *known, names["request"], instance)
    last = layers.innermost()
    if last is None:
        return None
    last.pass_on()

    def view_answered(response: Any, error: BaseException | None) -> None:
        if layers.is_response(response):
            last.from_inside = picture_response(response)

    return view_answered


def _view_hook_called(frame: FrameType) -> Finish | None:
    """`process_view` runs inside the whole chain, but what it decides belongs to its own middleware."""
    layer = layers.owned_by(frame.f_locals[frame.f_code.co_varnames[0]])
    if layer is None:
        return None

    def finish(response: Any, error: BaseException | None) -> None:
        if layers.is_response(response):
            if layer.step["name"].endswith(".LoginRequiredMiddleware"):
                layer.reason = NOT_LOGGED_IN
            layer.turn_back(response.status_code)

    return finish


def _csrf_rejected(frame: FrameType) -> None:
    # Under `csrf_protect`, the middleware is part of a decorator.
    if layer := layers.owned_by(frame.f_locals["self"]) or layers.innermost():
        layer.reason = f"CSRF check failed: {frame.f_locals['reason']}"


def _explain(reason: str) -> Probe:
    def finish(response: object, error: BaseException | None) -> None:
        if response is not None and (layer := layers.innermost()):
            layer.reason = reason

    return lambda frame: finish
