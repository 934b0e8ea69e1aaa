"""SQL statements, and the loading and saving of sessions."""

from types import FrameType
from typing import Any

from django.contrib.sessions.backends.base import SessionBase
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.utils import CursorWrapper

from ..channel import present
from ..paths import locate_caller
from . import recorder
from .showing import as_json, show
from .watcher import Finish, Probe, watch

SESSION_ACTIONS = ("load", "save", "delete")


def install() -> None:
    for name in ("_execute", "_executemany"):
        watch(getattr(CursorWrapper, name), _executing)
    watch(vars(BaseDatabaseWrapper)["_commit"], _ending("COMMIT"))
    watch(vars(BaseDatabaseWrapper)["_rollback"], _ending("ROLLBACK"))
    watch_session_stores()


def watch_session_stores(base: type[SessionBase] = SessionBase) -> None:
    for store in base.__subclasses__():
        for action in SESSION_ACTIONS:
            watch(vars(store).get(action), _using_session)
        watch_session_stores(store)


def _record_sql(sql: object, params: Any, frame: FrameType) -> None:
    if recorder.current.has_room():
        values = params.values() if type(params) is dict else params if type(params) in (list, tuple) else ()
        recorder.current.add(
            present(kind="sql", sql=str(sql), params=list(map(show, values)), source=locate_caller(frame))
        )


def _executing(frame: FrameType) -> None:
    names = frame.f_locals
    _record_sql(names["sql"], names.get("params", names.get("param_list")), frame)


def _ending(statement: str) -> Probe:
    return lambda frame: _record_sql(statement, (), frame)


def _using_session(frame: FrameType) -> Finish | None:
    recording = recorder.current
    # A store's methods call each other and those of its parent class; the outermost call tells the story.
    if any(step["kind"] == "session" for step in recording.open_steps) or not recording.has_room():
        return None
    store, action = frame.f_locals["self"], frame.f_code.co_name
    key = frame.f_locals.get("session_key") or store.session_key
    step = present(kind="session", action=action, source=locate_caller(frame), data="{}", steps=[]) | {"key": key}
    recording.open(step)

    def finish(loaded: object, error: BaseException | None) -> None:
        recording.close(step)
        if action == "load":
            step["data"] = as_json(loaded or {})
        elif action == "save":
            step.update(key=store.session_key, data=as_json(vars(store).get("_session_cache", {})))

    return finish
