"""Moves saved rows into the tables of changed models, and says what did not fit."""

import sqlite3
from pathlib import Path

from django.apps import apps
from django.db import connection
from django.db.models import Model
from django.utils import timezone

from .console import log


def quote(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def table_names(database: sqlite3.Connection, schema: str = "main") -> list[str]:
    query = f"SELECT name FROM {schema}.sqlite_master WHERE type = 'table' AND name NOT GLOB 'sqlite_*' ORDER BY name"
    return [name for (name,) in database.execute(query)]


def copy_rows(previous: Path) -> set[str]:
    """Returns the tables that the previous database had too."""
    connection.ensure_connection()
    database: sqlite3.Connection = connection.connection
    models = {model._meta.db_table: model for model in apps.get_models(include_auto_created=True)}
    losses: list[str] = []
    kept = set()
    with connection.constraint_checks_disabled():
        database.execute("ATTACH ? AS previous", [str(previous)])
        for table in table_names(database, "previous"):
            (count,) = database.execute(f"SELECT count(*) FROM previous.{quote(table)}").fetchone()
            if table in models:
                losses += _copy_table(database, models[table], count)
                kept.add(table)
            elif count and table != "django_migrations":
                losses.append(f"the table {table}")
        database.execute("DETACH previous")
    losses += [f"rows of {table} that pointed at missing rows" for table in drop_orphans(database)]
    if losses:
        log("warning", f"The models changed, and this could not be kept: {'; '.join(losses)}.")
    return kept


def drop_orphans(database: sqlite3.Connection) -> list[str]:
    """Deletes the rows whose foreign keys point nowhere, and returns their tables."""
    tables = set()
    with connection.constraint_checks_disabled():
        while orphans := database.execute("PRAGMA foreign_key_check").fetchall():
            for table, rowid, *_ in orphans:
                database.execute(f"DELETE FROM {quote(table)} WHERE rowid = ?", [rowid])
                tables.add(table)
    return sorted(tables)


def _copy_table(database: sqlite3.Connection, model: type[Model], count: int) -> list[str]:
    table = model._meta.db_table
    old = [row[1] for row in database.execute(f"PRAGMA previous.table_info({quote(table)})")]
    sources: dict[str, str] = {}
    defaults = []
    for field in model._meta.local_concrete_fields:
        column = str(field.column)
        if field.generated:
            continue
        if column in old:
            sources[column] = quote(column)
        elif not field.primary_key and not field.has_db_default():
            is_stamp = getattr(field, "auto_now", False) or getattr(field, "auto_now_add", False)
            sources[column] = "?"
            defaults.append(field.get_db_prep_save(timezone.now() if is_stamp else field.get_default(), connection))
    database.execute(f"DELETE FROM main.{quote(table)}")
    copied = 0
    if sources:
        copied = database.execute(
            f"INSERT OR IGNORE INTO main.{quote(table)} ({', '.join(map(quote, sources))}) "
            f"SELECT {', '.join(sources.values())} FROM previous.{quote(table)}",
            defaults,
        ).rowcount
    losses = [f"the column {table}.{column}" for column in old if copied and column not in sources]
    return [*losses, f"{count - copied} of the {count} rows of {table}"] if copied < count else losses
