"""Finds syntax errors without running anything."""

import warnings

from .. import channel, problems
from ..channel import Json
from ..paths import APP_PREFIX


def main() -> None:
    files, _ = channel.receive()
    with warnings.catch_warnings(action="ignore"):
        channel.answer([problem for file in files if (problem := _check(file["path"], file["text"]))])


def _check(path: str, text: str) -> Json | None:
    # The name is not that of a file on disk, whose lines Python would otherwise use to count the column.
    try:
        compile(text.encode(errors="replace"), "<editor>", "exec", dont_inherit=True)
    except SyntaxError as error:
        error.filename = APP_PREFIX + path
        return problems.describe_syntax_error(error)
    except (RecursionError, MemoryError):
        return problems.describe_syntax_error(SyntaxError("too deeply nested", (APP_PREFIX + path, 1, 1, "")))
    return None
