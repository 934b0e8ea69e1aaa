"""Sends one request through Django."""

import sys

from django.core.signals import got_request_exception

from .. import channel, memory_state, problems, wsgi
from ..console import CONSOLE
from ..trace import recorder, seen
from . import load

_uncaught: list[BaseException] = []


def _remember_exception(**_: object) -> None:
    if error := sys.exception():
        _uncaught.append(error)


got_request_exception.connect(_remember_exception)


def main() -> None:
    request, body = channel.receive()
    exchange = wsgi.Exchange()
    recording = recorder.begin()
    try:
        exchange.run(load.application, wsgi.make_environ(request, body))
    except BaseException as error:
        _uncaught.append(error)
        exchange.fail()
    recorder.end()
    CONSOLE.finish_line()
    problem = problems.describe(_uncaught[0], "exception") if _uncaught else None
    _uncaught.clear()
    memory_state.save()
    trace = {"steps": recording.steps, "seen": seen.finish(recording.seen, body), "truncated": recording.truncated}
    channel.answer({"trace": trace, "problem": problem, "streaming": exchange.streaming})
