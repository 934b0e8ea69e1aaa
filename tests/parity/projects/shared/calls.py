"""Plays a list of calls, given as JSON, against any object. `calls.ts` does the same under mini's names."""

import datetime
from collections.abc import Iterable, Mapping
from http.cookies import Morsel
from uuid import UUID

from django.http import QueryDict
from django.utils.datastructures import MultiValueDict
from django.utils.safestring import mark_safe

from .probe import attempt

MAKERS = {
    "bytes": bytes,
    "date": lambda ms: datetime.datetime(1970, 1, 1, tzinfo=datetime.UTC) + datetime.timedelta(milliseconds=ms),
    "timedelta": lambda seconds: datetime.timedelta(seconds=seconds),
    "set": set,
    "safe": mark_safe,
    "querydict": QueryDict,
}

OPERATORS = {
    "[]": lambda target, key: target[key],
    "[]=": lambda target, key, value: target.__setitem__(key, value),
    "del": lambda target, key: target.__delitem__(key),
    "in": lambda target, key: key in target,
    "len": len,
    "str": str,
    "repr": repr,
    "list": list,
    ".": getattr,
    "=": setattr,
}


def builder(makers):
    """Gives the function that turns JSON into values, where `{"$": name, "of": x}` stands for `makers[name](x)`."""

    def build(value):
        if isinstance(value, list):
            return [build(item) for item in value]
        if not isinstance(value, dict):
            return value
        if "$" in value:
            return makers[value["$"]](value["of"])
        return {key: build(item) for key, item in value.items()}

    return build


build = builder(MAKERS)


def show(value):
    if value is None or isinstance(value, str | bool | int | float):
        return value
    if isinstance(value, bytes):
        return {"bytes": value.decode("latin-1")}
    if isinstance(value, datetime.datetime):
        return {"date": round(value.timestamp() * 1000)}
    if isinstance(value, UUID):
        return str(value)
    if isinstance(value, Morsel):
        return value.OutputString()
    if isinstance(value, MultiValueDict):
        return {"lists": show(value.lists())}
    if isinstance(value, Mapping):
        return {"dict": show(value.items())}
    if isinstance(value, Iterable) and not hasattr(value, "read") and not hasattr(value, "status_code"):
        return [show(item) for item in value]
    return repr(value)


def call(target, name, args=(), kwargs=None):
    """`name` may start with a path of attributes, as in `headers:get`."""
    *path, last = name.split(":")
    for attribute in path:
        target = getattr(target, attribute)
    if last in OPERATORS:
        return OPERATORS[last](target, *build(list(args)))
    return getattr(target, last)(*build(list(args)), **build(kwargs or {}))


def play(target, calls):
    return [attempt(lambda one=one: show(call(target, *one))) for one in calls]
