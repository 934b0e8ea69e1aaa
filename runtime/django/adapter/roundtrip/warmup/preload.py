"""Whatever is not imported before the snapshot is compiled anew after each load, so this list is generous."""

import importlib
import mimetypes
import pkgutil
import sys

from django.core import serializers
from django.utils.functional import SimpleLazyObject

MODULES = """
    ast asyncio base64 calendar csv dataclasses decimal difflib encodings.ascii encodings.cp1252 encodings.idna
    encodings.latin_1 encodings.unicode_escape encodings.utf_16 encodings.utf_8_sig fractions gzip html.parser
    encodings.cp437 logging.config pickle random secrets shlex statistics string struct textwrap uuid wsgiref.util
    zipfile _strptime _suggestions django.conf.locale.en.formats django.conf.urls.static django.shortcuts
    django.contrib.auth.backends django.contrib.auth.context_processors django.contrib.auth.decorators
    django.contrib.auth.middleware django.contrib.auth.mixins django.contrib.auth.views
    django.contrib.messages.context_processors django.contrib.messages.middleware django.contrib.messages.views
    django.contrib.sessions.middleware django.contrib.sessions.serializers django.contrib.staticfiles.handlers
    django.contrib.staticfiles.storage django.contrib.staticfiles.urls django.core.cache.backends.locmem
    django.core.files.storage.filesystem django.core.handlers.wsgi django.core.mail.backends.console
    django.core.mail.backends.locmem django.core.management.commands.loaddata django.core.paginator
    django.core.serializers.json django.db.models.sql.compiler django.template.backends.django
    django.template.context_processors django.template.loader_tags django.utils.lorem_ipsum django.core.wsgi
    django.utils.translation.trans_null
"""

PACKAGES = """
    django.contrib.messages.storage django.contrib.sessions.backends django.middleware django.template.loaders
    django.templatetags django.views
"""


def import_usual_modules() -> None:
    for name in MODULES.split():
        importlib.import_module(name)
    for name in PACKAGES.split():
        for module in pkgutil.walk_packages(importlib.import_module(name).__path__, f"{name}."):
            importlib.import_module(module.name)
    mimetypes.init()
    serializers.get_serializer_formats()


def compile_lazy_patterns() -> None:
    for name, module in list(sys.modules.items()):
        if not name.startswith("django."):
            continue
        for value in list(vars(module).values()):
            if type(value) is SimpleLazyObject and "_lazy_re_compile" in vars(value)["_setupfunc"].__qualname__:
                bool(value)
