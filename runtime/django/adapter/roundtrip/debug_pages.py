"""Keeps Django's DEBUG pages quick."""

from collections.abc import Iterator
from functools import cache
from traceback import walk_tb
from types import TracebackType
from typing import Any

from django.views import debug

FRAMES_AT_EACH_END = 30


class Reporter(debug.ExceptionReporter):
    def get_traceback_data(self) -> dict[str, Any]:
        """
        The page names the view, so it fails if resolving does, and the next middleware tries a page for that failure.
        Such a page fails here at once, and not after printing the variables of all the earlier ones.
        """
        if self.request and any(frame.f_code is debug.get_caller.__code__ for frame, _ in walk_tb(self.tb)):
            debug.get_caller(self.request)
        return super().get_traceback_data()

    def get_exception_traceback_frames(
        self, exc_value: BaseException | None, tb: TracebackType | None
    ) -> Iterator[Any]:
        """Leaves out the middle of a runaway recursion, whose thousand frames would take seconds to print."""
        entries = []
        while tb is not None:
            entries.append(tb)
            tb = tb.tb_next
        if len(entries) > 2 * FRAMES_AT_EACH_END:
            del entries[FRAMES_AT_EACH_END:-FRAMES_AT_EACH_END]
        for entry in reversed(entries):
            tb = TracebackType(tb, entry.tb_frame, entry.tb_lasti, entry.tb_lineno)
        yield from super().get_exception_traceback_frames(exc_value, tb)


def precompile() -> None:
    """Django parses the template of such a page each time that it shows one."""
    parse = cache(debug.DEBUG_ENGINE.from_string)
    vars(debug.DEBUG_ENGINE)["from_string"] = parse
    for name in ("technical_404.html", "technical_500.html", "technical_500.txt"):
        parse(debug.builtin_template_path(name).read_text(encoding="utf-8"))
