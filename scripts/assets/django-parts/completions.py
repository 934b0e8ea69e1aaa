"""Describes Django's names for the editor by looking at Django itself. It runs in the engine's Python at build time.

`components/workbench/editor/python/catalogue.ts` has the shape of the result.
"""

import ast
import importlib
import inspect
import re
import textwrap
from typing import Any

from roundtrip.channel import Json, answer, present

MODULES = """
    conf conf.urls.static contrib.auth contrib.auth.decorators contrib.auth.forms contrib.auth.hashers
    contrib.auth.mixins contrib.auth.models contrib.auth.views contrib.messages contrib.sessions.backends.db
    contrib.sessions.models core.cache core.exceptions core.files.base core.files.storage core.files.uploadedfile
    core.mail core.paginator core.serializers.json core.signing core.validators db db.models db.transaction forms
    forms.models http middleware.csrf shortcuts template template.defaultfilters template.loader template.response
    templatetags.static urls utils.cache utils.crypto utils.datastructures utils.dateparse utils.decorators
    utils.deprecation utils.html utils.http utils.safestring utils.text utils.timezone views views.decorators.cache
    views.decorators.clickjacking views.decorators.csrf views.decorators.gzip views.decorators.http
    views.decorators.vary views.generic views.generic.base views.generic.edit
"""

# Django has no annotations, so the types of attributes and results are stated here: type -> what has it.
TYPES = {
    "django.http.QueryDict": "HttpRequest.GET HttpRequest.POST QueryDict.copy",
    "django.http.HttpRequest": "View.request",
    "django.http.request.HttpHeaders": "HttpRequest.headers",
    "django.http.response.ResponseHeaders": "HttpResponseBase.headers",
    "django.http.HttpResponse": "render View.dispatch",
    "django.http.HttpResponseRedirect": "redirect",
    "django.utils.datastructures.MultiValueDict": "HttpRequest.FILES",
    "django.contrib.sessions.backends.db.SessionStore": "HttpRequest.session",
    "django.contrib.auth.models.User": "HttpRequest.user authenticate",
    "django.urls.ResolverMatch": "HttpRequest.resolver_match resolve",
    "django.db.models.Manager": "Model.objects",
    "django.db.models.Model": "get_object_or_404 "
    + " ".join(
        f"{owner}.{name}"
        for owner in ("QuerySet", "BaseManagerFromQuerySet")
        for name in ("get", "create", "first", "last")
    ),
    "django.db.models.QuerySet": "BaseManager.all "
    + " ".join(
        f"{owner}.{name}"
        for owner in ("QuerySet", "BaseManagerFromQuerySet")
        for name in ("all", "filter", "exclude", "order_by", "annotate", "distinct", "select_related", "values")
    ),
    "django.core.paginator.Page": "Paginator.page Paginator.get_page",
    "django.template.backends.django.Template": "get_template",
    "django.core.cache.backends.base.BaseCache": "cache",
    "django.core.files.storage.FileSystemStorage": "default_storage",
    "builtins.dict": "HttpRequest.COOKIES HttpRequest.META BaseForm.cleaned_data View.kwargs",
}
TYPE_OF = {name: path for path, names in TYPES.items() for name in names.split()}

# Attributes that middleware or a metaclass adds.
ADDED = {"HttpRequest": ("session", "user"), "Model": ("objects", "id", "DoesNotExist", "MultipleObjectsReturned")}

classes: dict[str, Json] = {}


def first_paragraphs(target: object) -> str | None:
    return "\n\n".join((inspect.getdoc(target) or "").split("\n\n")[:2]) or None


def parameters(target: Any, bound: bool = False) -> list[str] | None:
    try:
        signature = inspect.signature(target)
    except (TypeError, ValueError):
        return None
    shown = [re.sub(r"<class '(?:[\w.]+\.)?(\w+)'>", r"\1", str(item)) for item in signature.parameters.values()]
    return [re.sub(r"=<.*", "=…", text) for text in shown[1 if bound and shown[:1] == ["self"] else 0 :]]


def constructor_parameters(cls: type) -> list[str]:
    """With those that `**kwargs` hands on, so that `HttpResponse` shows `status`."""
    found: dict[str, str] = {}
    for owner in cls.__mro__[:-1]:
        if "__init__" in vars(owner):
            own = parameters(vars(owner)["__init__"], bound=True) or []
            found = {**found, **{name: text for text in own if (name := text.partition("=")[0]) not in found}}
            if not any(text.startswith("**") for text in own):
                return [text for text in found.values() if not text.startswith("*")]
    return sorted(found.values(), key=lambda text: text.startswith("**"))


def stated_type(name: str) -> str | None:
    if name not in TYPE_OF:
        return None
    module, _, attribute = TYPE_OF[name].rpartition(".")
    return describe_class(getattr(importlib.import_module(module), attribute))


def instance_attributes(cls: type) -> list[str]:
    try:
        tree = ast.parse(textwrap.dedent(inspect.getsource(cls)))
    except (OSError, TypeError, SyntaxError):
        return []
    stores = [node for node in ast.walk(tree) if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store)]
    return [node.attr for node in stores if isinstance(node.value, ast.Name) and node.value.id == "self"]


def describe_member(cls: type, name: str) -> Json:
    value, kind = vars(cls).get(name), stated_type(f"{cls.__name__}.{name}")
    if isinstance(value, classmethod | staticmethod):
        value = getattr(cls, name)
    if callable(value) and not isinstance(value, type):
        return present(kind="function", parameters=parameters(value, True), doc=first_paragraphs(value), type=kind)
    return present(kind="value", doc=first_paragraphs(value) if isinstance(value, property) else None, type=kind)


def describe_class(cls: type) -> str:
    key = f"{cls.__module__}.{cls.__qualname__}"
    if key not in classes:
        classes[key] = {}
        names = [*vars(cls), *instance_attributes(cls), *ADDED.get(cls.__name__, ())]
        classes[key] = {
            "ancestors": [describe_class(base) for base in cls.__mro__[1:-1]],
            "members": {name: describe_member(cls, name) for name in names if not name.startswith("_")},
        }
    return key


def describe(name: str, value: Any) -> Json:
    if inspect.ismodule(value):
        return {"kind": "module", "type": value.__name__}
    if name == "settings":
        classes["settings"] = {
            "ancestors": [],
            "members": {key: {"kind": "value"} for key in dir(value) if key.isupper()},
        }
        return {"kind": "value", "type": "settings"}
    if type(value).__name__ in ("ConnectionProxy", "DefaultStorage") or not callable(value):
        return present(kind="value", type=stated_type(name))
    if isinstance(value, type):
        shown = constructor_parameters(value)
        return present(kind="class", parameters=shown, doc=first_paragraphs(value), type=describe_class(value))
    doc = first_paragraphs(value) if inspect.isfunction(value) else None
    return present(kind="function", parameters=parameters(value), doc=doc, type=stated_type(name))


def is_offered(module: str, name: str, value: Any, wanted: list[str]) -> bool:
    """False for what a module imports for its own use."""
    if inspect.ismodule(value):
        return value.__name__ in wanted and value.__name__ == f"{module}.{name}"
    if inspect.isclass(value) or inspect.isfunction(value):
        is_package = hasattr(importlib.import_module(module), "__path__")
        made_here = "<locals>" in value.__qualname__ and module.startswith("django.views.decorators")
        is_decorator = made_here or name.endswith("_lazy") or "decorators" in module and "Middleware" in value.__name__
        return is_decorator or value.__module__.startswith("django." if is_package else module)
    return name != "logger"


def main() -> None:
    wanted = [f"django.{name}" for name in MODULES.split()]
    modules: dict[str, Json] = {}
    for path in wanted:
        module = importlib.import_module(path)
        exported = getattr(module, "__all__", None)
        names = [name for name in exported or vars(module) if not name.startswith("_")]
        values = {name: getattr(module, name) for name in names}
        modules.setdefault(path, {}).update(
            {
                name: describe(name, value)
                for name, value in values.items()
                if exported or is_offered(path, name, value, wanted)
            }
        )
        while "." in path:
            parent, _, name = path.rpartition(".")
            modules.setdefault(parent, {})[name] = {"kind": "module", "type": path}
            path = parent
    answer({"modules": modules, "classes": classes})
