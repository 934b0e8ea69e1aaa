"""Reads each session engine's storage directly, since the stores' own methods delete and create as they read."""

import pickle
import sqlite3
import tempfile
from collections.abc import Iterator
from datetime import UTC, datetime
from importlib import import_module
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.sessions.backends.cache import KEY_PREFIX
from django.core import signing
from django.utils.module_loading import import_string

from . import memory_state
from .carry_over import table_names
from .channel import Json
from .trace.showing import as_json, show

SALT = "django.contrib.sessions.SessionStore"


def read(database: sqlite3.Connection) -> list[Json]:
    try:
        ancestors = import_module(settings.SESSION_ENGINE).SessionStore.__mro__
    except (ImportError, AttributeError):
        return []
    engines = {store.__module__.removeprefix("django.contrib.sessions.backends.") for store in ancestors}
    if "db" in engines:
        found = _in_database(database)
    elif "cache" in engines:
        found = _in_cache()
    elif "file" in engines:
        found = _in_files()
    else:
        return []
    return [{"key": key, "data": as_json(data), "expires": expires} for key, data, expires in found]


def cache_entries() -> Iterator[tuple[str, bytes, int | None]]:
    for name, entries in memory_state.caches.items():
        for key in sorted(entries):
            expires = memory_state.expiries[name].get(key)
            yield key, entries[key], None if expires is None else round(expires * 1000)


def show_pickled(pickled: bytes) -> str:
    try:
        return show(pickle.loads(pickled))
    except Exception:
        return f"{len(pickled)} bytes that the present code cannot read"


type Found = Iterator[tuple[str, object, int | None]]


def _decode(signed: str) -> Any:
    try:
        return signing.loads(signed, salt=SALT, serializer=import_string(settings.SESSION_SERIALIZER))
    except Exception:
        # As for Django, a session that cannot be verified is empty.
        return {}


def _milliseconds(stored: str) -> int:
    moment = datetime.fromisoformat(stored)
    return round((moment.replace(tzinfo=UTC) if settings.USE_TZ and not moment.tzinfo else moment).timestamp() * 1000)


def _in_database(database: sqlite3.Connection) -> Found:
    if "django_session" in table_names(database):
        query = "SELECT session_key, session_data, expire_date FROM django_session ORDER BY rowid"
        for key, signed, expires in database.execute(query):
            yield key, _decode(signed), _milliseconds(expires)


def _in_cache() -> Found:
    for key, pickled, expires in cache_entries():
        if KEY_PREFIX in key and f"{KEY_PREFIX}d_db" not in key:
            yield key.partition(KEY_PREFIX)[2], pickle.loads(pickled), expires


def _in_files() -> Found:
    prefix = settings.SESSION_COOKIE_NAME
    for path in sorted(Path(settings.SESSION_FILE_PATH or tempfile.gettempdir()).glob(f"{prefix}*")):
        data = _decode(path.read_text())
        expiry = data.get("_session_expiry") or settings.SESSION_COOKIE_AGE
        expires = _milliseconds(expiry) if isinstance(expiry, str) else round((path.stat().st_mtime + expiry) * 1000)
        yield path.name.removeprefix(prefix), data, expires
