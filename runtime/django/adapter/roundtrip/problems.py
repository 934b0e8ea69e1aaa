"""Describes an exception so that the editor can mark it."""

import inspect
import linecache
import re
import traceback
from types import FrameType

from .advice import advise
from .channel import Json, present
from .paths import ADAPTER_PREFIX, APP_PREFIX, LIBRARY_PREFIX, Location, is_learners, locate
from .trace.showing import locate_definition, message_of

MAX_FRAMES = 60

type Stack = list[tuple[FrameType, int]]


def describe(error: BaseException, kind: str) -> Json:
    if isinstance(error, SyntaxError) and locate(error.filename, error.lineno):
        return describe_syntax_error(error)
    stack = list(traceback.walk_tb(error.__traceback__))[::-1]
    location = blame(error, stack)
    line = linecache.getline(APP_PREFIX + location["file"], location["line"]) if location else ""
    return present(
        kind=kind,
        name=type(error).__name__,
        message=message_of(error),
        advice=advise(error, line),
        location=location,
        frames=_frames(stack),
    )


def describe_syntax_error(error: SyntaxError) -> Json:
    location = locate(error.filename, error.lineno)
    if location and error.offset and error.offset > 0:
        location["column"] = error.offset
    name = type(error).__name__
    return present(kind="syntax", name=name, message=error.msg, advice=advise(error, ""), location=location)


def blame(error: BaseException, stack: Stack) -> Location | None:
    """The innermost place that is the learner's: a line of Python or of a template, or else a view's definition."""
    if own := locate(_text(vars(error).get("filename")), vars(error).get("lineno")):
        return own
    debug = getattr(error, "template_debug", None)
    in_template = locate(debug["name"], debug["line"]) if debug else None
    for frame, line in stack:
        if is_learners(frame.f_code):
            return locate(frame.f_code.co_filename, line)
        if in_template and frame.f_code.co_name in ("render_annotated", "compile_nodelist"):
            return in_template
        if frame.f_code.co_name == "render_annotated" and (node := _locate_node(frame)):
            return node
        if frame.f_code.co_name == "error" and frame.f_code.co_filename.endswith("template/base.py"):
            return in_template
    return in_template or _locate_view(error, stack) or _locate_setting(error) or _blame_cause(error)


def _text(value: object) -> str | None:
    return value if isinstance(value, str) else None


def _locate_node(frame: FrameType) -> Location | None:
    node = frame.f_locals["self"]
    origin, token = getattr(node, "origin", None), getattr(node, "token", None)
    return locate(origin.name, token.lineno) if origin and token else None


def _locate_view(error: BaseException, stack: Stack) -> Location | None:
    """For a fault that Django finds while it calls the view, or in what the view returned."""
    culprit = getattr(error, "obj", None)
    for frame, _ in stack:
        names = frame.f_locals
        in_handler = frame.f_code.co_name == "_get_response"
        if not in_handler and not (isinstance(error, AttributeError) and names.get("response", frame) is culprit):
            continue
        if match := getattr(names.get("request"), "resolver_match", None):
            view_class = getattr(match.func, "view_class", None)
            method = getattr(view_class, names["request"].method.lower(), None) or getattr(view_class, "get", None)
            return locate_definition(inspect.unwrap(method or match.func)) or locate_definition(view_class)
    return None


def _locate_setting(error: BaseException) -> Location | None:
    """A setting names things in strings, so no frame is the learner's. The message often quotes the string."""
    quoted = re.findall(r"""["']([\w.]{3,})["']|setting: (\S+)""", message_of(error))
    lines = linecache.getlines(f"{APP_PREFIX}settings.py")
    for word in reversed([first or second for first, second in quoted]):
        for number, line in enumerate(lines, 1):
            if word in line:
                return {"file": "settings.py", "line": number}
    if "'app.urls' does not appear to have any patterns" in message_of(error):
        return {"file": "urls.py", "line": 1}
    return None


def _blame_cause(error: BaseException) -> Location | None:
    cause = error.__cause__
    stack = list(traceback.walk_tb(cause.__traceback__))[::-1] if cause else []
    return next((locate(frame.f_code.co_filename, line) for frame, line in stack if is_learners(frame.f_code)), None)


def _frames(stack: Stack) -> list[Json]:
    shown = [entry for entry in stack if not entry[0].f_code.co_filename.startswith((ADAPTER_PREFIX, "<frozen"))]
    return [
        present(
            file=frame.f_code.co_filename.removeprefix(APP_PREFIX).removeprefix(LIBRARY_PREFIX),
            line=max(line or 1, 1),
            function=frame.f_code.co_name,
            learner=is_learners(frame.f_code),
            code=linecache.getline(frame.f_code.co_filename, line or 1).strip() or None,
        )
        for frame, line in shown[:MAX_FRAMES]
    ]
