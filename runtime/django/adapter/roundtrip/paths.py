"""Where things are on the engine's disk, and which of them are the learner's."""

import sys
from pathlib import Path
from types import CodeType, FrameType
from typing import NotRequired, TypedDict

APP_DIR = Path("/project/app")
DATABASE = Path("/project/db.sqlite3")
# Saved with the project's data, but hidden from it.
STATE_DIR = Path("/var/roundtrip")

APP_PREFIX = f"{APP_DIR}/"
LIBRARY_PREFIX = "/usr/lib/site-packages/"
ADAPTER_PREFIX = f"{LIBRARY_PREFIX}roundtrip/"


class Location(TypedDict):
    file: str
    line: int
    column: NotRequired[int]


def locate(filename: str | None, line: int | None) -> Location | None:
    """None for a place outside the project."""
    if not filename or not filename.startswith(APP_PREFIX):
        return None
    return {"file": filename.removeprefix(APP_PREFIX), "line": max(line or 1, 1)}


def is_learners(code: CodeType) -> bool:
    return code.co_filename.startswith(APP_PREFIX)


def locate_caller(frame: FrameType | None = None) -> Location | None:
    """The innermost line of the learner's that is running."""
    frame = frame or sys._getframe(1)
    while frame is not None:
        if is_learners(frame.f_code):
            return locate(frame.f_code.co_filename, frame.f_lineno)
        frame = frame.f_back
    return None
