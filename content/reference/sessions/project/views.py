from django.conf import settings
from django.contrib.sessions.backends.db import SessionStore
from django.http import HttpResponse, JsonResponse

from .raised import raised


def start(request):
    request.session["basket"] = ["tea"]
    return basket(request)


def basket(request):
    return JsonResponse({"basket": request.session.get("basket", [])})


def add(request):
    request.session.get("basket", []).append("jam")
    if "mark" in request.GET:
        request.session.modified = True
    return basket(request)


def fail(request):
    request.session["basket"] = ["cake"]
    return HttpResponse("The till is down", status=503)


def brief(request):
    request.session.set_expiry(300)
    return basket(request)


def cycle(request):
    request.session.cycle_key()
    return basket(request)


def flush(request):
    request.session.flush()
    return basket(request)


def clear(request):
    request.session.clear()
    return basket(request)


# A session like request.session, which belongs to no visitor and is never saved.
def two_cups():
    session = SessionStore()
    session["cups"] = 2
    session.modified = False
    return session


def reading(request):
    rows = {}

    session = two_cups()
    rows["required"] = [session["cups"], session.modified]

    session = two_cups()
    rows["required, missing"] = [raised(lambda: session["milk"]), session.modified]

    session = two_cups()
    rows["get"] = [session.get("milk", 0), session.modified]

    session = two_cups()
    rows["present"] = ["cups" in session, session.modified]

    session = two_cups()
    rows["keys"] = [list(session.keys()), session.modified]

    session = two_cups()
    rows["values"] = [list(session.values()), session.modified]

    session = two_cups()
    rows["items"] = [list(session.items()), session.modified]

    session = two_cups()
    rows["pop"] = [session.pop("cups"), session.modified]

    session = two_cups()
    rows["pop, default"] = [session.pop("milk", None), session.modified]

    session = two_cups()
    rows["setdefault"] = [session.setdefault("milk", 1), session.modified]

    return JsonResponse(rows)


def changing(request):
    rows = {}

    session = two_cups()
    session["cups"] = 3
    rows["set"] = [dict(session.items()), session.modified]

    session = two_cups()
    session.update({"milk": 1})
    rows["update"] = [dict(session.items()), session.modified]

    session = two_cups()
    del session["cups"]
    rows["remove"] = [dict(session.items()), session.modified]

    session = two_cups()
    session.clear()
    rows["clear"] = [dict(session.items()), session.modified]

    return JsonResponse(rows)


def expiry(request):
    rows = {}

    session = two_cups()
    session.set_expiry(300)
    rows["seconds"] = [session.get_expiry_age(), session.get_expire_at_browser_close()]

    session = two_cups()
    session.set_expiry(0)
    rows["zero"] = [session.get_expiry_age(), session.get_expire_at_browser_close()]

    session = two_cups()
    session.set_expiry(None)
    rows["settings"] = [session.get_expiry_age(), session.get_expire_at_browser_close()]

    return JsonResponse(rows)


def defaults(request):
    return JsonResponse({
        "SESSION_ENGINE": settings.SESSION_ENGINE,
        "SESSION_COOKIE_AGE": settings.SESSION_COOKIE_AGE,
        "SESSION_EXPIRE_AT_BROWSER_CLOSE": settings.SESSION_EXPIRE_AT_BROWSER_CLOSE,
        "SESSION_SAVE_EVERY_REQUEST": settings.SESSION_SAVE_EVERY_REQUEST,
        "SESSION_COOKIE_NAME": settings.SESSION_COOKIE_NAME,
        "SESSION_COOKIE_DOMAIN": settings.SESSION_COOKIE_DOMAIN,
        "SESSION_COOKIE_PATH": settings.SESSION_COOKIE_PATH,
        "SESSION_COOKIE_SECURE": settings.SESSION_COOKIE_SECURE,
        "SESSION_COOKIE_HTTPONLY": settings.SESSION_COOKIE_HTTPONLY,
        "SESSION_COOKIE_SAMESITE": settings.SESSION_COOKIE_SAMESITE,
        "SESSION_SERIALIZER": settings.SESSION_SERIALIZER,
        "SESSION_CACHE_ALIAS": settings.SESSION_CACHE_ALIAS,
        "SESSION_FILE_PATH": settings.SESSION_FILE_PATH,
    })
