import json
import urllib.parse
from io import BytesIO

from django import http
from django.conf import settings
from django.urls import path, re_path
from django.utils import encoding
from django.utils import http as http_utils

from .calls import build, call, play, show
from .probe import attempt, probe

MODULES = {"http": http, "utils": http_utils, "encoding": encoding, "urllib": urllib.parse, "json": json}


def query_dict(case, request):
    made = call(http, *case["make"])
    target = made.copy() if case.get("copy") else made
    return [play(target, case["calls"]), show(target), show(made)]


def make_response(case):
    name, args, kwargs = case["make"]
    if name == "FileResponse":
        return http.FileResponse(BytesIO(build(args[0])), **build(kwargs))
    return call(http, name, args, kwargs)


def response(case, request):
    made = make_response(case)
    answers = play(made, case["calls"])
    body = attempt(lambda: show(made.getvalue()))
    return [answers, made.status_code, made.reason_phrase, show(made.items()), show(made.cookies), body]


def function(case, request):
    return show(call(MODULES[case["module"]], *case["call"]))


def json_round_trip(case, request):
    return json.dumps(json.loads(build(case)))


def upload(file):
    return [
        repr(file),
        file.size,
        show([file.charset, file.content_type_extra, file.chunks(), file.multiple_chunks(), list(file)]),
    ]


def respond(request):
    case = json.loads(request.body)
    made = make_response(case)
    play(made, case["calls"])
    return made


def echo(request):
    """Plays the calls in the X-Calls header against the request, under the settings in X-Settings."""
    changes = json.loads(request.META.get("HTTP_X_SETTINGS", "{}"))
    before = {name: getattr(settings, name) for name in changes}
    for name, value in changes.items():
        setattr(settings, name, value)
    answers = play(request, json.loads(request.META.get("HTTP_X_CALLS", "[]")))
    files = attempt(lambda: [upload(file) for _, files in request.FILES.lists() for file in files])
    for name, value in before.items():
        setattr(settings, name, value)
    return http.JsonResponse({"answers": answers, "files": files})


urlpatterns = [
    path("query-dict/", probe(query_dict)),
    path("response/", probe(response)),
    path("function/", probe(function)),
    path("json/", probe(json_round_trip)),
    path("respond/", respond),
    re_path("", echo),
]
