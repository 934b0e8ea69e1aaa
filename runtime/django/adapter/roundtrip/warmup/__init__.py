"""The slow half of a start, done once at build time and kept in the memory snapshot."""

import gc
import os
import sys
from pathlib import Path

from . import system

# The database of a new project after `migrate`.
migrated_database = b""


def main() -> None:
    global migrated_database

    system.fill_gaps()
    Path("/project").mkdir()
    os.environ["DJANGO_SETTINGS_MODULE"] = "roundtrip.warmup.defaults"

    import django
    from django.core.management import call_command
    from django.db import connections

    from . import preload

    django.setup()
    call_command("migrate", verbosity=0)
    connections.close_all()
    migrated_database = Path("/project/db.sqlite3").read_bytes()
    preload.import_usual_modules()
    preload.compile_lazy_patterns()
    sys.path.insert(0, "/project")
    # The rest of the adapter is imported later, from folders that may have changed by then.
    for folder in [folder for folder in sys.path_importer_cache if "roundtrip" in folder]:
        del sys.path_importer_cache[folder]
    gc.collect()
