"""Writes django-names.json: Django's public modules and names, so that mini can say what it lacks.

Run it after a change of Django's version. The result is committed because mini builds without Python.
"""

import importlib
import inspect
import json
import pkgutil
from pathlib import Path
from types import ModuleType

import django
from django.conf import settings

APPS = ["auth", "contenttypes", "messages", "sessions", "staticfiles"]
UNLISTED = {"backends/" + name for name in ("mysql", "oracle", "postgresql")} | {
    "migrations",
    "management",
    "locale",
    "admin",
}


def public_names(module: ModuleType) -> list[str]:
    if hasattr(module, "__all__"):
        return sorted(module.__all__)
    is_package = hasattr(module, "__path__")

    def is_own(name: str, value: object) -> bool:
        home = getattr(value, "__module__", None) if callable(value) else None
        if home is None:
            return not inspect.ismodule(value) and (name.isupper() or type(value).__module__.startswith("django"))
        return home == module.__name__ or (home.startswith("django") and (is_package or "decorators" in home))

    return sorted(name for name, value in vars(module).items() if not name.startswith("_") and is_own(name, value))


def is_listed(path: str) -> bool:
    """False for a package that mini lacks altogether."""
    if path.startswith("contrib/"):
        return path.split("/")[1] in APPS and not path.endswith(tuple(UNLISTED))
    return not path.endswith((*UNLISTED, "db/backends", "test", "checks"))


def collect(package: ModuleType, names: dict[str, list[str]]) -> None:
    for entry in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
        path = entry.name.removeprefix("django.").replace(".", "/")
        if "__" in path:
            continue
        if not is_listed(path):
            names[f"{path}/*"] = []
            continue
        try:
            module = importlib.import_module(entry.name)
        except ImportError:  # It needs a package that is not installed, such as Jinja2.
            names[path] = []
            continue
        names[path] = public_names(module)
        if entry.ispkg:
            collect(module, names)


def main() -> None:
    settings.configure(INSTALLED_APPS=[f"django.contrib.{app}" for app in APPS], STATIC_URL="/static/")
    django.setup()
    names: dict[str, list[str]] = {}
    collect(django, names)
    Path(__file__).with_name("django-names.json").write_text(json.dumps(names) + "\n")


if __name__ == "__main__":
    main()
