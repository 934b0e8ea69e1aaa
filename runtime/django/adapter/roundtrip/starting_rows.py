"""Loads `fixtures/*.json`, as `loaddata` would."""

import json
from collections.abc import Collection
from pathlib import Path

from django.apps import apps
from django.core.serializers.base import DeserializedObject
from django.core.serializers.python import Deserializer
from django.db import connection, transaction

from . import carry_over
from .paths import APP_DIR


class FixtureError(Exception):
    def __init__(self, path: Path, cause: Exception) -> None:
        super().__init__(f"{path.relative_to(APP_DIR)} cannot be loaded: {cause}")
        self.filename = str(path)
        self.lineno: int = getattr(cause, "lineno", 1)


def load(kept_tables: Collection[str]) -> None:
    """Where rows were kept from a saved database, only the tables that are new get their starting rows."""
    paths = sorted((APP_DIR / "fixtures").glob("*.json"))
    if not paths:
        return
    new_models = {model._meta.label_lower for model in apps.get_models() if model._meta.db_table not in kept_tables}
    path = paths[0]
    try:
        with connection.constraint_checks_disabled(), transaction.atomic():
            saved: list[DeserializedObject] = []
            for path in paths:
                rows = json.loads(path.read_bytes())
                wanted = [row for row in rows if row["model"].lower() in new_models] if kept_tables else rows
                for row in Deserializer(wanted, handle_forward_references=True):
                    row.save()
                    saved.append(row)
            for row in saved:
                if row.deferred_fields:
                    row.save_deferred_fields()
            if not kept_tables:
                connection.check_constraints()
    except Exception as error:
        raise FixtureError(path, error) from error
    if kept_tables:
        carry_over.drop_orphans(connection.connection)
