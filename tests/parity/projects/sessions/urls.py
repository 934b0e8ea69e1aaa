import json

from django.conf import settings
from django.contrib import messages
from django.core import signing
from django.core.cache import cache
from django.http import JsonResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.csrf import csrf_exempt

from .calls import build, play, show
from .probe import attempt, probe


def signer(case, request):
    made = getattr(signing, case["signer"])(**case["options"])
    value = build(case["value"])
    signed = [made.sign(str(case["text"])), made.sign_object(value, compress=case["compress"])]
    return [
        signed,
        attempt(lambda: made.unsign(signed[0] + case["damage"])),
        attempt(lambda: show(made.unsign_object(case["damage"] + signed[1]))),
        signing.dumps(value, compress=case["compress"]),
    ]


def sign(value, request):
    response = JsonResponse({})
    response.set_signed_cookie("a", json.dumps(value), salt="pepper")
    return {
        "object": signing.dumps(value, compress=True),
        "session": request.session.encode({"a": value}),
        "cookie": response.cookies["a"].value,
    }


def unsign(signed, request):
    request.COOKIES["a"] = signed["cookie"]
    return [
        signing.loads(signed["object"], max_age=60),
        request.session.decode(signed["session"])["a"],
        json.loads(request.get_signed_cookie("a", salt="pepper")),
    ]


@csrf_exempt
def act(request):
    """Changes settings, then plays calls against the session, the cache, the request and the response."""
    case = json.loads(request.body)
    for name, value in case.get("settings", {}).items():
        setattr(settings, name, value)
    answers = [play(request.session, case.get("session", [])), play(cache, case.get("cache", []))]
    answers.append(play(request, case.get("request", [])))
    if "append" in case:
        request.session.setdefault("cart", []).append(case["append"])
    if "level" in case:
        messages.set_level(request, case["level"])
    for level, text, tags in case.get("messages", []):
        messages.add_message(request, level, build(text), extra_tags=tags)
    if case.get("page"):
        return render(request, "page.html")
    response = JsonResponse(answers, safe=False, status=case.get("status", 200))
    play(response, case.get("response", []))
    return response


urlpatterns = [
    path("signer/", probe(signer)),
    path("sign/", probe(sign)),
    path("unsign/", probe(unsign)),
    path("act/", act),
]
