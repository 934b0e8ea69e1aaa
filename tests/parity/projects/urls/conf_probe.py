from django.http import HttpResponse
from django.shortcuts import resolve_url
from django.urls import Resolver404, include, path, re_path, register_converter, resolve, reverse, set_urlconf

from .calls import build, show
from .probe import attempt


class EvenConverter:
    regex = "[0-9]+"

    def to_python(self, value):
        if int(value) % 2:
            raise ValueError
        return int(value)

    def to_url(self, value):
        if not isinstance(value, int) or value % 2:
            raise ValueError
        return f"{value:02}"


register_converter(EvenConverter, "even")


def page(request):
    return HttpResponse()


def make(entry):
    view = page
    if "children" in entry:
        children = [make(child) for child in entry["children"]]
        app = entry.get("app")
        view = include((children, app) if app else children, namespace=entry.get("namespace"))
    maker = re_path if entry.get("regex") else path
    return maker(entry["route"], view, entry.get("kwargs"), name=entry.get("name"))


def resolved(url, urlconf):
    try:
        match = resolve(url, urlconf)
    except Resolver404 as error:
        return [[str(entry.pattern) for entry in chain] for chain in error.args[0]["tried"]]
    return [show([match.args, match.kwargs, match.extra_kwargs]), match.route, match.view_name, match.app_name]


def answer(case, request):
    """Makes the URLconf that `case` describes, then resolves its paths and reverses its names."""
    urlconf = tuple(make(entry) for entry in case["patterns"])
    set_urlconf(urlconf)
    try:
        return [
            [attempt(lambda url=url: resolved(url, urlconf)) for url in case["paths"]],
            [attempt(lambda n=name, o=options: reverse(n, **build(o))) for name, options in case["names"]],
            [attempt(lambda n=name, o=options: resolve_url(n, *o.get("args", []))) for name, options in case["names"]],
        ]
    finally:
        set_urlconf(None)
