"""Decorators, views and the methods of class-based views.

Each function that the request reaches shows, in its closure, which functions it may reach next.
"""

from collections.abc import Iterator
from functools import partial
from inspect import CO_VARARGS
from types import CodeType, FrameType, FunctionType, MethodType
from typing import Any

from django.contrib.staticfiles.handlers import StaticFilesHandlerMixin
from django.http import HttpRequest
from django.views import View

from ..paths import is_learners
from . import decorators, layers, recorder, seen
from .middleware import NOT_LOGGED_IN
from .showing import locate_definition
from .watcher import Finish, watch

METHODS = ("setup", "dispatch", *View.http_method_names)
# Functions of Django's that handle the request on behalf of a decorator.
PLUMBING = ("_pre_process_request", "_process_exception", "_post_process_request", "_redirect_to_login")


def install() -> None:
    watch(StaticFilesHandlerMixin.serve, lambda frame: _enter_view("serve", None, frame.f_locals["request"]))
    from django.contrib.auth.mixins import AccessMixin

    watch(AccessMixin.handle_no_permission, _access_refused)


def expect(view: object) -> None:
    """Makes a call of `view` a step."""
    if isinstance(view, type):
        for owner in view.__mro__:
            for name in METHODS:
                if name in vars(owner):
                    expect(vars(owner)[name])
    elif (code := _code_of(view)) and code.co_name not in PLUMBING:
        recorder.current.expected.add(id(code))
        watch(code, _called)


def _code_of(target: Any) -> CodeType | None:
    # `type` rather than `isinstance`, which would evaluate a lazy object.
    while type(target) in (partial, MethodType):
        target = target.func if type(target) is partial else target.__func__
    if type(target) is not FunctionType:
        target = next((vars(owner)["__call__"] for owner in type(target).__mro__ if "__call__" in vars(owner)), None)
    return target.__code__ if type(target) is FunctionType else None


def _arguments(frame: FrameType) -> list[Any]:
    code, names = frame.f_code, frame.f_locals
    arguments = [names[name] for name in code.co_varnames[: min(code.co_argcount, 2)]]
    if code.co_flags & CO_VARARGS:
        arguments += names[code.co_varnames[code.co_argcount + code.co_kwonlyargcount]]
    return arguments[:2]


def _enclosed(frame: FrameType, instance: object) -> Iterator[Any]:
    names = frame.f_locals
    yield from (names[name] for name in frame.f_code.co_freevars if name in names and name != "__class__")
    if frame.f_code.co_name == "__call__":
        yield from getattr(instance, "__dict__", {}).values()


def _is_view_class(value: object) -> bool:
    return issubclass(type(value), type) and any(hasattr(value, name) for name in ("dispatch", "as_view"))


def _looks_like_a_view(value: Any) -> bool:
    """Tells what a decorator wraps from the other things in its closure, such as a test of the user."""
    code = _code_of(value)
    if code is None or code.co_name in PLUMBING:
        return False
    first_names = code.co_varnames[: min(code.co_argcount, 2)]
    return bool(code.co_flags & CO_VARARGS) or any(
        name.lstrip("_") in ("request", "req", "r", "") for name in first_names
    )


def _called(frame: FrameType) -> Finish | None:
    if not recorder.current.active or id(frame.f_code) not in recorder.current.expected:
        return None
    code, arguments = frame.f_code, _arguments(frame)
    request = next((value for value in arguments if issubclass(type(value), HttpRequest)), None)
    if request is None:
        return None
    instance = None if arguments[0] is request else arguments[0]
    enclosed = list(_enclosed(frame, instance))
    if code.co_qualname == "_multi_decorate.<locals>._wrapper":
        _expect_method_decorators(frame)
        return None
    if inner := [value for value in enclosed if _looks_like_a_view(value) and _code_of(value) is not code] or [
        value for value in enclosed if _code_of(value) is code and value is not instance
    ]:
        for value in inner:
            expect(value)
        return decorators.enter(frame, request, inner[0])
    if instance is not None and code.co_name != "__call__":
        name = ".".join(code.co_qualname.split(".")[-2:])
        return layers.enter("method", name, locate_definition(code), request, instance)
    view_class = next(filter(_is_view_class, enclosed), None)
    if view_class and (not is_learners(code) or ".as_view." in code.co_qualname):
        expect(view_class)
        return _enter_view(view_class.__name__, view_class, request)
    return _enter_view(code.co_name if instance is None else type(instance).__name__, code, request)


def _enter_view(name: str, definition: object, request: HttpRequest) -> Finish | None:
    recorder.current.seen = recorder.current.seen or seen.begin(request)
    return layers.enter("view", name, locate_definition(definition), request)


def _expect_method_decorators(frame: FrameType) -> None:
    """`method_decorator` applies its decorators anew at each call, so their wrappers exist only once they return."""
    expect(frame.f_locals["method"])
    for decorator in frame.f_locals["decorators"]:
        watch(_code_of(decorator), lambda _: lambda wrapper, error: expect(wrapper))


def _access_refused(frame: FrameType) -> None:
    reasons = {
        "LoginRequiredMixin.dispatch": NOT_LOGGED_IN,
        "PermissionRequiredMixin.dispatch": decorators.REASONS["permission_required"],
        "UserPassesTestMixin.dispatch": decorators.REASONS["user_passes_test"],
    }
    if layer := layers.innermost():
        layer.reason = reasons.get(layer.step["name"])
