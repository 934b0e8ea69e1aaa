"""Turns `print` and logging into log entries that name the learner's line."""

import io
import logging
import sys

from .channel import present, send
from .paths import Location, locate_caller

# Output that never ends its line must still show when the view has to be stopped.
LONGEST_LINE = 10_000


def log(level: str, text: str, logger: str | None = None, source: Location | None = None) -> None:
    send({"type": "log", "entry": present(level=level, text=text, logger=logger, source=source)})


class Console(io.TextIOBase):
    """One entry for each `print`, however many lines it has."""

    encoding = "utf-8"

    def __init__(self) -> None:
        self.pending = ""
        self.source: Location | None = None

    def writable(self) -> bool:
        return True

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self.source = self.source or locate_caller()
        self.pending += text
        if text.endswith("\n") or len(self.pending) > LONGEST_LINE:
            self.finish_line()
        return len(text)

    def finish_line(self) -> None:
        if self.pending:
            log("print", self.pending.removesuffix("\n"), source=self.source)
        self.pending, self.source = "", None


CONSOLE = Console()
_write_to_stream = logging.StreamHandler.emit


def _emit(handler: "logging.StreamHandler[Console]", record: logging.LogRecord) -> None:
    if handler.stream is not CONSOLE:
        return _write_to_stream(handler, record)
    from_django = record.name.startswith("django.")
    try:
        # Django's tracebacks travel as a Problem instead.
        text = record.getMessage() if from_django else handler.format(record)
    except Exception:
        return handler.handleError(record)
    level = "error" if record.levelno >= logging.ERROR else "warning" if record.levelno >= logging.WARNING else "info"
    log(level, text, record.name, None if from_django else locate_caller())


def install() -> None:
    sys.stdout = sys.stderr = CONSOLE
    sys.stdin = io.StringIO()
    logging.StreamHandler.emit = _emit  # type: ignore[method-assign, assignment]
    show_django_messages()


def show_django_messages() -> None:
    """Django prints nothing once DEBUG is off, but the console is the only log that a learner has."""
    for handler in logging.getLogger("django").handlers:
        if type(handler) is logging.StreamHandler:
            handler.filters.clear()
            handler.setStream(CONSOLE)
