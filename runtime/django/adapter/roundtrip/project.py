"""Does for a project what `django.setup()` does, in an interpreter that was set up with the default settings."""

import importlib
import os
import sys
from types import ModuleType

from django.apps import apps
from django.conf import Settings, settings
from django.contrib.staticfiles.handlers import StaticFilesHandler
from django.core.exceptions import ImproperlyConfigured
from django.core.handlers.wsgi import WSGIHandler
from django.db import connections, router
from django.urls import get_resolver
from django.utils import timezone, translation
from django.utils.log import configure_logging
from django.utils.translation import trans_real

from . import channel, console
from .paths import APP_DIR
from .warmup import defaults

SETTINGS_MODULE = "project_settings"
APPS_WITH_MODELS = ("auth", "contenttypes", "sessions")


def configure() -> None:
    merged = ModuleType(SETTINGS_MODULE)
    vars(merged).update(_settings_in(defaults), INSTALLED_APPS=[*defaults.INSTALLED_APPS, "app"])
    if (APP_DIR / "settings.py").exists() or (APP_DIR / "settings").is_dir():
        vars(merged).update(_settings_in(importlib.import_module("app.settings")))
    if hasattr(merged, "MIDDLEWARE_CLASSES"):
        console.log("warning", channel.options["removedApis"]["middlewareClasses"])
    sys.modules[SETTINGS_MODULE] = merged
    os.environ["DJANGO_SETTINGS_MODULE"] = SETTINGS_MODULE
    settings._wrapped = Settings(SETTINGS_MODULE)
    _forget_default_settings()
    if settings.LOGGING:
        configure_logging(settings.LOGGING_CONFIG, settings.LOGGING)
        console.show_django_messages()


def install_apps() -> None:
    if not has_default_models():
        _forget_default_models()
    apps.set_installed_apps(settings.INSTALLED_APPS)


def has_default_models() -> bool:
    return settings.AUTH_USER_MODEL == "auth.User" and all(
        f"django.contrib.{name}" in settings.INSTALLED_APPS for name in APPS_WITH_MODELS
    )


def make_application() -> tuple[WSGIHandler, WSGIHandler]:
    """The handler with the middleware, and what `runserver` would put in front of it."""
    handler = WSGIHandler()
    if settings.ROOT_URLCONF == "app.urls" and not ((APP_DIR / "urls.py").exists() or (APP_DIR / "urls").is_dir()):
        raise ImproperlyConfigured("The project has no urls.py, which must define urlpatterns.")
    get_resolver().url_patterns  # noqa: B018 - imports the URLconf, so that its faults show now
    serves_static = settings.DEBUG and apps.is_installed("django.contrib.staticfiles")
    return handler, StaticFilesHandler(handler) if serves_static else handler


def _settings_in(module: ModuleType) -> dict[str, object]:
    return {name: value for name, value in vars(module).items() if name.isupper()}


def _forget_default_settings() -> None:
    """Drops what Django derived from the default settings while the snapshot was made."""
    if settings.DATABASES is not defaults.DATABASES:
        del connections["default"]
        vars(connections).pop("settings", None)
        vars(connections)["_settings"] = None
    vars(connections["default"]).pop("timezone", None)
    vars(connections["default"]).pop("timezone_name", None)
    vars(router).pop("routers", None)
    vars(router)["_routers"] = None
    timezone.get_default_timezone.cache_clear()  # type: ignore[attr-defined]
    vars(vars(translation)["_trans"]).clear()
    vars(trans_real)["_default"] = None


def _forget_default_models() -> None:
    """Models are bound to their apps when they are imported, so without those apps they must be imported anew."""
    prefixes = tuple(f"django.contrib.{name}" for name in APPS_WITH_MODELS)
    for name in [name for name in sys.modules if name.startswith(prefixes)]:
        del sys.modules[name]
    for name in APPS_WITH_MODELS:
        vars(sys.modules["django.contrib"]).pop(name, None)
    apps.all_models.clear()
