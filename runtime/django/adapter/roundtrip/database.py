"""Creates the tables from the models and fills them with the project's starting rows."""

import shutil
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.core import checks
from django.core.management.base import SystemCheckError
from django.db import connection
from django.db.models import Model

from . import carry_over, project, starting_rows, warmup
from .paths import APP_DIR, DATABASE, STATE_DIR

SCHEMA_RECORD = STATE_DIR / "schema"
PREVIOUS_DATABASE = STATE_DIR / "previous.sqlite3"


def prepare() -> None:
    """Leaves a database that fits the models, with as much of the saved one as fits too."""
    is_new = not SCHEMA_RECORD.exists()
    if is_new and (APP_DIR / "media").is_dir():
        shutil.copytree(APP_DIR / "media", settings.MEDIA_ROOT, dirs_exist_ok=True)
    if connection.vendor != "sqlite":
        return
    uses_image = project.has_default_models()
    models = [model for model in apps.get_models() if not (uses_image and _is_in_image(model))]
    _check(models)
    statements = _creation_sql(models)
    record = "\n".join([f"-- image: {uses_image}", *statements])
    path = _database_path()
    if not is_new and path.exists() and SCHEMA_RECORD.read_text() == record:
        return

    STATE_DIR.mkdir(parents=True, exist_ok=True)
    connection.close()
    has_previous = path.exists()
    if has_previous:
        path.rename(PREVIOUS_DATABASE)
    path.write_bytes(warmup.migrated_database if uses_image else b"")
    if statements:
        connection.ensure_connection()
        connection.connection.executescript("\n".join(["BEGIN;", *statements, "COMMIT;"]))
    kept = carry_over.copy_rows(PREVIOUS_DATABASE) if has_previous else set()
    _register(models)
    starting_rows.load(kept)
    PREVIOUS_DATABASE.unlink(missing_ok=True)
    SCHEMA_RECORD.write_text(record)
    connection.close()


def _database_path() -> Path:
    # A database in memory would be lost at each edit.
    if connection.is_in_memory_db():  # type: ignore[attr-defined]
        connection.settings_dict["NAME"] = DATABASE
    return Path(connection.settings_dict["NAME"])


def _is_in_image(model: type[Model]) -> bool:
    return model.__module__.startswith(tuple(f"django.contrib.{name}." for name in project.APPS_WITH_MODELS))


def _check(models: list[type[Model]]) -> None:
    """The faults in models for which `runserver` refuses to start."""
    for model in models:
        for message in model.check():
            if message.is_serious(checks.ERROR) and not message.is_silenced():
                error = SystemCheckError(str(message))
                vars(error).update(filename=f"{APP_DIR.parent}/{model.__module__.replace('.', '/')}.py")
                vars(error).update(lineno=getattr(model, "__firstlineno__", 1))
                raise error


def _creation_sql(models: list[type[Model]]) -> list[str]:
    # Not entered with `with`, which would open the database and check all its rows for nothing.
    editor = connection.schema_editor(collect_sql=True, atomic=False)
    editor.deferred_sql = []
    for model in models:
        if model._meta.can_migrate(connection):
            editor.create_model(model)
    return [*editor.collected_sql, *(f"{statement};" for statement in editor.deferred_sql)]


def _register(models: list[type[Model]]) -> None:
    """Adds the content types and permissions, as `migrate` does when it ends."""
    if not models or not apps.is_installed("django.contrib.contenttypes"):
        return
    from django.contrib.contenttypes.management import create_contenttypes

    for config in dict.fromkeys(model._meta.app_config for model in models):
        if apps.is_installed("django.contrib.auth"):
            from django.contrib.auth.management import create_permissions

            create_permissions(config, verbosity=0)
        else:
            create_contenttypes(config, verbosity=0)
