"""The last step before the memory is copied. On a restored copy it does nothing, and so proves that Python runs."""

import gc
import re
import sys

from django.db import connection

from .. import advice, console, debug_pages, hashers, single_thread, zone
from ..paths import APP_DIR
from ..trace import probes
from . import diagnose, handle, inspect, load

__all__ = ["diagnose", "handle", "hashers", "inspect", "load"]


def main() -> None:
    if gc.get_freeze_count():
        return
    console.install()
    zone.install()
    single_thread.install()
    debug_pages.precompile()
    for pattern in (*advice.REMOVED.values(), *advice.ADVICE):
        re.compile(pattern)
    connection.queries_log.clear()
    probes.install()
    # Python may have noted that this folder, which holds no project yet, has nothing to import.
    sys.path_importer_cache.pop(str(APP_DIR.parent), None)
    gc.collect()
    # Later collections then skip Django's own objects.
    gc.freeze()
