"""Lets async views run where no thread can start: asgiref's two adapters do their work on the caller's thread."""

import asyncio
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from asgiref.sync import AsyncToSync, SyncToAsync


class TimerLoop(asyncio.BaseEventLoop):
    """An event loop without sockets, so the only thing to wait for is its next timer."""

    def __init__(self) -> None:
        super().__init__()
        self._selector = self

    def select(self, timeout: float | None) -> list[object]:
        if timeout is None:
            raise RuntimeError("This coroutine waits for something that can never happen.")
        time.sleep(timeout)
        return []

    def _process_events(self, events: list[object]) -> None:
        """There are none."""

    def _write_to_self(self) -> None:
        """No other thread can need to wake the loop."""


@contextmanager
def _outside_the_loop() -> Iterator[None]:
    loop = asyncio._get_running_loop()
    asyncio._set_running_loop(None)
    try:
        yield
    finally:
        asyncio._set_running_loop(loop)


def _run_async(adapter: Any, *args: object, **kwargs: object) -> object:
    return asyncio.run(adapter.awaitable(*args, **kwargs))


async def _run_sync(adapter: Any, *args: object, **kwargs: object) -> object:
    with _outside_the_loop():
        return adapter.func(*args, **kwargs)


def install() -> None:
    vars(asyncio)["new_event_loop"] = vars(asyncio.events)["new_event_loop"] = TimerLoop
    vars(asyncio.events)["set_event_loop"] = lambda loop: None
    AsyncToSync.__call__ = _run_async  # type: ignore[method-assign, assignment]
    SyncToAsync.__call__ = _run_sync  # type: ignore[method-assign, assignment]
