"""Prints values for the trace without waking them: no lazy object is evaluated, no query run, no session loaded."""

import json
import linecache
import sys
from datetime import date, time, timedelta
from decimal import Decimal
from itertools import islice
from pathlib import PurePath
from typing import Any
from uuid import UUID

from django.db.models import Model, QuerySet
from django.utils.datastructures import MultiValueDict

from ..channel import limit
from ..paths import Location, locate

PLAIN = (str, bytes, int, float, type(None), Decimal, date, time, timedelta, UUID, PurePath, range)
MAX_ITEMS = 30
MAX_DEPTH = 3


def clip(text: str) -> str:
    length = limit("traceValueLength")
    return text if len(text) <= length else f"{text[: length - 1]}…"


def show(value: object) -> str:
    return clip(_show(value, 0))


def _show(value: Any, depth: int) -> str:
    # `isinstance` would ask a lazy object for its class, which evaluates it.
    kind = type(value)
    if issubclass(kind, str):
        return repr(str.__str__(value)[: limit("traceValueLength")])
    if issubclass(kind, PLAIN) and not kind.__module__.startswith("app."):
        return "<int>" if kind is int and value.bit_length() > 4096 else repr(value)
    if issubclass(kind, Model):
        return f"<{kind.__name__}: pk={_show(vars(value).get(kind._meta.pk.attname), MAX_DEPTH)}>"
    if depth >= MAX_DEPTH:
        return f"<{kind.__name__}>"
    if issubclass(kind, QuerySet):
        rows = vars(value)["_result_cache"]
        return (
            f"<QuerySet of {value.model.__name__}, not run yet>" if rows is None else f"<QuerySet {_show(rows, depth)}>"
        )
    if issubclass(kind, dict):
        pairs = [
            f"{_show(key, depth + 1)}: {_show(item, depth + 1)}" for key, item in islice(dict.items(value), MAX_ITEMS)
        ]
        text = "{" + _join(pairs, dict.__len__(value)) + "}"
        return f"<{kind.__name__}: {text}>" if issubclass(kind, MultiValueDict) else text
    if kind in (list, tuple, set) and value:
        items = _join([_show(item, depth + 1) for item in islice(value, MAX_ITEMS)], len(value))
        return (
            f"[{items}]" if kind is list else f"{{{items}}}" if kind is set else f"({items}{',' * (len(value) == 1)})"
        )
    return repr(value) if kind in (list, tuple, set) else f"<{kind.__name__}>"


def _join(items: list[str], total: int) -> str:
    return ", ".join([*items, "…"] if total > len(items) else items)


def as_json(data: object) -> str:
    try:
        return json.dumps(data, default=show, ensure_ascii=False, separators=(",", ":"), skipkeys=True, allow_nan=False)
    except (ValueError, RecursionError):
        return json.dumps(show(data))


def message_of(error: BaseException) -> str:
    try:
        return str(error)
    except Exception:
        return "<exception str() failed>"


def locate_definition(target: object) -> Location | None:
    """The `def` or `class` line of a function, a code object or a class, below any decorators."""
    if isinstance(target, type):
        filename = getattr(sys.modules.get(target.__module__), "__file__", None)
        location = locate(filename, getattr(target, "__firstlineno__", 1))
    else:
        code = getattr(target, "__code__", target)
        filename = getattr(code, "co_filename", None)
        location = locate(filename, getattr(code, "co_firstlineno", 1))
    if location and filename and linecache.getline(filename, location["line"]).lstrip().startswith("@"):
        for number, line in enumerate(linecache.getlines(filename)[location["line"] :], location["line"] + 1):
            if line.lstrip().startswith(("def ", "async def ", "class ")):
                return {**location, "line": number}
    return location
