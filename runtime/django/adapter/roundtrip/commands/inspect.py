"""Reports what the server has stored, and changes none of it."""

import math
import sqlite3
from contextlib import closing
from pathlib import Path

from django.conf import settings
from django.db import connection

from .. import channel, memory_state, stored_sessions
from ..carry_over import quote, table_names
from ..channel import Json


def main() -> None:
    path = Path(connection.settings_dict["NAME"])
    with closing(sqlite3.connect(path if path.is_file() else ":memory:")) as database:
        channel.answer(
            {
                "sessionEngine": settings.SESSION_ENGINE.rpartition(".")[2],
                "sessionCookieName": settings.SESSION_COOKIE_NAME,
                "sessions": stored_sessions.read(database),
                "tables": _tables(database),
                "cache": _cache(),
                "files": _files(),
                "outbox": memory_state.outbox(),
            }
        )


def _tables(database: sqlite3.Connection) -> list[Json]:
    # The project's tables come from its models, so the record of migrations would only mislead.
    names = [name for name in table_names(database) if name != "django_migrations"]
    names.sort(key=lambda name: name.startswith(("auth_", "django_")))
    return [_table(database, name) for name in names]


def _table(database: sqlite3.Connection, name: str) -> Json:
    (count,) = database.execute(f"SELECT count(*) FROM {quote(name)}").fetchone()
    rows = database.execute(f"SELECT * FROM {quote(name)} ORDER BY rowid LIMIT ?", [channel.limit("tableRows")])
    columns = [column[0] for column in rows.description]
    return {"name": name, "columns": columns, "rows": [list(map(_cell, row)) for row in rows], "rowCount": count}


def _cell(value: object) -> object:
    if isinstance(value, bytes):
        return f"x'{value.hex()}'"
    fits_json = not isinstance(value, int | float) or (math.isfinite(value) and abs(value) <= 2**53)
    return value if fits_json else str(value)


def _cache() -> list[Json]:
    return [
        {"key": key, "value": stored_sessions.show_pickled(pickled), "expires": expires}
        for key, pickled, expires in stored_sessions.cache_entries()
    ]


def _files() -> list[Json]:
    root = Path(settings.MEDIA_ROOT)
    paths = sorted(root.rglob("*")) if settings.MEDIA_ROOT else []
    return [{"path": str(path.relative_to(root)), "size": path.stat().st_size} for path in paths if path.is_file()]
