"""Saves you `migrate` and `loaddata` the first time. Delete db.sqlite3 to start again from the starting rows."""

import shutil
from pathlib import Path

import django
from django.conf import settings
from django.core.management import call_command
from django.db import connection

APP_DIR = Path(__file__).resolve().parent.parent / "app"


def prepare_new_database() -> None:
    django.setup()
    if not connection.introspection.table_names():
        call_command("migrate", run_syncdb=True)
        if fixtures := sorted(APP_DIR.glob("fixtures/*.json")):
            call_command("loaddata", *fixtures)
        if (APP_DIR / "media").is_dir():
            shutil.copytree(APP_DIR / "media", settings.MEDIA_ROOT, dirs_exist_ok=True)
    connection.close()
