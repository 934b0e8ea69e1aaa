"""Calls a probe whenever a chosen function starts, and what the probe returned when that call ends."""

import sys
from collections.abc import Callable
from sys import monitoring
from types import CodeType, FrameType

# Is given what the call returned, or else what it raised.
type Finish = Callable[[object, BaseException | None], None]
type Probe = Callable[[FrameType], Finish | None]

TOOL = 4

_probes: dict[int, tuple[CodeType, Probe]] = {}
_open: dict[FrameType, Finish] = {}


def watch(function: object, probe: Probe) -> None:
    """The first probe for a function stays."""
    code = getattr(function, "__code__", function)
    # Code objects compare by content, and hashing one is slow.
    if type(code) is CodeType and id(code) not in _probes:
        _probes[id(code)] = (code, probe)
        monitoring.set_local_events(TOOL, code, monitoring.events.PY_START | monitoring.events.PY_RETURN)


def inner_code(function: Callable[..., object], name: str) -> list[CodeType]:
    """The code of the functions called `name` that `function` defines."""
    return [code for code in function.__code__.co_consts if isinstance(code, CodeType) and code.co_name == name]


# A probe that fails, as one does near the recursion limit, costs a step of the trace and must not fail the request.


def _started(code: CodeType, offset: int) -> None:
    try:
        frame = sys._getframe(1)
        if finish := _probes[id(code)][1](frame):
            _open[frame] = finish
    except Exception:
        return


def _returned(code: CodeType, offset: int, value: object) -> None:
    try:
        if finish := _open.pop(sys._getframe(1), None):
            finish(value, None)
    except Exception:
        return


def _raised(code: CodeType, offset: int, error: BaseException) -> None:
    try:
        if id(code) in _probes and (finish := _open.pop(sys._getframe(1), None)):
            finish(None, error)
    except Exception:
        return


def install() -> None:
    monitoring.use_tool_id(TOOL, "roundtrip")
    monitoring.register_callback(TOOL, monitoring.events.PY_START, _started)
    monitoring.register_callback(TOOL, monitoring.events.PY_RETURN, _returned)
    monitoring.register_callback(TOOL, monitoring.events.PY_UNWIND, _raised)
    monitoring.set_events(TOOL, monitoring.events.PY_UNWIND)
