import os
import time

from django.conf import settings
from django.http import HttpResponse
from django.shortcuts import render
from django.template import Context, RequestContext, Template, loader
from django.template.response import TemplateResponse
from django.urls import path
from django.utils import html, text, timezone

from .probe import probe
from .samples import build


def enter_zone(name):
    """As if the site had started with this TIME_ZONE."""
    if name != settings.TIME_ZONE:
        settings.TIME_ZONE = os.environ["TZ"] = name
        time.tzset()
        timezone.get_default_timezone.cache_clear()


def render_source(case, request):
    enter_zone(case.get("zone", "UTC"))
    values = build(case.get("context", {}))
    context = RequestContext(request, values) if case.get("request") else Context(values)
    try:
        return Template(case["source"]).render(context)
    except Exception as error:
        line = getattr(error, "template_debug", {}).get("line")
        # These two are worded by Python itself, differently from one version to the next.
        worded = type(error) not in (TypeError, AttributeError) and "Failed lookup" not in str(error)
        return {"error": type(error).__name__, "message": str(error) if worded else "", "line": line}


HELPERS = {
    "format_html": html.format_html,
    "format_html_join": html.format_html_join,
    "json_script": html.json_script,
    "slugify": text.slugify,
    "get_valid_filename": text.get_valid_filename,
    "camel_case_to_spaces": text.camel_case_to_spaces,
    "get_text_list": text.get_text_list,
    "render_to_string": loader.render_to_string,
    "select_template": lambda names: loader.select_template(names).render(),
}


def helper(case, request):
    return HELPERS[case["name"]](*build(case["args"]), **build(case.get("kwargs", {})))


def page(request, name):
    return render(request, name, {"title": "Tea & jam", "items": ["a", "<b>"]})


def late(request):
    response = TemplateResponse(request, ["no.html", "parts/item.html"], {"item": "early"}, status=202)
    response.context_data["item"] = "late"
    response.add_post_render_callback(lambda done: done.headers.setdefault("X-Length", str(len(done.content))))
    return response


def too_early(request):
    return HttpResponse(TemplateResponse(request, "parts/item.html").content)


urlpatterns = [
    path("render/", probe(render_source)),
    path("helper/", probe(helper)),
    path("page/<path:name>", page, name="page"),
    path("late/", late, name="late"),
    path("too-early/", too_early),
    path("books/<int:book_id>/<slug:slug>/", late, name="book"),
]
