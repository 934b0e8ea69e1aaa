"""Names a decorator from the wrapper that it made."""

import inspect
import linecache
import re
from types import FrameType
from typing import Any

from django.http import HttpRequest

from ..paths import APP_PREFIX, Location, is_learners, locate
from . import layers
from .middleware import NOT_LOGGED_IN
from .showing import locate_definition
from .watcher import Finish

MADE_FROM_MIDDLEWARE = {
    "CacheMiddleware": "cache_page",
    "ConditionalGetMiddleware": "conditional_page",
    "CsrfViewMiddleware": "csrf_protect",
    "GZipMiddleware": "gzip_page",
    "_EnsureCsrfCookie": "ensure_csrf_cookie",
    "_EnsureCsrfToken": "requires_csrf_token",
}

REASONS = {
    "login_required": NOT_LOGGED_IN,
    "permission_required": "The user lacks a required permission.",
    "user_passes_test": "The user did not pass the test.",
}

# How a decorator may be spelled where it is applied.
SPELLINGS = {"require_http_methods": r"require_(http_methods|GET|POST|safe)", "vary_on_headers": r"vary_on_\w+"}


def enter(frame: FrameType, request: HttpRequest, wrapped: Any) -> Finish | None:
    name = _name(frame)
    own = is_learners(frame.f_code)
    finish = layers.enter(
        "decorator", name, locate_definition(frame.f_code) if own else _locate_use(name, wrapped), request
    )
    if finish and not own and (layer := layers.innermost()):
        layer.reason = REASONS.get(name)
        if name == "require_http_methods":
            allowed = ", ".join(frame.f_locals["request_method_list"])
            layer.reason = f"{request.method} is not among the allowed methods: {allowed}."
    return finish


def _name(frame: FrameType) -> str:
    names = frame.f_locals
    name = frame.f_code.co_qualname.partition(".<locals>")[0].removesuffix(".__call__")
    if is_learners(frame.f_code):
        return name
    if name == "make_middleware_decorator":
        middleware = names.get("_pre_process_request")
        kind = type(inspect.getclosurevars(middleware).nonlocals["middleware"]).__name__ if middleware else name
        return MADE_FROM_MIDDLEWARE.get(kind, kind)
    if name == "user_passes_test":
        made_by = getattr(names["test_func"], "__qualname__", "").partition(".")[0]
        return made_by if made_by in REASONS else name
    if name == "ContextDecorator":
        return type(names["self"]).__name__.lower()
    return name


def _locate_use(name: str, wrapped: Any) -> Location | None:
    """The `@` line above the learner's function, where there is one."""
    innermost = inspect.unwrap(wrapped)
    code = getattr(innermost, "__code__", None)
    first = locate(code.co_filename, code.co_firstlineno) if code else None
    definition = locate_definition(innermost)
    if not first or not definition:
        return None
    for line in range(first["line"], definition["line"]):
        if re.search(rf"\b{SPELLINGS.get(name, name)}\b", linecache.getline(APP_PREFIX + first["file"], line)):
            return {"file": first["file"], "line": line}
    return None
